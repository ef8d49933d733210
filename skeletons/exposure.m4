Exposed variables.  A host says YYAG_EXPOSE as it enters a state, once the state
is on its stack, and YYAG_UNEXPOSE as a parse ends.  Both stand where the
%parse-param list is at hand.

m4_define([|ag_exposure_declarations|], [|m4_dnl

/* The values of the exposed variables.  */
typedef struct
{
ag_lines(exposed_fields)
} yyag_exposed;

/* By state: 0 if no one can see the variables there; or how many frames down
   their values are; or a case of yyag_find_exposed.  */
static const ag_fact(exposure_entry_type) yyag_exposures[] =
{
ag_lines(exposure_entries)
};

static int yyag_find_exposed (yyag_state *yyag, int yycase, yyag_depth yydepth
                              YYAG_STACK_FORMALS YYAG_FORMALS);

#define YYAG_STORE_EXPOSED(yyvalues) (ag_fact(exposed_stores)(void) 0)
#define YYAG_EXPOSE(State)                                              \
  do {                                                                  \
    yyag_depth yyentry = yyag_exposures[State];                         \
    if (yyentry)                                                        \
      {                                                                 \
        yyag_frame *yytop = YYAG_TOP_FRAME;                             \
        if (YYAG_UNLIKELY (ag_fact(longest_exposure_hop) < yyentry))    \
          YYAG_TRY (yyag_find_exposed (yyag, (int) yyentry, YYAG_DEPTH  \
                                       YYAG_STACKS YYAG_ARGUMENTS));    \
        else                                                            \
          yytop->yyinner = yytop[-yyentry].yyinner;                     \
        YYAG_STORE_EXPOSED (yytop->yyinner);                            \
      }                                                                 \
  } while (0)
#define YYAG_UNEXPOSE() \
  (yyag->yyhas_declared ? YYAG_STORE_EXPOSED (yyag->yydeclared) : (void) 0)
m4_dnl|])

m4_define([|ag_exposure_fields|], [|m4_dnl
  yyag_exposed yyinner, yyouter;
m4_dnl|])

m4_define([|ag_exposure_state|], [|m4_dnl
  /* What the exposed variables get back in the end.  */
  yyag_exposed yydeclared;
  int yyhas_declared;
m4_dnl|])

m4_define([|ag_exposure_definitions|], [|m4_dnl

#define YYAG_KEEP_DECLARED() \
  (yyag->yydeclared = YYAG_TOP_FRAME->yyouter, yyag->yyhas_declared = 1)

ag_function(yyag_find_exposed, [|yyag_state *yyag, int yycase, yyag_depth yydepth
                   YYAG_STACK_FORMALS|], [|yyag, yycase, yydepth YYAG_STACKS|])
{
  YYAG_START_SITE ();
  switch (yycase)
    {
ag_lines(exposure_cases)
    default:
      break;
    }
  return 0;
}
ag_end_function
m4_dnl|])
