#include "schedule/material_checks.h"

#include "schedule/new_places.h"
#include "schedule/place/statement_traits.h"

typedef struct
{
  arena *memory;
  diagnostics *log;
  const grammar *g;
  const io_graphs *io;
  const placement *where;
} checker;

/* An attribute of the child that needs TARGET, and that the rule does not read,
   so that it is there for the tree; or NONE.  */
static int
find_reader_in_tree (const checker *c, const rule *r, int target,
                     const int *needed_by)
{
  const occurrence *o = &r->occurrences.at[target];
  VEC_EACH (a, member_symbol (c->g, r, o->member)->attributes)
    if (!c->g->attributes.at[*a].is_inherited
        && c->g->attributes.at[*a].family
               != c->g->attributes.at[o->attribute].family
        && needed_by[member_occurrence (c->g, r, o->member, *a)] == NONE
        && int_vec_find (&c->io->needs[*a], o->attribute) >= 0)
      return *a;
  return NONE;
}

static void
check_reach (const checker *c, const rule *r, const statement *s, int target,
             const int *needed_by)
{
  int reader = find_reader_in_tree (c, r, target, needed_by);
  if (reader == NONE || !is_lost_in_tree (c->memory, c->g, r, target))
    return;
  say_warning (c->log, WARNING_OTHER, s->where,
               "this equation for %s does not reach the child in the forward's "
               "tree",
               occurrence_label (c->memory, c->g, r, target));
  say_note (c->log, r->members.at[r->forward].where,
            "there %s gets the value that this rule inherits; put the child "
            "below a node whose rule has the equation",
            attribute_label (c->memory, c->g, reader));
}

/* The occurrences of R from which it computes TARGET, and that itself.  */
static int_vec
find_operands (const checker *c, const rule *r, int target)
{
  int_vec found = { 0 };
  VEC_PUSH (c->memory, found, target);
  for (int i = 0; i < found.count; i++)
    {
      const occurrence *o = &r->occurrences.at[found.at[i]];
      if (o->definition != NONE && !occurrence_is_walk (c->g, o))
        VEC_EACH (read, r->statements.at[o->definition].reads)
          int_vec_add (c->memory, &found, *read);
    }
  return found;
}

/* Whether occurrence NUMBER of R, which a child gives, needs family F.  */
static bool
needs_family (const checker *c, const rule *r, int number, int f)
{
  const occurrence *o = &r->occurrences.at[number];
  if (o->member > 0 && o->attribute != NONE
      && c->g->attributes.at[o->attribute].family != f)
    VEC_EACH (a, c->io->needs[o->attribute])
      if (c->g->attributes.at[*a].family == f)
        return true;
  return false;
}

/* An attribute of the left-hand side that R computes from the material, or else
   from the tree, and for which that needs chain F; or NONE.  */
static int
find_chain_user (const checker *c, const rule *r, int f, bool is_in_tree)
{
  VEC_EACH (a, member_symbol (c->g, r, 0)->attributes)
    {
      if (c->g->attributes.at[*a].is_inherited)
        continue;
      int own = member_occurrence (c->g, r, 0, *a);
      int_vec operands = find_operands (c, r, own);
      if (attribute_family (c->g, *a)->is_walk)
        VEC_PUSH (c->memory, operands,
                  member_occurrence (c->g, r, r->forward, *a));
      VEC_EACH (o, operands)
        if ((is_in_tree ? r->occurrences.at[*o].member == r->forward
                        : is_of_material (r, *o))
            && needs_family (c, r, *o, f))
          return *a;
    }
  return NONE;
}

/* The equation S hands chain F to material.  The chain then runs through both
   places, but leaves the rule, as attribute OUT, from only one.  */
