/* How control passes through a statement of a block, and the errors in that. */

#include "access/names.h"
#include "grammar/blocks/draft.h"
#include "syntax/cxx.h"

static bool
is_in_lambda (const passage *p, const ctoken *t)
{
  VEC_EACH (open, p->found->lambdas)
    if (lambda_body (*open) < t && t < ctoken_skip_group (lambda_body (*open)))
      return true;
  return false;
}

const ctoken *
next_call (const passage *p, const ctoken *after)
{
  for (const ctoken *t = after ? after + 1 : p->found->code.tokens.at;
       t->kind != C_END; t++)
    if (t->kind == C_WORD && t[1].mark == '('
        && !span_is_one_of (t->where, "if else for while do switch sizeof"))
      return t;
  return NULL;
}

function
find_function (const draft *d, const ctoken *name)
{
  const function *own = context_function (d->r->context, name->where);
  return own ? *own : describe_function (d->scratch, name->where);
}

void
check_words (draft *d, const passage *p)
{
  resolver *r = d->r;
  VEC_EACH (t, p->found->code.tokens)
    {
      const char *reason = NULL;
      if (t->kind != C_WORD)
        continue;
      if (span_is_one_of (t->where,
                          "YYERROR YYACCEPT YYBACKUP yyerrok yyclearin"))
        reason = "steers the parser, so it belongs in an ordinary action";
      else if (span_is_one_of (t->where, r->keep_names))
        reason = "belongs in an ordinary action";
      else if (span_is (t->where, "return") && !is_in_lambda (p, t))
        reason = "cannot leave a block; YYABORT ends the parse";
      if (!reason || !may_go_on (r))
        continue;
      say_error (r->log, token_site (p->found, t), "%s %s",
                 span_quote (r->memory, t->where), reason);
      if (!is_written_out (p->found, t))
        say_note (r->log, t->where, "the macro has it here");
    }
}

const cstatement *
passage_tree (draft *d, passage *p)
{
  if (!p->tree)
    p->tree = parse_code (d->scratch, &p->found->code.tokens);
  return p->tree;
}

/* Statements run apart, so none can jump into another.  */
static void
check_labels (draft *d, const passage *p)
{
  const ctoken_vec *all = &p->found->code.tokens;
  VEC_EACH (t, *all)
    {
      bool is_found = !span_is (t->where, "goto") || t[1].kind != C_WORD;
      for (const ctoken *u = all->at; !is_found && u->kind != C_END; u++)
        is_found = u[1].mark == ':' && span_equal (u->where, t[1].where);
      if (is_found)
        continue;
      span where = token_site (p->found, t + 1);
      say_error (d->r->log, where, "the label %s is not in this statement",
                 span_quote (d->r->memory, t[1].where));
      say_note (d->r->log, where, "put braces around the jump and its label");
      return;
    }
}

void
check_jumps (draft *d, const passage *p)
{
  check_labels (d, p);
  const ctoken *jump = find_stray_jump (p->written->parsed.tree);
  if (jump)
    say_error (d->r->log, jump->where, "this %s is in no loop of the block",
               span_quote (d->r->memory, jump->where));
}

flow
follow_assignments (draft *d, passage *p, const touch *t)
{
  access_vec all = { 0 };
  const ctoken *first_end = first_assignment_end (p, t);
  VEC_EACH (number, t->use_list)
    {
      const mention *m = p->uses.at[*number].m;
      if (m && m->uses & USE_ASSIGN)
        VEC_PUSH (d->scratch, all,
                  (variable_access){ m->assignment_end, true });
      else if (m && (m->token > first_end || m->uses & USES_WRITING_PART))
        VEC_PUSH (d->scratch, all, (variable_access){ m->token, false });
    }
  return follow_variable (passage_tree (d, p), &all);
}

const ctoken *
first_assignment_end (const passage *p, const touch *t)
{
  const ctoken *end = &VEC_LAST (p->found->code.tokens);
  VEC_EACH (number, t->use_list)
    {
      const mention *m = p->uses.at[*number].m;
      if (m && m->uses & USE_ASSIGN && m->assignment_end < end)
        end = m->assignment_end;
    }
  return end;
}

void
check_paths (draft *d, const passage *p, flow found, const char *label)
{
  diagnostics *log = d->r->log;
  if (found.early_read)
    say_error (log, token_site (p->found, found.early_read),
               "%s has no value yet on this path", label);
  if (!found.gap || found.early_read || (found.is_doubtful && !may_warn (d->r)))
    return;
  const cstatement *gap = found.gap;
  span where = token_site (p->found, gap->first);
  span last
      = token_site (p->found, (gap->body ? gap->body->first : gap->end) - 1);
  if (last.end > where.end)
    where = span_join (where, last);
  if (found.is_doubtful)
    say_warning (log, WARNING_OTHER, where,
                 "%s may get no value on one path from here", label);
  else
    say_error (log, where, "%s gets no value on one path from here", label);
  say_note (log, where, "%s",
            gap->kind == C_IF && !gap->otherwise
                ? "add an 'else' that assigns it, or a first value before this"
                : "assign it on every path, or give it a first value before "
                  "this");
}

static bool
acts_on_condition (const ctoken *t, const ctoken *end)
{
  while (t < end && !span_is_one_of (t->where, "? && || ,"))
    t = ctoken_next (t);
  return t < end;
}

bool
refuse_comparison (draft *d, const passage *p)
{
  const block_statement *parsed = &p->written->parsed;
  const ctoken *selector = reference_selector (parsed->first);
  if (!selector || !span_is (selector[1].where, "==")
      || acts_on_condition (selector, parsed->end))
    return false;
  say_error (d->r->log, selector[1].where,
             "this compares and does nothing; an equation has one '='");
  say_fixit (d->r->log, selector[1].where, "=");
  return true;
}

bool
hides_condition (const passage *p, const touch *t)
{
  const ctoken *end = first_assignment_end (p, t);
  const ctoken *first = p->found->code.tokens.at;
  VEC_EACH (number, t->use_list)
    {
      const mention *m = p->uses.at[*number].m;
      if (m && m->uses & USE_ASSIGN && m->token < end)
        end = m->token;
    }
  for (const ctoken *word = first; word < end; word++)
    if (span_is_one_of (word->where, "? && || switch goto")
        || (word->kind == C_WORD && word[1].mark == '(' && word > first
            && ctoken_skip_group (word + 1) > end
            && is_in_capitals (word->where)))
      return true;
  return false;
}
