/* An added rule may put a symbol that lacks an attribute between two that have
   it.  The declaration could not foresee that path, so a value that is lost on
   it is hardly meant to be.  */

#include "grammar/resolver.h"

/* An attribute of a child, at the lower end of a path.  */
typedef struct
{
  resolver *r;
  const rule *in;
  int occurrence, member, family;
  bool is_collection;
} path_end;

/* A way up from there, through symbols that lack the attribute.  */
typedef struct
{
  int symbol;
  int added_rule; /* One on the way that %extend has added, or NONE.  */
} path;

static path_end
end_at (resolver *r, int rule_number, int occurrence_number)
{
  const rule *in = &r->g->rules.at[rule_number];
  const occurrence *o = &in->occurrences.at[occurrence_number];
  int f = r->g->attributes.at[o->attribute].family;
  return (path_end){
    r,         in, occurrence_number,
    o->member, f,  r->g->families.at[f].kind == FAMILY_COLLECTION
  };
}

static bool
is_added_rule (const resolver *r, int rule_number)
{
  const written_rule *written = &r->written.at[rule_number];
  return written->views.count && written->views.at[0].text->is_added;
}

/* Whether the left-hand side of IN inherits or collects the name.  */
static bool
holds_name (const path_end *at, const rule *in)
{
  int f = find_family (at->r, in->members.at[0].symbol,
                       at->r->family_names.at[at->family]);
  return f != NONE
         && find_occurrence (at->r->g, in, 0, f, !at->is_collection) != NONE;
}

/* Whether IN has that symbol in a place that is no material.  */
static bool
evaluates (const rule *in, int symbol_number)
{
  for (int k = 1; k < in->members.count; k++)
    if (in->members.at[k].symbol == symbol_number && !is_material (in, k))
      return true;
  return false;
}

/* Whether a written statement of the rule reads an attribute of the child.  */
static bool
reads_child (const path_end *at)
{
  VEC_EACH (s, at->in->statements)
    VEC_EACH (read, s->reads)
      {
        const occurrence *o = &at->in->occurrences.at[*read];
        if (!s->is_default && o->member == at->member
            && !occurrence_is_walk (at->r->g, o))
          return true;
      }
  return false;
}

/* A way to a symbol that holds the name; else to NONE.  Material gets its
   values in the forward's tree, so there only a read can miss one.  */
static path
find_holder_above (const path_end *at, bool follows_added_rules)
{
  resolver *r = at->r;
  int number = (int)(at->in - r->g->rules.at);
  bool passes_material = !at->is_collection && reads_child (at);
  VEC (path) below = { 0 };
  int_vec seen = { 0 };
  VEC_PUSH (r->memory, below,
            (path){ at->in->members.at[0].symbol,
                    is_added_rule (r, number) ? number : NONE });
  for (int i = 0; i < below.count; i++)
    VEC_EACH (user, r->g->symbols.at[below.at[i].symbol].users)
      {
        const rule *in = &r->g->rules.at[*user];
        path up = { in->members.at[0].symbol, below.at[i].added_rule };
        if (up.added_rule == NONE && is_added_rule (r, *user))
          up.added_rule = *user;
        if ((up.added_rule != NONE && !follows_added_rules)
            || !(passes_material || evaluates (in, below.at[i].symbol)))
          continue;
        if (holds_name (at, in))
          return up;
        if (int_vec_add (r->memory, &seen, up.symbol))
          VEC_PUSH (r->memory, below, up);
      }
  return (path){ NONE, NONE };
}

/* Warn if there is such a way, but none without the added rules.  */
static void
check_path (const path_end *at)
{
  resolver *r = at->r;
  const grammar *g = r->g;
  if (!r->whole.aspects.count || find_holder_above (at, false).symbol != NONE)
    return;
  path opened = find_holder_above (at, true);
  if (opened.symbol == NONE || !may_warn (r))
    return;
  span where = at->in->members.at[at->member].where;
  const char *left = member_symbol (g, at->in, 0)->name;
  const char *holder = g->symbols.at[opened.symbol].name;
  say_warning (r->log, WARNING_OTHER, where,
               at->is_collection
                   ? "what '%s' collects here is lost, as %s does not have it"
                   : "'%s' starts afresh here, as %s does not have it",
               g->families.at[at->family].name, left);
  const rule *added = &g->rules.at[opened.added_rule];
  if (added != at->in)
    say_note (r->log, added->where, "this added rule puts %s below %s", left,
              holder);
  say_note (r->log, where,
            at->is_collection
                ? "to pass it on to %s, declare it for %s too; to drop it, "
                  "write %%attr { (void) %s; }"
                : "to pass it on from %s, declare it for %s too; to start "
                  "afresh, write an equation for %s",
            holder, left,
            occurrence_label (r->memory, g, at->in, at->occurrence));
}

void
check_fresh_start (resolver *r, int rule_number, int target)
{
  path_end at = end_at (r, rule_number, target);
  if (at.member && !is_material (at.in, at.member))
    check_path (&at);
}

/* A collection without a list of symbols is inferred wherever it is needed.  */
void
check_lost_collection (resolver *r, int rule_number, int given)
{
  path_end at = end_at (r, rule_number, given);
  if (!at.is_collection || !at.member || at.in->forward
      || int_vec_find (&r->inferred, at.family) >= 0 || holds_name (&at, at.in))
    return;
  VEC_EACH (s, at.in->statements)
    if (int_vec_find (&s->reads, given) >= 0)
      return;
  check_path (&at);
}
