#include "syntax/cstatement.h"

#include <string.h>

#include "syntax/bounds.h"
#include "syntax/cxx.h"

typedef struct
{
  arena *memory;
  span where;
  const char *problem;
  bool is_too_deep;
} parser;

static cstatement *parse (parser *p, const ctoken *t, int depth);

static cstatement *
fail (parser *p, const ctoken *t, const char *problem)
{
  p->where = t->where;
  p->problem = problem;
  return NULL;
}

static cstatement *
make (parser *p, cstatement_kind kind, const ctoken *first, const ctoken *end)
{
  cstatement *s = NEW (p->memory, cstatement);
  *s = (cstatement){ kind, first, .end = end };
  return s;
}

/* Whether the reference T can only be the start of another statement.  */
static bool
starts_anew (const ctoken *t, bool has_assigned)
{
  const ctoken *last = t - 1;
  if (last->kind == C_NUMBER || last->kind == C_REFERENCE
      || last->kind == C_LITERAL)
    return true;
  bool is_assigned
      = t[1].mark == '.' && t[2].kind == C_WORD && t[3].mark == '=';
  return is_assigned
         && (last->kind == C_WORD || last->mark == ']'
             || (has_assigned && last->mark == ')'));
}

static cstatement *
parse_simple (parser *p, const ctoken *first)
{
  bool has_assigned = false;
  const ctoken *directive = NULL;
  const ctoken *end = ctoken_find (first, ";");
  for (const ctoken *t = first;
       t<end; t = t->partner> 0 ? ctoken_skip_group (t) : t + 1)
    {
      if (t->mark == '#' && !directive)
        directive = t;
      if (t > first
          && ((t->kind == C_REFERENCE && starts_anew (t, has_assigned))
              || span_is_one_of (t->where, "if else for switch while")))
        return directive ? fail (
                   p, directive,
                   "a preprocessor line inside a statement of a block "
                   "is not supported; use it to define a macro in %code")
                         : fail (p, t - 1, "expected ';' after this");
      has_assigned |= t->mark == '=';
    }
  if (end->mark == ';')
    return make (p, C_SIMPLE, first, end + 1);
  return fail (p, end - 1,
               end == first ? "expected a statement after this"
                            : "expected ';' after this");
}

/* What is wrong inside braces is the C compiler's to report.  */
static cstatement *
parse_braces (parser *p, const ctoken *open, int depth)
{
  cstatement *s = make (p, C_BRACES, open, ctoken_skip_group (open));
  const cstatement **link = &s->body;
  for (const ctoken *t = open + 1; t < open + open->partner;)
    {
      cstatement *inner = parse (p, t, depth + 1);
      if (!inner)
        return p->is_too_deep ? NULL : make (p, C_SIMPLE, open, s->end);
      *link = inner;
      link = &inner->next;
      t = inner->end;
    }
  return s;
}

static cstatement *
parse_controlled (parser *p, cstatement_kind kind, const ctoken *keyword,
                  int depth)
{
  if (keyword[1].mark != '(')
    return fail (p, keyword, "expected '(' after this");
  const cstatement *body
      = parse (p, ctoken_skip_group (keyword + 1), depth + 1);
  if (!body)
    return NULL;
  cstatement *s = make (p, kind, keyword, body->end);
  s->body = body;
  if (kind != C_IF || !span_is (s->end->where, "else"))
    return s;
  s->otherwise = parse (p, s->end + 1, depth + 1);
  if (!s->otherwise)
    return NULL;
  s->end = s->otherwise->end;
  return s;
}

static cstatement *
parse_do (parser *p, const ctoken *keyword, int depth)
{
  const cstatement *body = parse (p, keyword + 1, depth + 1);
  const cstatement *test = body ? parse_simple (p, body->end) : NULL;
  if (!test)
    return NULL;
  cstatement *s = make (p, C_DO, keyword, test->end);
  s->body = body;
  return s;
}

/* Either the block after a try or a catch runs to its end, or a later handler
   does, as with an if and its else.  */
