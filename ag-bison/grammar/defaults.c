/* The equations that a rule leaves out.  */

#include "grammar/resolver.h"
#include "support/text.h"

int
add_statement (resolver *r, rule *in, statement s)
{
  VEC_EACH (target, s.targets)
    in->occurrences.at[*target].definition = in->statements.count;
  VEC_PUSH (r->memory, in->statements, s);
  return in->statements.count - 1;
}

static statement
default_statement (resolver *r, const rule *in, statement_kind kind, int target,
                   int_vec reads)
{
  statement s = {
    .kind = kind, .is_default = true, .where = in->where, .reads = reads
  };
  VEC_PUSH (r->memory, s.targets, target);
  return s;
}

void
add_copy (resolver *r, rule *in, int target, int from)
{
  int_vec reads = { 0 };
  if (from != NONE)
    VEC_PUSH (r->memory, reads, from);
  add_statement (r, in,
                 default_statement (r, in, STATEMENT_COPY, target, reads));
}

static void
add_text (resolver *r, code *c, const char *words)
{
  VEC_PUSH (r->memory, c->pieces,
            (piece){ PIECE_TEXT, .replacement = words, .spelling = words });
}

static void
add_name (resolver *r, code *c, int occurrence_number)
{
  VEC_PUSH (r->memory, c->pieces,
            (piece){ PIECE_OCCURRENCE, .index = occurrence_number });
}

/* Add "TARGET = VALUE;", where $1 is the target and $2 is OPERAND.  Without a
   VALUE, the operand itself is assigned.  */
static void
add_assignment (resolver *r, code *c, int target, const code *value,
                int operand, bool is_class)
{
  add_name (r, c, target);
  VEC_LAST (c->pieces).is_constructed = is_class;
  add_text (r, c, value ? " = (" : " = ");
  if (!value)
    add_name (r, c, operand);
  else
    {
      VEC_EACH (p, value->pieces)
        if (p->kind == PIECE_OPERAND)
          add_name (r, c, p->index == 1 ? target : operand);
        else
          add_text (r, c, span_string (r->memory, p->where));
      extend_reach (c, value->reach);
    }
  add_text (r, c, value ? "); " : "; ");
}

/* C assigns no initializer in braces, but a compound literal.  */
const char *
unit_cast (arena *memory, const grammar *g, const family *f)
{
  if (!f->unit.where.file || *span_bytes (f->unit.where) != '{')
    return "";
  return arena_printf (
      memory, may_be_class (g, &f->type) ? "YYAG_TYPE (%s%s) " : "(%s%s) ",
      f->type.before, f->type.after);
}

static code
assignable_value (resolver *r, const family *f)
{
  const char *cast = unit_cast (r->memory, r->g, f);
  if (!*cast)
    return f->unit;
  const char *literal = arena_printf (r->memory, "%s%s", cast,
                                      span_string (r->memory, f->unit.where));
  code value = { span_of_string (r->memory, literal), .reach = f->unit.reach };
  code_finish (r->memory, &value);
  return value;
}

/* A default as C's assignments, so that C converts between two types.  */
static void
add_assignments (resolver *r, rule *in, const family *f, int target,
                 int_vec reads)
{
  statement s = default_statement (r, in, STATEMENT_EQUATION, target, reads);
  bool is_declared = !reads.count && family_has_declared_value (f);
  s.body.where
      = generated_span (r, is_declared ? f->unit.where : in->where, "");
  code unit = assignable_value (r, f);
  bool is_class = may_be_class (r->g, &f->type);
  if (!reads.count)
    add_assignment (r, &s.body, target, &unit, NONE, is_class);
  for (int i = 0; i < reads.count; i++)
    add_assignment (r, &s.body, target, i ? &f->combine : NULL, reads.at[i],
                    is_class && !i);
  add_statement (r, in, s);
}

/* What a missing equation is for.  */
typedef struct
{
  resolver *r;
  rule *in;
  const written_rule *written;
  int target, member;
  const family *f;
  int name;
} gap;

/* The attribute of member K that has the name and that direction, or NONE.  A
   name may be declared again for other symbols, so the family may differ.  */
