#include "emit/host/memos.h"

#include "emit/boxes.h"

static bool
is_initial (const lookups *found, int early_number)
{
  return found->early.at[early_number].slot >= found->slots;
}

static const char *
memo_field (const writer *w, const lookups *found, int early_number, int target)
{
  const early_statement *e = &found->early.at[early_number];
  return arena_printf (w->memory, "yyslot%d.yyearly%d.yytarget%d", e->slot,
                       e->memo + 1, target + 1);
}

const char *
memo_lvalue (const writer *w, const lookups *found, int early_number,
             int target, const char *frame)
{
  return arena_printf (w->memory, "%s.%s",
                       is_initial (found, early_number) ? "yyag->yyinitial"
                                                        : frame,
                       memo_field (w, found, early_number, target));
}

const char *
memo_offset (const writer *w, const lookups *found, int early_number,
             int target)
{
  return arena_printf (w->memory, "%s (%s)",
                       is_initial (found, early_number) ? "YYAG_INITIAL_FIELD"
                                                        : "YYAG_FIELD",
                       memo_field (w, found, early_number, target));
}

static void
write_memo (writer *w, const lookups *found, int early_number)
{
  const rule *r = &w->g->rules.at[found->early.at[early_number].rule];
  const statement *s = early_text (w->g, found, early_number);
  write_line (w, "struct");
  write_open (w);
  for (int k = 0; k < s->targets.count; k++)
    write_declaration (
        w, held_occurrence_type (w, &r->occurrences.at[s->targets.at[k]]),
        arena_printf (w->memory, "yytarget%d", k + 1));
  write_close (w, arena_printf (w->memory, " yyearly%d;", early_number + 1));
}

void
write_slots (writer *w, const lookups *found, int first, int count)
{
  int_vec *memos
      = NEW_ARRAY (w->memory, int_vec, found->slots + found->initial_slots);
  for (int i = 0; i < found->early.count; i++)
    if (found->early.at[i].memo == i
        && early_text (w->g, found, i)->kind != STATEMENT_EFFECT)
      VEC_PUSH (w->memory, memos[found->early.at[i].slot], i);
  for (int slot = first; slot < first + count; slot++)
    if (memos[slot].count)
      {
        write_line (w, "union");
        write_open (w);
        VEC_EACH (memo, memos[slot])
          write_memo (w, found, *memo);
        write_close (w, arena_printf (w->memory, " yyslot%d;", slot));
      }
}
