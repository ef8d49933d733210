#include "emit/linked/routes.h"

typedef struct
{
  int symbol;
  int_vec visits;
  int first_entry;
} itinerary;

typedef struct
{
  layout *l;
  const schedule *plans;
  VEC (itinerary) itineraries;
  int *entry_count; /* By symbol.  */
} router;

/* One pass over the steps of a shape.  */
typedef struct
{
  shape *s;
  int *next_entry; /* By place, in an itinerary; null for plain visits.  */
} journey;

static void
add_step (router *t, shape *s, route_step_kind kind, int index, int entry)
{
  VEC_PUSH (t->l->memory, s->steps, (route_step){ kind, index, entry });
}

static void
add_visit (router *t, journey *j, const step *paid)
{
  shape *s = j->s;
  const rule *r = shape_rule (t->l, s);
  int place = member_place (t->l, r, paid->member);
  const visit *v
      = &t->plans->visits[r->members.at[paid->member].symbol].at[paid->index];
  bool is_graft = paid->member > r->length;
  for (int i = 0; is_graft && i < v->inputs.count; i++)
    add_step (
        t, s, ROUTE_RUN,
        s->slots.at[branch_slot (t->l, s, place, v->inputs.at[i])].definer, 0);
  add_step (t, s, ROUTE_VISIT, place,
            j->next_entry ? j->next_entry[place]++ : paid->index);
  for (int i = 0; is_graft && i < v->outputs.count; i++)
    add_step (
        t, s, ROUTE_RUN,
        s->slots.at[branch_slot (t->l, s, place, v->outputs.at[i])].users.at[0],
        0);
}

static void
add_planned_step (router *t, journey *j, const step *planned)
{
  if (planned->kind == STEP_VISIT)
    add_visit (t, j, planned);
  else
    add_step (t, j->s, ROUTE_RUN, j->s->task_of[planned->index], 0);
}

static void
route_moment (router *t, shape *s)
{
  journey j = { s, NULL };
  VEC_EACH (planned, t->plans->rules[s->rule].parsing)
    if (planned->moment == s->moment)
      add_planned_step (t, &j, planned);
  add_step (t, s, ROUTE_FINISH, 0, 0);
}

/* Append the steps of VISITS; their entries are the next of the shape.  */
static void
route_visits (router *t, journey *j, const int_vec *visits)
{
  shape *s = j->s;
  const visit_vec *all = &t->plans->visits[shape_symbol (t->l, s)];
  int start = s->steps.count;
  VEC_EACH (v, *visits)
    {
      int entry = s->entries.count;
      VEC_PUSH (t->l->memory, s->entries, s->steps.count);
      VEC_EACH (planned, t->plans->rules[s->rule].visits[*v])
        add_planned_step (t, j, planned);
      if (all->at[*v].is_last)
        add_step (t, s, ROUTE_FINISH, start, entry);
      else
        add_step (t, s, ROUTE_LEAVE, s->steps.count + 1, entry);
    }
}

static void
route_record (router *t, shape *s)
{
  int_vec all = { 0 };
  for (int v = 0; v < t->plans->visits[shape_symbol (t->l, s)].count; v++)
    VEC_PUSH (t->l->memory, all, v);
  journey j = { s, NULL };
  route_visits (t, &j, &all);
}

/* The first entry of that itinerary, which is added if it is new.  */
static int
find_itinerary (router *t, int symbol_number, int_vec visits)
{
  VEC_EACH (known, t->itineraries)
    if (known->symbol == symbol_number
        && int_vec_equal (&known->visits, &visits))
      return known->first_entry;
  VEC_PUSH (
      t->l->memory, t->itineraries,
      (itinerary){ symbol_number, visits, t->entry_count[symbol_number] });
  t->entry_count[symbol_number] += visits.count;
  return VEC_LAST (t->itineraries).first_entry;
}

static void
route_itinerary (router *t, shape *s, int_vec visits)
{
  arena *memory = t->l->memory;
  journey j = { s, NEW_ARRAY (memory, int, s->branches.count) };
  for (int place = 0; place < s->branches.count; place++)
    {
      int k = s->branches.at[place].member;
      int_vec paid = { 0 };
      VEC_EACH (v, visits)
        VEC_EACH (planned, t->plans->rules[s->rule].visits[*v])
          if (planned->kind == STEP_VISIT && planned->member == k)
            VEC_PUSH (memory, paid, planned->index);
      j.next_entry[place] = find_itinerary (
          t, shape_rule (t->l, s)->members.at[k].symbol, paid);
    }
  route_visits (t, &j, &visits);
}

/* A kept root has all its inherited attributes, so any way through will do.  */
static int_vec
any_itinerary (const router *t, int symbol_number)
{
  const visit_vec *all = &t->plans->visits[symbol_number];
  int_vec visits = { 0 };
  for (int state = 0;;)
    {
      int v = 0;
      while (all->at[v].from != state)
        v++;
      VEC_PUSH (t->l->memory, visits, v);
      if (all->at[v].is_last)
        return visits;
      state = all->at[v].to;
    }
}

static void
route_kept_trees (router *t)
{
  layout *l = t->l;
  for (int x = 0; x < l->g->symbols.count; x++)
    t->entry_count[x] = t->plans->visits[x].count;
  VEC_EACH (s, l->shapes)
    if (l->p->where->is_first_class[shape_symbol (l, s)])
      s->kept_entry = find_itinerary (t, shape_symbol (l, s),
                                      any_itinerary (t, shape_symbol (l, s)));
  for (int i = 0; i < t->itineraries.count; i++)
    VEC_EACH (r, l->g->symbols.at[t->itineraries.at[i].symbol].rules)
      route_itinerary (t, find_shape (l, *r, MOMENT_LATER),
                       t->itineraries.at[i].visits);
}

void
add_routes (layout *l)
{
  router t = { l, l->p->visits,
               .entry_count = NEW_ARRAY (l->memory, int, l->g->symbols.count) };
  VEC_EACH (s, l->shapes)
    if (s->moment == MOMENT_LATER)
      route_record (&t, s);
    else
      route_moment (&t, s);
  if (l->g->keeps_trees && !t.plans->is_dynamic
      && t.plans->method == SCHEDULER_KENNEDY_WARREN)
    route_kept_trees (&t);
}
