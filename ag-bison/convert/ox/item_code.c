/* The C code of items, with our references in the place of Ox's.  */

#include <string.h>

#include "convert/ox/spec.h"

typedef struct
{
  const ox_spec *spec;
  const ox_rewrite *out;
  const ox_rule *in;
  const ox_item *diverted; /* Its targets mean their stand-ins; or null.  */
} writer;

static span
written_name (const ox_member *m)
{
  return m->text->name ? token_inside (m->text->name) : m->text->body->where;
}

/* Whether bison would take "$name" for member K alone.  */
static bool
has_own_name (const ox_rule *in, int k)
{
  span name = written_name (&in->members.at[k]);
  for (int other = 0; other < in->members.count; other++)
    if (other != k && span_equal (name, written_name (&in->members.at[other])))
      return false;
  ctoken word = ctoken_first (name);
  return word.kind == C_WORD && word.where.end == name.end;
}

/* What follows the dollar sign for member K.  */
static const char *
spell_member (const writer *w, int k)
{
  const ox_member *m = &w->in->members.at[k];
  if (!k)
    return "$";
  return has_own_name (w->in, k)
             ? span_string (w->spec->memory, written_name (m))
             : arena_printf (w->spec->memory, "%d", m->position);
}

const char *
ox_value_path (const ox_rewrite *out)
{
  return arena_printf (out->memory, "%s%s", out->value.name,
                       out->value.is_pointer ? "->" : ".");
}

static const char *
spell_token_value (const writer *w, ox_occurrence o)
{
  arena *memory = w->spec->memory;
  const ox_symbol *owner = o.attribute->owner;
  const ox_record *record = owner->record;
  bool has_tag = owner->tag.file ? span_is (owner->tag, record->member)
                                 : !w->out->keeps_lines;
  const char *value
      = !w->in->text ? arena_printf (memory, "%s%s", ox_value_path (w->out),
                                     record->member)
        : has_tag    ? arena_printf (memory, "$%s", spell_member (w, o.member))
                     : arena_printf (memory, "$<%s>%s", record->member,
                                     spell_member (w, o.member));
  return record->selector
             ? arena_printf (memory, "%s%s%s", value, record->selector,
                             o.attribute->field->name)
             : value;
}

/* The attribute or local that stands for O; for a cell, the pointer.  */
static const char *
spell_holder (const writer *w, ox_occurrence o)
{
  const char *name = o.attribute->field->name;
  if (w->diverted && ox_has_occurrence (&w->diverted->targets, o))
    return arena_printf (w->spec->memory, "$$.%s",
                         ox_find_stand_in (w->spec, w->in, o)->name);
  if (o.attribute->owner->is_nonterminal)
    return arena_printf (w->spec->memory, "$%s.%s", spell_member (w, o.member),
                         name);
  if (o.attribute->kind == OX_INHERITED)
    return arena_printf (w->spec->memory, "%s_of_%d", name,
                         w->in->members.at[o.member].position);
  return spell_token_value (w, o);
}

/* The cell of an attribute from the scanner is the box of its token.  */
static bool
has_own_cell (const ox_attribute *a)
{
  return a->is_cell && (a->owner->is_nonterminal || a->kind == OX_INHERITED);
}

static const char *
spell (const writer *w, ox_occurrence o)
{
  return has_own_cell (o.attribute)
             ? arena_printf (w->spec->memory, "(*%s)", spell_holder (w, o))
             : spell_holder (w, o);
}

static const char *
spell_word (const writer *w, const ctoken *t)
{
  ox_occurrence o = ox_meaning (w->in, t);
  return o.attribute ? spell (w, o) : ox_ordinary_word (w->spec, w->out, t);
}

/* Whether T starts "&CELL", which is just the pointer.  */
static bool
is_address_of_cell (const writer *w, const ctoken *t)
{
  const ox_attribute *a = ox_meaning (w->in, t + 1).attribute;
  return t->mark == '&' && a && has_own_cell (a)
         && ctoken_is_one_of (t - 1, "(,=") && ctoken_is_one_of (t + 2, ",);");
}

static const char *
write_code (const writer *w, ox_code code)
{
  text *lines = text_new (w->spec->memory);
  for (const ctoken *t = code.first; t < code.end; t++)
    {
      if (t > code.first)
        ox_put (lines,
                (span){ t->where.file, t[-1].where.end, t->where.start });
      const char *spelling = t + 1 < code.end && is_address_of_cell (w, t)
                                 ? spell_holder (w, ox_meaning (w->in, ++t))
                                 : spell_word (w, t);
      if (spelling)
        text_puts (lines, spelling);
      else
        ox_put (lines, t->where);
    }
  return ox_dedent (w->spec->memory, lines->bytes, code.first->where);
}

