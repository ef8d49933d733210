/* options: --migrate */
%language "c++"
%define api.value.type variant
%token <std::string> TYPE
%token <Numbers> LIST
%%
all: TYPE read | LIST pushed | TYPE 'm' moved ;
read: 'a' { declare ($<std::string>0, @0); } ;
pushed: 'b' { $<Numbers>0.push_back (1); } ;
moved: 'c' { take (std::move ($<std::string>-1)); } ;
