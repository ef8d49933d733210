/* Bison runs twice on a grammar with attributes.  It first judges the bare
   grammar, which gives the messages and reports that the user would get without
   us.  It then makes the parser, silently, from the grammar that we emit.  */

#include "driver/translate.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "driver/bison_run.h"
#include "driver/conflicts.h"
#include "driver/depfile.h"
#include "driver/grafted.h"
#include "driver/lines.h"
#include "driver/tools.h"
#include "driver/update.h"
#include "emit/bare.h"
#include "emit/emit.h"
#include "emit/posix_yacc.h"
#include "grammar/resolve.h"
#include "grammar/resolver.h"
#include "report/report.h"
#include "schedule/rest_plan.h"
#include "schedule/settle_waits.h"
#include "schedule/storage/moves.h"
#include "support/files.h"
#include "support/scratch.h"

typedef struct
{
  const job *j;
  const source *file;
  output_names names;
  const char *scratch;
  bison_run *judge; /* While it runs.  */
  const char *xml;  /* Where it writes the automaton, if anyone wants that.  */
  const automaton *states; /* Null until they are read.  */
  grammar *g;              /* The same as in FOUND.  */
  findings found;
  int status;         /* Of the first run of bison that failed.  */
  output_vec reports; /* Written after errors too, which they help to mend.  */
  output_vec sources;
  fixit_vec fixits;    /* Bison's.  */
  text *kept_messages; /* If not null, bison's go here and are not printed.  */
  bool distrusts_skeleton;
} translation;

static bool
is_sound (const translation *t)
{
  return !t->status && !diagnostics_errors (t->j->log);
}

static bool
writes_parser (const options *o)
{
  return o->command == COMMAND_GENERATE && !o->syntax_only && !o->update;
}

static bool
wants_findings (const options *o)
{
  return o->command == COMMAND_CHECK || o->command == COMMAND_DUMP
         || o->ag_graph.is_wanted || o->ag_html.is_wanted;
}

/* Running bison.  */

static bison_run *
new_run (const translation *t, bison_run_kind kind)
{
  bison_run *run = bison_run_new (t->j, &t->names, t->scratch, kind);
  if (t->j->options->update)
    bison_run_add_argument (run, "-ffixit,syntax-only");
  /* Perhaps only blocks, which bison does not see, use locations.  */
  if (t->found.g && t->found.g->settings.locations
      && !t->found.g->settings.defines_locations)
    bison_run_add_argument (run, "--locations");
  return run;
}

static void
finish_run (translation *t, bison_run *run)
{
  const text *messages = NULL;
  t->status = bison_run_finish (run, &messages);
  if (t->found.g)
    messages = grafted_drop_warnings (t->found.g, messages, &t->status);
  if (t->j->options->update)
    messages
        = update_take_fixits (t->j, t->file, t->found.g, messages, &t->fixits);
  if (t->kept_messages)
    text_append (t->kept_messages, messages->bytes, messages->length);
  else
    file_send (STDERR_FILENO, messages);
  if (run == t->judge && t->found.g && t->xml && !t->kept_messages)
    locate_conflicts (t->j->memory, t->j->log, t->found.g, messages->bytes,
                      t->xml);
}

/* Bison's own yacc.c warns only of the form of a %define's value, and the
   parser's run can show its errors.  */
static bool
can_skip_skeleton (const translation *t)
{
  const settings *chosen = &t->found.g->settings;
  return !chosen->is_cxx && !chosen->has_odd_definition
         && !getenv ("BISON_PKGDATADIR") && writes_parser (t->j->options)
         && !t->names.may_have_yacc_header;
}

