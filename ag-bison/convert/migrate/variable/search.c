/* Where the code outside the rules declares a global or a member.  */

#include "access/prologue.h"
#include "convert/migrate/variable/conversion.h"

/* The members that the declaration at FIRST gives a width.  */
static declarator_vec
split_bit_fields (arena *memory, const ctoken *first)
{
  declarator_vec found = { 0 };
  const ctoken *names = first;
  while (names->kind == C_WORD && names[1].kind == C_WORD)
    names++;
  const char *type = ctoken_join (memory, first, names);
  for (const ctoken *t = names; t > first && t->kind == C_WORD; t++)
    {
      const ctoken *end = ctoken_find (t, ",;");
      if (t[1].mark == ':')
        VEC_PUSH (memory, found,
                  (declarator){ first, t, type, "", NULL, end, false });
      if ((t = end)->mark != ',')
        break;
    }
  return found;
}

static void
add_declarations (const migration *m, const ctoken *start, span name,
                  declaration_vec *found)
{
  variable_declaration d = { .start = start->where };
  const ctoken *t = start;
  for (; span_is_one_of (t->where, "static extern"); t++)
    *(span_is (t->where, "static") ? &d.is_static : &d.is_extern) = true;
  d.all = split_declaration (m->memory, t);
  declarator_vec bit_fields = split_bit_fields (m->memory, t);
  VEC_EACH (field, bit_fields)
    VEC_PUSH (m->memory, d.all, *field);
  for (d.index = 0; d.index < d.all.count; d.index++)
    if (span_equal (d.all.at[d.index].name->where, name))
      VEC_PUSH (m->memory, *found, d);
}

/* Whether the struct whose brace is OPEN can be the one that has the path's
   last member.  */
static bool
may_own (const migration *m, const variable_path *path, const ctoken *open)
{
  const ctoken *keyword
      = open - 1
        - (open[-1].kind == C_WORD && !span_is (open[-1].where, "struct"));
  if (!span_is (keyword->where, "struct"))
    return false;
  const ctoken *after = ctoken_skip_group (open);
  const char *name = span_string (m->memory, after->where);
  const datatype *type
      = keyword + 1 < open ? spelt_datatype (
            m->whole_context->types, ctoken_join (m->memory, keyword, open), "")
        : context_global (m->whole_context, after->where)
            ? context_global (m->whole_context, after->where)
            : spelt_datatype (m->whole_context->types, name, "");
  return path->owner->members && type->members == path->owner->members;
}

/* Look at each declaration from T up to the end of its braces.  */
static void
search_scope (const migration *m, const variable_path *path, const ctoken *t,
              bool is_wanted, declaration_vec *found)
{
  for (const ctoken *first = t; t->kind != C_END && t->mark != '}';)
    {
      if (is_wanted && t->mark != '#')
        add_declarations (m, t, path->last->where, found);
      while (t->kind != C_END && !ctoken_is_one_of (t, "#;{}"))
        t++;
      if (t->mark == '{' && path_has_members (path) && t > first
          && (t > first + 1 || span_is (first->where, "struct"))
          && may_own (m, path, t))
        search_scope (m, path, t + 1, true, found);
      if (t->kind != C_END && t->mark != '}')
        t = t->mark == '#' ? skip_directive (t) : ctoken_next (t);
    }
}

declaration_vec
find_declarations (const migration *m, const variable_path *path)
{
  declaration_vec found = { 0 };
  search_scope (m, path, m->prologue, !path_has_members (path), &found);
  search_scope (m, path, epilogue_tokens (m->memory, m->tree),
                !path_has_members (path), &found);
  return found;
}
