#include "emit/store/nodes/interface.h"

#include <ctype.h>
#include <string.h>

#include "emit/ir/print.h"
#include "emit/store/nodes/forms.h"
#include "emit/store/nodes/spelling.h"
#include "schedule/getters.h"

const char *
tree_type_name (const node_store *s)
{
  return arena_printf (s->memory, "%stree", s->g->settings.api_prefix);
}

const char *
macro_name (const node_store *s, const char *end)
{
  char *name = arena_printf (s->memory, "%s%s", s->g->settings.api_prefix, end);
  for (char *c = name; *c; c++)
    *c = (char)toupper ((unsigned char)*c);
  return name;
}

/* The public name of the function "yy" END.  */
static const char *
publish (const interface *out, const node_store *s, const char *end)
{
  const char *prefix = s->g->settings.prefix;
  if (strcmp (prefix, "yy") != 0)
    write_line (out->renamings, "#define yy%s %s%s", end, prefix, end);
  return arena_printf (s->memory, "%s%s", prefix, end);
}

static void
declare_navigation (const interface *out, const node_store *s)
{
  writer *w = out->declarations;
  const char *tree = tree_type_name (s);
  write_line (w, "void %s (%s *);", publish (out, s, "tree_free"), tree);
  write_line (w, "%s *%s (const %s *, int);", tree,
              publish (out, s, "tree_child"), tree);
  write_line (w, "%s *%s (const %s *);", tree, publish (out, s, "tree_parent"),
              tree);
  write_line (w, "const char *%s (const %s *);",
              publish (out, s, "tree_symbol"), tree);
  write_line (w, "const char *%s (const %s *);", publish (out, s, "tree_rule"),
              tree);
  if (!s->has_node_locations)
    return;
  write_line (w, "const %s *%s (const %s *);", macro_name (s, "LTYPE"),
              publish (out, s, "tree_location"), tree);
  write_line (w, "#ifdef %s", macro_name (s, "LTYPE_IS_TRIVIAL"));
  write_line (w, "%s *%s (const %s *, int, int);", tree,
              publish (out, s, "tree_at"), tree);
  write_line (w, "#endif");
}

/* The header may not know an attribute's type.  Then the getter is a macro, so
   that only its callers need the type.  */
static void
write_getter (const interface *out, const node_store *s, int a, int number)
{
  const family *f = attribute_family (s->g, a);
  const char *name = publish (out, s, getter_name (s->memory, s->g, a));
  if (!is_plain_type (&f->type))
    {
      write_line (out->declarations,
                  "#define %s(Tree) (*(%s (*)%s) %stree_attribute (Tree, %d))",
                  name, f->type.before, f->type.after, s->g->settings.prefix,
                  number);
      return;
    }
  writer *w = out->definitions;
  write_line (out->declarations, "%s %s (const %s *);", f->type.before, name,
              tree_type_name (s));
  write_blank (w);
  write_line (w, "%s", f->type.before);
  write_line (w, "%s (const yytree *yynode)", name);
  write_open (w);
  write_line (w, "return *(%s *) yytree_attribute (yynode, %d);",
              f->type.before, number);
  write_close (w, "");
}

static void
write_keeping (const interface *out, const node_store *s)
{
  writer *w = out->declarations;
  const char *tree = tree_type_name (s);
  write_line (w, "%s *%s (%s *);", tree, publish (out, s, "keep"), tree);
  write_line (w, "int %s (%s *, %s *);", publish (out, s, "tree_replace"), tree,
              tree);
  write_line (w, "void *%s (const %s *, int);",
              publish (out, s, "tree_attribute"), tree);
  for (int x = 0; x < s->g->symbols.count; x++)
    for (int i = 0;
         s->symbols[x].is_first_class && i < s->symbols[x].stored.count; i++)
      if (!attribute_family (s->g, s->symbols[x].stored.at[i])->is_walk)
        write_getter (out, s, s->symbols[x].stored.at[i], i);
}

static bool
has_copy (const form *f, int k)
{
  VEC_EACH (copy, f->values)
    if (!copy->is_result && copy->position == k)
      return true;
  return false;
}

