/* What each outermost statement of an action does to the variable.  */

#include <string.h>

#include "access/names.h"
#include "access/prologue.h"
#include "convert/migrate/variable/conversion.h"
#include "syntax/flow.h"

const piece *
value_piece (const action *a, const ctoken *t)
{
  VEC_EACH (p, a->body.pieces)
    if (p->kind == PIECE_VALUE && p->where.start == t->where.start)
      return p;
  return NULL;
}

int
piece_position (const rule *r, const action *a, const piece *p)
{
  if (!p->is_result)
    return p->position > 0 ? p->position : NONE;
  return a->position <= r->length ? a->position : 0;
}

/* The token after the path, if it is spelt out from T on; else null.  */
static const ctoken *
skip_path (const conversion *c, const ctoken *t)
{
  for (const ctoken *word = c->path.root; word <= c->path.last; word++, t++)
    if (!span_equal (word->where, t->where))
      return NULL;
  return t;
}

static int
step_sign (const ctoken *t)
{
  return span_is_one_of (t->where, "++ += +")
         - span_is_one_of (t->where, "-- -= -");
}

/* What the expression from T up to END adds to the variable, if anything.  */
static amount
added_amount (conversion *c, const ctoken *t, const ctoken *end)
{
  amount none = { 0 };
  if (span_is_one_of (t->where, "++ --"))
    return skip_path (c, t + 1) == end ? (amount){ { step_sign (t) } } : none;
  if (!(t = skip_path (c, t)))
    return none;
  if (span_is_one_of (t->where, "++ --"))
    return t + 1 == end ? (amount){ { step_sign (t) } } : none;
  bool is_update = ctoken_is_update (t);
  if (!is_update)
    t = t->mark == '=' ? skip_path (c, t + 1) : NULL;
  /* If N stands for 8+4, "v = v - N" does not subtract N.  */
  return t && t + 2 == end && (is_update || is_one_operand (c, t + 1))
             ? read_amount (c, t + 1, step_sign (t))
             : none;
}

/* The slot that the tokens from FIRST up to END name, if they do.  */
static slot
read_slot (const conversion *c, const traced_rule *in, const traced_action *a,
           const ctoken *first, const ctoken *end)
{
  slot none = { .position = NONE, .temporary = NONE };
  const piece *p = value_piece (a->a, first);
  if (p && first + 1 == end && piece_position (in->r, a->a, p) != NONE)
    return (slot){ first, end, piece_position (in->r, a->a, p), p->tag, NONE };
  if (first == end || first->kind != C_WORD)
    return none;
  VEC_EACH (own, a->found->temporaries)
    if (own->name && span_equal (own->name->where, first->where))
      return none;
  span whole = span_join (first->where, end[-1].where);
  return read_variable_path (c->memory, whole).root
             ? (slot){ first, end, NONE, NULL, NONE }
             : none;
}

/* Whether anything in the rule may change the value at that POSITION.  */
static bool
is_changed (const conversion *c, const traced_rule *in, int position)
{
  VEC_EACH (a, in->actions)
    VEC_EACH (p, a->a->body.pieces)
      if ((p->kind == PIECE_VALUE || p->kind == PIECE_LOCATION) && !p->is_result
          && p->position == position && may_change (a->found, p->where))
        return true;
  return is_reached (c, in, position, true);
}

/* Whether the piece P of S keeps its value until the rule is reduced.  */
static bool
is_settled (const conversion *c, const traced_rule *in, const traced_action *a,
            const clause *s, const piece *p)
{
  if (p->kind != PIECE_VALUE && p->kind != PIECE_LOCATION)
    return p->kind != PIECE_TREE;
  if (!p->is_result)
    return !is_changed (c, in, p->position);
  VEC_EACH (later, a->a->body.pieces)
    if (later->is_result && later->where.start >= s->where.end
        && may_change (a->found, later->where))
      return false;
  return p->kind == PIECE_VALUE && !is_changed (c, in, s->position);
}

/* The code before a division may be what keeps it from a zero.  */
static bool
may_divide_by_zero (const conversion *c, const clause *s)
{
  for (const ctoken *t = s->assignment; t < s->end; t++)
    if (span_is_one_of (t->where, "/ % /= %=")
        && !constant_between (c, t + 1, t + 2))
      return true;
  return false;
}

/* Whether the right side of S gives the same whenever it is computed.  */
static bool
is_formula (const conversion *c, const traced_rule *in, const traced_action *a,
            const clause *s)
{
  const ctoken *first = s->assignment + 1;
  span whole = span_join (first->where, s->end[-2].where);
  const accesses *found
      = find_untyped_accesses (c->around->context, first, s->end - 1);
  if (found->calls || found->temporaries.count || s->hidden_read.file
      || may_divide_by_zero (c, s))
    return false;
  for (const ctoken *t = first; t < s->end; t++)
    if (is_varying_macro (c, t))
      return false;
  VEC_EACH (m, found->mentions)
    {
      bool is_own = false;
      VEC_EACH (read, s->reads)
        is_own |= span_holds (*read, m->site);
      if (m->uses & USES_CHANGING
          || (m->uses & (USE_LOOK | USE_STORE)
              && !(is_own && path_has_members (&c->path)))
          || (m->token->kind == C_WORD && !is_own
              && !constant_between (c, m->token, m->token + 1)))
        return false;
    }
  VEC_EACH (read, s->reads)
    for (const ctoken *t = first; t < s->end; t++)
      if (t[-1].where.end == read->end
          && (t->mark == '[' || span_is (t->where, "->")))
        return false;
  VEC_EACH (p, a->a->body.pieces)
    if (span_holds (whole, p->where) && !is_settled (c, in, a, s, p))
      return false;
  return true;
}

