#include "emit/exposures.h"

#include "emit/boxes.h"
#include "emit/facts.h"
#include "emit/lower/site.h"
#include "emit/print_sites.h"
#include "emit/store/frames/spelling.h"
#include "support/intern.h"

/* How far down a state takes all its values from; 0 if it has none, and NONE if
   it needs code of its own.  */
static int
plain_hop (const plan *p, int state_number)
{
  int hop = NONE;
  for (int i = 0; i < p->g->exposures.count; i++)
    {
      const exposed_state *s = &p->lookups->exposed[i][state_number];
      int own = s->inner.kind == EXPOSED_NOTHING ? 0
                : s->inner.kind == EXPOSED_BELOW ? s->inner.dot
                                                 : NONE;
      if (own == NONE || s->outer.kind != EXPOSED_NOTHING || (i && own != hop))
        return NONE;
      hop = own;
    }
  return hop;
}

static void
write_occurrence (const emitter *e, writer *w, ir_place to,
                  const exposed_source *from)
{
  site *at
      = site_new (e->memory, e->p, from->rule, from->dot + 1, from->dot, NULL);
  /* Eager statements must not run for a symbol that may never come.  */
  at->has_run_eager = !from->is_certain;
  to.occurrence = from->occurrence;
  ir_copy (at->code, to, site_read (at, from->occurrence));
  ir_decide_lifetimes (at->code);
  write_open (w);
  write_remote_site (e, w, at->code);
  write_close (w, "");
}

static void
write_source (const emitter *e, writer *w, int index, bool is_outer,
              const exposed_source *from)
{
  if (from->kind == EXPOSED_OCCURRENCE)
    write_occurrence (
        e, w, (ir_place){ PLACE_EXPOSED, .index = index, .part = is_outer },
        from);
  else if (from->kind != EXPOSED_NOTHING)
    write_line (w, "YYAG_TOP_FRAME->%s = YYAG_TOP_FRAME[-%d].%s;",
                exposed_field (w, index, is_outer), from->dot,
                exposed_field (w, index, from->kind == EXPOSED_OUTER));
}

static const text *
state_code (const emitter *e, int state_number)
{
  const plan *p = e->p;
  writer *w = writer_new (e->memory, p->g, 6);
  for (int i = 0; i < p->g->exposures.count; i++)
    {
      const exposed_state *s = &p->lookups->exposed[i][state_number];
      write_source (e, w, i, true, &s->outer);
    }
  if (p->lookups->exposed[0][state_number].is_start)
    write_line (w, "YYAG_KEEP_DECLARED ();");
  for (int i = 0; i < p->g->exposures.count; i++)
    write_source (e, w, i, false, &p->lookups->exposed[i][state_number].inner);
  return w->out;
}

/* The entry of a state is a hop, or past the longest hop, a case.  */
static void
describe_states (const emitter *e, text *facts)
{
  int count = e->p->lookups->states;
  int *entries = arena_ints (e->memory, count, 0);
  int longest = 0;
  for (int i = 0; i < count; i++)
    {
      entries[i] = plain_hop (e->p, i);
      longest = entries[i] > longest ? entries[i] : longest;
    }
  writer *cases = writer_new (e->memory, e->p->g, 4);
  interner *codes = interner_new (e->memory);
  for (int i = 0; i < count; i++)
    {
      if (entries[i] != NONE)
        continue;
      const text *body = state_code (e, i);
      int known = interner_count (codes);
      int number = interner_add (codes, body->bytes, body->length);
      entries[i] = longest + 1 + number;
      if (number < known)
        continue;
      write_line (cases, "case %d:", entries[i]);
      text_append (cases->out, body->bytes, body->length);
      write_line (cases, "  break;");
    }
  writer *numbers = writer_new (e->memory, e->p->g, 2);
  write_numbers (numbers, entries, count);
  fact_text (facts, "exposure_entries", numbers->out);
  fact_string (facts, "exposure_entry_type",
               unsigned_type (longest + interner_count (codes)));
  fact_number (facts, "longest_exposure_hop", longest);
  fact_text (facts, "exposure_cases", cases->out);
}

void
describe_exposures (const emitter *e, text *facts)
{
  const grammar *g = e->p->g;
  writer *fields = writer_new (e->memory, g, 2);
  text *stores = text_new (e->memory);
  VEC_EACH (one, g->exposures)
    {
      const family *f = &g->families.at[one->family];
      write_declaration (fields, held_type (fields, &f->type),
                         arena_printf (e->memory, "yy_%s", f->name));
      text_printf (
          stores, "(%s) = %s, ", one->lvalue,
          held_value (fields, &f->type,
                      arena_printf (e->memory, "(yyvalues).yy_%s", f->name)));
    }
  fact_text (facts, "exposed_fields", fields->out);
  fact_text (facts, "exposed_stores", stores);
  if (!g->exposures.count)
    return;
  describe_states (e, facts);
  add_skeleton (facts, "exposure.m4");
}
