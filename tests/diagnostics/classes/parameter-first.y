/* Nothing stands before the parameter, so no '&' must be looked for there.  */
%language "c++"
%parse-param { context *cx }
%syn <int> v
%%
top: s %attr { cx->print ($1.v); } ;
s: 'x' %attr { int a = cx->next (); cx->emit (a); int b = cx->out (1);
               cx->out = emit (cx); cx->out->emit (1); cx->out << a;
               cx->out (cx); $$.v = a + b; } ;
