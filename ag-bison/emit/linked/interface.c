#include "emit/linked/interface.h"

#include <ctype.h>
#include <string.h>

#include "emit/code.h"
#include "emit/linked/names.h"
#include "schedule/getters.h"

const char *
tree_type_name (const layout *l)
{
  return arena_printf (l->memory, "%stree", l->g->settings.api_prefix);
}

const char *
macro_name (const layout *l, const char *end)
{
  char *name = arena_printf (l->memory, "%s%s", l->g->settings.api_prefix, end);
  for (char *c = name; *c; c++)
    *c = (char)toupper ((unsigned char)*c);
  return name;
}

/* The public name of the function "yy" END.  */
static const char *
publish (const interface *out, const layout *l, const char *end)
{
  const char *prefix = l->g->settings.prefix;
  if (strcmp (prefix, "yy") != 0)
    write_line (out->renamings, "#define yy%s %s%s", end, prefix, end);
  return arena_printf (l->memory, "%s%s", prefix, end);
}

static void
declare_navigation (const interface *out, const layout *l)
{
  writer *w = out->declarations;
  const char *tree = tree_type_name (l);
  write_line (w, "void %s (%s *);", publish (out, l, "tree_free"), tree);
  write_line (w, "%s *%s (const %s *, int);", tree,
              publish (out, l, "tree_child"), tree);
  write_line (w, "%s *%s (const %s *);", tree, publish (out, l, "tree_parent"),
              tree);
  write_line (w, "const char *%s (const %s *);",
              publish (out, l, "tree_symbol"), tree);
  write_line (w, "const char *%s (const %s *);", publish (out, l, "tree_rule"),
              tree);
  if (!has_node_locations (l->g))
    return;
  write_line (w, "const %s *%s (const %s *);", macro_name (l, "LTYPE"),
              publish (out, l, "tree_location"), tree);
  write_line (w, "#ifdef %s", macro_name (l, "LTYPE_IS_TRIVIAL"));
  write_line (w, "%s *%s (const %s *, int, int);", tree,
              publish (out, l, "tree_at"), tree);
  write_line (w, "#endif");
}

/* The header may not know an attribute's type.  Then the getter is a macro, so
   that only its callers need the type.  */
static void
write_getter (const interface *out, const layout *l, int a, int slot_number)
{
  const family *f = attribute_family (l->g, a);
  const char *name = publish (out, l, getter_name (l->memory, l->g, a));
  if (!is_plain_type (&f->type))
    {
      write_line (out->declarations,
                  "#define %s(Tree) (*(%s (*)%s) %stree_attribute (Tree, %d))",
                  name, f->type.before, f->type.after, l->g->settings.prefix,
                  slot_number);
      return;
    }
  writer *w = out->definitions;
  write_line (out->declarations, "%s %s (const %s *);", f->type.before, name,
              tree_type_name (l));
  write_blank (w);
  write_line (w, "%s", f->type.before);
  write_line (w, "%s (const yytree *yynode)", name);
  write_open (w);
  write_line (w, "return *(%s *) yytree_attribute (yynode, %d);",
              f->type.before, slot_number);
  write_close (w, "");
}

static void
write_keeping (const interface *out, const layout *l)
{
  writer *w = out->declarations;
  const char *tree = tree_type_name (l);
  write_line (w, "%s *%s (%s *);", tree, publish (out, l, "keep"), tree);
  write_line (w, "int %s (%s *, %s *);", publish (out, l, "tree_replace"), tree,
              tree);
  write_line (w, "void *%s (const %s *, int);",
              publish (out, l, "tree_attribute"), tree);
  for (int x = 0; x < l->g->symbols.count; x++)
    for (int i = 0; l->p->where->is_first_class[x] && i < l->stored[x].count;
         i++)
      if (!attribute_family (l->g, l->stored[x].at[i])->is_walk)
        write_getter (out, l, l->stored[x].at[i], i);
}

