Attributes on the parse stack, and the hooks that keep them in step with it.

m4_define([|ag_stack_declarations|], [|m4_dnl
/* Bison's stacks, for code outside yyparse.  */
#define YYAG_STACK_FORMALS , const void *yyss, YYSTYPE *yyvs[||]ag_if(locations, [|, YYLTYPE *yyls|])
#define YYAG_STACKS , yyss, yyvs[||]ag_if(locations, [|, yyls|])

/* In an action, yyfp[0] is the frame of the value yyvsp[0], and yy2_a stands for
   attribute a of symbol 2.  Statements run with yylen at 0, so that if one
   fails, bison still destroys the rule's symbols.  */
#define YYAG_TOP_FRAME (yyag->yyframes + YYAG_DEPTH)
/* By the states, since YYSTYPE may have no size.  */
#define YYAG_DEPTH (yyssp - yyss)

#define YYAG_TRY(Call)                                  \
  do {                                                  \
ag_when(lends_each_time, [|
    YYAG_IN_PARSER (YYAG_LEND);                         \
    int yyag_status = (Call);                           \
    YYAG_IN_PARSER (YYAG_RECLAIM);                      \
|], [|
    int yyag_status = (Call);                           \
|])
    if (YYAG_UNLIKELY (yyag_status))                    \
      YYAG_FAIL (yyag_status);                          \
  } while (0)

ag_lookup_counts
ag_lines(runtime/frames.h)
ag_lookup_declarations
ag_when(type_checks, [|

#if defined __cplusplus && 201103L <= __cplusplus
# define YYAG_CHECK_TYPE(Name, ...)                     \
  static_assert (__is_trivially_copyable (__VA_ARGS__), \
                 "attribute " Name " needs a type that can be copied as bytes")
ag_lines(type_checks)
#endif
|])

typedef struct
{
ag_lines(frame_fields)
ag_when(has_tree, [|
  yyag_handle yyhandle;
|])
ag_when(held_fields, [|
  union
  {
ag_lines(held_fields)
  } yyheld;
|])
ag_when(has_flags, [|
  unsigned yyflags[YYAG_FLAG_WORDS];
|])
ag_lookup_fields
ag_when(has_frames, [|
|], [|
  char yyunused;
|])
} yyag_frame;

/* These need no YYMALLOC.  */
#define YYAG_FIRST_FRAMES \
  (sizeof (yyag_frame) < 64 ? 202 : 2 + 12800 / sizeof (yyag_frame))
ag_when(watches_pops, [|

/* Return whether bison is to destroy the value that it pops.  */
static int yyag_pop (yyag_state *yyag, int yykind, yyag_depth yydepth
                     YYAG_FORMALS);
|])

/* The bits of yypending.  The frame of the left-hand side holds a subtree;
   those of the children do; values may be owed; the action has set its own.  */
#define YYAG_PENDING_NODE 1
#define YYAG_PENDING_CHILDREN 2
#define YYAG_PENDING_VALUES 4
#define YYAG_PENDING_RESULT 8
ag_when(has_pending, [|
YYAG_RARE static void yyag_unwind (yyag_state *yyag, yyag_depth yydepth,
                                   int yylength YYAG_STACK_FORMALS YYAG_FORMALS);
YYAG_RARE static void yyag_destroy (int yykind, YYSTYPE *yyvalue[||]ag_if(locations, [|,
                                    YYLTYPE *yylocation|]) YYAG_FORMALS);
|])
ag_when(routines, [|

/* Default equations that many rules have.  */
#define YYAG_ROUTINE(Name) \
  static int Name (yyag_state *yyag, yyag_depth yydepth YYAG_STACK_FORMALS YYAG_FORMALS)
#define YYAG_CALL(Name) YYAG_TRY (Name (yyag, YYAG_DEPTH YYAG_STACKS YYAG_ARGUMENTS))
ag_lines(routine_prototypes)
|])
ag_when(acceptance, [|
static int yyag_accept (yyag_state *yyag, yyag_depth yydepth, int yylength,
                        int yykind YYAG_STACK_FORMALS YYAG_FORMALS);
|])
m4_dnl|])

These macros of yacc.c are redefined for the length of yyparse.

m4_define([|ag_hooks|], [|m4_dnl
ag_generated
ag_entry_hooks
#define YYAG_FAIL(Status)                               \
  do {                                                  \
    if ((Status) == YYAG_EXHAUSTED)                     \
      YYNOMEM;                                          \
ag_when(has_messages, [|
    if (yyag->yymessage)                                \
      yyerror (ag_if(error_takes_location, [|&yylloc, |])ag_if(arguments, [|ag_fact(parse_arguments), |])yyag->yymessage); \
|])
    YYABORT;                                            \
  } while (0)

#define YYAG_OUT_OF_MEMORY ag_if(has_frames, [|\
  (yyag->yypool.yysafe_depth <= yyssp - yyss + 1 && yyag_frames_grow (yyag))|], YYAG_POOL_FAILED)

