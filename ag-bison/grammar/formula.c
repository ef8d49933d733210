#include "grammar/formula.h"

#include <string.h>

/* How tightly an operator binds.  The binary ones lie between CHOICE and
   PREFIX.  */
enum
{
  BINDS_COMMA,
  BINDS_ASSIGNMENT,
  BINDS_CHOICE,
  BINDS_PREFIX = BINDS_CHOICE + 11,
  BINDS_SUFFIX,
  /* Longer formulas are left alone, as the time is quadratic.  */
  MOST_TERMS = 1000
};

bool
term_is (const term *t, const char *words)
{
  return t->kind == C_PUNCTUATOR
         && bytes_are_one_of (t->text, strlen (t->text), words);
}

int
term_occurrence (const term *t)
{
  return t->reference && t->reference->kind == PIECE_OCCURRENCE
             ? t->reference->index
             : NONE;
}

formula
statement_terms (arena *memory, const statement *s)
{
  formula all = { 0 };
  if (s->scratch.count || s->starts.count || s->ends.count
      || s->released_cells.count || s->probes.count)
    return all;
  VEC_EACH (p, s->body.pieces)
    {
      if (p->before || p->wait)
        return (formula){ 0 };
      if (p->kind != PIECE_TEXT)
        {
          VEC_PUSH (memory, all, (term){ C_REFERENCE, "", p });
          continue;
        }
      const char *words = p->spelling ? p->spelling : p->replacement;
      span rest = span_of_string (memory, words ? words : "");
      for (ctoken t; (t = ctoken_first (rest)).kind != C_END;
           rest.start = t.where.end)
        VEC_PUSH (memory, all,
                  (term){ t.kind, span_string (memory, t.where), NULL });
    }
  return all;
}

static int
nesting_step (const term *t)
{
  return term_is (t, "( [ {") - term_is (t, ") ] }");
}

formula
statement_formula (arena *memory, const statement *s)
{
  if (s->targets.count != 1
      || (s->kind != STATEMENT_EQUATION && s->kind != STATEMENT_LOCAL))
    return (formula){ 0 };
  formula all = statement_terms (memory, s);
  if (s->kind == STATEMENT_EQUATION)
    {
      if (all.count < 4 || term_occurrence (all.at) != s->targets.at[0]
          || !term_is (all.at + 1, "=") || !term_is (&VEC_LAST (all), ";"))
        return (formula){ 0 };
      all = (formula){ all.at + 2, all.count - 3, all.count - 3 };
    }
  int depth = 0;
  VEC_EACH (t, all)
    {
      depth += nesting_step (t);
      if ((!depth && term_is (t, ", ;")) || term_is (t, "#")
          || term_occurrence (t) == s->targets.at[0])
        return (formula){ 0 };
    }
  return all;
}

/* Parentheses.  */

static bool
ends_operand (const term *t)
{
  return t->kind != C_PUNCTUATOR || term_is (t, ") ] } ++ --");
}

/* How tightly T binds between two operands; NONE if it is no such operator.  */
static int
binary_binding (const term *t)
{
  static const char *const levels[]
      = { ",",     "= += -= *= /= %= &= |= ^= <<= >>=",
          "? :",   "||",
          "&&",    "|",
          "^",     "&",
          "== !=", "< > <= >=",
          "<< >>", "+ -",
          "* / %" };
  for (int i = 0; i < (int)(sizeof levels / sizeof *levels); i++)
    if (term_is (t, levels[i]))
      return i;
  return NONE;
}

/* That of the loosest operator from FIRST up to END, outside brackets.  A word
   may be a macro that stands for any expression.  */
static int
loosest_binding (const term *first, const term *end)
{
  int loosest = BINDS_SUFFIX;
  int depth = 0;
  for (const term *t = first; t < end; depth += nesting_step (t++))
    {
      bool follows_operand = t > first && ends_operand (t - 1);
      int binding = BINDS_SUFFIX;
      if (depth || (t > first && term_is (t - 1, ". ->")))
        continue;
      if (t->kind == C_WORD || term_is (t, "{")
          || (t > first && term_is (t - 1, ")") && t->kind != C_PUNCTUATOR))
        binding = BINDS_CHOICE;
      else if (follows_operand && binary_binding (t) != NONE)
        binding = binary_binding (t);
      else if (t->kind == C_PUNCTUATOR && !term_is (t, "( [ . ->"))
        binding = BINDS_PREFIX;
      loosest = binding < loosest ? binding : loosest;
    }
  return term_is (first, "{") ? BINDS_COMMA : loosest;
}

/* How tightly what stands in the place of the parenthesis OPEN must bind, for
   the sake of the left; NONE if the parenthesis is needed anyway.  */
static int
needed_on_left (formula whole, const term *open)
{
  if (open == whole.at || term_is (open - 1, "( [ ,"))
    return BINDS_CHOICE;
  if (ends_operand (open - 1))
    return NONE;
  bool is_binary = open - 1 > whole.at && ends_operand (open - 2);
  /* After a cast, a sign would look like a binary operator.  */
  if (!is_binary || (term_is (open - 2, ")") && term_is (open - 1, "+ - * &")))
    return is_binary && !term_is (open - 1, "&") ? BINDS_PREFIX : BINDS_SUFFIX;
  return binary_binding (open - 1) == NONE ? BINDS_SUFFIX
                                           : binary_binding (open - 1) + 1;
}

static int
needed_on_right (formula whole, const term *close)
{
  if (close == &VEC_LAST (whole) || term_is (close + 1, ") ] ,"))
    return BINDS_CHOICE;
  if (term_is (close + 1, ". -> ["))
    return BINDS_SUFFIX;
  int binding = binary_binding (close + 1);
  return binding == NONE           ? NONE
         : binding <= BINDS_CHOICE ? BINDS_CHOICE + 1
                                   : binding;
}

/* Whether AT lies among the arguments of what may be a macro, which could put
   any operator beside one.  */
static bool
is_in_arguments (formula whole, const term *at)
{
  int depth = 0;
  while (--at > whole.at)
    {
      depth += nesting_step (at);
      if (depth > 0 && at[-1].kind == C_WORD)
        return true;
      depth = depth > 0 ? 0 : depth;
    }
  return false;
}

static bool
are_spare (formula whole, const term *open, const term *close)
{
  int left = needed_on_left (whole, open);
  int right = needed_on_right (whole, close);
  int inside = loosest_binding (open + 1, close);
  if (is_in_arguments (whole, open) && inside < BINDS_SUFFIX)
    return false;
  return close > open + 1 && left != NONE && right != NONE && inside >= left
         && inside >= right;
}

formula
drop_spare_parentheses (arena *memory, formula whole)
{
  if (whole.count > MOST_TERMS)
    return whole;
  formula rest = { 0 };
  VEC_EACH (t, whole)
    VEC_PUSH (memory, rest, *t);
  for (int i = rest.count - 1; i >= 0; i--)
    {
      term *open = &rest.at[i];
      term *close = open;
      term *end = rest.at + rest.count;
      for (int depth = 1; term_is (open, "(") && depth && ++close < end;)
        depth += nesting_step (close);
      if (close == open || close == end || !are_spare (rest, open, close))
        continue;
      memmove (close, close + 1, (size_t)(end - close - 1) * sizeof (term));
      memmove (open, open + 1, (size_t)(end - open - 2) * sizeof (term));
      rest.count -= 2;
    }
  return rest;
}
