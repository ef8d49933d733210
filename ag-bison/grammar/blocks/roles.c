/* The pieces of references, of reads through them and of reads with arguments,
   and the checks of an equation with parameters.  */

#include <string.h>

#include "access/names.h"
#include "grammar/blocks/draft.h"
#include "grammar/reads.h"
#include "support/text.h"
#include "syntax/cxx.h"

typedef struct
{
  draft *d;
  resolver *r;
  passage *p;
} marker;

static void
add_piece (const marker *m, piece_role role, int index, const ctoken *first,
           const ctoken *last)
{
  m->r->g->uses_references = true;
  VEC_PUSH (m->d->scratch, m->p->pieces,
            (piece){ PIECE_TEXT, span_join (first->where, last->where), index,
                     .role = role });
}

/* A read that fails leaves its statement, which it cannot do from a lambda.  */
static void
check_lambdas (const marker *m, span read)
{
  VEC_EACH (open, m->p->found->lambdas)
    if (span_holds (
            span_join (lambda_body (*open)->where,
                       ctoken_skip_group (lambda_body (*open))[-1].where),
            read))
      {
        say_error (m->r->log, read, "a lambda cannot compute an attribute");
        say_note (m->r->log, read,
                  "read it into a variable first, or use %%remote");
        return;
      }
}

/* A macro may stand for several arguments, and a template may hold a comma.  */
static bool
check_arguments (const marker *m, const family *f, const ctoken *name)
{
  int count = 0;
  bool is_sure = !m->r->g->settings.has_classes;
  if (name[1].mark == '(')
    for (const ctoken *t = name + 1; t->mark != ')' && t[1].mark != ')';
         t = ctoken_find (t + 1, ","))
      {
        count++;
        is_sure &= !(t[1].kind == C_WORD && is_in_capitals (t[1].where));
        if (ctoken_find (t + 1, ",")->kind == C_END)
          break;
      }
  if (count && (count == f->formals.count || !is_sure))
    {
      check_remembered (m->r, m->p, f, name + 1);
      return true;
    }
  say_error (m->r->log, name->where, "'%s' takes %d argument%s", f->name,
             f->formals.count, f->formals.count == 1 ? "" : "s");
  say_note (m->r->log, f->where, "it is declared here");
  m->d->written->is_damaged = true;
  return false;
}

static const ctoken *
mark_remote_read (const marker *m, const ctoken *t)
{
  const ctoken *name = remote_selector (t);
  if (!name)
    {
      say_error (m->r->log, span_join (t->where, t[1].where),
                 "expected the name of an attribute after this, as in "
                 "'$(node).name'");
      return t + 2;
    }
  int number = find_remote_family (m->r, name->where, false);
  if (number == NONE)
    return t + 2;
  family *f = &m->r->g->families.at[number];
  span whole = span_join (t->where, name->where);
  unsigned uses = uses_at (m->p->found, t->where);
  f->is_read_remotely = true;
  check_lambdas (m, whole);
  if (uses & USE_STORE && !(uses & USE_DEEP_STORE))
    {
      say_error (m->r->log, whole, "%s cannot be changed",
                 span_string (m->r->memory, whole));
      say_note (m->r->log, whole,
                "an attribute is defined by the rules around its own node");
    }
  if (f->formals.count && !check_arguments (m, f, name))
    return t + 2;
  add_piece (m, ROLE_REMOTE, number, t, t + 1);
  if (!f->formals.count)
    add_piece (m, ROLE_VALUE_END, number, name - 2, name);
  else
    add_piece (m, ROLE_ARGUMENTS, number, name - 2, name + 1);
  return t + 2;
}

static const ctoken *
mark_referent (const marker *m, const ctoken *t)
{
  const rule *in = m->d->in;
  int k = reference_member (m->r, m->p->at, t);
  span whole = span_join (t->where, t[2].where);
  int position = m->p->at.action;
  if (k == NONE)
    say_error (m->r->log, t->where, "%s names no symbol of this rule",
               span_quote (m->r->memory, t->where));
  else if (member_symbol (m->r->g, in, k)->kind != SYMBOL_NONTERMINAL)
    say_error (m->r->log, whole, "%s has no node: only nonterminals do",
               member_symbol (m->r->g, in, k)->name);
  else if (position != NONE && position <= in->length && (!k || k > position))
    say_error (m->r->log, whole,
               "this node is not there yet when the mid-rule action runs");
  else if (uses_at (m->p->found, t->where) & USES_CHANGING)
    say_error (m->r->log, whole, "%s cannot be changed",
               span_string (m->r->memory, whole));
  else
    add_piece (m, ROLE_REFERENT, k, t, t + 2);
  return t + 3;
}

static const ctoken *
mark_call (const marker *m, const ctoken *t, int number)
{
  family *f = &m->r->g->families.at[number];
  piece read;
  if (uses_at (m->p->found, t->where) & USES_CHANGING && t[3].mark == '('
      && m->p->written)
    {
      /* Its names have been refused.  */
      m->d->written->is_damaged = true;
      return ctoken_skip_group (t + 3);
    }
  if (!check_arguments (m, f, t + 2)
      || !resolve_reference (m->r, m->p->at, false, t, &read))
    return t + 3;
  if (!m->p->written && uses_at (m->p->found, t->where) & USES_CHANGING)
    say_error (m->r->log, read.where, "an ordinary action cannot assign %s",
               span_string (m->r->memory, read.where));
  f->is_called = true;
  check_lambdas (m, read.where);
  add_piece (m, ROLE_CALL, read.index, t, t + 3);
  return t + 4;
}

