/* What the rules may do with pointers that an edit cannot see.

   An edit compares pointers, not what they point to.  So if a block may write
   behind a pointer that it is given, a subtree that moves must be evaluated
   again: the grammar "changes in place".

   An edit frees the memory of a fragment once no attribute points there.  So if
   a rule may leave a pointer anywhere else, that memory must stay: the grammar
   "publishes pointers".  */

#include "grammar/resolver.h"

typedef struct
{
  const resolver *r;
  site at;
  const accesses *found;
} rule_code;

static rule_code
statement_code (const resolver *r, int rule_number, const written_statement *s)
{
  return (rule_code){ r, { rule_number, s->view, NONE }, s->found };
}

/* Trees always count as changed, and have owners of their own.  */
static bool
is_pointer_family (const resolver *r, int family_number)
{
  return may_hold_pointer (r->family_types.at[family_number])
         && !type_is_tree (r->g, &r->g->families.at[family_number].type);
}

static bool
is_of_rule (rule_code c, const mention *m)
{
  return m->token->kind == C_REFERENCE
         || find_named_local (c.r, c.at, m->token) != NONE;
}

/* Whether M is an attribute, a local or an ordinary value that may hold a
   pointer to anything but a tree.  */
static bool
is_pointer_of_rule (rule_code c, const mention *m)
{
  if (!is_of_rule (c, m) || *span_bytes (m->token->where) == '@')
    return false;
  named_attribute named = find_named_attribute (c.r, c.at, m->token);
  if (named.member != NONE)
    return is_pointer_family (c.r, named.family);
  int local = find_named_local (c.r, c.at, m->token);
  if (local != NONE)
    {
      const written_statement *s
          = &c.r->written.at[c.at.rule].statements.at[local];
      c_type type
          = { s->parsed.local->before, s->parsed.local->after, m->site };
      if (type_is_tree (c.r->g, &type))
        return false;
    }
  return may_hold_pointer (m->type);
}

/* A number for the local or the synthesized attribute of $$ that M names, which
   only this rule can assign; else NONE.  */
static int
own_variable (rule_code c, const mention *m)
{
  named_attribute named = find_named_attribute (c.r, c.at, m->token);
  if (named.member == NONE)
    return find_named_local (c.r, c.at, m->token);
  if (named.member
      || c.r->g->families.at[named.family].kind != FAMILY_SYNTHESIZED)
    return NONE;
  return c.r->written.at[c.at.rule].statements.count + named.family;
}

/* Whether M only ever points to memory that its rule has allocated, and no
   write goes further than that.  */
static bool
is_fresh (rule_code c, const mention *m)
{
  const written_rule *written = &c.r->written.at[c.at.rule];
  int wanted = own_variable (c, m);
  bool is_allocated = false;
  if (wanted == NONE || m->type->kind != DATA_POINTER
      || m->uses & (USE_DEEP_STORE | USE_MAY_HAND | USE_LEND)
      || (m->uses & USE_HAND && !(m->uses & USE_SEEN_WRITTEN)))
    return false;
  VEC_EACH (s, written->statements)
    VEC_EACH (flow, s->found->flows)
      {
        int to = flow->to == TO_RESULT ? (int)(s - written->statements.at)
                 : flow->to == TO_UNKNOWN
                     ? NONE
                     : own_variable (statement_code (c.r, c.at.rule, s),
                                     &s->found->mentions.at[flow->to]);
        if (to != wanted || flow->is_behind || flow->from.is_indirect)
          continue;
        if (flow->from.kind != ORIGIN_ALLOCATION)
          return false;
        is_allocated = true;
      }
  return is_allocated;
}

static bool
changes_in_place (rule_code c)
{
  unsigned writing = USE_STORE | USE_HAND | USE_MAY_HAND | USE_FREE | USE_LEND
                     | USE_MAY_LEND | USE_METHOD
                     | (c.found->stores_elsewhere ? USE_READ : 0);
  VEC_EACH (m, c.found->mentions)
    if (m->uses & writing && is_pointer_of_rule (c, m) && !is_fresh (c, m))
      return true;
  return false;
}

/* Whether it may point into the memory of a parse.  A function can only return
   such a pointer if it is given one, which is then an origin too.  */
static bool
may_be_of_parse (rule_code c, const origin *o)
{
  if (o->kind > ORIGIN_MAY_DECAY)
    return o->kind != ORIGIN_CALL;
  const mention *m = &c.found->mentions.at[o->mention];
  return is_pointer_of_rule (c, m)
         || (o->kind == ORIGIN_ADDRESS && is_of_rule (c, m)
             && *span_bytes (m->token->where) != '@');
}

static bool
leaves_rule (rule_code c, const pointer_flow *flow)
{
  if (flow->to < 0)
    return flow->to == TO_UNKNOWN;
  const mention *to = &c.found->mentions.at[flow->to];
  return !is_of_rule (c, to)
         || (flow->is_behind && c.at.action == NONE
             && is_pointer_of_rule (c, to) && !is_fresh (c, to));
}

static bool
publishes_pointers (rule_code c)
{
  VEC_EACH (flow, c.found->flows)
    if (may_be_of_parse (c, &flow->from) && leaves_rule (c, flow))
      return true;
  VEC_EACH (leaked, c.found->leaked)
    if (leaked->kind != ORIGIN_TEMPORARY && may_be_of_parse (c, leaked))
      return true;
  return false;
}

void
find_aliasing (resolver *r)
{
  grammar *g = r->g;
  if (!g->keeps_trees || !may_go_on (r))
    return;
  /* The operation of a collection may well add to its left operand.  */
  for (int f = 0; f < g->families.count; f++)
    g->changes_in_place |= g->families.at[f].kind == FAMILY_COLLECTION
                           && is_pointer_family (r, f)
                           && allows_store (r->family_types.at[f]);
  for (int i = 0; i < g->rules.count; i++)
    {
      const written_rule *written = &r->written.at[i];
      VEC_EACH (s, written->statements)
        {
          rule_code c = statement_code (r, i, s);
          g->changes_in_place = g->changes_in_place || changes_in_place (c);
          g->publishes_pointers
              = g->publishes_pointers || publishes_pointers (c);
        }
      for (int k = 0; k < written->actions.count; k++)
        {
          site at = { i, 0, g->rules.at[i].actions.at[k].position };
          g->publishes_pointers |= publishes_pointers (
              (rule_code){ r, at, written->actions.at[k] });
        }
    }
}
