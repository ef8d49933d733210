/* Where the variables of a rule may point: Andersen's analysis (1994), which
   takes no account of the order of statements.  From it follows which variables
   need a cell, and which cells must last.  */

#include <string.h>

#include "grammar/blocks/objects.h"

/* The node for globals, and for all else that no variable leads to.  */
static int
outer_node (const draft *d)
{
  return 2 * d->variables.count;
}

/* NODES, and all that they lead to.  */
static int_vec
close_over (draft *d, int_vec nodes)
{
  int_vec all = { 0 };
  d->stamp++;
  for (int i = 0;; nodes = d->points_to[all.at[i++]])
    {
      VEC_EACH (node, nodes)
        if (d->stamps[*node] != d->stamp)
          {
            d->stamps[*node] = d->stamp;
            VEC_PUSH (d->scratch, all, *node);
          }
      if (i == all.count)
        return all;
    }
}

int_vec
reached_nodes (draft *d, int variable_number, bool is_deep)
{
  int_vec direct = d->points_to[own_node (variable_number)];
  return is_deep ? close_over (d, direct) : direct;
}

bool
reaches (draft *d, int variable_number, bool is_deep, int node)
{
  int_vec reached = reached_nodes (d, variable_number, is_deep);
  return int_vec_find (&reached, node) >= 0;
}

bool
reaches_any (draft *d, int variable_number, bool is_deep, int_vec nodes)
{
  int_vec reached = reached_nodes (d, variable_number, is_deep);
  VEC_EACH (node, nodes)
    if (int_vec_find (&reached, *node) >= 0)
      return true;
  return false;
}

static bool
add_edges (draft *d, int node, int_vec targets)
{
  int_vec *into = &d->points_to[node];
  int known = into->count;
  d->stamp++;
  VEC_EACH (target, *into)
    d->stamps[*target] = d->stamp;
  VEC_EACH (target, targets)
    if (d->stamps[*target] != d->stamp)
      {
        d->stamps[*target] = d->stamp;
        VEC_PUSH (d->scratch, *into, *target);
      }
  return into->count > known;
}

static int_vec
one_node (draft *d, int node)
{
  int_vec nodes = { 0 };
  VEC_PUSH (d->scratch, nodes, node);
  return nodes;
}

/* The variable that a pointer comes from, or NONE.  */
static int
source_variable (const passage *p, origin from)
{
  return from.kind <= ORIGIN_MAY_DECAY ? p->variable_of[from.mention] : NONE;
}

static int_vec
source_nodes (draft *d, const passage *p, origin from)
{
  int source = source_variable (p, from);
  if (source == NONE)
    return (int_vec){ 0 };
  if (from.kind >= ORIGIN_ADDRESS)
    return one_node (d, own_node (source));
  int_vec nodes = { 0 };
  int_vec direct = reached_nodes (d, source, false);
  if (from.kind == ORIGIN_VALUE)
    return direct;
  VEC_EACH (node, direct)
    VEC_EACH (behind, d->points_to[*node])
      VEC_PUSH (d->scratch, nodes, *behind);
  return close_over (d, nodes);
}

/* The variable that gets it; NONE if it is none of the rule's.  */
static int
sink_variable (const draft *d, const passage *p, const pointer_flow *flow)
{
  if (flow->to >= 0)
    return p->variable_of[flow->to];
  bool has_result = p->written && p->written->local != NONE;
  return flow->to == TO_RESULT && has_result ? d->variable_at[p->written->local]
                                             : NONE;
}

static bool
is_constant (const draft *d, const passage *p, const pointer_flow *flow)
{
  return flow->to >= 0 && p->variable_of[flow->to] == NONE
         && !is_outer_variable (d->r, p->at, &p->found->mentions.at[flow->to]);
}

bool
copies_contents (const draft *d, int variable_number)
{
  const c_type *type = &d->variables.at[variable_number].type;
  return may_be_class (d->r->g, type) && is_library_value (type);
}

