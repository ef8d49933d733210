/* The edits that turn the named stack refs into attributes: declarations,
   equations where a default would not do, and the uses themselves.  */

#include <string.h>

#include "convert/edits.h"
#include "convert/migrate/migration.h"

enum
{
  LINE_WIDTH = 79
};

/* The white space before OFFSET, if nothing else is on its line; or nowhere. */
static span
indentation_before (const source *file, int offset)
{
  span before = { file, source_line_start (file, offset), offset };
  return span_length (span_trim (before)) ? (span){ 0 } : before;
}

/* Declarations.  */

typedef struct
{
  const char *head; /* "%inh <int> base:" */
  int_vec symbols;
} declared_attribute;

static void
append_declaration (text *out, const grammar *g, declared_attribute *d)
{
  size_t line_start = out->length;
  text_puts (out, d->head);
  int_vec_sort (&d->symbols);
  VEC_EACH (s, d->symbols)
    {
      const char *name = g->symbols.at[*s].name;
      if (out->length - line_start + 1 + strlen (name) > LINE_WIDTH)
        {
          line_start = out->length + 1;
          text_puts (out, "\n    ");
        }
      text_printf (out, " %s", name);
    }
  text_putc (out, '\n');
}

static const char *
declarations_text (const migration *m)
{
  interner *heads = interner_new (m->memory);
  VEC (declared_attribute) all = { 0 };
  VEC_EACH (s, m->stack_refs)
    if (s->name)
      {
        const char *head = arena_printf (
            m->memory, "%%inh <%s> %s:", stack_ref_type (m, s).text, s->name);
        int number = interner_add (heads, head, strlen (head));
        if (number == all.count)
          VEC_PUSH (m->memory, all, (declared_attribute){ .head = head });
        VEC_PUSH (m->memory, all.at[number].symbols, s->symbol);
      }
  text *out = text_new (m->memory);
  VEC_EACH (d, all)
    append_declaration (out, m->g, d);
  return out->bytes;
}

/* They go last among the declarations, set off as the %% was.  */
static void
add_declarations (const migration *m, edits *changes)
{
  const source *file = m->g->file;
  const char *lines = declarations_text (m);
  if (!*lines)
    return;
  const token *separator = m->tree->tokens.at;
  while (separator->kind != TOKEN_SEPARATOR)
    separator++;
  span indentation = indentation_before (file, separator->where.start);
  int offset = indentation.file ? indentation.start : separator->where.start;
  bool follows_blank_line = indentation.file && offset > 0
                            && indentation_before (file, offset - 1).file;
  edits_insert (changes, offset,
                arena_printf (m->memory, "%s%s%s", indentation.file ? "" : "\n",
                              lines, follows_blank_line ? "\n" : ""));
}

static void
name_structures (const migration *m, edits *changes)
{
  int_vec named = { 0 };
  VEC_EACH (s, m->stack_refs)
    {
      value_type type = stack_ref_type (m, s);
      if (s->name && type.new_name
          && int_vec_add (m->memory, &named, type.keyword.end))
        edits_insert (changes, type.keyword.end,
                      arena_printf (m->memory, " %s", type.new_name));
    }
}

/* Equations.  */

/* Member K as a reference names it: by its [name] if that is plain and no other
   member answers to it, else by its position.  */
static const char *
member_target (const migration *m, const rule *r, int k)
{
  const char *name = r->members.at[k].name;
  bool is_usable = name && !strpbrk (name, ".-");
  for (int i = 0; is_usable && i <= r->length; i++)
    {
      const char *other = r->members.at[i].name;
      is_usable
          = i == k
            || strcmp (name, other ? other : member_symbol (m->g, r, i)->name)
                   != 0;
    }
  return is_usable ? name : arena_printf (m->memory, "%d", k);
}

/* The right side of the equation for S in C; null if the default will do.  */
static const char *
context_value (const migration *m, const stack_ref *s, const context *c)
{
  if (c->source == NONE)
    {
      const char *outer = m->stack_refs.at[c->outer].name;
      return strcmp (outer, s->name) ? arena_printf (m->memory, "$$.%s", outer)
                                     : NULL;
    }
  const rule *r = &m->g->rules.at[c->rule];
  const char *target = member_target (m, r, c->source);
  const char *declared = member_symbol (m->g, r, c->source)->tag;
  if (s->tag && (!declared || strcmp (declared, s->tag) != 0))
    return arena_printf (m->memory, "$<%s>%s", s->tag, target);
  return arena_printf (m->memory, "%c%s", s->is_location ? '@' : '$', target);
}

/* Before the final action, on a line of its own if that has one; else last.  */
static void
add_block (const migration *m, edits *changes, const rule *r,
           const char *equations)
{
  const action *final = rule_final_action (r);
  const char *block = arena_printf (m->memory, "%%attr {%s }", equations);
  span indentation
      = final ? indentation_before (m->g->file, final->body.where.start)
              : (span){ 0 };
  const member *last = &r->members.at[r->length];
  if (indentation.file)
    edits_insert (changes, indentation.start,
                  arena_printf (m->memory, "%s%s\n",
                                span_string (m->memory, indentation), block));
  else
    edits_insert (changes, final ? last->where.end : r->end,
                  arena_printf (m->memory, " %s", block));
}

typedef struct
{
  int position;
  const char *text;
} equation;

typedef VEC (equation) equation_vec;

static const char *
equations_in_order (const migration *m, const rule *r, const equation_vec *all)
{
  text *out = text_new (m->memory);
  for (int k = 1; k <= r->length; k++)
    VEC_EACH (e, *all)
      if (e->position == k)
        text_printf (out, " $%s.%s;", member_target (m, r, k), e->text);
  return out->bytes;
}

static void
add_equations (const migration *m, edits *changes)
{
  const grammar *g = m->g;
  equation_vec *by_rule = NEW_ARRAY (m->memory, equation_vec, g->rules.count);
  VEC_EACH (s, m->stack_refs)
    VEC_EACH (c, s->contexts)
      {
        const char *value = s->name ? context_value (m, s, c) : NULL;
        if (value)
          VEC_PUSH (m->memory, by_rule[c->rule],
                    (equation){ c->position, arena_printf (m->memory, "%s = %s",
                                                           s->name, value) });
      }
  for (int i = 0; i < g->rules.count; i++)
    if (by_rule[i].count)
      add_block (m, changes, &g->rules.at[i],
                 equations_in_order (m, &g->rules.at[i], &by_rule[i]));
}

text *
rewrite_grammar (const migration *m)
{
  edits *changes = edits_new (m->memory, m->g->file);
  add_declarations (m, changes);
  name_structures (m, changes);
  add_equations (m, changes);
  VEC_EACH (u, m->uses)
    if (u->obstacle.kind == OBSTACLE_NONE
        && m->stack_refs.at[u->stack_ref].is_chosen)
      edits_replace (changes, u->where,
                     arena_printf (m->memory, "$$.%s",
                                   m->stack_refs.at[u->stack_ref].name));
  return edits_apply (changes);
}
