/* options: -Wall -fno-caret --aspect=opened-path.ag */
%chain <int> label { 0 }: stmt
%collect <int> size { 0 } { $1 + $2 }: stmt
%%
top: stmt %attr { show ($1.size); } | '#' unit ;
unit: stmt ;
stmt: '=' e %attr { show ($$.label); $$.label = $$.label + 1; $$.size += 1; }
    | 'f' body ;
body: stmt ;
e: 'x' ;
