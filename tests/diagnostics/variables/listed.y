/* options: --migrate -fno-caret */
%code { static int slot = -1, depth, raw, type, total;
        static void indent (void) { printf ("%*s", depth, ""); } }
%%
items: %empty | items item ;
item: 'a' { indent (); total = total + slot; }
    | 's' { slot = 0; } word { slot = -1; }
    | '(' { $1 = depth; depth = 2; } items ')' { depth = $1; }
    | '[' { raw = 1; } words ']' { raw = 0; }
    | kind name ;
words: word | words word ;
word: 'w' ;
kind: 'i' { type = 1; } | 'c' { type = 2; } ;
name: 'n' { declare (type); } ;
%%
int yylex (void) { return raw ? 'w' : getchar (); }
