/* The C type that each <tag> stands for, as an attribute is declared with a
   type and not with a member of YYSTYPE.  */

#ifndef AG_CONVERT_MIGRATE_TYPES_H
#define AG_CONVERT_MIGRATE_TYPES_H

#include "access/access.h"
#include "grammar/grammar.h"
#include "syntax/declarators.h"
#include "syntax/reader.h"

typedef struct
{
  const char *text; /* Null if the grammar file does not tell.  */
  bool is_array;
  /* For a structure without a name: the name that TEXT uses for it, and the
     keyword after which that must be added.  */
  const char *new_name;
  span keyword;
  const ctoken *body; /* The brace of a type that is defined in place.  */
  bool is_open;       /* Its own members have been read.  */
} value_type;

typedef struct value_types value_types;

value_types *read_value_types (arena *memory, const syntax *tree,
                               const grammar *g, const ctoken *prologue,
                               const c_context *context);

/* The type that D gives its name, as a cast would spell it.  */
const char *declarator_type (arena *memory, const declarator *d);

/* Whether a reference to a value needs a tag.  */
bool values_are_tagged (const value_types *types);
/* The members of YYSTYPE that the text shows, arrays apart.  */
string_vec known_tags (const value_types *types);
/* TAG may be a path, such as v.number.  Null asks for a whole value's type.  */
value_type type_of_tag (value_types *types, const char *tag);
bool tags_agree (value_types *types, const char *left, const char *right);

#endif
