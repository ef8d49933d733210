/* Which variable each name and reference stands for.  */

#include <stdlib.h>
#include <string.h>

#include "grammar/blocks/draft.h"

const touch *
find_touch (const passage *p, int variable_number)
{
  VEC_EACH (t, p->touches)
    if (t->variable == variable_number)
      return t;
  return NULL;
}

bool
is_effect (const draft *d, const passage *p)
{
  return p->written && p->written->walk == d->r->walks.at[0];
}

bool
is_in_named_walk (const draft *d, const passage *p)
{
  return p->written && p->written->walk != NONE && !is_effect (d, p);
}

static int
add_variable (draft *d, variable v)
{
  v.first_change = v.last_change = v.last_use = v.cell_from = v.cell = NONE;
  v.finished_by = v.assigned_by = v.last_sure_change = NONE;
  v.is_pointer = v.datatype->kind == DATA_POINTER;
  v.now
      = (version){ .is_defined = v.kind >= VARIABLE_GIVEN,
                   .occurrence = v.kind == VARIABLE_GIVEN ? v.name.index : NONE,
                   .sureness = WRITE_CERTAIN,
                   .changed_by = NONE };
  VEC_PUSH (d->scratch, d->variables, v);
  return d->variables.count - 1;
}

int
need_variable (draft *d, int occurrence_number)
{
  const grammar *g = d->r->g;
  const occurrence *o = &d->in->occurrences.at[occurrence_number];
  if (d->variable_at[occurrence_number] != NONE)
    return d->variable_at[occurrence_number];
  variable v = { VARIABLE_LOCAL,
                 { PIECE_OCCURRENCE, .index = occurrence_number },
                 *occurrence_type (g, o),
                 &number_datatype,
                 .label = occurrence_label (d->r->memory, g, d->in,
                                            occurrence_number) };
  if (o->attribute != NONE)
    {
      const attribute *a = &g->attributes.at[o->attribute];
      v.kind
          = a->is_inherited == (o->member != 0) ? VARIABLE_OWN : VARIABLE_GIVEN;
      v.datatype = d->r->family_types.at[a->family];
    }
  return d->variable_at[occurrence_number] = add_variable (d, v);
}

static int
need_local (draft *d, const written_statement *declaration)
{
  int number = need_variable (d, declaration->local);
  variable *v = &d->variables.at[number];
  v->datatype = declaration->local_type ? declaration->local_type : v->datatype;
  v->is_pointer |= v->datatype->kind == DATA_POINTER;
  v->is_contribution = declaration->label;
  return number;
}

static int
need_ordinary (draft *d, piece p, const mention *m)
{
  VEC_EACH (v, d->variables)
    if (v->name.kind == p.kind && v->name.is_result == p.is_result
        && (p.is_result || v->name.position == p.position))
      return (int)(v - d->variables.at);
  return add_variable (
      d, (variable){ VARIABLE_ORDINARY,
                     { p.kind, .is_result = p.is_result, .position = p.position,
                       .tag = d->r->g->settings.has_variants ? p.tag : NULL },
                     *ordinary_type (d->r->memory, d->r->g, &p),
                     m ? m->type : &opaque_datatype,
                     .label = span_string (d->r->memory, p.where) });
}

/* A place where the text changes the value that a rule gives to a chain.  */
typedef struct
{
  const passage *in;
  mention m;
} chain_change;

typedef VEC (chain_change) chain_change_vec;

typedef struct
{
  draft *d;
  passage *p;
  VEC (const mention *) by_place; /* Those that are written out, in order.  */
  int next;
  int *touch_of; /* By variable; NONE between passages.  */
  int touch_room;
  bool *is_assigned; /* By occurrence: some statement has "... =" for it.  */
  bool *is_changed;  /* By occurrence: the text so far gives it a value.  */
  chain_change_vec *changes; /* By occurrence, in the text so far.  */
  int warnings;              /* Of the direction of a chain.  */
} finder;

