#include "emit/observer/notes.h"

#include <string.h>

#include "access/library.h"
#include "emit/boxes.h"
#include "grammar/shows.h"

/* "rope" for the library's yyrope, and likewise; else null.  */
static const char *
library_type (const writer *w, const c_type *type)
{
  static const struct
  {
    const char *name;
    library_part part;
  } types[] = { { "list", LIBRARY_LISTS },
                { "map", LIBRARY_TABLES },
                { "rope", LIBRARY_TEXT } };
  const settings *asked = &w->g->settings;
  if (!type || *type->after)
    return NULL;
  const char *name = span_string (
      w->memory, span_trim (span_of_string (w->memory, type->before)));
  const char *end = string_after (name, asked->prefix);
  end = end ? end : string_after (name, "yy");
  for (size_t i = 0; end && i < sizeof types / sizeof *types; i++)
    if (asked->library & 1U << types[i].part && !strcmp (end, types[i].name))
      return types[i].name;
  return NULL;
}

void
write_note (writer *w, int number, const char *value, const c_type *type,
            bool is_finished)
{
  int shown = is_finished ? find_show (w->g, type) : NONE;
  const char *own = is_finished ? library_type (w, type) : NULL;
  if (shown != NONE)
    write_line (w, "YYAG_NOTE_SHOWN (yyag_show%d, %d, %s);", shown + 1, number,
                value);
  else if (type && w->g->uses_references && type_is_reference (type))
    write_line (w, "YYAG_NOTE_WITH (YYAG_PUT_REFERENCE, %d, %s);", number,
                value);
  else if (own)
    write_line (w, "YYAG_NOTE_WITH (yyag_put_%s, %d, %s);", own, number, value);
  else
    write_line (w, "YYAG_NOTE%s (%d, %s);",
                type && *type->after == '[' ? "_ARRAY" : "", number, value);
}

void
write_ordinary_note (writer *w, int number, const char *value, const char *tag,
                     const symbol *s, bool is_finished)
{
  const c_type *type = s->value_type;
  const char *part = tagged_value (w, value, tag);
  bool is_member = tag && !w->g->settings.tags_are_types;
  if (is_member
      && (!type || (type_is_number (type) && find_show (w->g, type) == NONE)))
    write_line (w, "YYAG_NOTE_MEMBER (%d, %s);", number, part);
  else
    write_note (w, number, part, type, is_finished);
}

void
write_running_node (writer *w, const char *identity)
{
  if (is_observed (&w->g->settings))
    text_printf (w->out,
                 "#undef YYAG_RUNNING_NODE\n#define YYAG_RUNNING_NODE %s\n",
                 identity);
}

/* The reader of a record works out what a copy gives, as most copies have no
   code.  But a fixpoint may leave the target of one with an older value.  */
static bool
is_noted (const writer *w, const rule *r, const statement *run)
{
  int target = r->occurrences.at[run->targets.at[0]].attribute;
  return is_observed (&w->g->settings) && run->number
         && (run->kind != STATEMENT_COPY
             || (target != NONE
                 && attribute_family (w->g, target)->is_fixpoint));
}

static void
open_note (writer *w, const statement *run, const char *test, char letter)
{
  write_line (w, "if (%s)", test);
  w->indent += 2;
  write_open (w);
  write_line (w, "YYAG_NOTE_STATEMENT ('%c', %d, %d);", letter, run->rule,
              run->number - 1);
}

static void
close_note (writer *w)
{
  write_line (w, "YYAG_END_NOTE ();");
  write_close (w, "");
  w->indent -= 2;
}

/* Whether O may be handed down, for the rules below to fill in.  Then there is
   nothing behind it yet for a %show to print.  */
static bool
may_be_unfilled (const grammar *g, const occurrence *o)
{
  int shown = find_show (g, occurrence_type (g, o));
  return shown != NONE && g->shows.at[shown].may_meet_unfilled
         && (o->attribute == NONE
             || g->attributes.at[o->attribute].is_inherited);
}

static void
note_occurrence (writer *w, const scope *s, int number, int occurrence_number,
                 bool is_finished)
{
  const occurrence *o = &s->r->occurrences.at[occurrence_number];
  const c_type *type = occurrence_type (w->g, o);
  is_finished = is_finished && !may_be_unfilled (w->g, o);
  write_note (w, number,
              held_value (w, type, name_occurrence (s, occurrence_number)),
              type, is_finished);
}

static const char *
statement_place (const writer *w, const rule *r, const statement *run)
{
  place line = source_line (run->where.file, run->where.start);
  return arena_printf (w->memory, "%s (%s:%d%s)",
                       rule_label (w->memory, w->g, r), line.name, line.line,
                       run->is_default ? ", default" : "");
}

