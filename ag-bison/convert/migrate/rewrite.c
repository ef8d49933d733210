/* The edits that turn the named stack refs into attributes: declarations,
   equations where a default would not do, and the uses themselves.  */

#include <string.h>

#include "convert/migrate/layout.h"
#include "convert/migrate/migration.h"

/* Declarations.  */

typedef struct
{
  const char *head; /* "%inh <int> base:" */
  int_vec symbols;
} declared_attribute;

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
    append_declaration (out, m->g, d->head, &d->symbols);
  return out->bytes;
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
      insert_block (
          changes, m->memory, &g->rules.at[i],
          arena_printf (m->memory, "%%attr {%s }",
                        equations_in_order (m, &g->rules.at[i], &by_rule[i])));
}

text *
rewrite_grammar (const migration *m)
{
  edits *changes = edits_new (m->memory, m->g->file);
  insert_declarations (changes, m->memory, m->tree, declarations_text (m));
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
