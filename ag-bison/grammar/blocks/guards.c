/* A guard, such as "if (!p) YYABORT;", protects the statements after it.  If it
   tests only the rule's own values, it does nothing in a parse that goes on,
   and so may run before its turn.

   Any other statement that may leave keeps its place.  What shares a value with
   it, and may trap or throw, waits for it, unless the wait would give a tree to
   a grammar that needs none.  */

#include <string.h>

#include "access/bodies.h"
#include "access/names.h"
#include "grammar/blocks/draft.h"
#include "grammar/reads.h"
#include "syntax/cxx.h"

/* How far ahead a guard looks; it keeps the number of waits linear.  */
enum
{
  MOST_GUARDED = 40
};

/* Whether S is braces or a "do ... while (0)", which run their body once.  */
static bool
is_wrapper (const cstatement *s)
{
  if (s->kind != C_DO)
    return s->kind == C_BRACES;
  const ctoken *test = s->body->end + 2;
  return test < s->end && span_is_one_of (test->where, "0 false")
         && test[1].mark == ')';
}

/* The one statement in the body of S that is not empty; else null.  */
static const cstatement *
only_statement (const cstatement *s)
{
  const cstatement *found = NULL;
  for (const cstatement *each = s->body; each; each = each->next)
    if (each->first->mark != ';')
      {
        if (found)
          return NULL;
        found = each;
      }
  return found;
}

/* The code of P, without the wrappers around its one statement.  */
static const cstatement *
unwrap (draft *d, passage *p)
{
  const cstatement *s = passage_tree (d, p);
  while (is_wrapper (s) && only_statement (s))
    s = only_statement (s);
  return s;
}

/* The token after what decides whether S leaves.  */
static const ctoken *
end_of_test (const cstatement *s)
{
  return s->kind == C_IF ? s->body->first : s->end;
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

static bool
is_assertion (const cstatement *s)
{
  return s->kind == C_SIMPLE && span_is (s->first->where, "assert");
}

static bool
has_guard_form (draft *d, passage *p)
{
  const cstatement *s = unwrap (d, p);
  return is_assertion (s)
         || (s->kind == C_IF && !s->otherwise && ends_parse (d, s->body));
}

/* Whether no earlier effect can change the outcome of the test.  */
static bool
tests_only_values (draft *d, passage *p)
{
  const cstatement *s = unwrap (d, p);
  const ctoken *end = end_of_test (s);
  VEC_EACH (m, p->found->mentions)
    if (s->first < m->token && m->token < end
        && (m->token[1].mark == '('
            || (m->uses & USE_LOOK && m->uses & USE_MAY_TRAP)
            || is_outer_variable (d->r, p->at, m)))
      return false;
  return true;
}

void
find_guards (draft *d)
{
  for (int i = 0; i < d->statement_count; i++)
    {
      passage *p = &d->passages[i];
      p->ends_parse
          = is_effect (d, p) && p->touches.count && has_guard_form (d, p);
      p->is_guard = p->ends_parse && tests_only_values (d, p);
    }
}

/* Sets of variables.  A change counts if it is at least as sure as LEAST.  */

/* Add to SET what P makes of its variables.  */
static void
add_results (const passage *p, bool *set, certainty least)
{
  bool reads_set = false;
  VEC_EACH (t, p->touches)
    reads_set |= set[t->variable] && t->uses & USE_READ;
  VEC_EACH (t, p->touches)
    set[t->variable] |= reads_set && t->change >= least;
}

/* Add to SET what its variables are made of before statement END.  */
static void
add_sources (const draft *d, bool *set, int end, certainty least,
             bool only_of_numbers)
{
  for (int i = end; i--;)
    {
      bool makes_set = false;
      VEC_EACH (t, d->passages[i].touches)
        makes_set |= t->change >= least && set[t->variable]
                     && (!only_of_numbers
                         || d->variables.at[t->variable].datatype->kind
                                == DATA_NUMBER);
      VEC_EACH (t, d->passages[i].touches)
        set[t->variable] |= makes_set;
    }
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

/* By variable: whether the guard tests it, or a local that is made of it.
   WITH_SIBLINGS, one attribute of a child vouches for all, as "$1.ok" does.  */
static bool *
find_tested (draft *d, int guard, bool with_siblings)
{
  bool *is_tested = NEW_ARRAY (d->scratch, bool, d->variables.count);
  passage *test = &d->passages[guard];
  const ctoken *end = end_of_test (unwrap (d, test));
  VEC_EACH (u, test->uses)
    if (u->touch != NONE && u->m && u->m->token < end)
      is_tested[test->touches.at[u->touch].variable] = true;
  VEC_EACH (t, test->touches)
    for (int i = 0;
         with_siblings && is_tested[t->variable] && i < d->variables.count; i++)
      is_tested[i] |= giving_child (d, i)
                      && giving_child (d, i) == giving_child (d, t->variable);
  add_sources (d, is_tested, guard, WRITE_CERTAIN, true);
  return is_tested;
}

/* Whether P calls only what is known to return, as printf and yyerror do.  A
   call in their arguments is taken only to make a part of the message.  */
static bool
only_reports (const draft *d, const passage *p)
{
  const ctoken *message_end = p->found->code.tokens.at;
  VEC_EACH (t, p->found->code.tokens)
    {
      if (t->kind != C_WORD || span_is_one_of (t->where, "if sizeof"))
        continue;
      if (never_returns (d->r->context, t))
        return false;
      if (t < message_end)
        continue;
      bool is_unknown
          = t[1].mark == '('
                ? !describe_function (d->scratch, t->where).is_standard
                      && !is_library_name (d->r, t->where)
                      && !span_is (t->where, "yyerror")
                : t[1].mark == ';' && is_in_capitals (t->where);
      if (is_unknown)
        return false;
      if (t[1].mark == '(' && ctoken_skip_group (t + 1)->mark == ';')
        message_end = ctoken_skip_group (t + 1);
    }
  return !p->ends_parse;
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
          || unwrap (d, &d->passages[guard])->kind != C_IF))
    return;
  /* A macro can leave the parser too, and so is likely to.  */
  bool may_leave
      = d->passages[guard].ends_parse
        || is_in_capitals (d->passages[guard].found->code.tokens.at->where);
  /* A mere message protects nothing.  If others waited for it, a %forward that
     reads this rule's values would make it print before its turn.  */
  bool is_idle
      = only_reports (d, &d->passages[guard]) && has_forwards (d->r->g);
  add_ordering (
      d, (statement_wait){ .kind = WAIT_FOR_GUARD,
                           .rule = d->number,
                           .earlier = guard,
                           .later = index,
                           .occurrence = NONE,
                           .is_optional = is_optional,
                           .is_plausible = is_optional && !is_idle,
                           .is_quiet = is_optional && !(may_trap && may_leave),
                           .label = d->variables.at[t->variable].label,
                           .earlier_use = d->passages[guard].where,
                           .later_use = t->where });
}

