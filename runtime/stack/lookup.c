/* Lookups of inherited attributes.  */

#include "../generated.h"

/* A longer search leaves shortcuts, so that a lookup takes constant time on
   average, however deep the stack is.  */
#define YYAG_SHORT_SEARCH 8

static YYAG_INLINE int
yyag_route_at (const void *yystates, int yyonward, yyag_depth yydepth)
{
  return (
      int)yyag_route_tables[yyonward][((const yy_state_t *)yystates)[yydepth]];
}

YYAG_RARE static yyag_link
yyag_find_far (yyag_state *yyag, const void *yystates, int yyonward,
               yyag_depth yydepth)
{
  yyag_link yyend = { yydepth, 0 };
  yyag_depth yysteps = 0;
  int yynext = yyonward;
  for (; 0 <= yynext; yysteps++)
    {
      const yyag_frame *yyframe = &yyag->yyframes[yyend.yydepth];
      if (YYAG_HAS (*yyframe, YYAG_SHORTCUT (yynext)))
        {
          yyend = yyframe->yyshortcuts[yynext];
          break;
        }
      yyend.yynumber = yyag_route_at (yystates, yynext, yyend.yydepth);
      yyend.yydepth -= yyag_routes[yyend.yynumber].yyhop;
      yynext = yyag_routes[yyend.yynumber].yyonward;
    }
  for (; yysteps; yysteps--)
    {
      const yyag_route *yyroute
          = &yyag_routes[yyag_route_at (yystates, yyonward, yydepth)];
      yyag->yyframes[yydepth].yyshortcuts[yyonward] = yyend;
      YYAG_SET (yyag->yyframes[yydepth], YYAG_SHORTCUT (yyonward));
      yydepth -= yyroute->yyhop;
      yyonward = yyroute->yyonward;
    }
  return yyend;
}

static YYAG_INLINE yyag_link
yyag_find (yyag_state *yyag, const void *yystates, int yyonward,
           yyag_depth yydepth)
{
  int yysteps = 0;
  for (; yysteps < YYAG_SHORT_SEARCH; yysteps++)
    {
      int yynumber = yyag_route_at (yystates, yyonward, yydepth);
      yydepth -= yyag_routes[yynumber].yyhop;
      yyonward = yyag_routes[yynumber].yyonward;
      if (yyonward < 0)
        {
          yyag_link yyend = { yydepth, yynumber };
          return yyend;
        }
    }
  return yyag_find_far (yyag, yystates, yyonward, yydepth);
}

static YYAG_INLINE int
yyag_is_waiting (const yyag_state *yyag, const yyag_route *yyroute,
                 yyag_depth yydepth)
{
  return yyroute->yyearly
         && !YYAG_HAS (yyag->yyframes[yydepth], YYAG_READY (yyroute->yyslot));
}

/* An early statement that YYTASK needs and that has not run, or number 0.  */
static yyag_link
yyag_find_need (yyag_state *yyag, const void *yystates, yyag_link yytask)
{
  const yyag_early *yyearly = &yyag_early_list[yytask.yynumber];
  int yyi = 0;
  for (; yyi < yyearly->yyneeds; yyi++)
    {
      const yyag_route *yyroute
          = &yyag_early_needs[yyearly->yyfirst_need + yyi];
      yyag_link yyneed = { yytask.yydepth - yyroute->yyhop, 0 };
      if (0 <= yyroute->yyonward)
        {
          yyneed
              = yyag_find (yyag, yystates, yyroute->yyonward, yyneed.yydepth);
          yyroute = &yyag_routes[yyneed.yynumber];
        }
      yyneed.yynumber = yyroute->yyearly;
      if (yyag_is_waiting (yyag, yyroute, yyneed.yydepth))
        return yyneed;
    }
  yytask.yynumber = 0;
  return yytask;
}

/* The statements that wait for one another are linked through their frames, so
   that a chain of any length takes no recursion.  */
static int
yyag_force (yyag_state *yyag, int yyearly,
            yyag_depth yydepth YYAG_STACK_FORMALS YYAG_FORMALS)
{
  yyag_link yytask = { yydepth, yyearly };
  yyag_link yywaiter = { 0, 0 };
  if (YYAG_HAS (yyag->yyframes[yydepth],
                YYAG_READY (yyag_early_list[yyearly].yyslot)))
    return 0;
  while (yytask.yynumber)
    {
      yyag_frame *yyframe = &yyag->yyframes[yytask.yydepth];
      int yyslot = yyag_early_list[yytask.yynumber].yyslot;
      yyag_link yyneed = yyag_find_need (yyag, yyss, yytask);
      if (yyneed.yynumber)
        {
          yyframe->yywaiters[yyslot] = yywaiter;
          yywaiter = yytask;
          yytask = yyneed;
          continue;
        }
      int yystatus = yyag_run_early (yyag, yytask.yynumber,
                                     yytask.yydepth YYAG_STACKS YYAG_ARGUMENTS);
      if (yystatus)
        return yystatus;
      YYAG_SET (*yyframe, YYAG_READY (yyslot));
      yytask = yywaiter;
      if (yytask.yynumber)
        yywaiter = yyag->yyframes[yytask.yydepth]
                       .yywaiters[yyag_early_list[yytask.yynumber].yyslot];
    }
  return 0;
}

static YYAG_LOOK_UP_INLINE int
yyag_look_up (yyag_state *yyag, int yyonward, yyag_depth yydepth,
              const void **yyfound YYAG_STACK_FORMALS YYAG_FORMALS)
{
  yyag_link yyend = yyag_find (yyag, yyss, yyonward, yydepth);
  const yyag_route *yyroute = &yyag_routes[yyend.yynumber];
  *yyfound = (const char *)&yyag->yyframes[yyend.yydepth] + yyroute->yyfield;
  if (!yyag_is_waiting (yyag, yyroute, yyend.yydepth))
    return 0;
  return yyag_force (yyag, yyroute->yyearly,
                     yyend.yydepth YYAG_STACKS YYAG_ARGUMENTS);
}
