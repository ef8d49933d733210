/* How the values of C++ classes are held and named; see runtime/boxes.h.

   Only the compiler knows which types need a box, so all that may be classes
   get the same code, and macros choose.  */

#ifndef AG_EMIT_BOXES_H
#define AG_EMIT_BOXES_H

#include "emit/writer.h"

/* The type that a store has for a value, or a node for a capture.  */
const c_type *held_type (const writer *w, const c_type *type);
const c_type *held_capture_type (const writer *w, const piece *capture);
const c_type *held_occurrence_type (const writer *w, const occurrence *o);

/* The value itself, where a store has HELD.  */
const char *held_value (const writer *w, const c_type *type, const char *held);
const char *captured_value (const writer *w, const piece *capture,
                            const char *held);

/* "MACRO (ARGUMENT)"  */
const char *macro_call (const writer *w, const char *macro,
                        const char *argument);

#endif
