/* What the grammar file shows to be constant.  Only that may be computed at
   another time, or twice.  Any other name may change and may have effects,
   however it is spelt.  */

#include <string.h>

#include "access/prologue.h"
#include "convert/migrate/variable/conversion.h"

enum
{
  DEEPEST_MACRO = 8
};

/* What an expression is known to be.  Each implies those before it.  */
typedef enum
{
  SHOWN_NOTHING,
  SHOWN_CONSTANT,
  SHOWN_INTEGER
} shown;

static shown
weaker (shown left, shown right)
{
  return left < right ? left : right;
}

/* The next "#define" of the word NAME, from T on; or null.  */
static const ctoken *
find_define (const ctoken *t, const ctoken *name)
{
  for (; name->kind == C_WORD && t->kind != C_END; t++)
    if (starts_define (t) && span_equal (t[2].where, name->where))
      return t;
  return NULL;
}

static bool
has_parameters (const ctoken *define)
{
  return define[3].mark == '(' && define[3].where.start == define[2].where.end;
}

bool
is_standard_constant (span name)
{
  return span_is_one_of (
      name, "NULL nullptr true false TRUE FALSE EOF BUFSIZ EXIT_SUCCESS "
            "EXIT_FAILURE CHAR_BIT CHAR_MIN CHAR_MAX UCHAR_MAX SHRT_MIN "
            "SHRT_MAX USHRT_MAX INT_MIN INT_MAX UINT_MAX LONG_MIN LONG_MAX "
            "ULONG_MAX LLONG_MIN LLONG_MAX ULLONG_MAX SIZE_MAX");
}

static bool
is_token_name (const conversion *c, span name)
{
  VEC_EACH (s, c->g->symbols)
    if (s->kind == SYMBOL_TOKEN && span_is (name, s->name))
      return true;
  return false;
}

static shown
inspect_global (const conversion *c, const ctoken *name)
{
  variable_path path = read_variable_path (c->memory, name->where);
  declaration_vec all = find_declarations (c->m, &path);
  shown known = all.count ? SHOWN_INTEGER : SHOWN_NOTHING;
  VEC_EACH (d, all)
    {
      const declarator *own = &d->all.at[d->index];
      const char *type = declarator_type (c->memory, own);
      span written = span_join (d->start, d->all.at->name->where);
      if (!code_has_word (written, "const constexpr")
          || code_has_word (written, "volatile") || strpbrk (type, "*&[("))
        return SHOWN_NOTHING;
      if (!code_has_word (written, "char short int long unsigned size_t")
          || is_floating (type))
        known = SHOWN_CONSTANT;
    }
  return known;
}

static void
add_action_names (conversion *c, const accesses *found)
{
  VEC_EACH (own, found->temporaries)
    if (own->name)
      VEC_PUSH (c->memory, c->action_names, own->name->where);
  VEC_EACH (t, found->code.tokens)
    if (span_is (t->where, "enum") && t[1].kind != C_END)
      for (const ctoken *before = t + 1 + (t[1].kind == C_WORD);
           ctoken_is_one_of (before, "{,");
           before = ctoken_find (before + 1, ","))
        VEC_PUSH (c->memory, c->action_names, before[1].where);
}

void
find_action_names (conversion *c)
{
  VEC_EACH (r, c->g->rules)
    VEC_EACH (a, r->actions)
      {
        ctoken_vec tokens = ctoken_split (c->memory, a->where);
        add_action_names (c,
                          find_untyped_accesses (c->m->whole_context, tokens.at,
                                                 &VEC_LAST (tokens)));
      }
}

static shown inspect (const conversion *c, const ctoken *first,
                      const ctoken *end, int depth);

/* Under #if, any definition of a macro may be the one.  */
static shown
inspect_word (const conversion *c, const ctoken *t, int depth)
{
  const c_context *context = c->around->context;
  const ctoken *define = find_define (c->m->prologue, t);
  if (define)
    {
      shown known = depth < DEEPEST_MACRO ? SHOWN_INTEGER : SHOWN_NOTHING;
      for (; define && known; define = find_define (define + 1, t))
        known = has_parameters (define)
                    ? SHOWN_NOTHING
                    : weaker (known,
                              inspect (c, define + 3, skip_directive (define),
                                       depth + 1));
      return known;
    }
  /* Moved into or out of that action, the name would mean something else.  */
  VEC_EACH (name, c->action_names)
    if (span_equal (*name, t->where))
      return SHOWN_NOTHING;
  if (parameter_declaration (&c->g->settings, t->where))
    return SHOWN_NOTHING;
  if (context_global (context, t->where))
    return inspect_global (c, t);
  if (is_enumeration_constant (context->types, t->where)
      || is_standard_constant (t->where) || is_token_name (c, t->where)
      || span_is_one_of (t->where, "char short int long signed unsigned"))
    return SHOWN_INTEGER;
  return starts_type (context->types, t) ? SHOWN_CONSTANT : SHOWN_NOTHING;
}

