#include "support/diagnostics.h"

#include <string.h>

#include "support/excerpt.h"
#include "support/program_name.h"

typedef struct
{
  const char *label, *color;
  message_level level;
} severity;

static const severity error_severity = { "error:", "1;31", LEVEL_ERROR };
static const severity warning_severity = { "warning:", "1;35", LEVEL_WARNING };
static const severity note_severity = { "note:", "1;36", LEVEL_NOTE };
/* The same, but it adds to no other message.  */
static const severity remark_severity = { "note:", "1;36", LEVEL_NOTE };
static const char fixit_color[] = "32";

static const struct
{
  const char *name;
  bool is_default;
  bool is_bisons;
} categories[WARNING_COUNT] = {
  [WARNING_OTHER] = { "other", true, true },
  [WARNING_UNORDERED_READ] = { "other", true, true },
  [WARNING_UNUSED_ATTRIBUTE] = { "unused-attribute", false, false },
};

typedef struct
{
  bool is_enabled;
  bool has_own_severity; /* -Werror=NAME or -Wno-error=NAME beats -Werror.  */
  bool is_error;
} category_state;

struct diagnostics
{
  arena *memory;
  FILE *stream;
  message_style style;
  category_state warnings[WARNING_COUNT];
  bool warnings_are_errors;
  int errors;
  bool last_was_silent;
  span last_shown;
  bool ends_in_carets;
  fixit_vec fixits;
  bool is_recorder;
  message_vec messages;
};

diagnostics *
diagnostics_new (arena *memory, FILE *stream)
{
  diagnostics *log = NEW (memory, diagnostics);
  log->memory = memory;
  log->stream = stream;
  for (int i = 0; i < WARNING_COUNT; i++)
    log->warnings[i].is_enabled = categories[i].is_default;
  return log;
}

diagnostics *
diagnostics_recorder (arena *memory, const diagnostics *model)
{
  diagnostics *log = diagnostics_new (memory, NULL);
  memcpy (log->warnings, model->warnings, sizeof log->warnings);
  log->warnings_are_errors = model->warnings_are_errors;
  log->is_recorder = true;
  return log;
}

message_vec
diagnostics_messages (const diagnostics *recorder)
{
  return recorder->messages;
}

static void
record (diagnostics *log, const severity *kind, const char *option,
        message_part said)
{
  if (kind != &note_severity || !log->messages.count)
    VEC_PUSH (log->memory, log->messages,
              (message){ kind->level, .option = option });
  VEC_PUSH (log->memory, VEC_LAST (log->messages).parts, said);
}

/* Null unless LOG has recorded one.  */
static message_part *
last_part (const diagnostics *log)
{
  return log->messages.count ? &VEC_LAST (VEC_LAST (log->messages).parts)
                             : NULL;
}

void
diagnostics_set_style (diagnostics *log, message_style style)
{
  log->style = style;
}

int
diagnostics_errors (const diagnostics *log)
{
  return log->errors;
}

fixit_vec
diagnostics_fixits (const diagnostics *log)
{
  return log->fixits;
}

static bool
skip_prefix (const char **word, const char *prefix)
{
  const char *rest = string_after (*word, prefix);
  if (rest)
    *word = rest;
  return rest;
}

bool
diagnostics_set_warning (diagnostics *log, const char *word)
{
  bool is_on = !skip_prefix (&word, "no-");
  if (!strcmp (word, "error"))
    log->warnings_are_errors = is_on;
  bool sets_severity = skip_prefix (&word, "error=");
  bool is_none = abbreviates (word, "none");
  bool is_every = is_none || abbreviates (word, "all")
                  || abbreviates (word, "everything");
  is_on ^= is_none;
  bool is_ours = false;
  for (int i = 0; i < WARNING_COUNT; i++)
    if (is_every || abbreviates (word, categories[i].name))
      {
        category_state *state = &log->warnings[i];
        if (sets_severity)
          *state = (category_state){ state->is_enabled || is_on, true, is_on };
        else
          state->is_enabled = is_on;
        is_ours |= !is_every && !categories[i].is_bisons;
      }
  return is_ours;
}

static const char *
color_if_wanted (const diagnostics *log, const char *color)
{
  return log->style.is_colored ? color : NULL;
}

static text *
message_new (void)
{
  return text_new (arena_new ());
}

/* One write for each message keeps those of parallel builds apart.  */
static void
message_send (const diagnostics *log, text *out)
{
  if (log->stream)
    fwrite (out->bytes, 1, out->length, log->stream);
  arena_free (out->memory);
}

static bool
is_last_shown (const diagnostics *log, span where)
{
  return where.file == log->last_shown.file
         && where.start == log->last_shown.start
         && where.end == log->last_shown.end;
}

