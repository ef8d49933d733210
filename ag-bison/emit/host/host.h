/* What a host must supply.  A host is one of bison's skeletons, as generated
   code sees it: how to reach its stacks, its state and its exits.

   The host's own skeletons define these m4 macros for the shared ones:

   ag_host_prelude,       Directives that stand before the user's grammar, and
   ag_host_directives     after it.
   ag_open_scope,         What stands around our code, and around what we put in
   ag_close_scope         the header.
   ag_host_preamble       What comes before that scope opens, in the parser, and
   ag_host_postamble      after it closes for the last time.
   ag_host_declarations   What sites and the runtime use to reach the parser:
                          YYAG_DEPTH, YYAG_TRY, YYAG_TRACE, YYAG_STACKS and
                          YYAG_STACK_FORMALS.
   ag_host_fields         Those that it adds to yyag_state.
   ag_hooks               What keeps the frames in step with the parser's stack.
   ag_unhooks             What ends that after the parser.
   ag_host_definitions    How code outside the parser sees its stack:
                          YYAG_STATE_AT, YYAG_KIND_AT, YYAG_KIND_OF_RULE,
                          YYAG_DESTROY_AT, YYAG_DESTROY_COPY, YYAG_USE_STACKS
                          and YYAG_START_SITE.
   ag_function,           The heading of a function that runs users' code, from
   ag_end_function        its name, formals and arguments; and what follows it.
   ag_report              A call that reports a message at a location.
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
  /* Write an IR_ACTION, IR_GUARD, IR_UNGUARD or IR_ACCEPT.  */
  void (*write_step) (const ir_printer *p, const ir_step *step);
  /* Add the host's skeletons, and what they need, to the input for m4.  */
  void (*describe) (const plan *p, const parser_code *sites, text *facts);
  /* Report what the host cannot do, and any hook that has not taken hold in the
     SOURCES from bison.  */
  void (*check) (diagnostics *log, const plan *p, output_vec sources);
  /* What stands first and last in an action; either may be null.  */
  void (*start_action) (writer *w, const ir_sequence *code);
  void (*end_action) (writer *w, const ir_sequence *code);
} parser_host;

#endif
