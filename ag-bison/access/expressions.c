/* Reading expressions by recursive descent.  The C compiler will
   judge the code, so whatever makes no sense here is passed over.  */

#include <string.h>

#include "access/objects.h"
#include "access/tracer.h"
#include "syntax/cxx.h"
#include "syntax/declarators.h"

static operand trace_unary (tracer *tr);

/* Read the names from FIRST up to END, whatever stands around them.  */
static void
read_names (tracer *tr, const ctoken *first, const ctoken *end)
{
  for (const ctoken *t = first; t < end; t++)
    if (is_name (t) && (t == first || !span_is_one_of (t[-1].where, ". ->")))
      load (tr, named_operand (tr, t));
}

operand
trace_inside (tracer *tr, operand (*trace) (tracer *))
{
  const ctoken *end = ctoken_skip_group (tr->next);
  operand o = number_operand ();
  tr->next++;
  if (++tr->depth > DEEPEST_EXPRESSION)
    read_names (tr, tr->next, end);
  else
    o = trace (tr);
  tr->depth--;
  tr->next = end;
  return o;
}

operand
trace_to_end (tracer *tr)
{
  operand o = trace_expression (tr);
  if (!is_at_end (tr))
    {
      load (tr, o);
      tr->trace_statements (tr);
    }
  return o;
}

/* Types.  */

void
trace_type (tracer *tr, const ctoken *first, const ctoken *end)
{
  for (tr->next = first; tr->next < end;)
    if (tr->next->mark == '[')
      load (tr, trace_inside (tr, trace_to_end));
    else if (span_is_one_of (tr->next->where, UNEVALUATED_WORDS))
      trace_unary (tr);
    else
      tr->next++;
  tr->next = end;
}

static const datatype *
trace_type_name (tracer *tr)
{
  type_names *types = tr->asked.context->types;
  const ctoken *open = tr->next;
  const ctoken *t = open + 1;
  const datatype *base = read_specifiers (types, &t).type;
  const datatype *type = read_declarator (types, base, &t).type;
  trace_type (tr, open + 1, ctoken_skip_group (open));
  return type;
}

/* Initializers.  */

static operand
trace_elements (tracer *tr)
{
  operand all = value_operand (&opaque_datatype, (origin_vec){ 0 });
  while (!is_at_end (tr))
    if (tr->next->mark == '.' && tr->next[1].kind == C_WORD)
      tr->next += 2;
    else if (!accept_mark (tr, ',') && !accept_mark (tr, '=')
             && !accept_mark (tr, ';'))
      add_origins (tr, &all.origins, trace_initializer (tr).origins);
  return all;
}

operand
trace_initializer (tracer *tr)
{
  const ctoken *first = tr->next;
  operand o = first->mark == '{' ? trace_inside (tr, trace_elements)
                                 : load (tr, trace_assignment (tr));
  tr->next += tr->next == first && !is_at_end (tr);
  return o;
}

static operand
trace_literal (tracer *tr, const ctoken *first, const datatype *type)
{
  int index = need_temporary (tr, first, type);
  operand value = trace_initializer (tr);
  tr->found->temporaries.at[index].first = first;
  tr->found->temporaries.at[index].end = tr->next;
  operand o = temporary_operand (tr, index);
  o.type = assignable_datatype (type);
  store (tr, o, value, false);
  return o;
}

/* Expressions.  */

operand
trace_call (tracer *tr, const ctoken *name, bool is_of_library)
{
  const ctoken *end = ctoken_skip_group (tr->next);
  if (tr->depth >= DEEPEST_EXPRESSION)
    return trace_inside (tr, trace_to_end);
  bool scans = name && span_contains (name->where, "scan");
  operand_vec arguments = { 0 };
  int format_index = -1;
  tr->depth++;
  for (tr->next++; !is_at_end (tr); accept_mark (tr, ','))
    {
      const ctoken *first = tr->next;
      if (first->kind == C_LITERAL && format_index < 0 && !scans
          && memchr (span_bytes (first->where), '%',
                     (size_t)span_length (first->where)))
        format_index = arguments.count;
      /* A macro may be given a type or a statement.  */
      operand o = trace_assignment (tr);
      VEC_PUSH (tr->scratch, arguments, o);
      if (tr->next == first && first->mark != ',')
        tr->next = ctoken_next (first);
    }
  tr->depth--;
  tr->next = end;
  return is_of_library ? call_library (tr, arguments)
                       : call (tr, name, arguments, format_index);
}

