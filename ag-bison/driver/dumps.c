#include "driver/dumps.h"

#include <string.h>

#include "emit/emit.h"
#include "grammar/dump.h"
#include "schedule/dump.h"

/* A new row also goes in docs/command-line.md and the manual page.  */
static const stage stages[] = {
  { "grammar", .dump_grammar = dump_grammar },
  { "placement", .dump_plan = dump_placement },
  { "lookups", .dump_plan = dump_lookups },
  { "visits", .dump_plan = dump_visits },
  { "storage", .dump_plan = dump_storage },
  { "ir", .dump_plan = dump_ir },
};

static const stage *const stages_end = stages + sizeof stages / sizeof *stages;

const stage *
find_stage (const char *name)
{
  for (const stage *row = stages; row < stages_end; row++)
    if (!strcmp (row->name, name))
      return row;
  return NULL;
}

const char *
stage_names (arena *memory)
{
  text *names = text_new (memory);
  for (const stage *row = stages; row < stages_end; row++)
    text_printf (names, "%s%s", row == stages ? "" : ", ", row->name);
  return names->bytes;
}
