#include "schedule/early_effects.h"

#include "access/names.h"
#include "grammar/waits.h"
#include "schedule/forwards.h"
#include "schedule/new_places.h"
#include "syntax/ctoken.h"

typedef struct
{
  int rule, statement;
} rule_statement;

typedef struct
{
  arena *memory;
  const grammar *g;
  const io_graphs *io;
  bool **is_needed;            /* By rule and statement.  */
  VEC (rule_statement) needed; /* The same, in the order found.  */
} search;

static void
need_statement (search *s, int rule_number, int index)
{
  if (index == NONE || s->is_needed[rule_number][index])
    return;
  s->is_needed[rule_number][index] = true;
  VEC_PUSH (s->memory, s->needed, (rule_statement){ rule_number, index });
}

static void
need_definition (search *s, int rule_number, int k, int attribute_number)
{
  const rule *r = &s->g->rules.at[rule_number];
  const occurrence *o
      = &r->occurrences.at[member_occurrence (s->g, r, k, attribute_number)];
  if (r->is_useful && !occurrence_is_walk (s->g, o))
    need_statement (s, rule_number, o->definition);
}

/* Walks do not pass through material, so they are not followed.  */
static void
need_occurrence (search *s, int rule_number, int occurrence_number)
{
  const rule *r = &s->g->rules.at[rule_number];
  const occurrence *o = &r->occurrences.at[occurrence_number];
  if (occurrence_is_walk (s->g, o))
    return;
  need_statement (s, rule_number, o->definition);
  if (o->definition != NONE || o->member <= 0)
    return;
  if (o->member > r->length)
    need_statement (s, rule_number, r->members.at[o->member].graft);
  VEC_EACH (below, member_symbol (s->g, r, o->member)->rules)
    need_definition (s, *below, 0, o->attribute);
  VEC_EACH (inherited, s->io->needs[o->attribute])
    need_definition (s, rule_number, o->member, *inherited);
}

static bool
runs_effect (const rule *r, const statement_wait *w)
{
  return w->earlier != NONE && !w->is_dropped && !w->is_action
         && holds_in_material (w)
         && r->statements.at[w->earlier].kind == STATEMENT_EFFECT;
}

/* A guard that ends the parse is meant to come before the read.  */
static bool
is_final_guard (arena *memory, const statement *s)
{
  ctoken_vec tokens = ctoken_split (memory, s->where);
  if (span_is_one_of (tokens.at->where, "if assert"))
    VEC_EACH (t, tokens)
      if (span_is_one_of (t->where, "assert throw YYABORT YYACCEPT YYNOMEM")
          || (t->kind == C_WORD && t[1].mark == '('
              && suggests_exit (t->where)))
        return true;
  return false;
}

static void
follow_statement (search *s, rule_statement at)
{
  const rule *r = &s->g->rules.at[at.rule];
  VEC_EACH (read, r->statements.at[at.statement].reads)
    need_occurrence (s, at.rule, *read);
  VEC_EACH (w, s->g->waits)
    if (w->rule == at.rule && w->later == at.statement && runs_effect (r, w))
      need_statement (s, at.rule, w->earlier);
}

/* A statement that prints and also makes a value is an equation with a wait for
   the effects.  It counts, unless that wait is only a precaution.  */
static bool
is_effect (const grammar *g, rule_statement at)
{
  VEC_EACH (w, g->waits)
    if (w->kind == WAIT_FOR_EFFECTS && w->rule == at.rule
        && w->later == at.statement && !w->is_action)
      return !w->is_precaution;
  const statement *s = &g->rules.at[at.rule].statements.at[at.statement];
  return s->kind == STATEMENT_EFFECT || s->was_effect;
}

/* Add all that READ needs.  Return where the new ones start in S->NEEDED.  */
static int
follow_read (search *s, int rule_number, int read)
{
  int start = s->needed.count;
  need_occurrence (s, rule_number, read);
  for (int i = start; i < s->needed.count; i++)
    follow_statement (s, s->needed.at[i]);
  return start;
}

