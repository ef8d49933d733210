/* options: --ag-dump=ir */
/* After four rules with the same default code, the others call a routine.  */
%collect <int> count { 0 } { $1 + $2 }: e
%%
top: e { report ($1.count); } ;
e: 'x' %attr { $$.count = 1; }
 | 'a' e e | 'b' e e | 'c' e e | 'd' e e | 'e' e e | 'f' e e ;
