/* What the yymake functions share.  */

#ifndef YYAG_TREE_MAKE_C
#define YYAG_TREE_MAKE_C

#include "copies.c"

/* A loose node over YYCOUNT children, which it takes over; or a failure.  They
   must be trees for YYSYMBOLS.  */
YYAG_UNUSED static yytree *
yynode_make (yyform_name yyform, yytree **yychild, const int *yysymbols,
             int yycount)
{
  yytree *yyfault = YY_NULLPTR, *yynode = YY_NULLPTR;
  for (int yyi = 0; !yyfault && yyi < yycount; yyi++)
    yyfault = yyfault_of (yychild[yyi], yysymbols[yyi]);
  if (!yyfault)
    yynode = yynode_new (yyform);
  int yytaken = 0;
  for (; yynode && yytaken < yycount; yytaken++)
    {
      yytree *yynext = yychild[yytaken]->yyis_loose
                           ? yychild[yytaken]
                           : yycopy_for_use (yychild[yytaken]);
      if (!yynext)
        break;
      yynext->yyis_loose = 0;
      yynode->yyholds_escape |= yynext->yyholds_escape;
      yyset_child (yynode, yytaken, yynext);
    }
  if (yynode && yytaken == yycount)
    {
      yynode->yyis_loose = yynode->yyis_made = 1;
      return yynode;
    }
  /* One tree may stand twice, or inside another, so find out which are the
     caller's before any is freed.  */
  for (int yyi = 0; yyi < yycount; yyi++)
    if (yyis_real (yychild[yyi]) && yychild[yyi]->yyis_loose)
      yychild[yyi]->yyis_loose = 0;
    else
      yychild[yyi] = YY_NULLPTR;
  for (int yyi = 0; yyi < yycount; yyi++)
    if (yychild[yyi])
      yyfree_unless_escaped (YY_NULLPTR, yychild[yyi]);
  if (yynode)
    yyfree_tree (YY_NULLPTR, yynode);
  return yyfault ? yyfault : YYEXHAUSTED_TREE;
}

#endif
