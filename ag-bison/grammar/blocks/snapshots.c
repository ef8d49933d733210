/* An action may change an ordinary value that a statement reads.  When the
   statement runs is up to the evaluator, so it gets a copy of the value from
   before the action, which that action waits for.  */

#include "grammar/blocks/draft.h"

#define USES_OF_A_CHANGER (USES_CHANGING | USE_MAY_FILL | USE_LEND | USE_MACRO)

/* Lower, to POSITION, the need of the statements that READS come from.  */
static void
spread_need (draft *d, int *needed_at, const int_vec *reads, int position)
{
  int_vec pending = { 0 };
  for (;; reads = &d->in->statements.at[pending.at[--pending.count]].reads)
    {
      VEC_EACH (read, *reads)
        {
          int definition = d->in->occurrences.at[*read].definition;
          if (definition != NONE && needed_at[definition] > position)
            {
              needed_at[definition] = position;
              VEC_PUSH (d->scratch, pending, definition);
            }
        }
      if (!pending.count)
        return;
    }
}

/* By statement: the first position whose symbol or action needs it.  */
static int *
find_needs (draft *d)
{
  const rule *in = d->in;
  int *needed_at
      = arena_ints (d->scratch, in->statements.count, in->length + 1);
  for (int k = 1; k <= in->length; k++)
    {
      int_vec inherited = { 0 };
      VEC_EACH (a, member_symbol (d->r->g, in, k)->attributes)
        VEC_PUSH (d->scratch, inherited,
                  member_occurrence (d->r->g, in, k, *a));
      spread_need (d, needed_at, &inherited, k);
    }
  VEC_EACH (a, in->actions)
    spread_need (d, needed_at, &a->reads, a->position);
  return needed_at;
}

static bool
runs_after_final_action (const rule *in)
{
  VEC_EACH (s, in->statements)
    VEC_EACH (p, s->body.pieces)
      if (p->is_after)
        return true;
  return false;
}

typedef struct
{
  int action, variable;
  int snapshot; /* NONE until it is needed.  */
} changer;

typedef VEC (changer) changer_vec;

static changer_vec
find_changers (draft *d)
{
  changer_vec found = { 0 };
  for (int i = 0; i < d->in->actions.count; i++)
    VEC_EACH (t, d->passages[d->statement_count + i].touches)
      {
        const variable *v = &d->variables.at[t->variable];
        if (v->kind == VARIABLE_ORDINARY && !v->name.is_result
            && t->uses & USES_OF_A_CHANGER
            && (d->in->actions.at[i].position <= d->in->length
                || runs_after_final_action (d->in)))
          VEC_PUSH (d->scratch, found, (changer){ i, t->variable, NONE });
      }
  return found;
}

/* The first action whose change P, which is needed there, must not see.  */
static changer *
find_changer (const draft *d, changer_vec all, const piece *p, int needed_at)
{
  VEC_EACH (c, all)
    {
      const piece *name = &d->variables.at[c->variable].name;
      if (name->kind == p->kind && name->position == p->position
          && !p->is_result && !p->is_after
          && d->in->actions.at[c->action].position >= needed_at)
        return c;
    }
  return NULL;
}

void
add_snapshots (draft *d)
{
  changer_vec changers = find_changers (d);
  if (!changers.count)
    return;
  const int *needed_at = find_needs (d);
  for (int i = 0, count = d->in->statements.count; i < count; i++)
    VEC_EACH (p, d->in->statements.at[i].body.pieces)
      {
        changer *c = find_changer (d, changers, p, needed_at[i]);
        if (!c)
          continue;
        if (c->snapshot == NONE)
          {
            c->snapshot
                = add_snapshot (d, &d->variables.at[c->variable], i, p->where);
            VEC_PUSH (d->r->memory, d->in->actions.at[c->action].reads,
                      c->snapshot);
          }
        int_vec_add (d->r->memory, &d->in->statements.at[i].reads, c->snapshot);
        p->kind = PIECE_OCCURRENCE;
        p->index = c->snapshot;
        select_tag (d->r, p, p->tag);
        p->tag = NULL;
      }
}
