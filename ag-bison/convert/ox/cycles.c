/* Ox looks for cycles only in the trees that it meets, so it accepts a circular
   grammar.  The converted one is told to do the same.  */

#include "analysis/classes.h"
#include "convert/ox/spec.h"
#include "grammar/waits.h"

void
ox_check_cycles (ox_spec *spec, grammar *g)
{
  arena *memory = spec->memory;
  drop_waits (memory, g);
  classifier *tests = classifier_new (memory, g, io_graphs_compute (memory, g));
  if (classifier_verdict (tests, CLASS_NONCIRCULAR) != VERDICT_NO)
    return;
  spec->is_circular = true;
  const rule_path *cycle
      = classifier_obstacle (tests, CLASS_NONCIRCULAR)->paths.at;
  const rule *in = &g->rules.at[cycle->rule];
  /* The conversion keeps the rules and their order.  */
  int first_written = g->rules.count - spec->rules.count;
  span where = spec->rules.at[cycle->rule - first_written].where;
  say_warning (spec->log, WARNING_OTHER, where,
               "the grammar is circular, so each tree will be tested for a "
               "cycle, as under Ox");
  VEC_EACH (link, cycle->links)
    say_detail (spec->log, "%s needs %s",
                occurrence_label (memory, g, in, link->to),
                occurrence_label (memory, g, in, link->from));
  say_note (
      spec->log, where,
      "to see an input with a cycle, run 'ag-bison -Dag.class=noncircular' "
      "on the result of --from-ox");
}
