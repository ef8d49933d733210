/* An edit or a fixpoint runs a statement again when an argument changes.  One
   that writes in place must then find a new object, not the one that it has
   already changed, and all others that fill the object must run again too.  So
   they all get the same arguments.  So do those that read the object before it
   is changed or freed, and through them, those that share any other with them.
 */

#include "access/names.h"
#include "grammar/blocks/objects.h"
#include "grammar/makers.h"
#include "grammar/waits.h"

/* Add the given values from which statement INDEX is computed.  */
static void
add_arguments (draft *d, int index, int_vec *found)
{
  int_vec needed = needed_occurrences (d, d->in->statements.at[index].reads);
  VEC_EACH (number, needed)
    if (d->in->occurrences.at[*number].definition == NONE)
      int_vec_add (d->scratch, found, *number);
}

static bool
runs_again (const draft *d, int index)
{
  return index < d->statement_count
         && d->in->statements.at[index].kind != STATEMENT_EFFECT;
}

/* The statements that must all run again if one of them does.  */
typedef struct
{
  int_vec statements;
  const touch *first; /* How one of them changes or frees the object.  */
  int first_statement;
  bool is_sure;   /* An equation changes the object, or something frees it.  */
  span lost_free; /* What frees it, and cannot run again; or nowhere.  */
} group;

static void
join (draft *d, group *g, int index, const touch *t)
{
  if (!runs_again (d, index))
    return;
  int_vec_add (d->scratch, &g->statements, index);
  if (!g->first)
    {
      g->first = t;
      g->first_statement = index;
    }
}

/* Add the statements that free NODE.  Return the last, or NONE.  */
static int
join_frees (draft *d, group *g, int node)
{
  int last = NONE;
  for (int i = 0; i < d->passage_count; i++)
    {
      const passage *p = &d->passages[i];
      /* A fixpoint is over before the effects run.  */
      if (!runs_again (d, i) && (p->ends_parse || !d->r->g->keeps_trees))
        continue;
      VEC_EACH (t, p->touches)
        if (frees_local (d, p, t)
            && reaches (d, t->variable, t->uses & (USE_FREE_BEHIND | USE_LEND),
                        node))
          {
            last = i;
            g->is_sure = true;
            join (d, g, i, t);
            if (!runs_again (d, i))
              g->lost_free = p->where;
          }
    }
  return last;
}

/* Add the statements that hand NODE to code that may fill it, whatever becomes
   of the result.  Return the last, or NONE.  */
static int
join_possible_fills (draft *d, group *g, int node)
{
  int last = NONE;
  for (int i = 0; i < d->statement_count; i++)
    VEC_EACH (t, d->passages[i].touches)
      if (t->uses & (USE_HAND | USE_MAY_HAND | USE_LEND) && runs_again (d, i)
          && reaches (d, t->variable, true, node))
        {
          last = i;
          join (d, g, i, t);
        }
  return last;
}

static group
find_group (draft *d, int node, bool is_guess)
{
  group found = { 0 };
  variable_kind owner = d->variables.at[node / 2].kind;
  int last_change = NONE;
  VEC_EACH (w, d->writes[node])
    if (w->sureness >= WRITE_LIKELY
        || (owner <= VARIABLE_OWN && w->through->change >= WRITE_LIKELY))
      {
        join (d, &found, w->statement, w->through);
        if (d->r->g->keeps_trees)
          last_change = w->statement;
      }
  found.is_sure = found.first;
  if (owner > VARIABLE_OWN)
    return found;
  int last_free = join_frees (d, &found, node);
  int last_fill = is_guess ? join_possible_fills (d, &found, node) : NONE;
  /* After a change or a free, even a reader needs a new object.  */
  for (int i = 0; i < last_change || i < last_free || i < last_fill; i++)
    VEC_EACH (t, d->passages[i].touches)
      if ((t->uses & (USE_LOOK | USE_FREE | USE_LEND)
           && reaches (d, t->variable, true, node))
          || node == own_node (t->variable))
        join (d, &found, i, t);
  return found;
}

static void
warn_of_lasting_change (draft *d, const variable *v, const touch *t)
{
  resolver *r = d->r;
  /* "m[k] = x" changes an object of a class, not what that was copied from.  */
  const variable *through = &d->variables.at[t->variable];
  bool changes_copy = t->change == WRITE_CERTAIN && t->uses & USE_FILL
                      && may_be_class (r->g, &through->type);
  if (!r->g->keeps_trees || is_inherited_from_above (d, v) || changes_copy
      || !may_warn (r))
    return;
  say_warning (r->log, WARNING_OTHER, t->where,
               "this changes what %s points to, and no edit can undo that",
               v->label);
  say_note (r->log, t->where, "change a copy");
}

/* Warn of a write to NODE, which is memory that the rule was given.  An edit
   cannot undo it, as the rule cannot make that memory anew.  */
