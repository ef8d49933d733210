/* The parts of the library that a grammar and its aspects ask for, and what
   follows from their use.  */

#include <string.h>

#include "access/library.h"
#include "access/prologue.h"
#include "grammar/resolver.h"
#include "support/spelling.h"
#include "support/text.h"

static void
use_part (resolver *r, const token *name)
{
  suggestion near = { .written = name->where };
  text *all = text_new (r->memory);
  for (library_part i = 0; i < LIBRARY_PART_COUNT; i++)
    {
      if (span_is (name->where, library_part_name (i)))
        {
          r->g->settings.library |= library_needs (i);
          return;
        }
      suggestion_consider (&near, library_part_name (i));
      text_printf (all, "%s%s", i ? ", " : "", library_part_name (i));
    }
  say_error (r->log, name->where, "the library has no part %s",
             span_quote (r->memory, name->where));
  if (near.best)
    say_suggestion (r->log, &near);
  else
    say_note (r->log, name->where, "its parts are: %s", all->bytes);
}

void
read_library_use (resolver *r, const declaration *d)
{
  const token *t = d->directive;
  do
    if (++t < d->end && t->kind == TOKEN_NAME)
      use_part (r, t);
    else
      {
        expect_argument (r, d, t,
                         t < d->end && token_is_mark (t, ',')
                             ? "only a space between the parts of the library"
                             : "the name of a part of the library");
        return;
      }
  while (t + 1 < d->end);
}

/* Sets of parts.  */
typedef struct
{
  unsigned known;   /* Those of which there is nothing more to say.  */
  unsigned missing; /* Those that have got a warning.  */
} named_parts;

/* Warn once of each part that is named from FIRST on, and is not used.  A type
   shows in a tag, and a function in a call.  */
static void
check_names (resolver *r, const ctoken *first, bool is_tag, named_parts *parts)
{
  for (const ctoken *t = first; t->kind != C_END; t++)
    {
      if (t->kind != C_WORD || strncmp (span_bytes (t->where), "yy", 2) != 0
          || (!is_tag && t[1].mark != '(')
          || span_is_one_of (t->where,
                             "yyalloc_attr yystrdup_attr yyformat_attr")
          || context_function (r->context, t->where)
          || starts_type (r->context->types, t))
        continue;
      library_part part = library_part_of (r->memory, t->where);
      if (part == LIBRARY_PART_COUNT || parts->known >> part & 1)
        continue;
      parts->known |= library_needs (part);
      if (t != first && span_is (t[-1].where, "define"))
        continue;
      parts->missing |= library_needs (part);
      say_warning (r->log, WARNING_OTHER, t->where,
                   "%s is in the library, and needs '%%use %s'",
                   span_quote (r->memory, t->where), library_part_name (part));
    }
}

static void
check_file (resolver *r, const syntax *tree, named_parts *parts)
{
  arena *scratch = arena_new ();
  VEC_EACH (t, tree->tokens)
    if (t->kind == TOKEN_CODE || t->kind == TOKEN_PROLOGUE
        || t->kind == TOKEN_TAG)
      check_names (r, ctoken_split (scratch, t->where).at, t->kind == TOKEN_TAG,
                   parts);
  check_names (r, epilogue_tokens (scratch, tree), false, parts);
  arena_free (scratch);
}

void
check_library_names (resolver *r)
{
  settings *asked = &r->g->settings;
  unsigned used = asked->library;
  named_parts parts = { used, 0 };
  /* The names may also be a header's own, or those of another parser.  */
  if ((r->includes_header && !used) || strcmp (asked->prefix, "yy") != 0)
    return;
  check_file (r, r->tree, &parts);
  VEC_EACH (aspect, r->whole.aspects)
    check_file (r, *aspect, &parts);
  if (!parts.missing)
    return;
  /* Read the code as it was meant, so that no other warning follows from it. */
  asked->library |= parts.missing;
  read_c_context (r);
  asked->library = used;
}

/* An equation with parameters runs only for a caller.  */
static bool
has_parameters (const written_rule *written, const written_statement *s)
{
  VEC_EACH (b, written->bindings)
    if (!span_compare (b->statement, s->parsed.where))
      return true;
  return false;
}

/* What the operation of F does, if F is a collection.  */
static reporting
operation_reports (const resolver *r, const family *f)
{
  if (f->kind != FAMILY_COLLECTION || !f->combine.where.file)
    return REPORTS_NEVER;
  arena *scratch = arena_new ();
  ctoken_vec written = ctoken_split (scratch, f->combine.where);
  ctoken_vec tokens = macros_expand (scratch, r->context->macros, written.at,
                                     &VEC_LAST (written))
                          .tokens;
  reporting found = code_reports (r->context, tokens.at, &VEC_LAST (tokens));
  arena_free (scratch);
  return found;
}

