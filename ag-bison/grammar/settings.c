#include <string.h>
#include <strings.h>

#include "grammar/resolver.h"
#include "support/spelling.h"
#include "support/text.h"

const char *const evaluator_names[]
    = { "auto", "stack", "visits", "demand", "topological", NULL };
const char *const scheduler_names[]
    = { "auto", "kastens", "backtrack", "sat", "kennedy-warren", NULL };
const char *const class_names[]
    = { "s-attributed",           "l-attributed", "ordered", "linearly-ordered",
        "absolutely-noncircular", "noncircular",  "any",     NULL };

const char *
parameter_declaration (const settings *chosen, span name)
{
  VEC_EACH (p, chosen->parameters)
    if (span_is (name, p->name))
      return p->declaration;
  return NULL;
}

bool
evaluator_is_dynamic (evaluator chosen)
{
  return chosen == EVALUATOR_DEMAND || chosen == EVALUATOR_TOPOLOGICAL;
}

/* The index of VALUE among CHOICES.  */
static int
choose (resolver *r, span where, const char *name, const char *value,
        const char *const *choices)
{
  text *accepted = text_new (r->memory);
  for (int i = 0; choices[i]; i++)
    {
      if (!strcmp (value, choices[i]))
        return i;
      text_printf (accepted, "%s%s", i ? ", " : "", choices[i]);
    }
  say_error (r->log, where, "invalid value for %%define variable '%s': '%s'",
             name, value);
  say_note (r->log, where, "accepted values: %s", accepted->bytes);
  return 0;
}

static void
report_unknown (resolver *r, span where, const char *name)
{
  static const char *const ours[]
      = { "ag.evaluator", "ag.scheduler", "ag.class",
          "ag.trace",     "ag.walks",     NULL };
  suggestion near = { .written = span_of_string (r->memory, name) };
  for (int i = 0; ours[i]; i++)
    suggestion_consider (&near, ours[i]);
  say_error (r->log, where, "%%define variable '%s' is not used", name);
  if (near.best)
    say_note (r->log, where, "did you mean '%s'?", near.best);
}

/* Note that NAME, which was set at *PLACE, is now set at WHERE.  */
static void
move_setting (resolver *r, span *place, span where, const char *name)
{
  if (place->file && where.file)
    {
      say_error (r->log, where, "%%define variable '%s' redefined", name);
      say_note (r->log, *place, "previous definition");
    }
  *place = where;
}

static void
define_ours (resolver *r, span where, const char *name, const char *value)
{
  static const char *const booleans[] = { "false", "true", NULL };
  static const char *const timings[] = { "early", "late", NULL };
  settings *s = &r->g->settings;
  if (!strcmp (name, "ag.evaluator"))
    {
      s->evaluator = (evaluator)choose (r, where, name, value, evaluator_names);
      move_setting (r, &s->evaluator_where, where, name);
    }
  else if (!strcmp (name, "ag.scheduler"))
    {
      s->scheduler = (scheduler)choose (r, where, name, value, scheduler_names);
      move_setting (r, &s->scheduler_where, where, name);
    }
  else if (!strcmp (name, "ag.class"))
    {
      s->required_class
          = (grammar_class)choose (r, where, name, value, class_names);
      move_setting (r, &s->class_where, where, name);
    }
  else if (!strcmp (name, "ag.trace"))
    s->trace = !*value || choose (r, where, name, value, booleans);
  else if (!strcmp (name, "ag.walks"))
    r->has_late_walks = choose (r, where, name, value, timings);
  else
    report_unknown (r, where, name);
}

/* WRITTEN without its braces or quotes.  */
static const char *
bare_value (resolver *r, const char *written)
{
  span all = span_of_string (r->memory, written);
  if (span_length (all) < 2 || (*written != '{' && *written != '"'))
    return written;
  return span_string (r->memory,
                      span_trim ((span){ all.file, 1, all.end - 1 }));
}

