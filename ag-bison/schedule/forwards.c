#include "schedule/forwards.h"

#include "grammar/makers.h"
#include "schedule/place/first_class.h"
#include "schedule/place/statement_traits.h"
#include "syntax/ctoken.h"

typedef struct
{
  arena *memory;
  const grammar *g;
  const io_graphs *io;
  const placement *where;
  bool parser_enters;
  bool *is_shared;
} planner;

bool
is_of_material (const rule *r, int occurrence_number)
{
  return is_material (r, r->occurrences.at[occurrence_number].member);
}

bool
only_feeds_material (const rule *r, const statement *s)
{
  VEC_EACH (target, s->targets)
    if (!is_of_material (r, *target))
      return false;
  return true;
}

bool
names_material (const rule *r, const int_vec *occurrences)
{
  VEC_EACH (o, *occurrences)
    if (is_of_material (r, *o))
      return true;
  return false;
}

/* Whether C asks material for what is computed on demand.  */
static bool
asks_material (const rule *r, const code *c)
{
  VEC_EACH (p, c->pieces)
    if ((p->role == ROLE_REFERENT && is_material (r, p->index))
        || (p->role == ROLE_CALL && is_of_material (r, p->index)))
      return true;
  return false;
}

bool
reads_material (const rule *r)
{
  VEC_EACH (s, r->statements)
    if (!only_feeds_material (r, s)
        && (names_material (r, &s->reads) || names_material (r, &s->targets)
            || asks_material (r, &s->body)))
      return true;
  VEC_EACH (a, r->actions)
    if (names_material (r, &a->reads) || asks_material (r, &a->body))
      return true;
  return false;
}

static void
note_reads (const planner *p, const rule *r, const int_vec *reads,
            rule_forward *into)
{
  VEC_EACH (read, *reads)
    if (is_of_material (r, *read))
      int_vec_add (p->memory, &into->read, *read);
}

/* Return whether anything that is not lazy has to do with the material.  */
static bool
find_lazy (const planner *p, const rule *r, rule_forward *into)
{
  bool defines = false;
  for (int i = 0; i < r->statements.count; i++)
    {
      const statement *s = &r->statements.at[i];
      into->is_lazy[i] = only_feeds_material (r, s);
      if (into->is_lazy[i])
        continue;
      note_reads (p, r, &s->reads, into);
      VEC_EACH (target, s->targets)
        defines |= is_of_material (r, *target);
    }
  VEC_EACH (a, r->actions)
    note_reads (p, r, &a->reads, into);
  for (int i = 0; i < into->read.count; i++)
    {
      int definition = r->occurrences.at[into->read.at[i]].definition;
      if (definition == NONE || !into->is_lazy[definition])
        continue;
      into->is_lazy[definition] = false;
      note_reads (p, r, &r->statements.at[definition].reads, into);
    }
  return defines || into->read.count;
}

static int *
find_needed (const planner *p, const rule *r, const int_vec *read)
{
  digraph graph = io_occurrence_graph (p->memory, p->g, p->io, r);
  int *needed_by = arena_ints (p->memory, r->occurrences.count, NONE);
  int_vec pending = { 0 };
  VEC_EACH (o, *read)
    {
      needed_by[*o] = *o;
      VEC_PUSH (p->memory, pending, *o);
    }
  for (int i = 0; i < pending.count; i++)
    VEC_EACH (o, graph.needs[pending.at[i]])
      if (needed_by[*o] == NONE && is_of_material (r, *o))
        {
          needed_by[*o] = needed_by[pending.at[i]];
          VEC_PUSH (p->memory, pending, *o);
        }
  return needed_by;
}

span
place_of_read (const rule *r, int occurrence_number)
{
  VEC_EACH (s, r->statements)
    VEC_EACH (named, s->body.pieces)
      if (named->kind == PIECE_OCCURRENCE && named->index == occurrence_number
          && !s->is_default)
        return named->where;
  return r->where;
}

bool
names_tree_elsewhere (const rule *r, int k)
{
  for (int i = 0; i < r->statements.count; i++)
    if (i != r->members.at[r->forward].graft
        && code_mentions_tree (&r->statements.at[i].body, k))
      return true;
  VEC_EACH (a, r->actions)
    if (code_mentions_tree (&a->body, k))
      return true;
  return false;
}

/* A shared value has readers in both places, so neither may spoil it.  Return
   whether that holds for member K; if so, note those values.  */
