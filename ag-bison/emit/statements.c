#include "emit/statements.h"

#include "emit/class_values.h"
#include "emit/observer/notes.h"

/* Only an initializer can hold braces or fill an array.  */
static void
write_local (writer *w, const scope *s, const statement *run)
{
  const char *name = name_occurrence (s, run->targets.at[0]);
  const c_type *type = &s->r->occurrences.at[run->targets.at[0]].type;
  write_open (w);
  write_code (w, s, &run->body,
              arena_printf (w->memory, "%s yyinitial%s %s", type->before,
                            type->after, run->is_direct ? "" : "= "),
              ";", NULL);
  if (may_be_class (w->g, type))
    write_line (w, "YYAG_CONSTRUCT (YYAG_VALUE (%s), YYAG_MOVE (yyinitial));",
                name);
  else
    write_line (w, "YYAG_COPY (%s, yyinitial);", name);
  write_close (w, "");
}

static bool
uses_operand (const code *c, int which)
{
  VEC_EACH (p, c->pieces)
    if (p->kind == PIECE_OPERAND && p->index == which)
      return true;
  return false;
}

static void
write_combination (writer *w, const family *f, const char *prefix,
                   const char *suffix, const char **operands)
{
  static const char *const copies[] = { "yyleft", "yyright" };
  if (f->combine.changes_operand)
    write_open (w);
  for (int k = 0; k < 2 && f->combine.changes_operand; k++)
    {
      write_line (w, "%s %s%s = %s;", f->type.before, copies[k], f->type.after,
                  operands[k]);
      operands[k] = copies[k];
    }
  for (int k = 0; k < 2; k++)
    if (!uses_operand (&f->combine, k + 1))
      write_line (w, "YY_USE (%s);", operands[k]);
  write_code (w, NULL, &f->combine, prefix, suffix, operands);
  if (f->combine.changes_operand)
    write_close (w, "");
}

static void
write_collection (writer *w, const scope *s, const statement *run)
{
  const char *target = name_occurrence (s, run->targets.at[0]);
  const family *f = &w->g->families.at[run->collection];
  const char *prefix = arena_printf (w->memory, "%s = (", target);
  const char *suffix = ");";
  if (f->has_const_member)
    {
      prefix = arena_printf (w->memory, "{ %s yyassigned = (", f->type.before);
      suffix = arena_printf (w->memory, "); YYAG_COPY (%s, yyassigned); }",
                             target);
    }
  if (!run->reads.count)
    write_code (w, NULL, &f->unit,
                arena_printf (w->memory, "%s%s", prefix,
                              unit_cast (w->memory, w->g, f)),
                suffix, NULL);
  else if (run->reads.count == 1)
    write_copy (w, &f->type, target, name_occurrence (s, run->reads.at[0]));
  for (int i = 1; i < run->reads.count; i++)
    {
      const char *operands[]
          = { i == 1 ? name_occurrence (s, run->reads.at[0]) : target,
              name_occurrence (s, run->reads.at[i]) };
      write_combination (w, f, prefix, suffix, operands);
    }
}

static void
write_transfers (writer *w, const scope *s, const statement *run,
                 const transfer_vec *all)
{
  VEC_EACH (t, *all)
    {
      if (t->may_be_class || names_class (w, s, &t->to))
        {
          write_class_transfer (w, s, run, t);
          continue;
        }
      const char *to = piece_text (w, s, &t->to, NULL);
      const char *from = piece_text (w, s, &t->from, NULL);
      if (from)
        write_line (w, "YYAG_COPY (%s, %s);", to, from);
      else
        write_line (w, "YYAG_MEMSET (YYAG_BYTES (%s), 0, sizeof (%s));", to,
                    to);
    }
}

static void
write_probes (writer *w, const statement *run)
{
  VEC_EACH (probe, run->probes)
    {
      code check = { .where = { run->where.file, run->where.start,
                                run->where.start } };
      write_code (
          w, NULL, &check,
          arena_printf (w->memory, "YYAG_EXPECT_NO_POINTER (%s);", *probe), "",
          NULL);
    }
}

static void
write_body (writer *w, const scope *s, const statement *run)
{
  if (run->kind == STATEMENT_COLLECT
      && occurrence_may_be_class (w->g, s->r, run->targets.at[0]))
    write_class_collection (w, s, run, &w->g->families.at[run->collection]);
  else if (run->kind == STATEMENT_COLLECT)
    write_collection (w, s, run);
  else if (!run->body.pieces.count)
    return;
  else if (run->is_placed)
    write_placed (w, s, run);
  else if (run->kind == STATEMENT_LOCAL)
    write_local (w, s, run);
  else if (run->kind == STATEMENT_GRAFT)
    write_code (w, s, &run->body,
                arena_printf (w->memory, "%s = (",
                              name_occurrence (s, run->targets.at[0])),
                ");", NULL);
  else
    write_code (w, s, &run->body, "", "", NULL);
}

