/* What the rules may do with pointers that an edit cannot see.

   An edit compares pointers, not what they point to.  So if a block may write
   behind a pointer that it is given, a subtree that moves must be evaluated
   again: the grammar "changes in place".  Nor can a forward share such a value.

   An edit frees the memory of a fragment once no attribute points there.  So if
   a rule may leave a pointer anywhere else, that memory must stay: the grammar
   "publishes pointers".

   A type from a header may or may not hold pointers.  If a rule publishes such
   a value, its family is watched: the parser looks for a pointer into its pool
   in each value of that type.  A pointer that a rule is seen to put into one
   counts as published at once.  */

#include <string.h>

#include "grammar/resolver.h"

typedef struct
{
  const resolver *r;
  site at;
  const accesses *found;
  const written_statement *statement; /* Null for an action.  */
} rule_code;

typedef VEC (rule_code) rule_code_vec;

static rule_code
statement_code (const resolver *r, int rule_number, const written_statement *s)
{
  return (rule_code){ r, { rule_number, s->view, NONE }, s->found, s };
}

static bool
is_of_rule (rule_code c, const mention *m)
{
  return m->token->kind == C_REFERENCE
         || find_named_local (c.r, c.at, m->token) != NONE;
}

/* The declared type of M, or null.  */
static const c_type *
declared_type (rule_code c, const mention *m, c_type *room)
{
  const grammar *g = c.r->g;
  named_attribute named = find_named_attribute (c.r, c.at, m->token);
  if (named.member != NONE)
    return &g->families.at[named.family].type;
  int local = find_named_local (c.r, c.at, m->token);
  if (local != NONE)
    {
      const written_statement *s
          = &c.r->written.at[c.at.rule].statements.at[local];
      *room = (c_type){ s->parsed.local->before, s->parsed.local->after,
                        m->site };
      return room;
    }
  int k = m->token->kind != C_REFERENCE || m->token->tag.file
              ? NONE
              : reference_member (c.r, c.at, m->token);
  return k == NONE ? NULL
                   : member_symbol (g, &g->rules.at[c.at.rule], k)->value_type;
}

/* Whether M is an attribute, a local or an ordinary value that may hold a
   pointer to anything but a tree.  Trees always count as changed, and have
   owners of their own.  */