static int
need_touch (finder *f, int variable_number, span where)
{
  while (variable_number >= f->touch_room)
    {
      int *larger = arena_ints (f->d->scratch, 2 * f->touch_room + 16, NONE);
      if (f->touch_room)
        memcpy (larger, f->touch_of, (size_t)f->touch_room * sizeof (int));
      f->touch_of = larger;
      f->touch_room = 2 * f->touch_room + 16;
    }
  if (f->touch_of[variable_number] == NONE)
    {
      f->touch_of[variable_number] = f->p->touches.count;
      VEC_PUSH (f->d->scratch, f->p->touches,
                (touch){ variable_number, .where = where, .after = NONE });
    }
  return f->touch_of[variable_number];
}

static void
add_use (finder *f, int variable_number, const mention *m, piece written,
         unsigned uses)
{
  use added = { NONE, m, .written = written };
  if (m)
    {
      f->p->variable_of[m - f->p->found->mentions.at] = variable_number;
      f->p->use_of[m - f->p->found->mentions.at] = f->p->uses.count;
    }
  if (uses)
    {
      added.touch
          = need_touch (f, variable_number, m ? m->site : written.where);
      touch *t = &f->p->touches.at[added.touch];
      t->uses |= uses;
      VEC_PUSH (f->d->scratch, t->use_list, f->p->uses.count);
      if (!t->part && uses & (USE_HAND | USE_MAY_HAND | USE_MAY_LEND))
        t->part = m->part;
      f->d->variables.at[variable_number].is_pointer |= uses & USE_DEREFERENCE;
    }
  VEC_PUSH (f->d->scratch, f->p->uses, added);
}

/* Chains.  */

/* A mention is compared with no more, which keeps the time linear.  */
enum
{
  MOST_CHANGES = 64
};

static bool
is_class_chain (const draft *d, int occurrence_number)
{
  const grammar *g = d->r->g;
  int attribute_number = d->in->occurrences.at[occurrence_number].attribute;
  int number = g->attributes.at[attribute_number].family;
  return family_is_chain (&g->families.at[number])
         && occurrence_may_be_class (g, d->in, occurrence_number)
         && d->r->family_types.at[number]->kind != DATA_NUMBER;
}

static bool
is_right_of_block (const finder *f, int member_index)
{
  return int_vec_find (&f->d->written->children, member_index)
         >= f->p->written->place;
}

static bool
has_other_default (const finder *f, int outgoing, int incoming)
{
  int_vec sources = default_sources (f->d->r, f->d->number, outgoing);
  return sources.count != 1 || sources.at[0] != incoming;
}

static void
say_direction (finder *f, const mention *m, int member_index)
{
  resolver *r = f->d->r;
  f->warnings++;
  say_warning (r->log, WARNING_OTHER, m->site,
               "%s is the value that %s, not the one that %s",
               span_string (r->memory, m->token->where),
               member_index ? "comes out of the symbol" : "came into the rule",
               member_index ? "goes into it" : "goes out");
}

static void
warn_of_direction (finder *f, const mention *m, int member_index)
{
  resolver *r = f->d->r;
  if (!may_warn (r))
    return;
  say_direction (f, m, member_index);
  say_note (r->log, m->site,
            "to say which is meant, put it in a local and change that");
}

/* Whether a function that gets the address of a chain makes the value which the
   rule gives.  Where the text may just as well look at the other value, it
   keeps that meaning.  */
static bool
lends_outgoing (finder *f, const mention *m, int outgoing, int incoming)
{
  int k = f->d->in->occurrences.at[outgoing].member;
  bool is_seen = m->uses & USE_SEEN_WRITTEN;
  bool is_deliberate = is_seen || m->uses & USE_IN_BARE_CALL;
  if (k && !is_right_of_block (f, k))
    {
      if (is_seen && f->is_changed[outgoing])
        warn_of_direction (f, m, k);
      return !f->is_assigned[outgoing] && is_deliberate
             && !default_sources (f->d->r, f->d->number, outgoing).count;
    }
  if (f->is_changed[outgoing])
    return is_deliberate;
  if (f->is_assigned[outgoing])
    return false;
  if (is_deliberate || k)
    return is_deliberate;
  if (!has_other_default (f, outgoing, incoming))
    return true;
  warn_of_direction (f, m, k);
  return false;
}

