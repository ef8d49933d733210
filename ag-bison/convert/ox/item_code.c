/* The C code of items, with our references in the place of Ox's.  */

#include <string.h>

#include "convert/ox/spec.h"

typedef struct
{
  const ox_spec *spec;
  const ox_rewrite *out;
  const ox_rule *in;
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
ox_value_path (const ox_spec *spec, const ox_rewrite *out)
{
  return out->value_is_pointer
             ? "yylval->"
             : arena_printf (spec->memory, "%s.", spec->values.variable);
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
      = !w->in->text ? arena_printf (
            memory, "%s%s", ox_value_path (w->spec, w->out), record->member)
        : has_tag ? arena_printf (memory, "$%s", spell_member (w, o.member))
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
  if (o.attribute->owner->is_nonterminal)
    return arena_printf (w->spec->memory, "$%s.%s", spell_member (w, o.member),
                         name);
  if (o.attribute->kind == OX_INHERITED)
    return arena_printf (w->spec->memory, "%s_of_%d", name,
                         w->in->members.at[o.member].position);
  return spell_token_value (w, o);
}

static const char *
spell (const writer *w, ox_occurrence o)
{
  return o.attribute->is_cell && o.attribute->owner->is_nonterminal
             ? arena_printf (w->spec->memory, "(*%s)", spell_holder (w, o))
             : spell_holder (w, o);
}

static const char *
spell_word (const writer *w, const ctoken *t)
{
  ox_occurrence o = ox_meaning (w->in, t);
  return o.attribute ? spell (w, o) : ox_ordinary_word (w->spec, w->out, t);
}

const char *
ox_write_code (const ox_spec *spec, const ox_rewrite *out, const ox_rule *in,
               ox_code code)
{
  writer w = { spec, out, in };
  text *lines = text_new (spec->memory);
  for (const ctoken *t = code.first; t < code.end; t++)
    {
      const char *spelling = spell_word (&w, t);
      if (t > code.first)
        ox_put (lines,
                (span){ t->where.file, t[-1].where.end, t->where.start });
      if (spelling)
        text_puts (lines, spelling);
      else
        ox_put (lines, t->where);
    }
  return ox_dedent (spec->memory, lines->bytes, code.first->where);
}

static bool
ends_in_directive (ox_code code)
{
  for (const ctoken *t = code.end - 1; t >= code.first; t--)
    if (t->mark == '#' || ox_starts_line (t->where))
      return t->mark == '#';
  return false;
}

const char *
ox_write_statements (const ox_spec *spec, const ox_rewrite *out,
                     const ox_rule *in, ox_code code)
{
  while (code.end - code.first > 1 && code.end[-1].mark == ';'
         && code.end[-2].mark == ';')
    code.end--;
  bool is_complete = code.first == code.end || code.end[-1].mark == ';'
                     || code.end[-1].mark == '}' || ends_in_directive (code);
  return arena_printf (spec->memory, "%s%s",
                       ox_write_code (spec, out, in, code),
                       is_complete ? "" : ";");
}

static const char *
zero_of (const ox_spec *spec, const ox_field *f)
{
  const char *type = ox_declare (spec, f, "");
  ctoken_vec words
      = ctoken_split (spec->memory, span_of_string (spec->memory, type));
  bool is_scalar = span_is_one_of (
      words.at[words.count - 2].where,
      "* ) char short int long unsigned float double size_t bool");
  return is_scalar ? "0" : arena_printf (spec->memory, "(%s){ 0 }", type);
}

/* Statements that give TARGET a value before code that may not.  */
static void
prepare_target (const writer *w, text *out, const ox_item *item,
                ox_occurrence target)
{
  const ox_spec *spec = w->spec;
  const ox_field *f = target.attribute->field;
  if (target.attribute->is_cell)
    text_printf (out, "%s = (%s) yyalloc_attr (sizeof (%s)); ",
                 spell_holder (w, target), ox_declare (spec, f, "*"),
                 ox_declare (spec, f, ""));
  if (item->code.first && *f->after != '['
      && !ox_assigns_first (w->in, item, target))
    text_printf (out, "%s = %s; ", spell (w, target), zero_of (spec, f));
}

static bool
is_mentioned (const ox_rule *in, const ox_item *item, ox_occurrence o)
{
  return ox_find_mention (in, item->code.first, item->code.end, o)
         < item->code.end;
}

static bool
is_one_block (ox_code code)
{
  return code.first->mark == '{' && ox_closing (code.first) + 1 == code.end;
}

const char *
ox_write_definition (const ox_spec *spec, const ox_rewrite *out,
                     const ox_rule *in, const ox_item *item)
{
  writer w = { spec, out, in };
  ox_occurrence target = item->targets.at[0];
  const char *code
      = item->code.first
            ? ox_write_statements (spec, out, in, item->code)
            : arena_printf (spec->memory, "%s = %s;", spell (&w, target),
                            spell (&w, item->copied));
  if (!target.attribute->owner->is_nonterminal)
    {
      const char *local = spell (&w, target);
      return arena_printf (spec->memory, "%s%s",
                           ox_declare (spec, target.attribute->field, local),
                           code + strlen (local));
    }
  text *all = text_new (spec->memory);
  VEC_EACH (o, item->waits)
    if (!is_mentioned (in, item, *o) && !ox_has_occurrence (&item->targets, *o))
      text_printf (all, "(void) %s; ", spell_holder (&w, *o));
  VEC_EACH (o, item->targets)
    prepare_target (&w, all, item, *o);
  if (!all->length
      && (!item->code.first || is_one_block (item->code)
          || (ox_is_assignment (in, item) && item->code.end[-1].mark != '}')))
    return code;
  if (all->length && (!out->keeps_lines || *code == '#'))
    all->bytes[all->length - 1] = '\n';
  text_puts (all, code);
  return ox_enclose (spec->memory, "", all->bytes);
}
