/* A guard, such as "if (!p) YYABORT;", protects the statements after it.  It
   does nothing in a parse that goes on, so it may run before its turn.  */

#include "access/bodies.h"
#include "access/names.h"
#include "grammar/blocks/draft.h"

/* S without the braces, or the "do ... while (0)", around its one statement. */
static const cstatement *
unwrap (const cstatement *s)
{
  while ((s->kind == C_BRACES || s->kind == C_DO) && s->body
         && (!s->body->next || s->body->next->first->mark == ';'))
    s = s->body;
  return s;
}

static bool
ends_parse (const draft *d, const cstatement *s)
{
  if (s->kind == C_SIMPLE)
    return never_returns (d->r->context, s->first);
  if (s->kind == C_BRACES || s->kind == C_DO)
    for (const cstatement *each = s->body; each; each = each->next)
      if (ends_parse (d, each))
        return true;
  return false;
}

void
find_guards (draft *d)
{
  for (int i = 0; i < d->statement_count; i++)
    {
      passage *p = &d->passages[i];
      if (!is_effect (d, p) || !p->touches.count)
        continue;
      const cstatement *s = unwrap (passage_tree (d, p));
      p->is_guard = span_is (s->first->where, "assert");
      p->is_guard
          |= s->kind == C_IF && !s->otherwise && ends_parse (d, s->body);
    }
}

static bool
reads_tested (const passage *p, const bool *is_tested)
{
  VEC_EACH (t, p->touches)
    if (is_tested[t->variable] && t->uses & USE_READ)
      return true;
  return false;
}

/* The member of which a variable is a given attribute, or NONE.  */
static int
child_of (const draft *d, int variable_number)
{
  const variable *v = &d->variables.at[variable_number];
  return v->kind == VARIABLE_GIVEN ? d->in->occurrences.at[v->name.index].member
                                   : NONE;
}

static bool
hands_down (const draft *d, const passage *p)
{
  VEC_EACH (t, p->touches)
    {
      const variable *v = &d->variables.at[t->variable];
      if (t->change && v->kind == VARIABLE_OWN
          && d->in->occurrences.at[v->name.index].member)
        return true;
    }
  return false;
}

/* By variable: whether the guard tests it, or a local that is made of it.  */
static bool *
find_tested (draft *d, int guard)
{
  bool *is_tested = NEW_ARRAY (d->scratch, bool, d->variables.count);
  passage *test = &d->passages[guard];
  const cstatement *s = unwrap (passage_tree (d, test));
  const ctoken *end = s->kind == C_IF ? s->body->first : s->end;
  VEC_EACH (u, test->uses)
    if (u->touch != NONE && u->m && u->m->token < end)
      is_tested[test->touches.at[u->touch].variable] = true;
  /* One attribute of a child may vouch for another, as "$1.ok" does.  */
  VEC_EACH (t, test->touches)
    for (int i = 0; is_tested[t->variable] && i < d->variables.count; i++)
      is_tested[i] |= child_of (d, i) > 0
                      && child_of (d, i) == child_of (d, t->variable);
  for (int i = guard; i--;)
    {
      bool makes_tested = false;
      VEC_EACH (t, d->passages[i].touches)
        makes_tested
            |= t->change == WRITE_CERTAIN && is_tested[t->variable]
               && d->variables.at[t->variable].datatype->kind == DATA_NUMBER;
      VEC_EACH (t, d->passages[i].touches)
        is_tested[t->variable] |= makes_tested;
    }
  return is_tested;
}

static void
wait_for_guard (draft *d, int guard, int index, const touch *t)
{
  /* A function may well be written to take the value that is refused.  */
  bool may_trap = t->uses & USE_MAY_TRAP;
  bool is_optional = !may_trap || !d->passages[guard].is_guard;
  /* A call that checks is too common to hold back what is surely safe.  */
  if (!may_trap
      && (!d->passages[guard].is_guard
          || unwrap (passage_tree (d, &d->passages[guard]))->kind != C_IF))
    return;
  /* Only a macro can leave the parser, and so one is likely to.  */
  bool is_macro
      = is_in_capitals (d->passages[guard].found->code.tokens.at->where);
  add_ordering (d,
                (statement_wait){ .kind = WAIT_FOR_GUARD,
                                  .rule = d->number,
                                  .earlier = guard,
                                  .later = index,
                                  .occurrence = NONE,
                                  .is_optional = is_optional,
                                  .is_plausible = is_optional,
                                  .is_quiet = is_optional && !is_macro,
                                  .label = d->variables.at[t->variable].label,
                                  .earlier_use = d->passages[guard].where,
                                  .later_use = t->where });
}

static void
order_guard (draft *d, int guard)
{
  bool *is_tested = find_tested (d, guard);
  for (int i = 0; i < d->statement_count; i++)
    {
      const passage *p = &d->passages[i];
      VEC_EACH (t, p->touches)
        if (i > guard && is_tested[t->variable] && !is_in_named_walk (d, p)
            && (p->found->calls || p->found->may_trap || hands_down (d, p)))
          wait_for_guard (d, guard, i, t);
      /* What is computed from a tested value is as doubtful.  */
      if (reads_tested (p, is_tested))
        VEC_EACH (t, p->touches)
          is_tested[t->variable] |= t->change == WRITE_CERTAIN;
    }
}

/* As "CHECK (p);" or "if (!p) report (...);", from a header.  It may print and
   go on, so it keeps its place.  */
static bool
may_be_guard (draft *d, passage *p)
{
  if (!is_effect (d, p) || !p->touches.count || !p->found->has_bare_call)
    return false;
  const cstatement *s = unwrap (passage_tree (d, p));
  return s->kind == C_IF ? !s->otherwise
                         : s->first->kind == C_WORD && s->first[1].mark == '('
                               && suggests_check (s->first->where);
}

void
order_guards (draft *d)
{
  for (int i = 0; i < d->statement_count; i++)
    if (d->passages[i].is_guard || may_be_guard (d, &d->passages[i]))
      order_guard (d, i);
}
