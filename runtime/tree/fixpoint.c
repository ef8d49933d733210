/* Iterating one strongly connected component: the end of yyinstances.

   The instances are put in an order in which only %fixpoint attributes are read
   before they are defined, and as few of those as the search has found.  A
   round runs, in that order, the instances with a changed argument; a heap
   finds them in logarithmic time (Kam and Ullman 1976, with a worklist). Nested
   loops are one component, and need about as many rounds as they are deep.

   The number of an instance is YYUNRANKED, YYRANKING, or YYRANKED and its
   rank.  The worklist starts with a yyiteration.  Its keys are ranks, plus
   the size of the component for the next round.  */

#ifndef YYAG_TREE_FIXPOINT_C
#define YYAG_TREE_FIXPOINT_C

#include "path.c"
#include "statements.c"

#ifndef YYMAXROUNDS
#define YYMAXROUNDS 100000
#endif

enum
{
  YYUNRANKED,
  YYRANKING,
  YYRANKED
};

typedef struct
{
  yyag_size yysize, yyrunning, yyqueued;
} yyiteration;

static yyiteration *
yyiteration_of (yyforest *yyf)
{
  return YYARRAY_ITEMS (yyiteration, yyf->yyworklist);
}

static yyag_size *
yykeys_of (yyforest *yyf)
{
  return (yyag_size *)(void *)(yyiteration_of (yyf) + 1);
}

static void
yyset_number (yyinstance yys, yyag_size yynumber)
{
  yymark *yym = yymark_of (yys);
  *yym = *yym % YYNUMBER_ONE + (yymark)yynumber * YYNUMBER_ONE;
}

static int
yyenqueue (yyforest *yyf, yyinstance yys)
{
  yyiteration *yyit = yyiteration_of (yyf);
  yymark *yym = yymark_of (yys);
  if ((*yym & (YYITERATED | YYQUEUED)) == YYITERATED)
    {
      yyag_size *yykeys = yykeys_of (yyf), yyat = yyit->yyqueued++;
      yyag_size yykey = *yym / YYNUMBER_ONE - YYRANKED;
      if (yykey <= yyit->yyrunning)
        yykey += yyit->yysize;
      for (; yyat && yykey < yykeys[(yyat - 1) / 2]; yyat = (yyat - 1) / 2)
        yykeys[yyat] = yykeys[(yyat - 1) / 2];
      yykeys[yyat] = yykey;
      *yym |= YYQUEUED;
    }
  return 0;
}

static yyag_size
yydequeue (yyforest *yyf)
{
  yyag_size *yykeys = yykeys_of (yyf), yyfirst = *yykeys, yyat = 0, yynext;
  yyag_size yycount = --yyiteration_of (yyf)->yyqueued;
  while ((yynext = 2 * yyat + 1) < yycount)
    {
      yynext += yynext + 1 < yycount && yykeys[yynext + 1] < yykeys[yynext];
      if (yykeys[yycount] < yykeys[yynext])
        break;
      yykeys[yyat] = yykeys[yynext];
      yyat = yynext;
    }
  yykeys[yyat] = yykeys[yycount];
  return yyfirst;
}

/* Put YYS on the path if it is in the component and still needs a rank.  */
static int
yyapproach (yyforest *yyf, yyinstance yys)
{
  yymark yym = yys.yynode ? *yymark_of (yys) : 0;
  if (!(yym & YYITERATED) || yym / YYNUMBER_ONE >= YYRANKED)
    return 0;
  if (yym / YYNUMBER_ONE == YYRANKING)
    return yyreport_path (yyf, yys);
  yyset_number (yys, YYRANKING);
  return yypath_extend (yyf, yys) ? 0 : YYAG_EXHAUSTED;
}

/* Append YYS to yyinstances, after those that it cannot do without.  The
   order starts at YYORDER.  */
