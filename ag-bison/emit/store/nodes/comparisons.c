#include "emit/store/nodes/comparisons.h"

#include "emit/code.h"
#include "emit/parameters.h"

#define TEST_SIGNATURE                                                         \
  "yy%s%d (yyag_state *yyag, const void *yyold, const void *yynew"             \
  " YYAG_FORMALS)"
#define BOTTOM_SIGNATURE                                                       \
  "yybottom%d (yyag_state *yyag, void *yynew YYAG_FORMALS)"

static void
open_function (writer *w, const char *type, const char *signature)
{
  write_line (w, "static %s", type);
  write_line (w, "%s", signature);
  write_open (w);
  write_line (w, "YYAG_USE_PARAMETERS ();");
}

/* Only updates compare values.  */
static int
equality_count (const grammar *g)
{
  return g->keeps_trees ? g->equalities.count : 0;
}

const char *
comparisons_of (const node_store *s, const occurrence *o)
{
  const grammar *g = s->g;
  const char *equal = "0";
  for (int i = 0; i < equality_count (g); i++)
    if (&g->equalities.at[i].test == type_equality (g, occurrence_type (g, o)))
      equal = arena_printf (s->memory, "yyequal%d", i);
  if (!s->has_fixpoint || o->attribute == NONE
      || !attribute_family (g, o->attribute)->is_fixpoint)
    return arena_printf (s->memory, "%s, 0, 0", equal);
  int f = g->attributes.at[o->attribute].family;
  return arena_printf (s->memory, "%s, yysettled%d, yybottom%d", equal, f, f);
}

void
write_comparison_prototypes (writer *w, const node_store *s)
{
  for (int i = 0; i < equality_count (s->g); i++)
    write_line (w, "YYAG_UNUSED static int " TEST_SIGNATURE ";", "equal", i);
  for (int f = 0; f < s->g->families.count; f++)
    if (s->has_fixpoint && s->g->families.at[f].is_fixpoint)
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
write_comparisons (writer *w, const node_store *s)
{
  const grammar *g = s->g;
  for (int i = 0; i < equality_count (g); i++)
    write_test (w, "equal", i, &g->equalities.at[i].type,
                &g->equalities.at[i].test);
  for (int i = 0; i < g->families.count; i++)
    {
      const family *f = &g->families.at[i];
      if (s->has_fixpoint && f->is_fixpoint)
        {
          write_test (w, "settled", i, &f->type, &f->settled);
          write_bottom (w, f, i);
        }
    }
}