static void
check_split_chain (const checker *c, const rule *r, const statement *s, int out)
{
  int f = c->g->attributes.at[out].family;
  const char *name = c->g->families.at[f].name;
  int own = member_occurrence (c->g, r, 0, out);
  const statement *last = &r->statements.at[r->occurrences.at[own].definition];
  span forward = r->members.at[r->forward].where;
  if (last->is_default)
    {
      int user = find_chain_user (c, r, f, false);
      if (user == NONE)
        return;
      say_warning (c->log, WARNING_OTHER, s->where,
                   "what this adds to '%s' is lost, though $$.%s builds on it",
                   name, attribute_family (c->g, user)->name);
      say_note (c->log, forward,
                "the chain goes on from this tree; to go on from the child, "
                "write an equation for $$.%s",
                name);
      return;
    }
  int_vec operands = find_operands (c, r, own);
  if (!names_material (r, &operands)
      || int_vec_find (&operands, member_occurrence (c->g, r, r->forward, out))
             >= 0
      || find_chain_user (c, r, f, true) == NONE)
    return;
  say_warning (c->log, WARNING_OTHER, last->where,
               "this drops the '%s' that comes out of the forward's tree",
               name);
  say_note (c->log, forward,
            "the rule takes values or effects from this tree that use '%s'; in "
            "an %%override after this, $$.%s reads the tree's value",
            name, name);
}

/* One warning is enough for a chain.  */
static void
check_split_chains (const checker *c, const rule *r)
{
  VEC_EACH (out, member_symbol (c->g, r, 0)->attributes)
    {
      const family *f = attribute_family (c->g, *out);
      if (!family_is_chain (f) || f->is_walk
          || c->g->attributes.at[*out].is_inherited)
        continue;
      VEC_EACH (o, r->occurrences)
        if (is_material (r, o->member) && o->definition != NONE
            && attribute_family (c->g, o->attribute) == f
            && !r->statements.at[o->definition].is_default)
          {
            check_split_chain (c, r, &r->statements.at[o->definition], *out);
            break;
          }
    }
}

static void
check_equations (const checker *c, const rule *r, const rule_forward *own)
{
  const int *needed_by = own->needed_by;
  for (int i = 0; i < r->statements.count; i++)
    {
      const statement *s = &r->statements.at[i];
      int target = s->targets.at[0];
      const occurrence *o = &r->occurrences.at[target];
      if (!only_feeds_material (r, s))
        continue;
      const char *label = occurrence_label (c->memory, c->g, r, target);
      bool is_needed
          = needed_by[target] != NONE || !c->where->in_tree[o->attribute];
      if (s->is_missing && is_needed)
        {
          say_error (c->log, r->members.at[o->member].where,
                     "missing equation for %s in %s", label,
                     rule_label (c->memory, c->g, r));
          if (needed_by[target] == NONE)
            say_note (c->log, r->members.at[r->forward].where,
                      "an action needs it while the symbol is parsed, before "
                      "the rule forwards");
          else
            say_note (c->log, place_of_read (r, needed_by[target]),
                      "%s needs it, as it is read here and not in the forward",
                      occurrence_label (c->memory, c->g, r, needed_by[target]));
        }
      else if (!s->is_default && !s->is_added && !is_needed && own->is_lazy[i]
               && s->targets.count == 1 && !c->g->keeps_trees)
        {
          say_warning (c->log, WARNING_OTHER, s->where,
                       "this equation for %s is never used", label);
          say_note (c->log, r->members.at[r->forward].where,
                    "a child inherits from its place in this tree; the "
                    "equation serves only what this rule reads of it");
        }
      else if (!s->is_default && needed_by[target] != NONE)
        check_reach (c, r, s, target, needed_by);
    }
}

/* Where a rule frees the value of family F that a child gives it; or nowhere.
 */
static span
find_free (const grammar *g, int f)
{
  VEC_EACH (r, g->rules)
    VEC_EACH (o, r->occurrences)
      if (r->is_useful && o->freed_at.file && o->member > 0
          && g->attributes.at[o->attribute].family == f)
        return o->freed_at;
  return (span){ 0 };
}