static int
yyrank_instance (yyforest *yyf, yyinstance yys, yyag_size yyorder)
{
  yyag_size yybase = yyf->yypath.yyused;
  int yystatus = yyapproach (yyf, yys);
  while (!yystatus && yyf->yypath.yyused > yybase)
    {
      yypath_item *yyl = YYARRAY_TOP (yypath_item, yyf->yypath);
      int yyn = *yyl->yyread++;
      yys = yyl->yyreached;
      if (yyn < 0)
        {
          yyag_size yyat
              = YYARRAY_COUNT (yyinstance, yyf->yyinstances) - yyorder;
          yyf->yypath.yyused -= sizeof (yypath_item);
          yyset_number (yys, YYRANKED + yyat);
          yystatus = yyadd_instance (yyf, yys);
        }
      else if (!yyattribute_of (yys.yynode, yyn)->yysettled)
        yystatus = yyapproach (yyf, yydefiner_of (yys.yynode, yyn));
    }
  return yystatus;
}

/* Append the component again, in the order in which they are to run.  */
static int
yyorder_component (yyforest *yyf, yyag_size yyfirst, yyag_size yyend)
{
  yyag_size yyi;
  int yystatus = 0;
  for (yyi = yyfirst; yyi < yyend; yyi++)
    {
      yyinstance yys = YYARRAY_ITEMS (yyinstance, yyf->yyinstances)[yyi];
      *yymark_of (yys) |= YYITERATED | YYQUEUED;
      yyset_number (yys, YYUNRANKED);
      if (yystatement_of (yys)->yykind == YYSTATEMENT_GRAFT)
        {
          yycomplain (yyf, "circular dependency: the graft of ");
          yycomplain (yyf, yylayout_of (yys.yynode)->yyrule_text);
          yycomplain (yyf, " needs its own attributes");
          return YYAG_ABORTED;
        }
    }
  for (yyi = yyfirst; !yystatus && yyi < yyend; yyi++)
    yystatus = yyrank_instance (
        yyf, YYARRAY_ITEMS (yyinstance, yyf->yyinstances)[yyi], yyend);
  return yystatus;
}

static int
yystart_at_bottom (yyforest *yyf, yyinstance yys)
{
  const int *yyn;
  int yystatus = 0;
  for (yyn = yytargets_of (yys); !yystatus && *yyn >= 0; yyn++)
    if (yyattribute_of (yys.yynode, *yyn)->yybottom)
      yystatus = yyattribute_of (yys.yynode, *yyn)
                     ->yybottom (yyf->yyhost,
                                 yyaddress_of (yys.yynode, *yyn) YYSAVED (yyf));
  return yystatus;
}

/* Run an instance, and queue the readers of all but its settled targets.  */
static int
yyiterate_instance (yyforest *yyf, yyinstance yys)
{
  yyag_size yybase = yyf->yyold.yyused, yyat = yybase;
  const int *yyn;
  int yystatus = yysave_targets (yyf, yys);
  *yymark_of (yys) -= YYQUEUED;
  if (!yystatus)
    yystatus = yyexecute (yyf, yys);
  if (yystatus)
    return yystatus;
  for (yyn = yytargets_of (yys); *yyn >= 0; yyn++)
    {
      const yyattribute *yywhat = yyattribute_of (yys.yynode, *yyn);
      if (!yywhat->yysettled
          || !yywhat->yysettled (yyf->yyhost, yyf->yyold.yybytes + yyat,
                                 yyaddress_of (yys.yynode, *yyn) YYSAVED (yyf)))
        yyeach_reader (yyf, yys.yynode, *yyn, yyenqueue);
      yyat += yyold_size (yywhat);
    }
  yyf->yyold.yyused = yybase;
  return 0;
}

static int
yyreport_rounds (yyforest *yyf, const yyinstance *yys)
{
  const int *yyn;
  for (;; yys++)
    for (yyn = yytargets_of (*yys); *yyn >= 0; yyn++)
      if (yyattribute_of (yys->yynode, *yyn)->yysettled)
        {
          yycomplain (yyf, "no fixpoint for ");
          yycomplain (yyf, yyattribute_of (yys->yynode, *yyn)->yyname);
          yycomplain (yyf, " within YYMAXROUNDS rounds");
          return YYAG_ABORTED;
        }
}

