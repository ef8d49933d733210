#include "schedule/lookup/same_code.h"

#include <string.h>

#include "schedule/place/statement_traits.h"
#include "support/intern.h"
#include "support/text.h"

static void
spell_piece (text *out, const rule *r, const early_statement *e, const piece *p)
{
  const statement *s = &r->statements.at[e->statement];
  if (p->before)
    text_printf (out, " %s~%s", p->before, p->after);
  if (p->kind == PIECE_TEXT)
    text_puts (out, p->spelling      ? p->spelling
                    : p->replacement ? p->replacement
                                     : "");
  else if (p->kind == PIECE_OCCURRENCE)
    text_printf (out, " $(%d %d)", int_vec_find (&s->reads, p->index),
                 int_vec_find (&s->targets, p->index));
  else
    text_printf (out, " $%d<%s>%d%s", p->kind, p->tag ? p->tag : "",
                 e->home - p->position,
                 p->position > 0
                         && r->members.at[p->position].is_owned_by_blocks
                     ? " owned"
                     : "");
}

static void
spell_transfers (text *out, const rule *r, const early_statement *e,
                 const transfer_vec *all)
{
  text_puts (out, " ;");
  VEC_EACH (t, *all)
    {
      spell_piece (out, r, e, &t->to);
      text_puts (out, " =");
      spell_piece (out, r, e, &t->from);
    }
}

static const text *
spell (arena *memory, const grammar *g, const early_statement *e)
{
  const rule *r = &g->rules.at[e->rule];
  const statement *s = &r->statements.at[e->statement];
  text *out = text_new (memory);
  text_printf (out, "%d %d", s->kind, s->reads.count);
  VEC_EACH (target, s->targets)
    {
      const occurrence *o = &r->occurrences.at[*target];
      if (!occurrence_is_walk (g, o))
        text_printf (out, " %s:%s", occurrence_type (g, o)->before,
                     occurrence_type (g, o)->after);
      if (s->kind == STATEMENT_COLLECT)
        text_printf (out, " %d", g->attributes.at[o->attribute].family);
    }
  if (s->body.depends_on_place)
    text_printf (out, " at %d.%d", e->rule, e->statement);
  VEC_EACH (p, s->body.pieces)
    spell_piece (out, r, e, p);
  spell_transfers (out, r, e, &s->starts);
  spell_transfers (out, r, e, &s->ends);
  VEC_EACH (cell, s->released_cells)
    text_printf (out, " release %d", int_vec_find (&s->reads, *cell));
  return out;
}

/* By symbol: a number, equal for those that can each start with the other.  */
static const int *
left_recursions (arena *memory, const grammar *g)
{
  digraph starts = digraph_new (memory, g->symbols.count);
  VEC_EACH (r, g->rules)
    if (r->is_useful && r->length)
      digraph_add (memory, starts, r->members.at[0].symbol,
                   r->members.at[1].symbol);
  return digraph_components (memory, starts).of;
}

const int *
number_same_code (arena *memory, const grammar *g, const lookups *found)
{
  int *code_of = arena_ints (memory, found->early.count, CODE_REPEATED);
  const int *recursion_of = left_recursions (memory, g);
  interner *codes = interner_new (memory);
  for (int i = 0; i < found->early.count; i++)
    {
      const early_statement *e = &found->early.at[i];
      const rule *r = &g->rules.at[e->rule];
      int left = r->members.at[0].symbol;
      /* Nested nodes can start at one frame, and only plain code may run once
         for them all.  Other code counts as the same only within one symbol, as
         two nodes of that start together only in a left recursion.  */
      bool counts_nodes
          = !e->home && !statement_is_plain (&r->statements.at[e->statement]);
      if (counts_nodes
          && recursion_of[left] == recursion_of[r->members.at[1].symbol])
        continue;
      const char *key
          = arena_printf (memory, "%d %s", counts_nodes ? left : NONE,
                          spell (memory, g, e)->bytes);
      code_of[i] = interner_add (codes, key, strlen (key));
    }
  return code_of;
}
