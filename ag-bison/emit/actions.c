/* Statements run before the user's action, with yylen at 0, so that if one of
   them fails, bison still destroys the right-hand side.  While the user's own
   code runs, yypending says what else a failure must undo.  */

#include "emit/actions.h"

#include <string.h>

#include "emit/emit.h"
#include "emit/results.h"
#include "emit/statements.h"

enum
{
  ACTION_INDENT = 6
};

typedef struct
{
  emitter *e;
  const rule *r;
  const rule_placement *placed;
  int number;
  int *held_at;
  reduction *at;
} rule_writer;

bool
record_owns_value (const plan *p, int rule_number, int member_index)
{
  const rule *r = &p->g->rules.at[rule_number];
  for (int i = 0; i < r->statements.count; i++)
    if (p->where->rules[rule_number].runs[i] != MOMENT_LATER
        && code_mentions_value (&r->statements.at[i].body, member_index))
      return false;
  return r->members.at[member_index].is_owned_by_blocks;
}

bool
piece_follows_action (const rule *r, const piece *p)
{
  if ((p->kind != PIECE_VALUE && p->kind != PIECE_LOCATION)
      || !rule_final_action (r))
    return false;
  bool is_hidden_from_actions
      = p->kind == PIECE_VALUE && p->position > 0 && !p->is_result
        && r->members.at[p->position].is_owned_by_blocks;
  return p->is_result || (p->is_after && !is_hidden_from_actions);
}

static bool
is_open (const rule_writer *rw, int member_index)
{
  return rw->e->p->where->is_open[rw->r->members.at[member_index].symbol];
}

static void
begin (rule_writer *rw, int moment, int dot, int indent)
{
  rw->at = reduction_new (writer_new (rw->e->memory, rw->e->p->g, indent),
                          rw->e->p, rw->number, moment, dot, rw->held_at);
}

static const char *
name_in_action (const scope *s, const piece *p)
{
  const rule_writer *rw = s->context;
  if (p->kind == PIECE_TREE)
    return rw->e->tree->name_tree (rw->e->tree_state, rw->at, p->index);
  return p->kind == PIECE_OCCURRENCE ? rw->at->names.name (&rw->at->names, p)
                                     : NULL;
}

static void
write_user_action (rule_writer *rw, const action *a)
{
  write_code (rw->at->w, &(scope){ rw->r, name_in_action, rw }, &a->body,
              a->is_predicate ? "if (!(" : "",
              a->is_predicate ? ")) YYERROR;" : "", NULL);
}

static void
write_body (const rule_writer *rw, writer *w)
{
  if (strstr (rw->at->w->out->bytes, "yyfp["))
    write_line (w, "yyag_frame *yyfp = YYAG_TOP_FRAME;");
  text_append (w->out, rw->at->w->out->bytes, rw->at->w->out->length);
}

static void
add_replacement (const rule_writer *rw, span where, replacement_vec *into)
{
  writer *w = writer_new (rw->e->memory, rw->e->p->g, ACTION_INDENT);
  text_puts (w->out, "    ");
  text_puts (w->out,
             w->g->settings.no_lines ? "{\n" : "{\n" GENERATED_LINE "\n");
  write_body (rw, w);
  text_puts (w->out, "    }");
  VEC_PUSH (w->memory, *into, (replacement){ where, w->out });
}

/* What the tree gave at a mid-rule action waits in that action's frame.  */
static void
hold_values (rule_writer *rw, int position)
{
  const int_vec *defined = reduction_defined (rw->at);
  writer *w = rw->at->w;
  if (!defined->count)
    return;
  write_line (rw->e->held, "struct");
  write_open (rw->e->held);
  VEC_EACH (number, *defined)
    {
      const occurrence *o = &rw->r->occurrences.at[*number];
      const char *name = reduction_read (rw->at, *number);
      write_declaration (rw->e->held, occurrence_type (w->g, o), name);
      write_copy (w, occurrence_type (w->g, o),
                  arena_printf (w->memory, "%s.yyheld.%s.%s",
                                reduction_frame (rw->at, position),
                                held_field (w, rw->number, position), name),
                  name);
      rw->held_at[*number] = position;
    }
  write_close (
      rw->e->held,
      arena_printf (w->memory, " %s;", held_field (w, rw->number, position)));
}

