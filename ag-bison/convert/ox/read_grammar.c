/* Reading the grammar.  Ox's constructs are read first and blanked out, which
   leaves a plain bison grammar with every offset unchanged.  */

#include <string.h>

#include "convert/ox/spec.h"

static void
blank_out (char *bytes, int start, int end)
{
  for (int i = start; i < end; i++)
    if (bytes[i] != '\n')
      bytes[i] = ' ';
}

/* Read the construct that starts with T, and hide it in PLAIN.  A section
   leaves a pair of braces, so that bison's reader finds its alternative.  */
static int
hide_construct (ox_spec *spec, ctoken t, bool in_rules, char *plain)
{
  bool is_section = in_rules && span_is (t.where, "@{");
  int end = t.where.end;
  if (is_section)
    end = ox_skip_section (spec, t);
  else if (!in_rules)
    end = ox_read_declaration (spec, t);
  else
    say_error (spec->log, t.where, "%s stands outside @{ ... @}",
               span_quote (spec->memory, t.where));
  blank_out (plain, t.where.start, end);
  if (is_section)
    {
      plain[t.where.start] = '{';
      plain[end - 1] = '}';
    }
  return end;
}

static source *
hide_constructs (ox_spec *spec, const source *file)
{
  char *plain = arena_strndup (spec->memory, file->bytes, (size_t)file->length);
  int separators = 0;
  span rest = { file, 0, file->length };
  for (ctoken t; separators < 2 && (t = ox_word_first (rest)).kind != C_END;)
    if (*span_bytes (t.where) == '@')
      rest.start = hide_construct (spec, t, separators, plain);
    else
      {
        token next = scan_token (file, t.where.start);
        if (next.kind == TOKEN_UNCLOSED)
          break;
        separators += next.kind == TOKEN_SEPARATOR;
        rest.start = next.where.end;
      }
  source *hidden = NEW (spec->memory, source);
  *hidden = *file;
  hidden->bytes = plain;
  return hidden;
}

static bool
is_section (const token *t)
{
  return *span_bytes (t->where) == '@';
}

static void
add_c_words (ox_spec *spec, span code)
{
  for (ctoken t; (t = ctoken_first (code)).kind != C_END;
       code.start = t.where.end)
    VEC_PUSH (spec->memory, spec->c_words, t);
}

static void
collect_c_words (ox_spec *spec)
{
  const source *file = spec->tree->file;
  VEC_EACH (t, spec->tree->tokens)
    if (t->kind == TOKEN_END)
      add_c_words (spec, (span){ file, t->where.end, file->length });
    else if ((t->kind == TOKEN_CODE || t->kind == TOKEN_PROLOGUE)
             && !is_section (t))
      add_c_words (spec, t->where);
  VEC_PUSH (spec->memory, spec->c_words,
            ctoken_first ((span){ file, file->length, file->length }));
  ctoken_pair_brackets (&spec->c_words);
}

static ox_symbol *
use_symbol (ox_spec *spec, const token *t)
{
  ox_symbol *s = ox_symbol_add (spec, t->where);
  s->is_in_grammar = true;
  return s;
}

/* An alias is one more name for the token before it.  */
static void
add_alias (ox_spec *spec, const token *alias, ox_symbol *s)
{
  if (ox_symbol_find (spec, alias->where))
    return;
  ox_symbol_add (spec, alias->where);
  VEC_LAST (spec->symbols) = s;
}

static void
declare_symbols (ox_spec *spec, const declaration *d)
{
  span tag = { 0 };
  ox_symbol *last = NULL;
  for (const token *t = d->directive + 1; t < d->end; t++)
    if (t->kind == TOKEN_TAG)
      tag = token_inside (t);
    else if (t->kind == TOKEN_STRING && last && declaration_is (d, "%token"))
      add_alias (spec, t, last);
    else if (token_is_symbol (t))
      {
        last = use_symbol (spec, t);
        if (tag.file)
          last->tag = tag;
        if (!spec->start && declaration_is (d, "%start"))
          spec->start = last;
      }
}

static void
add_rule (ox_spec *spec, const alternative *a)
{
  ox_rule added = { .where = a->where, .text = a };
  VEC_PUSH (spec->memory, added.members,
            (ox_member){ use_symbol (spec, a->left.body), &a->left, 0 });
  added.members.at[0].symbol->is_nonterminal = true;
  int position = 0;
  VEC_EACH (p, a->parts)
    if (added.section.file && (p->kind == PART_SYMBOL || is_section (p->body)))
      {
        say_error (spec->log, p->where,
                   "an alternative ends with its section; is a '|' missing?");
        break;
      }
    else if (is_section (p->body))
      added.section = p->body->where;
    else if (p->kind == PART_SYMBOL)
      VEC_PUSH (spec->memory, added.members,
                (ox_member){ use_symbol (spec, p->body), p, ++position });
    else if (p->kind == PART_ACTION)
      position++;
  for (int k = 1; k < added.members.count; k++)
    added.members.at[k].symbol->is_child = true;
  VEC_PUSH (spec->memory, spec->rules, added);
}

/* A section that bison's reader took for the code of a declaration.  */
static void
report_strays (ox_spec *spec, const declaration *d)
{
  for (const token *t = d->directive + 1; t < d->end; t++)
    if (is_section (t))
      say_error (spec->log, t->where, "a section belongs in a rule");
}

void
ox_read_grammar (ox_spec *spec, source *file)
{
  int errors = diagnostics_errors (spec->log);
  source *plain = hide_constructs (spec, file);
  if (diagnostics_errors (spec->log) > errors)
    return;
  token_vec tokens = scan_grammar (spec->memory, plain);
  file->line_directives = plain->line_directives;
  VEC_EACH (t, tokens)
    t->where.file = file;
  const syntax *tree = read_syntax (spec->memory, spec->log, tokens);
  if (diagnostics_errors (spec->log) > errors || !tree->alternatives.count)
    return;
  spec->tree = tree;
  collect_c_words (spec);
  VEC_EACH (d, tree->declarations)
    {
      report_strays (spec, d);
      if (declaration_is (d, "%token %term %type %nterm %left %right %nonassoc "
                             "%precedence %start"))
        declare_symbols (spec, d);
    }
  VEC_EACH (a, tree->alternatives)
    add_rule (spec, a);
  if (!spec->start)
    spec->start = spec->rules.at[0].members.at[0].symbol;
  VEC_EACH (r, spec->rules)
    if (r->section.file)
      ox_read_section (spec, r);
}
