#include "access/paths.h"

#include "syntax/cxx.h"

static void
widen_to_choice (path *p)
{
  if (p->first == p->start || !ctoken_is_one_of (p->first - 1, "?:")
      || !ctoken_is_one_of (p->end, ":)"))
    return;
  const ctoken *open = p->first;
  for (int depth = 0; open > p->start && depth >= 0;)
    {
      open--;
      depth += ctoken_is_one_of (open, ")]}") - ctoken_is_one_of (open, "([{");
    }
  if (open->mark == '(' && ctoken_skip_group (open) > p->end
      && (open == p->start || !(open[-1].kind == C_WORD || open[-1].mark == '>')
          || span_is (open[-1].where, "else")))
    *p = (path){ p->start, open, ctoken_skip_group (open), .type = p->type,
                 .is_chosen = true };
}

/* As in "x.begin ()->m" and "x.find (k)->second", which lie inside X.  */
static bool
follows_iterator (const path *p)
{
  return p->method && ctoken_skip_group (p->method + 1) == p->end
         && (span_is_one_of (p->method->where, "begin end rbegin rend "
                                               "lower_bound upper_bound")
             || (span_is (p->method->where, "find")
                 && span_is (p->end[1].where, "second")));
}

static void
step_to_member (path *p)
{
  const ctoken *name = p->end + 1;
  bool is_arrow = p->end->mark != '.';
  bool is_open = !p->method || span_is_one_of (p->method->where, ACCESSORS);
  p->leaves_object |= is_open && is_arrow && !follows_iterator (p);
  p->is_behind |= is_arrow;
  p->type = member_datatype (is_arrow ? element_datatype (p->type) : p->type,
                             name->where);
  p->end = skip_name_in_expression (name);
  if (p->end->mark != '(')
    return;
  p->has_call = true;
  p->method = is_open ? name : p->method;
  p->end = ctoken_skip_group (p->end);
}

static path
extend (path p)
{
  for (;;)
    if (ctoken_is_one_of (p.end, "[("))
      {
        bool is_call = p.end->mark == '(';
        p.has_element |= !p.leaves_object;
        p.has_call |= is_call;
        p.is_behind |= !is_call && p.type->kind == DATA_POINTER;
        p.type = is_call ? p.type : element_datatype (p.type);
        p.end = ctoken_skip_group (p.end);
      }
    else if (span_is_one_of (p.end->where, ". ->") && p.end[1].kind == C_WORD)
      step_to_member (&p);
    else
      return p;
}

path
follow_path (const accesses *found, const mention *m)
{
  path p = { found->code.tokens.at, m->token, m->token + 1, .type = m->type };
  widen_to_choice (&p);
  return extend (p);
}

path
follow_steps (const ctoken *t, const datatype *type)
{
  return extend ((path){ .end = t, .type = type });
}

bool
follows (path p, int distance, const char *words)
{
  return p.first - p.start >= distance
         && span_is_one_of (p.first[-distance].where, words);
}

bool
is_assigned_at (path p)
{
  return p.end->mark == '=' || ctoken_is_update (p.end)
         || span_is_one_of (p.end->where, "++ --") || follows (p, 1, "++ --");
}

bool
is_followed (path p)
{
  return p.is_behind || follows (p, 1, "*")
         || (p.first[1].mark == '.' && span_is (p.first[2].where, "get"));
}

bool
is_whole_statement (path p)
{
  return p.end->mark == ';'
         && (p.first == p.start || follows (p, 1, "; { } ) else do"));
}

/* Whether a const stands in the declaration that leads up to T.  */
static bool
is_declared_const (path p, const ctoken *t)
{
  for (; t >= p.start && !ctoken_is_one_of (t, ";{}("); t--)
    if (span_is (t->where, "const"))
      return true;
  return false;
}

bool
is_bound_to_reference (path p)
{
  if (!follows (p, 1, "= :"))
    return false;
  const ctoken *t = p.first - 2;
  if (t > p.start && t->mark == ']')
    while (t > p.start && t->mark != '[')
      t--;
  return t > p.start && is_reference_mark (t - 1)
         && !is_declared_const (p, t - 1);
}

const ctoken *
find_call (path p, int *index)
{
  if (!follows (p, 1, "( ,") || !ctoken_is_one_of (p.end, ",)"))
    return NULL;
  int depth = 0;
  for (const ctoken *t = p.first - 1; t > p.start; t--)
    {
      depth += ctoken_is_one_of (t, ")]}") - ctoken_is_one_of (t, "([{");
      if (depth >= 0)
        continue;
      if (t->mark != '(' || t[-1].kind != C_WORD)
        return NULL;
      for (const ctoken *comma = find_separator (t + 1, ","); comma < p.first;
           comma = find_separator (comma + 1, ","))
        ++*index;
      return t;
    }
  return NULL;
}

bool
is_operand (path p)
{
  if (p.method)
    return span_is_one_of (p.method->where, MEASURES);
  if (follows (p, 1, "& >>") || is_assigned_at (p))
    return false;
  return follows (p, 1, OPERATORS " ! << +=")
         || span_is_one_of (p.end->where, OPERATORS " * ?");
}

bool
is_copied (path p)
{
  return !p.method && (p.first == p.start || follows (p, 1, "= return"))
         && (p.end->kind == C_END || ctoken_is_one_of (p.end, ";,"));
}
