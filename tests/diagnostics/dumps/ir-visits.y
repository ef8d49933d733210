/* options: --ag-dump=ir */
/* Visits from right to left, with a value in scratch space across one.  */
%inh <int> scale: bits
%syn <int> value: bits
%syn <int> length: bits
%%
top: bits %attr { $1.scale = $1.length; } { report ($1.value); } ;
bits: 'x' %attr { $$.length = 1; $$.value = $$.scale; }
    | '(' bits bits ')'
      %attr { $$.length = $2.length + $3.length;
              $3.scale = $$.scale + 1;
              $2.scale = $3.value;
              $$.value = $2.value * $$.scale; } ;
