#include "schedule/new_places.h"

#include "grammar/makers.h"
#include "schedule/place/statement_traits.h"
#include "syntax/ctoken.h"

/* Whether member K of R inherits for family F anything but what R does.  */
static bool
gives_another (const grammar *g, const rule *r, int k, int f)
{
  VEC_EACH (a, member_symbol (g, r, k)->attributes)
    if (g->attributes.at[*a].family == f && g->attributes.at[*a].is_inherited)
      {
        const occurrence *from
            = &r->occurrences
                   .at[occurrence_origin (r, member_occurrence (g, r, k, *a))];
        return from->member != 0
               || g->attributes.at[from->attribute].family != f;
      }
  return false;
}

/* Whether the node of MADE, or any if that is null, changes F for a child.  One
   that forwards may put the child below any other.  */
static bool
node_changes (const grammar *g, const rule *made, int f)
{
  VEC_EACH (r, g->rules)
    if (r->node_name && (!made || made->forward || r == made))
      for (int k = 1; k <= r->length; k++)
        if (gives_another (g, r, k, f))
          return true;
  return false;
}

/* Whether a call around TREE in S may put it below a node that changes F.  A
   helper or a macro may make any node.  */
static bool
call_changes (arena *memory, const grammar *g, const statement *s, span tree,
              int f)
{
  ctoken_vec tokens = ctoken_split (memory, s->body.where);
  for (const ctoken *t = tokens.at; t->kind != C_END; t++)
    if (t->kind == C_WORD && t[1].mark == '(' && t->where.start < tree.start
        && tree.start < ctoken_skip_group (t + 1)[-1].where.end
        && node_changes (g, find_made_rule (memory, g, t->where), f))
      return true;
  return false;
}

/* Whether R may put its child K below a node that changes F.  */
static bool
tree_changes (arena *memory, const grammar *g, const rule *r, int k, int f)
{
  VEC_EACH (s, r->statements)
    VEC_EACH (p, s->body.pieces)
      if (p->kind == PIECE_TREE && p->index == k
          && (s->kind == STATEMENT_GRAFT
                  ? call_changes (memory, g, s, p->where, f)
                  : node_changes (g, NULL, f)))
        return true;
  return false;
}

static bool
may_inherit_another (arena *memory, const grammar *g, const rule *r, int k,
                     int f)
{
  return (rule_mentions_tree (r, k) && gives_another (g, r, k, f))
         || tree_changes (memory, g, r, k, f);
}

bool
is_lost_in_tree (arena *memory, const grammar *g, const rule *r, int target)
{
  const occurrence *o = &r->occurrences.at[target];
  int f = g->attributes.at[o->attribute].family;
  return rule_mentions_tree (r, o->member) && gives_another (g, r, o->member, f)
         && !tree_changes (memory, g, r, o->member, f);
}

int
find_changed_context (arena *memory, const grammar *g, const io_graphs *io,
                      const rule *r, int read)
{
  const occurrence *o = &r->occurrences.at[read];
  VEC_EACH (a, io->needs[o->attribute])
    if (!attribute_family (g, *a)->is_walk
        && may_inherit_another (memory, g, r, o->member,
                                g->attributes.at[*a].family))
      return *a;
  return NONE;
}
