/* options: -Wall -fno-caret */
%code {
#ifdef TRACE
# define COUNT(to) to += 2
#else
# define COUNT(to) to += 1
#endif
#define LENGTH(to, word) to += sizeof #word
}
%collect <int> n { 0 } { $1 + $2 }
%%
top: e %attr { show ($1.n); } ;
e: 'a' %attr { COUNT ($$.n); }
 | 'b' %attr { LENGTH ($$.n, b); } ;