static bool
means_outgoing (finder *f, const mention *m, int outgoing, int incoming)
{
  if (m->uses & (USE_ASSIGN | USE_ASSIGN_PART | USE_FILL | USE_MAY_FILL))
    return true;
  /* As in "$$.table.declare (name);".  */
  bool is_told = f->d->r->g->settings.has_classes
                 && (m->uses & USES_OF_A_COMMAND) == USES_OF_A_COMMAND;
  if (m->uses & USE_LEND || is_told)
    return lends_outgoing (f, m, outgoing, incoming);
  const occurrence *o = &f->d->in->occurrences.at[outgoing];
  named_attribute named
      = { o->member, f->d->r->g->attributes.at[o->attribute].family };
  if (m->uses & USE_UPDATE && wraps_attribute (f->p->written, named))
    return true;
  /* On a class, "+=" is a member function like any other.  */
  if (m->uses & USE_UPDATE && !f->is_assigned[outgoing]
      && is_class_chain (f->d, outgoing))
    {
      int k = f->d->in->occurrences.at[outgoing].member;
      if (!k || is_right_of_block (f, k))
        return true;
    }
  if (!f->is_changed[outgoing] || !(m->uses & (USE_UPDATE | USE_STORE)))
    return false;
  if (m->uses & USE_UPDATE || ctoken_is_one_of (m->token + 1, ".["))
    return true;
  warn_of_direction (f, m, f->d->in->occurrences.at[outgoing].member);
  return false;
}

/* A statement that changes a class in place, as does "if (!$$.set.count (k))
   $$.set.insert (k);", means one object wherever it names that chain.  */
static bool
is_changed_in_place (finder *f, int outgoing, int incoming)
{
  const draft *d = f->d;
  const occurrence *o = &d->in->occurrences.at[outgoing];
  if (o->member || !occurrence_may_be_class (d->r->g, d->in, outgoing)
      || f->is_assigned[outgoing])
    return false;
  bool is_changed = false;
  VEC_EACH (m, f->p->found->mentions)
    {
      named_attribute named = find_named_attribute (d->r, f->p->at, m->token);
      is_changed
          |= !named.member
             && named.family == d->r->g->attributes.at[o->attribute].family
             && ((m->uses & USE_UPDATE && is_class_chain (d, outgoing))
                 || (m->has_member_call
                     && (m->uses & USE_FILL
                         || (m->uses & USES_OF_A_COMMAND)
                                == USES_OF_A_COMMAND)));
    }
  return is_changed && !has_other_default (f, outgoing, incoming);
}

/* Whether M changes a class as only C++ can.  Left of '=', a chain and its
   members mean what they do in C.  */
static bool
changes_object (const finder *f, const mention *m, int outgoing)
{
  return is_class_chain (f->d, outgoing)
         && (!(m->uses & USE_LEFT_OF_EQUALS) || m->has_member_call);
}

/* After such a change, the rest of the rule's text means the changed object. */
static bool
follows_change_in_place (const finder *f, int outgoing)
{
  if (f->d->in->occurrences.at[outgoing].member)
    return false;
  VEC_EACH (c, f->changes[outgoing])
    if (c->in->at.view == f->p->at.view && changes_object (f, &c->m, outgoing))
      return true;
  return false;
}

static bool
is_over_before (const finder *f, const chain_change *c, const mention *m)
{
  if (c->in != f->p)
    return true;
  for (const ctoken *t = c->m.token; t < m->token; t++)
    if (t->mark == ';')
      return true;
  return false;
}

static bool
parts_overlap (const char *a, const char *b)
{
  while (*a && *a == *b)
    a++, b++;
  return (!*a && (!*b || strchr (".[", *b))) || (!*b && strchr (".[", *a));
}

/* Whether M stands in an equation for the chain OUTGOING, as it goes into a
   child or as that very part goes out.  Such text tells the two values apart,
   and check_lost_change sees to the second kind.  */
