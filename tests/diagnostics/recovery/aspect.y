%token NUM
%aspect "aspect.ag"
%%
sum: term | sum '+' trem | sum '-' term | sum '*' term ;
term: NUM ;
