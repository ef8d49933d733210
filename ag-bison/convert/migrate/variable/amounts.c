/* Sums of a number and of named constants, whose values need not be known.  */

#include <stdlib.h>
#include <string.h>

#include "convert/migrate/variable/conversion.h"

enum
{
  LONGEST_NUMBER = 6 /* In digits.  */
};

amount
add_amounts (amount left, amount right)
{
  for (int i = 0; i < AMOUNT_UNITS; i++)
    left.times[i] += right.times[i];
  return left;
}

bool
amounts_equal (amount left, amount right)
{
  return !memcmp (left.times, right.times, sizeof left.times);
}

bool
adds_anything (amount a)
{
  return !amounts_equal (a, (amount){ 0 });
}

bool
adds_names (amount a)
{
  a.times[0] = 0;
  return adds_anything (a);
}

/* The decimal number T; 0 if it is none.  */
static long
small_number (const ctoken *t)
{
  char *end = NULL;
  long number = strtol (span_bytes (t->where), &end, 10);
  return t->kind == C_NUMBER && span_length (t->where) <= LONGEST_NUMBER
                 && *span_bytes (t->where) != '0'
                 && end == span_bytes (t->where) + span_length (t->where)
             ? number
             : 0;
}

amount
read_amount (conversion *c, const ctoken *t, int sign)
{
  amount read = { { sign * small_number (t) } };
  for (int i = 1; i < AMOUNT_UNITS && sign && is_integer_name (c, t); i++)
    if (!c->units[i] || span_equal (c->units[i]->where, t->where))
      {
        c->units[i] = t;
        read.times[i] = sign;
        break;
      }
  return read;
}

const char *
spell_amount (const conversion *c, amount a)
{
  text *out = text_new (c->memory);
  for (int i = 1; i < AMOUNT_UNITS; i++)
    if (a.times[i])
      {
        text_puts (out, a.times[i] < 0 ? " - " : " + ");
        if (labs (a.times[i]) > 1)
          text_printf (out, "%ld * ", labs (a.times[i]));
        text_printf (out, is_one_operand (c, c->units[i]) ? "%s" : "(%s)",
                     span_string (c->memory, c->units[i]->where));
      }
  if (a.times[0])
    text_printf (out, " %c %ld", a.times[0] < 0 ? '-' : '+', labs (a.times[0]));
  return out->bytes;
}
