%language "c++"
%define api.value.type variant
%token <std::unique_ptr<Node>> LEAF
%syn <std::unique_ptr<Node>> ast: e
%%
top: e %attr { use ($1.ast); } ;
e: e '!' %attr { int depth = $1.ast->depth;
                 $$.ast = make (depth, std::move ($1.ast)); }
 | LEAF  %attr { int depth = $1->depth;
                 $$.ast = make (depth, std::move ($1)); } ;
