#include "emit/store/nodes/recording.h"

#include "emit/ir/print.h"
#include "emit/store/nodes/forms.h"
#include "emit/store/nodes/graph.h"
#include "emit/store/nodes/kinds.h"
#include "emit/store/nodes/spelling.h"
#include "emit/store/nodes/structs.h"
#include "schedule/place/statement_traits.h"

/* Code that fills a node of F, or takes values out of it.  Reading and defining
   occurrences on the stack may write lines, so the copies are collected first,
   and printed once a block is open.  */
typedef struct
{
  const node_store *s;
  const form *f; /* Null to fill a child that has no parent yet.  */
  reduction *at;
  const char **on_stack; /* By occurrence: an lvalue.  */
  ir_sequence *inward, *outward;
} filler;

static filler
start_filler (const node_store *s, const form *f, reduction *at)
{
  const rule *r = at->names.r;
  return (filler){ s,
                   f,
                   at,
                   NEW_ARRAY (s->memory, const char *, r->occurrences.count),
                   ir_sequence_new (s->memory, s->g, r),
                   ir_sequence_new (s->memory, s->g, r) };
}

static bool
is_open (const reduction *at, int member_index)
{
  return at->p->where->is_open[at->names.r->members.at[member_index].symbol];
}

/* The left-hand side takes the frame of the first symbol, so once it has been
   recorded, children are known by variables.  */
static const char *
subtree (const reduction *at, int member_index, bool is_recorded)
{
  return is_recorded && is_open (at, 0)
             ? arena_printf (at->w->memory, "yysubtree%d", member_index)
             : arena_printf (at->w->memory, "%s.yyroot",
                             reduction_handle (at, member_index));
}

static const char *
spell (const ir_printer *p, ir_place where)
{
  const filler *fill = p->context;
  if (where.kind == PLACE_CHILD && !fill->f)
    {
      const occurrence *o = &p->s->r->occurrences.at[where.occurrence];
      return spell_attribute (fill->s, subtree (fill->at, o->member, false),
                              o->attribute);
    }
  if (where.kind != PLACE_FRAME)
    return spell_place (fill->s, fill->f, where);
  return where.occurrence == NONE
             ? fill->at->names.name (&fill->at->names, where.ordinary)
             : fill->on_stack[where.occurrence];
}

static void
print_copies (filler *fill, const ir_sequence *copies)
{
  ir_print (&(ir_printer){ fill->at->w, copies, fill, .spell = spell });
}

static ir_place
place_in_node (const form *f, int occurrence_number)
{
  if (!f->is_full)
    return ir_occurrence (PLACE_NODE, occurrence_number);
  return f->graph->occurrences.at[f->graph->occurrence_of[occurrence_number]]
      .place;
}

static void
give (filler *fill, int occurrence_number)
{
  fill->on_stack[occurrence_number]
      = reduction_read (fill->at, occurrence_number);
  ir_copy (fill->inward, place_in_node (fill->f, occurrence_number),
           ir_occurrence (PLACE_FRAME, occurrence_number));
}

static void
give_ordinary (filler *fill, const piece *copy, bool is_second_round)
{
  if (!is_second_round || copy->is_after)
    ir_copy (fill->inward, ir_ordinary (PLACE_NODE, copy),
             ir_ordinary (PLACE_FRAME, copy));
}

/* A record is filled in two rounds, before and after the final action.  */
static void
give_all (filler *fill, bool is_second_round)
{
  const form *f = fill->f;
  const int *known = fill->s->p->where->rules[f->rule].known;
  for (int o = 0; o < f->r->occurrences.count; o++)
    if (f->is_given[o]
        && (!is_record (f) || (known[o] == MOMENT_AFTER) == is_second_round))
      give (fill, o);
  VEC_EACH (copy, f->values)
    give_ordinary (fill, copy, is_second_round);
  VEC_EACH (copy, f->locations)
    give_ordinary (fill, copy, is_second_round);
}

