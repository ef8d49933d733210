#include "emit/reduction.h"

#include "emit/host/memos.h"
#include "emit/parameters.h"

struct reduction_state
{
  int dot;
  int *held_at;
  const char **variables; /* By occurrence.  */
  bool *is_loaded;        /* By occurrence; a walk has no variable.  */
  bool *is_read;          /* By occurrence.  */
  int_vec forced;         /* Early statements, each with its hop.  */
  int_vec defined;
  bool has_run_eager;
};

const char *
held_field (const writer *w, int rule_number, int position)
{
  return arena_printf (w->memory, "yyrule%d_%d",
                       w->g->rules.at[rule_number].number, position);
}

static const char *
frame_at (const reduction *at, int offset)
{
  return arena_printf (at->w->memory, "yyfp[%d]", offset);
}

const char *
reduction_frame (const reduction *at, int member_index)
{
  return frame_at (at, (member_index ? member_index : 1) - at->state->dot);
}

const char *
reduction_handle (const reduction *at, int member_index)
{
  return arena_printf (at->w->memory, "%s.yyhandle",
                       reduction_frame (at, member_index));
}

const char *
reduction_symbol_kind (const reduction *at, int member_index)
{
  return arena_printf (at->w->memory, "YY_ACCESSING_SYMBOL (+yyssp[%d])",
                       member_index - at->state->dot);
}

void
reduction_take (reduction *at, int member_index)
{
  write_line (at->w, "YYAG_TAKE (%s);", reduction_frame (at, member_index));
}

const int_vec *
reduction_defined (const reduction *at)
{
  return &at->state->defined;
}

/* Go back through copies, as far as the first value that is at hand.  */
static int
source_of (const reduction *at, int number)
{
  const rule *r = at->names.r;
  int origin = occurrence_origin (r, number);
  while (number != origin && !at->state->is_loaded[number]
         && !at->state->held_at[number])
    number = r->statements.at[r->occurrences.at[number].definition].reads.at[0];
  return number;
}

static const char *
name_piece (const scope *s, const piece *p)
{
  const reduction *at = s->context;
  if (p->kind == PIECE_OCCURRENCE)
    return at->state->variables[source_of (at, p->index)];
  if (p->is_result)
    return p->kind == PIECE_VALUE ? "yyval" : "yyloc";
  return arena_printf (at->w->memory,
                       p->kind == PIECE_VALUE ? "yyvsp[%d]" : "yylsp[%d]",
                       p->position - at->state->dot);
}

reduction *
reduction_new (writer *w, const plan *p, int rule_number, int moment, int dot,
               int *held_at)
{
  const rule *r = &p->g->rules.at[rule_number];
  int count = r->occurrences.count;
  reduction *at = NEW (w->memory, reduction);
  *at = (reduction){ w,
                     p,
                     rule_number,
                     moment,
                     { r, name_piece, at },
                     NEW (w->memory, reduction_state) };
  *at->state
      = (reduction_state){ .dot = dot,
                           .variables
                           = NEW_ARRAY (w->memory, const char *, count),
                           .is_loaded = NEW_ARRAY (w->memory, bool, count),
                           .is_read = NEW_ARRAY (w->memory, bool, count) };
  at->state->held_at = held_at ? held_at : arena_ints (w->memory, count, 0);
  return at;
}

void
reduction_finish (reduction *at)
{
  VEC_EACH (number, at->state->defined)
    if (!at->state->is_read[*number])
      write_line (at->w, "YY_USE (%s);", at->state->variables[*number]);
}

static const char *
declare (reduction *at, int number)
{
  const occurrence *o = &at->names.r->occurrences.at[number];
  at->state->is_loaded[number] = true;
  if (occurrence_is_walk (at->p->g, o))
    return NULL;
  const char *name = occurrence_variable (at->w, at->names.r, number);
  write_declaration (at->w, occurrence_type (at->p->g, o), name);
  return at->state->variables[number] = name;
}

const char *
reduction_define (reduction *at, int occurrence_number)
{
  const char *name = declare (at, occurrence_number);
  if (name)
    VEC_PUSH (at->w->memory, at->state->defined, occurrence_number);
  return name;
}

void
reduction_run_eager (reduction *at)
{
  const eager_plan *planned = at->p->eager;
  int table = planned->table_of[at->names.r->members.at[0].symbol];
  if (table == NONE || at->moment == MOMENT_EARLY || at->state->has_run_eager)
    return;
  at->state->has_run_eager = true;
  if (planned->sole_depth == NONE)
    write_line (at->w, "YYAG_RUN_EAGER (%d, YYAG_DEPTH - %d);", table,
                at->state->dot);
  else
    write_line (at->w, "YYAG_RUN_EAGER (%d, %d);", table, planned->sole_depth);
}

