/* What a way of recording and evaluating trees must supply.

   Its skeleton defines these m4 macros:

   ag_tree_directives    Bison directives to add, such as %code provides, each
                         with a semicolon.
   ag_tree_declarations  The types yyag_handle, by which a frame holds a
                         recorded subtree, and yyag_records, which is the
                         member yyrecords of yyag_state and starts out zeroed;
                         and the prototypes of what actions call.
   ag_tree_definitions   The code, which follows yyparse, with these three:

     static void yyag_records_start (yyag_state *yyag);
     static void yyag_records_drop (yyag_state *yyag, yyag_handle *yyhandle
                                    YYAG_FORMALS);
       Throw a subtree away and leave its handle empty, unless it is empty.
     static void yyag_records_free (yyag_state *yyag YYAG_FORMALS);
       Free everything, also subtrees that were never dropped.

   Generated code may use what skeletons/parser.m4 defines.  A function that can
   fail returns a status: 0, YYAG_ABORTED or YYAG_EXHAUSTED.  YYAG_TRY (status)
   passes a failure on, in actions and after yyparse alike; on YYAG_ABORTED the
   parser gives yyag->yymessage, if it is set, to yyerror.  */

#ifndef AG_EMIT_TREE_H
#define AG_EMIT_TREE_H

#include "emit/reduction.h"

typedef struct
{
  const char *skeleton; /* Its name in skeletons/.  */
  void *(*prepare) (arena *memory, const plan *p);

  /* At each moment of a rule with an open child, a graft or a needs_tree
     statement, after the moment's other statements: run its needs_tree
     statements, define what is wanted of the occurrences that become known, and
     finish and free the children that close, leaving their handles empty.  On
     failure, the parser drops the handles that are not empty.  */
  void (*evaluate) (void *self, reduction *at);
  /* Next at MOMENT_REDUCE, if the left-hand side is open: record the node, and
     assign the handle of member 0, which must be the last thing that is done.
     If the final action fails, that handle is dropped.  */
  void (*record) (void *self, reduction *at);
  /* After the final action, if there is one, and after EVALUATE for
     MOMENT_AFTER: add to the record the pieces that follow that action, and
     what is known only now.  Called also for a left-hand side that is not open,
     if the rule reads a yytree.  */
  void (*complete) (void *self, reduction *at);

  /* The expression for $k.yytree in an action; null if trees are not values. */
  const char *(*name_tree) (void *self, const reduction *at, int member_index);

  /* Define the skeleton's facts; called after all actions are written.  */
  void (*describe) (void *self, text *facts);
} tree_emitter;

/* Whether the record of a rule answers for the %destructor of that member:
   blocks own its value, and none of them runs during parsing.  */
bool record_owns_value (const plan *p, int rule_number, int member_index);
/* Whether the final action of R may change what P names before P is read.  */
bool piece_follows_action (const rule *r, const piece *p);

extern const tree_emitter tape_emitter, nodes_emitter;

#endif
