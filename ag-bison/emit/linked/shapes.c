#include "emit/linked/shapes.h"

#include "emit/tree.h"

int
copy_position (const rule *r, const piece *p)
{
  if (p->is_result)
    return RESULT;
  return piece_follows_action (r, p) ? AFTER + p->position : p->position;
}

shape *
find_shape (const layout *l, int rule_number, int moment)
{
  for (int i = l->first_shape[rule_number]; i < l->first_shape[rule_number + 1];
       i++)
    if (l->shapes.at[i].moment == moment)
      return &l->shapes.at[i];
  return NULL;
}

const rule *
shape_rule (const layout *l, const shape *s)
{
  return &l->g->rules.at[s->rule];
}

int
shape_symbol (const layout *l, const shape *s)
{
  return shape_rule (l, s)->members.at[0].symbol;
}

int
member_place (const layout *l, const rule *r, int member_index)
{
  const bool *is_open = l->p->where->is_open;
  if (member_index < 1 || !is_open[r->members.at[member_index].symbol])
    return NONE;
  int place = 0;
  for (int k = 1; k < member_index; k++)
    place += is_open[r->members.at[k].symbol];
  return place;
}

bool
is_present (const layout *l, int rule_number, int member_index, int moment)
{
  return 0 < member_index && member_index < moment
         && member_index <= l->g->rules.at[rule_number].length
         && l->p->where->rules[rule_number].closes[member_index] >= moment;
}

int
branch_slot (const layout *l, const shape *s, int place, int attribute)
{
  const int_vec *stored = &l->stored[l->g->attributes.at[attribute].symbol];
  return s->branches.at[place].first_slot + int_vec_find (stored, attribute);
}

bool
is_delivered (const layout *l, int rule_number, int occurrence_number,
              int moment)
{
  const placement *where = l->p->where;
  const rule_placement *placed = &where->rules[rule_number];
  const rule *r = &l->g->rules.at[rule_number];
  const occurrence *o = &r->occurrences.at[occurrence_number];
  if (occurrence_is_walk (l->g, o)
      || placed->known[occurrence_number] != moment)
    return false;
  if (o->definition == NONE)
    return o->member > 0 && is_tree_occurrence (where, r, o);
  return placed->needs_tree[o->definition]
         || placed->runs[o->definition] == MOMENT_LATER;
}

bool
task_has_code (const task *t)
{
  return t->kind == TASK_CODE || t->kind == TASK_GRAFT
         || t->kind == TASK_EFFECT;
}

bool
has_node_locations (const grammar *g)
{
  return g->uses_trees && g->settings.locations;
}

static int
add_slot (layout *l, shape *s, int occurrence_number, int place, bool is_shared)
{
  VEC_PUSH (l->memory, s->slots,
            (slot){ occurrence_number, place, is_shared, .definer = NONE });
  return s->slots.count - 1;
}

/* The slots of a member's attributes; statements use them if IS_USED.  */
static void
add_shared_slots (layout *l, shape *s, int member_index, bool is_used)
{
  const rule *r = shape_rule (l, s);
  int place = member_place (l, r, member_index);
  VEC_EACH (a, l->stored[r->members.at[member_index].symbol])
    {
      int o = member_occurrence (l->g, r, member_index, *a);
      int added = add_slot (l, s, o, place, true);
      if (is_used)
        s->slot_of[o] = added;
    }
}

static int
need_slot (layout *l, shape *s, int occurrence_number)
{
  if (s->slot_of[occurrence_number] == NONE)
    s->slot_of[occurrence_number]
        = add_slot (l, s, occurrence_number, NONE, false);
  return s->slot_of[occurrence_number];
}

static int
add_task (layout *l, shape *s, task added)
{
  int number = s->tasks.count;
  VEC_EACH (read, added.reads)
    VEC_PUSH (l->memory, s->slots.at[*read].users, number);
  VEC_EACH (target, added.targets)
    s->slots.at[*target].definer = number;
  VEC_PUSH (l->memory, s->tasks, added);
  return number;
}

static task_kind
kind_of_task (const grammar *g, const rule *r, const statement *run)
{
  bool is_walk = occurrence_is_walk (g, &r->occurrences.at[run->targets.at[0]]);
  if (run->kind == STATEMENT_GRAFT)
    return TASK_GRAFT;
  if (is_walk)
    return run->kind == STATEMENT_COPY ? TASK_PROGRESS : TASK_EFFECT;
  return run->kind == STATEMENT_COPY && !g->settings.trace ? TASK_COPY
                                                           : TASK_CODE;
}

