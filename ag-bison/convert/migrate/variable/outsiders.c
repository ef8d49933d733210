/* Code other than actions that uses the variable.  It may read it, as %expose
   allows, but must not change it while the parser runs.  */

#include <strings.h>

#include "access/names.h"
#include "convert/migrate/variable/conversion.h"

/* Whether H may run during a parse though no action names it.  */
static bool
is_called_unseen (const helper *h)
{
  return h->kind == HELPER_SCANNER || h->kind == HELPER_HOOK
         || h->kind == HELPER_DATA || (h->is_callback && !h->starts_parse);
}

/* Whether the call at T only reports a syntax error that the action raises.  */
static bool
raises_error (const ctoken *t)
{
  const ctoken *after = t[1].mark == '(' ? ctoken_skip_group (t + 1) : t;
  return after->mark == ';'
         && span_is_one_of (after[1].where, "YYERROR YYABORT");
}

static void
add_callees (const conversion *c, const accesses *found, int_vec *run)
{
  VEC_EACH (t, found->code.tokens)
    {
      const helper *callee = helper_named (c->around, found, t);
      if (callee && !raises_error (t))
        int_vec_add (c->memory, run, (int)(callee - c->around->all.at));
    }
}

/* Those that may run on input without syntax errors.  */
static int_vec
find_run_helpers (const conversion *c)
{
  int_vec run = { 0 };
  for (int i = 0; i < c->around->all.count; i++)
    if (is_called_unseen (&c->around->all.at[i]))
      VEC_PUSH (c->memory, run, i);
  for (int i = 0; i < c->g->rules.count; i++)
    VEC_EACH (a, c->rules[i].actions)
      add_callees (c, a->found, &run);
  for (int i = 0; i < run.count; i++)
    VEC_EACH (callee, c->around->all.at[run.at[i]].callees)
      int_vec_add (c->memory, &run, *callee);
  return run;
}

static void
refuse_nested_parse (conversion *c, const accesses *found)
{
  VEC_EACH (t, found->code.tokens)
    if (t->kind == C_WORD && span_is_one_of (t->where, c->around->parsers))
      refuse (c, token_site (found, t),
              "the parser calls itself here, and the inner parse would not "
              "start with the outer one's value");
}

static bool
is_error_function (const conversion *c, const helper *h)
{
  return span_is_one_of (h->name, arena_printf (c->memory, "yyerror %serror",
                                                c->g->settings.prefix));
}

/* Where H, which no parse runs, reads the variable or calls one that does.  */
static span
find_later_read (const conversion *c, const helper *h)
{
  if (h->kind == HELPER_START || is_error_function (c, h))
    return (span){ 0 };
  VEC_EACH (seen, h->sightings)
    if (seen->kind == SIGHTING_READ && !seen->is_of_whole)
      return seen->where;
  VEC_EACH (t, h->found->code.tokens)
    {
      const helper *callee = helper_named (c->around, h->found, t);
      if (callee && callee->reads && !callee->reads->is_of_whole
          && !is_error_function (c, callee))
        return callee->reads->where;
    }
  return (span){ 0 };
}

static void
check_helper (conversion *c, const helper *h, bool is_run)
{
  const char *name = span_quote (c->memory, h->name);
  if (is_run)
    refuse_nested_parse (c, h->found);
  VEC_EACH (seen, h->sightings)
    {
      if (seen->is_of_whole && (!is_run || h->kind == HELPER_DATA))
        continue;
      /* Such a one only gives a first value.  */
      if (h->kind == HELPER_DATA && seen->kind == SIGHTING_WRITE)
        continue;
      if (seen->kind == SIGHTING_ADDRESS)
        refuse (c, seen->where, "its address is taken here");
      else if (seen->kind != SIGHTING_READ && is_run)
        refuse (c, seen->where, "%s %s it while the parser runs", name,
                seen->kind == SIGHTING_WRITE ? "changes" : "may change");
      c->is_exposed = true;
    }
  if (h->reads && span_is (h->name, "YYLLOC_DEFAULT"))
    refuse (c, h->reads->where, "%s reads it between two actions", name);
  if (!is_run && !c->later_read.file)
    c->later_read = find_later_read (c, h);
  bool is_public = h->kind == HELPER_FUNCTION && !h->is_static
                   && !span_is (h->name, "main");
  if (is_public && h->writes && !h->writes->is_of_whole && !h->starts_parse
      && !is_error_function (c, h))
    VEC_PUSH (c->memory, c->public_writers, h);
  c->scanner_reads |= h->reads && h->kind == HELPER_SCANNER;
  /* Calls that we cannot follow may reach these.  */
  c->is_visible |= h->reads && (is_public || h->is_callback);
}

static void
check_blocks (conversion *c)
{
  VEC_EACH (r, c->g->rules)
    VEC_EACH (s, r->statements)
      {
        if (s->is_default || s->is_added)
          continue;
        ctoken_vec tokens = ctoken_split (c->memory, s->where);
        const accesses *found = find_untyped_accesses (
            c->around->context, tokens.at, &VEC_LAST (tokens));
        bool uses = find_sightings (c->memory, &c->path, found, false).count;
        VEC_EACH (t, found->code.tokens)
          {
            const helper *callee = helper_named (c->around, found, t);
            uses |= callee && (callee->reads || callee->writes);
          }
        if (uses)
          refuse (c, s->where,
                  "this statement of a block uses it, at a moment that the "
                  "evaluator chooses");
      }
}

/* Whether the code uses a name that a header may define as a macro.  */
static bool
uses_header_macro (const conversion *c, const accesses *found)
{
  const helpers *around = c->around;
  VEC_EACH (t, found->code.tokens)
    if (runs_unseen_code (around, found, t)
        && (around->has_headers || is_in_capitals (t->where))
        && strncasecmp (span_bytes (t->where), "yy", 2) != 0
        && !is_standard_constant (t->where)
        && !context_function (around->context, t->where)
        && !context_global (around->context, t->where))
      return true;
  return false;
}

void
check_outsiders (conversion *c)
{
  int_vec run = find_run_helpers (c);
  bool scanner_calls_out = false;
  VEC_EACH (h, c->around->all)
    if (h->kind == HELPER_SCANNER && h->found->code.tokens.at->mark == '{')
      {
        c->has_scanner = true;
        scanner_calls_out |= h->calls_unseen;
      }
  VEC_EACH (h, c->around->all)
    {
      check_helper (c, h,
                    int_vec_find (&run, (int)(h - c->around->all.at)) >= 0);
      c->uses_header_macros
          |= h->kind != HELPER_DATA && uses_header_macro (c, h->found);
    }
  for (int i = 0; i < c->g->rules.count; i++)
    VEC_EACH (a, c->rules[i].actions)
      {
        refuse_nested_parse (c, a->found);
        c->uses_header_macros |= uses_header_macro (c, a->found);
      }
  check_blocks (c);
  c->has_unseen_scanner
      = !c->scanner_reads
        && (c->has_scanner
                ? scanner_calls_out && (c->is_visible || c->uses_header_macros)
                : c->is_visible);
  /* A macro from any header can name a static too.  */
  c->is_visible |= c->uses_header_macros;
  c->is_exposed |= c->is_visible || !c->first_value;
}
