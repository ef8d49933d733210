/* Kept trees, and the forest that they form.  That has a yyag_state of its own,
   with the memory and the parameters of the parse.  */

#ifndef YYAG_TREE_KEPT_C
#define YYAG_TREE_KEPT_C

#include "copies.c"
#include "update.c"

/* The forest for the trees that are kept from YYF; null if there is no memory.
 */
static yyforest *
yykept_forest (yyforest *yyf)
{
  if (yyf->yyis_kept)
    return yyf;
  if (yyf->yykept)
    return yyf->yykept;
  yyag_state *yyag = (yyag_state *)YYMALLOC (sizeof *yyag);
  if (!yyag)
    return YY_NULLPTR;
  YYAG_MEMSET ((void *)yyag, 0, sizeof *yyag);
#ifdef YYAG_PARSER
  if (!yyag_copy_parser (yyag, yyf->yyhost))
    {
      YYFREE (yyag);
      return YY_NULLPTR;
    }
#endif
  yysave_parameters (yyag YYSAVED (yyf));
  yyforest *yykept = yyf->yykept = YYAG_FOREST;
  yykept->yyhost = yyag;
  yykept->yyis_kept = yykept->yyis_parsing = 1;
  yykept->yytrees = yykept->yyusers = yykept->yyedits = 1;
  yykept->yykeeps_donors = YYPUBLISHES_POINTERS;
  yykept->yydonated = (yyag_size)-1;
  return yykept;
}

/* Whether a pointer that no update finds may lead into a retired tree, or into
   memory that lasts only as long as that does.  */
static int
yyis_doubtful (const yyforest *yyf, const yytree *yyroot)
{
  if (YYTREES_ESCAPE && yyf->yydoubts_trees)
    return 1;
  if (!yyf->yylast_doubt && !yyf->yykeeps_donors)
    return 0;
  for (const yytree *yynode = yyroot; yynode;
       yynode = yynode_next (yyroot, yynode))
    if (yynode->yydonor && yynode->yydonor != yyf
        && (yyf->yykeeps_donors
            || yynode->yydonor->yydonated <= yyf->yylast_doubt))
      return 1;
  return 0;
}

/* Freeing a node retires the trees that it owns, so this goes in rounds.  */
static void
yyfree_retired (yyforest *yyf)
{
  while (yyf->yyretired)
    {
      yytree *yyfreed = YY_NULLPTR, *yynode;
      while ((yynode = yyf->yyretired))
        {
          yyf->yyretired = yynode->yynext;
          yyadd_escaped (yyis_doubtful (yyf, yynode) ? &yyf->yydoubtful
                                                     : &yyfreed,
                         yynode);
        }
      yyfree_escaped (yyf, yyfreed);
    }
}

/* Let the doubtful trees, and so their donors, last as long as YYF's memory. */
static void
yyhold_doubtful (yyforest *yyf)
{
  yytree *yyroot;
  while ((yyroot = yyf->yydoubtful))
    {
      yyf->yydoubtful = yyroot->yynext;
      for (yytree *yynode = yyroot; yynode;
           yynode = yynode_next (yyroot, yynode))
        {
          /* A forest that used itself would never be freed.  */
          yyset_home (yyf, yynode);
          yyretire_trees_of (yyf, yynode);
        }
      yyadd_escaped (&yyf->yyescaped, yyroot);
      yyfree_retired (yyf);
    }
}

/* YYF has lost a root, or its parse.  After the last, only its memory is left,
   for the nodes elsewhere that use it.  */
static void
yylose_tree (yyforest *yyf)
{
  yyforest *yyunused = YY_NULLPTR;
  if (--yyf->yytrees)
    return;
  yyf->yylast_doubt = 0;
  yyf->yydoubts_trees = 0;
  yyfree_retired (yyf);
  if (yyf->yykeeps_donors)
    yyhold_doubtful (yyf);
  yyf->yyretired = yyf->yydoubtful;
  yyf->yydoubtful = YY_NULLPTR;
  yyfree_retired (yyf);
  yyfree_arrays (yyf);
  yyarena_free (&yyf->yyactivations);
  yyforest_leave (yyf, &yyunused);
  yyfree_forests (yyunused);
}

static void
yyset_broken (yyforest *yyf, yytree *yyroot, int yyis_broken)
{
  yyf->yybroken_roots += (yyag_size)yyis_broken;
  yyf->yybroken_roots -= yyroot->yyis_broken;
  yyroot->yyis_broken = yyis_broken != 0;
}