static bool
names_occurrence (const code *c, int occurrence_number)
{
  VEC_EACH (p, c->pieces)
    if (p->kind == PIECE_OCCURRENCE && p->index == occurrence_number)
      return true;
  return false;
}

/* An action may read a value without naming it: for a yykeep, or for order.  */
static void
read_for_action (rule_writer *rw, const action *a)
{
  VEC_EACH (read, a->reads)
    {
      const char *value = reduction_read (rw->at, *read);
      if (value && !names_occurrence (&a->body, *read))
        write_line (rw->at->w, "YY_USE (%s);", value);
    }
}

static void
write_midrule (rule_writer *rw, const action *a, replacement_vec *into)
{
  begin (rw, a->position, a->position - 1, ACTION_INDENT);
  run_eager_if_noticed (rw->at, a);
  if (has_tree_work (rw->at) || rw->e->p->eager->has_eager[rw->number])
    force_early (rw->at, a->position - 1);
  if (!rw->at->w->out->length && !a->reads.count
      && !code_mentions_tree (&a->body, NONE))
    return;
  run_moment (rw->e, rw->at);
  read_for_action (rw, a);
  hold_values (rw, a->position);
  write_user_action (rw, a);
  add_replacement (rw, a->where, into);
}

/* Whether anything must follow the final action: a statement that waits for
   what it leaves in a value or a location, or work on a tree that is used as a
   value.  */
static bool
needs_sequel (const rule_writer *rw)
{
  const rule *r = rw->r;
  VEC_EACH (p, rule_final_action (r)->body.pieces)
    if (p->kind == PIECE_LOCATION && p->is_result
        && rw->e->p->where->is_first_class[r->members.at[0].symbol])
      return true;
  VEC_EACH (s, r->statements)
    VEC_EACH (p, s->body.pieces)
      if (piece_follows_action (r, p))
        return true;
  return rule_mentions_tree (r, NONE);
}

/* Mark the values that blocks own and have yet to use.  */
static void
owe_values (rule_writer *rw)
{
  for (int k = 1; k <= rw->r->length; k++)
    if (rw->r->members.at[k].is_owned_by_blocks
        && !record_owns_value (rw->e->p, rw->number, k))
      write_line (rw->at->w, "YYAG_OWE (%s);", reduction_frame (rw->at, k));
}

static const char *
pending_flags (const rule_writer *rw, bool has_sequel)
{
  if (is_open (rw, 0))
    return "YYAG_PENDING_NODE";
  if (!has_sequel)
    return NULL;
  return rw->e->tree ? "YYAG_PENDING_CHILDREN" : "YYAG_PENDING_VALUES";
}

/* The action may leave by 'break', and by YYACCEPT, which must not skip the
   statements that follow it.  Any macro may hide that word.  */
static void
write_guarded_action (rule_writer *rw, const action *a, bool defers_accept)
{
  writer *w = rw->at->w;
  if (defers_accept)
    {
      write_line (w, "int yyaccepts = 0;");
      text_printf (w->out,
                   "#pragma push_macro (\"YYACCEPT\")\n#undef YYACCEPT\n"
                   "#define YYACCEPT "
                   "do { yyaccepts = 1; goto yyag_sequel%d; } while (0)\n",
                   rw->r->number);
    }
  write_line (w, "do");
  write_user_action (rw, a);
  write_line (w, "while (0);");
  if (defers_accept)
    text_printf (w->out,
                 "#pragma pop_macro (\"YYACCEPT\")\n"
                 "      if (0)\n        goto yyag_sequel%d;\n"
                 "    yyag_sequel%d:\n",
                 rw->r->number, rw->r->number);
}

static void
write_sequel (rule_writer *rw)
{
  write_line (rw->at->w, "yyag->yypending |= YYAG_PENDING_RESULT;");
  rw->at->moment = MOMENT_AFTER;
  run_moment (rw->e, rw->at);
  if (rw->e->tree && (is_open (rw, 0) || rule_mentions_tree (rw->r, NONE)))
    rw->e->tree->complete (rw->e->tree_state, rw->at);
  store_results (rw->at);
  reduction_finish (rw->at);
}

