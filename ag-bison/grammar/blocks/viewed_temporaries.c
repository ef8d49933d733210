/* The variables that a group or braces declare end with their statement.  One
   that a view may look into moves to a lasting box as soon as it is made.  */

#include "access/paths.h"
#include "grammar/blocks/objects.h"
#include "syntax/cxx.h"

/* The search for what one view is made of.  */
typedef struct
{
  const accesses *found;
  bool *is_viewed; /* By temporary.  */
  /* Whether to go on to what stands in a clause with a viewed variable.  */
  bool follows_uses;
} search;

static bool
is_lambda (const temporary *own)
{
  return own->name[1].mark == '=' && lambda_body (own->name + 2);
}

/* A string owns its data, and so looks into nothing.  */
static bool
is_string (const temporary *own)
{
  return span_is (own->name[-1].where, "string");
}

/* Whether OPEN starts brackets whose semicolons end no clause outside them.  */
static bool
opens_inner_group (const accesses *found, const ctoken *open)
{
  VEC_EACH (lambda, found->lambdas)
    if (lambda_body (*lambda) == open)
      return true;
  return ctoken_is_one_of (open, "([");
}

/* The tokens between the semicolons around T.  */
static path
clause_around (const accesses *found, const ctoken *t)
{
  path p = { found->code.tokens.at, t, .end = t };
  while (p.first > p.start && p.first[-1].mark != ';')
    {
      p.first--;
      if (ctoken_is_one_of (p.first, ")]}")
          && opens_inner_group (found, p.first + p.first->partner))
        p.first += p.first->partner;
    }
  while (p.end->kind != C_END && p.end->mark != ';')
    p.end = opens_inner_group (found, p.end) ? ctoken_next (p.end) : p.end + 1;
  return p;
}

static bool
is_lent_between (const accesses *found, const temporary *own,
                 const ctoken *first, const ctoken *end)
{
  VEC_EACH (name, own->uses)
    {
      if (*name < first || end <= *name || *name == own->name)
        continue;
      path p = follow_path (found, &(mention){ *name, .type = own->type });
      if (!is_operand (p) && !follows (p, 2, "move"))
        return true;
    }
  return false;
}

/* Mark the variables that are named from FIRST up to END, and those that they
   may look into.  */
static void
mark_viewed (search *s, const ctoken *first, const ctoken *end)
{
  for (int i = 0; i < s->found->temporaries.count; i++)
    {
      const temporary *own = &s->found->temporaries.at[i];
      if (s->is_viewed[i] || !own->name || own->type->kind == DATA_NUMBER
          || !is_lent_between (s->found, own, first, end))
        continue;
      s->is_viewed[i] = true;
      if (is_string (own))
        continue;
      mark_viewed (s, own->name, own->end);
      VEC_EACH (name, own->uses)
        if (s->follows_uses && *name >= own->end)
          {
            path clause = clause_around (s->found, *name);
            mark_viewed (s, clause.first, clause.end);
          }
    }
}

/* By temporary: whether the clause of M may make a view of it.  */
static const bool *
find_viewed (draft *d, const accesses *found, const mention *m,
             bool follows_uses)
{
  search s = { found, NEW_ARRAY (d->scratch, bool, found->temporaries.count),
               follows_uses };
  path clause = clause_around (found, m->token);
  mark_viewed (&s, clause.first, clause.end);
  return s.is_viewed;
}

/* Whether OWN is a reference that is taken to be bound to no new object.  */
static bool
refers_elsewhere (const temporary *own)
{
  const ctoken *t = own->name - 1;
  while (t > own->first && t->mark != '[')
    t--;
  bool is_binding = t->mark == '[';
  if (!own->is_alias || (is_binding && !is_reference_mark (t - 1)))
    return false;
  if (is_binding || own->has_known_referents || own->is_in_head)
    return true;
  path p = follow_steps (own->name + 3, own->type);
  return own->name[2].mark == '*'
         || (p.end == own->end && p.method
             && !span_is_one_of (p.method->where, "substr str"));
}

static bool
may_hold_data (const accesses *found, const temporary *own)
{
  VEC_EACH (open, found->lambdas)
    if (*open < own->name
        && own->name < ctoken_skip_group (lambda_body (*open)))
      return false;
  return own->type->kind != DATA_POINTER && own->type->kind != DATA_ARRAY
         && !own->is_static && !own->escapes && !own->is_view
         && !is_lambda (own) && !refers_elsewhere (own);
}