static void
order_guard (draft *d, int guard)
{
  bool *is_tested = find_tested (d, guard, true);
  for (int i = 0; i < d->statement_count && i - guard <= MOST_GUARDED; i++)
    {
      const passage *p = &d->passages[i];
      VEC_EACH (t, p->touches)
        if (i > guard && is_tested[t->variable] && !is_in_named_walk (d, p)
            && (p->found->calls || p->found->may_trap || hands_down (d, p)))
          wait_for_guard (d, guard, i, t);
      /* What is computed from a tested value is as doubtful.  */
      add_results (p, is_tested, WRITE_CERTAIN);
    }
}

/* As "CHECK (p);" or "if (!p) report (...);", from a header.  It may print and
   go on, so it keeps its place.  */
static bool
may_be_guard (draft *d, passage *p)
{
  if (!is_effect (d, p) || !p->touches.count)
    return false;
  if (!p->found->has_bare_call)
    return p->ends_parse;
  const cstatement *s = unwrap (d, p);
  return s->kind == C_IF ? !s->otherwise
                         : s->first->kind == C_WORD && s->first[1].mark == '('
                               && suggests_check (s->first->where);
}

/* Statements of any form that may leave.  */

typedef enum
{
  LEAVES_NEVER,
  LEAVES_IN_CALL, /* Perhaps only when memory runs out.  */
  LEAVES_ITSELF
} leaving;

/* As in "check = [&] (bool ok) { ... };", which runs nothing yet.  */
static bool
stores_lambda (const passage *p)
{
  if (!p->found->lambdas.count)
    return false;
  const ctoken *first = p->found->code.tokens.at;
  const ctoken *open = p->found->lambdas.at[0];
  VEC_EACH (other, p->found->lambdas)
    open = *other < open ? *other : open;
  const ctoken *after = ctoken_skip_group (lambda_body (open));
  return (open == first || open[-1].mark == '=')
         && after[after->mark == ';'].kind == C_END;
}

/* IN_LAMBDA tells, by variable, how the lambda that it holds leaves.  */
static leaving
find_leaving (const draft *d, const passage *p, const leaving *in_lambda)
{
  leaving found = LEAVES_NEVER;
  VEC_EACH (t, p->found->code.tokens)
    if (may_leave_at (d->r->context, t))
      {
        if (t[1].mark != '(' || never_returns (d->r->context, t))
          return LEAVES_ITSELF;
        found = LEAVES_IN_CALL;
      }
  VEC_EACH (t, p->touches)
    found = in_lambda[t->variable] > found ? in_lambda[t->variable] : found;
  return found;
}

