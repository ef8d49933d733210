/* The variable's value at each place, and who needs it.

   All nonterminals start as neutral, and nothing is known of their constants.
   Both only get worse, until all rules agree with them.  */

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "convert/migrate/variable/conversion.h"

static const value given_value = { VALUE_GIVEN, .member = 0 };

bool
values_equal (value left, value right)
{
  return left.kind == right.kind && left.member == right.member
         && left.by == right.by && amounts_equal (left.offset, right.offset);
}

static traced_symbol *
symbol_at (const conversion *c, const traced_rule *in, int k)
{
  return &c->symbols[in->r->members.at[k].symbol];
}

static bool
is_nonterminal (const conversion *c, const traced_rule *in, int k)
{
  return k <= in->r->length
         && member_symbol (c->g, in->r, k)->kind == SYMBOL_NONTERMINAL;
}

/* Constants.  */

static fact
fact_of (const conversion *c, const traced_rule *in, value v)
{
  fact known = { FACT_VARIED, NULL };
  if (v.kind == VALUE_GIVEN)
    known = v.member ? symbol_at (c, in, v.member)->exit
                     : symbol_at (c, in, 0)->entry;
  else if (v.by->kind == CLAUSE_CONSTANT)
    known = (fact){ FACT_CONSTANT, v.by->constant };
  return adds_anything (v.offset) && known.kind == FACT_CONSTANT
             ? (fact){ FACT_VARIED, NULL }
             : known;
}

static bool
are_one_constant (fact left, fact right)
{
  return left.kind == FACT_CONSTANT && right.kind == FACT_CONSTANT
         && !strcmp (left.constant, right.constant);
}

/* Return whether KNOWN has changed.  */
static bool
add_fact (fact *known, fact added)
{
  if (added.kind == FACT_UNSET || known->kind == FACT_VARIED
      || are_one_constant (*known, added))
    return false;
  *known = known->kind == FACT_UNSET ? added : (fact){ FACT_VARIED, NULL };
  return true;
}

/* Running a rule.  */

static value
run_clause (const conversion *c, const traced_rule *in, clause *s, value now)
{
  s->before = now;
  now.offset = add_amounts (now.offset, s->added);
  if (s->kind == CLAUSE_RESTORE)
    return s->saver ? in->after[s->saver - 1] : s->save->before;
  if (!s->assignment)
    return now;
  value assigned = { VALUE_ASSIGNED, .by = s };
  bool resets = !values_equal (now, given_value) && !in->r->is_accept
                && are_one_constant (fact_of (c, in, assigned),
                                     symbol_at (c, in, 0)->entry);
  return resets ? given_value : assigned;
}

static void
run_rule (const conversion *c, traced_rule *in)
{
  traced_action *a = in->actions.at;
  value now = in->after[0] = given_value;
  for (int k = 1; k <= in->r->length + 1; k++)
    {
      if (is_nonterminal (c, in, k) && symbol_at (c, in, k)->changer)
        now = (value){ VALUE_GIVEN, .member = k };
      else if (k <= in->r->length)
        now.offset = add_amounts (now.offset, symbol_at (c, in, k)->shift);
      if (a && a < in->actions.at + in->actions.count && a->a->position == k)
        {
          VEC_EACH (s, a->clauses)
            now = run_clause (c, in, s, now);
          a++;
        }
      in->after[k] = now;
    }
}

/* The clause to blame if IN does not leave the variable as it found it.  */
static const clause *
find_changer (const conversion *c, const traced_rule *in, value left)
{
  if (left.kind == VALUE_ASSIGNED)
    return left.by;
  if (left.member)
    return symbol_at (c, in, left.member)->changer;
  const clause *last = symbol_at (c, in, 0)->shifter;
  for (int k = 1; k <= in->r->length; k++)
    last = adds_anything (symbol_at (c, in, k)->shift)
               ? symbol_at (c, in, k)->shifter
               : last;
  VEC_EACH (a, in->actions)
    VEC_EACH (s, a->clauses)
      last = adds_anything (s->added) ? s : last;
  return last;
}

/* Return whether anything has changed.  */
static bool
learn_from (conversion *c, const traced_rule *in)
{
  traced_symbol *left = symbol_at (c, in, 0);
  value last = in->after[in->r->length + 1];
  bool has_changed = add_fact (&left->exit, fact_of (c, in, last));
  for (int k = 1; k <= in->r->length; k++)
    if (is_nonterminal (c, in, k))
      has_changed |= add_fact (&symbol_at (c, in, k)->entry,
                               fact_of (c, in, in->after[k - 1]));
  if (left->changer
      || values_equal (last, (value){ VALUE_GIVEN, .offset = left->shift }))
    return has_changed;
  left->changer = find_changer (c, in, last);
  return true;
}

/* Shifts can double with each level of rules, and must not overflow.  */
static bool
is_modest (amount shift)
{
  for (int i = 0; i < AMOUNT_UNITS; i++)
    if (labs (shift.times[i]) >= INT_MAX)
      return false;
  return true;
}

/* Take each nonterminal's shift from a rule that ends a recursion.  */
static void
guess_shifts (conversion *c)
{
  bool *is_guessed = NEW_ARRAY (c->memory, bool, c->g->symbols.count);
  for (bool has_grown = true; has_grown;)
    {
      has_grown = false;
      for (int i = c->g->rules.count - 1; !c->rules[i].r->is_accept; i--)
        {
          traced_rule *in = &c->rules[i];
          const member *members = in->r->members.at;
          bool is_ready = !is_guessed[members[0].symbol] && !in->has_error;
          for (int k = 1; k <= in->r->length && is_ready; k++)
            is_ready
                = !is_nonterminal (c, in, k) || is_guessed[members[k].symbol];
          if (!is_ready)
            continue;
          has_grown = is_guessed[members[0].symbol] = true;
          run_rule (c, in);
          value last = in->after[in->r->length + 1];
          if (last.kind == VALUE_GIVEN && is_modest (last.offset))
            {
              symbol_at (c, in, 0)->shifter = find_changer (c, in, last);
              symbol_at (c, in, 0)->shift = last.offset;
            }
        }
    }
}

