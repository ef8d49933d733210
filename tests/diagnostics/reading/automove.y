%language "c++"
%define api.value.type variant
%define api.value.automove
%token <std::string> NAME
%token <int> SIZE
%inh <int> length: body
%%
function: NAME SIZE { enter ($1, $2); } body %attr { $body.length = $1.size () + $2; } ;
body: '{' '}' { use ($$.length); } ;
