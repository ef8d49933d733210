/* The locals of a rule, and those that hold the trees of its grafts.  */

#include <string.h>

#include "grammar/reads.h"
#include "support/text.h"

#define PARSER_MEMBERS                                                         \
  "this error token symbol_kind symbol_name location_type value_type "         \
  "syntax_error debug_stream debug_level"

/* A view sees its own locals first, then those of the views before it.  */
int
find_local (const resolver *r, site at, span name)
{
  int key[] = { at.rule, at.view, find_name (r, name) };
  int found = NONE;
  for (; key[2] != NONE && key[1] >= 0 && found == NONE; key[1]--)
    found = table_get (&r->locals, key, sizeof key);
  return found;
}

void
name_locals (resolver *r, int rule_number)
{
  const written_rule *written = &r->written.at[rule_number];
  VEC_EACH (s, written->statements)
    {
      const declarator *d = s->parsed.local;
      if (!d)
        continue;
      const int key[] = { rule_number, s->view, need_name (r, d->name->where) };
      int earlier = table_get (&r->locals, key, sizeof key);
      if (earlier != NONE && may_go_on (r))
        {
          say_error (r->log, d->name->where, "this rule has a local %s already",
                     span_quote (r->memory, d->name->where));
          say_note (r->log,
                    written->statements.at[earlier].parsed.local->name->where,
                    "previous declaration");
        }
      table_set (r->memory, &r->locals, key, sizeof key,
                 (int)(s - written->statements.at));
      s->local_type = spelt_datatype (r->context->types, d->before, d->after);
      if (d->initializer && d->initializer->mark != '{'
          && d->initializer->kind != C_LITERAL)
        s->local_type = assignable_datatype (s->local_type);
    }
}

void
renumber_statements (resolver *r, int rule_number)
{
  const written_rule *written = &r->written.at[rule_number];
  for (int i = 0; i < written->statements.count; i++)
    {
      const written_statement *s = &written->statements.at[i];
      if (s->graft != NONE)
        r->g->rules.at[rule_number].members.at[s->graft].graft = i;
      if (!s->parsed.local)
        continue;
      const int key[] = { rule_number, s->view,
                          need_name (r, s->parsed.local->name->where) };
      table_set (r->memory, &r->locals, key, sizeof key, i);
    }
}

int
add_local (resolver *r, int rule_number, const char *name, c_type type)
{
  rule *in = &r->g->rules.at[rule_number];
  int key[]
      = { rule_number, NONE, interner_add (r->names, name, strlen (name)) };
  while (table_get (&r->locals, key, sizeof key) != NONE)
    {
      name = arena_printf (r->memory, "%s_%d", name, in->occurrences.count);
      key[2] = interner_add (r->names, name, strlen (name));
    }
  table_set (r->memory, &r->locals, key, sizeof key, in->occurrences.count);
  VEC_PUSH (r->memory, in->occurrences,
            (occurrence){ NONE, NONE, NONE, name, NONE, .type = type });
  return in->occurrences.count - 1;
}

const char *
object_of_type (resolver *r, const rule *in, const piece *p)
{
  piece object = { .kind = PIECE_TEXT };
  c_type type = { p->kind == PIECE_VALUE      ? "YYSTYPE"
                  : p->kind == PIECE_LOCATION ? "YYLTYPE"
                                              : "yytree *",
                  .after = "" };
  bool is_typed
      = p->kind == PIECE_VALUE && p->tag && r->g->settings.tags_are_types;
  if (is_typed)
    type.before = p->tag;
  if (p->kind == PIECE_OCCURRENCE)
    type = *occurrence_type (r->g, &in->occurrences.at[p->index]);
  /* The compiler warns of a call through null, even where it is never made. */
  if (may_be_class (r->g, &type))
    surround (
        r->memory, &object,
        arena_printf (r->memory, "YYAG_LVALUE (%s%s", type.before, type.after),
        ")");
  else
    surround (
        r->memory, &object,
        arena_printf (r->memory, "(*%s ", pointer_cast (r->memory, &type)),
        "0)");
  if (p->kind == PIECE_VALUE && !is_typed)
    select_tag (r, &object, p->tag);
  return arena_printf (r->memory, "%s%s", object.before, object.after);
}

