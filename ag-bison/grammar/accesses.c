/* Running the analysis of access/ on the code of each rule, with the types of
   its attributes, locals and ordinary values.  */

#include <string.h>

#include "access/bodies.h"
#include "access/library.h"
#include "access/names.h"
#include "access/prologue.h"
#include "grammar/reads.h"
#include "support/text.h"

void
read_c_context (resolver *r)
{
  VEC (const ctoken *) parts = { 0 };
  VEC_PUSH (r->memory, parts, prologue_tokens (r->memory, r->tree));
  VEC_EACH (aspect, r->whole.aspects)
    VEC_PUSH (r->memory, parts, prologue_tokens (r->memory, *aspect));
  r->context = context_new (r->memory);
  if (r->g->settings.has_classes)
    expect_classes (r->context->types);
  /* Nothing can be changed through a reference.  */
  add_typedef (r->context->types, span_of_string (r->memory, "yyref"),
               &number_datatype);
  const settings *asked = &r->g->settings;
  context_add_library (r->context, asked->library, "yy");
  if (strcmp (asked->prefix, "yy") != 0)
    context_add_library (r->context, asked->library, asked->prefix);
  VEC_EACH (first, parts)
    context_add_macros (r->context, *first);
  /* Blocks cannot use the macros of the epilogue, only its functions.  */
  VEC_PUSH (r->memory, parts, epilogue_tokens (r->memory, r->tree));
  VEC_EACH (first, parts)
    context_add_declarations (r->context, *first);
  r->value_types = NEW_ARRAY (r->memory, const datatype *, r->g->symbols.count);
}

static const datatype *
tag_datatype (resolver *r, const char *tag)
{
  type_names *types = r->context->types;
  if (tag && r->g->settings.tags_are_types)
    return spelt_datatype (types, tag, "");
  int index = tag ? table_get (&r->union_members, tag, strlen (tag)) : NONE;
  if (index != NONE)
    return spelt_datatype (types, r->union_types.at[index].before,
                           r->union_types.at[index].after);
  if (tag)
    return &unknown_datatype;
  if (!r->value_type && !r->names_yystype && !r->includes_header)
    return &number_datatype;
  return assignable_datatype (
      spelt_datatype (types, r->value_type ? r->value_type : "YYSTYPE", ""));
}

const datatype *
value_datatype (resolver *r, int symbol_number)
{
  if (!r->value_types[symbol_number])
    r->value_types[symbol_number]
        = tag_datatype (r, r->g->symbols.at[symbol_number].tag);
  return r->value_types[symbol_number];
}

typedef struct
{
  resolver *r;
  site at;
} asker;

static const datatype *
type_of (void *data, const ctoken *t)
{
  resolver *r = ((asker *)data)->r;
  site at = ((asker *)data)->at;
  const datatype *of_read = read_datatype (r, at, t);
  if (of_read)
    return of_read;
  int local = find_named_local (r, at, t);
  if (local != NONE)
    return r->written.at[at.rule].statements.at[local].local_type;
  if (t->kind != C_REFERENCE)
    return NULL;
  named_attribute named = find_named_attribute (r, at, t);
  if (named.member != NONE)
    return r->family_types.at[named.family];
  if (*span_bytes (t->where) == '@')
    return &opaque_datatype;
  if (t->tag.start > t->target.start)
    return &number_datatype; /* No block writes to a yytree or a yyref.  */
  if (t->tag.file)
    return tag_datatype (r, span_string (r->memory, t->tag));
  int k = reference_member (r, at, t);
  return k == NONE
             ? tag_datatype (r, NULL)
             : value_datatype (r, r->g->rules.at[at.rule].members.at[k].symbol);
}

