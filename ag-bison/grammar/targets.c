#include "grammar/targets.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>

static referent
find_number (const resolver *r, site at, long position)
{
  const view *v = site_view (r, at);
  if (position >= v->positions.count || position < -SHRT_MAX)
    return (referent){ 0 };
  if (position <= 0)
    return (referent){ 1, NONE, .position = (int)position };
  return (referent){ 1, v->positions.at[position].member,
                     .is_hidden = at.action != NONE && position >= at.action };
}

/* As in bison, a name that a mid-rule action can see beats a hidden one.  */
static referent
find_named (const resolver *r, site at, span name)
{
  const rule *in = &r->g->rules.at[at.rule];
  referent seen = { 0 };
  referent hidden = { 0 };
  VEC_EACH (h, site_view (r, at)->positions)
    if (span_is (name, h->name))
      {
        int k = h->member;
        if (is_midrule (r, at) && k == at.action)
          seen = (referent){ seen.count + 1, NONE, .is_result = true };
        else if (is_midrule (r, at) && (k == 0 || k > at.action))
          hidden = (referent){ hidden.count + 1, k, .is_hidden = true };
        else
          seen = (referent){ seen.count + 1, k, .is_result = k == 0 };
      }
  for (int k = in->length + 1; k < in->members.count; k++)
    if (span_is (name, graft_name (r->g, in, k)))
      seen = (referent){ seen.count + 1, .member = k };
  return seen.count ? seen : hidden;
}

referent
find_referent (const resolver *r, site at, const ctoken *t)
{
  const char *target = span_bytes (t->target);
  if (*target == '$')
    return (referent){ 1, 0, .is_result = true };
  if (*target == '-' || isdigit ((unsigned char)*target))
    return find_number (r, at, strtol (target, NULL, 10));
  return find_named (r, at, t->target);
}

int
reference_member (const resolver *r, site at, const ctoken *t)
{
  referent found = find_referent (r, at, t);
  return found.count == 1 ? found.member : NONE;
}

bool
is_unknown_reference (const resolver *r, site at, const ctoken *t)
{
  return !find_referent (r, at, t).count;
}
