/* The text of values, with the positions that the rule will have.  */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "convert/migrate/variable/conversion.h"

int
new_position (const traced_rule *in, int position)
{
  int removed = 0;
  VEC_EACH (a, in->actions)
    removed += a->is_removed && a->a->position <= position;
  return position - removed;
}

int
reference_number (const ctoken *t)
{
  return t->kind == C_REFERENCE
                 && isdigit ((unsigned char)*span_bytes (t->target))
             ? (int)strtol (span_bytes (t->target), NULL, 10)
             : 0;
}

const char *
spell_reference (const conversion *c, const traced_rule *in, int member_index)
{
  return member_index ? arena_printf (c->memory, "$%d.%s",
                                      new_position (in, member_index), c->name)
                      : arena_printf (c->memory, "$$.%s", c->name);
}

const char *
spell_slot (const conversion *c, const char *target)
{
  return c->tag ? arena_printf (c->memory, "$<%s>%s", c->tag, target)
                : arena_printf (c->memory, "$%s", target);
}

static span
read_at (const clause *s, const ctoken *t)
{
  VEC_EACH (read, s->reads)
    if (read->start == t->where.start)
      return *read;
  return (span){ 0 };
}

const char *
spell_assigned (const conversion *c, const traced_rule *in, const clause *s,
                int position)
{
  text *out = text_new (c->memory);
  const ctoken *first = s->assignment + 1;
  const ctoken *end = s->end - 1;
  for (const ctoken *t = first; t < end; t++)
    {
      span read = read_at (s, t);
      /* Outside a mid-rule action, its $$ goes by its position.  */
      bool is_own = t->kind == C_REFERENCE && span_is (t->target, "$")
                    && value_piece (action_at (in->r, s->position), t)
                    && s->position <= in->r->length && s->position != position;
      int number = is_own ? s->position : reference_number (t);
      if (t > first && t[-1].where.end < t->where.start)
        text_putc (out, ' ');
      if (read.file)
        text_puts (out, spell_value (c, in, s->before, position, true));
      else if (number)
        text_printf (out, "%.*s%d", t->target.start - t->where.start,
                     span_bytes (t->where), new_position (in, number));
      else
        text_puts (out, span_string (c->memory, t->where));
      while (t->where.end < read.end)
        t++;
    }
  if (s->assignment->mark == '=')
    return out->bytes;
  return arena_printf (c->memory,
                       first + 1 == end
                               && (s->reads.count || is_one_operand (c, first))
                           ? "%s %.*s %s"
                           : "%s %.*s (%s)",
                       spell_value (c, in, s->before, position, true),
                       span_length (s->assignment->where) - 1,
                       span_bytes (s->assignment->where), out->bytes);
}

/* Whether V is a name, and so has the variable's type.  */
static bool
is_named (const traced_rule *in, value v)
{
  return !adds_anything (v.offset)
         && (v.kind == VALUE_GIVEN
             || (v.by->kind == CLAUSE_CALL && v.by->position <= in->r->length));
}

static bool
is_small_number (const char *words)
{
  return strlen (words) < sizeof "999999"
         && !words[strspn (words, "0123456789")];
}

const char *
spell_value (const conversion *c, const traced_rule *in, value v, int position,
             bool is_operand)
{
  value base = v;
  base.offset = (amount){ 0 };
  const char *words = NULL;
  if (adds_anything (v.offset))
    words = arena_printf (c->memory, "%s%s",
                          spell_value (c, in, base, position, true),
                          spell_amount (c, v.offset));
  else if (v.kind == VALUE_GIVEN)
    words = spell_reference (c, in, v.member);
  else if (!is_named (in, v))
    words = spell_assigned (c, in, v.by, position);
  else
    words = spell_slot (c,
                        v.by->position == position
                            ? "$"
                            : arena_printf (c->memory, "%d",
                                            new_position (in, v.by->position)));
  if (is_operand && is_named (in, v) && v.kind == VALUE_ASSIGNED
      && c->casts_slots)
    return arena_printf (c->memory, "((%s) %s)", c->type, words);
  if (!is_operand || is_named (in, v))
    return words;
  /* The variable would have converted the value to its own type.  */
  bool is_int = !strcmp (c->type, "int");
  if (is_int && is_small_number (words))
    return words;
  return is_int && adds_anything (v.offset) && !adds_names (v.offset)
             ? arena_printf (c->memory, "(%s)", words)
             : arena_printf (c->memory, "((%s) (%s))", c->type, words);
}