/* What the name or reference at *T stands for, or a PIECE_TEXT.  */
static piece
resolve_in_type (resolver *r, site at, const ctoken **t)
{
  span start = (*t)->where;
  const char *object = read_object (r, at, t);
  if (object)
    return (piece){ PIECE_TEXT, start, .replacement = object };
  const ctoken *name = (*t)++;
  piece p = { PIECE_TEXT, .where = name->where };
  int local = name->kind == C_WORD ? find_local (r, at, name->where) : NONE;
  if (local != NONE)
    local = r->written.at[at.rule].statements.at[local].local;
  if (local != NONE)
    return (piece){ PIECE_OCCURRENCE, name->where, .index = local };
  const ctoken *after = name->kind == C_REFERENCE
                            ? resolve_reference (r, at, false, name, &p)
                            : NULL;
  if (!after)
    return (piece){ PIECE_TEXT, .where = name->where };
  *t = after;
  return p;
}

/* A type is spelt far from its rule, so the names after a typeof or sizeof in
   it give way to objects of their types.  */
static const char *
standalone_spelling (resolver *r, site at, const ctoken *first,
                     const ctoken *end)
{
  text *out = text_new (r->memory);
  const ctoken *unevaluated_end = first;
  for (const ctoken *t = first; t < end;)
    {
      const ctoken *from = t;
      if (t >= unevaluated_end && span_is_one_of (t->where, UNEVALUATED_WORDS))
        unevaluated_end = ctoken_next (t + 1 + (t[1].mark == '*'));
      bool is_member
          = t > first && span_is_one_of (t[-1].where, ". -> struct union enum");
      bool is_expression = t < unevaluated_end || first->mark == '[';
      piece p = is_member || !is_expression
                    ? (piece){ PIECE_TEXT, .where = t++->where }
                    : resolve_in_type (r, at, &t);
      if ((p.kind != PIECE_TEXT || p.replacement) && from >= unevaluated_end)
        say_error (r->log, p.where,
                   "a local array needs a constant size; for another, use "
                   "yyalloc_attr");
      if (from > first && from[-1].where.end != from->where.start)
        text_putc (out, ' ');
      text_puts (out, p.replacement ? p.replacement
                      : p.kind == PIECE_TEXT
                          ? span_string (r->memory, p.where)
                          : object_of_type (r, &r->g->rules.at[at.rule], &p));
    }
  return out->bytes;
}

/* An object of the type of the %parse-param NAME; or null.  */
static const char *
parameter_object (resolver *r, span name)
{
  const settings *asked = &r->g->settings;
  VEC_EACH (p, *(asked->is_cxx ? &asked->members : &asked->parameters))
    if (span_is (name, p->name))
      return arena_printf (r->memory, "YYAG_LVALUE (%.*s)",
                           (int)(strlen (p->declaration) - strlen (p->name)),
                           p->declaration);
  return NULL;
}

/* The type of an auto local is that of its initializer, with objects of the
   right types in place of all names that only its block knows.  If CLASS_NAME
   is not empty, the initializer goes to its constructor.  */
static const char *
deduced_type (resolver *r, site at, const declarator *d, const char *class_name)
{
  text *out = text_new (r->memory);
  bool needs_parentheses
      = *class_name && !d->is_direct && d->initializer->mark != '{';
  text_printf (out, "YYAG_AUTO (%s%s", class_name,
               needs_parentheses ? "(" : "");
  for (const ctoken *t = d->initializer; t < d->end;)
    {
      const ctoken *from = t;
      bool is_member = span_is_one_of (t[-1].where, ". -> ::");
      piece p = is_member ? (piece){ PIECE_TEXT, .where = t++->where }
                          : resolve_in_type (r, at, &t);
      const char *object
          = p.kind == PIECE_VALUE && r->g->settings.has_variants
                ? arena_printf (r->memory, "YYAG_LVALUE (%s)", p.tag)
            : p.kind != PIECE_TEXT
                ? object_of_type (r, &r->g->rules.at[at.rule], &p)
            : is_member || p.replacement ? p.replacement
                                         : parameter_object (r, p.where);
      if (from > d->initializer && from[-1].where.end != from->where.start)
        text_putc (out, ' ');
      text_puts (out, object ? object : span_string (r->memory, p.where));
    }
  text_puts (out, needs_parentheses ? "))" : ")");
  return out->bytes;
}