static void
check_given_memory (draft *d, int node)
{
  const variable *v = &d->variables.at[node / 2];
  /* Later equations look behind this chain, so a write counts even if it is in
     an effect, which no edit runs again.  */
  if (family_is_chain (variable_family (d, v))
      && d->r->is_followed_by_equations[family_number (d, v)])
    VEC_EACH (w, d->writes[node])
      if (w->sureness >= WRITE_LIKELY && !(w->through->uses & USE_MAY_FILL))
        {
          warn_of_lasting_change (d, v, w->through);
          return;
        }
  const touch *first = find_group (d, node, false).first;
  /* If v points to a copy of the given struct, "v->at[i] = ..." may fill an
     array in the copy, and leave the given memory alone.  */
  if (first && !(first->uses & USE_MAY_FILL)
      && (first->variable == node / 2 || !(first->uses & USE_DEEP_STORE)))
    warn_of_lasting_change (d, v, first);
}

/* Whether the result of CALL goes to an attribute with the name of V.  */
static bool
defines_namesake (const draft *d, const passage *p, const ctoken *call,
                  const variable *v)
{
  VEC_EACH (u, p->uses)
    if (u->m && u->touch != NONE && u->m->uses & USE_LEFT_OF_EQUALS
        && u->m->type->kind == DATA_POINTER
        && ctoken_find (u->m->token, "=;") + 1 == call)
      {
        const variable *target
            = &d->variables.at[p->touches.at[u->touch].variable];
        return target->kind == VARIABLE_OWN
               && family_number (d, target) == family_number (d, v);
      }
  return false;
}

/* The name of the unseen function that gets M, a pointer to what it could
   change, and whose result is used; or null.  */
static const ctoken *
find_unseen_receiver (const draft *d, const passage *p, const mention *m)
{
  if (!m->handed_to.file || m->type->kind != DATA_POINTER
      || !(m->uses & USE_HAND)
      || m->uses & (USE_SEEN_WRITTEN | USE_IN_BARE_CALL))
    return NULL;
  const ctoken *call = m->token;
  while (call > p->found->code.tokens.at
         && !span_equal (call->where, m->handed_to))
    call--;
  function f = find_function (d, call);
  return f.body || f.is_standard ? NULL : call;
}

/* What runs the equations of a node again; or null.  */
static const char *
name_repetition (const grammar *g)
{
  if (g->keeps_trees)
    return "edit";
  if (has_fixpoint (g))
    return "later round";
  return evaluates_copies (g) ? "copy of the tree" : NULL;
}

/* "$$.list = append ($1.list, x);" may return the list that it was given.  */
static void
check_unseen_calls (draft *d, const passage *p)
{
  resolver *r = d->r;
  VEC_EACH (u, p->uses)
    {
      if (!u->m || u->touch == NONE)
        continue;
      const variable *v = &d->variables.at[p->touches.at[u->touch].variable];
      if (v->kind != VARIABLE_GIVEN || is_inherited_from_above (d, v)
          || type_is_tree (r->g, &v->type))
        continue;
      const ctoken *call = find_unseen_receiver (d, p, u->m);
      if (!call || suggests_making (call->where)
          || find_made_rule (d->scratch, r->g, call->where))
        continue;
      bool is_suspect = suggests_change (call->where);
      if (!is_suspect
          && (find_function (d, call).is_declared
              || !defines_namesake (d, p, call, v)))
        continue;
      const char *repetition = name_repetition (r->g);
      if (!repetition || !may_warn (r))
        return;
      say_warning (r->log, WARNING_OTHER, u->m->site,
                   "this may change what %s points to, and no %s can undo that",
                   v->label, repetition);
      say_note (r->log, u->m->site,
                "change a copy; or if %s only reads it, make it a pointer to "
                "const, or give the grammar a prototype%s",
                span_quote (r->memory, call->where),
                is_suspect ? " with a const parameter" : "");
      return;
    }
}

/* One variable may lead to several objects, in its parts or one after another.
   So add all that give it the values which the group uses.  */
static void
join_makers (draft *d, group *g, int variable_number)
{
  int first = g->first_statement, last = first;
  VEC_EACH (index, g->statements)
    {
      first = *index < first ? *index : first;
      last = *index > last ? *index : last;
    }
  for (int i = last; i >= 0; i--)
    {
      const touch *t = find_touch (&d->passages[i], variable_number);
      if (!t || !t->change)
        continue;
      join (d, g, i, t);
      if (i <= first && !t->needs_start)
        return;
    }
}

/* Whether restart_objects has seen to it that V is made again for ARGUMENT.
   Where that cannot hold, the C++ compiler checks that it does not matter.  */
static bool
is_remade_for (const draft *d, const variable *v, int argument)
{
  if (!v->is_object || v->cell == NONE)
    return false;
  int maker = d->in->occurrences.at[v->cell].definition;
  return int_vec_find (&d->in->statements.at[maker].reads, argument) >= 0;
}

