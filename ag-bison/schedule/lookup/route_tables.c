/* A query is a set of sources to be looked up; it has a route in some states.
   Queries share a table if they have the same route wherever both have one.  As
   routes name tables, all start in one, which is split greedily until nothing
   changes.  Each round costs the number of routes times that of tables.  */

#include "schedule/lookup/route_tables.h"

#include "support/intern.h"

typedef struct
{
  int set;
  int_vec claims;
  int table;
} query;

typedef struct
{
  arena *scratch;
  sources *offered;
  const agreement *agreed;
  int states;
  int_vec *claims_of; /* By attribute.  */
  interner *sets, *entries;
  VEC (query) queries;
  VEC (int_vec) ways; /* By query and claim: a route that names a query.  */
  interner *unpacked;

  /* The round at hand.  */
  interner *routes;
  VEC (int *) tables;
  int_vec parents; /* By table: the one of the last round that it came from.  */
} packer;

static int
add_query (packer *p, int set)
{
  int number = interner_add (p->sets, &set, sizeof set);
  if (number < p->queries.count)
    return number;
  query added = { .set = set };
  route only = sources_at (p->offered, set, 0);
  if (sources_count (p->offered, set) == 1)
    added.claims = p->claims_of[only.index];
  VEC_PUSH (p->scratch, p->queries, added);
  VEC_PUSH (p->scratch, p->ways, (int_vec){ 0 });
  return number;
}

/* Work out the next route of a query, and what it leads to.  */
static void
follow_claim (packer *p, int number)
{
  const claim *c = agreement_claim (
      p->agreed, p->queries.at[number].claims.at[p->ways.at[number].count]);
  route way = c->way;
  if (way.kind == ROUTE_ONWARD)
    way.index = add_query (p, way.index);
  VEC_EACH (below, c->below)
    {
      int entry[] = { way.index, *below };
      int known = interner_count (p->entries);
      if (interner_add (p->entries, entry, sizeof entry) == known)
        VEC_PUSH (p->scratch, p->queries.at[way.index].claims, *below);
    }
  int unpacked = interner_add (p->unpacked, &way, sizeof way);
  VEC_PUSH (p->scratch, p->ways.at[number], unpacked);
}

static void
follow_queries (packer *p)
{
  for (bool grew = true; grew;)
    {
      grew = false;
      for (int i = 0; i < p->queries.count; i++)
        for (; p->ways.at[i].count < p->queries.at[i].claims.count; grew = true)
          follow_claim (p, i);
    }
}

/* Return false, or if IS_FINAL, enter the routes of a query.  */
static bool
enter (packer *p, int number, const int *packed, int *table, bool is_final)
{
  const query *q = &p->queries.at[number];
  for (int i = 0; i < q->claims.count; i++)
    {
      int *entry = &table[agreement_claim (p->agreed, q->claims.at[i])->state];
      int way = packed[p->ways.at[number].at[i]];
      if (*entry != NONE && *entry != way)
        return false;
      if (is_final)
        *entry = way;
    }
  return true;
}

static void
split_tables (packer *p)
{
  int *packed = arena_ints (p->scratch, interner_count (p->unpacked), NONE);
  p->routes = interner_new (p->scratch);
  for (int i = 0; i < interner_count (p->unpacked); i++)
    {
      route way = *(const route *)interner_key (p->unpacked, i);
      if (way.kind == ROUTE_ONWARD)
        way.index = p->queries.at[way.index].table;
      packed[i] = interner_add (p->routes, &way, sizeof way);
    }
  int *chosen = arena_ints (p->scratch, p->queries.count, 0);
  int known = p->tables.count;
  for (int i = 0; i < known; i++)
    p->tables.at[i] = arena_ints (p->scratch, p->states, NONE);
  for (int i = 0; i < known; i++)
    p->parents.at[i] = i;
  for (int i = 0; i < p->queries.count; i++)
    {
      int t = 0;
      while (t < p->tables.count
             && (p->parents.at[t] != p->queries.at[i].table
                 || !enter (p, i, packed, p->tables.at[t], false)))
        t++;
      if (t == p->tables.count)
        {
          VEC_PUSH (p->scratch, p->tables,
                    arena_ints (p->scratch, p->states, NONE));
          VEC_PUSH (p->scratch, p->parents, p->queries.at[i].table);
        }
      enter (p, i, packed, p->tables.at[t], true);
      chosen[i] = t;
    }
  for (int i = 0; i < p->queries.count; i++)
    p->queries.at[i].table = chosen[i];
}

static void
gather_claims (packer *p, const grammar *g)
{
  p->claims_of = NEW_ARRAY (p->scratch, int_vec, g->attributes.count);
  for (int i = 0; i < p->states; i++)
    {
      attribute_sources_vec all = sources_in_state (p->offered, i);
      VEC_EACH (one, all)
        VEC_PUSH (p->scratch, p->claims_of[one->attribute],
                  agreement_find (p->agreed, i, one->set));
    }
}

static route
sole_route (const packer *p, int number)
{
  const int_vec *ways = &p->ways.at[number];
  bool is_sole = ways->count > 0;
  VEC_EACH (way, *ways)
    is_sole &= *way == ways->at[0];
  return is_sole ? *(const route *)interner_key (p->unpacked, ways->at[0])
                 : (route){ .kind = ROUTE_ONWARD };
}

void
pack_tables (arena *memory, const grammar *g, const bool *is_looked_up,
             sources *offered, const agreement *agreed, lookups *found)
{
  packer p = { arena_new (), offered, agreed, .states = found->states };
  p.sets = interner_new (p.scratch);
  p.entries = interner_new (p.scratch);
  p.unpacked = interner_new (p.scratch);
  gather_claims (&p, g);
  for (int i = 0; i < g->attributes.count; i++)
    if (is_looked_up[i])
      found->table_of[i] = add_query (
          &p, sources_single (offered, (route){ ROUTE_ONWARD, 0, i, 0 }));
  follow_queries (&p);
  VEC_PUSH (p.scratch, p.tables, NULL);
  VEC_PUSH (p.scratch, p.parents, 0);
  for (int known = 0; known < p.tables.count;)
    {
      known = p.tables.count;
      split_tables (&p);
    }

  for (int i = 0; i < g->attributes.count; i++)
    if (is_looked_up[i])
      {
        found->sole_route[i] = sole_route (&p, found->table_of[i]);
        found->table_of[i] = p.queries.at[found->table_of[i]].table;
      }
  for (int i = 0; i < interner_count (p.routes); i++)
    VEC_PUSH (memory, found->routes,
              *(const route *)interner_key (p.routes, i));
  for (int t = 0; p.queries.count && t < p.tables.count; t++)
    {
      int *table = arena_ints (memory, p.states, 0);
      for (int i = 0; i < p.states; i++)
        table[i] = p.tables.at[t][i] == NONE ? 0 : p.tables.at[t][i];
      VEC_PUSH (memory, found->tables, table);
    }
  arena_free (p.scratch);
}