static bool
keeps_value (const shape *s, int k)
{
  return int_vec_find (&s->values, k) >= 0
         || int_vec_find (&s->values, AFTER + k) >= 0;
}

/* The declaration of the argument of yymake for member K; or null.  */
static const char *
maker_parameter (const layout *l, const shape *s, int k)
{
  const symbol *x = member_symbol (l->g, shape_rule (l, s), k);
  if (x->kind == SYMBOL_NONTERMINAL)
    return arena_printf (l->memory, "%s *yy%d", tree_type_name (l), k);
  if (x->kind != SYMBOL_TOKEN || (!x->tag && !keeps_value (s, k)))
    return NULL;
  if (!x->tag)
    return arena_printf (l->memory, "%s yy%d", macro_name (l, "STYPE"), k);
  if (x->value_type)
    return arena_printf (l->memory, "%s yy%d%s", x->value_type->before, k,
                         x->value_type->after);
  return arena_printf (l->memory, "__typeof__ (((%s *)0)->%s) yy%d",
                       macro_name (l, "STYPE"), x->tag, k);
}

static void
write_maker_value (writer *w, const layout *l, const shape *s, int k)
{
  const symbol *x = member_symbol (l->g, shape_rule (l, s), k);
  bool is_array = x->value_type && *x->value_type->after == '[';
  if (!keeps_value (s, k))
    write_line (w, "YY_USE (yy%d);", k);
  VEC_EACH (position, s->values)
    if (*position == k || *position == AFTER + k)
      {
        const char *value
            = arena_printf (l->memory, "YYAS (yynode%s, yynode)->%s", s->name,
                            value_field (l, *position));
        write_line (w, "if (yyis_real (yynode))");
        write_line (w, "  YYAG_COPY (%s, %syy%d);",
                    tagged_value (w, value, x->tag), is_array ? "*" : "", k);
      }
}

static void
write_maker (const interface *out, const layout *l, const shape *s)
{
  const rule *r = shape_rule (l, s);
  writer *w = out->definitions;
  text *parameters = text_new (l->memory);
  text *children = text_new (l->memory);
  int child_count = 0;
  for (int k = 1; k <= r->length; k++)
    {
      const char *declaration = maker_parameter (l, s, k);
      if (declaration)
        text_printf (parameters, "%s%s", parameters->length ? ", " : "",
                     declaration);
      if (member_place (l, r, k) != NONE)
        text_printf (children, "%syy%d", child_count++ ? ", " : "", k);
    }
  const char *signature = arena_printf (
      l->memory, "%s (%s)",
      publish (out, l, arena_printf (l->memory, "make_%s", r->node_name)),
      parameters->length ? parameters->bytes : "void");
  write_line (out->declarations, "%s *%s;", tree_type_name (l), signature);
  write_blank (w);
  write_line (w, "yytree *");
  write_line (w, "%s", signature);
  write_open (w);
  if (child_count)
    write_line (w, "yytree *yychildren[] = { %s };", children->bytes);
  write_line (w, "yytree *yynode = yynode_make (&yyshape%s, %s, %d);", s->name,
              child_count ? "yychildren" : "YY_NULLPTR", child_count);
  for (int k = 1; k <= r->length; k++)
    if (member_place (l, r, k) == NONE && maker_parameter (l, s, k))
      write_maker_value (w, l, s, k);
  write_line (w, "return yynode;");
  write_close (w, "");
}

void
write_interface (const interface *out, const layout *l)
{
  if (strcmp (l->g->settings.api_prefix, "yy") != 0)
    write_line (out->renamings, "#define yytree %s", tree_type_name (l));
  declare_navigation (out, l);
  if (l->g->keeps_trees)
    write_keeping (out, l);
  VEC_EACH (s, l->shapes)
    if (s->moment == MOMENT_LATER && shape_rule (l, s)->node_name)
      write_maker (out, l, s);
}