/* An escaped tree outlives its parse, and no longer answers for its values.  */
static void
yyhand_over_tree (yyforest *yyf, yytree *yyroot)
{
  for (yytree *yynode = yyroot; yynode; yynode = yynode_next (yyroot, yynode))
    {
      int yyhad_home = yynode->yyhome != YY_NULLPTR;
      yynode_discard (yyf, yynode);
      /* A forest must not count its own nodes among its users.  */
      yyset_home (yyf->yykept, yynode);
      yynode->yyhome = yyhad_home ? yyf->yykept : YY_NULLPTR;
      yynode->yyis_broken = 1;
    }
}

/* The parse of YYF ends: its kept trees get all that attributes may point at.
 */
static void
yyhand_over (yyforest *yyf)
{
  yyforest *yykept = yyf->yykept;
  yyag_block **yylast = &yykept->yyhost->yypool.yyblocks;
  while (*yylast)
    yylast = &(*yylast)->yyprevious;
  *yylast = yyf->yyhost->yypool.yyblocks;
  yyf->yyhost->yypool.yyblocks = YY_NULLPTR;
#if YYHAS_BOXES
  yyag_boxes_hand_over (&yykept->yyhost->yyboxes, &yyf->yyhost->yyboxes);
#endif
  for (yytree *yynode = yyf->yyescaped; yynode; yynode = yynode->yynext)
    if (!yynode->yyparent)
      yyhand_over_tree (yyf, yynode);
  yykept->yyescaped = yyf->yyescaped;
  yyf->yyescaped = YY_NULLPTR;
  yykept->yyis_parsing = 0;
  yylose_tree (yykept);
}

/* Forget which visits YYNODE is paid, so that an update must enter it.  */
static void
yyforget_visits (yytree *yynode)
{
  const yygraph *yyg = yygraph_of (yynode);
  for (int yyv = 0; YYCHOOSES_VISITS && yyv < yyg->yyvisit_count; yyv++)
    *yymark_of (yyinstance_at (yynode, yyg->yystatement_count + yyv)) = 0;
  yynode->yyis_active = 1;
}

/* An evaluated copy, so that the parser goes on with the original.  */
static int
yykeep_copy (yyforest *yyf, yytree *yymodel, yytree **yyresult)
{
  int yystatus = yydemand_tree (yyf, yymodel, 0);
  if (yystatus)
    return yystatus;
  yyforest *yykept
      = yyf->yyhost->yypool.yyexhausted ? YY_NULLPTR : yykept_forest (yyf);
  yytree *yyroot = yykept ? yycopy_tree (yymodel, 1, 0) : YY_NULLPTR;
  if (!yyroot)
    return YYAG_EXHAUSTED;
  for (yytree *yynode = yyroot; yynode; yynode = yynode_next (yyroot, yynode))
    {
      yyset_home (yykept, yynode);
      /* A graft above the model is no part of the copy.  */
      yynode->yyis_in_graft
          = yynode != yyroot
            && (yynode->yyparent->yyis_in_graft || yyis_graft (yynode));
      for (int yyi = 0; yyi < yygraph_of (yynode)->yystatement_count; yyi++)
        *yymark_of (yyinstance_at (yynode, yyi)) = YYDONE;
      if (YYCHOOSES_VISITS)
        yyforget_visits (yynode);
    }
  /* No statement is left to run, but each node must learn its visits.  */
  yystatus = YYCHOOSES_VISITS ? yyupdate (yykept, yyroot) : 0;
  if (yystatus)
    {
      yyfree_tree (yykept, yyroot);
      return yystatus;
    }
  /* The attributes of the copy point where those of the model do.  */
  if (yykept == yyf)
    {
      yyf->yylast_doubt = yyf->yyedits;
      yyf->yydoubts_trees = 1;
    }
  yyroot->yyis_kept_root = 1;
  yykept->yytrees++;
  *yyresult = yyroot;
  return 0;
}

yytree *
yykeep (yytree *yynode)
{
  yyforest *yyf = yyis_real (yynode) ? yynode->yyhome : YY_NULLPTR;
  yytree *yyroot = YY_NULLPTR;
  if (yyf && !yyf->yyfailure)
    {
      int yystatus = yykeep_copy (yyf, yynode, &yyroot);
      if (!yyf->yyis_kept)
        yyf->yyfailure = yystatus;
    }
  return yyroot;
}

void
yytree_free (yytree *yynode)
{
  if (!yyis_real (yynode) || !yynode->yyis_kept_root)
    {
      yyfree_if_loose (yynode);
      return;
    }
  yyforest *yyf = yynode->yyhome;
  yyf->yyedits++;
  yyset_broken (yyf, yynode, 0);
  yynode->yyis_kept_root = 0;
  yyretire (yyf, yynode);
  if (!yyf->yyis_editing)
    yyfree_retired (yyf);
  yylose_tree (yyf);
}

#endif