static int
yyrun_rounds (yyforest *yyf, const yyinstance *yycomponent, yyag_size yysize)
{
  yyiteration *yyit;
  yyag_size yyi;
  long yyround = 1;
  int yystatus = 0;
  yyf->yyworklist.yyused = 0;
  if (!yyarray_add (&yyf->yyworklist, sizeof *yyit + yysize * sizeof yyi))
    return YYAG_EXHAUSTED;
  yyit = yyiteration_of (yyf);
  yyit->yysize = yyit->yyqueued = yysize;
  for (yyi = 0; !yystatus && yyi < yysize; yyi++)
    {
      yykeys_of (yyf)[yyi] = yyi;
      yystatus = yystart_at_bottom (yyf, yycomponent[yyi]);
    }
  while (!yystatus && yyit->yyqueued)
    {
      if (*yykeys_of (yyf) >= yysize)
        {
          if (yyround++ >= YYMAXROUNDS)
            return yyreport_rounds (yyf, yycomponent);
          for (yyi = 0; yyi < yyit->yyqueued; yyi++)
            yykeys_of (yyf)[yyi] -= yysize;
        }
      yyit->yyrunning = yydequeue (yyf);
      yystatus = yyiterate_instance (yyf, yycomponent[yyit->yyrunning]);
    }
  return yystatus;
}

#if YYHAS_KEPT_TREES
/* A cycle through the place of a move is new, even if its values still fit: it
   may have a lesser fixpoint.  */
static int
yyforces_restart (const yyforest *yyf, yyinstance yys)
{
  for (const int *yyn = yytargets_of (yys); *yyn >= 0; yyn++)
    if (yyis_of_moved (yyf, yys.yynode, *yyn))
      return 1;
  return (*yymark_of (yys) & YYSTATE_BITS) != YYSUSPECT;
}

/* In an update, a component starts again from the bottom, but only if it is new
   or one of its arguments has changed.  */
static int
yyrun_rounds_again (yyforest *yyf, const yyinstance *yycomponent,
                    yyag_size yysize)
{
  yyag_size yybase = yyf->yyold.yyused, yyat = yybase, yyi = 0;
  int yystatus = 0;
  while (yyi < yysize && !yyforces_restart (yyf, yycomponent[yyi]))
    yyi++;
  if (yyi == yysize)
    return 0;
  for (yyi = 0; !yystatus && yyi < yysize; yyi++)
    yystatus = yysave_targets (yyf, yycomponent[yyi]);
  if (!yystatus)
    yystatus = yyrun_rounds (yyf, yycomponent, yysize);
  if (yystatus)
    return yystatus;
  for (yyi = 0; yyi < yysize; yyi++)
    yyat = yyannounce_changes (yyf, yycomponent[yyi], yyat);
  yyf->yyold.yyused = yybase;
  return 0;
}
#endif

/* Evaluate the instances from YYFIRST on, and take them off yyinstances.  */
static int
yyiterate (yyforest *yyf, yyag_size yyfirst)
{
  yyag_size yyend = YYARRAY_COUNT (yyinstance, yyf->yyinstances), yyi;
  const yyinstance *yycomponent;
  int yystatus = yyorder_component (yyf, yyfirst, yyend);
  if (yystatus)
    return yystatus;
  yycomponent = YYARRAY_ITEMS (yyinstance, yyf->yyinstances) + yyend;
#if YYHAS_KEPT_TREES
  if (yyf->yyis_kept)
    yystatus = yyrun_rounds_again (yyf, yycomponent, yyend - yyfirst);
  else
#endif
    yystatus = yyrun_rounds (yyf, yycomponent, yyend - yyfirst);
  for (yyi = 0; yyi < yyend - yyfirst; yyi++)
    *yymark_of (yycomponent[yyi]) = YYDONE;
  yyf->yyinstances.yyused = yyfirst * sizeof (yyinstance);
  return yystatus;
}

#endif
