%define api.value.type variant
%language "c++"
%token <std::string> WORD %type <std::string> name
%syn <std::string> text: words word
%syn <std::string> own: word
%inh <std::string> path: word
%%
top: word word
     %attr { $1.path = "/";
             $2.path = $1.path;
             use (std::move ($1.own));
             use ($1.own); }
   | words '.' { use (std::move ($1.text)); } ;
words: word %attr { $1.path = ""; use ($1.text.size ()); } ;
word: WORD %attr { $$.text = std::move ($$.path);
                   $$.own = std::move ($1);
                   use ($1); } ;
top: name ;
name: WORD %attr { use (std::move ($1)); } ;
