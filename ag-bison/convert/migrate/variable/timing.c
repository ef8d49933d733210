/* What the scanner sees, and which empty actions can go.

   The scanner saw the variable as the last action left it.  It will see what
   %expose gives in the parser's state.  The two are compared in each state that
   may call it.  */

#include <string.h>

#include "convert/migrate/variable/conversion.h"

/* Mark the symbols that S reduces to without a lookahead.  */
static bool
mark_reduced (const grammar *g, const state *s, bool *is_bare)
{
  int_vec reduced = { 0 };
  bool has_grown = false;
  arena *scratch = arena_new ();
  if (s->reduction)
    VEC_PUSH (scratch, reduced,
              g->rules.at[s->reduction - 1].members.at[0].symbol);
  else
    VEC_EACH (it, s->items)
      if (member_symbol (g, &g->rules.at[it->rule], it->dot + 1)->kind
          == SYMBOL_MIDRULE)
        VEC_PUSH (scratch, reduced,
                  g->rules.at[it->rule].members.at[it->dot + 1].symbol);
  VEC_EACH (symbol_number, reduced)
    {
      has_grown |= !is_bare[*symbol_number];
      is_bare[*symbol_number] = true;
    }
  arena_free (scratch);
  return has_grown;
}

static bool
may_lack_lookahead (const grammar *g, const state *s, const bool *is_bare)
{
  if (!s->kernel.count || !s->kernel.at->dot)
    return s->kernel.count;
  int top
      = g->rules.at[s->kernel.at->rule].members.at[s->kernel.at->dot].symbol;
  return g->symbols.at[top].kind == SYMBOL_TOKEN || is_bare[top];
}

/* Mark the symbols whose actions may throw the lookahead away.  */
static void
mark_cleared (const grammar *g, bool *is_bare)
{
  VEC_EACH (r, g->rules)
    VEC_EACH (a, r->actions)
      if (!rule_has_error (g, r)
          && code_has_word (a->body.where, "yyclearin YYEMPTY"))
        is_bare[r->members.at[a->position <= r->length ? a->position : 0]
                    .symbol]
            = true;
}

const bool *
find_scanning_states (arena *memory, const grammar *g, const automaton *states)
{
  bool *is_bare = NEW_ARRAY (memory, bool, g->symbols.count);
  bool *scans = NEW_ARRAY (memory, bool, states->states.count);
  mark_cleared (g, is_bare);
  for (bool has_grown = true; has_grown;)
    {
      has_grown = false;
      VEC_EACH (s, states->states)
        if (!may_lack_lookahead (g, s, is_bare))
          continue;
        else if (s->reads_token)
          scans[s - states->states.at] = true;
        else
          has_grown |= mark_reduced (g, s, is_bare);
    }
  return scans;
}

static bool
expects_nonterminal (const grammar *g, const state *s)
{
  VEC_EACH (it, s->items)
    if (member_symbol (g, &g->rules.at[it->rule], it->dot + 1)->kind
        == SYMBOL_NONTERMINAL)
      return true;
  return false;
}

/* The item for which the scanner would get another value in S; or null.  Where
   a nonterminal may come next, it inherits the right one.  */
static const item *
find_misled_item (const conversion *c, const state *s)
{
  if (expects_nonterminal (c->g, s))
    return NULL;
  VEC_EACH (it, s->kernel)
    {
      const traced_rule *in = &c->rules[it->rule];
      if (!in->has_error
          && !values_equal (in->after[it->dot], exposed_value (c, in, it->dot)))
        return it;
    }
  return NULL;
}

/* A chain can carry the value past the end of a nonterminal.  */
static bool
carry_value (conversion *c, item it)
{
  const rule *r = &c->g->rules.at[it.rule];
  int k = it.dot;
  while (k && member_symbol (c->g, r, k)->kind != SYMBOL_NONTERMINAL)
    k--;
  traced_symbol *left = &c->symbols[r->members.at[0].symbol];
  traced_symbol *carrier = &c->symbols[r->members.at[k].symbol];
  if (!k || (carrier->is_chain && (left->is_chain || r->is_accept)))
    return false;
  carrier->is_chain = true;
  left->is_chain = !r->is_accept;
  find_needs (c, true);
  return true;
}

/* If one rule in progress shows the scanner what a chain gave out, the others
   must too.  Return whether a symbol has got a chain for that.  */
static bool
share_chain (conversion *c, const state *s)
{
  bool is_followed = false;
  traced_symbol *lacking = NULL;
  VEC_EACH (it, s->kernel)
    {
      const traced_rule *in = &c->rules[it->rule];
      traced_symbol *left = &c->symbols[in->r->members.at[0].symbol];
      if (in->r->is_accept || !chain_before (c, in, it->dot))
        continue;
      is_followed |= left->is_chain;
      lacking = left->is_chain ? lacking : left;
    }
  if (!is_followed || !lacking || expects_nonterminal (c->g, s))
    return false;
  lacking->is_chain = true;
  find_needs (c, true);
  return true;
}

static void
add_shifted_read (conversion *c, span where)
{
  VEC_EACH (known, c->shifted_reads)
    if (!span_compare (*known, where))
      return;
  VEC_PUSH (c->memory, c->shifted_reads, where);
}

