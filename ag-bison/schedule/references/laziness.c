/* A graph has a node for each attribute and each statement.  What late reads
   need spreads along its edges, and what depends on them spreads against.  An
   attribute is lazy in all rules or in none, so this goes in rounds.  */

#include "schedule/references/laziness.h"

#include <string.h>

#include "analysis/digraph.h"
#include "schedule/stack_or_tree.h"

typedef struct
{
  arena *scratch;
  const grammar *g;
  laziness *l;
  const bool *is_first_class; /* By symbol.  */
  int *first_statement;       /* By rule: its first node.  */
  bool awaits_effects; /* Then no evaluator makes what they read lazy.  */
  digraph needs, readers;
  /* By node.  */
  int *needed_for;
  bool *depends, *is_wanted_early;
} survey;

bool
occurrence_is_lazy (const laziness *l, const rule *r, int occurrence_number)
{
  const occurrence *o = &r->occurrences.at[occurrence_number];
  if (o->attribute != NONE)
    return l->causes[o->attribute];
  return o->definition != NONE
         && l->runs_lazily[r - l->g->rules.at][o->definition];
}

bool
has_parameters (const grammar *g, const rule *r, int occurrence_number)
{
  int a = r->occurrences.at[occurrence_number].attribute;
  return a != NONE && attribute_family (g, a)->formals.count;
}

bool
code_reads_late (const code *c)
{
  VEC_EACH (p, c->pieces)
    if (p->role == ROLE_CALL || p->role == ROLE_REMOTE)
      return true;
  return c->helpers == HELPERS_READ;
}

helper_use
statement_helpers (const grammar *g, const rule *r, const statement *s)
{
  int a = r->occurrences.at[s->targets.at[0]].attribute;
  const family *f = s->kind == STATEMENT_COLLECT
                        ? &g->families.at[s->collection]
                    : s->is_default && s->kind != STATEMENT_COPY && a != NONE
                        ? attribute_family (g, a)
                        : NULL;
  if (!f)
    return s->body.helpers;
  return s->reads.count ? f->combine.helpers : f->unit.helpers;
}

static int
node_of_statement (const survey *s, const rule *r, int statement_number)
{
  return s->first_statement[r - s->g->rules.at] + statement_number;
}

static int
occurrence_node (const survey *s, const rule *r, int occurrence_number)
{
  const occurrence *o = &r->occurrences.at[occurrence_number];
  return o->definition == NONE ? o->attribute
                               : node_of_statement (s, r, o->definition);
}

static void
add_edge (survey *s, int node, int needed)
{
  digraph_add (s->scratch, s->needs, node, needed);
  digraph_add (s->scratch, s->readers, needed, node);
}

/* No walk is ever lazy: a lazy statement gives up its place in one.  */
static void
add_read (survey *s, const rule *r, int node, int read)
{
  const occurrence *o = &r->occurrences.at[read];
  if (occurrence_is_walk (s->g, o))
    digraph_add (s->scratch, s->readers, occurrence_node (s, r, read), node);
  else if (!has_parameters (s->g, r, read))
    add_edge (s, node, occurrence_node (s, r, read));
  if (o->member > r->length && o->definition == NONE
      && !occurrence_is_walk (s->g, o))
    add_edge (s, node,
              node_of_statement (s, r, r->members.at[o->member].graft));
}

int
place_among_effects (const grammar *g, const rule *r, const statement *s)
{
  if (s->kind == STATEMENT_EQUATION && !s->is_added && !s->is_default)
    VEC_EACH (read, s->reads)
      if (occurrence_is_walk (g, &r->occurrences.at[*read]))
        return *read;
  return NONE;
}

static bool
equation_waits_for_effects (const grammar *g)
{
  VEC_EACH (r, g->rules)
    VEC_EACH (s, r->statements)
      if (place_among_effects (g, r, s) != NONE)
        return true;
  VEC_EACH (w, g->waits)
    {
      const rule *r = &g->rules.at[w->rule];
      if (!w->is_dropped && !w->is_action && w->occurrence != NONE
          && occurrence_is_walk (g, &r->occurrences.at[w->occurrence])
          && r->statements.at[w->later].kind != STATEMENT_EFFECT)
        return true;
    }
  return false;
}

