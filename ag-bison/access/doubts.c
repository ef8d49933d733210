#include "access/doubts.h"

#include "syntax/cxx.h"

/* In the standard library, these only read their arguments.  A member of that
   name is given a const one if the order depends on it.  */
#define READING_METHODS                                                        \
  MEASURES " push_back push_front append assign resize reserve at find "       \
           "substr erase value_or"
#define BINDING_FUNCTIONS "tie ref cref forward_as_tuple"
/* The other functions of std are done with a lambda when they return.  */
#define KEEPING_FUNCTIONS "bind function thread async make_shared make_unique"

/* In tokens; it keeps the time linear.  What lies further is in doubt.  */
enum
{
  LONGEST_SEARCH = 400,
  LONGEST_ALIAS_CHAIN = 8 /* In variables.  */
};

/* The bracket that is open at T, or the mark that ends the statement before.
   Null if the code starts first; T if it is too far.  */
static const ctoken *
find_opening (const ctoken *start, const ctoken *t)
{
  int depth = 0;
  for (const ctoken *at = t; at > start;)
    {
      at--;
      depth += ctoken_is_one_of (at, ")]}") - ctoken_is_one_of (at, "([{");
      if (depth < 0 || (!depth && at->mark == ';'))
        return at;
      if (t - at > LONGEST_SEARCH)
        return t;
    }
  return NULL;
}

/* Whether the parenthesis OPEN only groups, or holds a condition.  */
static bool
is_no_call (const ctoken *start, const ctoken *open)
{
  /* All of an initializer, as in "T x (y);".  */
  if (open == start)
    return ctoken_skip_group (open)->kind != C_END;
  return span_is_one_of (open[-1].where, "if while switch return else")
         || (open[-1].kind == C_PUNCTUATOR
             && !span_is_one_of (open[-1].where, "> >> ) ] } << &"));
}

/* Whether P may be an argument of a call or a constructor, or part of one.  */
static bool
may_be_argument (path p)
{
  const ctoken *open = find_opening (p.start, p.first);
  while (open && open->mark == '(' && is_no_call (p.start, open))
    open = find_opening (p.start, open);
  if (!open || ctoken_is_one_of (open, ";["))
    return false;
  /* Braces with a semicolon in them hold statements.  */
  return open->mark != '{' || ctoken_find (open + 1, ";")->mark != ';';
}

/* Whether P is anywhere in the initializer of a reference, as in
   "T &r = c ? x : y;".  */
static bool
initializes_reference (path p)
{
  const ctoken *t = p.first;
  while (t > p.start && p.first - t < LONGEST_SEARCH
         && !ctoken_is_one_of (t, "=;{}"))
    t--;
  return t->mark == '=' && t - p.start >= 3 && t[-1].kind == C_WORD
         && (is_reference_mark (t - 2)
             || (t[-2].mark == ')' && span_is (t[-3].where, "auto")));
}

/* As in "{ T y = x; ... }" and "for (T y : x)", where T may be a class.  */
static bool
initializes_object (const accesses *found, path p)
{
  VEC_EACH (own, found->temporaries)
    if (own->name && own->name + 2 == p.first && own->end == p.end)
      return !own->type->is_const && own->type->kind != DATA_NUMBER
             && own->type->kind != DATA_POINTER;
  return false;
}

static bool
follows_operand (path p, int distance)
{
  if (p.first - p.start <= distance)
    return false;
  const ctoken *t = p.first - distance - 1;
  return t->kind != C_PUNCTUATOR || ctoken_is_one_of (t, ")]}");
}

/* As in "in >> x", "archive << x" and "archive & x".  The standard streams for
   output are known to read.  */
static bool
is_streamed (path p)
{
  if (!follows (p, 1, "<<"))
    return follows (p, 1, ">>")
           || (follows (p, 1, "&") && follows_operand (p, 1));
  const ctoken *head = find_opening (p.start, p.first);
  for (head = head ? head + 1 : p.start; head < p.first;
       head = ctoken_next (head))
    if (span_is_one_of (head->where, "cout cerr clog")
        && span_is (head[1].where, "<<"))
      return false;
  return true;
}

