#include "emit/lower/boxing.h"

#include "emit/ir/print.h"
#include "grammar/blocks/views.h"

/* Whether the node of that MOMENT is all that will still read the value.  */
static bool
is_last_to_read (const site *at, const piece *capture, int moment)
{
  const rule *r = at->r;
  int k = capture->position;
  if (capture->kind == PIECE_LOCATION || capture->is_result || k <= 0
      || at->moment < MOMENT_REDUCE
      || (moment != MOMENT_LATER && at->p->g->uses_trees)
      || (k == 1 && has_default_action (at->p->g, r)))
    return false;
  VEC_EACH (a, r->actions)
    if (code_mentions_value (&a->body, k))
      return false;
  for (int i = 0; i < r->statements.count; i++)
    {
      int runs = at->placed->runs[i];
      if (code_mentions_value (&r->statements.at[i].body, k) && runs != moment
          && (runs == MOMENT_EARLY || runs > at->moment))
        return false;
    }
  return true;
}

void
box_capture (site *at, const piece *capture, int moment)
{
  if (!value_may_be_class (at->p->g, capture))
    return;
  ir_place box = ir_ordinary (PLACE_VARIABLE, capture);
  box.index = box.part = at->code->steps.count + 1;
  ir_append (
      at->code,
      (ir_step){ is_last_to_read (at, capture, moment) ? IR_MOVE : IR_COPY, box,
                 ir_ordinary (PLACE_STACK, capture), .can_fail = true });
}

static void
print_owner_room (const ir_printer *p, const ir_step *step)
{
  const piece *owner = step->from.ordinary;
  write_line (p->w, "void *yyowner%d = %s ? YYAG_NEW_BOX (0, 0, %s) : nullptr;",
              owner->position, owner_lasts_if (p->w->memory, p->s->r, owner),
              ir_spell (p, step->from));
}

static void
print_owner_move (const ir_printer *p, const ir_step *step)
{
  const piece *owner = step->from.ordinary;
  write_line (p->w, "YYAG_KEEP_OWNER (%s, yyowner%d, %s);",
              owner_lasts_if (p->w->memory, p->s->r, owner), owner->position,
              ir_spell (p, step->from));
}

static const ir_operation owner_room
    = { "make a box for", print_owner_room, true };
static const ir_operation owner_move
    = { "keep the owner", print_owner_move, false };

/* Return whether there is any.  Bison's "$$ = $1" hands one on itself.  */
static bool
operate_on_owners (site *at, const ir_operation *operation)
{
  int_vec positions = { 0 };
  VEC_EACH (s, at->r->statements)
    VEC_EACH (p, s->body.pieces)
      if (p->kind == PIECE_VALUE && p->lasts_if
          && !(p->position == 1 && has_default_action (at->p->g, at->r))
          && int_vec_add (at->memory, &positions, p->position))
        ir_operate (at->code, operation, NULL)->from
            = ir_ordinary (PLACE_STACK, p);
  return positions.count;
}

bool
make_room_for_owners (site *at)
{
  return operate_on_owners (at, &owner_room);
}

void
keep_owners (site *at)
{
  operate_on_owners (at, &owner_move);
}

static void
print_closing (const ir_printer *p, const ir_step *step)
{
  (void)step;
  write_line (p->w, "YYAG_CLOSE_BOXES ();");
}

static void
print_survivor (const ir_printer *p, const ir_step *step)
{
  write_line (p->w, "YYAG_SURVIVES (%s);", ir_spell (p, step->from));
}

static const ir_operation closing = { "close boxes", print_closing, false };
static const ir_operation survivor
    = { "keep the box of", print_survivor, false };

/* Whether all the boxes that the rule makes hold what it hands up.  */
static bool
makes_only_results (const site *at)
{
  const rule *r = at->r;
  for (int k = 1; k <= r->length; k++)
    if (member_symbol (at->p->g, r, k)->kind != SYMBOL_TOKEN)
      return false;
  VEC_EACH (s, r->statements)
    if (s->scratch.count)
      return false;
  for (int i = 0; i < r->occurrences.count; i++)
    if (r->occurrences.at[i].is_box
        || (r->occurrences.at[i].attribute == NONE
            && occurrence_may_be_class (at->p->g, r, i)))
      return false;
  return at->p->tree == TREE_NONE && r->length;
}

/* A rule without code makes no boxes.  It need only see to those of its symbols
   if it could gather more and more of them.  */
static bool
may_leave_boxes (const site *at)
{
  for (int k = 1; at->r->length > 1 && k <= at->r->length; k++)
    if (member_symbol (at->p->g, at->r, k)->kind != SYMBOL_TOKEN)
      return true;
  return at->code->steps.count && !makes_only_results (at);
}

/* A kept tree may have any value of the parse.  */
void
close_boxes (site *at)
{
  const plan *p = at->p;
  const grammar *g = p->g;
  if (!p->has_boxes || g->keeps_trees
      || p->where->is_open[at->r->members.at[0].symbol]
      || !may_leave_boxes (at))
    return;
  ir_operate (at->code, &closing, NULL);
  VEC_EACH (a, member_symbol (g, at->r, 0)->attributes)
    {
      ir_place result = ir_member (at->code, PLACE_FRAME, 0);
      result.occurrence = member_occurrence (g, at->r, 0, *a);
      result.index = g->attributes.at[*a].family;
      if (!g->attributes.at[*a].is_inherited
          && occurrence_may_be_class (g, at->r, result.occurrence))
        ir_operate (at->code, &survivor, NULL)->from = result;
    }
}
