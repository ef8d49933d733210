/* Code that frees a value waits for the statements that read it first.  */

#include "grammar/blocks/draft.h"

typedef struct
{
  draft *d;
  const passage *p;
  reader by;
  const touch *freed;
  int_vec nodes;
} release;

static bool
points_to_same (const release *f, const touch *t)
{
  int_vec nodes = reached_nodes (f->d, t->variable, false);
  VEC_EACH (node, nodes)
    if (int_vec_find (&f->nodes, *node) >= 0)
      return true;
  return t->variable == f->freed->variable;
}

static statement_wait
wait_to_free (const release *f, int index, const touch *t)
{
  return (statement_wait){ WAIT_TO_FREE,
                           f->d->number,
                           index,
                           f->by.index,
                           f->by.is_action,
                           NONE,
                           .label = f->d->variables.at[t->variable].label,
                           .earlier_use = t->where,
                           .later_use = f->freed->where };
}

static void
warn (const release *f, const touch *t, const char *reason)
{
  resolver *r = f->d->r;
  if (!may_warn (r))
    return;
  say_warning (r->log, WARNING_OTHER, t->where,
               "%s may be read after it is freed",
               f->d->variables.at[t->variable].label);
  say_note (r->log, f->freed->where, "%s", reason);
}

/* Whether the freeing statement needs what statement INDEX defines.  */
static bool
already_waits (const release *f, int index)
{
  const rule *in = f->d->in;
  bool *is_needed = NEW_ARRAY (f->d->scratch, bool, in->statements.count);
  int_vec pending = { 0 };
  for (const int_vec *reads = f->by.is_action
                                  ? &in->actions.at[f->by.index].reads
                                  : &in->statements.at[f->by.index].reads;
       ; reads = &in->statements.at[pending.at[--pending.count]].reads)
    {
      VEC_EACH (read, *reads)
        {
          int definition = in->occurrences.at[*read].definition;
          if (definition != NONE && !is_needed[definition])
            {
              is_needed[definition] = true;
              VEC_PUSH (f->d->scratch, pending, definition);
            }
        }
      if (!pending.count)
        return is_needed[index];
    }
}

/* A child that is handed the pointer must be done with it.  Its ordinary
   actions are, and so only blocks count.  */
static void
wait_for_child (const release *f, int index, const touch *t,
                const occurrence *handed)
{
  const grammar *g = f->d->r->g;
  if (!f->d->r->is_read_by_blocks[g->attributes.at[handed->attribute].family])
    return;
  VEC_EACH (a, member_symbol (g, f->d->in, handed->member)->attributes)
    if (!g->attributes.at[*a].is_inherited)
      {
        statement_wait w = wait_to_free (f, index, t);
        w.occurrence = member_occurrence (g, f->d->in, handed->member, *a);
        VEC_PUSH (f->d->scratch, f->d->orderings, w);
      }
}

static void
check_handed (const release *f, int index, const touch *t)
{
  const passage *p = &f->d->passages[index];
  VEC_EACH (flow, p->found->flows)
    {
      bool is_it = flow->from.kind == ORIGIN_VALUE && !flow->from.is_guess
                   && !*p->found->mentions.at[flow->from.mention].part
                   && p->variable_of[flow->from.mention] == t->variable;
      int sink = is_it && flow->to >= 0 ? p->variable_of[flow->to] : NONE;
      if (sink == NONE || f->d->variables.at[sink].kind != VARIABLE_OWN)
        continue;
      const occurrence *o
          = &f->d->in->occurrences.at[f->d->variables.at[sink].name.index];
      if (o->member)
        wait_for_child (f, index, t, o);
      else if (!already_waits (f, index))
        warn (
            f, t,
            "it is freed here, though the rule above gets it; hand on a copy");
    }
}

static void
check_reader (const release *f, int index, const touch *t)
{
  draft *d = f->d;
  const passage *p = &d->passages[index];
  const variable *v = &d->variables.at[f->freed->variable];
  /* After "free (p); p = ...;" the name means other memory.  */
  bool is_renewed = f->p->written && v->last_sure_change >= f->by.index
                    && index > f->by.index;
  if (is_renewed || !points_to_same (f, t))
    return;
  check_handed (f, index, t);
  if (!(t->uses & (USE_LOOK | USE_STORE))
      || (t->uses & USE_FREE && f->p->written))
    return;
  if (is_in_named_walk (d, p))
    warn (f, t,
          "this runs before the walk; free it at the end of the last walk");
  else if (f->by.is_action || index < f->by.index)
    VEC_PUSH (d->scratch, d->orderings, wait_to_free (f, index, t));
  else if (!already_waits (f, index))
    warn (f, t, "it is freed here; move this after the read");
}

static void
order_release (release f)
{
  draft *d = f.d;
  const piece *name = &d->variables.at[f.freed->variable].name;
  bool is_read = f.p->written;
  f.nodes = reached_nodes (d, f.freed->variable, false);
  for (int i = 0; i < d->statement_count; i++)
    VEC_EACH (t, d->passages[i].touches)
      {
        is_read |= t->variable == f.freed->variable;
        /* A named walk is the place for freeing.  */
        if (&d->passages[i] != f.p && !is_in_named_walk (d, f.p))
          check_reader (&f, i, t);
      }
  if (is_read && name->kind == PIECE_VALUE && !name->is_result
      && name->position > 0)
    d->in->members.at[name->position].freed_at = f.freed->where;
}

void
order_frees (draft *d)
{
  int count = 0;
  for (int i = 0; d->points_to && i < d->passage_count; i++)
    VEC_EACH (t, d->passages[i].touches)
      if (t->uses & USE_FREE && count++ < LIMIT_ERRORS)
        {
          bool is_action = i >= d->statement_count;
          reader by
              = { is_action ? i - d->statement_count : i, is_action, t->where };
          order_release ((release){ d, &d->passages[i], by, .freed = t });
        }
}
