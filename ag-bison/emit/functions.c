#include "emit/functions.h"

#include <string.h>

/* The names that FORMALS declare, each after a comma.  */
static const char *
arguments_for (arena *memory, const char *formals)
{
  text *arguments = text_new (memory);
  for (const char *at = formals; (at = strstr (at, "yy"));)
    {
      int length = (int)strcspn (at, " ,");
      const char *next = at + length;
      /* The name of a type is followed by another.  */
      if (*next != ' ')
        text_printf (arguments, ", %.*s", length, at);
      else if (string_after (next, " YYAG_STACK_FORMALS"))
        text_printf (arguments, ", %.*s YYAG_STACKS", length, at);
      at = next;
    }
  return arguments->bytes;
}

void
write_function_start (writer *w, const char *name, const char *formals)
{
  if (w->g->settings.is_cxx)
    {
      write_line (w, "YYAG_MEMBER (%s,", name);
      write_line (w, "             (yyag_state *yyag%s),", formals);
      write_line (w, "             (yyag%s))",
                  arguments_for (w->memory, formals));
    }
  else
    {
      write_line (w, "static int");
      write_line (w, "%s (yyag_state *yyag%s YYAG_FORMALS)", name, formals);
    }
  write_open (w);
}

void
write_function_end (writer *w)
{
  write_close (w, "");
  if (w->g->settings.is_cxx)
    write_line (w, "YYAG_OPEN_NAMESPACE");
}
