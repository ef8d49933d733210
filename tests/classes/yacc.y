/* The start of a grammar for yacc.c.  Each letter is a WORD.  */
%define api.pure full
%parse-param {Output &out}
%token WORD
%code requires {
#define YYSTYPE Word
#include "counted.hh"
}
%code {
#define yyerror(Out, Message) ((Out) += '!')
static int
yylex (YYSTYPE *value)
{
  char next = *input ? *input++ : 0;
  *value = Word (std::string (1, next));
  return 'a' <= next && next <= 'z' ? int (WORD) : next;
}
static int parse (Output &out) { return yyparse (out); }
}
