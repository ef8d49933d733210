/* A function for each segment that has code.  */

#include "emit/facts.h"
#include "emit/parameters.h"
#include "emit/tape/tape.h"

typedef struct
{
  const tape *t;
  writer *w;
  segment_place where;
  const rule *r;
  const record_layout *layout;
  const segment *s;
  const char *scratch_type;
  bool *is_read; /* By occurrence.  */
} segment_writer;

static const segment *
find_segment (const tape *t, segment_place where)
{
  return &t->p->storage[where.rule]
              .visits[where.visit]
              .segments.at[where.index];
}

static bool
has_code (const segment *s)
{
  return s->statements.count || s->stores.count;
}

static bool
uses_holders (const segment *s, holder_kind kind)
{
  bool found = false;
  VEC_EACH (m, s->loads)
    found |= m->kind == kind;
  VEC_EACH (m, s->stores)
    found |= m->kind == kind;
  return found;
}

static const char *
function_name (const tape *t, segment_place where)
{
  const segment *s = find_segment (t, where);
  const char *stem = arena_printf (
      t->memory, "%s_visit%d", t->layouts[where.rule].type, where.visit + 1);
  return s->member == NONE && !where.index
             ? stem
             : arena_printf (t->memory, "%s_part%d", stem, where.index + 1);
}

void
write_segment_call (const tape *t, writer *w, segment_place where,
                    const char *node)
{
  const segment *s = find_segment (t, where);
  if (has_code (s))
    write_line (w, "YYAG_TRY (%s (yyag, %s%s YYAG_ARGUMENTS));",
                function_name (t, where), node,
                uses_holders (s, HOLDER_RESULT) ? ", yyresult" : "");
  if (s->results_growth)
    write_line (w, "yyresult += %d;", s->results_growth);
}

static const char *
variable (const segment_writer *sw, int occurrence_number)
{
  return occurrence_variable (sw->w, sw->r,
                              occurrence_origin (sw->r, occurrence_number));
}

static const char *
name_piece (const scope *s, const piece *p)
{
  const segment_writer *sw = s->context;
  return p->kind == PIECE_OCCURRENCE
             ? variable (sw, p->index)
             : copy_name (sw->w->memory, find_copy (sw->r, sw->layout, p));
}

static void
declare (const segment_writer *sw, int occurrence_number)
{
  write_declaration (
      sw->w,
      occurrence_type (sw->w->g, &sw->r->occurrences.at[occurrence_number]),
      variable (sw, occurrence_number));
}

static const char *
holder_name (const segment_writer *sw, const move *m)
{
  arena *memory = sw->w->memory;
  if (m->kind == HOLDER_REGISTER)
    return arena_printf (memory, "YYAG_REGISTER (%s)",
                         family_field (sw->w, m->family));
  if (m->kind == HOLDER_RESULT)
    return arena_printf (memory, "yyresult[%d].%s", m->offset,
                         family_field (sw->w, m->family));
  return arena_printf (memory, "%s->%s",
                       m->kind == HOLDER_RECORD ? "yyrecord" : "yyscratch",
                       variable (sw, m->occurrence));
}

static bool
is_aligned (const move *m)
{
  return m->kind == HOLDER_REGISTER || m->kind == HOLDER_RESULT;
}

static void
write_loads (const segment_writer *sw)
{
  VEC_EACH (m, sw->s->loads)
    if (is_aligned (m))
      write_initialized (
          sw->w,
          occurrence_type (sw->w->g, &sw->r->occurrences.at[m->occurrence]),
          variable (sw, m->occurrence), holder_name (sw, m));
    else
      {
        declare (sw, m->occurrence);
        write_line (sw->w, "YYAG_GET (%s, %s);", variable (sw, m->occurrence),
                    holder_name (sw, m));
      }
}

static bool
reads_copy (const segment_writer *sw, const piece *copy)
{
  VEC_EACH (number, sw->s->statements)
    VEC_EACH (p, sw->r->statements.at[*number].body.pieces)
      if (find_copy (sw->r, sw->layout, p) == copy)
        return true;
  return false;
}

static void
write_copies (const segment_writer *sw)
{
  VEC_EACH (copy, sw->layout->copies)
    if (reads_copy (sw, copy))
      {
        bool is_value = copy->kind == PIECE_VALUE;
        const char *name = copy_name (sw->w->memory, copy);
        write_line (sw->w, "%s %s;", is_value ? "YYSTYPE" : "YYLTYPE", name);
        write_line (sw->w, "YYAG_GET (%s, yyrecord->%s);",
                    tagged_value (sw->w, name, is_value ? copy->tag : NULL),
                    name);
      }
}

