#include "emit/host/yacc_hooks.h"

#include <string.h>

#include "emit/ir/ownership.h"

bool
watches_pops (const plan *p)
{
  return p->tree != TREE_NONE || blocks_own_values (p->g);
}

bool
has_several_starts (const grammar *g)
{
  return g->rules.count > 1 && g->rules.at[1].is_accept;
}

static bool
is_always_needed (const plan *p)
{
  (void)p;
  return true;
}

static bool
undoes_actions (const plan *p)
{
  VEC_EACH (r, p->g->rules)
    if (r->is_useful && work_follows_action (p, r))
      return true;
  return p->tree != TREE_NONE;
}

static bool
evaluates_on_acceptance (const plan *p)
{
  return !has_several_starts (p->g)
         && p->where->is_open[p->g->rules.at[0].members.at[1].symbol];
}

/* Between the labels FROM and TO, some statement must start with the name of
   the hook, and hold ARGUMENT.  */
typedef struct
{
  const char *hook, *argument;
  const char *from, *to; /* TO is null for the end of the function.  */
  const char *when;
  bool (*is_needed) (const plan *p);
} hook_use;

static const hook_use uses[] = {
  { "YY_ASSERT", "", "\nyysetstate:", "\nyybackup:", "enters a state",
    is_always_needed },
  { "YYACCEPT", "", "\nyysetstate:", "\nyybackup:", "reaches its final state",
    evaluates_on_acceptance },
  { "YYPOPSTACK", "yylen", "\nyyerrorlab:", "\nyyerrlab1:", "obeys YYERROR",
    undoes_actions },
  { "YYPOPSTACK", "yylen", "\nyyreturn", NULL, "returns", undoes_actions },
  { "yydestruct", "yyvsp",
    "\nyyerrlab1:", "\nyyacceptlab:", "recovers from an error", watches_pops },
  { "yydestruct", "yyvsp", "\nyyreturn", NULL, "returns", watches_pops },
};

typedef struct
{
  const char *start, *end;
} stretch;

/* Where WORDS are in IN; or its end.  */
static const char *
find (stretch in, const char *words)
{
  const char *found
      = memmem (in.start, (size_t)(in.end - in.start), words, strlen (words));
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
is_redefined (stretch function, const char *hook)
{
  stretch rest
      = strcmp (hook, "YYACCEPT") ? function : before (function, "\nyybackup:");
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

/* The part of yyparse that follows the hooks; empty if there is none.  */
static stretch
find_hooked_part (output_vec sources)
{
  VEC_EACH (file, sources)
    {
      const text *whole = file->content;
      stretch rest
          = after ((stretch){ whole->bytes, whole->bytes + whole->length },
                   END_OF_HOOKS);
      if (rest.start < rest.end)
        return (stretch){ rest.start,
                          find (after (rest, "\nyyreturn"), "\n}") };
    }
  return (stretch){ NULL, NULL };
}

void
check_yacc_hooks (diagnostics *log, const plan *p, output_vec sources)
{
  stretch function = find_hooked_part (sources);
  if (!function.start)
    {
      say_error (log, (span){ 0 },
                 "attributes cannot work with this copy of yacc.c: it leaves "
                 "out %%initial-action");
      return;
    }
  for (const hook_use *use = uses; use < uses + sizeof uses / sizeof *uses;
       use++)
    if (use->is_needed (p)
        && (!is_used (function, use) || is_redefined (function, use->hook)))
      {
        say_error (log, (span){ 0 },
                   "attributes cannot work with this copy of yacc.c: it must "
                   "use %s, as bison 3.8 does, when the parser %s, and must "
                   "not redefine it",
                   use->hook, use->when);
        return;
      }
}
