/* The steps that turn the blocks and actions of one rule into statements.  */

#include <string.h>

#include "grammar/blocks/draft.h"
#include "grammar/waits.h"

/* Past this many in one rule, the scheduler finds out what a search would.  */
enum
{
  MOST_SEARCHES = 200
};

static void
add_passages (draft *d)
{
  d->statement_count = d->written->statements.count;
  d->passage_count = d->statement_count + d->in->actions.count;
  d->passages = NEW_ARRAY (d->scratch, passage, d->passage_count);
  for (int i = 0; i < d->statement_count; i++)
    {
      const written_statement *s = &d->written->statements.at[i];
      d->passages[i] = (passage){
        { d->number, s->view, NONE }, s->found, s, .where = s->parsed.where
      };
    }
  for (int i = 0; i < d->in->actions.count; i++)
    {
      const action *a = &d->in->actions.at[i];
      d->passages[d->statement_count + i]
          = (passage){ { d->number, 0, a->position },
                       d->written->actions.at[i],
                       .where = a->body.where };
    }
}

/* Others wait for a statement by reading a target, so each needs one.  */
static const bool *
make_equations (draft *d)
{
  bool *is_split = NEW_ARRAY (d->scratch, bool, d->statement_count);
  for (int i = 0; i < d->statement_count; i++)
    {
      statement *s = &d->in->statements.at[i];
      is_split[i] = d->passages[i].is_split;
      if (is_split[i])
        s->kind = STATEMENT_EQUATION;
      if (s->kind == STATEMENT_EFFECT)
        continue;
      if (s->body.reach > REACH_UNSEEN && !s->body.depends_on_place
          && is_private (d, i))
        s->body.reach = REACH_UNSEEN;
      if (s->targets.count || !d->passages[i].touches.count)
        continue;
      const variable *v
          = &d->variables.at[d->passages[i].touches.at[0].variable];
      int done
          = add_local_like (d, v, "_done", (c_type){ "char", "", s->where });
      add_target (d, i, done);
      VEC_PUSH (d->r->memory, s->starts,
                (transfer){ { PIECE_OCCURRENCE, .index = done },
                            .from = { .kind = PIECE_TEXT } });
    }
  return is_split;
}

/* Such a statement may rely on its time, so no guess moves it to the tree.  */
static bool
reads_global (const draft *d, const statement_wait *w)
{
  if (w->is_action || w->later >= d->statement_count)
    return false;
  const passage *p = &d->passages[w->later];
  VEC_EACH (m, p->found->mentions)
    if (!is_effect (d, p) && m->uses & USE_READ
        && is_outer_variable (d->r, p->at, m)
        && ((w->kind != WAIT_FOR_OUTSIDE && w->kind != WAIT_FOR_COMMON_OBJECT)
            || context_global (d->r->context, m->token->where)))
      return true;
  return false;
}

/* Whether W is needed though the effects keep that order: they do not pass
   through the material of a %forward.  */
static bool
matters_in_material (const draft *d, const statement_wait *w)
{
  return holds_in_material (w) && !is_in_named_walk (d, &d->passages[w->later])
         && has_forwards (d->r->g);
}

static void
add_orderings (draft *d)
{
  VEC_EACH (w, d->orderings)
    {
      if (w->occurrence == NONE && is_in_turn (d, w))
        {
          if (!matters_in_material (d, w))
            continue;
          w->is_required = true;
        }
      if (w->occurrence == NONE)
        w->occurrence = d->in->statements.at[w->earlier].targets.at[0];
      w->is_plausible = w->is_plausible && !reads_global (d, w);
      add_wait (d, *w);
    }
}