static void
write_announcement (writer *w, const rule *r, const statement *run)
{
  text *what = text_new (w->memory);
  VEC_EACH (target, run->targets)
    text_printf (what, "%s%s", what->length ? ", " : "",
                 value_label (w->memory, w->g, r, *target));
  const char *message
      = arena_printf (w->memory, "%s %s in %s",
                      run->kind == STATEMENT_EFFECT ? "Running" : "Evaluating",
                      what->bytes, statement_place (w, r, run));
  write_line (w, "YYAG_TRACE (%s);", c_string (w->memory, message));
}

/* Whether a value of TYPE can be printed in full however old it is.  The
   library's memory lasts for the whole parse.  */
static bool
stays_printable (const writer *w, const c_type *type)
{
  int shown = find_show (w->g, type);
  return shown == NONE ? library_type (w, type) != NULL
                       : w->g->shows.at[shown].follows_no_pointer;
}

/* If the rule above is never reduced, only these notes tell what this node has
   inherited.  Such a value is old, and may point to freed memory.  */
static void
note_inherited (writer *w, const scope *s, const statement *run)
{
  VEC_EACH (read, run->reads)
    {
      const occurrence *o = &s->r->occurrences.at[*read];
      if (!o->member && o->definition == NONE && !occurrence_is_walk (w->g, o)
          && statement_uses (w->g, s->r, run, *read) && s->name)
        note_occurrence (w, s, w->g->attributes.at[o->attribute].family, *read,
                         stays_printable (w, occurrence_type (w->g, o)));
    }
}

void
write_note_before (writer *w, const scope *s, const statement *run)
{
  if (w->g->settings.trace && !run->is_added && run->number)
    write_announcement (w, s->r, run);
  if (!w->g->settings.record || !is_noted (w, s->r, run))
    return;
  open_note (w, run, "YYAG_IS_RECORDING", 'B');
  note_inherited (w, s, run);
  close_note (w);
}

/* NAME is null for an effect.  */
static void
write_traced (writer *w, const rule *r, const statement *run, const char *name)
{
  if (w->g->settings.trace)
    write_line (w, "YYAG_TRACE_VALUE (%s, %s);",
                name ? c_string (w->memory, name) : "YY_NULLPTR",
                c_string (w->memory, statement_place (w, r, run)));
}

void
write_note_after (writer *w, const scope *s, const statement *run)
{
  /* The rule of S may be a copy that has only this statement.  */
  const rule *r = &w->g->rules.at[run->rule];
  if (!is_noted (w, s->r, run))
    return;
  open_note (w, run, "YYAG_IS_OBSERVING", 'V');
  for (int i = 0; i < run->targets.count; i++)
    {
      int target = run->targets.at[i];
      if (!is_finished_value (w->memory, w->g, r, target)
          && !is_visible_local (w->g, r, target))
        continue;
      /* A value of the library is never half made.  */
      const c_type *type = occurrence_type (w->g, &r->occurrences.at[target]);
      note_occurrence (w, s, i, target,
                       find_show (w->g, type) == NONE
                           || suits_show (w->memory, w->g, r, target));
      write_traced (w, r, run,
                    arena_printf (w->memory, "%s = ",
                                  value_label (w->memory, w->g, r, target)));
    }
  if (run->kind == STATEMENT_EFFECT && !run->is_added)
    write_traced (w, r, run, NULL);
  close_note (w);
}

static void
write_words (writer *w, const char *words)
{
  write_line (w, "yyag_put_words (YYAG_OBSERVER, \"%s\");", words);
}

/* The arguments and the result make one value: "(1, 2) = 3".  */
void
write_note_of_call (writer *w, const rule *r, const statement *run,
                    string_vec arguments, const char *result)
{
  int target = run->targets.at[0];
  const family *f
      = attribute_family (w->g, r->occurrences.at[target].attribute);
  if (!is_noted (w, r, run))
    return;
  open_note (w, run, "YYAG_IS_OBSERVING", 'V');
  write_line (w, "yyag_open_value (YYAG_OBSERVER, 0);");
  for (int i = 0; i < arguments.count; i++)
    {
      write_words (w, i ? ", " : "(");
      write_note (w, -1, arguments.at[i], &f->formals.at[i].value_type, false);
    }
  write_words (w, ") = ");
  write_note (w, -1, result, &f->type, true);
  write_line (w, "yyag_close_value (YYAG_OBSERVER, 0);");
  write_traced (w, r, run,
                arena_printf (w->memory, "%s ",
                              occurrence_label (w->memory, w->g, r, target)));
  close_note (w);
}
