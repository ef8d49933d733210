Lookups of inherited attributes, and the search for eager statements.

m4_define([|ag_lookup_counts|], [|m4_dnl
/* How many memos a frame can hold, and how many tables there are for routes
   and for searches.  */
#define YYAG_SLOTS ag_fact(slots)
#define YYAG_TABLES ag_fact(tables)
#define YYAG_EAGER_TABLES ag_fact(eager_count)

m4_dnl|])

m4_define([|ag_lookup_declarations|], [|m4_dnl
ag_when(has_lookups, [|

#define YYAG_LOOK_UP_INLINE ag_if(inlines_lookups, YYAG_INLINE, YYAG_NOINLINE)

ag_lines(runtime/stack/lookup.h)

/* Each starts HOP frames below the top.  */
#define YYAG_LOOK_UP(Table, Hop, Then)                                  \
  do {                                                                  \
    const void *yyfound;                                                \
    YYAG_TRY (yyag_look_up (yyag, Table, YYAG_DEPTH - (Hop)  , &yyfound \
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
ag_when(eager_tables, [|

/* Run what must come before the code of a node, from that frame down.  */
#define YYAG_RUN_EAGER(Table, Depth)                                        \
  do {                                                                  \
    if (!YYAG_HAS (yyag->yyframes[Depth], YYAG_SEARCHED (Table)))          \
      YYAG_TRY (yyag_run_eager (yyag, Table, Depth                          \
                            YYAG_STACKS YYAG_ARGUMENTS));               \
  } while (0)
YYAG_UNUSED static int yyag_run_eager (yyag_state *yyag, int yyonward, yyag_depth yytop
                                   YYAG_STACK_FORMALS YYAG_FORMALS);
|])
m4_dnl|])

m4_define([|ag_lookup_fields|], [|m4_dnl
ag_when(eager_tables, [|
  ag_fact(step_type) yystep;
|])
ag_when(has_lookups, [|
  yyag_link yywaiters[YYAG_SLOTS + !YYAG_SLOTS];
  yyag_link yyshortcuts[YYAG_TABLES + !YYAG_TABLES];
|])
m4_dnl|])

m4_define([|ag_lookup_definitions|], [|m4_dnl
ag_when(has_lookups, [|

#define YYAG_FIELD(Field) ((unsigned) YYAG_OFFSETOF (yyag_frame, Field))

static const yyag_route yyag_routes[] =
{
ag_lines(routes)
  { 0, -1, 0, 0, 0 }
};

static const ag_fact(route_type) yyag_route_tables[][YYNSTATES] =
{
ag_when(route_tables, [|
ag_lines(route_tables)
|], [|
  { 0 }
|])
};

static const yyag_route yyag_early_needs[] =
{
ag_lines(early_needs)
  { 0, -1, 0, 0, 0 }
};

static const yyag_early yyag_early_list[] =
{
  { 0, 0, 0 },
ag_lines(early_list)
};

/* Run an early statement, whose frame is at YYDEPTH.  */
static int
yyag_run_early (yyag_state *yyag, int yyearly, yyag_depth yydepth
                YYAG_STACK_FORMALS YYAG_FORMALS)
{
  YYSTYPE *yyvsp = yyvs + yydepth;
ag_when(locations, [|
  YYLTYPE *yylsp = yyls + yydepth;
  YY_USE (yylsp);
|])
  yyag_frame *yyfp = YYAG_TOP_FRAME;
  YY_USE (yyvsp), YY_USE (yyfp);
  YYAG_USE_STACKS ();
  YYAG_USE_PARAMETERS ();
  switch (yyearly)
    {
ag_lines(early_cases)
    default:
      break;
    }
  return 0;
}

ag_lines(runtime/stack/lookup.c)
|])
ag_when(eager_tables, [|

static const int yyag_eager_lists[] =
{
ag_lines(eager_lists)
};

static const yyag_eager_step yyag_eager_steps[] =
{
ag_lines(eager_steps)
};

static const ag_fact(step_type) yyag_eager_tables[][YYNSTATES] =
{
ag_lines(eager_tables)
};

ag_lines(runtime/stack/eager.c)
|])
m4_dnl|])
