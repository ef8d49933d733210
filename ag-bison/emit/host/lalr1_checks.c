#include "emit/host/lalr1_checks.h"

#include "emit/host/exits.h"
#include "emit/host/hooks.h"

#define LABEL(Name) "\n  " Name ":"

static const hook_use uses[] = {
  { "yypush_", "yyla", "", LABEL ("yynewstate"), "starts", NULL },
  { "YYACCEPT", "", LABEL ("yynewstate"), LABEL ("yybackup"),
    "reaches its final state", evaluates_on_acceptance },
  { "yypush_", "yyla", LABEL ("yybackup"), LABEL ("yydefault"), "shifts",
    NULL },
  { "YYERROR", "", "\n      catch (const syntax_error&", LABEL ("yyerrlab"),
    "catches a syntax_error", NULL },
  { "YY_SYMBOL_PRINT", "yyla", LABEL ("yybackup"), LABEL ("yydefault"),
    "has a lookahead", observes },
  { "YY_REDUCE_PRINT", "yyn", LABEL ("yyreduce"), LABEL ("yyerrlab"), "reduces",
    observes },
  { "yypush_", "yylhs", LABEL ("yyreduce"), LABEL ("yyerrlab"), "reduces",
    NULL },
  { "yypop_", "yylen", LABEL ("yyerrorlab"), LABEL ("yyerrlab1"),
    "obeys YYERROR", undoes_actions },
  { "yy_destroy_", "yystack_", LABEL ("yyerrlab1"), LABEL ("yyacceptlab"),
    "recovers from an error", watches_pops },
  { "yypush_", "error_token", LABEL ("yyerrlab1"), LABEL ("yyacceptlab"),
    "recovers from an error", NULL },
  { "yypop_", "yylen", LABEL ("yyreturn"), NULL, "returns", undoes_actions },
  { "yy_destroy_", "yystack_", LABEL ("yyreturn"), NULL, "returns",
    watches_pops },
};

void
check_lalr1 (diagnostics *log, const plan *p, output_vec sources)
{
  static const hooked_skeleton lalr1_cc
      = { "lalr1.cc", LABEL ("yyreturn"), "\n  }", uses,
          sizeof uses / sizeof *uses };
  check_hooks (log, p, &lalr1_cc, sources);
}
