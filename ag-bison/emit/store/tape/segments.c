#include "emit/store/tape/segments.h"

/* A segment while it is lowered.  */
typedef struct
{
  const record_layout *layout;
  ir_sequence *code;
  int index;
} segment_lowering;

/* No variable outlasts its segment.  */
static ir_place
variable (void *context, int occurrence_number)
{
  const segment_lowering *l = context;
  return (ir_place){ PLACE_VARIABLE,
                     occurrence_origin (l->layout->r, occurrence_number),
                     .index = l->index };
}

static ir_place
capture_variable (const segment_lowering *l, const piece *capture)
{
  return (ir_place){ PLACE_VARIABLE, NONE, capture, .index = l->index };
}

static ir_place
holder_of (const move *m)
{
  if (m->kind == HOLDER_RECORD)
    return in_record (m->occurrence);
  if (m->kind == HOLDER_SCRATCH)
    return (ir_place){ PLACE_SCRATCH, m->occurrence, .is_packed = true };
  return (ir_place){ m->kind == HOLDER_RESULT ? PLACE_RESULT : PLACE_REGISTER,
                     m->occurrence, .index = m->family, .offset = m->offset };
}

/* The captures that a statement reads, by their index.  */
static int_vec
captures_read (const segment_lowering *l, int statement_number)
{
  const rule *r = l->layout->r;
  const captures *all = &l->layout->captured;
  int_vec found = { 0 };
  VEC_EACH (named, r->statements.at[statement_number].body.pieces)
    {
      const piece *capture = find_capture (r, &all->pieces, named);
      if (capture)
        int_vec_add (l->code->memory, &found, (int)(capture - all->pieces.at));
    }
  return found;
}

/* LOADED lists the captures that have a variable by now.  */
static void
run_in_segment (segment_lowering *l, int statement_number, int_vec *loaded)
{
  const captures *all = &l->layout->captured;
  int_vec read = captures_read (l, statement_number);
  VEC_EACH (number, read)
    if (int_vec_add (l->code->memory, loaded, *number))
      {
        ir_place field = in_record (NONE);
        field.ordinary = &all->pieces.at[*number];
        ir_copy (l->code, capture_variable (l, field.ordinary), field);
      }
  ir_take_from_node (l->code, statement_number, &all->owned, in_record (NONE));
  ir_run (l->code, statement_number, variable, l);
  VEC_EACH (number, read)
    ir_also_read (l->code, capture_variable (l, &all->pieces.at[*number]));
}

static void
lower_segment (segment_lowering *l, const segment *s)
{
  int_vec loaded = { 0 };
  VEC_EACH (m, s->loads)
    ir_copy (l->code, variable (l, m->occurrence), holder_of (m));
  VEC_EACH (number, s->statements)
    run_in_segment (l, *number, &loaded);
  VEC_EACH (m, s->stores)
    ir_copy (l->code, holder_of (m), variable (l, m->occurrence));
  if (s->member != NONE)
    ir_visit (l->code, s->member, s->visit);
}

ir_sequence *
lower_visit (const tape *t, const record_layout *layout, int visit_number)
{
  segment_lowering l
      = { layout, ir_sequence_new (t->memory, t->p->g, layout->r), 0 };
  VEC_EACH (s, layout->stored->visits[visit_number].segments)
    {
      lower_segment (&l, s);
      l.index++;
    }
  ir_decide_lifetimes (l.code);
  return l.code;
}

segment_vec
cut_visit (const record_layout *layout, int visit_number)
{
  const ir_sequence *whole = layout->visits.at[visit_number];
  segment_vec all = { 0 };
  int next = 0;
  VEC_EACH (s, layout->stored->visits[visit_number].segments)
    {
      segment_code cut = { layout, visit_number, all.count, s, *whole };
      int first = next;
      while (next < whole->steps.count
             && whole->steps.at[next].kind != IR_VISIT)
        next++;
      cut.code.steps.count = cut.code.steps.capacity = next++ - first;
      cut.code.steps.at = cut.code.steps.count ? whole->steps.at + first : NULL;
      VEC_PUSH (whole->memory, all, cut);
    }
  return all;
}
