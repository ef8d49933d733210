/* The locals of C++ that must be real variables.

   Tokens do not show what a class does: it may keep its own address, refer to
   whatever it has met, change that in any call, and act in its destructor.  So
   such a local is an object.  It is constructed in a cell and never leaves it,
   all that it meets is ordered as a part of it, and it is destroyed when the
   statements that could tell have run.  */

#include "grammar/blocks/objects.h"

#include <string.h>

#include "support/text.h"

bool
is_only_operand (const passage *p, const touch *t)
{
  VEC_EACH (number, t->use_list)
    {
      const mention *m = p->uses.at[*number].m;
      if (m && (!m->is_operand || m->may_be_bound || m->uses & USE_METHOD))
        return false;
    }
  return t->use_list.count;
}

/* Whether it is such a class, or an array of them.  */
static bool
has_opaque_class (const draft *d, const variable *v)
{
  return may_be_class (d->r->g, &v->type) && !is_library_value (&v->type)
         && v->datatype->kind != DATA_NUMBER;
}

bool
is_opaque_class (const draft *d, const variable *v)
{
  return has_opaque_class (d, v) && !*v->type.after;
}

static bool
may_refer (const draft *d, const variable *v)
{
  return v->kind == VARIABLE_LOCAL && !v->is_contribution
         && (has_opaque_class (d, v) || is_plain_pointer (v));
}

bool
is_library_stream (const variable *v)
{
  const char *qualified = string_after (v->type.before, "std::");
  const char *name = qualified ? qualified : v->type.before;
  return bytes_are_one_of (name, strcspn (name, " *"),
                           "stringstream istringstream ostringstream fstream "
                           "ifstream ofstream");
}

/* Whether HOLDER may take the address of V, which M names.  */
static bool
may_be_referred_to (const draft *d, const touch *t, const mention *m,
                    const variable *holder)
{
  const variable *v = touched (d, t);
  if (v == holder || v->kind > VARIABLE_OWN || v->is_contribution
      || (m->is_operand && !m->may_be_bound))
    return false;
  if (m->is_bound)
    return true;
  if (is_library_stream (holder) && is_library_value (&v->type))
    return false;
  if (v->kind == VARIABLE_OWN)
    return t->change && t->change < WRITE_CERTAIN
           && (may_be_class (d->r->g, &v->type)
               || (m->may_be_bound && !is_plain_pointer (holder)));
  if (may_be_class (d->r->g, &v->type) && v->datatype->kind != DATA_NUMBER)
    return !*v->type.after;
  if (is_plain_pointer (holder))
    return m->may_be_bound && m->doubtful_uses & USE_NAMED_NO_LOOK
           && v->datatype->kind == DATA_NUMBER;
  /* An auto local, whose type is an expression, gets a copy.  */
  bool may_convert = m->is_copied && !strchr (holder->type.before, '(');
  return is_plain_pointer (v) || m->may_be_bound || may_convert;
}

/* Names from outside the rule are numbered after the variables.  */
static int
outer_number (draft *d, const passage *p, const mention *m)
{
  /* Of the names with a scope, only the streams are surely no constants.  */
  if (!is_outer_variable (d->r, p->at, m)
      || (span_is (m->token[1].where, "::")
          && !span_is_one_of (m->token[2].where, "cin cout cerr clog")))
    return NONE;
  return d->first_outer
         + interner_add (d->outer_names, span_bytes (m->token->where),
                         (size_t)span_length (m->token->where));
}

int
unseen_number (draft *d)
{
  return d->first_outer + interner_add (d->outer_names, "()", 2);
}

bool
names_outer (draft *d, const passage *p, const int_vec *reach)
{
  VEC_EACH (m, p->found->mentions)
    if (int_vec_find (reach, outer_number (d, p, m)) >= 0)
      return true;
  return p->found->calls_unseen && int_vec_find (reach, unseen_number (d)) >= 0;
}

/* Whether the variable of OWN may be given what M names.  In "x.f () + y" it is
   not.  */
static bool
may_get (const passage *p, const touch *own, const mention *m)
{
  VEC_EACH (number, own->use_list)
    {
      const mention *holder = p->uses.at[*number].m;
      if (!holder || !holder->call_end
          || (holder->token < m->token && m->token < holder->call_end))
        return true;
    }
  /* A variable of the statement may carry anything there.  */
  return !own->use_list.count || p->found->temporaries.count;
}

/* Who is given a plain pointer may refer to the locals that it has pointed at
   before statement INDEX.  */