static shown
inspect (const conversion *c, const ctoken *first, const ctoken *end, int depth)
{
  shown known = first < end ? SHOWN_INTEGER : SHOWN_NOTHING;
  for (const ctoken *t = first; t < end && known; t++)
    if (span_is (t->where, "sizeof") && t[1].mark == '(')
      t = ctoken_skip_group (t + 1) - 1;
    else if (t->kind == C_WORD)
      known = weaker (known, inspect_word (c, t, depth));
    else if (t->kind == C_NUMBER || t->kind == C_LITERAL)
      {
        const char *words = span_string (c->memory, t->where);
        if (*words != '\''
            && strpbrk (words, strpbrk (words, "xX") ? "\".pP" : "\".eE"))
          known = SHOWN_CONSTANT;
      }
    else if (t->mark == '*')
      {
        /* A product may be constant, but a dereference is not.  */
        if (t == first || (t[-1].kind == C_PUNCTUATOR && t[-1].mark != ')')
            || (t[1].mark == '('
                && starts_type (c->around->context->types, t + 2)))
          known = SHOWN_NOTHING;
      }
    else if (!span_is_one_of (t->where, "( ) + - / % ~ ! & | ^ << >> < > <= >= "
                                        "== != && || ? :"))
      known = SHOWN_NOTHING;
  return known;
}

bool
is_constant_name (const conversion *c, const ctoken *t)
{
  return t->kind == C_WORD && inspect_word (c, t, 0);
}

bool
is_integer_name (const conversion *c, const ctoken *t)
{
  return t->kind == C_WORD && inspect_word (c, t, 0) == SHOWN_INTEGER;
}

bool
is_varying_macro (const conversion *c, const ctoken *t)
{
  const ctoken *define = find_define (c->m->prologue, t);
  return define && (!has_parameters (define) || find_define (define + 1, t))
         && !is_constant_name (c, t);
}

bool
is_one_operand (const conversion *c, const ctoken *t)
{
  const ctoken *define = find_define (c->m->prologue, t);
  if (!define)
    return t->kind != C_WORD || is_constant_name (c, t)
           || context_global (c->around->context, t->where);
  for (; define; define = find_define (define + 1, t))
    {
      const ctoken *body = define + 3;
      const ctoken *end = skip_directive (define);
      if (body->mark == '(' ? ctoken_skip_group (body) != end
                            : body->kind == C_WORD || body + 1 != end)
        return false;
    }
  return true;
}

/* The spelling of the truth value or null pointer T, unless the file gives the
   name another meaning; else null.  */
static const char *
spell_truth (const conversion *c, const ctoken *t)
{
  const char *usual = span_is_one_of (t->where, "true TRUE") ? "1" : "0";
  if (!span_is_one_of (t->where, "true TRUE false FALSE NULL nullptr"))
    return NULL;
  for (const ctoken *define = find_define (c->m->prologue, t); define;
       define = find_define (define + 1, t))
    for (const ctoken *in = define + 3; in < skip_directive (define); in++)
      if (!span_is (in->where, usual)
          && !span_is_one_of (in->where, "( ) void *"))
        return NULL;
  return usual;
}

const char *
constant_between (const conversion *c, const ctoken *first, const ctoken *end)
{
  const ctoken *t = first + (first->mark == '-');
  if (t + 1 != end)
    return NULL;
  if (spell_truth (c, first))
    return spell_truth (c, first);
  return is_constant_name (c, t) || t->kind == C_NUMBER
                 || (t->kind == C_LITERAL && *span_bytes (t->where) == '\'')
             ? ctoken_join (c->memory, first, end)
             : NULL;
}

bool
is_floating (const char *type)
{
  return !strchr (type, '*')
         && (strstr (type, "float") || strstr (type, "double"));
}
