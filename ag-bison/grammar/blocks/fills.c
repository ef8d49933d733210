#include "grammar/blocks/fills.h"

#include "access/doubts.h"
#include "access/names.h"
#include "access/paths.h"
#include "syntax/cxx.h"

/* Whether M starts a statement, as in "p->emit (x);" and "*p << x;".  */
static bool
starts_statement (const accesses *found, const mention *m)
{
  const ctoken *first = found->code.tokens.at, *t = m->token;
  while (t > first && ctoken_is_one_of (t - 1, "*("))
    t--;
  return t == first ? ctoken_find (t, ";")->mark == ';'
                    : span_is_one_of (t[-1].where, "; { } ) else");
}

bool
writes_behind (const resolver *r, const accesses *found, const mention *m)
{
  if (writes_through (m->uses, false))
    return true;
  const ctoken *t = m->token + 1;
  while (t->mark == '.' && t[1].kind == C_WORD)
    t += 2;
  bool has_arrow = span_is (t->where, "->");
  bool is_behind
      = has_arrow
        || (m->token > found->code.tokens.at && m->token[-1].mark == '*');
  bool has_classes = r->g->settings.has_classes;
  if (m->uses & USE_NAMED_OBJECT && m->uses & (USE_HAND | USE_MAY_HAND)
      && (is_behind || !has_classes || m->type->kind == DATA_POINTER))
    return true;
  if (!has_classes || !is_behind || !m->uses)
    return false;
  certainty change = object_change (found, m);
  return change == WRITE_LIKELY
         || (change && starts_statement (found, m)
             && !(has_arrow && suggests_look (t[1].where)));
}

static unsigned char *
fills_of (const resolver *r, int symbol_number, int f)
{
  return &r->fills[(size_t)symbol_number * (size_t)r->g->families.count
                   + (size_t)f];
}

unsigned
symbol_fills (const resolver *r, int symbol_number, int f)
{
  return r->fills ? *fills_of (r, symbol_number, f) : 0;
}

typedef struct
{
  resolver *r;
  int rule;
  const written_statement *s;
} rule_statement;

static named_attribute
attribute_of (rule_statement at, const mention *m)
{
  return find_named_attribute (at.r, (site){ at.rule, at.s->view, NONE },
                               m->token);
}

static int
local_of (rule_statement at, const mention *m)
{
  return find_named_local (at.r, (site){ at.rule, at.s->view, NONE }, m->token);
}

static bool
is_handed_down (const family *f)
{
  return !f->is_walk && (f->kind == FAMILY_INHERITED || family_is_chain (f));
}

static bool
is_plain_flow (const pointer_flow *flow)
{
  return flow->from.kind <= ORIGIN_ADDRESS && !flow->from.is_guess
         && !flow->from.is_indirect && !flow->is_behind;
}

/* Whether the value that starts at FIRST is reached from NAME, as "*name",
   "&name->m" and "name->child ()" are.  */
static bool
is_reached_from (const ctoken *first, const ctoken *name)
{
  while (name > first && ctoken_is_one_of (name - 1, "*&("))
    name--;
  bool follows_cast = first->mark == '(' && ctoken_skip_group (first) == name;
  return name == first || follows_cast || ctoken_is_one_of (name - 1, "?:")
         || span_is_one_of (first->where, "static_cast dynamic_cast const_cast "
                                          "reinterpret_cast");
}

/* The family in which the rule has got what M points to, perhaps through
   locals; or NONE.  */
static int
given_family (rule_statement at, const mention *m)
{
  named_attribute named = attribute_of (at, m);
  if (named.member != NONE)
    {
      const family *f = &at.r->g->families.at[named.family];
      return is_handed_down (f) && (!named.member || family_is_chain (f))
                 ? named.family
                 : NONE;
    }
  int local = local_of (at, m);
  const written_statement *all = at.r->written.at[at.rule].statements.at;
  if (local == NONE || &all[local] >= at.s || !all[local].found)
    return NONE;
  const accesses *found = at.s->found;
  at.s = &all[local];
  VEC_EACH (flow, at.s->found->flows)
    if (flow->to == TO_RESULT && is_plain_flow (flow)
        && flow->from.kind != ORIGIN_ADDRESS)
      return given_family (at, &at.s->found->mentions.at[flow->from.mention]);
  /* In C++, a member function may well return a part of its object.  */
  const ctoken *first = at.s->found->code.tokens.at;
  if (at.r->g->settings.has_classes && m->type->kind != DATA_NUMBER
      && (m->type->kind == DATA_POINTER
          || is_followed (follow_path (found, m))))
    VEC_EACH (source, at.s->found->mentions)
      if (is_reached_from (first, source->token)
          && follow_path (at.s->found, source).method)
        return given_family (at, source);
  return NONE;
}

