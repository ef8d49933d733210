/* What the operations of C do to their operands.  */

#include <string.h>

#include "access/tracer.h"

/* Longer ones are cut short, which keeps the time linear.  */
enum
{
  MOST_ORIGINS = 256,
  LONGEST_PART = 200
};

operand
value_operand (const datatype *type, origin_vec origins)
{
  return (operand){ type, origins, .mention = -1, .part = "" };
}

operand
number_operand (void)
{
  return value_operand (&number_datatype, (origin_vec){ 0 });
}

static bool
has_origin (const origin_vec *all, origin wanted)
{
  VEC_EACH (o, *all)
    if (o->kind == wanted.kind && o->mention == wanted.mention
        && o->is_indirect == wanted.is_indirect
        && o->is_guess == wanted.is_guess
        && o->is_by_macro == wanted.is_by_macro
        && o->is_captured == wanted.is_captured
        && (o->kind != ORIGIN_MAY_DECAY || !strcmp (o->part, wanted.part)))
      return true;
  return false;
}

void
add_origin (tracer *tr, origin_vec *into, origin added)
{
  if (has_origin (into, added))
    return;
  /* What is no longer followed must be taken to go anywhere.  */
  if (into->count >= MOST_ORIGINS)
    add_flows (tr, (origin_vec){ &added, 1, 1 }, TO_UNKNOWN, true);
  else
    VEC_PUSH (tr->memory, *into, added);
}

void
add_origins (tracer *tr, origin_vec *into, origin_vec added)
{
  VEC_EACH (o, added)
    add_origin (tr, into, *o);
}

static operand
object_operand (tracer *tr, const datatype *type, origin_kind kind, int index)
{
  operand o = value_operand (type, (origin_vec){ 0 });
  o.is_object = true;
  add_origin (tr, &o.origins, (origin){ kind, .mention = index });
  return o;
}

operand
temporary_operand (tracer *tr, int index)
{
  return object_operand (tr, tr->found->temporaries.at[index].type,
                         ORIGIN_TEMPORARY, index);
}

static int *
temporary_of (const tracer *tr, const ctoken *t)
{
  return &tr->temporary_at[t - tr->found->code.tokens.at];
}

int
need_temporary (tracer *tr, const ctoken *t, const datatype *type)
{
  if (!*temporary_of (tr, t))
    {
      VEC_PUSH (tr->memory, tr->found->temporaries,
                (temporary){ .type = type });
      *temporary_of (tr, t) = tr->found->temporaries.count;
    }
  return *temporary_of (tr, t) - 1;
}

static const datatype *
outer_type (const tracer *tr, const ctoken *t)
{
  const datatype *type
      = tr->asked.type_of ? tr->asked.type_of (tr->asked.data, t) : NULL;
  if (type || t->kind != C_WORD)
    return type ? type : &unknown_datatype;
  type = context_global (tr->asked.context, t->where);
  return type ? type : &opaque_datatype;
}

operand
named_operand (tracer *tr, const ctoken *t)
{
  accesses *found = tr->found;
  int *index = &tr->mention_at[t - found->code.tokens.at];
  for (int i = tr->in_scope.count; t->kind == C_WORD && i--;)
    {
      temporary *own = &found->temporaries.at[tr->in_scope.at[i]];
      if (!span_equal (own->name->where, t->where))
        continue;
      if (!*temporary_of (tr, t))
        VEC_PUSH (tr->memory, own->uses, t);
      *temporary_of (tr, t) = tr->in_scope.at[i] + 1;
      return temporary_operand (tr, tr->in_scope.at[i]);
    }
  if (!*index)
    {
      VEC_PUSH (tr->memory, found->mentions,
                (mention){ t, token_site (found, t), outer_type (tr, t),
                           .part = "" });
      *index = found->mentions.count;
    }
  operand o = object_operand (tr, found->mentions.at[*index - 1].type,
                              ORIGIN_ADDRESS, *index - 1);
  o.mention = *index - 1;
  add_uses (tr, o.mention, tr->operands_at_risk ? USE_MAY_TRAP : 0);
  return o;
}

void
add_uses (tracer *tr, int mention_index, unsigned uses)
{
  if (!tr->unevaluated && mention_index >= 0)
    tr->found->mentions.at[mention_index].uses |= uses;
}

void
add_uses_through (tracer *tr, origin_vec pointer, unsigned on_object,
                  unsigned on_array, unsigned on_target)
{
  unsigned deep = on_target & USE_STORE ? USE_DEEP_STORE : 0;
  VEC_EACH (o, pointer)
    if (o->is_indirect || o->is_by_macro || (o->is_captured && o->is_guess))
      continue;
    else if (o->kind == ORIGIN_ADDRESS)
      add_uses (tr, o->mention, on_object);
    else if (o->kind == ORIGIN_MAY_DECAY)
      add_uses (tr, o->mention, on_array);
    else if (o->kind == ORIGIN_VALUE)
      add_uses (tr, o->mention, on_target);
    else if (o->kind == ORIGIN_BEHIND)
      add_uses (tr, o->mention, on_target | deep);
}

