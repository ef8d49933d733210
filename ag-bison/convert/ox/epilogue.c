/* Ox puts its evaluator after the epilogue, so sections may use what only the
   epilogue declares.  Blocks here see what actions see.  So the declarations
   that they need move up, and functions get a prototype there.  */

#include <string.h>

#include "access/prologue.h"
#include "convert/ox/spec.h"

/* A preprocessor line, a declaration or a function at the top level.  */
typedef struct
{
  ox_code code; /* Of a function, only what stands before its body.  */
  bool is_function;
  bool can_move;
  bool is_needed;
} chunk;

typedef VEC (chunk) chunk_vec;

static chunk
read_chunk (const ctoken *first)
{
  if (first->mark == '#')
    return (chunk){ .code = { first, skip_directive (first) } };
  const ctoken *t = first;
  while (t->kind != C_END && t->mark != ';' && t->mark != '#'
         && !(t->mark == '{' && t > first && t[-1].mark == ')'))
    t = t->partner > 0 ? ctoken_skip_group (t) : t + 1;
  return (chunk){ .code = { first, t + (t->mark == ';') },
                  .is_function = t->mark == '{' };
}

static bool
is_movable (const ox_spec *spec, const chunk *c)
{
  span where = span_join (c->code.first->where, c->code.end[-1].where);
  if (code_has_word (where, spec->values.variable)
      || code_has_word (where, "YYSTYPE"))
    return false;
  if (c->code.first->mark == '#')
    return starts_define (c->code.first)
           || ox_includes_header (spec, c->code.first);
  /* The body of an old-style function follows a semicolon.  */
  return c->is_function
         || (c->code.end[-1].mark == ';' && c->code.end->mark != '{'
             && c->code.first->kind == C_WORD);
}

static chunk_vec
split_epilogue (const ox_spec *spec, const ctoken *t)
{
  chunk_vec chunks = { 0 };
  int conditions = 0;
  while (t->kind != C_END)
    if (t->mark == '{')
      t = ctoken_skip_group (t);
    else
      {
        chunk c = read_chunk (t);
        if (t->mark == '#')
          conditions += condition_step (t);
        c.can_move = (c.is_function || !conditions) && is_movable (spec, &c);
        VEC_PUSH (spec->memory, chunks, c);
        t = c.code.end;
      }
  return chunks;
}

static void
add_words (interner *names, ox_code code)
{
  for (const ctoken *t = code.first; t < code.end; t++)
    if (t->kind == C_WORD
        && (t == code.first || !span_is_one_of (t[-1].where, ". ->")))
      interner_add (names, span_bytes (t->where),
                    (size_t)span_length (t->where));
}

static bool
holds (const interner *names, const ctoken *t)
{
  return t->kind == C_WORD
         && interner_find (names, span_bytes (t->where),
                           (size_t)span_length (t->where))
                >= 0;
}

/* Whether C declares one of WANTED that is not among KNOWN.  */
static bool
declares (const chunk *c, const interner *wanted, const interner *known)
{
  const ctoken *t = c->code.first;
  if (t->mark == '#')
    return !starts_define (t) || holds (wanted, t + 2);
  for (bool in_enum = false; t < c->code.end; t++)
    {
      in_enum |= span_is (t->where, "enum");
      if (holds (wanted, t)
          && (t[1].mark == '{'
              || (ctoken_is_one_of (t + 1, "=;,[()}") && !holds (known, t))))
        return true;
      if (t->mark == '=' && !in_enum)
        t = ctoken_find (t, ",;");
      else if (t->partner > 0 && !in_enum && t[1].mark != '*')
        t += t->partner;
    }
  return false;
}

/* The sections want their words, and those in the prologue's macros.  Any other
   word of the prologue counts as declared.  Return where the epilogue
   starts.  */
static const ctoken *
survey (const ox_spec *spec, interner *wanted, interner *known)
{
  VEC_EACH (in, spec->rules)
    if (in->words.count)
      add_words (wanted, (ox_code){ in->words.at, &VEC_LAST (in->words) });
  int epilogue = VEC_LAST (spec->tree->tokens).where.end;
  const ctoken *t = spec->c_words.at;
  while (t->kind != C_END && t->where.start < epilogue)
    {
      bool is_macro = starts_define (t);
      const ctoken *end = is_macro ? skip_directive (t) : t + 1;
      add_words (is_macro ? wanted : known, (ox_code){ t, end });
      t = end;
    }
  return t;
}

const char *
ox_raise_declarations (const ox_spec *spec, ox_rewrite *out)
{
  interner *wanted = interner_new (spec->memory);
  interner *known = interner_new (spec->memory);
  chunk_vec chunks = split_epilogue (spec, survey (spec, wanted, known));
  /* From the last, as C declares before use.  */
  for (int i = chunks.count - 1; i >= 0 && interner_count (wanted); i--)
    {
      chunk *c = &chunks.at[i];
      c->is_needed = c->can_move && declares (c, wanted, known);
      if (c->is_needed)
        add_words (wanted, c->code);
    }
  text *raised = text_new (spec->memory);
  VEC_EACH (c, chunks)
    if (c->is_needed)
      {
        span where = span_join (c->code.first->where, c->code.end[-1].where);
        if (out->keeps_lines)
          text_puts (raised, ox_line_directive (spec->memory, where));
        ox_put (raised, where);
        text_puts (raised, c->is_function ? ";\n" : "\n");
        if (!c->is_function)
          ox_remove (out, where);
      }
  return raised->bytes;
}
