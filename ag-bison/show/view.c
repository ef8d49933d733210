#include "show/view.h"

#include "show/words.h"

enum
{
  LARGEST_SHOWN_TWICE = 100 /* As in runtime/observer/trees.c.  */
};

typedef struct
{
  view *v;
  line_range lines;
  VEC (row) pending; /* The next is last.  */
} viewer;

static bool
is_drawn (const run *all, int node)
{
  return node != NONE
         && all->g->symbols.at[all->nodes.at[node].symbol].kind
                != SYMBOL_MIDRULE;
}

/* Material that a forward has taken is shown only there if it is large, or is
   itself part of a made tree.  That covers all that a record may have in one
   place only, whether this evaluator has moved it or copied it.  */
static bool
is_elsewhere (const viewer *w, const row *own, int member_index)
{
  const run *all = w->v->all;
  const rule *r = node_rule (all, own->node);
  int child = node_child (all, own->node, member_index);
  if (child == NONE)
    return r && is_material (r, member_index);
  const run_node *below = &all->nodes.at[child];
  const run_node *origin = &all->nodes.at[below->origin];
  return below->parent != own->node || below->member != member_index
         || (r && is_material (r, member_index) && origin->is_reused
             && (own->is_grafted || origin->size > LARGEST_SHOWN_TWICE));
}

/* The row for a child of the node in OWN, which is the row ABOVE.  */
static row
child_row (const viewer *w, const row *own, int above, int member_index)
{
  const rule *r = node_rule (w->v->all, own->node);
  return (row){ node_child (w->v->all, own->node, member_index), own->depth + 1,
                above,
                .is_grafted
                = own->is_grafted || (r && member_index > r->length) };
}

static bool
is_chosen (const viewer *w, int node)
{
  line_range own = w->v->all->nodes.at[node].lines;
  return !w->lines.first
         || (own.first <= w->lines.last && w->lines.first <= own.last);
}

/* The member of the one chosen child of LEVEL, if that has the same symbol and
   LEVEL has text on other lines too; else NONE.  */
static int
next_level (const viewer *w, const row *level)
{
  const run *all = w->v->all;
  const run_node *own = &all->nodes.at[level->node];
  int found = NONE;
  if (!w->lines.first
      || (w->lines.first <= own->lines.first
          && own->lines.last <= w->lines.last))
    return NONE;
  for (int k = 1; k <= own->child_count; k++)
    {
      int child = node_child (all, level->node, k);
      if (!is_drawn (all, child) || is_elsewhere (w, level, k)
          || !is_chosen (w, child))
        continue;
      if (found != NONE || all->nodes.at[child].symbol != own->symbol)
        return NONE;
      found = k;
    }
  return found;
}

/* Subtrees that are left out, one after another, share a row.  */
static void
add_pending (viewer *w, row added, bool is_left_out, bool *follows_gap)
{
  if (!is_left_out && !is_drawn (w->v->all, added.node))
    return;
  if (is_left_out || !is_chosen (w, added.node))
    added.node = NONE;
  if (added.node != NONE || !*follows_gap)
    VEC_PUSH (w->v->all->memory, w->pending, added);
  *follows_gap = added.node == NONE;
}

static int
add_row (view *v, row added)
{
  VEC_PUSH (v->all->memory, v->rows, added);
  if (added.node != NONE)
    v->row_of[added.node] = v->rows.count - 1;
  return v->rows.count - 1;
}

/* A list may have a level for each line, all of which lie above the first.  */
static void
skip_levels (viewer *w, row *next)
{
  int levels = 0;
  row last = *next;
  for (int k; (k = next_level (w, &last)) != NONE; levels++)
    last = child_row (w, &last, NONE, k);
  if (levels < 2)
    return;
  int gap = add_row (w->v,
                     (row){ NONE, next->depth, next->above, .levels = levels });
  *next
      = (row){ last.node, next->depth + 1, gap, .is_grafted = last.is_grafted };
}

