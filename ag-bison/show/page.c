/* --show with --ag-html: one page, which holds the view as JSON and draws it
   with page.js.  model.js describes the data.  */

#include <string.h>

#include "report/escape.h"
#include "show/record.h"
#include "show/view.h"
#include "show/words.h"
#include "support/files.h"
#include "support/resource.h"

enum
{
  VALUE_ON_CYCLE = -1,
  VALUE_CUT_OFF = -2,
  VALUE_HANDED_ON = -3,
  /* The steps of values that have no place in the order.  */
  STEP_GIVEN = 0,
  STEP_UNFINISHED = -1,
  USUAL_ROW_SIZE = 80 /* Bytes, with its values and steps.  */
};

typedef struct
{
  const view *v;
  arena *memory;
  text *out;
  interner *strings;
  text *room;
  const int *number_of; /* By value: counted from 1 if it is shown; else 0.  */
} pager;

static void
put_separator (text *out)
{
  if (!strchr ("[{:", out->bytes[out->length - 1]))
    text_putc (out, ',');
}

/* There may be a hundred million of them, for which printf is too slow.  */
static void
put_number (text *out, int number)
{
  char digits[16];
  char *first = digits + sizeof digits;
  unsigned rest = number < 0 ? 0U - (unsigned)number : (unsigned)number;
  do
    *--first = (char)('0' + rest % 10);
  while (rest /= 10);
  if (number < 0)
    *--first = '-';
  if (!strchr ("[:", out->bytes[out->length - 1]))
    *--first = ',';
  text_append (out, first, (size_t)(digits + sizeof digits - first));
}

/* No text may end the script that holds it.  */
static void
put_string (const pager *p, const char *string)
{
  put_separator (p->out);
  text_truncate (p->room, 0);
  put_json_string (p->room, string);
  for (const char *at = p->room->bytes; *at; at++)
    if (*at == '<')
      text_puts (p->out, "\\u003c");
    else
      text_putc (p->out, *at);
}

static void
put_key (const pager *p, const char *key, const char *opening)
{
  put_separator (p->out);
  text_printf (p->out, "\"%s\":%s", key, opening);
}

static void
put_string_field (const pager *p, const char *key, const char *string)
{
  put_key (p, key, "");
  put_string (p, string);
}

static void
put_number_field (const pager *p, const char *key, int number)
{
  put_key (p, key, "");
  put_number (p->out, number);
}

static void
open_object (const pager *p)
{
  put_separator (p->out);
  text_putc (p->out, '{');
}

/* Rules.  */

static void
put_item (const pager *p, const rule *r, const outline_item *each)
{
  static const char *const kinds[]
      = { "inherited", "synthesized", "effect", "graft", "action", "local" };
  open_object (p);
  put_string_field (p, "kind", kinds[each->kind]);
  put_string_field (p, "name",
                    arena_printf (p->memory, "%s%s", each->name, each->half));
  if (item_is_attribute (each))
    {
      const c_type *type = occurrence_type (
          p->v->all->g, &r->occurrences.at[each->occurrence]);
      put_string_field (
          p, "type",
          arena_printf (p->memory, "%s%s", type->before, type->after));
    }
  if (item_is_attribute (each))
    put_number_field (
        p, "parameters",
        attribute_family (p->v->all->g,
                          r->occurrences.at[each->occurrence].attribute)
            ->formals.count);
  if (each->kind == ITEM_LOCAL)
    put_number_field (p, "statement",
                      r->occurrences.at[each->occurrence].definition);
  text_putc (p->out, '}');
}

static void
put_code (const pager *p, int number, const char *words, span where,
          bool is_default)
{
  open_object (p);
  put_number_field (p, "statement", number);
  put_string_field (p, "text", words);
  put_string_field (p, "place", code_place (p->memory, where));
  put_number_field (p, "isDefault", is_default);
  text_putc (p->out, '}');
}

static void
put_reference (const pager *p, item_reference to)
{
  open_object (p);
  put_number_field (p, "member", to.member);
  put_number_field (p, "item", to.item);
  text_putc (p->out, '}');
}

