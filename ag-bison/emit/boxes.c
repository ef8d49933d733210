#include "emit/boxes.h"

#include "syntax/ctoken.h"

const char *
macro_call (const writer *w, const char *macro, const char *argument)
{
  return arena_printf (w->memory, "%s (%s)", macro, argument);
}

const c_type *
held_type (const writer *w, const c_type *type)
{
  if (!may_be_class (w->g, type))
    return type;
  const char *whole
      = arena_printf (w->memory, "%s%s", type->before, type->after);
  c_type *held = NEW (w->memory, c_type);
  *held = (c_type){
    macro_call (
        w, "YYAG_HELD",
        span_string (w->memory, span_trim (span_of_string (w->memory, whole)))),
    "", type->where
  };
  return held;
}

const c_type *
held_capture_type (const writer *w, const piece *capture)
{
  const c_type *type = ordinary_type (w->memory, w->g, capture);
  return value_may_be_class (w->g, capture) ? held_type (w, type) : type;
}

const c_type *
held_occurrence_type (const writer *w, const occurrence *o)
{
  return held_type (w, occurrence_type (w->g, o));
}

const char *
held_value (const writer *w, const c_type *type, const char *held)
{
  return may_be_class (w->g, type) ? macro_call (w, "YYAG_VALUE", held) : held;
}

const char *
captured_value (const writer *w, const piece *capture, const char *held)
{
  return value_may_be_class (w->g, capture) ? macro_call (w, "YYAG_VALUE", held)
                                            : held;
}
