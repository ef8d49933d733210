/* --show with --ag-graph: the trees and their dependencies, for Graphviz.  A
   node is a row of cells, with what it inherits on the left of its symbol.  */

#include <stddef.h>
#include <string.h>

#include "report/escape.h"
#include "show/view.h"
#include "show/words.h"

#define RED "\"#d1242f\""

enum
{
  LONGEST_VALUE = 40
};

static void
put_shortened (text *out, text *value)
{
  if (value->length > LONGEST_VALUE)
    {
      size_t length = LONGEST_VALUE;
      while ((value->bytes[length] & 0xc0) == 0x80)
        length--;
      text_truncate (value, length);
      text_puts (value, "...");
    }
  /* Graphviz reads its own escapes, such as \N, even here.  */
  for (const char *at = value->bytes; *at;)
    {
      size_t length = strcspn (at, "\\");
      bool is_last = !at[length];
      value->bytes[at - value->bytes + (ptrdiff_t)length] = '\0';
      put_html (out, at);
      text_puts (out, is_last ? "" : "\\\\");
      at += length + !is_last;
    }
  text_truncate (value, 0);
}

static bool
item_is_on_cycle (const view *v, int node, int item_index)
{
  int rule_number = v->all->nodes.at[node].rule;
  int own = item_index == NONE
                ? NONE
                : v->outlines[rule_number].items.at[item_index].occurrence;
  return own != NONE
         && instance_is_on_cycle (v->known, (instance){ node, own });
}

static void
put_cells (text *out, const view *v, text *room, int node, bool is_left)
{
  static const char *const colors[]
      = { [ITEM_INHERITED] = "#dbeafe", [ITEM_SYNTHESIZED] = "#fef3c7" };
  int rule_number = v->all->nodes.at[node].rule;
  if (rule_number == NONE)
    return;
  const outline *own = &v->outlines[rule_number];
  for (int i = 0; i < own->items.count; i++)
    {
      const outline_item *each = &own->items.at[i];
      if (each->kind == ITEM_LOCAL || (each->kind == ITEM_INHERITED) != is_left)
        continue;
      text_printf (out, "<td port=\"i%d\" bgcolor=\"%s\"%s>", i,
                   item_is_attribute (each) ? colors[each->kind] : "#eeeeee",
                   item_is_on_cycle (v, node, i) ? " color=" RED : "");
      put_html (out, each->name);
      text_puts (out, each->half);
      if (item_is_attribute (each))
        {
          text_puts (out, "<br/>");
          put_instance (room, v->known, (instance){ node, each->occurrence });
          put_shortened (out, room);
        }
      text_puts (out, "</td>");
    }
}

static void
put_node (text *out, const view *v, text *room, int number)
{
  int node = v->rows.at[number].node;
  if (node == NONE)
    {
      text_printf (out, "  n%d [label=\"...\"];\n", number);
      return;
    }
  const run_node *own = &v->all->nodes.at[node];
  text_printf (out,
               "  n%d [label=<<table border=\"0\" cellborder=\"1\" "
               "cellspacing=\"3\"><tr>",
               number);
  put_cells (out, v, room, node, true);
  text_puts (out, "<td port=\"s\" border=\"0\"><b>");
  text_puts (room, shown_symbol_name (v->all, shown_symbol (v->all, own)));
  put_shortened (out, room);
  text_puts (out, "</b>");
  if (has_ordinary_value (own))
    {
      text_puts (room, " = ");
      put_value (room, v->known, own->ordinary);
      put_shortened (out, room);
    }
  text_puts (out, "<br/><font color=\"#59636e\" point-size=\"9\">");
  put_place (out, own->where);
  const char *role = graft_role (v->all, node);
  text_puts (out, role ? ", " : "");
  put_html (out, role ? role : "");
  text_puts (out, "</font></td>");
  put_cells (out, v, room, node, false);
  text_puts (out, "</tr></table>>];\n");
}

/* SIDE is where an arrow meets the cell.  */
static void
put_end (text *out, int number, item_reference end, char side)
{
  if (end.item == NONE)
    text_printf (out, "n%d:s:%c", number, side);
  else
    text_printf (out, "n%d:i%d:%c", number, end.item, side);
}

/* A rule lies below its left-hand side, and above its other members.  */
static void
put_arrow (text *out, const view *v, int from, item_reference source, int to,
           item_reference target, const char *style)
{
  bool is_red = item_is_on_cycle (v, v->rows.at[from].node, source.item)
                && item_is_on_cycle (v, v->rows.at[to].node, target.item);
  text_puts (out, "  ");
  put_end (out, from, source, source.member ? 'n' : 's');
  text_puts (out, " -> ");
  put_end (out, to, target, target.member ? 'n' : 's');
  if (style)
    text_printf (out, " [style=%s]", style);
  text_puts (out, is_red ? " [color=" RED ", penwidth=2];\n" : ";\n");
}

static void
put_dependencies (text *out, const view *v, int node)
{
  VEC_EACH (e, v->outlines[v->all->nodes.at[node].rule].equations)
    VEC_EACH (source, e->sources)
      {
        int from = member_row (v, node, source->member);
        int to = member_row (v, node, e->target.member);
        if (from != NONE && to != NONE)
          put_arrow (out, v, from, *source, to, e->target, NULL);
      }
}

static void
put_link (text *out, const view *v, const remote_link *link)
{
  int reader = v->rows.at[link->reader].node;
  item_reference target = v->outlines[v->all->nodes.at[reader].rule]
                              .equations.at[link->equation]
                              .target;
  int to = member_row (v, reader, target.member);
  if (to != NONE)
    put_arrow (out, v, link->source, (item_reference){ 1, link->item }, to,
               target, "dashed");
}

void
show_graph (text *out, const view *v)
{
  text *room = text_new (out->memory);
  text_puts (out, "digraph run {\n"
                  "  graph [ordering=out, ranksep=0.6, nodesep=0.3];\n"
                  "  node [shape=plain, fontname=Courier, fontsize=12];\n"
                  "  edge [color=\"#d0d7de\", penwidth=3, dir=none];\n");
  for (int i = 0; i < v->rows.count; i++)
    {
      const row *own = &v->rows.at[i];
      const row *above = own->above == NONE ? NULL : &v->rows.at[own->above];
      if (own->depth >= 0)
        put_node (out, v, room, i);
      if (above && above->depth >= 0)
        text_printf (out, "  n%d%s -> n%d%s;\n", own->above,
                     above->node == NONE ? "" : ":s", i,
                     own->node == NONE ? "" : ":s");
    }
  text_puts (out, "  edge [color=\"#1f2328\", penwidth=1, dir=forward, "
                  "arrowsize=0.6, constraint=false];\n");
  VEC_EACH (own, v->rows)
    if (own->node != NONE && own->depth >= 0 && node_rule (v->all, own->node))
      put_dependencies (out, v, own->node);
  VEC_EACH (link, v->links)
    put_link (out, v, link);
  text_puts (out, "}\n");
}
