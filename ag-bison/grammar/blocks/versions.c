/* The versions and cells of the variables, and the statements that define
   them.  */

#include "grammar/blocks/copies.h"

/* They keep the number and the size of the waits linear.  */
enum
{
  MOST_FALLBACKS = 8,
  MOST_CHECKED_USES = 64
};

static statement *
statement_at (draft *d, int number)
{
  return &d->in->statements.at[number];
}

void
add_target (draft *d, int statement_number, int target)
{
  VEC_PUSH (d->r->memory, statement_at (d, statement_number)->targets, target);
  d->in->occurrences.at[target].definition = statement_number;
}

static int
start_added_statement (draft *d, statement_kind kind, int for_statement)
{
  const statement *written = statement_at (d, for_statement);
  statement added = { kind, .where = written->where, .is_added = true,
                      .place = written->place };
  return add_statement (d->r, d->in, added);
}

int
add_local_like (draft *d, const variable *v, const char *suffix, c_type type)
{
  const occurrence *o = v->kind == VARIABLE_ORDINARY
                            ? NULL
                            : &d->in->occurrences.at[v->name.index];
  const char *stem = !o ? "value"
                     : o->attribute == NONE
                         ? o->name
                         : attribute_family (d->r->g, o->attribute)->name;
  int added = add_local (
      d->r, d->number, arena_printf (d->r->memory, "%s%s", stem, suffix), type);
  d->in->occurrences.at[added].label = v->label;
  return added;
}

static piece
occurrence_piece (int occurrence_number)
{
  return occurrence_number == NONE
             ? (piece){ .kind = PIECE_TEXT }
             : (piece){ PIECE_OCCURRENCE, .index = occurrence_number };
}

static piece
cell_piece (draft *d, const variable *v)
{
  piece p = occurrence_piece (v->cell);
  surround (d->r->memory, &p,
            arena_printf (d->r->memory, "(*%s ",
                          pointer_cast (d->r->memory, &v->type)),
            ")");
  return p;
}

static void
add_read (draft *d, reader by, int occurrence_number)
{
  if (occurrence_number != NONE)
    int_vec_add (d->r->memory,
                 by.is_action ? &d->in->actions.at[by.index].reads
                              : &statement_at (d, by.index)->reads,
                 occurrence_number);
}

static statement_wait
wait_for_version (draft *d, reader by, const variable *v, version wanted)
{
  statement_wait w = { wanted.change ? WAIT_FOR_CHANGE : WAIT_FOR_DEFAULT,
                       d->number,
                       wanted.changed_by,
                       by.index,
                       by.is_action,
                       wanted.occurrence,
                       .is_named = true,
                       .fallback = wanted.fallback,
                       .label = v->label,
                       .later_use = by.where };
  if (wanted.change)
    describe_write (d, &w, wanted.change, wanted.sureness);
  return w;
}

/* The version that NEWER falls back to, unless that is certain.  It lies in the
   history before END.  */
static const version *
find_fallback (const variable *v, const version *newer, const version *end)
{
  while (end && end > v->history.at)
    if ((--end)->occurrence == newer->fallback)
      return end->sureness < WRITE_CERTAIN ? end : NULL;
  return NULL;
}

/* Let W stand for the waits for OLDER and all before it, too.  */
static void
absorb_waits (draft *d, reader by, const variable *v, statement_wait *w,
              const version *older)
{
  for (; older; older = find_fallback (v, older, older))
    {
      w->fallback = older->fallback;
      if (w->read_only.count >= MOST_CHECKED_USES)
        w->is_quiet = w->is_optional = false;
      if (!w->is_optional)
        continue;
      statement_wait passed = wait_for_version (d, by, v, *older);
      w->is_quiet = w->is_optional = passed.is_optional;
      w->is_plausible |= passed.is_plausible;
      VEC_EACH (each, passed.read_only)
        VEC_PUSH (d->r->memory, w->read_only, *each);
    }
}

/* In C++, who cannot wait for one doubtful change still wishes for the one
   before.  That wait stands just before its own.  */
