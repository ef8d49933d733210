Lookups of inherited attributes, and the search for eager statements.

m4_define([|ag_lookup_counts|], [|m4_dnl
/* How many memos a frame can hold, and how many tables there are for eager
   statements.  */
#define YYAG_SLOTS ag_fact(slots)
#define YYAG_EAGER_TABLES ag_fact(eager_count)

m4_dnl|])

m4_define([|ag_lookup_declarations|], [|m4_dnl
ag_when(has_lookups, [|

#define YYAG_INITIAL_SLOTS ag_fact(initial_slots)
#define YYAG_ROUTE_TABLES ag_fact(route_count)
#define YYAG_LOOK_UP_INLINE ag_if(inlines_lookups, YYAG_INLINE, YYAG_NOINLINE)

ag_lines(runtime/stack/lookup.h)

/* The memos of state 0 that do not fit in a frame.  */
typedef struct
{
ag_lines(initial_fields)
  unsigned yyflags[YYAG_READY (YYAG_SLOTS + YYAG_INITIAL_SLOTS) / 32 + 1];
} yyag_initial;

/* Each starts HOP frames below the top.  */
#define YYAG_LOOK_UP(Table, Hop, Then)                                  \
  do {                                                                  \
    const void *yyfound;                                                \
    YYAG_TRY (yyag_look_up (yyag, Table, YYAG_DEPTH - (Hop), &yyfound   \
                            YYAG_STACKS YYAG_ARGUMENTS));               \
    Then;                                                               \
  } while (0)
#define YYAG_INHERIT(Variable, Table, Hop)                              \
  YYAG_LOOK_UP (Table, Hop,                                             \
                YYAG_MEMCPY ((void *) &Variable, yyfound, sizeof Variable))
#define YYAG_CATCH_UP(Table, Hop) YYAG_LOOK_UP (Table, Hop, (void) 0)
#define YYAG_FORCE(Early, Hop)                                          \
  YYAG_TRY (yyag_force (yyag, Early, YYAG_DEPTH - (Hop)                 \
                        YYAG_STACKS YYAG_ARGUMENTS))
|])
ag_when(eager_steps, [|

typedef ag_fact(step_type) yyag_step_number;

/* Run what must come before the code of a node, from that frame down.  */
#define YYAG_RUN_EAGER(Table, Depth)                                    \
  do {                                                                  \
    if (!YYAG_HAS (yyag->yyframes[Depth], YYAG_SEARCHED (Table)))       \
      YYAG_TRY (yyag_run_eager (yyag, Table, Depth                      \
                                YYAG_STACKS YYAG_ARGUMENTS));           \
  } while (0)
YYAG_UNUSED static int
yyag_run_eager (yyag_state *yyag, int yyonward, yyag_depth yytop
                YYAG_STACK_FORMALS YYAG_FORMALS);
|])
m4_dnl|])

m4_define([|ag_lookup_fields|], [|m4_dnl
ag_when(eager_steps, [|
  yyag_step_number yystep;
|])
ag_when(has_lookups, [|
  /* The early statement that waits for one here, and the depth of its frame.  */
  int yywaiter;
  yyag_depth yywaiter_depth;
  yyag_size yystamp;
|])
m4_dnl|])

m4_define([|ag_lookup_state|], [|m4_dnl
ag_when(has_lookups, [|
  yyag_initial yyinitial;
  yyag_shortcuts yyshortcuts[YYAG_ROUTE_TABLES + !YYAG_ROUTE_TABLES];
  yyag_size yylast_stamp;
|])
m4_dnl|])

m4_define([|ag_lookup_finish|], [|m4_dnl
ag_when(has_lookups, [|
  yyag_shortcuts_free (yyag);
|])
m4_dnl|])

The arrays of the tables "route" or "eager", and the function that reads them.
See ag-bison/schedule/lookup/packing.h.

m4_define([|ag_state_tables|], [|m4_dnl
ag_lines($1_arrays)
static YYAG_INLINE int
yyag_$1_entry (int yywhich, int yystate)
{
ag_when($1_packed, [|
  int yyrow = (int) yyag_$1_rows[yystate];
  if ((int) yyag_$1_checks[yyrow + 1 + yywhich] == yywhich)
    yyrow += 1 + yywhich;
  return (int) yyag_$1_entries[yyrow];
|], [|
m4_ifelse(ag_fact($1_count), 1, [|m4_dnl
  YY_USE (yywhich);
  return (int) yyag_$1_entries[yystate];
|], [|m4_dnl
  return (int) yyag_$1_entries[yywhich * ag_fact($1_states) + yystate];
|])m4_dnl
|])
}
m4_dnl|])

m4_define([|ag_lookup_definitions|], [|m4_dnl
ag_when(has_lookups, [|

#define YYAG_FIELD(Field) ((unsigned) YYAG_OFFSETOF (yyag_frame, Field))
#define YYAG_INITIAL_FIELD(Field) ((unsigned) YYAG_OFFSETOF (yyag_initial, Field))

static const yyag_route yyag_routes[] =
{
ag_lines(routes)
  { 0, YYAG_END, 0, -1, 0 }
};

ag_state_tables(route)

static const yyag_route yyag_early_needs[] =
{
ag_lines(early_needs)
  { 0, YYAG_END, 0, -1, 0 }
};

static const yyag_early yyag_early_list[] =
{
  { 0, 0, 0 },
ag_lines(early_list)
};

/* Run an early statement, whose frame is at YYDEPTH.  */
ag_function(yyag_run_early, [|yyag_state *yyag, int yyearly, yyag_depth yydepth
                YYAG_STACK_FORMALS|], [|yyag, yyearly, yydepth YYAG_STACKS|])
{
  YYAG_START_SITE ();
ag_when(has_boxes, [|
  /* Its boxes belong to that frame.  A failure ends the parse.  */
  yyag_depth yyowner = YYAG_BOXES->yyowner;
  YYAG_BOXES->yyowner = yydepth;
|])
  switch (yyearly)
    {
ag_lines(early_cases)
    default:
      break;
    }
ag_when(has_boxes, [|
  YYAG_BOXES->yyowner = yyowner;
|])
  return 0;
}
ag_end_function

ag_lines(runtime/stack/lookup.c)
|])
ag_when(eager_steps, [|

ag_lines(eager_lists)
static const yyag_eager_step yyag_eager_steps[] =
{
ag_lines(eager_steps)
};

ag_state_tables(eager)

ag_lines(runtime/stack/eager.c)
|])
m4_dnl|])
