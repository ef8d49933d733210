/* Reading statements, and the variables that they declare.  */

#include "access/tracer.h"
#include "access/view_classes.h"
#include "syntax/bounds.h"
#include "syntax/cstatement.h"
#include "syntax/cxx.h"

static int
declare (tracer *tr, const ctoken *first, const ctoken *name,
         const datatype *type)
{
  int index = need_temporary (tr, name, type);
  tr->found->temporaries.at[index].name = name;
  tr->found->temporaries.at[index].first = first;
  if (tr->in_scope.count <= LIMIT_SCRATCH_VARIABLES)
    VEC_PUSH (tr->scratch, tr->in_scope, index);
  return index;
}

/* As in "auto &[key, value] = entry", where OPEN is the bracket.  */
static void
trace_structured_binding (tracer *tr, const ctoken *open)
{
  const ctoken *first = tr->next;
  const ctoken *after = tr->next = ctoken_skip_group (open);
  tr->next += ctoken_is_one_of (after, "=:");
  const ctoken *initializer = tr->next;
  operand value = after->mark == '(' ? trace_call (tr, NULL, true)
                                     : trace_initializer (tr);
  for (const ctoken *name = open + 1; name < after; name++)
    if (name->kind == C_WORD)
      {
        int index = declare (tr, first, name, &opaque_datatype);
        tr->found->temporaries.at[index].end = tr->next;
        tr->found->temporaries.at[index].is_alias = true;
        if (first != open)
          bind_alias (tr, index, initializer, tr->next);
        store (tr, temporary_operand (tr, index), value, false);
      }
}

/* Whether an initializer makes a view, and does not go on to follow or compare
   it.  FIRST is its '=' or its bracket.  */
static bool
gives_view (const ctoken *first, const ctoken *end)
{
  for (const ctoken *t = first + 1; t < end; t = ctoken_next (t))
    if (span_is_one_of (t->where, "== != - !") || lambda_body (t)
        || (t->mark == '*' && t == first + 1)
        || (span_is (t->where, "->") && !makes_view (t, end)))
      return false;
  return makes_view (first, end);
}

/* BASE is spelt from TYPE up to TYPE_END.  */
static void
trace_declarator (tracer *tr, specifiers base, const ctoken *type,
                  const ctoken *type_end)
{
  const ctoken *first = tr->next;
  const ctoken *open = first + is_reference_mark (first);
  if (is_cxx (tr) && open->mark == '[' && open[1].kind == C_WORD
      && ctoken_is_one_of (ctoken_skip_group (open), "=:({"))
    {
      trace_structured_binding (tr, open);
      return;
    }
  const ctoken *end = first;
  declared d = read_declarator (tr->asked.context->types, base.type, &end);
  /* In C++, a parenthesis holds the arguments of a constructor.  */
  if (is_cxx (tr) && d.name && d.parameters == d.name + 1 && !base.is_typedef)
    {
      end = d.parameters;
      d.parameters = NULL;
    }
  trace_type (tr, first, end);
  if (!d.name || base.is_typedef || d.parameters)
    return;
  bool is_expression
      = end->mark == '=' && end[1].mark != '{' && end[1].kind != C_LITERAL;
  int index = declare (tr, first, d.name,
                       is_expression ? assignable_datatype (d.type) : d.type);
  temporary *own = &tr->found->temporaries.at[index];
  own->is_static = base.is_static;
  own->is_alias = d.name > first && is_reference_mark (d.name - 1);
  own->is_in_head = is_cxx (tr) && end->mark == ':';
  if (accept_mark (tr, '=')
      || (is_cxx (tr)
          && (accept_mark (tr, ':') || ctoken_is_one_of (end, "({"))))
    {
      const ctoken *initializer = tr->next;
      operand value = end->mark == '(' ? trace_call (tr, NULL, true)
                                       : trace_initializer (tr);
      if (tr->found->temporaries.at[index].is_alias)
        bind_alias (tr, index, initializer, tr->next);
      store (tr, temporary_operand (tr, index), value, false);
    }
  own = &tr->found->temporaries.at[index];
  own->end = tr->next;
  bool takes_any = d.type->kind == DATA_POINTER
                   || (type_end > type && span_is (type_end[-1].where, "auto"));
  const char *spelling
      = is_cxx (tr) ? ctoken_join (tr->scratch, type, type_end) : NULL;
  own->is_view = spelling
                 && (names_view (spelling) || makes_view (type, type_end)
                     || names_view_class (tr->asked.context, spelling)
                     || (takes_any && gives_view (d.name + 1, own->end)));
}

