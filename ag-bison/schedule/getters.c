#include "schedule/getters.h"

#include <ctype.h>
#include <string.h>

#include "support/intern.h"

const char *
getter_name (arena *memory, const grammar *g, int attribute_number)
{
  const attribute *got = &g->attributes.at[attribute_number];
  const family *f = attribute_family (g, attribute_number);
  char *name = arena_printf (
      memory, "get_%s_%s%s", g->symbols.at[got->symbol].name, f->name,
      family_is_chain (f) && got->is_inherited ? "_in" : "");
  for (char *c = name; *c; c++)
    if (!isalnum ((unsigned char)*c))
      *c = '_';
  return name;
}

void
check_getters (arena *memory, diagnostics *log, const grammar *g,
               const placement *where)
{
  interner *names = interner_new (memory);
  int_vec owners = { 0 };
  for (int a = 0; g->keeps_trees && a < g->attributes.count; a++)
    {
      if (!where->is_first_class[g->attributes.at[a].symbol]
          || attribute_family (g, a)->is_walk)
        continue;
      const char *name = getter_name (memory, g, a);
      int number = interner_add (names, name, strlen (name));
      if (number == owners.count)
        {
          VEC_PUSH (memory, owners, a);
          continue;
        }
      int other = owners.at[number];
      say_error (log, g->attributes.at[a].where,
                 "%s%s would be the getter of both %s and %s",
                 g->settings.prefix, name, attribute_label (memory, g, other),
                 attribute_label (memory, g, a));
      say_note (log, g->attributes.at[other].where,
                "the other is declared here; rename one of the two");
    }
}
