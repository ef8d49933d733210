#include "access/helpers.h"

#include <strings.h>

#include "access/names.h"
#include "access/prologue.h"
#include "syntax/declarators.h"

typedef struct
{
  helpers *h;
  const char *scanners; /* The names that the scanner may have.  */
} collector;

/* The parameters of a function, from the parenthesis OPEN.  */
typedef struct
{
  const c_context *context;
  const ctoken *open;
} parameter_list;

static const datatype *
type_of_parameter (void *data, const ctoken *t)
{
  const parameter_list *list = data;
  if (!list->open || t->kind != C_WORD)
    return NULL;
  for (const ctoken *at = list->open; at == list->open || at->mark == ',';
       at = ctoken_find (at, ","))
    {
      /* An old definition lists only names.  */
      if (span_equal ((++at)->where, t->where)
          && ctoken_is_one_of (at + 1, ",)"))
        return &opaque_datatype;
      if (at->kind != C_WORD)
        return NULL;
      const datatype *base = read_specifiers (list->context->types, &at).type;
      declared d = read_declarator (list->context->types, base, &at);
      if (d.name && span_equal (d.name->where, t->where))
        return d.type;
    }
  return NULL;
}

static void
add_helper (collector *c, helper added, const ctoken *open, const ctoken *first,
            const ctoken *end)
{
  helpers *h = c->h;
  parameter_list list = { h->context, open };
  added.found = find_accesses (
      h->memory,
      (access_question){ h->context, type_of_parameter, .data = &list }, first,
      end);
  added.sightings = find_sightings (h->memory, h->path, added.found,
                                    type_of_parameter (&list, h->path->root));
  size_t length = (size_t)span_length (added.name);
  if (open && table_get (&h->by_name, span_bytes (added.name), length) < 0)
    table_set (h->memory, &h->by_name, span_bytes (added.name), length,
               h->all.count);
  if (span_is_one_of (added.name, c->scanners))
    added.kind = HELPER_SCANNER;
  VEC_PUSH (h->memory, h->all, added);
}

static bool
opens_parameters (const ctoken *t)
{
  return t[1].mark == '(' && t->kind == C_WORD && t[2].mark != '*'
         && !span_is_one_of (t->where,
                             "__attribute__ __declspec noexcept throw");
}

/* Functions and initializers.  An old definition declares its parameters
   between their list and the body, so a semicolon may stand before that.  */
static void
add_definitions (collector *c, const ctoken *first)
{
  const ctoken *end = first;
  while (end->kind != C_END)
    end++;
  const ctoken *start
      = macros_expand (c->h->memory, c->h->context->macros, first, end)
            .tokens.at;
  const ctoken *name = NULL;
  bool is_static = false;
  for (const ctoken *t = start, *from = t; t->kind != C_END;)
    {
      const ctoken *next = ctoken_next (t);
      if (opens_parameters (t))
        {
          name = t;
          is_static = false;
          for (const ctoken *word = from; word < t; word++)
            is_static |= span_is (word->where, "static");
        }
      else if (t->mark == '=' && t > start)
        {
          next = ctoken_find (t, ",;");
          add_helper (c, (helper){ HELPER_DATA, .name = t[-1].where }, NULL,
                      t + 1, next);
        }
      else if (t->mark == '{' && t > start && name
               && (ctoken_is_one_of (t - 1, ");")
                   || span_is_one_of (t[-1].where, "const noexcept")))
        add_helper (
            c, (helper){ HELPER_FUNCTION, name->where, .is_static = is_static },
            name + 1, t, next);
      else if (t->mark == '{' && t > start
               && (t[-1].kind == C_LITERAL
                   || span_is (from->where, "namespace")))
        next = t + 1;
      if (ctoken_is_one_of (t, ";{}"))
        from = next;
      t = next > t ? next : t + 1;
    }
}

