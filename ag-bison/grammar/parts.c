/* What the notation adds to each rule, before its references are resolved.  */

#include "grammar/resolver.h"

typedef struct
{
  resolver *r;
  rule *in;
  written_rule *into;
  table *nodes; /* By name: the rule that has that %node.  */
} collector;

static void
add_written (collector *c, block_statement parsed, int view_index, int walk,
             int graft)
{
  VEC_PUSH (c->r->memory, c->into->statements,
            (written_statement){ parsed, view_index, c->into->children.count,
                                 walk, graft, .local = NONE });
  check_limit (c->r, parsed.where, c->into->statements.count,
               LIMIT_RULE_STATEMENTS, "statements in one rule");
}

static void
add_block (collector *c, span where, int view_index, int walk)
{
  resolver *r = c->r;
  span_vec called = { 0 };
  VEC_EACH (f, r->g->families)
    if (f->formals.count && r->g->settings.has_classes)
      VEC_PUSH (r->memory, called, span_of_string (r->memory, f->name));
  block_statement_vec parsed = split_statements (
      r->memory, r->log, where, r->g->settings.has_classes, &called);
  VEC_EACH (s, parsed)
    add_written (c, *s, view_index, walk, NONE);
}

static void
add_graft (collector *c, const part *p, int view_index)
{
  resolver *r = c->r;
  int grafted = p->grafted ? require_nonterminal (r, p->grafted, "trees")
                           : c->in->members.at[0].symbol;
  block_statement parsed
      = read_braced_expression (r->memory, r->log, p->body->where);
  if (grafted == NONE)
    {
      c->into->has_lost_graft = true;
      return;
    }
  int after = 0;
  VEC_EACH (k, c->into->children)
    after += *k <= c->in->length;
  member added = { .symbol = grafted,
                   .where = p->grafted ? p->grafted->where : p->where,
                   .graft = c->into->statements.count,
                   .graft_after = after };
  if (p->name)
    added.name = span_string (r->memory, token_bracketed_name (p->name));
  add_written (c, parsed, view_index, NONE, c->in->members.count);
  VEC_PUSH (r->memory, c->into->children, c->in->members.count);
  VEC_PUSH (r->memory, c->in->members, added);
  r->g->uses_trees = true;
}

static void
add_forward (collector *c, const part *p, int view_index)
{
  rule *in = c->in;
  if (in->forward)
    {
      say_error (c->r->log, p->where, "this rule forwards already");
      say_note (c->r->log, in->members.at[in->forward].where,
                "here; to choose between trees, write one expression with '?'");
      return;
    }
  add_graft (c, p, view_index);
  in->forward = in->members.count - 1;
  /* No reference can spell this.  */
  VEC_LAST (in->members).name = "%forward";
}

static void
name_node (collector *c, const token *name)
{
  resolver *r = c->r;
  const char *spelling = span_string (r->memory, name->where);
  size_t length = (size_t)span_length (name->where);
  int earlier = table_get (c->nodes, spelling, length);
  if (!token_is_c_name (name))
    say_error (r->log, name->where, "expected a node's name, spelt as in C");
  else if (c->in->node_name)
    say_error (r->log, name->where, "this rule is node '%s' already",
               c->in->node_name);
  else if (earlier != NONE)
    {
      say_error (r->log, name->where, "two rules are node '%s'", spelling);
      say_note (r->log, r->g->rules.at[earlier].where, "the other one");
    }
  table_set (r->memory, c->nodes, spelling, length,
             (int)(c->in - r->g->rules.at));
  c->in->node_name = spelling;
  r->g->uses_trees = true;
}

static void
add_part (collector *c, const part *p, int view_index)
{
  int walk = p->kind == PART_WALK || p->kind == PART_REVERSE
                 ? require_walk (c->r, p->name->where)
                 : NONE;
  if (p->kind == PART_ATTR)
    {
      int first = c->into->statements.count;
      add_block (c, token_inside (p->body), view_index, NONE);
      for (int i = first; i < c->into->statements.count; i++)
        c->into->statements.at[i].is_override = p->is_override;
    }
  else if (p->kind == PART_WALK && walk != NONE)
    add_block (c, p->body->where, view_index, walk);
  else if (p->kind == PART_REVERSE)
    int_vec_add (c->r->memory, &c->into->reversed, walk);
  else if (p->kind == PART_GRAFT)
    add_graft (c, p, view_index);
  else if (p->kind == PART_FORWARD)
    add_forward (c, p, view_index);
  else if (p->kind == PART_NODE)
    name_node (c, p->name);
}

/* How far the parts of a view have been read.  */
typedef struct
{
  int part, position;
} cursor;

/* Add the parts of a view that stand right before member K, or at the end.  */
static void
add_parts_before (collector *c, int view_index, cursor *at, int k)
{
  const view *v = &c->into->views.at[view_index];
  bool is_at_end = at->position + 1 == v->positions.count;
  if (k
      != (is_at_end ? c->in->length + 1
                    : v->positions.at[at->position + 1].member))
    return;
  while (at->part < v->text->parts.count && may_go_on (c->r))
    {
      const part *p = &v->text->parts.at[at->part++];
      if (!is_at_end && (p->kind == PART_SYMBOL || p->kind == PART_ACTION))
        break;
      add_part (c, p, view_index);
      check_limit (c->r, p->where, c->in->members.count - 1, LIMIT_RULE_MEMBERS,
                   "symbols in one rule");
    }
  at->position += !is_at_end;
}

static void
collect_rule (collector *c)
{
  resolver *r = c->r;
  int errors = diagnostics_errors (r->log);
  if (!check_limit (r, c->in->members.at[0].where, c->in->length,
                    LIMIT_RULE_MEMBERS, "symbols in one rule"))
    return;
  cursor *cursors = NEW_ARRAY (r->memory, cursor, c->into->views.count);
  for (int k = 1; k <= c->in->length + 1; k++)
    {
      for (int i = 0; i < c->into->views.count; i++)
        add_parts_before (c, i, &cursors[i], k);
      if (k <= c->in->length)
        VEC_PUSH (r->memory, c->into->children, k);
    }
  c->into->is_damaged |= diagnostics_errors (r->log) > errors;
}

void
collect_blocks (resolver *r)
{
  table nodes = { 0 };
  for (int i = 0; i < r->g->rules.count && may_go_on (r); i++)
    if (!r->g->rules.at[i].is_accept)
      collect_rule (
          &(collector){ r, &r->g->rules.at[i], &r->written.at[i], &nodes });
}
