#include "schedule/storage/moves.h"

#include "schedule/storage/readers.h"
#include "schedule/storage/recovery.h"

/* So many statements with one memo are not compared pair by pair.  */
enum
{
  MOST_SHARERS = 64
};

/* Why a value may not be taken.  */
typedef struct
{
  bool is_shared;
  int rule, reader; /* Another reader, unless the plan is the reason.  */
  int occurrence;
} sharing;

typedef struct
{
  arena *scratch;
  const grammar *g;
  const plan *p; /* Null to ask only what the grammar's text says.  */
  const readers *all;
  int **last;       /* By rule and occurrence: its last reader, or NONE.  */
  sharing *arrives; /* By attribute.  */
  const recovery *recovery;
  bool *is_read_twice; /* By memo.  */
  bool **is_published; /* By rule and occurrence.  */
} survey;

static const sharing by_the_plan = { true, NONE, NONE, NONE };

/* Whether READER gets a given value while recovery could still come back to it.
   Any action may say YYERROR.  */
static bool
is_read_too_soon (const survey *s, int rule_number, const occurrence *o,
                  int reader)
{
  const rule *r = &s->g->rules.at[rule_number];
  if (!recovery_may_read (s->recovery, occurrence_type (s->g, o)))
    return false;
  const statement *copy = reader_statement (r, reader);
  bool may_be_undone = !o->member && rule_final_action (r);
  if (!copy || copy->kind != STATEMENT_COPY)
    return may_be_undone
           || reader_moment (s->p, rule_number, reader) < MOMENT_REDUCE;
  /* A child on the stack answers for itself; see start_survey.  */
  const occurrence *to = &r->occurrences.at[copy->targets.at[0]];
  if (!to->member)
    return false;
  return may_be_undone
         || (is_tree_occurrence (s->p->where, r, to)
             && (s->p->where->has_partial_visits
                 || s->p->where->rules[rule_number].closes[to->member]
                        < MOMENT_REDUCE));
}

/* Memos.  Early statements with the same code share one, even if they are
   needed at the same time.  */

static bool
may_meet (const survey *s, const early_statement *outer,
          const early_statement *inner)
{
  const rule *r = &s->g->rules.at[outer->rule];
  if (outer != inner && outer->rule == inner->rule
      && outer->home == inner->home)
    return true;
  return !inner->home && outer->home < r->length
         && may_begin_with (s->g, r->members.at[outer->home + 1].symbol,
                            s->g->rules.at[inner->rule].members.at[0].symbol);
}

/* After an error, a symbol may begin where the memo lies, and read it again. */
static bool
precedes_error (const survey *s, const early_statement *e)
{
  const rule *r = &s->g->rules.at[e->rule];
  return s->recovery->error != NONE && e->home < r->length
         && may_begin_with (s->g, r->members.at[e->home + 1].symbol,
                            s->recovery->error);
}

static bool
gives_class (const grammar *g, const early_statement *e)
{
  const rule *r = &g->rules.at[e->rule];
  VEC_EACH (target, r->statements.at[e->statement].targets)
    if (occurrence_may_be_class (g, r, *target))
      return true;
  return false;
}

static bool
is_read_twice (const survey *s, const int_vec *sharers)
{
  const early_statement *all = s->p->lookups->early.at;
  if (sharers->count > MOST_SHARERS)
    return true;
  VEC_EACH (outer, *sharers)
    {
      if (precedes_error (s, &all[*outer]))
        return true;
      VEC_EACH (inner, *sharers)
        if (may_meet (s, &all[*outer], &all[*inner]))
          return true;
    }
  return false;
}

static void
note_memos (survey *s)
{
  const lookups *found = s->p->lookups;
  int_vec *sharers = NEW_ARRAY (s->scratch, int_vec, found->early.count);
  for (int i = 0; i < found->early.count; i++)
    if (gives_class (s->g, &found->early.at[i]))
      VEC_PUSH (s->scratch, sharers[found->early.at[i].memo], i);
  s->is_read_twice = NEW_ARRAY (s->scratch, bool, found->early.count);
  for (int memo = 0; memo < found->early.count; memo++)
    s->is_read_twice[memo] = is_read_twice (s, &sharers[memo]);
}