static void
add_section (viewer *w, const char *title, const char *failure, int_vec roots)
{
  view *v = w->v;
  const run *all = v->all;
  section added = { title, failure, v->rows.count, 0 };
  bool follows_gap = false, is_wanted = !w->lines.first;
  for (int i = roots.count; i-- > 0;)
    {
      const rule *r = node_rule (all, roots.at[i]);
      is_wanted |= is_chosen (w, roots.at[i]);
      add_pending (
          w, (row){ roots.at[i], r && r->is_accept ? -1 : 0, .above = NONE },
          false, &follows_gap);
    }
  if (!is_wanted)
    w->pending.count = 0;
  while (w->pending.count)
    {
      row next = w->pending.at[--w->pending.count];
      if (next.node == NONE)
        next.depth = next.depth < 0 ? 0 : next.depth;
      else
        skip_levels (w, &next);
      int own = add_row (v, next);
      follows_gap = false;
      for (int k = next.node == NONE ? 0 : all->nodes.at[next.node].child_count;
           k; k--)
        add_pending (w, child_row (w, &next, own, k),
                     is_elsewhere (w, &next, k), &follows_gap);
    }
  added.end_row = v->rows.count;
  if (is_wanted || *failure)
    VEC_PUSH (all->memory, v->sections, added);
}

static void
add_links (view *v, const remote_read *read, interner *seen)
{
  const run *all = v->all;
  const execution *e = &all->executions.at[read->execution];
  if (e->node == NONE || v->row_of[e->node] == NONE
      || v->row_of[read->node] == NONE)
    return;
  const outline_item *items
      = v->outlines[all->nodes.at[read->node].rule].items.at;
  remote_link added = { v->row_of[e->node], 0, v->row_of[read->node], 0 };
  while (items[added.item].occurrence != read->occurrence)
    added.item++;
  VEC_EACH (each, v->outlines[e->rule].equations)
    {
      int count = interner_count (seen);
      if (int_vec_find (&each->statements, e->statement) >= 0
          && interner_add (seen, &added, sizeof added) == count)
        VEC_PUSH (all->memory, v->links, added);
      added.equation++;
    }
}

view *
view_new (run *all, line_range lines)
{
  arena *memory = all->memory;
  const grammar *g = all->g;
  view *v = NEW (memory, view);
  *v = (view){ all, valuation_new (all), outline_rules (memory, g),
               NEW_ARRAY (memory, const char *, g->rules.count),
               .row_of = arena_ints (memory, all->nodes.count, NONE) };
  for (int i = 0; i < g->rules.count; i++)
    v->labels[i] = rule_label (memory, g, &g->rules.at[i]);
  VEC_RESERVE (memory, v->rows, all->nodes.count);
  viewer w = { v, .lines = lines };
  for (int i = 0; i < all->parses.count; i++)
    add_section (&w, arena_printf (memory, "Parse %d", i + 1),
                 parse_failure (v->known, &all->parses.at[i]),
                 all->parses.at[i].roots);
  VEC_EACH (kept, all->kept)
    if (kept->edits)
      add_section (
          &w,
          arena_printf (memory, "A tree kept by parse %d, after %d edit%s",
                        all->nodes.at[kept->root].parse + 1, kept->edits,
                        kept->edits == 1 ? "" : "s"),
          edit_failure (v->known, kept), (int_vec){ &kept->root, 1, 1 });
  interner *seen = interner_new (memory);
  VEC_EACH (read, all->reads)
    add_links (v, read, seen);
  return v;
}

const char *
node_label (const view *v, int node)
{
  const run_node *own = &v->all->nodes.at[node];
  return own->rule == NONE
             ? shown_symbol_name (v->all, shown_symbol (v->all, own))
             : v->labels[own->rule];
}

int
member_row (const view *v, int node, int member_index)
{
  int found = member_index ? node_child (v->all, node, member_index) : node;
  return found == NONE ? NONE : v->row_of[found];
}
