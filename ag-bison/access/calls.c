/* What a call does to its arguments.  */

#include "access/tracer.h"

typedef struct
{
  tracer *tr;
  function callee;
  bool may_be_macro, is_in_capitals;
  unsigned named_uses; /* What its name adds to a use that may write.  */
  operand_vec values;  /* The arguments, loaded.  */
  int_vec uses;        /* By argument.  */
  operand result;
} application;

/* POINTER, with all that the temporaries which it leads to point to.  */
static origin_vec
reachable (tracer *tr, origin_vec pointer)
{
  origin_vec all = { 0 };
  for (int i = 0;; i++)
    {
      VEC_EACH (o, pointer)
        if (!o->is_by_macro)
          add_origin (tr, &all,
                      (origin){ o->kind, o->mention, .part = o->part });
      while (i < all.count && all.at[i].kind != ORIGIN_TEMPORARY)
        i++;
      if (i >= all.count)
        return all;
      pointer = tr->found->temporaries.at[all.at[i].mention].points_to;
    }
}

static void
inherit_members (application *a, origin_vec pointer, bool is_written)
{
  VEC_EACH (o, pointer)
    if (o->kind <= ORIGIN_ADDRESS && !a->tr->unevaluated)
      {
        mention *m = &a->tr->found->mentions.at[o->mention];
        add_members (a->tr->memory, &m->members_read, a->callee.members_read);
        if (is_written)
          add_members (a->tr->memory, &m->members_written,
                       a->callee.members_written);
      }
}

static unsigned
named_uses (const application *a, int index)
{
  return a->named_uses
         | (a->named_uses & USE_NAMED_CHANGE && !index ? USE_NAMED_OBJECT : 0);
}

static void
note_leaks (tracer *tr, origin_vec pointer)
{
  origin_vec all = reachable (tr, pointer);
  VEC_EACH (o, all)
    VEC_PUSH (tr->memory, tr->found->leaked, *o);
}

static void
pass_argument (application *a, operand value, unsigned uses)
{
  tracer *tr = a->tr;
  /* The body of a lambda has been read where it stands.  */
  origin_vec pointer = { 0 };
  VEC_EACH (o, value.origins)
    if (!o->is_captured || !o->is_guess)
      VEC_PUSH (tr->scratch, pointer, *o);
  add_uses_through (tr, reachable (tr, pointer), USE_LOOK, 0, USE_LOOK);
  inherit_members (a, pointer, uses & PARAMETER_STORES);
  origin_vec itself = { 0 }, further = { 0 };
  VEC_EACH (o, pointer)
    add_origin (
        tr, o->is_guess || o->kind == ORIGIN_BEHIND ? &further : &itself, *o);
  if (uses & PARAMETER_FREES)
    {
      add_uses_through (tr, itself, USE_LEND | USE_NAMED_UNDO | USE_DEEP_STORE,
                        0, USE_FREE);
      add_uses_through (tr, further, 0, 0, USE_MAY_HAND | USE_FREE_BEHIND);
    }
  if (a->callee.is_standard && a->callee.is_pure)
    add_uses_through (tr, pointer, 0, 0, USE_MAY_TRAP);
  bool is_seen = uses & PARAMETER_STORES;
  unsigned known
      = (is_seen ? USE_SEEN_WRITTEN | (a->named_uses & USE_NAMED_UNDO)
                 : named_uses (a, a->values.count - 1))
        | (uses & PARAMETER_STORES_DEEP ? USE_DEEP_STORE : 0);
  if (is_seen && a->callee.is_standard && a->callee.is_pure)
    add_uses_through (tr, pointer, USE_FILL, USE_MAY_FILL, USE_STORE);
  else if (is_seen || (uses & PARAMETER_MAY_STORE && allows_store (value.type)))
    {
      add_uses_through (tr, itself, USE_LEND | known, USE_MAY_LEND | known,
                        USE_HAND | known);
      add_uses_through (tr, further, USE_MAY_LEND | known, USE_MAY_LEND | known,
                        USE_MAY_HAND | known);
    }
  if (!a->callee.body && !a->result.accessed.count)
    a->result.accessed = pointer;
  if (uses & (PARAMETER_MAY_KEEP | PARAMETER_KEEPS))
    add_uses_through (tr, pointer, USE_ADDRESS_KEPT, 0, 0);
  add_uses_through (tr, pointer, USE_ADDRESS_PASSED, 0, 0);
  if (uses & (a->callee.body ? PARAMETER_LEAKS : PARAMETER_MAY_KEEP)
      && !tr->unevaluated)
    note_leaks (tr, pointer);
  if (uses & PARAMETER_PUBLISHED)
    add_flows (tr, pointer, TO_UNKNOWN, true);
  VEC_EACH (o, pointer)
    if (o->kind <= ORIGIN_MAY_DECAY && !(o->is_indirect && o->is_guess))
      VEC_PUSH (tr->scratch, a->result.arguments, o->mention);
}

