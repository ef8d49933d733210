/* options: -fno-caret --aspect=override-calls.ag */
%code { static int labels;
        static int step (void) { return ++labels; }
        static int label (void) { return step (); } }
%syn <int> v: e
%%
top: e %attr { show ($1.v); } ;
e: 'a' %attr { $$.v = label (); }
 | 'b' %attr { $$.v = declare_name ("b"); }
 /* These lose nothing, as far as can be told.  */
 | 'c' %attr { $$.v = declare_name ("c"); }
 | 'd' e %attr { $$.v = set_insert ($2.v, 1); }
 | 'e' %attr { $$.v = width_of ("e"); } ;
