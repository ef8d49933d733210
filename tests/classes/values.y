/* Each kind of attribute and local, with recovery and a walk.  */
%inh <Text> path: items item
%chain <Text> seen: items item
%collect <Text> all { Text ("") } { join ($1, $2) }: items item
%syn <std::unique_ptr<Text>> last: items item
%inh <std::shared_ptr<const Text>> whole: items item
%syn <const Text *> kept: tail
%walk show
%%
top: items tail
  %attr { $1.path = Text ("/");
          $1.seen = Text ("");
          $1.whole = std::make_shared<const Text> ($1.all);
          Text summary ($1.seen);
          summary.add (*$1.last);
          auto size = summary.str ().size ();
          const auto &kept = $2.kept->str ();
          auto show = [&] (const std::string &size) { return " " + size; };
          out += show (summary.str ()) + show (kept) + show (std::to_string (size)); } ;
tail: '.' WORD %attr { Text own = $2; $$.kept = &own; } ;
items: %empty %attr { $$.last = nullptr; }
     | items item %attr { if ($2.last) $$.last = std::move ($2.last);
                          else $$.last = std::move ($1.last); } ;
item: WORD
  %attr { $$.all = $1;
          $$.seen.add ($1);
          $$.last.reset (new Text ($$.path)); }
  %walk show { out += $$.path.str () + $1.str () + $$.whole->str ().back () + ' '; }
    | '(' WORD { may_throw (); } items ')'
  %attr { Text parts[2] = { $$.path, $2 };
          std::vector<Text> list{ parts[0] };
          list.push_back (parts[1]);
          Text path = Text ("");
          for (const Text &part : list)
            path.add (part);
          $4.path = std::move (path); }
    | '(' error ')' %attr { $$.last = {}; } ;
