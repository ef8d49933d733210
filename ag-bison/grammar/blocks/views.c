/* Values of C++ that another may go on looking into, as a string_view or a
   reference member does.  Such a value must last.  Some types and expressions
   show that; of all other types, runtime/views.h asks the compiler.  */

#include "grammar/blocks/views.h"

#include <string.h>

#include "access/paths.h"
#include "access/view_classes.h"
#include "grammar/blocks/objects.h"
#include "syntax/cxx.h"

/* Whether the code may look into the object that M names, as in "$1.c_str ()",
   to make a VIEW.  A pointer cannot be made of the whole object.  */
static bool
is_viewed (const mention *m, const c_type *view)
{
  const ctoken *next = m->token + 1;
  if (next->mark == '.')
    return span_is_one_of (next[1].where, "c_str data begin cbegin find")
           || (!type_is_pointer (view) && next[1].kind != C_END
               && next[2].mark != '(');
  return !type_is_pointer (view) && !span_is (next->where, "->")
         && m->token[-1].mark != '*';
}

/* The compiler takes this type to look into any other.  */
static const c_type sure_view = { "const char *", .after = "" };

const char *
ask_compiler (const draft *d, const c_type *view, const variable *v,
              const char *macro)
{
  if (names_view_class (d->r->context, view->before)
      && !types_equal (view, &v->type))
    view = &sure_view;
  return view_condition (d->r->memory, d->r->g, view, &v->type, macro);
}

/* An ordinary value ends with its rule, so a view gets a copy that lasts.  A
   variant without copies is made to last itself.  */
static void
keep_ordinary (draft *d, const passage *p, use *u, const variable *view)
{
  const variable *v = &d->variables.at[p->touches.at[u->touch].variable];
  if (!value_may_be_class (d->r->g, &u->written))
    return;
  bool is_result
      = view->kind == VARIABLE_OWN && u->m->token > p->found->code.tokens.at;
  bool is_sure = is_result && is_view_type (&view->type)
                 && is_viewed (u->m, &view->type);
  bool may_own = d->r->g->settings.has_variants && !is_library_value (&v->type)
                 && !u->written.is_result && u->written.position > 0;
  if (is_sure && !may_own)
    {
      u->kept_if = "1";
      return;
    }
  is_sure |= is_result && may_own && is_followed (follow_path (p->found, u->m))
             && shows_view (&view->type, p->where);
  const c_type *type = is_sure ? &sure_view : &view->type;
  const char *copies = ask_compiler (d, type, v, "YYAG_MAY_VIEW_COPY");
  if (!copies)
    return;
  u->kept_if = either (d->r->memory, u->kept_if, copies);
  if (may_own)
    u->lasts_if = either (d->r->memory, u->lasts_if,
                          ask_compiler (d, type, v, "YYAG_MAY_VIEW_OWNER"));
}

/* Only an object whose destructor does nothing to be seen can last on a mere
   chance.  Any other ends with its block, as it would in C++.  */
static void
keep_object (draft *d, const passage *p, variable *v, const variable *view)
{
  const char *may_view
      = shows_view (&view->type, p->where)
            ? "1"
            : ask_compiler (d, &view->type, v, "YYAG_MAY_VIEW_DATA");
  if (may_view && view->kind == VARIABLE_OWN && v != view)
    v->lasts_if = either (d->r->memory, v->lasts_if, may_view);
}

static void
keep_viewed (draft *d, const passage *p, use *u, const variable *view)
{
  const touch *t = &p->touches.at[u->touch];
  const variable *v = &d->variables.at[t->variable];
  VEC_EACH (number, t->reach)
    if (*number < d->first_outer && d->variables.at[*number].cell_from != NONE)
      keep_object (d, p, &d->variables.at[*number], view);
  if (u->m->is_moved || v == view)
    return;
  const char *may_view = ask_compiler (d, &view->type, v, "YYAG_MAY_VIEW");
  if (v->kind == VARIABLE_ORDINARY)
    keep_ordinary (d, p, u, view);
  else if (may_view)
    u->lasts_if = either (d->r->memory, u->lasts_if, may_view);
  /* The copy needs a box, even if no attribute is of a class.  */
  d->r->g->keeps_objects |= u->kept_if != NULL;
}

/* Closures.  The type of a std::function or a std::any does not tell what it
   holds, so it may look into whatever its ingredients do.  */

/* Whether P makes such a value, or names a variable that IS_CLOSURE.  */
static bool
handles_closure (const passage *p, const bool *is_closure)
{
  VEC_EACH (t, p->touches)
    if (is_closure[t->variable])
      return true;
  return p->found->lambdas.count || code_has_word (p->where, "bind bind_front");
}

/* Whether P makes a view that has no type outside P, and a closure may get it.
 */
static bool
encloses_own_view (const passage *p)
{
  VEC_EACH (open, p->found->lambdas)
    if (makes_view (*open, ctoken_skip_group (*open)))
      return true;
  VEC_EACH (own, p->found->temporaries)
    {
      if (!own->name || own->type->kind == DATA_NUMBER
          || (!own->is_view && span_is (own->name[-1].where, "string")))
        continue;
      if (own->is_view)
        return true;
      VEC_EACH (open, p->found->lambdas)
        VEC_EACH (name, own->uses)
          if (own->name < *open && *open < *name
              && *name < ctoken_skip_group (lambda_body (*open)))
            return true;
    }
  return false;
}

