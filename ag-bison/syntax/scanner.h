/* The tokens of a grammar file, up to its epilogue.  */

#ifndef AG_SYNTAX_SCANNER_H
#define AG_SYNTAX_SCANNER_H

#include "support/source.h"

typedef enum
{
  TOKEN_END,       /* Of the file, or its second %%.  */
  TOKEN_SEPARATOR, /* The first %%.  */
  TOKEN_DIRECTIVE,
  TOKEN_NAME,
  TOKEN_CHARACTER,
  TOKEN_STRING, /* Without any _( ) around it.  */
  TOKEN_NUMBER,
  TOKEN_TAG,
  TOKEN_CODE,     /* { ... } */
  TOKEN_PROLOGUE, /* %{ ... %} */
  TOKEN_BRACKETS, /* [name] */
  TOKEN_MARK,     /* Any other character.  */
  /* An opening that nothing closes.  The text up to the next rule or
     declaration makes no tokens.  */
  TOKEN_UNCLOSED
} token_kind;

typedef struct
{
  token_kind kind;
  span where;
} token;

typedef VEC (token) token_vec;

/* The token that starts at offset AT, where no whole comment does.  */
token scan_token (const source *file, int at);
/* The last token is a TOKEN_END.  Adds each #line to FILE.  */
token_vec scan_grammar (arena *memory, source *file);

bool token_is_mark (const token *t, char mark);
bool token_is_symbol (const token *t);
bool token_is_c_name (const token *t);
/* What stands between the delimiters of T, without white space around it.  */
span token_inside (const token *t);
/* The name in a TOKEN_BRACKETS, where comments may stand too.  */
span token_bracketed_name (const token *t);
/* Add to NAMES all in WHERE that is spelt like one, even in code.  */
void add_names_in (arena *memory, span where, span_vec *names);
/* The character between the quotes at BYTES.  */
char character_value (const char *bytes);

#endif
