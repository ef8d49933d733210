#include "emit/evaluator/procedures.h"

#include "emit/boxes.h"
#include "emit/code.h"
#include "emit/evaluator/full.h"
#include "emit/evaluator/lowering.h"
#include "emit/evaluator/steps.h"
#include "emit/functions.h"
#include "emit/store/nodes/graph.h"
#include "emit/store/nodes/spelling.h"
#include "emit/store/nodes/structs.h"

/* Declare the struct of what outlasts a call; return whether there is any.  */
static bool
write_scratch_type (writer *w, const printing *now)
{
  const form *f = now->f;
  writer *members = writer_new (w->memory, w->g, w->indent + 2);
  int_vec saved = { 0 };
  VEC_EACH (step, now->p->code->steps)
    {
      bool is_room
          = step->kind == IR_INITIALIZE && step->to.kind == PLACE_SCRATCH;
      if (!is_room
          && !(step->kind == IR_BORROW && step->to.kind == PLACE_SAVED))
        continue;
      const occurrence *o = &f->r->occurrences.at[step->to.occurrence];
      int family_number
          = is_room ? NONE : w->g->attributes.at[o->attribute].family;
      if (is_room)
        write_declaration (members, held_occurrence_type (w, o),
                           occurrence_variable (w, f->r, step->to.occurrence));
      else if (int_vec_add (w->memory, &saved, family_number))
        write_pointer_declaration (
            members, held_occurrence_type (w, o),
            register_field (now->s, family_number, true));
    }
  if (!members->out->length)
    return false;
  write_line (w, "struct yyscratch_room");
  write_open (w);
  text_append (w->out, members->out->bytes, members->out->length);
  write_close (w, ";");
  return true;
}

static void
write_activation (writer *w, const printing *now, int call_count)
{
  bool has_scratch = write_scratch_type (w, now);
  write_line (w, "YYAG_ACTIVATE (%d, %s);", now->p->entry,
              has_scratch ? "sizeof (struct yyscratch_room)" : "0");
  if (has_scratch)
    write_line (w, "struct yyscratch_room *yyscratch"
                   " = YYAS (struct yyscratch_room, yyroom);");
  write_line (w, "switch (yypoint)");
  w->indent += 2;
  write_open (w);
  w->indent -= 2;
  for (int point = 1; point <= call_count; point++)
    write_line (w, "case %d: goto yyresume%d;", point, point);
  write_line (w, "default: break;");
  w->indent += 2;
  write_close (w, "");
  w->indent -= 2;
}

static bool
is_called_from_above (const printing *now)
{
  return has_contexts (now->f)
         && (now->p->kind == PROCEDURE_SYNTHESIZED
             || now->p->kind == PROCEDURE_REST);
}

static bool
has_mark (const procedure *p)
{
  return p->kind == PROCEDURE_SHARED || p->kind == PROCEDURE_INHERITED;
}

static bool
is_updating_visit (const printing *now)
{
  return now->p->kind == PROCEDURE_VISIT && now->f->is_tree_value
         && now->s->updates_by_visits;
}

static void
write_prologue (writer *w, const printing *now, int call_count)
{
  const procedure *p = now->p;
  if (call_count)
    write_activation (w, now, call_count);
  else
    write_line (w, "YY_USE (yypoint);");
  if (call_count && has_mark (p) && now->s->finds_cycles)
    write_line (w, "YYAG_BEGIN (%s);", spell_mark (now, p->kind, p->subject));
  if (is_called_from_above (now))
    write_line (w, "yyself->yyinherited = YYAG_FOREST->yyinherited;");
  if (is_updating_visit (now) && now->s->chooses_visits)
    write_line (w, "yyself->yymarks[%d] = 1;",
                now->f->graph->statements.count + p->subject);
}

/* Each procedure leaves the context that its caller had.  */
static void
write_epilogue (writer *w, const printing *now, int call_count)
{
  const procedure *p = now->p;
  const form *f = now->f;
  if (has_mark (p))
    write_line (w, "%s = YYDONE;", spell_mark (now, p->kind, p->subject));
  if (p->kind == PROCEDURE_INHERITED)
    write_line (w, "YYAG_FOREST->yyinherited = &yyself->yyfor%d.yybase;",
                f->r->occurrences.at[p->subject].member);
  if (is_called_from_above (now))
    write_line (w, "YYAG_FOREST->yyinherited = yyself->yyinherited;");
  if (is_updating_visit (now)
      && now->s->p->visits->visits[f->r->members.at[0].symbol]
             .at[p->subject]
             .is_last)
    write_line (w, "YYAS (yytree, yyself)->yyis_active = 0;");
  if (call_count)
    write_line (w, "YYAG_DEACTIVATE ();");
  write_line (w, "return 0;");
}

