#include "emit/linked/names.h"

#include <ctype.h>
#include <stdlib.h>

#include "emit/code.h"

const char *
as_identifier (arena *memory, const char *name)
{
  char *identifier = arena_printf (memory, "%s", name);
  for (char *c = identifier; *c; c++)
    if (!isalnum ((unsigned char)*c))
      *c = '_';
  return identifier;
}

const char *
head_type (const layout *l, int symbol_number)
{
  return arena_printf (
      l->memory, "yyhead%d_%s", symbol_number,
      as_identifier (l->memory, l->g->symbols.at[symbol_number].name));
}

const char *
head_field (const layout *l, int attribute_number)
{
  bool is_inherited = l->g->attributes.at[attribute_number].is_inherited;
  return arena_printf (l->memory, "yy%s_%s", is_inherited ? "in" : "out",
                       attribute_family (l->g, attribute_number)->name);
}

const char *
head_lvalue (const layout *l, const char *node, int attribute_number)
{
  return arena_printf (
      l->memory, "YYAS (%s, %s)->%s",
      head_type (l, l->g->attributes.at[attribute_number].symbol), node,
      head_field (l, attribute_number));
}

const char *
pinned (const layout *l, const char *node)
{
  return arena_printf (l->memory, "yypin (&yyag->yyrecords, %s)", node);
}

const char *
value_field (const layout *l, int position)
{
  if (position == RESULT)
    return "yyresult";
  if (is_copied_after (position))
    return arena_printf (l->memory, "%s_after",
                         value_field (l, position - AFTER));
  return arena_printf (l->memory, "yyvalue%s%d", position < 0 ? "_" : "",
                       abs (position));
}

const char *
owns_field (const layout *l, int position)
{
  return arena_printf (l->memory, "yyowns%d", position);
}

const char *
location_lvalue (const layout *l, const shape *s, int position)
{
  return arena_printf (l->memory, "yyself->yylocations[%d]",
                       int_vec_find (&s->locations, position));
}

const char *
slot_lvalue (const layout *l, const shape *s, int slot_number)
{
  const rule *r = shape_rule (l, s);
  const slot *held = &s->slots.at[slot_number];
  int a = r->occurrences.at[held->occurrence].attribute;
  if (!held->is_shared)
    return arena_printf (l->memory, "yyself->%s",
                         occurrence_variable (l->names, r, held->occurrence));
  if (held->place == NONE)
    return arena_printf (l->memory, "yyself->yylhs.%s", head_field (l, a));
  return head_lvalue (
      l, arena_printf (l->memory, "yyself->yychildren[%d]", held->place), a);
}

const char *
self_declaration (const layout *l, const shape *s, const char *node)
{
  return arena_printf (l->memory, "yynode%s *yyself = YYAS (yynode%s, %s);",
                       s->name, s->name, node);
}
