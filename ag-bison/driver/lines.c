#include "driver/lines.h"

#include <string.h>

#include "driver/output_names.h"
#include "emit/writer.h"

static const char *
quoted (arena *memory, const char *name)
{
  text *spelt = text_new (memory);
  text_puts (spelt, " ");
  text_put_c_string (spelt, name);
  text_puts (spelt, "\n");
  return spelt->bytes;
}

/* What follows the number, if LINE is a #line directive; else null.  */
static const char *
after_line_number (const char *line)
{
  const char *number = string_after (line + strspn (line, " \t"), "#line ");
  return number ? number + strspn (number, "0123456789") : NULL;
}

/* Bison maps the name in its own directives, but not in those of code.  */
static const text *
map_name (const job *j, const text *content, const char *name)
{
  const char *mapped = names_map (j, name);
  return mapped == name ? content
                        : text_replace (content, quoted (j->memory, name),
                                        quoted (j->memory, mapped));
}

const text *
lines_resolve (const job *j, const grammar *g, const char *name,
               const text *content)
{
  content = map_name (j, content, g->file->name);
  VEC_EACH (path, g->aspect_paths)
    content = map_name (j, content, *path);
  const char *marker = quoted (j->memory, names_map (j, GENERATED_NAME));
  const char *own_name = quoted (j->memory, names_map (j, name));
  text *out = text_new (j->memory);
  const char *end = content->bytes + content->length;
  int number = 1;
  for (const char *line = content->bytes, *next; line < end; line = next)
    {
      const char *newline = memchr (line, '\n', (size_t)(end - line));
      next = newline ? newline + 1 : end;
      const char *rest = after_line_number (line);
      number++;
      if (!rest
          || !(string_after (rest, " \"" GENERATED_NAME "\"\n")
               || string_after (rest, marker)))
        text_append (out, line, (size_t)(next - line));
      else if (!g->settings.no_lines)
        text_printf (out, "#line %d%s", number, own_name);
    }
  return out;
}
