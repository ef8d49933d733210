#include "emit/evaluator/dump.h"

#include "emit/evaluator/full.h"
#include "emit/evaluator/steps.h"
#include "emit/ir/dump.h"
#include "emit/store/nodes/graph.h"

static void
dump_marked (text *out, const node_store *s, const form *f, const char *title,
             const bool *is_marked)
{
  bool is_first = true;
  for (int o = 0; o < f->r->occurrences.count; o++)
    if (is_marked[o])
      {
        text_printf (out, "%s %s", is_first ? title : ",",
                     occurrence_label (s->memory, s->g, f->r, o));
        is_first = false;
      }
  text_puts (out, is_first ? "" : "\n");
}

static const char *
kind_name (const form *f)
{
  if (f->is_elided)
    return "no node";
  return f->is_full ? "full" : f->is_linked ? "linked" : "lean";
}

static void
dump_form (text *out, const node_store *s, const form *f)
{
  text_printf (out, "form %s (%s%s)  %s\n", f->name, kind_name (f),
               f->is_on_heap ? ", on the heap" : "",
               rule_label (s->memory, s->g, f->r));
  if (f->original != f)
    text_printf (out, "  as %s\n", f->original->name);
  if (f->is_elided || f->original != f)
    return;
  dump_marked (out, s, f, "  given", f->is_given);
  dump_marked (out, s, f, "  fields", f->is_field);
  VEC_EACH (p, f->procedures)
    {
      text_printf (out, "  %s\n", procedure_name (s, f, p->kind, p->subject));
      ir_dump (out, p->code, 4);
    }
  if (!f->is_full || inlines_statements (s, f))
    return;
  text_puts (out, "  statements\n");
  VEC_EACH (each, f->graph->statements)
    ir_dump (out, each->code, 4);
}

void
dump_nodes (text *out, const node_store *s)
{
  VEC_EACH (f, s->forms)
    dump_form (out, s, f);
}
