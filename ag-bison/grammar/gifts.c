/* Values that a rule gives to a yymake function.  Such a *gift* is shared by
   the rule that makes the node and the rule that is made.  If either frees it,
   each use in the other must be sure to come first.

   Only dependencies are sure, those of the walks among them.  They lead into
   and out of a made node by way of the attributes of its graft.  */

#include <string.h>

#include "grammar/makers.h"
#include "grammar/sources.h"
#include "syntax/cxx.h"

/* A value, whichever local holds it.  */
typedef struct
{
  int member, family; /* The family is NONE for an ordinary value.  */
  /* For a local: its declaration, and the statement that last assigned it.  */
  int local, assigned_by;
  const char *part;
} value_name;

typedef VEC (value_name) value_name_vec;

typedef struct
{
  int rule;
  int statement; /* NONE in an action.  */
  const action *by_action;
  const mention *m;
  value_name_vec names;
  const rule *made; /* If it is a gift; it is then member PARAMETER there.  */
  int parameter;
} value_use;

typedef VEC (value_use) value_use_vec;

typedef struct
{
  resolver *r;
  arena *scratch;
  value_use_vec **uses; /* By rule; null until they are needed.  */
} checker;

/* The uses of values.  */

static bool
is_parameter (const grammar *g, const rule *made, int k)
{
  const symbol *x = member_symbol (g, made, k);
  bool is_read = false;
  VEC_EACH (s, made->statements)
    is_read |= code_mentions_value (&s->body, k);
  return x->kind == SYMBOL_NONTERMINAL
         || (x->kind == SYMBOL_TOKEN && (x->tag || is_read));
}

/* The name that the code from FIRST up to END comes to, without its casts,
   parentheses and members; or null.  */
static const ctoken *
find_argument (const ctoken *first, const ctoken *end)
{
  while (first->mark == '(')
    if (ctoken_skip_group (first) < end)
      first = ctoken_skip_group (first);
    else
      first++, end--;
  while (first + 2 < end && end[-2].mark == '.')
    end -= 2;
  return first + 1 == end ? first : NULL;
}

/* If U is an argument of the CALL, note which.  */
static void
note_gift (const checker *c, value_use *u, const ctoken *call)
{
  const rule *made = find_made_rule (c->scratch, c->r->g, call->where);
  const ctoken *t = call + 1;
  for (int k = 1; made && k <= made->length && ctoken_is_one_of (t, "(,"); k++)
    {
      if (!is_parameter (c->r->g, made, k))
        continue;
      const ctoken *first = t + 1;
      t = find_separator (first, ",)");
      if (find_argument (first, t) == u->m->token
          && member_symbol (c->r->g, made, k)->kind == SYMBOL_TOKEN)
        {
          u->made = made;
          u->parameter = k;
        }
    }
}

static int
last_assignment (const resolver *r, int number, int local, int before)
{
  const written_statement *all = r->written.at[number].statements.at;
  for (int i = before - 1; i > local; i--)
    VEC_EACH (m, all[i].found->mentions)
      if (m->uses & USE_ASSIGN
          && find_named_local (r, (site){ number, all[i].view, NONE }, m->token)
                 == local)
        return i;
  return local;
}

/* M stands after the statements before END.  */
static void
add_name (const checker *c, value_use *u, site at, const mention *m, int end)
{
  const resolver *r = c->r;
  named_attribute named = find_named_attribute (r, at, m->token);
  value_name name = { named.member, named.family, NONE, NONE, m->part };
  if (named.member == NONE)
    {
      name.family = NONE;
      if (m->token->kind != C_REFERENCE)
        name.local = find_named_local (r, at, m->token);
      else if (*span_bytes (m->token->where) == '$')
        name.member = reference_member (r, at, m->token);
    }
  if (name.local != NONE)
    name.assigned_by = last_assignment (r, at.rule, name.local, end);
  if (name.member != NONE || name.local != NONE)
    VEC_PUSH (c->scratch, u->names, name);
}

/* Whether M goes into an attribute, which other rules may follow.  */
static bool
is_handed_on (const accesses *found, const mention *m)
{
  VEC_EACH (flow, found->flows)
    if (flow->from.kind == ORIGIN_VALUE && !flow->from.is_guess
        && &found->mentions.at[flow->from.mention] == m && flow->to >= 0
        && found->mentions.at[flow->to].token->kind == C_REFERENCE)
      return true;
  return false;
}

