Visit sequences on the tape.

m4_define([|ag_evaluator_declarations|], [|m4_dnl
YYAG_UNUSED static int yyag_visit (yyag_state *yyag, unsigned char *yynode,
                                   unsigned yyvisit YYAG_FORMALS);
m4_dnl|])

m4_define([|ag_evaluator_definitions|], [|m4_dnl
/* Where a visit goes on: at which node, and at which case.  */
typedef struct
{
  unsigned char yynode[sizeof (unsigned char *)];
  unsigned char yypoint[sizeof (unsigned)];
} yyag_return;

/* By tag: the case of the first visit.  Those of the others follow it.  */
static const ag_fact(point_type) yyag_first_points[] =
{
ag_lines(first_points)
};

#define YYAG_ENTER(Node, Visit) \
  (yynode = (Node), yypoint = yyag_first_points[yyag_tag_at (yynode)] + (Visit))
#define YYAG_RESUME_AT(Point)                                           \
  do {                                                                  \
    YYAG_PUSH (yyag_return);                                            \
    yypoint = Point;                                                    \
    YYAG_PUT (YYAG_TOP (yyag_return)->yynode, yynode);                  \
    YYAG_PUT (YYAG_TOP (yyag_return)->yypoint, yypoint);                \
  } while (0)
#define YYAG_VISIT(Type, Child, Visit) \
  YYAG_ENTER (yyag_pointer_at (((Type *) yynode)->Child), Visit)

/* Calls and returns are jumps, so that a deep tree needs no deep C stack.  */
static int
yyag_visit (yyag_state *yyag, unsigned char *yynode, unsigned yyvisit
            YYAG_FORMALS)
{
  unsigned yypoint;
  YYAG_USE_PARAMETERS ();
  yyag->yyrecords.yyscratch.yyused = 0;
  YYAG_ENTER (yynode, yyvisit);
  for (;;)
    {
      switch (yypoint)
        {
ag_lines(visit_cases)
        default:
          break;
        }
      if (!yyag->yyrecords.yyscratch.yyused)
        return 0;
      YYAG_GET (yynode, YYAG_TOP (yyag_return)->yynode);
      YYAG_GET (yypoint, YYAG_TOP (yyag_return)->yypoint);
      YYAG_POP (yyag_return);
    }
}
m4_dnl|])
