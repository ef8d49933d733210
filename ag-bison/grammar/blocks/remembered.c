/* Arguments that are not safe to remember.  %memo keeps a pointer, but not what
   it points to.  If that is a buffer which is filled again, or is gone, a later
   read gets the result of an earlier one.  */

#include <string.h>

#include "grammar/blocks/draft.h"
#include "grammar/reads.h"
#include "support/text.h"
#include "syntax/cxx.h"

/* An equation may hand its parameter to another attribute, and so on.  The
   search for a %memo gives up after this many such steps.  */
enum
{
  MOST_HANDINGS = 3
};

static const family *remembering_family (resolver *r, const family *f,
                                         int number, int handings);

/* The attribute that remembers the word NAME, if a read at T passes it.  */
static const family *
remembering_read (resolver *r, const ctoken *t, span name, int handings)
{
  int called = t->mark == '.' && t[1].kind == C_WORD && t[2].mark == '('
                   ? find_remote_family (r, t[1].where, true)
                   : NONE;
  const family *f = called == NONE ? NULL : &r->g->families.at[called];
  const family *found = NULL;
  t += 2;
  for (int i = 0;
       f && !found && i < f->formals.count && ctoken_is_one_of (t, "(,");
       i++, t = find_separator (t + 1, ","))
    if (span_equal (t[1].where, name) && ctoken_is_one_of (t + 2, ",)"))
      found = remembering_family (r, f, i, handings);
  return found;
}

/* The attribute that remembers argument NUMBER of F; or null.  */
static const family *
remembering_family (resolver *r, const family *f, int number, int handings)
{
  const family *found = f->is_memo ? f : NULL;
  for (int i = 0; handings && !found && i < r->g->rules.count; i++)
    VEC_EACH (b, r->written.at[i].bindings)
      {
        if (strcmp (r->g->families.at[b->family].name, f->name) != 0)
          continue;
        for (const ctoken *t = b->target + 4;
             !found && t->kind != C_END && span_holds (b->statement, t->where);
             t++)
          if (!span_is (t[1].where, f->name))
            found = remembering_read (r, t, b->target[4 + 2 * number].where,
                                      handings - 1);
      }
  return found;
}

/* A class of a library, unless it is a view, has its own copy of what it holds.
   What our own types point to always lasts.  */
static bool
may_borrow (const resolver *r, const c_type *type)
{
  if (is_view_type (type) || strchr (type->before, '*'))
    return true;
  span name = ctoken_first (span_of_string (r->memory, type->before)).where;
  const char *own = string_after (type->before, r->g->settings.api_prefix);
  if (is_library_name (r, name) || type_is_reference (type)
      || (own && !strcmp (own, "ref")))
    return false;
  return !strstr (type->before, "::")
         && may_hold_borrowed (
             spelt_datatype (r->context->types, type->before, type->after));
}

/* In C++, a type from a header is most often a class that owns its data.  */
static bool
is_unseen_class (const resolver *r, const c_type *type)
{
  span name = ctoken_first (span_of_string (r->memory, type->before)).where;
  return may_be_class (r->g, type) && !is_view_type (type)
         && !strchr (type->before, '*')
         && !span_is_one_of (name, "struct union const")
         && !is_defined_type (r->context->types, name);
}

/* Whether the text from FIRST up to END shows a pointer or an array.  */
static bool
shows_address (const accesses *found, const ctoken *first, const ctoken *end)
{
  VEC_EACH (m, found->mentions)
    if (first <= m->token && m->token < end
        && (m->type->kind == DATA_POINTER || m->type->kind == DATA_ARRAY))
      return true;
  VEC_EACH (own, found->temporaries)
    VEC_EACH (named, own->uses)
      if (first <= *named && *named < end
          && (own->is_view || own->type->kind == DATA_POINTER
              || own->type->kind == DATA_ARRAY))
        return true;
  for (; first < end; first++)
    if (span_is_one_of (first->where, "& get data c_str yytext"))
      return true;
  return false;
}

/* T among the tokens that macros have been expanded to; or null.  */
static const ctoken *
find_expanded (const accesses *found, const ctoken *t)
{
  VEC_EACH (each, found->code.tokens)
    if (!span_compare (each->where, t->where))
      return each;
  return NULL;
}

/* The argument from FIRST up to END is kept by KEEPER, which may be null.  */
static void
check_argument (resolver *r, const passage *p, const family *keeper,
                const ctoken *first, const ctoken *end, bool is_viewed)
{
  int_vec trusted = { 0 };
  if (!keeper || argument_lasts (r, p, first, end, is_viewed, &trusted)
      || !may_warn (r))
    return;
  span where = span_join (token_site (p->found, first),
                          token_site (p->found, end - 1));
  say_warning (r->log, WARNING_OTHER, where,
               "'%s' remembers this address, though what lies there may "
               "change or end",
               keeper->name);
  say_note (r->log, where,
            "pass a copy that lasts, from yyintern, yystrdup_attr or "
            "yyalloc_attr");
}

/* The attribute that remembers an address in argument NUMBER of F; or null.  */
static const family *
address_keeper (resolver *r, const family *f, int number)
{
  return number >= 0 && number < f->formals.count
                 && may_borrow (r, &f->formals.at[number].value_type)
             ? remembering_family (r, f, number, MOST_HANDINGS)
             : NULL;
}

