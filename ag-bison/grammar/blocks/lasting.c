/* Whether all that a value points to is sure to last as long as the parse.
   What is not understood is taken not to last.  */

#include "access/names.h"
#include "access/paths.h"
#include "grammar/blocks/draft.h"
#include "grammar/reads.h"
#include "syntax/cxx.h"

typedef VEC (const void *) local_vec;

typedef struct
{
  resolver *r;
  site at;
  const accesses *found;
  bool is_viewed; /* An object would be turned into a view of itself.  */
  /* The variables that have been looked at.  None needs a second look: if it
     did not last, the inquiry would have ended there.  */
  local_vec *seen;
  const function *helper; /* Whose body is asked about, or null.  */
  int_vec *trusted;       /* See argument_lasts.  */
} inquiry;

static bool all_last (const inquiry *q, const ctoken *first, const ctoken *end);

static bool
is_new (const inquiry *q, const void *local)
{
  VEC_EACH (each, *q->seen)
    if (*each == local)
      return false;
  VEC_PUSH (q->r->memory, *q->seen, local);
  return true;
}

/* Whether this use of a local puts nothing in it that may end.  */
static bool
use_is_harmless (const inquiry *q, const ctoken *t, const datatype *type)
{
  path p = follow_steps (t + 1, type);
  if (p.is_behind || p.type->kind == DATA_NUMBER)
    return true;
  if (p.end->mark == '=')
    return all_last (q, p.end + 1, find_separator (p.end + 1, ",;"));
  return p.type->kind != DATA_ARRAY
         && (t == q->found->code.tokens.at || t[-1].mark != '&');
}

static bool
temporary_lasts (const inquiry *q, const temporary *own)
{
  if (!is_new (q, own))
    return true;
  const ctoken *value = ctoken_find (own->name, "={(:;,");
  if (value->mark == ':' || !all_last (q, value, own->end))
    return false;
  VEC_EACH (named, own->uses)
    if (*named != own->name && !use_is_harmless (q, *named, own->type))
      return false;
  return true;
}

static bool
local_lasts (const inquiry *q, int local)
{
  const written_rule *in = &q->r->written.at[q->at.rule];
  const written_statement *declaring = &in->statements.at[local];
  if (!is_new (q, declaring))
    return true;
  VEC_EACH (s, in->statements)
    {
      if (!s->found)
        continue;
      inquiry there = *q;
      there.found = s->found;
      there.at.view = s->view;
      there.at.action = NONE;
      const ctoken_vec *all = &s->found->code.tokens;
      if (s == declaring && !all_last (&there, all->at, all->at + all->count))
        return false;
      VEC_EACH (m, s->found->mentions)
        if (find_named_local (q->r, there.at, m->token) == local
            && !use_is_harmless (&there, m->token, declaring->local_type))
          return false;
    }
  return true;
}

static const temporary *
find_temporary (const accesses *found, const ctoken *t)
{
  VEC_EACH (each, found->temporaries)
    VEC_EACH (named, each->uses)
      if (*named == t)
        return each;
  return NULL;
}

static const datatype *
mentioned_type (const accesses *found, const ctoken *t)
{
  VEC_EACH (m, found->mentions)
    if (m->token == t)
      return m->type;
  return &unknown_datatype;
}

/* The parameter that T names, and in *OWNER its attribute; or null.  */
static const formal *
find_formal (const inquiry *q, const ctoken *t, const family **owner)
{
  if (q->at.rule == NONE)
    return NULL;
  VEC_EACH (b, q->r->written.at[q->at.rule].bindings)
    {
      *owner = &q->r->g->families.at[b->family];
      for (int i = 0; i < (*owner)->formals.count; i++)
        if (span_holds (b->statement, token_site (q->found, t))
            && span_equal (b->target[4 + 2 * i].where, t->where))
          return &(*owner)->formals.at[i];
    }
  return NULL;
}

int
find_helper_parameter (const function *helper, const ctoken *t)
{
  for (int i = 0; helper && i < helper->parameters.count; i++)
    if (helper->parameters.at[i].name
        && span_equal (helper->parameters.at[i].name->where, t->where))
      return i;
  return NONE;
}

static bool
call_lasts (const inquiry *q, span name)
{
  const function *f = context_function (q->r->context, name);
  return (f && f->result && f->result->kind == DATA_NUMBER)
         || span_is_one_of (name, "sizeof strlen")
         || (find_remote_function (q->r, name) && !q->is_viewed)
         || is_library_name (q->r, name);
}

/* What a helper is given is for its callers to answer for, but not what it puts
   in the parameter itself.  */
static bool
parameter_lasts (const inquiry *q, int number)
{
  const function_parameter *given = &q->helper->parameters.at[number];
  if (!is_new (q, given))
    return true;
  int_vec_add (q->r->memory, q->trusted, number);
  datatype type = *given->type;
  type.kind = type.kind == DATA_ARRAY ? DATA_POINTER : type.kind;
  VEC_EACH (m, q->found->mentions)
    if (find_helper_parameter (q->helper, m->token) == number
        && !use_is_harmless (q, m->token, &type))
      return false;
  return true;
}

/* Whether TYPE is an array of characters or numbers.  A global of that kind is
   usually filled again and again, so its address does not identify a value.  */
static bool
is_buffer (const datatype *type)
{
  return type->kind == DATA_ARRAY && !type->is_const && !type->element->is_const
         && type->element->kind == DATA_NUMBER;
}

