/* The %parse-param list, in each form that the skeletons need.  */

#include "emit/parameters.h"

#include <string.h>

#include "emit/facts.h"
#include "emit/statements.h"
#include "syntax/statements.h"

/* Where the name of P stands in its declaration, which it ends; or null.  */
static const char *
final_name (const parameter *p)
{
  const char *name = strchr (p->declaration, '\0') - strlen (p->name);
  return strcmp (name, p->name) ? NULL : name;
}

/* The length of the declaration up to its '&'; 0 if it is no reference.  */
static int
referred_type_length (const parameter *p)
{
  const char *end = final_name (p);
  while (end && end > p->declaration && end[-1] == ' ')
    end--;
  return end && end > p->declaration && end[-1] == '&'
             ? (int)(end - 1 - p->declaration)
             : 0;
}

/* An object of a class is not copied from function to function.  */
static bool
is_object (const parameter *p)
{
  return final_name (p) && strstr (p->declaration, "::")
         && !strpbrk (p->declaration, "*&");
}

const char *
saved_parameter (arena *memory, const parameter *p, const char *state)
{
  return arena_printf (memory, "%s%s->yyparameters.%s",
                       referred_type_length (p) ? "*" : "", state, p->name);
}

/* A declaration that can be assigned: an array is a pointer, and not const.  */
static const char *
as_field (arena *memory, const parameter *p)
{
  if (referred_type_length (p))
    return arena_printf (memory, "%.*s*%s", referred_type_length (p),
                         p->declaration, p->name);
  ctoken_vec words
      = ctoken_split (memory, span_of_string (memory, p->declaration));
  const ctoken *name = &VEC_LAST (words);
  while (!span_is (name->where, p->name))
    name--;
  if (name[1].mark == '[')
    {
      const ctoken *rest = ctoken_skip_group (name + 1);
      return arena_printf (memory,
                           rest->mark == '[' ? "%s (*%s)%s" : "%s *%s%s",
                           ctoken_join (memory, words.at, name), p->name,
                           span_bytes (rest[-1].where) + 1);
    }
  const char *type = assignable_type (memory, words.at, name);
  /* The name of a type may stand for an array too.  */
  if (!strpbrk (p->declaration, "*&("))
    type = arena_printf (memory, "YYAG_AS_PARAMETER (%s)", type);
  return arena_printf (memory, "%s %s", type, span_bytes (name->where));
}

/* Whether a change to a copy of P must reach the original, and can.  */
static bool
is_variable (arena *memory, const parameter *p)
{
  ctoken_vec words
      = ctoken_split (memory, span_of_string (memory, p->declaration));
  bool is_const = false;
  if (is_object (p))
    return false;
  VEC_EACH (t, words)
    if (span_is_one_of (t->where, "& && register"))
      return false;
    else if (span_is (t->where, p->name) && t[1].kind != C_WORD
             && t[1].mark != '*')
      return !is_const || t[1].mark == '[';
    else if (span_is (t->where, "const"))
      is_const = true;
    else if (ctoken_is_one_of (t, "*>") || span_is (t->where, ">>"))
      is_const = false;
  return !is_const;
}

static bool
has_variables (const writer *w)
{
  VEC_EACH (p, w->g->settings.parameters)
    if (is_variable (w->memory, p))
      return true;
  return false;
}

void
write_parameter_loads (writer *w)
{
  if (has_variables (w))
    write_line (w, "YYAG_EACH_PARAMETER (YYAG_LOAD);");
}

void
write_parameter_saves (writer *w)
{
  if (has_variables (w))
    write_line (w, "YYAG_EACH_PARAMETER (YYAG_SAVE);");
}

void
write_remote_statement (writer *w, const scope *s, const statement *run)
{
  bool sees_parameters = run->kind != STATEMENT_COPY && has_variables (w)
                         && !statement_is_plain (run);
  if (!sees_parameters)
    {
      write_statement (w, s, run);
      return;
    }
  write_open (w);
  write_parameter_loads (w);
  write_statement (w, s, run);
  write_parameter_saves (w);
  write_close (w, "");
}

static void
describe_variables (const settings *asked, text *facts)
{
  text *variables = text_new (facts->memory);
  int count = 0;
  VEC_EACH (p, asked->parameters)
    if (is_variable (facts->memory, p))
      {
        text_printf (variables, "%sDo (%d, %s)", count ? "; " : "", count,
                     p->name);
        count++;
      }
  fact_text (facts, "variables", variables);
  fact_number (facts, "variable_count", count);
  fact_flag (facts, "lends_each_time", count && asked->push);
  fact_runtime (facts, "parameters.h");
}

void
describe_parameters (const settings *asked, text *facts)
{
  text *formals = text_new (facts->memory);
  text *declared = text_new (facts->memory);
  text *arguments = text_new (facts->memory);
  text *uses = text_new (facts->memory);
  text *fields = text_new (facts->memory);
  text *saves = text_new (facts->memory);
  text *saved = text_new (facts->memory);
  VEC_EACH (p, asked->parameters)
    {
      text_printf (declared, ", %s", p->declaration);
      if (is_object (p))
        text_printf (formals, ", %.*s&%s",
                     (int)(final_name (p) - p->declaration), p->declaration,
                     p->name);
      else
        text_printf (formals, ", %s", p->declaration);
      text_printf (arguments, ", %s", p->name);
      text_printf (uses, ", YY_USE (%s)", p->name);
      text_printf (fields, "    %s;\n", as_field (facts->memory, p));
      text_printf (saves,
                   referred_type_length (p)
                       ? "  yyag->yyparameters.%s = &%s;\n"
                       : "  YYAG_COPY (yyag->yyparameters.%s, %s);\n",
                   p->name, p->name);
      text_printf (saved, ", %s", saved_parameter (facts->memory, p, "yyag"));
    }
  describe_variables (asked, facts);
  fact_text (facts, "formals", formals);
  fact_text (facts, "arguments", arguments);
  fact_text (facts, "uses", uses);
  fact_text (facts, "parameter_fields", fields);
  fact_text (facts, "parameter_saves", saves);
  fact_text (facts, "saved_arguments", saved);
  fact_string (facts, "parse_formals",
               asked->parameters.count ? declared->bytes + strlen (", ")
                                       : "void");
  fact_string (facts, "parse_arguments",
               asked->parameters.count ? arguments->bytes + strlen (", ") : "");
}