/* Whether argument NUMBER of F, from FIRST up to END, is taken to be copied. */
static bool
is_owned (const resolver *r, const accesses *found, const family *f, int number,
          const ctoken *first, const ctoken *end)
{
  return is_unseen_class (r, &f->formals.at[number].value_type)
         && !shows_address (found, first, end);
}

static bool
takes_view (const resolver *r, const family *f, int number)
{
  const c_type *type = &f->formals.at[number].value_type;
  return may_be_class (r->g, type) && is_view_type (type);
}

void
check_remembered (resolver *r, const passage *p, const family *f,
                  const ctoken *start)
{
  const ctoken *end = find_expanded (p->found, start);
  for (int i = 0; end && i < f->formals.count && ctoken_is_one_of (end, "(,");
       i++)
    {
      const ctoken *first = end + 1;
      end = find_separator (first, ",");
      if (first != end && !is_owned (r, p->found, f, i, first, end))
        check_argument (r, p, address_keeper (r, f, i), first, end,
                        takes_view (r, f, i));
    }
}

/* Calls of functions.  */

static bool
is_call (const ctoken *t)
{
  return t->kind == C_WORD && t[1].mark == '(';
}

/* An argument of a call, whose address a %memo keeps.  */
typedef struct
{
  const ctoken *first, *end;
  const family *keeper;
  bool is_viewed;
} kept_argument;

typedef VEC (kept_argument) kept_vec;

/* Those of the call at T.  In "yyat_f (node, x)", the arguments of the
   attribute follow the node.  */
static kept_vec
find_kept_arguments (resolver *r, const accesses *found, const ctoken *t)
{
  kept_vec all = { 0 };
  if (!is_call (t))
    return all;
  const family *f = find_remote_function (r, t->where);
  const function *helper = context_function (r->context, t->where);
  const ctoken *end = t + 1;
  for (int i = 0; ctoken_is_one_of (end, "(,"); i++)
    {
      const ctoken *first = end + 1;
      const family *keeper
          = f ? address_keeper (r, f, i - 1)
            : helper && i < helper->parameters.count
                ? r->keepers[helper - r->context->functions.at][i]
                : NULL;
      end = find_separator (first, ",");
      if (keeper && first != end
          && !(f && is_owned (r, found, f, i - 1, first, end)))
        VEC_PUSH (r->memory, all,
                  (kept_argument){ first, end, keeper,
                                   f && takes_view (r, f, i - 1) });
    }
  return all;
}

static bool
has_remote_memo (const grammar *g)
{
  bool has_memo = false, has_remote = false;
  VEC_EACH (f, g->families)
    {
      has_memo |= f->is_memo;
      has_remote |= f->is_remote && f->formals.count;
    }
  return has_memo && has_remote;
}

/* T is among the expanded tokens of P.  */
static void
check_call (resolver *r, const passage *p, const ctoken *t)
{
  kept_vec all = find_kept_arguments (r, p->found, t);
  VEC_EACH (a, all)
    check_argument (r, p, a->keeper, a->first, a->end, a->is_viewed);
}

void
check_remembered_call (resolver *r, const passage *p, const ctoken *t)
{
  t = r->keepers && is_call (t) ? find_expanded (p->found, t) : NULL;
  if (t)
    check_call (r, p, t);
}

static const datatype *
parameter_type (void *helper, const ctoken *t)
{
  const function *f = helper;
  int number = find_helper_parameter (f, t);
  return number == NONE ? NULL : f->parameters.at[number].type;
}

/* Note the parameters that BODY hands to a keeper.  Return whether any is new.
 */
static bool
add_keepers (resolver *r, const passage *body)
{
  const family **keepers = r->keepers[body->helper - r->context->functions.at];
  bool has_grown = false;
  VEC_EACH (t, body->found->code.tokens)
    {
      kept_vec all = find_kept_arguments (r, body->found, t);
      VEC_EACH (a, all)
        {
          int_vec trusted = { 0 };
          argument_lasts (r, body, a->first, a->end, a->is_viewed, &trusted);
          VEC_EACH (number, trusted)
            if (!keepers[*number])
              {
                keepers[*number] = a->keeper;
                has_grown = true;
              }
        }
    }
  return has_grown;
}

static passage
helper_body (resolver *r, function *helper)
{
  access_question asked = { r->context, parameter_type, .data = helper };
  return (passage){ { NONE, 0, NONE },
                    find_accesses (r->memory, asked, helper->body,
                                   ctoken_skip_group (helper->body)),
                    .helper = helper };
}

void
check_remembered_in_helpers (resolver *r)
{
  if (!has_remote_memo (r->g))
    return;
  VEC (passage) bodies = { 0 };
  r->keepers
      = NEW_ARRAY (r->memory, const family **, r->context->functions.count);
  VEC_EACH (helper, r->context->functions)
    {
      r->keepers[helper - r->context->functions.at]
          = NEW_ARRAY (r->memory, const family *, helper->parameters.count);
      if (helper->body)
        VEC_PUSH (r->memory, bodies, helper_body (r, helper));
    }
  for (bool has_grown = true; has_grown;)
    {
      has_grown = false;
      VEC_EACH (body, bodies)
        has_grown |= add_keepers (r, body);
    }
  VEC_EACH (body, bodies)
    VEC_EACH (t, body->found->code.tokens)
      check_call (r, body, t);
}
