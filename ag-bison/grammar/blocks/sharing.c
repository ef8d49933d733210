/* Memory behind an inherited pointer is shared by many rules, and nothing puts
   an equation that reads it after the statements that write it.  The names of
   the members tell where that is likely to matter.  */

#include <string.h>

#include "access/names.h"
#include "access/objects.h"
#include "grammar/blocks/fills.h"

/* The inherited family that V is or points to the same as; else NONE.  */
static int
inherited_family (draft *d, int variable_number)
{
  int_vec nodes = { 0 };
  if (d->points_to)
    nodes = reached_nodes (d, variable_number, false);
  else
    VEC_PUSH (d->scratch, nodes, target_node (variable_number));
  VEC_EACH (node, nodes)
    {
      const variable *v = &d->variables.at[*node / 2];
      if (v->kind != VARIABLE_GIVEN || *node != target_node (*node / 2))
        continue;
      int f = family_number (d, v);
      if (d->r->g->families.at[f].kind == FAMILY_INHERITED)
        return f;
    }
  return NONE;
}

/* Another attribute from above, or a chain, may be how its author orders it. */
static bool
may_be_ordered (const draft *d, const passage *p, int shared)
{
  VEC_EACH (t, p->touches)
    {
      const variable *v = &d->variables.at[t->variable];
      if (v->kind != VARIABLE_GIVEN)
        continue;
      int f = family_number (d, v);
      family_kind kind = d->r->g->families.at[f].kind;
      if (f != shared && kind != FAMILY_SYNTHESIZED
          && kind != FAMILY_COLLECTION)
        return true;
    }
  return false;
}

static void
add_shared_members (draft *d, span_vec members, shared_access model)
{
  VEC_EACH (name, members)
    {
      model.member = *name;
      VEC_PUSH (d->r->memory, d->r->shared_accesses, model);
    }
}

/* As in "$$.scopes->size ()", "$$.table->declare (x)" and "(*$$.v)[i]".  */
static bool
calls_container (const draft *d, const mention *m)
{
  const ctoken *t = m->token;
  if (!d->r->g->settings.has_classes)
    return false;
  if (t[1].mark == ')')
    return m->uses & USE_DEREFERENCE && t[2].mark == '[';
  return span_is (t[1].where, "->") && t[2].kind == C_WORD && t[3].mark == '('
         && (is_library_method (t[2].where, true) || suggests_look (t[2].where)
             || suggests_change (t[2].where));
}

void
note_shared_accesses (draft *d)
{
  for (int i = 0; d->in->is_useful && i < d->statement_count; i++)
    {
      const passage *p = &d->passages[i];
      VEC_EACH (u, p->uses)
        {
          if (!u->m || u->touch == NONE || is_in_named_walk (d, p))
            continue;
          int f = inherited_family (d, p->touches.at[u->touch].variable);
          shared_access model = { f, .where = u->m->site, .rule = d->number };
          /* Of a table behind a header, only the functions' names tell.  */
          span_vec entries = { 0 };
          if (f != NONE)
            VEC_PUSH (d->scratch, entries,
                      span_of_string (d->r->memory, "entries"));
          bool is_container = f != NONE && calls_container (d, u->m);
          bool changes = is_container && writes_behind (d->r, p->found, u->m);
          if (f != NONE && !is_effect (d, p) && !may_be_ordered (d, p, f))
            {
              add_shared_members (d, u->m->members_read, model);
              if (u->m->uses & USE_NAMED_SEARCH || (is_container && !changes))
                add_shared_members (d, entries, model);
            }
          model.is_write = true;
          if (f != NONE)
            add_shared_members (d, u->m->members_written, model);
          if ((u->m->uses & USE_NAMED_OBJECT || changes) && is_effect (d, p))
            add_shared_members (d, entries, model);
        }
    }
}

static const char *
access_key (resolver *r, const shared_access *a)
{
  return arena_printf (r->memory, "%d %s", a->family,
                       span_string (r->memory, a->member));
}

void
warn_of_shared_memory (resolver *r)
{
  table writers = { 0 };
  VEC_EACH (a, r->shared_accesses)
    if (a->is_write)
      {
        const char *key = access_key (r, a);
        table_set (r->memory, &writers, key, strlen (key),
                   (int)(a - r->shared_accesses.at));
      }
  bool *is_told = NEW_ARRAY (r->memory, bool, r->g->families.count);
  VEC_EACH (a, r->shared_accesses)
    {
      const char *key = access_key (r, a);
      int found = a->is_write ? NONE : table_get (&writers, key, strlen (key));
      const shared_access *writer
          = found == NONE ? NULL : &r->shared_accesses.at[found];
      if (!writer || writer->rule == a->rule || is_told[a->family]
          || !may_warn (r))
        continue;
      is_told[a->family] = true;
      const char *name = r->g->families.at[a->family].name;
      say_warning (r->log, WARNING_UNORDERED_READ, a->where,
                   "this equation reads %s through '%s', which another rule "
                   "changes, and may run before or after that",
                   *a->member.file->name ? span_quote (r->memory, a->member)
                                         : span_string (r->memory, a->member),
                   name);
      say_note (r->log, writer->where,
                "it is changed here; declare '%s' as a %%chain, so that each "
                "reader waits for the changes on its left",
                name);
    }
}
