/* Only the misspelling leads to term, whose rules are judged all the same.  */
%token NUM
%syn <int> value: expr term
%%
expr: trem %attr { $$.value = $1.value; }
    | expr '+' trem %attr { $$.value = $1.value + $trem.value; }
    | '-' expr %attr { $$.valeu = -$2.value; } ;
term: NUM ;
