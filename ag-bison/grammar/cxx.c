/* Whether a grammar is written in C++, and which of its types may be classes.

   Nothing tells ag-bison how the output of yacc.c will be compiled, so it goes
   by what the files show.  A wrong guess is safe either way: the code for
   classes also compiles as C, and the code for C refuses to compile with a
   class.  */

#include <string.h>

#include "access/datatypes.h"
#include "access/prologue.h"
#include "grammar/resolver.h"
#include "support/text.h"
#include "syntax/cxx.h"

static bool
shows_cxx (const syntax *tree)
{
  arena *scratch = arena_new ();
  bool found = false;
  VEC_EACH (part, tree->tokens)
    if (part->kind == TOKEN_CODE || part->kind == TOKEN_PROLOGUE
        || part->kind == TOKEN_TAG)
      found = found || code_shows_cxx (ctoken_split (scratch, part->where).at);
  found = found || code_shows_cxx (epilogue_tokens (scratch, tree));
  arena_free (scratch);
  return found;
}

bool
is_written_in_cxx (const resolver *r, const char *output)
{
  const char *input = r->tree->file->name;
  bool found = name_shows_cxx (input) || (output && name_shows_cxx (output))
               || shows_cxx (r->tree);
  VEC_EACH (p, r->g->settings.parameters)
    found = found || strchr (p->declaration, '&');
  VEC_EACH (aspect, r->whole.aspects)
    found = found || shows_cxx (*aspect);
  return found;
}

bool
has_default_action (const grammar *g, const rule *r)
{
  if (!g->settings.has_variants || !r->length || rule_final_action (r))
    return false;
  const char *left = member_symbol (g, r, 0)->tag;
  const char *first = member_symbol (g, r, 1)->tag;
  return left && first && !strcmp (left, first);
}

static bool
ends_in_star (const char *words)
{
  const char *star = strrchr (words, '*');
  return star && !star[1 + strspn (star + 1, " ")];
}

bool
may_be_class (const grammar *g, const c_type *type)
{
  if (!g->settings.has_classes || !type->before || ends_in_star (type->before)
      || type_is_reference (type))
    return false;
  const char *name = string_after (type->before, "std::");
  return !type_is_number (&(c_type){ name ? name : type->before, .after = "" });
}

/* Whether TYPE is a class of std that cannot be copied as plain bytes.  */
static bool
is_standard_class (const grammar *g, const char *type)
{
  if (!may_be_class (g, &(c_type){ type, .after = "" }))
    return false;
  const char *unqualified = string_after (type, "const ");
  const char *name = string_after (unqualified ? unqualified : type, "std::");
  return name && !strstr (name, "iterator") && !strstr (name, "size_type")
         && bytes_are_one_of (name, strcspn (name, " <"),
                              "string wstring vector deque list forward_list "
                              "set multiset map multimap unordered_set "
                              "unordered_map stack queue unique_ptr shared_ptr "
                              "function stringstream istringstream "
                              "ostringstream");
}

bool
uses_standard_class (const resolver *r)
{
  VEC_EACH (f, r->g->families)
    if (is_standard_class (r->g, f->type.before))
      return true;
  VEC_EACH (each, r->written)
    VEC_EACH (s, each->statements)
      if (s->parsed.local && is_standard_class (r->g, s->parsed.local->before))
        return true;
  return false;
}

bool
occurrence_may_be_class (const grammar *g, const rule *r, int occurrence_number)
{
  const occurrence *o = &r->occurrences.at[occurrence_number];
  return g->settings.has_classes && !occurrence_is_walk (g, o)
         && may_be_class (g, occurrence_type (g, o));
}

bool
is_view_type (const c_type *type)
{
  if (names_view (type->before))
    return true;
  return ends_in_star (type->before) && strstr (type->before, "const")
         && strstr (type->before, "char");
}

/* The runtime itself reads the locations of trees that are values, and those
   that go to a %destructor.  So it needs them as plain bytes.  */
static bool
locations_may_be_classes (const grammar *g)
{
  const settings *asked = &g->settings;
  if (!asked->is_cxx || !asked->has_own_locations || g->uses_trees)
    return false;
  for (int i = 0; !asked->has_variants && i < g->symbols.count; i++)
    if (g->symbols.at[i].has_destructor)
      return false;
  return true;
}

bool
value_may_be_class (const grammar *g, const piece *p)
{
  if (p->kind == PIECE_LOCATION)
    return locations_may_be_classes (g);
  if (p->kind != PIECE_VALUE)
    return false;
  return g->settings.has_variants
             ? p->tag && may_be_class (g, &(c_type){ p->tag, .after = "" })
             : g->values_may_be_classes;
}

bool
may_point_into_class (const c_type *type)
{
  return is_view_type (type) || type_is_pointer (type);
}

/* Without arguments, a name such as "list" is the user's own.  */
static bool
is_library_word (const char *word, size_t length)
{
  bool is_template = word[length + strspn (word + length, " ")] == '<';
  return bytes_are_one_of (
      word, length,
      is_template ? "vector deque list set multiset map multimap unordered_set "
                    "unordered_map pair tuple"
                  : "std const char short int long signed unsigned float "
                    "double bool size_t int32_t int64_t uint32_t uint64_t "
                    "string");
}

bool
is_library_value (const c_type *type)
{
  for (const char *word = type->before; *word;)
    {
      size_t length = strcspn (word, " :<>,");
      if (length && !is_library_word (word, length))
        return false;
      word += length ? length : 1;
    }
  return true;
}

bool
shows_view (const c_type *type, span code_text)
{
  return is_view_type (type)
         || (type_is_pointer (type) && code_text.file
             && (code_has_word (code_text, "get data c_str")
                 || memchr (span_bytes (code_text), '&',
                            (size_t)span_length (code_text))));
}

const char *
view_condition (arena *memory, const grammar *g, const c_type *view,
                const c_type *source, const char *macro)
{
  if (!may_be_class (g, source) || is_library_value (view)
      || type_is_number (view) || type_is_tree (g, view)
      || types_equal (view, source))
    return NULL;
  return arena_printf (memory, "%s (%s%s, %s%s)", macro, view->before,
                       view->after, source->before, source->after);
}