static void
restart_together (draft *d, int node, bool is_guess)
{
  const variable *v = &d->variables.at[node / 2];
  bool is_cell = node == own_node (node / 2);
  if (is_cell ? v->cell == NONE : v->kind >= VARIABLE_GIVEN)
    return;
  group all = find_group (d, node, is_guess);
  if (!all.first)
    return;
  int maker = is_cell ? d->in->occurrences.at[v->cell].definition
              : v->last_change < all.first_statement ? v->last_change
                                                     : v->first_change;
  if (!is_cell && d->r->g->keeps_trees)
    join_makers (d, &all, node / 2);
  int_vec arguments = { 0 };
  VEC_EACH (index, all.statements)
    add_arguments (d, *index, &arguments);
  if (all.lost_free.file && arguments.count && !is_guess)
    d->in->lost_free = all.lost_free;
  if (maker != NONE)
    int_vec_add (d->scratch, &all.statements, maker);
  if (v->cell != NONE)
    int_vec_add (d->scratch, &all.statements,
                 d->in->occurrences.at[v->cell].definition);
  VEC_EACH (index, all.statements)
    VEC_EACH (argument, arguments)
      add_wait (d, (statement_wait){
                       .kind = WAIT_TO_RESTART,
                       .rule = d->number,
                       .earlier = all.first_statement,
                       .later = *index,
                       .occurrence = *argument,
                       .is_optional = is_guess,
                       .is_plausible = is_guess,
                       .is_precaution
                       = is_guess && (v->is_object || d->r->g->uses_references),
                       .is_quiet = is_guess || !all.is_sure
                                   || is_remade_for (d, v, *argument),
                       .label = v->label,
                       .earlier_use = all.first->where,
                       .later_use = d->in->statements.at[*index].where });
}

/* Any statement may change an object, and the last one destroys it.  So if one
   runs again, the object is made again, and all others follow from that.  An
   edit runs no effect again, so that must not change it unseen.  */
static void
restart_objects (draft *d, int index)
{
  int_vec objects = objects_in_use (d, index), arguments = { 0 };
  if (objects.count && runs_again (d, index))
    add_arguments (d, index, &arguments);
  VEC_EACH (number, objects)
    {
      const variable *v = &d->variables.at[*number];
      statement_wait w = { WAIT_TO_RESTART,
                           d->number,
                           index,
                           d->in->occurrences.at[v->cell].definition,
                           .is_quiet = true,
                           .is_precaution = true };
      VEC_EACH (t, d->passages[index].touches)
        if (int_vec_find (&t->reach, *number) >= 0)
          {
            add_read_only (d, &w, index, t);
            w.is_precaution &= !surely_writes (d, index, t);
          }
      if (d->r->g->keeps_trees && is_effect (d, &d->passages[index])
          && !runs_again (d, index))
        VEC_EACH (forbidden, w.read_only)
          make_read_only (d->r->memory, d->in, *forbidden);
      VEC_EACH (argument, arguments)
        {
          w.occurrence = *argument;
          add_wait (d, w);
        }
    }
}

/* A statement hands the arguments of one group on to its others.  */
static void
restart_groups (draft *d, int first_wait, bool is_guess)
{
  grammar *g = d->r->g;
  for (int known = NONE; known < g->waits.count;)
    {
      known = g->waits.count;
      for (int node = 0; node < 2 * d->variables.count; node++)
        restart_together (d, node, is_guess);
      apply_waits (d->r->memory, g, d->number, first_wait);
    }
}

/* An effect that is part of making a value runs again with that.  */
static void
check_repeated_output (draft *d, int index)
{
  const passage *p = &d->passages[index];
  int_vec arguments = { 0 };
  if (!p->is_split || p->is_guard || p->ends_parse || !d->r->g->keeps_trees
      || !code_has_word (p->where, "printf puts putchar stdout cout"))
    return;
  add_arguments (d, index, &arguments);
  if (!arguments.count || !may_warn (d->r))
    return;
  say_warning (d->r->log, WARNING_OTHER, p->where,
               "an edit may print this again, as it also changes a value");
  say_note (d->r->log, p->where, "change the value in a statement of its own");
}

void
add_restarts (draft *d, int first_wait)
{
  for (int i = 0; i < d->statement_count; i++)
    if (runs_again (d, i))
      check_unseen_calls (d, &d->passages[i]);
  for (int i = 0; d->r->g->settings.has_classes && i < d->statement_count; i++)
    check_repeated_output (d, i);
  if (!d->writes || !may_run_again (d))
    return;
  for (int i = 0; i < d->variables.count; i++)
    if (d->variables.at[i].kind == VARIABLE_GIVEN)
      check_given_memory (d, target_node (i));
  for (int i = 0; i < d->statement_count; i++)
    restart_objects (d, i);
  restart_groups (d, first_wait, false);
  /* Guesses come last, so that no wait that may warn builds on one.  */
  if (d->r->g->keeps_trees)
    restart_groups (d, first_wait, true);
}