/* The skeleton uses macros that no code in the file does.  */
static void
add_skeleton_macros (collector *c, const ctoken *first)
{
  for (const ctoken *t = first; t->kind != C_END; t++)
    if (starts_define (t) && t[2].kind == C_WORD
        && !strncasecmp (span_bytes (t[2].where), "yy", 2))
      add_helper (c, (helper){ HELPER_HOOK, .name = t[2].where }, NULL, t + 3,
                  skip_directive (t));
}

static void
add_directives (collector *c, const syntax *tree)
{
  VEC_EACH (d, tree->declarations)
    for (const token *t = d->directive; t < d->end; t++)
      {
        if (t->kind != TOKEN_CODE
            || !declaration_is (
                d, "%destructor %printer %initial-action %lex-param"))
          continue;
        ctoken_vec code = ctoken_split (c->h->memory, token_inside (t));
        helper_kind kind = declaration_is (d, "%lex-param") ? HELPER_SCANNER
                           : declaration_is (d, "%initial-action")
                               ? HELPER_START
                               : HELPER_HOOK;
        /* Of a parameter, only the name is passed.  */
        add_helper (c, (helper){ kind, .name = d->directive->where }, NULL,
                    kind == HELPER_SCANNER && code.count > 1
                        ? &VEC_LAST (code) - 1
                        : code.at,
                    &VEC_LAST (code));
      }
}

static void
add_declared_names (helpers *h, const syntax *tree)
{
  span_vec names = { 0 };
  VEC_EACH (t, tree->tokens)
    if (t->kind == TOKEN_NAME)
      VEC_PUSH (h->memory, names, t->where);
  VEC_EACH (d, tree->declarations)
    for (const token *t = d->directive; t < d->end; t++)
      if (t->kind == TOKEN_CODE && declaration_is (d, "%param %parse-param"))
        for (const ctoken *word = ctoken_split (h->memory, t->where).at;
             word->kind != C_END; word++)
          VEC_PUSH (h->memory, names, word->where);
  VEC_EACH (name, names)
    table_set (h->memory, &h->declared, span_bytes (*name),
               (size_t)span_length (*name), 0);
}

const helper *
helper_named (const helpers *h, const accesses *found, const ctoken *t)
{
  if (t->kind != C_WORD
      || (t > found->code.tokens.at && span_is_one_of (t[-1].where, ". ->")))
    return NULL;
  int index = table_get (&h->by_name, span_bytes (t->where),
                         (size_t)span_length (t->where));
  return index < 0 ? NULL : &h->all.at[index];
}

/* Whether T is a name from outside of which the file says nothing.  One in
   small letters counts only if the project's own headers could define it.  */
static bool
may_be_unseen_macro (const helpers *h, const accesses *found, const ctoken *t)
{
  bool is_unknown = false;
  VEC_EACH (m, found->mentions)
    is_unknown |= m->token == t && m->type == &opaque_datatype;
  return (is_in_capitals (t->where) || (is_unknown && h->has_headers))
         && strncasecmp (span_bytes (t->where), "yy", 2) != 0
         && !span_is_one_of (
             t->where,
             "NULL EOF TRUE FALSE true false errno stdin stdout stderr")
         && !span_equal (t->where, h->path->root->where)
         && !context_global (h->context, t->where)
         && !is_enumeration_constant (h->context->types, t->where)
         && !starts_type (h->context->types, t)
         && table_get (&h->declared, span_bytes (t->where),
                       (size_t)span_length (t->where))
                < 0;
}

bool
runs_unseen_code (const helpers *h, const accesses *found, const ctoken *t)
{
  if (t->kind != C_WORD || t[1].mark != '(')
    return t->kind == C_WORD && may_be_unseen_macro (h, found, t);
  return !span_is_one_of (t->where,
                          "if while for switch return " UNEVALUATED_WORDS)
         && table_get (&h->by_name, span_bytes (t->where),
                       (size_t)span_length (t->where))
                < 0
         && (span_is (t->where, "yyerror")
             || !describe_function (h->memory, t->where).is_standard);
}

