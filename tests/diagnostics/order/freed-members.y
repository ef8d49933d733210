/* options: -fsyntax-only */
%code requires { typedef struct { char *name, *name2; } pair; }
%syn <int> length: top
%syn <pair> both: names
%%
top: 'a' names %attr { free ($2.both.name); $$.length = strlen ($2.both.name2); }
   | 'b' names %attr { free ($2.both.name2); $$.length = strlen ($2.both.name); }
   | 'c' names %attr { free ($2.both.name); $$.length = strlen ($2.both.name); } ;
names: 'n' %attr { $$.both = read_pair (); } ;