static bool
is_in_chain_equation (const finder *f, const mention *m, int outgoing)
{
  const draft *d = f->d;
  int number = d->in->occurrences.at[outgoing].attribute;
  VEC_EACH (left, f->p->found->mentions)
    if (left->uses & USE_LEFT_OF_EQUALS && left->token < m->token
        && m->token < left->assignment_end)
      {
        named_attribute named
            = find_named_attribute (d->r, f->p->at, left->token);
        if (named.member != NONE
            && named.family == d->r->g->attributes.at[number].family
            && (named.member
                || (!strcmp (left->part, m->part) && !strchr (m->part, '['))))
          return true;
      }
  return false;
}

/* Whether a reader of the text would expect M to see the change C.  After
   "$$.n = $$.n + 1;" it is usual to read the old value of a type of C.  */
static bool
seems_to_see (const finder *f, const chain_change *c, const mention *m,
              int outgoing)
{
  const draft *d = f->d;
  int k = d->in->occurrences.at[outgoing].member;
  if (!is_over_before (f, c, m) || !parts_overlap (c->m.part, m->part))
    return false;
  if (!(c->m.uses & USE_LEFT_OF_EQUALS))
    return !k || is_right_of_block (f, k);
  if (k || c->in->at.view != f->p->at.view
      || is_in_chain_equation (f, m, outgoing))
    return false;
  if (!(c->m.uses & USE_ASSIGN)
      || (m->uses & USE_LEND && m->uses & USE_NAMED_NO_LOOK))
    return true;
  const char *type
      = occurrence_type (d->r->g, &d->in->occurrences.at[outgoing])->before;
  return is_class_chain (d, outgoing)
         && (m->uses & USE_METHOD || strpbrk (type, ":<"));
}

/* M means the value that the rule gets.  */
static void
check_missed_changes (finder *f, const mention *m, int outgoing)
{
  resolver *r = f->d->r;
  int k = f->d->in->occurrences.at[outgoing].member;
  VEC_EACH (c, f->changes[outgoing])
    if (m->uses && seems_to_see (f, c, m, outgoing) && may_warn (r))
      {
        say_direction (f, m, k);
        say_note (r->log, c->m.site,
                  k ? "for the value that goes in, build it in a local; for "
                      "the other, read it in a block right of the symbol"
                    : "for the new value, build it in a local; for the old "
                      "one, read it before this change");
        return;
      }
}

/* The change starts from the default, which has been through all children.  */
static void
check_early_change (finder *f, const mention *m, int outgoing)
{
  const draft *d = f->d;
  if (d->in->occurrences.at[outgoing].member || f->is_assigned[outgoing]
      || f->changes[outgoing].count || !changes_object (f, m, outgoing)
      || attribute_family (d->r->g, d->in->occurrences.at[outgoing].attribute)
                 ->kind
             != FAMILY_CHAIN)
    return;
  int_vec sources = default_sources (d->r, d->number, outgoing);
  int k = sources.count ? d->in->occurrences.at[sources.at[0]].member : 0;
  if (!k || !is_right_of_block (f, k) || !may_warn (d->r))
    return;
  say_warning (d->r->log, WARNING_OTHER, m->site,
               "this changes the value that goes out of the rule, after %s",
               member_symbol (d->r->g, d->in, k)->name);
  say_note (d->r->log, m->site,
            "to change it here, name the next symbol that has the chain in "
            "place of $$; else move this to the end of the rule");
}

static void
note_change (finder *f, const mention *m, int outgoing)
{
  f->is_changed[outgoing]
      |= m->uses & (USES_CHANGING | USE_MAY_FILL | USE_LEND);
  bool is_sure
      = m->uses & (USES_CHANGING | USE_MAY_FILL)
        || (m->uses & USES_OF_A_COMMAND) == USES_OF_A_COMMAND
        || (m->uses & USE_LEND
            && m->uses
                   & (USE_IN_BARE_CALL | USE_SEEN_WRITTEN | USE_NAMED_CHANGE));
  if (!is_sure || f->changes[outgoing].count == MOST_CHANGES)
    return;
  check_early_change (f, m, outgoing);
  VEC_PUSH (f->d->scratch, f->changes[outgoing], (chain_change){ f->p, *m });
}

