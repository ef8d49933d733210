/* Variables that a mid-rule action sets and a later action of its rule puts
   back.  Each is an inherited attribute in disguise, but code that we cannot
   see may use it too, so it is only pointed out.  */

#include <string.h>

#include "access/prologue.h"
#include "convert/migrate/migration.h"

/* "VARIABLE = VALUE", or a step such as "VARIABLE++" or "VARIABLE -= 2".  */
typedef struct
{
  span where;
  const char *variable; /* "depth", "p->in_loop" or "$<number>$".  */
  const ctoken *last;   /* Of VARIABLE.  */
  int step;             /* Its sign; 0 for an assignment.  */
  const char *value;
  const ctoken *value_first, *value_end;
} update;

typedef VEC (update) update_vec;

/* What is set at position FIRST of RULE is put back at position LAST.  */
typedef struct
{
  const rule *rule;
  int first, last;
  span set, restored;
  span tag; /* Under which the old value is kept; or nowhere.  */
} bracket;

typedef struct
{
  const char *variable;
  span name; /* Its last word.  */
  VEC (bracket) brackets;
} saved_global;

typedef struct
{
  const migration *m;
  interner *variables;
  VEC (saved_global) found;
} search;

/* Updates.  */

static const ctoken *
variable_end (const ctoken *t)
{
  if (t->kind != C_WORD && t->kind != C_REFERENCE)
    return t;
  while (span_is_one_of (t[1].where, ". ->") && t[2].kind == C_WORD)
    t += 2;
  return t + 1;
}

static int
step_of (const ctoken *t)
{
  return span_is_one_of (t->where, "++ +=")
         - span_is_one_of (t->where, "-- -=");
}

/* Add the update that the statement at FIRST makes, if it is one.  */
static void
add_update (arena *memory, update_vec *updates, const ctoken *first)
{
  const ctoken *start = first + (step_of (first) != 0);
  const ctoken *after = variable_end (start);
  if (after == start)
    return;
  const ctoken *end = ctoken_find (after, ";,");
  update made = { span_join (first->where, end[-1].where),
                  ctoken_join (memory, start, after), after - 1,
                  .step = step_of (start > first ? first : after) };
  if (after->mark == '=')
    {
      made.value = ctoken_join (memory, after + 1, end);
      made.value_first = after + 1;
      made.value_end = end;
    }
  if (made.step || made.value)
    VEC_PUSH (memory, *updates, made);
}

static update_vec
find_updates (arena *memory, const action *a)
{
  update_vec updates = { 0 };
  int parentheses = 0;
  for (const ctoken *t = ctoken_split (memory, a->body.where).at;
       t->kind != C_END; t++)
    {
      parentheses += (t->mark == '(') - (t->mark == ')');
      if (!parentheses && span_is_one_of (t->where, "{ } ; ) else"))
        add_update (memory, &updates, t + 1);
    }
  return updates;
}

/* The action at position K of R, or that of a marker there; or null.  */
static const action *
action_or_marker (const grammar *g, const rule *r, int k)
{
  const rule *marker
      = k <= r->length ? marker_rule (g, r->members.at[k].symbol) : NULL;
  return marker ? rule_final_action (marker) : action_at (r, k);
}

/* Brackets.  */

/* Whether RESTORE reads back what SAVE kept, at position K of R.  */
static bool
reads_back (const migration *m, const rule *r, int k, const update *save,
            const update *restore)
{
  if (save->last->kind != C_REFERENCE)
    return !strcmp (save->variable, restore->value);

  const char *label = r->members.at[k].name;
  const char *targets = arena_printf (
      m->memory, "%d %s", k, label ? label : member_symbol (m->g, r, k)->name);
  for (const ctoken *t = restore->value_first; t < restore->value_end; t++)
    if (t->kind == C_REFERENCE && span_is_one_of (t->target, targets))
      return true;
  return false;
}

static bool
is_constant (const update *u)
{
  return u->value_end == u->value_first + 1
         && (u->value_first->kind == C_NUMBER
             || span_is_one_of (u->value_first->where,
                                "true false TRUE FALSE NULL nullptr"));
}

/* Whether LATER undoes SET, which is among the UPDATES at the start of B.  */
static bool
undoes (const migration *m, bracket *b, const update_vec *updates,
        const update *set, const update *later)
{
  if (strcmp (set->variable, later->variable) != 0)
    return false;
  if (later->step)
    return later->step == -set->step;
  for (const update *save = updates->at; save < set; save++)
    if (save->value && strstr (save->value, set->variable)
        && reads_back (m, b->rule, b->first, save, later))
      {
        if (!strcmp (save->value, set->variable))
          b->tag = save->last->tag;
        return true;
      }
  return set->value && is_constant (later)
         && strcmp (set->value, later->value) != 0;
}

