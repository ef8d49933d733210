/* A run of bison on a grammar that we made, inside the temporary folder.

   Each folder that bison is to write into gets a stand-in there, and files
   keep their base names.  -M and, where bison ignores that, plain replacement
   put the real names into everything that it writes or prints.  */

#ifndef AG_DRIVER_BISON_RUN_H
#define AG_DRIVER_BISON_RUN_H

#include "driver/output_names.h"
#include "support/outputs.h"
#include "support/process.h"

typedef enum
{
  RUN_JUDGE, /* Gives bison's warnings, and its reports on the automaton.  */
  RUN_PARSER /* Gives the parser and its header.  */
} bison_run_kind;

typedef struct bison_run bison_run;

/* SCRATCH has room for one run of each KIND.  */
bison_run *bison_run_new (const job *j, const output_names *names,
                          const char *scratch, bison_run_kind kind);

/* Give bison one more argument.  */
void bison_run_add_argument (bison_run *run, const char *argument);
/* Save the time that m4 takes, and lose the errors that the skeleton finds.  */
void bison_run_skip_skeleton (bison_run *run);
/* Have bison write its XML report, and return where.  */
const char *bison_run_request_automaton (bison_run *run);

/* Bison runs beside us until bison_run_finish or bison_run_abandon.  */
void bison_run_start (bison_run *run, const text *grammar);
/* Return its status, and set *MESSAGES to what it printed.  */
int bison_run_finish (bison_run *run, const text **messages);
void bison_run_abandon (bison_run *run);

/* Append its products to FILES under their real names, unless a fault may have
   cut them short.  */
void bison_run_collect (const bison_run *run, output_vec *files);

#endif
