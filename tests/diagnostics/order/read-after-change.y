%chain <struct state> st: a b c d e
%chain <int> n: f g
%%
top: a b c d e f g %attr { $1.st = start (); $6.n = 0; use ($5.st, $7.n); } ;
a: 'a' %attr { $$.st.n += 1; use ($$.st.n); } ;
b: 'b' %attr { { $$.st.n = $1; use ($$.st); } } ;
c: 'c' %attr { $$.st = next ($$.st); int top = pop (&$$.st); use (top); } ;
f: 'f' %attr { $$.n = $$.n + 1; $$.n += 1; use ($$.n); } ;
/* These are as they seem, or as is usual.  */
d: 'd' %attr { $$.st.at[$$.st.n] = $1; $$.st.n = $$.st.n + 1; use ($$.st.name); } ;
e: 'e' %attr { use ($$.st.n); $$.st.n += 1; } ;
g: 'g' %attr { $$.n = $$.n + 1; use ($$.n); } ;
