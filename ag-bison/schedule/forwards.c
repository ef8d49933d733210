#include "schedule/forwards.h"

#include "grammar/makers.h"
#include "schedule/new_places.h"
#include "schedule/place/first_class.h"
#include "schedule/place/statement_traits.h"
#include "syntax/ctoken.h"

typedef struct
{
  arena *memory;
  diagnostics *log;
  const grammar *g;
  const io_graphs *io;
  const placement *where;
  bool parser_enters;
  bool *is_shared;
} planner;

static bool
is_of_material (const rule *r, int occurrence_number)
{
  return is_material (r, r->occurrences.at[occurrence_number].member);
}

bool
only_feeds_material (const rule *r, const statement *s)
{
  VEC_EACH (target, s->targets)
    if (!is_of_material (r, *target))
      return false;
  return true;
}

static bool
names_material (const rule *r, const int_vec *occurrences)
{
  VEC_EACH (o, *occurrences)
    if (is_of_material (r, *o))
      return true;
  return false;
}

/* Whether C asks material for what is computed on demand.  */
static bool
asks_material (const rule *r, const code *c)
{
  VEC_EACH (p, c->pieces)
    if ((p->role == ROLE_REFERENT && is_material (r, p->index))
        || (p->role == ROLE_CALL && is_of_material (r, p->index)))
      return true;
  return false;
}

bool
reads_material (const rule *r)
{
  VEC_EACH (s, r->statements)
    if (!only_feeds_material (r, s)
        && (names_material (r, &s->reads) || names_material (r, &s->targets)
            || asks_material (r, &s->body)))
      return true;
  VEC_EACH (a, r->actions)
    if (names_material (r, &a->reads) || asks_material (r, &a->body))
      return true;
  return false;
}

static void
note_reads (const planner *p, const rule *r, const int_vec *reads,
            rule_forward *into)
{
  VEC_EACH (read, *reads)
    if (is_of_material (r, *read))
      int_vec_add (p->memory, &into->read, *read);
}

/* Return whether anything that is not lazy has to do with the material.  */
static bool
find_lazy (const planner *p, const rule *r, rule_forward *into)
{
  bool defines = false;
  for (int i = 0; i < r->statements.count; i++)
    {
      const statement *s = &r->statements.at[i];
      into->is_lazy[i] = only_feeds_material (r, s);
      if (into->is_lazy[i])
        continue;
      note_reads (p, r, &s->reads, into);
      VEC_EACH (target, s->targets)
        defines |= is_of_material (r, *target);
    }
  VEC_EACH (a, r->actions)
    note_reads (p, r, &a->reads, into);
  for (int i = 0; i < into->read.count; i++)
    {
      int definition = r->occurrences.at[into->read.at[i]].definition;
      if (definition == NONE || !into->is_lazy[definition])
        continue;
      into->is_lazy[definition] = false;
      note_reads (p, r, &r->statements.at[definition].reads, into);
    }
  return defines || into->read.count;
}

/* By occurrence: one of READ that needs it, or NONE.  */
static int *
find_needed (const planner *p, const rule *r, const int_vec *read)
{
  digraph graph = io_occurrence_graph (p->memory, p->g, p->io, r);
  int *needed_by = arena_ints (p->memory, r->occurrences.count, NONE);
  int_vec pending = { 0 };
  VEC_EACH (o, *read)
    {
      needed_by[*o] = *o;
      VEC_PUSH (p->memory, pending, *o);
    }
  for (int i = 0; i < pending.count; i++)
    VEC_EACH (o, graph.needs[pending.at[i]])
      if (needed_by[*o] == NONE && is_of_material (r, *o))
        {
          needed_by[*o] = needed_by[pending.at[i]];
          VEC_PUSH (p->memory, pending, *o);
        }
  return needed_by;
}

span
place_of_read (const rule *r, int occurrence_number)
{
  VEC_EACH (s, r->statements)
    VEC_EACH (named, s->body.pieces)
      if (named->kind == PIECE_OCCURRENCE && named->index == occurrence_number
          && !s->is_default)
        return named->where;
  return r->where;
}

