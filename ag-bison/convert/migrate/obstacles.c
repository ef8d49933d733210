/* What keeps a stack ref from becoming an attribute.

   An attribute is a copy, taken at some moment before it is read.  It equals $0
   only if nothing changes the source meanwhile, and is worth having only if the
   source holds a value of the type that is read.  Writes spread outwards to the
   sources, and obstacles inwards to the uses, each by a worklist.  */

#include <string.h>

#include "convert/migrate/migration.h"

/* From POSITION of a rule on, the code at WHERE may have changed SOURCE.  */
typedef struct
{
  int source, position;
  bool is_location;
  span where;
} change;

typedef struct
{
  VEC (change) changes;
  bool has_own_changes; /* Those of its mid-rule actions are listed.  */
} rule_changes;

typedef struct
{
  migration *m;
  rule_changes *rules;
  interner *questions; /* "symbol tag": does the one hold the other?  */
  VEC (obstacle) answers;
  int *asked_in; /* By symbol: the last question that looked at it.  */
} survey;

/* Changes.  */

static void
spread_writes (survey *v)
{
  migration *m = v->m;
  int_vec work = { 0 };
  for (int i = 0; i < m->stack_refs.count; i++)
    if (m->stack_refs.at[i].writer.file)
      VEC_PUSH (m->memory, work, i);
  while (work.count)
    {
      const stack_ref *s = &m->stack_refs.at[work.at[--work.count]];
      VEC_EACH (c, s->contexts)
        if (c->source != NONE)
          VEC_PUSH (
              m->memory, v->rules[c->rule].changes,
              (change){ c->source, c->position, s->is_location, s->writer });
        else if (c->outer != NONE && !m->stack_refs.at[c->outer].writer.file)
          {
            m->stack_refs.at[c->outer].writer = s->writer;
            VEC_PUSH (m->memory, work, c->outer);
          }
    }
}

static void
add_own_changes (survey *v, rule_changes *known, const action *a)
{
  const accesses *found = action_accesses (v->m, a);
  VEC_EACH (p, a->body.pieces)
    if ((p->kind == PIECE_VALUE || p->kind == PIECE_LOCATION) && !p->is_result
        && may_change_piece (v->m, a, found, p))
      VEC_PUSH (v->m->memory, known->changes,
                (change){ p->position, a->position, p->kind == PIECE_LOCATION,
                          p->where });
}

/* Code that may change the source of C before C's symbol ends; or nowhere.  */
static span
find_change (survey *v, const stack_ref *s, const context *c)
{
  const rule *r = &v->m->g->rules.at[c->rule];
  rule_changes *known = &v->rules[c->rule];
  VEC_EACH (a, r->actions)
    if (!known->has_own_changes && a->position <= r->length)
      add_own_changes (v, known, a);
  known->has_own_changes = true;
  VEC_EACH (made, known->changes)
    if (made->source == c->source && made->position <= c->position
        && made->is_location == s->is_location)
      return made->where;
  return (span){ 0 };
}

/* Types.  */

static obstacle
holding (const char *tag)
{
  return (obstacle){ tag ? OBSTACLE_OTHER_TYPE : OBSTACLE_NO_VALUE,
                     .tag = tag };
}

/* How what A, which may be null, leaves in $$ compares with TAG.  */
static obstacle
judge_action (const migration *m, const action *a, const char *tag)
{
  const char *other = NULL;
  if (a)
    VEC_EACH (p, a->body.pieces)
      if (p->kind == PIECE_VALUE && p->is_result)
        {
          if (tags_agree (m->types, p->tag, tag))
            return (obstacle){ .kind = OBSTACLE_NONE };
          other = p->tag;
        }
  return holding (other);
}

/* How the value of member K of R compares with TAG, as far as its declaration
   or mid-rule action tells.  Set *IS_OPEN if its rules must tell.  */
static obstacle
judge_member (const migration *m, const rule *r, int k, const char *tag,
              bool *is_open)
{
  const symbol *s = member_symbol (m->g, r, k);
  *is_open = false;
  /* A scanner may give a value to any token of a grammar without types.  */
  if (s->tag ? tags_agree (m->types, s->tag, tag)
             : s->kind == SYMBOL_TOKEN && !values_are_tagged (m->types))
    return (obstacle){ .kind = OBSTACLE_NONE };
  if (s->kind == SYMBOL_MIDRULE && !s->tag)
    return judge_action (m, action_at (r, k), tag);
  *is_open = s->kind == SYMBOL_NONTERMINAL;
  return *is_open ? (obstacle){ .kind = OBSTACLE_NONE } : holding (s->tag);
}