static bool
is_pointer_of_rule (rule_code c, const mention *m)
{
  if (!is_of_rule (c, m) || *span_bytes (m->token->where) == '@')
    return false;
  c_type room;
  const c_type *type = declared_type (c, m, &room);
  return may_hold_pointer (m->type) && !(type && type_is_tree (c.r->g, type));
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

/* The first family of that type, if it is from a header; else NONE.  TYPE may
   be null.  */
static int
opaque_family (const resolver *r, const c_type *type)
{
  for (int f = 0; type && f < r->family_types.count; f++)
    if (!r->g->families.at[f].is_walk
        && r->family_types.at[f]->kind <= DATA_OPAQUE
        && types_equal (type, &r->g->families.at[f].type))
      return f;
  return NONE;
}

static void
add_condition (const resolver *r, pointer_risk *risk, const char *condition)
{
  VEC_EACH (known, risk->conditions)
    if (!strcmp (*known, condition))
      return;
  VEC_PUSH (r->memory, risk->conditions, condition);
}

/* The risk is there unless TYPE, which may be null, is a number.  */
static void
add_risk (const resolver *r, pointer_risk *risk, const c_type *type)
{
  if (opaque_family (r, type) == NONE)
    risk->is_shown = true;
  else
    add_condition (r, risk,
                   arena_printf (r->memory, "!YYAG_IS_NUMBER (*%s 0)",
                                 pointer_cast (r->memory, type)));
}

static void
note_change_in_place (const resolver *r, const c_type *type, bool is_shown)
{
  add_risk (r, &r->g->changes_in_place, type);
  VEC_EACH (f, r->g->families)
    f->is_changed_in_place
        |= is_shown && type && !f->is_walk && types_equal (type, &f->type);
}

static void
find_changes_in_place (rule_code c)
{
  unsigned writing = USE_STORE | USE_HAND | USE_MAY_HAND | USE_FREE | USE_LEND
                     | USE_MAY_LEND | USE_METHOD
                     | (c.found->stores_elsewhere ? USE_READ : 0);
  VEC_EACH (m, c.found->mentions)
    if (m->uses & writing && is_pointer_of_rule (c, m) && !is_fresh (c, m))
      {
        c_type room;
        note_change_in_place (
            c.r, declared_type (c, m, &room),
            writes_through (m->uses, false) || m->uses & USE_FREE
                || (m->uses & USE_HAND && m->uses & USE_NAMED_CHANGE));
      }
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

/* Whether the parser can look at each value that M may have.  An action may
   have allocated what it gives a nonterminal, and a class hides its pointers.
 */
static bool
can_be_watched (rule_code c, const mention *m)
{
  const grammar *g = c.r->g;
  if (!g->keeps_trees || g->settings.has_classes || has_fixpoint (g))
    return false;
  if (find_named_attribute (c.r, c.at, m->token).member != NONE
      || find_named_local (c.r, c.at, m->token) != NONE)
    return true;
  int k = reference_member (c.r, c.at, m->token);
  return member_symbol (g, &g->rules.at[c.at.rule], k)->kind == SYMBOL_TOKEN;
}

/* O leaves the rule; or if HOLDER is not null, it goes into a watched value of
   that type.  */
static void
publish (rule_code c, const origin *o, const c_type *holder)
{
  grammar *g = c.r->g;
  if (!may_be_of_parse (c, o))
    return;
  c_type room;
  const mention *m = o->kind > ORIGIN_MAY_DECAY || o->kind == ORIGIN_ADDRESS
                         ? NULL
                         : &c.found->mentions.at[o->mention];
  const c_type *type = m ? declared_type (c, m, &room) : NULL;
  int watched = opaque_family (c.r, type);
  if (watched == NONE)
    add_risk (c.r, &g->publishes_pointers, holder);
  else if (o->is_by_macro || !can_be_watched (c, m))
    add_risk (c.r, &g->publishes_pointers, type);
  else if (o->kind == ORIGIN_MAY_DECAY)
    add_condition (c.r, &g->publishes_pointers,
                   arena_printf (c.r->memory, "YYAG_IS_ARRAY ((*%s 0)%s)",
                                 pointer_cast (c.r->memory, type), o->part));
  else
    int_vec_add (c.r->memory, &g->watched_families, watched);
}

/* The opaque_family of what FLOW fills.  */
static int
receiving_family (rule_code c, const pointer_flow *flow)
{
  const written_statement *s = c.statement;
  c_type room;
  const c_type *type = NULL;
  if (flow->to >= 0 && is_of_rule (c, &c.found->mentions.at[flow->to]))
    type = declared_type (c, &c.found->mentions.at[flow->to], &room);
  else if (flow->to == TO_RESULT && s && s->parsed.local)
    {
      room = (c_type){ s->parsed.local->before, s->parsed.local->after,
                       .where = { 0 } };
      type = &room;
    }
  return opaque_family (c.r, type);
}

static void
find_published_pointers (rule_code c)
{
  VEC_EACH (flow, c.found->flows)
    if (leaves_rule (c, flow))
      publish (c, &flow->from, NULL);
  VEC_EACH (leaked, c.found->leaked)
    if (leaked->kind != ORIGIN_TEMPORARY)
      publish (c, leaked, NULL);
}

/* Publish what goes into a value of the watched family F.  */
static void
find_pointers_put_in (rule_code c, int f)
{
  VEC_EACH (flow, c.found->flows)
    if (receiving_family (c, flow) == f && !leaves_rule (c, flow))
      publish (c, &flow->from, &c.r->g->families.at[f].type);
}

static rule_code_vec
list_code (const resolver *r)
{
  rule_code_vec all = { 0 };
  for (int i = 0; i < r->g->rules.count; i++)
    {
      const written_rule *written = &r->written.at[i];
      VEC_EACH (s, written->statements)
        VEC_PUSH (r->memory, all, statement_code (r, i, s));
      for (int k = 0; k < written->actions.count; k++)
        {
          site at = { i, 0, r->g->rules.at[i].actions.at[k].position };
          VEC_PUSH (r->memory, all,
                    (rule_code){ r, at, written->actions.at[k], NULL });
        }
    }
  return all;
}

void
find_aliasing (resolver *r)
{
  grammar *g = r->g;
  if (!g->keeps_trees && !has_forwards (g))
    return;
  /* The operation of a collection may well add to its left operand.  */
  for (int f = 0; f < g->families.count; f++)
    if (g->families.at[f].kind == FAMILY_COLLECTION
        && allows_store (r->family_types.at[f])
        && !type_is_tree (g, &g->families.at[f].type))
      note_change_in_place (r, &g->families.at[f].type,
                            r->family_types.at[f]->kind == DATA_POINTER
                                || !may_be_class (g, &g->families.at[f].type));
  rule_code_vec all = list_code (r);
  VEC_EACH (c, all)
    {
      if (c->statement)
        find_changes_in_place (*c);
      find_published_pointers (*c);
    }
  /* The list grows, as what goes into a watched value is watched too.  */
  for (int i = 0; i < g->watched_families.count; i++)
    VEC_EACH (c, all)
      find_pointers_put_in (*c, g->watched_families.at[i]);
}
