#include "emit/linked/tasks.h"

#include "emit/linked/names.h"
#include "emit/parameters.h"

#define RUN_SIGNATURE                                                          \
  "yyrun%s (yyag_state *yyag, yytree *yynode, int yyjob YYAG_FORMALS)"
#define DISCARD_SIGNATURE                                                      \
  "yydiscard%s (yyag_state *yyag, yytree *yynode YYAG_FORMALS)"
#define TEST_SIGNATURE                                                         \
  "yy%s%d (yyag_state *yyag, const void *yyold, const void *yynew"             \
  " YYAG_FORMALS)"
#define BOTTOM_SIGNATURE                                                       \
  "yybottom%d (yyag_state *yyag, void *yynew YYAG_FORMALS)"

typedef struct
{
  const layout *l;
  const shape *s;
  const task *running;
} task_context;

static const char *
name_in_node (const scope *names, const piece *p)
{
  const task_context *c = names->context;
  const layout *l = c->l;
  int position = copy_position (names->r, p);
  if (p->kind == PIECE_OCCURRENCE)
    return slot_lvalue (l, c->s, c->s->slot_of[p->index]);
  if (p->kind == PIECE_VALUE)
    return arena_printf (l->memory, "yyself->%s", value_field (l, position));
  if (p->kind == PIECE_LOCATION)
    return location_lvalue (l, c->s, position);
  const char *child = arena_printf (l->memory, "yyself->yychildren[%d]",
                                    member_place (l, names->r, p->index));
  /* A graft copies the tree at once; other code may hold on to it.  */
  return c->running->kind == TASK_GRAFT ? child : pinned (l, child);
}

static bool
has_code (const shape *s)
{
  VEC_EACH (each, s->tasks)
    if (task_has_code (each))
      return true;
  return false;
}

const char *
write_task_prototypes (writer *w, const shape *s)
{
  const char *run = "0";
  const char *discard = "0";
  if (has_code (s))
    {
      write_line (w, "static int " RUN_SIGNATURE ";", s->name);
      run = arena_printf (w->memory, "yyrun%s", s->name);
    }
  if (s->owned.count)
    {
      write_line (w, "static void " DISCARD_SIGNATURE ";", s->name);
      discard = arena_printf (w->memory, "yydiscard%s", s->name);
    }
  return arena_printf (w->memory, "%s, %s", run, discard);
}

static void
open_function (writer *w, const char *type, const char *signature)
{
  write_line (w, "static %s", type);
  write_line (w, "%s", signature);
  write_open (w);
  write_line (w, "YYAG_USE_PARAMETERS ();");
}

static void
write_case (writer *w, const layout *l, const shape *s, int task_number)
{
  task_context context = { l, s, &s->tasks.at[task_number] };
  scope names = { shape_rule (l, s), name_in_node, &context };
  const statement *run = &names.r->statements.at[context.running->statement];
  write_line (w, "case %d: /* %s */", task_number,
              occurrence_label (w->memory, l->g, names.r, run->targets.at[0]));
  w->indent += 2;
  VEC_EACH (position, s->owned)
    if (code_mentions_value (&run->body, *position))
      write_line (w, "yyself->%s = 0;", owns_field (l, *position));
  write_open (w);
  write_remote_statement (w, &names, run);
  write_close (w, "");
  write_line (w, "break;");
  w->indent -= 2;
}

static void
write_run (writer *w, const layout *l, const shape *s)
{
  write_blank (w);
  write_comment (w, "%s", rule_label (w->memory, l->g, shape_rule (l, s)));
  open_function (w, "int", arena_printf (w->memory, RUN_SIGNATURE, s->name));
  write_line (w, "%s", self_declaration (l, s, "yynode"));
  write_line (w, "YY_USE (yyself);");
  write_line (w, "switch (yyjob)");
  write_open (w);
  for (int i = 0; i < s->tasks.count; i++)
    if (task_has_code (&s->tasks.at[i]))
      write_case (w, l, s, i);
  write_line (w, "default:");
  write_line (w, "  break;");
  write_close (w, "");
  write_line (w, "return 0;");
  write_close (w, "");
}