static void
link_helper (helpers *h, helper *one, const char *pushers)
{
  VEC_EACH (t, one->found->code.tokens)
    {
      const helper *callee = helper_named (h, one->found, t);
      if (callee)
        {
          int_vec_add (h->memory, &one->callees, (int)(callee - h->all.at));
          h->all.at[callee - h->all.at].is_callback
              |= t[1].mark != '(' && one->kind != HELPER_SCANNER;
        }
      one->starts_parse |= span_is_one_of (t->where, h->parsers);
      /* The caller of a push parser does the scanning.  */
      if (span_is_one_of (t->where, pushers))
        one->kind = HELPER_SCANNER;
      one->calls_unseen |= runs_unseen_code (h, one->found, t);
    }
  VEC_EACH (seen, one->sightings)
    {
      const sighting **first
          = seen->kind == SIGHTING_READ ? &one->reads : &one->writes;
      *first = *first ? *first : seen;
    }
  /* Of two definitions under #if, either may be the one.  */
  int first = table_get (&h->by_name, span_bytes (one->name),
                         (size_t)span_length (one->name));
  if (first >= 0 && one->kind <= HELPER_SCANNER)
    int_vec_add (h->memory, &h->all.at[first].callees, (int)(one - h->all.at));
}

static bool
inherit_uses (helper *caller, const helper *callee)
{
  bool is_new = (callee->reads && !caller->reads)
                || (callee->writes && !caller->writes)
                || (callee->calls_unseen && !caller->calls_unseen)
                || (callee->starts_parse && !caller->starts_parse);
  caller->starts_parse |= callee->starts_parse;
  caller->reads = caller->reads ? caller->reads : callee->reads;
  caller->writes = caller->writes ? caller->writes : callee->writes;
  caller->calls_unseen |= callee->calls_unseen;
  return is_new;
}

/* A project's header may be named in angle brackets too.  */
static bool
includes_project_header (const ctoken *t)
{
  if (t->mark != '#' || !span_is (t[1].where, "include"))
    return false;
  if (t[2].mark != '<')
    return true;
  return t[4].mark != '>'
         && !span_is_one_of (t[3].where,
                             "alloca assert ctype errno fcntl float inttypes "
                             "limits locale malloc math memory setjmp signal "
                             "stdarg stdbool stddef stdint stdio stdlib string "
                             "strings sys time unistd wchar wctype");
}

const helpers *
find_helpers (arena *memory, const syntax *tree, c_context *context,
              const variable_path *path, const char *prefix)
{
  helpers *h = NEW (memory, helpers);
  *h = (helpers){ memory, context, .path = path };
  collector c = { h, arena_printf (memory, "yylex %slex", prefix) };
  const ctoken *parts[]
      = { prologue_tokens (memory, tree), epilogue_tokens (memory, tree) };
  for (int i = 0; i < 2; i++)
    add_definitions (&c, parts[i]);
  add_skeleton_macros (&c, parts[0]);
  add_directives (&c, tree);
  add_declared_names (h, tree);
  for (int i = 0; i < 2; i++)
    for (const ctoken *t = parts[i]; t->kind != C_END; t++)
      h->has_headers |= includes_project_header (t);
  h->parsers = arena_printf (
      memory, "yyparse yypull_parse %sparse %spull_parse", prefix, prefix);
  const char *pushers
      = arena_printf (memory, "yypush_parse %spush_parse", prefix);
  VEC_EACH (one, h->all)
    link_helper (h, one, pushers);
  for (bool has_grown = true; has_grown;)
    {
      has_grown = false;
      VEC_EACH (one, h->all)
        VEC_EACH (callee, one->callees)
          has_grown |= inherit_uses (one, &h->all.at[*callee]);
    }
  return h;
}
