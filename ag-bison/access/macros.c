#include "access/macros.h"

#include "access/prologue.h"
#include "support/table.h"
#include "support/text.h"

/* Past these, macros are left as they stand, as if they came from a header.  */
enum
{
  DEEPEST_EXPANSION = 64,
  SPARE_TOKENS = 100000
};

typedef struct macro
{
  bool has_parameters, is_variadic, is_redefined;
  span_vec parameters;
  const ctoken *body, *end;
  const struct macro *alternative; /* Its other definition, or null.  */
} macro;

struct macros
{
  arena *memory;
  table by_name;
  VEC (macro) all;
};

typedef struct
{
  ctoken token;
  span site;
} placed_token;

typedef VEC (placed_token) placed_vec;
typedef VEC (placed_vec) argument_vec;

typedef struct
{
  arena *memory;
  const macros *known;
  const macro *active[DEEPEST_EXPANSION];
  int depth;
  long budget;
  bool has_macro_call;
} expander;

macros *
macros_new (arena *memory)
{
  macros *all = NEW (memory, macros);
  all->memory = memory;
  return all;
}

static const macro *
find_macro (const macros *all, span name)
{
  int index = table_get (&all->by_name, span_bytes (name),
                         (size_t)span_length (name));
  return index < 0 ? NULL : &all->all.at[index];
}

/* Return the token after the list that OPEN starts.  */
static const ctoken *
read_parameters (arena *memory, macro *m, const ctoken *open)
{
  const ctoken *t = open + 1;
  for (; t < m->end && t->mark != ')'; t++)
    if (t->kind == C_WORD)
      VEC_PUSH (memory, m->parameters, t->where);
    else if (t->mark == '.' && !m->is_variadic)
      {
        m->is_variadic = true;
        if (t[-1].kind != C_WORD)
          VEC_PUSH (memory, m->parameters,
                    span_of_string (memory, "__VA_ARGS__"));
      }
  return t < m->end ? t + 1 : t;
}

/* Whether the body can stand in parentheses beside another.  */
static bool
can_be_joined (const macro *m)
{
  if (!m->has_parameters || m->body == m->end)
    return false;
  return !span_is_one_of (m->body->where, "for while if switch static")
         || ctoken_is_one_of (m->end - 1, ";}");
}

/* Under #if, a macro may have two definitions.  Each use is taken to do what
   both do, or if they cannot be joined, what the longer does.  */
void
macros_define (macros *all, const ctoken *name, const ctoken *end)
{
  if (name >= end || name->kind != C_WORD)
    return;
  macro added = { .body = name + 1, .end = end };
  added.has_parameters = name + 1 < end && name[1].mark == '('
                         && name[1].where.start == name->where.end;
  if (added.has_parameters)
    added.body = read_parameters (all->memory, &added, name + 1);
  const macro *earlier = find_macro (all, name->where);
  if (earlier)
    {
      macro *shorter = NEW (all->memory, macro);
      bool is_longer = end - added.body > earlier->end - earlier->body;
      *shorter = is_longer ? *earlier : added;
      added = is_longer ? added : *earlier;
      if (can_be_joined (&added) && can_be_joined (shorter)
          && added.parameters.count == shorter->parameters.count)
        added.alternative = shorter;
      added.is_redefined = true;
    }
  table_set (all->memory, &all->by_name, span_bytes (name->where),
             (size_t)span_length (name->where), all->all.count);
  VEC_PUSH (all->memory, all->all, added);
}

static void expand (expander *e, placed_vec in, placed_vec *out);

static int
find_parameter (const macro *m, const ctoken *t)
{
  for (int i = 0; t->kind == C_WORD && i < m->parameters.count; i++)
    if (span_equal (m->parameters.at[i], t->where))
      return i;
  return -1;
}

/* Split the list that opens at IN[*AT], and move *AT to its closing
   parenthesis.  Return false if there is none.  */
