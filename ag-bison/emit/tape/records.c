/* The layout of each rule's record.  */

#include <string.h>

#include "emit/facts.h"
#include "emit/tape/tape.h"
#include "support/intern.h"

const piece *
find_copy (const rule *r, const record_layout *layout, const piece *p)
{
  VEC_EACH (copy, layout->copies)
    if (copy->kind == p->kind && copy->is_result == p->is_result
        && copy->is_after == piece_follows_action (r, p)
        && (p->is_result || copy->position == p->position))
      return copy;
  return NULL;
}

const char *
copy_name (arena *memory, const piece *copy)
{
  const char *stem = copy->kind == PIECE_VALUE ? "yyvalue" : "yylocation";
  if (copy->is_result)
    return stem;
  if (copy->is_after)
    stem = arena_printf (memory, "%s_after", stem);
  return copy->position < 0
             ? arena_printf (memory, "%s_minus%d", stem, -copy->position)
             : arena_printf (memory, "%s%d", stem, copy->position);
}

static void
add_copy (arena *memory, const rule *r, record_layout *layout, const piece *p)
{
  const piece *known = find_copy (r, layout, p);
  if (!known)
    VEC_PUSH (memory, layout->copies, *p);
  else if (!known->tag || !p->tag || strcmp (known->tag, p->tag) != 0)
    layout->copies.at[known - layout->copies.at].tag = NULL;
}

/* Whether the tag of P names plain storage inside the value, which a bit-field
   or a path through a pointer does not.  */
static bool
is_part_of_value (const grammar *g, const rule *r, const piece *p)
{
  if (g->settings.tags_are_types || p->kind != PIECE_VALUE || !p->tag)
    return true;
  if (!p->is_result && p->position <= 0)
    return false;
  const symbol *s = member_symbol (g, r, p->is_result ? 0 : p->position);
  return s->value_type && s->tag && !strcmp (s->tag, p->tag)
         && !strchr (s->value_type->after, ':');
}

static void
add_copies (const tape *t, int rule_number)
{
  const rule *r = &t->p->g->rules.at[rule_number];
  record_layout *layout = &t->layouts[rule_number];
  for (int i = 0; i < r->statements.count; i++)
    VEC_EACH (p, r->statements.at[i].body.pieces)
      if (t->p->where->rules[rule_number].runs[i] == MOMENT_LATER
          && (p->kind == PIECE_VALUE || p->kind == PIECE_LOCATION))
        {
          piece copy = *p;
          copy.is_after = piece_follows_action (r, p);
          copy.tag = is_part_of_value (t->p->g, r, p) ? p->tag : NULL;
          add_copy (t->memory, r, layout, &copy);
        }
  for (int k = 1; k <= r->length; k++)
    if (record_owns_value (t->p, rule_number, k))
      {
        VEC_PUSH (t->memory, layout->owned, k);
        add_copy (t->memory, r, layout, &(piece){ PIECE_VALUE, .position = k });
        if (t->p->g->settings.locations)
          add_copy (t->memory, r, layout,
                    &(piece){ PIECE_LOCATION, .position = k });
      }
}

void
lay_out_records (tape *t)
{
  const grammar *g = t->p->g;
  interner *spellings = interner_new (t->memory);
  int_vec originals = { 0 };
  int events = 0;
  for (int i = 0; i < g->rules.count; i++)
    {
      const rule *r = &g->rules.at[i];
      const rule_storage *stored = &t->p->storage[i];
      record_layout *layout = &t->layouts[i];
      if (!stored->has_record)
        continue;
      const text *key = spell_defaults (t, i);
      int original
          = key ? interner_add (spellings, key->bytes, key->length) : NONE;
      if (original == originals.count)
        VEC_PUSH (t->memory, originals, i);
      else if (key)
        {
          *layout = t->layouts[originals.at[original]];
          layout->is_original = false;
          continue;
        }
      layout->is_original = true;
      layout->tag = ++t->tags;
      layout->type = arena_printf (t->memory, "yyag_rule%d", r->number);
      layout->events = arena_ints (t->memory, r->members.count, 0);
      add_copies (t, i);
      for (int v = 0; v < t->p->visits->passes; v++)
        VEC_EACH (s, stored->visits[v].segments)
          if (s->member != NONE && !segment_is_empty (s)
              && !layout->events[s->member])
            layout->events[s->member] = ++events;
    }
}

static void
write_field (writer *w, const char *name, const char *size_of)
{
  write_line (w, "unsigned char %s[sizeof (%s)];", name, size_of);
}

void
write_unaligned_field (writer *w, const rule *r, int occurrence_number)
{
  const c_type *type
      = occurrence_type (w->g, &r->occurrences.at[occurrence_number]);
  write_field (w, occurrence_variable (w, r, occurrence_number),
               arena_printf (w->memory, "%s%s", type->before, type->after));
}

static const char *
copy_size (const writer *w, const piece *copy)
{
  if (copy->kind == PIECE_LOCATION || !copy->tag)
    return copy->kind == PIECE_VALUE ? "YYSTYPE" : "YYLTYPE";
  return w->g->settings.tags_are_types
             ? copy->tag
             : arena_printf (w->memory, "((YYSTYPE *) 0)->%s", copy->tag);
}

static void
write_record_type (const tape *t, writer *w, int rule_number)
{
  const rule *r = &w->g->rules.at[rule_number];
  const record_layout *layout = &t->layouts[rule_number];
  write_comment (w, "%s", rule_label (w->memory, w->g, r));
  write_line (w, "typedef struct");
  write_open (w);
  write_field (w, "yytag", "yyag_tag");
  VEC_EACH (field, t->p->storage[rule_number].fields)
    write_unaligned_field (w, r, *field);
  VEC_EACH (copy, layout->copies)
    write_field (w, copy_name (w->memory, copy), copy_size (w, copy));
  VEC_EACH (k, layout->owned)
    write_field (w, arena_printf (w->memory, "yyowned%d", *k), "short");
  for (int k = 1; k <= r->length; k++)
    if (layout->events[k])
      write_line (w, "yyag_event yyevent%d;", k);
    else if (!t->p->visits->passes
             && member_stays_open (t->p->where, rule_number, k))
      write_field (w, arena_printf (w->memory, "yychild%d", k), "void *");
  write_close (w, arena_printf (w->memory, " %s;", layout->type));
  write_blank (w);
}

static void
write_release_case (const tape *t, writer *w, int rule_number)
{
  const record_layout *layout = &t->layouts[rule_number];
  write_case (w, layout->tag, &w->g->rules.at[rule_number]);
  VEC_EACH (k, layout->owned)
    write_line (w, "YYAG_RELEASE (%s, yyowned%d, yyvalue%d, yylocation%d);",
                layout->type, *k, *k, *k);
  write_line (w, "yynode += sizeof (%s);", layout->type);
  write_case_end (w, "break;");
}

void
describe_records (const tape *t, text *facts)
{
  writer *types = writer_new (t->memory, t->p->g, 0);
  writer *releases = writer_new (t->memory, t->p->g, 6);
  bool has_releases = false;
  for (int i = 0; i < t->p->g->rules.count; i++)
    if (t->layouts[i].is_original)
      {
        write_record_type (t, types, i);
        write_release_case (t, releases, i);
        has_releases |= t->layouts[i].owned.count > 0;
      }
  fact_string (facts, "tag_type", unsigned_type (t->tags));
  fact_text (facts, "record_types", types->out);
  fact_string (facts, "release_cases",
               has_releases ? releases->out->bytes : "");
}
