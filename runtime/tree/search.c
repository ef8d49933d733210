/* Evaluating full nodes without a schedule: a depth-first search that runs each
   instance after those that it reads (Jalili 1983), in time linear in the edges
   that it follows.  */

#ifndef YYAG_TREE_SEARCH_C
#define YYAG_TREE_SEARCH_C

#include "path.c"
#include "statements.c"

#if YYHAS_FIXPOINT
#include "fixpoint.c"

/* The search finds the components as it goes (Tarjan 1972, in the form of
   Pearce 2016): an instance that reaches an earlier one waits in yyinstances.
 */

#define YYNO_CYCLE ((yymark)-1)

static int
yysearch_enter (yyforest *yyf, yyinstance yys)
{
  yyag_size yywaiting = YYARRAY_COUNT (yyinstance, yyf->yyinstances);
  yyag_size yynumber = yywaiting + YYARRAY_COUNT (yypath_item, yyf->yypath);
  yypath_item *yyitem = yynumber < YYNO_CYCLE / YYNUMBER_ONE - YYPLACED
                            ? yypath_extend (yyf, yys)
                            : YY_NULLPTR;
  if (!yyitem)
    return YYAG_EXHAUSTED;
  yyitem->yylow = YYNO_CYCLE;
  yyitem->yybelow = (yymark)yywaiting;
  yyset_number (yys, yynumber);
  return 0;
}

static int
yysearch_meet (yyforest *yyf, yyinstance yys)
{
  yypath_item *yyitem = YYARRAY_TOP (yypath_item, yyf->yypath);
  if (*yymark_of (yys) / YYNUMBER_ONE < yyitem->yylow)
    yyitem->yylow = *yymark_of (yys) / YYNUMBER_ONE;
  return 0;
}

static int
yysearch_leave (yyforest *yyf, yypath_item yyitem)
{
  yyinstance yys = yyitem.yyreached;
  if (yyitem.yylow == YYNO_CYCLE)
    return yysettle (yyf, yys);
  if (yyadd_instance (yyf, yys))
    return YYAG_EXHAUSTED;
  if (yyitem.yylow == *yymark_of (yys) / YYNUMBER_ONE)
    return yyiterate (yyf, yyitem.yybelow);
  yyset_number (yys, yyitem.yylow);
  return yysearch_meet (yyf, yys);
}
#else
/* Without %fixpoint, the search must not meet its own path.  */
#define yysearch_enter(Forest, Instance)                                       \
  (yypath_extend (Forest, Instance) ? 0 : YYAG_EXHAUSTED)
#define yysearch_meet yyreport_path
#define yysearch_leave(Forest, Item) yysettle (Forest, (Item).yyreached)
#endif

static YYAG_INLINE int
yysearch_reach (yyforest *yyf, yyinstance yys)
{
  yymark *yym = yymark_of (yys);
  if (*yym == YYDONE)
    return 0;
  if (*yym & YYBUSY)
    return yysearch_meet (yyf, yys);
  *yym |= YYBUSY;
  return yysearch_enter (yyf, yys);
}

/* Evaluate YYS, if any, after all that it needs.  A statement reads a graft
   before the attributes of that graft, so their node is there when it is looked
   for.  */
static int
yydemand (yyforest *yyf, yyinstance yys)
{
  yyag_size yybottom = yyf->yypath.yyused;
  int yystatus = yys.yynode ? yysearch_reach (yyf, yys) : 0;
  while (!yystatus && yyf->yypath.yyused > yybottom)
    {
      yypath_item *yyitem = YYARRAY_TOP (yypath_item, yyf->yypath);
      int yyn = *yyitem->yyread++;
      if (yyn < 0)
        {
          yystatus
              = yysearch_leave (yyf, YYARRAY_POP (yypath_item, yyf->yypath));
          continue;
        }
      yys = yydefiner_of (yyitem->yyreached.yynode, yyn);
      if (yys.yynode)
        yystatus = yysearch_reach (yyf, yys);
    }
  return yystatus;
}

static int
yydemand_occurrence (yyforest *yyf, yytree *yynode, int yyn)
{
  return yydemand (yyf, yydefiner_of (yynode, yyn));
}

static int
yydemand_node (yyforest *yyf, yytree *yynode, int yywith_walks)
{
  yyinstance yys = yyinstance_at (yynode, 0);
  int yycount = yygraph_of (yynode)->yystatement_count, yystatus = 0;
  for (; !yystatus && yys.yynumber < yycount; yys.yynumber++)
    if (*yymark_of (yys) != YYDONE && (yywith_walks || !yyis_of_walk (yys)))
      yystatus = yydemand (yyf, yys);
  return yystatus;
}

YYAG_UNUSED static int
yydemand_tree (yyforest *yyf, yytree *yyroot, int yywith_walks)
{
  yytree *yynode = yyroot;
  int yystatus = 0;
  for (; yynode && !yystatus; yynode = yynode_next (yyroot, yynode))
    yystatus = yydemand_node (yyf, yynode, yywith_walks);
  return yystatus;
}

#endif