static void
add_rule (survey *s, const rule *r)
{
  for (int i = 0; i < r->statements.count; i++)
    {
      const statement *run = &r->statements.at[i];
      s->is_wanted_early[node_of_statement (s, r, i)]
          |= s->awaits_effects && run->kind == STATEMENT_EFFECT;
      VEC_EACH (read, run->reads)
        add_read (s, r, node_of_statement (s, r, i), *read);
      VEC_EACH (target, run->targets)
        if (r->occurrences.at[*target].attribute != NONE)
          add_edge (s, r->occurrences.at[*target].attribute,
                    node_of_statement (s, r, i));
    }
  VEC_EACH (a, r->actions)
    VEC_EACH (read, a->reads)
      s->is_wanted_early[occurrence_node (s, r, *read)] = true;
}

static void
build_graph (survey *s)
{
  const grammar *g = s->g;
  int count = g->attributes.count;
  s->first_statement = NEW_ARRAY (s->scratch, int, g->rules.count);
  for (int i = 0; i < g->rules.count; i++)
    {
      s->first_statement[i] = count;
      count += g->rules.at[i].statements.count;
    }
  s->needs = digraph_new (s->scratch, count);
  s->readers = digraph_new (s->scratch, count);
  s->needed_for = arena_ints (s->scratch, count, NONE);
  s->depends = NEW_ARRAY (s->scratch, bool, count);
  s->is_wanted_early = NEW_ARRAY (s->scratch, bool, count);
  VEC_EACH (r, g->rules)
    if (r->is_useful)
      add_rule (s, r);
  for (int a = 0; a < g->attributes.count; a++)
    s->is_wanted_early[a] |= attribute_family (g, a)->exposure != 0;
  digraph_spread (s->scratch, s->needs, s->is_wanted_early);
}

/* Where it all starts.  */

static bool
has_roles (const code *c)
{
  VEC_EACH (p, c->pieces)
    if (p->role)
      return true;
  return c->helpers == HELPERS_READ;
}

static void
mark_referable (const survey *s, const rule *r, const code *c)
{
  VEC_EACH (p, c->pieces)
    if (p->role == ROLE_REFERENT)
      s->l->is_referable[r->members.at[p->index].symbol] = true;
}

static bool
is_read_remotely (const grammar *g, const family *f)
{
  VEC_EACH (other, g->families)
    if ((other->is_remote || other->is_read_remotely) && !f->is_walk
        && !strcmp (other->name, f->name))
      return true;
  return false;
}

static void
find_late_reads (survey *s)
{
  const grammar *g = s->g;
  VEC_EACH (r, g->rules)
    {
      for (int i = 0; r->is_useful && i < r->statements.count; i++)
        {
          const statement *run = &r->statements.at[i];
          mark_referable (s, r, &run->body);
          s->depends[node_of_statement (s, r, i)]
              = code_reads_late (&run->body)
                || statement_helpers (g, r, run) == HELPERS_READ;
        }
      for (int i = 0; r->is_useful && i < r->actions.count; i++)
        mark_referable (s, r, &r->actions.at[i].body);
    }
  bool *is_read = NEW_ARRAY (s->scratch, bool, g->families.count);
  for (int f = 0; f < g->families.count; f++)
    is_read[f] = is_read_remotely (g, &g->families.at[f]);
  for (int a = 0; a < g->attributes.count; a++)
    {
      const attribute *each = &g->attributes.at[a];
      const family *f = &g->families.at[each->family];
      s->l->is_remote[a] = is_read[each->family]
                           && s->l->is_referable[each->symbol]
                           && !(family_is_chain (f) && each->is_inherited);
      if (s->l->is_remote[a] || f->formals.count)
        s->needed_for[a] = a;
      s->depends[a] = f->formals.count;
    }
}

static void
note_followers (arena *memory, const survey *s)
{
  digraph_spread (s->scratch, s->readers, s->depends);
  VEC_EACH (r, s->g->rules)
    {
      bool *follows = NEW_ARRAY (memory, bool, r->occurrences.count);
      for (int o = 0; r->is_useful && o < r->occurrences.count; o++)
        follows[o] = s->depends[occurrence_node (s, r, o)];
      s->l->follows_late_read[r - s->g->rules.at] = follows;
    }
}