/* A local such as "std::unique_ptr<T> own ($1);" may be there only for its
   destructor, so the demand evaluator must not leave it out either.  */
static bool
must_be_constructed (const resolver *r, const written_statement *s)
{
  return r->g->settings.evaluator == EVALUATOR_DEMAND && s->parsed.local
         && s->parsed.local->is_direct && r->g->settings.has_classes;
}

static void
mark_reporters (resolver *r, int rule_number, const reporting *by_family)
{
  written_rule *written = &r->written.at[rule_number];
  VEC_EACH (s, written->statements)
    {
      if (s->walk != NONE || !s->found || has_parameters (written, s))
        continue;
      const ctoken_vec *tokens = &s->found->code.tokens;
      reporting how = uses_messages (r) ? code_reports (r->context, tokens->at,
                                                        &VEC_LAST (*tokens))
                                        : REPORTS_NEVER;
      if (how == REPORTS_NEVER && must_be_constructed (r, s))
        how = REPORTS_PERHAPS;
      if (how != REPORTS_NEVER)
        VEC_PUSH (r->memory, written->reporters,
                  (reporter){ how, (int)(s - written->statements.at), NONE });
    }
  const rule *in = &r->g->rules.at[rule_number];
  VEC_EACH (f, r->families_of.at[in->members.at[0].symbol])
    if (by_family[*f] != REPORTS_NEVER)
      VEC_PUSH (r->memory, written->reporters,
                (reporter){ by_family[*f], NONE, *f });
  written->reporters_wait = written->statements.count;
  if (written->reporters.count)
    add_empty_effect (r, rule_number);
}

/* An equation that adds a message must run under every evaluator, even if
   nothing needs its value, and so must a constructor, which is treated as if it
   might add one.  So their rule gets an empty effect that needs them.  */
void
mark_reporting_equations (resolver *r)
{
  reporting *by_family = NEW_ARRAY (r->memory, reporting, r->g->families.count);
  for (int f = 0; uses_messages (r) && f < r->g->families.count; f++)
    by_family[f] = operation_reports (r, &r->g->families.at[f]);
  for (int i = 0; i < r->g->rules.count; i++)
    mark_reporters (r, i, by_family);
}

static void
warn_if_iterated (resolver *r, const rule *in, const statement *s)
{
  bool is_iterated = false;
  VEC_EACH (target, s->targets)
    {
      int a = in->occurrences.at[*target].attribute;
      is_iterated |= a != NONE && attribute_family (r->g, a)->is_fixpoint;
    }
  if (!is_iterated || !may_warn (r))
    return;
  say_warning (r->log, WARNING_OTHER, s->where,
               "this equation of a %%fixpoint may report on values that are "
               "not final");
  say_note (r->log, s->where, "report in a statement of its own");
}

void
wait_for_reporters (resolver *r, int rule_number)
{
  const written_rule *written = &r->written.at[rule_number];
  rule *in = &r->g->rules.at[rule_number];
  VEC_EACH (each, written->reporters)
    {
      statement *wait = &in->statements.at[written->reporters_wait];
      int result = NONE;
      if (each->statement == NONE)
        result = find_occurrence (r->g, in, 0, each->collection, false);
      else
        {
          statement *s = &in->statements.at[each->statement];
          s->reports = each->how == REPORTS_LIKELY;
          wait->where = s->where;
          result = s->targets.count ? s->targets.at[0] : NONE;
          if (s->reports)
            warn_if_iterated (r, in, s);
        }
      if (result != NONE && each->how == REPORTS_LIKELY)
        VEC_PUSH (r->memory, wait->reads, result);
      /* A guess gives way to every order that the rules are seen to need.  */
      else if (result != NONE)
        VEC_PUSH (r->memory, r->g->waits,
                  (statement_wait){ WAIT_FOR_EFFECTS, rule_number, NONE,
                                    written->reporters_wait, false, result,
                                    .is_optional = true, .is_plausible = true,
                                    .is_quiet = true });
    }
}

/* A default runs the operation of its collection if it has two operands.  */
void
mark_reporting_defaults (resolver *r, int rule_number)
{
  rule *in = &r->g->rules.at[rule_number];
  VEC_EACH (each, r->written.at[rule_number].reporters)
    if (each->statement == NONE && each->how == REPORTS_LIKELY)
      {
        int result = find_occurrence (r->g, in, 0, each->collection, false);
        VEC_EACH (s, in->statements)
          s->reports |= s->is_default && s->reads.count > 1
                        && int_vec_find (&s->targets, result) >= 0;
      }
}
