/* A chain that recovery comes back to, after a symbol has changed it.  */
%chain <Text> seen: items item word
%%
top: items %attr { $1.seen = Text (""); out += $1.seen.str (); } ;
items: %empty | items item ;
item: word ';' | '{' word ';' '}' | error ';' { yyerrok; } ;
word: WORD %attr { $$.seen.add ($1); } ;
