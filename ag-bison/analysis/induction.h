/* One graph for each symbol, grown until no rule adds to it.  A rule adds the
   paths between the ports of one member, given the graphs of the members.

   Each change is kept on a trail, so that a search can take it back and an
   explanation can find the rule behind an edge.  */

#ifndef AG_ANALYSIS_INDUCTION_H
#define AG_ANALYSIS_INDUCTION_H

#include "analysis/dependencies.h"
#include "analysis/worklist.h"

typedef enum
{
  /* From the right of a rule to its left: the IO graphs of Kennedy and Warren
     (1976).  It goes on past cycles.  */
  INDUCE_UPWARD,
  /* Among all members: the induced dependencies of Kastens (1980), which every
     linear order must respect.  It stops at the first cycle.  */
  INDUCE_EVERYWHERE
} induction_kind;

typedef struct
{
  int symbol;
  relation before;
  int rule, member; /* NONE if the change was assumed.  */
} change;

typedef struct
{
  arena *memory;
  const dependencies *d;
  induction_kind kind;
  relation *graphs; /* By symbol.  */
  VEC (change) trail;
  int cyclic_rule;  /* The first rule found to have a cycle, or NONE.  */
  long work;        /* The words of all the relations that were closed.  */
  worklist pending; /* Rules to look at again.  */
  bool *is_ignored; /* By rule.  */
  workspace *room;  /* For the graph of a symbol.  */
} induction;

induction *induce (arena *memory, const dependencies *d, induction_kind kind);
/* The IO graphs, and then what each rule in turn induces everywhere; a rule
   that would make a cycle is ignored.  Only the IO graphs can have a cyclic
   rule.  */
induction *induce_where_possible (arena *memory, const dependencies *d);
/* Let VERTEX of that symbol need NEEDED, and induce what follows.  Return
   whether all rules are still free of cycles.  */
bool induction_assume (induction *in, int symbol_number, int vertex,
                       int needed);
/* Take back all changes but the first COUNT.  */
void induction_undo (induction *in, int count);
/* The first member whose graph is pasted into a rule.  */
int induction_first_member (const induction *in);

#endif
