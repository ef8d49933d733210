#include "grammar/shows.h"

#include <inttypes.h>
#include <string.h>

#include "grammar/formula.h"
#include "grammar/resolver.h"
#include "support/text.h"

/* The statements between BRACES, with $$ as their one operand.  */
static code
read_show (resolver *r, const token *braces)
{
  code body = { .where = token_inside (braces) };
  ctoken_vec words = ctoken_split (r->memory, body.where);
  VEC_EACH (t, words)
    if (t->kind == C_REFERENCE && !strncmp (span_bytes (t->where), "$$", 2))
      code_add (r->memory, &body,
                (piece){ PIECE_OPERAND,
                         { t->where.file, t->where.start, t->where.start + 2 },
                         .index = 1 });
    else if (t->kind == C_REFERENCE)
      say_error (r->log, t->where, "a %%show can refer only to $$, the value");
    else if (span_is_one_of (t->where, "return YYABORT YYACCEPT YYERROR"))
      say_error (r->log, t->where, "a %%show cannot use %s",
                 span_quote (r->memory, t->where));
  code_finish (r->memory, &body);
  return body;
}

/* Whether T is a literal that, as a format, may print a string.  */
static bool
formats_string (arena *memory, const ctoken *t)
{
  const char *at = t->kind == C_LITERAL ? span_string (memory, t->where) : "";
  for (; (at = strchr (at, '%')); at++)
    {
      at += 1 + strspn (at + 1, "-+ #0123456789$.*l");
      if (strchr ("sS\"", *at))
        return true;
    }
  return false;
}

/* Whether T calls something that may follow a pointer.  An fprintf does so only
   as its format says.  */
static bool
is_opaque_call (const ctoken *t)
{
  if (t->kind != C_WORD || t[1].mark != '(')
    return false;
  if (span_is (t->where, "fprintf"))
    return t[2].kind != C_WORD || t[3].mark != ',' || t[4].kind != C_LITERAL
           || !ctoken_is_one_of (t + 5, ",)");
  return !span_is_one_of (t->where, "fputc putc if switch");
}

/* This goes by the text, as the type is often a header's, and then access.h
   takes any member that is given to fprintf for a pointer.  */
static bool
follows_no_pointer (arena *memory, span body)
{
  ctoken_vec words = ctoken_split (memory, body);
  VEC_EACH (t, words)
    if (span_is_one_of (t->where, "-> * [ <<") || formats_string (memory, t)
        || is_opaque_call (t))
      return false;
  return true;
}

void
declare_show (resolver *r, const declaration *d)
{
  const token *tag = d->directive + 1;
  if (tag->kind != TOKEN_TAG || !span_length (token_inside (tag)))
    expect_argument (r, d, tag, "a C type in angle brackets, such as <int>");
  else if (tag[1].kind != TOKEN_CODE)
    expect_argument (r, d, tag + 1,
                     "code that prints $$, such as { fputs ($$.name, yyo); }");
  else if (tag + 2 < d->end)
    expect_argument (r, d, tag + 2, "the end of the declaration");
  else
    {
      show added = { read_type (r, tag), read_show (r, tag + 1),
                     .follows_no_pointer
                     = follows_no_pointer (r->memory, token_inside (tag + 1)) };
      int earlier = find_show (r->g, &added.type);
      if (earlier != NONE)
        {
          say_error (r->log, tag->where, "this type has a %%show already");
          say_note (r->log, r->g->shows.at[earlier].body.where, "its code");
        }
      VEC_PUSH (r->memory, r->g->shows, added);
    }
}

int
find_show (const grammar *g, const c_type *type)
{
  for (int i = 0; type && i < g->shows.count; i++)
    if (types_equal (&g->shows.at[i].type, type))
      return i;
  return NONE;
}

/* Add to USES, by family, what a rule does with its own attributes.  A call
   that reads members is left out, as it expects a filled object.  */
static void
add_own_uses (const resolver *r, int rule_number, unsigned *uses)
{
  VEC_EACH (s, r->written.at[rule_number].statements)
    VEC_EACH (m, s->found->mentions)
      {
        named_attribute named = find_named_attribute (
            r, (site){ rule_number, s->view, NONE }, m->token);
        if (!named.member && (m->uses & USE_STORE || !m->members_read.count))
          uses[named.family] |= m->uses;
      }
}

void
find_unfilled_shows (resolver *r)
{
  grammar *g = r->g;
  if (!g->shows.count)
    return;
  unsigned *uses = NEW_ARRAY (r->memory, unsigned, g->families.count);
  for (int i = 0; i < g->rules.count; i++)
    {
      add_own_uses (r, i, uses);
      VEC_EACH (f, g->families)
        {
          unsigned *own = &uses[f - g->families.at];
          bool is_received = f->kind != FAMILY_SYNTHESIZED
                             && f->kind != FAMILY_COLLECTION
                             && !(*own & USE_ASSIGN);
          int shown = is_received && writes_through (*own, false)
                              && type_is_pointer (&f->type)
                          ? find_show (g, &f->type)
                          : NONE;
          if (shown != NONE)
            g->shows.at[shown].may_meet_unfilled = true;
          *own = 0;
        }
    }
}

