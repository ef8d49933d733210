/* The expressions in the braces of declarations, such as those of %collect.  */

#include "grammar/resolver.h"

static code
read_expression (resolver *r, const token *braces, bool has_operands,
                 const accesses **found)
{
  block_statement parsed
      = read_braced_expression (r->memory, r->log, braces->where);
  code result = { .where = parsed.where };
  for (const ctoken *t = parsed.first; t < parsed.end; t++)
    if (t->kind == C_REFERENCE)
      {
        int operand = span_is (t->where, "$1") + 2 * span_is (t->where, "$2");
        if (!operand || !has_operands)
          {
            say_error (r->log, t->where,
                       has_operands ? "the operands here are $1 and $2"
                                    : "this first value has no operands");
            break;
          }
        code_add (r->memory, &result,
                  (piece){ PIECE_OPERAND, t->where, .index = operand });
      }
  code_finish (r->memory, &result);
  access_question asked = { r->context, .result = &opaque_datatype };
  *found = find_accesses (r->memory, asked, parsed.first, parsed.end);
  describe_code (r, (site){ NONE, 0, NONE }, *found, &result);
  VEC_EACH (m, (*found)->mentions)
    result.changes_operand |= m->token->kind == C_REFERENCE
                              && m->uses
                                     & (USES_CHANGING | USES_WRITING_PART
                                        | USE_MAY_LEND | USE_MACRO);
  return result;
}

code
read_operation (resolver *r, const token *braces, bool has_operands)
{
  const accesses *found = NULL;
  return read_expression (r, braces, has_operands, &found);
}

code
read_declared_value (resolver *r, const token *braces)
{
  const accesses *found = NULL;
  code value = read_expression (r, braces, false, &found);
  VEC_EACH (own, found->temporaries)
    if (own->escapes && !own->is_static)
      {
        say_error (r->log, token_site (found, own->first),
                   "a declared value cannot keep the address of this object");
        say_note (r->log, braces->where,
                  "make it a static variable, or use yyalloc_attr");
      }
  return value;
}
