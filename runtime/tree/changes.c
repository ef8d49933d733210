/* Finding out whether a statement has changed its targets.  */

#ifndef YYAG_TREE_CHANGES_C
#define YYAG_TREE_CHANGES_C

#include "edges.c"

/* The room of a value in yyold, so that the next one is aligned.  */
static yyag_size
yyold_size (const yyattribute *yywhat)
{
  return YYAG_ROUND (yywhat->yysize);
}

/* Append the values that the targets have now to yyold.  */
YYAG_UNUSED static int
yysave_targets (yyforest *yyf, yyinstance yys)
{
  for (const int *yyn = yytargets_of (yys); *yyn >= 0; yyn++)
    {
      const yyattribute *yywhat = yyattribute_of (yys.yynode, *yyn);
      void *yyroom = yyarray_add (&yyf->yyold, yyold_size (yywhat));
      if (!yyroom)
        return YYAG_EXHAUSTED;
      YYAG_MEMCPY (yyroom, yyaddress_of (yys.yynode, *yyn), yywhat->yysize);
    }
  return 0;
}

#if YYHAS_KEPT_TREES
static YYAG_INLINE int
yyturn_stale (yyforest *yyf, yyinstance yys)
{
  yymark *yym = yymark_of (yys);
  YY_USE (yyf);
  if ((*yym & YYSTATE_BITS) != YYFRESH && !yyis_of_walk (yys))
    {
      *yym = (yymark)(*yym - (*yym & YYSTATE_BITS) + YYSTALE);
      yys.yynode->yyis_active = 1;
    }
  return 0;
}

static int
yyhave_same_bytes (const void *yyleft, const void *yyright, yyag_size yysize)
{
  for (yyag_size yyi = 0; yyi < yysize; yyi++)
    if (((const char *)yyleft)[yyi] != ((const char *)yyright)[yyi])
      return 0;
  return 1;
}

static int
yydiffers (yyforest *yyf, const yyattribute *yywhat, const void *yybefore,
           const void *yynow)
{
  /* A tree may have been edited in place.  */
  if (yywhat->yyreach == YYIS_A_TREE)
    return 1;
  if (!yywhat->yyequal)
    return !yyhave_same_bytes (yybefore, yynow, yywhat->yysize);
  if (!yywhat->yyequal (yyf->yyhost, yybefore, yynow YYSAVED (yyf)))
    return 1;
  /* The readers do not run, and so may go on pointing where they did.  */
  if (yywhat->yyreach != YYREACHES_NOTHING
      && !yyhave_same_bytes (yybefore, yynow, yywhat->yysize))
    {
      yyf->yylast_doubt = yyf->yyedits;
      yyf->yydoubts_trees |= yywhat->yyreach == YYREACHES_TREES;
    }
  return 0;
}

/* Whether it is an attribute that two nodes share.  */
static int
yyis_in_head (const yytree *yynode, int yyn)
{
  const yygraph *yyg = yygraph_of (yynode);
  return yyn < yyg->yyown_count || yyg->yyoccurrences[yyn].yychild >= 0;
}

static int
yyis_of_moved (const yyforest *yyf, yytree *yynode, int yyn)
{
  return yyf->yymoved && yyis_in_head (yynode, yyn)
         && yystore_of (yynode, yyn) == yyf->yymoved;
}

/* YYS is up to date, whether or not it had to run.  */
static void
yyannounce_across_move (yyforest *yyf, yyinstance yys)
{
  for (const int *yyn = yytargets_of (yys); *yyn >= 0; yyn++)
    {
      int yyoffset = yygraph_of (yys.yynode)->yyoccurrences[*yyn].yyoffset;
      if (yyis_of_moved (yyf, yys.yynode, *yyn)
          && yydiffers (yyf, yyattribute_of (yys.yynode, *yyn),
                        (char *)yyf->yyreplaced + yyoffset,
                        (char *)yyf->yymoved + yyoffset))
        yyeach_other_reader (yyf, yys.yynode, *yyn, yyturn_stale);
    }
}

/* Tell the readers of target YYN of YYS if it differs from YYBEFORE.  */
static void
yyannounce_change (yyforest *yyf, yyinstance yys, int yyn, const void *yybefore)
{
  yytree *yynode = yys.yynode, *yystore = yystore_of (yynode, yyn);
  const yyoccurrence *yytarget = &yygraph_of (yynode)->yyoccurrences[yyn];
  int yyis_shared = yyis_in_head (yynode, yyn);
  /* Without an earlier value, the readers are fresh themselves.  */
  if ((*yymark_of (yys) & YYSTATE_BITS) == YYFRESH
      && !(yyis_shared && yystore->yyhas_values))
    return;
  /* What goes into a graft counts as changed, since the graft may be new.  */
  if (yystatement_of (yys)->yykind != YYSTATEMENT_INTO
      && !yydiffers (yyf, yytarget->yywhat, yybefore,
                     (char *)yystore + yytarget->yyoffset))
    return;
  yyeach_listed (yyf, yynode, yytarget->yyreaders, yyturn_stale);
  if (yyis_shared && (YYHAS_FIXPOINT || yystore != yyf->yymoved))
    yyeach_other_reader (yyf, yynode, yyn, yyturn_stale);
}

/* Likewise for all targets, whose old values were saved at YYAT.  Return where
   those end.  */
static yyag_size
yyannounce_changes (yyforest *yyf, yyinstance yys, yyag_size yyat)
{
  for (const int *yyn = yytargets_of (yys); *yyn >= 0; yyn++)
    {
      yyannounce_change (yyf, yys, *yyn, yyf->yyold.yybytes + yyat);
      yyat += yyold_size (yyattribute_of (yys.yynode, *yyn));
    }
  return yyat;
}
#endif

#endif