/* An attribute of the child that needs TARGET, and that the rule does not read,
   so that it is there for the tree; or NONE.  */
static int
find_reader_in_tree (const planner *p, const rule *r, int target,
                     const int *needed_by)
{
  const occurrence *o = &r->occurrences.at[target];
  VEC_EACH (a, member_symbol (p->g, r, o->member)->attributes)
    if (!p->g->attributes.at[*a].is_inherited
        && p->g->attributes.at[*a].family
               != p->g->attributes.at[o->attribute].family
        && needed_by[member_occurrence (p->g, r, o->member, *a)] == NONE
        && int_vec_find (&p->io->needs[*a], o->attribute) >= 0)
      return *a;
  return NONE;
}

static void
check_reach (const planner *p, const rule *r, const statement *s, int target,
             const int *needed_by)
{
  int reader = find_reader_in_tree (p, r, target, needed_by);
  if (reader == NONE || !is_lost_in_tree (p->memory, p->g, r, target))
    return;
  say_warning (p->log, WARNING_OTHER, s->where,
               "this equation for %s does not reach the child in the forward's "
               "tree",
               occurrence_label (p->memory, p->g, r, target));
  say_note (p->log, r->members.at[r->forward].where,
            "there %s gets the value that this rule inherits; put the child "
            "below a node whose rule has the equation",
            attribute_label (p->memory, p->g, reader));
}

/* The occurrences of R from which it computes TARGET, and that itself.  */
static int_vec
find_operands (const planner *p, const rule *r, int target)
{
  int_vec found = { 0 };
  VEC_PUSH (p->memory, found, target);
  for (int i = 0; i < found.count; i++)
    {
      const occurrence *o = &r->occurrences.at[found.at[i]];
      if (o->definition != NONE && !occurrence_is_walk (p->g, o))
        VEC_EACH (read, r->statements.at[o->definition].reads)
          int_vec_add (p->memory, &found, *read);
    }
  return found;
}

/* Whether occurrence NUMBER of R, which a child gives, needs family F.  */
static bool
needs_family (const planner *p, const rule *r, int number, int f)
{
  const occurrence *o = &r->occurrences.at[number];
  if (o->member > 0 && o->attribute != NONE
      && p->g->attributes.at[o->attribute].family != f)
    VEC_EACH (a, p->io->needs[o->attribute])
      if (p->g->attributes.at[*a].family == f)
        return true;
  return false;
}

/* An attribute of the left-hand side that R computes from the material, or else
   from the tree, and for which that needs chain F; or NONE.  */
static int
find_chain_user (const planner *p, const rule *r, int f, bool is_in_tree)
{
  VEC_EACH (a, member_symbol (p->g, r, 0)->attributes)
    {
      if (p->g->attributes.at[*a].is_inherited)
        continue;
      int own = member_occurrence (p->g, r, 0, *a);
      int_vec operands = find_operands (p, r, own);
      if (attribute_family (p->g, *a)->is_walk)
        VEC_PUSH (p->memory, operands,
                  member_occurrence (p->g, r, r->forward, *a));
      VEC_EACH (o, operands)
        if ((is_in_tree ? r->occurrences.at[*o].member == r->forward
                        : is_of_material (r, *o))
            && needs_family (p, r, *o, f))
          return *a;
    }
  return NONE;
}

/* The equation S hands chain F to material.  The chain then runs through both
   places, but leaves the rule, as attribute OUT, from only one.  */
static void
check_split_chain (const planner *p, const rule *r, const statement *s, int out)
{
  int f = p->g->attributes.at[out].family;
  const char *name = p->g->families.at[f].name;
  int own = member_occurrence (p->g, r, 0, out);
  const statement *last = &r->statements.at[r->occurrences.at[own].definition];
  span forward = r->members.at[r->forward].where;
  if (last->is_default)
    {
      int user = find_chain_user (p, r, f, false);
      if (user == NONE)
        return;
      say_warning (p->log, WARNING_OTHER, s->where,
                   "what this adds to '%s' is lost, though $$.%s builds on it",
                   name, attribute_family (p->g, user)->name);
      say_note (p->log, forward,
                "the chain goes on from this tree; to go on from the child, "
                "write an equation for $$.%s",
                name);
      return;
    }
  int_vec operands = find_operands (p, r, own);
  if (!names_material (r, &operands)
      || int_vec_find (&operands, member_occurrence (p->g, r, r->forward, out))
             >= 0
      || find_chain_user (p, r, f, true) == NONE)
    return;
  say_warning (p->log, WARNING_OTHER, last->where,
               "this drops the '%s' that comes out of the forward's tree",
               name);
  say_note (p->log, forward,
            "the rule takes values or effects from this tree that use '%s'; in "
            "an %%override after this, $$.%s reads the tree's value",
            name, name);
}