/* Bison asserts this as it enters a state.  */
#pragma push_macro ("YY_ASSERT")
#undef YY_ASSERT
ag_when(asserts, [|
#ifdef NDEBUG
# define YYAG_ASSERT(Condition) ((void) 0)
#else
# define YYAG_ASSERT assert
#endif
|])
#define YY_ASSERT(Condition)                                            \
  do {                                                                  \
ag_when(asserts, [|
    YYAG_ASSERT (Condition);                                            \
|])
ag_when(has_flags, [|
    YYAG_MEMSET (yyag->yyframes[yyssp - yyss].yyflags, 0,               \
                 sizeof yyag->yyframes->yyflags);                       \
|])
    if (YYAG_UNLIKELY (YYAG_OUT_OF_MEMORY))                             \
      {                                                                 \
        *yyssp = (yy_state_t) yystate;                                  \
        YYNOMEM;                                                        \
      }                                                                 \
  } while (0)
ag_when(watches_pops, [|

/* Values without a size may share an address, so the spelling counts too.  */
#define YYAG_IS_TOP(Value, ...) (*#Value != '&' && Value == yyvsp)
#define yydestruct(Message, Kind, ...)                                  \
  (!YYAG_IS_TOP (__VA_ARGS__, 0)                                        \
   || yyag_pop (yyag, Kind, YYAG_DEPTH YYAG_ARGUMENTS)                  \
   ? yydestruct (Message, Kind, __VA_ARGS__) : (void) 0)
|])
ag_when(has_pending, [|

/* Bison pops the right-hand side of a failed action without a word.  */
#undef YYPOPSTACK
#define YYPOPSTACK(N)                                                   \
  (YYAG_UNLIKELY (yyag->yypending)                                      \
ag_when(has_sequels, [|
   && yyag->yypending & YYAG_PENDING_RESULT                             \
   ? yyag_destroy (yyr1[yyn], &yyval[||]ag_if(locations, [|, &yyloc|]) YYAG_ARGUMENTS) \
   : (void) 0,                                                          \
   YYAG_UNLIKELY (yyag->yypending)                                      \
|])
   ? yyag_unwind (yyag, YYAG_DEPTH, N YYAG_STACKS YYAG_ARGUMENTS)       \
   : (void) 0,                                                          \
   yyvsp -= (N), yyssp -= (N)ag_if(locations, [|, yylsp -= (N)|]))
|])
ag_when(acceptance, [|

#undef YYACCEPT
#define YYACCEPT                                                        \
  do {                                                                  \
    YYAG_TRY (yyag_accept (yyag, YYAG_DEPTH, yylen,                     \
                           yyag->yypending ? yyr1[yyn] : 0              \
                           YYAG_STACKS YYAG_ARGUMENTS));                \
    goto yyacceptlab;                                                   \
  } while (0)
|])
ag_when(variables, [|

#define YYAG_OUTSIDE_PARSER(Do) ((void) 0)
ag_when(lends_each_time, [|
/* Each push has parameters of its own.  */
#define YYAG_IN_PARSER(Do) YYAG_EACH_PARAMETER (Do)
|], [|
  YYAG_EACH_PARAMETER (YYAG_LEND);
|])
|])
  YY_USE (yyag);
  yyn = 0;|])