static void
take_results (filler *fill)
{
  const form *f = fill->f;
  VEC_EACH (o, f->results)
    {
      fill->on_stack[*o] = reduction_define (fill->at, *o);
      ir_copy (fill->outward, ir_occurrence (PLACE_FRAME, *o),
               place_in_node (f, *o));
    }
}

static void
write_children (const filler *fill)
{
  const form *f = fill->f;
  writer *w = fill->at->w;
  VEC_EACH (c, f->children)
    {
      if (c->is_graft)
        continue;
      const char *root
          = subtree (fill->at, c->member, f->moment == MOMENT_AFTER);
      const char *own = spell_child (fill->s, f, c);
      if (c->is_near)
        write_line (
            w, "yyself->yynear = yylink_near (YYAG_FOREST, yyself, %s);", root);
      else if (!f->is_linked)
        write_line (w, "%s = %s;", own, root);
      else
        {
          write_line (w, "%s = YYAS (yytree, %s);", own, root);
          write_line (w, "yyattach (YYAS (yytree, yyself), %d, %s);", c->index,
                      own);
        }
    }
}

/* Fill yyself, which has just been allocated.  From then on it answers for the
   values that it owns.  */
static void
write_filling (filler *fill)
{
  const form *f = fill->f;
  writer *w = fill->at->w;
  const char *progress = progress_field (fill->s, f);
  if (f->is_linked)
    write_line (w, "yystart_linked (YYAG_FOREST, YYAS (yytree, yyself));");
  if (!f->is_on_heap && (f->is_full || (f->is_linked && f->graft_count)))
    write_line (w, "YYAG_CLEAR_FROM (YYAS (yytree, yyself) + 1);");
  else if (!f->is_on_heap && progress)
    write_line (w, "YYAG_CLEAR_FROM (&yyself->%s);", progress);
  write_children (fill);
  print_copies (fill, fill->inward);
  VEC_EACH (k, f->owned)
    {
      write_line (w, "yyself->yyowns%d = 1 + (int) %s;", *k,
                  reduction_symbol_kind (fill->at, *k));
      reduction_take (fill->at, *k);
    }
  if (form_needs_cleanup (f))
    write_line (w,
                "yyadd_cleanup (YYAG_FOREST, &yyself->yyown_cleanup, yyself);");
}

static void
write_allocation (const filler *fill)
{
  write_line (fill->at->w, "YYAG_NEW_NODE (yynode_%s, YYFORM_%s);",
              fill->f->name, fill->f->name);
}

/* The children that a moment has borrowed go back to their record, if any.  */
static void
write_returns (const filler *fill)
{
  const node_store *s = fill->s;
  const form *f = fill->f;
  const form *record
      = f->moment == MOMENT_AFTER ? find_form (s, f->rule, MOMENT_LATER) : NULL;
  VEC_EACH (c, f->children)
    if (!f->is_linked || c->is_graft)
      continue;
    else if (record)
      write_line (fill->at->w, "yyattach (YYAS (yytree, %s.yyroot), %d, %s);",
                  reduction_handle (fill->at, 0),
                  form_child (record, c->member)->index, spell_child (s, f, c));
    else
      write_line (fill->at->w, "%s->yyparent = YY_NULLPTR;",
                  spell_child (s, f, c));
}

/* Free what is on top of the arena: yyself, and the children that close.  */
static void
write_closing (const filler *fill)
{
  const reduction *at = fill->at;
  const int *closes = at->p->where->rules[at->rule].closes;
  int_vec freed = { 0 };
  for (int k = 1; k <= fill->f->r->length; k++)
    if (closes[k] == at->moment && is_freed_at_closing (fill->s, at->rule, k))
      VEC_PUSH (at->w->memory, freed, k);
  write_line (at->w, "yyfree_from (yyag, %s%s YYAG_ARGUMENTS);",
              freed.count ? reduction_handle (at, freed.at[0]) : "yyself",
              freed.count ? ".yystart" : "");
  VEC_EACH (k, freed)
    write_line (at->w, "%s.yystart = YY_NULLPTR;", reduction_handle (at, *k));
}

