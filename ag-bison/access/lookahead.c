/* What starts at a token, as far as the names in scope tell.  */

#include "access/tracer.h"
#include "syntax/cxx.h"

#define STATEMENT_WORDS                                                        \
  "if else while do for switch case default break continue return goto"

bool
accept_mark (tracer *tr, char mark)
{
  bool is_there = tr->next->mark == mark;
  tr->next += is_there;
  return is_there;
}

bool
is_at_end (const tracer *tr)
{
  return tr->next->kind == C_END || ctoken_is_one_of (tr->next, ")]}");
}

bool
is_name (const ctoken *t)
{
  return t->kind == C_REFERENCE
         || (t->kind == C_WORD && !span_is_one_of (t->where, STATEMENT_WORDS));
}

bool
is_cxx (const tracer *tr)
{
  return has_classes (tr->asked.context->types);
}

bool
starts_statement (const tracer *tr, const ctoken *t)
{
  return t == tr->found->code.tokens.at
         || span_is_one_of (t[-1].where, "; { } ) else do")
         || (t[-1].mark == ']'
             && skip_cxx_attributes (t - 1 + t[-1].partner) == t);
}

bool
is_variable (const tracer *tr, const ctoken *t)
{
  VEC_EACH (index, tr->in_scope)
    if (span_equal (tr->found->temporaries.at[*index].name->where, t->where))
      return true;
  return context_global (tr->asked.context, t->where)
         || (tr->asked.type_of && tr->asked.type_of (tr->asked.data, t));
}

bool
is_constant (const tracer *tr, const ctoken *t)
{
  const type_names *types = tr->asked.context->types;
  return t->kind == C_WORD && !is_variable (tr, t)
         && (span_is_one_of (t->where, "NULL nullptr true false __extension__")
             || is_enumeration_constant (types, t->where)
             || starts_type (types, t));
}

const ctoken *
find_memory_operator (const tracer *tr, const ctoken *t)
{
  t += span_is (t->where, "::");
  t += span_is (t->where, "operator");
  return is_cxx (tr) && span_is_one_of (t->where, "new delete") ? t : NULL;
}

bool
starts_declaration (const tracer *tr, const ctoken *t)
{
  if (!is_name (t) || t->kind != C_WORD
      || span_is_one_of (t->where, "sizeof delete throw new")
      || find_memory_operator (tr, t))
    return false;
  if (starts_type (tr->asked.context->types, t))
    return !is_variable (tr, t);
  /* "class T" may be taken for a variable, but "T *p = x" is no product.  */
  const ctoken *declared_name = is_cxx (tr) ? find_declared_name (t) : NULL;
  if (declared_name && (!is_variable (tr, t) || declared_name[1].mark == '='))
    return true;
  const ctoken *name = t + 1;
  while (name->mark == '*' || span_is (name->where, "const"))
    name++;
  return name->kind == C_WORD && is_name (name)
         && (name == t + 1
             || (ctoken_is_one_of (name + 1, "=;,[") && !is_variable (tr, t)));
}

bool
holds_type (const tracer *tr, const ctoken *open)
{
  const ctoken *word = open + 1;
  if (open->mark != '(' || word->kind != C_WORD || is_variable (tr, word))
    return false;
  if (starts_type (tr->asked.context->types, word))
    return true;
  const ctoken *after = ctoken_skip_group (open);
  if (word[1].mark == '*' && ctoken_is_one_of (word + 2, "*)"))
    return after[-2].mark == '*' || after->mark == '{';
  if (after->mark == '{' || word + 2 != after)
    return after->mark == '{';
  if (ctoken_is_one_of (after, "&*"))
    return !is_constant (tr, word);
  return is_name (after) || after->kind == C_NUMBER || after->kind == C_LITERAL
         || ctoken_is_one_of (after, "(!~");
}