/* The rounds.  */

static void
spread_needs (survey *s)
{
  int_vec pending = { 0 };
  for (int node = 0; node < s->needs.size; node++)
    if (s->needed_for[node] != NONE)
      VEC_PUSH (s->scratch, pending, node);
  for (int i = 0; i < pending.count; i++)
    {
      int node = pending.at[i];
      VEC_EACH (needed, s->needs.needs[node])
        if (s->needed_for[*needed] == NONE)
          {
            s->needed_for[*needed] = s->needed_for[node];
            VEC_PUSH (s->scratch, pending, *needed);
          }
    }
}

static bool
is_needed (const survey *s, int node)
{
  return s->needed_for[node] != NONE;
}

/* Whether the nodes of a rule have anything to do with late reads.  */
static bool
is_involved (const survey *s, const rule *r)
{
  bool found = s->l->is_referable[r->members.at[0].symbol];
  for (int i = 0; i < r->statements.count; i++)
    {
      const statement *run = &r->statements.at[i];
      found |= is_needed (s, node_of_statement (s, r, i))
               || has_roles (&run->body)
               || statement_helpers (s->g, r, run) == HELPERS_READ;
    }
  VEC_EACH (a, r->actions)
    found |= has_roles (&a->body);
  VEC_EACH (a, member_symbol (s->g, r, 0)->attributes)
    found |= is_needed (s, *a);
  return found;
}

/* First-class symbols that may share a tree are shadowed together.  */
static void
find_shadowed (survey *s)
{
  const grammar *g = s->g;
  digraph links = digraph_new (s->scratch, g->symbols.count);
  VEC_EACH (r, g->rules)
    {
      int above = r->members.at[0].symbol;
      if (!r->is_useful || !s->is_first_class[above])
        continue;
      s->l->is_shadowed[above] |= is_involved (s, r);
      VEC_EACH (m, r->members)
        if (s->is_first_class[m->symbol])
          {
            digraph_add (s->scratch, links, above, m->symbol);
            digraph_add (s->scratch, links, m->symbol, above);
          }
    }
  digraph_spread (s->scratch, links, s->l->is_shadowed);
}

/* Return whether that changes anything.  NEEDED_FOR may be NONE.  */
static bool
make_lazy (survey *s, int node, int needed_for)
{
  bool changes = !s->depends[node] || !is_needed (s, node);
  s->depends[node] = true;
  if (!is_needed (s, node))
    s->needed_for[node] = needed_for == NONE ? node : needed_for;
  return changes;
}

static bool
is_lazy (const survey *s, int node)
{
  return s->depends[node] && is_needed (s, node);
}

static bool
is_forced (const survey *s, int node)
{
  return s->g->settings.evaluator == EVALUATOR_DEMAND && is_needed (s, node)
         && !s->is_wanted_early[node];
}

static bool
examine_statement (survey *s, const rule *r, int number)
{
  const statement *run = &r->statements.at[number];
  const bool *is_shadowed = s->l->is_shadowed;
  int node = node_of_statement (s, r, number);
  bool must_be = is_forced (s, node), changed = false;
  must_be |= is_needed (s, node) && is_shadowed[r->members.at[0].symbol];
  VEC_EACH (m, r->members)
    must_be |= m->graft == number && is_shadowed[m->symbol];
  VEC_EACH (p, run->body.pieces)
    if (p->role == ROLE_REFERENT && is_shadowed[r->members.at[p->index].symbol]
        && !s->depends[node])
      s->depends[node] = changed = true;
  VEC_EACH (target, run->targets)
    {
      int a = r->occurrences.at[*target].attribute;
      must_be |= a != NONE && is_lazy (s, a);
    }
  if (!must_be && !is_lazy (s, node))
    return changed;
  changed |= make_lazy (s, node, NONE);
  VEC_EACH (target, run->targets)
    if (r->occurrences.at[*target].attribute != NONE)
      changed |= make_lazy (s, r->occurrences.at[*target].attribute,
                            s->needed_for[node]);
  return changed;
}