static void
note_reference (layout *l, shape *s, const piece *p)
{
  int position = copy_position (shape_rule (l, s), p);
  if (p->kind == PIECE_VALUE)
    int_vec_add (l->memory, &s->values, position);
  else if (p->kind == PIECE_LOCATION)
    int_vec_add (l->memory, &s->locations, position);
  else if (p->kind == PIECE_TREE)
    {
      int place = member_place (l, shape_rule (l, s), p->index);
      int_vec_add (l->memory, &s->branches.at[place].readers, s->tasks.count);
    }
}

static void
add_statement_task (layout *l, shape *s, int statement_number)
{
  const rule *r = shape_rule (l, s);
  const statement *run = &r->statements.at[statement_number];
  task added = { kind_of_task (l->g, r, run), .statement = statement_number };
  VEC_EACH (read, run->reads)
    {
      int number = need_slot (l, s, *read);
      VEC_PUSH (l->memory, added.reads, number);
    }
  VEC_EACH (target, run->targets)
    {
      int number = need_slot (l, s, *target);
      VEC_PUSH (l->memory, added.targets, number);
    }
  VEC_EACH (p, run->body.pieces)
    note_reference (l, s, p);
  s->task_of[statement_number] = add_task (l, s, added);
}

/* The task that carries an attribute into the graft at PLACE, or out of it.  */
static void
add_carrier (layout *l, shape *s, int place, int a)
{
  const branch *b = &s->branches.at[place];
  int o = member_occurrence (l->g, shape_rule (l, s), b->member, a);
  bool is_inward = l->g->attributes.at[a].is_inherited;
  int own = need_slot (l, s, o);
  int shared = branch_slot (l, s, place, a);
  task added = { is_inward ? TASK_INTO : TASK_COPY, .statement = NONE };
  if (attribute_family (l->g, a)->is_walk)
    added.kind = TASK_PROGRESS;
  VEC_PUSH (l->memory, added.reads, s->tasks.at[b->source].targets.at[0]);
  VEC_PUSH (l->memory, added.reads, is_inward ? own : shared);
  VEC_PUSH (l->memory, added.targets, is_inward ? shared : own);
  add_task (l, s, added);
}

static void
add_graft (layout *l, shape *s, int place)
{
  const rule *r = shape_rule (l, s);
  int k = s->branches.at[place].member;
  s->branches.at[place].source = s->task_of[r->members.at[k].graft];
  VEC_EACH (a, l->stored[r->members.at[k].symbol])
    add_carrier (l, s, place, *a);
}

static bool
delivers (const layout *l, const shape *s)
{
  for (int o = 0; o < shape_rule (l, s)->occurrences.count; o++)
    if (is_delivered (l, s->rule, o, s->moment))
      return true;
  return false;
}

static bool
runs_in (const layout *l, const shape *s, int statement_number)
{
  const rule_placement *placed = &l->p->where->rules[s->rule];
  return placed->runs[statement_number] == s->moment
         && (s->moment == MOMENT_LATER || placed->needs_tree[statement_number]);
}

/* Whether blocks own that value, and those of S are the first to use it.  */
static bool
owns_value (const layout *l, const shape *s, int position)
{
  const rule *r = shape_rule (l, s);
  if (position < 1 || !r->members.at[position].is_owned_by_blocks)
    return false;
  for (int i = 0; i < r->statements.count; i++)
    if (l->p->where->rules[s->rule].runs[i] <= s->moment && !runs_in (l, s, i)
        && code_mentions_value (&r->statements.at[i].body, position))
      return false;
  return true;
}

static void
add_branches (layout *l, shape *s)
{
  const rule *r = shape_rule (l, s);
  const int *closes = l->p->where->rules[s->rule].closes;
  for (int k = 1; k < r->members.count; k++)
    if (l->p->where->is_open[r->members.at[k].symbol])
      {
        if (closes[k] == s->moment && s->moment != MOMENT_LATER)
          VEC_PUSH (l->memory, s->closing, s->branches.count);
        VEC_PUSH (l->memory, s->branches,
                  (branch){ k, s->slots.count, .source = NONE });
        add_shared_slots (l, s, k, is_present (l, s->rule, k, s->moment));
      }
}

