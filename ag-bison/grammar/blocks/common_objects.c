/* Under lalr1.cc, two statements keep their order if one may change an object
   that the other uses.  That is worth a tree, and a warning if it cannot hold.

   An object goes by the name that leads to it: a parameter, a global, or a
   pointer.  A local may look into all that its initializer names.  */

#include "access/names.h"
#include "access/paths.h"
#include "grammar/blocks/objects.h"
#include "syntax/cxx.h"

/* They keep the time linear.  Statements that are more than MOST_EARLIER apart
   are not ordered.  */
enum
{
  MOST_EARLIER = 100,
  MOST_ROOTS = 32
};

/* A name that leads to an object.  */
typedef struct
{
  const ctoken *name;
  int variable;    /* NONE for a parameter or a global.  */
  span site;       /* Of that name, or of the local that is made from it.  */
  bool is_derived; /* It is reached through such a local.  */
  bool is_changed;
} root;

typedef VEC (root) root_vec;

/* A name such as "lookup" is believed, unless the result is thrown away.  */
static bool
may_change_object (const accesses *found, const mention *m)
{
  path p = follow_path (found, m);
  if (p.method && is_whole_statement (p))
    return true;
  bool is_look
      = p.method && suggests_look (p.method->where)
        && ctoken_skip_group (skip_name_in_expression (p.method)) == p.end
        && !is_assigned_at (p);
  certainty change = object_change (found, m);
  return change > (is_look ? WRITE_POSSIBLE : WRITE_NONE);
}

/* As in "new T (x)" and "std::make_shared<T> (x)".  */
static bool
makes_new_object (const ctoken *t)
{
  while (span_is_one_of (t->where, "std :: ( {"))
    t++;
  return span_is_one_of (t->where, "new make_shared make_unique");
}

/* Whether the code changes what its own variable NUMBER refers to.  IS_CHANGED
   has the answer for the later ones.  */
static bool
is_written_through (const accesses *found, const bool *is_changed, int number)
{
  const temporary *all = found->temporaries.at, *own = &all[number];
  VEC_EACH (name, own->uses)
    {
      mention as_if = { *name, .type = own->type };
      path p = follow_path (found, &as_if);
      if (*name == own->name || !(own->is_alias || is_followed (p)))
        continue;
      if (may_change_object (found, &as_if)
          || (own->is_alias && !own->type->is_const
              && (is_assigned_at (p) || find_call (p, &(int){ 0 }))))
        return true;
    }
  for (int i = number + 1; i < found->temporaries.count; i++)
    VEC_EACH (name, own->uses)
      if (is_changed[i] && all[i].name < *name && *name < all[i].end)
        return true;
  return false;
}

/* Whether M goes into a variable of its statement that is written through.  */
static bool
is_changed_by_alias (const accesses *found, const bool *is_changed,
                     const mention *m)
{
  for (int i = 0; !m->is_operand && i < found->temporaries.count; i++)
    {
      const temporary *own = &found->temporaries.at[i];
      if (!is_changed[i] || makes_new_object (own->name + 2))
        continue;
      if (own->name < m->token && m->token < own->end)
        return true;
      VEC_EACH (name, own->uses)
        if ((*name)[1].mark == '=' && (*name)[-1].mark != '*' && !own->is_alias
            && *name < m->token && m->token < ctoken_find (*name, ";"))
          return true;
    }
  return false;
}

/* Whether M names a parameter or a global, and no function or namespace.  */
static bool
names_outer_object (const draft *d, const passage *p, const mention *m)
{
  if (!is_outer_variable (d->r, p->at, m) || span_is (m->token[1].where, "::"))
    return false;
  /* A bare name from a header may well be a constant.  */
  return is_parameter (d, p, m)
         || context_global (d->r->context, m->token->where)
         || m->uses & (USES_CHANGING | USE_LEND | USE_DEREFERENCE)
         || span_is_one_of (m->token[1].where, ". -> [");
}

static bool
may_change_outer (const accesses *found, const mention *m)
{
  if (m->type->is_const && m->type->kind != DATA_POINTER)
    return false;
  if (m->uses & (USES_CHANGING | USE_STORE | USE_LEND)
      || may_change_object (found, m))
    return true;
  path p = follow_path (found, m);
  bool is_handed
      = (m->uses | m->doubtful_uses) & USE_NAMED_NO_LOOK
        && !(follows (p, 1, "*") && ctoken_is_one_of (p.end, "+-*/%"));
  /* A map makes the element that it is asked for.  */
  return !p.method
         && (is_handed
             || (p.end[-1].mark == ']' && m->type->kind != DATA_ARRAY));
}

static bool
leads_to_object (const variable *v)
{
  return v->datatype->kind != DATA_NUMBER && !is_library_value (&v->type)
         && !points_to_const (v->type.before);
}