/* Whether a child left of its block needs it.  */
static bool
is_needed_on_left (draft *d, int index, int first_wait)
{
  const rule *in = d->in;
  bool *waits = NEW_ARRAY (d->scratch, bool, in->statements.count);
  waits[index] = true;
  for (bool has_grown = true; has_grown;)
    {
      has_grown = false;
      for (int i = first_wait; i < d->r->g->waits.count; i++)
        {
          const statement_wait *w = &d->r->g->waits.at[i];
          int definition = in->occurrences.at[w->occurrence].definition;
          if (!w->is_action && !w->is_optional && definition != NONE
              && waits[definition] && !waits[w->later])
            waits[w->later] = has_grown = true;
        }
      for (int i = 0; i < in->statements.count; i++)
        VEC_EACH (read, in->statements.at[i].reads)
          {
            const occurrence *o = &in->occurrences.at[*read];
            if (o->definition != NONE && waits[o->definition] && !waits[i]
                && !occurrence_is_walk (d->r->g, o))
              waits[i] = has_grown = true;
          }
    }
  VEC_EACH (o, in->occurrences)
    if (o->member > 0 && o->member <= in->statements.at[index].place
        && o->definition != NONE && waits[o->definition]
        && !occurrence_is_walk (d->r->g, o))
      return true;
  return false;
}

/* Whether P may do more than make the values of its rule.  */
static bool
changes_outer_variable (const draft *d, const passage *p)
{
  VEC_EACH (m, p->found->mentions)
    if (m->uses & (USES_CHANGING | USE_STORE)
        && is_outer_variable (d->r, p->at, m))
      return true;
  return false;
}

/* As in "map[key] = x;", where the rule has made the map.  */
static bool
only_fills_objects (const draft *d, const passage *p)
{
  bool fills = false;
  VEC_EACH (t, p->touches)
    {
      const variable *v = &d->variables.at[t->variable];
      if (!(t->uses & (USES_CHANGING | USE_MAY_FILL | USE_STORE)))
        continue;
      if (v->kind > VARIABLE_OWN || !may_be_class (d->r->g, &v->type))
        return false;
      fills = true;
    }
  VEC_EACH (t, p->found->code.tokens)
    if (span_is_one_of (t->where, "<< >>"))
      return false;
  return fills && !p->found->has_bare_call && !p->found->stores_elsewhere
         && !changes_outer_variable (d, p);
}

/* As in "list.add (x);", which is a part of making the object.  */
static bool
is_lone_command (draft *d, passage *p)
{
  VEC_EACH (t, p->touches)
    if (t->change == WRITE_CERTAIN && is_told_to_change (d, t))
      {
        const cstatement *body = passage_tree (d, p)->body;
        return body && body->kind == C_SIMPLE && !p->written->parsed.is_group
               && !changes_outer_variable (d, p);
      }
  return only_fills_objects (d, p);
}

/* Whether the only side effects of P are messages of the library.  Those are
   sorted, so it does not matter when they are added.  */
static bool
only_adds_messages (const draft *d, const passage *p)
{
  bool adds = false;
  VEC_EACH (t, p->found->code.tokens)
    {
      /* A stream may print, and so may a call through a pointer.  */
      if (span_is_one_of (t->where, "<< >>")
          || (ctoken_is_one_of (t, ")]>") && t[1].mark == '('))
        return false;
      if (t->kind != C_WORD || t[1].mark != '('
          || span_is_one_of (t->where, "if else for while switch sizeof"))
        continue;
      function f = find_function (d, t);
      /* A note goes with the message before it.  */
      if (!adds && strstr (span_string (d->scratch, t->where), "note_at"))
        return false;
      if (f.reports == REPORTS_LIKELY && !f.body)
        adds = true;
      else if (!f.is_pure)
        return false;
    }
  return adds && !p->found->stores_elsewhere && !changes_outer_variable (d, p);
}

