#include "emit/class_values.h"

#include <string.h>

#include "emit/boxes.h"
#include "grammar/blocks/views.h"
#include "syntax/ctoken.h"

static piece
occurrence_piece (int occurrence_number)
{
  return (piece){ PIECE_OCCURRENCE, .index = occurrence_number };
}

static bool
is_whole (const piece *p)
{
  return p->kind == PIECE_OCCURRENCE && !p->before;
}

static int
count_mentions (const statement *run, int occurrence_number)
{
  int count = 0;
  VEC_EACH (p, run->body.pieces)
    count += p->kind == PIECE_OCCURRENCE && p->index == occurrence_number;
  VEC_EACH (t, run->starts)
    count += is_whole (&t->from) && t->from.index == occurrence_number;
  return count;
}

static bool
may_move (const statement *run, const piece *from)
{
  return is_whole (from) && int_vec_find (&run->taken, from->index) >= 0
         && count_mentions (run, from->index) <= 1;
}

static bool
passes_box (const writer *w, const scope *s, const statement *run,
            const transfer *t)
{
  return is_whole (&t->to) && names_class (w, s, &t->to)
         && may_move (run, &t->from)
         && types_equal (
             occurrence_type (w->g, &s->r->occurrences.at[t->to.index]),
             occurrence_type (w->g, &s->r->occurrences.at[t->from.index]));
}

statement
with_whole_values (const writer *w, const scope *s, statement run)
{
  transfer whole = { occurrence_piece (run.targets.at[0]),
                     .from = { .kind = PIECE_TEXT } };
  if (run.kind == STATEMENT_COLLECT && run.reads.count)
    whole.from = occurrence_piece (run.reads.at[0]);
  VEC_EACH (p, run.body.pieces)
    if (run.is_whole_copy && p->kind != PIECE_TEXT)
      *(p->is_constructed ? &whole.to : &whole.from) = *p;
  whole.to.is_constructed = whole.from.is_moved = false;
  statement rest = run;
  rest.body.pieces.count = 0;
  rest.starts = (transfer_vec){ 0 };
  VEC_PUSH (w->memory, rest.starts, whole);
  if (run.starts.count || run.is_placed || whole.from.kind == PIECE_TEXT
      || !names_class (w, s, &whole.to))
    return run;
  return run.kind == STATEMENT_COLLECT || passes_box (w, s, &rest, &whole)
             ? rest
             : run;
}

/* The values that RUN changes or empties, though its text does not say so.  */
static void
write_unsharing (writer *w, const scope *s, const statement *run)
{
  VEC_EACH (read, run->taken)
    {
      bool is_changed = run->kind == STATEMENT_COLLECT;
      VEC_EACH (t, run->starts)
        is_changed |= may_move (run, &t->from) && t->from.index == *read;
      if (is_changed
          && may_be_viewed (
              w->g, s->r, occurrence_type (w->g, &s->r->occurrences.at[*read])))
        write_line (w, "YYAG_UNSHARE (%s);", name_occurrence (s, *read));
    }
}

void
write_boxes (writer *w, const scope *s, const statement *run)
{
  write_unsharing (w, s, run);
  VEC_EACH (target, run->targets)
    {
      bool needs_box = occurrence_may_be_class (w->g, s->r, *target);
      const char *name = needs_box ? name_occurrence (s, *target) : NULL;
      VEC_EACH (t, run->starts)
        needs_box &= !(passes_box (w, s, run, t) && t->to.index == *target);
      if (!needs_box)
        continue;
      /* In a fixpoint, it may read its value of the last round.  */
      bool is_read = int_vec_find (&run->reads, *target) >= 0;
      if (is_read)
        write_line (w, "YYAG_BIND (yylast%d, YYAG_VALUE (%s));", *target, name);
      write_line (w, "YYAG_OPEN (%s);", name);
      if (is_read)
        write_line (w, "YYAG_CONSTRUCT (YYAG_VALUE (%s), yylast%d);", name,
                    *target);
    }
}

void
write_placed (writer *w, const scope *s, const statement *run)
{
  const char *room = piece_text (w, s, &run->ends.at[0].to, NULL);
  code value = run->body;
  value.pieces.at = NULL;
  value.pieces.count = value.pieces.capacity = 0;
  VEC_EACH (p, run->body.pieces)
    {
      VEC_PUSH (w->memory, value.pieces, *p);
      VEC_LAST (value.pieces).is_spent
          |= run->is_whole_copy && may_move (run, p);
    }
  bool is_enclosed = run->is_direct || *span_bytes (value.where) == '{';
  write_open (w);
  write_code (w, s, &value,
              arena_printf (w->memory, "YYAG_PLACE (%s) %s", room,
                            is_enclosed ? "" : "("),
              is_enclosed ? ";" : ");", NULL);
  write_line (w, "YYAG_PLACED (%s);", room);
  write_close (w, "");
}

void
write_scratch (writer *w, const scratch_variable *own)
{
  if (!may_be_class (w->g, &own->type))
    {
      write_declaration (w, &own->type, own->name);
      return;
    }
  const char *box = arena_printf (w->memory, "yybox_%s", own->name);
  write_declaration (w, held_type (w, &own->type), box);
  write_line (w, "YYAG_OPEN (%s);", box);
  write_line (w, "YYAG_BIND (%s, YYAG_VALUE (%s));", own->name, box);
  write_line (w, "YY_USE (&%s);", own->name);
}

