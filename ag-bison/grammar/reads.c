#include "grammar/reads.h"

#include "syntax/cxx.h"

#include <string.h>

bool
starts_remote_read (const ctoken *t)
{
  return t->kind == C_PUNCTUATOR && t->mark == '$' && t[1].mark == '(';
}

const ctoken *
remote_selector (const ctoken *t)
{
  const ctoken *dot = ctoken_skip_group (t + 1);
  return dot->mark == '.' && dot[1].kind == C_WORD ? dot + 1 : NULL;
}

/* The reference T up to LAST as one token, as find_named_attribute takes it. */
static ctoken
folded_reference (const ctoken *t, const ctoken *last)
{
  ctoken folded = *t;
  folded.where = span_join (t->where, last->where);
  folded.tag = reference_selector (t)->where;
  return folded;
}

named_attribute
find_called_attribute (const resolver *r, site at, const ctoken *t)
{
  named_attribute none = { NONE, NONE };
  if (!r->g->uses_references || !reference_selector (t))
    return none;
  ctoken folded = folded_reference (t, t + 2);
  named_attribute named = find_named_attribute (r, at, &folded);
  return named.member != NONE && r->g->families.at[named.family].formals.count
             ? named
             : none;
}

/* Bindings.  */

/* The '=' that assigns "$k.f (x)" at T, or a member of it; or null.  */
static const ctoken *
assignment_operator (const ctoken *t)
{
  if (t[3].mark != '(')
    return NULL;
  t = ctoken_skip_group (t + 3);
  if (t->mark == '.')
    while ((t->mark == '.' && t[1].kind == C_WORD) || t->mark == '[')
      t = t->mark == '.' ? t + 2 : ctoken_skip_group (t);
  return t->mark == '=' || ctoken_is_update (t) ? t : NULL;
}

static const binding *
find_binding (const resolver *r, site at, span inside)
{
  if (at.rule == NONE || at.action != NONE)
    return NULL;
  VEC_EACH (b, r->written.at[at.rule].bindings)
    if (span_holds (b->statement, inside))
      return b;
  return NULL;
}

static bool
repeats_target (const resolver *r, site at, const binding *b, const ctoken *t)
{
  named_attribute named = find_called_attribute (r, at, t);
  if (named.member != b->member || named.family != b->family || t[3].mark != '('
      || t[3].partner != b->target[3].partner)
    return false;
  for (int i = 4; i < 3 + t[3].partner; i++)
    if (!span_equal (t[i].where, b->target[i].where))
      return false;
  return true;
}

/* Before its first assignment is over, the same text is a read.  */
bool
is_bound_target (const resolver *r, site at, const ctoken *t)
{
  const binding *b = find_binding (r, at, t->where);
  return b && repeats_target (r, at, b, t)
         && (assignment_operator (t)
             || t->where.start > find_separator (b->target, ",;")->where.start);
}

const formal *
find_bound_name (const resolver *r, site at, span name)
{
  const binding *b = find_binding (r, at, name);
  const formal_vec *formals = b ? &r->g->families.at[b->family].formals : NULL;
  for (int i = 0; b && i < formals->count; i++)
    if (span_equal (name, b->target[4 + 2 * i].where))
      return &formals->at[i];
  return NULL;
}

static bool
check_bound_names (resolver *r, const family *f, const ctoken *open)
{
  bool is_plain = open->partner == 2 * f->formals.count;
  for (int i = 1; is_plain && i < open->partner; i++)
    is_plain = i % 2 ? open[i].kind == C_WORD : open[i].mark == ',';
  for (int i = 1; is_plain && i < open->partner; i += 2)
    for (int j = 1; j < i; j += 2)
      is_plain &= !span_equal (open[i].where, open[j].where);
  if (is_plain)
    return true;
  say_error (r->log, span_join (open->where, open[open->partner].where),
             f->formals.count == 1
                 ? "left of '=', '%s' takes a name for its %d parameter"
                 : "left of '=', '%s' takes a different name for each of its "
                   "%d parameters",
             f->name, f->formals.count);
  say_note (r->log, f->where,
            "one equation gives the value for all arguments; tell them apart "
            "with 'if' or '?:'");
  return false;
}