/* The occurrence that M means, where the reference alone gives GIVEN.  */
static int
choose_direction (finder *f, const mention *m, int given)
{
  const grammar *g = f->d->r->g;
  const occurrence *o = &f->d->in->occurrences.at[given];
  int own
      = find_occurrence (g, f->d->in, o->member,
                         g->attributes.at[o->attribute].family, o->member != 0);
  if (own == NONE || !f->p->written || is_in_named_walk (f->d, f->p))
    return given;
  int warnings = f->warnings;
  if (own != given && !follows_change_in_place (f, own)
      && !means_outgoing (f, m, own, given)
      && !is_changed_in_place (f, own, given))
    {
      if (f->warnings == warnings)
        check_missed_changes (f, m, own);
      return given;
    }
  note_change (f, m, own);
  return own;
}

/* References.  */

static void
use_reference (finder *f, const mention *m, piece p, unsigned added_uses)
{
  draft *d = f->d;
  /* What a macro drops here, another definition of it may read.  */
  unsigned uses = m ? m->uses : USE_READ | USE_LOOK;
  if (!uses && !f->p->written)
    uses = USE_READ;
  uses |= uses ? added_uses : 0;
  if (m && p.kind == PIECE_OCCURRENCE && p.index < d->occurrence_count
      && f->is_assigned[p.index] && f->p->written)
    uses |= m->doubtful_uses;
  if (p.kind == PIECE_OCCURRENCE)
    add_use (f, need_variable (d, p.index), m, p, uses);
  else if (p.kind != PIECE_TREE)
    add_use (f, need_ordinary (d, p, m), m, p, uses);
  else if (uses & USES_CHANGING)
    say_error (d->r->log, p.where, "%s cannot be changed",
               span_string (d->r->memory, p.where));
  else
    VEC_PUSH (d->scratch, f->p->pieces, p);
}

static const mention *
next_mention (finder *f, const ctoken *t)
{
  while (f->next < f->by_place.count
         && f->by_place.at[f->next]->site.start < t->where.start)
    f->next++;
  bool is_there = f->next < f->by_place.count
                  && f->by_place.at[f->next]->site.start == t->where.start;
  return is_there ? f->by_place.at[f->next++] : NULL;
}

/* Return the token after it.  A macro may use one argument many times.  */
static const ctoken *
scan_reference (finder *f, const ctoken *t)
{
  draft *d = f->d;
  const mention *m = next_mention (f, t);
  mention all = m ? *m : (mention){ 0 };
  for (int i = f->next; m && i < f->by_place.count
                        && f->by_place.at[i]->site.start == t->where.start;
       i++)
    all.uses |= f->by_place.at[i]->uses;
  int local = find_named_local (d->r, f->p->at, t);
  piece p = { PIECE_OCCURRENCE, .where = t->where };
  const ctoken *after = t + 1;
  if (local != NONE)
    p.index = d->written->statements.at[local].local;
  else
    after = resolve_reference (d->r, f->p->at, all.uses & USE_LEFT_OF_EQUALS, t,
                               &p);
  /* The refused assignment may be the equation that would now seem missing. */
  d->written->is_damaged |= !after && all.uses & USES_CHANGING;
  if (!after || p.kind == PIECE_TEXT)
    return after ? after : t + 1;
  /* Where one argument stands on both sides of '=', a chain is updated.  */
  bool is_update = all.uses & USE_ASSIGN && all.uses & USE_READ;
  int given = p.index;
  if (m && p.kind == PIECE_OCCURRENCE && local == NONE)
    p.index = choose_direction (f, &all, given);
  do
    use_reference (f, m, p, is_update && p.index != given ? USE_UPDATE : 0);
  while ((m = next_mention (f, t)));
  return after;
}