void
write_class_transfer (writer *w, const scope *s, const statement *run,
                      const transfer *t)
{
  const char *to = piece_text (w, s, &t->to, NULL);
  const char *from = piece_text (w, s, &t->from, NULL);
  if (passes_box (w, s, run, t))
    write_line (w, "YYAG_COPY (%s, %s);", s->name (s, &t->to),
                s->name (s, &t->from));
  else if (!from)
    write_line (w, "YYAG_ZERO (%s);", to);
  else if (t->from.kind == PIECE_TEXT || may_move (run, &t->from))
    write_line (w, "YYAG_CONSTRUCT (%s, %s);", to,
                macro_call (w, "YYAG_MOVE", from));
  else
    {
      /* If the type has no copies, the compiler names the statement.  */
      bool has_lines = !w->g->settings.no_lines && run->where.file;
      if (has_lines)
        write_line_directive (w, run->where.file, run->where.start);
      write_line (w, "YYAG_CONSTRUCT (%s, %s);", to, from);
      if (has_lines)
        text_puts (w->out, GENERATED_LINE "\n");
    }
}

/* The operation has both operands to itself.  */
void
write_class_collection (writer *w, const scope *s, const statement *run,
                        const family *f)
{
  const char *target
      = macro_call (w, "YYAG_VALUE", name_occurrence (s, run->targets.at[0]));
  if (!run->reads.count)
    write_code (w, NULL, &f->unit,
                arena_printf (w->memory, "YYAG_FIRST (%s) = %s", target,
                              unit_cast (w->memory, w->g, f)),
                ";", NULL);
  for (int i = 1; i < run->reads.count; i++)
    {
      piece right = occurrence_piece (run->reads.at[i]);
      right.is_moved = true;
      const char *operands[] = { "yyleft", "yyright" };
      write_open (w);
      write_line (w, "YYAG_BIND (yyleft, %s);", target);
      write_line (w, "YYAG_BIND (yyright, %s);",
                  piece_text (w, s, &right, NULL));
      write_line (w, "YY_USE (&yyright);");
      VEC_EACH (p, f->combine.pieces)
        if (p->kind == PIECE_OPERAND && p->is_moved)
          operands[p->index - 1]
              = p->index == 1 ? "YYAG_MOVE (yyleft)" : "YYAG_MOVE (yyright)";
      write_code (w, NULL, &f->combine, "YYAG_COMBINE (yyleft, (", "));",
                  operands);
      write_close (w, "");
    }
}

void
bind_references (writer *w, const scope *s, code *body)
{
  code bound = *body;
  string_vec objects = { 0 };
  bound.pieces.at = NULL;
  bound.pieces.count = bound.pieces.capacity = 0;
  VEC_EACH (p, body->pieces)
    {
      piece named = *p;
      named.is_constructed = false;
      const char *object
          = p->kind == PIECE_TEXT ? NULL : piece_text (w, s, &named, NULL);
      int n = 0;
      while (object && n < objects.count && strcmp (objects.at[n], object) != 0)
        n++;
      if (object && n == objects.count)
        {
          VEC_PUSH (w->memory, objects, object);
          write_line (w, "auto &&yynamed%d = %s;", n + 1, object);
        }
      if (object)
        named = (piece){ PIECE_TEXT, p->where,
                         .replacement
                         = arena_printf (w->memory, "yynamed%d", n + 1) };
      named.is_constructed = p->is_constructed;
      VEC_PUSH (w->memory, bound.pieces, named);
    }
  *body = bound;
}

static void
write_lasting (writer *w, const scope *s, const char *condition, int number)
{
  if (condition)
    write_line (w, "YYAG_LASTS_IF (%s, %s);", condition,
                name_occurrence (s, number));
}

static bool
builds_on (const grammar *g, const occurrence *made, const occurrence *read)
{
  return made->attribute != NONE && read->attribute != NONE
         && attribute_family (g, made->attribute)
                == attribute_family (g, read->attribute)
         && attribute_family (g, made->attribute)->kind != FAMILY_INHERITED;
}

/* Whether RUN takes READ only to make a larger value of it, in a new box.  */
static bool
uses_up (const grammar *g, const rule *r, const statement *run, int read)
{
  VEC_EACH (t, run->starts)
    if (is_whole (&t->from) && t->from.index == read)
      return false;
  return run->targets.count == 1 && int_vec_find (&run->taken, read) >= 0
         && builds_on (g, &r->occurrences.at[run->targets.at[0]],
                       &r->occurrences.at[read]);
}

void
write_fates (writer *w, const scope *s, const statement *run)
{
  const grammar *g = w->g;
  VEC_EACH (target, run->targets)
    if (s->r->occurrences.at[*target].lasts)
      write_lasting (w, s, "1", *target);
  VEC_EACH (p, run->body.pieces)
    if (names_class (w, s, p))
      write_lasting (w, s, p->lasts_if, p->index);
  VEC_EACH (read, run->reads)
    if (occurrence_may_be_class (g, s->r, *read)
        && statement_uses (g, s->r, run, *read))
      {
        write_lasting (w, s, read_lasts_if (w->memory, g, s->r, run, *read),
                       *read);
        if (uses_up (g, s->r, run, *read))
          write_line (w, "YYAG_DISCARD (%s);", name_occurrence (s, *read));
      }
}