static void
open_procedure (writer *w, const form *f, const char *name)
{
  write_blank (w);
  write_function_start (w, name, ", yyag_node *yynode, int yypoint");
  write_line (w, "YYAG_SELF (yynode_%s);", f->name);
}

static void
write_procedure (writer *w, printing now)
{
  int call_count = 0;
  VEC_EACH (step, now.p->code->steps)
    call_count += is_call (now.f, step);
  open_procedure (w, now.f,
                  procedure_name (now.s, now.f, now.p->kind, now.p->subject));
  write_prologue (w, &now, call_count);
  print_sequence (w, &now, now.p->code);
  write_epilogue (w, &now, call_count);
  write_function_end (w);
}

/* The function by which the runtime runs any statement of a full node.  */
static void
write_dispatcher (writer *w, printing now)
{
  const form *f = now.f;
  open_procedure (w, f, arena_printf (w->memory, "yyrun_%s", f->name));
  write_line (w, "switch (yypoint)");
  write_open (w);
  for (int i = 0; i < f->graph->statements.count; i++)
    {
      const graph_statement *run = &f->graph->statements.at[i];
      if (run->kind == GRAPH_PROGRESS)
        continue;
      write_line (w, "case %d:", i);
      w->indent += 2;
      if (is_written (run) && inlines_statements (now.s, f))
        write_line (w, "return %s (yyag, yynode, 0 YYAG_ARGUMENTS);",
                    procedure_name (now.s, f, PROCEDURE_STATEMENT, i));
      else
        {
          print_sequence (w, &now, run->code);
          write_line (w, "return 0;");
        }
      w->indent -= 2;
    }
  write_line (w, "default:");
  write_line (w, "  return 0;");
  write_close (w, "");
  write_function_end (w);
}

/* Whether yydo_nothing can stand for it.  */
static bool
is_idle (const printing *now)
{
  return !now->p->code->steps.count && !has_mark (now->p)
         && !is_updating_visit (now);
}

void
write_form_procedures (writer *w, const node_store *s, const form *f)
{
  VEC_EACH (p, f->procedures)
    if (!is_idle (&(printing){ s, f, p, 0 }))
      write_procedure (w, (printing){ s, f, p, 0 });
  if (f->is_full && has_code (f->graph))
    write_dispatcher (w, (printing){ s, f, NULL, 0 });
}

void
write_procedures (writer *w, const node_store *s)
{
  VEC_EACH (f, s->forms)
    if (!f->is_elided && f->original == f)
      {
        write_blank (w);
        write_comment (w, "%s", rule_label (w->memory, w->g, f->r));
        write_form_procedures (w, s, f);
      }
}

void
write_row (writer *w, const node_store *s, const form *f)
{
  const char **row = NEW_ARRAY (w->memory, const char *, f->entry_count);
  VEC_EACH (p, f->procedures)
    if (p->entry != NONE && !is_idle (&(printing){ s, f, p, 0 }))
      {
        row[p->entry] = procedure_name (s, f, p->kind, p->subject);
        write_line (w, "static yyprocedure %s;", row[p->entry]);
      }
  if (f->is_full && has_code (f->graph))
    write_line (w, "static yyprocedure yyrun_%s;", f->name);
  if (!f->entry_count)
    return;
  write_line (w, "static yyprocedure *const yyrow_%s[] =", f->name);
  write_open (w);
  for (int i = 0; i < f->entry_count; i++)
    write_line (w, "%s,", row[i] ? row[i] : "yydo_nothing");
  write_close (w, ";");
}

void
write_procedure_rows (writer *w, const node_store *s)
{
  VEC_EACH (f, s->forms)
    if (!f->is_elided && f->original == f)
      write_row (w, s, f);
  write_blank (w);
  write_line (w, "static yyprocedure *const *const yyprocedures[] =");
  write_open (w);
  VEC_EACH (f, s->forms)
    if (!f->is_elided)
      write_line (w, "%s%s,", f->entry_count ? "yyrow_" : "0",
                  f->entry_count ? f->original->name : "");
  write_close (w, ";");
}