static void
write_discard (writer *w, const layout *l, const shape *s)
{
  write_blank (w);
  open_function (w, "void",
                 arena_printf (w->memory, DISCARD_SIGNATURE, s->name));
  write_line (w, "%s", self_declaration (l, s, "yynode"));
  for (int i = 0; i < s->owned.count; i++)
    {
      int position = s->owned.at[i];
      const char *location
          = l->g->settings.locations ? arena_printf (
                w->memory, ", &%s", location_lvalue (l, s, position))
                                     : "";
      write_line (w, "if (yyself->%s)", owns_field (l, position));
      write_line (w,
                  "  yydestruct (\"Cleanup: discarding\","
                  " (yysymbol_kind_t) (yyself->%s - 1),"
                  " &yyself->%s%s YYAG_ARGUMENTS);",
                  owns_field (l, position), value_field (l, position),
                  location);
    }
  write_close (w, "");
}

void
write_task_functions (writer *w, const layout *l, const shape *s)
{
  if (has_code (s))
    write_run (w, l, s);
  if (s->owned.count)
    write_discard (w, l, s);
}

/* Only updates compare values.  */
static int
equality_count (const grammar *g)
{
  return g->keeps_trees ? g->equalities.count : 0;
}

const char *
comparisons_of (const layout *l, const occurrence *o)
{
  const grammar *g = l->g;
  const char *equal = "0";
  for (int i = 0; i < equality_count (g); i++)
    if (&g->equalities.at[i].test == type_equality (g, occurrence_type (g, o)))
      equal = arena_printf (l->memory, "yyequal%d", i);
  if (o->attribute == NONE || !attribute_family (g, o->attribute)->is_fixpoint)
    return arena_printf (l->memory, "%s, 0, 0", equal);
  int f = g->attributes.at[o->attribute].family;
  return arena_printf (l->memory, "%s, yysettled%d, yybottom%d", equal, f, f);
}

void
write_comparison_prototypes (writer *w, const layout *l)
{
  for (int i = 0; i < equality_count (l->g); i++)
    write_line (w, "YYAG_UNUSED static int " TEST_SIGNATURE ";", "equal", i);
  for (int f = 0; f < l->g->families.count; f++)
    if (l->g->families.at[f].is_fixpoint)
      {
        write_line (w, "YYAG_UNUSED static int " TEST_SIGNATURE ";", "settled",
                    f);
        write_line (w, "YYAG_UNUSED static int " BOTTOM_SIGNATURE ";", f);
      }
}

static void
write_test (writer *w, const char *name, int number, const c_type *type,
            const code *test)
{
  static const char *const operands[]
      = { "(*(yyvalue *)yyold)", "(*(yyvalue *)yynew)" };
  write_blank (w);
  open_function (w, "int",
                 arena_printf (w->memory, TEST_SIGNATURE, name, number));
  write_line (w, "typedef %s yyvalue%s;", type->before, type->after);
  write_line (w, "YY_USE (&%s), YY_USE (&%s);", operands[0], operands[1]);
  write_parameter_loads (w);
  write_code (w, NULL, test, "int yyholds = !!(", ");", operands);
  write_parameter_saves (w);
  write_line (w, "return yyholds;");
  write_close (w, "");
}

static void
write_bottom (writer *w, const family *f, int number)
{
  write_blank (w);
  open_function (w, "int", arena_printf (w->memory, BOTTOM_SIGNATURE, number));
  write_parameter_loads (w);
  write_code (w, NULL, &f->bottom,
              arena_printf (w->memory, "%s yybottom%s = (", f->type.before,
                            f->type.after),
              ");", NULL);
  write_parameter_saves (w);
  write_line (w, "YYAG_MEMCPY (yynew, &yybottom, sizeof yybottom);");
  write_line (w, "return 0;");
  write_close (w, "");
}

void
write_comparisons (writer *w, const layout *l)
{
  const grammar *g = l->g;
  for (int i = 0; i < equality_count (g); i++)
    write_test (w, "equal", i, &g->equalities.at[i].type,
                &g->equalities.at[i].test);
  for (int i = 0; i < g->families.count; i++)
    {
      const family *f = &g->families.at[i];
      if (f->is_fixpoint)
        {
          write_test (w, "settled", i, &f->type, &f->settled);
          write_bottom (w, f, i);
        }
    }
}
