/* The written statements and actions of a rule: what each defines and reads. */

#include "grammar/resolver.h"

/* What the statement being read does with an occurrence.  */
typedef struct
{
  bool is_read;
  const ctoken *assigned_until; /* The end of its first assignment, or null.  */
  access_vec accesses;          /* Its assignments, and the reads of those.  */
} usage;

typedef struct
{
  resolver *r;
  rule *in;
  site at;
  const block_statement *parsed;
  int index;             /* Of the statement or the action.  */
  const char *read_only; /* What this code is, if it may assign nothing.  */
  usage *usages;         /* By occurrence; zeroed between statements.  */
  const ctoken *equals, *equals_end; /* Of the latest assignment.  */
  code body;
  int_vec targets, reads;
} scan;

static const char *
label (const scan *s, int occurrence_number)
{
  return occurrence_label (s->r->memory, s->r->g, s->in, occurrence_number);
}

/* The refused assignment may be the equation that would now seem missing.  */
static void
lose_equation (scan *s)
{
  s->r->written.at[s->at.rule].is_damaged = true;
}

static void
report_direction (scan *s, const piece *p)
{
  const grammar *g = s->r->g;
  const occurrence *o = &s->in->occurrences.at[p->index];
  const family *f = attribute_family (g, o->attribute);
  const char *owner = member_symbol (g, s->in, o->member)->name;
  say_error (s->r->log, p->where, "this rule cannot define %s: '%s' is %s",
             label (s, p->index), f->name,
             o->member ? "synthesized" : "inherited");
  say_note (s->r->log, f->where, "it is defined by the rules %s %s",
            o->member ? "for" : "that use", owner);
}

static void
add_access (scan *s, usage *u, variable_access added)
{
  VEC_PUSH (s->r->memory, u->accesses, added);
  /* An assignment ends after the reads on its right.  */
  variable_access *last = &VEC_LAST (u->accesses);
  if (u->accesses.count > 1 && last[-1].at > added.at)
    {
      *last = last[-1];
      last[-1] = added;
    }
}

/* Those of "a = b = c" end together, so one search serves them all.  */
static const ctoken *
find_assignment_end (scan *s, const ctoken *equals)
{
  while (s->equals && s->equals < equals && s->equals < s->equals_end)
    s->equals = ctoken_next (s->equals);
  if (s->equals != equals)
    s->equals_end = ctoken_find (equals, ",;");
  s->equals = equals;
  return s->equals_end;
}

static void
add_target (scan *s, piece *p, const ctoken *equals)
{
  const grammar *g = s->r->g;
  const occurrence *o = &s->in->occurrences.at[p->index];
  if (s->read_only)
    {
      say_error (s->r->log, p->where, "%s cannot assign %s", s->read_only,
                 label (s, p->index));
      say_note (s->r->log, p->where,
                "write the equation as a statement of %%attr { ... }");
      lose_equation (s);
      return;
    }
  int target
      = find_occurrence (g, s->in, o->member,
                         g->attributes.at[o->attribute].family, o->member != 0);
  if (target == NONE)
    {
      report_direction (s, p);
      lose_equation (s);
      return;
    }
  p->index = target;
  usage *u = &s->usages[target];
  const ctoken *end = find_assignment_end (s, equals);
  add_access (s, u, (variable_access){ end, true });
  if (u->assigned_until)
    return;
  u->assigned_until = end;
  VEC_PUSH (s->r->memory, s->targets, target);
}

static void
add_read (scan *s, int occurrence_number)
{
  if (!s->usages[occurrence_number].is_read)
    VEC_PUSH (s->r->memory, s->reads, occurrence_number);
  s->usages[occurrence_number].is_read = true;
}

static void
report_update (scan *s, const piece *p)
{
  const occurrence *o = &s->in->occurrences.at[p->index];
  const char *name = label (s, p->index);
  say_error (s->r->log, p->where, "%s cannot be changed", name);
  lose_equation (s);
  if (o->attribute == NONE)
    say_note (s->r->log, p->where,
              "a local keeps the value of its initializer; for a variable, put "
              "braces around it and the statements that use it");
  else if (family_is_chain (attribute_family (s->r->g, o->attribute)))
    say_note (s->r->log, p->where,
              "a chain has a value in and a value out; write both, as in "
              "'%s = %s + 1;'",
              name, name);
  else
    say_note (s->r->log, p->where,
              "an attribute gets its one value with '='; for a running value, "
              "declare a %%chain");
}

