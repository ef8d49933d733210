/* The forest of the trees that one parse has kept.  It has a yyag_state of its
   own, with the parse's memory and parameters, and lives while it is held.  */

/* The keeper for the nodes of YYF, or null.  */
static yyforest *
yykeeper_of (yyforest *yyf)
{
  yyag_state *yyag;
  if (yyf->yyis_kept)
    return yyf;
  if (yyf->yykeeper || !(yyag = (yyag_state *)YYMALLOC (sizeof *yyag)))
    return yyf->yykeeper;
  YYAG_MEMSET ((void *)yyag, 0, sizeof *yyag);
  yysave_parameters (yyag YYSTORED (yyf));
  yyf->yykeeper = &yyag->yyrecords;
  yyf->yykeeper->yyhost = yyag;
  yyf->yykeeper->yyis_kept = 1;
  yyf->yykeeper->yyholders = 1;
  return yyf->yykeeper;
}

/* Whether ordinary values or attributes may point into it.  */
static int
yyhas_memory (const yyforest *yyf)
{
  if (yyf->yyhost->yypool.yyblocks)
    return 1;
  return yyf->yypinned || yyf->yybequests;
}

static void
yykeeper_free (yyforest *yyf)
{
  while (yyf)
    {
      yyforest *yyfirst = yyf->yybequests;
      if (yyfirst)
        {
          yyf->yybequests = yyfirst->yynext_bequest;
          yyfirst->yynext_bequest = yyf;
          yyf = yyfirst;
          continue;
        }
      yyfirst = yyf->yynext_bequest;
      yyfree_pinned (yyf);
      yyforest_rest (yyf);
      yyag_pool_free (&yyf->yyhost->yypool);
      YYFREE (yyf->yyhost);
      yyf = yyfirst;
    }
}

static void
yykeeper_release (yyforest *yyf)
{
  while (yyf && !--yyf->yyholders)
    {
      yyforest *yyheir = yyf->yyheir;
      if (yyheir && yyhas_memory (yyf))
        {
          yyf->yynext_bequest = yyheir->yybequests;
          yyheir->yybequests = yyf;
        }
      else
        yykeeper_free (yyf);
      yyf = yyheir;
    }
}

/* Nodes pass from one keeper to another: let the memory of the first last as
   long as the second.  Heirs form a union-find forest, so they never hold each
   other in a circle.  */
static void
yykeeper_join (yyforest *yyfrom, yyforest *yyto)
{
  while (yyfrom->yyheir)
    yyfrom = yyfrom->yyheir;
  while (yyto->yyheir)
    yyto = yyto->yyheir;
  if (yyfrom != yyto)
    {
      yyfrom->yyheir = yyto;
      yyto->yyholders++;
    }
}

/* A pinned tree that outlives its parse no longer answers for its values.  */
static void
yydisown (yyforest *yyf, yytree *yyroot)
{
  yytree *yynode;
  for (yynode = yyroot; yynode; yynode = yynode_next (yyroot, yynode))
    {
      yynode_discard (yyf, yynode);
      if (yynode->yyhome)
        yynode->yyhome = yyf->yykeeper;
    }
}

/* The parse of YYF ends: its keeper gets what attributes may point at.  */
static void
yyhand_over (yyforest *yyf)
{
  yyforest *yykeeper = yyf->yykeeper;
  yytree *yynode;
  yyag_block **yylast = &yykeeper->yyhost->yypool.yyblocks;
  while (*yylast)
    yylast = &(*yylast)->yyprevious;
  *yylast = yyf->yyhost->yypool.yyblocks;
  yyf->yyhost->yypool.yyblocks = YY_NULLPTR;
  while ((yynode = yyf->yypinned))
    {
      yyf->yypinned = yynode->yynext_pinned;
      yynode->yynext_pinned = yykeeper->yypinned;
      yykeeper->yypinned = yynode;
      if (!yynode->yyup)
        yydisown (yyf, yynode);
    }
  yykeeper_release (yykeeper);
}