m4_define([|ag_unhooks|], [|m4_dnl
#pragma pop_macro ("YY_ASSERT")
#undef yydestruct
#undef YYAG_DEPTH
#define YYAG_DEPTH yydepth
ag_when(variables, [|
#undef YYAG_OUTSIDE_PARSER
#define YYAG_OUTSIDE_PARSER(Do) YYAG_EACH_PARAMETER (Do)
|])
ag_when(lends_each_time, [|
#undef YYAG_IN_PARSER
#define YYAG_IN_PARSER(Do) ((void) 0)
|])
#undef yyag|])

m4_define([|ag_stack_definitions|], [|m4_dnl
ag_lines(runtime/frames.c)
#define YYAG_KIND_AT(Depth) \
  YY_ACCESSING_SYMBOL (+((const yy_state_t *) yyss)[Depth])
#define YYAG_USE_STACKS() \
  (YY_USE (yyss), YY_USE (yyvs)ag_if(locations, [|, YY_USE (yyls)|]))
ag_lookup_definitions
ag_when(routines, [|

#define YYAG_START_ROUTINE()                                            \
  YYSTYPE *yyvsp = yyvs + yydepth;                                      \
  yyag_frame *yyfp = YYAG_TOP_FRAME;                                    \
  YY_USE (yyvsp), YY_USE (yyfp);                                        \
  YYAG_USE_STACKS ();                                                   \
  YYAG_USE_PARAMETERS ()
ag_lines(routines)
|])
ag_when(has_tree, [|

/* A rule for each symbol whose frames hold a subtree.  */
static const int yyag_open_rules[] =
{
ag_lines(open_rules)
  0
};

static void
yyag_drop_frame (yyag_state *yyag, int yykind, yyag_depth yydepth YYAG_FORMALS)
{
  const int *yyrule = yyag_open_rules;
  for (; *yyrule; yyrule++)
    if (yyr1[*yyrule] == yykind)
      yyag_records_drop (yyag, &yyag->yyframes[yydepth].yyhandle
                         YYAG_ARGUMENTS);
}
|])
ag_when(watches_pops, [|

static int
yyag_pop (yyag_state *yyag, int yykind, yyag_depth yydepth YYAG_FORMALS)
{
  YYAG_USE_PARAMETERS ();
ag_when(has_tree, [|
  yyag_drop_frame (yyag, yykind, yydepth YYAG_ARGUMENTS);
|], [|
  YY_USE (yykind);
|])
  return ag_if(has_owners, [|!YYAG_HAS (yyag->yyframes[yydepth], YYAG_TAKEN)|], [|1|]);
}
|])
ag_when(has_pending, [|

static void
yyag_destroy (int yykind, YYSTYPE *yyvalue[||]ag_if(locations, [|, YYLTYPE *yylocation|]) YYAG_FORMALS)
{
  yydestruct ("Cleanup: discarding", (yysymbol_kind_t) yykind, yyvalue[||]ag_if(locations, [|,
              yylocation|]) YYAG_ARGUMENTS);
}

/* Undo a reduction of YYLENGTH symbols whose action has failed.  */
static void
yyag_unwind (yyag_state *yyag, yyag_depth yydepth, int yylength
             YYAG_STACK_FORMALS YYAG_FORMALS)
{
  YYAG_USE_STACKS ();
  YYAG_USE_PARAMETERS ();
  for (; yylength; yylength--, yydepth--)
    {
ag_when(has_tree, [|
      if (yyag->yypending & YYAG_PENDING_CHILDREN)
        yyag_drop_frame (yyag, YYAG_KIND_AT (yydepth), yydepth YYAG_ARGUMENTS);
|])
ag_when(has_owners, [|
      if (YYAG_HAS (yyag->yyframes[yydepth], YYAG_OWED)
          && !YYAG_HAS (yyag->yyframes[yydepth], YYAG_TAKEN))
        yyag_destroy (YYAG_KIND_AT (yydepth), &yyvs[yydepth]ag_if(locations, [|, &yyls[yydepth]|])
                      YYAG_ARGUMENTS);
|])
    }
ag_when(has_tree, [|
  if (yyag->yypending & YYAG_PENDING_NODE)
    yyag_records_drop (yyag, &yyag->yyframes[yydepth + 1].yyhandle
                       YYAG_ARGUMENTS);
|])
  yyag->yypending = 0;
}
|])
ag_when(acceptance, [|

/* If the bottom of the stack holds a start symbol, evaluate its tree.  YYACCEPT
   in an action leaves more above it, which is dropped.  YYKIND is the left-hand
   side of that action, if it is pending.  */
static int
yyag_accept (yyag_state *yyag, yyag_depth yydepth, int yylength, int yykind
             YYAG_STACK_FORMALS YYAG_FORMALS)
{
  const yyag_depth yybottom = ag_if(several_starts, 2, 1);
  YYAG_USE_STACKS ();
  if (!(yyag->yypending & YYAG_PENDING_NODE)
      || yydepth - yylength + 1 != yybottom)
    {
ag_when(has_pending, [|
      if (yyag->yypending)
        yyag_unwind (yyag, yydepth, yylength YYAG_STACKS YYAG_ARGUMENTS);
|])
ag_when(several_starts, [|
      /* Bison's own action accepts, for a rule of three symbols.  */
      if (yylength == yydepth && yylength)
        yylength = 1;
|])
      yydepth -= yylength;
      if (yydepth < yybottom)
        return 0;
      for (; yybottom < yydepth; yydepth--)
        yyag_drop_frame (yyag, YYAG_KIND_AT (yydepth), yydepth YYAG_ARGUMENTS);
      yykind = YYAG_KIND_AT (yybottom);
    }
  yydepth = yybottom;
ag_lines(acceptance)
  return 0;
}
|])
m4_dnl|])
