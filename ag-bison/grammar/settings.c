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
  VEC_EACH (p, *(chosen->is_cxx ? &chosen->members : &chosen->parameters))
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
      = { "ag.evaluator", "ag.scheduler", "ag.class", "ag.trace",
          "ag.record",    "ag.walks",     NULL };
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
  else if (!strcmp (name, "ag.record"))
    s->record = !*value || choose (r, where, name, value, booleans);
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

static bool
is_named (const char *name, const char *spellings)
{
  return bytes_are_one_of (name, strlen (name), spellings);
}

/* Bison wants code in braces, and other values as bare keywords.  */
static bool
has_usual_form (const char *name, const char *written)
{
  bool is_code = is_named (name, "api.location.type api.prefix "
                                 "api.token.prefix api.position.type");
  return *written != '"' && (*written == '{') == is_code;
}

static void
define (resolver *r, span where, const char *name, const char *written)
{
  settings *s = &r->g->settings;
  const char *value = bare_value (r, written);
  bool is_on = strcmp (value, "false") != 0;
  s->has_odd_definition |= !has_usual_form (name, written);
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
  else if (is_named (name, "api.token.prefix api.tokens.prefix"))
    s->token_prefix = value;
  else if (!strcmp (name, "api.symbol.prefix"))
    s->symbol_prefix = value;
  else if (!strcmp (name, "parse.lac"))
    s->lac = strcmp (value, "none") != 0;
  else if (is_named (name,
                     "lr.type lr.default-reduction lr.default-reductions"))
    s->always_looks_ahead |= is_named (value, "canonical-lr accepting");
  else if (!strcmp (name, "parse.assert"))
    s->asserts = is_on;
  else if (!strcmp (name, "locations"))
    s->locations = s->defines_locations = is_on;
  else if (!strcmp (name, "api.value.type") && *written == '{')
    r->value_type = value;
  else if (!strcmp (name, "api.value.type"))
    {
      s->has_variants = !strcmp (value, "variant");
      s->tags_are_types = s->has_variants || !strcmp (value, "union");
    }
  else if (!strcmp (name, "api.value.automove"))
    s->moves_values = true; /* Bison does not look at its value.  */
  else if (!strcmp (name, "variant"))
    s->tags_are_types = s->has_variants = is_on;
  else if (is_named (name, "api.location.type location_type"))
    s->has_own_locations = true;
  else if (is_named (name, "api.namespace namespace"))
    s->name_space = value;
  else if (is_named (name, "api.parser.class parser_class_name"))
    s->parser_class = value;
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
          else if (memchr (span_bytes (word->where), 0,
                           (size_t)span_length (word->where)))
            {
              say_error (r->log, word->where, "a null byte in a parameter");
              return;
            }
        if (name.file)
          VEC_PUSH (
              r->memory, r->g->settings.parameters,
              (parameter){ ctoken_join (r->memory, words.at, &VEC_LAST (words)),
                           span_string (r->memory, name) });
      }
}

static const char *
quoted_argument (resolver *r, const declaration *d)
{
  const token *string = declaration_find (d, TOKEN_STRING);
  return string ? span_string (r->memory, token_inside (string)) : NULL;
}

static void
refuse_skeleton (resolver *r, span where, const char *choice)
{
  say_error (r->log, where,
             "attributes work with bison's skeletons yacc.c and lalr1.cc, not "
             "with %s",
             choice);
}

/* The choice of a skeleton or a language: GIVEN on the command line, or else
   that of the DIRECTIVE, or null.  It must be FOR_C or FOR_CXX.  */
static const char *
read_choice (resolver *r, const char *given, const char *directive,
             const char *for_c, const char *for_cxx)
{
  span where = { 0 };
  VEC_EACH (d, r->whole.declarations)
    if (!given && declaration_is (d, directive))
      {
        given = quoted_argument (r, d);
        where = d->where;
      }
  if (given && strcasecmp (given, for_c) != 0
      && strcasecmp (given, for_cxx) != 0)
    refuse_skeleton (r, where, given);
  return given;
}

static bool
chooses_lalr1_cc (resolver *r, const overrides *options)
{
  const char *skeleton
      = read_choice (r, options->skeleton, "%skeleton", "yacc.c", "lalr1.cc");
  const char *language
      = read_choice (r, options->language, "%language", "c", "c++");
  bool is_cxx = skeleton ? !strcasecmp (skeleton, "lalr1.cc")
                         : language && !strcasecmp (language, "c++");
  VEC_EACH (d, r->whole.declarations)
    if (declaration_is (d, "%glr-parser %nondeterministic-parser"))
      refuse_skeleton (r, d->where, is_cxx ? "glr.cc" : "glr.c");
  return is_cxx;
}

static void
read_directive (resolver *r, const declaration *d)
{
  settings *s = &r->g->settings;
  const token *first = d->directive + 1;
  if (declaration_is_notation (d) && declaration_is (d, "%define")
      && first + 2 < d->end)
    expect_argument (r, d, first + 2, "the end of the declaration");
  else if (declaration_is (d, "%define") && first < d->end)
    define (r, d->where, span_string (r->memory, first->where),
            first + 1 < d->end ? span_string (r->memory, first[1].where) : "");
  else if (declaration_is (d, "%pure-parser") && s->purity == IMPURE)
    s->purity = PURE;
  else if (declaration_is (d, "%name-prefix"))
    s->prefix = quoted_argument (r, d);
  else if (declaration_is (d, "%use"))
    read_library_use (r, d);
  else if (declaration_is (d, "%locations"))
    s->locations = true;
  else if (declaration_is (d, "%no-lines"))
    s->no_lines = true;
  else if (declaration_is (d, "%param %parse-param"))
    add_parameters (r, d);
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
                               .token_prefix = "",
                               .parser_class = "parser",
                               .locations = options->locations,
                               .no_lines = options->no_lines };
  r->g->settings.is_cxx = chooses_lalr1_cc (r, options);
  define_all (r, options, false);
  VEC_EACH (d, r->whole.declarations)
    if (may_go_on (r))
      read_directive (r, d);
  define_all (r, options, true);

  settings *s = &r->g->settings;
  if (!s->prefix)
    s->prefix = s->api_prefix;
  if (!s->symbol_prefix)
    s->symbol_prefix = s->is_cxx ? "S_" : "YYSYMBOL_";
  if (!s->name_space)
    s->name_space = s->prefix;
  if (s->is_cxx)
    {
      s->members = s->parameters;
      s->parameters.count = 0;
    }
}
