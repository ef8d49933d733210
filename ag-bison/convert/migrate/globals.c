/* Variables that are attributes in disguise: one action of a rule sets them and
   a later one puts them back, or one symbol sets them for those on its right.
   --migrate only lists them, since code that we cannot see may use them too. */

#include <string.h>

#include "access/names.h"
#include "convert/migrate/variable/conversion.h"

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
} bracket;

typedef struct
{
  const char *variable;
  VEC (bracket) brackets; /* None if it is only set in final actions.  */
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
  if (made.value && span_is_one_of (end[-1].where, "++ --"))
    add_update (memory, updates, made.value_first);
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
  const char *targets
      = span_is (save->last->target, "$")
            ? arena_printf (m->memory, "%d %s", k,
                            label ? label : member_symbol (m->g, r, k)->name)
            : span_string (m->memory, save->last->target);
  for (const ctoken *t = restore->value_first; t < restore->value_end; t++)
    if (t->kind == C_REFERENCE && span_is_one_of (t->target, targets))
      return true;
  return false;
}

static bool
is_constant (const update *u)
{
  const ctoken *t = u->value_first + (u->value_first->mark == '-');
  return u->value_end == t + 1
         && (t->kind == C_NUMBER || t->kind == C_LITERAL
             || (t->kind == C_WORD && is_in_capitals (t->where))
             || span_is_one_of (t->where, "true false nullptr"));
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
  for (const update *save = updates->at; save <= set; save++)
    if (save->value && strstr (save->value, set->variable)
        && reads_back (m, b->rule, b->first, save, later))
      return true;
  return set->value && is_constant (later)
         && strcmp (set->value, later->value) != 0;
}

static saved_global *
need_global (search *s, const update *set)
{
  int number
      = interner_add (s->variables, set->variable, strlen (set->variable));
  if (number == s->found.count)
    VEC_PUSH (s->m->memory, s->found,
              (saved_global){ .variable = set->variable });
  return &s->found.at[number];
}

static void
add_bracket (search *s, const update *set, bracket added)
{
  saved_global *global = need_global (s, set);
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
  update_vec *updates = NEW_ARRAY (memory, update_vec, r->length + 2);
  for (int k = 1; k <= r->length + 1; k++)
    {
      const action *a = action_or_marker (s->m->g, r, k);
      if (a)
        updates[k] = find_updates (memory, a);
    }
  for (int k = 1; k <= r->length + 1; k++)
    VEC_EACH (set, updates[k])
      if (*set->variable == '$' || *set->variable == '@')
        continue;
      else if (k < r->length)
        close_bracket (s, r, updates, k, set);
      else if (k > r->length && set->value)
        need_global (s, set);
}

/* Notes.  */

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
note_brackets (const migration *m, diagnostics *log, const saved_global *global)
{
  const bracket *first = global->brackets.at;
  say_remark (log, first->set, "'%s' is set around %s and then restored",
              global->variable, bracketed_symbols (m, first));
  say_note (log, first->restored, "it is restored here");
  /* A marker's action restores it for many rules.  */
  int_vec places = { 0 };
  VEC_EACH (b, global->brackets)
    if (int_vec_add (m->memory, &places, b->restored.start) && b > first)
      say_note (log, b->restored, "and here, after %s",
                bracketed_symbols (m, b));
}

static void
note_readers (const conversion *c, diagnostics *log)
{
  VEC_EACH (h, c->around->all)
    {
      const sighting *read = h->kind == HELPER_SCANNER ? h->reads : NULL;
      VEC_EACH (seen, h->sightings)
        read = read || seen->kind != SIGHTING_READ ? read : seen;
      if (read)
        say_note (log, read->where, "%s%s reads it",
                  h->kind == HELPER_SCANNER ? "the scanner " : "",
                  span_quote (c->memory, h->name));
    }
}

static void
note_global (const conversion *c, diagnostics *log, const saved_global *global)
{
  const migration *m = c->m;
  if (global->brackets.count)
    note_brackets (m, log, global);
  else if (c->passes_sideways && !c->refused.reason)
    say_remark (log, c->changes.at[0]->where,
                "'%s' is set by one symbol for those on its right",
                global->variable);
  else
    return;
  note_readers (c, log);
  const char *quote = strchr (c->path.spelling, '>') ? "'" : "";
  const char *option = arena_printf (m->memory, "%s--migrate-variable=%s%s",
                                     quote, c->path.spelling, quote);
  if (!c->refused.reason)
    say_detail (log, "to make it an%s attribute: ag-bison %s -u %s",
                c->is_exposed ? " exposed" : "", option, m->g->file->name);
  else if (c->refused.where.file)
    say_note (log, c->refused.where, "%s would refuse it: %s", option,
              c->refused.reason);
}

void
note_saved_globals (const migration *m, diagnostics *log)
{
  search s = { m, .variables = interner_new (m->memory) };
  VEC_EACH (r, m->g->rules)
    if (r->is_useful)
      search_rule (&s, r);
  VEC_EACH (global, s.found)
    {
      variable_path path = read_variable_path (
          m->memory, span_of_string (m->memory, global->variable));
      /* What final actions alone assign is mostly a local, or a node's
         field.  */
      bool is_global
          = context_global (m->whole_context, path.root->where)
            || parameter_declaration (&m->g->settings, path.root->where);
      if (global->brackets.count || is_global)
        note_global (analyze_variable (m, path), log, global);
    }
}
