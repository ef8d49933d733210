/* The code of a grammar file outside its rules, as far as it uses one variable:
   who names it, and who calls them.  */

#ifndef AG_ACCESS_HELPERS_H
#define AG_ACCESS_HELPERS_H

#include "access/sightings.h"
#include "syntax/reader.h"

typedef enum
{
  HELPER_FUNCTION,
  HELPER_SCANNER, /* yylex, or what the parser passes to it.  */
  HELPER_HOOK,    /* A %destructor, a %printer, or a macro for the skeleton.  */
  HELPER_START,   /* An %initial-action.  */
  HELPER_DATA     /* The initializer of a global.  */
} helper_kind;

typedef struct
{
  helper_kind kind;
  span name;
  bool is_static;
  bool is_callback;  /* It is named other than in a call.  */
  bool starts_parse; /* It calls the parser, or calls one that does.  */
  const accesses *found;
  sighting_vec sightings;
  int_vec callees; /* The functions that it names.  */
  /* A sighting in it or in what it calls; or null.  */
  const sighting *reads, *writes;
  bool calls_unseen; /* Likewise, a function of another file.  */
} helper;

typedef struct
{
  arena *memory;
  c_context *context;
  const variable_path *path;
  VEC (helper) all;
  const char *parsers; /* The names that the parser may have.  */
  table by_name;       /* The first function of that name.  */
  table declared;      /* The grammar's symbols and parameters.  */
  bool has_headers;    /* Of its own, which may define macros.  */
} helpers;

/* PREFIX is what stands for "yy" in the name of the scanner.  */
const helpers *find_helpers (arena *memory, const syntax *tree,
                             c_context *context, const variable_path *path,
                             const char *prefix);

/* The function that the token T of FOUND names, or null.  */
const helper *helper_named (const helpers *h, const accesses *found,
                            const ctoken *t);
/* Whether T calls a function that is neither in the file nor standard, or may
   be a macro from a header.  */
bool runs_unseen_code (const helpers *h, const accesses *found,
                       const ctoken *t);

#endif
