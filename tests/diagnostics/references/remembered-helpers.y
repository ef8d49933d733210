/* Addresses that helpers give to %memo, and some that they may.  */
%syn <int> has (const char *name): word
%memo has
%remote has
%code {
static int letter (yyref w, char c) { char b[2] = { c, 0 }; return yyat_has (w, b); }
static int own (yyref w, char c) { return yyat_has (w, &c); }
static int hands_on (yyref w, const char *name) { return yyat_has (w, name); }
static int lasting (yyref w) { const char *a = "a"; return yyat_has (w, a); }
}
%%
top: word %attr { { char name[2] = "a";
                    show (hands_on ($1.yyref, name), hands_on ($1.yyref, "a")); } } ;
word: 'x' %attr { $$.has (name) = *name == 'x'; } ;
%%
int twice_removed (yyref w) { char b[] = "b"; return hands_on (w, b); }
int copied (yyref w) { char b[] = "b"; return hands_on (w, yystrdup_attr (b)); }
int reassigned (yyref w, const char *s) { char b[] = "b"; s = b; return yyat_has (w, s); }
int defaulted (yyref w, const char s[]) { if (!s) s = "b"; return yyat_has (w, s); }
int renamed (yyref w, char *s) { const char *same = s; return defaulted (w, same); }
int copies (yyref w, const char *s) { return yyat_has (w, yystrdup_attr (s)); }
int callers (yyref w) { char b[] = "b"; return renamed (w, b) + copies (w, b); }
