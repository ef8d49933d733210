/* Keeping and editing trees.  */

static yytree *
yyroot_above (yytree *yynode)
{
  while (yynode->yyup)
    yynode = yynode->yyup;
  return yynode;
}

/* An evaluated copy, so that the parser goes on with the original.  */
static int
yykeep_copy (yyforest *yyf, yytree *yymodel, yytree **yyroot)
{
  yyforest *yykeeper;
  yytree *yynode;
  int yystatus = yydemand_tree (yyf, yymodel, 0), yyjob;
  if (yystatus)
    return yystatus;
  if (YYIS_EXHAUSTED (yyf) || !(yykeeper = yykeeper_of (yyf))
      || !(*yyroot = yytree_clone (yymodel, 1)))
    return YYAG_EXHAUSTED;
  for (yynode = *yyroot; yynode; yynode = yynode_next (*yyroot, yynode))
    {
      yynode->yyhome = yykeeper;
      for (yyjob = 0; yyjob < yynode->yyform->yytask_count; yyjob++)
        *yymark_of (yyvertex_at (yynode, yyjob)) = YYDONE;
    }
  (*yyroot)->yyis_kept_root = 1;
  yykeeper->yyholders++;
  /* No task is left, but each node must come to rest.  */
  return yyevaluate_kept (yykeeper, *yyroot);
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

/* Whether YYNODE can leave its place to stand in for YYOLD: it is the root of
   another kept tree, or a part of YYOLD that no value points at.  */
static int
yycan_move (yytree *yynode, yytree *yyold)
{
  if (yynode->yyhome != yyold->yyhome)
    return yynode->yyis_kept_root;
  if (yynode->yyis_kept_root)
    return yyroot_above (yyold) != yynode;
  for (; yynode && !yynode->yyis_pinned; yynode = yynode->yyup)
    if (yynode == yyold)
      return 1;
  return 0;
}

/* Get *YYNEW, or a copy, out of where it is, to stand in for YYOLD.  */
static int
yyclaim (yytree *yyold, yytree **yynew)
{
  yytree *yynode = *yynew;
  yyforest *yyorigin = YY_NULLPTR;
  int yyis_moved = yycan_move (yynode, yyold);
  /* The caller could not reach a copy that became a root.  */
  if (!yyold->yyup && !yyis_moved
      && (!yynode->yyis_loose || yynode->yyhas_pins))
    return YYAG_ABORTED;
  if (yynode->yyhome && !(yyorigin = yykeeper_of (yynode->yyhome)))
    return YYAG_EXHAUSTED;
  if (!yyis_moved && !(*yynew = yytree_take (yynode)))
    return YYAG_EXHAUSTED;
  if (yyorigin)
    yykeeper_join (yyorigin, yyold->yyhome);
  if (yyis_moved && yynode->yyup)
    yydetach (yynode);
  else if (yyis_moved)
    {
      yynode->yyis_kept_root = 0;
      yykeeper_release (yyorigin);
    }
  return 0;
}

/* YYNEW gets the place of YYOLD and the values of its attributes.  */
static void
yysubstitute (yyforest *yyf, yytree *yyold, yytree *yynew)
{
  yytree *yyparent = yyold->yyup;
  yytree_renew (yyf, yynew, yyold, 0);
  YYAG_MEMCPY (yynew + 1, yyold + 1, yynew->yyform->yychildren - sizeof *yynew);
  yynew->yyis_kept_root = yyold->yyis_kept_root;
  yynew->yyis_broken = yyold->yyis_broken;
  yyold->yyis_kept_root = 0;
  if (yyparent)
    yyattach (yyparent, (int)yydetach (yyold)->yyplace, yynew);
  yynode_free (yyf, yyold);
}

/* After a failure no value can be trusted, so the next edit starts afresh.  */
static int
yyrefresh (yyforest *yyf, yytree *yynew)
{
  yytree *yyroot = yyf->yyhas_failed ? yyroot_above (yynew) : yynew;
  if (!yyroot->yyis_broken)
    return yypropagate (yyf, yynew);
  yytree_renew (yyf, yyroot, yyroot, 0);
  return yyevaluate_kept (yyf, yyroot);
}

static void
yyreport_edit (yyforest *yyf, yytree *yynode, int yystatus)
{
  yyag_state *yyag = yyf->yyhost;
  const char *yywords
      = yystatus == YYAG_EXHAUSTED ? "memory exhausted" : yyag->yymessage;
  if (yywords)
    yyreport (yywords, yynode YYSTORED (yyf));
  yyag->yymessage = YY_NULLPTR;
  yyf->yytrouble[0] = '\0';
  yyforest_rest (yyf);
  if (yyag->yypool.yyexhausted)
    yyag->yypool.yyroom = 0;
  yyag->yypool.yyexhausted = 0;
}

int
yytree_replace (yytree *yyold, yytree *yynew)
{
  yyforest *yyf = yyis_real (yyold) ? yyold->yyhome : YY_NULLPTR;
  yytree *yyfault;
  int yystatus;
  if (!yyf || !yyf->yyis_kept || yyold->yygraft_depth
      || (!yyold->yyup && !yyold->yyis_kept_root))
    return YYAG_ABORTED;
  if (yynew == yyold)
    return 0;
  if ((yyfault = yyfault_of (yynew, yyold->yyform->yysymbol)))
    yystatus = yyfault == YYEXHAUSTED_TREE ? YYAG_EXHAUSTED : YYAG_ABORTED;
  else if (!(yystatus = yyclaim (yyold, &yynew)))
    {
      yysubstitute (yyf, yyold, yynew);
      yyold = yynew;
      if ((yystatus = yyrefresh (yyf, yynew)))
        {
          yyroot_above (yynew)->yyis_broken = 1;
          yyf->yyhas_failed = 1;
        }
    }
  if (yystatus)
    yyreport_edit (yyf, yyold, yystatus);
  return yystatus;
}

/* Whether a slot has its final value.  While a tree is being updated, that is
   sure only of those that the running task has waited for.  */
static int
yyis_known (yytree *yynode, int yyn)
{
  yyforest *yyf = yynode->yyhome;
  yyvertex yydefiner;
  const int *yyread;
  if (!yyf)
    return 0;
  if (yyf->yyis_kept && !yyf->yyrunning.yynode)
    return 1;
  yydefiner = yydefiner_of (yynode, yyn);
  if (!yydefiner.yynode)
    return 1;
  if (yyf->yyrunning.yynode)
    for (yyread = yyreads_of (yyf->yyrunning); *yyread >= 0; yyread++)
      if (yyslot_value (yyf->yyrunning.yynode, *yyread)
          == yyslot_value (yynode, yyn))
        return 1;
  if (yyf->yyis_kept)
    return yyroot_above (yynode) != yyroot_above (yyf->yyrunning.yynode);
  return *yymark_of (yydefiner) == YYDONE;
}

void *
yytree_attribute (const yytree *yyconstant, int yyn)
{
  yytree *yynode = (yytree *)yyconstant;
  yyforest *yyf = yynode->yyhome;
  if (!yyis_known (yynode, yyn))
    {
      yytoo_soon = yyslot_what (yynode, yyn);
      /* The parser itself asks, so no task will fail.  */
      if (yyf && !yyf->yyrunning.yynode)
        {
          yycomplain_too_soon (yyf);
          yyreport (yyf->yytrouble, yynode YYSTORED (yyf));
          yyf->yyhost->yymessage = YY_NULLPTR;
          yyf->yytrouble[0] = '\0';
        }
    }
  return yyslot_value (yynode, yyn);
}