/* One warning is enough for a chain.  */
static void
check_split_chains (const planner *p, const rule *r)
{
  VEC_EACH (out, member_symbol (p->g, r, 0)->attributes)
    {
      const family *f = attribute_family (p->g, *out);
      if (!family_is_chain (f) || f->is_walk
          || p->g->attributes.at[*out].is_inherited)
        continue;
      VEC_EACH (o, r->occurrences)
        if (is_material (r, o->member) && o->definition != NONE
            && attribute_family (p->g, o->attribute) == f
            && !r->statements.at[o->definition].is_default)
          {
            check_split_chain (p, r, &r->statements.at[o->definition], *out);
            break;
          }
    }
}

static void
check_equations (const planner *p, const rule *r, const rule_forward *own,
                 const int *needed_by)
{
  for (int i = 0; i < r->statements.count; i++)
    {
      const statement *s = &r->statements.at[i];
      int target = s->targets.at[0];
      const occurrence *o = &r->occurrences.at[target];
      if (!only_feeds_material (r, s))
        continue;
      const char *label = occurrence_label (p->memory, p->g, r, target);
      bool is_needed
          = needed_by[target] != NONE || !p->where->in_tree[o->attribute];
      if (s->is_missing && is_needed)
        {
          say_error (p->log, r->members.at[o->member].where,
                     "missing equation for %s in %s", label,
                     rule_label (p->memory, p->g, r));
          if (needed_by[target] == NONE)
            say_note (p->log, r->members.at[r->forward].where,
                      "an action needs it while the symbol is parsed, before "
                      "the rule forwards");
          else
            say_note (p->log, place_of_read (r, needed_by[target]),
                      "%s needs it, as it is read here and not in the forward",
                      occurrence_label (p->memory, p->g, r, needed_by[target]));
        }
      else if (!s->is_default && !s->is_added && !is_needed && own->is_lazy[i]
               && s->targets.count == 1 && !p->g->keeps_trees)
        {
          say_warning (p->log, WARNING_OTHER, s->where,
                       "this equation for %s is never used", label);
          say_note (p->log, r->members.at[r->forward].where,
                    "a child inherits from its place in this tree; the "
                    "equation serves only what this rule reads of it");
        }
      else if (!s->is_default && needed_by[target] != NONE)
        check_reach (p, r, s, target, needed_by);
    }
}

bool
names_tree_elsewhere (const rule *r, int k)
{
  for (int i = 0; i < r->statements.count; i++)
    if (i != r->members.at[r->forward].graft
        && code_mentions_tree (&r->statements.at[i].body, k))
      return true;
  VEC_EACH (a, r->actions)
    if (code_mentions_tree (&a->body, k))
      return true;
  return false;
}

/* A shared value has readers in both places, so neither may spoil it.  Return
   whether that holds for member K; if so, note those values.  */
static bool
share_values (const planner *p, const rule *r, int k, const int *needed_by)
{
  int_vec shared = { 0 };
  VEC_EACH (a, member_symbol (p->g, r, k)->attributes)
    {
      const family *f = attribute_family (p->g, *a);
      if (needed_by[member_occurrence (p->g, r, k, *a)] == NONE
          || p->g->attributes.at[*a].is_inherited || f->is_walk)
        continue;
      if (f->is_changed_in_place
          || (f->kind == FAMILY_COLLECTION && may_be_class (p->g, &f->type)))
        return false;
      VEC_PUSH (p->memory, shared, *a);
    }
  VEC_EACH (a, shared)
    p->is_shared[*a] = true;
  return true;
}

