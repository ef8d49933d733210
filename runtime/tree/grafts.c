/* Putting in the tree that a %graft has computed.  */

#ifndef YYAG_TREE_GRAFTS_C
#define YYAG_TREE_GRAFTS_C

#include "copies.c"
#include "messages.c"

YYAG_RARE static void
yycomplain_of_mismatch (yyforest *yyf)
{
  const char *yywanted = YY_NULLPTR;
  for (int yyi = 0; !yywanted && yyi < (int)YYFORMS; yyi++)
    if (yylayouts[yyi].yysymbol == yymismatch.yywanted)
      yywanted = yylayouts[yyi].yysymbol_text;
  if (!yywanted || !yymismatch.yygiven)
    return;
  yycomplain (yyf, " (");
  yycomplain (yyf, yymismatch.yymaker ? yymismatch.yymaker : "it");
  yycomplain (yyf, " needs ");
  yycomplain (yyf, yywanted);
  yycomplain (yyf, ", but got ");
  yycomplain (yyf, yymismatch.yygiven);
  yycomplain (yyf, ")");
}

/* YYFAULT is null if the nesting is at fault.  */
YYAG_RARE static int
yyreport_graft (yyforest *yyf, const yytree *yyfault, const char *yykind,
                const char *yyrule)
{
  if (yyfault == YYEXHAUSTED_TREE)
    return YYAG_EXHAUSTED;
  yycomplain (yyf, yyfault == YYNULL_TREE ? "null tree"
                   : yyfault              ? "tree for the wrong nonterminal"
                                          : "too deep a nesting");
  yycomplain (yyf, " in the ");
  yycomplain (yyf, yykind);
  yycomplain (yyf, " of ");
  yycomplain (yyf, yyrule);
  if (yyfault == YYWRONG_TREE)
    yycomplain_of_mismatch (yyf);
  return YYAG_ABORTED;
}

/* YYNODE may merely be the first to meet the limit.  A rule that recurs has
   made the tree halfway up.  */
YYAG_RARE static int
yyreport_nesting (yyforest *yyf, yyag_node *yynode, const char *yykind,
                  int yydepth)
{
  const yylayout *yyl = &yylayouts[yynode->yyform];
  int yysteps = yydepth / 2;
  for (const yytree *yypart = YYAS (yytree, yynode);
       yysteps && yypart->yyparent; yypart = yypart->yyparent)
    if (yyis_graft (yypart))
      {
        yysteps--;
        yyl = yylayout_of (yypart->yyparent);
#if YYHAS_FORWARDS
        /* The layout does not say which of several is the forward.  */
        if (!yyl->yylendings || yyl->yygraft_count == 1)
          yykind = yyl->yylendings ? "forward" : "graft";
#endif
      }
  return yyreport_graft (yyf, YY_NULLPTR, yykind, yyl->yyrule_text);
}

/* Fail, and free YYNEW, unless it can be put in at that depth.  */
static YYAG_INLINE int
yycheck_graft (yyforest *yyf, yyag_node *yynode, const char *yykind,
               int yysymbol, yytree *yynew, int yydepth)
{
  yytree *yyfault = yyfault_of (yynew, yysymbol);
  if (!yyfault && yydepth < YYMAXDEPTH)
    return 0;
  yyfree_if_loose (yynew);
  if (!yyfault)
    return yyreport_nesting (yyf, yynode, yykind, yydepth);
  return yyreport_graft (yyf, yyfault, yykind,
                         yylayouts[yynode->yyform].yyrule_text);
}

/* YYNEW, which must be a tree for YYSYMBOL, becomes graft YYNUMBER of YYNODE,
   in the place of any other.  */
YYAG_UNUSED static int
yygraft (yyforest *yyf, yyag_node *yynode, int yynumber, int yysymbol,
         yytree *yynew)
{
  const yylayout *yyl = &yylayouts[yynode->yyform];
  yytree **yychild = YYAT (yytree *, yynode, yyl->yygrafts) + yynumber;
  int yydepth = yyl->yyis_linked ? *YYAT (int, yynode, yyl->yydepth) : 0;
  int yystatus = yycheck_graft (yyf, yynode, "graft", yysymbol, yynew, yydepth);
  if (yystatus)
    return yystatus;
  yynew = yytake_tree (yynew);
  if (!yynew)
    return YYAG_EXHAUSTED;
  if (*yychild)
    {
      (*yychild)->yyparent = YY_NULLPTR;
      yyretire (yyf, *yychild);
    }
  yyrenew_tree (yyf, yynew, yynode, yydepth + 1);
#ifdef YYAG_OBSERVED
  yyobserve_tree (yyf, 'T', yynode->yyidentity, yynew);
#endif
  *yychild = yynew;
  if (yyl->yyis_linked)
    yyattach (YYAS (yytree, yynode),
              yyl->yychild_count - yyl->yygraft_count + yynumber, yynew);
  return 0;
}

#endif
