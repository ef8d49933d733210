#include "grammar/blocks/copies.h"

bool
copies_attribute (const draft *d, const passage *p)
{
  const block_statement *parsed = &p->written->parsed;
  if (parsed->end - parsed->first != 8 || parsed->first[3].mark != '='
      || p->touches.count != 2 || !reference_selector (parsed->first)
      || !reference_selector (parsed->first + 4))
    return false;
  const variable *to = &d->variables.at[p->touches.at[0].variable];
  const variable *from = &d->variables.at[p->touches.at[1].variable];
  return from->kind != VARIABLE_ORDINARY && from->kind != VARIABLE_LOCAL
         && p->uses.at[1].m && !*p->uses.at[1].m->part
         && types_equal (&to->type, &from->type);
}

/* In "$1.c = $$.c; $$.c->n++;", $1.c may wait for the store.  If that wait is
   dropped it must be a mere copy again, or a first child may need a tree.  */
const variable *
final_source (const draft *d, const variable *v)
{
  const passage *p = &d->passages[v->last_change];
  if (!v->is_pointer || v->cell_from != NONE || !copies_attribute (d, p)
      || &d->variables.at[p->touches.at[0].variable] != v)
    return v;
  const variable *from = &d->variables.at[p->touches.at[1].variable];
  return from->kind == VARIABLE_GIVEN && from->last_change == NONE
                 && from->cell_from == NONE && !may_be_class (d->r->g, &v->type)
             ? from
             : v;
}