static bool
is_in_std (const ctoken *start, const ctoken *open)
{
  return open - start >= 3 && span_is (open[-3].where, "std");
}

static bool
is_passed_by_value (const c_context *context, const mention *m, path p)
{
  int index = 0;
  const ctoken *open = find_call (p, &index);
  if (!open || (open - p.start >= 2 && span_is_one_of (open[-2].where, ". ->")))
    return false;
  span name = open[-1].where;
  if (is_in_std (p.start, open) && span_is (name, "to_string"))
    return true;
  const function *f = context_function (context, name);
  if (!f)
    return describe_function (context->memory, name).is_standard;
  const datatype *type
      = index < f->parameters.count ? f->parameters.at[index].type : NULL;
  return type && !type->is_reference && type->kind == m->type->kind
         && (type->kind == DATA_NUMBER || type->kind == DATA_POINTER);
}

/* A function that is given P, and whose name does not say that it reads.  */
static bool
is_given_to_suspect (path p)
{
  const ctoken *open = find_call (p, &(int){ 0 });
  if (!open)
    return !follows (p, 1, "<< &");
  return is_in_std (p.start, open)
             ? !span_is_one_of (open[-1].where, "min max make_pair make_tuple")
             : !span_is_one_of (open[-1].where, READING_METHODS);
}

/* The bracket of the outermost lambda that takes M by reference; or null.  */
static const ctoken *
find_captor (const accesses *found, const mention *m, path p)
{
  VEC_EACH (open, found->lambdas)
    if (*open < m->token && m->token < ctoken_skip_group (lambda_body (*open))
        && (is_captured_by_reference (*open, m->token)
            || (m->token < ctoken_skip_group (*open) && follows (p, 3, "&"))))
      return *open;
  return NULL;
}

/* Whether the lambda at OPEN may be called after its statement.  */
static bool
may_be_kept (const ctoken *start, const ctoken *open)
{
  const ctoken *end = ctoken_skip_group (lambda_body (open));
  const ctoken *call
      = find_call ((path){ start, open, .end = end }, &(int){ 0 });
  return end->mark != '('
         && (!call || !is_in_std (start, call)
             || span_is_one_of (call[-1].where, KEEPING_FUNCTIONS));
}

/* As in "std::ref (x)", but not in "std::tie (x, y) = ...".  */
static bool
is_wrapped (path p)
{
  const ctoken *open = find_call (p, &(int){ 0 });
  return open && span_is_one_of (open[-1].where, BINDING_FUNCTIONS)
         && ctoken_skip_group (open)->mark != '=';
}

/* Whether nothing can get a reference to M, or to what it points to.  */
static bool
is_read_by_value (const c_context *context, const mention *m, path p)
{
  if (is_streamed (p))
    return is_operand (p)
           && (p.method || !span_is_one_of (p.end->where, "<< >> & ; ) ,"));
  if (is_operand (p) && m->type->kind != DATA_POINTER
      && m->type->kind != DATA_ARRAY)
    return true;
  if (m->type->kind == DATA_NUMBER
      && (follows (p, 1, "* | ^ ~")
          || span_is_one_of (p.end->where, "& | ^ << >>")))
    return true;
  return is_passed_by_value (context, m, p)
         || (!may_be_argument (p) && !initializes_reference (p));
}

/* The reference or view that the code makes of the variable NAME, as in
   "std::span s{ name };" and "auto &x = name[i];"; or null.  */
static const temporary *
find_alias (const accesses *found, const ctoken *name)
{
  VEC_EACH (own, found->temporaries)
    if (own->name && (own->is_alias || own->is_view) && own->name < name
        && name < own->end && ctoken_is_one_of (own->name + 1, "=:({"))
      {
        const ctoken *t = own->name + 2;
        if (span_is (t->where, "std")
            && ctoken_is_one_of (skip_qualified_name (t), "({"))
          t = skip_qualified_name (t) + 1;
        if (t == name)
          return own;
      }
  return NULL;
}