operand
trace_block (tracer *tr)
{
  /* In parentheses, it has the value of its last statement.  */
  bool has_value
      = tr->next - tr->found->code.tokens.at > 1 && tr->next[-2].mark == '(';
  tr->last_value = number_operand ();
  tr->trace_statements (tr);
  return has_value ? load (tr, tr->last_value) : number_operand ();
}

/* C++.  */

/* The functions of std whose result holds a closure that they are given.  */
#define CLOSURE_CARRIERS                                                       \
  "move forward ref cref bind bind_front function make_pair make_tuple "       \
  "make_optional make_shared make_unique get pair tuple optional vector"

/* Its body counts as run where it stands.  */
static operand
trace_lambda (tracer *tr, const ctoken *body)
{
  int known = tr->in_scope.count;
  const ctoken *open = tr->next;
  VEC_PUSH (tr->memory, tr->found->lambdas, open);
  read_names (tr, tr->next, ctoken_skip_group (tr->next));
  tr->next = lambda_parameters (open);
  if (tr->next->mark == '(')
    trace_inside (tr, tr->trace_parameters);
  for (int i = known; i < tr->in_scope.count; i++)
    {
      temporary *own = &tr->found->temporaries.at[tr->in_scope.at[i]];
      own->is_in_head = true;
      if (own->is_alias)
        bind_lambda_parameter (tr, tr->in_scope.at[i], open);
    }
  tr->next = body;
  trace_inside (tr, trace_block);
  tr->in_scope.count = known;
  return value_operand (&opaque_datatype, captured_origins (tr, open));
}

/* A name with a scope or with template arguments, or a type before braces.  It
   is no local, though its last word may be spelt like one.  */
static operand
trace_qualified (tracer *tr, const ctoken *end)
{
  const ctoken *first = tr->next;
  tr->next = end;
  if (end->mark == '{')
    return trace_initializer (tr);
  bool is_standard = span_is_one_of (
      first->where, "std static_cast dynamic_cast const_cast reinterpret_cast");
  if (end->mark != '(')
    return first->kind == C_WORD && !is_variable (tr, first)
               ? named_operand (tr, first)
               : value_operand (&opaque_datatype, (origin_vec){ 0 });
  bool is_named = end[-1].kind == C_WORD;
  bool is_of_library
      = is_standard
        && !(is_named
             && (describe_function (tr->scratch, end[-1].where).is_standard
                 || span_is_one_of (end[-1].where,
                                    "getline for_each invoke apply visit "
                                    "destroy_at")));
  operand result = trace_call (tr, is_named ? end - 1 : NULL, is_of_library);
  /* An algorithm is done with a closure when it returns.  */
  if (is_of_library && is_named
      && !span_is_one_of (end[-1].where, CLOSURE_CARRIERS))
    {
      origin_vec all = result.origins;
      result.origins = (origin_vec){ 0 };
      VEC_EACH (o, all)
        if (!o->is_captured)
          add_origin (tr, &result.origins, *o);
    }
  return result;
}

static operand
trace_primary (tracer *tr)
{
  const ctoken *t = tr->next;
  const ctoken *end = skip_name_in_expression (t);
  if (is_cxx (tr) && lambda_body (t))
    return trace_lambda (tr, lambda_body (t));
  if (is_cxx (tr) && end > t && (end > t + 1 || end->mark == '{')
      && (t->kind != C_WORD || (is_name (t) && !is_variable (tr, t)))
      && !span_is (t->where, "try"))
    return trace_qualified (tr, end);
  if (t->mark == '{')
    return trace_inside (tr, trace_block);
  if (t->mark == '(' || t->mark == '[')
    return trace_inside (tr, trace_to_end);
  if (t->kind == C_NUMBER || t->kind == C_LITERAL)
    {
      /* The digits after a point, and strings that are joined.  */
      do
        tr->next++;
      while (tr->next->kind == C_LITERAL || tr->next->kind == C_NUMBER
             || (tr->next->mark == '.' && t->kind == C_NUMBER));
      return number_operand ();
    }
  if (!is_name (t))
    return number_operand ();
  tr->next++;
  if (span_is_one_of (t->where, "struct union enum") && t[1].kind == C_WORD)
    tr->next++;
  /* Its arguments are a type and a member.  */
  if (span_is (t->where, "offsetof"))
    tr->next = ctoken_skip_group (tr->next);
  if (is_constant (tr, t) || span_is (t->where, "offsetof"))
    return number_operand ();
  operand o = named_operand (tr, t);
  if (t->kind != C_WORD || t[1].mark != '(' || is_variable (tr, t))
    return o;
  return trace_call (tr, t, false);
}