static lending
choose_lending (const planner *p, int rule_number, int k, const int *needed_by,
                bool is_touched)
{
  const rule *r = &p->g->rules.at[rule_number];
  int forward = r->members.at[r->forward].graft;
  /* A forward that runs again needs its children back.  */
  if (names_tree_elsewhere (r, k)
      || is_repeated (p->where, rule_number, forward))
    return LEND_COPY;
  /* In a kept tree, the parser's nodes always copy.  This choice is for made
     nodes, in which no action has read a value.  */
  if (p->g->keeps_trees)
    return is_touched || r->statements.at[forward].reads.count ? LEND_COPY
                                                               : LEND_MOVE;
  if (!is_touched && !p->parser_enters)
    return LEND_MOVE;
  return !p->where->has_provisional && share_values (p, r, k, needed_by)
             ? LEND_SHARE
             : LEND_COPY;
}

/* Where a rule frees the value of family F that a child gives it; or nowhere.
 */
static span
find_free (const grammar *g, int f)
{
  VEC_EACH (r, g->rules)
    VEC_EACH (o, r->occurrences)
      if (r->is_useful && o->freed_at.file && o->member > 0
          && g->attributes.at[o->attribute].family == f)
        return o->freed_at;
  return (span){ 0 };
}

/* Whether R hands the value itself on, so that another rule may free it.  */
static bool
hands_on (const rule *r, int read)
{
  for (int i = 0; i < r->occurrences.count; i++)
    if (i != read && r->occurrences.at[i].attribute != NONE
        && occurrence_origin (r, i) == read)
      return true;
  return false;
}

/* Where a value is freed that is computed on the way to READ of R, and that
   nothing frees in the child's own place; or nowhere.  No effect runs there,
   and no parent but R sees the child.  */
static span
find_indirect_free (const planner *p, const rule *r, const rule_forward *own,
                    int read, int *leaked)
{
  const grammar *g = p->g;
  const occurrence *first = &r->occurrences.at[read];
  int_vec needed = { 0 };
  VEC_PUSH (p->memory, needed, first->attribute);
  for (int i = 0; i < needed.count; i++)
    VEC_EACH (number,
              g->symbols.at[g->attributes.at[needed.at[i]].symbol].rules)
      {
        const rule *below = &g->rules.at[*number];
        int_vec operands = find_operands (
            p, below, member_occurrence (g, below, 0, needed.at[i]));
        VEC_EACH (operand, operands)
          {
            const occurrence *o = &below->occurrences.at[*operand];
            if (o->attribute == NONE || occurrence_is_walk (g, o)
                || g->attributes.at[o->attribute].is_inherited)
              continue;
            *leaked = o->attribute;
            if (o->member && o->freed_at.file && !o->is_freed_by_equation)
              return o->freed_at;
            /* A value that R reads itself has its own check.  */
            bool is_unread
                = !i && !o->member
                  && int_vec_find (
                         &own->read,
                         member_occurrence (g, r, first->member, o->attribute))
                         < 0;
            span freed_at
                = is_unread
                      ? find_free (g, g->attributes.at[o->attribute].family)
                      : (span){ 0 };
            if (freed_at.file)
              return freed_at;
            int_vec_add (p->memory, &needed, o->attribute);
          }
      }
  return (span){ 0 };
}

/* A child that is evaluated in both places makes its values twice, but only
   those in the tree get to a parent that frees them.  */
static void
check_leak (const planner *p, const rule *r, const rule_forward *own, int read)
{
  const occurrence *o = &r->occurrences.at[read];
  const attribute *a = &p->g->attributes.at[o->attribute];
  if (a->is_inherited || !rule_mentions_tree (r, o->member)
      || (own->lendings[o->member] != LEND_COPY
          && find_changed_context (p->memory, p->g, p->io, r, read) == NONE))
    return;
  span freed_at = o->freed_at.file || hands_on (r, read)
                      ? (span){ 0 }
                      : find_free (p->g, a->family);
  const char *label = occurrence_label (p->memory, p->g, r, read);
  if (!freed_at.file)
    {
      int leaked = NONE;
      freed_at = find_indirect_free (p, r, own, read, &leaked);
      if (!freed_at.file)
        return;
      label = attribute_label (p->memory, p->g, leaked);
    }
  say_warning (p->log, WARNING_OTHER, place_of_read (r, read),
               "%s is computed for this read and again in the forward's tree, "
               "but freed only there",
               label);
  say_note (p->log, freed_at,
            "allocate it with yyalloc_attr or yystrdup_attr, and do not free "
            "it here");
}