/* An equation with parameters runs for each read, and so at no one time.  */
static bool
runs_once (const draft *d, const passage *p)
{
  VEC_EACH (t, p->touches)
    {
      const variable *v = &d->variables.at[t->variable];
      if (t->change && v->kind == VARIABLE_OWN
          && variable_family (d, v)->formals.count)
        return false;
    }
  return !is_in_named_walk (d, p);
}

static void
protect_sharers (draft *d, int guard, leaving how)
{
  const passage *test = &d->passages[guard];
  bool *is_tested = find_tested (d, guard, true);
  bool *is_shared = NEW_ARRAY (d->scratch, bool, d->variables.count);
  memcpy (is_shared, is_tested, (size_t)d->variables.count * sizeof (bool));
  VEC_EACH (t, test->touches)
    is_shared[t->variable] = true;
  add_sources (d, is_tested, guard, WRITE_POSSIBLE, false);
  add_sources (d, is_shared, guard, WRITE_POSSIBLE, false);
  for (int i = 0; i < d->statement_count && i - guard <= MOST_GUARDED; i++)
    {
      const passage *p = &d->passages[i];
      const touch *shared = NULL, *at_risk = NULL;
      VEC_EACH (t, p->touches)
        {
          if (is_shared[t->variable])
            shared = t;
          if (is_tested[t->variable] && t->uses & USE_MAY_TRAP)
            at_risk = t;
        }
      shared = at_risk ? at_risk : shared;
      if (i > guard && shared && (p->found->calls || p->found->may_trap)
          && runs_once (d, p))
        add_ordering (d, (statement_wait){
                             .kind = WAIT_FOR_GUARD,
                             .rule = d->number,
                             .earlier = guard,
                             .later = i,
                             .occurrence = NONE,
                             .is_optional = true,
                             .is_plausible = true,
                             .is_precaution = true,
                             .is_quiet = !at_risk || how != LEAVES_ITSELF,
                             .label = d->variables.at[shared->variable].label,
                             .earlier_use = test->where,
                             .later_use = shared->where });
      add_results (p, is_tested, WRITE_POSSIBLE);
      add_results (p, is_shared, WRITE_POSSIBLE);
    }
}

/* Whether P reads through a reference, which may lead back to what waits.  */
static bool
reads_remotely (const passage *p)
{
  const cstatement *s = p->written->parsed.tree;
  if (s)
    for (const ctoken *t = s->first; t < s->end; t++)
      if (starts_remote_read (t))
        return true;
  return false;
}

/* An equation, or an effect that may become one, as "list.push_back (r);".  */
static bool
may_make_value (const draft *d, const passage *p)
{
  VEC_EACH (t, p->touches)
    if (t->change && is_effect (d, p))
      return true;
  return p->written->walk == NONE;
}

/* A read through a reference does not wait for the effects of the node.  So
   what hands a tested value on waits for the guard itself.  If that cannot run
   early, the scheduler sees whether any such read needs the value.  */
static void
hold_back_tested (draft *d, int guard)
{
  bool *is_tested = find_tested (d, guard, false);
  passage *test = &d->passages[guard];
  bool keeps_place = !test->is_guard || reads_remotely (test);
  /* No input should fail an assertion, so a late one is worth no warning.  */
  if (keeps_place && is_assertion (unwrap (d, test)))
    return;
  for (int i = 0; i < d->statement_count && i - guard <= MOST_GUARDED; i++)
    {
      const passage *p = &d->passages[i];
      if (i > guard && may_make_value (d, p))
        VEC_EACH (t, p->touches)
          if (is_tested[t->variable] && t->uses & USE_READ)
            add_ordering (d, (statement_wait){
                                 .kind = WAIT_FOR_GUARD,
                                 .rule = d->number,
                                 .earlier = guard,
                                 .later = i,
                                 .occurrence = NONE,
                                 .is_optional = keeps_place,
                                 .is_quiet = keeps_place,
                                 .is_for_late_reads = keeps_place,
                                 .label = d->variables.at[t->variable].label,
                                 .earlier_use = test->where,
                                 .later_use = t->where });
      /* What is made after the guard has waited already.  */
      if (i < guard)
        add_results (p, is_tested, WRITE_POSSIBLE);
    }
}

void
order_guards (draft *d)
{
  leaving *in_lambda = NEW_ARRAY (d->scratch, leaving, d->variables.count);
  for (int i = 0; i < d->statement_count; i++)
    {
      passage *p = &d->passages[i];
      if (p->is_guard || may_be_guard (d, p))
        order_guard (d, i);
      leaving how = find_leaving (d, p, in_lambda);
      if (d->r->g->uses_references
          && (p->ends_parse || (how == LEAVES_ITSELF && is_effect (d, p))))
        hold_back_tested (d, i);
      if (!how || !p->touches.count || !runs_once (d, p))
        continue;
      if (!stores_lambda (p))
        protect_sharers (d, i, how);
      else
        VEC_EACH (t, p->touches)
          if (t->change == WRITE_CERTAIN)
            in_lambda[t->variable] = how;
    }
}