/* After "parent->adopt (child);", the one variable may lead to the other.  */
static void
keep_arguments (tracer *tr, origin_vec object, int_vec arguments)
{
  origin_vec kept = { 0 };
  VEC_EACH (number, arguments)
    {
      const mention *m = &tr->found->mentions.at[*number];
      if (m->token->kind == C_WORD && may_hold_pointer (m->type))
        add_origin (tr, &kept, (origin){ ORIGIN_VALUE, .mention = *number });
    }
  put_behind (tr, object, kept);
}

static operand
trace_suffixes (tracer *tr, operand o)
{
  for (;;)
    {
      const ctoken *t = tr->next;
      bool selects = t->mark == '.' || span_is (t->where, "->");
      if (selects && t[1].kind == C_WORD)
        {
          tr->next += 2;
          if (!t->mark)
            o.type = assignable_datatype (o.type);
          o = select_member (tr, t->mark ? o : dereference (tr, o), t[1].where);
        }
      else if (selects && t[1].mark == '~')
        {
          /* A destructor writes all of its object, but frees nothing.  */
          tr->next = skip_qualified_name (t + 2);
          store (tr, t->mark ? o : dereference (tr, o), number_operand (),
                 true);
          o = number_operand ();
        }
      else if (t->mark == '[')
        {
          tr->operands_at_risk++;
          load (tr, trace_inside (tr, trace_to_end));
          tr->operands_at_risk--;
          o = subscript (tr, o);
        }
      else if (t->mark == '(')
        {
          /* A member may be a method of C++, which can change its object.  */
          if (*o.part)
            add_uses (tr, o.mention, USE_METHOD | USE_LOOK);
          origin_vec object = o.is_object ? o.origins : (origin_vec){ 0 };
          bool is_of_library
              = is_cxx (tr) && t[-1].kind == C_WORD
                && t - tr->found->code.tokens.at > 1 && o.member.file
                && is_library_method (o.member, t[-2].mark == '.');
          bool is_through_pointer = is_cxx (tr) && o.member.file
                                    && t - tr->found->code.tokens.at > 2
                                    && span_is (t[-2].where, "->")
                                    && t[-3].kind == C_WORD;
          bool points_inside
              = is_of_library && span_is_one_of (o.member, "get c_str data");
          origin_vec inside = load (tr, o).origins;
          o = trace_call (tr, NULL, is_of_library);
          /* A container keeps what it is given.  */
          if (is_of_library)
            put_behind (tr, object, o.origins);
          else if (is_through_pointer && tr->next->mark == ';')
            keep_arguments (tr, object, o.arguments);
          VEC_EACH (from, inside)
            if (points_inside && from->kind <= ORIGIN_BEHIND)
              add_origin (tr, &o.origins, *from);
        }
      else if (t->kind == C_PUNCTUATOR && span_is_one_of (t->where, "++ --"))
        {
          tr->next++;
          store (tr, o, number_operand (), true);
          o = load (tr, o);
        }
      else
        return o;
    }
}

/* "(NAME) & x" and "(NAME) * x" are casts if a header makes NAME a type, and
   operators if not.  This gives what either may do.  */
static operand
trace_cast_or_operator (tracer *tr, const ctoken *name)
{
  load (tr, named_operand (tr, name));
  bool is_address = tr->next++->mark == '&';
  operand o = trace_unary (tr);
  if (!is_address && o.type->kind == DATA_POINTER)
    o = load (tr, dereference (tr, o));
  else if (!is_address)
    {
      add_uses_through (tr, load (tr, o).origins, USE_READ, USE_READ, USE_LOOK);
      return number_operand ();
    }
  else
    {
      o = take_address (tr, o);
      VEC_EACH (from, o.origins)
        from->is_guess
            |= from->kind == ORIGIN_ADDRESS && is_in_capitals (name->where);
    }
  o.type = &opaque_datatype;
  return o;
}

