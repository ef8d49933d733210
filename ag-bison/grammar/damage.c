/* How far an error reaches.  One run should report every error, but none that
   only follows from another.  So the rules whose meaning hangs on faulty text
   are set aside, and all others are judged as usual.  */

#include "grammar/resolver.h"

static void
doubt_names (resolver *r, const lost_text *lost)
{
  VEC_EACH (name, lost->mentioned)
    add_doubt (r, span_string (r->memory, *name), DOUBT_RULES);
  VEC_EACH (name, lost->declared)
    add_doubt (r, span_string (r->memory, *name), DOUBT_DECLARATION);
}

void
doubt_lost_names (resolver *r)
{
  doubt_names (r, &r->tree->lost);
  VEC_EACH (aspect, r->whole.aspects)
    doubt_names (r, &(*aspect)->lost);
  r->has_unread_family = r->tree->lost.declared.count;
}

/* A declaration of attributes that has made none could not be read.  */
static void
doubt_unread_families (resolver *r)
{
  table made = { 0 };
  VEC_EACH (f, r->g->families)
    if (!f->is_walk)
      table_set (r->memory, &made, &f->where, sizeof f->where, 0);
  lost_text lost = { 0 };
  VEC_EACH (d, r->whole.declarations)
    {
      bool is_read = !declaration_is (d, ATTRIBUTE_DIRECTIVES);
      for (const token *t = d->directive; t < d->end && !is_read; t++)
        is_read = table_get (&made, &t->where, sizeof t->where) != NONE;
      if (!is_read)
        lose_declaration (r->memory, &lost, d->directive, d->end);
    }
  doubt_names (r, &lost);
}

static bool
lists_undefined_symbol (resolver *r, const declaration *d)
{
  for (const token *t = d->directive; t < d->end; t++)
    {
      const char *name = span_string (r->memory, t->where);
      if (is_doubted (r, name, DOUBT_MEANING)
          && !is_doubted (r, name, DOUBT_RULES))
        return true;
    }
  return false;
}

/* If a name has uses and attributes but no rules, then its rules probably have
   a misspelt left-hand side, which no other rule uses.  */
static void
doubt_unused_symbols (resolver *r)
{
  const grammar *g = r->g;
  bool is_suspected = false;
  VEC_EACH (d, r->whole.declarations)
    if (declaration_is (d, ATTRIBUTE_DIRECTIVES))
      is_suspected |= lists_undefined_symbol (r, d);
  bool *is_used = NEW_ARRAY (r->memory, bool, g->symbols.count);
  VEC_EACH (in, g->rules)
    VEC_EACH (m, in->members)
      is_used[m->symbol]
          |= in->is_accept || m->symbol != in->members.at[0].symbol;
  for (int s = 0; s < g->symbols.count && is_suspected; s++)
    if (!is_used[s] && g->symbols.at[s].kind == SYMBOL_NONTERMINAL)
      add_doubt (r, g->symbols.at[s].name, DOUBT_DECLARATION);
}

static bool
lacks_declaration (resolver *r, span name)
{
  return is_doubted (r, span_string (r->memory, name), DOUBT_DECLARATION);
}

static bool
selects_lost_name (resolver *r, const token *braces)
{
  arena *scratch = arena_new ();
  ctoken_vec tokens = ctoken_split (scratch, braces->where);
  bool is_found = false;
  VEC_EACH (t, tokens)
    if (reference_selector (t))
      is_found |= lacks_declaration (r, reference_selector (t)->where);
  arena_free (scratch);
  return is_found;
}

static bool
grafts_doubted_symbol (resolver *r, const part *p)
{
  int doubts = DOUBT_DECLARATION | DOUBT_MEANING;
  if (find_symbol (r, p->grafted) == NONE)
    doubts |= DOUBT_RULES;
  return is_doubted (r, span_string (r->memory, p->grafted->where), doubts);
}

/* Whether V needs a declaration that we miss.  Its parts of such a walk are
   dropped, as even to collect them would give an error.  */
