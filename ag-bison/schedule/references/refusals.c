#include "schedule/references/refusals.h"

#include <string.h>

#include "schedule/place/late_variants.h"

static void
check_exposure (arena *memory, diagnostics *log, const laziness *l, int e)
{
  const grammar *g = l->g;
  for (int a = 0; a < g->attributes.count; a++)
    if (l->causes[a] && attribute_family (g, a)->exposure == e + 1)
      {
        say_error (log, g->exposures.at[e].where,
                   "%s cannot be exposed: it is computed on demand",
                   span_quote (memory, g->exposures.at[e].where));
        say_note (log, g->attributes.at[a].where, "%s %s",
                  attribute_label (memory, g, a), laziness_text (memory, l, a));
        return;
      }
}

static void
warn_of_lost_place (diagnostics *log, const statement *s)
{
  say_warning (log, WARNING_OTHER, s->where,
               "this statement helps to make a value that is computed on "
               "demand, so it cannot keep its place among the effects");
  say_note (log, s->where,
            "if that does no harm, put braces around it and the equation "
            "of that value");
}

/* Whether a wait gives statement NUMBER its place, and has a warning of its own
   for when that is lost.  */
static bool
has_watched_place (const grammar *g, int rule_number, int number)
{
  VEC_EACH (w, g->waits)
    if (w->kind == WAIT_FOR_EFFECTS && w->rule == rule_number
        && w->later == number && !w->is_quiet)
      return true;
  return false;
}

/* Statement NUMBER runs on demand, so any read may start it.  */
static void
check_place (diagnostics *log, const laziness *l, int rule_number, int number)
{
  const rule *r = &l->g->rules.at[rule_number];
  const statement *s = &r->statements.at[number];
  int place = place_among_effects (l->g, r, s);
  if (s->was_effect && (place == NONE || !l->can_be_awaited[rule_number][place])
      && !has_watched_place (l->g, rule_number, number))
    warn_of_lost_place (log, s);
}

/* LATER runs when it is needed, whatever the effects have come to.  */
static void
warn_of_lost_wait (diagnostics *log, const rule *r, const statement_wait *w)
{
  if (w->kind == WAIT_FOR_EFFECTS)
    {
      warn_of_lost_place (log, &r->statements.at[w->later]);
      return;
    }
  say_warning (log, WARNING_OTHER, w->later_use,
               "this is computed on demand, and cannot wait for the effects");
  say_note (log, w->earlier_use,
            "so this may come too late; put braces around it and the statement "
            "that gives %s its value",
            w->label);
}

/* EARLIER has parameters, so it is never over.  */
static void
refuse_change (arena *memory, diagnostics *log, const grammar *g,
               const statement_wait *w)
{
  const rule *r = &g->rules.at[w->rule];
  const char *reader = occurrence_label (
      memory, g, r, r->statements.at[w->earlier].targets.at[0]);
  if (w->kind == WAIT_TO_FREE)
    say_error (log, w->later_use,
               "this frees %s, which %s may read at any time", w->label,
               reader);
  else
    say_warning (log, WARNING_OTHER, w->later_use,
                 "this changes %s, which %s may read at any time", w->label,
                 reader);
  say_note (log, w->earlier_use,
            g->settings.has_classes
                ? "read a copy of the object, in a local"
                : "read a copy from yystrdup_attr or yyalloc_attr, in a local");
}

static void
check_wait (arena *memory, diagnostics *log, const laziness *l,
            const statement_wait *w)
{
  const rule *r = &l->g->rules.at[w->rule];
  if (w->is_dropped || w->is_quiet || w->occurrence == NONE || !r->is_useful)
    return;
  /* A restart waits for what EARLIER reads, not for EARLIER itself.  */
  if (w->earlier != NONE && w->kind != WAIT_TO_RESTART
      && has_parameters (l->g, r, w->occurrence))
    refuse_change (memory, log, l->g, w);
  else if (!w->is_action && l->runs_lazily[w->rule][w->later]
           && occurrence_is_walk (l->g, &r->occurrences.at[w->occurrence])
           && !l->can_be_awaited[w->rule][w->occurrence])
    warn_of_lost_wait (log, r, w);
}

/* The bytes of a view say nothing about what it shows.  */
static void
check_memo (diagnostics *log, const grammar *g, const family *f)
{
  VEC_EACH (each, f->formals)
    {
      c_type type = each->value_type;
      if (strstr (type.before, "::") && may_be_class (g, &type)
          && is_view_type (&type) && !formal_equality (g, each))
        {
          say_error (log, each->type.where,
                     "to remember the results of '%s', this type needs an "
                     "%%equal",
                     f->name);
          say_note (log, each->type.where,
                    "a view would outlive what it shows; use a type that "
                    "owns its contents, such as std::string, and declare the "
                    "%%equal for that");
        }
    }
}

void
check_laziness (arena *memory, diagnostics *log, const laziness *l)
{
  const grammar *g = l->g;
  for (int e = 0; e < g->exposures.count; e++)
    check_exposure (memory, log, l, e);
  VEC_EACH (f, g->families)
    if (f->is_memo)
      check_memo (log, g, f);
  VEC_EACH (w, g->waits)
    check_wait (memory, log, l, w);
  for (int i = 0; i < g->rules.count; i++)
    {
      const rule *r = &g->rules.at[i];
      for (int k = 0; r->is_useful && k < r->statements.count; k++)
        if (l->runs_lazily[i][k])
          {
            refuse_late_variant (log, g, r, &r->statements.at[k]);
            check_place (log, l, i, k);
          }
    }
}
