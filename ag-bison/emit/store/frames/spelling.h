/* The places and the steps that belong to the frames beside the parser's stack.
   See runtime/stack/frames.h.  */

#ifndef AG_EMIT_STORE_FRAMES_SPELLING_H
#define AG_EMIT_STORE_FRAMES_SPELLING_H

#include "emit/ir/print.h"
#include "schedule/plan.h"

bool is_in_frame (ir_place at);
/* Whether any step has a place in a frame, and so needs the pointer yyfp.  */
bool uses_frames (const ir_sequence *code);

const char *spell_in_frame (const plan *p, const ir_printer *printer,
                            ir_place at);
/* Write a step on the stack, or one that says what a frame owns.  */
void write_frame_step (const plan *p, const ir_printer *printer,
                       const ir_step *step);

/* The member of yyheld for the mid-rule action at POSITION.  */
const char *exposed_field (const writer *w, int index, bool is_outer);
const char *held_field (const writer *w, const rule *r, int position);

#endif