static void
note_member (tracer *tr, operand o, bool is_written)
{
  VEC_EACH (from, o.origins)
    if (o.member.file && !tr->unevaluated && !from->is_indirect
        && (from->kind == ORIGIN_VALUE || from->kind == ORIGIN_BEHIND))
      {
        mention *m = &tr->found->mentions.at[from->mention];
        span_vec *members = is_written ? &m->members_written : &m->members_read;
        VEC_PUSH (tr->memory, *members, o.member);
      }
}

static void
note_part (tracer *tr, operand o)
{
  if (o.mention >= 0)
    tr->found->mentions.at[o.mention].part = o.part;
}

/* Add where the pointers that lie at PLACE may point.  */
static void
add_contents (tracer *tr, origin_vec *into, origin place)
{
  if (place.is_by_macro)
    return;
  if (place.is_indirect)
    {
      add_origin (tr, into, place);
      place.is_indirect = false;
    }
  else if (place.kind == ORIGIN_TEMPORARY)
    {
      add_origins (tr, into,
                   tr->found->temporaries.at[place.mention].points_to);
      return;
    }
  else if (place.kind == ORIGIN_ADDRESS || place.kind == ORIGIN_MAY_DECAY)
    place.kind = ORIGIN_VALUE;
  else
    place.kind = place.kind <= ORIGIN_BEHIND ? ORIGIN_BEHIND : ORIGIN_CALL;
  add_origin (tr, into, place);
}

operand
take_address (tracer *tr, operand o)
{
  datatype *pointer = NEW (tr->memory, datatype);
  *pointer = (datatype){ DATA_POINTER, .element = o.type };
  add_uses_through (tr, o.origins, USE_READ, USE_READ, USE_READ);
  note_part (tr, o);
  return value_operand (pointer, o.origins);
}

operand
load (tracer *tr, operand o)
{
  if (!o.is_object)
    return o;
  if (o.type->kind == DATA_ARRAY)
    {
      o.type = o.type->element;
      return take_address (tr, o);
    }
  add_uses_through (tr, o.origins, USE_READ, USE_READ, USE_LOOK);
  note_member (tr, o, false);
  note_part (tr, o);
  operand value
      = value_operand (assignable_datatype (o.type), (origin_vec){ 0 });
  VEC_EACH (place, o.origins)
    {
      if (may_hold_pointer (o.type))
        add_contents (tr, &value.origins, *place);
      origin decayed = *place;
      bool is_inside = decayed.mention == o.mention
                       && (decayed.kind == ORIGIN_ADDRESS
                           || decayed.kind == ORIGIN_MAY_DECAY);
      if (is_inside && strlen (o.part) <= LONGEST_PART)
        decayed = (origin){ ORIGIN_MAY_DECAY, o.mention, .part = o.part };
      else
        decayed.is_guess = true;
      if (o.type->kind == DATA_UNKNOWN && !place->is_by_macro)
        add_origin (tr, &value.origins, decayed);
    }
  return value;
}

operand
look_behind (tracer *tr, operand pointer)
{
  if (pointer.mention >= 0 && !*pointer.part)
    add_uses (tr, pointer.mention, USE_DEREFERENCE);
  operand value = load (tr, pointer);
  operand o = value_operand (element_datatype (value.type), value.origins);
  o.is_object = true;
  o.member = pointer.member;
  o.accessed = pointer.accessed;
  o.access_uses = pointer.access_uses;
  return o;
}

operand
dereference (tracer *tr, operand pointer)
{
  operand o = look_behind (tr, pointer);
  tr->found->may_trap |= !tr->unevaluated;
  add_uses_through (tr, o.origins, 0, 0, USE_MAY_TRAP);
  return o;
}

static const char *
longer_part (tracer *tr, operand o, const char *step, span name)
{
  if (o.mention < 0 || strlen (o.part) > LONGEST_PART)
    return o.part;
  return arena_printf (tr->memory, "%s%s%s", o.part, step,
                       name.file ? span_string (tr->memory, name) : "");
}

operand
select_member (tracer *tr, operand o, span name)
{
  o.part = longer_part (tr, o, ".", name);
  o.type = member_datatype (o.type, name);
  o.member = name;
  return o;
}

operand
subscript (tracer *tr, operand o)
{
  bool may_be_array
      = o.type->kind == DATA_ARRAY || o.type->kind == DATA_UNKNOWN;
  operand element = dereference (tr, o);
  if (o.is_object && may_be_array)
    {
      element.mention = o.mention;
      element.part = longer_part (tr, o, "[0]", (span){ 0 });
    }
  return element;
}

static origin_vec
made_indirect (tracer *tr, origin_vec pointer)
{
  origin_vec contents = { 0 };
  VEC_EACH (o, pointer)
    {
      VEC_PUSH (tr->scratch, contents, *o);
      VEC_LAST (contents).is_indirect = true;
    }
  return contents;
}