static void
add_bracket (search *s, const update *set, bracket added)
{
  int number
      = interner_add (s->variables, set->variable, strlen (set->variable));
  if (number == s->found.count)
    VEC_PUSH (s->m->memory, s->found,
              (saved_global){ set->variable, .name = set->last->where });
  saved_global *global = &s->found.at[number];
  if (!global->brackets.count || VEC_LAST (global->brackets).rule != added.rule
      || VEC_LAST (global->brackets).last < added.first)
    VEC_PUSH (s->m->memory, global->brackets, added);
}

/* Look for the end of a bracket that SET opens at position FIRST.  UPDATES are
   by position.  */
static void
close_bracket (search *s, const rule *r, const update_vec *updates, int first,
               const update *set)
{
  bool spans_nonterminal = false;
  for (int k = first + 1; k <= r->length + 1; k++)
    {
      bracket b = { r, first, k, .set = set->where };
      VEC_EACH (later, updates[k])
        if (spans_nonterminal && undoes (s->m, &b, &updates[first], set, later))
          {
            b.restored = later->where;
            add_bracket (s, set, b);
            return;
          }
      spans_nonterminal
          |= k <= r->length
             && member_symbol (s->m->g, r, k)->kind == SYMBOL_NONTERMINAL;
    }
}

static void
search_rule (search *s, const rule *r)
{
  arena *memory = s->m->memory;
  update_vec *updates = NULL;
  for (int k = 1; k <= r->length + (updates != NULL); k++)
    {
      const action *a = action_or_marker (s->m->g, r, k);
      if (a && !updates)
        updates = NEW_ARRAY (memory, update_vec, r->length + 2);
      if (a)
        updates[k] = find_updates (memory, a);
    }
  for (int k = 1; updates && k < r->length; k++)
    VEC_EACH (set, updates[k])
      if (*set->variable != '$' && *set->variable != '@')
        close_bracket (s, r, updates, k, set);
}

/* Notes.  */

/* Where the next declaration may start, at any depth of braces.  */
static const ctoken *
next_statement (const ctoken *t)
{
  while (t->kind != C_END && !ctoken_is_one_of (t, "#;{}"))
    t++;
  return t->mark == '#' ? skip_directive (t) : t + (t->kind != C_END);
}

/* The type in "static struct scope *NAME;" in the prologue, or null.  */
static const char *
declared_type (const migration *m, span name)
{
  for (const ctoken *t = m->prologue; t->kind != C_END;)
    {
      while (span_is_one_of (t->where, "static extern"))
        t++;
      declarator_vec all = split_declaration (m->memory, t);
      VEC_EACH (d, all)
        if (span_equal (d->name->where, name))
          return declarator_type (m->memory, d);
      t = next_statement (t);
    }
  return NULL;
}

static const char *
global_type (const migration *m, const saved_global *global)
{
  const char *type = declared_type (m, global->name);
  VEC_EACH (b, global->brackets)
    if (!type && b->tag.file)
      type = type_of_tag (m->types, span_string (m->memory, b->tag)).text;
  return type ? type : "TYPE";
}

static const char *
bracketed_symbols (const migration *m, const bracket *b)
{
  text *out = text_new (m->memory);
  for (int k = b->first + 1; k < b->last; k++)
    if (member_symbol (m->g, b->rule, k)->kind == SYMBOL_NONTERMINAL)
      text_printf (out, "%s%s", out->length ? ", " : "",
                   member_symbol (m->g, b->rule, k)->name);
  return out->bytes;
}

static void
note_global (const migration *m, diagnostics *log, const saved_global *global)
{
  const bracket *first = global->brackets.at;
  say_remark (log, first->set,
              "'%s' is set around %s and then restored; the attribute "
              "'%%inh <%s> %s' could replace it",
              global->variable, bracketed_symbols (m, first),
              global_type (m, global), span_string (m->memory, global->name));
  say_note (log, first->restored, "it is restored here");
  /* A marker's action restores it for many rules.  */
  int_vec places = { 0 };
  VEC_EACH (b, global->brackets)
    if (int_vec_add (m->memory, &places, b->restored.start) && b > first)
      say_note (log, b->restored, "and here, after %s",
                bracketed_symbols (m, b));
}

void
note_saved_globals (const migration *m, diagnostics *log)
{
  search s = { m, .variables = interner_new (m->memory) };
  VEC_EACH (r, m->g->rules)
    if (r->is_useful)
      search_rule (&s, r);
  VEC_EACH (global, s.found)
    note_global (m, log, global);
}