static void
write_statements (segment_writer *sw)
{
  VEC_EACH (number, sw->s->statements)
    {
      const statement *s = &sw->r->statements.at[*number];
      VEC_EACH (read, s->reads)
        sw->is_read[occurrence_origin (sw->r, *read)]
            |= statement_uses (sw->w->g, sw->r, s, *read);
      VEC_EACH (target, s->targets)
        if (s->kind != STATEMENT_EFFECT)
          declare (sw, *target);
      VEC_EACH (k, sw->layout->owned)
        if (code_mentions_value (&s->body, *k))
          write_line (sw->w, "YYAG_OWN (yyrecord->yyowned%d, 0);", *k);
      write_remote_statement (sw->w, &(scope){ sw->r, name_piece, sw }, s);
    }
}

static void
write_stores (const segment_writer *sw)
{
  VEC_EACH (m, sw->s->stores)
    {
      if (is_aligned (m))
        write_copy (sw->w, &sw->w->g->families.at[m->family].type,
                    holder_name (sw, m), variable (sw, m->occurrence));
      else
        write_line (sw->w, "YYAG_PUT (%s, %s);", holder_name (sw, m),
                    variable (sw, m->occurrence));
      sw->is_read[m->occurrence] = true;
    }
  VEC_EACH (number, sw->s->statements)
    {
      const statement *s = &sw->r->statements.at[*number];
      VEC_EACH (target, s->targets)
        if (s->kind != STATEMENT_EFFECT && !sw->is_read[*target])
          write_line (sw->w, "YY_USE (%s);", variable (sw, *target));
    }
}

static void
write_heading (const segment_writer *sw)
{
  writer *w = sw->w;
  const char *label = rule_label (w->memory, w->g, sw->r);
  if (sw->s->member == NONE)
    write_comment (w, "%s", label);
  else
    write_comment (w, "%s, before $%d", label, sw->s->member);
  write_line (w, "static int");
  write_line (w, "%s (yyag_state *yyag, unsigned char *yynode%s YYAG_FORMALS)",
              function_name (sw->t, sw->where),
              uses_holders (sw->s, HOLDER_RESULT) ? ", yyag_result *yyresult"
                                                  : "");
}

static void
write_segment (segment_writer *sw)
{
  writer *w = sw->w;
  sw->is_read = NEW_ARRAY (w->memory, bool, sw->r->occurrences.count);
  write_heading (sw);
  write_open (w);
  write_line (w, "YYAG_SEGMENT (%s);", sw->layout->type);
  if (sw->s->pushes_scratch)
    write_line (w, "YYAG_PUSH (%s);", sw->scratch_type);
  if (uses_holders (sw->s, HOLDER_SCRATCH))
    write_line (w, "%s *yyscratch = YYAG_TOP (%s);", sw->scratch_type,
                sw->scratch_type);
  write_loads (sw);
  write_copies (sw);
  write_statements (sw);
  write_stores (sw);
  if (sw->s->pops_scratch)
    write_line (w, "YYAG_POP (%s);", sw->scratch_type);
  write_line (w, "return YYAG_SEGMENT_STATUS;");
  write_close (w, "");
  write_blank (w);
}

static void
write_visit (segment_writer *sw)
{
  writer *w = sw->w;
  const visit_storage *stored
      = &sw->t->p->storage[sw->where.rule].visits[sw->where.visit];
  sw->scratch_type = arena_printf (w->memory, "%s_scratch%d", sw->layout->type,
                                   sw->where.visit + 1);
  if (stored->scratch.count)
    {
      write_line (w, "typedef struct");
      write_open (w);
      VEC_EACH (number, stored->scratch)
        write_unaligned_field (w, sw->r, *number);
      write_close (w, arena_printf (w->memory, " %s;", sw->scratch_type));
      write_blank (w);
    }
  for (sw->where.index = 0; sw->where.index < stored->segments.count;
       sw->where.index++)
    {
      sw->s = find_segment (sw->t, sw->where);
      if (has_code (sw->s))
        write_segment (sw);
    }
}

void
describe_segments (const tape *t, text *facts)
{
  const grammar *g = t->p->g;
  writer *w = writer_new (t->memory, g, 0);
  for (int i = 0; i < g->rules.count; i++)
    {
      const rule *r = &g->rules.at[i];
      int visits = t->p->visits->visits[r->members.at[0].symbol].count;
      for (int v = 0; t->layouts[i].is_original && v < visits; v++)
        write_visit (&(segment_writer){
            t, w, { i, v, 0 }, r, &t->layouts[i], .s = NULL });
    }
  fact_text (facts, "segments", w->out);
}
