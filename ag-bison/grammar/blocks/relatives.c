/* An object of C++ may refer to any other that it has met, in ways that its
   class hides.  So locals that meet in a statement are relatives, and the
   statements that name any of them keep their written order.  */

#include "grammar/blocks/draft.h"

static bool
may_refer (const draft *d, int variable_number)
{
  const variable *v = &d->variables.at[variable_number];
  return v->kind == VARIABLE_LOCAL && may_hold_pointer (v->datatype);
}

static int
find_eldest (const int *elder, int variable_number)
{
  while (elder[variable_number] != NONE)
    variable_number = elder[variable_number];
  return variable_number;
}

/* Return the eldest relative of the locals that P names, or NONE.  */
static int
relate (draft *d, const passage *p, int *elder, bool *has_relatives)
{
  int eldest = NONE;
  VEC_EACH (t, p->touches)
    {
      int own = may_refer (d, t->variable) ? find_eldest (elder, t->variable)
                                           : NONE;
      if (own == NONE || own == eldest)
        continue;
      if (eldest == NONE)
        eldest = own;
      else
        {
          elder[own] = eldest;
          has_relatives[eldest] = true;
        }
    }
  /* The statement's own variables, which may point into it, count too.  */
  if (eldest != NONE && p->found->temporaries.count)
    has_relatives[eldest] = true;
  return eldest;
}

void
order_relatives (draft *d)
{
  if (!d->r->g->settings.has_classes)
    return;
  int *elder = arena_ints (d->scratch, d->variables.count, NONE);
  bool *has_relatives = NEW_ARRAY (d->scratch, bool, d->variables.count);
  for (int i = 0; i < d->statement_count; i++)
    if (!is_in_named_walk (d, &d->passages[i]))
      relate (d, &d->passages[i], elder, has_relatives);
  int *latest = arena_ints (d->scratch, d->variables.count, NONE);
  for (int i = 0; i < d->statement_count; i++)
    {
      const passage *p = &d->passages[i];
      int eldest = is_in_named_walk (d, p)
                       ? NONE
                       : relate (d, p, elder, has_relatives);
      if (eldest == NONE || !has_relatives[eldest])
        continue;
      if (latest[eldest] != NONE)
        add_ordering (d, (statement_wait){ .kind = WAIT_FOR_OUTSIDE,
                                           .rule = d->number,
                                           .earlier = latest[eldest],
                                           .later = i,
                                           .occurrence = NONE,
                                           .is_optional = true,
                                           .is_plausible = true,
                                           .is_quiet = true });
      latest[eldest] = i;
    }
}