static void
start_judge (translation *t)
{
  const job *j = t->j;
  const grammar *g = t->found.g;
  alignment kept
      = j->options->update || t->kept_messages ? KEEP_OFFSETS : KEEP_COLUMNS;
  t->judge = new_run (t, RUN_JUDGE);
  if (g)
    grafted_prepare (j->memory, g);
  if (t->distrusts_skeleton || (g && can_skip_skeleton (t)))
    bison_run_skip_skeleton (t->judge);
  if (t->kept_messages
      || (g
          && (plan_needs_automaton (g) || has_added_rules (g)
              || j->options->xml.is_wanted || j->options->html.is_wanted)))
    t->xml = bison_run_request_automaton (t->judge);
  bison_run_start (t->judge, g ? emit_bare (j->memory, g, kept)
                               : emit_copy (j->memory, t->file));
}

static void
await_judge (translation *t)
{
  if (!t->judge)
    return;
  finish_run (t, t->judge);
  if (writes_parser (t->j->options))
    bison_run_collect (t->judge, &t->reports);
  t->judge = NULL;
}

/* Null after an error.  */
static const automaton *
await_automaton (translation *t)
{
  bool is_read = !t->judge;
  await_judge (t);
  if (!is_read && !t->status)
    t->states = automaton_read (t->j->memory, t->j->log, t->found.g, t->xml);
  return t->states;
}

/* The stages.  */

static grammar *
read_grammar (const job *j, token_vec tokens)
{
  const syntax *tree = read_syntax (j->memory, j->log, tokens);
  return resolve_grammar (j->memory, j->log, tree, &j->options->overrides);
}

static void
analyse (translation *t)
{
  findings *found = &t->found;
  if (has_droppable_waits (t->g))
    settle_waits (found->memory, t->j->log, t->g,
                  plan_needs_automaton (t->g) ? await_automaton (t) : NULL);
  check_moves (t->j->log, t->g, NULL);
  found->io = io_graphs_compute (found->memory, found->g);
  found->tests = classifier_new (found->memory, found->g, found->io);
  check_class (t->j->log, found);
}

static const findings *
find_rest (const findings *found, diagnostics *log, const automaton *states)
{
  const plan *p
      = plan_static_rest (found->memory, log, found->g, found->io, states);
  if (!p)
    return NULL;
  findings *rest = NEW (found->memory, findings);
  *rest = (findings){ found->memory, p->g, p->io, found->tests, .plan = p };
  return rest;
}

/* A report shows the plan even of a grammar that was refused.  */
static void
choose_plan (translation *t)
{
  const automaton *states = t->xml ? await_automaton (t) : NULL;
  if (t->xml && !states)
    return;
  findings *found = &t->found;
  /* Asking for bison's report must not change the parser.  */
  if (!plan_needs_automaton (found->g))
    states = NULL;
  diagnostics *log
      = is_sound (t) ? t->j->log : diagnostics_new (found->memory, NULL);
  if (!is_sound (t) && !wants_findings (t->j->options))
    return;
  if (found->g->uses_references)
    found->rest = find_rest (found, log, states);
  else
    found->plan = make_plan (found->memory, log, found->g, found->io, states);
  if (found->plan && is_sound (t))
    check_moves (log, t->g, found->plan);
  if (found->plan)
    decide_moves (found->memory, t->g, found->plan);
}

/* The plain grammar, if one is wanted and can be had; else null.  */
static const text *
emit (const translation *t)
{
  const job *j = t->j;
  if (!is_sound (t)
      || !(writes_parser (j->options)
           || j->options->command == COMMAND_PREPROCESS))
    return NULL;
  const plan *p = planned_part (&t->found)->plan;
  const text *expanded = run_m4 (j, emit_m4_input (j->memory, p));
  if (!expanded)
    return NULL;
  const text *plain = emit_grammar (j->memory, p, expanded);
  return j->is_for_yacc && !t->g->settings.is_cxx
             ? emit_for_posix_yacc (j->memory, plain)
             : plain;
}

/* Make the sources from PLAIN, or none if it is null.  Unless the plan had
   to wait for the judge, the two runs overlap.  */
