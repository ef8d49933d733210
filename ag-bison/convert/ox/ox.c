#include "convert/ox/ox.h"

#include "analysis/classes.h"
#include "convert/ox/spec.h"
#include "grammar/resolve.h"
#include "syntax/cxx.h"

static ox_rewrite
start_rewrite (const ox_spec *spec, const source *file, ox_audience audience)
{
  return (ox_rewrite){ .memory = spec->memory,
                       .changes = edits_new (spec->memory, file),
                       .keeps_lines = audience == OX_FOR_TOOLS,
                       .value = { spec->values.variable, false } };
}

static text *
finish_rewrite (const ox_spec *spec, ox_rewrite *out, ctoken_vec words)
{
  ox_write_ordinary_values (spec, out, words);
  if (!out->keeps_lines)
    ox_drop_ox_header (out, words);
  return edits_apply (out->changes);
}

static text *
write_grammar (const ox_spec *spec, ox_audience audience)
{
  ox_rewrite out = start_rewrite (spec, spec->tree->file, audience);
  ox_write_declarations (spec, &out);
  VEC_EACH (in, spec->rules)
    ox_write_rule (spec, &out, in);
  return finish_rewrite (spec, &out, spec->c_words);
}

static text *
write_scanner (const ox_spec *spec, const ox_scanner *scanner,
               ox_audience audience)
{
  /* Flex cannot read a byte-order mark.  */
  source unmarked = *scanner->file;
  unmarked.had_byte_order_mark = false;
  ox_rewrite out = start_rewrite (spec, &unmarked, audience);
  out.value = ox_name_value (spec, scanner);
  ox_write_scanner (spec, &out, scanner);
  return finish_rewrite (spec, &out, scanner->words);
}

/* Null after errors.  */
static grammar *
resolve_tokens (arena *memory, diagnostics *log, token_vec tokens)
{
  const syntax *tree = read_syntax (memory, log, tokens);
  return diagnostics_errors (log)
             ? NULL
             : resolve_grammar (memory, log, tree, &(overrides){ 0 });
}

static token_vec
scan_result (const ox_spec *spec, ox_audience audience)
{
  text *converted = write_grammar (spec, audience);
  return scan_grammar (spec->memory,
                       source_from_bytes (spec->memory, spec->tree->file->name,
                                          converted->bytes, converted->length));
}

/* No later run of ag-bison tells a user of ag-ox about a shared table.  The
   cure that ag-bison names is not in Ox's notation.  */
static void
repeat_order_warnings (const ox_spec *spec, message_vec messages)
{
  VEC_EACH (m, messages)
    if (m->category == WARNING_UNORDERED_READ)
      {
        say_warning (spec->log, m->category, m->parts.at[0].where, "%s",
                     m->parts.at[0].words);
        say_note (spec->log, m->parts.at[1].where,
                  "it is changed here; make the reader use an inherited "
                  "attribute that depends on the change");
      }
}

/* Read the result as ag-bison will, so that what it would refuse is said now,
   at the user's own lines.  Most warnings are left to the run that builds the
   parser.  */
static void
check_result (ox_spec *spec)
{
  arena *memory = spec->memory;
  token_vec tokens = scan_result (spec, OX_FOR_TOOLS);
  if (!uses_notation (&tokens))
    return;
  diagnostics *recorder
      = diagnostics_recorder (memory, diagnostics_new (memory, NULL));
  grammar *g = resolve_tokens (memory, recorder, tokens);
  if (g && spec->audience == OX_FOR_TOOLS)
    repeat_order_warnings (spec, diagnostics_messages (recorder));
  if (g)
    ox_check_cycles (spec, g);
  else
    resolve_tokens (memory, spec->log, tokens);
}

/* How many errors and warnings ag-bison has about the result for people.  */
static int
count_objections (const ox_spec *spec)
{
  diagnostics *log = diagnostics_new (spec->memory, NULL);
  diagnostics_set_warning (log, "error");
  token_vec tokens = scan_result (spec, OX_FOR_PEOPLE);
  if (uses_notation (&tokens))
    resolve_tokens (spec->memory, log, tokens);
  return diagnostics_errors (log);
}

