#include "lsp/pastes.h"

#include <fnmatch.h>
#include <string.h>

#include "support/table.h"

const ctoken *
defined_macro (const ctoken *t)
{
  return t->mark == '#' && span_is (t[1].where, "define") && t[2].kind == C_WORD
             ? t + 2
             : NULL;
}

static bool
is_piece (const ctoken *t)
{
  return t->kind == C_WORD || t->kind == C_NUMBER;
}

/* The piece that ## joins to T; or null.  */
static const ctoken *
next_piece (const ctoken *t)
{
  int hashes = 0;
  for (t++; t->kind == C_PUNCTUATOR; t++)
    if (span_is_one_of (t->where, "## %:%:"))
      hashes += 2;
    else if (t->mark == '#')
      hashes++;
    else if (t->mark != '\\')
      break;
  return hashes == 2 && is_piece (t) ? t : NULL;
}

/* Whether WORD is in the parentheses that follow MACRO.  */
static bool
is_in_parentheses (const ctoken *macro, span word)
{
  if (macro[1].mark != '(')
    return false;
  for (const ctoken *t = macro + 1; t < ctoken_skip_group (macro + 1); t++)
    if (span_equal (t->where, word))
      return true;
  return false;
}

/* Whether some word is a proper start or end of NAME.  */
static bool
has_part (ctoken_vec words, const char *name)
{
  size_t whole = strlen (name);
  VEC_EACH (t, words)
    {
      size_t length = (size_t)span_length (t->where);
      if (is_piece (t) && length < whole
          && (!memcmp (span_bytes (t->where), name, length)
              || !memcmp (span_bytes (t->where), name + whole - length,
                          length)))
        return true;
    }
  return false;
}

/* Whether the pieces from FIRST on may make NAME, or one of them is NAME.  */
static bool
may_make (arena *memory, ctoken_vec words, const ctoken *macro,
          const ctoken *first, const char *name)
{
  const char *pattern = "";
  for (const ctoken *t = first; t; t = next_piece (t))
    {
      bool is_parameter = span_is (t->where, "__VA_ARGS__")
                          || is_in_parentheses (macro, t->where);
      if (!is_parameter && span_is (t->where, name))
        return true;
      pattern
          = arena_printf (memory, "%s%s", pattern,
                          is_parameter ? "*" : span_string (memory, t->where));
    }
  /* A macro that only joins its arguments would fit every name.  */
  return pattern[strspn (pattern, "*")] ? !fnmatch (pattern, name, 0)
                                        : has_part (words, name);
}

static bool
is_given (ctoken_vec words, const ctoken *macro, span name)
{
  VEC_EACH (t, words)
    if (t != macro && span_equal (t->where, macro->where)
        && is_in_parentheses (t, name))
      return true;
  return false;
}

const ctoken *
find_paster (arena *memory, ctoken_vec words, const char *name)
{
  const ctoken *macro = NULL;
  for (const ctoken *t = words.at; t < words.at + words.count; t++)
    if (defined_macro (t))
      macro = defined_macro (t);
    else if (macro && is_piece (t) && next_piece (t))
      {
        if (may_make (memory, words, macro, t, name)
            || is_given (words, macro, span_of_string (memory, name)))
          return macro;
        while (next_piece (t))
          t = next_piece (t);
      }
  return NULL;
}

/* Whether T is on the same preprocessor line as the token before it.  */
static bool
continues_line (const ctoken *t)
{
  if (t->kind == C_END)
    return false;
  const source *file = t->where.file;
  for (int at = t[-1].where.end; at < t->where.start; at++)
    if (skip_comment (file, at) > at)
      at = skip_comment (file, at) - 1;
    else if (file->bytes[at] == '\n'
             && file->bytes[at - 1 - (file->bytes[at - 1] == '\r')] != '\\')
      return false;
  return true;
}

static bool
is_listed (const table *names, const ctoken *t)
{
  return t->kind == C_WORD
         && table_get (names, span_bytes (t->where),
                       (size_t)span_length (t->where))
                >= 0;
}

/* Add the macros that use #, ## or one of MACROS; return whether any is new. */
static bool
add_spelling_macros (arena *memory, ctoken_vec words, table *macros)
{
  bool has_grown = false;
  VEC_EACH (t, words)
    if (defined_macro (t))
      for (const ctoken *body = t + 3;
           !is_listed (macros, t + 2) && continues_line (body); body++)
        if (body->mark == '#' || span_is_one_of (body->where, "## %:%:")
            || is_listed (macros, body))
          {
            table_set (memory, macros, span_bytes (t[2].where),
                       (size_t)span_length (t[2].where), 0);
            has_grown = true;
          }
  return has_grown;
}

const ctoken *
find_spelling_call (arena *memory, ctoken_vec words, fixit_vec edits,
                    span *where)
{
  table macros = { 0 };
  while (add_spelling_macros (memory, words, &macros))
    continue;
  VEC_EACH (t, words)
    if (is_listed (&macros, t) && t[1].mark == '(')
      VEC_EACH (edit, edits)
        if (edit->where.file == t->where.file
            && edit->where.start >= t->where.end
            && edit->where.end <= ctoken_skip_group (t + 1)[-1].where.end)
          {
            *where = edit->where;
            return t;
          }
  return NULL;
}