/* Whether a local gets its type from a call of its constructor.  That is right
   for any class, so it need not be known which names are templates.  But the
   arguments must mean the same outside their block.  */
static bool
is_typed_by_constructor (resolver *r, site at, const written_statement *s,
                         const c_type *type)
{
  const declarator *d = s->parsed.local;
  if (!may_be_class (r->g, type) || !may_deduce_arguments (d) || !s->found
      || s->local_type->kind == DATA_NUMBER
      || s->local_type->kind == DATA_POINTER)
    return false;
  VEC_EACH (f, r->g->families)
    if (!f->is_walk && types_equal (&f->type, type))
      return false;
  VEC_EACH (m, s->found->mentions)
    {
      int local = find_named_local (r, at, m->token);
      if (local != NONE
          && (r->written.at[at.rule].statements.at[local].local == NONE
              || !is_written_out (s->found, m->token)))
        return false;
    }
  for (const ctoken *t = d->initializer; t < d->end; t++)
    if (t->kind == C_WORD
            ? !strncmp (span_bytes (t->where), "yy", 2)
                  || (span_is_one_of (t->where, PARSER_MEMBERS)
                      && find_local (r, at, t->where) == NONE)
            : t->mark == '(' && t[1].mark == '{' && t > d->initializer)
      return false;
  return true;
}

static void
declare_local (resolver *r, int rule_number, written_statement *written)
{
  const declarator *d = written->parsed.local;
  site at = { rule_number, written->view, NONE };
  c_type type = { d->before, d->after, d->name->where };
  for (const ctoken *t = d->first; t < d->name && t->mark != '='; t++)
    if (span_is_one_of (t->where, TYPEOF_WORDS))
      {
        const ctoken *end = ctoken_skip_group (t + 1);
        text *before = text_new (r->memory);
        text_puts (before, type.before);
        type.before = text_replace (before, ctoken_join (r->memory, t, end),
                                    standalone_spelling (r, at, t, end))
                          ->bytes;
        break;
      }
  if (r->g->settings.has_classes
      && code_has_word (span_of_string (r->memory, d->before), "auto"))
    type.before = deduced_type (r, at, d, "");
  else if (is_typed_by_constructor (r, at, written, &type))
    type.before = deduced_type (r, at, d, d->before);
  if (d->name[1].mark == '[' && d->name[2].mark != ']')
    type.after = standalone_spelling (
        r, at, d->name + 1,
        d->initializer ? d->initializer - !d->is_direct : d->end);
  written->local = add_local (r, rule_number,
                              span_string (r->memory, d->name->where), type);
  r->g->rules.at[rule_number].occurrences.at[written->local].label
      = written->label;
}

static void
declare_graft (resolver *r, int rule_number, written_statement *written)
{
  const rule *in = &r->g->rules.at[rule_number];
  char *name = arena_printf (r->memory, "%s_tree",
                             written->graft == in->forward
                                 ? "forward"
                                 : graft_name (r->g, in, written->graft));
  for (char *c = name; (c = strpbrk (c, ".-"));)
    *c = '_';
  written->local = add_local (
      r, rule_number, name, (c_type){ "yytree *", "", written->parsed.where });
  if (written->graft == in->forward)
    in->occurrences.at[written->local].label = "the tree of %forward";
}

void
declare_locals (resolver *r, int rule_number)
{
  const written_rule *written = &r->written.at[rule_number];
  VEC_EACH (s, written->statements)
    if (s->parsed.local)
      declare_local (r, rule_number, s);
  VEC_EACH (s, written->statements)
    if (s->graft != NONE)
      declare_graft (r, rule_number, s);
}

int
find_named_local (const resolver *r, site at, const ctoken *t)
{
  if (at.rule == NONE)
    return NONE;
  if (t->kind == C_WORD)
    return at.action == NONE && !find_bound_name (r, at, t->where)
               ? find_local (r, at, t->where)
               : NONE;
  if (*span_bytes (t->where) != '$' || t->tag.file
      || !is_unknown_reference (r, at, t))
    return NONE;
  if (at.action != NONE)
    at.view = r->written.at[at.rule].views.count - 1;
  return find_local (r, at, t->target);
}
