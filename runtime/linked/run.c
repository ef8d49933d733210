/* Running one task.  */

#define YYIS_EXHAUSTED(Forest) ((Forest)->yyhost->yypool.yyexhausted)

#if YYHAS_KEPT_TREES
#ifdef __GNUC__
#define YYTHREAD_LOCAL __thread
#else
#define YYTHREAD_LOCAL
#endif

/* What a getter was asked for too soon.  A node that was just made has no
   forest through which to tell the running task.  */
static YYTHREAD_LOCAL const yyattribute *yytoo_soon;

static void
yycomplain_too_soon (yyforest *yyf)
{
  yycomplain (yyf, "getter called before ");
  yycomplain (yyf, yytoo_soon->yyname);
  yycomplain (yyf, " is known");
  yytoo_soon = YY_NULLPTR;
}
#endif

static int
yyrun_code (yyforest *yyf, yyvertex yyv)
{
  int yystatus;
#if YYHAS_KEPT_TREES
  yyvertex yyouter = yyf->yyrunning;
  yyf->yyrunning = yyv;
  yytoo_soon = YY_NULLPTR;
#endif
  yystatus = yyv.yynode->yyform->yyrun (yyf->yyhost, yyv.yynode,
                                        yyv.yyjob YYSTORED (yyf));
#if YYHAS_KEPT_TREES
  yyf->yyrunning = yyouter;
  if (yytoo_soon && !yystatus)
    {
      yycomplain_too_soon (yyf);
      /* No graft will take its tree.  */
      if (yytask_of (yyv)->yykind == YYTASK_GRAFT)
        yydrop_if_loose (
            *(yytree **)yyslot_value (yyv.yynode, *yytargets_of (yyv)));
      else
        yypin_targets (yyf, yyv);
      return YYAG_ABORTED;
    }
#endif
  return yystatus;
}

static int
yyexecute (yyforest *yyf, yyvertex yyv)
{
  yytask_kind yykind = yytask_of (yyv)->yykind;
  int yystatus = 0;
  if (yykind == YYTASK_COPY || yykind == YYTASK_INTO)
    {
      const int *yyread = yyreads_of (yyv);
      int yytarget = *yytargets_of (yyv);
      YYAG_MEMCPY (yyslot_value (yyv.yynode, yytarget),
                   yyslot_value (yyv.yynode, yyread[yyread[1] >= 0]),
                   yyslot_what (yyv.yynode, yytarget)->yysize);
    }
  else if (yykind != YYTASK_PROGRESS)
    {
      yystatus = yyrun_code (yyf, yyv);
#if YYHAS_TREE_VALUES
      if (!yystatus && yykind == YYTASK_GRAFT)
        yystatus = yygraft (yyf, yyv);
      else if (!yystatus)
        yypin_targets (yyf, yyv);
#endif
    }
  return YYIS_EXHAUSTED (yyf) ? YYAG_EXHAUSTED : yystatus;
}

#if YYHAS_KEPT_TREES
static int yyexecute_again (yyforest *yyf, yyvertex yyv);
#endif

/* Bring a vertex up to date, as those that it reads are.  */
static int
yysettle (yyforest *yyf, yyvertex yyv)
{
  int yystate = (int)(*yymark_of (yyv) & YYSTATE_BITS), yystatus = 0;
  int yyis_first = yystate == YYFRESH;
#if YYHAS_KEPT_TREES
  if (yystate == YYSTALE || (yyis_first && yyv.yynode->yyis_heir))
    {
      yyis_first = 0;
      yystatus = yyexecute_again (yyf, yyv);
    }
#endif
  if (yyis_first)
    yystatus = yyexecute (yyf, yyv);
  *yymark_of (yyv) = YYDONE;
  return yystatus;
}