static bool
is_in_shared_memo (const survey *s, int rule_number, const occurrence *o)
{
  const lookups *found = s->p->lookups;
  int early = found->early_of[rule_number][o->definition];
  return early != NONE && s->is_read_twice[found->early.at[early].memo];
}

/* Following a value.  */

/* Whether a reader gets the only name of a value that is still of use.  */
static sharing
sharing_of (const survey *s, int rule_number, int number, int reader)
{
  const rule *r = &s->g->rules.at[rule_number];
  /* The bound ends the search in a circle of copies.  */
  for (int i = 0; i <= r->statements.count; i++)
    {
      const occurrence *o = &r->occurrences.at[number];
      if (s->is_published[rule_number][number])
        return by_the_plan;
      if (s->last[rule_number][number] != reader)
        {
          const int_vec *others = &s->all->of[rule_number][number];
          int other = others->at[others->at[0] == reader && others->count > 1];
          return (sharing){ true, rule_number, other, number };
        }
      if (o->definition == NONE)
        return s->p && is_read_too_soon (s, rule_number, o, reader)
                   ? by_the_plan
                   : s->arrives[o->attribute];
      const statement *made = &r->statements.at[o->definition];
      if (made->kind != STATEMENT_COPY)
        return s->p && is_in_shared_memo (s, rule_number, o)
                   ? by_the_plan
                   : (sharing){ .is_shared = false };
      reader = o->definition;
      number = made->reads.at[0];
    }
  return by_the_plan;
}

static bool
spread_sharing (survey *s, int rule_number)
{
  const rule *r = &s->g->rules.at[rule_number];
  bool has_grown = false;
  for (int i = 0; r->is_useful && i < r->occurrences.count; i++)
    {
      const occurrence *o = &r->occurrences.at[i];
      if (o->attribute == NONE || o->definition == NONE
          || s->arrives[o->attribute].is_shared
          || !occurrence_may_be_class (s->g, r, i))
        continue;
      s->arrives[o->attribute] = sharing_of (s, rule_number, i, READER_OUTSIDE);
      has_grown |= s->arrives[o->attribute].is_shared;
    }
  return has_grown;
}

/* Published values.  Copies give them more names, none of which may be taken.
 */

static bool
mark (bool *flag)
{
  bool is_new = !*flag;
  *flag = true;
  return is_new;
}

/* Follow them back to where they are made; return whether there are more.  */
static bool
spread_published (survey *s, int rule_number, bool *is_handed_on)
{
  const rule *r = &s->g->rules.at[rule_number];
  bool *is_published = s->is_published[rule_number];
  bool has_grown = false;
  for (int i = 0; r->is_useful && i < r->occurrences.count; i++)
    {
      const occurrence *o = &r->occurrences.at[i];
      bool is_given = o->definition == NONE;
      is_published[i] |= o->is_published
                         || (!is_given && o->attribute != NONE
                             && is_handed_on[o->attribute]);
      if (!is_published[i] || !occurrence_may_be_class (s->g, r, i))
        continue;
      if (is_given)
        has_grown |= mark (&is_handed_on[o->attribute]);
      else if (r->statements.at[o->definition].kind == STATEMENT_COPY)
        has_grown |= mark (
            &is_published[r->statements.at[o->definition].reads.at[0]]);
    }
  return has_grown;
}

static void
find_published (survey *s)
{
  const grammar *g = s->g;
  bool *is_handed_on = NEW_ARRAY (s->scratch, bool, g->attributes.count);
  s->is_published = NEW_ARRAY (s->scratch, bool *, g->rules.count);
  for (int i = 0; i < g->rules.count; i++)
    s->is_published[i]
        = NEW_ARRAY (s->scratch, bool, g->rules.at[i].occurrences.count);
  for (bool has_grown = true; has_grown;)
    {
      has_grown = false;
      for (int i = 0; i < g->rules.count; i++)
        has_grown |= spread_published (s, i, is_handed_on);
    }
}