static void
trace_declaration (tracer *tr, bool is_parameter)
{
  const ctoken *first = tr->next, *end = first;
  specifiers base = read_specifiers (tr->asked.context->types, &end);
  trace_type (tr, tr->next, end);
  do
    trace_declarator (tr, base, first, end);
  while (!is_parameter && accept_mark (tr, ','));
}

operand
trace_parameters (tracer *tr)
{
  while (!is_at_end (tr))
    if (tr->next->kind == C_WORD)
      {
        const ctoken *first = tr->next;
        trace_declaration (tr, true);
        tr->next += tr->next == first;
      }
    else
      tr->next++;
  return number_operand ();
}

static void trace_statement (tracer *tr);

/* The variables of its head are in scope until the statement ends.  */
static void
trace_with_head (tracer *tr, const ctoken *word)
{
  const ctoken *body = ctoken_skip_group (tr->next);
  const cstatement *loop = parse_statement (
      tr->scratch, diagnostics_new (tr->scratch, NULL), word);
  int known = tr->in_scope.count;
  tr->depth++;
  if (starts_declaration (tr, ++tr->next))
    trace_declaration (tr, false);
  trace_statements (tr);
  for (tr->next = body; loop && tr->next < loop->end && !is_at_end (tr);)
    trace_statement (tr);
  if (loop)
    tr->in_scope.count = known;
  tr->depth--;
}

/* As in "if (auto it = m.find (key); ...)".  */
static bool
declares_in_head (const tracer *tr)
{
  const ctoken *name = is_cxx (tr) ? find_declared_name (tr->next + 1) : NULL;
  return name && ctoken_next (name)->mark == '=';
}

static void
trace_keyword (tracer *tr)
{
  const ctoken *word = tr->next++;
  bool has_head = tr->next->mark == '(' && tr->depth < DEEPEST_EXPRESSION;
  if (span_is (word->where, "return"))
    add_flows (tr, load (tr, trace_expression (tr)).origins, TO_RESULT, false);
  else if (span_is (word->where, "goto"))
    tr->next += tr->next->kind == C_WORD;
  else if (has_head && (span_is (word->where, "for") || declares_in_head (tr)))
    trace_with_head (tr, word);
  else if (span_is_one_of (word->where, "if while switch") && has_head)
    load (tr, trace_inside (tr, trace_to_end));
}

static void
trace_statement (tracer *tr)
{
  const ctoken *t = tr->next;
  if (skip_cxx_attributes (t) > t)
    tr->next = skip_cxx_attributes (t);
  else if (is_cxx (tr) && span_is (t->where, "namespace"))
    tr->next = ctoken_find (t, ";");
  else if (t->mark == '{')
    trace_inside (tr, trace_block);
  else if (t->kind == C_WORD && !is_name (t))
    trace_keyword (tr);
  else if (starts_declaration (tr, t))
    trace_declaration (tr, false);
  else if (t->mark != ';')
    do
      discard (tr, tr->last_value = trace_assignment (tr));
    while (accept_mark (tr, ','));
  tr->next += tr->next == t;
}

void
trace_statements (tracer *tr)
{
  int known = tr->in_scope.count;
  while (!is_at_end (tr))
    trace_statement (tr);
  tr->in_scope.count = known;
}
