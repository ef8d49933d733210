#include "emit/host/yacc_hooks.h"

#include "emit/host/exits.h"
#include "emit/host/hooks.h"

static bool
exposes_variables (const plan *p)
{
  return p->g->exposures.count;
}

static const hook_use uses[] = {
  { "YY_ASSERT", "", "\nyysetstate:", "\nyybackup:", "enters a state", NULL },
  { "YYACCEPT", "", "\nyysetstate:", "\nyybackup:", "reaches its final state",
    evaluates_on_acceptance },
  { "YYPOPSTACK", "yylen", "\nyyerrorlab:", "\nyyerrlab1:", "obeys YYERROR",
    undoes_actions },
  { "YYPOPSTACK", "yylen", "\nyyreturn", NULL, "returns", undoes_actions },
  { "yydestruct", "yyvsp",
    "\nyyerrlab1:", "\nyyacceptlab:", "recovers from an error", watches_pops },
  { "yydestruct", "yyvsp", "\nyyreturn", NULL, "returns", watches_pops },
  { "YY_SYMBOL_PRINT", "\"Next token is\"",
    "\nyybackup:", "\nyydefault:", "has a lookahead", observes },
  { "YY_REDUCE_PRINT", "yyn", "\nyyreduce:", "\nyyerrlab:", "reduces",
    observes },
  { "return yyresult", "", "\nyyreturn", NULL, "ends", exposes_variables },
};

void
check_yacc_hooks (diagnostics *log, const plan *p, output_vec sources)
{
  static const hooked_skeleton yacc_c
      = { "yacc.c", "\nyyreturn", "\n}", uses, sizeof uses / sizeof *uses };
  check_hooks (log, p, &yacc_c, sources);
}