/* The variable of "for (T *p : { &x, &y })", if P is in its list; or null.  */
static const temporary *
find_loop_pointer (const accesses *found, path p)
{
  VEC_EACH (own, found->temporaries)
    if (own->is_in_head && own->name < p.first && p.first < own->end
        && follows (p, 1, "&") && follows (p, 2, "{ ,"))
      return own;
  return NULL;
}

/* Whether the text shows a change of what OWN stands for, which may be null.
   What lies behind its pointers counts if IS_DEEP.  */
static bool
is_changed_through (const accesses *found, const temporary *own, bool is_deep,
                    int depth)
{
  if (!own || depth > LONGEST_ALIAS_CHAIN)
    return false;
  VEC_EACH (use, own->uses)
    {
      path p = follow_steps (*use + 1, own->type);
      bool is_followed = (*use)[-1].mark == '*';
      bool is_inside = own->is_alias || is_followed || p.has_element
                       || p.leaves_object || p.has_call;
      const ctoken *before = *use - 1 - is_followed;
      bool is_stepped = span_is_one_of (p.end->where, "++ --")
                        && !(is_followed && p.end == *use + 1);
      if (is_inside
          && (own->is_view || is_deep || !(is_followed || p.leaves_object))
          && (p.end->mark == '=' || ctoken_is_update (p.end) || is_stepped
              || span_is_one_of (before->where, "++ --")
              || (p.method && span_is_one_of (p.method->where, MODIFIERS))))
        return true;
      const temporary *next = find_alias (found, *use);
      if (next && next > own && (own->is_view || is_deep || !p.leaves_object)
          && is_changed_through (found, next, is_deep, depth + 1))
        return true;
    }
  return false;
}

void
note_doubts (const c_context *context, const accesses *found, mention *m,
             path p)
{
  const ctoken *captor = find_captor (found, m, p);
  while (follows (p, 1, "*") && !follows_operand (p, 1))
    p.first--;
  m->is_bound = (captor && may_be_kept (p.start, captor)) || is_wrapped (p);
  /* A lambda may capture a reference or a pointer that the code has made.  */
  m->is_bound |= found->lambdas.count && !m->is_operand
                 && (initializes_reference (p) || m->uses & USE_ADDRESS_PASSED);
  m->is_bound |= p.is_chosen && follows (p, 1, "&") && !follows_operand (p, 1);
  m->is_copied = is_copied (p);
  m->may_be_bound
      = m->is_bound || (m->uses & USES_CHANGING && may_be_argument (p));
  /* As in "T &r = *x; r.m = y;".  */
  if ((p.leaves_object || p.first->mark == '*')
      && is_changed_through (found, find_alias (found, p.first), true, 0))
    m->uses |= USE_STORE | USE_LOOK | USE_DEREFERENCE;
  if (m->type->kind != DATA_POINTER && !m->type->is_const && !p.leaves_object
      && (is_changed_through (found, find_alias (found, m->token), false, 0)
          || is_changed_through (found, find_loop_pointer (found, p), true, 0)))
    {
      m->may_be_bound = true;
      m->doubtful_uses = USE_FILL;
      return;
    }
  if (m->is_moved || m->uses & USES_CHANGING
      || (is_read_by_value (context, m, p) && !initializes_object (found, p)))
    return;
  m->may_be_bound = true;
  m->doubtful_uses = is_given_to_suspect (p) ? USE_NAMED_NO_LOOK : 0;
  if (m->type->kind == DATA_POINTER || p.leaves_object)
    m->doubtful_uses
        |= follows (p, 1, ">>") ? USE_HAND | USE_SEEN_WRITTEN : USE_MAY_HAND;
  if (!m->type->is_const && !p.leaves_object
      && (m->type->kind != DATA_POINTER
          || (p.first == m->token && p.end == m->token + 1
              && m->doubtful_uses & USE_NAMED_NO_LOOK)))
    m->doubtful_uses |= USE_METHOD;
}
