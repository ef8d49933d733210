/* The fields of a frame.  */

#ifndef AG_EMIT_STORE_FRAMES_LAYOUT_H
#define AG_EMIT_STORE_FRAMES_LAYOUT_H

#include "emit/lower/parser_code.h"

/* Add the skeleton for frames, and what it needs, to the input for m4.  */
void describe_frames (const plan *p, const parser_code *sites, text *facts);

#endif