static void
let_escape (tracer *tr, origin from, int to, bool is_behind)
{
  temporary *own = &tr->found->temporaries.at[from.mention];
  /* Code that works in plain C does not let a function keep a variable.  */
  if (from.is_guess && own->name)
    return;
  add_flows (tr,
             from.is_indirect ? made_indirect (tr, own->referents)
                              : own->referents,
             to, is_behind);
  /* What a lambda returns may be put anywhere.  */
  if (to == TO_RESULT && tr->found->lambdas.count)
    add_flows (tr, own->referents, TO_UNKNOWN, true);
  if (own->escapes)
    return;
  own->escapes = true;
  add_flows (tr, made_indirect (tr, own->points_to), to, is_behind);
}

void
add_flows (tracer *tr, origin_vec value, int to, bool is_behind)
{
  VEC_EACH (from, value)
    {
      if (tr->unevaluated)
        return;
      if (from->is_captured && from->is_guess)
        continue;
      if (from->kind == ORIGIN_ADDRESS && !from->is_guess)
        add_uses (tr, from->mention, USE_ADDRESS_STORED);
      if (from->kind == ORIGIN_TEMPORARY)
        let_escape (tr, *from, to, is_behind);
      VEC_PUSH (tr->memory, tr->found->flows,
                (pointer_flow){ *from, to, is_behind });
    }
}

static void
put_in_temporary (tracer *tr, int index, origin_vec value)
{
  temporary *own = &tr->found->temporaries.at[index];
  int known = own->points_to.count;
  add_uses_through (tr, value, USE_ADDRESS_PASSED, 0, 0);
  add_origins (tr, &own->points_to, value);
  tr->has_grown |= own->points_to.count > known;
  if (own->is_static)
    add_flows (tr, value, TO_UNKNOWN, true);
}

/* VALUE is put in memory that only temporaries point to so far.  */
static void
put_behind_temporaries (tracer *tr, origin place, origin_vec value)
{
  origin_vec contents = made_indirect (tr, value);
  VEC_EACH (index, tr->in_scope)
    if (has_origin (&tr->found->temporaries.at[*index].points_to, place))
      put_in_temporary (tr, *index, contents);
}

void
put_behind (tracer *tr, origin_vec pointer, origin_vec value)
{
  VEC_EACH (place, pointer)
    if (place->is_indirect || place->is_by_macro || !value.count)
      continue;
    else if (place->kind == ORIGIN_TEMPORARY)
      put_in_temporary (tr, place->mention, value);
    else if (place->kind == ORIGIN_ALLOCATION)
      put_behind_temporaries (tr, *place, value);
    else if (place->kind == ORIGIN_CALL)
      {
        put_behind_temporaries (tr, *place, value);
        add_flows (tr, value, TO_UNKNOWN, true);
      }
    else
      add_flows (tr, value, place->mention, place->kind <= ORIGIN_BEHIND);
}

origin_vec
received_origins (tracer *tr, origin_vec value, const datatype *type)
{
  origin_vec received = { 0 };
  /* A macro may also wrap the address of a whole variable in a struct.  */
  VEC_EACH (o, value)
    if (!o->is_by_macro || type->kind == DATA_POINTER || !*o->part)
      {
        VEC_PUSH (tr->memory, received, *o);
        VEC_LAST (received).is_guess &= !(o->is_captured && type->is_closure);
      }
  return received;
}

void
store (tracer *tr, operand target, operand value, bool is_update)
{
  /* Only a macro can give an object, as in "AT (v, i) = 1".  */
  if (target.is_call && target.arguments.count
      && tr->found->mentions.at[target.arguments.at[0]].type->kind
             != DATA_POINTER)
    add_uses (tr, target.arguments.at[0], USE_LEND | USE_SEEN_WRITTEN);
  add_uses_through (tr, target.accessed, USE_LEND, USE_MAY_LEND,
                    target.is_call ? USE_STORE : target.access_uses);
  if (!target.is_object)
    return;
  unsigned on_object = target.mention < 0 ? USE_FILL
                       : *target.part     ? USE_ASSIGN_PART
                       : is_update        ? USE_UPDATE
                                          : USE_ASSIGN;
  if (is_update)
    load (tr, target);
  add_uses_through (tr, target.origins, on_object, USE_MAY_FILL, USE_STORE);
  note_member (tr, target, true);
  note_part (tr, target);
  VEC_EACH (place, target.origins)
    if (place->kind == ORIGIN_CALL && !place->is_indirect)
      tr->found->stores_elsewhere |= !tr->unevaluated;
  if (target.mention >= 0)
    {
      add_uses (tr, target.mention, is_update ? 0 : USE_LEFT_OF_EQUALS);
      tr->found->mentions.at[target.mention].assignment_end = tr->next;
    }
  if (may_hold_pointer (target.type))
    put_behind (tr, target.origins,
                received_origins (tr, value.origins, target.type));
}