static int
namesake (const gap *at, int k, bool is_inherited)
{
  int f = find_family (at->r, at->in->members.at[k].symbol, at->name);
  return f == NONE ? NONE
                   : find_occurrence (at->r->g, at->in, k, f, is_inherited);
}

/* Whether a default may take what child K gives.  Material hands values only
   to other material, and nothing else does.  */
static bool
may_supply (const gap *at, int k)
{
  return is_material (at->in, k) == is_material (at->in, at->member);
}

/* The children, with each graft on its side of a %forward.  */
static int_vec
ordered_children (const gap *at)
{
  if (!at->in->forward)
    return at->written->children;
  resolver *r = at->r;
  int_vec left = { 0 }, right = { 0 };
  VEC_PUSH (r->memory, right, at->in->forward);
  VEC_EACH (k, at->written->children)
    if (is_child_right_of_tree (r, (int)(at->in - r->g->rules.at), *k,
                                (int)(at->f - r->g->families.at)))
      VEC_PUSH (r->memory, right, *k);
    else if (*k != at->in->forward)
      VEC_PUSH (r->memory, left, *k);
  VEC_EACH (k, right)
    VEC_PUSH (r->memory, left, *k);
  return left;
}

/* The value out of the nearest earlier child that has the chain, or NONE.  */
static int
chain_before (const gap *at)
{
  const int_vec ordered = ordered_children (at), *children = &ordered;
  int step = at->f->kind == FAMILY_BACKCHAIN ? 1 : -1;
  int i = step < 0 ? children->count : -1;
  if (at->member)
    i = int_vec_find (children, at->member);
  for (i += step; 0 <= i && i < children->count; i += step)
    if (may_supply (at, children->at[i])
        && namesake (at, children->at[i], true) != NONE
        && namesake (at, children->at[i], false) != NONE)
      return namesake (at, children->at[i], false);
  return NONE;
}

/* Add the children's values on one side of a %forward, with each contribution
   at the place of its block.  Without a forward, all are on the left.  */
static void
collect_side (const gap *at, bool is_right, int_vec *found)
{
  resolver *r = at->r;
  const written_rule *written = at->written;
  int rule_number = (int)(at->in - r->g->rules.at);
  int f = (int)(at->f - r->g->families.at);
  for (int place = 0, i = 0; place <= written->children.count; place++)
    {
      for (; i < written->statements.count
             && written->statements.at[i].place == place;
           i++)
        {
          const written_statement *s = &written->statements.at[i];
          if (s->collection == f + 1
              && is_right_of_tree (r, rule_number, s, f) == is_right)
            VEC_PUSH (r->memory, *found, s->local);
        }
      if (place == written->children.count)
        break;
      int k = written->children.at[place];
      if (k != at->in->forward && may_supply (at, k)
          && namesake (at, k, false) != NONE
          && is_child_right_of_tree (r, rule_number, k, f) == is_right)
        VEC_PUSH (r->memory, *found, namesake (at, k, false));
    }
}

static int_vec
collected_sources (const gap *at)
{
  int_vec found = { 0 };
  collect_side (at, false, &found);
  if (at->in->forward)
    {
      VEC_PUSH (at->r->memory, found, namesake (at, at->in->forward, false));
      collect_side (at, true, &found);
    }
  return found;
}

/* The occurrences from which it could take its value.  */
static int_vec
find_sources (const gap *at)
{
  if (at->f->kind == FAMILY_COLLECTION)
    return collected_sources (at);
  int_vec found = { 0 };
  bool is_chain = family_is_chain (at->f);
  int from = is_chain || at->f->follows_chain ? chain_before (at) : NONE;
  if (from == NONE && (at->member || is_chain))
    from = namesake (at, 0, true);
  if (from != NONE)
    VEC_PUSH (at->r->memory, found, from);
  else if (!at->member && at->in->forward)
    VEC_PUSH (at->r->memory, found, namesake (at, at->in->forward, false));
  else if (!at->member && !family_has_declared_value (at->f))
    VEC_EACH (k, at->written->children)
      if (namesake (at, *k, false) != NONE)
        VEC_PUSH (at->r->memory, found, namesake (at, *k, false));
  return found;
}