/* Whether R hands the value itself on, so that another rule may free it.  */
static bool
hands_on (const rule *r, int read)
{
  for (int i = 0; i < r->occurrences.count; i++)
    if (i != read && r->occurrences.at[i].attribute != NONE
        && occurrence_origin (r, i) == read)
      return true;
  return false;
}

/* Where a value is freed that is computed on the way to READ of R, and that
   nothing frees in the child's own place; or nowhere.  No effect runs there,
   and no parent but R sees the child.  */
static span
find_indirect_free (const checker *c, const rule *r, const rule_forward *own,
                    int read, int *leaked)
{
  const grammar *g = c->g;
  const occurrence *first = &r->occurrences.at[read];
  int_vec needed = { 0 };
  VEC_PUSH (c->memory, needed, first->attribute);
  for (int i = 0; i < needed.count; i++)
    VEC_EACH (number,
              g->symbols.at[g->attributes.at[needed.at[i]].symbol].rules)
      {
        const rule *below = &g->rules.at[*number];
        int_vec operands = find_operands (
            c, below, member_occurrence (g, below, 0, needed.at[i]));
        VEC_EACH (operand, operands)
          {
            const occurrence *o = &below->occurrences.at[*operand];
            if (o->attribute == NONE || occurrence_is_walk (g, o)
                || g->attributes.at[o->attribute].is_inherited)
              continue;
            *leaked = o->attribute;
            if (o->member && o->freed_at.file && !o->is_freed_by_equation)
              return o->freed_at;
            /* A value that R reads itself has its own check.  */
            bool is_unread
                = !i && !o->member
                  && int_vec_find (
                         &own->read,
                         member_occurrence (g, r, first->member, o->attribute))
                         < 0;
            span freed_at
                = is_unread
                      ? find_free (g, g->attributes.at[o->attribute].family)
                      : (span){ 0 };
            if (freed_at.file)
              return freed_at;
            int_vec_add (c->memory, &needed, o->attribute);
          }
      }
  return (span){ 0 };
}

/* A child that is evaluated in both places makes its values twice, but only
   those in the tree get to a parent that frees them.  */
static void
check_leak (const checker *c, const rule *r, const rule_forward *own, int read)
{
  const occurrence *o = &r->occurrences.at[read];
  const attribute *a = &c->g->attributes.at[o->attribute];
  if (a->is_inherited || !rule_mentions_tree (r, o->member)
      || (own->lendings[o->member] != LEND_COPY
          && find_changed_context (c->memory, c->g, c->io, r, read) == NONE))
    return;
  span freed_at = o->freed_at.file || hands_on (r, read)
                      ? (span){ 0 }
                      : find_free (c->g, a->family);
  const char *label = occurrence_label (c->memory, c->g, r, read);
  if (!freed_at.file)
    {
      int leaked = NONE;
      freed_at = find_indirect_free (c, r, own, read, &leaked);
      if (!freed_at.file)
        return;
      label = attribute_label (c->memory, c->g, leaked);
    }
  say_warning (c->log, WARNING_OTHER, place_of_read (r, read),
               "%s is computed for this read and again in the forward's tree, "
               "but freed only there",
               label);
  say_note (c->log, freed_at,
            "allocate it with yyalloc_attr or yystrdup_attr, and do not free "
            "it here");
}

void
check_material (arena *memory, diagnostics *log, const grammar *g,
                const io_graphs *io, const placement *where,
                const forward_plan *forwards)
{
  checker c = { memory, log, g, io, where };
  VEC_EACH (r, g->rules)
    if (r->is_useful && r->forward)
      {
        const rule_forward *own = &forwards->rules[r - g->rules.at];
        check_equations (&c, r, own);
        check_split_chains (&c, r);
        VEC_EACH (read, own->read)
          check_leak (&c, r, own, *read);
      }
}