static void
put_equation (const pager *p, const rule *r, const outline_equation *e)
{
  open_object (p);
  put_key (p, "target", "");
  put_reference (p, e->target);
  put_key (p, "sources", "[");
  VEC_EACH (source, e->sources)
    put_reference (p, *source);
  text_putc (p->out, ']');
  put_key (p, "code", "[");
  VEC_EACH (number, e->statements)
    {
      const statement *s = &r->statements.at[*number];
      put_code (p, *number, statement_code (p->memory, p->v->all->g, r, s),
                s->where, s->is_default);
    }
  if (e->action)
    put_code (p, NONE, unindented (p->memory, e->action->where),
              e->action->where, false);
  text_puts (p->out, "]}");
}

static void
put_rule (const pager *p, int number)
{
  const grammar *g = p->v->all->g;
  const rule *r = &g->rules.at[number];
  open_object (p);
  put_string_field (p, "label", p->v->labels[number]);
  put_number_field (p, "symbol", r->members.at[0].symbol);
  put_number_field (p, "isAccept", r->is_accept);
  put_number_field (p, "length", r->length);
  put_key (p, "grafts", "[");
  for (int k = r->length + 1; k < r->members.count; k++)
    put_string (p, member_role (p->memory, g, r, k));
  text_putc (p->out, ']');
  put_key (p, "items", "[");
  VEC_EACH (each, p->v->outlines[number].items)
    put_item (p, r, each);
  text_putc (p->out, ']');
  put_key (p, "equations", "[");
  VEC_EACH (e, p->v->outlines[number].equations)
    put_equation (p, r, e);
  text_puts (p->out, "]}");
}

static void
put_grammar (const pager *p)
{
  const grammar *g = p->v->all->g;
  put_key (p, "symbols", "[");
  for (int i = 0; i <= g->symbols.count; i++)
    put_string (p, shown_symbol_name (p->v->all, i));
  text_putc (p->out, ']');
  put_key (p, "rules", "[");
  for (int i = 0; i < g->rules.count; i++)
    put_rule (p, i);
  text_putc (p->out, ']');
}

/* The run.  */

/* The number of its text, plus one; or 0.  */
static int
number_string (const pager *p, const char *sign)
{
  if (!sign)
    return 0;
  text_truncate (p->room, 0);
  put_value (p->room, p->v->known, sign);
  return 1 + interner_add (p->strings, p->room->bytes, p->room->length);
}

static int
item_value (const view *v, int node, const outline_item *each)
{
  return each->occurrence == NONE
             ? NONE
             : instance_value (v->known, (instance){ node, each->occurrence });
}

static int
item_number (const pager *p, int node, const outline_item *each)
{
  instance own = { node, each->occurrence };
  int value = item_value (p->v, node, each);
  if (each->occurrence == NONE)
    return 0;
  if (instance_is_on_cycle (p->v->known, own))
    return VALUE_ON_CYCLE;
  if (instance_hands_calls_on (p->v->all, own))
    return VALUE_HANDED_ON;
  if (value != NONE)
    return p->number_of[value];
  return instance_is_cut_off (p->v->known, own) ? VALUE_CUT_OFF : 0;
}

static void
put_row (const pager *p, int number)
{
  const row *own = &p->v->rows.at[number];
  put_number (p->out, own->above == NONE ? 0 : number - own->above);
  if (own->node == NONE)
    {
      put_number (p->out, NONE);
      put_number (p->out, own->levels);
      return;
    }
  const run_node *node = &p->v->all->nodes.at[own->node];
  int token = shown_symbol (p->v->all, node);
  const int numbers[]
      = { node->rule == NONE ? -2 - token : node->rule,
          node->member,
          node->where.first_line,
          node->where.first_column,
          node->where.last_line,
          node->where.last_column,
          node->rule == NONE ? node->lines.last : 0,
          has_ordinary_value (node) ? number_string (p, node->ordinary) : 0 };
  for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++)
    put_number (p->out, numbers[i]);
  if (node->rule != NONE)
    VEC_EACH (each, p->v->outlines[node->rule].items)
      put_number (p->out, item_number (p, own->node, each));
}

static int
shown_row (const view *v, const execution *e)
{
  bool has_equation = v->outlines[e->rule].equation_of
                      && v->outlines[e->rule].equation_of[e->statement] != NONE;
  return e->node != NONE && has_equation ? v->row_of[e->node] : NONE;
}

static void
put_step (const pager *p, const execution *e)
{
  put_number (p->out, shown_row (p->v, e));
  put_number (p->out, p->v->outlines[e->rule].equation_of[e->statement]);
  put_number (p->out, e->statement);
}

