#include "schedule/storage/moves.h"

#include <string.h>

#include "schedule/storage/readers.h"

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
  int **last;          /* By rule and occurrence: its last reader, or NONE.  */
  sharing *arrives;    /* By attribute.  */
  bool *is_read_again; /* By family; see note_recovery.  */
  bool *is_read_twice; /* By memo.  */
} survey;

static const sharing by_the_plan = { true, NONE, NONE, NONE };

/* Recovery.  It may throw away a symbol that has taken a value from below it on
   the stack, and then let another one read that value.  */

static bool *
find_recovering (const survey *s)
{
  const grammar *g = s->g;
  bool *recovers = NEW_ARRAY (s->scratch, bool, g->symbols.count);
  int_vec found = { 0 };
  for (int x = 0; x < g->symbols.count; x++)
    if (!strcmp (g->symbols.at[x].name, "error"))
      VEC_PUSH (s->scratch, found, x);
  for (int i = 0; i < found.count; i++)
    if (!recovers[found.at[i]])
      {
        recovers[found.at[i]] = true;
        VEC_EACH (user, g->symbols.at[found.at[i]].users)
          VEC_PUSH (s->scratch, found, g->rules.at[*user].members.at[0].symbol);
      }
  return recovers;
}

/* A rule with an error in it may read what it inherits, and what stands left of
   the error.  A copy may give that value to any family of its type.  */
static void
note_recovery (survey *s)
{
  const grammar *g = s->g;
  const bool *recovers = find_recovering (s);
  bool *is_near = NEW_ARRAY (s->scratch, bool, g->families.count);
  VEC_EACH (r, g->rules)
    {
      int k = r->is_useful ? r->length : 0;
      while (k && !recovers[r->members.at[k].symbol])
        k--;
      VEC_EACH (o, r->occurrences)
        if (o->attribute != NONE && o->member < k
            && (o->member || g->attributes.at[o->attribute].is_inherited))
          is_near[g->attributes.at[o->attribute].family] = true;
    }
  for (int f = 0; f < g->families.count; f++)
    for (int h = 0; is_near[f] && h < g->families.count; h++)
      s->is_read_again[h]
          |= !g->families.at[f].is_walk && !g->families.at[h].is_walk
             && types_equal (&g->families.at[f].type, &g->families.at[h].type);
}

static bool
is_read_again (const survey *s, const occurrence *o)
{
  for (int f = 0; f < s->g->families.count; f++)
    if (s->is_read_again[f]
        && types_equal (&s->g->families.at[f].type, occurrence_type (s->g, o)))
      return true;
  return false;
}

/* Memos.  Early statements with the same code share one, even if they are
   needed at the same time.  */

static bool
may_begin_with (const survey *s, int outer, int inner)
{
  int_vec found = { 0 };
  VEC_PUSH (s->scratch, found, outer);
  for (int i = 0; i < found.count; i++)
    VEC_EACH (number, s->g->symbols.at[found.at[i]].rules)
      if (s->g->rules.at[*number].length)
        int_vec_add (s->scratch, &found,
                     s->g->rules.at[*number].members.at[1].symbol);
  return int_vec_find (&found, inner) >= 0;
}

static bool
may_meet (const survey *s, const early_statement *outer,
          const early_statement *inner)
{
  const rule *r = &s->g->rules.at[outer->rule];
  if (outer != inner && outer->rule == inner->rule
      && outer->home == inner->home)
    return true;
  return !inner->home && outer->home < r->length
         && may_begin_with (s, r->members.at[outer->home + 1].symbol,
                            s->g->rules.at[inner->rule].members.at[0].symbol);
}

static void
note_memos (survey *s)
{
  const lookups *found = s->p->lookups;
  int_vec *sharers = NEW_ARRAY (s->scratch, int_vec, found->early.count);
  for (int i = 0; i < found->early.count; i++)
    VEC_PUSH (s->scratch, sharers[found->early.at[i].memo], i);
  s->is_read_twice = NEW_ARRAY (s->scratch, bool, found->early.count);
  for (int memo = 0; memo < found->early.count; memo++)
    VEC_EACH (outer, sharers[memo])
      VEC_EACH (inner, sharers[memo])
        s->is_read_twice[memo] = s->is_read_twice[memo]
                                 || may_meet (s, &found->early.at[*outer],
                                              &found->early.at[*inner]);
}

static bool
is_in_shared_memo (const survey *s, int rule_number, const occurrence *o)
{
  const lookups *found = s->p->lookups;
  int early = found->early_of[rule_number][o->definition];
  return early != NONE
         && (s->is_read_twice[found->early.at[early].memo]
             || is_read_again (s, o));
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
      if (s->last[rule_number][number] != reader)
        {
          const int_vec *others = &s->all->of[rule_number][number];
          int other = others->at[others->at[0] == reader && others->count > 1];
          return (sharing){ true, rule_number, other, number };
        }
      if (o->definition == NONE)
        return s->p && is_read_again (s, o) && o->member
                       && reader_moment (s->p, rule_number, reader)
                              < MOMENT_REDUCE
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

static survey
take_survey (arena *scratch, const grammar *g, const plan *p)
{
  survey s = { scratch,
               g,
               p,
               find_readers (scratch, g),
               NEW_ARRAY (scratch, int *, g->rules.count),
               NEW_ARRAY (scratch, sharing, g->attributes.count),
               .is_read_again = NEW_ARRAY (scratch, bool, g->families.count) };
  for (int i = 0; i < g->rules.count; i++)
    s.last[i] = find_last_readers (scratch, s.all, p, i);
  if (p)
    {
      note_recovery (&s);
      note_memos (&s);
    }
  for (int a = 0; p && a < g->attributes.count; a++)
    if (attribute_family (g, a)->exposure
        || (g->attributes.at[a].is_inherited && !p->where->in_tree[a]
            && s.is_read_again[g->attributes.at[a].family]))
      s.arrives[a] = by_the_plan;
  for (bool has_grown = true; has_grown;)
    {
      has_grown = false;
      for (int i = 0; i < g->rules.count; i++)
        has_grown |= spread_sharing (&s, i);
    }
  return s;
}

/* Checking.  */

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
          return;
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
            }
        }
}

void
check_moves (diagnostics *log, const grammar *g)
{
  if (!g->settings.has_classes)
    return;
  arena *scratch = arena_new ();
  survey s = take_survey (scratch, g, NULL);
  for (int i = 0; i < g->rules.count; i++)
    check_rule (log, &s, i);
  arena_free (scratch);
}

/* Deciding.  */

/* An edit or a fixpoint runs a statement again, on the same arguments.  */
static bool
may_run_again (const plan *p, int rule_number, int reader)
{
  return p->g->keeps_trees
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

void
decide_moves (arena *memory, grammar *g, const plan *p)
{
  if (!g->settings.has_classes)
    return;
  arena *scratch = arena_new ();
  survey s = take_survey (scratch, g, p);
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
  arena_free (scratch);
}