/* The same for what R yields.  Without a word on $$, that is its $1; if the
   rules of that must tell, add it to WORK.  */
static obstacle
judge_rule (survey *v, const rule *r, const char *tag, int_vec *work)
{
  obstacle found = judge_action (v->m, rule_final_action (r), tag);
  const char *declared = member_symbol (v->m->g, r, 0)->tag;
  if (found.kind != OBSTACLE_NO_VALUE)
    return found;
  if (declared || !r->length)
    return holding (declared);
  bool is_open;
  found = judge_member (v->m, r, 1, tag, &is_open);
  if (is_open)
    VEC_PUSH (v->m->memory, *work, r->members.at[1].symbol);
  return found;
}

/* The same for all rules of a nonterminal.  */
static obstacle
judge_nonterminal (survey *v, int symbol_number, const char *tag)
{
  const grammar *g = v->m->g;
  const char *key
      = arena_printf (v->m->memory, "%d %s", symbol_number, tag ? tag : "");
  int question = interner_add (v->questions, key, strlen (key));
  if (question < v->answers.count)
    return v->answers.at[question];
  obstacle worst = { .kind = OBSTACLE_NONE };
  int_vec work = { 0 };
  VEC_PUSH (v->m->memory, work, symbol_number);
  while (work.count)
    {
      int next = work.at[--work.count];
      if (v->asked_in[next] == question)
        continue;
      v->asked_in[next] = question;
      VEC_EACH (r, g->symbols.at[next].rules)
        {
          obstacle found = judge_rule (v, &g->rules.at[*r], tag, &work);
          if (found.kind > worst.kind)
            worst = found;
        }
    }
  VEC_PUSH (v->m->memory, v->answers, worst);
  return worst;
}

/* Contexts and stack refs.  */

static obstacle
judge_source (survey *v, const stack_ref *s, const context *c)
{
  const rule *r = &v->m->g->rules.at[c->rule];
  const member *source_member = &r->members.at[c->source];
  obstacle found = { .kind = OBSTACLE_NONE };
  bool is_open = false;
  if (!s->is_location && (s->tag || !values_are_tagged (v->m->types)))
    found = judge_member (v->m, r, c->source, s->tag, &is_open);
  if (is_open)
    found = judge_nonterminal (v, source_member->symbol, s->tag);
  found.where = source_member->where;
  found.culprit = source_member->symbol;
  span changer = find_change (v, s, c);
  if (changer.file && found.kind < OBSTACLE_CHANGED)
    return (obstacle){ OBSTACLE_CHANGED, .where = changer };
  return found;
}

static void
judge_stack_ref (survey *v, stack_ref *s)
{
  value_type type = stack_ref_type (v->m, s);
  if (!type.text || type.is_array)
    s->obstacle.kind = type.text ? OBSTACLE_ARRAY : OBSTACLE_UNKNOWN_TYPE;
  VEC_EACH (c, s->contexts)
    {
      const rule *r = &v->m->g->rules.at[c->rule];
      if (c->source != NONE)
        c->obstacle = judge_source (v, s, c);
      else if (r->is_accept)
        c->obstacle = (obstacle){ OBSTACLE_BOTTOM, r->where,
                                  .culprit = r->members.at[1].symbol };
      if (c->obstacle.kind > s->obstacle.kind)
        s->obstacle = c->obstacle;
    }
}

static void
spread_obstacles (migration *m)
{
  int_vec work = { 0 };
  for (int i = 0; i < m->stack_refs.count; i++)
    VEC_PUSH (m->memory, work, i);
  while (work.count)
    {
      const stack_ref *s = &m->stack_refs.at[work.at[--work.count]];
      VEC_EACH (inner, s->inner)
        if (m->stack_refs.at[*inner].obstacle.kind < s->obstacle.kind)
          {
            m->stack_refs.at[*inner].obstacle = s->obstacle;
            VEC_PUSH (m->memory, work, *inner);
          }
    }
}

void
find_obstacles (migration *m)
{
  survey v = { m, NEW_ARRAY (m->memory, rule_changes, m->g->rules.count),
               interner_new (m->memory),
               .asked_in = arena_ints (m->memory, m->g->symbols.count, NONE) };
  spread_writes (&v);
  VEC_EACH (s, m->stack_refs)
    judge_stack_ref (&v, s);
  spread_obstacles (m);
}

obstacle
use_obstacle (const migration *m, const use *u)
{
  return u->obstacle.kind ? u->obstacle
                          : m->stack_refs.at[u->stack_ref].obstacle;
}