/* The semicolon after which another declaration can follow that of OWN; or
   null, as in the head of a loop.  */
static const ctoken *
find_declaration_end (const accesses *found, const temporary *own)
{
  const ctoken *end = own->end;
  while (end->mark == ',')
    end = ctoken_find (end + 1, ",;");
  const ctoken *after = end;
  while (after->kind != C_END && !ctoken_is_one_of (after, ")}"))
    after = ctoken_next (after);
  bool can_follow
      = end->mark == ';' && after->mark != ')' && is_written_out (found, end);
  VEC_EACH (name, own->uses)
    can_follow &= is_written_out (found, *name);
  return can_follow ? end : NULL;
}

static void
keep_temporary (draft *d, passage *p, const temporary *own,
                const char *condition)
{
  const ctoken *end = find_declaration_end (p->found, own);
  arena *memory = d->r->memory;
  const char *name = span_string (memory, own->name->where);
  d->r->g->keeps_objects = d->r->g->has_cells = true;
  VEC_PUSH (d->scratch, p->pieces,
            (piece){ PIECE_TEXT,
                     { end->where.file, end->where.end, end->where.end },
                     .replacement
                     = arena_printf (memory, " YYAG_KEEP_VARIABLE (%s, %s);",
                                     name, condition) });
  VEC_EACH (each, own->uses)
    if (*each > end && !span_is ((*each)[-2].where, "decltype"))
      VEC_PUSH (d->scratch, p->pieces,
                (piece){ PIECE_TEXT, (*each)->where,
                         .replacement
                         = arena_printf (memory, "YYAG_KEPT (%s)", name) });
}

static void
warn_of_unkept (resolver *r, const temporary *own, const variable *view)
{
  if (!may_warn (r))
    return;
  say_warning (r->log, WARNING_OTHER, own->name->where,
               "%s may look into %s, which ends with this statement",
               view->label, span_quote (r->memory, own->name->where));
  say_note (r->log, own->name->where,
            "make it a reference, or declare it in a statement of its own");
}

/* Add to KEPT_IF, by temporary, what the mention M of VIEW asks for.  */
static void
note_view (draft *d, const passage *p, const mention *m, const variable *view,
           const char **kept_if)
{
  const accesses *found = p->found;
  const bool *is_viewed = find_viewed (d, found, m, true);
  const bool *is_source = find_viewed (d, found, m, false);
  for (int i = 0; i < found->temporaries.count; i++)
    {
      const temporary *own = &found->temporaries.at[i];
      if (!is_viewed[i] || !may_hold_data (found, own))
        continue;
      const char *type
          = arena_printf (d->r->memory, "YYAG_AUTO (%s)",
                          span_string (d->scratch, own->name->where));
      bool is_shown = is_view_type (&view->type);
      /* What has only met a source may be a guard, which must end in time.  */
      const char *may_view = ask_compiler (
          d, &view->type, &(variable){ .type = { type, .after = "" } },
          is_shown && is_source[i] ? "YYAG_MAY_VIEW" : "YYAG_MAY_VIEW_DATA");
      if (may_view && find_declaration_end (found, own))
        kept_if[i] = either (d->r->memory, kept_if[i], may_view);
      else if (is_shown && is_string (own))
        warn_of_unkept (d->r, own, view);
    }
}

static void
keep_in_statement (draft *d, passage *p)
{
  const accesses *found = p->found;
  if (!found->temporaries.count)
    return;
  const char **kept_if
      = NEW_ARRAY (d->scratch, const char *, found->temporaries.count);
  VEC_EACH (u, p->uses)
    {
      const touch *t
          = u->m && u->touch != NONE ? &p->touches.at[u->touch] : NULL;
      if (t && !u->m->is_operand && touched (d, t)->kind <= VARIABLE_OWN
          && (t->change || writes_through (t->uses, true)))
        note_view (d, p, u->m, touched (d, t), kept_if);
    }
  for (int i = 0; i < found->temporaries.count; i++)
    if (kept_if[i])
      keep_temporary (d, p, &found->temporaries.at[i], kept_if[i]);
}

void
keep_viewed_temporaries (draft *d)
{
  for (int i = 0; d->r->g->settings.has_classes && i < d->statement_count; i++)
    keep_in_statement (d, &d->passages[i]);
}
