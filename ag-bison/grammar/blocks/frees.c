/* Code that frees a value waits for the statements that read it first.  */

#include <string.h>

#include "grammar/blocks/draft.h"
#include "support/text.h"
#include "syntax/cxx.h"

typedef struct
{
  draft *d;
  const passage *p;
  reader by;
  const touch *freed;
  int_vec nodes;
  bool is_sure; /* Else it may free something else, so nothing is said.  */
} release;

/* The way to the member that T uses as USES say; empty unless there is one.  */
static const char *
only_part (const passage *p, const touch *t, unsigned uses)
{
  const char *part = NULL;
  VEC_EACH (number, t->use_list)
    {
      const mention *m = p->uses.at[*number].m;
      if (m && m->uses & uses)
        part = !part || !strcmp (part, m->part) ? m->part : "";
    }
  return part ? part : "";
}

/* Whether PART is WHOLE, or lies in it, as ".a.b" and ".a[0]" do in ".a".  */
static bool
is_within (const char *part, const char *whole)
{
  const char *rest = string_after (part, whole);
  return rest && (!*rest || *rest == '.' || *rest == '[');
}

/* Whether T, of P, looks only behind another member, as with p.a and p.b.  */
static bool
uses_other_member (const release *f, const passage *p, const touch *t)
{
  const char *freed = only_part (f->p, f->freed, USE_FREE);
  const char *used = only_part (p, t, USE_LOOK | USE_STORE);
  return t->variable == f->freed->variable && !is_within (freed, used)
         && !is_within (used, freed);
}

/* After "free (s->name)", whether T, of P, reads that member.  */
static bool
reads_freed_member (const release *f, const passage *p, const touch *t)
{
  VEC_EACH (freeing, f->freed->use_list)
    VEC_EACH (reading, t->use_list)
      {
        const mention *freed = f->p->uses.at[*freeing].m;
        const mention *m = p->uses.at[*reading].m;
        if (m && freed && freed->members_read.count
            && m->type->kind != DATA_NUMBER)
          VEC_EACH (name, m->members_read)
            if (span_equal (*name, VEC_LAST (freed->members_read)))
              return true;
      }
  return false;
}

static bool
points_to_same (const release *f, const touch *t)
{
  const variable *all = f->d->variables.at;
  return t->variable == f->freed->variable
         || (may_hold_pointer (all[t->variable].datatype)
             && !all[t->variable].has_guessed_targets
             && !all[f->freed->variable].has_guessed_targets
             && reaches_any (f->d, t->variable, false, f->nodes));
}

static statement_wait
wait_to_free (const release *f, int index, const touch *t)
{
  return (statement_wait){ WAIT_TO_FREE,
                           f->d->number,
                           index,
                           f->by.index,
                           f->by.is_action,
                           NONE,
                           .is_quiet = !f->is_sure,
                           .label = f->d->variables.at[t->variable].label,
                           .earlier_use = t->where,
                           .later_use = f->freed->where };
}

static void
warn (const release *f, const touch *t, const char *reason)
{
  resolver *r = f->d->r;
  if (!f->is_sure || !may_warn (r))
    return;
  say_warning (r->log, WARNING_OTHER, t->where,
               "%s may be read after it is freed",
               f->d->variables.at[t->variable].label);
  say_note (r->log, f->freed->where, "%s", reason);
}

/* The author of an aspect may be unable to move what an earlier file frees.  */
static void
warn_of_late_read (const release *f, const passage *p, const touch *t)
{
  bool can_go_left = p->at.view > f->p->at.view && f->p->written->place > 0;
  warn (f, t,
        can_go_left ? "it is freed here; put the aspect's block before an "
                      "earlier symbol, so that it runs first"
                    : "it is freed here; move this after the read");
}

/* Whether the freeing statement needs what statement INDEX defines.  */
static bool
already_waits (const release *f, int index)
{
  const rule *in = f->d->in;
  int_vec needed = needed_occurrences (
      f->d, f->by.is_action ? in->actions.at[f->by.index].reads
                            : in->statements.at[f->by.index].reads);
  VEC_EACH (number, needed)
    if (in->occurrences.at[*number].definition == index)
      return true;
  return false;
}

