/* Putting in the tree that a %forward has computed.

   While the expression runs, the children of the node are on offer: yymake puts
   a stand-in for one, where it would copy any other tree.  Once the tree is
   complete, each stand-in gives way to the child itself, or else to a copy.  So
   a tree that is thrown away, or an expression that fails, has taken nothing.

   A child that has moved is lent.  It belongs to its new parent, and its old
   place is null.  The node remembers it after its yychildren, so that the tree
   can still be copied as it was written.  */

#ifndef YYAG_TREE_FORWARDS_C
#define YYAG_TREE_FORWARDS_C

#include "grafts.c"

#if YYHAS_GRAPH
#include "edges.c"
#endif

static void
yyoffer_children (yyag_node *yynode, int yyis_offered)
{
  const yylayout *yyl = &yylayouts[yynode->yyform];
  for (int yyi = 0; yyi < yyl->yychild_count - yyl->yygraft_count; yyi++)
    yywritten_child (YYAS (yytree, yynode), yyi)->yyis_offered
        = yyis_offered != 0;
}

/* A copy that is ready to be evaluated, or null.  Its nodes are no deeper than
   their models, as no forward has made them.  */
static yytree *
yycopy_material (yyforest *yyf, const yytree *yymodel)
{
  yytree *yycopy = yycopy_tree (yymodel, 0, 0);
  for (yytree *yynode = yycopy; yynode; yynode = yynode_next (yycopy, yynode))
    {
      const yylayout *yyl = yylayout_of (yynode);
      int yydepth = yyl->yygraft_count ? *YYAT (int, yynode, yyl->yydepth) : 0;
      yyrenew_node (yyf, yynode, &yymodel->yybase, 1);
      if (yyl->yygraft_count)
        *YYAT (int, yynode, yyl->yydepth) = yydepth;
    }
  return yycopy;
}

/* The place from which YYNODE has lent YYCHILD, or -1.  */
static int
yyfind_lent (const yytree *yynode, const yytree *yychild)
{
  const yylayout *yyl = yylayout_of (yynode);
  for (int yyi = 0; yyl->yylendings && yyi < yyl->yychild_count; yyi++)
    if (yylent_of (yynode)[yyi] == yychild)
      return yyi;
  return -1;
}

/* YYCHILD has moved with values that are wrong in its new place.  It goes back
   to where it last was, and a copy takes over.  Return that, or null.  */
YYAG_UNUSED static yytree *
yygive_back (yyforest *yyf, yytree *yychild)
{
  yytree *yycopy = yycopy_material (yyf, yychild);
  yytree *yylender = yychild->yyparent;
  int yyindex;
  if (!yycopy)
    return yycopy;
  yyset_child (yylender, (int)yychild->yyindex, yycopy);
#ifdef YYAG_OBSERVED
  yyobserve_tree (yyf, 'C', yychild->yybase.yyidentity, yycopy);
#endif
  while ((yyindex = yyfind_lent (yylender, yychild)) < 0)
    yylender = yylender->yyparent;
  yylent_of (yylender)[yyindex] = YY_NULLPTR;
  yyset_child (yylender, yyindex, yychild);
  return yycopy;
}

#if YYHAS_GRAPH
/* Whether YYNODE has all that it will ever read of its children.  */
static int
yyhas_read_material (yytree *yynode)
{
  const yygraph *yyg = yygraph_of (yynode);
  for (int yyi = 0; yyi < yyg->yystatement_count; yyi++)
    for (const int *yyn = yyg->yylists + yyg->yystatements[yyi].yyhopes;
         *yyn >= 0; yyn++)
      {
        yyinstance yys = yydefiner_of (yynode, *yyn);
        if (yys.yynode && *yymark_of (yys) != YYDONE)
          return 0;
      }
  return 1;
}
#endif

/* Take child YYINDEX out of its place, if it is still there and may go.  */
static int
yylend (yytree *yynode, int yyindex)
{
  yylending yyhow = yylayout_of (yynode)->yylendings[yyindex];
  yytree *yychild = yychildren_of (yynode)[yyindex];
  if (!yychild || yyhow == YYLEND_COPY || yychild->yyhas_held_part)
    return 0;
#if YYHAS_KEPT_TREES
  /* What the program can reach, it may edit, so that stays where it is.  */
  if (YYTREES_ESCAPE || !yynode->yyis_in_graft)
    return 0;
#endif
#if YYHAS_GRAPH
  if (yyhow == YYLEND_SHARE && !yyhas_read_material (yynode))
    return 0;
  if (yyhow == YYLEND_SHARE && !yychild->yylender)
    yychild->yylender = yynode;
#endif
  yylent_of (yynode)[yyindex] = yydetach (yychild);
  /* One in the arena goes with its region, not with its new parent.  */
  if (yychild->yyis_parsed && !yylayout_of (yychild)->yyis_on_heap)
    yychild->yyis_held = 1;
  return 1;
}