void
trace_values (conversion *c)
{
  c->symbols = NEW_ARRAY (c->memory, traced_symbol, c->g->symbols.count);
  guess_shifts (c);
  fact *first = &symbol_at (c, c->rules, 0)->entry;
  /* An unknown first value is a constant too, but one that nothing assigns. */
  *first = (fact){ FACT_CONSTANT, "" };
  if (c->first_value)
    {
      ctoken_vec tokens = ctoken_split (
          c->memory, span_of_string (c->memory, c->first_value));
      const char *known = constant_between (c, tokens.at, &VEC_LAST (tokens));
      first->constant = known ? known : "";
    }
  for (bool has_changed = true; has_changed;)
    {
      has_changed = false;
      for (int i = 0; i < c->g->rules.count; i++)
        {
          traced_rule *in = &c->rules[i];
          run_rule (c, in);
          if (in->r->is_useful && !in->has_error
              && symbol_at (c, in, 0)->entry.kind != FACT_UNSET)
            has_changed |= learn_from (c, in);
        }
    }
}

bool
ends_as_it_starts (const conversion *c)
{
  const traced_symbol *accept = symbol_at (c, c->rules, 0);
  return !accept->changer || are_one_constant (accept->entry, accept->exit);
}

span
find_early_end (const conversion *c)
{
  fact first = symbol_at (c, c->rules, 0)->entry;
  for (const traced_rule *in = c->rules; in < c->rules + c->g->rules.count;
       in++)
    VEC_EACH (a, in->actions)
      VEC_EACH (s, a->clauses)
        {
          fact now = fact_of (c, in, s->before);
          if (in->has_error || now.kind == FACT_UNSET
              || are_one_constant (now, first))
            continue;
          VEC_EACH (t, a->found->code.tokens)
            if (span_is_one_of (t->where, "YYACCEPT return")
                && span_holds (s->where, token_site (a->found, t)))
              return token_site (a->found, t);
        }
  return (span){ 0 };
}

/* Needs.  */

typedef struct
{
  conversion *c;
  bool is_cautious;
  bool has_grown;
} need_finder;

static void
set (need_finder *f, bool *flag)
{
  f->has_grown |= !*flag;
  *flag = true;
}

static bool
reads_old_value (const clause *s)
{
  return s->reads.count || (s->assignment && s->assignment->mark != '=');
}

static void
need_value (need_finder *f, const traced_rule *in, value v)
{
  while (v.kind == VALUE_ASSIGNED && reads_old_value (v.by))
    v = v.by->before;
  if (v.kind == VALUE_GIVEN)
    set (f, v.member ? &symbol_at (f->c, in, v.member)->is_chain
                     : &symbol_at (f->c, in, 0)->needs_entry);
}

static void
need_for_clause (need_finder *f, const traced_rule *in, const clause *s)
{
  bool runs = !s->is_removed || s->kind == CLAUSE_CALL;
  bool may_read
      = s->hidden_read.file
        || (f->is_cautious && f->c->is_visible && s->unseen_call.file);
  if (runs && (may_read || reads_old_value (s) || s->kind == CLAUSE_SAVE))
    need_value (f, in, s->before);
  /* Only a symbol with the attribute can expose it.  */
  if (runs && may_read && f->is_cautious)
    set (f, &symbol_at (f->c, in, 0)->needs_entry);
  /* Its equation is what keeps the call.  */
  if (s->kind == CLAUSE_CALL && s->is_removed && f->is_cautious)
    set (f, &symbol_at (f->c, in, 0)->is_chain);
}

static void
need_for_rule (need_finder *f, const traced_rule *in)
{
  const conversion *c = f->c;
  bool is_watched
      = c->scanner_reads || (f->is_cautious && c->has_unseen_scanner);
  VEC_EACH (a, in->actions)
    VEC_EACH (s, a->clauses)
      need_for_clause (f, in, s);
  for (int k = 1; k <= in->r->length; k++)
    if (is_watched
        || (is_nonterminal (c, in, k) && symbol_at (c, in, k)->needs_entry))
      need_value (f, in, in->after[k - 1]);
  if (is_watched && !in->r->is_accept)
    set (f, &symbol_at (c, in, 0)->needs_entry);
  if (symbol_at (c, in, 0)->is_chain)
    need_value (f, in, in->after[in->r->length + 1]);
}

void
find_needs (conversion *c, bool is_cautious)
{
  need_finder f = { c, is_cautious, true };
  while (f.has_grown)
    {
      f.has_grown = false;
      for (int i = c->g->rules.count - 1; i >= 0; i--)
        if (c->rules[i].r->is_useful)
          need_for_rule (&f, &c->rules[i]);
    }
}

/* Defaults.  */

int
chain_before (const conversion *c, const traced_rule *in, int dot)
{
  while (dot
         && !(is_nonterminal (c, in, dot) && symbol_at (c, in, dot)->is_chain))
    dot--;
  return dot;
}

value
exposed_value (const conversion *c, const traced_rule *in, int dot)
{
  bool follows_chain = symbol_at (c, in, 0)->is_chain
                       || (in->r->is_accept && symbol_at (c, in, 1)->is_chain);
  return in->after[follows_chain ? chain_before (c, in, dot) : 0];
}
