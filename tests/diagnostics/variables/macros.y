/* options: --migrate-variable=depth -fno-caret */
%code {
static int depth;
#define SQUARE(N) ((N) * (N))
#define SHOW(N) printf (#N " is %d\n", N)
#define INDENT (2 * depth)
}
%%
list: %empty | list item ;
item: 'a' { use (SQUARE (depth)); }
    | 'b' { SHOW (depth); }
    | 'c' { int depth = 3; use (depth++); }
    | '(' { depth++; use (INDENT); } list ')' { depth--; } ;
