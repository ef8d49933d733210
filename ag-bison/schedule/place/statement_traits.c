#include "schedule/place/statement_traits.h"

bool
code_mentions_tree (const code *c, int member_index)
{
  VEC_EACH (p, c->pieces)
    if (p->kind == PIECE_TREE
        && (member_index == NONE || p->index == member_index))
      return true;
  return false;
}

bool
rule_mentions_tree (const rule *r, int member_index)
{
  bool found = false;
  VEC_EACH (s, r->statements)
    found |= code_mentions_tree (&s->body, member_index);
  VEC_EACH (a, r->actions)
    found |= code_mentions_tree (&a->body, member_index);
  return found;
}

bool
statement_is_literal (const statement *s)
{
  VEC_EACH (p, s->body.pieces)
    if (p->kind != PIECE_TEXT && p->kind != PIECE_OCCURRENCE)
      return false;
  return !s->reads.count && statement_is_plain (s);
}

components
statement_components (arena *memory, const rule *r)
{
  digraph graph = digraph_new (memory, r->statements.count);
  for (int i = 0; i < r->statements.count; i++)
    VEC_EACH (read, r->statements.at[i].reads)
      if (r->occurrences.at[*read].definition != NONE)
        digraph_add (memory, graph, i, r->occurrences.at[*read].definition);
  return digraph_components (memory, graph);
}