static cstatement *
parse_try (parser *p, const ctoken *keyword, int depth)
{
  const ctoken *open
      = keyword[1].mark == '(' ? ctoken_skip_group (keyword + 1) : keyword + 1;
  cstatement *body = parse (p, open, depth + 1);
  if (!body || !span_is (body->end->where, "catch"))
    return body && span_is (keyword->where, "try")
               ? fail (p, body->end - 1, "expected 'catch' after this")
               : body;
  cstatement *s = make (p, C_IF, keyword, NULL);
  s->body = body;
  s->otherwise = parse_try (p, body->end, depth + 1);
  if (!s->otherwise)
    return NULL;
  s->end = s->otherwise->end;
  return s;
}

static bool
is_loop_macro (const ctoken *t)
{
  if (t->kind != C_WORD || t[1].mark != '(')
    return false;
  const ctoken *after = ctoken_skip_group (t + 1);
  /* The heads of further loops may follow.  */
  while (after->kind == C_WORD && after[1].mark == '('
         && !span_is_one_of (after->where, "if for while switch"))
    after = ctoken_skip_group (after + 1);
  return after->mark == '{'
         || span_is_one_of (after->where, "if for while switch do");
}

/* The colon of the label at T, or null.  */
static const ctoken *
label_end (const ctoken *t)
{
  if (t->kind != C_WORD)
    return NULL;
  const ctoken *colon
      = span_is (t->where, "case") ? ctoken_find (t, ":;") : t + 1;
  return colon->mark == ':' ? colon : NULL;
}

static cstatement *
parse (parser *p, const ctoken *t, int depth)
{
  p->is_too_deep = depth > LIMIT_NESTING;
  if (p->is_too_deep)
    return fail (p, t, "statements are nested too deeply");
  if (depth)
    t = skip_cxx_attributes (t);
  if (t->mark == '#')
    return fail (p, t,
                 "a preprocessor line cannot stand between the statements of "
                 "a block; put braces around them");
  if (span_is (t->where, "else"))
    return fail (p, t, "this 'else' follows no 'if'");
  if (t->mark == '{')
    return parse_braces (p, t, depth);
  if (span_is (t->where, "if"))
    return parse_controlled (p, C_IF, t, depth);
  if (span_is (t->where, "switch"))
    return parse_controlled (p, C_SWITCH, t, depth);
  if (span_is_one_of (t->where, "for while") || is_loop_macro (t))
    return parse_controlled (p, C_LOOP, t, depth);
  if (span_is (t->where, "do"))
    return parse_do (p, t, depth);
  if (span_is (t->where, "try") && t[1].mark == '{')
    return parse_try (p, t, depth);
  if (depth && label_end (t))
    return make (p, C_LABEL, t, label_end (t) + 1);
  return parse_simple (p, t);
}

const cstatement *
parse_statement (arena *memory, diagnostics *log, const ctoken *first)
{
  parser p = { .memory = memory };
  const cstatement *s = parse (&p, first, 0);
  if (s)
    return s;
  say_error (log, p.where, "%s", p.problem);
  if (!strncmp (p.problem, "expected ';'", strlen ("expected ';'")))
    say_fixit (log, (span){ p.where.file, p.where.end, p.where.end }, ";");
  return NULL;
}

static bool
is_unclosed_literal (const ctoken *t)
{
  const char *bytes = span_bytes (t->where);
  int length = span_length (t->where);
  return t->kind == C_LITERAL && (length < 2 || bytes[length - 1] != *bytes);
}

static char
closer_of (const ctoken *opener)
{
  return opener->mark == '(' ? ')' : opener->mark == '[' ? ']' : '}';
}

bool
check_pairs (diagnostics *log, const ctoken_vec *tokens)
{
  const ctoken *unclosed = NULL;
  VEC_EACH (t, *tokens)
    {
      if (is_unclosed_literal (t))
        {
          say_error (log, t->where, "missing %c at the end of the line",
                     *span_bytes (t->where));
          return false;
        }
      if (!t->partner && ctoken_is_one_of (t, ")]}"))
        {
          say_error (log, t->where, "this '%c' closes nothing", t->mark);
          return false;
        }
      /* The innermost one has taken the partners of those around it.  */
      if (t->partner > 0 && t[t->partner].mark != closer_of (t))
        unclosed = t;
    }
  if (unclosed)
    say_error (log, unclosed->where, "missing '%c' to close this",
               closer_of (unclosed));
  return !unclosed;
}
