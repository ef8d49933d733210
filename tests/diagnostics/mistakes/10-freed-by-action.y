/* options: -fsyntax-only */
%union { char *text; }
%token <text> ID
%syn <int> length: word
%inh <int> width: word
%%
line: word ID %attr { $1.width = strlen ($2); show ($1.length); } ;
word: ID %attr { $$.length = strlen ($1) + $$.width; } { free ($1); } ;
