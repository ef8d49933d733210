#include "syntax/cxx.h"

#include <string.h>

/* In tokens; it keeps the time linear.  */
enum
{
  LONGEST_ARGUMENTS = 200
};

const ctoken *
skip_template_arguments (const ctoken *t)
{
  int depth = 0;
  for (const ctoken *at = t; t->mark == '<' && at - t < LONGEST_ARGUMENTS;
       at = ctoken_next (at))
    {
      depth += (at->mark == '<') - (at->mark == '>')
               - 2 * span_is (at->where, ">>");
      if (depth <= 0)
        return at + 1;
      if (at->kind != C_WORD && at->kind != C_NUMBER
          && !span_is_one_of (at->where, "< > >> :: * & + - , ( ["))
        break;
    }
  return t;
}

static bool
qualifies (const ctoken *t)
{
  return span_is (t->where, "::") && t[1].kind == C_WORD;
}

const ctoken *
skip_qualified_name (const ctoken *t)
{
  for (t += qualifies (t); t->kind == C_WORD; t++)
    {
      t = skip_template_arguments (t + 1);
      if (!qualifies (t))
        break;
    }
  return t;
}

const ctoken *
skip_name_in_expression (const ctoken *t)
{
  for (t += qualifies (t); t->kind == C_WORD; t++)
    {
      const ctoken *after = skip_template_arguments (++t);
      if (qualifies (after) || ctoken_is_one_of (after, "({),;?"))
        t = after;
      if (!qualifies (t))
        break;
    }
  return t;
}

const ctoken *
find_separator (const ctoken *t, const char *marks)
{
  while (t->kind != C_END && !ctoken_is_one_of (t, marks)
         && !ctoken_is_one_of (t, ")]}"))
    t = t->kind == C_WORD ? skip_name_in_expression (t) : ctoken_next (t);
  return t;
}

bool
is_reference_mark (const ctoken *t)
{
  return t->mark == '&' || span_is (t->where, "&&");
}

const ctoken *
find_declared_name (const ctoken *t)
{
  if (t->kind != C_WORD
      || span_is_one_of (t->where, "return goto else sizeof delete throw new "
                                   "case do using typedef"))
    return NULL;
  const ctoken *first = t, *name = NULL;
  bool is_auto = false;
  while (t->kind == C_WORD || t->mark == '*' || is_reference_mark (t))
    {
      const ctoken *after = t->kind != C_WORD ? t + 1
                            : span_is (t->where, "decltype")
                                ? ctoken_skip_group (t + 1)
                                : skip_qualified_name (t);
      is_auto |= span_is (t->where, "auto");
      name = t->kind == C_WORD && after == t + 1 && t > first
                     && !span_is_one_of (t->where, "auto const")
                 ? t
                 : NULL;
      t = after;
    }
  if (!name)
    return is_auto && t->mark == '[' ? t : NULL;
  /* "a && f (b)" and "a * f (b)" are expressions.  */
  bool has_operator = name[-1].mark == '*' || span_is (name[-1].where, "&&");
  if (has_operator && !is_auto && name == first + 2 && t->mark == '(')
    return NULL;
  return ctoken_is_one_of (t, "=;,[({:") ? name : NULL;
}

const ctoken *
skip_cxx_attributes (const ctoken *t)
{
  while (t->mark == '[' && t[1].mark == '[' && t->partner == t[1].partner + 2)
    t = ctoken_skip_group (t);
  return t;
}

/* The token after the names, stars and parentheses of a type or a constraint.
 */
static const ctoken *
skip_type_or_constraint (const ctoken *t)
{
  while (t->kind == C_WORD || span_is_one_of (t->where, "* & && || :: ("))
    t = t->kind == C_WORD ? skip_qualified_name (t) : ctoken_next (t);
  return t;
}

const ctoken *
lambda_parameters (const ctoken *open)
{
  const ctoken *t = ctoken_skip_group (open);
  if (t->mark == '<' && t[1].kind == C_WORD && t[2].kind != C_END
      && (t[2].kind == C_WORD || span_is_one_of (t[1].where, "class typename")
          || span_is (t[2].where, "::")))
    for (int depth = 0; t->kind != C_END && !ctoken_is_one_of (t, ";{)]}")
                        && t - open < LONGEST_ARGUMENTS;)
      {
        depth += (t->mark == '<') - (t->mark == '>')
                 - 2 * span_is (t->where, ">>");
        t = ctoken_next (t);
        if (depth <= 0)
          break;
      }
  for (const char *lead = "requires"; span_is_one_of (t->where, lead);
       lead = "&& ||")
    t = t[1].mark == '(' ? ctoken_skip_group (t + 1)
                         : skip_qualified_name (t + 1);
  return skip_cxx_attributes (t);
}

const ctoken *
lambda_body (const ctoken *t)
{
  if (t->mark != '[' || skip_cxx_attributes (t) > t)
    return NULL;
  t = lambda_parameters (t);
  if (t->mark == '(')
    t = ctoken_skip_group (t);
  while (
      span_is_one_of (t->where, "mutable constexpr consteval static noexcept"))
    t = t[1].mark == '(' ? ctoken_skip_group (t + 1) : t + 1;
  t = skip_cxx_attributes (t);
  if (span_is_one_of (t->where, "-> requires"))
    t = skip_type_or_constraint (t + 1);
  return t->mark == '{' ? t : NULL;
}

