#include "grammar/allocator.h"

/* What uses the allocator where the parameters are not at hand; or null.  */
static const char *
find_outside_use (const grammar *g)
{
  return g->settings.is_cxx ? "a parser of lalr1.cc uses it outside its class"
         : g->settings.push ? "a push parser uses it between pushes"
         : g->uses_trees    ? "trees as values use it outside yyparse"
         : g->settings.library ? "the library of %use uses it outside yyparse"
                               : NULL;
}

/* Where the definition of MACRO names a parameter; or nowhere.  A global of the
   same name serves outside a parse.  */
static span
find_parameter (const resolver *r, const char *macro)
{
  ctoken_vec call = ctoken_split (
      r->memory,
      span_of_string (r->memory, arena_printf (r->memory, "%s (0);", macro)));
  const accesses *found
      = find_untyped_accesses (r->context, call.at, &VEC_LAST (call));
  VEC_EACH (m, found->mentions)
    if (parameter_declaration (&r->g->settings, m->token->where)
        && !context_global (r->context, m->token->where))
      return m->token->where;
  return (span){ 0 };
}

void
check_allocator (resolver *r)
{
  static const char *const allocators[] = { "YYMALLOC", "YYFREE", NULL };
  const char *outside = find_outside_use (r->g);
  for (const char *const *macro = allocators; outside && *macro; macro++)
    {
      span name = find_parameter (r, *macro);
      if (!name.file)
        continue;
      say_error (r->log, name, "%s cannot name the %%parse-param %s, as %s",
                 *macro, span_quote (r->memory, name), outside);
      say_note (r->log, name,
                "keep what the allocator needs in a global or thread-local "
                "variable");
    }
}
