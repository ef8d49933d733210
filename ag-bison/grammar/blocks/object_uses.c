/* What the text tells of one use of an object.  */

#include <string.h>

#include "access/names.h"
#include "access/objects.h"
#include "grammar/blocks/objects.h"
#include "syntax/cxx.h"

bool
is_parameter (const draft *d, const passage *p, const mention *m)
{
  const settings *chosen = &d->r->g->settings;
  if (m->token->kind != C_WORD || mentioned_variable (p, m) != NONE)
    return false;
  VEC_EACH (member, chosen->members)
    if (span_is (m->token->where, member->name))
      return true;
  return parameter_declaration (chosen, m->token->where);
}

certainty
object_change (const accesses *in, const mention *m)
{
  const ctoken *first = m->token, *t = first + 1;
  certainty found = m->uses & USE_NAMED_OBJECT ? WRITE_POSSIBLE : WRITE_NONE;
  bool is_behind = false;
  for (const ctoken *start = in->code.tokens.at;;)
    if (span_is_one_of (t->where, ". ->") && t[1].kind == C_WORD)
      {
        span name = t[1].where;
        is_behind |= t->mark != '.';
        t = skip_name_in_expression (t + 1);
        if (t->mark != '(')
          continue;
        t = ctoken_skip_group (t);
        if (is_library_method (name, false))
          is_behind = true;
        else if (suggests_change (name) || is_library_method (name, true))
          return WRITE_LIKELY;
        else if (is_behind || !suggests_look (name))
          found = WRITE_POSSIBLE;
      }
    else if (ctoken_is_one_of (t, "[("))
      {
        found = t->mark == '(' ? WRITE_POSSIBLE : found;
        is_behind = true;
        t = ctoken_skip_group (t);
      }
    else if (first > start && first[-1].mark == '*'
             && (first - 1 == start || first[-2].kind == C_PUNCTUATOR
                 || span_is (first[-2].where, "else")))
      {
        is_behind = true;
        first--;
      }
    else if (first > start && first[-1].mark == '(' && t->mark == ')')
      {
        /* The parenthesis of a call ends the way.  */
        if (first - 1 > start && first[-2].kind == C_WORD
            && !span_is (first[-2].where, "else"))
          return found;
        first--;
        t++;
      }
    else
      {
        bool is_operand = first > start && span_is (first[-1].where, "<<");
        bool is_changed
            = t->mark == '=' || ctoken_is_update (t)
              || span_is_one_of (t->where, "++ --")
              || (first > start && span_is_one_of (first[-1].where, "++ --"));
        bool is_stream = span_is_one_of (t->where, "<< >>") && !is_operand
                         && m->type->kind != DATA_NUMBER;
        return (is_changed && is_behind) || is_stream ? WRITE_POSSIBLE : found;
      }
}

bool
is_adopted (const passage *p, const mention *m)
{
  const ctoken *start = p->found->code.tokens.at, *t = m->token - 1;
  if (m->token == start || !ctoken_is_one_of (t, "({")
      || !ctoken_is_one_of (m->token + 1, ",)}")
      || m->type->kind == DATA_NUMBER)
    return false;
  if (t == start)
    {
      const declarator *local = p->written ? p->written->parsed.local : NULL;
      return local && strstr (local->before, "_ptr<");
    }
  if (span_is (t[-1].where, "reset"))
    return true;
  for (const ctoken *type = t; type-- > start && type->mark != ';';)
    if (span_is_one_of (type->where, "unique_ptr shared_ptr"))
      {
        const ctoken *after = skip_qualified_name (type);
        return after + (after->kind == C_WORD) == t;
      }
  return false;
}