static bool
split_arguments (expander *e, const macro *m, placed_vec in, int *at,
                 argument_vec *arguments)
{
  VEC_PUSH (e->memory, *arguments, (placed_vec){ 0 });
  for (int i = *at + 1, depth = 0; i < in.count && e->budget-- > 0; i++)
    {
      char mark = in.at[i].token.mark;
      bool takes_rest
          = m->is_variadic && arguments->count >= m->parameters.count;
      if (!depth && mark == ')')
        {
          *at = i;
          return true;
        }
      depth += (mark == '(') - (mark == ')');
      if (!depth && mark == ',' && !takes_rest)
        VEC_PUSH (e->memory, *arguments, (placed_vec){ 0 });
      else
        VEC_PUSH (e->memory, VEC_LAST (*arguments), in.at[i]);
    }
  return false;
}

/* Join the token at AT to the one before it, as ## does, if both are words.  */
static void
paste (expander *e, placed_vec *out, int at, span site)
{
  if (!at || at >= out->count || out->at[at - 1].token.kind != C_WORD
      || (out->at[at].token.kind != C_WORD
          && out->at[at].token.kind != C_NUMBER))
    return;
  out->at[at - 1].site = site;
  out->at[at - 1].token.where = span_of_string (
      e->memory,
      arena_printf (e->memory, "%s%s",
                    span_string (e->memory, out->at[at - 1].token.where),
                    span_string (e->memory, out->at[at].token.where)));
  for (out->count--; at < out->count; at++)
    out->at[at] = out->at[at + 1];
}

static placed_vec
substitute (expander *e, const macro *m, argument_vec arguments, span site)
{
  placed_vec out = { 0 };
  for (const ctoken *t = m->body; t < m->end && e->budget > 0; t++)
    {
      bool is_pasted = t + 2 < m->end && t->mark == '#' && t[1].mark == '#';
      t += is_pasted ? 2 : 0;
      int start = out.count;
      int parameter = find_parameter (m, t);
      if (t->mark == '#' && t + 1 < m->end)
        VEC_PUSH (e->memory, out,
                  (placed_token){ { C_LITERAL, .where = (++t)->where }, site });
      else if (parameter < 0)
        VEC_PUSH (e->memory, out, (placed_token){ *t, site });
      else if (parameter < arguments.count)
        VEC_EACH (each, arguments.at[parameter])
          VEC_PUSH (e->memory, out, *each);
      e->budget -= out.count - start;
      if (is_pasted)
        paste (e, &out, start, site);
    }
  return out;
}

static void
add_mark (expander *e, placed_vec *out, char mark, span site)
{
  span nothing = { site.file, site.start, site.start };
  VEC_PUSH (
      e->memory, *out,
      (placed_token){ { C_PUNCTUATOR, .where = nothing, .mark = mark }, site });
}

/* With two definitions, "(SHORTER, LONGER)".  */
static placed_vec
substitute_all (expander *e, const macro *m, argument_vec arguments, span site)
{
  if (!m->alternative)
    return substitute (e, m, arguments, site);
  placed_vec out = { 0 };
  for (int i = 0; i < 2; i++)
    {
      placed_vec body = substitute (e, i ? m : m->alternative, arguments, site);
      add_mark (e, &out, i ? ',' : '(', site);
      VEC_EACH (each, body)
        VEC_PUSH (e->memory, out, *each);
    }
  add_mark (e, &out, ')', site);
  return out;
}

static bool
may_expand (const expander *e, const macro *m)
{
  for (int i = 0; i < e->depth; i++)
    if (e->active[i] == m)
      return false;
  return e->depth < DEEPEST_EXPANSION && e->budget > 0;
}

/* Expand IN while M, which may be null, is not expanded again.  */
static void
expand_within (expander *e, const macro *m, placed_vec in, placed_vec *out)
{
  e->active[e->depth++] = m;
  expand (e, in, out);
  e->depth--;
}

