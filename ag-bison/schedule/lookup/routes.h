/* Inherited attributes during parsing, without marker nonterminals.

   The value for a node is found from the frame below it: the state there says
   where the value is, or how far down to go on looking.  Copy rules therefore
   cost nothing.  An early statement runs when its value is first looked up.
   Its targets stay in a memo in its home: the frame before the first position
   that needs it.

   This is the idea of LR-attributed grammars (Jones and Madsen, 1980), made
   lazy.  Where the items of a state give a value in several ways, they must be
   the same text with the same arguments.  */

#ifndef AG_SCHEDULE_LOOKUP_ROUTES_H
#define AG_SCHEDULE_LOOKUP_ROUTES_H

#include "analysis/automaton.h"
#include "schedule/lookup/state_tables.h"
#include "schedule/place/placement.h"

typedef enum
{
  ROUTE_NOTHING,     /* A walk has nothing to catch up on.  */
  ROUTE_ONWARD,      /* Look again, for attribute INDEX, or as a table says.  */
  ROUTE_SYNTHESIZED, /* It is the frame's attribute of family INDEX.  */
  ROUTE_EARLY        /* It is target number TARGET of early statement INDEX. */
} route_kind;

/* What to do, HOP frames further down.  */
typedef struct
{
  route_kind kind;
  int hop, index, target;
} route;

typedef struct
{
  int rule, statement;
  int home; /* How many positions of the rule lie at or below its frame.  */
  /* The first early statement of those that may stand in for it.  They share
     one memo, which has one slot in a frame.  */
  int memo, slot;
} early_statement;

/* Where a frame gets a value of an exposed variable; see exposure.h.  */
typedef enum
{
  EXPOSED_NOTHING,
  EXPOSED_OCCURRENCE, /* It is OCCURRENCE of RULE, seen from DOT.  */
  EXPOSED_BELOW, /* It is the value of the frame that is DOT further down. */
  EXPOSED_OUTER  /* Likewise, its outer value.  */
} exposed_kind;

typedef struct
{
  exposed_kind kind;
  int rule, dot, occurrence;
  bool is_certain; /* No other symbol than that of RULE is in progress.  */
} exposed_source;

typedef enum
{
  DISPUTE_NONE,
  DISPUTE_NEXT, /* The nonterminals that may come next disagree.  */
  DISPUTE_RULES /* None may, and the rules in progress disagree.  */
} dispute;

typedef struct
{
  exposed_source inner, outer;
  dispute dispute;
  bool is_start; /* Its outer value is the declared one.  */
} exposed_state;

typedef struct
{
  VEC (early_statement) early;
  int **early_of; /* By useful rule and statement: an index, or NONE.  */
  /* How many slots each frame has, and how many more follow in the frame of
     state 0 alone.  */
  int slots, initial_slots;
  /* By attribute: a stack attribute whose lookup may find or run something.  */
  bool *is_routed;

  state_tables tables; /* Their answers are ROUTES.  */
  VEC (route) routes;
  int states;
  int reads;     /* How many places in the grammar look something up.  */
  int *table_of; /* By attribute; NONE if nothing looks it up.  */
  /* By attribute: the route that ends its lookup in every state, which then
     needs no table; ROUTE_ONWARD if there is none.  */
  route *sole_route;

  exposed_state **exposed; /* By exposure and state.  */
  /* By attribute: it is the exposed value of the frame below its node.  */
  bool *is_in_frame_below;
} lookups;

const statement *early_text (const grammar *g, const lookups *found,
                             int early_number);

/* The way to a stack occurrence of a rule from the frame that holds position
   DOT.  For ROUTE_ONWARD, INDEX is an attribute of the left-hand side.  */
route route_to (const grammar *g, const lookups *found, int rule_number,
                int occurrence_number, int dot);

/* The early statements that have their home in a state.  */
int_vec early_in_state (arena *memory, const lookups *found, const grammar *g,
                        const state *in);

#endif
