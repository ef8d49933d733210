/* The declaration has an error, and leaves a local without a value.  */
%syn <int> a
%%
s: 'x' %attr { char *p, , = 1; free (p); $$.a = 1; } ;
