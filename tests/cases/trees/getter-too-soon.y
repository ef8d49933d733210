/*
about: a getter that an equation calls gives the right value, or is reported
input: wab
output: ab\nedit 0 b\n
input: mab
output: getter called before word.text is known\n
status: 1
input: eab
output: ab\ngetter called before word.text is known\nedit 1\n
input: pab
output: getter called before word.text is known\n
status: 1
portable: yes
*/
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int yylex (void);
void yyerror (const char *);
}
%code {
static yytree *kept;
static const char *text_of (const yytree *word) { return yyget_word_text (word); }
}
%define api.value.type {int}
%syn <const char *> text: use word
%inh <const char *> start: word
%%
top: use { kept = yykeep ($1.yytree); } %attr { puts ($1.text); } ;
use: 'w' word %attr { $2.start = "";
                      { (void) $2.text; $$.text = text_of ($2.yytree); } }
   | 'm' word %attr { $2.start = "";
                      { yytree *made = yymake_letter ('z');
                        $$.text = text_of (made);
                        yytree_free (made); } }
   | 'e' word %attr { $2.start = "";
                      const char *sooner = $2.text;
                      { (void) sooner; $$.text = text_of ($2.yytree); } }
   | 'p' word %attr { $2.start = text_of ($2.yytree); $$.text = $2.text; } ;
word: 'b' %node letter %attr { $$.text = yyformat_attr ("%s%c", $$.start, $1); }
    | 'a' word %attr { $2.start = yyformat_attr ("%sa", $$.start); } ;
%%
int yylex (void) { return yylval = getchar (); }
void yyerror (const char *message) { puts (message); }

int
main (void)
{
  int status = yyparse ();
  if (status)
    return status;
  if (yytree_replace (yytree_child (kept, 2), yymake_letter ('b')))
    puts ("edit 1");
  else
    printf ("edit 0 %s\n", yyget_use_text (kept));
  yytree_free (kept);
  return 0;
}
