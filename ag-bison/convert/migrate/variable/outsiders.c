/* Code other than actions that uses the variable.  It may read it, as %expose
   allows, but must not change it while the parser runs.  */

#include <string.h>

#include "access/prologue.h"
#include "convert/migrate/variable/conversion.h"

static bool
is_called_by_skeleton (const helper *h)
{
  return h->kind == HELPER_SCANNER || h->kind == HELPER_HOOK
         || h->kind == HELPER_DATA;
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
    if (is_called_by_skeleton (&c->around->all.at[i]))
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
  const char *names
      = arena_printf (c->memory, "yyparse %sparse", c->g->settings.prefix);
  VEC_EACH (t, found->code.tokens)
    if (t->kind == C_WORD && span_is_one_of (t->where, names))
      refuse (c, token_site (found, t),
              "the parser calls itself here, and the inner parse would not "
              "start with the outer one's value");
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
      if (!is_run && seen->kind == SIGHTING_READ && h->kind != HELPER_START
          && !span_is_one_of (h->name,
                              arena_printf (c->memory, "yyerror %serror",
                                            c->g->settings.prefix))
          && !c->later_read.file)
        c->later_read = seen->where;
    }
  if (h->kind == HELPER_FUNCTION && h->reads && !h->is_static
      && !span_is (h->name, "main"))
    c->is_visible = true;
  c->scanner_reads |= h->reads && h->kind == HELPER_SCANNER;
  /* Through a table, calls that we cannot follow may reach it.  */
  c->is_visible |= h->reads && h->kind == HELPER_DATA;
}

/* Whether the file includes more than headers: a scanner, most likely.  */
static bool
includes_source (const ctoken *first)
{
  for (const ctoken *t = first; t->kind != C_END; t++)
    if (t->mark == '#' && span_is (t[1].where, "include")
        && t[2].kind == C_LITERAL)
      {
        const char *bytes = span_bytes (t[2].where);
        const char *dot
            = memrchr (bytes, '.', (size_t)span_length (t[2].where));
        if (!dot || dot[1] != 'h')
          return true;
      }
  return false;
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
    check_helper (c, h, int_vec_find (&run, (int)(h - c->around->all.at)) >= 0);
  for (int i = 0; i < c->g->rules.count; i++)
    VEC_EACH (a, c->rules[i].actions)
      refuse_nested_parse (c, a->found);
  check_blocks (c);
  c->is_visible |= includes_source (c->m->prologue)
                   || includes_source (epilogue_tokens (c->memory, c->m->tree));
  c->has_unseen_scanner = c->is_visible && !c->scanner_reads
                          && (!c->has_scanner || scanner_calls_out);
  c->is_exposed |= c->is_visible || !c->first_value;
}