static survey
start_survey (arena *scratch, const grammar *g, const plan *p)
{
  survey s = { scratch,
               g,
               p,
               find_readers (scratch, g),
               NEW_ARRAY (scratch, int *, g->rules.count),
               NEW_ARRAY (scratch, sharing, g->attributes.count),
               .recovery = study_recovery (scratch, g) };
  for (int i = 0; i < g->rules.count; i++)
    s.last[i] = find_last_readers (scratch, s.all, p, i);
  find_published (&s);
  if (p)
    note_memos (&s);
  for (int a = 0; p && a < g->attributes.count; a++)
    if (attribute_family (g, a)->exposure
        || (p->forwards && p->forwards->is_shared[a])
        || (g->attributes.at[a].is_inherited && !p->where->in_tree[a]
            && recovery_may_read (s.recovery, &attribute_family (g, a)->type)
            && !survives_recovery (s.recovery, g->attributes.at[a].symbol)))
      s.arrives[a] = by_the_plan;
  return s;
}

static void
finish_survey (survey *s)
{
  for (bool has_grown = true; has_grown;)
    {
      has_grown = false;
      for (int i = 0; i < s->g->rules.count; i++)
        has_grown |= spread_sharing (s, i);
    }
}

/* Checking.  */

/* Whether the rule computes that attribute of its left-hand side, and gives it
   no other name.  */
static bool
is_made_here (const survey *s, int rule_number, int number)
{
  const rule *r = &s->g->rules.at[rule_number];
  const occurrence *o = &r->occurrences.at[number];
  if (o->attribute == NONE || o->member || o->definition == NONE)
    return false;
  VEC_EACH (reader, s->all->of[rule_number][number])
    if (reader_statement (r, *reader)
        && reader_statement (r, *reader)->kind == STATEMENT_COPY)
      return false;
  return r->statements.at[o->definition].kind != STATEMENT_COPY;
}

static void
name_reader (diagnostics *log, const survey *s, sharing why)
{
  const rule *r = &s->g->rules.at[why.rule];
  const occurrence *o = &r->occurrences.at[why.occurrence];
  const char *label = occurrence_label (s->scratch, s->g, r, why.occurrence);
  if (why.reader == READER_OUTSIDE)
    {
      say_note (log, r->members.at[o->member].where,
                "the rules %s %s also get %s", o->member ? "for" : "that use",
                member_symbol (s->g, r, o->member)->name, label);
      return;
    }
  const statement *other = reader_statement (r, why.reader);
  if (other && other->is_default)
    say_note (log, other->where, "the default equation for %s also reads %s",
              occurrence_label (s->scratch, s->g, r, other->targets.at[0]),
              label);
  else
    say_note (log, other ? other->where : reader_code (r, why.reader)->where,
              "this %s also reads %s", other ? "statement" : "action", label);
}

static void
refuse_move (diagnostics *log, const survey *s, const piece *moved)
{
  say_error (log, moved->where, "%s cannot be moved, as it has another reader",
             span_string (s->scratch, moved->where));
}

/* Braces help if OTHER is a statement that is written before MOVER.  */
static void
suggest_braces (diagnostics *log, const rule *r, int mover, int other)
{
  const statement *first = reader_statement (r, other);
  const statement *last = reader_statement (r, mover);
  if (first && last && !first->is_default && other < mover
      && first->place == last->place && first->where.file == last->where.file)
    say_note (log, first->where,
              "to read it first and then move it, make one statement of the "
              "two: write '{' before this one, and '}' after the move");
}

static void
suggest_local (diagnostics *log, const survey *s, sharing why)
{
  const rule *r = &s->g->rules.at[why.rule];
  const occurrence *o = &r->occurrences.at[why.occurrence];
  if (why.reader != READER_OUTSIDE
      && is_made_here (s, why.rule, why.occurrence))
    say_note (log, r->statements.at[o->definition].where,
              "build the value in a local, read that, and move it into %s last",
              occurrence_label (s->scratch, s->g, r, why.occurrence));
}

static void
check_ordinary_move (diagnostics *log, const survey *s, const rule *r,
                     int mover, const piece *moved)
{
  for (int i = 0; i < reader_count (r); i++)
    VEC_EACH (p, reader_code (r, i)->pieces)
      if (i != mover && p->kind == PIECE_VALUE && !p->is_result
          && p->position == moved->position)
        {
          refuse_move (log, s, moved);
          say_note (log, p->where, "it is also read here");
          suggest_braces (log, r, mover, i);
          return;
        }
  if (moved->position == 1 && !moved->is_result && has_default_action (s->g, r))
    {
      refuse_move (log, s, moved);
      say_note (log, r->members.at[1].where,
                "the rule has no action, so bison also copies it to $$");
    }
}