/* The pointers that argument INDEX may leave in the result or in others.  */
static origin_vec
kept_origins (application *a, int index)
{
  unsigned uses = (unsigned)a->uses.at[index];
  operand value = a->values.at[index];
  origin_vec kept = { 0 };
  /* Even a function that keeps no argument may copy what it points to.  */
  if (uses & PARAMETER_COPIED || !a->callee.is_standard)
    if (value.type->kind != DATA_NUMBER
        && may_hold_pointer (element_datatype (value.type)))
      {
        operand contents = look_behind (a->tr, value);
        contents.type = &opaque_datatype;
        kept = load (a->tr, contents).origins;
      }
  if (uses & (PARAMETER_MAY_KEEP | PARAMETER_KEEPS))
    add_origins (a->tr, &kept, value.origins);
  VEC_EACH (o, kept)
    o->is_guess |= !(uses & (PARAMETER_KEEPS | PARAMETER_COPIED));
  return kept;
}

static bool
can_receive (const application *a, int index)
{
  const datatype *type = a->values.at[index].type;
  return a->uses.at[index] & (PARAMETER_MAY_STORE | PARAMETER_STORES)
         && allows_store (type) && may_hold_pointer (element_datatype (type));
}

/* It is too far-fetched that what may be an array is put behind what may be a
   pointer, by a function that may keep it.  */
static origin_vec
without_guessed_arrays (tracer *tr, origin_vec all)
{
  origin_vec rest = { 0 };
  VEC_EACH (o, all)
    if (o->kind != ORIGIN_MAY_DECAY || !o->is_guess)
      VEC_PUSH (tr->scratch, rest, *o);
  return rest;
}

static void
follow_argument (application *a, int index, const int_vec *receivers)
{
  tracer *tr = a->tr;
  origin_vec kept = kept_origins (a, index);
  VEC_EACH (other, *receivers)
    if (*other != index)
      put_behind (tr, a->values.at[*other].origins,
                  a->values.at[*other].type->kind == DATA_POINTER
                      ? kept
                      : without_guessed_arrays (tr, kept));
  if (!may_hold_pointer (a->callee.result))
    return;
  bool is_struct = a->callee.result->kind == DATA_STRUCT;
  VEC_EACH (o, kept)
    {
      /* A variable is searched or filled more often than it is linked to.  */
      if (is_struct || (o->kind >= ORIGIN_ADDRESS && !a->callee.allocates))
        add_origin (tr, &a->result.origins, *o);
      o->is_indirect = true;
      add_origin (tr, &a->result.origins, *o);
    }
  if (a->uses.at[index] & PARAMETER_RETURNED)
    add_origins (tr, &a->result.origins, a->values.at[index].origins);
  if (a->uses.at[index] & PARAMETER_RETURNED_BEHIND)
    {
      operand contents = look_behind (tr, a->values.at[index]);
      contents.type = &opaque_datatype;
      add_origins (tr, &a->result.origins, load (tr, contents).origins);
    }
}

/* A macro may give the address of its argument, or of an array in that.  */
static void
follow_macro_argument (application *a, span name, operand argument)
{
  datatype_kind kind = argument.type->kind;
  if (argument.mention < 0 || !argument.is_object || kind == DATA_POINTER)
    return;
  if (suggests_address (name) || kind != DATA_NUMBER)
    add_origin (a->tr, &a->result.origins,
                (origin){ suggests_address (name) || kind == DATA_STRUCT
                              ? ORIGIN_ADDRESS
                              : ORIGIN_MAY_DECAY,
                          argument.mention, .is_guess = true,
                          .part = argument.part, .is_by_macro = true });
}

static bool
is_written_address (const tracer *tr, operand argument)
{
  if (!argument.is_object && !argument.is_call)
    VEC_EACH (o, argument.origins)
      if (o->kind == ORIGIN_ADDRESS && !o->is_indirect
          && tr->found->mentions.at[o->mention].type->kind != DATA_ARRAY)
        return true;
  return false;
}

static function
find_callee (tracer *tr, const ctoken *name)
{
  const function *own
      = name ? context_function (tr->asked.context, name->where) : NULL;
  if (own)
    return *own;
  if (name && is_cxx (tr) && span_is (name->where, "delete"))
    return describe_function (tr->scratch,
                              span_of_string (tr->scratch, "free"));
  function f = describe_function (
      tr->scratch, name ? name->where : span_of_string (tr->scratch, ""));
  f.is_declared |= !name;
  return f;
}

static void
note_call (application *a, const ctoken *name)
{
  accesses *found = a->tr->found;
  a->may_be_macro = !a->callee.is_declared;
  a->is_in_capitals = a->may_be_macro && is_in_capitals (name->where);
  if (name && suggests_change (name->where))
    a->named_uses = USE_NAMED_CHANGE;
  if (name && suggests_undoing (name->where))
    a->named_uses |= USE_NAMED_UNDO;
  if (name && suggests_search (name->where))
    a->named_uses |= USE_NAMED_SEARCH;
  if (!name || !suggests_look (name->where))
    a->named_uses |= USE_NAMED_NO_LOOK;
  a->result.access_uses = a->is_in_capitals
                              ? USE_STORE
                              : USE_MAY_HAND | USE_NAMED_CHANGE
                                    | USE_NAMED_OBJECT | USE_NAMED_NO_LOOK;
  a->result.is_call = true;
  a->result.is_unseen_call = !a->callee.is_pure;
  found->calls_macro
      |= a->is_in_capitals || (name && span_is (name->where, "assert"));
  if (a->tr->unevaluated || a->callee.is_arithmetic)
    return;
  found->calls = true;
  found->calls_unseen |= !a->callee.is_pure;
}