static void
warn_of_bare_local (finder *f, const mention *m)
{
  resolver *r = f->d->r;
  site at = { f->d->number, 0, NONE };
  if (!m->uses || !is_written_out (f->p->found, m->token)
      || find_local (r, at, m->token->where) == NONE || !may_warn (r))
    return;
  const char *name = span_string (r->memory, m->site);
  say_warning (
      r->log, WARNING_OTHER, m->site,
      "in an action, '%s' is not the rule's local; that is written $%s", name,
      name);
  say_fixit (r->log, m->site, arena_printf (r->memory, "$%s", name));
}

static void
use_word (finder *f, const mention *m)
{
  draft *d = f->d;
  int local = find_named_local (d->r, f->p->at, m->token);
  if (!f->p->written)
    warn_of_bare_local (f, m);
  if (local == NONE)
    return;
  const written_statement *declaration = &d->written->statements.at[local];
  piece p = { PIECE_OCCURRENCE, .index = declaration->local };
  if (is_written_out (f->p->found, m->token))
    p.where = m->site;
  add_use (f, need_local (d, declaration), m, p, m->uses | m->doubtful_uses);
}

static int
compare_places (const void *left, const void *right)
{
  const mention *a = *(const mention *const *)left;
  const mention *b = *(const mention *const *)right;
  return a->site.start != b->site.start ? a->site.start - b->site.start
                                        : (a > b) - (a < b);
}

static void
scan_passage (finder *f, const block_statement *parsed)
{
  draft *d = f->d;
  const accesses *found = f->p->found;
  f->p->variable_of = arena_ints (d->scratch, found->mentions.count, NONE);
  f->p->use_of = arena_ints (d->scratch, found->mentions.count, NONE);
  f->by_place.count = f->next = 0;
  VEC_EACH (m, found->mentions)
    if (m->token->kind == C_WORD)
      use_word (f, m);
    else if (is_written_out (found, m->token))
      VEC_PUSH (d->scratch, f->by_place, m);
  if (f->by_place.count)
    qsort (f->by_place.at, (size_t)f->by_place.count, sizeof *f->by_place.at,
           compare_places);
  for (const ctoken *t = parsed->first; t < parsed->end && may_go_on (d->r);)
    {
      const ctoken *after = add_roles (d, f->p, t);
      t = after                    ? after
          : t->kind == C_REFERENCE ? scan_reference (f, t)
                                   : t + 1;
    }
  if (f->p->written && f->p->written->local != NONE)
    {
      int declared = need_touch (f, need_local (d, f->p->written), f->p->where);
      f->p->touches.at[declared].change = WRITE_CERTAIN;
    }
  VEC_EACH (t, f->p->touches)
    f->touch_of[t->variable] = NONE;
}

static void
find_assigned (finder *f, const passage *p)
{
  VEC_EACH (m, p->found->mentions)
    {
      named_attribute named = find_named_attribute (f->d->r, p->at, m->token);
      int own = named.member == NONE || !(m->uses & USE_ASSIGN)
                    ? NONE
                    : find_occurrence (f->d->r->g, f->d->in, named.member,
                                       named.family, named.member != 0);
      if (own != NONE)
        f->is_assigned[own] = true;
    }
}

void
find_uses (draft *d)
{
  finder f
      = { d, .is_assigned = NEW_ARRAY (d->scratch, bool, d->occurrence_count),
          .is_changed = NEW_ARRAY (d->scratch, bool, d->occurrence_count),
          .changes
          = NEW_ARRAY (d->scratch, chain_change_vec, d->occurrence_count) };
  for (int i = 0; i < d->statement_count; i++)
    {
      find_assigned (&f, &d->passages[i]);
      if (d->passages[i].written->local != NONE)
        need_local (d, d->passages[i].written);
    }
  for (int i = 0; i < d->passage_count; i++)
    {
      f.p = &d->passages[i];
      block_statement parsed = f.p->written
                                   ? f.p->written->parsed
                                   : read_action (d->scratch, f.p->where);
      scan_passage (&f, &parsed);
    }
}
