/* Messages for yyerror.  */

#ifndef YYAG_TREE_MESSAGES_C
#define YYAG_TREE_MESSAGES_C

#include "state.h"

/* Add to the message, as far as there is room.  */
YYAG_RARE static void
yycomplain (yyforest *yyf, const char *yywords)
{
  char *yyend = yyf->yytrouble;
  while (*yyend)
    yyend++;
  while (*yywords && yyend < yyf->yytrouble + sizeof yyf->yytrouble - 1)
    *yyend++ = *yywords++;
  *yyend = '\0';
  yyf->yyhost->yymessage = yyf->yytrouble;
}

/* The attributes that the message about a cycle has named so far.  */
typedef struct
{
  const char *yynames[32];
  int yycount;
} yycycle_names;

/* Name an attribute of a cycle, unless it has been named.  */
YYAG_RARE static void
yycomplain_of_cycle (yyforest *yyf, yycycle_names *yynamed, const char *yyname)
{
  for (int yyi = 0; yyi < yynamed->yycount; yyi++)
    {
      const char *yyold = yynamed->yynames[yyi], *yynew = yyname;
      while (*yyold && *yyold == *yynew)
        yyold++, yynew++;
      if (*yyold == *yynew)
        return;
    }
  if (yynamed->yycount == (int)(sizeof yynamed->yynames / sizeof yyname))
    return;
  yycomplain (yyf, yynamed->yycount ? ", " : "circular dependency: ");
  yycomplain (yyf, yyname);
  yynamed->yynames[yynamed->yycount++] = yyname;
}

#endif