static void
check_handed (const release *f, int index, const touch *t)
{
  const passage *p = &f->d->passages[index];
  VEC_EACH (flow, p->found->flows)
    {
      bool is_it = flow->from.kind == ORIGIN_VALUE && !flow->from.is_guess
                   && !*p->found->mentions.at[flow->from.mention].part
                   && p->variable_of[flow->from.mention] == t->variable;
      int sink = is_it && flow->to >= 0 ? p->variable_of[flow->to] : NONE;
      if (sink == NONE || f->d->variables.at[sink].kind != VARIABLE_OWN
          || copies_contents (f->d, sink))
        continue;
      const occurrence *o
          = &f->d->in->occurrences.at[f->d->variables.at[sink].name.index];
      /* A child must be done with it.  Its ordinary actions are, and so only
         blocks count.  */
      if (o->member
          && f->d->r->is_read_by_blocks[family_number (
              f->d, &f->d->variables.at[sink])])
        wait_for_child (f->d, wait_to_free (f, index, t), o->member);
      else if (!o->member && !already_waits (f, index))
        warn (
            f, t,
            "it is freed here, though the rule above gets it; hand on a copy");
    }
}

/* What is freed may own what T points to, and a function may have returned a
   pointer into it.  */
static void
wait_for_related (const release *f, int index, const touch *t)
{
  draft *d = f->d;
  if (!(t->uses & (USE_LOOK | USE_STORE))
      || is_in_named_walk (d, &d->passages[index])
      || (!f->by.is_action && index > f->by.index))
    return;
  statement_wait w = wait_to_free (f, index, t);
  w.is_optional = w.is_plausible = w.is_suggested = w.is_quiet = true;
  if (reaches_any (d, t->variable, true,
                   reached_nodes (d, f->freed->variable, true)))
    add_ordering (d, w);
}

static void
check_reader (const release *f, int index, const touch *t)
{
  draft *d = f->d;
  const passage *p = &d->passages[index];
  const variable *v = &d->variables.at[f->freed->variable];
  /* After "free (p); p = ...;" the name means other memory.  */
  bool is_renewed = f->p->written && v->last_sure_change >= f->by.index
                    && index > f->by.index;
  /* Likewise after "q = p; p = ...; free (q);".  */
  const variable *read = &d->variables.at[t->variable];
  is_renewed |= read != v && v->kind == VARIABLE_LOCAL
                && v->last_change < read->last_sure_change
                && read->first_change < v->last_change
                && read->last_sure_change < index
                && !find_touch (&d->passages[read->last_sure_change],
                                f->freed->variable);
  /* Likewise after "q = replace (p);", which may return what it does not free.
   */
  is_renewed |= read != v && f->p->written && index > f->by.index
                && !(f->freed->uses & USE_IN_BARE_CALL)
                && read->kind <= VARIABLE_OWN
                && read->last_sure_change >= f->by.index;
  /* Nothing runs after what a guard frees.  */
  if (is_renewed || uses_other_member (f, p, t)
      || (f->p->ends_parse && index > f->by.index))
    return;
  if (!points_to_same (f, t))
    {
      wait_for_related (f, index, t);
      return;
    }
  if (f->freed->uses & USE_FREE)
    check_handed (f, index, t);
  else if (index > f->by.index && !f->by.is_action)
    return;
  else if (!reads_freed_member (f, p, t))
    return;
  if (!(t->uses & (USE_LOOK | USE_STORE))
      || (t->uses & USE_FREE && f->p->written))
    return;
  if (is_in_named_walk (d, p))
    warn (f, t,
          "this runs before the walk; free it at the end of the last walk");
  else if (f->by.is_action || index < f->by.index)
    add_ordering (d, wait_to_free (f, index, t));
  else if (!already_waits (f, index))
    warn_of_late_read (f, p, t);
}

/* A named walk is the place for freeing, so nothing is said.  It follows the
   effects, but an equation only if it is made to wait.  */
static void
wait_in_walk (const release *f, int index, const touch *t)
{
  statement_wait w = wait_to_free (f, index, t);
  w.is_quiet = true;
  if (t->uses & (USE_LOOK | USE_STORE) && points_to_same (f, t)
      && !is_in_named_walk (f->d, &f->d->passages[index]))
    add_ordering (f->d, w);
}

static void
order_release (release f)
{
  draft *d = f.d;
  const piece *name = &d->variables.at[f.freed->variable].name;
  bool is_read = f.p->written;
  f.nodes = reached_nodes (d, f.freed->variable, false);
  for (int i = 0; i < d->statement_count; i++)
    VEC_EACH (t, d->passages[i].touches)
      {
        is_read |= t->variable == f.freed->variable;
        if (is_in_named_walk (d, f.p))
          wait_in_walk (&f, i, t);
        else if (&d->passages[i] != f.p)
          check_reader (&f, i, t);
      }
  if (is_read && f.freed->uses & USE_FREE && name->kind == PIECE_VALUE
      && !name->is_result && name->position > 0)
    d->in->members.at[name->position].freed_at = f.freed->where;
}

