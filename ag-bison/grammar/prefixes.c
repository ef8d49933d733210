/* The parser's own names in users' code.  Each may start with "yy", or with the
   prefix that -p or api.prefix has chosen.  */

#include "access/library.h"
#include "grammar/resolver.h"
#include "support/text.h"

static span
after_prefix (span name, const char *prefix, const char *stem)
{
  const char *rest = string_after (span_bytes (name), prefix);
  rest = rest ? string_after (rest, stem) : NULL;
  if (!rest || rest >= span_bytes (name) + span_length (name))
    return (span){ 0 };
  name.start += (int)(rest - span_bytes (name));
  return name;
}

span
after_own_prefix (const resolver *r, span name, const char *stem)
{
  span rest = after_prefix (name, "yy", stem);
  return rest.file ? rest : after_prefix (name, r->g->settings.prefix, stem);
}

static bool
is_in_library (arena *memory, span name, const char *prefix)
{
  span rest = after_prefix (name, prefix, "");
  if (!rest.file)
    return false;
  const char *usual = arena_printf (memory, "yy%s", span_string (memory, rest));
  return library_part_of (memory, span_of_string (memory, usual))
         != LIBRARY_PART_COUNT;
}

bool
is_library_name (const resolver *r, span name)
{
  return is_in_library (r->memory, name, "yy")
         || is_in_library (r->memory, name, r->g->settings.prefix);
}

const family *
find_remote_function (const resolver *r, span name)
{
  span rest = after_own_prefix (r, name, "at_");
  VEC_EACH (f, r->g->families)
    if (rest.file && f->is_remote && span_is (rest, f->name))
      return f;
  return NULL;
}
