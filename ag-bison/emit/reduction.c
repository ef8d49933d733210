#include "emit/reduction.h"

#include "emit/facts.h"
#include "emit/host/yacc.h"
#include "emit/store/frames/spelling.h"
#include "emit/tree.h"

struct reduction_state
{
  site *place;
  ir_printer printer;
  ir_step last; /* It has all that the text mentions as its operands.  */
  bool has_text;
};

typedef struct
{
  const plan *p;
  const tree_emitter *adapted;
  void *self;
} adapter;

static void
print_text (const ir_printer *p, const ir_step *step)
{
  const text *written = step->subject;
  text_append (p->w->out, written->bytes, written->length);
}

static const ir_operation verbatim = { "node code", print_text, true };

static ir_step *
add_text (reduction *at)
{
  const text *written = at->w->out;
  at->w->out = text_new (at->w->memory);
  at->state->has_text = true;
  return ir_operate (at->state->place->code, &verbatim, written);
}

static void
flush (reduction *at)
{
  if (at->w->out->length)
    add_text (at);
}

static const char *
mention (const reduction *at, ir_place where, bool is_target)
{
  if (where.kind == PLACE_NONE)
    return NULL;
  VEC_PUSH (at->w->memory, at->state->last.operands,
            (ir_operand){ where.occurrence, where, is_target });
  return ir_spell (&at->state->printer, where);
}

const char *
reduction_read (reduction *at, int occurrence_number)
{
  flush (at);
  return mention (at, site_read (at->state->place, occurrence_number), false);
}

const char *
reduction_define (reduction *at, int occurrence_number)
{
  flush (at);
  ir_place where = site_define (at->state->place, occurrence_number);
  if (where.kind != PLACE_NONE)
    add_text (at)->to = where;
  return mention (at, where, true);
}

const char *
reduction_handle (const reduction *at, int member_index)
{
  return mention (
      at, ir_member (at->state->printer.s, PLACE_HANDLE, member_index), false);
}

const char *
reduction_symbol_kind (const reduction *at, int member_index)
{
  return mention (
      at, ir_member (at->state->printer.s, PLACE_SYMBOL, member_index), false);
}

void
reduction_take (reduction *at, int member_index)
{
  ir_sequence *code = at->state->place->code;
  flush (at);
  ir_append (code,
             (ir_step){ IR_DISOWN, ir_member (code, PLACE_FRAME, member_index),
                        .member = member_index });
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

static const char *
spell (const ir_printer *p, ir_place where)
{
  return is_in_frame (where) ? spell_in_frame (p->context, p, where)
                             : yacc_host.spell (p, where);
}

static const char *
name_piece (const scope *s, const piece *p)
{
  return mention (s->context, ir_ordinary (PLACE_STACK, p), false);
}

static reduction *
reduction_new (const plan *p, const ir_sequence *code, int moment)
{
  reduction *at = NEW (code->memory, reduction);
  *at = (reduction){
    writer_new (code->memory, p->g, 6), p,
    (int)(code->r - p->g->rules.at),    moment,
    { code->r, name_piece, at },        NEW (code->memory, reduction_state)
  };
  at->state->printer = (ir_printer){ at->w, code, (void *)p, .spell = spell };
  return at;
}

static void
lower (const adapter *a, site *place, void (*write) (void *, reduction *))
{
  reduction *at = reduction_new (a->p, place->code, place->moment);
  at->state->place = place;
  write (a->self, at);
  if (!at->state->has_text && !at->w->out->length)
    return;
  add_text (at);
  VEC_EACH (operand, at->state->last.operands)
    if (operand->place.kind != PLACE_STACK)
      VEC_PUSH (place->memory, VEC_LAST (place->code->steps).operands,
                *operand);
}

static void
evaluate (void *self, site *at)
{
  lower (self, at, ((const adapter *)self)->adapted->evaluate);
}

static void
record (void *self, site *at)
{
  lower (self, at, ((const adapter *)self)->adapted->record);
}

static void
complete (void *self, site *at)
{
  lower (self, at, ((const adapter *)self)->adapted->complete);
}

static void
print_escape (const ir_printer *p, const ir_step *step)
{
  write_line (p->w, "yyescape_if_loose (YYAG_FOREST, %s);",
              ir_spell (p, step->from));
}

static void
note_run (void *self, site *at, const statement *run)
{
  static const ir_operation escape = { "keep if loose", print_escape, false };
  const grammar *g = ((const adapter *)self)->p->g;
  VEC_EACH (target, run->targets)
    {
      const occurrence *o = &at->r->occurrences.at[*target];
      if (!occurrence_is_walk (g, o)
          && is_tree_type (writer_new (at->memory, g, 0),
                           occurrence_type (g, o)))
        {
          ir_place tree = site_read (at, *target);
          ir_operate (at->code, &escape, NULL)->from = tree;
        }
    }
}

static const char *
spell_tree (void *self, const ir_printer *p, const action *named_in,
            int member_index)
{
  const adapter *a = self;
  int moment = named_in->position > p->s->r->length ? MOMENT_REDUCE
                                                    : named_in->position;
  return a->adapted->name_tree (a->self, reduction_new (a->p, p->s, moment),
                                member_index);
}

static void
describe (void *self, text *facts)
{
  const adapter *a = self;
  a->adapted->describe (a->self, facts);
  add_skeleton (facts, a->adapted->skeleton);
}

const tree_store *
adapt_tree_emitter (arena *memory, const plan *p, const tree_emitter *adapted)
{
  adapter *a = NEW (memory, adapter);
  *a = (adapter){ p, adapted, adapted->prepare (memory, p) };
  tree_store *store = NEW (memory, tree_store);
  *store = (tree_store){ a,
                         evaluate,
                         record,
                         complete,
                         note_run,
                         .spell_tree = spell_tree,
                         .describe = describe };
  return store;
}