static void
make_sources (translation *t, const text *plain)
{
  const options *o = t->j->options;
  bison_run *maker
      = plain && writes_parser (o) ? new_run (t, RUN_PARSER) : NULL;
  if (maker)
    bison_run_start (maker, plain);
  await_judge (t);
  if (maker && is_sound (t))
    {
      finish_run (t, maker);
      bison_run_collect (maker, &t->sources);
      if (planned_part (&t->found)->plan && is_sound (t))
        emit_check_sources (t->j->log, planned_part (&t->found)->plan,
                            t->sources);
    }
  else if (maker)
    bison_run_abandon (maker);
  else if (plain && o->command == COMMAND_PREPROCESS)
    VEC_PUSH (t->j->memory, t->sources, (output){ o->output, plain });
}

static void
add_report (translation *t, const char *name,
            void (*write_report) (text *, const findings *))
{
  text *content = text_new (t->j->memory);
  write_report (content, &t->found);
  VEC_PUSH (t->j->memory, t->reports, (output){ name, content });
}

/* The stages that follow the plan take it to be sound.  */
static void
add_dump (translation *t, const stage *dumped)
{
  text *content = text_new (t->j->memory);
  if (dumped->dump_grammar)
    dumped->dump_grammar (content, t->found.g);
  else if (is_sound (t))
    dumped->dump_plan (content, planned_part (&t->found)->plan);
  VEC_PUSH (t->j->memory, t->reports, (output){ NULL, content });
}

static void
add_reports (translation *t)
{
  const job *j = t->j;
  const options *o = j->options;
  if (t->status)
    return;
  if (o->command == COMMAND_CHECK)
    add_report (t, NULL, o->as_json ? report_json : report_text);
  if (o->command == COMMAND_DUMP)
    add_dump (t, o->dumped);
  if (o->ag_graph.is_wanted)
    add_report (t, names_choose (j, &t->names, o->ag_graph, ".ag.gv"),
                report_graph);
  if (o->ag_html.is_wanted)
    add_report (t, names_choose (j, &t->names, o->ag_html, ".ag.html"),
                report_html);
}

static void
resolve_lines (translation *t)
{
  VEC_EACH (file, t->sources)
    file->content = lines_resolve (
        t->j, t->found.g, file->name ? file->name : "<stdout>", file->content);
}

static void
translate_attributes (translation *t)
{
  start_judge (t);
  analyse (t);
  choose_plan (t);
  make_sources (t, emit (t));
  resolve_lines (t);
  add_reports (t);
}

/* A file without notation that bison cannot be left alone with.  */
static void
translate_plain (translation *t)
{
  arena *memory = t->j->memory;
  text *content = text_new (memory);
  text_append (content, t->file->bytes, (size_t)t->file->length);
  start_judge (t);
  make_sources (t, writes_parser (t->j->options) ? emit_copy (memory, t->file)
                                                 : content);
}

/* Delivery.  */

static void
add_depfile (translation *t)
{
  const job *j = t->j;
  string_vec targets = { 0 };
  VEC_EACH (file, t->sources)
    if (file->name)
      VEC_PUSH (j->memory, targets, file->name);
  string_vec aspects
      = t->found.g ? t->found.g->aspect_paths : (string_vec){ 0 };
  if (j->options->depfile && targets.count)
    VEC_PUSH (
        j->memory, t->sources,
        (output){ j->options->depfile,
                  depfile_text (j->memory, targets, t->file->name, aspects) });
}

static bool
spares_input (const translation *t, const char *input, output_vec files)
{
  VEC_EACH (file, files)
    if (!job_spares_input (t->j, input, file->name))
      return false;
  return true;
}

static void
deliver (translation *t)
{
  const job *j = t->j;
  output_vec files = t->reports;
  add_depfile (t);
  if (is_sound (t))
    VEC_EACH (file, t->sources)
      VEC_PUSH (j->memory, files, *file);
  bool is_safe = spares_input (t, t->file->name, files);
  if (t->found.g)
    VEC_EACH (aspect, t->found.g->aspect_paths)
      is_safe &= spares_input (t, *aspect, files);
  if (is_safe)
    outputs_write (j->memory, j->log, files);
}

