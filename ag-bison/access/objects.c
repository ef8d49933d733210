#include "access/objects.h"

#include "access/names.h"
#include "syntax/cxx.h"

#define OBSERVERS                                                              \
  "size empty length count contains c_str substr compare starts_with "         \
  "ends_with cbegin cend get has_value value_or use_count capacity str rfind"
/* They change nothing, but give the means to.  */
#define ACCESSORS                                                              \
  "begin end rbegin rend find at front back top data value lower_bound "       \
  "upper_bound equal_range"
#define MODIFIERS                                                              \
  "push_back pop_back push_front pop_front emplace emplace_back "              \
  "emplace_front try_emplace insert insert_or_assign erase clear append "      \
  "assign resize reserve push pop splice merge swap reset replace"
#define WRITING_FUNCTIONS "swap tie ref back_inserter front_inserter inserter"

bool
is_library_method (span name, bool may_change)
{
  return span_is_one_of (name, OBSERVERS " " ACCESSORS)
         || (may_change && span_is_one_of (name, MODIFIERS));
}

/* A mention, with the members, elements and calls that follow it.  */
typedef struct
{
  const ctoken *start, *first, *end;
  const ctoken *method; /* The first that is no accessor, or else the last.  */
  bool has_element;
  bool leaves_object; /* By a '->'.  */
} path;

static path
follow_path (const accesses *found, const mention *m)
{
  path p = { found->code.tokens.at, m->token, .end = m->token + 1 };
  for (;;)
    if (ctoken_is_one_of (p.end, "[("))
      {
        p.has_element |= !p.leaves_object;
        p.end = ctoken_skip_group (p.end);
      }
    else if (span_is_one_of (p.end->where, ". ->") && p.end[1].kind == C_WORD)
      {
        const ctoken *name = p.end + 1;
        bool is_open = !p.method || span_is_one_of (p.method->where, ACCESSORS);
        p.leaves_object |= is_open && !p.end->mark;
        p.end = skip_name_in_expression (name);
        if (p.end->mark == '(' && is_open)
          p.method = name;
        p.end = p.end->mark == '(' ? ctoken_skip_group (p.end) : p.end;
      }
    else
      return p;
}

/* Whether the token that is that far before P is one of WORDS.  */
static bool
follows (path p, int distance, const char *words)
{
  return p.first - p.start >= distance
         && span_is_one_of (p.first[-distance].where, words);
}

static bool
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

/* As in "Writer w (x);" and "Entry *e = x.lookup (k);": the new variable may be
   a way to change a local.  */
static bool
is_lent_to_variable (path p)
{
  const ctoken *t = p.first;
  if (t->kind != C_WORD || t - p.start < 3 || t[-2].kind != C_WORD
      || is_declared_const (p, t - 2))
    return false;
  if (t[-1].mark == '=')
    return t[-3].mark == '*' && p.method && !p.leaves_object && t - p.start > 3
           && t[-4].kind == C_WORD
           && !span_is_one_of (p.method->where, OBSERVERS);
  return ctoken_is_one_of (t - 1, "({") && ctoken_is_one_of (t + 1, ",)}")
         && t[-3].kind == C_WORD && !follows (p, 5, "std")
         && !follows (p, 3, "return else do new throw");
}

/* As in "T &x = ..." and "for (T &x : ...)".  */
static bool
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

/* The parenthesis of the call that has P as argument *INDEX; or null.  */
static const ctoken *
find_call (path p, int *index)
{
  if (!follows (p, 1, "( ,") || !ctoken_is_one_of (p.end, ",)"))
    return NULL;
  int depth = 0;
  for (const ctoken *t = p.first - 1; t > p.start; t--)
    {
      depth += ctoken_is_one_of (t, ")]}") - ctoken_is_one_of (t, "([{");
      if (depth < 0)
        return t->mark == '(' && t[-1].kind == C_WORD ? t : NULL;
      *index += !depth && t->mark == ',';
    }
  return NULL;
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
  if (!open || span_is_one_of (open[-1].where, "if while switch sizeof"))
    return 0;
  if (span_is_one_of (open[-1].where, WRITING_FUNCTIONS)
      || (span_is (open[-1].where, "getline") && index <= 1))
    return USES_OF_A_WRITER;
  if (is_library_method (open[-1].where, true)
      || (open - p.start >= 3 && span_is (open[-3].where, "std")))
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
  bool is_assigned = p.end->mark == '=' || ctoken_is_update (p.end)
                     || follows (p, 1, "++ --");
  return is_assigned && (p.method || p.has_element);
}

static unsigned
object_uses (const c_context *context, const accesses *found, const mention *m)
{
  path p = follow_path (found, m);
  bool is_read = p.method && span_is_one_of (p.method->where, OBSERVERS);
  unsigned bare = is_whole_statement (p) ? USE_IN_BARE_CALL : 0;
  if (p.leaves_object || m->type->kind == DATA_POINTER)
    return p.method && !is_read && !span_is_one_of (p.method->where, ACCESSORS)
               ? USE_HAND | USE_NAMED_NO_LOOK | bare
           : p.first + 1 == p.end
               ? uses_as_argument (context, p) & ~(unsigned)USE_METHOD
               : 0;
  /* Of a child's chain, this may mean the value that comes out.  */
  if (is_changed (p) && m->type->kind != DATA_ARRAY)
    return m->token->kind == C_REFERENCE
                   && *span_bytes (m->token->target) != '$' && p.method
               ? USES_OF_A_WRITER
               : USE_FILL;
  bool is_streamed
      = follows (p, 1, ">>")
        || (span_is_one_of (p.end->where, "<< >>")
            && (p.first == p.start || follows (p, 1, "; { } ) else")));
  if (is_bound_to_reference (p)
      || (m->type->kind != DATA_NUMBER && is_lent_to_variable (p))
      || (is_streamed && (m->type->kind != DATA_NUMBER || found->has_bare_call)
          && m->token->kind == C_WORD))
    return USES_OF_A_WRITER;
  if (is_read)
    return 0;
  unsigned passed = uses_as_argument (context, p);
  if (m->type->kind == DATA_ARRAY)
    return passed & ~(unsigned)USE_METHOD;
  if (m->type->kind == DATA_NUMBER)
    return passed;
  if (p.method || p.has_element)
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
        m->is_moved = is_moved (found, m);
        m->uses &= ~(unsigned)USE_METHOD;
        if (!m->is_moved)
          m->uses |= object_uses (context, found, m);
      }
}