/* The tokens of PARSED, with each reference to an attribute as one.  */
static ctoken_vec
fold_attributes (resolver *r, arena *memory, site at,
                 const block_statement *parsed)
{
  ctoken_vec folded = { 0 };
  for (const ctoken *t = parsed->first; t <= parsed->end; t++)
    {
      const ctoken *last
          = t < parsed->end
                ? fold_read (r, memory, at, parsed->first, t, &folded)
                : NULL;
      if (last)
        {
          t = last;
          continue;
        }
      const ctoken *name = t < parsed->end ? reference_selector (t) : NULL;
      VEC_PUSH (memory, folded, *t);
      if (name
          && (span_is (name->where, "yytree")
              || find_member_attribute (r, at, t, name->where).member != NONE))
        {
          VEC_LAST (folded).where = span_join (t->where, name->where);
          VEC_LAST (folded).tag = name->where;
          t = name;
        }
    }
  VEC_LAST (folded).kind = C_END;
  return folded;
}

static const accesses *
find_code_accesses (resolver *r, site at, const block_statement *parsed,
                    const datatype *result)
{
  arena *scratch = arena_new ();
  ctoken_vec folded = fold_attributes (r, scratch, at, parsed);
  access_question asked = { r->context, type_of, &(asker){ r, at }, result };
  const accesses *found
      = find_accesses (r->memory, asked, folded.at, &VEC_LAST (folded));
  arena_free (scratch);
  return found;
}

/* In C++, whether M calls a member function on what it inherits, hands that to
   a function that may write, or gives it another name.  */
static bool
may_fill_inherited (const resolver *r, const written_statement *s,
                    const mention *m, const family *f)
{
  if (!r->g->settings.has_classes || f->kind != FAMILY_INHERITED
      || !f->type.before || strstr (f->type.before, "const ")
      || (may_be_class (r->g, &f->type) && is_library_value (&f->type)))
    return false;
  VEC_EACH (flow, s->found->flows)
    if (flow->to == TO_RESULT && flow->from.kind == ORIGIN_VALUE
        && &s->found->mentions.at[flow->from.mention] == m)
      return true;
  return m->uses & (USE_HAND | USE_MAY_HAND | USE_METHOD)
         && m->uses & USE_NAMED_NO_LOOK;
}

/* If M names a local, as in "T *p = $$.c; p->n++;", a write through it may go
   behind the attributes from which it starts.  */
static void
note_write_through_local (resolver *r, site at, const mention *m)
{
  int local = find_named_local (r, at, m->token);
  const written_statement *declaration
      = local == NONE ? NULL : &r->written.at[at.rule].statements.at[local];
  if (!declaration || !declaration->found || declaration->found->calls)
    return;
  at.view = declaration->view;
  VEC_EACH (source, declaration->found->mentions)
    {
      named_attribute named = find_named_attribute (r, at, source->token);
      if (named.member != NONE
          && family_is_chain (&r->g->families.at[named.family]))
        r->is_written_through[named.family] = true;
    }
}

void
find_statement_accesses (resolver *r, int rule_number, written_statement *s)
{
  const datatype *result = s->graft != NONE ? &opaque_datatype : s->local_type;
  s->found = find_code_accesses (r, (site){ rule_number, s->view, NONE },
                                 &s->parsed, result);
  VEC_EACH (m, s->found->mentions)
    {
      named_attribute named = find_named_attribute (
          r, (site){ rule_number, s->view, NONE }, m->token);
      if (named.member != NONE && m->uses & USE_READ)
        r->is_read_by_blocks[named.family] = true;
      if (!named.member && m->uses & USE_LOOK
          && !writes_through (m->uses, true))
        r->is_followed_by_owner[named.family] = true;
      if (named.member != NONE && writes_through (m->uses, true))
        r->is_written_through[named.family] = true;
      if (!named.member
          && may_fill_inherited (r, s, m, &r->g->families.at[named.family]))
        r->is_written_through[named.family] = true;
      else if (writes_through (m->uses, false))
        note_write_through_local (r, (site){ rule_number, s->view, NONE }, m);
    }
  int count = 0;
  VEC_EACH (own, s->found->temporaries)
    count += own->name != NULL;
  if (count > LIMIT_SCRATCH_VARIABLES)
    say_error (r->log, s->parsed.first->where,
               "more than %d variables in one statement",
               LIMIT_SCRATCH_VARIABLES);
}