static void
use_occurrence (scan *s, piece *p, const ctoken *t, const ctoken *after)
{
  bool is_local = s->in->occurrences.at[p->index].attribute == NONE;
  const ctoken *equals = assignment_of (s->parsed, t, after);
  usage *u = &s->usages[p->index];
  if (equals && !is_local)
    add_target (s, p, equals);
  else if (u->assigned_until && u->assigned_until < t)
    add_access (s, u, (variable_access){ t, false });
  else if (equals || is_updated (s->parsed, t, after))
    report_update (s, p);
  else
    add_read (s, p->index);
}

static void
use_piece (scan *s, piece *p, const ctoken *t, const ctoken *after)
{
  bool in_block = s->at.action == NONE;
  bool is_changed
      = assignment_of (s->parsed, t, after) || is_updated (s->parsed, t, after);
  if (p->kind == PIECE_OCCURRENCE)
    use_occurrence (s, p, t, after);
  else if (is_changed && (in_block || p->kind == PIECE_TREE))
    say_error (
        s->r->log, p->where, "%s cannot be changed%s",
        span_string (s->r->memory, p->where),
        p->kind == PIECE_TREE ? "" : " in a block, only in an ordinary action");
  if (is_freed (s->parsed, t, after))
    VEC_PUSH (s->r->memory, s->r->written.at[s->at.rule].releases,
              (release){ *p, in_block ? s->index : NONE,
                         in_block ? NONE : s->index });
  code_add (s->r->memory, &s->body, *p);
}

static const ctoken *
scan_word (scan *s, const ctoken *t, piece *p)
{
  int local = find_local (s->r, s->at, t->where);
  if (local != NONE && names_outer_variable (s->parsed, t))
    *p = (piece){ PIECE_OCCURRENCE, t->where, .index = local };
  else
    check_word (s->r, t);
  return t + 1;
}

static void
scan_code (scan *s)
{
  const block_statement *parsed = s->parsed;
  for (const ctoken *t = parsed->first, *after = NULL;
       t < parsed->end && may_go_on (s->r); t = after ? after : t + 1)
    {
      piece p = { PIECE_TEXT, .where = t->where };
      after = NULL;
      if (t->kind == C_REFERENCE)
        after = resolve_reference (s->r, s->at, parsed, t, &p);
      else if (t->kind == C_WORD && s->at.action == NONE)
        after = scan_word (s, t, &p);
      if (after && p.kind != PIECE_TEXT)
        use_piece (s, &p, t, after);
      else if (!after && t->kind == C_REFERENCE
               && (assignment_of (parsed, t, t + 1)
                   || is_updated (parsed, t, t + 1)))
        lose_equation (s);
    }
  code_finish (s->r->memory, &s->body);
}

static void
forget_usages (scan *s)
{
  VEC_EACH (target, s->targets)
    s->usages[*target] = (usage){ 0 };
  VEC_EACH (read, s->reads)
    s->usages[*read] = (usage){ 0 };
}

static void
check_control (scan *s)
{
  const cstatement *tree = s->parsed->tree;
  check_jumps (s->r, tree);
  if (refuse_comparison (s->r, s->parsed))
    lose_equation (s);
  /* With two equations, the other may cover the paths that this one misses. */
  VEC_EACH (target, s->targets)
    if (tree->kind != C_SIMPLE
        && s->in->occurrences.at[*target].definition == NONE
        && may_go_on (s->r))
      check_paths (s->r, tree, &s->usages[*target].accesses,
                   label (s, *target));
}

