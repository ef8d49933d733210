/* The rules that some tree uses, and the numbers that bison gives to those that
   some sentence uses.  Each search takes time in proportion to the grammar.  */

#include "grammar/resolver.h"

/* Text that we miss may use S, or give it rules.  */
static bool
is_uncertain (const resolver *r, const symbol *s)
{
  return is_doubted (r, s->name, DOUBT_RULES | DOUBT_DECLARATION);
}

/* By symbol: its rules whose members all derive some text.  */
static int_vec *
find_productive (resolver *r)
{
  const grammar *g = r->g;
  int *waiting = arena_ints (r->memory, g->rules.count, 0);
  int_vec *uses = NEW_ARRAY (r->memory, int_vec, g->symbols.count);
  int_vec *productive = NEW_ARRAY (r->memory, int_vec, g->symbols.count);
  int_vec ready = { 0 };
  for (int i = 0; i < g->rules.count; i++)
    {
      const rule *in = &g->rules.at[i];
      for (int k = 1; k <= in->length && !r->written.at[i].is_misread; k++)
        if (member_symbol (g, in, k)->kind == SYMBOL_NONTERMINAL
            && !is_uncertain (r, member_symbol (g, in, k)))
          {
            waiting[i]++;
            VEC_PUSH (r->memory, uses[in->members.at[k].symbol], i);
          }
      if (!waiting[i])
        VEC_PUSH (r->memory, ready, i);
    }
  while (ready.count)
    {
      int next = ready.at[--ready.count];
      int left = g->rules.at[next].members.at[0].symbol;
      VEC_PUSH (r->memory, productive[left], next);
      if (productive[left].count == 1)
        VEC_EACH (user, uses[left])
          if (--waiting[*user] == 0)
            VEC_PUSH (r->memory, ready, *user);
    }
  for (int s = 0; s < g->symbols.count; s++)
    int_vec_sort (&productive[s]);
  return productive;
}

/* By symbol: whether RULES_OF lead to it from the start.  */
static bool *
find_reachable (resolver *r, const int_vec *rules_of, bool through_grafts)
{
  const grammar *g = r->g;
  bool *is_reached = NEW_ARRAY (r->memory, bool, g->symbols.count);
  int_vec pending = { 0 };
  for (int s = 0; s < g->symbols.count; s++)
    if (s == g->rules.at[0].members.at[0].symbol
        || is_uncertain (r, &g->symbols.at[s]))
      {
        is_reached[s] = true;
        VEC_PUSH (r->memory, pending, s);
      }
  for (int i = 0; i < pending.count; i++)
    VEC_EACH (number, rules_of[pending.at[i]])
      VEC_EACH (m, g->rules.at[*number].members)
        if (!is_reached[m->symbol] && (through_grafts || m->graft == NONE))
          {
            is_reached[m->symbol] = true;
            VEC_PUSH (r->memory, pending, m->symbol);
          }
  return is_reached;
}

static void
check_productive (resolver *r, const rule *in, const int_vec *productive)
{
  VEC_EACH (m, in->members)
    if ((m->graft != NONE || (in->is_accept && m > in->members.at))
        && r->g->symbols.at[m->symbol].kind == SYMBOL_NONTERMINAL
        && !is_uncertain (r, &r->g->symbols.at[m->symbol])
        && !productive[m->symbol].count && may_go_on (r))
      say_error (r->log, m->where, "%s%s does not derive any sentence",
                 in->is_accept ? "start symbol " : "",
                 r->g->symbols.at[m->symbol].name);
}

static void
add_user (resolver *r, int rule_number)
{
  const rule *in = &r->g->rules.at[rule_number];
  for (int k = 1; k < in->members.count; k++)
    {
      symbol *used = &r->g->symbols.at[in->members.at[k].symbol];
      if (!used->users.count || VEC_LAST (used->users) != rule_number)
        VEC_PUSH (r->memory, used->users, rule_number);
    }
}

void
mark_useful (resolver *r)
{
  grammar *g = r->g;
  const int_vec *productive = find_productive (r);
  const bool *is_parsed = find_reachable (r, productive, false);
  const bool *is_useful = find_reachable (r, productive, true);
  for (int s = 0; s < g->symbols.count; s++)
    if (is_useful[s])
      {
        g->symbols.at[s].is_useful = true;
        VEC_EACH (number, productive[s])
          if (!r->written.at[*number].is_misread)
            {
              g->rules.at[*number].is_useful = true;
              VEC_PUSH (r->memory, g->symbols.at[s].rules, *number);
            }
      }
  for (int i = 0, number = 0; i < g->rules.count; i++)
    {
      rule *in = &g->rules.at[i];
      check_productive (r, in, productive);
      if (!in->is_useful)
        continue;
      add_user (r, i);
      if (!is_parsed[in->members.at[0].symbol])
        continue;
      /* Each mid-rule action is a rule before this one.  */
      number += in->actions.count - (rule_final_action (in) != NULL);
      in->number = number++;
    }
}