/* What the locals that T leads to may look into, the closure may too.  */
static void
keep_reached (draft *d, const touch *t, bool has_own_view)
{
  VEC_EACH (number, t->reach)
    {
      variable *v = *number < d->first_outer ? &d->variables.at[*number] : NULL;
      if (!v || v->cell_from == NONE)
        continue;
      VEC_EACH (other, t->reach)
        {
          const c_type *view = has_own_view ? &sure_view
                               : *other < d->first_outer && other != number
                                   ? &d->variables.at[*other].type
                                   : NULL;
          const char *may_view
              = view ? ask_compiler (d, view, v, "YYAG_MAY_VIEW_DATA") : NULL;
          if (may_view)
            v->lasts_if = either (d->r->memory, v->lasts_if, may_view);
        }
    }
}

static void
keep_enclosed (draft *d, passage *p, const variable *closure)
{
  bool has_own_view = encloses_own_view (p);
  VEC_EACH (u, p->uses)
    {
      if (!u->m || u->touch == NONE || u->m->is_operand
          || touched (d, &p->touches.at[u->touch]) == closure)
        continue;
      keep_reached (d, &p->touches.at[u->touch], has_own_view);
      if (has_own_view)
        keep_viewed (d, p, u, &(variable){ VARIABLE_LOCAL, .type = sure_view });
    }
}

/* Statements are taken from the last, to know which locals end up in the
   closure of an attribute.  */
static void
keep_for_closures (draft *d)
{
  bool *is_closure = NEW_ARRAY (d->scratch, bool, d->variables.count);
  bool *handles = NEW_ARRAY (d->scratch, bool, d->statement_count);
  for (int i = 0; i < d->variables.count; i++)
    is_closure[i] = d->variables.at[i].kind <= VARIABLE_OWN
                    && is_opaque_class (d, &d->variables.at[i])
                    && strstr (d->variables.at[i].type.before, "std::any");
  for (int i = 0; i < d->statement_count; i++)
    {
      handles[i] = handles_closure (&d->passages[i], is_closure);
      VEC_EACH (t, d->passages[i].touches)
        is_closure[t->variable]
            |= handles[i] && t->change && is_opaque_class (d, touched (d, t));
    }
  bool *is_kept = NEW_ARRAY (d->scratch, bool, d->variables.count);
  for (int i = d->statement_count; i--;)
    VEC_EACH (t, d->passages[i].touches)
      {
        const variable *v = touched (d, t);
        if (!handles[i] || !(t->change || writes_through (t->uses, true))
            || !(v->kind == VARIABLE_OWN || is_kept[t->variable])
            || type_is_number (&v->type) || is_library_value (&v->type))
          continue;
        keep_enclosed (d, &d->passages[i], v);
        VEC_EACH (other, d->passages[i].touches)
          is_kept[other->variable] = true;
      }
}

void
keep_viewed_values (draft *d)
{
  if (!d->r->g->settings.has_classes)
    return;
  keep_for_closures (d);
  for (int i = 0; i < d->statement_count; i++)
    {
      passage *p = &d->passages[i];
      VEC_EACH (t, p->touches)
        {
          const variable *view = &d->variables.at[t->variable];
          if (!(t->change || writes_through (t->uses, true))
              || view->kind > VARIABLE_OWN)
            continue;
          VEC_EACH (u, p->uses)
            if (u->m && u->touch != NONE && !u->m->is_operand)
              keep_viewed (d, p, u, view);
        }
    }
}

/* What later stages ask.  */

/* A local that the user has declared ends with its block.  */
static bool
outlives_rule (const grammar *g, const occurrence *o)
{
  return !occurrence_is_walk (g, o)
         && (o->attribute != NONE || (o->label && *o->label == '$'));
}

/* A default equation was never part of a block, so its pieces say nothing.  */
const char *
read_lasts_if (arena *memory, const grammar *g, const rule *r,
               const statement *s, int read)
{
  const c_type *source = occurrence_type (g, &r->occurrences.at[read]);
  const char *all = NULL;
  VEC_EACH (target, s->targets)
    {
      const occurrence *made = &r->occurrences.at[*target];
      if (!outlives_rule (g, made))
        continue;
      const c_type *view = occurrence_type (g, made);
      if (shows_view (view, s->body.where))
        return "1";
      const char *may_view
          = view_condition (memory, g, view, source, "YYAG_MAY_VIEW");
      if (may_view && s->is_default)
        all = either (memory, all, may_view);
    }
  return all;
}

const char *
owner_lasts_if (arena *memory, const rule *r, const piece *p)
{
  const char *all = NULL;
  if (p->kind != PIECE_VALUE || p->is_result)
    return NULL;
  VEC_EACH (s, r->statements)
    VEC_EACH (other, s->body.pieces)
      if (other->kind == PIECE_VALUE && other->lasts_if
          && other->position == p->position)
        all = either (memory, all, other->lasts_if);
  return all;
}

bool
may_be_viewed (const grammar *g, const rule *r, const c_type *type)
{
  VEC_EACH (f, g->families)
    if (!f->is_walk && !type_is_number (&f->type)
        && !is_library_value (&f->type) && !types_equal (&f->type, type))
      return true;
  VEC_EACH (s, r->statements)
    VEC_EACH (p, s->body.pieces)
      if (p->lasts_if)
        return true;
  return false;
}