static void
write_final_action (rule_writer *rw, const action *a)
{
  writer *w = rw->at->w;
  bool has_sequel = needs_sequel (rw);
  const char *pending = pending_flags (rw, has_sequel);
  if (!pending)
    {
      write_user_action (rw, a);
      return;
    }
  rw->e->has_pending = true;
  rw->e->has_sequels |= has_sequel;
  if (has_sequel)
    owe_values (rw);
  write_line (w, "yyag->yypending = %s;", pending);
  write_guarded_action (rw, a, has_sequel);
  if (has_sequel)
    {
      write_sequel (rw);
      write_line (w, "yyag->yypending &= ~YYAG_PENDING_RESULT;");
      write_line (w, "if (yyaccepts)");
      write_line (w, "  YYACCEPT;");
    }
  write_line (w, "yyag->yypending = 0;");
}

/* Whether what is WRITTEN before the final action may jump to an error, as any
   macro might.  */
static bool
may_fail (const rule_writer *rw, const char *written)
{
  for (int i = 0; i < rw->r->statements.count; i++)
    {
      const statement *s = &rw->r->statements.at[i];
      if (rw->placed->runs[i] == MOMENT_REDUCE && s->kind != STATEMENT_COPY
          && !statement_is_plain (s))
        return true;
    }
  return strstr (written, "YYAG_");
}

/* Whether the code before the final action A, which may be null, stands alone
   and holds nothing that the user wrote for this rule.  */
static bool
is_routine (const rule_writer *rw, const action *a)
{
  VEC_EACH (s, rw->r->statements)
    if (!s->is_default && s->kind != STATEMENT_COPY)
      return false;
  return rw->e->p->tree != TREE_LINKED && !(a && a->reads.count);
}

static void
write_prelude (rule_writer *rw, const action *a)
{
  const emitter *e = rw->e;
  run_eager_if_noticed (rw->at, a);
  force_early (rw->at, rw->r->length);
  run_moment (e, rw->at);
  bool is_value = e->p->where->is_first_class[rw->r->members.at[0].symbol];
  if (a && !is_value)
    read_for_action (rw, a);
  read_results (rw->at);
  if (is_open (rw, 0))
    e->tree->record (e->tree_state, rw->at);
  if (a && is_value)
    read_for_action (rw, a);
  if (a && needs_sequel (rw))
    return;
  store_results (rw->at);
  if (!is_open (rw, 0) && rule_mentions_tree (rw->r, NONE))
    e->tree->complete (e->tree_state, rw->at);
  reduction_finish (rw->at);
  if (is_routine (rw, a))
    routines_share (e->shared, rw->at->w);
}

static void
guard_prelude (rule_writer *rw)
{
  writer *w = rw->at->w;
  const text *prelude = w->out;
  w->out = text_new (w->memory);
  write_line (w, "yylen = 0;");
  text_append (w->out, prelude->bytes, prelude->length);
  write_line (w, "yylen = %d;", rw->r->length);
}

static void
write_final (rule_writer *rw, replacement_vec *into)
{
  const rule *r = rw->r;
  const action *a = rule_final_action (r);
  begin (rw, MOMENT_REDUCE, r->length, ACTION_INDENT);
  write_prelude (rw, a);
  if (r->length && may_fail (rw, rw->at->w->out->bytes))
    guard_prelude (rw);
  if (!rw->at->w->out->length
      && !(a && (a->reads.count || pending_flags (rw, needs_sequel (rw)))))
    return;
  if (a)
    write_final_action (rw, a);
  add_replacement (
      rw, a ? a->where : (span){ rw->e->p->g->file, r->end, r->end }, into);
}

static rule_writer
start_rule (emitter *e, int rule_number)
{
  const rule *r = &e->p->g->rules.at[rule_number];
  return (rule_writer){ e,
                        r,
                        &e->p->where->rules[rule_number],
                        rule_number,
                        arena_ints (e->memory, r->occurrences.count, 0),
                        NULL };
}

void
write_actions (emitter *e, int rule_number, replacement_vec *into)
{
  rule_writer rw = start_rule (e, rule_number);
  VEC_EACH (a, rw.r->actions)
    if (a->position <= rw.r->length)
      write_midrule (&rw, a, into);
  write_final (&rw, into);
}

void
write_acceptance (emitter *e, int rule_number, writer *w)
{
  rule_writer rw = start_rule (e, rule_number);
  begin (&rw, MOMENT_REDUCE, 1, w->indent);
  run_moment (e, rw.at);
  reduction_finish (rw.at);
  write_body (&rw, w);
}
