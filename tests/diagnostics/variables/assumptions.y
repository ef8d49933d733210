/* options: --migrate-variable=depth --migrate-variable=mode -fno-caret */
%code { static int depth; int mode, old_mode; }
%%
item: '(' { depth++; } item ')' { depth--; }
    | '[' { old_mode = mode; mode = 1; } word ']' { mode = old_mode; }
    | '.' { YYACCEPT; } ;
word: 'a' { use (depth, mode); } ;
%%
int yylex (void) { return getchar (); }
void reset (void) { mode = 0; }