static void
report_missing (const gap *at, const int_vec *sources)
{
  resolver *r = at->r;
  const grammar *g = r->g;
  const rule *in = at->in;
  const char *labels[2] = { NULL, NULL };
  for (int i = 0; i < 2 && i < sources->count; i++)
    labels[i] = occurrence_label (r->memory, g, in, sources->at[i]);
  span where = at->member ? in->members.at[at->member].where : in->where;
  say_error (r->log, where, "missing equation for %s in %s",
             occurrence_label (r->memory, g, in, at->target),
             rule_label (r->memory, g, in));
  if (sources->count == 1)
    say_note (r->log,
              occurrence_type (g, &in->occurrences.at[sources->at[0]])->where,
              "there is no default, as %s has another type", labels[0]);
  else if (sources->count)
    say_note (r->log, where, "there is no default, as both %s and %s exist",
              labels[0], labels[1]);
  else if (at->member)
    say_note (
        r->log, at->f->where, "there is no default, as %s does not %s '%s'",
        member_symbol (g, in, 0)->name,
        family_is_chain (at->f) ? "have the chain" : "inherit", at->f->name);
  else
    say_note (r->log, at->f->where,
              "there is no default, as no symbol on the right synthesizes '%s'",
              at->f->name);
}

/* Whether material needs it is known only from the whole grammar.  */
static void
add_missing (const gap *at)
{
  resolver *r = at->r;
  statement s = default_statement (r, at->in, STATEMENT_EQUATION, at->target,
                                   (int_vec){ 0 });
  text *failure = text_new (r->memory);
  text_puts (failure, "YYAG_LACK (");
  text_put_c_string (
      failure,
      arena_printf (r->memory, "missing equation for %s in %s",
                    occurrence_label (r->memory, r->g, at->in, at->target),
                    rule_label (r->memory, r->g, at->in)));
  text_puts (failure, ");");
  s.is_missing = true;
  s.body.where = generated_span (r, at->in->where, "");
  s.body.reach = REACH_UNSEEN;
  add_text (r, &s.body, failure->bytes);
  add_statement (r, at->in, s);
}

/* Any other mismatch is the C compiler's to see.  */
static bool
cannot_convert (const c_type *a, const c_type *b)
{
  return (type_is_pointer (a) && type_is_number (b))
         || (type_is_number (a) && type_is_pointer (b));
}

typedef enum
{
  DEFAULT_NONE,
  DEFAULT_COPY,
  DEFAULT_CONVERSION,
  DEFAULT_DECLARED,
  DEFAULT_COLLECTION
} default_kind;

static default_kind
kind_of_default (const gap *at, const int_vec *sources)
{
  if (!sources->count && family_has_declared_value (at->f))
    return DEFAULT_DECLARED;
  if (sources->count != 1)
    return at->f->kind == FAMILY_COLLECTION ? DEFAULT_COLLECTION : DEFAULT_NONE;
  const c_type *given
      = occurrence_type (at->r->g, &at->in->occurrences.at[sources->at[0]]);
  if (types_equal (&at->f->type, given))
    return DEFAULT_COPY;
  return cannot_convert (&at->f->type, given) ? DEFAULT_NONE
                                              : DEFAULT_CONVERSION;
}

static void
offer_equation (const gap *at, int from, const char *meaning)
{
  resolver *r = at->r;
  span child = at->in->members.at[at->member].where;
  const char *equation
      = arena_printf (r->memory, "%%attr { %s = %s; }",
                      occurrence_label (r->memory, r->g, at->in, at->target),
                      occurrence_label (r->memory, r->g, at->in, from));
  say_note (r->log, child, "for the value %s, write %s", meaning, equation);
  say_fixit (r->log, (span){ child.file, child.end, child.end },
             arena_printf (r->memory, " %s", equation));
}