static bool
share_values (const planner *p, const rule *r, int k, const int *needed_by)
{
  int_vec shared = { 0 };
  VEC_EACH (a, member_symbol (p->g, r, k)->attributes)
    {
      const family *f = attribute_family (p->g, *a);
      if (needed_by[member_occurrence (p->g, r, k, *a)] == NONE
          || p->g->attributes.at[*a].is_inherited || f->is_walk)
        continue;
      if (f->is_changed_in_place
          || (f->kind == FAMILY_COLLECTION && may_be_class (p->g, &f->type)))
        return false;
      VEC_PUSH (p->memory, shared, *a);
    }
  VEC_EACH (a, shared)
    p->is_shared[*a] = true;
  return true;
}

static lending
choose_lending (const planner *p, int rule_number, int k, const int *needed_by,
                bool is_touched)
{
  const rule *r = &p->g->rules.at[rule_number];
  int forward = r->members.at[r->forward].graft;
  /* A forward that runs again needs its children back.  */
  if (names_tree_elsewhere (r, k)
      || is_repeated (p->where, rule_number, forward))
    return LEND_COPY;
  /* In a kept tree, the parser's nodes always copy.  This choice is for made
     nodes, in which no action has read a value.  */
  if (p->g->keeps_trees)
    return is_touched || r->statements.at[forward].reads.count ? LEND_COPY
                                                               : LEND_MOVE;
  if (!is_touched && !p->parser_enters)
    return LEND_MOVE;
  return !p->where->has_provisional && share_values (p, r, k, needed_by)
             ? LEND_SHARE
             : LEND_COPY;
}

/* Return whether the rule has anything to do with its material.  */
static bool
plan_rule (const planner *p, int rule_number, rule_forward *into)
{
  const rule *r = &p->g->rules.at[rule_number];
  into->is_lazy = NEW_ARRAY (p->memory, bool, r->statements.count);
  into->lendings = NEW_ARRAY (p->memory, lending, r->members.count);
  bool is_touched = find_lazy (p, r, into);
  into->needed_by = find_needed (p, r, &into->read);
  for (int k = 1; k <= r->length; k++)
    into->lendings[k]
        = choose_lending (p, rule_number, k, into->needed_by, is_touched);
  return is_touched;
}

/* Whether C names the tree of member K once, and hands it to no function or
   macro but those of yymake, which could use it twice.  */
static bool
uses_tree_once (const planner *p, const code *c, int k)
{
  const piece *only = NULL;
  VEC_EACH (named, c->pieces)
    if (named->kind == PIECE_TREE && named->index == k)
      {
        if (only)
          return false;
        only = named;
      }
  ctoken_vec tokens = ctoken_split (p->memory, c->where);
  VEC_EACH (t, tokens)
    if (only && t->kind == C_WORD && t[1].mark == '('
        && span_holds (
            span_join (t->where, ctoken_skip_group (t + 1)[-1].where),
            only->where)
        && !find_made_rule (p->memory, p->g, t->where))
      return false;
  return true;
}

static bool
only_moves (const planner *p, const forward_plan *plan)
{
  for (int i = 0; i < p->g->rules.count; i++)
    {
      const rule *r = &p->g->rules.at[i];
      for (int k = 1; r->is_useful && k <= r->length; k++)
        if (rule_mentions_tree (r, k)
            && !(r->forward && plan->rules[i].lendings[k] == LEND_MOVE
                 && uses_tree_once (
                     p, &r->statements.at[r->members.at[r->forward].graft].body,
                     k)))
          return false;
    }
  return !plan->search_reason;
}

/* Why a static schedule will not do, whatever the rules read; or null.  In
   these cases each node keeps all its attributes, and only the search can leave
   those of material unevaluated.  */
static const char *
reason_for_search (const planner *p)
{
  if (p->g->keeps_trees)
    return "the grammar calls yykeep";
  if (has_fixpoint (p->g))
    return "the grammar has a %fixpoint";
  if (p->parser_enters)
    return "an action reads an attribute inside their trees";
  return p->where->has_provisional
             ? "error recovery may take back what a mid-rule action reads"
             : NULL;
}

const forward_plan *
plan_forwards (arena *memory, const grammar *g, const io_graphs *io,
               const placement *where)
{
  if (!has_forwards (g))
    return NULL;
  planner p = { memory,
                g,
                io,
                where,
                parser_enters_first_class (g, where),
                NEW_ARRAY (memory, bool, g->attributes.count) };
  forward_plan *plan = NEW (memory, forward_plan);
  plan->is_shared = p.is_shared;
  plan->rules = NEW_ARRAY (memory, rule_forward, g->rules.count);
  plan->search_reason = reason_for_search (&p);
  for (int i = 0; i < g->rules.count; i++)
    if (g->rules.at[i].is_useful && g->rules.at[i].forward
        && plan_rule (&p, i, &plan->rules[i]) && !plan->search_reason)
      plan->search_reason
          = arena_printf (memory, "%s reads its material",
                          rule_label (memory, g, &g->rules.at[i]));
  plan->only_moves = only_moves (&p, plan);
  return plan;
}
