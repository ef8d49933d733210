#include "convert/migrate/layout.h"

#include <string.h>

enum
{
  LINE_WIDTH = 79
};

/* The white space before OFFSET, if nothing else is on its line; or nowhere. */
static span
indentation_before (const source *file, int offset)
{
  span before = { file, source_line_start (file, offset), offset };
  return span_length (span_trim (before)) ? (span){ 0 } : before;
}

void
append_declaration (text *out, const grammar *g, const char *head,
                    int_vec *symbols)
{
  size_t line_start = out->length;
  text_puts (out, head);
  int_vec_sort (symbols);
  VEC_EACH (s, *symbols)
    {
      const char *name = g->symbols.at[*s].name;
      if (out->length - line_start + 1 + strlen (name) > LINE_WIDTH)
        {
          line_start = out->length + 1;
          text_puts (out, "\n    ");
        }
      text_printf (out, " %s", name);
    }
  text_putc (out, '\n');
}

void
insert_declarations (edits *changes, arena *memory, const syntax *tree,
                     const char *lines)
{
  const source *file = tree->file;
  if (!*lines)
    return;
  const token *separator = tree->tokens.at;
  while (separator->kind != TOKEN_SEPARATOR)
    separator++;
  span indentation = indentation_before (file, separator->where.start);
  int offset = indentation.file ? indentation.start : separator->where.start;
  bool follows_blank_line = indentation.file && offset > 0
                            && indentation_before (file, offset - 1).file;
  edits_insert (changes, offset,
                arena_printf (memory, "%s%s%s", indentation.file ? "" : "\n",
                              lines, follows_blank_line ? "\n" : ""));
}

void
insert_block (edits *changes, arena *memory, const rule *r, const char *block)
{
  const action *final = rule_final_action (r);
  span indentation = final ? indentation_before (final->body.where.file,
                                                 final->body.where.start)
                           : (span){ 0 };
  if (indentation.file)
    edits_insert (changes, indentation.start,
                  arena_printf (memory, "%s%s\n",
                                span_string (memory, indentation), block));
  else if (final
           && (!r->length
               || (final > r->actions.at && final[-1].position == r->length)))
    edits_insert (changes, final->where.start,
                  arena_printf (memory, "%s ", block));
  else
    edits_insert (changes, final ? r->members.at[r->length].where.end : r->end,
                  arena_printf (memory, " %s", block));
}

const char *
separator_before (arena *memory, span where)
{
  span indentation = indentation_before (where.file, where.start);
  return indentation.file
             ? arena_printf (memory, "\n%s", span_string (memory, indentation))
             : " ";
}

void
remove_code (edits *changes, span where)
{
  const char *bytes = where.file->bytes;
  span indentation = indentation_before (where.file, where.start);
  int end = where.end + (int)strspn (bytes + where.end, " \t\r");
  int start = where.start;
  while (start && strchr (" \t", bytes[start - 1]))
    start--;
  if (indentation.file && bytes[end] == '\n')
    {
      /* Two blank lines must not meet.  */
      int next = end + 1 + (bytes[end + 1] == '\r');
      bool is_set_off
          = bytes[next] == '\n' && indentation.start
            && indentation_before (where.file, indentation.start - 1).file;
      where = (span){ where.file, indentation.start,
                      (is_set_off ? next : end) + 1 };
    }
  else if (indentation.file || (start && bytes[start - 1] == '{'))
    {
      /* What follows moves up into its place.  */
      where.end += (int)strspn (bytes + where.end, " \t\r\n");
      if (bytes[where.end] == '#')
        where.end = end;
    }
  else
    where.start = start;
  edits_replace (changes, where, "");
}