const char *
ox_write_code (const ox_spec *spec, const ox_rewrite *out, const ox_rule *in,
               ox_code code)
{
  return write_code (&(writer){ spec, out, in, NULL }, code);
}

static bool
ends_in_directive (ox_code code)
{
  for (const ctoken *t = code.end - 1; t >= code.first; t--)
    if (t->mark == '#' || ox_starts_line (t->where))
      return t->mark == '#';
  return false;
}

static const char *
write_statements (const writer *w, ox_code code)
{
  while (code.end - code.first > 1 && code.end[-1].mark == ';'
         && code.end[-2].mark == ';')
    code.end--;
  bool is_complete = code.first == code.end || code.end[-1].mark == ';'
                     || code.end[-1].mark == '}' || ends_in_directive (code);
  return arena_printf (w->spec->memory, "%s%s", write_code (w, code),
                       is_complete ? "" : ";");
}

const char *
ox_write_statements (const ox_spec *spec, const ox_rewrite *out,
                     const ox_rule *in, ox_code code)
{
  return write_statements (&(writer){ spec, out, in, NULL }, code);
}

const char *
ox_write_zero (const ox_spec *spec, const ox_attribute *a, bool initializes)
{
  if (a->type->kind == DATA_POINTER)
    return "0";
  if (has_classes (spec->headers.context->types))
    return "{}";
  if (a->type->kind == DATA_NUMBER)
    return "0";
  return initializes ? "{ 0 }"
                     : arena_printf (spec->memory, "(%s){ 0 }",
                                     ox_declare (spec, a->field, ""));
}

/* A cell is a local whose address an attribute keeps.  */
static const char *
cell_name (const writer *w, ox_occurrence o)
{
  return arena_printf (w->spec->memory, "%s_cell_%d", o.attribute->field->name,
                       w->in->members.at[o.member].position);
}

/* What stands left of the '=' that gives TARGET's holder its value.  A token
   inherits nothing, so there it declares a local.  */
static const char *
declare_holder (const writer *w, ox_occurrence target)
{
  const ox_attribute *a = target.attribute;
  const char *holder = spell_holder (w, target);
  return a->owner->is_nonterminal
             ? holder
             : ox_declare (w->spec, a->field,
                           arena_printf (w->spec->memory, "%s%s",
                                         a->is_cell ? "*" : "", holder));
}

/* CODE is "TARGET = expression;".  */
static const char *
write_assignment (const writer *w, ox_occurrence target, const char *code)
{
  arena *memory = w->spec->memory;
  const char *rest = code + strlen (spell (w, target));
  if (!target.attribute->is_cell)
    return arena_printf (memory, "%s%s", declare_holder (w, target), rest);
  const char *cell = cell_name (w, target);
  return arena_printf (memory, "%s%s\n%s = &%s;",
                       ox_declare (w->spec, target.attribute->field, cell),
                       rest, declare_holder (w, target), cell);
}

/* Append the LOCALS that TARGET needs, and the STEPS that give it a value
   before code that may not.  */
static void
prepare_target (const writer *w, const ox_item *item, ox_occurrence target,
                text *locals, string_vec *steps)
{
  const ox_spec *spec = w->spec;
  const ox_attribute *a = target.attribute;
  if (!a->owner->is_nonterminal)
    text_printf (locals, "%s; ", declare_holder (w, target));
  /* ag-bison moves a local to where it lasts, but not the element of a list. */
  if (a->is_pinned)
    {
      const char *cell = cell_name (w, target);
      text_printf (locals, "std::list<%s> %s (1); ",
                   ox_declare (spec, a->field, ""), cell);
      VEC_PUSH (w->spec->memory, *steps,
                arena_printf (w->spec->memory, "%s = &%s.front ()",
                              spell_holder (w, target), cell));
    }
  else if (a->is_cell)
    {
      const char *cell = cell_name (w, target);
      text_printf (locals, "%s = %s; ", ox_declare (spec, a->field, cell),
                   ox_write_zero (spec, a, true));
      VEC_PUSH (w->spec->memory, *steps,
                arena_printf (w->spec->memory, "%s = &%s",
                              spell_holder (w, target), cell));
    }
  else if (item->code.first && !ox_assigns_first (w->in, item->code, target))
    VEC_PUSH (w->spec->memory, *steps,
              arena_printf (w->spec->memory, "%s = %s", spell (w, target),
                            ox_write_zero (spec, a, false)));
}

