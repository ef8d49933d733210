#include "access/objects.h"

#include "access/doubts.h"
#include "access/names.h"
#include "syntax/cxx.h"

#define WRITING_FUNCTIONS                                                      \
  "swap tie ref back_inserter front_inserter inserter splice"
/* Those of std that change their first argument, or the range that it starts.
 */
#define CHANGING_ALGORITHMS                                                    \
  "exchange sort stable_sort partial_sort reverse rotate shuffle fill iota "   \
  "replace replace_if unique remove remove_if erase erase_if partition "       \
  "stable_partition nth_element fill_n generate generate_n inplace_merge "     \
  "next_permutation prev_permutation make_heap push_heap pop_heap sort_heap"
/* Those that write to an iterator after the range that they read.  */
#define COPYING_ALGORITHMS                                                     \
  "copy copy_if copy_n copy_backward move move_backward transform "            \
  "swap_ranges "                                                               \
  "partial_sum adjacent_difference replace_copy replace_copy_if remove_copy "  \
  "remove_copy_if reverse_copy unique_copy"

bool
is_library_method (span name, bool may_change)
{
  return span_is_one_of (name, OBSERVERS " " ACCESSORS)
         || (may_change && span_is_one_of (name, MODIFIERS));
}

enum
{
  /* The text shows a change, as if a function that is seen to write had been
     given the address.  */
  USES_OF_A_WRITER = USE_LEND | USE_SEEN_WRITTEN | USE_IN_BARE_CALL
};

static unsigned
uses_as_argument (const c_context *context, path p)
{
  int index = 0;
  const ctoken *open = find_call (p, &index);
  /* As in "Writer{ x }" and "make<Writer> (x)".  */
  if (!open)
    return follows (p, 1, "( { ,") && ctoken_is_one_of (p.end, ",)}")
               ? USE_METHOD
               : 0;
  if (span_is_one_of (open[-1].where, "if while switch sizeof"))
    return 0;
  if (span_is_one_of (open[-1].where, WRITING_FUNCTIONS)
      || (span_is (open[-1].where, "getline") && index <= 1))
    return USES_OF_A_WRITER;
  bool is_standard = open - p.start >= 3 && span_is (open[-3].where, "std");
  if (is_standard && span_is_one_of (open[-1].where, CHANGING_ALGORITHMS)
      && index <= !!p.method)
    return USES_OF_A_WRITER;
  if (is_standard && span_is_one_of (open[-1].where, COPYING_ALGORITHMS)
      && index >= 2 && p.method && span_is_one_of (p.method->where, ACCESSORS))
    return USES_OF_A_WRITER;
  /* Of the library, a local expects the worst; an attribute is const.  */
  if (is_standard || span_is (open[-1].where, "merge"))
    return p.first->kind == C_WORD
                   && !span_is_one_of (open[-1].where, "to_string min max")
               ? USE_METHOD
               : 0;
  if (open - p.start >= 2 && span_is_one_of (open[-2].where, ". ->")
      && is_library_method (open[-1].where, true))
    return 0;
  const function *f = context_function (context, open[-1].where);
  if (!f)
    return describe_function (context->memory, open[-1].where).is_standard
               ? 0
               : USE_METHOD;
  const datatype *type
      = index < f->parameters.count ? f->parameters.at[index].type : NULL;
  return type && type->is_reference && !type->is_const ? USES_OF_A_WRITER : 0;
}

static bool
is_changed (path p)
{
  if (p.method && span_is_one_of (p.method->where, MODIFIERS))
    return true;
  return is_assigned_at (p) && (p.method || p.has_element || p.is_chosen);
}

static bool
is_assignment (const ctoken *t)
{
  return t->mark == '=' || ctoken_is_update (t)
         || span_is_one_of (t->where, "++ --");
}

/* Whether the steps from T on, if any, lead to something that is changed.  */
static bool
leads_to_change (const ctoken *t)
{
  path rest = follow_steps (t, &opaque_datatype);
  return is_assignment (rest.end)
         || (rest.method && span_is_one_of (rest.method->where, MODIFIERS));
}

/* As in "std::get<1> (x) = y;".  */
static bool
is_changed_by_get (path p)
{
  if (!follows (p, 1, "(") || !follows (p, 2, "> >>") || p.end->mark != ')')
    return false;
  const ctoken *name = p.first - 2;
  while (name > p.start && !span_is_one_of (name->where, "get ( ) ; { }"))
    name--;
  return span_is (name->where, "get") && name[1].mark == '<'
         && leads_to_change (p.end + 1);
}

/* As in "auto it = x.begin (); *it = y;".  */
static bool
is_changed_by_iterator (const accesses *found, path p)
{
  if (!p.method
      || !span_is_one_of (p.method->where, "begin end rbegin rend find data "
                                           "lower_bound upper_bound"))
    return false;
  VEC_EACH (own, found->temporaries)
    if (own->name && own->name < p.first && p.first < own->end)
      VEC_EACH (use, own->uses)
        {
          const ctoken *t = *use;
          bool has_star = t > own->name && t[-1].mark == '*';
          const ctoken *after
              = t + 1 + (has_star && span_is_one_of (t[1].where, "++ --"));
          if ((has_star || span_is_one_of (after->where, "-> ["))
              && leads_to_change (after))
            return true;
        }
  return false;
}

