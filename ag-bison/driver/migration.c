#include "driver/migration.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "convert/migrate/variable/convert.h"
#include "driver/bison_run.h"
#include "driver/tools.h"
#include "emit/bare.h"
#include "support/files.h"
#include "support/scratch.h"

typedef struct
{
  job j; /* Without the options that are about the result.  */
  output_names names;
} automaton_source;

static const automaton *
build_automaton (const void *data, const grammar *g, bison_voice voice)
{
  const automaton_source *run = data;
  const job *j = &run->j;
  const char *scratch = prepare_tools (j);
  if (!scratch)
    return NULL;
  bison_run *s = bison_run_new (j, &run->names, scratch, RUN_PARSER);
  const char *xml = bison_run_request_automaton (s);
  bison_run_start (s, emit_bare (j->memory, g, KEEP_COLUMNS));
  const text *messages = NULL;
  int status = bison_run_finish (s, &messages);
  if (voice == BISON_ALL || (status && voice == BISON_ERRORS))
    file_send (STDERR_FILENO, messages);
  const automaton *states
      = status ? NULL : automaton_read (j->memory, j->log, g, xml);
  scratch_remove ();
  return states;
}

static bool
is_unchanged (const source *file, const text *result)
{
  size_t mark = file->had_byte_order_mark ? strlen (BYTE_ORDER_MARK) : 0;
  return result->length == mark + (size_t)file->length
         && !memcmp (result->bytes + mark, file->bytes, (size_t)file->length);
}

static bool
deliver (const job *j, const source *file, const text *result)
{
  const char *name = j->options->output;
  if (j->options->update)
    return is_unchanged (file, result)
           || output_update (j->memory, j->log, file, result);
  return job_spares_input (j, file->name, name)
         && output_write (j->memory, j->log, name, result);
}

/* Each works on the result of the one before.  */
static const text *
run_migrations (const job *j, const syntax *tree, automaton_builder builder)
{
  const options *o = j->options;
  edits *changes = NULL;
  VEC_EACH (lvalue, o->migrated_variables)
    {
      changes = migrate_variable (j->memory, j->log, tree, &o->overrides,
                                  builder, *lvalue);
      if (!changes)
        return NULL;
      tree = read_syntax (j->memory, j->log,
                          scan_grammar (j->memory, edits_source (changes)));
    }
  return o->migrates_stack_refs
             ? migrate_grammar (j->memory, j->log, tree, &o->overrides, builder)
             : edits_apply (changes);
}

int
migrate (const job *j, source *file)
{
  if (j->options->update && j->options->output)
    {
      say_error (j->log, (span){ 0 }, "give --migrate only one of -u and -o");
      return EXIT_FAILURE;
    }
  token_vec tokens = scan_grammar (j->memory, file);
  const syntax *tree = read_syntax (j->memory, j->log, tokens);
  if (diagnostics_errors (j->log))
    return EXIT_FAILURE;

  options for_bison = *j->options;
  for_bison.output = NULL;
  for_bison.update = false;
  automaton_source run = { .j = *j };
  run.j.options = &for_bison;
  run.names = names_compute (&run.j, &tokens);
  const text *result
      = run_migrations (j, tree, (automaton_builder){ build_automaton, &run });
  return result && deliver (j, file, result) ? EXIT_SUCCESS : EXIT_FAILURE;
}
