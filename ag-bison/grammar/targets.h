/* Which member of a rule the $, 2 or name in a reference stands for.  */

#ifndef AG_GRAMMAR_TARGETS_H
#define AG_GRAMMAR_TARGETS_H

#include "grammar/resolver.h"

typedef struct
{
  int count;    /* How many things; the rest is of use only if it is one.  */
  int member;   /* NONE for $0, $-1 and a mid-rule action's own name.  */
  int position; /* Of those below the rule.  */
  bool is_result;
  bool is_hidden; /* A mid-rule action cannot see it as an ordinary value.  */
} referent;

static inline const view *
site_view (const resolver *r, site at)
{
  return &r->written.at[at.rule].views.at[at.view];
}

static inline bool
is_midrule (const resolver *r, site at)
{
  return at.action != NONE && at.action <= r->g->rules.at[at.rule].length;
}

referent find_referent (const resolver *r, site at, const ctoken *t);

#endif
