/* about: attributes of an array type pass through frames, registers and results
   input: ab(c)
   output: a 3:ab(c) 3:ab(c)\n
   portable: yes */
%code {
#include <stdio.h>
#include <string.h>
typedef char name[16];
int yylex (void) { yylval = getchar (); return yylval == '\n' || yylval == EOF ? 0 : yylval; }
void yyerror (const char *message) { puts (message); }
int main (void) { return yyparse (); }
}
%syn <name> initial: first
%syn <int> count: list item
%inh <name> prefix: list item
%syn <name> text: list item
%syn <name> seen: list item
%%
top: first list
     %attr { sprintf ($2.prefix, "%d:", $2.count + 1); }
     { printf ("%s %s%s%s", $1.initial, $2.seen, $1.initial, $2.text);
       printf (" %s%s%s\n", $2.seen, $1.initial, $2.text); } ;
first: 'a' %attr { strcpy ($$.initial, "a"); } ;
list: item
    | list item %attr { $$.count = $1.count + $2.count;
                        { strcpy ($$.text, $1.text); strcat ($$.text, $2.text); }
                        strcpy ($$.seen, $2.seen); } ;
item: letter %attr { $$.count = 1;
                     sprintf ($$.text, "%c", $1);
                     strcpy ($$.seen, $$.prefix); }
    | '(' list ')' %attr { sprintf ($$.text, "(%.8s)", $2.text); } ;
letter: 'b' | 'c' ;
