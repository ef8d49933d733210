/* A rule that forwards and the root of its tree are two nodes.  So a reference
   that the root hands out misses what the rule defines.  */

#include "grammar/makers.h"
#include "grammar/resolver.h"

/* Whether P, of C, is only followed at once, as in "$($$.yyref).a".  */
static bool
is_followed (const code *c, const piece *p)
{
  for (p++; p <= &VEC_LAST (c->pieces); p++)
    if (p->role != ROLE_NONE || p->kind != PIECE_TEXT)
      return p->role == ROLE_VALUE_END || p->role == ROLE_ARGUMENTS;
  return false;
}

/* Where IN hands out its own $$.yyref; or nowhere.  */
static span
find_own_reference (const rule *in)
{
  VEC_EACH (s, in->statements)
    VEC_EACH (p, s->body.pieces)
      if (p->role == ROLE_REFERENT && !p->index && !is_followed (&s->body, p))
        return span_original (p->where);
  return (span){ 0 };
}

/* Where a rule that may be the root of the forward of rule NUMBER hands out its
   own $$.yyref; or nowhere.  SEEN has the rules that were asked already.  */
static span
find_root_reference (resolver *r, int number, int_vec *seen)
{
  const grammar *g = r->g;
  const rule *in = &g->rules.at[number];
  const written_statement *forward
      = &r->written.at[number].statements.at[in->members.at[in->forward].graft];
  int_vec roots = { 0 };
  bool names_tree = false;
  for (const ctoken *t = forward->found->code.tokens.at; t->kind != C_END; t++)
    {
      const rule *made = t->kind == C_WORD && t[1].mark == '('
                             ? find_made_rule (r->memory, g, t->where)
                             : NULL;
      names_tree
          |= t->kind == C_REFERENCE && code_has_word (t->where, "yytree");
      if (!made)
        continue;
      VEC_PUSH (r->memory, roots, (int)(made - g->rules.at));
      t = ctoken_skip_group (t + 1) - 1;
    }
  /* A child, a local or a helper may give any node.  */
  if (!roots.count || names_tree)
    roots = member_symbol (g, in, 0)->rules;
  span found = { 0 };
  VEC_EACH (root, roots)
    if (!found.file && int_vec_add (r->memory, seen, *root))
      {
        found = find_own_reference (&g->rules.at[*root]);
        if (!found.file && g->rules.at[*root].forward)
          found = find_root_reference (r, *root, seen);
      }
  return found;
}

/* Statement S gives family F a value.  TOLD has those that got a warning.  */
static void
check_equation (resolver *r, int number, const written_statement *s, int f,
                int_vec *told)
{
  if (!r->g->families.at[f].is_read_remotely
      || !int_vec_add (r->memory, told, f))
    return;
  int_vec seen = { 0 };
  span reference = find_root_reference (r, number, &seen);
  if (!reference.file || !may_warn (r))
    return;
  const rule *in = &r->g->rules.at[number];
  say_warning (r->log, WARNING_OTHER, span_original (s->parsed.where),
               "a reference to the forward's tree does not see this '%s'",
               r->g->families.at[f].name);
  say_note (r->log, reference, "the tree's root hands itself out here");
  say_note (r->log, in->members.at[in->forward].where,
            "hand out this rule's $$.yyref instead, or give the value to "
            "the node that it makes");
}

static void
check_remote_equations (resolver *r, int number)
{
  int_vec told = { 0 };
  VEC_EACH (s, r->written.at[number].statements)
    {
      if (s->collection)
        check_equation (r, number, s, s->collection - 1, &told);
      if (s->found)
        VEC_EACH (m, s->found->mentions)
          {
            named_attribute named = find_named_attribute (
                r, (site){ number, s->view, NONE }, m->token);
            if (!named.member && m->uses & (USES_CHANGING | USE_LEND))
              check_equation (r, number, s, named.family, &told);
          }
    }
}

void
warn_of_hidden_equations (resolver *r)
{
  for (int i = 0; i < r->g->rules.count; i++)
    {
      const rule *in = &r->g->rules.at[i];
      if (in->is_useful && in->forward && !find_own_reference (in).file)
        check_remote_equations (r, i);
    }
}