static void
add_uses (const checker *c, value_use model, site at, const accesses *found)
{
  const written_rule *written = &c->r->written.at[at.rule];
  VEC_EACH (m, found->mentions)
    {
      value_use u = model;
      u.m = m;
      for (const ctoken *t = found->code.tokens.at;
           !u.by_action && t < m->token; t++)
        if (t->kind == C_WORD && t[1].mark == '(')
          note_gift (c, &u, t);
      if (!u.made && !is_handed_on (found, m)
          && !(m->uses & (USE_LOOK | USE_STORE | USE_FREE)))
        continue;
      if (u.by_action)
        add_name (c, &u, at, m, written->statements.count);
      else
        {
          rule_mention_vec sources = find_sources (
              c->r, at.rule, (rule_mention){ u.statement, m }, KIN_COPY);
          VEC_EACH (from, sources)
            add_name (c, &u,
                      (site){ at.rule,
                              written->statements.at[from->statement].view,
                              NONE },
                      from->m, from->statement);
        }
      VEC_PUSH (c->scratch, *c->uses[at.rule], u);
    }
}

static const value_use_vec *
rule_uses (const checker *c, int number)
{
  if (c->uses[number])
    return c->uses[number];
  c->uses[number] = NEW (c->scratch, value_use_vec);
  const written_rule *written = &c->r->written.at[number];
  for (int i = 0; i < written->statements.count; i++)
    {
      const written_statement *s = &written->statements.at[i];
      if (s->found)
        add_uses (c, (value_use){ number, .statement = i },
                  (site){ number, s->view, NONE }, s->found);
    }
  for (int i = 0; i < written->actions.count; i++)
    {
      const action *a = &c->r->g->rules.at[number].actions.at[i];
      add_uses (c, (value_use){ number, NONE, .by_action = a },
                (site){ number, 0, a->position }, written->actions.at[i]);
    }
  return c->uses[number];
}

/* Whether one part is the other, or lies in it.  */
static bool
parts_overlap (const char *a, const char *b)
{
  while (*a && *a == *b)
    a++, b++;
  return (!*a && strchr (".[", *b)) || (!*b && strchr (".[", *a));
}

static bool
has_name (const value_use *u, const value_name *wanted)
{
  VEC_EACH (name, u->names)
    if (name->member == wanted->member && name->family == wanted->family
        && name->local == wanted->local
        && name->assigned_by == wanted->assigned_by
        && parts_overlap (name->part, wanted->part))
      return true;
  return false;
}

static bool
is_same_value (const value_use *a, const value_use *b)
{
  VEC_EACH (name, a->names)
    if (has_name (b, name))
      return true;
  return false;
}

/* A name such as "free_variables" says little if the result is used.  */
static bool
frees (const checker *c, const value_use *u)
{
  const rule *in = &c->r->g->rules.at[u->rule];
  bool is_sure = u->m->uses & USE_IN_BARE_CALL;
  VEC_EACH (name, u->names)
    is_sure |= name->member > 0 && name->family == NONE
               && in->members.at[name->member].freed_at.file;
  return u->m->uses & USE_FREE && is_sure && !u->made;
}

/* What the node does with GIFT, and the nodes to which that hands it.  A made
   node runs no ordinary action.  */
static value_use_vec
uses_in_node (const checker *c, const value_use *gift)
{
  value_use_vec gifts = { 0 }, found = { 0 };
  VEC_PUSH (c->scratch, gifts, *gift);
  for (int i = 0; i < gifts.count; i++)
    {
      value_name given = { gifts.at[i].parameter, NONE, NONE, NONE, "" };
      const value_use_vec *all
          = rule_uses (c, (int)(gifts.at[i].made - c->r->g->rules.at));
      VEC_EACH (u, *all)
        {
          bool is_new = !u->by_action && has_name (u, &given);
          VEC_EACH (known, gifts)
            is_new &= known->m != u->m;
          if (is_new && u->made)
            VEC_PUSH (c->scratch, gifts, *u);
          else if (is_new)
            VEC_PUSH (c->scratch, found, *u);
        }
    }
  return found;
}

/* Their order.  */