/* The declared type of the attribute or value at T; or null.  */
static const char *
reference_type (const inquiry *q, const ctoken *t)
{
  const grammar *g = q->r->g;
  if (is_remote_table (t))
    {
      int f = find_remote_family (q->r, t->tag, true);
      return f == NONE ? NULL : g->families.at[f].type.before;
    }
  named_attribute named = find_named_attribute (q->r, q->at, t);
  if (named.member != NONE)
    return g->families.at[named.family].type.before;
  int k = reference_member (q->r, q->at, t);
  return k == NONE ? NULL : member_symbol (g, &g->rules.at[q->at.rule], k)->tag;
}

static bool
is_view_name (const char *type)
{
  return type && is_view_type (&(c_type){ type, .after = "" });
}

/* The operand that starts with the word or reference at *AT.  */
static bool
name_lasts (const inquiry *q, const ctoken **at, bool has_address)
{
  const ctoken *t = *at;
  const family *owner = NULL;
  const temporary *own = find_temporary (q->found, t);
  const formal *given = own ? NULL : find_formal (q, t, &owner);
  const datatype *type = own ? own->type : mentioned_type (q->found, t);
  bool is_reference = t->kind == C_REFERENCE;
  bool is_remote = is_remote_table (t);
  const ctoken *rest = is_remote ? ctoken_skip_group (t + 1) : t + 1;
  /* The value of "$(e).a" stays in its node; that of "$1.f (x)" does not.  */
  bool is_in_node = is_remote && rest->mark != '(';
  if (is_reference && rest->mark == '(')
    rest = ctoken_skip_group (rest);
  path p = follow_steps (rest, is_remote ? element_datatype (type) : type);
  *at = p.end;
  if (p.has_call)
    return t[1].mark == '(' && !is_reference && call_lasts (q, t->where);
  if ((p.type->kind == DATA_NUMBER && !has_address)
      || span_is_one_of (t->where, "NULL nullptr true false")
      || is_enumeration_constant (q->r->context->types, t->where))
    return true;

  int local = own ? NONE : find_named_local (q->r, q->at, t);
  int parameter = own ? NONE : find_helper_parameter (q->helper, t);
  if (parameter != NONE)
    {
      bool is_address
          = has_address || (p.type->kind == DATA_ARRAY && p.end > t + 1);
      /* "&p->m" lasts if p does.  Callers are not checked for "p->m".  */
      return is_address ? p.is_behind && parameter_lasts (q, parameter)
                        : p.is_behind || parameter_lasts (q, parameter);
    }
  bool is_global
      = own ? own->is_static : !given && !is_reference && local == NONE;
  if ((has_address || p.type->kind == DATA_ARRAY) && !p.is_behind)
    return is_global ? !is_buffer (type) && !is_buffer (p.type)
                           && !span_is (t->where, "yytext")
                     : is_in_node;
  if (is_global)
    return type->is_const
           || (type->kind == DATA_ARRAY && type->element->is_const)
           || is_in_capitals (t->where);
  if (q->is_viewed && !is_in_node && p.type->kind != DATA_POINTER
      && !is_view_name (given                           ? given->type.before
                        : is_reference && local == NONE ? reference_type (q, t)
                                                        : NULL))
    return false;
  if (given)
    return owner->is_memo;
  return own ? temporary_lasts (q, own)
             : local == NONE || local_lasts (q, local);
}

/* Operands with operators between them, as in "text + 1".  */
static bool
operands_last (const inquiry *q, const ctoken *t, const ctoken *end)
{
  bool has_address = false, follows_operand = false;
  while (t < end)
    {
      const ctoken *next = ctoken_next (t);
      bool is_operand = true;
      if (t->mark == '(' && next->mark == '{')
        {
          /* A compound literal has no lasting address.  */
          if (has_address || next[-2].mark == ']')
            return false;
        }
      else if (t->mark == '('
               && (next[-2].mark == '*'
                   || starts_type (q->r->context->types, t + 1)))
        is_operand = false;
      else if (ctoken_is_one_of (t, "({"))
        {
          if (has_address || !all_last (q, t + 1, next - 1))
            return false;
        }
      else if (t->kind == C_WORD
               && (span_is (next->where, "::")
                   || span_is (t->where, "string_view")
                   || (next->mark == '{' && !q->is_viewed && !has_address)))
        is_operand = false;
      else if (t->kind == C_WORD || t->kind == C_REFERENCE)
        {
          next = t;
          if (!name_lasts (q, &next, has_address))
            return false;
        }
      else
        is_operand = t->kind != C_PUNCTUATOR;
      has_address = t->mark == '&' && !follows_operand;
      follows_operand = is_operand;
      t = next;
    }
  return true;
}

/* An expression, or a list of initializers.  */
static bool
all_last (const inquiry *q, const ctoken *first, const ctoken *end)
{
  while (first < end && first->kind != C_END)
    {
      const ctoken *stop = ctoken_find (first, "?:=,;");
      if (stop > end)
        stop = end;
      /* Conditions and designators are no part of the value.  */
      if ((stop == end || !ctoken_is_one_of (stop, "?="))
          && !operands_last (q, first, stop))
        return false;
      first = stop + 1;
    }
  return true;
}

bool
argument_lasts (resolver *r, const passage *p, const ctoken *first,
                const ctoken *end, bool is_viewed, int_vec *trusted)
{
  local_vec seen = { 0 };
  inquiry q = { r, p->at, p->found, is_viewed, &seen, p->helper, trusted };
  const family *owner = NULL;
  const formal *given = first + 1 == end && !find_temporary (p->found, first)
                            ? find_formal (&q, first, &owner)
                            : NULL;
  /* A parameter that is handed on as it is gets checked where it is given.  */
  if (given && (!is_viewed || is_view_type (&given->value_type)))
    return true;
  return all_last (&q, first, end);
}
