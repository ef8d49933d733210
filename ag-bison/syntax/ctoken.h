/* Tokens of the C code in a grammar, with bison's $ and @ references among
   them.  Comments and white space lie between tokens.  */

#ifndef AG_SYNTAX_CTOKEN_H
#define AG_SYNTAX_CTOKEN_H

#include "support/source.h"

typedef enum
{
  C_END,
  C_WORD,
  C_NUMBER,
  C_LITERAL, /* A string or a character constant.  */
  C_REFERENCE,
  C_PUNCTUATOR
} ctoken_kind;

typedef struct
{
  ctoken_kind kind;
  span where;
  /* A punctuator of one character, or what a digraph stands for; else 0.  */
  char mark;
  span tag, target; /* Of a reference: what is in <>, and $, 2 or a name.  */
  /* Of a bracket, after ctoken_split: how many tokens away its partner is.  */
  int partner;
} ctoken;

typedef VEC (ctoken) ctoken_vec;

/* The offset after the comment, literal or <tag> that starts at OFFSET;
   OFFSET itself if none does, or if the tag has no end.  */
int skip_comment (const source *file, int offset);
int skip_literal (const source *file, int offset);
int skip_tag (const source *file, int offset);

/* A span that holds a copy of STRING, so that it can be split.  */
span span_of_string (arena *memory, const char *string);

/* The first token of REST.  */
ctoken ctoken_first (span rest);
/* All tokens of WHERE, and then a C_END.  The second word of "if constexpr" is
   left out, so that all readers see a plain if.  */
ctoken_vec ctoken_split (arena *memory, span where);
/* Whether T, which ctoken_split has made and is no C_END, is such an if.  */
bool ctoken_is_constant_if (const ctoken *t);
/* Set the partners in TOKENS, which were gathered in some other way.  */
void ctoken_pair_brackets (ctoken_vec *tokens);

bool ctoken_is_one_of (const ctoken *t, const char *marks);
/* The first token from T on that is one of the MARKS outside all brackets, or
   that closes a bracket opened before T, or the end.  */
const ctoken *ctoken_find (const ctoken *t, const char *marks);
/* The token after the brackets that T opens; T if it opens none.  */
const ctoken *ctoken_skip_group (const ctoken *t);
/* The token after T, or after the brackets that it opens.  */
const ctoken *ctoken_next (const ctoken *t);
/* Whether T is an operator such as += or ++.  */
bool ctoken_is_update (const ctoken *t);

/* The tokens from FIRST to END on one line, with a space where the text has
   any space or comment.  */
const char *ctoken_join (arena *memory, const ctoken *first, const ctoken *end);

/* Whether WHERE holds one of WORDS, which are separated by spaces.  */
bool code_has_word (span where, const char *words);

#endif