static void
wish_for_version (draft *d, reader by, const variable *v, version wanted,
                  int depth)
{
  const version *older = find_fallback (
      v, &wanted, v->history.count ? &VEC_LAST (v->history) + 1 : NULL);
  statement_wait w = wait_for_version (d, by, v, wanted);
  if (older && depth < MOST_FALLBACKS)
    wish_for_version (d, by, v, *older, depth + 1);
  else
    absorb_waits (d, by, v, &w, older);
  VEC_PUSH (d->r->memory, d->r->g->waits, w);
}

piece
read_version (draft *d, reader by, const variable *v, version wanted)
{
  if (!wanted.is_defined)
    wanted = v->kind == VARIABLE_LOCAL || v->cell != NONE
                 ? v->now
                 : (version){ true, v->name.index, .sureness = WRITE_CERTAIN };
  if (wanted.is_in_cell)
    {
      add_read (d, by, v->cell);
      return cell_piece (d, v);
    }
  if (wanted.occurrence == NONE && v->kind == VARIABLE_ORDINARY)
    return v->name;
  piece p = occurrence_piece (wanted.occurrence);
  if (wanted.sureness == WRITE_CERTAIN || wanted.occurrence == NONE)
    add_read (d, by, wanted.occurrence);
  else
    {
      wish_for_version (d, by, v, wanted, 0);
      p.wait = d->r->g->waits.count;
    }
  return p;
}

int
add_snapshot (draft *d, const variable *v, int for_statement, span where)
{
  int number = start_added_statement (d, STATEMENT_LOCAL, for_statement);
  int target = add_local_like (d, v, "", v->type);
  add_target (d, number, target);
  piece value = v->name;
  value.where = where;
  statement_at (d, number)->body.where = where;
  VEC_PUSH (d->r->memory, statement_at (d, number)->body.pieces, value);
  return target;
}

/* Give V a value to change or to put in a cell, if it has none yet.  */
static void
prepare_start (draft *d, variable *v, int index)
{
  if (v->kind == VARIABLE_ORDINARY && v->now.occurrence == NONE)
    v->now.occurrence = add_snapshot (d, v, index, v->type.where);
  if (v->kind == VARIABLE_OWN && !v->now.is_defined)
    v->now = (version){ true, default_value (d->r, d->number, v->name.index),
                        WRITE_LIKELY, NONE, .changed_by = NONE };
}

/* Its body is written once the users are counted.  */
static void
open_cell (draft *d, int variable_number)
{
  variable *v = &d->variables.at[variable_number];
  int index = v->cell_from < d->statement_count ? v->cell_from
                                                : d->statement_count - 1;
  const touch *t = find_touch (&d->passages[index], variable_number);
  if (v->now.is_defined || (t && t->needs_start))
    prepare_start (d, v, index);
  int number = start_added_statement (d, STATEMENT_LOCAL, index);
  v->cell
      = add_local_like (d, v, "_cell", (c_type){ "void *", "", v->type.where });
  add_target (d, number, v->cell);
  d->in->occurrences.at[v->cell].is_box
      = v->is_object || may_be_class (d->r->g, &v->type);
  reader by = { number, false, statement_at (d, number)->where };
  if (v->is_object)
    {
      /* Boxes that are left are destroyed from the newest to the oldest.  Where
         a box may be made again, it waits only for one that it refers to.  */
      int older = NONE;
      VEC_EACH (other, d->variables)
        if (other->is_object && other != v && other->cell > older
            && (!may_run_again (d)
                || int_vec_find (&v->referred, (int)(other - d->variables.at))
                       >= 0))
          older = other->cell;
      add_read (d, by, older);
      v->now = (version){ true, NONE, WRITE_CERTAIN, .is_in_cell = true };
      return;
    }
  transfer first = { cell_piece (d, v),
                     v->now.is_defined ? read_version (d, by, v, v->now)
                                       : occurrence_piece (NONE),
                     may_be_class (d->r->g, &v->type) };
  VEC_PUSH (d->r->memory, statement_at (d, number)->ends, first);
  v->now = (version){ true, NONE, WRITE_CERTAIN, .is_in_cell = true };
}

/* Whether a statement after its last change must give the attribute away.  */
static bool
needs_finish (draft *d, int variable_number)
{
  const variable *v = &d->variables.at[variable_number];
  return v->cell_from != NONE
         || find_touch (&d->passages[v->last_change], variable_number)->change
                < WRITE_CERTAIN
         || is_written_after (d, variable_number, v->last_change);
}