/* What takes the place of a stand-in for YYMODEL; null if memory runs out.  */
static yytree *
yyfetch_material (yyforest *yyf, yytree *yynode, yytree *yymodel)
{
  if (yymodel->yyparent == yynode && !yyis_graft (yymodel)
      && yylend (yynode, (int)yymodel->yyindex))
    return yymodel;
  return yycopy_material (yyf, yymodel);
}

/* Let the @k of a made node be that of the material which has become its child,
   so that its messages point at the right text.  */
static void
yylocate_material (const yytree *yychild)
{
#if YYHAS_NODE_LOCATIONS
  const int *yyindexes = yylayout_of (yychild->yyparent)->yylocation_indexes;
  if (yyindexes && yyindexes[yychild->yyindex])
    yylocations_of (&yychild->yyparent->yybase)[yyindexes[yychild->yyindex]]
        = *yylocations_of (&yychild->yybase);
#endif
  YY_USE (yychild);
}

/* Make the tree at YYROOT ready, and put material in the place of stand-ins. */
static int
yyfill_forward (yyforest *yyf, yytree *yynode, yytree *yyroot, int yydepth)
{
  for (yytree *yypart = yyroot; yypart;)
    if (yypart->yyis_stand_in)
      {
        yytree *yyreal = yyfetch_material (yyf, yynode, *yymodel_of (yypart));
        if (!yyreal)
          return YYAG_EXHAUSTED;
        yyset_child (yypart->yyparent, (int)yypart->yyindex, yyreal);
        yylocate_material (yyreal);
        yyroot = yypart == yyroot ? yyreal : yyroot;
        yyfree_tree (yyf, yypart);
        yypart = yynode_after (yyroot, yyreal);
      }
    else
      {
        if (!yypart->yyis_made)
          yylocate_material (yypart);
        yyrenew_node (yyf, yypart, &yynode->yybase, yydepth);
        yypart = yynode_next (yyroot, yypart);
      }
  return 0;
}

/* Like yygraft, for the graft that stands for YYBASE.  */
static int
yyforward (yyforest *yyf, yyag_node *yybase, int yynumber, int yysymbol,
           yytree *yynew)
{
  yytree *yynode = YYAS (yytree, yybase);
  const yylayout *yyl = yylayout_of (yynode);
  int yyindex = yyl->yychild_count - yyl->yygraft_count + yynumber;
  int yydepth = *YYAT (int, yynode, yyl->yydepth);
  /* A read on demand may have put it in already.  */
  if (yynew && yynew == yychildren_of (yynode)[yyindex])
    return 0;
  int yyis_child = yyis_real (yynew) && yynew->yyis_offered;
  yyoffer_children (yybase, 0);
  int yystatus
      = yycheck_graft (yyf, yybase, "forward", yysymbol, yynew, yydepth);
  if (yystatus)
    return yystatus;
  yynew = yyis_child ? yystand_in (yynew) : yytake_tree (yynew);
  if (!yynew)
    return YYAG_EXHAUSTED;
  if (yychildren_of (yynode)[yyindex])
    yyretire (yyf, yydetach (yychildren_of (yynode)[yyindex]));
  yyset_child (yynode, yyindex, yynew);
  yystatus = yyfill_forward (yyf, yynode, yynew, yydepth + 1);
#ifdef YYAG_OBSERVED
  if (!yystatus)
    yyobserve_tree (yyf, 'T', yybase->yyidentity,
                    yychildren_of (yynode)[yyindex]);
#endif
  return yystatus;
}

/* The body of an equation that a rule need not have, as it does not read what
   depends on it.  Only a getter or a reference can ask for that.  */
#define YYAG_LACK(Message)                                                     \
  do                                                                           \
    {                                                                          \
      yycomplain (YYAG_FOREST, Message);                                       \
      YYABORT;                                                                 \
    }                                                                          \
  while (0)

#endif