static void
run_moment (const node_store *s, const form *f, reduction *at)
{
  filler fill = start_filler (s, f, at);
  give_all (&fill, false);
  take_results (&fill);
  write_open (at->w);
  write_allocation (&fill);
  write_filling (&fill);
  write_line (at->w, "YYAG_TRY (yyevaluate (yyag, yyself YYAG_ARGUMENTS));");
  print_copies (&fill, fill.outward);
  write_returns (&fill);
  write_closing (&fill);
  write_close (at->w, "");
}

/* A yykeep evaluates a child that stays open on its own, so that child needs
   all its inherited attributes, also those of visits that are yet to come.  */
static void
give_to_kept_child (const node_store *s, reduction *at, const action *a, int k)
{
  const rule *r = at->names.r;
  filler fill = start_filler (s, NULL, at);
  VEC_EACH (read, a->reads)
    {
      const occurrence *o = &r->occurrences.at[*read];
      if (o->member != k || o->definition == NONE
          || occurrence_is_walk (s->g, o))
        continue;
      fill.on_stack[*read] = reduction_read (at, *read);
      ir_copy (fill.inward, ir_occurrence (PLACE_CHILD, *read),
               ir_occurrence (PLACE_FRAME, *read));
    }
  print_copies (&fill, fill.inward);
}

void
nodes_evaluate (void *self, reduction *at)
{
  const node_store *s = self;
  const rule *r = at->names.r;
  const form *f = find_form (s, at->rule, at->moment);
  if (f)
    run_moment (s, f, at);
  if (!s->g->keeps_trees || s->symbols[r->members.at[0].symbol].is_first_class)
    return;
  VEC_EACH (a, r->actions)
    for (int k = 1; k <= r->length; k++)
      if ((a->position > r->length ? MOMENT_REDUCE : a->position) == at->moment
          && code_mentions_tree (&a->body, k)
          && at->p->where->rules[at->rule].closes[k] > at->moment)
        give_to_kept_child (s, at, a, k);
}

/* The failure of a yykeep shows once its action is over.  */
static void
check_keeping (reduction *at)
{
  if (at->p->g->keeps_trees && is_lent (at->names.r, NONE))
    write_line (at->w, "YYAG_TRY (YYAG_FOREST->yyfailure);");
}

/* The first child that is still in the arena at the end of its rule; or NONE.
 */
static int
first_recorded (const node_store *s, const reduction *at)
{
  for (int k = 1; k <= at->names.r->length; k++)
    if (is_open (at, k) && !is_freed_at_closing (s, at->rule, k))
      return k;
  return NONE;
}

static void
declare_subtrees (const node_store *s, reduction *at)
{
  const action *last = rule_final_action (at->names.r);
  const form *after = find_form (s, at->rule, MOMENT_AFTER);
  for (int k = 1; last && k <= at->names.r->length; k++)
    if (code_mentions_tree (&last->body, k) || (after && form_child (after, k)))
      write_line (at->w, "yyag_node *%s = %s;", subtree (at, k, true),
                  subtree (at, k, false));
}

/* A node on the heap takes over the handle of its first child, and empties
   those of the others.  */
static void
write_heap_allocation (const filler *fill, int first)
{
  const form *f = fill->f;
  writer *w = fill->at->w;
  write_line (w, "char *yystart = %s%s;",
              first == NONE ? "YY_NULLPTR" : reduction_handle (fill->at, first),
              first == NONE ? "" : ".yystart");
  write_line (w,
              "yynode_%s *yyself = (yynode_%s *) yyrecord_on_heap (YYAG_FOREST,"
              " YYFORM_%s, &yystart);",
              f->name, f->name, f->name);
  write_line (w, "YYAG_START_NODE (YYFORM_%s);", f->name);
  VEC_EACH (c, f->children)
    if (!c->is_graft && c->member != first)
      write_line (w, "%s.yystart = YY_NULLPTR;",
                  reduction_handle (fill->at, c->member));
}

/* Enter in the node of a value what the parser has computed for it, but for the
   attributes of parsed children, which those have by now.  Return the
   statements that have run.  */
