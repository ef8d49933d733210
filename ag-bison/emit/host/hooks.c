#include "emit/host/hooks.h"

#include <string.h>

#include "support/search.h"

typedef struct
{
  const char *start, *end;
} stretch;

/* Where WORDS are in IN; or its end.  */
static const char *
find (stretch in, const char *words)
{
  const char *found = bytes_find (in.start, in.end, words);
  return found ? found : in.end;
}

static stretch
after (stretch in, const char *words)
{
  const char *found = find (in, words);
  return (stretch){ found == in.end ? found : found + strlen (words), in.end };
}

static stretch
before (stretch in, const char *words)
{
  return (stretch){ in.start, find (in, words) };
}

/* The last byte before AT that is no blank.  */
static const char *
skip_blanks_back (const char *at)
{
  do
    at--;
  while (*at == ' ' || *at == '\t');
  return at;
}

static bool
is_used (stretch function, const hook_use *use)
{
  stretch rest = after (function, use->from);
  if (use->to)
    rest = before (rest, use->to);
  for (rest = after (rest, use->hook); rest.start < rest.end;
       rest = after (rest, use->hook))
    {
      stretch call = before (rest, ";");
      if (*skip_blanks_back (rest.start - strlen (use->hook)) == '\n'
          && strchr (" (;", *rest.start)
          && (!*use->argument || find (call, use->argument) < call.end))
        return true;
    }
  return false;
}

/* Actions that defer YYACCEPT redefine it, but only for their own length.  */
static bool
is_redefined (stretch function, const hook_use *use)
{
  const char *hook = use->hook;
  stretch rest
      = strcmp (hook, "YYACCEPT") ? function : before (function, use->to);
  for (rest = after (rest, "\n#"); rest.start < rest.end;
       rest = after (rest, "\n#"))
    {
      const char *word = rest.start + strspn (rest.start, " \t");
      const char *name = string_after (word, "define ");
      name = name ? name : string_after (word, "undef ");
      const char *next = name ? string_after (name, hook) : NULL;
      if (next && strchr (" (\n", *next))
        return true;
    }
  return false;
}

/* The part of the parser's function that follows the hooks; empty if there is
 * none.  */
static stretch
find_hooked_part (const hooked_skeleton *skeleton, output_vec sources)
{
  VEC_EACH (file, sources)
    {
      const text *whole = file->content;
      stretch rest
          = after ((stretch){ whole->bytes, whole->bytes + whole->length },
                   END_OF_HOOKS);
      if (rest.start < rest.end)
        return (stretch){ rest.start, find (after (rest, skeleton->last_label),
                                            skeleton->end) };
    }
  return (stretch){ NULL, NULL };
}

bool
observes (const plan *p)
{
  return is_observed (&p->g->settings);
}

void
check_hooks (diagnostics *log, const plan *p, const hooked_skeleton *skeleton,
             output_vec sources)
{
  stretch function = find_hooked_part (skeleton, sources);
  if (!function.start)
    {
      say_error (log, (span){ 0 },
                 "attributes cannot work with this copy of %s: it leaves "
                 "out %%initial-action",
                 skeleton->name);
      return;
    }
  for (const hook_use *use = skeleton->uses;
       use < skeleton->uses + skeleton->use_count; use++)
    if ((!use->is_needed || use->is_needed (p))
        && (!is_used (function, use) || is_redefined (function, use)))
      {
        say_error (log, (span){ 0 },
                   "attributes cannot work with this copy of %s: it must "
                   "use %s, as bison does, when the parser %s, and must "
                   "not redefine it",
                   skeleton->name, use->hook, use->when);
        return;
      }
}