const ctoken *
add_roles (draft *d, passage *p, const ctoken *t)
{
  marker m = { d, d->r, p };
  const ctoken *name = reference_selector (t);
  check_remembered_call (d->r, p, t);
  if (starts_remote_read (t))
    return mark_remote_read (&m, t);
  if (name && span_is (name->where, "yyref"))
    return mark_referent (&m, t);
  int called = find_called_attribute (d->r, p->at, t).family;
  if (called == NONE)
    return NULL;
  if (!is_bound_target (d->r, p->at, t))
    return mark_call (&m, t, called);
  VEC_PUSH (d->scratch, p->pieces,
            (piece){ PIECE_TEXT,
                     span_join (t[3].where, t[3 + t[3].partner].where),
                     .replacement = "" });
  return NULL;
}

const binding *
binding_of (const draft *d, const passage *p)
{
  VEC_EACH (b, d->written->bindings)
    if (p->written && span_holds (b->statement, p->where))
      return b;
  return NULL;
}

bool
is_beside_target (const draft *d, const passage *p, const variable *v)
{
  return binding_of (d, p)
         && (v->kind != VARIABLE_OWN || !variable_family (d, v)->formals.count);
}

/* The text from T on, if its value points into the parameter NAME; or nowhere.
 */
static span
find_address (const family *f, const formal *parameter, span name,
              const ctoken *t)
{
  if (t->mark == '&' && span_equal (t[1].where, name) && t[2].mark != '['
      && !span_is (t[2].where, "->") && !strchr (parameter->type.before, '&'))
    return span_join (t->where, t[1].where);
  if (!span_equal (t->where, name) || strchr (parameter->type.before, '&')
      || !string_after (parameter->value_type.before, "std::")
      || is_view_type (&parameter->value_type))
    return (span){ 0 };
  if (is_view_type (&f->type) && ctoken_is_one_of (t + 1, ";:"))
    return t->where;
  if ((is_view_type (&f->type) || type_is_pointer (&f->type))
      && t[1].mark == '.' && span_is_one_of (t[2].where, "c_str data"))
    return span_join (t->where, t[2].where);
  return (span){ 0 };
}

/* Unlike other variables, a parameter is gone once the read is over.  */
static void
check_addresses (const draft *d, const binding *b)
{
  const family *f = &d->r->g->families.at[b->family];
  const ctoken *end = find_separator (b->target, ",;");
  for (const ctoken *t = b->target; t + 1 < end;
       t = t->kind == C_WORD && t[1].mark == '(' ? ctoken_skip_group (t + 1)
                                                 : t + 1)
    for (int i = 0; ctoken_is_one_of (t, "=?:{") && i < f->formals.count; i++)
      {
        span address = find_address (f, &f->formals.at[i],
                                     b->target[4 + 2 * i].where, t + 1);
        if (!address.file)
          continue;
        say_error (d->r->log, address,
                   "the address of a parameter does not outlast the read");
        say_note (d->r->log, address,
                  may_be_class (d->r->g, &f->formals.at[i].value_type)
                      ? "give the attribute a type that holds its own copy"
                      : "copy it to a variable, in braces with the equation");
      }
}

static void
check_binding (draft *d, int index, const binding *b)
{
  const grammar *g = d->r->g;
  statement *s = &d->in->statements.at[index];
  int target = find_occurrence (g, d->in, b->member, b->family, b->member != 0);
  if (target == NONE)
    return;
  check_addresses (d, b);
  const char *label = occurrence_label (d->r->memory, g, d->in, target);
  bool starts_from_default = false;
  VEC_EACH (t, s->starts)
    starts_from_default |= t->to.kind == PIECE_OCCURRENCE
                           && t->to.index == target
                           && t->from.kind == PIECE_OCCURRENCE;
  if (d->in->occurrences.at[target].definition != index || starts_from_default)
    {
      say_error (d->r->log, s->where,
                 "%s has parameters, so one statement must make all of it",
                 label);
      say_note (d->r->log, s->where,
                "give it a whole value first, and put braces around all that "
                "changes it");
    }
  for (int i = 0; i < g->families.at[b->family].formals.count; i++)
    VEC_PUSH (d->r->memory, s->arguments,
              span_string (d->r->memory, b->target[4 + 2 * i].where));
  VEC_EACH (p, s->body.pieces)
    if (p->kind == PIECE_VALUE && !p->is_result && p->position > 0
        && d->in->members.at[p->position].freed_at.file)
      {
        say_error (d->r->log, d->in->members.at[p->position].freed_at,
                   "this frees $%d, which %s may read at any time", p->position,
                   label);
        say_note (d->r->log, p->where,
                  "read a copy from yystrdup_attr or yyalloc_attr, in a local");
        return;
      }
}

void
check_bindings (draft *d)
{
  for (int i = 0; i < d->statement_count; i++)
    if (binding_of (d, &d->passages[i]) && !d->written->is_damaged
        && !diagnostics_errors (d->r->log))
      check_binding (d, i, binding_of (d, &d->passages[i]));
}
