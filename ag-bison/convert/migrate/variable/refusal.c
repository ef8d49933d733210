/* Why a variable is not converted.  The first reason is the one told.  */

#include <stdarg.h>

#include "convert/migrate/variable/conversion.h"

void
refuse (conversion *c, span where, const char *format, ...)
{
  if (c->refused.reason)
    return;
  text *reason = text_new (c->memory);
  va_list arguments;
  va_start (arguments, format);
  text_vprintf (reason, format, arguments);
  va_end (arguments);
  c->refused = (refusal){ where, reason->bytes, .note_where = where };
}

void
refuse_for (conversion *c, span where, const char *reason, span note_where,
            const char *note)
{
  if (!c->refused.reason)
    c->refused = (refusal){ where, reason, note_where, note };
}
