/* options: -fsyntax-only -p yyq */
%use names
%syn <int> has (const char *name): word
%syn <const char *> name: word
%memo has
%remote has, name
%code {
static int buffer (yyref w) { char b[] = "b"; return yyqat_has (w, b); }
static int usual (yyref w) { char b[] = "b"; return yyat_has (w, b); }
static int interned (yyref w) { char b[] = "b"; return yyat_has (w, yyqintern (b)); }
static int named (yyref w) { return yyat_has (w, yyqat_name (w)); }
}
%%
top: word %attr { show ($1.yyref); } ;
word: 'x' %attr { $$.has (n) = *n == 'x'; $$.name = "x"; } ;
