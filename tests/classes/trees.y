/* A graft, a fixpoint, and a kept tree that is edited after its parse.  */
%code requires {
#include <sstream>
}
%code {
static yytree *kept;
static std::size_t letters; /* Counted by an effect, which no edit runs again.  */
static std::size_t
letters_in (const Text &text)
{
  return text.str ().size ();
}
static void
keep (yytree *tree)
{
  kept = tree;
  edit = [] (std::string &out) {
    yytree *first = yytree_child (kept, 1);
    letters = 0;
    int status = yytree_replace (first, yymake_more (first, Word ("e")));
    out += letters ? " effects again" : "";
    out += status ? "" : " " + yyget_list_text (kept).str () + std::to_string (yyget_list_size (kept));
    return status;
  };
  clean_up = [] () { yytree_free (kept), kept = nullptr; };
}
}
%inh <Text> prefix: list
%syn <Text> text: list
%syn <std::size_t> size { 0 }: list
%inh <Text> from: loop
%syn <Text> to: loop
%fixpoint from { Text ("") } { $1.str () == $2.str () }
%equal <Text> { $1.str () == $2.str () }
%%
top: list loop { keep (yykeep ($1.yytree)); }
  %graft list[copy] { yymake_more ($1.yytree, Word ("g")) }
  %attr { $1.prefix = Text ("<");
          $copy.prefix = Text ("[");
          $2.from = $2.to;
          out += $1.text.str () + $copy.text.str () + $2.to.str (); } ;
list: %empty %node none %attr { $$.text = $$.prefix; }
    | list WORD %node more
      %attr { std::ostringstream stream;
              stream << $1.text.str ();
              stream << $2.str ();
              $$.text = Text (stream.str ());
              letters += letters_in ($$.text); }
      %attr { auto prefix = std::make_shared<Text> ("");
              prefix->add ($$.prefix);
              $1.prefix = *prefix;
              std::vector<Text> seen;
              seen.push_back ($1.text);
              $$.size = prefix->str ().size () + seen.back ().str ().size (); } ;
loop: '*' %attr { $$.to = $$.from;
                  if ($$.from.str ().size () < 3)
                    $$.to.add (Text ("*")); } ;