/* The declaration of the argument of yymake for member K; or null.  */
static const char *
maker_parameter (const node_store *s, const form *f, int k)
{
  const symbol *x = member_symbol (s->g, f->r, k);
  if (x->kind == SYMBOL_NONTERMINAL)
    return arena_printf (s->memory, "%s *yy%d", tree_type_name (s), k);
  if (x->kind != SYMBOL_TOKEN || (!x->tag && !has_copy (f, k)))
    return NULL;
  if (!x->tag)
    return arena_printf (s->memory, "%s yy%d", macro_name (s, "STYPE"), k);
  if (x->value_type)
    return arena_printf (s->memory, "%s yy%d%s", x->value_type->before, k,
                         x->value_type->after);
  return arena_printf (s->memory, "__typeof__ (((%s *)0)->%s) yy%d",
                       macro_name (s, "STYPE"), x->tag, k);
}

typedef struct
{
  const node_store *s;
  const form *f;
} maker;

/* An ordinary value goes from an argument of yymake into the node.  */
static const char *
spell_token (const ir_printer *p, ir_place at)
{
  const maker *making = p->context;
  int k = at.ordinary->position;
  const symbol *x = member_symbol (p->s->g, p->s->r, k);
  bool is_array = x->value_type && *x->value_type->after == '[';
  if (at.kind == PLACE_NODE)
    return tagged_value (p->w, spell_place (making->s, making->f, at), x->tag);
  return arena_printf (p->w->memory, "%syy%d", is_array ? "*" : "", k);
}

static void
write_tokens (writer *w, const node_store *s, const form *f)
{
  ir_sequence *copies = ir_sequence_new (s->memory, s->g, f->r);
  for (int k = 1; k <= f->r->length; k++)
    if (!form_child (f, k) && maker_parameter (s, f, k) && !has_copy (f, k))
      write_line (w, "YY_USE (yy%d);", k);
  VEC_EACH (copy, f->values)
    if (!copy->is_result && copy->position > 0
        && member_symbol (s->g, f->r, copy->position)->kind == SYMBOL_TOKEN)
      ir_copy (copies, ir_ordinary (PLACE_NODE, copy),
               ir_ordinary (PLACE_REGISTER, copy));
  if (!copies->steps.count)
    return;
  write_line (w, "if (!yyis_real (yynode))");
  write_line (w, "  return yynode;");
  write_line (w, "yynode_%s *yyself = YYAS (yynode_%s, yynode);", f->name,
              f->name);
  ir_print (&(ir_printer){ w, copies, &(maker){ s, f }, .spell = spell_token });
}

static void
write_maker (const interface *out, const node_store *s, const form *f)
{
  const rule *r = f->r;
  writer *w = out->definitions;
  text *parameters = text_new (s->memory);
  text *children = text_new (s->memory), *symbols = text_new (s->memory);
  for (int k = 1; k <= r->length; k++)
    {
      const char *declaration = maker_parameter (s, f, k);
      if (declaration)
        text_printf (parameters, "%s%s", parameters->length ? ", " : "",
                     declaration);
      if (!form_child (f, k))
        continue;
      text_printf (children, "%syy%d", children->length ? ", " : "", k);
      text_printf (symbols, "%s%d", symbols->length ? ", " : "",
                   r->members.at[k].symbol);
    }
  const char *signature = arena_printf (
      s->memory, "%s (%s)",
      publish (out, s, arena_printf (s->memory, "make_%s", r->node_name)),
      parameters->length ? parameters->bytes : "void");
  write_line (out->declarations, "%s *%s;", tree_type_name (s), signature);
  write_blank (w);
  write_line (w, "yytree *");
  write_line (w, "%s", signature);
  write_open (w);
  if (children->length)
    {
      write_line (w, "static const int yysymbols[] = { %s };", symbols->bytes);
      write_line (w, "yytree *yychildren[] = { %s };", children->bytes);
    }
  write_line (w, "yytree *yynode = yynode_make (YYFORM_%s, %s, %d);", f->name,
              children->length ? "yychildren, yysymbols"
                               : "YY_NULLPTR, YY_NULLPTR",
              f->children.count - f->graft_count);
  write_tokens (w, s, f);
  write_line (w, "return yynode;");
  write_close (w, "");
}

void
write_interface (const interface *out, const node_store *s)
{
  if (strcmp (s->g->settings.api_prefix, "yy") != 0)
    write_line (out->renamings, "#define yytree %s", tree_type_name (s));
  declare_navigation (out, s);
  if (s->g->keeps_trees)
    write_keeping (out, s);
  VEC_EACH (f, s->forms)
    if (f->is_first_class && f->r->node_name)
      write_maker (out, s, f);
}
