/* Only the first equation may be overtaken by code that could tell.  */
%inh <struct scope *> scope: body fields tags
%inh <int> kind: labels
%%
top: '{' body '}' %attr { $2.scope = open_scope (); }
   | '{' names '!'
   | '[' fields ']' %attr { $2.scope = open_scope (); }
   | '[' numbers '!'
   | '<' tags '>' %attr { $2.scope = globals; }
   | '<' words '!'
   | '(' labels ')' %attr { $2.kind = KIND_LABEL; }
   | '(' names '!' ;
body: name ';' { use ($$.scope); } ;
labels: name ':' { use ($$.kind); } ;
names: name ',' ;
name: 'a' { declare (); } ;
fields: number ';' { use ($$.scope); } ;
numbers: number ',' ;
number: '1' { $$ = 2 * $1; } ;
tags: word ';' { use ($$.scope); } ;
words: word ',' ;
word: 'w' { $$ = width; } ;
