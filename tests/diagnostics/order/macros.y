/* options: -fsyntax-only -ffixit */
%code {
#define FINISH YYACCEPT
#define NEW_PAIR(a) (&(struct pair){ a, 0 })
#define TOUCH() total++
}
%syn <struct pair *> pair: a
%syn <int *> counter: b
%%
top: a b %attr { show ($1.pair, $2.counter); FINISH; } { $1.pair++; } ;
a: 'a' %attr { $$.pair = NEW_PAIR ($1); } ;
b: 'b' %attr { int total = 0; $$.counter = &total; TOUCH (); } ;
