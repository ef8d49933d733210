/* The order of each walk in a rule, as dependencies.  */

#include "grammar/resolver.h"

typedef struct
{
  resolver *r;
  rule *in;
  const written_rule *written;
  int walk;
  int progress; /* The occurrence that stands for all that has run.  */
  const bool *is_split;
  int *progress_before;
  bool is_right; /* The side of a %forward that is being passed.  */
} thread;

static int
rule_number_of (const thread *t)
{
  return (int)(t->in - t->r->g->rules.at);
}

static void
pass_statement (thread *t, int index)
{
  arena *memory = t->r->memory;
  rule *in = t->in;
  if (t->is_split[index])
    {
      const statement *split = &in->statements.at[index];
      statement join = { STATEMENT_EFFECT, .where = split->where,
                         .is_added = true, .place = split->place };
      VEC_PUSH (memory, join.reads, split->targets.at[0]);
      t->progress_before[index] = t->progress;
      index = add_statement (t->r, in, join);
    }
  VEC_PUSH (memory, in->statements.at[index].reads, t->progress);
  t->progress = in->occurrences.count;
  VEC_PUSH (memory, in->statements.at[index].targets, t->progress);
  VEC_PUSH (memory, in->occurrences,
            (occurrence){ NONE, NONE, index, t->r->g->families.at[t->walk].name,
                          .walk = t->walk });
}

static void
pass_child (thread *t, int k)
{
  int into = find_occurrence (t->r->g, t->in, k, t->walk, true);
  if (into == NONE || is_material (t->in, k))
    return;
  add_copy (t->r, t->in, into, t->progress);
  t->progress = find_occurrence (t->r->g, t->in, k, t->walk, false);
}

static void
pass_child_on_side (thread *t, int k)
{
  if (k != t->in->forward
      && is_child_right_of_tree (t->r, rule_number_of (t), k, t->walk)
             == t->is_right)
    pass_child (t, k);
}

/* Pass the blocks at PLACE, which start at statement FIRST; return their end.
 */
static int
pass_place (thread *t, int first, int place)
{
  int i = first;
  for (; i < t->written->statements.count
         && t->written->statements.at[i].place == place;
       i++)
    if (t->written->statements.at[i].walk == t->walk
        && is_right_of_tree (t->r, rule_number_of (t),
                             &t->written->statements.at[i], t->walk)
               == t->is_right)
      pass_statement (t, i);
  return i;
}

static void
pass_forward (thread *t)
{
  const int_vec *children = &t->written->children;
  for (int place = 0, next = 0; place <= children->count; place++)
    {
      next = pass_place (t, next, place);
      if (place < children->count)
        pass_child_on_side (t, children->at[place]);
    }
}

/* The blocks at one place still run in the order in which they are written.  */
static void
pass_backward (thread *t)
{
  const int_vec *children = &t->written->children;
  int first = t->written->statements.count;
  for (int place = children->count; place >= 0; place--)
    {
      while (first > 0 && t->written->statements.at[first - 1].place == place)
        first--;
      pass_place (t, first, place);
      if (place > 0)
        pass_child_on_side (t, children->at[place - 1]);
    }
}

static void
pass_rule (thread *t)
{
  bool is_backward = t->r->g->families.at[t->walk].kind == FAMILY_BACKCHAIN;
  is_backward ^= int_vec_find (&t->written->reversed, t->walk) >= 0;
  void (*pass_side) (thread *) = is_backward ? pass_backward : pass_forward;
  t->is_right = t->in->forward && is_backward;
  pass_side (t);
  if (!t->in->forward)
    return;
  pass_child (t, t->in->forward);
  t->is_right = !is_backward;
  pass_side (t);
}

void
delay_late_walks (resolver *r)
{
  for (int i = 0; r->has_late_walks && i < r->g->rules.count; i++)
    {
      written_rule *written = &r->written.at[i];
      VEC_EACH (s, written->statements)
        written->has_barrier |= s->walk == NONE;
      /* Even without equations, the walks wait for the whole input.  */
      written->has_barrier
          |= is_start_symbol (r->g, r->g->rules.at[i].members.at[0].symbol);
      if (written->has_barrier)
        add_empty_effect (r, i);
    }
}

/* The last written statement waits for all that the others compute.  */
static void
close_barrier (resolver *r, rule *in, statement *barrier)
{
  barrier->where = in->where;
  VEC_EACH (s, in->statements)
    if (s->kind != STATEMENT_COPY && s->targets.count)
      VEC_PUSH (r->memory, barrier->reads, s->targets.at[0]);
}

void
thread_walks (resolver *r, int rule_number, const bool *is_split, int *progress)
{
  const grammar *g = r->g;
  rule *in = &g->rules.at[rule_number];
  thread t = { r, in, &r->written.at[rule_number], .progress = NONE,
               .is_split = is_split };
  t.progress_before = progress;
  if (t.written->has_barrier)
    close_barrier (r, in, &in->statements.at[t.written->statements.count - 1]);
  VEC_EACH (walk, g->walks)
    {
      t.walk = *walk;
      /* No walk comes to material.  */
      for (int k = 1; is_material (in, k); k++)
        if (find_occurrence (g, in, k, *walk, true) != NONE)
          add_copy (r, in, find_occurrence (g, in, k, *walk, true), NONE);
      /* In an accept rule, each walk goes on from the end of the last.  */
      if (in->is_accept)
        pass_rule (&t);
      else if ((t.progress = find_occurrence (g, in, 0, *walk, true)) != NONE)
        {
          pass_rule (&t);
          add_copy (r, in, find_occurrence (g, in, 0, *walk, false),
                    t.progress);
        }
    }
}