/* In C++ any class may refer to the parent's object.  */
static bool
may_refer_to_parent (const mention *m, const family *f)
{
  bool is_pointer = m->type->kind == DATA_POINTER || is_view_type (&f->type);
  /* A change of a chain makes its next value.  */
  return m->uses && !(m->uses & USE_ASSIGN) && m->type->kind != DATA_NUMBER
         && (is_pointer
             || !(family_is_chain (f) || is_library_value (&f->type)));
}

/* Any call may change that object.  So M fills unless the text shows that it
   only reads.  */
static unsigned
object_fills (const accesses *found, const mention *m)
{
  certainty change = object_change (found, m);
  path p = follow_path (found, m);
  bool is_look = p.method && suggests_look (p.method->where);
  if (change == WRITE_LIKELY
      || (change && !is_look && starts_statement (found, m)))
    return FILLS_SURELY;
  if (!change && (!m->may_be_bound || m->is_copied))
    return 0;
  return found->is_one_call && !suggests_look (found->code.tokens.at->where)
                 && !p.method && m->doubtful_uses & USE_NAMED_NO_LOOK
             ? FILLS_PERHAPS
             : FILLS_UNPROVED;
}

/* How NAME, a use of OWN, fills what that variable stands for.  */
static unsigned
use_fills (rule_statement at, const temporary *own, const ctoken *name)
{
  const accesses *found = at.s->found;
  mention m = { .token = name, .type = own->type, .uses = USE_READ };
  path p = follow_path (found, &m);
  bool is_writable = own->is_alias && !own->type->is_const;
  /* A copy shares only what lies behind its pointers.  */
  if (!is_writable && !own->is_view && own->type->kind != DATA_POINTER
      && !is_followed (p))
    return 0;
  if (is_assigned_at (p) && (is_writable || p.is_behind || p.has_element))
    return FILLS_SURELY;
  note_doubts (at.r->context, found, &m, p);
  unsigned how = object_fills (found, &m);
  p.first -= follows (p, 1, "* &");
  int index = 0;
  const ctoken *open = find_call (p, &index);
  if (how != FILLS_UNPROVED || !open || p.method)
    return how;
  if (!index && suggests_change (open[-1].where))
    return FILLS_SURELY;
  path call = { p.start, open - 1, .end = ctoken_skip_group (open) };
  return is_whole_statement (call) && !suggests_look (open[-1].where)
             ? FILLS_PERHAPS
             : how;
}

/* Whether OWN is given what NAME leads to after its declaration.  */
static bool
is_assigned_from (const temporary *own, const ctoken *name)
{
  VEC_EACH (use, own->uses)
    if ((*use)[1].mark == '=' && (*use)[-1].mark != '*' && *use + 1 < name
        && name < ctoken_find (*use, ";") && is_reached_from (*use + 2, name))
      return true;
  return false;
}

/* How the statement fills through the variables that it makes of M, as in
   "auto &o = *$$.out; o << x;", and through those that it makes of them.  */
static unsigned
alias_fills (rule_statement at, const mention *m)
{
  arena *scratch = arena_new ();
  VEC (const ctoken *) names = { 0 };
  VEC_PUSH (scratch, names, m->token);
  unsigned how = 0;
  VEC_EACH (own, at.s->found->temporaries)
    {
      if (!own->name || (own->type->kind == DATA_NUMBER && !own->is_alias))
        continue;
      /* The value of a structured binding follows its last name.  */
      const ctoken *first = own->name + 1;
      while (first < own->end && !ctoken_is_one_of (first, "=:({"))
        first++;
      bool is_made = false;
      VEC_EACH (name, names)
        is_made |= (first < *name && *name < own->end
                    && (own->is_view || is_reached_from (first + 1, *name)))
                   || (own->type->kind == DATA_POINTER
                       && is_assigned_from (own, *name));
      VEC_EACH (name, own->uses)
        if (is_made && *name != own->name)
          {
            how |= use_fills (at, own, *name);
            VEC_PUSH (scratch, names, *name);
          }
    }
  arena_free (scratch);
  return how;
}

