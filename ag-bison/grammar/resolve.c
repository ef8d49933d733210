#include <string.h>

#include "grammar/allocator.h"
#include "grammar/resolver.h"

static bool
includes_header (span where)
{
  return span_contains (where, "include \"");
}

/* Note what the code of a file asks for.  */
static void
note_used_names (resolver *r, const syntax *tree)
{
  grammar *g = r->g;
  VEC_EACH (t, tree->tokens)
    if (t->kind == TOKEN_CODE || t->kind == TOKEN_PROLOGUE)
      {
        g->keeps_trees |= code_has_word (t->where, r->keep_names);
        r->names_yystype |= code_has_word (t->where, "YYSTYPE");
        r->includes_header |= includes_header (t->where);
      }
}

static void
note_used_features (resolver *r)
{
  grammar *g = r->g;
  r->keep_names = arena_printf (r->memory, "yykeep %skeep %skeep",
                                g->settings.prefix, g->settings.api_prefix);
  note_used_names (r, r->tree);
  VEC_EACH (aspect, r->whole.aspects)
    note_used_names (r, *aspect);
  g->uses_trees = g->keeps_trees;
}

static void
resolve_rules (resolver *r)
{
  for (int i = 0; i < r->g->rules.count && may_go_on (r); i++)
    {
      int first_wait = r->g->waits.count;
      resolve_rule (r, i);
      if (r->g->rules.at[i].is_useful && !diagnostics_errors (r->log))
        find_hidden_copies (r, i, first_wait);
    }
  if (!may_go_on (r))
    return;
  warn_of_hazards (r);
  warn_of_shared_memory (r);
}

static void (*const steps[]) (resolver *) = {
  divide_text,
  note_used_features,
  find_value_types,
  weave_aspects,
  read_c_context,
  check_library_names,
  declare_families,
  declare_references,
  declare_exposures,
  mark_misread,
  collect_blocks,
  mark_useful,
  bind_parameters,
  find_all_accesses,
  find_unfilled_shows,
  find_declared_helper_uses,
  apply_overrides,
  write_out_contributing_macros,
  add_contributions,
  find_aliasing,
  infer_attributes,
  spread_exposures,
  mark_effects,
  find_fills,
  find_member_reads,
  mark_reporting_equations,
  delay_late_walks,
  infer_walks,
  create_attributes,
  mark_tainted,
  check_remembered_in_helpers,
  resolve_rules,
  expose_to_actions,
  check_allocator,
};

static void
run_steps (resolver *r, const overrides *options)
{
  resolve_settings (r, options);
  r->g->settings.has_classes
      = r->g->settings.is_cxx || is_written_in_cxx (r, options->output);
  doubt_lost_names (r);
  resolve_symbols (r);
  /* A whole file may declare and define anything.  */
  if (r->whole.lacks_file)
    return;
  for (size_t i = 0; i < sizeof steps / sizeof *steps && may_go_on (r); i++)
    steps[i](r);
}

resolver *
run_resolver (arena *memory, diagnostics *log, const syntax *tree,
              const overrides *options)
{
  if (!tree->alternatives.count || diagnostics_errors (log) >= LIMIT_ERRORS)
    return NULL;
  resolver *r = NEW (memory, resolver);
  *r = (resolver){ .memory = memory,
                   .log = log,
                   .tree = tree,
                   .whole = read_aspects (memory, log, tree, &options->aspects,
                                          options->opener),
                   .g = NEW (memory, grammar),
                   .names = interner_new (memory) };
  r->g->file = tree->file;
  VEC_EACH (aspect, r->whole.aspects)
    VEC_PUSH (memory, r->g->aspect_files, (*aspect)->file);
  if (may_go_on (r))
    run_steps (r, options);
  note_error_limit (log);
  return r;
}

static void
number_statements (grammar *g)
{
  for (int i = 0; i < g->rules.count; i++)
    for (int k = 0; k < g->rules.at[i].statements.count; k++)
      {
        g->rules.at[i].statements.at[k].rule = i;
        g->rules.at[i].statements.at[k].number = k + 1;
      }
}

grammar *
resolve_grammar (arena *memory, diagnostics *log, const syntax *tree,
                 const overrides *options)
{
  int errors = diagnostics_errors (log);
  resolver *r = run_resolver (memory, log, tree, options);
  if (!r || tree->has_errors || diagnostics_errors (log) > errors)
    return NULL;
  warn_unused (r);
  warn_of_idle_material (r);
  warn_of_unknown_makers (r);
  warn_of_hidden_equations (r);
  warn_of_freed_gifts (r);
  number_statements (r->g);
  return r->g;
}
