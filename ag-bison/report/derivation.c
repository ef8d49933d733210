#include "report/derivation.h"

#include <string.h>

enum
{
  LINE_WIDTH = 76,
  MOST_TOKENS = 200,
  MOST_RULES = 40
};

static void
assign_roles (derivation *d)
{
  VEC_EACH (s, d->tree->cycle)
    d->nodes[s->node].role = NODE_ON_CYCLE;
  for (int i = d->preorder.count - 1; i > 0; i--)
    {
      int n = d->preorder.at[i];
      shown_node *parent = &d->nodes[d->tree->nodes.at[n].parent];
      if (d->nodes[n].role != NODE_APART && parent->role == NODE_APART)
        parent->role = NODE_ABOVE_CYCLE;
    }
}

derivation
derivation_new (const findings *found, const circular_tree *tree)
{
  derivation d = { tree, .nodes = NEW_ARRAY (found->memory, shown_node,
                                             tree->nodes.count) };
  int_vec pending = { 0 };
  VEC_PUSH (found->memory, pending, 0);
  while (pending.count)
    {
      int n = pending.at[--pending.count];
      VEC_PUSH (found->memory, d.preorder, n);
      if (tree->nodes.at[n].rule == NONE)
        continue;
      const rule *r = &found->g->rules.at[tree->nodes.at[n].rule];
      for (int k = r->members.count - 1; k > 0; k--)
        {
          int child = tree->nodes.at[n].first_child + k - 1;
          d.nodes[child].depth = d.nodes[n].depth + 1;
          d.nodes[child].is_grafted = d.nodes[n].is_grafted || k > r->length;
          VEC_PUSH (found->memory, pending, child);
        }
    }
  assign_roles (&d);
  return d;
}

const char *
derivation_input (const findings *found, const derivation *d)
{
  text *out = text_new (found->memory);
  text_puts (out, d->tree->is_shortest ? "shortest input:" : "input:");
  size_t line_start = 0;
  int tokens = 0;
  VEC_EACH (n, d->preorder)
    {
      const symbol *s = &found->g->symbols.at[d->tree->nodes.at[*n].symbol];
      if (s->kind != SYMBOL_TOKEN || d->nodes[*n].is_grafted
          || ++tokens > MOST_TOKENS)
        continue;
      const char *name = s->alias ? s->alias : s->name;
      if (out->length - line_start + strlen (name) >= LINE_WIDTH)
        {
          line_start = out->length + 1;
          text_puts (out, "\n ");
        }
      text_printf (out, " %s", name);
    }
  if (!tokens)
    text_puts (out, " %empty");
  if (tokens > MOST_TOKENS)
    text_printf (out, "\n  ... (%d tokens in all)", tokens);
  return out->bytes;
}

/* The nodes with a rule of the user's, and a role of at least LEAST.  */
static int_vec
select_nodes (arena *memory, const derivation *d, node_role least)
{
  int_vec selected = { 0 };
  VEC_EACH (n, d->preorder)
    if (*n && d->tree->nodes.at[*n].rule != NONE && d->nodes[*n].role >= least)
      VEC_PUSH (memory, selected, *n);
  return selected;
}

const char *
derivation_outline (const findings *found, const derivation *d)
{
  text *out = text_new (found->memory);
  int_vec shown = select_nodes (found->memory, d, NODE_APART);
  bool is_pruned = shown.count > MOST_RULES;
  if (is_pruned)
    shown = select_nodes (found->memory, d, NODE_ABOVE_CYCLE);
  text_puts (out, is_pruned ? "derivation, less the subtrees off the cycle:"
                            : "derivation:");
  for (int i = 0; i < shown.count && i < MOST_RULES; i++)
    {
      const shown_node *node = &d->nodes[shown.at[i]];
      const rule *r = &found->g->rules.at[d->tree->nodes.at[shown.at[i]].rule];
      text_printf (out, "\n%*s%s%s%s", 2 * node->depth, "",
                   rule_label (found->memory, found->g, r),
                   node->is_grafted ? "  (grafted)" : "",
                   node->role == NODE_ON_CYCLE ? "  <- on the cycle" : "");
    }
  if (shown.count > MOST_RULES)
    text_printf (out, "\n  ... (%d more rules)", shown.count - MOST_RULES);
  return out->bytes;
}
