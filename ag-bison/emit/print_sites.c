#include "emit/print_sites.h"

#include "emit/facts.h"
#include "emit/functions.h"
#include "emit/host/exits.h"
#include "emit/parameters.h"
#include "emit/store/frames/spelling.h"

enum
{
  ACTION_INDENT = 6
};

static const char *
spell (const ir_printer *p, ir_place at)
{
  const emitter *e = p->context;
  if (at.kind == PLACE_STACK || at.kind == PLACE_SYMBOL)
    return e->host->spell (p, at);
  return is_in_frame (at) ? spell_in_frame (e->p, p, at)
                          : e->tree->spell (e->tree->self, p, at);
}

/* In an action, bison itself replaces ordinary values and locations.  */
static const char *
spell_piece (const ir_printer *p, const ir_step *step, const piece *reference)
{
  const emitter *e = p->context;
  if (step->kind != IR_ACTION)
    return spell (p, ir_ordinary (PLACE_STACK, reference));
  return reference->kind == PIECE_TREE
             ? e->tree->spell_tree (e->tree->self, p,
                                    &p->s->r->actions.at[step->index],
                                    reference->index)
             : NULL;
}

static void
write_step (const ir_printer *p, const ir_step *step)
{
  const emitter *e = p->context;
  switch (step->kind)
    {
    case IR_ACTION:
    case IR_GUARD:
    case IR_UNGUARD:
    case IR_ACCEPT:
      e->host->write_step (p, step);
      break;
    case IR_LOOK_UP:
    case IR_FORCE:
    case IR_RUN_EAGER:
    case IR_CALL:
      write_frame_step (e->p, p, step);
      break;
    default:
      if (is_in_frame (step->to))
        write_frame_step (e->p, p, step);
      else
        e->tree->write_step (e->tree->self, p, step);
    }
}

static void
write_remote_run (const ir_printer *p, const ir_step *step, const scope *names)
{
  write_remote_statement (p->w, names, &p->s->r->statements.at[step->index]);
}

/* YYAG_START_SITE does this for routines and early statements.  */
static void
declare_frames (writer *w, const ir_sequence *code)
{
  if (uses_frames (code))
    write_line (w, "yyag_frame *yyfp = YYAG_TOP_FRAME;");
}

static void
write_site (const emitter *e, writer *w, const ir_sequence *code,
            bool is_remote)
{
  ir_print (&(ir_printer){ w, code, (void *)e, spell, NULL, spell_piece,
                           write_step, is_remote ? write_remote_run : NULL });
}

void
write_remote_site (const emitter *e, writer *w, const ir_sequence *code)
{
  write_site (e, w, code, true);
}

const text *
print_action (const emitter *e, const ir_sequence *code)
{
  writer *w = writer_new (e->memory, e->p->g, ACTION_INDENT);
  text_puts (w->out, "    {\n");
  if (!w->g->settings.no_lines)
    text_puts (w->out, GENERATED_LINE "\n");
  declare_frames (w, code);
  if (e->host->start_action)
    e->host->start_action (w, code);
  write_site (e, w, code, false);
  if (e->host->end_action)
    e->host->end_action (w, code);
  text_puts (w->out, "    }");
  return w->out;
}

static void
describe_routines (const emitter *e, text *facts)
{
  writer *prototypes = writer_new (e->memory, e->p->g, 0);
  writer *w = writer_new (e->memory, e->p->g, 0);
  for (int i = 0; i < e->sites->shared.bodies.count; i++)
    {
      write_line (prototypes, "YYAG_ROUTINE (yyag_defaults%d);", i + 1);
      write_blank (w);
      write_function_start (w,
                            arena_printf (e->memory, "yyag_defaults%d", i + 1),
                            ", yyag_depth yydepth YYAG_STACK_FORMALS");
      write_line (w, "YYAG_START_SITE ();");
      write_site (e, w, e->sites->shared.bodies.at[i], true);
      write_line (w, "return 0;");
      write_function_end (w);
    }
  fact_text (facts, "routine_prototypes", prototypes->out);
  fact_text (facts, "routines", w->out);
}

static void
describe_early (const emitter *e, text *facts)
{
  writer *w = writer_new (e->memory, e->p->g, 4);
  for (int i = 0; i < e->sites->early.count; i++)
    {
      write_case (w, i + 1, e->sites->early.at[i]->r);
      write_open (w);
      write_site (e, w, e->sites->early.at[i], true);
      write_close (w, "");
      write_case_end (w, "break;");
    }
  fact_text (facts, "early_cases", w->out);
}

static void
describe_acceptance (const emitter *e, text *facts)
{
  writer *w = writer_new (e->memory, e->p->g, 2);
  VEC_EACH (code, e->sites->acceptances)
    {
      int start = (*code)->r->members.at[1].symbol;
      write_line (w, "if (yykind == %s)", spell_symbol (w, start));
      w->indent += 2;
      write_open (w);
      write_comment (w, "%s", w->g->symbols.at[start].name);
      declare_frames (w, *code);
      write_site (e, w, *code, true);
      write_close (w, "");
      w->indent -= 2;
    }
  fact_text (facts, "acceptance", w->out);
}

void
describe_remote_sites (const emitter *e, text *facts)
{
  describe_routines (e, facts);
  describe_early (e, facts);
  describe_acceptance (e, facts);
}