static operand
trace_cast (tracer *tr)
{
  const ctoken *open = tr->next;
  const datatype *type = trace_type_name (tr);
  if (tr->next == open + 3 && ctoken_is_one_of (tr->next, "&*")
      && !starts_type (tr->asked.context->types, open + 1))
    return trace_cast_or_operator (tr, open + 1);
  if (tr->next->mark == '{')
    return trace_suffixes (tr, trace_literal (tr, open, type));
  operand o = trace_unary (tr);
  if (span_is (open[1].where, "void") && open[2].mark == ')')
    {
      discard (tr, o);
      return number_operand ();
    }
  o = load (tr, o);
  o.type = assignable_datatype (type);
  return type->kind == DATA_NUMBER ? number_operand () : o;
}

static operand
trace_unevaluated (tracer *tr)
{
  const ctoken *open = ++tr->next;
  const ctoken *after = ctoken_skip_group (open);
  bool is_type = open->mark == '(' && after->mark != '{'
                 && starts_type (tr->asked.context->types, open + 1)
                 && !is_variable (tr, open + 1);
  if (is_type)
    trace_type_name (tr);
  else
    {
      tr->unevaluated++;
      if (open->mark == '(' && after->mark != '{')
        trace_suffixes (tr, trace_inside (tr, trace_to_end));
      else
        trace_unary (tr);
      tr->unevaluated--;
    }
  return number_operand ();
}

/* The type and the initializer of a new object.  */
static operand
trace_constructor (tracer *tr)
{
  const ctoken *name = tr->next;
  while (tr->next->mark == '*' || skip_qualified_name (tr->next) > tr->next)
    {
      name = tr->next;
      tr->next = name->mark == '*' ? name + 1 : skip_qualified_name (name);
    }
  bool is_named = name->kind == C_WORD && tr->next->mark == '(';
  while (tr->next->mark == '[')
    load (tr, trace_inside (tr, trace_to_end));
  if (is_named)
    {
      tr->next = name;
      return load (tr, trace_suffixes (tr, trace_primary (tr)));
    }
  return tr->next->mark == '('   ? trace_call (tr, NULL, true)
         : tr->next->mark == '{' ? trace_initializer (tr)
                                 : number_operand ();
}

static operand
trace_new (tracer *tr)
{
  /* The parenthesis of "operator new (size)" is no place.  */
  bool is_raw = tr->next > tr->found->code.tokens.at
                && span_is (tr->next[-1].where, "operator");
  bool is_placed = (++tr->next)->mark == '(' && !is_raw;
  if (is_placed && span_is (ctoken_skip_group (tr->next)[-2].where, "nothrow"))
    {
      tr->next = ctoken_skip_group (tr->next);
      is_placed = false;
    }
  if (!is_placed)
    return allocate (tr, trace_constructor (tr));
  operand place = load (tr, trace_inside (tr, trace_to_end));
  store (tr, look_behind (tr, place), trace_constructor (tr), false);
  return place;
}

static operand
trace_delete (tracer *tr)
{
  const ctoken *word = tr->next++;
  if (tr->next->mark == '[')
    tr->next = ctoken_skip_group (tr->next);
  if (word > tr->found->code.tokens.at && span_is (word[-1].where, "operator")
      && tr->next->mark == '(')
    return trace_call (tr, word, false);
  operand pointer = trace_unary (tr);
  return call (tr, word, (operand_vec){ &pointer, 1, 1 }, -1);
}

static operand
trace_prefixed (tracer *tr)
{
  const ctoken *t = tr->next;
  const ctoken *word = find_memory_operator (tr, t);
  if (word)
    {
      tr->next = word;
      return span_is (word->where, "new") ? trace_new (tr) : trace_delete (tr);
    }
  if (t->kind == C_WORD && span_is_one_of (t->where, UNEVALUATED_WORDS))
    return trace_unevaluated (tr);
  if (holds_type (tr, t))
    return trace_cast (tr);
  /* What is thrown is made for its value, not for an effect.  */
  if (is_cxx (tr) && span_is (t->where, "throw"))
    {
      tr->next++;
      load (tr, trace_unary (tr));
      return number_operand ();
    }
  bool is_step = t->kind == C_PUNCTUATOR && span_is_one_of (t->where, "++ --");
  if (!is_step && !ctoken_is_one_of (t, "&*+-!~"))
    return trace_suffixes (tr, trace_primary (tr));
  tr->next++;
  operand o = trace_unary (tr);
  if (t->mark == '&')
    return take_address (tr, o);
  if (t->mark == '*')
    return dereference (tr, o);
  if (is_step)
    store (tr, o, number_operand (), true);
  o = load (tr, o);
  return is_step ? o : number_operand ();
}

