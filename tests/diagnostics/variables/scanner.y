/* options: --migrate-variable=raw -fno-caret */
%code { static int raw; }
%token WORD KEYWORD
%%
items: %empty | items item ;
item: KEYWORD
    | '[' { raw = 1; } words ']' { raw = 0; }
    /* The token after '(' is read before the action.  */
    | '(' { raw = 1; } words ')' { raw = 0; }
    | '(' ')'
    /* No nonterminal may come before '>'.  */
    | '<' { raw = 1; } name '>' { raw = 0; } ;
words: name | words name ;
name: WORD ;
%%
static int is_keyword (int c) { return !raw && c == 'k'; }
int yylex (void) { return is_keyword (getchar ()) ? KEYWORD : WORD; }
