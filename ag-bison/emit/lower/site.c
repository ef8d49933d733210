#include "emit/lower/site.h"

#include "emit/ir/ownership.h"

site *
site_new (arena *memory, const plan *p, int rule_number, int moment, int dot,
          int *held_at)
{
  const rule *r = &p->g->rules.at[rule_number];
  int count = r->occurrences.count;
  site *at = NEW (memory, site);
  *at = (site){ memory,
                p,
                rule_number,
                r,
                &p->where->rules[rule_number],
                moment,
                ir_sequence_new (memory, p->g, r),
                .places = NEW_ARRAY (memory, ir_place, count),
                .is_located = NEW_ARRAY (memory, bool, count) };
  at->held_at = held_at ? held_at : arena_ints (memory, count, 0);
  at->code->dot = dot;
  return at;
}

ir_place
site_handle (const site *at, int member_index)
{
  return ir_member (at->code, PLACE_HANDLE, member_index);
}

ir_place
site_memo (const site *at, int occurrence_number, int offset, int early_number,
           int target)
{
  const lookups *found = at->p->lookups;
  const early_statement *early = &found->early.at[early_number];
  return (ir_place){ early->slot < found->slots ? PLACE_MEMO
                                                : PLACE_INITIAL_MEMO,
                     occurrence_number, .index = early->memo, .offset = offset,
                     .part = target };
}

ir_place
site_held (const site *at, int occurrence_number, int position)
{
  return (ir_place){ PLACE_HELD, occurrence_number, .index = position,
                     .offset = position - at->code->dot };
}

static bool
is_walk (const site *at, int number)
{
  return occurrence_is_walk (at->p->g, &at->r->occurrences.at[number]);
}

static ir_place
use_variable (site *at, int number)
{
  at->is_located[number] = true;
  if (!is_walk (at, number))
    at->places[number] = ir_occurrence (PLACE_VARIABLE, number);
  return at->places[number];
}

ir_place
site_define (site *at, int occurrence_number)
{
  if (!is_walk (at, occurrence_number))
    VEC_PUSH (at->memory, at->defined, occurrence_number);
  return use_variable (at, occurrence_number);
}

void
site_run_eager (site *at)
{
  int table = at->p->eager->table_of[at->r->members.at[0].symbol];
  if (table == NONE || at->moment == MOMENT_EARLY || at->has_run_eager)
    return;
  at->has_run_eager = true;
  ir_append (at->code, (ir_step){ IR_RUN_EAGER, .index = table,
                                  .offset = -at->code->dot, .can_fail = true });
}

/* The runtime starts an early statement only after all that it needs, so there
   is nothing to force inside one.  */
static void
force (site *at, int early_number, int hop)
{
  int key = hop * at->p->lookups->early.count + early_number;
  site_run_eager (at);
  if (at->moment != MOMENT_EARLY && int_vec_add (at->memory, &at->forced, key))
    ir_append (at->code, (ir_step){ IR_FORCE, .index = early_number,
                                    .offset = -hop, .can_fail = true });
}

void
site_force (site *at, int statement_number)
{
  const lookups *found = at->p->lookups;
  int number = found->early_of[at->rule][statement_number];
  force (at, number, at->code->dot - found->early.at[number].home);
}

/* Whether the left-hand side's results may overwrite it while it is needed.  */
static bool
is_overwritten (const site *at, int number)
{
  const rule *r = at->r;
  const occurrence *o = &r->occurrences.at[number];
  const action *last = rule_final_action (r);
  if (o->member != 1 || o->definition != NONE || at->moment < MOMENT_REDUCE)
    return false;
  for (int i = 0; i < r->occurrences.count; i++)
    if ((!r->occurrences.at[i].member
         || (last && int_vec_find (&last->reads, i) >= 0))
        && occurrence_origin (r, i) == number)
      return true;
  return false;
}

static void
use_frame (site *at, ir_place in_frame)
{
  int number = in_frame.occurrence;
  if (is_walk (at, number))
    return;
  if (is_overwritten (at, number))
    ir_copy (at->code, use_variable (at, number), in_frame);
  else
    at->places[number] = in_frame;
}

/* To look up a walk is to catch up on its effects.  */
static void
look_up (site *at, int number, route way)
{
  site_run_eager (at);
  ir_place to = use_variable (at, number);
  if (to.kind != PLACE_NONE || at->moment != MOMENT_EARLY)
    ir_append (at->code,
               (ir_step){ IR_LOOK_UP, to,
                          .index = at->p->lookups->table_of[way.index],
                          .offset = -way.hop, .can_fail = true });
}

static void
follow_route (site *at, int number)
{
  const lookups *found = at->p->lookups;
  route way = route_to (at->p->g, found, at->rule, number, at->code->dot);
  /* An early statement may run before its own frame has exposed values.  */
  if (way.kind == ROUTE_ONWARD && found->is_in_frame_below[way.index]
      && (way.hop || at->moment != MOMENT_EARLY))
    {
      int exposed = attribute_family (at->p->g, way.index)->exposure - 1;
      use_frame (at, (ir_place){ PLACE_EXPOSED, number, .index = exposed,
                                 .offset = -way.hop });
      return;
    }
  if (way.kind == ROUTE_ONWARD
      && found->sole_route[way.index].kind != ROUTE_ONWARD)
    {
      way = found->sole_route[way.index];
      way.hop += at->code->dot;
    }
  if (way.kind == ROUTE_SYNTHESIZED)
    use_frame (at, (ir_place){ PLACE_FRAME, number, .index = way.index,
                               .offset = -way.hop });
  else if (way.kind == ROUTE_EARLY)
    {
      force (at, way.index, way.hop);
      use_frame (at, site_memo (at, number, -way.hop, way.index, way.target));
    }
  else if (way.kind == ROUTE_ONWARD)
    look_up (at, number, way);
}

/* Go back through copies, as far as the first value that is at hand.  */
static int
source_of (const site *at, int number)
{
  const rule *r = at->r;
  int origin = occurrence_origin (r, number);
  while (number != origin && !at->is_located[number] && !at->held_at[number])
    number = r->statements.at[r->occurrences.at[number].definition].reads.at[0];
  return number;
}

ir_place
site_read (site *at, int occurrence_number)
{
  int number = source_of (at, occurrence_number);
  if (at->is_located[number])
    return at->places[number];
  if (at->held_at[number])
    use_frame (at, site_held (at, number, at->held_at[number]));
  else
    follow_route (at, number);
  at->is_located[number] = true;
  return at->places[number];
}

static ir_place
locate (void *at, int occurrence_number)
{
  return site_read (at, occurrence_number);
}

bool
site_run (site *at, int statement_number)
{
  const statement *s = &at->r->statements.at[statement_number];
  if (s->kind == STATEMENT_COPY)
    return false;
  VEC_EACH (read, s->reads)
    if (statement_uses (at->p->g, at->r, s, *read))
      site_read (at, *read);
  VEC_EACH (target, s->targets)
    site_define (at, *target);
  ir_take_from_frames (at->code, statement_number);
  ir_run (at->code, statement_number, locate, at);
  return true;
}