/* How the statement fills what M, which is of family F, points to.  */
static unsigned
mention_fills (rule_statement at, const mention *m, int f)
{
  const char *type = at.r->g->families.at[f].type.before;
  if (!type || (at.s->walk != NONE && at.s->walk != at.r->walks.at[0])
      || points_to_const (type))
    return 0;
  unsigned how = at.r->g->settings.has_classes
                         && may_refer_to_parent (m, &at.r->g->families.at[f])
                     ? object_fills (at.s->found, m) | alias_fills (at, m)
                     : 0;
  if (how & FILLS_SURELY || writes_behind (at.r, at.s->found, m))
    return FILLS_SURELY | (at.s->walk == NONE ? 0 : FILLS_IN_TURN);
  if (how & FILLS_PERHAPS
      || (writes_through (m->uses, true) && m->uses & USE_NAMED_NO_LOOK))
    return FILLS_PERHAPS;
  return how;
}

/* Whether the statement gives a value to a synthesized attribute, which the
   parent can wait for, directly or through the locals of its rule.  */
static bool
leads_to_result (rule_statement at)
{
  const written_rule *written = &at.r->written.at[at.rule];
  arena *scratch = arena_new ();
  bool *is_fed = NEW_ARRAY (scratch, bool, written->statements.count);
  bool leads = false;
  is_fed[at.s - written->statements.at] = true;
  for (int i = (int)(at.s - written->statements.at);
       i < written->statements.count; i++)
    {
      at.s = &written->statements.at[i];
      VEC_EACH (m, at.s->found->mentions)
        is_fed[i] |= local_of (at, m) != NONE && is_fed[local_of (at, m)];
      leads |= is_fed[i] && at.s->collection;
      VEC_EACH (m, at.s->found->mentions)
        leads |= is_fed[i] && m->uses & USES_CHANGING
                 && !attribute_of (at, m).member;
    }
  arena_free (scratch);
  return leads;
}

/* The parent's pointer in family FROM goes to a child, in family TO.  */
typedef struct
{
  int parent, from, child, to;
} passing;

typedef VEC (passing) passing_vec;

static void
add_passings (resolver *r, arena *scratch, int rule_number, passing_vec *all)
{
  const rule *in = &r->g->rules.at[rule_number];
  int parent = in->members.at[0].symbol;
  int_vec assigned = { 0 };
  VEC_EACH (s, r->written.at[rule_number].statements)
    {
      rule_statement at = { r, rule_number, s };
      const mention *mentions = s->found->mentions.at;
      VEC_EACH (m, s->found->mentions)
        if (m->uses & USE_ASSIGN && attribute_of (at, m).member > 0)
          VEC_PUSH (scratch, assigned,
                    attribute_of (at, m).family * in->members.count
                        + attribute_of (at, m).member);
      VEC_EACH (flow, s->found->flows)
        {
          if (flow->to < 0 || !is_plain_flow (flow))
            continue;
          named_attribute to = attribute_of (at, &mentions[flow->to]);
          int from = given_family (at, &mentions[flow->from.mention]);
          if (to.member > 0 && from != NONE)
            VEC_PUSH (scratch, *all,
                      (passing){ parent, from, in->members.at[to.member].symbol,
                                 to.family });
        }
    }
  for (int k = 1; k < in->members.count; k++)
    VEC_EACH (to, r->families_of.at[in->members.at[k].symbol])
      {
        int from = find_family (r, parent, r->family_names.at[*to]);
        if (from != NONE && is_handed_down (&r->g->families.at[*to])
            && int_vec_find (&assigned, *to * in->members.count + k) < 0)
          VEC_PUSH (scratch, *all,
                    (passing){ parent, from, in->members.at[k].symbol, *to });
      }
}

/* Spread the bits of MARKS, which is laid out like the fills, up or down.  */
static void
spread (const resolver *r, passing_vec all, unsigned char *marks, bool goes_up)
{
  for (bool has_grown = true; has_grown;)
    {
      has_grown = false;
      for (int i = 0; i < all.count; i++)
        {
          const passing *p = &all.at[goes_up ? all.count - 1 - i : i];
          unsigned char *above
              = marks + (fills_of (r, p->parent, p->from) - r->fills);
          unsigned char *below
              = marks + (fills_of (r, p->child, p->to) - r->fills);
          unsigned char *into = goes_up ? above : below;
          has_grown |= *into != (*above | *below);
          *into = *above | *below;
        }
    }
}