static void
define (resolver *r, span where, const char *name, const char *written)
{
  settings *s = &r->g->settings;
  const char *value = bare_value (r, written);
  bool is_on = strcmp (value, "false") != 0;
  if (!strncmp (name, "ag.", 3))
    define_ours (r, where, name, value);
  else if (!strcmp (name, "api.pure"))
    s->purity = !strcmp (value, "full") ? PURE_FULL : is_on ? PURE : IMPURE;
  else if (!strcmp (name, "api.push-pull") || !strcmp (name, "api.push_pull"))
    {
      s->push = strcmp (value, "pull") != 0;
      s->pull = strcmp (value, "push") != 0;
    }
  else if (!strcmp (name, "api.prefix"))
    s->api_prefix = value;
  else if (!strcmp (name, "parse.lac"))
    s->lac = strcmp (value, "none") != 0;
  else if (!strcmp (name, "parse.assert"))
    s->asserts = is_on;
  else if (!strcmp (name, "locations"))
    s->locations = s->defines_locations = is_on;
  else if (!strcmp (name, "api.value.type") && *written == '{')
    r->value_type = value;
  else if (!strcmp (name, "api.value.type"))
    s->tags_are_types = !strcmp (value, "union");
}

/* Our own variables are always forced, so that one can try them out.  */
static void
define_all (resolver *r, const overrides *options, bool forced)
{
  VEC_EACH (d, options->definitions)
    if (forced == (d->is_forced || !strncmp (d->name, "ag.", 3)))
      define (r, (span){ 0 }, d->name, d->value);
}

/* As in bison, a parameter's name is the last word of its declaration.  */
static void
add_parameters (resolver *r, const declaration *d)
{
  for (const token *t = d->directive + 1; t < d->end; t++)
    if (t->kind == TOKEN_CODE)
      {
        ctoken_vec words = ctoken_split (r->memory, token_inside (t));
        span name = { 0 };
        VEC_EACH (word, words)
          if (word->kind == C_WORD)
            name = word->where;
        if (name.file)
          VEC_PUSH (
              r->memory, r->g->settings.parameters,
              (parameter){ ctoken_join (r->memory, words.at, &VEC_LAST (words)),
                           span_string (r->memory, name) });
      }
}

static void
require_yacc_c (resolver *r, span where, const char *choice, const char *ours)
{
  if (choice && strcasecmp (choice, ours) != 0)
    say_error (r->log, where,
               "attributes work with bison's C skeleton yacc.c, not with %s",
               choice);
}

static void
read_directive (resolver *r, const declaration *d)
{
  settings *s = &r->g->settings;
  const token *first = d->directive + 1;
  const token *string = declaration_find (d, TOKEN_STRING);
  const char *quoted
      = string ? span_string (r->memory, token_inside (string)) : NULL;
  if (declaration_is_notation (d) && declaration_is (d, "%define")
      && first + 2 < d->end)
    expect_argument (r, d, first + 2, "the end of the declaration");
  else if (declaration_is (d, "%define") && first < d->end)
    define (r, d->where, span_string (r->memory, first->where),
            first + 1 < d->end ? span_string (r->memory, first[1].where) : "");
  else if (declaration_is (d, "%pure-parser") && s->purity == IMPURE)
    s->purity = PURE;
  else if (declaration_is (d, "%name-prefix") && !s->prefix)
    s->prefix = quoted;
  else if (declaration_is (d, "%locations"))
    s->locations = true;
  else if (declaration_is (d, "%no-lines"))
    s->no_lines = true;
  else if (declaration_is (d, "%param %parse-param"))
    add_parameters (r, d);
  else if (declaration_is (d, "%glr-parser"))
    require_yacc_c (r, d->where, "glr.c", "yacc.c");
  else if (declaration_is (d, "%skeleton"))
    require_yacc_c (r, d->where, quoted, "yacc.c");
  else if (declaration_is (d, "%language"))
    require_yacc_c (r, d->where, quoted, "c");
  else if (declaration_is (d, "%initial-action %printer %destructor")
           && declaration_find (d, TOKEN_CODE))
    {
      ctoken_vec body
          = ctoken_split (r->memory, declaration_find (d, TOKEN_CODE)->where);
      VEC_EACH (t, body)
        s->locations |= t->kind == C_REFERENCE && *span_bytes (t->where) == '@';
    }
}

void
resolve_settings (resolver *r, const overrides *options)
{
  r->g->settings = (settings){ .required_class = CLASS_NONCIRCULAR,
                               .pull = true,
                               .prefix = options->name_prefix,
                               .api_prefix = "yy",
                               .locations = options->locations,
                               .no_lines = options->no_lines };
  require_yacc_c (r, (span){ 0 }, options->skeleton, "yacc.c");
  require_yacc_c (r, (span){ 0 }, options->language, "c");
  define_all (r, options, false);
  VEC_EACH (d, r->whole.declarations)
    if (may_go_on (r))
      read_directive (r, d);
  define_all (r, options, true);

  if (!r->g->settings.prefix)
    r->g->settings.prefix = r->g->settings.api_prefix;
}
