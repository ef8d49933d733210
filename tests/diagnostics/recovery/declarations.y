/* Nothing more is said of NUM, size, weight and tidy.  */
%tokn NUM
%sny <int> size: list
%syn int weight: list
%wlak tidy
%syn <int> count: list
%%
list: NUM %attr { $$.count = $1; }
    | 'a' %attr { $$.count = $$.size = 0; }
    | 'b' %attr { $$.count = $$.weight = 0; }
    | 'c' %attr { $$.count = 0; } %walk tidy { }
    | 'd' ;