/* With a string on its left, "text = p;" reads behind p.  */
static void
note_copied_contents (const draft *d, passage *p)
{
  VEC_EACH (flow, p->found->flows)
    {
      int source = source_variable (p, flow->from);
      int sink = sink_variable (d, p, flow);
      if (source != NONE && sink != NONE && copies_contents (d, sink)
          && flow->from.kind <= ORIGIN_BEHIND && !copies_contents (d, source))
        VEC_EACH (t, p->touches)
          t->uses |= t->variable == source ? USE_LOOK : 0;
    }
}

/* As in "auto s = *p;" and "T s = std::move (*p);", which make a new object. */
static bool
copies_pointee (const draft *d, const passage *p, const pointer_flow *flow,
                const variable *sink)
{
  if (flow->to != TO_RESULT || flow->from.kind > ORIGIN_MAY_DECAY
      || !is_opaque_class (d, sink))
    return false;
  const ctoken *name = p->found->mentions.at[flow->from.mention].token;
  const ctoken *t = p->found->code.tokens.at;
  while (t < name && span_is_one_of (t->where, "std :: move ( {"))
    t++;
  return t + 1 == name && t->mark == '*';
}

/* As in "p = new T (*q)" and "std::make_shared<T> (*q)".  Only the new object
   may point where its arguments do.  */
static bool
goes_into_new_object (const passage *p, const pointer_flow *flow)
{
  if (flow->from.kind > ORIGIN_MAY_DECAY)
    return false;
  const ctoken *name = p->found->mentions.at[flow->from.mention].token;
  const ctoken *t = flow->to < 0 ? p->found->code.tokens.at
                                 : p->found->mentions.at[flow->to].token + 1;
  while (t < name && span_is_one_of (t->where, "= std :: ( {"))
    t++;
  return t < name
         && (span_is (t->where, "new")
                 ? t[1].kind == C_WORD
                 : span_is_one_of (t->where, "make_shared make_unique"));
}

/* Return whether anything new is known.  */
static bool
apply_flow (draft *d, const passage *p, const pointer_flow *flow)
{
  int_vec from = source_nodes (d, p, flow->from);
  int sink = sink_variable (d, p, flow);
  if (is_constant (d, p, flow))
    return false;
  if (sink == NONE)
    return add_edges (d, outer_node (d), from);
  if (copies_contents (d, sink)
      || (flow->to == TO_RESULT && is_opaque_class (d, &d->variables.at[sink])
          && is_library_stream (&d->variables.at[sink])))
    return false;
  int source = source_variable (p, flow->from);
  d->variables.at[sink].has_guessed_targets
      |= flow->from.is_guess
         || copies_pointee (d, p, flow, &d->variables.at[sink])
         || (source != NONE && d->variables.at[source].has_guessed_targets);
  bool is_foreign = flow->from.kind == ORIGIN_CALL
                    || (flow->from.kind <= ORIGIN_MAY_DECAY && !from.count);
  if (!flow->is_behind && !flow->from.is_indirect
      && !(d->r->g->settings.has_classes && goes_into_new_object (p, flow)))
    {
      d->is_shared[target_node (sink)] |= is_foreign;
      return add_edges (d, own_node (sink), from);
    }
  if (!flow->is_behind)
    return add_edges (d, target_node (sink), from);
  bool has_grown = false;
  int_vec targets = reached_nodes (d, sink, false);
  VEC_EACH (node, targets)
    {
      has_grown |= add_edges (d, *node, from);
      if (d->is_shared[*node])
        has_grown |= add_edges (d, outer_node (d), from);
    }
  return has_grown;
}