static int
choose_target (draft *d, int index, const touch *t)
{
  variable *v = &d->variables.at[t->variable];
  if (v->kind == VARIABLE_LOCAL && index == v->first_change)
    return v->name.index;
  if (v->kind == VARIABLE_OWN && index == v->last_change
      && !needs_finish (d, t->variable))
    return v->name.index;
  bool is_seen = v->kind == VARIABLE_OWN || v->last_use > index || v->is_copied;
  return is_seen ? add_local_like (d, v, "", v->type) : NONE;
}

static void
apply_change (draft *d, int index, touch *t)
{
  variable *v = &d->variables.at[t->variable];
  bool declares = v->kind == VARIABLE_LOCAL && index == v->first_change;
  if (v->now.is_in_cell && !declares)
    return;
  t->after = choose_target (d, index, t);
  bool is_only_moved
      = t->change == WRITE_CERTAIN
        && !(t->uses & (USES_CHANGING | USE_MAY_FILL | USE_LEND | USE_METHOD));
  if (t->after == NONE
      && (is_only_moved
          || (t->change == WRITE_POSSIBLE && !(t->uses & USE_LEND))))
    {
      t->change = WRITE_NONE;
      return;
    }
  if (t->needs_start)
    {
      prepare_start (d, v, index);
      t->before = v->now;
    }
  if (t->after == NONE)
    return;
  d->passages[index].is_split |= is_effect (d, &d->passages[index]);
  /* A local's initializer, and a graft, give the first target.  */
  if (!declares)
    add_target (d, index, t->after);
  if (v->now.is_in_cell)
    return;
  version next
      = { true, t->after, t->change, v->now.occurrence, index, t, false };
  if (v->now.sureness < WRITE_CERTAIN && v->now.change
      && t->change < WRITE_CERTAIN && !d->r->g->settings.has_classes)
    {
      next.fallback = v->now.fallback;
      if (v->now.sureness > t->change)
        next = (version){ true,
                          t->after,
                          v->now.sureness,
                          v->now.fallback,
                          v->now.changed_by,
                          v->now.change,
                          false };
    }
  v->now = next;
  VEC_PUSH (d->scratch, v->history, next);
}

/* A class is changed in place if no one will read the old value, so let those
   who do read it go first.  */
static void
wait_for_readers (draft *d, int index, const touch *t)
{
  const variable *v = &d->variables.at[t->variable];
  if (!may_be_class (d->r->g, &v->type) || !t->needs_start)
    return;
  for (int i = index; i--;)
    {
      const touch *earlier = find_touch (&d->passages[i], t->variable);
      if (earlier && earlier->change)
        return;
      if (earlier && !is_in_named_walk (d, &d->passages[i]))
        add_ordering (d, (statement_wait){ WAIT_FOR_READ, d->number, i, index,
                                           false, NONE, .is_optional = true,
                                           .is_plausible = true,
                                           .is_quiet = true, .label = v->label,
                                           .earlier_use = earlier->where,
                                           .later_use = t->where });
    }
}

static void
pass_statement (draft *d, int index)
{
  passage *p = &d->passages[index];
  VEC_EACH (t, p->touches)
    {
      variable *v = &d->variables.at[t->variable];
      if (!v->now.is_defined && wraps_variable (d, p, v))
        {
          prepare_start (d, v, index);
          v->now.sureness = WRITE_CERTAIN;
        }
      t->before = v->now;
      /* A named walk runs after all blocks, so it sees finished values.  */
      if (is_in_named_walk (d, p) && v->kind <= VARIABLE_OWN)
        t->before.is_defined = false;
      if (t->change)
        {
          wait_for_readers (d, index, t);
          apply_change (d, index, t);
        }
    }
}

/* An action sees a local as the blocks before it left it.  */
static void
pass_action (draft *d, passage *p)
{
  VEC_EACH (t, p->touches)
    {
      const variable *v = &d->variables.at[t->variable];
      t->before = v->kind == VARIABLE_LOCAL
                      ? v->now
                      : (version){ true,
                                   v->kind == VARIABLE_ORDINARY ? NONE
                                                                : v->name.index,
                                   .sureness = WRITE_CERTAIN };
    }
}

