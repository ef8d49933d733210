/* A contribution is rewritten, so it must stand in the text of its block.  A
   macro that makes one is therefore written out.  Others, also those that it
   uses, are left to the compiler, which knows their conditions.  */

#include "grammar/resolver.h"

/* Macros that use each other in a circle would never come to an end.  */
enum
{
  MOST_EXPANSIONS = 1000
};

/* The use of a macro that brings the "+=" of a contribution; or nowhere.  */
static span
find_contributing_use (const resolver *r, int rule_number,
                       const written_statement *s)
{
  VEC_EACH (m, s->found->mentions)
    {
      const ctoken *after = m->token + 1;
      while (after->mark == ')')
        after++;
      if (!span_is (after->where, "+=") || is_written_out (s->found, after))
        continue;
      named_attribute named = find_named_attribute (
          r, (site){ rule_number, s->view, NONE }, m->token);
      if (!named.member
          && r->g->families.at[named.family].kind == FAMILY_COLLECTION)
        return token_site (s->found, after);
    }
  return (span){ 0 };
}

/* Return whether S has changed.  */
static bool
write_out_macro (resolver *r, int rule_number, written_statement *s)
{
  span use = find_contributing_use (r, rule_number, s);
  const ctoken *name = s->parsed.first, *end;
  while (name < s->parsed.end && span_compare (name->where, use))
    name++;
  if (name == s->parsed.end)
    return false;
  const char *body
      = macros_spell_use (r->memory, r->context->macros, name, &end);
  if (!body)
    {
      say_error (r->log, span_original (use),
                 "a macro that contributes must have one definition, without "
                 "'#', '##' or its own name");
      r->written.at[rule_number].is_misread = true;
      return false;
    }
  /* The braces keep it one statement, whatever the macro holds.  */
  span old = s->parsed.where;
  substitution_vec changes = { 0 };
  if (!old.file->origin)
    VEC_PUSH (r->memory, changes,
              (substitution){ { old.file, old.start, old.start }, "{ " });
  VEC_PUSH (r->memory, changes,
            (substitution){ span_join (name->where, end[-1].where), body });
  if (!old.file->origin)
    VEC_PUSH (r->memory, changes,
              (substitution){ { old.file, old.end, old.end }, " }" });
  block_statement_vec parsed = rewrite_statement (r, old, changes);
  if (parsed.count != 1)
    return false;
  s->parsed = parsed.at[0];
  find_statement_accesses (r, rule_number, s);
  return true;
}

void
write_out_contributing_macros (resolver *r)
{
  for (int i = 0; i < r->g->rules.count; i++)
    VEC_EACH (s, r->written.at[i].statements)
      for (int n = 0; n < MOST_EXPANSIONS && s->walk == NONE && s->parsed.tree
                      && !r->written.at[i].is_misread && may_go_on (r);
           n++)
        if (!write_out_macro (r, i, s))
          break;
}