/* Whether the rule looks again at an object that the statement may hand down:
   it is an attribute, or a later statement names a local that is older.  */
static bool
is_awaited (rule_statement at)
{
  const written_rule *written = &at.r->written.at[at.rule];
  int index = (int)(at.s - written->statements.at);
  bool is_own = false;
  VEC_EACH (m, at.s->found->mentions)
    {
      if (m->uses & USE_ADDRESS_STORED && attribute_of (at, m).member != NONE)
        return true;
      is_own |= local_of (at, m) != NONE;
    }
  for (int i = index + 1; i < written->statements.count; i++)
    {
      at.s = &written->statements.at[i];
      VEC_EACH (m, at.s->found->mentions)
        {
          named_attribute named = attribute_of (at, m);
          int local = local_of (at, m);
          if (local != NONE ? is_own && local < index
                            : named.member > 0 && m->uses & USE_LOOK
                                  && at.r->g->families.at[named.family].kind
                                         == FAMILY_INHERITED)
            return true;
        }
    }
  return false;
}

static void
mark_awaited (rule_statement at, unsigned char *marks)
{
  const rule *in = &at.r->g->rules.at[at.rule];
  VEC_EACH (m, at.s->found->mentions)
    {
      named_attribute named = attribute_of (at, m);
      if (named.member <= 0 || !(m->uses & USES_CHANGING))
        continue;
      const unsigned char *fills
          = fills_of (at.r, in->members.at[named.member].symbol, named.family);
      if (*fills & FILLS_SURELY && is_awaited (at))
        marks[fills - at.r->fills] = true;
    }
}

/* Add what the rule's own statements fill.  If AWAITED is not null, also list
   those that are no effects, and for which a rule above waits.  */
static void
note_writers (resolver *r, int rule_number, const unsigned char *awaited)
{
  written_rule *written = &r->written.at[rule_number];
  int left = r->g->rules.at[rule_number].members.at[0].symbol;
  VEC_EACH (s, written->statements)
    VEC_EACH (m, s->found->mentions)
      {
        rule_statement at = { r, rule_number, s };
        int f = given_family (at, m);
        unsigned how = f == NONE ? 0 : mention_fills (at, m, f);
        if (!how)
          continue;
        unsigned char *fills = fills_of (r, left, f);
        if (awaited && awaited[fills - r->fills] && how == FILLS_SURELY)
          {
            int index = (int)(s - written->statements.at);
            int_vec_add (r->memory, &written->fillers, index);
            if (!leads_to_result (at))
              {
                how |= FILLS_IN_TURN;
                int_vec_add (r->memory, &written->unread_fillers, index);
              }
          }
        *fills |= (unsigned char)how;
      }
}

/* An equation runs only if something needs it, and in any order.  So a rule
   that fills in one gets an empty effect, which waits for it.  */
void
find_fills (resolver *r)
{
  const grammar *g = r->g;
  size_t size = (size_t)g->symbols.count * (size_t)g->families.count;
  r->fills = NEW_ARRAY (r->memory, unsigned char, size);
  arena *scratch = arena_new ();
  passing_vec passings = { 0 };
  int_vec useful = { 0 };
  for (int i = 0; i < g->rules.count; i++)
    if (g->rules.at[i].is_useful && !r->written.at[i].is_damaged)
      VEC_PUSH (scratch, useful, i);
  VEC_EACH (number, useful)
    {
      note_writers (r, *number, NULL);
      add_passings (r, scratch, *number, &passings);
    }
  spread (r, passings, r->fills, true);
  /* An edit runs no effect again, and a lazy equation may never run.  */
  if (!g->keeps_trees && !g->uses_references)
    {
      unsigned char *awaited = NEW_ARRAY (scratch, unsigned char, size);
      VEC_EACH (number, useful)
        VEC_EACH (s, r->written.at[*number].statements)
          mark_awaited ((rule_statement){ r, *number, s }, awaited);
      spread (r, passings, awaited, false);
      VEC_EACH (number, useful)
        {
          written_rule *written = &r->written.at[*number];
          note_writers (r, *number, awaited);
          written->fillers_wait = written->statements.count;
          if (written->fillers.count)
            add_empty_effect (r, *number);
        }
      spread (r, passings, r->fills, true);
    }
  arena_free (scratch);
}