/* Return, by execution, how many steps were done once it had finished.  */
static const int *
put_steps (const pager *p)
{
  const run *all = p->v->all;
  int *step_of = arena_ints (p->memory, all->executions.count, STEP_UNFINISHED);
  int steps = 0;
  put_key (p, "steps", "[");
  VEC_EACH (number, all->order)
    {
      const execution *e = &all->executions.at[*number];
      if (shown_row (p->v, e) != NONE)
        {
          put_step (p, e);
          steps++;
        }
      step_of[*number] = steps;
    }
  text_putc (p->out, ']');
  put_key (p, "unfinished", "[");
  VEC_EACH (e, all->executions)
    if (!e->is_finished && shown_row (p->v, e) != NONE)
      put_step (p, e);
  text_putc (p->out, ']');
  return step_of;
}

/* A part of a large run needs few of them.  */
static const int *
number_shown_values (const pager *p)
{
  const view *v = p->v;
  int *number_of = arena_ints (p->memory, v->all->values.count, 0);
  VEC_EACH (own, v->rows)
    {
      if (own->node == NONE || !node_rule (v->all, own->node))
        continue;
      VEC_EACH (each, v->outlines[v->all->nodes.at[own->node].rule].items)
        for (int i = item_value (v, own->node, each);
             i != NONE && !number_of[i]; i = v->all->values.at[i].previous)
          number_of[i] = 1;
    }
  for (int i = 0, count = 0; i < v->all->values.count; i++)
    if (number_of[i])
      number_of[i] = ++count;
  return number_of;
}

static void
put_values (const pager *p, const int *step_of)
{
  const run *all = p->v->all;
  put_key (p, "values", "[");
  VEC_EACH (value, all->values)
    if (p->number_of[value - all->values.at])
      {
        put_number (p->out, number_string (p, value->text));
        put_number (p->out, value->execution == NONE
                                ? STEP_GIVEN
                                : step_of[value->execution]);
        put_number (p->out, value->previous == NONE
                                ? 0
                                : p->number_of[value->previous]);
      }
  text_putc (p->out, ']');
}

static void
put_run (const pager *p)
{
  put_key (p, "sections", "[");
  VEC_EACH (each, p->v->sections)
    {
      open_object (p);
      put_string_field (p, "title", each->title);
      put_string_field (p, "failure", each->failure);
      put_number_field (p, "first", each->first_row);
      put_number_field (p, "end", each->end_row);
      text_putc (p->out, '}');
    }
  text_putc (p->out, ']');
  put_number_field (p, "rowCount", p->v->rows.count);
  put_number_field (p, "hasLines", p->v->all->has_lines);
  put_key (p, "rows", "[");
  for (int i = 0; i < p->v->rows.count; i++)
    put_row (p, i);
  text_putc (p->out, ']');
  put_values (p, put_steps (p));
  put_key (p, "links", "[");
  VEC_EACH (link, p->v->links)
    {
      put_number (p->out, link->reader);
      put_number (p->out, link->equation);
      put_number (p->out, link->source);
      put_number (p->out, link->item);
    }
  text_putc (p->out, ']');
  put_key (p, "strings", "[");
  for (int i = 0; i < interner_count (p->strings); i++)
    put_string (p, interner_key (p->strings, i));
  text_putc (p->out, ']');
}

void
show_page (text *out, const view *v)
{
  arena *memory = out->memory;
  pager p = { v, memory, out, interner_new (memory), text_new (memory), NULL };
  p.number_of = number_shown_values (&p);
  text_reserve (out, (size_t)v->rows.count * USUAL_ROW_SIZE);
  text_puts (out, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n"
                  "<meta charset=\"utf-8\">\n"
                  "<meta name=\"viewport\" content=\"width=device-width\">\n"
                  "<title>A run of ");
  put_html (out, path_base (v->all->g->file->name));
  text_puts (out, "</title>\n<style>\n");
  text_puts (out, resource_text ("ag-bison/show/page.css"));
  text_puts (out, "</style>\n</head>\n");
  text_puts (out, resource_text ("ag-bison/show/page.html"));
  text_puts (out, "<script id=\"data\" type=\"application/json\">{");
  put_grammar (&p);
  put_run (&p);
  text_puts (out, "}</script>\n<script>\n");
  text_puts (out, resource_text ("ag-bison/show/model.js"));
  text_puts (out, resource_text ("ag-bison/show/page.js"));
  text_puts (out, "</script>\n</body>\n</html>\n");
}