static void
warn_of_effects (search *s, diagnostics *log, int rule_number, int read)
{
  const rule *r = &s->g->rules.at[rule_number];
  for (int i = follow_read (s, rule_number, read); i < s->needed.count; i++)
    {
      rule_statement at = s->needed.at[i];
      const statement *found
          = &s->g->rules.at[at.rule].statements.at[at.statement];
      if (!is_effect (s->g, at) || found->is_added
          || found->body.reach != REACH_CHANGES
          || is_final_guard (s->memory, found))
        continue;
      say_warning (log, WARNING_OTHER, found->where,
                   "in the material of a %%forward, this effect runs before "
                   "its turn, and again in a copy");
      say_note (log, place_of_read (r, read),
                "%s waits for it, and is read here",
                occurrence_label (s->memory, s->g, r, read));
      say_note (log, found->where,
                "let the equations do without it, or write it after them");
    }
}

/* Whether statement AT needs anything that its rule inherits.  */
static bool
needs_context (const search *s, rule_statement at)
{
  const rule *r = &s->g->rules.at[at.rule];
  int_vec needed = { 0 };
  VEC_EACH (read, r->statements.at[at.statement].reads)
    int_vec_add (s->memory, &needed, *read);
  for (int i = 0; i < needed.count; i++)
    {
      const occurrence *o = &r->occurrences.at[needed.at[i]];
      if (occurrence_is_walk (s->g, o))
        continue;
      if (o->definition != NONE)
        {
          VEC_EACH (read, r->statements.at[o->definition].reads)
            int_vec_add (s->memory, &needed, *read);
        }
      else if (o->member == 0)
        return true;
      else if (o->member > 0)
        VEC_EACH (inherited, s->io->needs[o->attribute])
          int_vec_add (s->memory, &needed,
                       member_occurrence (s->g, r, o->member, *inherited));
    }
  return false;
}

/* A message from the child's own place stays, though it may not hold in the
   forward's tree.  */
static void
warn_of_reports (search *s, diagnostics *log, int rule_number, int read)
{
  const rule *r = &s->g->rules.at[rule_number];
  int changed = find_changed_context (s->memory, s->g, s->io, r, read);
  if (changed == NONE)
    return;
  for (int i = follow_read (s, rule_number, read); i < s->needed.count; i++)
    {
      rule_statement at = s->needed.at[i];
      const statement *found
          = &s->g->rules.at[at.rule].statements.at[at.statement];
      if (!found->reports || is_effect (s->g, at) || !needs_context (s, at))
        continue;
      say_warning (log, WARNING_OTHER, found->where,
                   "in the material of a %%forward, this equation reports on "
                   "the child's own place");
      say_note (log, place_of_read (r, read),
                "%s needs it, but the child may inherit another %s in the "
                "forward's tree",
                occurrence_label (s->memory, s->g, r, read),
                attribute_family (s->g, changed)->name);
      say_note (log, found->where,
                "report in a statement of its own, which runs only in that "
                "tree");
    }
}

static search
start_search (arena *memory, const grammar *g, const io_graphs *io)
{
  search s = { memory, g, io,
               .is_needed = NEW_ARRAY (memory, bool *, g->rules.count) };
  for (int i = 0; i < g->rules.count; i++)
    s.is_needed[i] = NEW_ARRAY (memory, bool, g->rules.at[i].statements.count);
  return s;
}

void
warn_of_early_effects (arena *memory, diagnostics *log, const grammar *g,
                       const io_graphs *io)
{
  if (!has_forwards (g))
    return;
  search effects = start_search (memory, g, io);
  search reports = start_search (memory, g, io);
  VEC_EACH (r, g->rules)
    VEC_EACH (reader, r->statements)
      if (r->is_useful && r->forward && !only_feeds_material (r, reader))
        VEC_EACH (read, reader->reads)
          if (is_material (r, r->occurrences.at[*read].member))
            {
              int number = (int)(r - g->rules.at);
              warn_of_effects (&effects, log, number, *read);
              warn_of_reports (&reports, log, number, *read);
            }
}