/* An attribute that is built from parts starts as its default gives it.  */
static void
add_default_sources (draft *d)
{
  for (int i = 0, count = d->variables.count; i < count; i++)
    if (d->variables.at[i].kind == VARIABLE_OWN
        && !d->variables.at[i].is_assigned)
      {
        int_vec sources
            = default_sources (d->r, d->number, d->variables.at[i].name.index);
        VEC_EACH (source, sources)
          {
            int from = need_variable (d, *source);
            VEC_PUSH (d->scratch, d->variables.at[i].default_sources, from);
          }
      }
}

static void
solve (draft *d)
{
  add_default_sources (d);
  d->points_to = NEW_ARRAY (d->scratch, int_vec, outer_node (d) + 1);
  d->is_shared = NEW_ARRAY (d->scratch, bool, outer_node (d) + 1);
  d->stamps = arena_ints (d->scratch, outer_node (d) + 1, 0);
  for (int i = 0; i < d->variables.count; i++)
    if (may_hold_pointer (d->variables.at[i].datatype))
      {
        add_edges (d, own_node (i), one_node (d, target_node (i)));
        add_edges (d, target_node (i), one_node (d, target_node (i)));
        d->is_shared[target_node (i)]
            = d->variables.at[i].kind >= VARIABLE_GIVEN;
      }
  for (bool has_grown = true; has_grown;)
    {
      has_grown = false;
      for (int i = 0; i < d->variables.count; i++)
        VEC_EACH (source, d->variables.at[i].default_sources)
          has_grown |= !copies_contents (d, i)
                       && add_edges (d, own_node (i),
                                     reached_nodes (d, *source, false));
      for (int i = 0; i < d->statement_count; i++)
        VEC_EACH (flow, d->passages[i].found->flows)
          has_grown |= apply_flow (d, &d->passages[i], flow);
    }
}

/* By node: whether other rules can reach it.  */
static bool *
find_escaping (draft *d)
{
  int_vec roots = one_node (d, outer_node (d));
  VEC_EACH (s, d->written->statements)
    if (s->collection || s->graft != NONE)
      {
        int_vec targets = reached_nodes (d, d->variable_at[s->local], false);
        VEC_EACH (node, targets)
          VEC_PUSH (d->scratch, roots, *node);
      }
  for (int i = 0; i < d->variables.count; i++)
    {
      const variable *v = &d->variables.at[i];
      /* What an action does with a local is not followed.  */
      bool is_visible
          = v->kind == VARIABLE_OWN
            || (v->kind >= VARIABLE_GIVEN && v->first_change != NONE);
      for (int k = d->statement_count; k < d->passage_count; k++)
        VEC_EACH (t, d->passages[k].touches)
          if (t->variable == i && v->kind == VARIABLE_LOCAL)
            VEC_PUSH (d->scratch, roots, own_node (i));
      int_vec targets = reached_nodes (d, i, false);
      VEC_EACH (node, targets)
        if (is_visible)
          VEC_PUSH (d->scratch, roots, *node);
    }
  bool *escapes = NEW_ARRAY (d->scratch, bool, outer_node (d) + 1);
  int_vec reached = close_over (d, roots);
  VEC_EACH (node, reached)
    escapes[*node] = true;
  return escapes;
}

/* By node: whether a statement may write to it through a pointer.  */
static bool *
find_written (draft *d)
{
  bool *is_written = NEW_ARRAY (d->scratch, bool, outer_node (d) + 1);
  for (int i = 0; i < d->statement_count; i++)
    VEC_EACH (t, d->passages[i].touches)
      if (writes_through (t->uses, d->variables.at[t->variable].is_pointer))
        {
          int_vec nodes = reached_nodes (d, t->variable, false);
          VEC_EACH (node, nodes)
            is_written[*node] = true;
        }
  return is_written;
}

static void
start_cell (variable *v, int index)
{
  /* A statement before its declaration finds the cell there.  */
  if (v->kind <= VARIABLE_OWN && index < v->first_change)
    index = v->first_change;
  if (v->cell_from == NONE || index < v->cell_from)
    v->cell_from = index;
}