static void
check_rule (diagnostics *log, const survey *s, int rule_number)
{
  const rule *r = &s->g->rules.at[rule_number];
  for (int i = 0; r->is_useful && i < reader_count (r); i++)
    VEC_EACH (p, reader_code (r, i)->pieces)
      if (!p->is_moved)
        continue;
      else if (p->kind == PIECE_VALUE && reader_statement (r, i))
        check_ordinary_move (log, s, r, i, p);
      else if (p->kind == PIECE_OCCURRENCE
               && r->occurrences.at[p->index].attribute != NONE
               && int_vec_find (&s->all->of[rule_number][p->index], i) >= 0)
        {
          sharing why = sharing_of (s, rule_number, p->index, i);
          if (why.is_shared && why.rule != NONE)
            {
              refuse_move (log, s, p);
              name_reader (log, s, why);
              if (why.rule == rule_number && why.reader != READER_OUTSIDE)
                suggest_braces (log, r, i, why.reader);
              else
                suggest_local (log, s, why);
            }
        }
}

/* A rule's reads of its own results do not count if they are over in time.  */
static void
excuse_makers (survey *s, const plan *p)
{
  for (int i = 0; i < s->g->rules.count; i++)
    {
      const rule *r = &s->g->rules.at[i];
      const int *last = p ? find_last_readers (s->scratch, s->all, p, i) : NULL;
      for (int o = 0; r->is_useful && o < r->occurrences.count; o++)
        if (is_made_here (s, i, o) && (!last || last[o] == READER_OUTSIDE))
          s->last[i][o] = READER_OUTSIDE;
    }
}

void
check_moves (diagnostics *log, const grammar *g, const plan *p)
{
  if (!g->settings.has_classes)
    return;
  arena *scratch = arena_new ();
  survey s = start_survey (scratch, g, NULL);
  if (!g->uses_references)
    excuse_makers (&s, p);
  finish_survey (&s);
  for (int i = 0; i < g->rules.count; i++)
    check_rule (log, &s, i);
  arena_free (scratch);
}

/* Deciding.  */

/* An edit, a fixpoint or error recovery runs a statement again, on some of the
   same arguments.  */
static bool
may_run_again (const plan *p, int rule_number, int reader)
{
  return p->g->keeps_trees
         || (reader_statement (&p->g->rules.at[rule_number], reader)
             && is_repeated (p->where, rule_number, reader))
         || (has_fixpoint (p->g) && reader_is_in_tree (p, rule_number, reader));
}

static bool
takes_all (const grammar *g, const rule *r, const statement *s)
{
  VEC_EACH (read, s->reads)
    if (occurrence_may_be_class (g, r, *read) && statement_uses (g, r, s, *read)
        && int_vec_find (&s->taken, *read) < 0)
      return false;
  return true;
}

/* The code of one early statement stands for all that share its memo.  */
static void
reconcile_memos (arena *scratch, grammar *g, const lookups *found)
{
  int *sharers = arena_ints (scratch, found->early.count, 0);
  bool *is_disputed = NEW_ARRAY (scratch, bool, found->early.count);
  VEC_EACH (e, found->early)
    {
      const rule *r = &g->rules.at[e->rule];
      sharers[e->memo]++;
      is_disputed[e->memo]
          |= !takes_all (g, r, &r->statements.at[e->statement]);
    }
  VEC_EACH (e, found->early)
    if (sharers[e->memo] > 1 && is_disputed[e->memo])
      g->rules.at[e->rule].statements.at[e->statement].taken.count = 0;
}

static bool
moves_what_recovery_reads (const survey *s, const rule *r, const code *body)
{
  VEC_EACH (p, body->pieces)
    if (p->is_moved && value_may_be_class (s->g, p)
        && recovery_may_read_value (s->recovery, r, p->position))
      return true;
  return false;
}

/* An ordinary value stays on the stack when a statement takes it before the
   reduction, and recovery may finish the rule as another one.  */