static bool
prune_view (resolver *r, view *v)
{
  alternative *pruned = NEW (r->memory, alternative);
  *pruned = *v->text;
  pruned->parts = (__typeof__ (pruned->parts)){ 0 };
  bool is_in_need = false;
  VEC_EACH (p, v->text->parts)
    if ((p->kind == PART_WALK || p->kind == PART_REVERSE)
        && lacks_declaration (r, p->name->where))
      is_in_need = true;
    else
      {
        is_in_need |= p->kind == PART_GRAFT && grafts_doubted_symbol (r, p);
        is_in_need
            |= p->body->kind == TOKEN_CODE && selects_lost_name (r, p->body);
        VEC_PUSH (r->memory, pruned->parts, *p);
      }
  v->text = pruned;
  return is_in_need;
}

static bool
has_doubted_member (const resolver *r, const rule *in)
{
  VEC_EACH (m, in->members)
    {
      if (is_doubted (r, r->g->symbols.at[m->symbol].name,
                      DOUBT_DECLARATION | DOUBT_MEANING))
        return true;
      VEC_EACH (f, r->families_of.at[m->symbol])
        if (is_doubted (r, r->g->families.at[*f].name, DOUBT_DECLARATION))
          return true;
    }
  return false;
}

void
mark_misread (resolver *r)
{
  if (r->has_unread_family)
    doubt_unread_families (r);
  if (!r->doubts.values.count)
    return;
  doubt_unused_symbols (r);
  for (int i = 0; i < r->g->rules.count; i++)
    {
      written_rule *written = &r->written.at[i];
      written->is_misread |= has_doubted_member (r, &r->g->rules.at[i]);
      VEC_EACH (v, written->views)
        written->is_misread |= prune_view (r, v);
    }
}

void
mark_tainted (resolver *r)
{
  const grammar *g = r->g;
  int_vec pending = { 0 };
  for (int i = 0; i < g->rules.count; i++)
    if (r->written.at[i].is_misread || r->written.at[i].is_damaged)
      VEC_PUSH (r->memory, pending, g->rules.at[i].members.at[0].symbol);
  for (int s = 0; s < g->symbols.count; s++)
    if (g->symbols.at[s].kind == SYMBOL_NONTERMINAL
        && is_doubted (r, g->symbols.at[s].name, DOUBT_RULES))
      VEC_PUSH (r->memory, pending, s);
  r->is_tainted = NEW_ARRAY (r->memory, bool, g->symbols.count);
  while (pending.count)
    {
      int s = pending.at[--pending.count];
      if (r->is_tainted[s])
        continue;
      r->is_tainted[s] = true;
      VEC_EACH (user, g->symbols.at[s].users)
        VEC_PUSH (r->memory, pending, g->rules.at[*user].members.at[0].symbol);
    }
}

/* Whether no child of IN has the family, though a tainted one might.  */
static bool
may_have_lost_source (const resolver *r, const rule *in, int family_number)
{
  bool has_tainted_child = false;
  for (int k = 1; k < in->members.count; k++)
    {
      int child = in->members.at[k].symbol;
      if (find_family (r, child, r->family_names.at[family_number]) != NONE)
        return false;
      has_tainted_child |= r->is_tainted[child];
    }
  return has_tainted_child;
}

/* A symbol gets an inferred synthesized attribute from the equations below it.
   If we miss those, a default copy above seems to have no source.  */
bool
misses_source (const resolver *r, const rule *in)
{
  VEC_EACH (f, r->families_of.at[in->members.at[0].symbol])
    if (r->g->families.at[*f].kind == FAMILY_SYNTHESIZED
        && !family_has_declared_value (&r->g->families.at[*f])
        && may_have_lost_source (r, in, *f)
        && in->occurrences.at[find_occurrence (r->g, in, 0, *f, false)]
                   .definition
               == NONE
        && int_vec_find (&r->inferred, *f) != NONE)
      return true;
  return false;
}
