/* Ox's macros.  They work on text, so a parameter may be part of a reference:
   the tokens here are plain C's, and "@x" is a mark and a word.  */

#include <string.h>

#include "convert/ox/spec.h"

enum
{
  NESTING_LIMIT = 64,
  SIZE_LIMIT_MIB = 4,
  /* What a use counts for, so that empty macros meet the limit too.  */
  USE_COST = 256
};

typedef struct
{
  ox_spec *spec;
  span use; /* The outermost one, for messages.  */
  bool failed;
} expander;

static ctoken
first_token (span rest)
{
  ctoken t = ctoken_first (rest);
  if (t.kind == C_REFERENCE)
    t = (ctoken){ .kind = C_PUNCTUATOR,
                  .where = { rest.file, t.where.start, t.where.start + 1 },
                  .mark = *span_bytes (t.where) };
  return t;
}

/* Read "(a,b,)" from the start of *REST and step over it.  */
static bool
read_arguments (arena *memory, span *rest, span_vec *arguments)
{
  ctoken t = first_token (*rest);
  if (t.mark != '(')
    return false;
  span argument = { rest->file, t.where.end, t.where.end };
  for (int depth = 1; depth;)
    {
      rest->start = t.where.end;
      t = first_token (*rest);
      if (t.kind == C_END)
        return false;
      depth += (t.mark == '(') - (t.mark == ')');
      argument.end = t.where.start;
      if ((depth == 1 && t.mark == ',')
          || (!depth && first_token (argument).kind != C_END))
        {
          VEC_PUSH (memory, *arguments, span_trim (argument));
          argument.start = t.where.end;
        }
    }
  rest->start = t.where.end;
  return true;
}

int
ox_read_macro (ox_spec *spec, ctoken keyword)
{
  const source *file = keyword.where.file;
  ctoken name = ox_word_next (&keyword);
  ctoken end = name;
  while (end.kind != C_END && !span_is (end.where, "@end"))
    end = ox_word_next (&end);
  ox_macro macro = { .name = name.where,
                     .body = { file, name.where.end, end.where.start } };
  if (end.kind == C_END)
    say_error (spec->log, keyword.where, "missing @end to close this");
  else if (name.kind != C_WORD
           || !read_arguments (spec->memory, &macro.body, &macro.parameters))
    say_error (spec->log, keyword.where,
               "expected 'name(parameter,...,)' after @macro");
  else
    {
      macro.body = span_trim (macro.body);
      VEC_PUSH (spec->memory, spec->macros, macro);
    }
  return end.where.end;
}

static const ox_macro *
find_macro (const ox_spec *spec, span name)
{
  for (int i = spec->macros.count - 1; i >= 0; i--)
    if (span_equal (spec->macros.at[i].name, name))
      return &spec->macros.at[i];
  return NULL;
}

static bool
is_over_limit (const ox_spec *spec, size_t more)
{
  return spec->expanded + more > (size_t)SIZE_LIMIT_MIB << 20;
}

static const char *
substitute (const ox_spec *spec, const ox_macro *macro, span_vec arguments)
{
  text *out = text_new (spec->memory);
  span rest = macro->body;
  for (ctoken t; !is_over_limit (spec, out->length)
                 && (t = first_token (rest)).kind != C_END;
       rest.start = t.where.end)
    {
      span word = t.where;
      for (int i = 0; i < arguments.count; i++)
        if (span_equal (t.where, macro->parameters.at[i]))
          word = arguments.at[i];
      ox_put (out, (span){ rest.file, rest.start, t.where.start });
      ox_put (out, word);
    }
  ox_put (out, rest);
  const char *body = ox_dedent (spec->memory, out->bytes, macro->body);
  return ox_ends_in_line_comment (spec->memory, body)
             ? arena_printf (spec->memory, "%s\n", body)
             : body;
}