/* A reader expects the value that a symbol on the left has handed out.  */
static void
check_skipped_chain (const gap *at, const int_vec *sources)
{
  resolver *r = at->r;
  if (at->f->kind != FAMILY_INHERITED || at->f->follows_chain
      || at->member > at->in->length || at->in->forward)
    return;
  for (int k = at->member - 1; k > 0; k--)
    {
      int f = find_family (r, at->in->members.at[k].symbol, at->name);
      if (f == NONE || r->g->families.at[f].kind != FAMILY_CHAIN
          || !may_warn (r))
        continue;
      const char *left = member_symbol (r->g, at->in, k)->name;
      say_warning (r->log, WARNING_OTHER, at->in->members.at[at->member].where,
                   "%s inherits '%s' %s, not the one that comes out of %s",
                   member_symbol (r->g, at->in, at->member)->name, at->f->name,
                   sources->count ? "from above" : "as declared", left);
      if (sources->count)
        offer_equation (at, sources->at[0], "from above");
      offer_equation (at, namesake (at, k, false),
                      arena_printf (r->memory, "out of %s", left));
      return;
    }
}

static void
fill_in (const gap *at)
{
  resolver *r = at->r;
  int_vec sources = find_sources (at);
  default_kind kind = kind_of_default (at, &sources);
  if (kind == DEFAULT_NONE && is_material (at->in, at->member))
    add_missing (at);
  else if (kind == DEFAULT_NONE)
    report_missing (at, &sources);
  else if (kind == DEFAULT_COPY)
    add_copy (r, at->in, at->target, sources.at[0]);
  else if (kind != DEFAULT_COLLECTION)
    add_assignments (r, at->in, at->f, at->target, sources);
  else
    {
      statement s = default_statement (r, at->in, STATEMENT_COLLECT, at->target,
                                       sources);
      s.collection = (int)(at->f - r->g->families.at);
      s.body.reach = sources.count ? at->f->combine.reach : at->f->unit.reach;
      add_statement (r, at->in, s);
    }
  if (kind == DEFAULT_DECLARED)
    check_fresh_start (r, (int)(at->in - r->g->rules.at), at->target);
  if (kind != DEFAULT_NONE)
    check_skipped_chain (at, &sources);
}

static gap
gap_for (resolver *r, int rule_number, int target)
{
  rule *in = &r->g->rules.at[rule_number];
  const occurrence *o = &in->occurrences.at[target];
  int f = r->g->attributes.at[o->attribute].family;
  return (gap){ r,
                in,
                &r->written.at[rule_number],
                target,
                o->member,
                &r->g->families.at[f],
                r->family_names.at[f] };
}

int_vec
default_sources (resolver *r, int rule_number, int target)
{
  gap at = gap_for (r, rule_number, target);
  return find_sources (&at);
}

int
default_value (resolver *r, int rule_number, int target)
{
  gap at = gap_for (r, rule_number, target);
  int_vec sources = find_sources (&at);
  default_kind kind = kind_of_default (&at, &sources);
  if (kind == DEFAULT_NONE)
    return NONE;
  if (kind == DEFAULT_DECLARED)
    check_fresh_start (r, rule_number, target);
  check_skipped_chain (&at, &sources);
  if (kind == DEFAULT_COPY)
    return sources.at[0];
  int value = add_local (r, rule_number, at.f->name, at.f->type);
  at.in->occurrences.at[value].label
      = occurrence_label (r->memory, r->g, at.in, target);
  add_assignments (r, at.in, at.f, value, sources);
  return value;
}

void
add_defaults (resolver *r, int rule_number)
{
  const grammar *g = r->g;
  rule *in = &g->rules.at[rule_number];
  for (int i = 0; i < in->occurrences.count && may_go_on (r); i++)
    {
      const occurrence *o = &in->occurrences.at[i];
      if (o->definition != NONE || o->attribute == NONE)
        continue;
      const attribute *a = &g->attributes.at[o->attribute];
      gap at = gap_for (r, rule_number, i);
      check_lost_collection (r, rule_number, i);
      if (a->is_inherited != (o->member != 0)
          || g->families.at[a->family].is_walk)
        continue;
      /* The declaration or the inference has complained of the others.  */
      if (!in->is_accept || family_has_declared_value (at.f))
        fill_in (&at);
    }
}