bool
is_captured_by_reference (const ctoken *open, const ctoken *name)
{
  const ctoken *close = ctoken_skip_group (open) - 1;
  if (name < close)
    return name[-1].mark == '&' ? ctoken_is_one_of (name + 1, ",]")
                                : name - open > 3 && name[-1].mark == '='
                                      && name[-3].mark == '&';
  for (const ctoken *t = open + 1; t < close; t++)
    if (ctoken_is_one_of (t - 1, "[,") && span_equal (t->where, name->where))
      return false;
    else if (t[-1].mark == '&' && span_equal (t->where, name->where))
      return true;
  return open[1].mark == '&' && ctoken_is_one_of (open + 2, ",]");
}

bool
makes_view (const ctoken *first, const ctoken *end)
{
  for (const ctoken *t = first; t < end; t++)
    if (span_is_one_of (t->where, "views ranges")
            ? span_is (t[1].where, "::")
            : span_is_one_of (t->where, "span string_view")
                  || (t[1].mark == '('
                      && span_is_one_of (t->where,
                                         POINTING_METHODS " ref cref")))
      return true;
  return false;
}

static const ctoken *
next_in_type (const ctoken *t)
{
  const ctoken *after = skip_template_arguments (t);
  return after > t ? after : ctoken_next (t);
}

/* Whether the template at OPEN has one argument, which is a const object.  */
static bool
has_const_argument (const ctoken *open)
{
  bool is_const = false;
  const ctoken *end = skip_template_arguments (open);
  for (const ctoken *t = open + 1; t < end; t = next_in_type (t))
    {
      if (ctoken_is_one_of (t, ",*("))
        return false;
      is_const |= span_is (t->where, "const");
    }
  return is_const;
}

static bool
tokens_point_to_const (const ctoken *t)
{
  const ctoken *arguments = NULL;
  bool is_const = false, is_indirect = false;
  for (; t->kind != C_END; t = next_in_type (t))
    if (t->mark == '*' || is_reference_mark (t))
      {
        if (!is_const)
          return false;
        is_indirect = true;
        is_const = false;
      }
    else if (t->mark == '<')
      arguments = t;
    else if (span_is (t->where, "const_iterator"))
      is_indirect = true;
    else
      is_const |= span_is_one_of (t->where, "const constexpr");
  return is_indirect || (arguments ? has_const_argument (arguments) : is_const);
}

bool
points_to_const (const char *type)
{
  if (!strstr (type, "const"))
    return false;
  arena *scratch = arena_new ();
  bool found = tokens_point_to_const (
      ctoken_split (scratch, span_of_string (scratch, type)).at);
  arena_free (scratch);
  return found;
}

/* Telling C++ from C.  */

#define CXX_SUFFIXES "C cc cpp cxx c++ hh hpp hxx h++ yy ypp yxx y++"

static bool
has_cxx_suffix (const char *name, size_t length)
{
  size_t start = length;
  while (start && name[start - 1] != '.')
    start--;
  return start && bytes_are_one_of (name + start, length - start, CXX_SUFFIXES);
}

/* T follows the word include.  */
static bool
includes_cxx (const ctoken *t)
{
  if (t->kind == C_LITERAL)
    return has_cxx_suffix (span_bytes (t->where),
                           (size_t)span_length (t->where) - 1);
  if (t->mark != '<')
    return false;
  const char *name = span_bytes (t->where) + 1;
  size_t length = strcspn (name, ">\n");
  return !memchr (name, '.', length) || has_cxx_suffix (name, length);
}

/* Whether a struct has a member function, or a member with an initializer.  */
static bool
has_cxx_members (const ctoken *open)
{
  const ctoken *close = ctoken_skip_group (open) - 1;
  for (const ctoken *t = open + 1; t < close; t = ctoken_next (t))
    if (t->mark == '=' || (t->mark == '{' && t[-1].mark == ')')
        || t->mark == '~'
        || (span_is_one_of (t->where, "operator virtual explicit")
            && !ctoken_is_one_of (t + 1, ";,:")
            && !(t[1].mark == '[' && t[2].mark != ']'))
        || (t->mark == '(' && ctoken_skip_group (t)->kind == C_WORD
            && span_is (ctoken_skip_group (t)->where, "const")))
      return true;
  return false;
}

/* T has a token after it.  */
static bool
is_only_cxx (const ctoken *t)
{
  if (t->kind != C_WORD)
    return false;
  if (span_is (t->where, "struct") && t[1].kind == C_WORD)
    return t[2].mark == '{' ? has_cxx_members (t + 2) : t[2].mark == ':';
  if (span_is (t->where, "auto"))
    return t[1].mark == '&';
  if (span_is (t[1].where, "::"))
    return t[2].kind == C_WORD;
  if (span_is_one_of (t->where, "class namespace using new throw"))
    return t[1].kind == C_WORD;
  if (span_is_one_of (t->where, "template static_cast"))
    return t[1].mark == '<';
  return span_is (t->where, "include") && includes_cxx (t + 1);
}

bool
code_shows_cxx (const ctoken *t)
{
  while (t->kind != C_END && !is_only_cxx (t))
    t++;
  return t->kind != C_END;
}

bool
name_shows_cxx (const char *file_name)
{
  return has_cxx_suffix (file_name, strlen (file_name));
}
