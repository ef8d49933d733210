%language "c++"
%define api.value.type variant
%token <char *> NAME
%destructor { free ($$); } NAME
%inh <int> width: name
%%
line: name ':' %attr { $1.width = @2.begin.column; } ;
name: NAME %attr { printf ("%*s", $$.width, $1); } ;
