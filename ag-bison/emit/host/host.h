/* What a host must supply.  A host is one of bison's skeletons, as generated
   code sees it: how to reach its stacks, its state and its exits.

   The host's own skeletons define these m4 macros for skeletons/parser.m4:

   ag_host_declarations   What sites and the runtime use to reach the parser:
                          YYAG_DEPTH, YYAG_TOP_FRAME, YYAG_TRY, YYAG_STACKS and
                          YYAG_STACK_FORMALS.
   ag_hooks               What keeps the frames in step with the parser's stack.
   ag_unhooks             What ends that after the parser, and makes YYABORT,
                          YYNOMEM and YYAG_FAIL return a status.
   ag_host_definitions    The code for pops, failed actions and acceptance, and
                          YYAG_START_SITE for sites outside the parser.
   ag_entry_declarations  The functions that own the state of a parse,
   ag_entry_definitions   and their code.  */

#ifndef AG_EMIT_HOST_HOST_H
#define AG_EMIT_HOST_HOST_H

#include "emit/ir/print.h"
#include "emit/lower/parser_code.h"
#include "support/outputs.h"

typedef struct
{
  /* An lvalue for a PLACE_STACK, or the value of a PLACE_SYMBOL.  */
  const char *(*spell) (const ir_printer *p, ir_place at);
  /* The kind of a nonterminal, as the parser numbers it.  */
  const char *(*spell_symbol) (const writer *w, int symbol_number);
  /* Write an IR_ACTION, IR_GUARD, IR_UNGUARD or IR_ACCEPT.  */
  void (*write_step) (const ir_printer *p, const ir_step *step);
  /* Add the host's skeletons, and what they need, to the input for m4.  */
  void (*describe) (const plan *p, const parser_code *sites, text *facts);
  /* Report it if a hook has not taken hold in the SOURCES from bison.  */
  void (*check_hooks) (diagnostics *log, const plan *p, output_vec sources);
} parser_host;

#endif