static void
bind_statement (resolver *r, int rule_number, int index)
{
  written_rule *written = &r->written.at[rule_number];
  const written_statement *s = &written->statements.at[index];
  site at = { rule_number, s->view, NONE };
  for (const ctoken *t = s->parsed.first; t < s->parsed.end; t++)
    {
      named_attribute named = find_called_attribute (r, at, t);
      if (named.member == NONE || !assignment_operator (t))
        continue;
      const binding *earlier = find_binding (r, at, t->where);
      if (earlier && repeats_target (r, at, earlier, t))
        continue;
      if (earlier)
        {
          say_error (r->log, span_join (t->where, t[3 + t[3].partner].where),
                     "a statement defines one attribute with parameters, "
                     "under one list of names");
          say_note (r->log, earlier->target->where, "it defines this one");
        }
      else if (check_bound_names (r, &r->g->families.at[named.family], t + 3))
        {
          VEC_PUSH (
              r->memory, written->bindings,
              (binding){ s->parsed.where, named.member, named.family, t });
          continue;
        }
      written->is_damaged = true;
      return;
    }
}

void
bind_parameters (resolver *r)
{
  for (int i = 0; r->g->uses_references && i < r->g->rules.count; i++)
    for (int k = 0; k < r->written.at[i].statements.count && may_go_on (r); k++)
      bind_statement (r, i, k);
}

/* Folding.  */

static void
push_mark (arena *memory, ctoken_vec *folded, const ctoken *t, char mark)
{
  VEC_PUSH (memory, *folded, *t);
  VEC_LAST (*folded).mark = mark;
}

const ctoken *
fold_read (resolver *r, arena *memory, site at, const ctoken *first,
           const ctoken *t, ctoken_vec *folded)
{
  if (starts_remote_read (t) && remote_selector (t))
    {
      /* The guards of all rules depend on this, also those of earlier ones.  */
      r->g->uses_references = true;
      VEC_PUSH (memory, *folded,
                (ctoken){ C_REFERENCE, t->where, '$',
                          remote_selector (t)->where, .target = t->where });
      push_mark (memory, folded, t + 1, '[');
      return t + 1;
    }
  if (t->mark == ')' && t + t->partner > first
      && starts_remote_read (t + t->partner - 1)
      && remote_selector (t + t->partner - 1))
    {
      push_mark (memory, folded, t, ']');
      return t + 2;
    }
  const ctoken *name = reference_selector (t);
  if (!name)
    return NULL;
  const ctoken *last = name;
  if (find_called_attribute (r, at, t).member != NONE
      && (is_bound_target (r, at, t) || assignment_operator (t)))
    last = name + 1 + name[1].partner;
  else if (!span_is (name->where, "yyref"))
    return NULL;
  VEC_PUSH (memory, *folded, folded_reference (t, last));
  return last;
}

const datatype *
read_datatype (resolver *r, site at, const ctoken *t)
{
  const formal *bound
      = t->kind == C_WORD ? find_bound_name (r, at, t->where) : NULL;
  if (bound)
    return assignable_datatype (spelt_datatype (
        r->context->types, bound->type.before, bound->type.after));
  if (!is_remote_table (t))
    return NULL;
  int f = find_remote_family (r, t->tag, true);
  datatype *table = NEW (r->memory, datatype);
  *table = (datatype){ DATA_POINTER, .element = f == NONE
                                                    ? &number_datatype
                                                    : r->family_types.at[f] };
  return table;
}

const char *
read_object (resolver *r, site at, const ctoken **t)
{
  const ctoken *name = starts_remote_read (*t) ? remote_selector (*t)
                                               : reference_selector (*t);
  if (!name)
    return NULL;
  int f = starts_remote_read (*t) ? find_remote_family (r, name->where, true)
                                  : find_called_attribute (r, at, *t).family;
  if (f == NONE && !span_is (name->where, "yyref"))
    return NULL;
  *t = name + 1;
  if (f == NONE)
    return "(*(yyref *) 0)";
  const family *read = &r->g->families.at[f];
  if (read->formals.count)
    *t = ctoken_skip_group (*t);
  return may_be_class (r->g, &read->type)
             ? arena_printf (r->memory, "YYAG_LVALUE (%s%s)", read->type.before,
                             read->type.after)
             : arena_printf (r->memory, "(*%s 0)",
                             pointer_cast (r->memory, &read->type));
}
