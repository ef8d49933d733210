#include "emit/host/exits.h"

#include "emit/facts.h"
#include "emit/host/hooks.h"
#include "emit/ir/ownership.h"

bool
watches_pops (const plan *p)
{
  return p->tree != TREE_NONE || blocks_own_values (p->g);
}

bool
undoes_actions (const plan *p)
{
  VEC_EACH (r, p->g->rules)
    if (r->is_useful && work_follows_action (p, r))
      return true;
  return p->tree != TREE_NONE;
}

bool
evaluates_on_acceptance (const plan *p)
{
  return !has_several_starts (p->g)
         && p->where->is_open[p->g->rules.at[0].members.at[1].symbol];
}

/* Bison's number for a rule of that symbol, as yyr1 counts; or 0.  */
static int
sample_rule (const grammar *g, int symbol_number)
{
  VEC_EACH (r, g->symbols.at[symbol_number].rules)
    if (g->rules.at[*r].number != NONE)
      return g->rules.at[*r].number + 1;
  return 0;
}

const char *
spell_symbol (const writer *w, int symbol_number)
{
  return arena_printf (w->memory, "YYAG_KIND_OF_RULE (%d)",
                       sample_rule (w->g, symbol_number));
}

/* Steps.  */

static void
write_users_code (const ir_printer *p, const ir_step *step)
{
  const action *a = &p->s->r->actions.at[step->index];
  scope names = ir_names (p, step);
  write_code (p->w, &names, &a->body, a->is_predicate ? "if (!(" : "",
              a->is_predicate ? ")) YYERROR;" : "", NULL);
}

/* Any macro may hide the word YYACCEPT, so that is redefined for the length of
   the action.  */
static void
defer_acceptance (writer *w, int rule_number)
{
  write_line (w, "int yyaccepts = 0;");
  text_printf (w->out,
               "#pragma push_macro (\"YYACCEPT\")\n#undef YYACCEPT\n"
               "#define YYACCEPT "
               "do { yyaccepts = 1; goto yyag_after%d; } while (0)\n",
               rule_number);
}

static void
end_deferral (writer *w, int rule_number)
{
  text_printf (w->out,
               "#pragma pop_macro (\"YYACCEPT\")\n"
               "      if (0)\n        goto yyag_after%d;\n"
               "    yyag_after%d:\n",
               rule_number, rule_number);
}

/* Neither 'break' nor YYACCEPT may skip the steps that follow the action.  */
static void
write_action (const ir_printer *p, const ir_step *step)
{
  if (!ir_next (p->s, step, IR_UNGUARD))
    {
      write_users_code (p, step);
      return;
    }
  bool defers = ir_next (p->s, step, IR_ACCEPT);
  if (defers)
    defer_acceptance (p->w, p->s->r->number);
  write_line (p->w, "do");
  write_users_code (p, step);
  write_line (p->w, "while (0);");
  if (defers)
    end_deferral (p->w, p->s->r->number);
}

/* On failure, bison pops yylen symbols without destroying them.  */
static void
write_guard (const ir_printer *p, ir_guard undone, bool is_on)
{
  static const char *const bits[] = { [GUARD_VALUES] = "VALUES",
                                      [GUARD_CHILDREN] = "CHILDREN",
                                      [GUARD_NODE] = "NODE" };
  if (undone == GUARD_SYMBOLS)
    write_line (p->w, "yylen = %d;", is_on ? 0 : p->s->r->length);
  else if (undone == GUARD_RESULT)
    write_line (p->w, "yyag->yypending %sYYAG_PENDING_RESULT;",
                is_on ? "|= " : "&= ~");
  else if (is_on)
    write_line (p->w, "yyag->yypending = YYAG_PENDING_%s;", bits[undone]);
  else
    write_line (p->w, "yyag->yypending = 0;");
}

void
write_action_step (const ir_printer *p, const ir_step *step)
{
  if (step->kind == IR_ACTION)
    write_action (p, step);
  else if (step->kind == IR_ACCEPT)
    {
      write_line (p->w, "if (yyaccepts)");
      write_line (p->w, "  YYACCEPT;");
    }
  else
    write_guard (p, (ir_guard)step->index, step->kind == IR_GUARD);
}

/* The skeletons.  */

static void
describe_guards (const parser_code *sites, text *facts)
{
  bool sets_pending = false, guards_results = false;
  VEC_EACH (a, sites->actions)
    VEC_EACH (step, a->code->steps)
      if (step->kind == IR_GUARD)
        {
          sets_pending |= step->index != GUARD_SYMBOLS;
          guards_results |= step->index == GUARD_RESULT;
        }
  fact_flag (facts, "has_pending", sets_pending);
  fact_flag (facts, "guards_results", guards_results);
}

static void
describe_open_symbols (const plan *p, text *facts)
{
  writer *w = writer_new (facts->memory, p->g, 2);
  int_vec samples = { 0 };
  for (int i = 0; i < p->g->symbols.count; i++)
    if (p->where->is_open[i] && sample_rule (p->g, i))
      VEC_PUSH (w->memory, samples, sample_rule (p->g, i));
  write_numbers (w, samples.at, samples.count);
  fact_text (facts, "open_rules", w->out);
}

/* Code for C moves values as bytes, so C++ must be told to refuse others.  */
static void
describe_type_checks (const grammar *g, text *facts)
{
  writer *w = writer_new (facts->memory, g, 0);
  VEC_EACH (f, g->families)
    if (!f->is_walk && !g->settings.has_classes)
      write_line (w, "YYAG_CHECK_TYPE (\"%s\", %s%s);", f->name, f->type.before,
                  f->type.after);
  /* C++ has no variable of such a struct without an initializer.  */
  VEC_EACH (f, g->families)
    if (f->has_const_member && !g->settings.has_classes)
      write_line (w,
                  "static_assert (false, \"attribute %s has a const member, so "
                  "C++ needs an output whose name ends in .cc\");",
                  f->name);
  fact_text (facts, "type_checks", w->out);
}

void
describe_exits (const plan *p, const parser_code *sites, text *facts)
{
  fact_flag (facts, "watches_pops", watches_pops (p));
  fact_string (facts, "end_of_hooks", END_OF_HOOKS);
  describe_guards (sites, facts);
  describe_open_symbols (p, facts);
  describe_type_checks (p->g, facts);
  add_skeleton (facts, "host/exits.m4");
}
