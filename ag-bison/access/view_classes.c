#include "access/view_classes.h"

#include <string.h>

#include "syntax/cxx.h"

bool
names_view_class (const c_context *c, const char *spelling)
{
  for (const char *word = spelling; *word;)
    {
      size_t length = strcspn (word, " :<>,*&()");
      if (length && table_get (&c->view_classes, word, length) >= 0)
        return true;
      word += length ? length : 1;
    }
  return false;
}

/* Whether the tokens from FIRST up to END, the type of a data member or the
   bases of a class, have a view.  A pointer to what can be changed is most
   often owned.  */
static bool
has_view (const c_context *c, const ctoken *first, const ctoken *end)
{
  bool is_const = false, found = false;
  for (const ctoken *t = first; t < end; t++)
    {
      if (span_is_one_of (t->where, "static typedef using friend operator"))
        return false;
      is_const |= span_is (t->where, "const");
      found |= is_reference_mark (t) || (is_const && t->mark == '*');
    }
  const char *type = ctoken_join (c->memory, first, end);
  return found || names_view (type) || names_view_class (c, type);
}

/* NAME is that of the class, and OPEN starts its body.  */
static bool
is_view_class (const c_context *c, const ctoken *name, const ctoken *open)
{
  bool has_constructor = false, found = has_view (c, name + 1, open);
  const ctoken *close = ctoken_skip_group (open) - 1;
  for (const ctoken *t = open + 1; t < close;)
    {
      const ctoken *end = ctoken_find (t, "(={;");
      if (end->mark == '(')
        has_constructor |= span_equal (end[-1].where, name->where);
      else if (end > t + 1)
        found |= has_view (c, t, end - 1);
      t = ctoken_next (ctoken_find (end, "{;"));
    }
  return found && (has_constructor || span_is (name[-1].where, "class"));
}

/* Whether T starts the definition of one, or of an alias.  T[1] is a word.  */
static bool
defines_view_class (const c_context *c, const ctoken *t)
{
  if (span_is (t->where, "using") && t[2].mark == '=')
    return names_view_class (
        c, ctoken_join (c->memory, t + 3, ctoken_find (t + 3, ";")));
  if (!span_is_one_of (t->where, "struct class"))
    return false;
  const ctoken *open = t + 2 + span_is (t[2].where, "final");
  if (open->mark == ':')
    open = ctoken_find (open, "{;");
  return open->mark == '{' && is_view_class (c, t + 1, open);
}

void
add_view_classes (c_context *c, const ctoken *first)
{
  for (const ctoken *t = first; t->kind != C_END; t++)
    if (t[1].kind == C_WORD && defines_view_class (c, t))
      table_set (c->memory, &c->view_classes, span_bytes (t[1].where),
                 (size_t)span_length (t[1].where), 0);
}