/* A statement that was an effect keeps its place among them where it can.  */
static void
add_places (draft *d, const int *progress, int first_wait)
{
  int searches = 0;
  for (int i = 0; i < d->statement_count; i++)
    {
      passage *p = &d->passages[i];
      statement *s = &d->in->statements.at[i];
      if (!p->is_split || (s->body.reach <= REACH_UNSEEN && is_private (d, i)))
        continue;
      bool is_harmless = only_adds_messages (d, p);
      /* A guard does nothing in a parse that goes on.  */
      s->was_effect
          = !p->is_guard && !is_harmless && !only_fills_objects (d, p)
            && (p->found->calls_unseen || changes_outer_variable (d, p));
      bool changes_surely = false;
      VEC_EACH (t, p->touches)
        changes_surely
            |= t->change == WRITE_CERTAIN && !is_told_to_change (d, t);
      bool must_warn = changes_surely && p->found->has_bare_call;
      if (keeps_its_place (d, p))
        VEC_PUSH (d->r->memory, s->reads, progress[i]);
      else if (must_warn || searches++ >= MOST_SEARCHES
               || !is_needed_on_left (d, i, first_wait))
        add_wait (d, (statement_wait){
                         WAIT_FOR_EFFECTS, d->number, NONE, i, false,
                         progress[i], .is_quiet = !must_warn || is_harmless,
                         .is_precaution = !must_warn && is_lone_command (d, p),
                         .later_use = s->where });
    }
}

/* An %override does not wait for a write that was meant for the old value, and
   one warning has said so.  */
static void
quiet_overridden_changes (const draft *d, int first_wait)
{
  grammar *g = d->r->g;
  VEC_EACH (s, d->r->written.at[d->number].statements)
    for (int i = first_wait; s->writes_behind_override && i < g->waits.count;
         i++)
      {
        statement_wait *w = &g->waits.at[i];
        w->is_quiet |= w->kind == WAIT_FOR_CHANGE
                       && w->earlier_use.file == s->parsed.where.file
                       && span_holds (s->parsed.where, w->earlier_use);
      }
}

static void
add_order (draft *d, int first_wait)
{
  resolver *r = d->r;
  int *progress = arena_ints (d->scratch, d->statement_count, NONE);
  const bool *is_split = make_equations (d);
  wait_for_reporters (r, d->number);
  thread_walks (r, d->number, is_split, progress);
  add_defaults (r, d->number);
  if (diagnostics_errors (r->log))
    return;
  check_forward (r, d->number);
  order_defaults (d);
  order_given_stores (d, true);
  fold_contributions (r, d->number);
  mark_reporting_defaults (r, d->number);
  add_orderings (d);
  quiet_overridden_changes (d, first_wait);
  add_places (d, progress, first_wait);
  place_constructors (d, progress);
  apply_waits (r->memory, r->g, d->number, first_wait);
  add_restarts (d, first_wait);
  add_snapshots (d);
}

void
resolve_rule (resolver *r, int rule_number)
{
  rule *in = &r->g->rules.at[rule_number];
  written_rule *written = &r->written.at[rule_number];
  written->is_damaged |= written->has_lost_graft || written->is_misread;
  if (written->has_lost_graft || written->is_misread)
    return;
  int first_wait = r->g->waits.count;
  declare_locals (r, rule_number);
  draft d = { r,  arena_new (), rule_number,
              in, written,      .occurrence_count = in->occurrences.count };
  d.variable_at = arena_ints (d.scratch, d.occurrence_count, NONE);
  add_passages (&d);
  find_uses (&d);
  find_changes (&d);
  find_guards (&d);
  find_objects (&d);
  keep_viewed_values (&d);
  keep_viewed_temporaries (&d);
  follow_pointers (&d);
  find_writes (&d);
  order_children (&d);
  add_versions (&d);
  write_bodies (&d);
  order_fills (&d);
  order_guards (&d);
  order_objects (&d);
  order_child_stores (&d);
  order_given_stores (&d, false);
  order_memory (&d);
  order_outside (&d);
  order_frees (&d);
  split_releases (&d);
  check_bindings (&d);
  note_shared_accesses (&d);
  check_moved_values (r, in);
  mark_owned_values (r, in);
  mark_values_after_action (in);
  written->is_damaged |= misses_source (r, in);
  if (in->is_useful && !written->is_damaged)
    add_order (&d, first_wait);
  else
    r->g->waits.count = first_wait;
  /* The value of an object lies in its cell, so its own occurrence only tells
     that it has been constructed.  */
  VEC_EACH (v, d.variables)
    if (v->is_object)
      in->occurrences.at[v->name.index].type
          = (c_type){ "char", "", v->type.where };
  arena_free (d.scratch);
}
