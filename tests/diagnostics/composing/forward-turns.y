/* options: -Wall -fno-caret --aspect=forward-turns.ag */
%walk show
%%
e: 'x' %attr { load (); } %walk show { put ('x'); }
 | '+' e %attr { push (); } %walk show { put (','); } e
 | '-' %attr { begin (); } e e %attr { end (); } ;