static void
add_root (draft *d, root_vec *all, root added)
{
  VEC_EACH (known, *all)
    if (known->name == added.name)
      {
        if (added.is_changed && !known->is_changed)
          *known = added;
        return;
      }
  VEC_PUSH (d->scratch, *all, added);
}

/* Add what M leads to.  SOURCES has that for each local.  */
static void
add_roots (draft *d, root_vec *all, const passage *p, const mention *m,
           const root_vec *sources, bool is_changed)
{
  int number = mentioned_variable (p, m);
  if (number == NONE)
    {
      if (names_outer_object (d, p, m))
        add_root (d, all,
                  (root){ m->token, NONE, m->site, false,
                          is_changed || may_change_outer (p->found, m) });
      return;
    }
  const variable *v = &d->variables.at[number];
  const declarator *declared
      = v->kind == VARIABLE_LOCAL && v->first_change != NONE
            ? d->passages[v->first_change].written->parsed.local
            : NULL;
  bool is_behind = is_followed (follow_path (p->found, m));
  bool is_holder = declared && declared->is_direct;
  is_changed |= (is_behind || is_holder) && may_change_object (p->found, m);
  if (!is_changed && !is_behind && !is_holder && !(m->uses & USE_LOOK))
    return;
  if (leads_to_object (v))
    add_root (d, all, (root){ m->token, number, m->site, false, is_changed });
  VEC_EACH (source, sources[number])
    add_root (
        d, all,
        (root){ source->name, source->variable, m->site, true, is_changed });
}

static root_vec
find_roots (draft *d, const passage *p, const root_vec *sources)
{
  const accesses *found = p->found;
  bool *is_changed = NEW_ARRAY (d->scratch, bool, found->temporaries.count);
  for (int i = found->temporaries.count; i--;)
    is_changed[i] = found->temporaries.at[i].name
                    && is_written_through (found, is_changed, i);
  root_vec all = { 0 };
  VEC_EACH (m, found->mentions)
    if (m->uses)
      add_roots (d, &all, p, m, sources,
                 is_changed_by_alias (found, is_changed, m));
  return all;
}

/* Let the locals that statement INDEX assigns look into its ROOTS.  */
static void
note_sources (draft *d, int index, root_vec roots, root_vec *sources)
{
  const passage *p = &d->passages[index];
  VEC_EACH (t, p->touches)
    if (may_be_view (d, touched (d, t))
        && (declares (d, index, t) || t->uses & USE_ASSIGN)
        && !makes_new_object (p->found->code.tokens.at))
      VEC_EACH (each, roots)
        if (each->variable != t->variable
            && sources[t->variable].count < MOST_ROOTS)
          add_root (d, &sources[t->variable],
                    (root){ each->name, .variable = each->variable });
}

/* The data member after NAME, as in "driver.names"; or null.  */
static const ctoken *
find_member (const ctoken *name)
{
  return span_is_one_of (name[1].where, ". ->") && name[2].kind == C_WORD
                 && skip_name_in_expression (name + 2)->mark != '('
             ? name + 2
             : NULL;
}

static bool
are_in_conflict (const draft *d, const root *a, const root *b)
{
  if (a->variable != b->variable || !(a->is_changed || b->is_changed))
    return false;
  const ctoken *one = find_member (a->name), *other = find_member (b->name);
  if (one && other && !span_equal (one->where, other->where))
    return false;
  if (a->variable == NONE)
    return span_equal (a->name->where, b->name->where);
  /* The direct uses of the rule's own classes are ordered, or else const.  */
  const variable *v = &d->variables.at[a->variable];
  return v->kind > VARIABLE_OWN || is_plain_pointer (v) || a->is_derived
         || b->is_derived;
}

static void
order_pair (draft *d, const root_vec *roots, int earlier, int later)
{
  VEC_EACH (a, roots[earlier])
    VEC_EACH (b, roots[later])
      if (are_in_conflict (d, a, b))
        {
          const char *label = a->variable == NONE
                                  ? span_quote (d->r->memory, a->name->where)
                                  : d->variables.at[a->variable].label;
          add_ordering (d, (statement_wait){
                               WAIT_FOR_COMMON_OBJECT, d->number, earlier,
                               later, false, NONE, .label = label,
                               .earlier_use = a->site, .later_use = b->site });
          return;
        }
}

void
order_common_objects (draft *d)
{
  root_vec *sources = NEW_ARRAY (d->scratch, root_vec, d->variables.count);
  root_vec *roots = NEW_ARRAY (d->scratch, root_vec, d->statement_count);
  for (int i = 0; i < d->statement_count; i++)
    {
      if (is_in_named_walk (d, &d->passages[i])
          || binding_of (d, &d->passages[i]))
        continue;
      roots[i] = find_roots (d, &d->passages[i], sources);
      note_sources (d, i, roots[i], sources);
      for (int k = i - 1; k >= 0 && i - k <= MOST_EARLIER; k--)
        order_pair (d, roots, k, i);
    }
}