static void
add_targets (draft *d, variable *holder, int pointer, int index)
{
  for (int i = d->variables.at[pointer].first_change; i != NONE && i < index;
       i++)
    VEC_EACH (t, d->passages[i].touches)
      if (t->variable == pointer && t->change)
        VEC_EACH (other, d->passages[i].touches)
          if (other->uses & USE_ADDRESS_STORED
              && touched (d, other)->kind == VARIABLE_LOCAL
              && touched (d, other) != holder)
            int_vec_add (d->scratch, &holder->referred, other->variable);
}

static void
note_meetings (draft *d, int index, const touch *own)
{
  const passage *p = &d->passages[index];
  variable *holder = touched (d, own);
  if (!may_refer (d, holder) || is_only_operand (p, own))
    return;
  VEC_EACH (t, p->touches)
    VEC_EACH (number, t->use_list)
      if (p->uses.at[*number].m && may_get (p, own, p->uses.at[*number].m)
          && (may_be_referred_to (d, t, p->uses.at[*number].m, holder)
              || is_adopted (p, p->uses.at[*number].m)))
        if (t != own && int_vec_add (d->scratch, &holder->referred, t->variable)
            && is_plain_pointer (touched (d, t)))
          add_targets (d, holder, t->variable, index);
  VEC_EACH (m, p->found->mentions)
    if (!m->is_operand && is_opaque_class (d, holder) && may_get (p, own, m)
        && outer_number (d, p, m) != NONE)
      int_vec_add (d->scratch, &holder->referred, outer_number (d, p, m));
}

/* As in "driver.on_error ([&] { count++; });".  From then on, any function that
   is not seen may use the local.  */
static void
note_escape (draft *d, const passage *p, const touch *t)
{
  variable *v = touched (d, t);
  bool is_bound = false, may_escape = p->found->calls_unseen;
  VEC_EACH (number, t->use_list)
    is_bound |= p->uses.at[*number].m && p->uses.at[*number].m->is_bound;
  v->is_bound |= is_bound;
  VEC_EACH (m, p->found->mentions)
    may_escape |= is_bound && outer_number (d, p, m) != NONE;
  if (is_bound && may_escape && v->kind == VARIABLE_LOCAL)
    int_vec_add (d->scratch, &v->referred, unseen_number (d));
}

/* As in "x.f ()", "x[i]", "x ()" and "*x".  */
static bool
is_operated_on (const passage *p, const touch *t)
{
  VEC_EACH (number, t->use_list)
    {
      const mention *m = p->uses.at[*number].m;
      if (m && (m->has_member_call || m->uses & USE_DEREFERENCE))
        return true;
    }
  return false;
}

/* A local that is given a value with '=', and that equations only hand on, is
   as good as that value.  */
static bool
shows_identity (const draft *d, int index, const touch *t)
{
  const passage *p = &d->passages[index];
  if (!declares (d, index, t))
    return is_operated_on (p, t) || (p->written && p->written->walk != NONE);
  const declarator *declared = p->written->parsed.local;
  return declared
         && (declared->is_direct || !declared->initializer
             || is_never_named (touched (d, t)));
}

/* A macro can name only a variable of the statement, and no cell.  */
static bool
is_named_by_macro (const draft *d, int variable_number)
{
  for (int i = 0; i < d->statement_count; i++)
    VEC_EACH (u, d->passages[i].uses)
      if (u->touch != NONE && !u->written.where.file
          && d->passages[i].touches.at[u->touch].variable == variable_number)
        return true;
  return false;
}

static void
make_object (draft *d, variable *v, int index)
{
  if (v->is_contribution || v->first_change == NONE)
    return;
  if (is_plain_pointer (v) && !v->is_bound)
    return;
  v->is_object = v->kind == VARIABLE_LOCAL;
  index = v->is_object || index < v->first_change ? v->first_change : index;
  if (v->cell_from == NONE || index < v->cell_from)
    v->cell_from = index;
  d->has_objects = true;
}

/* The variable of T, and all that it refers to so far.  */
static void
find_reach (draft *d, touch *t)
{
  VEC_PUSH (d->scratch, t->reach, t->variable);
  for (int i = 0; i < t->reach.count; i++)
    if (t->reach.at[i] < d->first_outer)
      VEC_EACH (other, d->variables.at[t->reach.at[i]].referred)
        int_vec_add (d->scratch, &t->reach, *other);
}

bool
surely_writes (const draft *d, int index, const touch *t)
{
  if (declares (d, index, t))
    return false;
  /* Where an edit would repeat a bare call, const can prove that it reads.  */
  const variable *v = touched (d, t);
  bool can_be_const = d->r->g->keeps_trees && is_opaque_class (d, v)
                      && !v->is_pointer && t->reach.count == 1;
  return (t->change >= WRITE_LIKELY && !is_plain_pointer (v))
         || writes_through (t->uses, !can_be_const);
}

