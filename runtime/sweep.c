/* A sweep runs the early statements that must come before the code inside a
   symbol.  It goes down the stack, where a table and the state of each frame
   give a step, and runs the statements of those steps on its way back.

   A frame notes the tables with which it has been swept, and a sweep ends where
   it finds its own.  So it takes constant time on average.  */

#include "lookup.c" /* NOLINT(bugprone-suspicious-include) */

YYAG_NOINLINE static int
yyag_sweep (yyag_state *yyag, int yysweep,
            yyag_depth yytop YYAG_STACK_FORMALS YYAG_FORMALS)
{
  yyag_depth yydepth = yytop;
  for (; 0 <= yysweep
         && !YYAG_HAS (yyag->yyframes[yydepth], YYAG_SWEPT (yysweep));
       yydepth--)
    {
      yyag_frame *yyframe = &yyag->yyframes[yydepth];
      YYAG_SET (*yyframe, YYAG_SWEPT (yysweep));
      yyframe->yystep
          = yyag_sweep_tables[yysweep][((const yy_state_t *)yyss)[yydepth]];
      yysweep = yyag_sweep_steps[yyframe->yystep].yyonward;
    }
  while (yydepth++ < yytop)
    {
      const int *yyearly
          = yyag_sweep_lists
            + yyag_sweep_steps[yyag->yyframes[yydepth].yystep].yylist;
      for (; *yyearly; yyearly++)
        {
          int yystatus
              = yyag_force (yyag, *yyearly, yydepth YYAG_STACKS YYAG_ARGUMENTS);
          if (yystatus)
            return yystatus;
        }
    }
  return 0;
}