/* By occurrence of IN: whether it has its value before all of LAST have.  */
static const bool *
find_earlier (const checker *c, const rule *in, const int_vec *last)
{
  const grammar *g = c->r->g;
  bool *is_earlier = NEW_ARRAY (c->scratch, bool, in->occurrences.count);
  int_vec pending = { 0 };
  VEC_EACH (number, *last)
    VEC_PUSH (c->scratch, pending, *number);
  for (int i = 0; i < pending.count; i++)
    {
      if (pending.at[i] == NONE || is_earlier[pending.at[i]])
        continue;
      is_earlier[pending.at[i]] = true;
      const occurrence *o = &in->occurrences.at[pending.at[i]];
      if (o->definition != NONE)
        VEC_EACH (read, in->statements.at[o->definition].reads)
          VEC_PUSH (c->scratch, pending, *read);
      else if (o->member > 0 && occurrence_is_walk (g, o))
        VEC_PUSH (c->scratch, pending,
                  find_occurrence (g, in, o->member,
                                   g->attributes.at[o->attribute].family,
                                   true));
    }
  return is_earlier;
}

static const rule *
rule_of (const checker *c, const value_use *u)
{
  return &c->r->g->rules.at[u->rule];
}

/* Whether U has run once the occurrences LAST of its rule have their values. */
static bool
runs_before (const checker *c, const value_use *u, const int_vec *last)
{
  if (u->by_action)
    return false;
  const bool *is_earlier = find_earlier (c, rule_of (c, u), last);
  VEC_EACH (target, rule_of (c, u)->statements.at[u->statement].targets)
    if (is_earlier[*target])
      return true;
  return false;
}

/* Whether U has run once family F goes into member K of its rule; or for 0,
   once it comes out of the rule.  */
static bool
leads_to (const checker *c, const value_use *u, int k, int f)
{
  int_vec last = { 0 };
  VEC_PUSH (c->scratch, last,
            find_occurrence (c->r->g, rule_of (c, u), k, f, k != 0));
  return runs_before (c, u, &last);
}

/* Whether U waits for family F to come out of member K of its rule; or for 0,
   to come into the rule.  */
static bool
waits_for (const checker *c, const value_use *u, int k, int f)
{
  const rule *in = rule_of (c, u);
  int wanted = find_occurrence (c->r->g, in, k, f, k == 0);
  return wanted != NONE
         && find_earlier (c, in,
                          u->by_action
                              ? &u->by_action->reads
                              : &in->statements.at[u->statement].reads)[wanted];
}

/* Whether FIRST is done in some walk, and SECOND waits for a later one.  */
static bool
is_in_earlier_walk (const checker *c, const value_use *first,
                    const value_use *second)
{
  bool is_done = false;
  VEC_EACH (walk, c->r->g->walks)
    {
      if (is_done && waits_for (c, second, 0, *walk))
        return true;
      is_done |= leads_to (c, first, 0, *walk);
    }
  return false;
}

/* The member whose tree has the node of GIFT, or NONE.  */
static int
find_graft (const checker *c, const value_use *gift)
{
  const rule *in = rule_of (c, gift);
  for (int k = in->length + 1; k < in->members.count; k++)
    if (runs_before (c, gift,
                     &in->statements.at[in->members.at[k].graft].targets))
      return k;
  return NONE;
}

/* Whether OWN, in the rule of GIFT, comes before INNER, in the made node.  */
static bool
precedes_node (const checker *c, const value_use *gift, const value_use *own,
               const value_use *inner)
{
  const rule *in = rule_of (c, gift);
  const statement *maker = &in->statements.at[gift->statement];
  if (own->by_action)
    return own->by_action->position <= maker->place;
  if (runs_before (c, own, &maker->targets)
      || is_in_earlier_walk (c, own, inner))
    return true;
  int k = find_graft (c, gift);
  for (int f = 0; k != NONE && f < c->r->g->families.count; f++)
    if (leads_to (c, own, k, f) && waits_for (c, inner, 0, f))
      return true;
  return false;
}

/* Whether it comes after INNER.  */
static bool
follows_node (const checker *c, const value_use *gift, const value_use *own,
              const value_use *inner)
{
  int k = find_graft (c, gift);
  for (int f = 0; k != NONE && f < c->r->g->families.count; f++)
    if (leads_to (c, inner, 0, f) && waits_for (c, own, k, f))
      return true;
  return is_in_earlier_walk (c, inner, own);
}