static void
add_waits (const writer *w, const ox_item *item, string_vec *steps)
{
  const char *tag
      = w->in->members.at[0].symbol->tag.file ? NULL : w->spec->values.some_tag;
  if (item->is_held_back)
    VEC_PUSH (w->spec->memory, *steps,
              tag ? arena_printf (w->spec->memory, "(void) $<%s>$", tag)
                  : "(void) $$");
  const ox_item *earlier = item->follows;
  if (earlier)
    {
      writer its
          = { w->spec, w->out, w->in, earlier->has_stand_ins ? earlier : NULL };
      VEC_PUSH (w->spec->memory, *steps,
                arena_printf (w->spec->memory, "(void) %s",
                              spell_holder (&its, *earlier->targets.at)));
    }
  VEC_EACH (o, item->waits)
    if (ox_find_mention (w->in, item->code.first, item->code.end, *o)
            == item->code.end
        && !ox_has_occurrence (&item->targets, *o))
      VEC_PUSH (
          w->spec->memory, *steps,
          arena_printf (w->spec->memory, "(void) %s", spell_holder (w, *o)));
}

/* CODE with commas for the semicolons between its statements.  */
static const char *
join_by_commas (arena *memory, const char *code)
{
  char *joined = arena_strndup (memory, code, strlen (code));
  ctoken_vec words = ctoken_split (memory, span_of_string (memory, code));
  for (const ctoken *t = ctoken_find (words.at, ";");
       t->mark == ';' && t[1].kind != C_END && t[1].mark != ';';
       t = ctoken_find (t + 1, ";"))
    joined[t->where.start] = ',';
  return joined;
}

/* One statement that takes the STEPS, and then runs CODE.  */
static const char *
join_steps (const writer *w, string_vec steps, const char *code,
            bool takes_commas)
{
  bool is_for_people = !w->out->keeps_lines;
  text *all = text_new (w->spec->memory);
  VEC_EACH (step, steps)
    text_printf (all, "%s%s%c", all->length ? " " : "", *step,
                 takes_commas ? ',' : ';');
  if (all->length && *code)
    text_putc (all, is_for_people || *code == '#' ? '\n' : ' ');
  text_puts (all, takes_commas ? join_by_commas (w->spec->memory, code) : code);
  if (takes_commas)
    return all->bytes;
  return ox_enclose (w->spec->memory, "", all->bytes);
}

static const char *
write_definition (const writer *w, const ox_item *item)
{
  arena *memory = w->spec->memory;
  bool is_for_people = !w->out->keeps_lines;
  ox_occurrence target = item->targets.at[0];
  const char *code = item->code.first
                         ? write_statements (w, item->code)
                         : arena_printf (memory, "%s = %s;", spell (w, target),
                                         spell (w, item->copied));
  text *locals = text_new (memory);
  string_vec steps = { 0 };
  add_waits (w, item, &steps);
  bool is_assignment
      = !item->code.first
        || (ox_is_assignment (w->in, item) && item->code.end[-1].mark != '}');
  if (!steps.count && is_assignment
      && !(target.attribute->is_class && target.attribute->is_cell))
    return write_assignment (w, target, code);
  if (!steps.count && is_for_people && !w->diverted && item->code.first
      && !ox_needs_braces (w->spec, w->in, item))
    return code;
  VEC_EACH (o, item->targets)
    prepare_target (w, item, *o, locals, &steps);
  /* Braces would be doubled at the start of a block.  */
  bool takes_commas = is_for_people && !locals->length
                      && ox_is_expression (w->spec, w->in, item);
  if (locals->length && is_for_people)
    locals->bytes[locals->length - 1] = '\n';
  text_puts (locals, join_steps (w, steps, code, takes_commas));
  return locals->bytes;
}

const char *
ox_write_definition (const ox_spec *spec, const ox_rewrite *out,
                     const ox_rule *in, const ox_item *item)
{
  writer direct = { spec, out, in, NULL };
  if (!item->has_stand_ins)
    return write_definition (&direct, item);
  writer diverted = { spec, out, in, item };
  text *all = text_new (spec->memory);
  text_puts (all, write_definition (&diverted, item));
  VEC_EACH (o, item->targets)
    text_printf (all, "\n%s = %s;", spell_holder (&direct, *o),
                 spell_holder (&diverted, *o));
  return all->bytes;
}
