%language "c++"
%chain <std::string> text { "" }: a b c d e word
%chain <Symbol> symbol { Symbol () }: f
%%
top: a b c d e f %attr { use ($5.text, $6.symbol); } ;
a: 'a' %attr { $$.text = $$.text + "x"; upper ($$.text); } ;
b: %attr { $1.text += "x"; upper ($1.text); } word ;
c: %attr { $$.text += "x"; } word ;
f: 'f' %attr { $$.symbol.name = "x"; std::cout << $$.symbol.name; } ;
/* These are as they seem.  */
d: word %attr { $$.text = $1.text + ")"; $1.text = $$.text + "("; } ;
e: word %attr { $$.text += "x"; upper ($$.text); } ;
word: 'w' ;