/* Why S is not known to undo a change, if its right side shows that.  */
static const char *
find_doubt (const conversion *c, const traced_action *a, const clause *s)
{
  const ctoken *first = s->assignment + 1;
  const ctoken *after = skip_path (c, first);
  if (after && span_is (after->where, "->"))
    return "following a pointer is not known to undo a change; save the old "
           "value instead, as in '{ $$ = v; v = push (v); } x { v = $1; }'";
  VEC_EACH (t, a->found->code.tokens)
    if (t->kind == C_WORD && t[1].mark != '('
        && span_holds (s->where, token_site (a->found, t))
        && token_site (a->found, t).start >= first->where.start
        && is_in_capitals (t->where) && !is_constant_name (c, t))
      return arena_printf (c->memory,
                           "this file does not show that %s is constant, so "
                           "this is not known to undo a change; save the old "
                           "value in $$ and assign that",
                           span_quote (c->memory, t->where));
  return NULL;
}

static void
classify_assignment (const conversion *c, const traced_rule *in,
                     const traced_action *a, clause *s)
{
  const ctoken *first = s->assignment + 1;
  const ctoken *end = s->end - 1;
  if (s->assignment->mark == '=')
    s->slot = read_slot (c, in, a, first, end);
  if (s->assignment->mark == '='
      && (s->constant = constant_between (c, first, end)))
    s->kind = CLAUSE_CONSTANT;
  else
    s->kind = is_formula (c, in, a, s) ? CLAUSE_FORMULA : CLAUSE_CALL;
  s->doubt = find_doubt (c, a, s);
}

/* Return the one sighting that S may write, if it has one of the known
   forms.  */
static span
classify (conversion *c, const traced_rule *in, const traced_action *a,
          clause *s)
{
  const ctoken *end = s->end - 1;
  const ctoken *after = skip_path (c, s->first);
  const ctoken *equals = ctoken_find (s->first, "=;");
  if (end->mark != ';' || ctoken_find (s->first, ",;") != end)
    return (span){ 0 };
  if (adds_anything (s->added = added_amount (c, s->first, end)))
    {
      s->kind = CLAUSE_ADD;
      return s->where;
    }
  if (after && (after->mark == '=' || ctoken_is_update (after))
      && after + 1 < end)
    {
      s->assignment = after;
      return span_join (s->first->where, after[-1].where);
    }
  const ctoken *source_end = equals < end ? skip_path (c, equals + 1) : NULL;
  if (!source_end)
    return (span){ 0 };
  if (source_end + 1 == end)
    s->added = added_amount (c, equals + 1, end);
  s->slot = read_slot (c, in, a, s->first, equals);
  if (!s->slot.first || (source_end != end && !adds_anything (s->added)))
    {
      s->added = (amount){ 0 };
      return (span){ 0 };
    }
  s->kind = CLAUSE_SAVE;
  return s->where;
}

/* Whether a macro in A may make a string or a name of its argument.  */
static bool
may_be_quoted (const conversion *c, const traced_action *a)
{
  for (const ctoken *t = c->m->prologue;
       a->found->code.has_macro_call && t->kind != C_END; t++)
    if (starts_define (t)
        && code_has_word (a->a->body.where,
                          span_string (c->memory, t[2].where)))
      for (const ctoken *in = t + 2; in < skip_directive (t); in++)
        if (*span_bytes (in->where) == '#')
          return true;
  return false;
}

static void
add_sighting (conversion *c, const traced_action *a, clause *s,
              const sighting *seen, span target)
{
  if (seen->is_spelt_out && span_holds (target, seen->where))
    return;
  /* A macro may use its argument many times.  */
  VEC_EACH (read, s->reads)
    if (seen->kind == SIGHTING_READ && !span_compare (*read, seen->where))
      return;
  if (seen->kind == SIGHTING_READ && seen->is_spelt_out
      && !may_be_quoted (c, a))
    VEC_PUSH (c->memory, s->reads, seen->where);
  else if (seen->kind == SIGHTING_READ)
    s->hidden_read = seen->where;
  else if (seen->kind == SIGHTING_ADDRESS)
    refuse (c, seen->where, "its address is taken here");
  else if (seen->kind == SIGHTING_MACRO)
    refuse (c, seen->where, "a macro that is not in this file may change it");
  else if (!seen->is_spelt_out)
    refuse (c, seen->where, "it is changed here under another name");
  else if (seen->end->mark == '.')
    refuse_for (c, seen->where, "only one member of it is changed here",
                seen->where,
                "convert each member on its own, or assign the whole");
  else
    refuse (c, seen->where,
            "it is changed under a condition, or as part of a larger "
            "statement");
}