/* Statement FINISH moves the object NUMBER into its attribute, and so leaves it
   empty.  If a later store may still change that object, let FINISH wait for
   the statements that use it after its last change.  */
static void
finish_after_readers (draft *d, int number, int finish)
{
  const variable *v = &d->variables.at[number];
  if (!d->r->g->settings.is_cxx || !may_be_class (d->r->g, &v->type)
      || !is_written_after (d, number, v->last_change))
    return;
  for (int i = v->last_change + 1; i < d->statement_count; i++)
    if (find_touch (&d->passages[i], number)
        && !is_in_named_walk (d, &d->passages[i]))
      add_ordering (d,
                    (statement_wait){ WAIT_FOR_READ, d->number, i, finish,
                                      false, NONE, .is_optional = true,
                                      .is_plausible = true, .is_quiet = true });
}

static void
finish_attribute (draft *d, variable *v)
{
  int number = start_added_statement (d, STATEMENT_EQUATION, v->last_change);
  add_target (d, number, v->name.index);
  reader by
      = { number, false,
          find_touch (&d->passages[v->first_change], (int)(v - d->variables.at))
              ->where };
  const variable *source = final_source (d, v);
  transfer last
      = { v->name, .from = read_version (d, by, source, source->now) };
  statement *s = statement_at (d, number);
  s->where = statement_at (d, v->first_change)->where;
  VEC_PUSH (d->r->memory, s->starts, last);
  s->is_bare_copy = !v->now.is_in_cell;
  v->finished_by = number;
  finish_after_readers (d, (int)(v - d->variables.at), number);
}

static void
start_statement (draft *d, const written_statement *written)
{
  statement s = { written->walk != NONE    ? STATEMENT_EFFECT
                  : written->graft != NONE ? STATEMENT_GRAFT
                  : written->parsed.local  ? STATEMENT_LOCAL
                                           : STATEMENT_EQUATION,
                  .where = span_original (written->parsed.where) };
  s.is_added = written->is_added;
  s.is_group = written->parsed.is_group;
  s.is_direct = written->parsed.local && written->parsed.local->is_direct;
  for (int i = 0; i < written->place; i++)
    s.place += d->written->children.at[i] <= d->in->length;
  int number = add_statement (d->r, d->in, s);
  if (written->local != NONE)
    add_target (d, number, written->local);
}

void
add_versions (draft *d)
{
  VEC_EACH (written, d->written->statements)
    start_statement (d, written);
  int_vec *cells_at = NEW_ARRAY (d->scratch, int_vec, d->statement_count + 1);
  for (int i = 0; i < d->variables.count; i++)
    if (d->variables.at[i].cell_from != NONE)
      VEC_PUSH (d->scratch, cells_at[d->variables.at[i].cell_from], i);
  passage *next_action = &d->passages[d->statement_count];
  passage *end = &d->passages[d->passage_count];
  for (int i = 0; i <= d->statement_count; i++)
    {
      for (; next_action < end && i < d->statement_count
             && next_action->at.action <= statement_at (d, i)->place;
           next_action++)
        pass_action (d, next_action);
      VEC_EACH (number, cells_at[i])
        open_cell (d, *number);
      if (i < d->statement_count)
        pass_statement (d, i);
    }
  for (; next_action < end; next_action++)
    pass_action (d, next_action);
  VEC_EACH (v, d->variables)
    {
      v->finished_by = v->last_change;
      if (v->kind == VARIABLE_OWN && v->last_change != NONE
          && d->in->occurrences.at[v->name.index].definition == NONE)
        finish_attribute (d, v);
    }
}

int_vec
needed_occurrences (draft *d, int_vec reads)
{
  const rule *in = d->in;
  bool *is_found = NEW_ARRAY (d->scratch, bool, in->occurrences.count);
  int_vec found = { 0 };
  for (int i = 0;; i++)
    {
      VEC_EACH (read, reads)
        if (!is_found[*read]
            && !occurrence_is_walk (d->r->g, &in->occurrences.at[*read]))
          {
            is_found[*read] = true;
            VEC_PUSH (d->scratch, found, *read);
          }
      if (i == found.count)
        return found;
      int definition = in->occurrences.at[found.at[i]].definition;
      reads = definition == NONE ? (int_vec){ 0 }
                                 : in->statements.at[definition].reads;
    }
}
