/* Eager statements must run before the code inside a symbol.  The search for
   them goes down the stack, where a table and the state of each frame give a
   step, and runs the statements of those steps on its way back.

   A frame notes the tables with which it has been searched, and a search ends
   where it finds its own.  So it takes constant time on average.  */

#include "lookup.c" /* NOLINT(bugprone-suspicious-include) */

YYAG_NOINLINE static int
yyag_run_eager (yyag_state *yyag, int yyonward,
                yyag_depth yytop YYAG_STACK_FORMALS YYAG_FORMALS)
{
  yyag_depth yydepth = yytop;
  for (; 0 <= yyonward
         && !YYAG_HAS (yyag->yyframes[yydepth], YYAG_SEARCHED (yyonward));
       yydepth--)
    {
      yyag_frame *yyframe = &yyag->yyframes[yydepth];
      YYAG_SET (*yyframe, YYAG_SEARCHED (yyonward));
      yyframe->yystep = (yyag_step_number)yyag_eager_entry (
          yyonward, yyag_state_at (yyss, yydepth));
      yyonward += yyag_eager_steps[yyframe->yystep].yyshift;
    }
  while (yydepth++ < yytop)
    {
      int yyi = yyag_eager_steps[yyag->yyframes[yydepth].yystep].yylist;
      for (; yyag_eager_lists[yyi]; yyi++)
        {
          int yystatus = yyag_force (yyag, (int)yyag_eager_lists[yyi],
                                     yydepth YYAG_STACKS YYAG_ARGUMENTS);
          if (yystatus)
            return yystatus;
        }
    }
  return 0;
}