static void
note_calls (const conversion *c, const traced_action *a, clause *s)
{
  VEC_EACH (t, a->found->code.tokens)
    {
      if (t->kind != C_WORD || !span_holds (s->where, token_site (a->found, t)))
        continue;
      const helper *callee = helper_named (c->around, a->found, t);
      if (callee && callee->reads)
        s->hidden_read = token_site (a->found, t);
      if (callee ? callee->calls_unseen
                 : runs_unseen_code (c->around, a->found, t))
        s->unseen_call = token_site (a->found, t);
    }
}

static void
add_clause (conversion *c, const traced_rule *in, traced_action *a,
            const sighting_vec *all, const ctoken *first, const ctoken *end)
{
  clause s = { .where = span_join (first->where, end[-1].where),
               .first = first,
               .end = end,
               .position = a->a->position,
               .slot = { .position = NONE, .temporary = NONE } };
  bool is_seen = false;
  VEC_EACH (seen, *all)
    is_seen |= span_holds (s.where, seen->where);
  span target = is_seen ? classify (c, in, a, &s) : (span){ 0 };
  VEC_EACH (seen, *all)
    if (span_holds (s.where, seen->where))
      add_sighting (c, a, &s, seen, target);
  note_calls (c, a, &s);
  if (s.assignment)
    classify_assignment (c, in, a, &s);
  VEC_PUSH (c->memory, a->clauses, s);
}

/* A jump could skip a later change, and #if could hide one.  JUMP is the first
   break or continue that leaves the action, or null.  */
static void
check_control (conversion *c, const traced_action *a, const ctoken *jump)
{
  const clause *last = NULL;
  VEC_EACH (s, a->clauses)
    last = s->kind == CLAUSE_OTHER ? last : s;
  if (!last)
    return;
  for (const ctoken *t = a->clauses.at->first; t < last->first; t++)
    if (t == jump || t->mark == '#' || span_is (t->where, "goto"))
      refuse (c, last->where, "the %s before it may skip this statement",
              t->mark == '#' ? "directive" : span_quote (c->memory, t->where));
}

/* What cannot be read as a statement makes one clause with all that follows. */
static void
split_action (conversion *c, const traced_rule *in, traced_action *a,
              const ctoken_vec *tokens)
{
  sighting_vec all = find_sightings (c->memory, &c->path, a->found, false);
  diagnostics *quiet = diagnostics_new (c->memory, NULL);
  bool has_braces = !a->a->is_predicate;
  const ctoken *end = &VEC_LAST (*tokens) - has_braces;
  const ctoken *jump = NULL;
  for (const ctoken *t = tokens->at + has_braces; t < end;)
    {
      const cstatement *s = has_braces && t->mark != '#'
                                ? parse_statement (c->memory, quiet, t)
                                : NULL;
      const ctoken *next = s                ? s->end
                           : t->mark == '#' ? skip_directive (t)
                                            : end;
      next = t < next && next < end ? next : end;
      jump = jump || !s ? jump : find_stray_jump (s);
      add_clause (c, in, a, &all, t, next);
      t = next;
    }
  check_control (c, a, jump);
}

static void
split_rule (conversion *c, traced_rule *in)
{
  ctoken_vec *tokens = NEW_ARRAY (c->memory, ctoken_vec, in->r->actions.count);
  for (int i = 0; i < in->r->actions.count; i++)
    {
      const action *a = &in->r->actions.at[i];
      tokens[i] = ctoken_split (c->memory, a->body.where);
      VEC_PUSH (c->memory, in->actions,
                (traced_action){ a, .found = find_untyped_accesses (
                                        c->around->context, tokens[i].at,
                                        &VEC_LAST (tokens[i])) });
    }
  for (int i = 0; i < in->actions.count; i++)
    split_action (c, in, &in->actions.at[i], &tokens[i]);
}

bool
rule_has_error (const grammar *g, const rule *r)
{
  for (int k = 1; k <= r->length; k++)
    if (!strcmp (member_symbol (g, r, k)->name, "error"))
      return true;
  return false;
}

void
split_actions (conversion *c)
{
  c->rules = NEW_ARRAY (c->memory, traced_rule, c->g->rules.count);
  for (int i = 0; i < c->g->rules.count; i++)
    {
      traced_rule *in = &c->rules[i];
      in->r = &c->g->rules.at[i];
      in->after = NEW_ARRAY (c->memory, value, in->r->length + 2);
      in->has_error = rule_has_error (c->g, in->r);
      if (in->r->is_useful)
        split_rule (c, in);
    }
}

bool
is_reached (const conversion *c, const traced_rule *in, int position,
            bool is_write)
{
  VEC_EACH (s, c->m->stack_refs)
    VEC_EACH (at, s->contexts)
      if (&c->rules[at->rule] == in && at->source == position
          && (!is_write || s->writer.file || s->inner.count))
        return true;
  return false;
}
