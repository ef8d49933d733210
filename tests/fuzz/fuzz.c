#include "fuzz.h"

#include <locale.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "emit/bare.h"
#include "emit/emit.h"
#include "grammar/resolve.h"
#include "report/report.h"
#include "schedule/settle_waits.h"

int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  setlocale (LC_CTYPE, "C.UTF-8");
  FILE *nowhere = fopen ("/dev/null", "w");
  if (!nowhere)
    abort ();
  arena *memory = arena_new ();
  text *input = text_new (memory);
  text_append (input, (const char *)data, size);
  fuzz_one (memory, diagnostics_new (memory, nowhere), input);
  arena_free (memory);
  fclose (nowhere);
  return 0;
}

int
fuzz_split (arena *memory, const text *input, const char *const *names,
            source **files, int count)
{
  const char *at = input->bytes;
  const char *end = at + input->length;
  for (int i = 0;; i++)
    {
      const char *feed
          = i + 1 < count ? memchr (at, '\f', (size_t)(end - at)) : NULL;
      files[i] = source_from_bytes (memory, names[i], at,
                                    (size_t)((feed ? feed : end) - at));
      if (!feed)
        return i + 1;
      at = feed + 1;
    }
}

static void
analyse (arena *memory, diagnostics *log, grammar *g)
{
  if (has_droppable_waits (g) && !plan_needs_automaton (g))
    settle_waits (memory, log, g, NULL);
  findings found = { memory, g, .io = io_graphs_compute (memory, g) };
  found.tests = classifier_new (memory, g, found.io);
  check_class (log, &found);
  if (!plan_needs_automaton (g))
    found.plan = make_plan (memory, log, g, found.io, NULL);
  if (found.plan && !diagnostics_errors (log))
    emit_m4_input (memory, found.plan);
  text *out = emit_bare (memory, g, KEEP_COLUMNS);
  report_text (out, &found);
  report_json (out, &found);
  report_graph (out, &found);
}

typedef struct
{
  source *const *files;
  int count;
} folder;

static source *
open_aspect (const void *data, arena *memory, const char *name,
             const char **problem)
{
  const folder *f = data;
  for (int i = 0; i < f->count; i++)
    if (!strcmp (f->files[i]->name, name))
      return source_from_bytes (memory, name, f->files[i]->bytes,
                                (size_t)f->files[i]->length);
  *problem = "no such file";
  return NULL;
}

void
fuzz_grammar (arena *memory, diagnostics *log, source *file,
              source *const *aspects, int aspect_count)
{
  token_vec tokens = scan_grammar (memory, file);
  uses_notation (&tokens);
  const syntax *tree = read_syntax (memory, log, tokens);
  overrides options
      = { .opener = { open_aspect, &(folder){ aspects, aspect_count } } };
  if (aspect_count)
    VEC_PUSH (memory, options.aspects, aspects[0]->name);
  grammar *g = resolve_grammar (memory, log, tree, &options);
  if (g)
    analyse (memory, log, g);
}