/* The body of MACRO, with the arguments at the start of *REST; or null.  */
static const char *
apply (expander *e, const ox_macro *macro, span *rest, int depth)
{
  ox_spec *spec = e->spec;
  const char *name = span_quote (spec->memory, macro->name);
  span_vec arguments = { 0 };
  if (!read_arguments (spec->memory, rest, &arguments)
      || arguments.count != macro->parameters.count)
    {
      say_error (spec->log, e->use,
                 "macro %s takes %d argument%s, each followed by a comma", name,
                 macro->parameters.count,
                 macro->parameters.count == 1 ? "" : "s");
      say_note (spec->log, macro->name, "it is defined here");
      return NULL;
    }
  const char *body = substitute (spec, macro, arguments);
  spec->expanded += strlen (body) + USE_COST;
  if (depth <= NESTING_LIMIT && !is_over_limit (spec, 0))
    return body;
  say_error (spec->log, e->use,
             "macro %s expands beyond %d levels or %d MiB; does it use itself?",
             name, NESTING_LIMIT, SIZE_LIMIT_MIB);
  return NULL;
}

/* The first use in REST, as its name; nowhere if there is none.  */
static span
find_use (const ox_spec *spec, span rest)
{
  char before = 0;
  for (ctoken t; (t = first_token (rest)).kind != C_END; before = t.mark)
    {
      rest.start = t.where.end;
      bool is_opener = before == '@' && span_bytes (t.where)[-1] == '@';
      if (t.kind == C_WORD && !is_opener && find_macro (spec, t.where)
          && first_token (rest).mark == '(')
        return t.where;
    }
  return (span){ 0 };
}

/* Give each line that starts in OUT after offset FROM the place of ORIGIN,
   counting on from there if the text was copied.  */
static void
map_lines (arena *memory, source *map, const text *out, size_t from,
           span origin, bool was_copied)
{
  place at = source_line (origin.file, origin.start);
  for (size_t i = from; map && i < out->length; i++)
    if (out->bytes[i] == '\n')
      {
        at.line += was_copied;
        VEC_PUSH (memory, map->line_directives,
                  (line_directive){ (int)i + 1, at.line, at.name });
      }
}

/* MAP collects the places of the lines at the outermost level.  The recursion
   ends at NESTING_LIMIT.  */
static void
expand (expander *e, span rest, text *out, source *map, int depth)
{
  arena *memory = e->spec->memory;
  while (!e->failed)
    {
      span use = find_use (e->spec, rest);
      span copied = { rest.file, rest.start, use.file ? use.start : rest.end };
      size_t from = out->length;
      ox_put (out, copied);
      map_lines (memory, map, out, from, copied, true);
      if (!use.file)
        return;
      if (map)
        e->use = use;
      rest.start = use.end;
      const char *body = apply (e, find_macro (e->spec, use), &rest, depth);
      if (!body)
        break;
      text *inner = text_new (memory);
      expand (e, span_of_string (memory, body), inner, NULL, depth + 1);
      from = out->length;
      text_puts (out,
                 ox_indent (memory, inner->bytes, ox_margin (memory, use)));
      map_lines (memory, map, out, from, use, false);
    }
  e->failed = true;
}

span
ox_expand_macros (ox_spec *spec, span section)
{
  if (!spec->macros.count || !find_use (spec, section).file)
    return section;
  const char *margin = ox_margin (spec->memory, section);
  text *out = text_new (spec->memory);
  text_puts (out, margin);
  place start = source_line (section.file, section.start);
  source map = { 0 };
  VEC_PUSH (spec->memory, map.line_directives,
            (line_directive){ 0, start.line, start.name });
  expander e = { .spec = spec };
  expand (&e, section, out, &map, 0);
  if (e.failed)
    return (span){ 0 };
  source *file
      = source_from_bytes (spec->memory, start.name, out->bytes, out->length);
  file->line_directives = map.line_directives;
  return (span){ file, (int)strlen (margin), file->length };
}
