/* The choice is made for a whole family.  It is shared if the tree reads it in
   some rule, and no rule has a use that sharing would break.  */

#include "schedule/place/share_with_tree.h"

#include "schedule/place/leave_to_tree.h"

/* The attribute of the left-hand side that an occurrence copies, if the tree
   could hand that down; else NONE.  */
static int
inherited_origin (const grammar *g, const placement *where, const rule *r,
                  int number)
{
  const occurrence *o = &r->occurrences.at[occurrence_origin (r, number)];
  return !o->member && tree_could_hand_down (g, where, o->attribute)
             ? o->attribute
             : NONE;
}

/* Whether statement NUMBER, which reads the left-hand side's attribute through
   READ, lets it be shared.  */
static bool
allows_sharing (const grammar *g, const placement *where, int rule_number,
                int number, int read)
{
  const rule *r = &g->rules.at[rule_number];
  const statement *s = &r->statements.at[number];
  int moment = where->rules[rule_number].runs[number];
  /* A copy that stays on the stack would hide the dependency from the tree.  */
  if (r->occurrences.at[read].member)
    return false;
  if (s->kind != STATEMENT_COPY)
    return moment == MOMENT_EARLY || moment == MOMENT_LATER;
  return moment == MOMENT_LATER
         || r->occurrences.at[s->targets.at[0]].member > 0;
}

/* Whether that occurrence is copied to a child that takes it in a later visit.
 */
static bool
is_copy_for_tree (const placement *where, const rule *r,
                  const rule_placement *at, int number)
{
  const occurrence *o = &r->occurrences.at[number];
  return occurrence_origin (r, number) != number && o->member > 0
         && is_tree_occurrence (where, r, o)
         && at->closes[o->member] == MOMENT_LATER;
}

static bool
needs_record (const grammar *g, const placement *where, int rule_number,
              int number)
{
  const rule *r = &g->rules.at[rule_number];
  const occurrence *o = &r->occurrences.at[number];
  int from = inherited_origin (g, where, r, number);
  return where->rules[rule_number].closes[o->member] == MOMENT_LATER
         && (from == NONE
             || g->attributes.at[from].family
                    != g->attributes.at[o->attribute].family);
}

typedef struct
{
  bool is_read_in_tree, is_ruled_out;
} family_use;

static void
examine_rule (const grammar *g, const placement *where, int rule_number,
              bool is_unrecorded, family_use *uses)
{
  const rule *r = &g->rules.at[rule_number];
  for (int i = 0; i < r->statements.count; i++)
    VEC_EACH (read, r->statements.at[i].reads)
      {
        int a = inherited_origin (g, where, r, *read);
        if (a == NONE)
          continue;
        family_use *use = &uses[g->attributes.at[a].family];
        use->is_read_in_tree
            |= where->rules[rule_number].runs[i] == MOMENT_LATER
               || is_copy_for_tree (where, r, &where->rules[rule_number],
                                    r->statements.at[i].targets.at[0]);
        use->is_ruled_out |= !allows_sharing (g, where, rule_number, i, *read);
      }
  VEC_EACH (each, r->actions)
    VEC_EACH (read, each->reads)
      {
        int a = inherited_origin (g, where, r, *read);
        if (a != NONE)
          uses[g->attributes.at[a].family].is_ruled_out = true;
      }
  for (int i = 0; i < r->occurrences.count; i++)
    {
      const occurrence *o = &r->occurrences.at[i];
      if (o->member > 0 && tree_could_hand_down (g, where, o->attribute))
        uses[g->attributes.at[o->attribute].family].is_ruled_out
            |= occurrence_may_be_class (g, r, i)
               || (is_unrecorded && needs_record (g, where, rule_number, i));
    }
}

/* The shared attributes of the left-hand side now come in a visit, and so do
   their copies for the tree.  */
static void
move_copies (const grammar *g, placement *shared, int rule_number)
{
  const rule *r = &g->rules.at[rule_number];
  rule_placement *at = &shared->rules[rule_number];
  for (int i = 0; i < r->occurrences.count; i++)
    {
      const occurrence *o = &r->occurrences.at[i];
      const occurrence *from = &r->occurrences.at[occurrence_origin (r, i)];
      if (from->member || !is_shared_with_tree (shared, from->attribute))
        continue;
      if (o == from)
        at->known[i] = MOMENT_LATER;
      else if (is_copy_for_tree (shared, r, at, i))
        {
          at->known[i] = at->runs[o->definition] = MOMENT_LATER;
          at->needed_at[o->definition] = NONE;
        }
    }
}

const placement *
share_with_tree (arena *memory, const grammar *g, const placement *where,
                 const bool *is_unrecorded)
{
  /* A child that is visited early must not take a value from the tree later. */
  if (where->has_partial_visits)
    return NULL;
  family_use *uses = NEW_ARRAY (memory, family_use, g->families.count);
  for (int i = 0; i < g->rules.count; i++)
    if (g->rules.at[i].is_useful)
      examine_rule (g, where, i, is_unrecorded[i], uses);
  placement *shared = NULL;
  for (int a = 0; a < g->attributes.count; a++)
    {
      family_use use = uses[g->attributes.at[a].family];
      if (!tree_could_hand_down (g, where, a) || !use.is_read_in_tree
          || use.is_ruled_out)
        continue;
      shared = shared ? shared : copy_placement (memory, g, where);
      shared->in_tree[a] = true;
      shared->reasons[a] = (reason){ REASON_SHARED, NONE, .statement = NONE };
    }
  for (int i = 0; shared && i < g->rules.count; i++)
    if (g->rules.at[i].is_useful)
      move_copies (g, shared, i);
  return shared;
}