void
add_statement (resolver *r, rule *in, statement s)
{
  VEC_EACH (target, s.targets)
    {
      occurrence *o = &in->occurrences.at[*target];
      if (o->definition != NONE && may_go_on (r))
        {
          say_error (r->log, s.where, "%s has two equations",
                     occurrence_label (r->memory, r->g, in, *target));
          say_note (
              r->log, in->statements.at[o->definition].where,
              "previous equation; braces around both would make them one");
        }
      o->definition = in->statements.count;
    }
  VEC_PUSH (r->memory, in->statements, s);
}

/* Whether it is "$x.a = $y.b;" and nothing else, with one type on both sides.
 */
static bool
is_copy (const scan *s)
{
  const ctoken *first = s->parsed->first;
  if (s->parsed->end - first != 8 || first[3].mark != '='
      || s->targets.count != 1 || s->reads.count != 1
      || !reference_selector (first + 4))
    return false;
  int from = s->in->occurrences.at[s->reads.at[0]].attribute;
  int to = s->in->occurrences.at[s->targets.at[0]].attribute;
  return from != NONE
         && types_equal (&attribute_family (s->r->g, from)->type,
                         &attribute_family (s->r->g, to)->type);
}

static void
resolve_statement (scan s, const written_statement *written)
{
  statement_kind kind = written->walk != NONE    ? STATEMENT_EFFECT
                        : written->graft != NONE ? STATEMENT_GRAFT
                        : written->parsed.local  ? STATEMENT_LOCAL
                                                 : STATEMENT_EQUATION;
  static const char *const read_only[] = { [STATEMENT_LOCAL] = "an initializer",
                                           [STATEMENT_EFFECT] = "a walk",
                                           [STATEMENT_GRAFT] = "a graft" };
  s.at.view = written->view;
  s.parsed = &written->parsed;
  s.read_only = read_only[kind];
  s.body.where = s.parsed->local ? span_join (s.parsed->first->where,
                                              s.parsed->end[-1].where)
                                 : s.parsed->where;
  scan_code (&s);
  if (s.parsed->tree)
    check_control (&s);
  forget_usages (&s);
  if (kind == STATEMENT_EQUATION && is_copy (&s))
    kind = STATEMENT_COPY;
  if (written->local != NONE)
    VEC_PUSH (s.r->memory, s.targets, written->local);
  add_statement (
      s.r, s.in,
      (statement){ kind, false, s.parsed->where, s.body, s.targets, s.reads });
}

/* A tree is kept with all its attributes.  */
static void
read_kept_trees (scan *s)
{
  const grammar *g = s->r->g;
  if (!g->keeps_trees || !code_has_word (s->body.where, s->r->keep_names))
    return;
  VEC_EACH (p, s->body.pieces)
    if (p->kind == PIECE_TREE)
      VEC_EACH (a, member_symbol (g, s->in, p->index)->attributes)
        if (!attribute_family (g, *a)->is_walk)
          add_read (s, member_occurrence (g, s->in, p->index, *a));
}

static void
resolve_action (scan s, arena *scratch)
{
  action *a = &s.in->actions.at[s.index];
  block_statement parsed = read_action (scratch, a->body.where);
  s.at.action = a->position;
  s.parsed = &parsed;
  s.read_only = "an ordinary action";
  s.body = a->body;
  scan_code (&s);
  read_kept_trees (&s);
  forget_usages (&s);
  a->body = s.body;
  a->reads = s.reads;
}

void
resolve_statements (resolver *r, int rule_number)
{
  rule *in = &r->g->rules.at[rule_number];
  const written_rule *written = &r->written.at[rule_number];
  if (written->has_lost_graft
      || (!written->statements.count && !in->actions.count))
    return;
  declare_locals (r, rule_number);
  arena *scratch = arena_new ();
  scan s = { r,
             in,
             { rule_number, 0, NONE },
             .usages = NEW_ARRAY (scratch, usage, in->occurrences.count) };
  for (s.index = 0; s.index < written->statements.count; s.index++)
    resolve_statement (s, &written->statements.at[s.index]);
  for (s.index = 0; s.index < in->actions.count; s.index++)
    resolve_action (s, scratch);
  arena_free (scratch);
  mark_owned_values (r, in);
  mark_values_after_action (in);
}