static operand
trace_unary (tracer *tr)
{
  if (tr->depth >= 2 * DEEPEST_EXPRESSION)
    return number_operand ();
  tr->depth++;
  operand o = trace_prefixed (tr);
  tr->depth--;
  return o;
}

static bool
is_binary_operator (const ctoken *t)
{
  return t->kind == C_PUNCTUATOR
         && span_is_one_of (t->where,
                            "+ - * / % & | ^ << >> < > <= >= == != && || ::");
}

/* Whether the operand O, which starts at FIRST, is a stream behind a variable,
   as in the statement "*p << x;".  */
static bool
is_stream_behind (const tracer *tr, const ctoken *first, operand o)
{
  if (!is_cxx (tr) || !span_is_one_of (tr->next->where, "<< >>") || !o.is_object
      || o.mention >= 0 || o.type->kind == DATA_NUMBER
      || !starts_statement (tr, first))
    return false;
  while (ctoken_is_one_of (first, "(*"))
    first++;
  return first->kind == C_WORD && !span_is (first[1].where, "::");
}

/* Precedence matters only in that a factor or a test is no pointer.  */
static operand
trace_binary (tracer *tr)
{
  const ctoken *first = tr->next;
  operand o = trace_unary (tr);
  if (!is_binary_operator (tr->next))
    return o;
  if (is_stream_behind (tr, first, o))
    store (tr, o, number_operand (), true);
  operand all = number_operand ();
  bool is_test = false, is_streamed = false;
  for (bool is_factor = false;;)
    {
      const ctoken *op = is_binary_operator (tr->next) ? tr->next++ : NULL;
      bool multiplies = op && ctoken_is_one_of (op, "*/%");
      o = load (tr, o);
      if (!is_factor && !multiplies && o.origins.count)
        {
          add_origins (tr, &all.origins, o.origins);
          all.type = all.type->kind == DATA_POINTER ? all.type : o.type;
        }
      if (!op)
        {
          all = is_test ? number_operand () : all;
          /* With its result unused, this reads or prints.  */
          all.is_call = all.is_unseen_call = is_streamed;
          return all;
        }
      is_streamed |= is_cxx (tr) && span_is_one_of (op->where, "<< >>");
      is_factor = multiplies;
      is_test |= !ctoken_is_one_of (op, "+-*/%&|^");
      bool divides = ctoken_is_one_of (op, "/%");
      tr->found->may_trap |= divides;
      tr->operands_at_risk += divides;
      o = trace_unary (tr);
      tr->operands_at_risk -= divides;
    }
}

static operand
trace_conditional (tracer *tr)
{
  operand o = trace_binary (tr);
  if (tr->next->mark != '?' || tr->depth >= DEEPEST_EXPRESSION)
    return o;
  operand all = value_operand (&opaque_datatype, (origin_vec){ 0 });
  while (accept_mark (tr, '?'))
    {
      o = load (tr, o);
      tr->depth++;
      operand chosen
          = tr->next->mark == ':' ? o : load (tr, trace_expression (tr));
      tr->depth--;
      add_origins (tr, &all.origins, chosen.origins);
      accept_mark (tr, ':');
      o = trace_binary (tr);
    }
  o = load (tr, o);
  add_origins (tr, &all.origins, o.origins);
  if (o.origins.count)
    all.type = o.type;
  return all;
}

operand
trace_assignment (tracer *tr)
{
  typedef struct
  {
    operand target;
    bool is_update;
  } assignment;
  VEC (assignment) pending = { 0 };
  operand o = trace_conditional (tr);
  while (tr->next->mark == '=' || ctoken_is_update (tr->next))
    {
      VEC_PUSH (tr->scratch, pending, (assignment){ o, !tr->next->mark });
      bool divides = span_is_one_of (tr->next++->where, "/= %=");
      tr->found->may_trap |= divides;
      tr->operands_at_risk += divides;
      o = tr->next->mark == '{' ? trace_initializer (tr)
                                : trace_conditional (tr);
      tr->operands_at_risk -= divides;
    }
  while (pending.count)
    {
      assignment last = pending.at[--pending.count];
      o = load (tr, o);
      store (tr, last.target, o, last.is_update);
      o = last.is_update ? load (tr, last.target)
                         : value_operand (o.type, o.origins);
    }
  return o;
}

operand
trace_expression (tracer *tr)
{
  operand o = trace_assignment (tr);
  while (accept_mark (tr, ','))
    {
      discard (tr, o);
      o = trace_assignment (tr);
    }
  return o;
}
