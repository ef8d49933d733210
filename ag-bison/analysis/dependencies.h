/* The dependencies among a chosen part of the attributes, in the form that all
   tests and schedulers work on.

   Each chosen attribute is a vertex in the graph of its symbol, which is a
   relation on them.  The ports of a rule are the vertices of its members, one
   member after another.  The graph of a rule is in Bochmann's normal form:
   a port that the rule defines needs the given ports from which its value is
   computed, through any locals and other defined ports.  So it makes no
   difference whether an equation reuses another or repeats it.  */

#ifndef AG_ANALYSIS_DEPENDENCIES_H
#define AG_ANALYSIS_DEPENDENCIES_H

#include "analysis/relation.h"
#include "grammar/grammar.h"

typedef struct
{
  int *first; /* By member: its first port; then the number of ports.  */
  relation needs;
  bool has_own_cycle; /* Its statements alone make one.  */
} rule_graph;

typedef enum
{
  KEEP_FIXPOINTS,
  CUT_FIXPOINTS /* Reading a %fixpoint attribute is no dependency.  */
} fixpoint_policy;

typedef struct
{
  const grammar *g;
  fixpoint_policy policy;
  int_vec *attributes; /* By symbol and vertex.  */
  int *vertex_of;      /* By attribute; NONE unless it is chosen.  */
  int_vec useful;      /* The useful rules.  */
  int_vec *rules_with; /* By symbol: the useful rules it is a member of.  */
  rule_graph *rules;   /* By rule; only useful ones are filled in.  */
  workspace *room;     /* Large enough for any rule.  */
} dependencies;

/* IS_CHOSEN is by attribute; null chooses all.  */
dependencies *dependencies_new (arena *memory, const grammar *g,
                                const bool *is_chosen, fixpoint_policy policy);
/* Those that count for the class: of every attribute but the walks.  */
dependencies *dependencies_of_equations (arena *memory, const grammar *g,
                                         fixpoint_policy policy);
/* D as if RULES, which are in order, were the only useful ones.  */
dependencies *dependencies_within (arena *memory, const dependencies *d,
                                   int_vec rules);

bool vertex_is_inherited (const dependencies *d, int symbol_number, int vertex);
int port_member (const dependencies *d, int rule_number, int port);
/* The occurrence that a port of that rule stands for.  */
int port_occurrence (const dependencies *d, int rule_number, int port);

/* An empty graph for each symbol.  */
relation *symbol_graphs_new (arena *memory, const dependencies *d);
/* Room for the graph of any symbol, beside that of a rule.  */
workspace *symbol_workspace_new (arena *memory, const dependencies *d);
/* The graph of a rule with the GRAPHS of the symbols of its members, from
   FIRST_MEMBER on, pasted in.  It lies in the workspace.  */
relation rule_with_graphs (const dependencies *d, int rule_number,
                           const relation *graphs, int first_member);
/* The ports of a short cycle in that graph, as digraph_cycle lists them.  */
int_vec rule_cycle (arena *memory, const dependencies *d, int rule_number,
                    const relation *graphs, int first_member);

/* The occurrences of R, each with those that its statement reads.  A graft's
   synthesized attributes need the local that holds its tree.  */
digraph occurrence_graph (arena *memory, const grammar *g, const rule *r,
                          fixpoint_policy policy);
/* The local that holds the tree of member K, or NONE if it is no graft.  */
int graft_local (const rule *r, int k);
/* The statement behind an occurrence that needs others in that graph.  */
int occurrence_statement (const rule *r, int occurrence_number);

#endif
