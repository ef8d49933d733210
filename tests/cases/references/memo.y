/*
about: %memo computes each result once, by %equal or by bytes, and walks read on demand
input: 9 4
output: 102334155 41\n6765 21\nninenine 1\nfourfour 1\n
portable: yes
evaluators: auto
*/
%code top {
#include <stdio.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code { static int runs, echoes; }
%token NUM ID
%syn <long> fibonacci (int n): number
%syn <const char *> echo (const char *text, short times): number
%memo fibonacci, echo
%equal <const char *> { !strcmp ($1, $2) }
%walk later
%%
numbers: %empty | numbers number ;
number: NUM
  %attr { $$.fibonacci (n) = (runs++, n < 2 ? n : $$.fibonacci (n - 1) + $$.fibonacci (n - 2));
          $$.echo (text, times) = (echoes++, times ? yyformat_attr ("%s%s", text, text) : text);
          { runs = 0;
            long result = $$.fibonacci (4 * $1 + 4);
            printf ("%ld %d\n", result, runs); } }
  %walk later { echoes = 0;
                const char *name = $1 == 9 ? "nine" : "four";
                const char *first = $$.echo (name, 2);
                if (first == $$.echo (yystrdup_attr (name), 2))
                  printf ("%s %d\n", first, echoes); } ;
%%
#include "../plain-c/words.h"
