/* What actions do with the tape: record nodes, and evaluate regions.  */

#include "emit/tape/tape.h"

/* The next member after K that is still on the tape, or NONE.  */
static int
next_on_tape (const reduction *at, int k)
{
  const int *closes = at->p->where->rules[at->rule].closes;
  for (k++; k <= at->names.r->length && k < at->moment; k++)
    if (closes[k] >= at->moment)
      return k;
  return NONE;
}

static void
write_call (reduction *at, const step *s)
{
  const char *child = reduction_handle (at, s->member);
  int next = next_on_tape (at, s->member);
  if (!at->p->visits->passes)
    write_line (at->w,
                "YYAG_TRY (yyag_visit (yyag, %s.yylink, %d YYAG_ARGUMENTS));",
                child, s->index);
  else
    write_line (at->w, "YYAG_TRY (yyag_pass%d (yyag, %s, %s YYAG_ARGUMENTS));",
                s->index + 1, child,
                next == NONE ? "yyag_tape_mark (YYAG_TAPE)"
                             : reduction_handle (at, next));
}

static const visit *
paid_visit (const reduction *at, const step *s)
{
  int child = at->names.r->members.at[s->member].symbol;
  return &at->p->visits->visits[child].at[s->index];
}

/* The holder of an attribute, by the MACRO that names such holders.  */
static const char *
passage (const reduction *at, const char *macro, int attribute_number)
{
  int family_number = at->p->g->attributes.at[attribute_number].family;
  return arena_printf (at->w->memory, "%s (%s)", macro,
                       family_field (at->w, family_number));
}

static void
pay_visit (reduction *at, const step *s)
{
  const grammar *g = at->p->g;
  const rule *r = at->names.r;
  const visit *paid = paid_visit (at, s);
  VEC_EACH (a, paid->inputs)
    {
      const char *value
          = reduction_read (at, member_occurrence (g, r, s->member, *a));
      if (value)
        write_copy (at->w, &attribute_family (g, *a)->type,
                    passage (at, "YYAG_REGISTER", *a), value);
    }
  write_call (at, s);
  VEC_EACH (a, paid->outputs)
    {
      const char *name
          = reduction_define (at, member_occurrence (g, r, s->member, *a));
      bool is_result = passing_holder (g, at->p->visits, *a) == HOLDER_RESULT;
      if (name)
        write_copy (
            at->w, &attribute_family (g, *a)->type, name,
            passage (at, is_result ? "YYAG_ROOT_RESULT" : "YYAG_REGISTER", *a));
    }
}

void
tape_evaluate (void *self, reduction *at)
{
  const tape *t = self;
  const int *closes = t->p->where->rules[at->rule].closes;
  bool is_cut = false;
  VEC_EACH (s, t->p->visits->rules[at->rule].parsing)
    if (s->moment != at->moment)
      continue;
    else if (s->kind == STEP_RUN)
      reduction_run (at, s->index);
    else
      pay_visit (at, s);
  for (int k = 1; k <= at->names.r->length; k++)
    if (closes[k] == at->moment)
      {
        if (!is_cut)
          write_line (at->w, "yyag_tape_cut (YYAG_TAPE, %s);",
                      reduction_handle (at, k));
        is_cut = true;
        write_line (at->w, "%s.yystart = YY_NULLPTR;",
                    reduction_handle (at, k));
      }
}

/* A visit during parsing may give more than was asked of it.  */
static bool
is_delivered (const reduction *at, const occurrence *o)
{
  VEC_EACH (s, at->p->visits->rules[at->rule].parsing)
    if (s->kind == STEP_VISIT && s->member == o->member
        && int_vec_find (&paid_visit (at, s)->outputs, o->attribute) >= 0)
      return true;
  return false;
}

/* The fields of the record that parsing supplies at this moment.  */
static int_vec
read_fields (const tape *t, reduction *at)
{
  const int *known = t->p->where->rules[at->rule].known;
  int_vec found = { 0 };
  VEC_EACH (field, t->p->storage[at->rule].fields)
    if (at->moment == MOMENT_AFTER
            ? known[*field] == MOMENT_AFTER
            : known[*field] < MOMENT_AFTER
                  || is_delivered (at, &at->names.r->occurrences.at[*field]))
      {
        reduction_read (at, *field);
        VEC_PUSH (t->memory, found, *field);
      }
  return found;
}

static void
fill_record (const tape *t, reduction *at, int_vec fields)
{
  const rule *r = at->names.r;
  VEC_EACH (field, fields)
    write_line (at->w, "YYAG_PUT (yyrecord->%s, %s);",
                occurrence_variable (at->w, r, *field),
                reduction_read (at, *field));
  VEC_EACH (copy, t->layouts[at->rule].copies)
    if (copy->is_after == (at->moment == MOMENT_AFTER))
      write_line (at->w, "YYAG_PUT (yyrecord->%s, %s);",
                  copy_name (t->memory, copy),
                  tagged_value (at->w, at->names.name (&at->names, copy),
                                copy->kind == PIECE_VALUE ? copy->tag : NULL));
}

static void
link_children (const tape *t, reduction *at)
{
  const record_layout *layout = &t->layouts[at->rule];
  for (int k = at->names.r->length; k >= 1; k--)
    if (!member_stays_open (t->p->where, at->rule, k))
      continue;
    else if (layout->events[k])
      write_line (at->w,
                  "yyag_tape_add_event (YYAG_TAPE, %s, &yyrecord->yyevent%d, "
                  "%d);",
                  reduction_handle (at, k), k, layout->events[k]);
    else if (!t->p->visits->passes)
      write_line (at->w, "YYAG_PUT (yyrecord->yychild%d, %s.yylink);", k,
                  reduction_handle (at, k));
}

void
tape_record (void *self, reduction *at)
{
  const tape *t = self;
  const record_layout *layout = &t->layouts[at->rule];
  int first = 1;
  while (first <= at->names.r->length
         && !member_stays_open (t->p->where, at->rule, first))
    first++;
  bool is_leaf = first > at->names.r->length;
  int_vec fields = read_fields (t, at);
  if (is_leaf)
    write_line (at->w, "yyag_handle yyleaf = yyag_tape_mark (YYAG_TAPE);");
  if (layout->tag)
    {
      write_line (at->w, "YYAG_APPEND (%s, %d);", layout->type, layout->tag);
      fill_record (t, at, fields);
      VEC_EACH (k, layout->owned)
        write_line (at->w, "YYAG_OWN (yyrecord->yyowned%d, %s);", *k,
                    reduction_symbol_kind (at, *k));
      link_children (t, at);
    }
  if (is_leaf || first > 1)
    write_line (at->w, "%s = %s;", reduction_handle (at, 0),
                is_leaf ? "yyleaf" : reduction_handle (at, first));
  if (layout->tag && !t->p->visits->passes)
    write_line (at->w, "%s.yylink = yyrecord->yytag;",
                reduction_handle (at, 0));
}

void
tape_complete (void *self, reduction *at)
{
  const tape *t = self;
  if (t->layouts[at->rule].tag)
    fill_record (t, at, read_fields (t, at));
}
