#include "emit/code.h"

#include "emit/boxes.h"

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
  return type_is_tree (w->g, type);
}

bool
names_class (const writer *w, const scope *s, const piece *p)
{
  return p->kind == PIECE_OCCURRENCE
         && occurrence_may_be_class (w->g, s->r, p->index);
}

static bool
is_listed (const int_vec *all, const piece *p)
{
  return all && p->kind == PIECE_OCCURRENCE
         && int_vec_find (all, p->index) >= 0;
}

/* Other code may read the same object, unless this code makes or takes it.  */
static const char *
object_text (const writer *w, const scope *s, const piece *p)
{
  const char *name = s->name (s, p);
  if (!name || !w->g->settings.has_classes)
    return name;
  if (is_listed (s->targets, p) || is_listed (s->taken, p))
    return names_class (w, s, p) ? macro_call (w, "YYAG_VALUE", name) : name;
  if (names_class (w, s, p))
    name = macro_call (w, "YYAG_SHARED", name);
  /* Copies of a tree share its ordinary values, and may read them again.  */
  bool is_shared = names_class (w, s, p)
                   || (value_may_be_class (w->g, p) && w->g->uses_trees)
                   || (value_may_be_class (w->g, p) && s->is_repeated);
  return is_shared && p->is_moved ? macro_call (w, "YYAG_COPIED", name) : name;
}

const char *
piece_text (const writer *w, const scope *s, const piece *p,
            const char *const operands[2])
{
  if (p->kind == PIECE_OPERAND)
    return operands[p->index - 1];
  const char *name
      = p->kind == PIECE_TEXT ? p->replacement : object_text (w, s, p);
  if (name && p->before)
    name = arena_printf (w->memory, "%s%s%s", p->before, name, p->after);
  /* Under yacc.c only a class becomes const, as C functions may lack const. */
  if (name && p->is_const)
    name = macro_call (
        w, w->g->settings.is_cxx ? "yyag_const" : "yyag_const_if_class", name);
  if (name && p->is_spent)
    name = macro_call (w, "YYAG_MOVE", name);
  if (name && p->is_constructed)
    name = macro_call (w, "YYAG_FIRST", name);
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
  if (*suffix && span_contains (c->where, "//"))
    write_blank (w);
  text_printf (w->out, "%s\n", suffix);
  if (has_lines)
    text_puts (w->out, GENERATED_LINE "\n");
}

const char *
name_occurrence (const scope *s, int occurrence_number)
{
  return s->name (s, &(piece){ PIECE_OCCURRENCE, .index = occurrence_number });
}

void
write_assignment (writer *w, const occurrence *o, const char *to,
                  const char *from)
{
  write_copy (w, held_occurrence_type (w, o), to, from);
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
      write_declaration (w, held_type (w, &w->g->families.at[f].type),
                         family_field (w, f));
}
