/* options: -fno-caret --aspect=helper-frees.ag */
%define api.value.type union
%code { static int own (char *s) { int n = atoi (s); free (s); return n; }
        static char *trim (char *s) { if (*s) return s; free (s); return strdup ("-"); } }
%token <char *> A B C D
%collect <int> n { 0 } { $1 + $2 }
%%
e: A %attr { $$.n = own ($1); }
 | B %attr { int n = own ($1); $$.n = n; }
 | C %attr { $$.n += own ($1); }
 | D %attr { char *s = trim ($1); $$.n = strlen (s); } ;
