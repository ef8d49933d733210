/* The run of a program, as its record tells it: the trees of its parses, and
   the statements that ran for their nodes.

   Nodes, values and executions are numbered by their index here, and NONE
   stands for none.  A node has a slot for each occurrence of its rule.  So an
   attribute has two slots, one in each rule that sees it.  A statement fills
   the slots of its targets; values.h finds the value of any other.

   Texts point into the record, at the sign of a value; see record.h.  */

#ifndef AG_SHOW_RUN_H
#define AG_SHOW_RUN_H

#include "grammar/grammar.h"

/* Without a location, the columns count tokens, and the lines are 0.  */
typedef struct
{
  int first_line, first_column, last_line, last_column;
} input_place;

/* The lines that hold some text; both are 0 if that is not known.  */
typedef struct
{
  int first, last;
} line_range;

typedef struct
{
  int symbol;
  int rule; /* NONE for a token or a mid-rule action.  */
  int parent, member;
  /* The child for member 1 and the others.  Those of the token "error" are what
     recovery has thrown away.  */
  int first_child, child_count;
  int first_slot;
  int parse;
  int kept; /* The kept tree that it is part of.  */
  /* Of the root of a kept tree: the node whose inherited values it has.  */
  int context;
  int waiting; /* Of a mid-rule action: its first execution.  */
  int origin;  /* The node that it is a copy of, at any remove; or itself.  */
  int size;    /* How many rules the parser has reduced for it.  */
  bool is_reused; /* Of an origin: it is material that a forward has taken.  */
  bool is_empty;
  bool is_invalid; /* A token that no rule has.  Its symbol is "error".  */
  input_place where;
  line_range lines;
  const char *ordinary; /* Its ordinary value, or null.  */
} run_node;

/* One run of one statement.  Its values follow each other, one for each target.
   Where an early statement stands in for others, several nodes share them.  */
typedef struct
{
  int node; /* NONE if its rule was never reduced.  */
  int rule, statement;
  int first_value;
  int graft; /* The root of the tree that it has grafted.  */
  int next;  /* Of those that wait for their node.  */
  bool is_finished;
  const char *inherited; /* The values of its event B.  */
} execution;

typedef struct
{
  const char *text; /* Null if it is a walk, or was not recorded.  */
  int execution;    /* NONE if it is known only from a reader.  */
  int previous;     /* What its slot had before, in a fixpoint or an edit.  */
} run_value;

/* An execution has read an attribute of any NODE, through a reference.  */
typedef struct
{
  int execution;
  int node, occurrence;
} remote_read;

/* How a parse or an edit has ended.  */
typedef struct
{
  bool has_ended;
  int status;          /* -1 for an exception, or a parser that was deleted.  */
  const char *message; /* Or null.  */
  int_vec unfinished;  /* Executions, the innermost last.  */
} outcome;

typedef struct
{
  /* What was on the stack in the end.  A start symbol comes first, below a node
     of its accept rule.  */
  int_vec roots;
  int reducing;   /* The node whose action did not end.  */
  int last_token; /* That was shifted.  */
  outcome end;
} run_parse;

typedef struct
{
  int root;
  int edits;
  outcome end; /* Of the last edit.  */
} kept_tree;

typedef struct
{
  arena *memory;
  const grammar *g;
  VEC (run_parse) parses;
  VEC (kept_tree) kept;
  VEC (run_node) nodes;
  int_vec children;
  int_vec slots; /* Values.  */
  VEC (run_value) values;
  VEC (execution) executions;
  int_vec order; /* Of the executions that have finished.  */
  VEC (remote_read) reads;
  bool has_lines;
} run;

static inline const rule *
node_rule (const run *all, int node)
{
  int number = all->nodes.at[node].rule;
  return number == NONE ? NULL : &all->g->rules.at[number];
}

static inline int
node_child (const run *all, int node, int member_index)
{
  return all->children.at[all->nodes.at[node].first_child + member_index - 1];
}

/* The symbol under which NODE is shown.  Past those of the grammar comes one
   for all tokens that no rule has.  */
static inline int
shown_symbol (const run *all, const run_node *node)
{
  return node->is_invalid ? all->g->symbols.count : node->symbol;
}

static inline const char *
shown_symbol_name (const run *all, int shown)
{
  return shown < all->g->symbols.count ? all->g->symbols.at[shown].name
                                       : "invalid token";
}

static inline int
node_slot (const run *all, int node, int occurrence_number)
{
  return all->nodes.at[node].first_slot + occurrence_number;
}

static inline const statement *
executed_statement (const run *all, const execution *e)
{
  return &all->g->rules.at[e->rule].statements.at[e->statement];
}

/* The occurrence on the left-hand side of R that an event B means by a family;
   or NONE.  */
static inline int
inherited_occurrence (const grammar *g, const rule *r, int family_number)
{
  VEC_EACH (a, member_symbol (g, r, 0)->attributes)
    if (g->attributes.at[*a].is_inherited
        && g->attributes.at[*a].family == family_number)
      return member_occurrence (g, r, 0, *a);
  return NONE;
}

#endif
