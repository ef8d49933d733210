/* Freeing what the parser has recorded.  The subtrees on its stack lie one
   after another in an arena, and go from the top.  Only the few nodes that have
   a cleanup are looked at.  */

#ifndef YYAG_TREE_REGIONS_C
#define YYAG_TREE_REGIONS_C

#include "actions.h"
#include "arena.c"
#include "kept.c"

#if YYHAS_LAYOUTS
static YYAG_IN_ACTIONS void
yyadd_cleanup (yyforest *yyf, yycleanup *yyentry, void *yynode)
{
  yyentry->yynode = (yyag_node *)yynode;
  yyentry->yyprevious = yyf->yycleanups;
  yyf->yycleanups = yyentry;
}

static void
yyclean_node (yyforest *yyf, yyag_node *yynode)
{
  const yylayout *yyl = &yylayouts[yynode->yyform];
#if YYHAS_FIRST_CLASS_TREES
  if (yyl->yyis_on_heap)
    {
      yyfree_unless_held (yyf, YYAS (yytree, yynode));
      return;
    }
  yytree **yygraft = YYAT (yytree *, yynode, yyl->yygrafts);
  for (int yyi = 0; yyi < yyl->yygraft_count; yyi++)
    if (yygraft[yyi])
      yyfree_unless_held (yyf, yygraft[yyi]);
#endif
  if (yyl->yydiscard)
    yyl->yydiscard (yyf->yyhost, yynode YYSAVED (yyf));
}

/* Run the cleanups from YYSTART on, or all if that is null, oldest first.  */
static void
yyclean_from (yyforest *yyf, const char *yystart)
{
  yycleanup *yyoldest = YY_NULLPTR;
  int yyis_last = 0;
  for (yyblock *yyb = yyf->yynodes.yycurrent; yyb && !yyis_last;
       yyb = yyb->yyprevious)
    {
      const char *yyfrom = YYBLOCK_START (yyb);
      yyis_last = yyis_between (yystart, yyfrom, yyb->yyend);
      while (yyf->yycleanups
             && yyis_between (yyf->yycleanups, yyis_last ? yystart : yyfrom,
                              yyb->yyend))
        {
          yycleanup *yynewest = yyf->yycleanups;
          yyf->yycleanups = yynewest->yyprevious;
          yynewest->yyprevious = yyoldest;
          yyoldest = yynewest;
        }
    }
  for (; yyoldest; yyoldest = yyoldest->yyprevious)
    yyclean_node (yyf, yyoldest->yynode);
}
#endif

/* Free all that was recorded from YYSTART on.  */
static YYAG_IN_ACTIONS void
yyfree_from (yyag_state *yyag, void *yystart YYAG_FORMALS)
{
  YYAG_USE_PARAMETERS ();
#if YYHAS_LAYOUTS
  if (YYAG_FOREST->yycleanups)
    {
      yysave_parameters (yyag YYAG_ARGUMENTS);
      yyclean_from (YYAG_FOREST, (char *)yystart);
    }
#endif
  yyarena_cut (&YYAG_FOREST->yynodes, (char *)yystart);
}

YYAG_UNUSED static void
yyag_records_start (yyag_state *yyag)
{
  YYAG_FOREST->yyhost = yyag;
}

static void
yyag_records_drop (yyag_state *yyag, yyag_handle *yyhandle YYAG_FORMALS)
{
  if (yyhandle->yystart)
    yyfree_from (yyag, yyhandle->yystart YYAG_ARGUMENTS);
  yyhandle->yystart = YY_NULLPTR;
}

YYAG_UNUSED static void
yyag_records_free (yyag_state *yyag YYAG_FORMALS)
{
  yyforest *yyf = YYAG_FOREST;
  yysave_parameters (yyag YYAG_ARGUMENTS);
#if YYHAS_LAYOUTS
  yyclean_from (yyf, YY_NULLPTR);
#endif
  yyarena_free (&yyf->yynodes);
  yyarena_free (&yyf->yyactivations);
#if YYHAS_GRAPH
  yyfree_arrays (yyf);
#endif
#if YYHAS_KEPT_TREES
  if (yyf->yykept)
    yyhand_over (yyf);
#endif
#if YYHAS_ESCAPES
  yyfree_held (yyf, yyf->yyescaped);
#endif
  YYAG_MEMSET ((void *)yyf, 0, sizeof *yyf);
  yyf->yyhost = yyag;
}

#endif
