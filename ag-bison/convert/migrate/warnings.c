/* Why a use stays as it is, and the latent bugs that were found on the way.  */

#include "convert/migrate/migration.h"

/* One use in a rule for expressions can be wrong in hundreds of contexts.  */
enum
{
  MOST_PLACES = 3
};

static const char *
culprit_label (const migration *m, obstacle o)
{
  const symbol *s = &m->g->symbols.at[o.culprit];
  return s->kind == SYMBOL_MIDRULE ? "a mid-rule action" : s->name;
}

static const char *
obstacle_text (const migration *m, const use *u, obstacle_kind kind)
{
  const char *tag
      = u->stack_ref == NONE ? NULL : m->stack_refs.at[u->stack_ref].tag;
  switch (kind)
    {
    case OBSTACLE_UNKNOWN_TYPE:
      return tag ? arena_printf (
                 m->memory, "this file does not show the C type of <%s>", tag)
                 : "it has no <tag> to give its type";
    case OBSTACLE_ARRAY:
      return "it is an array, which cannot be assigned";
    case OBSTACLE_NO_VALUE:
      return "in some context there is no value at that place";
    case OBSTACLE_BOTTOM:
      return "it may reach below the start symbol";
    case OBSTACLE_CHANGED:
      return "its value may be changed in between";
    case OBSTACLE_OTHER_TYPE:
      return "in some context it has another type";
    case OBSTACLE_WRITE:
      return "it may be written here, and an attribute can only be read";
    case OBSTACLE_TOO_DEEP:
      return arena_printf (m->memory, "it reaches more than %d places down",
                           GREATEST_DEPTH);
    case OBSTACLE_USELESS_RULE:
      return "its rule is useless in the grammar";
    case OBSTACLE_SKELETON:
      return "attributes need bison's skeleton yacc.c or lalr1.cc";
    default:
      return "the grammar would be refused with an attribute in its place";
    }
}

static void
note_cause (const migration *m, diagnostics *log, obstacle o)
{
  if (o.kind == OBSTACLE_NO_VALUE)
    say_note (log, o.where,
              "here it is %s, which may hold none: a latent bug if the value "
              "matters",
              culprit_label (m, o));
  else if (o.kind == OBSTACLE_BOTTOM)
    say_note (log, o.where,
              "nothing stands left of %s: a latent bug if the value matters",
              culprit_label (m, o));
  else if (o.kind == OBSTACLE_CHANGED)
    say_note (log, o.where, "this may write it");
  else if (o.kind == OBSTACLE_OTHER_TYPE)
    say_note (log, o.where, "here it is %s, which holds a <%s>",
              culprit_label (m, o), o.tag);
}

static bool
is_latent_bug (const stack_ref *s, const context *c)
{
  return c->obstacle.kind == OBSTACLE_OTHER_TYPE && s->tag;
}

/* UNTOLD counts the further contexts of that use that get no warning.  */
static void
warn_of_latent_bug (const migration *m, diagnostics *log, const stack_ref *s,
                    obstacle o, int untold)
{
  say_warning (
      log, WARNING_OTHER, o.where,
      "latent bug: %s holds a value of type <%s>, but it is read as <%s>",
      culprit_label (m, o), o.tag, s->tag);
  span reader = m->uses.at[s->first_use].where;
  if (untold)
    say_note (log, reader,
              "it is read here, and has another type in %d more context%s",
              untold, untold == 1 ? "" : "s");
  else
    say_note (log, reader, "it is read here");
}

static void
warn_of_latent_bugs (const migration *m, diagnostics *log)
{
  int *found = arena_ints (m->memory, m->uses.count, 0);
  int *told = arena_ints (m->memory, m->uses.count, 0);
  VEC_EACH (s, m->stack_refs)
    VEC_EACH (c, s->contexts)
      found[s->first_use] += is_latent_bug (s, c);
  VEC_EACH (s, m->stack_refs)
    VEC_EACH (c, s->contexts)
      if (is_latent_bug (s, c) && told[s->first_use] < MOST_PLACES)
        {
          bool is_last = ++told[s->first_use] == MOST_PLACES;
          warn_of_latent_bug (m, log, s, c->obstacle,
                              is_last ? found[s->first_use] - MOST_PLACES : 0);
        }
}

void
warn_of_remaining_uses (const migration *m, diagnostics *log)
{
  VEC_EACH (u, m->uses)
    {
      obstacle o = use_obstacle (m, u);
      if (o.kind == OBSTACLE_NONE)
        continue;
      say_warning (log, WARNING_OTHER, u->where, "%s is not converted: %s",
                   span_string (m->memory, u->where),
                   obstacle_text (m, u, o.kind));
      note_cause (m, log, o);
    }
  warn_of_latent_bugs (m, log);
}
