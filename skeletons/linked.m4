The linked tree: nodes with a parent, evaluated by a static schedule, on demand
or in topological order.  Only the parts of the runtime that the grammar needs
are put in.

The type of trees must be known to all of the user's code, and to the header.
m4_define([|ag_tree_type|], [|m4_dnl
#ifndef ag_fact(tree_guard)
# define ag_fact(tree_guard)
typedef struct ag_fact(tree_type) ag_fact(tree_type);
#endif|])

m4_define([|ag_tree_prelude|], [|m4_dnl
ag_when(has_tree_values, [|
%code top {
ag_tree_type
ag_lines(renamings)
}
%code requires {
ag_tree_type
}
|])
|])

m4_define([|ag_tree_directives|], [|m4_dnl
ag_when(has_tree_values, [|
%code provides {
ag_lines(interface)
};
|])
|])

m4_define([|ag_switch|], [|ag_if([|$1|], 1, 0)|])

m4_define([|ag_tree_declarations|], [|m4_dnl
/* What this grammar asks of the runtime.  */
#define YYIS_LAZY ag_switch(is_lazy)
#define YYIS_SORTED ag_switch(is_sorted)
#define YYIS_SCHEDULED ag_switch(is_scheduled)
#define YYHAS_WHOLE_ROUTES ag_switch(has_whole_routes)
#define YYHAS_FIXPOINT ag_switch(has_fixpoint)
#define YYHAS_TREE_VALUES ag_switch(has_tree_values)
#define YYHAS_TREE_READERS ag_switch(has_tree_readers)
#define YYHAS_KEPT_TREES ag_switch(has_kept_trees)
#define YYHAS_NODE_LOCATIONS ag_switch(has_node_locations)
ag_when(has_node_locations, [|
#ifdef ag_fact(plain_locations)
# define YYHAS_LINES_AND_COLUMNS
#endif
|])
ag_when(has_tree_values, [|
|], [|

typedef struct yytree yytree;
|])

ag_lines(runtime/linked/forest.h)
ag_lines(shapes)
|])

m4_define([|ag_part|], [|
ag_fact(runtime/linked/$1.c)m4_dnl|])

m4_define([|ag_tree_definitions|], [|m4_dnl
/* Tasks see the parameters as the parser last saved them.  */
#define YYSTORED(Forest)ag_fact(stored_arguments)

static void
yysave_parameters (yyag_state *yyag YYAG_FORMALS)
{
  YY_USE (yyag);
ag_lines(parameter_saves)
ag_when(variables, [|
  /* Without a parser, as in a kept tree, these are the variables.  */
#define YYLEND_STORED(Number, Name) \
  if (!yyag->yylent[Number]) YYAG_LEND (Number, yyag->yyparameters.Name)
  YYAG_EACH_PARAMETER (YYLEND_STORED);
|])
}

ag_lines(runtime/linked/nodes.c)
ag_when(follows_users, [|
ag_part(users)
|])
ag_when(has_tree_values, [|
ag_part(values)
|])
ag_when(makes_trees, [|
ag_part(make)
|])
ag_part(run)
ag_when(compares_values, [|
ag_part(old)
|])
ag_when(has_kept_trees, [|
ag_part(changes)
|])
ag_part(path)
ag_when(has_fixpoint, [|
ag_part(fixpoint)
|], [|
ag_part(acyclic)
|])
ag_part(demand)
ag_when(is_sorted, [|
ag_part(sorting)
|])
ag_when(has_routes, [|
ag_part(routes)
|])
ag_when(has_kept_trees, [|

/* A failure in the edit of YYNODE.  */
static void
yyreport (const char *yywords, yytree *yynode YYAG_FORMALS)
{
  YY_USE (yynode);
  yyerror (ag_if(error_takes_location, [|yylocations_of (yynode), |])ag_if(arguments, [|ag_fact(parse_arguments), |])yywords);
}
ag_part(keeper)
ag_part(update)
ag_part(kept)
|])
ag_when(has_tree_values, [|
ag_part(access)
|])
ag_part(moment)
ag_lines(functions)
|])