static void
keep_values_for_recovery (arena *memory, grammar *g, const survey *s)
{
  const lookups *found = s->p->lookups;
  bool *memo_copies = NEW_ARRAY (s->scratch, bool, found->early.count);
  VEC_EACH (e, found->early)
    {
      const rule *r = &g->rules.at[e->rule];
      memo_copies[e->memo] |= moves_what_recovery_reads (
          s, r, &r->statements.at[e->statement].body);
    }
  for (int i = 0; i < g->rules.count; i++)
    {
      rule *r = &g->rules.at[i];
      for (int k = 0; r->is_useful && k < r->statements.count; k++)
        {
          code *body = &r->statements.at[k].body;
          int moment = reader_moment (s->p, i, k);
          int early = found->early_of[i][k];
          bool copies = early != NONE
                            ? memo_copies[found->early.at[early].memo]
                            : moment < MOMENT_REDUCE
                                  && moves_what_recovery_reads (s, r, body);
          copies |= is_repeated (s->p->where, i, k);
          VEC_EACH (p, body->pieces)
            if (copies && p->is_moved && value_may_be_class (g, p))
              surround (memory, p, "YYAG_COPIED (", ")");
        }
    }
}

/* A statement that runs again would count a cell down twice.  */
static void
keep_cells_for_recovery (grammar *g, const plan *p)
{
  for (int i = 0; i < g->rules.count; i++)
    for (int k = 0; k < g->rules.at[i].statements.count; k++)
      if (is_repeated (p->where, i, k))
        g->rules.at[i].statements.at[k].released_cells.count = 0;
}

/* Owners.  A pointer to what a smart pointer owns needs each later owner to
   last.  IS_OWNER says which families may be one.  */

static bool
passes_owner_on (const survey *s, int rule_number, bool *is_owner,
                 bool *has_grown)
{
  const rule *r = &s->g->rules.at[rule_number];
  bool passes = false;
  for (int i = 0; i < r->occurrences.count; i++)
    VEC_EACH (reader, s->all->of[rule_number][i])
      {
        const statement *by = reader_statement (r, *reader);
        int attribute = r->occurrences.at[i].attribute;
        passes
            |= by && attribute == NONE && points_into_owned (s->all, r, by, i);
        if (!by || attribute == NONE)
          continue;
        bool *flag = &is_owner[s->g->attributes.at[attribute].family];
        if (points_into_owned (s->all, r, by, i))
          *has_grown |= mark (flag);
        passes |= *flag
                  && (by->kind == STATEMENT_COPY
                      || int_vec_find (&by->taken, i) >= 0);
      }
  return passes;
}

static void
keep_later_owners (grammar *g, const survey *s)
{
  bool *is_owner = NEW_ARRAY (s->scratch, bool, g->families.count);
  for (bool has_grown = true; has_grown;)
    {
      has_grown = false;
      for (int i = 0; i < g->rules.count; i++)
        {
          rule *r = &g->rules.at[i];
          if (!r->is_useful || !passes_owner_on (s, i, is_owner, &has_grown))
            continue;
          for (int k = 0; k < r->occurrences.count; k++)
            {
              occurrence *o = &r->occurrences.at[k];
              if (o->attribute == NONE || o->definition == NONE
                  || !occurrence_may_be_class (g, r, k)
                  || is_library_value (occurrence_type (g, o)))
                continue;
              has_grown
                  |= mark (&is_owner[g->attributes.at[o->attribute].family]);
              o->lasts = true;
            }
        }
    }
}

void
decide_moves (arena *memory, grammar *g, const plan *p)
{
  keep_cells_for_recovery (g, p);
  if (!g->settings.has_classes)
    return;
  arena *scratch = arena_new ();
  survey s = start_survey (scratch, g, p);
  finish_survey (&s);
  for (int i = 0; i < g->rules.count; i++)
    {
      rule *r = &g->rules.at[i];
      for (int o = 0; o < r->occurrences.count; o++)
        {
          int last = s.last[i][o];
          if (last < 0 || may_run_again (p, i, last)
              || sharing_of (&s, i, o, last).is_shared)
            continue;
          VEC_PUSH (memory,
                    *(reader_statement (r, last)
                          ? &r->statements.at[last].taken
                          : &r->actions.at[last - r->statements.count].taken),
                    o);
        }
    }
  reconcile_memos (scratch, g, p->lookups);
  keep_values_for_recovery (memory, g, &s);
  keep_later_owners (g, &s);
  arena_free (scratch);
}
