/* The places where a piece of C names one variable from outside.

   The variable is a name, or a path of members such as p->state.depth.  A
   member may be reached in other ways too, so each member of that name counts,
   unless the types show that it belongs to something else.  */

#ifndef AG_ACCESS_SIGHTINGS_H
#define AG_ACCESS_SIGHTINGS_H

#include "access/access.h"

typedef struct
{
  const char *spelling;
  const ctoken *root, *last;
  const datatype *owner; /* The struct that has the last member; or unknown.  */
  const datatype *root_type; /* Or null.  */
} variable_path;

typedef enum
{
  SIGHTING_READ,
  SIGHTING_WRITE,
  SIGHTING_MACRO,  /* It is given to what may be a macro from a header.  */
  SIGHTING_ADDRESS /* Its address is taken.  */
} sighting_kind;

typedef struct
{
  sighting_kind kind;
  span where;
  const ctoken *first, *end; /* Among the expanded tokens.  */
  bool is_spelt_out;         /* As the path is, and by no macro.  */
  bool is_of_whole;          /* It names a struct that holds the variable.  */
} sighting;

typedef VEC (sighting) sighting_vec;

/* The path that WHERE spells; its ROOT is null if it spells none.  */
variable_path read_variable_path (arena *memory, span where);
bool path_has_members (const variable_path *path);
/* Fill in its owner.  DECLARATION is that of its root, or null for a global. */
void find_path_owner (variable_path *path, const c_context *context,
                      const char *declaration);

/* If IS_SHADOWED, the name of the root means something else in this code.  */
sighting_vec find_sightings (arena *memory, const variable_path *path,
                             const accesses *found, bool is_shadowed);

#endif
