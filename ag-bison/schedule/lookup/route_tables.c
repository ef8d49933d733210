/* Each set of sources that a lookup may come to is a query.  Its cases are the
   claims about that set, whose routes may lead to further sets.  */

#include "schedule/lookup/route_tables.h"

#include "support/intern.h"

typedef struct
{
  arena *scratch;
  sources *offered;
  const agreement *agreed;
  int_vec *claims_of; /* By attribute.  */
  interner *sets, *routes;
  interner *listed; /* Pairs of a query and a claim.  */
  VEC (query) queries;
  VEC (int_vec) claims; /* By query; the first ones have their cases.  */
} tabulator;

static int
add_query (tabulator *t, int set)
{
  int number = interner_add (t->sets, &set, sizeof set);
  if (number < t->queries.count)
    return number;
  int_vec claims = { 0 };
  if (sources_count (t->offered, set) == 1)
    claims = t->claims_of[sources_at (t->offered, set, 0).index];
  VEC_PUSH (t->scratch, t->queries, (query){ 0 });
  VEC_PUSH (t->scratch, t->claims, claims);
  return number;
}

/* Add the next case of a query, and list the claims that it leads to.  */
static void
follow_claim (tabulator *t, int number)
{
  const claim *c = agreement_claim (
      t->agreed, t->claims.at[number].at[t->queries.at[number].count]);
  route way = c->way;
  int onward = NONE;
  if (way.kind == ROUTE_ONWARD)
    {
      onward = add_query (t, way.index);
      way.index = NONE;
    }
  VEC_EACH (below, c->below)
    {
      int pair[] = { onward, *below };
      int known = interner_count (t->listed);
      if (interner_add (t->listed, pair, sizeof pair) == known)
        VEC_PUSH (t->scratch, t->claims.at[onward], *below);
    }
  VEC_PUSH (t->scratch, t->queries.at[number],
            (query_case){ c->state, interner_add (t->routes, &way, sizeof way),
                          onward });
}

static void
follow_queries (tabulator *t)
{
  for (bool grew = true; grew;)
    {
      grew = false;
      for (int i = 0; i < t->queries.count; i++)
        for (; t->queries.at[i].count < t->claims.at[i].count; grew = true)
          follow_claim (t, i);
    }
}

static void
gather_claims (tabulator *t, const grammar *g, int states)
{
  t->claims_of = NEW_ARRAY (t->scratch, int_vec, g->attributes.count);
  for (int i = 0; i < states; i++)
    {
      attribute_sources_vec all = sources_in_state (t->offered, i);
      VEC_EACH (one, all)
        VEC_PUSH (t->scratch, t->claims_of[one->attribute],
                  agreement_find (t->agreed, i, one->set));
    }
}

/* By query.  A set counts as the family of the first attribute in it.  */
static const int *
group_by_family (const tabulator *t, const grammar *g)
{
  int *group_of = arena_ints (t->scratch, t->queries.count, 0);
  interner *families = interner_new (t->scratch);
  for (int i = 0; i < t->queries.count; i++)
    {
      int set = *(const int *)interner_key (t->sets, i);
      int first = NONE;
      for (int k = sources_count (t->offered, set); k-- > 0;)
        {
          route way = sources_at (t->offered, set, k);
          if (way.kind == ROUTE_ONWARD)
            first = g->attributes.at[way.index].family;
        }
      group_of[i] = interner_add (families, &first, sizeof first);
    }
  return group_of;
}

static route
sole_route (const lookups *found, const query *q)
{
  bool is_sole = q->count > 0;
  VEC_EACH (c, *q)
    is_sole &= c->answer == q->at[0].answer;
  return is_sole ? found->routes.at[q->at[0].answer]
                 : (route){ .kind = ROUTE_ONWARD };
}

void
make_route_tables (arena *memory, const grammar *g, const bool *is_looked_up,
                   sources *offered, const agreement *agreed, lookups *found)
{
  tabulator t = { arena_new (), offered, .agreed = agreed };
  t.sets = interner_new (t.scratch);
  t.routes = interner_new (t.scratch);
  t.listed = interner_new (t.scratch);
  gather_claims (&t, g, found->states);
  int *query_of = arena_ints (t.scratch, g->attributes.count, NONE);
  for (int i = 0; i < g->attributes.count; i++)
    if (is_looked_up[i])
      query_of[i] = add_query (
          &t, sources_single (offered, (route){ ROUTE_ONWARD, 0, i, 0 }));
  follow_queries (&t);

  for (int i = 0; i < interner_count (t.routes); i++)
    VEC_PUSH (memory, found->routes,
              *(const route *)interner_key (t.routes, i));
  found->tables = share_tables (memory, t.queries.at, t.queries.count,
                                group_by_family (&t, g), found->states);
  for (int i = 0; i < g->attributes.count; i++)
    if (is_looked_up[i])
      {
        found->sole_route[i] = sole_route (found, &t.queries.at[query_of[i]]);
        found->table_of[i] = found->tables.table_of[query_of[i]];
      }
  arena_free (t.scratch);
}
