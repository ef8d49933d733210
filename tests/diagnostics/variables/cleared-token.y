/* options: --migrate-variable=raw -fno-caret */
%code { static int raw; }
%%
item: kept { raw = 1; } word { raw = 0; } | kept 'z' | 'k' 'k'
    /* The scanner runs again before this action, so it stays.  */
    | cleared { raw = 1; } word { raw = 0; } | cleared 'z' | 'c' 'c' ;
kept: 'k' ;
cleared: 'c' { yyclearin; } ;
word: 'w' ;
%%
int yylex (void) { return raw ? 'w' : getchar (); }