const char *
either (arena *memory, const char *a, const char *b)
{
  if (a && (!strcmp (a, "1") || (strcmp (b, "1") != 0 && strstr (a, b))))
    return a;
  if (!strcmp (b, "1"))
    return b;
  return a ? arena_printf (memory, "%s || %s", a, b) : b;
}

/* The condition of C under which FLOW carries an address.  Of a type from a
   header, only the compiler knows whether it is an array, or a mere number.  */
static const char *
address_condition (draft *d, const passage *p, const pointer_flow *flow)
{
  arena *memory = d->r->memory;
  origin from = flow->from;
  const use *u = &p->uses.at[p->use_of[from.mention]];
  int sink
      = from.is_guess && !flow->is_behind ? sink_variable (d, p, flow) : NONE;
  const variable *to = sink == NONE ? NULL : &d->variables.at[sink];
  bool may_be_number = to && to->kind <= VARIABLE_OWN && !to->is_pointer
                       && to->datatype->kind <= DATA_OPAQUE;
  const char *part = flow->to < 0 ? "" : p->found->mentions.at[flow->to].part;
  /* The inner parentheses keep "either" from taking a half for the whole.  */
  if (from.kind == ORIGIN_MAY_DECAY && from.is_by_macro && may_be_number)
    return arena_printf (
        memory, "(YYAG_IS_AGGREGATE ((%s%s)) && !YYAG_IS_NUMBER ((%s%s)))",
        object_of_type (d->r, d->in, &u->written), from.part,
        object_of_type (d->r, d->in, &to->name), part);
  if (from.kind == ORIGIN_MAY_DECAY)
    return arena_printf (memory, "YYAG_IS_%s (%s%s)",
                         from.is_by_macro ? "AGGREGATE" : "ARRAY",
                         object_of_type (d->r, d->in, &u->written), from.part);
  if (!may_be_number)
    return "1";
  return arena_printf (memory, "!YYAG_IS_NUMBER (%s%s)",
                       object_of_type (d->r, d->in, &to->name), part);
}

/* A macro that gives the type that it takes, as in "$$.v = TWICE ($1.v)", is
   taken to compute a new value.  */
static bool
is_macro_arithmetic (const draft *d, const passage *p, const pointer_flow *flow)
{
  int sink = sink_variable (d, p, flow);
  if (!flow->from.is_by_macro || flow->is_behind || sink == NONE
      || (flow->to >= 0 && *p->found->mentions.at[flow->to].part))
    return false;
  const variable *to = &d->variables.at[sink];
  const variable *from = &d->variables.at[source_variable (p, flow->from)];
  return !to->is_pointer && to->type.before && from->type.before
         && types_equal (&to->type, &from->type);
}

/* Other rules get a copy of an attribute, which then points into the original.
   That shows once they write through the pointer.  */
static void
check_own_address (draft *d, const passage *p, const pointer_flow *flow)
{
  const variable *v = &d->variables.at[p->variable_of[flow->from.mention]];
  if (v->kind != VARIABLE_OWN || flow->from.kind != ORIGIN_ADDRESS
      || flow->from.is_guess || flow->is_behind
      || sink_variable (d, p, flow) != v - d->variables.at
      || !d->r->is_written_through[family_number (d, v)] || !may_warn (d->r))
    return;
  span where = p->found->mentions.at[flow->from.mention].site;
  say_warning (d->r->log, WARNING_OTHER, where,
               "%s points into itself, but other rules get a copy, which will "
               "not show what they write through that pointer",
               v->label);
  say_note (
      d->r->log, where,
      "make the struct with yyalloc_attr, and let the attribute point to it");
}

/* If only the C compiler can tell whether an array decays, it decides whether a
   copy is kept.  That will do unless the variable changes afterwards.  */