/* ag-bison sees less of the C than we do, and may object to a statement that
   stands alone.  */
static void
try_without_braces (ox_spec *spec)
{
  int without = spec->audience == OX_FOR_PEOPLE ? count_objections (spec) : 0;
  if (!without)
    return;
  spec->keeps_braces = true;
  if (count_objections (spec) >= without)
    spec->keeps_braces = false;
}

static bool
grammar_shows_cxx (const ox_spec *spec)
{
  bool found = name_shows_cxx (spec->tree->file->name)
               || code_shows_cxx (spec->c_words.at);
  VEC_EACH (record, spec->records)
    found
        = found
          || code_shows_cxx (ctoken_split (spec->memory, (*record)->where).at);
  VEC_EACH (in, spec->rules)
    found = found || (in->words.count && code_shows_cxx (in->words.at));
  return found;
}

/* What stands before and after the rules of SCANNER.  */
static const ctoken *
top_level_words (const ox_spec *spec, const ox_scanner *scanner)
{
  ctoken_vec words = { 0 };
  VEC_EACH (t, scanner->words)
    if (t->where.start < scanner->rules_start
        || t->where.start >= scanner->rules_end)
      VEC_PUSH (spec->memory, words, *t);
  ctoken_pair_brackets (&words);
  return words.at;
}

static void
read_headers (ox_spec *spec)
{
  bool shows_cxx = grammar_shows_cxx (spec);
  spec->headers = ox_read_headers (spec, spec->c_words.at, shows_cxx);
  spec->hides_cxx = spec->headers.shows_cxx && !shows_cxx;
  VEC_EACH (scanner, spec->scanners)
    {
      scanner->headers = ox_read_headers (spec, top_level_words (spec, scanner),
                                          shows_cxx || spec->hides_cxx);
      /* The parser's header is not made yet, and may bring macros.  */
      scanner->headers.lacks_header = true;
    }
}

static void
read_files (ox_spec *spec, source *const *files, int count)
{
  ox_read_grammar (spec, files[0]);
  for (int i = 1; i < count && spec->tree; i++)
    ox_read_scanner (spec, files[i]);
}

static bool
names_yydebug (ctoken_vec words)
{
  VEC_EACH (t, words)
    if (span_is (t->where, "yydebug"))
      return true;
  return false;
}

const ox_conversion *
ox_convert (arena *memory, diagnostics *log, source *const *files, int count,
            ox_audience audience)
{
  static void (*const steps[]) (ox_spec *)
      = { read_headers,   ox_infer_kinds, ox_add_copies,
          ox_find_cells,  ox_check_uses,  ox_settle_moments,
          ox_plan_values, check_result,   try_without_braces };
  int errors = diagnostics_errors (log);
  ox_spec spec = { .memory = memory,
                   .log = log,
                   .audience = audience,
                   .names = interner_new (memory) };
  read_files (&spec, files, count);
  for (size_t i = 0; i < sizeof steps / sizeof *steps; i++)
    if (spec.tree && diagnostics_errors (log) == errors)
      steps[i](&spec);
  if (!spec.tree || diagnostics_errors (log) > errors)
    return NULL;

  ox_conversion *result = NEW (memory, ox_conversion);
  VEC_PUSH (memory, result->files, write_grammar (&spec, audience));
  VEC_EACH (scanner, spec.scanners)
    {
      VEC_PUSH (memory, result->files,
                write_scanner (&spec, scanner, audience));
      VEC_PUSH (memory, result->outfiles, scanner->outfile);
      ox_list_includes (&spec, scanner->words, &result->scanner_includes);
      result->names_yydebug |= names_yydebug (scanner->words);
    }
  ox_list_includes (&spec, spec.c_words, &result->grammar_includes);
  result->names_yydebug |= names_yydebug (spec.c_words);
  result->shared_types = ox_write_types (&spec, true);
  return result;
}
