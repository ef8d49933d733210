#include "access/context.h"

#include "access/prologue.h"
#include "access/view_classes.h"
#include "syntax/cxx.h"

c_context *
context_new (arena *memory)
{
  c_context *c = NEW (memory, c_context);
  *c = (c_context){ memory, macros_new (memory),
                    .types = type_names_new (memory) };
  return c;
}

static int
find (const table *t, span name)
{
  return table_get (t, span_bytes (name), (size_t)span_length (name));
}

const function *
context_function (const c_context *c, span name)
{
  int index = find (&c->function_names, name);
  return index < 0 ? NULL : &c->functions.at[index];
}

const datatype *
context_global (const c_context *c, span name)
{
  int index = find (&c->global_names, name);
  return index < 0 ? NULL : c->globals.at[index];
}

/* What a parameter of that TYPE lets a function do, of all that it might.  */
static unsigned
permitted_uses (const datatype *type, unsigned uses)
{
  if (!allows_store (type))
    uses &= ~(unsigned)PARAMETER_MAY_STORE;
  return type->kind == DATA_NUMBER ? 0 : uses;
}

static void
read_parameters (c_context *c, function *f, const ctoken *open)
{
  for (const ctoken *t = open; t == open || t->mark == ',';
       t = ctoken_find (t, ","))
    {
      if ((++t)->kind != C_WORD)
        return;
      const datatype *base = read_specifiers (c->types, &t).type;
      declared d = read_declarator (c->types, base, &t);
      const datatype *type = assignable_datatype (d.type);
      if (type->kind == DATA_ARRAY)
        {
          datatype *pointer = NEW (c->memory, datatype);
          *pointer = (datatype){ DATA_POINTER, .element = type->element };
          type = pointer;
        }
      VEC_PUSH (c->memory, f->parameters,
                (function_parameter){ d.name, type,
                                      permitted_uses (type, f->further_uses) });
    }
}

void
context_add_function (c_context *c, span name, function added)
{
  table_set (c->memory, &c->function_names, span_bytes (name),
             (size_t)span_length (name), c->functions.count);
  VEC_PUSH (c->memory, c->functions, added);
}

static void
add_function (c_context *c, declared d, const ctoken *body)
{
  function f = describe_function (c->memory, d.name->where);
  const function *earlier = context_function (c, d.name->where);
  if (body && earlier && earlier->body)
    c->functions.at[earlier - c->functions.at].is_defined_twice = true;
  if (f.is_standard || (earlier && earlier->body))
    return;
  f.is_declared = true;
  f.result = assignable_datatype (d.type);
  f.body = body;
  read_parameters (c, &f, d.parameters);
  context_add_function (c, d.name->where, f);
}

static void
add_declared (c_context *c, specifiers base, declared d, const ctoken *after)
{
  if (base.is_typedef)
    add_typedef (c->types, d.name->where,
                 d.parameters ? &number_datatype : d.type);
  else if (d.parameters)
    add_function (c, d, after->mark == '{' ? after : NULL);
  else
    {
      table_set (c->memory, &c->global_names, span_bytes (d.name->where),
                 (size_t)span_length (d.name->where), c->globals.count);
      VEC_PUSH (c->memory, c->globals, d.type);
    }
}

/* "using NAME = TYPE" is a typedef.  Return the token after it.  */
static const ctoken *
read_alias (c_context *c, const ctoken *name)
{
  const ctoken *t = name + 2;
  specifiers base = read_specifiers (c->types, &t);
  declared d = read_declarator (c->types, base.type, &t);
  add_typedef (c->types, name->where,
               t->mark == ';' && !d.name && !d.parameters ? d.type
                                                          : &opaque_datatype);
  return ctoken_find (t, ";");
}

/* Return the token after it, even if it cannot be read.  */
static const ctoken *
read_declaration (c_context *c, const ctoken *t)
{
  /* Braces here are those of extern "C", and hide nothing.  */
  if (t->kind != C_WORD)
    return t->mark == '{' ? t + 1 : ctoken_next (t);
  if (has_classes (c->types) && span_is (t->where, "using")
      && t[1].kind == C_WORD && t[2].mark == '=')
    return read_alias (c, t + 1);
  specifiers base = read_specifiers (c->types, &t);
  for (;; t++)
    {
      declared d = read_declarator (c->types, base.type, &t);
      if (!d.name)
        return t;
      add_declared (c, base, d, t);
      if (t->mark == '=')
        t = find_separator (t, ",;");
      if (t->mark != ',')
        return ctoken_skip_group (t);
    }
}

void
context_add_macros (c_context *c, const ctoken *first)
{
  for (const ctoken *t = first; t->kind != C_END; t++)
    if (starts_define (t))
      macros_define (c->macros, t + 2, skip_directive (t));
}

void
context_add_declarations (c_context *c, const ctoken *first)
{
  const ctoken *end = first;
  while (end->kind != C_END)
    end++;
  expansion code = macros_expand (c->memory, c->macros, first, end);
  for (const ctoken *t = code.tokens.at; t->kind != C_END;)
    t = read_declaration (c, t);
  if (has_classes (c->types))
    add_view_classes (c, code.tokens.at);
}

c_context *
context_of (arena *memory, const ctoken *first)
{
  c_context *c = context_new (memory);
  context_add_macros (c, first);
  context_add_declarations (c, first);
  return c;
}