/* Whether a statement starts with it, as "x << y;" and "x->add (y);" do.  */
static bool
is_subject (const passage *p, const touch *t)
{
  VEC_EACH (number, t->use_list)
    {
      const ctoken *first = p->found->code.tokens.at;
      const ctoken *name
          = p->uses.at[*number].m ? p->uses.at[*number].m->token : NULL;
      while (name && name > first && name[-1].mark == '*')
        name--;
      if (name
          && (name == first || span_is_one_of (name[-1].where, "; { } ) else")))
        return true;
    }
  return false;
}

/* Such a statement is part of making the object, so it may run before its turn.
   Behind a pointer, that holds only if the rule has made what lies there.  */
static void
note_command (draft *d, int index, touch *t)
{
  const passage *p = &d->passages[index];
  variable *v = touched (d, t);
  if (!v->is_object || !is_effect (d, p) || index <= v->first_change
      || !surely_writes (d, index, t) || !is_subject (p, t))
    return;
  if (t->uses & USE_DEREFERENCE
      && !code_has_word (d->passages[v->first_change].where,
                         "make_shared make_unique new"))
    return;
  t->change = WRITE_CERTAIN;
  t->uses |= USES_OF_A_COMMAND;
  /* With an object that may print, to run early is worth a warning.  */
  VEC_EACH (number, t->reach)
    if (*number >= d->first_outer && *number != unseen_number (d))
      t->uses &= ~(unsigned)USE_NAMED_CHANGE;
  v->last_change = index > v->last_change ? index : v->last_change;
  v->last_sure_change
      = index > v->last_sure_change ? index : v->last_sure_change;
}

static void
study_passage (draft *d, int index)
{
  passage *p = &d->passages[index];
  if (p->written && !is_in_named_walk (d, p))
    VEC_EACH (t, p->touches)
      {
        note_meetings (d, index, t);
        note_escape (d, p, t);
      }
  VEC_EACH (t, p->touches)
    {
      variable *v = touched (d, t);
      find_reach (d, t);
      if (v->kind == VARIABLE_LOCAL && !v->is_object
          && (t->reach.count > 1
              || (is_opaque_class (d, v) && shows_identity (d, index, t)
                  && !is_named_by_macro (d, t->variable))))
        make_object (d, v, index);
      VEC_EACH (other, v->referred)
        if (*other < d->first_outer)
          make_object (d, &d->variables.at[*other], index);
      note_command (d, index, t);
    }
}

/* As in "%attr { Scope s; driver.push (&s); } body".  */
static bool
lends_to_rest (const draft *d, const passage *p, const touch *lent)
{
  return lent->uses & USE_ADDRESS_KEPT
         && p->written->place < d->written->children.count;
}

/* Whether P may give a child the means to use the variable later.  */
static bool
lends_to_child (const draft *d, const passage *p, const touch *lent)
{
  VEC_EACH (t, p->touches)
    {
      const variable *v = touched (d, t);
      if (t->change && v->kind == VARIABLE_OWN
          && d->in->occurrences.at[v->name.index].member
          && (d->may_recover
              || (!type_is_number (&v->type) && !is_library_value (&v->type)
                  && !is_only_operand (p, lent))))
        return true;
    }
  return false;
}

/* Recovery may finish the rule as another of its symbol, with the same early
   statements, which then have run already.  */
static bool
may_recover (const draft *d)
{
  const grammar *g = d->r->g;
  VEC_EACH (number, member_symbol (g, d->in, 0)->rules)
    for (int k = 1; k <= g->rules.at[*number].length; k++)
      if (!strcmp (member_symbol (g, &g->rules.at[*number], k)->name, "error"))
        return true;
  return false;
}

void
find_objects (draft *d)
{
  if (!d->r->g->settings.has_classes)
    return;
  d->first_outer = d->variables.count;
  d->outer_names = interner_new (d->scratch);
  for (int i = 0; i < d->passage_count; i++)
    study_passage (d, i);
  d->may_recover = d->has_objects && may_recover (d);
  for (int i = 0; d->has_objects && i < d->passage_count; i++)
    VEC_EACH (t, d->passages[i].touches)
      if (i >= d->statement_count || lends_to_child (d, &d->passages[i], t)
          || lends_to_rest (d, &d->passages[i], t))
        VEC_EACH (number, t->reach)
          if (*number < d->first_outer)
            d->variables.at[*number].outlives_block = true;
}

bool
may_be_view (const draft *d, const variable *v)
{
  return v->kind == VARIABLE_LOCAL && !v->is_contribution
         && (is_opaque_class (d, v) || is_plain_pointer (v));
}