void
check_scanner (conversion *c, const automaton *states, bool adds_chains)
{
  if (!c->scanner_reads && !c->has_unseen_scanner)
    return;
  const bool *scans = find_scanning_states (c->memory, c->g, states);
  for (int i = 0; i < states->states.count && !c->refused.reason; i++)
    {
      const item *it
          = scans[i] ? find_misled_item (c, &states->states.at[i]) : NULL;
      if (adds_chains && scans[i]
          && (it ? carry_value (c, *it)
                 : share_chain (c, &states->states.at[i])))
        {
          c->shifted_reads.count = 0;
          i = -1;
          continue;
        }
      if (!it)
        continue;
      span where = c->g->rules.at[it->rule].members.at[it->dot].where;
      if (!c->scanner_reads)
        add_shifted_read (c, where);
      else
        {
          refuse (c, where,
                  "the scanner reads it for the token after this, where no "
                  "nonterminal can inherit the new value");
          c->refused.note = "give the tokens that are read with that value a "
                            "rule of their own";
        }
    }
}

/* Removing actions.  */

static bool
is_emptied (const traced_action *a)
{
  VEC_EACH (s, a->clauses)
    if (!s->is_removed)
      return false;
  return a->clauses.count;
}

/* Whether a $0 or the like, below the rule, counts that POSITION.  */
static bool
is_counted (const conversion *c, int rule_number, int position)
{
  VEC_EACH (s, c->m->stack_refs)
    VEC_EACH (at, s->contexts)
      if (at->rule == rule_number && position < at->position
          && (at->source == NONE || at->source <= position))
        return true;
  return false;
}

/* Code that indexes bison's stacks counts positions too, in any rule.  */
static bool
indexes_stacks (const conversion *c)
{
  VEC_EACH (t, c->m->tree->tokens)
    if ((t->kind == TOKEN_CODE || t->kind == TOKEN_PROLOGUE)
        && code_has_word (t->where, "yyvsp yylsp yyssp"))
      return true;
  return false;
}

static bool
is_location_used (const conversion *c, const rule *r, int position)
{
  VEC_EACH (a, r->actions)
    VEC_EACH (p, a->body.pieces)
      if (p->kind == PIECE_LOCATION && p->position == position)
        return true;
  VEC_EACH (s, r->statements)
    VEC_EACH (p, s->body.pieces)
      if (p->kind == PIECE_LOCATION && p->position == position)
        return true;
  /* @$ starts at the first position.  */
  return position == 1 && c->g->settings.locations;
}

typedef struct
{
  bool has_conflict, scans;
} surroundings;

/* What holds of any state in which the action at that POSITION comes next.  */
static surroundings
inspect_states (const automaton *states, const bool *scans, int rule_number,
                int position)
{
  surroundings found = { 0 };
  VEC_EACH (s, states->states)
    VEC_EACH (it, s->items)
      if (it->rule == rule_number && it->dot == position - 1)
        {
          found.has_conflict |= s->conflicts > 0;
          found.scans |= scans[s - states->states.at];
        }
  return found;
}

static bool
precedes_nonterminal (const conversion *c, const rule *r, int position)
{
  while (position <= r->length
         && member_symbol (c->g, r, position)->kind == SYMBOL_MIDRULE)
    position++;
  return position <= r->length
         && member_symbol (c->g, r, position)->kind == SYMBOL_NONTERMINAL;
}

/* Without the action, the scanner gets the next nonterminal's value for a token
   that was read before the action ran.  */
static bool
can_remove_midrule (conversion *c, const automaton *states, const bool *scans,
                    int rule_number, int position)
{
  const traced_rule *in = &c->rules[rule_number];
  surroundings around = inspect_states (states, scans, rule_number, position);
  if (around.has_conflict || is_value_used (c, in, position)
      || is_counted (c, rule_number, position)
      || is_location_used (c, in->r, position))
    return false;
  if (values_equal (in->after[position - 1], in->after[position])
      || !precedes_nonterminal (c, in->r, position)
      || (!c->scanner_reads && !c->has_unseen_scanner))
    return true;
  if (position == 1 || (around.scans && c->scanner_reads))
    return false;
  if (around.scans)
    add_shifted_read (c, in->r->members.at[position - 1].where);
  return true;
}

/* Without it, bison would take a mid-rule action for the final one, or warn of
   the default action.  */
static bool
can_remove_final (const conversion *c, const traced_rule *in)
{
  const char *tag = member_symbol (c->g, in->r, 0)->tag;
  int first = 1;
  int last = in->r->length;
  while (first <= last && !new_position (in, first))
    first++;
  while (last >= first
         && new_position (in, last) == new_position (in, last - 1))
    last--;
  if (first > last)
    return !tag;
  const char *given = member_symbol (c->g, in->r, first)->tag;
  return member_symbol (c->g, in->r, last)->kind != SYMBOL_MIDRULE
         && (!tag || (given && !strcmp (tag, given)));
}

void
remove_actions (conversion *c, const automaton *states, bool removes_midrules)
{
  const bool *scans = find_scanning_states (c->memory, c->g, states);
  removes_midrules &= !indexes_stacks (c);
  for (int i = 0; i < c->g->rules.count; i++)
    VEC_EACH (a, c->rules[i].actions)
      a->is_removed = is_emptied (a)
                      && (a->a->position > c->rules[i].r->length
                              ? can_remove_final (c, &c->rules[i])
                              : removes_midrules
                                    && can_remove_midrule (c, states, scans, i,
                                                           a->a->position));
}
