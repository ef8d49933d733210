/* The variable's type and first value, as far as the grammar file tells.  */

#include <string.h>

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

/* Whether the tokens hold an initializer that may give a member more than zero
   without naming it.  */
static bool
has_positional_value (const conversion *c, const ctoken *first,
                      const ctoken *end)
{
  for (const ctoken *t = first; t + 1 < end; t++)
    if (ctoken_is_one_of (t, "{,") && !ctoken_is_one_of (t + 1, ".{}"))
      {
        const char *constant = constant_between (c, t + 1, t + 2);
        if (!constant || strcmp (constant, "0") != 0)
          return true;
      }
  return false;
}

static bool
initializes_owner (const conversion *c, const helper *h)
{
  const structure *owner = c->path.owner->members;
  const datatype *type = context_global (c->around->context, h->name);
  const ctoken_vec *tokens = &h->found->code.tokens;
  if (!owner)
    return false;
  VEC_EACH (own, h->found->temporaries)
    if (own->type->members == owner && own->first
        && has_positional_value (c, own->first, own->end))
      return true;
  return h->kind == HELPER_DATA && type && type->members == owner
         && has_positional_value (c, tokens->at, &VEC_LAST (*tokens));
}

bool
may_start_as (const conversion *c, const char *constant)
{
  VEC_EACH (h, c->around->all)
    {
      if (initializes_owner (c, h))
        return false;
      VEC_EACH (seen, h->sightings)
        {
          if (seen->kind == SIGHTING_READ || seen->is_of_whole)
            continue;
          const char *given
              = seen->end->mark != '='
                    ? NULL
                    : constant_between (c, seen->end + 1,
                                        ctoken_find (seen->end + 1, ",;"));
          if (!given || !constant || strcmp (given, constant) != 0)
            return false;
        }
    }
  return true;
}

static const char *
zero_of (const conversion *c)
{
  const datatype *type
      = context_global (c->around->context, c->path.root->where);
  return type && type->kind == DATA_STRUCT ? "{ 0 }" : "0";
}

static void
read_first_value (conversion *c, const declaration_vec *all)
{
  const declarator *definition = NULL;
  int count = 0;
  VEC_EACH (d, *all)
    if (!d->is_extern || d->all.at[d->index].initializer)
      {
        definition = &d->all.at[d->index];
        count++;
      }
  if (count != 1)
    return;
  const ctoken *first = definition->initializer;
  /* In C++ it may call a function, which each parse must not do again.  */
  if (first
      && find_untyped_accesses (c->around->context, first, definition->end)
             ->calls)
    return;
  if (!may_start_as (c, first ? constant_between (c, first, definition->end)
                              : "0"))
    return;
  c->first_value
      = first ? ctoken_join (c->memory, first, definition->end) : zero_of (c);
}

/* Whether a file that is included among the tokens from FIRST may name what is
   declared at that place: a later header, or source such as a scanner.  */
static bool
is_shown_to_include (const ctoken *first, span declared_at)
{
  for (const ctoken *t = first; t->kind != C_END; t++)
    if (includes_own_file (t))
      {
        const char *bytes = span_bytes (t[2].where);
        const char *dot
            = memrchr (bytes, '.', (size_t)span_length (t[2].where));
        if (!dot || dot[1] != 'h' || t->where.start > declared_at.start)
          return true;
      }
  return false;
}

bool
is_hidden_from_others (const conversion *c, const variable_path *path)
{
  declaration_vec all = find_declarations (c->m, path);
  return all.count && all.at->is_static && !path_has_members (path)
         && !is_shown_to_include (c->m->prologue, all.at->start)
         && !is_shown_to_include (epilogue_tokens (c->memory, c->m->tree),
                                  all.at->start);
}

void
read_declaration (conversion *c)
{
  declaration_vec all = find_declarations (c->m, &c->path);
  bool is_member = path_has_members (&c->path);
  c->is_visible = !is_hidden_from_others (c, &c->path);
  VEC_EACH (d, all)
    {
      const declarator *own = &d->all.at[d->index];
      const char *type = declarator_type (c->memory, own);
      if (*own->after == '[')
        refuse (c, own->name->where, "it is an array");
      else if (c->type && strcmp (c->type, type) != 0)
        refuse (c, own->name->where, "it is declared with two types");
      c->type = type;
      c->is_bit_field |= own->name[1].mark == ':';
    }
  if (!is_member)
    read_first_value (c, &all);
}

void
read_parameter (conversion *c, const char *declaration)
{
  const char *whole = arena_printf (c->memory, "%s;", declaration);
  declarator_vec all = split_declaration (
      c->memory,
      ctoken_split (c->memory, span_of_string (c->memory, whole)).at);
  c->type = all.count ? declarator_type (c->memory, all.at) : NULL;
  c->first_value = NULL;
}