/* Whether TO is defined as FROM, and waits for nothing else.  */
static bool
is_assigned_whole (arena *memory, const rule *r, int to, int from)
{
  int defined_by = r->occurrences.at[to].definition;
  const statement *s
      = defined_by == NONE ? NULL : &r->statements.at[defined_by];
  if (!s || s->reads.count != 1 || s->reads.at[0] != from)
    return false;
  formula value = statement_formula (memory, s);
  return value.count == 1 && term_occurrence (value.at) == from;
}

bool
is_finished_value (arena *memory, const grammar *g, const rule *r,
                   int occurrence_number)
{
  if (occurrence_is_walk (g, &r->occurrences.at[occurrence_number]))
    return false;
  if (r->occurrences.at[occurrence_number].attribute != NONE)
    return true;
  for (int i = 0; i < r->occurrences.count; i++)
    if (r->occurrences.at[i].attribute != NONE
        && (occurrence_origin (r, i) == occurrence_number
            || is_assigned_whole (memory, r, i, occurrence_number)))
      return true;
  return false;
}

bool
is_visible_local (const grammar *g, const rule *r, int occurrence_number)
{
  const occurrence *o = &r->occurrences.at[occurrence_number];
  if (o->attribute != NONE || o->definition == NONE
      || occurrence_is_walk (g, o))
    return false;
  const statement *made = &r->statements.at[o->definition];
  if (made->is_added || made->kind == STATEMENT_GRAFT
      || !made->body.pieces.count)
    return false;
  /* One that only marks a change as done is read, but not used.  */
  VEC_EACH (s, r->statements)
    if (int_vec_find (&s->reads, occurrence_number) >= 0
        && statement_uses (g, r, s, occurrence_number))
      return true;
  VEC_EACH (a, r->actions)
    if (int_vec_find (&a->reads, occurrence_number) >= 0)
      return true;
  return false;
}

/* The name of the collection for which O holds contributions, or null.  */
static const char *
receiving_collection (const occurrence *o)
{
  return o->attribute == NONE && o->label
             ? string_after (o->label, "a contribution to $$.")
             : NULL;
}

bool
suits_show (arena *memory, const grammar *g, const rule *r,
            int occurrence_number)
{
  return receiving_collection (&r->occurrences.at[occurrence_number])
         || is_finished_value (memory, g, r, occurrence_number);
}

/* Only a "+=" that stands alone has a value of its own.  The other locals of
   contributions.c may include all that stands on their left.  */
const char *
value_label (arena *memory, const grammar *g, const rule *r,
             int occurrence_number)
{
  const occurrence *o = &r->occurrences.at[occurrence_number];
  const char *collection = receiving_collection (o);
  if (!collection
      || (string_after (o->name, arena_printf (memory, "yy%s_part", collection))
          && o->definition != NONE
          && !r->statements.at[o->definition].is_added))
    return occurrence_label (memory, g, r, occurrence_number);
  return arena_printf (memory, "a running total for $$.%s", collection);
}

/* FNV-1a.  */
static void
hash_bytes (uint64_t *sum, const char *bytes, size_t length)
{
  for (size_t i = 0; i < length; i++)
    *sum = (*sum ^ (unsigned char)bytes[i]) * UINT64_C (0x100000001b3);
}

static void
hash_number (uint64_t *sum, int number)
{
  *sum = (*sum ^ (uint64_t)(number + 257)) * UINT64_C (0x100000001b3);
}

/* All of FILE but its white space and its comments, which are those of C.  */
static void
hash_file (uint64_t *sum, const source *file)
{
  span rest = { file, 0, file->length };
  for (ctoken t = ctoken_first (rest); t.kind != C_END; t = ctoken_first (rest))
    {
      hash_bytes (sum, span_bytes (t.where), (size_t)span_length (t.where));
      hash_number (sum, NONE);
      rest.start = t.where.end;
    }
  hash_number (sum, NONE);
}

/* A record refers to these by number, and options may add to them.  */
static void
hash_numbering (uint64_t *sum, const grammar *g)
{
  VEC_EACH (s, g->symbols)
    hash_number (sum, s->attributes.count);
  VEC_EACH (r, g->rules)
    {
      hash_number (sum, r->number);
      VEC_EACH (m, r->members)
        hash_number (sum, m->symbol);
      VEC_EACH (o, r->occurrences)
        hash_number (sum, o->definition);
    }
}

const char *
grammar_fingerprint (arena *memory, const grammar *g)
{
  uint64_t sum = UINT64_C (0xcbf29ce484222325);
  hash_file (&sum, g->file);
  VEC_EACH (file, g->aspect_files)
    hash_file (&sum, *file);
  /* The options that give the same text another meaning.  */
  hash_number (&sum, g->settings.is_cxx);
  hash_number (&sum, g->settings.tags_are_types);
  hash_number (&sum, g->settings.has_variants);
  hash_number (&sum, g->settings.moves_values);
  hash_numbering (&sum, g);
  return arena_printf (memory, "%016" PRIx64, sum);
}