static void
apply_fixits (translation *t)
{
  fixit_vec ours = diagnostics_fixits (t->j->log);
  VEC_EACH (f, ours)
    VEC_PUSH (t->j->memory, t->fixits, *f);
  update_apply (t->j, t->fixits);
}

/* Whether bison alone would do all that is asked for a file without notation.
   A pipe cannot be read twice.  */
static bool
suits_bison (const options *o, const source *file)
{
  return o->command == COMMAND_GENERATE && !o->depfile
         && !file->had_byte_order_mark && file_is_regular (file->name);
}

int
translate (const job *j, source *file)
{
  const options *o = j->options;
  token_vec tokens = scan_grammar (j->memory, file);
  bool is_plain = !uses_notation (&tokens) && !o->overrides.aspects.count
                  && !wants_findings (o);
  if (is_plain && suits_bison (o, file))
    return run_bison_directly (j, o->untouched);

  translation t = { .j = j,
                    .file = file,
                    .names = names_compute (j, &tokens),
                    .found = { .memory = j->memory } };
  if (!is_plain)
    t.found.g = t.g = read_grammar (j, tokens);
  if ((!writes_parser (o) || names_check (j, &t.names, file->name, !is_plain))
      && (is_plain || t.found.g))
    t.scratch = prepare_tools (j);
  if (t.scratch)
    {
      (is_plain ? translate_plain : translate_attributes) (&t);
      deliver (&t);
      scratch_remove ();
    }
  if (o->update)
    apply_fixits (&t);
  return t.status ? t.status : !is_sound (&t);
}

/* Examining, for an editor.  */

/* A skeleton is a program, which opening a file must not run.  Bison's own are
   named without a slash, for which an escape could stand.  */
static bool
names_own_skeleton (arena *memory, const token_vec *tokens)
{
  VEC_EACH (t, *tokens)
    if (directive_is (t, "%skeleton")
        && strpbrk (span_string (memory, t[1].where), "/\\"))
      return true;
  return false;
}

/* Bison may accept a file without notation that we would not, so that is read
   in silence, as far as it can be.  */
static void
find_conflicts (const translation *t, token_vec tokens, examination *result)
{
  arena *memory = t->j->memory;
  diagnostics *unheard = diagnostics_new (memory, NULL);
  const resolver *plain
      = t->g ? NULL
             : run_resolver (memory, unheard,
                             read_syntax (memory, unheard, tokens),
                             &t->j->options->overrides);
  result->judged = plain ? plain->g : t->g;
  result->states = t->states;
  if (result->judged && !result->states)
    result->states = automaton_read (memory, diagnostics_new (memory, NULL),
                                     result->judged, t->xml);
}

examination
examine (const job *j, source *file, bool runs_bison)
{
  token_vec tokens = scan_grammar (j->memory, file);
  translation t
      = { .j = j,
          .file = file,
          .names = names_compute (j, &tokens),
          .found = { .memory = j->memory },
          .kept_messages = text_new (j->memory),
          .distrusts_skeleton = names_own_skeleton (j->memory, &tokens) };
  bool is_plain
      = !uses_notation (&tokens) && !j->options->overrides.aspects.count;
  if (!is_plain)
    t.found.g = t.g = read_grammar (j, tokens);
  examination result = { .needs_bison = is_plain || t.g };
  if (runs_bison && result.needs_bison)
    t.scratch = prepare_tools (j);
  if (t.scratch)
    start_judge (&t);
  if (t.g)
    analyse (&t);
  if (t.g && (t.scratch || !plan_needs_automaton (t.g)))
    choose_plan (&t);
  await_judge (&t);
  if (t.xml && strstr (t.kept_messages->bytes, "/reduce conflict"))
    find_conflicts (&t, tokens, &result);
  scratch_remove ();
  result.found = t.found;
  result.bison_messages = t.kept_messages->bytes;
  return result;
}
