/* The layout of each rule's record.  */

#ifndef AG_EMIT_STORE_TAPE_RECORDS_H
#define AG_EMIT_STORE_TAPE_RECORDS_H

#include "emit/store/tape/tape.h"

void lay_out_records (tape *t);
/* Their types, and the code that destroys the values that they own.  */
void describe_records (const tape *t, text *facts);

#endif