/* To copy a class would run its code.  */
static bool
is_shown_in_debugger (const writer *w, const rule *r, const statement *run,
                      int read)
{
  const occurrence *o = &r->occurrences.at[read];
  /* With parameters, a value is computed only if the code gets to it.  */
  if (run->is_default || run->is_added || run->arguments.count
      || !statement_uses (w->g, r, run, read)
      || occurrence_may_be_class (w->g, r, read))
    return false;
  return o->attribute != NONE
         || (!*o->type.after
             && (type_is_number (&o->type) || type_is_pointer (&o->type)));
}

/* The declaration of a struct with all that RUN reads, wherever its store keeps
   that; or null.  */
static const char *
debugger_view (writer *w, const scope *s, const statement *run)
{
  text *fields = text_new (w->memory);
  text *values = text_new (w->memory);
  for (int read = 0; read < s->r->occurrences.count; read++)
    if (int_vec_find (&run->reads, read) >= 0
        && is_shown_in_debugger (w, s->r, run, read))
      {
        const c_type *type
            = occurrence_type (w->g, &s->r->occurrences.at[read]);
        const char *name = occurrence_variable (w, s->r, read);
        text_printf (fields, " %s %s%s;", type->before, name, type->after);
        text_printf (values,
                     is_scalar_type (type)
                         ? " yyattributes.%s = %s;"
                         : " YYAG_COPY (yyattributes.%s, %s);",
                     name, name_occurrence (s, read));
      }
  return fields->length ? arena_printf (
             w->memory, "YYAG_VIEW (struct {%s } yyattributes YYAG_UNSET;%s)",
             fields->bytes, values->bytes)
                        : NULL;
}

/* See grammar/aliasing.c.  */
static void
write_watches (writer *w, const scope *s, const statement *run)
{
  VEC_EACH (target, run->targets)
    VEC_EACH (f, w->g->watched_families)
      {
        const occurrence *o = &s->r->occurrences.at[*target];
        if (!occurrence_is_walk (w->g, o)
            && types_equal (occurrence_type (w->g, o),
                            &w->g->families.at[*f].type))
          write_line (w, "YYAG_WATCH (%s);", name_occurrence (s, *target));
      }
}

static void
write_unobserved (writer *w, const scope *s, const statement *run)
{
  const occurrence *first = &s->r->occurrences.at[run->targets.at[0]];
  if (run->kind == STATEMENT_COPY)
    {
      write_assignment (w, first, name_occurrence (s, run->targets.at[0]),
                        name_occurrence (s, run->reads.at[0]));
      return;
    }
  statement shown = with_whole_values (w, s, *run);
  run = &shown;
  const char *view = debugger_view (w, s, run);
  bool has_variables = view || run->scratch.count || run->is_group
                       || run->body.has_lambda || run->opening
                       || (s->is_repeated && w->g->settings.has_classes);
  if (has_variables)
    write_open (w);
  if (run->opening && *run->opening)
    write_line (w, "%s", run->opening);
  if (view)
    write_line (w, "%s", view);
  VEC_EACH (own, run->scratch)
    write_scratch (w, own);
  write_boxes (w, s, run);
  if (run->is_placed && (w->g->keeps_trees || has_fixpoint (w->g)))
    write_line (w, "YYAG_CLEAR_BOX (%s);",
                name_occurrence (s, run->ends.at[0].to.index));
  write_probes (w, run);
  write_transfers (w, s, run, &run->starts);
  statement bound = *run;
  if (run->body.has_lambda)
    bind_references (w, s, &bound.body);
  /* The variables of a group end before the objects that are older.  */
  bool ends_first = run->is_group && run->released_cells.count;
  if (ends_first)
    write_open (w);
  write_body (w, s, &bound);
  if (ends_first)
    write_close (w, "");
  if (!run->is_placed || !run->body.pieces.count)
    write_transfers (w, s, run, &run->ends);
  write_fates (w, s, run);
  write_watches (w, s, run);
  VEC_EACH (cell, run->released_cells)
    write_line (w, "YYAG_RELEASE_%s (%s);",
                s->r->occurrences.at[*cell].is_box ? "BOX" : "CELL",
                name_occurrence (s, *cell));
  if (run->closing)
    write_line (w, "%s", run->closing);
  if (has_variables)
    write_close (w, "");
}

void
write_statement (writer *w, const scope *s, const statement *run)
{
  if (run->kind == STATEMENT_COPY
      && occurrence_is_walk (w->g, &s->r->occurrences.at[run->targets.at[0]]))
    return;
  write_note_before (w, s, run);
  write_unobserved (w, s, run);
  write_note_after (w, s, run);
}
