#include "emit/host/lalr1.h"

#include "emit/facts.h"
#include "emit/host/exits.h"
#include "emit/host/lalr1_checks.h"
#include "syntax/ctoken.h"

static const char *
spell (const ir_printer *p, ir_place at)
{
  arena *memory = p->w->memory;
  if (at.kind == PLACE_SYMBOL)
    return arena_printf (memory, "YYAG_SYMBOL (%d).kind ()", at.offset);
  const piece *named = at.ordinary;
  bool is_value = named->kind == PIECE_VALUE;
  /* The default action runs last, so until then its $$ is in $1.  */
  const char *holder
      = !named->is_result ? arena_printf (memory, "YYAG_SYMBOL (%d)",
                                          named->position - p->s->dot)
        : is_value && has_default_action (p->s->g, p->s->r)
            ? arena_printf (memory, "YYAG_SYMBOL (%d)", 1 - p->s->dot)
            : "yylhs";
  if (is_value && named->tag && p->s->g->settings.has_variants)
    return arena_printf (memory, "(%s.value.as< %s > ())", holder, named->tag);
  return arena_printf (memory, "%s.%s", holder,
                       is_value ? "value" : "location");
}

/* Steps.  A syntax_error from the user's action starts recovery, and one from a
   block ends the parse, so the parser notes which of them is running.  */

static void
note_blocks (writer *w, bool are_running)
{
  write_line (w, "yyag_in_blocks = %s;", are_running ? "true" : "false");
}

static void
start_action (writer *w, const ir_sequence *code)
{
  (void)code;
  note_blocks (w, true);
}

static void
end_action (writer *w, const ir_sequence *code)
{
  if (!code->steps.count || VEC_LAST (code->steps).kind != IR_ACTION)
    note_blocks (w, false);
  if (code->dot == code->r->length && has_default_action (code->g, code->r))
    write_line (w, "$$ = $1;");
}

static void
write_step (const ir_printer *p, const ir_step *step)
{
  if (step->kind == IR_ACTION)
    note_blocks (p->w, false);
  write_action_step (p, step);
  if (step->kind == IR_GUARD && step->index == GUARD_RESULT)
    {
      write_line (p->w, "yyag_host::yyresult_guard yyguard = "
                        "{ yyag, yylhs, yylen };");
      note_blocks (p->w, true);
    }
}

/* The skeletons.  */

static void
describe_names (const settings *asked, text *facts)
{
  text *opening = text_new (facts->memory);
  text *closing = text_new (facts->memory);
  ctoken_vec words = ctoken_split (
      facts->memory, span_of_string (facts->memory, asked->name_space));
  VEC_EACH (word, words)
    if (word->kind == C_WORD)
      {
        text_printf (opening, "namespace %s { ",
                     span_string (facts->memory, word->where));
        text_puts (closing, " }");
      }
  fact_text (facts, "namespace_opening", opening);
  fact_text (facts, "namespace_closing", closing);
  fact_string (facts, "parser_class", asked->parser_class);

  text *members = text_new (facts->memory);
  VEC_EACH (m, asked->members)
    text_printf (members, "%syymodel.%s", members->length ? ", " : "", m->name);
  fact_text (facts, "members", members);
}

/* The types that our structs may hold, as one text.  */
static span
all_types (arena *memory, const grammar *g)
{
  text *all = text_new (memory);
  VEC_EACH (f, g->families)
    {
      if (!f->is_walk)
        text_printf (all, "%s;", f->type.before);
      VEC_EACH (each, f->formals)
        text_printf (all, "%s;", each->type.before);
    }
  VEC_EACH (s, g->symbols)
    if (s->value_type)
      text_printf (all, "%s;", s->value_type->before);
  VEC_EACH (r, g->rules)
    VEC_EACH (o, r->occurrences)
      if (o->attribute == NONE && !occurrence_is_walk (g, o))
        text_printf (all, "%s;", o->type.before);
  return span_of_string (memory, all->bytes);
}

/* Those structs lie outside the parser's class, whose types they may name.  */
static void
describe_member_types (const grammar *g, text *facts)
{
  static const char *const names[]
      = { "location_type", "semantic_type", "symbol_kind", "symbol_kind_type",
          "symbol_type",   "syntax_error",  "token",       "token_kind_type",
          "token_type",    "value_type" };
  writer *w = writer_new (facts->memory, g, 0);
  ctoken_vec words = ctoken_split (w->memory, all_types (w->memory, g));
  for (size_t i = 0; i < sizeof names / sizeof *names; i++)
    VEC_EACH (word, words)
      if (span_is (word->where, names[i])
          && (word == words.at || *span_bytes (word[-1].where) != ':'))
        {
          write_line (w, "typedef %s::%s %s;", g->settings.parser_class,
                      names[i], names[i]);
          break;
        }
  fact_text (facts, "member_types", w->out);
}

static void
describe (const plan *p, const parser_code *sites, text *facts)
{
  fact_flag (facts, "variants", p->g->settings.has_variants);
  describe_names (&p->g->settings, facts);
  describe_member_types (p->g, facts);
  describe_exits (p, sites, facts);
  add_skeleton (facts, "host/lalr1.m4");
  add_skeleton (facts, "host/lalr1_hooks.m4");
  add_skeleton (facts, "host/lalr1_entry.m4");
}

const parser_host lalr1_host
    = { spell, write_step, describe, check_lalr1, start_action, end_action };