/* As in "in >> y >> x;", which as a shift would do nothing.  */
static bool
is_extracted (path p)
{
  if (!follows (p, 1, ">>") || !span_is_one_of (p.end->where, "; >>"))
    return false;
  const ctoken *t = p.first - 1;
  for (; t >= p.start && !ctoken_is_one_of (t, ";{}"); t--)
    if (ctoken_is_one_of (t, "=(") || ctoken_is_update (t)
        || span_is_one_of (t->where, "return throw <<"))
      return false;
  return ctoken_find (p.end, ";")->mark == ';';
}

static unsigned
object_uses (const c_context *context, const accesses *found, const mention *m)
{
  path p = follow_path (found, m);
  /* A call whose result is unused does more, as "out.str (text);" does.  */
  bool is_read = p.method && span_is_one_of (p.method->where, OBSERVERS)
                 && !is_whole_statement (p);
  unsigned bare = is_whole_statement (p) ? USE_IN_BARE_CALL : 0;
  /* As in "x->add (y)->line = n;".  */
  if (p.leaves_object && p.method && is_assigned_at (p))
    return USE_HAND | USE_NAMED_NO_LOOK | USE_STORE;
  if (p.leaves_object || m->type->kind == DATA_POINTER)
    return p.method && !is_read && !span_is_one_of (p.method->where, ACCESSORS)
               ? USE_HAND | USE_NAMED_NO_LOOK | bare
           : p.first + 1 == p.end
               ? uses_as_argument (context, p) & ~(unsigned)USE_METHOD
               : 0;
  /* Of a child's chain, these may mean the value that comes out.  */
  bool is_of_child
      = m->token->kind == C_REFERENCE && *span_bytes (m->token->target) != '$';
  if (is_of_child && is_bound_to_reference (p) && m->type->kind != DATA_NUMBER)
    return USE_METHOD | USE_NAMED_NO_LOOK;
  if (is_changed (p) && m->type->kind != DATA_ARRAY)
    return is_of_child && p.method ? USES_OF_A_WRITER : USE_FILL;
  if (m->token->kind == C_WORD
      && (is_changed_by_get (p) || is_changed_by_iterator (found, p)))
    return USE_FILL;
  bool is_stream = span_is_one_of (p.end->where, "<< >>")
                   && (p.first == p.start || follows (p, 1, "; { } ) else"));
  if (is_stream && m->token->kind == C_REFERENCE && found->has_bare_call
      && m->type->kind != DATA_NUMBER)
    return USES_OF_A_COMMAND | USE_NAMED_NO_LOOK;
  if (m->token->kind == C_REFERENCE && is_extracted (p))
    return USES_OF_A_WRITER;
  bool is_streamed = is_stream || follows (p, 1, ">>");
  if (is_bound_to_reference (p)
      || (is_streamed && (m->type->kind != DATA_NUMBER || found->has_bare_call)
          && m->token->kind == C_WORD))
    return USES_OF_A_WRITER;
  if (is_read)
    return 0;
  unsigned passed = uses_as_argument (context, p);
  if (m->type->kind == DATA_ARRAY && !p.method)
    return passed & ~(unsigned)USE_METHOD;
  if (m->type->kind == DATA_NUMBER)
    return m->token->kind == C_WORD || find_call (p, &(int){ 0 }) ? passed : 0;
  /* What is not seen to be harmless may change a local.  */
  if (p.method || p.has_element
      || (m->token->kind == C_WORD && !m->is_operand && !is_copied (p)
          && !(m->uses & USES_CHANGING) && !follows (p, 1, "( , &")
          && !(follows (p, 1, ":") && p.end->mark == ')')))
    passed |= USE_METHOD;
  bool is_look = p.method && suggests_look (p.method->where);
  if (passed && !is_look)
    passed |= USE_NAMED_NO_LOOK | (bare && p.method ? USE_NAMED_CHANGE : 0);
  /* As in "std::sort (v.begin (), v.end ());".  */
  bool is_handed_over = follows (p, 1, "( ,") && found->is_one_call;
  return passed | (passed ? bare : 0)
         | (passed && is_handed_over ? USE_IN_BARE_CALL : 0);
}

static bool
is_moved (const accesses *found, const mention *m)
{
  path p = follow_path (found, m);
  return follows (p, 1, "(") && follows (p, 2, "move") && p.end->mark == ')'
         && !p.leaves_object && !follows (p, 3, ". ->");
}

void
note_object_uses (const c_context *context, accesses *found)
{
  const ctoken *after = skip_name_in_expression (found->code.tokens.at);
  found->is_one_call
      = after->mark == '(' && ctoken_skip_group (after)->mark == ';';
  VEC_EACH (m, found->mentions)
    if (m->uses)
      {
        path p = follow_path (found, m);
        m->is_moved = is_moved (found, m);
        m->is_operand = is_operand (p);
        if (p.method && !follows (p, 1, "( , { &")
            && span_is_one_of (p.end->where, OPERATORS " * ;"))
          m->call_end = p.end;
        m->has_member_call = p.method || p.has_element;
        m->uses &= ~(unsigned)USE_METHOD;
        if (!m->is_moved)
          m->uses |= object_uses (context, found, m);
        note_doubts (context, found, m, p);
      }
}