/* Expand the use of M at IN[*AT], and move *AT to its last token.  */
static bool
expand_use (expander *e, const macro *m, placed_vec in, int *at,
            placed_vec *out)
{
  span site = in.at[*at].site;
  argument_vec arguments = { 0 };
  if (m->has_parameters)
    {
      int last = *at + 1;
      if (last == in.count || in.at[last].token.mark != '('
          || !split_arguments (e, m, in, &last, &arguments))
        return false;
      *at = last;
      e->has_macro_call = true;
    }
  VEC_EACH (argument, arguments)
    {
      placed_vec expanded = { 0 };
      expand_within (e, NULL, *argument, &expanded);
      *argument = expanded;
    }
  expand_within (e, m, substitute_all (e, m, arguments, site), out);
  return true;
}

static void
expand (expander *e, placed_vec in, placed_vec *out)
{
  for (int i = 0; i < in.count; i++)
    {
      const ctoken *t = &in.at[i].token;
      const macro *m
          = t->kind == C_WORD ? find_macro (e->known, t->where) : NULL;
      if (!m || !may_expand (e, m) || !expand_use (e, m, in, &i, out))
        VEC_PUSH (e->memory, *out, in.at[i]);
    }
}

expansion
macros_expand (arena *memory, const macros *all, const ctoken *first,
               const ctoken *end)
{
  arena *scratch = arena_new ();
  expander e = { scratch, all, .budget = SPARE_TOKENS + 8 * (end - first) };
  placed_vec in = { 0 };
  placed_vec out = { 0 };
  for (const ctoken *t = first; t < end;)
    if (t->mark == '#')
      t = skip_directive (t);
    else
      {
        VEC_PUSH (scratch, in, (placed_token){ *t, t->where });
        t++;
      }
  expand (&e, in, &out);
  span last = { end->where.file, end->where.start, end->where.start };
  VEC_PUSH (scratch, out, (placed_token){ { C_END, .where = last }, last });

  int count = out.count;
  expansion result = { { NEW_ARRAY (memory, ctoken, count), count, count },
                       { NEW_ARRAY (memory, span, count), count, count },
                       e.has_macro_call };
  for (int i = 0; i < count; i++)
    {
      ctoken *t = &result.tokens.at[i];
      *t = out.at[i].token;
      t->partner = 0;
      result.sites.at[i] = out.at[i].site;
      if (t->kind == C_WORD && !*t->where.file->name)
        t->where = span_of_string (memory, span_string (memory, t->where));
    }
  ctoken_pair_brackets (&result.tokens);
  arena_free (scratch);
  return result;
}

/* The text of each argument in the list that OPEN starts.  */
static string_vec
spell_arguments (arena *memory, const macro *m, const ctoken *open)
{
  string_vec arguments = { 0 };
  const ctoken *close = open + open->partner, *first = open + 1;
  for (const ctoken *t = first; t <= close;
       t = t->mark == '(' ? ctoken_skip_group (t) : t + 1)
    if (t == close
        || (t->mark == ','
            && !(m->is_variadic && arguments.count + 1 >= m->parameters.count)))
      {
        VEC_PUSH (memory, arguments, ctoken_join (memory, first, t));
        first = t + 1;
      }
  return arguments;
}

const char *
macros_spell_use (arena *memory, const macros *all, const ctoken *name,
                  const ctoken **end)
{
  const macro *m = find_macro (all, name->where);
  if (!m || m->is_redefined || (m->has_parameters && name[1].mark != '('))
    return NULL;
  string_vec arguments = { 0 };
  if (m->has_parameters)
    arguments = spell_arguments (memory, m, name + 1);
  *end = m->has_parameters ? ctoken_skip_group (name + 1) : name + 1;
  text *out = text_new (memory);
  for (const ctoken *t = m->body; t < m->end; t++)
    {
      int parameter = find_parameter (m, t);
      if (t->mark == '#'
          || (parameter < 0 && span_equal (t->where, name->where)))
        return NULL;
      if (t == m->body || t[-1].where.end != t->where.start)
        text_putc (out, ' ');
      if (parameter < 0)
        text_append (out, span_bytes (t->where),
                     (size_t)span_length (t->where));
      else if (parameter < arguments.count)
        text_printf (out, " %s ", arguments.at[parameter]);
    }
  text_putc (out, ' ');
  return out->bytes;
}
