Passes over the tape.

m4_define([|ag_evaluator_declarations|], [|m4_dnl
/* A pass goes over the tape from one handle up to another.  */
ag_lines(pass_prototypes)
ag_when(result_fields, [|
#define YYAG_ROOT_RESULT(Field) \
  (((yyag_result *) (void *) yyag->yyrecords.yyresults.yybytes)[1].Field)
|])
m4_dnl|])

m4_define([|ag_pass|], [|m4_dnl
static int
yyag_pass$1 (yyag_state *yyag, yyag_handle yyfrom, yyag_handle yyto YYAG_FORMALS)
{
  unsigned char *yynode = yyfrom.yystart;
  unsigned char *yyevent = yyfrom.yylink;
  YYAG_USE_PARAMETERS ();
  yyag->yyrecords.yyscratch.yyused = 0;
ag_when(result_fields, [|
  /* No more results wait than symbols did on the parser's stack.  */
  YYAG_TRY (yyag_stack_reserve (&yyag->yyrecords.yyresults,
                                (yyag_size) (yyag->yycapacity + 1)
                                * sizeof (yyag_result)));
  yyag_result *yyresult
    = (yyag_result *) (void *) yyag->yyrecords.yyresults.yybytes;
  YY_USE (yyresult);
|])
  for (;;)
    {
      int yylast = yyevent == yyto.yylink;
      if (!yylast)
        yyevent = yyag_pointer_at (YYAG_EVENT->yynext);
      const unsigned char *yystop
        = yylast ? yyto.yystart : yyag_pointer_at (YYAG_EVENT->yyposition);
      while (yynode != yystop)
        switch (yyag_tag_at (yynode))
          {
ag_lines(pass$1_records)
          default:
            yynode = yyag_jump_target (yynode);
          }
      if (yylast)
        return 0;
      unsigned yytag;
      YYAG_GET (yytag, YYAG_EVENT->yytag);
      switch (yytag)
        {
ag_lines(pass$1_events)
        default:
          break;
        }
    }
}
|])

ag_passes, with a number, lays out the passes from that one on.
m4_define([|ag_passes|],
          [|m4_ifelse(m4_eval($1 <= ag_fact(passes)), 1, [|
ag_pass($1)[||]ag_passes(m4_incr($1))|])|])

m4_define([|ag_evaluator_definitions|], [|m4_dnl
#define YYAG_EVENT ((yyag_event *) yyevent)
#define YYAG_NODE_OF(Type, Event) (yyevent - YYAG_OFFSETOF (Type, Event))
ag_passes(1)m4_dnl
m4_dnl|])