/* Whether the two stand in different branches of a "?:" or an "if".  */
static bool
are_alternatives (const value_use *a, const value_use *b)
{
  if (a->statement != b->statement)
    return false;
  if (a->m->token > b->m->token)
    {
      const value_use *first = b;
      b = a;
      a = first;
    }
  int depth = 0, least = 0;
  bool is_apart = false;
  for (const ctoken *t = a->m->token; t < b->m->token; t++)
    {
      depth += ctoken_is_one_of (t, "([{") - ctoken_is_one_of (t, ")]}");
      if (depth < least || (depth == least && ctoken_is_one_of (t, ",;")))
        is_apart = false;
      least = depth < least ? depth : least;
      is_apart
          |= depth == least && (t->mark == ':' || span_is (t->where, "else"));
    }
  return is_apart;
}

/* The warnings.  */

static const value_use *
find_free (const checker *c, const value_use_vec *uses)
{
  VEC_EACH (u, *uses)
    if (frees (c, u))
      return u;
  return NULL;
}

static span
place_of (const value_use *u)
{
  return span_original (u->m->site);
}

static void
warn_of_node_free (const checker *c, const value_use *at,
                   const value_use *freer, const value_use *other,
                   const char *advice)
{
  resolver *r = c->r;
  if (!may_warn (r))
    return;
  say_warning (r->log, WARNING_OTHER, place_of (at),
               "%s may be used after it is freed, as a made node frees it",
               span_string (r->memory, at->m->token->where));
  say_note (r->log, place_of (freer), "the node's rule frees it here");
  say_note (r->log, place_of (other), "%s", advice);
}

/* Return whether there is a fault between GIFT and OWN, of the same rule.  */
static bool
check_pair (const checker *c, const value_use *gift, const value_use *own)
{
  resolver *r = c->r;
  value_use_vec inner = uses_in_node (c, gift);
  const value_use *freer = find_free (c, &inner);
  if (own->made)
    {
      value_use_vec others = uses_in_node (c, own);
      freer = freer ? freer : find_free (c, &others);
      if (!freer || own > gift)
        return false;
      warn_of_node_free (
          c, gift, freer, own,
          "it is also given here; give each node a copy of its own");
      return true;
    }
  if (freer && frees (c, own))
    {
      warn_of_node_free (
          c, gift, freer, own,
          "this rule frees it too; give each node a copy of its own");
      return true;
    }
  VEC_EACH (u, inner)
    if (frees (c, u) && !precedes_node (c, gift, own, u))
      {
        warn_of_node_free (c, own, u, gift,
                           "the node gets it here; give it a copy of its own");
        return true;
      }
    else if (frees (c, own) && !follows_node (c, gift, own, u) && may_warn (r))
      {
        say_warning (r->log, WARNING_OTHER, place_of (gift),
                     "%s may be freed before the made node reads it",
                     span_string (r->memory, gift->m->token->where));
        say_note (r->log, place_of (u), "the node's rule reads it here");
        say_note (r->log, place_of (own),
                  "it is freed here; give the node a copy from yystrdup_attr "
                  "or yyalloc_attr");
        return true;
      }
  return false;
}

static bool
makes_nodes (const checker *c, int number)
{
  VEC_EACH (s, c->r->written.at[number].statements)
    if (s->found)
      VEC_EACH (t, s->found->code.tokens)
        if (t->kind == C_WORD && t[1].mark == '('
            && find_made_rule (c->scratch, c->r->g, t->where))
          return true;
  return false;
}

/* One warning is enough for a gift, as one copy mends all its faults.  */
static void
check_rule (const checker *c, int number)
{
  const value_use_vec *all = rule_uses (c, number);
  VEC_EACH (gift, *all)
    VEC_EACH (own, *all)
      if (!gift->made
          || (own != gift && is_same_value (gift, own)
              && !are_alternatives (gift, own) && check_pair (c, gift, own)))
        break;
}

void
warn_of_freed_gifts (resolver *r)
{
  arena *scratch = arena_new ();
  checker c
      = { r, scratch, NEW_ARRAY (scratch, value_use_vec *, r->g->rules.count) };
  for (int i = 0; r->g->uses_trees && i < r->g->rules.count; i++)
    if (r->g->rules.at[i].is_useful && makes_nodes (&c, i))
      check_rule (&c, i);
  arena_free (scratch);
}
