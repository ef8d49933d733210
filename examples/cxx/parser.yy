/* The call graph of nested modules.  A function may call any function of its
   own module or of one around it, also one that is defined further down:

     module net { fn open { log }  fn log { } }  */

%require "3.8"
%language "c++"
%define api.namespace {calls}
%define api.value.type variant
%define api.token.constructor
%define api.location.file none
%define parse.error detailed
%locations

%code requires {
#include "scope.hh"
namespace calls { struct Scanner; }
}
%code provides {
namespace calls { parser::symbol_type yylex (Scanner &scanner); }
}

%param {Scanner &scanner}
%parse-param {Calls &graph}

%token MODULE "module" FN "fn"
%token <std::string> NAME "name"

/* The first pass gathers the names of each module, from left to right.  */
%chain <Names> defined: items item
/* The second hands them down, and collects the calls.  */
%inh <std::string> prefix { "" }
%inh <std::shared_ptr<const Scope>> scope { nullptr }
%inh <std::string> caller: callees callee
%collect <Calls> found { Calls () } { join (std::move ($1), $2) }

%%

file: body %attr { graph = std::move ($body.found); } ;

body: items
      %attr { $items.defined = Names ();
              $items.scope = std::make_shared<const Scope> (
                Scope{ $$.prefix, std::move ($items.defined), $$.scope }); } ;

items: %empty | items item ;

item: "module" NAME '{' body '}'
      %attr { $body.prefix = $$.prefix + $NAME + "::"; }
    | "fn" NAME '{' callees '}'
      %attr { Names names = std::move ($$.defined);
              names.insert ($NAME);
              $$.defined = std::move (names);
              $callees.caller = $$.prefix + $NAME; } ;

callees: %empty | callees callee ;

callee: NAME
        %attr { std::string name = $$.scope->resolve ($NAME);
                if (name.empty ())
                  throw syntax_error (@NAME, $NAME + " is not defined");
                $$.found = Calls{ { $$.caller, name } }; } ;