/* An early statement runs only after all that it needs.  */
static void
force (reduction *at, int early_number, int hop)
{
  int key = hop * at->p->lookups->early.count + early_number;
  reduction_run_eager (at);
  if (at->moment != MOMENT_EARLY
      && int_vec_add (at->w->memory, &at->state->forced, key))
    write_line (at->w, "YYAG_FORCE (%d, %d);", early_number + 1, hop);
}

void
reduction_force (reduction *at, int statement_number)
{
  const lookups *found = at->p->lookups;
  int number = found->early_of[at->rule][statement_number];
  force (at, number, at->state->dot - found->early.at[number].home);
}

/* Whether the left-hand side's results may overwrite it while it is needed.  */
static bool
is_overwritten (const reduction *at, int number)
{
  const rule *r = at->names.r;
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
load_lvalue (reduction *at, int number, const char *name)
{
  const occurrence *o = &at->names.r->occurrences.at[number];
  if (occurrence_is_walk (at->p->g, o))
    return;
  if (is_overwritten (at, number))
    {
      const char *cell = name;
      name = occurrence_variable (at->w, at->names.r, number);
      write_initialized (at->w, occurrence_type (at->p->g, o), name, cell);
    }
  at->state->variables[number] = name;
}

static void
load_field (reduction *at, int number, int offset, const char *field)
{
  load_lvalue (
      at, number,
      arena_printf (at->w->memory, "%s.%s", frame_at (at, offset), field));
}

static void
load (reduction *at, int number)
{
  writer *w = at->w;
  const lookups *found = at->p->lookups;
  const rule *r = at->names.r;
  int held_at = at->state->held_at[number];
  if (held_at)
    {
      load_field (at, number, held_at - at->state->dot,
                  arena_printf (w->memory, "yyheld.%s.%s",
                                held_field (w, at->rule, held_at),
                                occurrence_variable (w, r, number)));
      return;
    }
  route way = route_to (w->g, found, at->rule, number, at->state->dot);
  if (way.kind == ROUTE_ONWARD
      && found->sole_route[way.index].kind != ROUTE_ONWARD)
    {
      way = found->sole_route[way.index];
      way.hop += at->state->dot;
    }
  if (way.kind == ROUTE_SYNTHESIZED)
    load_field (at, number, -way.hop, family_field (w, way.index));
  else if (way.kind == ROUTE_EARLY)
    {
      force (at, way.index, way.hop);
      load_lvalue (at, number,
                   memo_lvalue (w, found, way.index, way.target,
                                frame_at (at, -way.hop)));
    }
  else if (way.kind == ROUTE_ONWARD)
    {
      reduction_run_eager (at);
      const char *name = declare (at, number);
      if (name)
        write_line (w, "YYAG_INHERIT (%s, %d, %d);", name,
                    found->table_of[way.index], way.hop);
      else if (at->moment != MOMENT_EARLY)
        write_line (w, "YYAG_CATCH_UP (%d, %d);", found->table_of[way.index],
                    way.hop);
    }
}

const char *
reduction_read (reduction *at, int occurrence_number)
{
  int number = source_of (at, occurrence_number);
  if (!at->state->is_loaded[number])
    load (at, number);
  at->state->is_loaded[number] = at->state->is_read[number] = true;
  return at->state->variables[number];
}

void
reduction_run (reduction *at, int statement_number)
{
  const rule *r = at->names.r;
  const statement *s = &r->statements.at[statement_number];
  if (s->kind == STATEMENT_COPY)
    return;
  VEC_EACH (read, s->reads)
    if (statement_uses (at->p->g, r, s, *read))
      reduction_read (at, *read);
  VEC_EACH (target, s->targets)
    reduction_define (at, *target);
  for (int k = 1; k <= r->length; k++)
    if (r->members.at[k].is_owned_by_blocks
        && code_mentions_value (&s->body, k))
      reduction_take (at, k);
  /* A default may end up in a routine.  */
  if (at->moment == MOMENT_EARLY || s->is_default)
    write_remote_statement (at->w, &at->names, s);
  else
    write_statement (at->w, &at->names, s);
  VEC_EACH (target, s->targets)
    {
      const occurrence *o = &r->occurrences.at[*target];
      if (at->p->tree == TREE_LINKED && !occurrence_is_walk (at->p->g, o)
          && is_tree_type (at->w, occurrence_type (at->p->g, o)))
        write_line (at->w, "yyescape_if_loose (YYAG_FOREST, %s);",
                    at->state->variables[*target]);
    }
}

bool
reduction_wants (const reduction *at, int occurrence_number)
{
  const rule *r = at->names.r;
  const occurrence *o = &r->occurrences.at[occurrence_number];
  if (!o->member && !at->p->where->in_tree[o->attribute])
    return true;
  VEC_EACH (a, r->actions)
    if (int_vec_find (&a->reads, occurrence_number) >= 0)
      return true;
  for (int i = 0; i < r->statements.count; i++)
    if (at->p->where->rules[at->rule].runs[i] > at->moment
        && int_vec_find (&r->statements.at[i].reads, occurrence_number) >= 0)
      return true;
  return false;
}