/* Return whether the rule has anything to do with its material.  */
static bool
plan_rule (const planner *p, int rule_number, rule_forward *into)
{
  const rule *r = &p->g->rules.at[rule_number];
  into->is_lazy = NEW_ARRAY (p->memory, bool, r->statements.count);
  into->lendings = NEW_ARRAY (p->memory, lending, r->members.count);
  bool is_touched = find_lazy (p, r, into);
  const int *needed_by = find_needed (p, r, &into->read);
  check_equations (p, r, into, needed_by);
  check_split_chains (p, r);
  for (int k = 1; k <= r->length; k++)
    into->lendings[k]
        = choose_lending (p, rule_number, k, needed_by, is_touched);
  VEC_EACH (read, into->read)
    check_leak (p, r, into, *read);
  return is_touched;
}

/* Whether C names the tree of member K once, and hands it to no function or
   macro but those of yymake, which could use it twice.  */
static bool
uses_tree_once (const planner *p, const code *c, int k)
{
  const piece *only = NULL;
  VEC_EACH (named, c->pieces)
    if (named->kind == PIECE_TREE && named->index == k)
      {
        if (only)
          return false;
        only = named;
      }
  ctoken_vec tokens = ctoken_split (p->memory, c->where);
  VEC_EACH (t, tokens)
    if (only && t->kind == C_WORD && t[1].mark == '('
        && span_holds (
            span_join (t->where, ctoken_skip_group (t + 1)[-1].where),
            only->where)
        && !find_made_rule (p->memory, p->g, t->where))
      return false;
  return true;
}

static bool
only_moves (const planner *p, const forward_plan *plan)
{
  for (int i = 0; i < p->g->rules.count; i++)
    {
      const rule *r = &p->g->rules.at[i];
      for (int k = 1; r->is_useful && k <= r->length; k++)
        if (rule_mentions_tree (r, k)
            && !(r->forward && plan->rules[i].lendings[k] == LEND_MOVE
                 && uses_tree_once (
                     p, &r->statements.at[r->members.at[r->forward].graft].body,
                     k)))
          return false;
    }
  return !plan->search_reason;
}

/* Why a static schedule will not do, whatever the rules read; or null.  In
   these cases each node keeps all its attributes, and only the search can leave
   those of material unevaluated.  */
static const char *
reason_for_search (const planner *p)
{
  if (p->g->keeps_trees)
    return "the grammar calls yykeep";
  if (has_fixpoint (p->g))
    return "the grammar has a %fixpoint";
  if (p->parser_enters)
    return "an action reads an attribute inside their trees";
  return p->where->has_provisional
             ? "error recovery may take back what a mid-rule action reads"
             : NULL;
}

const forward_plan *
plan_forwards (arena *memory, diagnostics *log, const grammar *g,
               const io_graphs *io, const placement *where)
{
  if (!has_forwards (g))
    return NULL;
  planner p = { memory,
                log,
                g,
                io,
                where,
                parser_enters_first_class (g, where),
                NEW_ARRAY (memory, bool, g->attributes.count) };
  forward_plan *plan = NEW (memory, forward_plan);
  plan->is_shared = p.is_shared;
  plan->rules = NEW_ARRAY (memory, rule_forward, g->rules.count);
  plan->search_reason = reason_for_search (&p);
  for (int i = 0; i < g->rules.count; i++)
    if (g->rules.at[i].is_useful && g->rules.at[i].forward
        && plan_rule (&p, i, &plan->rules[i]) && !plan->search_reason)
      plan->search_reason
          = arena_printf (memory, "%s reads its material",
                          rule_label (memory, g, &g->rules.at[i]));
  plan->only_moves = only_moves (&p, plan);
  return plan;
}
