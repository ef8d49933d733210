How attribute code reaches the stacks of yacc.c.

C has no namespaces, and the parser is no object.
m4_define([|ag_host_prelude|], [|m4_dnl|])
m4_define([|ag_host_directives|], [|m4_dnl|])
m4_define([|ag_host_preamble|], [|m4_dnl|])
m4_define([|ag_host_postamble|], [|m4_dnl|])
m4_define([|ag_open_scope|], [|m4_dnl|])
m4_define([|ag_close_scope|], [|m4_dnl|])
m4_define([|ag_host_fields|], [|m4_dnl|])

m4_define([|ag_function|], [|m4_dnl
static int
$1 ($2 YYAG_FORMALS)|])
m4_define([|ag_end_function|], [|m4_dnl|])

m4_define([|ag_report|],
          [|yyerror (ag_if(error_takes_location, [|$1, |])ag_if(arguments, [|ag_fact(parse_arguments), |])$2)|])

m4_define([|ag_host_declarations|], [|m4_dnl
ag_when(has_class_values, [|
/* Bison would move a full stack as bytes, so one of classes must not grow.  */
#if defined __cplusplus && 201103L <= __cplusplus && !defined YYMAXDEPTH
# define YYMAXDEPTH (__is_trivially_copyable (YYSTYPE) ? 10000 : YYINITDEPTH)
#endif
ag_when(push, [|
#if defined __cplusplus && 201103L <= __cplusplus
static_assert (__is_trivially_copyable (YYSTYPE),
               "bison never constructs the values of a push parser");
#endif
|])

|])
/* Bison's stacks, for code outside yyparse.  */
#define YYAG_STACK_FORMALS , const void *yyss, YYSTYPE *yyvs[||]ag_if(locations, [|, YYLTYPE *yyls|])
#define YYAG_STACKS , yyss, yyvs[||]ag_if(locations, [|, yyls|])

/* Count the states and not the values, since YYSTYPE may have no size.  */
#define YYAG_DEPTH (yyssp - yyss)

#define YYAG_TRACE(Message) YYDPRINTF ((stderr, "%s\n", Message))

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
ag_when(has_pending, [|

YYAG_RARE static void yyag_destroy (int yykind, YYSTYPE *yyvalue[||]ag_if(locations, [|,
                                    YYLTYPE *yylocation|]) YYAG_FORMALS);
|])
m4_dnl|])

m4_define([|ag_host_definitions|], [|m4_dnl
#define YYAG_STATE_AT(States, Depth) (((const yy_state_t *) (States))[Depth])
#define YYAG_KIND_AT(Depth) YY_ACCESSING_SYMBOL (+YYAG_STATE_AT (yyss, Depth))
#define YYAG_KIND_OF_RULE(Rule) yyr1[Rule]
#define YYAG_DESTROY_COPY(Kind, ...) \
  yydestruct ("Cleanup: discarding", (yysymbol_kind_t) (Kind), __VA_ARGS__ YYAG_ARGUMENTS)
#define YYAG_DESTROY_AT(Depth) \
  yyag_destroy (YYAG_KIND_AT (Depth), &yyvs[Depth]ag_if(locations, [|, &yyls[Depth]|]) YYAG_ARGUMENTS)
#define YYAG_USE_STACKS() \
  (YY_USE (yyss), YY_USE (yyvs)ag_if(locations, [|, YY_USE (yyls)|]))

/* Let a function see the stacks as an action does, with YYDEPTH as their top.  */
#define YYAG_START_SITE()                                               \
  YYSTYPE *yyvsp = yyvs + yydepth;                                      \
ag_when(locations, [|
  YYLTYPE *yylsp = yyls + yydepth;                                      \
  YY_USE (yylsp);                                                       \
|])
  yyag_frame *yyfp = YYAG_TOP_FRAME;                                    \
  YY_USE (yyvsp), YY_USE (yyfp);                                        \
  YYAG_USE_STACKS ();                                                   \
  YYAG_USE_PARAMETERS ()
ag_when(has_pending, [|

static void
yyag_destroy (int yykind, YYSTYPE *yyvalue[||]ag_if(locations, [|, YYLTYPE *yylocation|]) YYAG_FORMALS)
{
  YYAG_DESTROY_COPY (yykind, yyvalue[||]ag_if(locations, [|, yylocation|]));
}
|])
m4_dnl|])
