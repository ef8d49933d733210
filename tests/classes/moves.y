/* No value has two readers, and recovery stops at the list, so none is copied. */
%chain <std::vector<Text>> chained: items item
%collect <Text> collected { Text ("") } { join ($1, $2) }: items item
%syn <std::vector<Text>> built: items
%inh <std::size_t> count: items item
%%
lines: %empty | lines line ;
line: items ';'
  %attr { $1.chained = {};
          $1.count = 0;
          out += $1.collected.str () + std::to_string ($1.chained.size () + $1.built.size ()); } ;
items: %empty %attr { $$.built = {}; }
     | items item %attr { $$.built = $1.built; $$.built.emplace_back ("b"); } ;
item: '+' %attr { Text word = Text ("x");
                  word.add (Text (std::to_string ($$.count)));
                  $$.chained.push_back (std::move (word));
                  $$.collected = Text ("c"); }
    | error '!' ;
