/* options: --migrate */
%union { void *ptr; char *str; }
%%
top: { $<ptr>$ = NULL; } a
   | 'x' { $<str>$ = strdup ("x"); } b
   | 'y' search_body c
   | 'z' search_all_body c ;
search_body: 's' { $<ptr>$ = 0; } ;
search_all_body: 't' { $<ptr>$ = 0; } ;
a: 'a' { use ($<ptr>0); } ;
b: 'b' { use ($<str>0); } ;
c: 'c' { use ($<ptr>0); } ;
