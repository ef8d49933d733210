/* The steps that put ordinary values in boxes, and that end the lives of boxes;
   see runtime/boxes.h.  */

#ifndef AG_EMIT_LOWER_BOXING_H
#define AG_EMIT_LOWER_BOXING_H

#include "emit/lower/site.h"

/* If a node needs CAPTURE in a box, put it in one, where ir_capture will find
   it.  This can fail, so it comes before the node is made.  The node is for
   that MOMENT.  */
void box_capture (site *at, const piece *capture, int moment);

/* A variant that a view may look into, and that cannot be copied, moves to a
   lasting box just before bison pops it.  Making the box can fail, so that
   comes first of all; it returns whether the rule has such values.  */
bool make_room_for_owners (site *at);
void keep_owners (site *at);

/* Say which boxes outlast a reduction.  Its results have been stored.  */
void close_boxes (site *at);

#endif