static int_vec
give_parsed_statements (filler *fill)
{
  const form *f = fill->f;
  const int *runs = fill->s->p->where->rules[f->rule].runs;
  int_vec done = { 0 };
  for (int i = 0; f->is_first_class && i < f->r->statements.count; i++)
    {
      if (runs[i] == MOMENT_LATER)
        continue;
      VEC_PUSH (fill->s->memory, done, f->graph->statement_of[i]);
      VEC_EACH (target, f->r->statements.at[i].targets)
        if (place_in_node (f, *target).kind == PLACE_NODE
            && !is_walk (fill->s, f, *target))
          give (fill, *target);
    }
  return done;
}

static void
write_record (filler *fill, int first)
{
  const form *f = fill->f;
  reduction *at = fill->at;
  give_all (fill, false);
  int_vec done = give_parsed_statements (fill);
  take_results (fill);
  write_open (at->w);
  if (f->is_on_heap)
    write_heap_allocation (fill, first);
  else
    write_allocation (fill);
  write_filling (fill);
  VEC_EACH (number, done)
    write_line (at->w, "yyself->yymarks[%d] = YYDONE;", *number);
  if (f->is_first_class && f->is_full)
    write_line (at->w, "yysave_parameters (yyag YYAG_ARGUMENTS);");
  VEC_EACH (o, f->results)
    write_line (at->w,
                "YYAG_TRY (yydemand_occurrence (YYAG_FOREST,"
                " YYAS (yytree, yyself), %d));",
                f->graph->occurrence_of[*o]);
  print_copies (fill, fill->outward);
  const char *own = reduction_handle (at, 0);
  if (first == NONE)
    write_line (at->w, "%s.yystart = %s;", own,
                f->is_on_heap ? "yystart" : "(char *) yyself");
  else if (first != 1)
    write_line (at->w, "%s.yystart = %s.yystart;", own,
                reduction_handle (at, first));
  write_line (at->w, "%s.yyroot = YYAS (yyag_node, yyself);", own);
  write_close (at->w, "");
}

void
nodes_record (void *self, reduction *at)
{
  const node_store *s = self;
  const form *f = find_form (s, at->rule, MOMENT_LATER);
  int first = first_recorded (s, at);
  check_keeping (at);
  declare_subtrees (s, at);
  if (!f->is_elided)
    {
      filler fill = start_filler (s, f, at);
      write_record (&fill, first);
      return;
    }
  const char *own = reduction_handle (at, 0);
  int only = f->children.at[0].member;
  if (first != 1)
    write_line (at->w, "%s.yystart = %s.yystart;", own,
                reduction_handle (at, first));
  if (only != 1)
    write_line (at->w, "%s.yyroot = %s;", own, subtree (at, only, false));
}

void
nodes_complete (void *self, reduction *at)
{
  const node_store *s = self;
  const form *f = find_form (s, at->rule, MOMENT_LATER);
  check_keeping (at);
  if (!f)
    {
      for (int k = at->names.r->length; k >= 1; k--)
        if (is_open (at, k) && !is_freed_at_closing (s, at->rule, k))
          write_line (at->w, "yyag_records_drop (yyag, &%s YYAG_ARGUMENTS);",
                      reduction_handle (at, k));
      return;
    }
  filler fill = start_filler (s, f, at);
  give_all (&fill, true);
  if (!fill.inward->steps.count)
    return;
  write_open (at->w);
  write_line (at->w, "yynode_%s *yyself = YYAS (yynode_%s, %s.yyroot);",
              f->name, f->name, reduction_handle (at, 0));
  print_copies (&fill, fill.inward);
  write_close (at->w, "");
}

const char *
nodes_name_tree (void *self, const reduction *at, int member_index)
{
  (void)self;
  const char *root = subtree (at, member_index, at->moment >= MOMENT_REDUCE);
  return arena_printf (at->w->memory,
                       actions_let_trees_escape (at->names.r)
                           ? "yyescape (YYAG_FOREST, YYAS (yytree, %s))"
                           : "YYAS (yytree, %s)",
                       root);
}