static void
find_action_accesses (resolver *r, int rule_number, const action *a)
{
  written_rule *written = &r->written.at[rule_number];
  arena *scratch = arena_new ();
  block_statement parsed = read_action (scratch, a->body.where);
  VEC_PUSH (r->memory, written->actions,
            find_code_accesses (r, (site){ rule_number, 0, a->position },
                                &parsed, NULL));
  arena_free (scratch);
}

void
find_all_accesses (resolver *r)
{
  read_function_bodies (r->context);
  if (uses_messages (r))
    find_reporting_functions (r->context);
  r->is_read_by_blocks = NEW_ARRAY (r->memory, bool, r->g->families.count);
  r->has_standard_class = uses_standard_class (r);
  r->is_followed_by_owner = NEW_ARRAY (r->memory, bool, r->g->families.count);
  r->is_written_through = NEW_ARRAY (r->memory, bool, r->g->families.count);
  for (int i = 0; i < r->g->rules.count && may_go_on (r); i++)
    {
      name_locals (r, i);
      VEC_EACH (s, r->written.at[i].statements)
        find_statement_accesses (r, i, s);
      VEC_EACH (a, r->g->rules.at[i].actions)
        find_action_accesses (r, i, a);
    }
}

static bool
is_outer_name (const resolver *r, site at, const mention *m)
{
  return m->uses && m->token->kind == C_WORD
         && find_named_local (r, at, m->token) == NONE
         && !find_bound_name (r, at, m->token->where);
}

/* A name in capitals that the file does not declare is taken for a constant. */
bool
is_outer_variable (const resolver *r, site at, const mention *m)
{
  return is_outer_name (r, at, m)
         && (!is_in_capitals (m->token->where) || m->uses & USES_CHANGING
             || context_global (r->context, m->token->where));
}

static reach
mention_reach (const resolver *r, site at, const mention *m)
{
  if (m->uses & USE_STORE)
    return REACH_CHANGES;
  if (is_outer_variable (r, at, m))
    return m->uses & (USES_CHANGING | USE_MAY_FILL) ? REACH_CHANGES
                                                    : REACH_READS;
  return is_outer_name (r, at, m) ? REACH_UNSEEN : REACH_NONE;
}

void
describe_code (const resolver *r, site at, const accesses *found, code *c)
{
  extend_reach (c, found->calls_unseen ? REACH_CHANGES
                   : found->calls      ? REACH_UNSEEN
                                       : REACH_NONE);
  c->may_trap |= found->may_trap;
  c->helpers = find_helper_use (r, at, found);
  VEC_EACH (p, c->pieces)
    extend_reach (c, p->role ? REACH_UNSEEN : REACH_NONE);
  VEC_EACH (m, found->mentions)
    {
      extend_reach (c, mention_reach (r, at, m));
      c->depends_on_place
          |= span_is_one_of (m->token->where, "__LINE__ __FILE__ __COUNTER__");
    }
  VEC_EACH (own, found->temporaries)
    {
      c->depends_on_place |= own->is_static;
      extend_reach (c, own->is_static ? REACH_CHANGES
                       : own->escapes ? REACH_UNSEEN
                                      : REACH_NONE);
    }
  VEC_EACH (p, c->pieces)
    if (at.action != NONE)
      return;
    else if (p->kind == PIECE_TEXT && !p->replacement)
      {
        text *spelling = text_new (r->memory);
        span rest = p->where;
        for (ctoken t; (t = ctoken_first (rest)).kind != C_END;
             rest.start = t.where.end)
          text_printf (spelling, " %.*s", span_length (t.where),
                       span_bytes (t.where));
        p->spelling = spelling->bytes;
      }
    else
      p->spelling = p->replacement;
}

bool
uses_messages (const resolver *r)
{
  return r->g->settings.library >> LIBRARY_MESSAGES & 1;
}
