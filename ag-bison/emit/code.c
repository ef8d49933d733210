#include "emit/code.h"

#include <string.h>

const char *
tagged_value (const writer *w, const char *value, const char *tag)
{
  if (!tag || w->g->settings.has_variants)
    return value;
  return w->g->settings.tags_are_types
             ? arena_printf (w->memory, "(*(%s *) (void *) &%s)", tag, value)
             : arena_printf (w->memory, "%s.%s", value, tag);
}

bool
is_tree_type (const writer *w, const c_type *type)
{
  const char *prefixed
      = arena_printf (w->memory, "%stree *", w->g->settings.api_prefix);
  return w->g->uses_trees && !*type->after
         && (!strcmp (type->before, "yytree *")
             || !strcmp (type->before, prefixed));
}

/* Null if the bytes of P stand as they are.  */
static const char *
piece_text (const writer *w, const scope *s, const piece *p,
            const char *const operands[2])
{
  if (p->kind == PIECE_OPERAND)
    return operands[p->index - 1];
  const char *name = p->kind == PIECE_TEXT ? p->replacement : s->name (s, p);
  if (name && p->before)
    name = arena_printf (w->memory, "%s%s%s", p->before, name, p->after);
  return name && p->kind == PIECE_VALUE ? tagged_value (w, name, p->tag) : name;
}

void
write_code (writer *w, const scope *s, const code *c, const char *prefix,
            const char *suffix, const char *const operands[2])
{
  bool has_lines = !w->g->settings.no_lines;
  if (has_lines)
    write_line_directive (w, c->where.file, c->where.start);
  if (has_lines && !*prefix)
    write_padding (w, c->where);
  else
    text_printf (w->out, "%*s%s", w->indent, "", prefix);
  VEC_EACH (p, c->pieces)
    {
      const char *replacement = piece_text (w, s, p, operands);
      if (!replacement)
        {
          text_append (w->out, span_bytes (p->where),
                       (size_t)span_length (p->where));
          continue;
        }
      text_puts (w->out, replacement);
      for (int i = 0; i < span_length (p->where); i++)
        if (span_bytes (p->where)[i] == '\n')
          write_blank (w);
    }
  /* The code may end in a // comment.  */
  if (*suffix
      && memmem (span_bytes (c->where), (size_t)span_length (c->where), "//",
                 2))
    write_blank (w);
  text_printf (w->out, "%s\n", suffix);
  if (has_lines)
    text_puts (w->out, GENERATED_LINE "\n");
}

static const char *
name_occurrence (const scope *s, int occurrence_number)
{
  return s->name (s, &(piece){ PIECE_OCCURRENCE, .index = occurrence_number });
}

void
write_assignment (writer *w, const occurrence *o, const char *to,
                  const char *from)
{
  write_copy (w, occurrence_type (w->g, o), to, from);
}

/* Only an initializer can hold braces or fill an array.  */
static void
write_local (writer *w, const scope *s, const statement *run)
{
  const char *name = name_occurrence (s, run->targets.at[0]);
  const c_type *type = &s->r->occurrences.at[run->targets.at[0]].type;
  write_open (w);
  write_code (
      w, s, &run->body,
      arena_printf (w->memory, "%s yyinitial%s = ", type->before, type->after),
      ";", NULL);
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
  const family *f = attribute_family (
      w->g, s->r->occurrences.at[run->targets.at[0]].attribute);
  const char *prefix = arena_printf (w->memory, "%s = (", target);
  const char *suffix = ");";
  if (f->has_const_member)
    {
      prefix = arena_printf (w->memory, "{ %s yyassigned = (", f->type.before);
      suffix = arena_printf (w->memory, "); YYAG_COPY (%s, yyassigned); }",
                             target);
    }
  if (!run->reads.count)
    write_code (w, NULL, &f->unit, prefix, suffix, NULL);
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
write_trace (writer *w, const rule *r, const statement *run)
{
  text *what = text_new (w->memory);
  VEC_EACH (target, run->targets)
    text_printf (what, "%s%s", what->length ? ", " : "",
                 occurrence_label (w->memory, w->g, r, *target));
  place line = source_line (run->where.file, run->where.start);
  const char *message
      = arena_printf (w->memory, "%s %s in %s (%s:%d%s)",
                      run->kind == STATEMENT_EFFECT ? "Running" : "Evaluating",
                      what->bytes, rule_label (w->memory, w->g, r), line.name,
                      line.line, run->is_default ? ", default" : "");
  write_line (w, "YYAG_TRACE (%s);", c_string (w->memory, message));
}

static void
write_transfers (writer *w, const scope *s, const transfer_vec *all)
{
  VEC_EACH (t, *all)
    {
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
  if (run->kind == STATEMENT_COLLECT)
    write_collection (w, s, run);
  else if (!run->body.pieces.count)
    return;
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

void
write_statement (writer *w, const scope *s, const statement *run)
{
  const occurrence *first = &s->r->occurrences.at[run->targets.at[0]];
  if (run->kind == STATEMENT_COPY && occurrence_is_walk (w->g, first))
    return;
  if (w->g->settings.trace && !run->is_added)
    write_trace (w, s->r, run);
  if (run->kind == STATEMENT_COPY)
    {
      write_assignment (w, first, name_occurrence (s, run->targets.at[0]),
                        name_occurrence (s, run->reads.at[0]));
      return;
    }
  if (run->scratch.count)
    write_open (w);
  VEC_EACH (own, run->scratch)
    write_declaration (w, &own->type, own->name);
  write_probes (w, run);
  write_transfers (w, s, &run->starts);
  write_body (w, s, run);
  write_transfers (w, s, &run->ends);
  VEC_EACH (cell, run->released_cells)
    write_line (w, "YYAG_RELEASE_CELL (%s);", name_occurrence (s, *cell));
  if (run->scratch.count)
    write_close (w, "");
}

bool
error_takes_location (const settings *asked)
{
  return asked->locations
         && (asked->purity == PURE_FULL
             || (asked->purity == PURE && asked->parameters.count));
}

const char *
occurrence_variable (const writer *w, const rule *r, int occurrence_number)
{
  const occurrence *o = &r->occurrences.at[occurrence_number];
  if (o->attribute == NONE)
    return arena_printf (w->memory, "yy_%s", o->name);
  const family *f = attribute_family (w->g, o->attribute);
  bool is_incoming_half
      = family_is_chain (f) && w->g->attributes.at[o->attribute].is_inherited;
  return arena_printf (w->memory, "yy%d%s_%s", o->member,
                       is_incoming_half ? "in" : "", f->name);
}

const char *
family_field (const writer *w, int family_number)
{
  const char *name = w->g->families.at[family_number].name;
  for (int i = 0; i < family_number; i++)
    if (!strcmp (w->g->families.at[i].name, name))
      return arena_printf (w->memory, "yy%d_%s", family_number, name);
  return arena_printf (w->memory, "yy_%s", name);
}

void
write_family_fields (writer *w, const bool *is_marked)
{
  for (int f = 0; f < w->g->families.count; f++)
    if (is_marked[f] && !w->g->families.at[f].is_walk)
      write_declaration (w, &w->g->families.at[f].type, family_field (w, f));
}
