/* What the directives and the command line, taken together, ask for.  */

#ifndef AG_GRAMMAR_SETTINGS_H
#define AG_GRAMMAR_SETTINGS_H

#include "support/source.h"
#include "syntax/opener.h"

typedef enum
{
  EVALUATOR_AUTO,
  EVALUATOR_STACK,
  EVALUATOR_VISITS,
  EVALUATOR_DEMAND,
  EVALUATOR_TOPOLOGICAL
} evaluator;

typedef enum
{
  SCHEDULER_AUTO,
  SCHEDULER_KASTENS,
  SCHEDULER_BACKTRACK,
  SCHEDULER_SAT,
  SCHEDULER_KENNEDY_WARREN
} scheduler;

/* Each lies inside the next.  */
typedef enum
{
  CLASS_S_ATTRIBUTED,
  CLASS_L_ATTRIBUTED,
  CLASS_ORDERED,
  CLASS_LINEARLY_ORDERED,
  CLASS_ABSOLUTELY_NONCIRCULAR,
  CLASS_NONCIRCULAR,
  CLASS_ANY,
  CLASS_COUNT = CLASS_ANY
} grammar_class;

typedef enum
{
  IMPURE,
  PURE,
  PURE_FULL
} purity;

typedef struct
{
  const char *declaration; /* "int *count" */
  const char *name;        /* "count" */
} parameter;

typedef struct
{
  evaluator evaluator;
  scheduler scheduler;
  grammar_class required_class; /* CLASS_NONCIRCULAR by default.  */
  /* Where those three were set; nowhere if not in a file.  */
  span evaluator_where, scheduler_where, class_where;
  bool trace;       /* ag.trace */
  bool record;      /* ag.record */
  unsigned library; /* The set of parts that %use adds; see access/library.h. */

  bool is_cxx;            /* The skeleton is lalr1.cc, and not yacc.c.  */
  bool has_variants;      /* Then a value is an object of its tag's type.  */
  bool moves_values;      /* api.value.automove */
  bool has_own_locations; /* api.location.type */
  const char *name_space, *parser_class; /* For lalr1.cc.  */

  purity purity;
  bool push, pull;
  bool lac;
  bool always_looks_ahead; /* Even a state with one action reads a token.  */
  bool asserts;            /* parse.assert */
  bool locations;          /* Asked for, or implied by any @ reference.  */
  bool defines_locations;  /* By %define, which must not be repeated.  */
  bool tags_are_types;     /* api.value.type union or variant */
  bool has_classes;        /* The code is C++; see cxx.c.  */
  bool no_lines;
  /* A %define has a value in a form of which the skeleton may warn.  */
  bool has_odd_definition;
  const char *prefix;     /* Of functions: "yy", or api.prefix, or -p.  */
  const char *api_prefix; /* Of types: "yy", or api.prefix.  */
  const char *token_prefix, *symbol_prefix; /* Of their kinds in C.  */
  /* Those of %parse-param and %param.  In lalr1.cc they are members of the
     parser, which no function has to pass on.  */
  VEC (parameter) parameters, members;
} settings;

/* That of the %parse-param NAME, or null.  */
const char *parameter_declaration (const settings *chosen, span name);

/* Whether the parser has an observer, which it tells of all that it does.  */
static inline bool
is_observed (const settings *chosen)
{
  return chosen->trace || chosen->record;
}

/* Whether it finds the order at run time, and so follows no schedule.  */
bool evaluator_is_dynamic (evaluator chosen);

/* As the user writes them, in the order of the enumerations.  */
extern const char *const evaluator_names[], *const scheduler_names[],
                                                *const class_names[];

/* What the command line says that bears on the grammar.  */

typedef struct
{
  const char *name, *value; /* VALUE as given, with any braces; or "".  */
  bool is_forced;           /* -F, not -D */
} definition;

typedef struct
{
  VEC (definition) definitions;
  string_vec aspects;
  file_opener opener;                                     /* Of aspects.  */
  const char *name_prefix, *skeleton, *language, *output; /* Or null.  */
  bool locations, no_lines;
} overrides;

#endif
