/* Inherited equations that only copy, though they are not spelt "$1.a = $$.b".
   As copies they cost nothing, and agree with other rules' defaults.  */

#include "grammar/formula.h"
#include "grammar/resolver.h"

static bool
has_type_of (const grammar *g, const rule *in, int one, int other)
{
  return one != NONE && other != NONE
         && types_equal (occurrence_type (g, &in->occurrences.at[one]),
                         occurrence_type (g, &in->occurrences.at[other]));
}

static bool
is_given_to_child (const rule *in, int occurrence_number)
{
  return occurrence_number != NONE
         && in->occurrences.at[occurrence_number].member > 0
         && in->occurrences.at[occurrence_number].member <= in->length;
}

/* If the one start of S gives TARGET a value that nothing reads, drop it.  */
static bool
drop_start (statement *s, formula all, int target)
{
  const transfer *start = s->starts.at;
  if (start->to.kind != PIECE_OCCURRENCE || start->to.index != target
      || start->from.kind != PIECE_OCCURRENCE)
    return false;
  VEC_EACH (t, all)
    if (term_occurrence (t) == start->from.index)
      return false;
  int place = int_vec_find (&s->reads, start->from.index);
  s->reads.at[place] = s->reads.at[--s->reads.count];
  s->starts.count = 0;
  return true;
}

/* In "$1.a = $2.a = e;", make the first a copy of the second.  */
static bool
split_assignment (resolver *r, arena *scratch, rule *in, int index)
{
  statement *s = &in->statements.at[index];
  if (s->kind != STATEMENT_EQUATION || s->targets.count < 2)
    return false;
  /* An inner assignment is not known to be certain, so a local that it changes
     starts with its old value.  */
  statement unstarted = *s;
  unstarted.starts.count -= s->starts.count == 1;
  formula all = statement_terms (scratch, &unstarted);
  if (all.count < 6 || !term_is (all.at + 1, "=") || !term_is (all.at + 3, "="))
    return false;
  int outer = term_occurrence (all.at);
  int inner = term_occurrence (all.at + 2);
  int place = int_vec_find (&s->targets, outer);
  if (!has_type_of (r->g, in, outer, inner) || place == NONE
      || int_vec_find (&s->targets, inner) == NONE
      || !(is_given_to_child (in, outer) || is_given_to_child (in, inner)))
    return false;
  int depth = 0;
  for (const term *t = all.at + 4; t < &VEC_LAST (all); t++)
    {
      depth += term_is (t, "( [ {") - term_is (t, ") ] }");
      if (term_occurrence (t) == outer || term_occurrence (t) == inner
          || (!depth && term_is (t, ", ;")))
        return false;
    }
  if (s->starts.count && !drop_start (s, all, inner))
    return false;
  int skipped = (int)(all.at[2].reference - s->body.pieces.at);
  s->body.pieces.at += skipped;
  s->body.pieces.count -= skipped;
  s->body.pieces.capacity -= skipped;
  s->body.where.start = s->body.pieces.at->where.start;
  s->targets.at[place] = s->targets.at[--s->targets.count];
  statement copy = { STATEMENT_COPY, .where = s->where, .place = s->place };
  VEC_PUSH (r->memory, copy.targets, outer);
  VEC_PUSH (r->memory, copy.reads, inner);
  add_statement (r, in, copy);
  return true;
}

/* The occurrence whose value S hands on unchanged, or NONE.  */
static int
copied_occurrence (const grammar *g, arena *scratch, const rule *in,
                   const statement *s)
{
  if (s->reads.count != 1)
    return NONE;
  formula value
      = drop_spare_parentheses (scratch, statement_formula (scratch, s));
  return value.count == 1
                 && has_type_of (g, in, term_occurrence (value.at),
                                 s->targets.at[0])
             ? term_occurrence (value.at)
             : NONE;
}

static void
make_copy (resolver *r, arena *scratch, rule *in, statement *s,
           const bool *waits)
{
  if (s->kind != STATEMENT_EQUATION || s->targets.count != 1
      || !is_given_to_child (in, s->targets.at[0]))
    return;
  int from = copied_occurrence (r->g, scratch, in, s);
  if (from == NONE || from == s->targets.at[0])
    return;
  for (int i = 0; i < in->statements.count; i++)
    {
      const occurrence *o = &in->occurrences.at[from];
      int earlier = o->attribute != NONE || waits[o->definition]
                        ? NONE
                        : copied_occurrence (r->g, scratch, in,
                                             &in->statements.at[o->definition]);
      if (earlier == NONE)
        break;
      from = earlier;
    }
  s->kind = STATEMENT_COPY;
  s->reads.at[0] = from;
  VEC_EACH (p, s->body.pieces)
    if (p->kind == PIECE_OCCURRENCE && p->index != s->targets.at[0])
      p->index = from;
}

void
find_hidden_copies (resolver *r, int rule_number, int first_wait)
{
  rule *in = &r->g->rules.at[rule_number];
  arena *scratch = arena_new ();
  int count = in->statements.count;
  /* The scheduler may still change what these read.  */
  bool *waits = NEW_ARRAY (scratch, bool, count + in->occurrences.count);
  for (int i = first_wait; i < r->g->waits.count; i++)
    {
      const statement_wait *w = &r->g->waits.at[i];
      if (w->earlier != NONE)
        waits[w->earlier] = true;
      if (!w->is_action)
        waits[w->later] = true;
    }
  for (int i = 0; i < count; i++)
    while (!waits[i] && split_assignment (r, scratch, in, i))
      continue;
  for (int i = 0; i < count; i++)
    if (!waits[i])
      make_copy (r, scratch, in, &in->statements.at[i], waits);
  arena_free (scratch);
}
