/* Hooks are macros that take the place of a skeleton's private macros and
   functions.  With a copy of the skeleton that does not use those where bison
   does, the parser would compile, and then misbehave.  So bison's output is
   checked.  */

#ifndef AG_EMIT_HOST_HOOKS_H
#define AG_EMIT_HOST_HOOKS_H

#include "schedule/plan.h"
#include "support/outputs.h"

/* The comment that follows the hooks in a parser.  */
#define END_OF_HOOKS "/* Attributes: end of the hooks, from ag-bison.  */"

/* Between the labels FROM and TO, some statement must start with the name of
   the hook, and hold ARGUMENT.  */
typedef struct
{
  const char *hook, *argument;
  const char *from, *to; /* TO is null for the end of the function.  */
  const char *when;
  bool (*is_needed) (const plan *p); /* Null if it always is.  */
} hook_use;

typedef struct
{
  const char *name;
  /* The parser's function ends at the first END after LAST_LABEL.  */
  const char *last_label, *end;
  const hook_use *uses;
  size_t use_count;
} hooked_skeleton;

/* Whether the parser has an observer, which has hooks of its own.  */
bool observes (const plan *p);

void check_hooks (diagnostics *log, const plan *p,
                  const hooked_skeleton *skeleton, output_vec sources);

#endif