static void
keep_address (draft *d, int index, const pointer_flow *flow,
              const bool *escapes, const bool *is_written)
{
  passage *p = &d->passages[index];
  origin from = flow->from;
  int number = p->variable_of[from.mention];
  variable *v = &d->variables.at[number];
  use *u = &p->uses.at[p->use_of[from.mention]];
  /* Functions that take a location are written for actions, and copy it.  */
  if (from.is_guess && v->name.kind == PIECE_LOCATION)
    return;
  check_own_address (d, p, flow);
  const char *condition = address_condition (d, p, flow);
  if (!p->written && v->kind == VARIABLE_ORDINARY)
    return;
  bool is_fixed = v->last_sure_change < index && !is_written[own_node (number)];
  bool is_undefined = v->kind == VARIABLE_OWN && v->first_change == NONE;
  if (!p->written || is_undefined
      || (from.kind == ORIGIN_MAY_DECAY && is_fixed))
    {
      u->kept_if = either (d->r->memory, u->kept_if, condition);
      return;
    }
  start_cell (v, is_in_named_walk (d, p) ? v->last_change + 1 : index);
  if (escapes[own_node (number)])
    v->lasts_if = either (d->r->memory, v->lasts_if, condition);
}

/* A function may leave a struct pointing into itself, and a walk may leave
   something in a local for another.  */
static bool
needs_fixed_place (const draft *d, int index, const touch *t)
{
  const variable *v = &d->variables.at[t->variable];
  if (v->kind != VARIABLE_LOCAL || v->last_use <= index)
    return false;
  if (is_in_named_walk (d, &d->passages[index]))
    return t->uses & USES_WRITING_PART;
  return t->uses & USE_LEND && t->uses & USE_ADDRESS_KEPT
         && v->datatype->kind != DATA_POINTER && may_hold_pointer (v->datatype);
}

static bool
has_pointer_work (const draft *d)
{
  VEC_EACH (v, d->variables)
    if (v->kind == VARIABLE_OWN
        && d->r->is_written_through[family_number (d, v)])
      return true;
  for (int i = 0; i < d->passage_count; i++)
    {
      VEC_EACH (flow, d->passages[i].found->flows)
        if (flow->from.kind == ORIGIN_ADDRESS
            || flow->from.kind == ORIGIN_MAY_DECAY)
          return true;
      VEC_EACH (t, d->passages[i].touches)
        if (t->uses
            & (USE_STORE | USE_HAND | USE_MAY_HAND | USE_FREE
               | USES_WRITING_PART))
          return true;
    }
  return false;
}

void
follow_pointers (draft *d)
{
  if (!d->has_objects && !has_pointer_work (d))
    return;
  solve (d);
  const bool *escapes = find_escaping (d);
  const bool *is_written = find_written (d);
  for (int i = 0; i < d->passage_count; i++)
    {
      passage *p = &d->passages[i];
      note_copied_contents (d, p);
      VEC_EACH (flow, p->found->flows)
        if (flow->from.kind >= ORIGIN_ADDRESS
            && source_variable (p, flow->from) != NONE
            && !is_constant (d, p, flow) && !is_macro_arithmetic (d, p, flow))
          keep_address (d, i, flow, escapes, is_written);
      VEC_EACH (t, p->touches)
        if (p->written && needs_fixed_place (d, i, t))
          {
            variable *v = &d->variables.at[t->variable];
            start_cell (v, is_in_named_walk (d, p) ? v->last_change + 1 : i);
          }
    }
  /* Statements that may run again cannot count down the users of a cell.  */
  for (int i = 0; i < d->variables.count; i++)
    if (!d->variables.at[i].is_object
        && (may_run_again (d)
            || (d->variables.at[i].is_copied
                && d->variables.at[i].last_sure_change != NONE)
            || (escapes[own_node (i)] && !d->variables.at[i].lasts_if)))
      d->variables.at[i].lasts_if = "1";
}

bool
may_run_again (const draft *d)
{
  return d->r->g->keeps_trees || has_fixpoint (d->r->g);
}