operand
call (tracer *tr, const ctoken *name, operand_vec arguments, int format_index)
{
  enum
  {
    MOST_RECEIVERS = 16
  };
  application a = { tr, .callee = find_callee (tr, name) };
  a.result = value_operand (a.callee.result, (origin_vec){ 0 });
  note_call (&a, name);
  int_vec receivers = { 0 };
  for (int i = 0; i < arguments.count; i++)
    {
      /* What follows a format, as that of printf, is only printed; but an
         address that is taken there is one to fill, as for "%n".  */
      bool follows_format = 0 <= format_index && format_index < i;
      bool is_filled
          = follows_format && is_written_address (tr, arguments.at[i]);
      bool is_only_read = follows_format && !is_filled && !a.callee.is_standard
                          && i >= a.callee.parameters.count;
      unsigned uses = is_only_read ? 0 : argument_uses (&a.callee, i);
      if (is_filled && a.callee.is_standard && a.callee.is_pure)
        uses |= PARAMETER_STORES;
      if (name && a.is_in_capitals && !is_only_read)
        follow_macro_argument (&a, name->where, arguments.at[i]);
      if (a.may_be_macro && !is_only_read)
        add_uses (tr, arguments.at[i].mention,
                  a.is_in_capitals ? USE_MACRO | named_uses (&a, i)
                                   : USE_UNDECLARED);
      if (arguments.at[i].mention >= 0 && name && uses & PARAMETER_MAY_STORE
          && a.named_uses & USE_NAMED_NO_LOOK)
        tr->found->mentions.at[arguments.at[i].mention].handed_to = name->where;
      if (arguments.at[i].mention >= 0)
        VEC_PUSH (tr->scratch, a.result.arguments, arguments.at[i].mention);
      operand value = load (tr, arguments.at[i]);
      VEC_PUSH (tr->scratch, a.values, value);
      VEC_PUSH (tr->scratch, a.uses, (int)uses);
      pass_argument (&a, value, uses);
      if (can_receive (&a, i) && receivers.count < MOST_RECEIVERS)
        VEC_PUSH (tr->scratch, receivers, i);
    }
  for (int i = 0; i < arguments.count; i++)
    follow_argument (&a, i, &receivers);
  if (may_hold_pointer (a.callee.result))
    add_origin (tr, &a.result.origins,
                (origin){ .kind = a.callee.allocates ? ORIGIN_ALLOCATION
                                                     : ORIGIN_CALL });
  return a.result;
}

operand
call_library (tracer *tr, operand_vec arguments)
{
  operand result = value_operand (&opaque_datatype, (origin_vec){ 0 });
  tr->found->calls |= !tr->unevaluated;
  VEC_EACH (argument, arguments)
    {
      operand value = load (tr, *argument);
      /* As in "std::stoi (text, &length)".  */
      bool is_filled = is_written_address (tr, *argument) && value.type->element
                       && value.type->element->kind == DATA_NUMBER;
      add_uses_through (tr, value.origins, is_filled ? USE_FILL : 0, 0,
                        USE_LOOK);
      VEC_EACH (o, value.origins)
        if (o->kind != ORIGIN_MAY_DECAY)
          add_origin (tr, &result.origins, *o);
    }
  return result;
}

operand
allocate (tracer *tr, operand made)
{
  origin_vec contents = made.origins;
  tr->found->calls |= !tr->unevaluated;
  made.type = &opaque_datatype;
  made.origins = made.accessed = (origin_vec){ 0 };
  VEC_EACH (o, contents)
    if (o->kind != ORIGIN_CALL)
      {
        origin held = *o;
        held.is_indirect = true;
        add_origin (tr, &made.origins, held);
      }
  add_origin (tr, &made.origins, (origin){ .kind = ORIGIN_ALLOCATION });
  return made;
}

void
discard (tracer *tr, operand o)
{
  load (tr, o);
  if (!o.is_call || tr->unevaluated)
    return;
  tr->found->has_bare_call |= o.is_unseen_call;
  VEC_EACH (argument, o.arguments)
    {
      const mention *m = &tr->found->mentions.at[*argument];
      /* "VEC_PUSH (v, x);" is as good as "vec_push (&v, x);".  */
      bool is_lent = m->uses & USE_MACRO && m->uses & USE_NAMED_OBJECT
                     && m->type->kind != DATA_POINTER;
      add_uses (tr, *argument, USE_IN_BARE_CALL | (is_lent ? USE_LEND : 0));
    }
}