static bool
run_round (survey *s)
{
  const grammar *g = s->g;
  bool changed = false;
  spread_needs (s);
  if (g->uses_trees)
    find_shadowed (s);
  digraph_spread (s->scratch, s->readers, s->depends);
  for (int a = 0; a < g->attributes.count; a++)
    if (is_needed (s, a) && s->l->is_shadowed[g->attributes.at[a].symbol])
      changed |= make_lazy (s, a, a);
  VEC_EACH (r, g->rules)
    for (int i = 0; r->is_useful && i < r->statements.count; i++)
      changed |= examine_statement (s, r, i);
  return changed;
}

static lazy_cause
cause_of (const survey *s, int a)
{
  const grammar *g = s->g;
  if (!is_lazy (s, a))
    return LAZY_NOT;
  if (attribute_family (g, a)->formals.count)
    return LAZY_PARAMETERS;
  if (s->l->is_shadowed[g->attributes.at[a].symbol])
    return LAZY_TREES;
  return is_forced (s, a) ? LAZY_FORCED : LAZY_BETWEEN;
}

static void
conclude_rule (arena *memory, const survey *s, const rule *r)
{
  bool *needed = NEW_ARRAY (memory, bool, r->statements.count);
  bool *runs = NEW_ARRAY (memory, bool, r->statements.count);
  bool *can_be_awaited = NEW_ARRAY (memory, bool, r->occurrences.count);
  for (int i = 0; r->is_useful && i < r->statements.count; i++)
    {
      needed[i] = is_needed (s, node_of_statement (s, r, i));
      runs[i] = is_lazy (s, node_of_statement (s, r, i));
    }
  for (int o = 0; r->is_useful && o < r->occurrences.count; o++)
    can_be_awaited[o] = occurrence_is_walk (s->g, &r->occurrences.at[o])
                        && !s->l->is_shadowed[r->members.at[0].symbol]
                        && !s->depends[occurrence_node (s, r, o)];
  s->l->is_needed[r - s->g->rules.at] = needed;
  s->l->runs_lazily[r - s->g->rules.at] = runs;
  s->l->can_be_awaited[r - s->g->rules.at] = can_be_awaited;
}

const laziness *
find_laziness (arena *memory, const grammar *g)
{
  int count = g->attributes.count;
  laziness *l = NEW (memory, laziness);
  *l = (laziness){ g,
                   NEW_ARRAY (memory, lazy_cause, count),
                   NEW_ARRAY (memory, bool, count),
                   arena_ints (memory, count, NONE),
                   NEW_ARRAY (memory, bool, g->symbols.count),
                   NEW_ARRAY (memory, bool, g->symbols.count),
                   NEW_ARRAY (memory, bool *, g->rules.count),
                   NEW_ARRAY (memory, bool *, g->rules.count),
                   NEW_ARRAY (memory, bool *, g->rules.count),
                   NEW_ARRAY (memory, bool *, g->rules.count) };
  survey s = { .scratch = arena_new (), .g = g, .l = l };
  s.is_first_class = find_first_class_symbols (s.scratch, g);
  s.awaits_effects = equation_waits_for_effects (g);
  build_graph (&s);
  find_late_reads (&s);
  note_followers (memory, &s);
  while (run_round (&s))
    continue;
  for (int a = 0; a < count; a++)
    {
      l->causes[a] = cause_of (&s, a);
      /* Past the attributes, it is the statement of a graft.  */
      l->needed_for[a] = s.needed_for[a] < count ? s.needed_for[a] : NONE;
    }
  VEC_EACH (r, g->rules)
    conclude_rule (memory, &s, r);
  arena_free (s.scratch);
  return l;
}

const char *
laziness_text (arena *memory, const laziness *l, int a)
{
  int root = l->needed_for[a];
  if (l->causes[a] == LAZY_PARAMETERS)
    return attribute_family (l->g, a)->is_memo
               ? "has parameters, and its results are remembered"
               : "has parameters";
  const char *need = root == NONE ? "is needed by a graft"
                     : root == a
                         ? "is read through references"
                         : arena_printf (memory, "is needed by %s",
                                         attribute_label (memory, l->g, root));
  return arena_printf (memory, "%s, and %s", need,
                       l->causes[a] == LAZY_TREES
                           ? "belongs to a tree that is used as a value"
                       : l->causes[a] == LAZY_FORCED
                           ? "is left to the demand evaluator"
                           : "depends on a read through a reference or "
                             "with arguments");
}