static void say (diagnostics *log, const severity *kind, span where,
                 const char *option, const char *format, va_list arguments)
    PRINTF_LIKE (5, 0);

static void
say (diagnostics *log, const severity *kind, span where, const char *option,
     const char *format, va_list arguments)
{
  const char *color = color_if_wanted (log, kind->color);
  where = span_original (where);
  if (log->is_recorder)
    {
      record (log, kind, option,
              (message_part){ where, .words = arena_vprintf (
                                         log->memory, format, arguments) });
      return;
    }
  text *out = message_new ();
  if (where.file)
    excerpt_range (out, where);
  else
    text_puts (out, program_name);
  text_puts (out, ": ");
  paint (out, color, kind->label, strlen (kind->label));
  text_putc (out, ' ');
  text_vprintf (out, format, arguments);
  if (option)
    {
      text_puts (out, " [");
      paint (out, color, option, strlen (option));
      text_putc (out, ']');
    }
  text_putc (out, '\n');
  bool is_repeat = kind == &note_severity && is_last_shown (log, where);
  log->ends_in_carets = where.file && !log->style.no_caret && !is_repeat;
  if (log->ends_in_carets)
    excerpt_line (out, where, color);
  log->last_shown = where;
  message_send (log, out);
}

void
say_error (diagnostics *log, span where, const char *format, ...)
{
  log->errors++;
  log->last_was_silent = false;
  va_list arguments;
  va_start (arguments, format);
  say (log, &error_severity, where, NULL, format, arguments);
  va_end (arguments);
}

void
say_warning (diagnostics *log, warning category, span where, const char *format,
             ...)
{
  const category_state *state = &log->warnings[category];
  log->last_was_silent = !state->is_enabled;
  if (log->last_was_silent)
    return;
  bool is_error
      = state->has_own_severity ? state->is_error : log->warnings_are_errors;
  log->errors += is_error;
  const char *option
      = arena_printf (log->memory, "-W%s%s", is_error ? "error=" : "",
                      categories[category].name);
  va_list arguments;
  va_start (arguments, format);
  say (log, is_error ? &error_severity : &warning_severity, where, option,
       format, arguments);
  va_end (arguments);
  if (log->is_recorder)
    VEC_LAST (log->messages).category = category;
}

void
say_remark (diagnostics *log, span where, const char *format, ...)
{
  log->last_was_silent = false;
  va_list arguments;
  va_start (arguments, format);
  say (log, &remark_severity, where, NULL, format, arguments);
  va_end (arguments);
}

void
say_note (diagnostics *log, span where, const char *format, ...)
{
  if (log->last_was_silent)
    return;
  va_list arguments;
  va_start (arguments, format);
  say (log, &note_severity, where, NULL, format, arguments);
  va_end (arguments);
}

void
say_detail (diagnostics *log, const char *format, ...)
{
  if (log->last_was_silent)
    return;
  text *out = message_new ();
  va_list arguments;
  va_start (arguments, format);
  string_vec lines = string_split (
      out->memory, arena_vprintf (out->memory, format, arguments), '\n');
  va_end (arguments);
  VEC_EACH (line, lines)
    text_printf (out, "  %s\n", *line);
  message_part *last = last_part (log);
  if (last && out->length)
    last->words = arena_printf (log->memory, "%s\n%.*s", last->words,
                                (int)out->length - 1, out->bytes);
  message_send (log, out);
}

static int
byte_column (const source *file, int offset)
{
  return offset - source_line_start (file, offset) + 1;
}

/* The form that editors read from gcc, clang and bison.  */
static void
list_fixit (text *out, span where, const char *replacement)
{
  place first = source_line (where.file, where.start);
  text_puts (out, "fix-it:");
  text_put_c_string (out, first.name);
  text_printf (out, ":{%d:%d-%d:%d}:", first.line,
               byte_column (where.file, where.start),
               source_line (where.file, where.end).line,
               byte_column (where.file, where.end));
  text_put_c_string (out, replacement);
  text_putc (out, '\n');
}

void
say_fixit (diagnostics *log, span where, const char *replacement)
{
  if (log->last_was_silent || !where.file)
    return;
  where = span_original (where);
  VEC_PUSH (log->memory, log->fixits,
            (fixit){ where, arena_printf (log->memory, "%s", replacement) });
  message_part *last = last_part (log);
  if (last)
    VEC_PUSH (log->memory, last->fixits, VEC_LAST (log->fixits));
  text *out = message_new ();
  if (log->ends_in_carets && *replacement && is_last_shown (log, where))
    excerpt_replacement (out, where, replacement,
                         color_if_wanted (log, fixit_color));
  if (log->style.lists_fixits)
    list_fixit (out, where, replacement);
  message_send (log, out);
}
