/* options: --migrate-variable=raw -fno-caret */
%code { int raw; }
%%
items: %empty | items item ;
item: '<' { raw = 1; } name '>' { raw = 0; }
    | '(' { raw = 1; } names ')' { raw = 0; }
    | '(' ')' ;
names: name | names name ;
name: 'n' ;