/* Smart pointers, which delete what they are given at some later time.  */

/* As in "own.reset ()" and "own = nullptr".  */
static bool
is_reset (const variable *v, const mention *m)
{
  return v->is_object
         && (m->uses & USE_ASSIGN
             || (m->token[1].mark == '.'
                 && span_is (m->token[2].where, "reset")));
}

/* Whether an action declares an owner of M, and does not hand it on.  */
static bool
ends_with_action (const passage *p, const mention *m)
{
  return !p->written && m->token[-2].kind == C_WORD
         && !span_is (m->token[-2].where, "reset")
         && !code_has_word (p->where, "move release swap shared_ptr");
}

static void
wait_to_hand_over (release f)
{
  draft *d = f.d;
  if (d->points_to)
    f.nodes = reached_nodes (d, f.freed->variable, true);
  for (int i = 0; i < (f.by.is_action ? d->statement_count : f.by.index); i++)
    VEC_EACH (t, d->passages[i].touches)
      if (t->uses & (USE_LOOK | USE_STORE)
          && !is_in_named_walk (d, &d->passages[i])
          && (int_vec_find (&f.freed->reach, t->variable) >= 0
              || (d->points_to && points_to_same (&f, t))))
        add_ordering (d, wait_to_free (&f, i, t));
}

static void
order_owners (draft *d, int index)
{
  const passage *p = &d->passages[index];
  VEC_EACH (u, p->uses)
    {
      if (!u->m || u->touch == NONE)
        continue;
      const touch *t = &p->touches.at[u->touch];
      reader by = { p->written ? index : index - d->statement_count,
                    !p->written, t->where };
      bool is_given = is_adopted (p, u->m);
      bool is_sure = is_given && ends_with_action (p, u->m);
      if (p->written
              ? is_given || is_reset (&d->variables.at[t->variable], u->m)
              : is_sure)
        wait_to_hand_over ((release){ d, p, by, t, .is_sure = is_sure });
    }
}

/* Who answers for a %destructor.  */

/* The ordinary value that a variable is, or is a local copy of; else NONE.  */
static int
value_behind (const draft *d, int variable_number)
{
  const variable *v = &d->variables.at[variable_number];
  if (v->kind == VARIABLE_ORDINARY)
    return v->name.kind == PIECE_VALUE && !v->name.is_result
                   && v->name.position > 0
               ? variable_number
               : NONE;
  /* The value of a copy is one token, before the one that ends all code.  */
  if (v->kind != VARIABLE_LOCAL || v->first_change == NONE
      || v->first_change != v->last_change
      || d->passages[v->first_change].found->code.tokens.count != 2)
    return NONE;
  VEC_EACH (t, d->passages[v->first_change].touches)
    if (d->variables.at[t->variable].kind == VARIABLE_ORDINARY)
      return value_behind (d, t->variable);
  return NONE;
}

/* Whether P is only a call that frees all of what T names.  */
static bool
surely_frees (draft *d, passage *p, const touch *t)
{
  const cstatement *body = passage_tree (d, p)->body;
  VEC_EACH (number, t->use_list)
    if (p->uses.at[*number].m && *p->uses.at[*number].m->part)
      return false;
  return t->uses & USE_FREE && t->uses & USE_IN_BARE_CALL && body
         && body->kind == C_SIMPLE;
}

/* Whether P calls only functions that are known to free nothing.  */
static bool
only_prints (const draft *d, const passage *p)
{
  for (const ctoken *c = next_call (p, NULL); c; c = next_call (p, c))
    {
      function callee = describe_function (d->scratch, c->where);
      if (!callee.is_standard || argument_uses (&callee, 0) & PARAMETER_FREES)
        return false;
    }
  /* A call through a pointer has no name before its arguments.  */
  VEC_EACH (m, p->found->mentions)
    if (m->uses & (USE_HAND | USE_MAY_HAND))
      return false;
  return true;
}

/* Code that may end the parse may also have cleaned up, in ways not seen.  */
static bool
may_free (draft *d, const passage *p, int value)
{
  bool may_give_up = p->found->calls_macro;
  VEC_EACH (token, p->found->code.tokens)
    may_give_up |= p->found->calls_unseen
                   && span_is_one_of (token->where, "YYABORT YYNOMEM")
                   && !only_prints (d, p);
  VEC_EACH (t, p->touches)
    if ((may_give_up || t->uses & (USE_FREE | USE_FREE_BEHIND))
        && (t->variable == value
            || reaches (d, t->variable, true, target_node (value))))
      return true;
  return false;
}

