#include "schedule/reach.h"

#include <ctype.h>

#include "schedule/traits.h"
#include "syntax/ctoken.h"

#define HARMLESS_WORDS                                                         \
  "NULL _Bool bool break case char const default do double else enum false "   \
  "float for if int long nullptr short signed sizeof struct switch true "      \
  "union unsigned void while"

/* Functions whose calls can change places with anything.  */
#define HARMLESS_FUNCTIONS                                                     \
  "abs atof atoi atol calloc free malloc memcmp strchr strcmp strdup strlen "  \
  "strncmp yyalloc_attr yyformat_attr yystrdup_attr"

static bool
looks_constant (span word)
{
  for (int i = 0; i < span_length (word); i++)
    if (islower ((unsigned char)span_bytes (word)[i]))
      return false;
  return true;
}

/* T is a word, and PREVIOUS the token before it, or null.  */
static reach
word_reach (const ctoken *t, const ctoken *previous)
{
  if (span_is_one_of (t->where, HARMLESS_WORDS))
    return REACH_NONE;
  if (t[1].mark == '(')
    return span_is_one_of (t->where, HARMLESS_FUNCTIONS) ? REACH_UNSEEN
                                                         : REACH_CHANGES;
  if (previous && span_is_one_of (previous->where, ". -> struct union enum"))
    return REACH_NONE;
  bool is_literal_type = t[1].mark == ')' && t[2].mark == '{';
  return is_literal_type || looks_constant (t->where) ? REACH_UNSEEN
                                                      : REACH_READS;
}

static reach
code_reach (arena *memory, const code *c)
{
  reach found = REACH_NONE;
  VEC_EACH (p, c->pieces)
    {
      if (p->kind != PIECE_TEXT)
        continue;
      ctoken_vec tokens = ctoken_split (memory, p->where);
      if (p > c->pieces.at && tokens.at[0].mark == '(')
        return REACH_CHANGES;
      /* A variable in the expression at hand, which may be its target.  */
      bool has_variable = false;
      VEC_EACH (t, tokens)
        {
          reach own = t->kind == C_WORD
                          ? word_reach (t, t > tokens.at ? t - 1 : NULL)
                          : REACH_NONE;
          has_variable = (has_variable || own == REACH_READS) && t->mark != ';';
          if ((has_variable && t->mark == '=')
              || (ctoken_is_update (t)
                  && (has_variable || t[1].kind == C_WORD)))
            own = REACH_CHANGES;
          found = own > found ? own : found;
        }
    }
  return found;
}

reach
action_reach (arena *memory, const action *a)
{
  return code_reach (memory, &a->body);
}

reach
statement_reach (arena *memory, const grammar *g, const rule *r,
                 const statement *s)
{
  if (s->kind == STATEMENT_COPY || statement_is_plain (memory, g, r, s))
    return REACH_NONE;
  const code *text = &s->body;
  if (s->kind == STATEMENT_COLLECT)
    {
      const family *f
          = attribute_family (g, r->occurrences.at[s->targets.at[0]].attribute);
      text = s->reads.count ? &f->combine : &f->unit;
    }
  reach seen = code_reach (memory, text);
  return seen == REACH_NONE ? REACH_UNSEEN : seen;
}