/* By bison's number for the rule, unless only grafts use it.  */
static const char *
shape_name (const layout *l, int rule_number, int moment)
{
  int number = l->g->rules.at[rule_number].number;
  const char *start = number == NONE
                          ? arena_printf (l->memory, "_made%d", rule_number)
                          : arena_printf (l->memory, "%d", number);
  if (moment == MOMENT_LATER)
    return start;
  if (moment < MOMENT_REDUCE)
    return arena_printf (l->memory, "%s_at%d", start, moment);
  return arena_printf (l->memory, "%s_%s", start,
                       moment == MOMENT_REDUCE ? "reduce" : "after");
}

/* Whether a static schedule pays a visit at that moment.  */
static bool
has_steps (const layout *l, const shape *s)
{
  if (l->p->visits)
    VEC_EACH (planned, l->p->visits->rules[s->rule].parsing)
      if (planned->moment == s->moment)
        return true;
  return false;
}

static void
add_shape (layout *l, int rule_number, int moment)
{
  const rule *r = &l->g->rules.at[rule_number];
  shape s = { rule_number, moment, .name = shape_name (l, rule_number, moment),
              .slot_of = arena_ints (l->memory, r->occurrences.count, NONE),
              .task_of = arena_ints (l->memory, r->statements.count, NONE) };
  if (has_node_locations (l->g) && !r->is_accept)
    VEC_PUSH (l->memory, s.locations, RESULT);
  if (moment == MOMENT_LATER)
    add_shared_slots (l, &s, 0, true);
  s.shared_count = s.slots.count;
  add_branches (l, &s);
  for (int i = 0; i < r->statements.count; i++)
    if (runs_in (l, &s, i) || l->p->where->is_first_class[shape_symbol (l, &s)])
      add_statement_task (l, &s, i);
  for (int place = 0; place < s.branches.count; place++)
    {
      int source = r->members.at[s.branches.at[place].member].graft;
      if (source != NONE && s.task_of[source] != NONE)
        add_graft (l, &s, place);
    }
  for (int i = 0; i < s.values.count; i++)
    if (owns_value (l, &s, s.values.at[i]))
      {
        VEC_PUSH (l->memory, s.owned, s.values.at[i]);
        if (l->g->settings.locations)
          int_vec_add (l->memory, &s.locations, s.values.at[i]);
      }
  if (moment == MOMENT_LATER || s.tasks.count || s.closing.count
      || delivers (l, &s) || has_steps (l, &s))
    VEC_PUSH (l->memory, l->shapes, s);
}

static void
add_rule_shapes (layout *l, int rule_number)
{
  const rule *r = &l->g->rules.at[rule_number];
  int lhs = r->members.at[0].symbol;
  /* A node that is a value has all its statements in its record.  */
  if (!l->p->where->is_first_class[lhs])
    {
      VEC_EACH (a, r->actions)
        if (a->position <= r->length)
          add_shape (l, rule_number, a->position);
      add_shape (l, rule_number, MOMENT_REDUCE);
      add_shape (l, rule_number, MOMENT_AFTER);
    }
  if (l->p->where->is_open[lhs])
    add_shape (l, rule_number, MOMENT_LATER);
}

layout *
lay_out_shapes (arena *memory, const plan *p)
{
  const grammar *g = p->g;
  layout *l = NEW (memory, layout);
  *l = (layout){ memory,
                 p,
                 g,
                 writer_new (memory, g, 0),
                 .stored = NEW_ARRAY (memory, int_vec, g->symbols.count),
                 .first_shape = NEW_ARRAY (memory, int, g->rules.count + 1),
                 .is_handed = NEW_ARRAY (memory, bool *, g->rules.count) };
  for (int x = 0; x < g->symbols.count; x++)
    VEC_EACH (a, g->symbols.at[x].attributes)
      if (p->where->in_tree[*a] || p->where->is_first_class[x])
        VEC_PUSH (memory, l->stored[x], *a);
  for (int i = 0; i < g->rules.count; i++)
    {
      if (g->rules.at[i].is_useful)
        add_rule_shapes (l, i);
      l->is_handed[i]
          = NEW_ARRAY (memory, bool, g->rules.at[i].occurrences.count);
      l->first_shape[i + 1] = l->shapes.count;
    }
  return l;
}