/* The statements that only read a value before it is freed do not take it over,
   so its %destructor still runs if the parse ends between the two.  */
static void
note_freer (draft *d, passage *p, const touch *t)
{
  int value = value_behind (d, t->variable);
  if (value == NONE || !surely_frees (d, p, t))
    return;
  int k = d->variables.at[value].name.position;
  d->in->members.at[k].is_freed_by_block = true;
  for (int i = 0; i < d->statement_count; i++)
    if (&d->passages[i] == p || may_free (d, &d->passages[i], value))
      int_vec_add (d->r->memory, &d->in->statements.at[i].may_free, k);
}

/* Attributes that the rule is given.  */

/* Whether M is the first argument of CALL, or a pointer that it is made of.  */
static bool
gives_first_argument (const mention *m, const ctoken *call)
{
  return call < m->token && m->token < ctoken_find (call + 2, ",")
         && may_hold_pointer (m->type);
}

static bool
reallocates (const draft *d, const passage *p, const touch *t)
{
  for (const ctoken *c = next_call (p, NULL); c; c = next_call (p, c))
    {
      function callee = describe_function (d->scratch, c->where);
      VEC_EACH (number, t->use_list)
        if (argument_uses (&callee, 0) & PARAMETER_REALLOCATED
            && p->uses.at[*number].m
            && gives_first_argument (p->uses.at[*number].m, c))
          return true;
    }
  return false;
}

static void
note_freed_attribute (draft *d, int index, const touch *t, int number)
{
  const variable *v = &d->variables.at[number];
  if (v->kind != VARIABLE_GIVEN)
    return;
  occurrence *o = &d->in->occurrences.at[v->name.index];
  if (!o->freed_at.file)
    o->freed_at = t->where;
  o->is_freed_by_equation
      |= index < d->statement_count
         && d->in->statements.at[index].kind != STATEMENT_EFFECT;
}

/* Only the scheduler knows whether these may be read again.  */
static void
note_freed_attributes (draft *d, int index, const touch *t)
{
  const passage *p = &d->passages[index];
  const variable *v = &d->variables.at[t->variable];
  /* restarts.c warns of every change to a child's attribute in a kept tree.  */
  bool is_reported = d->r->g->keeps_trees && v->kind == VARIABLE_GIVEN
                     && !is_inherited_from_above (d, v);
  if (p->ends_parse
      || !(frees_whole (t->uses) || t->uses & USE_FREE_BEHIND
           || (!is_reported && reallocates (d, p, t))))
    return;
  note_freed_attribute (d, index, t, t->variable);
  if (v->kind == VARIABLE_GIVEN || v->has_guessed_targets)
    return;
  int_vec nodes = reached_nodes (d, t->variable, false);
  VEC_EACH (node, nodes)
    note_freed_attribute (d, index, t, *node / 2);
}

/* Whether T goes to a function whose body frees it.  A name alone, such as
   "free_variables", says little if the result is used.  */
static bool
is_seen_freed (const draft *d, const passage *p, const touch *t)
{
  for (const ctoken *c = next_call (p, NULL); c; c = next_call (p, c))
    {
      function callee = find_function (d, c);
      VEC_EACH (number, t->use_list)
        {
          const mention *m = p->uses.at[*number].m;
          if (!callee.body || !m || !(m->uses & USE_FREE) || m->token < c
              || m->token >= ctoken_skip_group (c + 1))
            continue;
          VEC_EACH (each, callee.parameters)
            if (each->uses & PARAMETER_FREES)
              return true;
        }
    }
  return false;
}

void
order_frees (draft *d)
{
  for (int i = 0; d->r->g->settings.has_classes && i < d->passage_count; i++)
    order_owners (d, i);
  for (int i = 0; d->points_to && i < d->passage_count; i++)
    VEC_EACH (t, d->passages[i].touches)
      note_freed_attributes (d, i, t);
  for (int i = 0; d->points_to && i < d->passage_count; i++)
    VEC_EACH (t, d->passages[i].touches)
      if (t->uses & (USE_FREE | USE_FREE_BEHIND))
        {
          bool is_action = i >= d->statement_count;
          if (!is_action)
            note_freer (d, &d->passages[i], t);
          reader by
              = { is_action ? i - d->statement_count : i, is_action, t->where };
          order_release (
              (release){ d, &d->passages[i], by, .freed = t,
                         .is_sure = t->uses & USE_IN_BARE_CALL
                                    || is_seen_freed (d, &d->passages[i], t) });
        }
}
