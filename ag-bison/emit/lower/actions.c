/* Statements run before the user's action if they can, under a guard, so that
   if one of them fails, bison still destroys the right-hand side.  While the
   user's own code runs, another guard says what else a failure must undo.  */

#include "emit/lower/actions.h"

#include "emit/ir/ownership.h"
#include "emit/lower/boxing.h"
#include "emit/lower/statements.h"
#include "schedule/place/statement_traits.h"

/* What the sites of one rule share.  */
typedef struct
{
  const tree_store *tree;
  routines *shared;
  const int *order; /* Of its statements.  */
} rule_lowering;

static bool
is_open (const site *at)
{
  return at->p->where->is_open[at->r->members.at[0].symbol];
}

/* An action may read a value without naming it: for a yykeep, or for order.  */
static void
read_for_action (site *at, const action *a)
{
  VEC_EACH (read, a->reads)
    site_read (at, *read);
}

static void
run_action (site *at, const action *a)
{
  ir_step run
      = { IR_ACTION, .index = (int)(a - at->r->actions.at), .can_fail = true };
  VEC_EACH (named, a->body.pieces)
    if (named->kind == PIECE_OCCURRENCE)
      VEC_PUSH (
          at->memory, run.operands,
          (ir_operand){ named->index, site_read (at, named->index), false });
    else if (named->kind == PIECE_TREE)
      VEC_PUSH (at->memory, run.operands,
                (ir_operand){ NONE, site_handle (at, named->index), false });
  ir_append (at->code, run);
}

/* A function that it calls may keep a tree that the rule has named so far.  */
static bool
may_evaluate_tree (const rule *r, const action *a)
{
  VEC_EACH (earlier, r->actions)
    if (earlier <= a && code_mentions_tree (&earlier->body, NONE))
      return true;
  return a->keeps_tree;
}

static void
check_action (const rule_lowering *l, site *at, const action *a)
{
  if (l->tree && l->tree->check_action && may_evaluate_tree (at->r, a))
    l->tree->check_action (l->tree->self, at);
}

/* What is computed at a mid-rule action waits in that action's frame.  */
static void
hold_values (site *at)
{
  VEC_EACH (number, at->defined)
    {
      ir_copy (at->code, site_held (at, *number, at->moment),
               site_read (at, *number));
      at->held_at[*number] = at->moment;
    }
}

/* Return false if the action can stay as the user wrote it.  */
static bool
lower_midrule (const rule_lowering *l, site *at, const action *a)
{
  run_eager_if_noticed (at, a);
  if (has_tree_work (at) || at->p->eager->has_eager[at->rule])
    force_early (at);
  if (!at->code->steps.count && !a->reads.count
      && !may_evaluate_tree (at->r, a))
    return false;
  run_moment (at, l->tree, l->order);
  read_for_action (at, a);
  hold_values (at);
  run_action (at, a);
  check_action (l, at, a);
  return true;
}

/* A is the final action, or null.  */
static void
lower_before_action (const rule_lowering *l, site *at, const action *a)
{
  bool has_owners = make_room_for_owners (at);
  run_eager_if_noticed (at, a);
  force_early (at);
  run_moment (at, l->tree, l->order);
  /* The record of a first-class tree computes what the action reads.  */
  bool is_first_class
      = at->p->where->is_first_class[at->r->members.at[0].symbol];
  if (a && !is_first_class)
    read_for_action (at, a);
  read_results (at);
  if (is_open (at))
    l->tree->record (l->tree->self, at);
  if (a && is_first_class)
    read_for_action (at, a);
  if (work_follows_action (at->p, at->r))
    return;
  store_results (at);
  if (!is_open (at) && rule_mentions_tree (at->r, NONE))
    l->tree->complete (l->tree->self, at);
  if (!has_owners && (!a || !a->reads.count))
    share_as_routine (l->shared, at->code);
  close_boxes (at);
}

static void
guard (site *at, ir_step_kind kind, ir_guard undone)
{
  ir_append (at->code, (ir_step){ kind, .index = undone });
}

static void
lower_after_action (const rule_lowering *l, site *at)
{
  guard (at, IR_GUARD, GUARD_RESULT);
  at->moment = MOMENT_AFTER;
  check_action (l, at, rule_final_action (at->r));
  run_moment (at, l->tree, l->order);
  if (l->tree && (is_open (at) || rule_mentions_tree (at->r, NONE)))
    l->tree->complete (l->tree->self, at);
  store_results (at);
  close_boxes (at);
  guard (at, IR_UNGUARD, GUARD_RESULT);
  ir_append (at->code, (ir_step){ .kind = IR_ACCEPT });
}

/* Return false if the rule needs no code but the user's.  */
static bool
lower_final (const rule_lowering *l, site *at)
{
  const action *a = rule_final_action (at->r);
  bool is_followed = work_follows_action (at->p, at->r);
  bool is_guarded = a && (is_followed || is_open (at));
  ir_guard undone = is_open (at) ? GUARD_NODE
                    : l->tree    ? GUARD_CHILDREN
                                 : GUARD_VALUES;
  lower_before_action (l, at, a);
  if (at->r->length && ir_can_fail (at->code))
    ir_guard_all (at->code, GUARD_SYMBOLS);
  if (!at->code->steps.count && !is_guarded && !(a && a->reads.count))
    return false;
  if (is_followed)
    ir_own_in_frames (at->code, at->p, at->rule);
  if (is_guarded)
    guard (at, IR_GUARD, undone);
  if (a)
    run_action (at, a);
  if (is_followed)
    lower_after_action (l, at);
  if (is_guarded)
    guard (at, IR_UNGUARD, undone);
  keep_owners (at);
  return true;
}

static void
add_action (site *at, span where, int position, lowered_action_vec *into)
{
  ir_decide_lifetimes (at->code);
  VEC_PUSH (at->memory, *into, (lowered_action){ where, position, at->code });
}

void
lower_actions (arena *memory, const plan *p, const tree_store *tree,
               int rule_number, routines *shared, lowered_action_vec *into)
{
  const rule *r = &p->g->rules.at[rule_number];
  rule_lowering l = { tree, shared, statement_components (memory, r).order };
  int *held_at = arena_ints (memory, r->occurrences.count, 0);
  VEC_EACH (a, r->actions)
    if (a->position <= r->length)
      {
        site *at = site_new (memory, p, rule_number, a->position,
                             a->position - 1, held_at);
        if (lower_midrule (&l, at, a))
          add_action (at, a->where, a->position, into);
      }
  const action *last = rule_final_action (r);
  site *at
      = site_new (memory, p, rule_number, MOMENT_REDUCE, r->length, held_at);
  if (lower_final (&l, at))
    add_action (at,
                last ? last->where : (span){ r->where.file, r->end, r->end },
                r->length + 1, into);
}
