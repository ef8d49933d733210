/* The steps of a conversion that need no automaton, and the checks between
   them.  */

#include <string.h>

#include "convert/migrate/variable/conversion.h"

static void
list_changes (conversion *c)
{
  for (int i = 0; i < c->g->rules.count; i++)
    VEC_EACH (a, c->rules[i].actions)
      VEC_EACH (s, a->clauses)
        {
          if (s->assignment || adds_anything (s->added))
            VEC_PUSH (c->memory, c->changes, s);
          c->is_exposed |= s->hidden_read.file != NULL;
        }
  if (!c->changes.count)
    refuse (c, (span){ 0 }, "no action sets it");
}

/* An attribute would capture the member in "$1.name".  */
static bool
is_name_taken (const conversion *c, const char *name)
{
  VEC_EACH (f, c->g->families)
    if (!strcmp (f->name, name))
      return true;
  VEC_EACH (t, c->m->tree->tokens)
    {
      ctoken_vec words = t->kind == TOKEN_CODE
                             ? ctoken_split (c->memory, t->where)
                             : (ctoken_vec){ 0 };
      VEC_EACH (word, words)
        if (word->kind == C_REFERENCE && !word->tag.file && word[1].mark == '.'
            && span_is (word[2].where, name))
          return true;
    }
  return !strcmp (name, "yytree");
}

static void
choose_name (conversion *c)
{
  c->name = span_string (c->memory, c->path.last->where);
  while (is_name_taken (c, c->name))
    c->name = arena_printf (c->memory, "cur_%s", c->name);
}

/* Where a header declares the variable, an ordinary value that it is saved in
   or set from may show its type.  Failing that, numbers suggest int.  */
static void
choose_type (conversion *c)
{
  const clause *unsure = NULL;
  c->guesses_type = !c->type;
  for (int i = 0; i < c->g->rules.count; i++)
    VEC_EACH (a, c->rules[i].actions)
      VEC_EACH (s, a->clauses)
        {
          if (s->slot.position != NONE && !c->type)
            c->type = type_of_tag (c->m->types, s->slot.tag).text;
          bool is_number
              = s->constant
                && !span_is_one_of (s->end[-2].where, "NULL nullptr");
          bool is_global
              = s->slot.first && s->slot.position == NONE && !s->constant;
          if (s->assignment && !is_number && !is_global)
            unsure = s;
        }
  if (!c->type && unsure)
    refuse_for (c, unsure->where,
                "its type is not in this file, or has no name", unsure->where,
                "declare it in a %code block, with a type that has a name");
  c->type = c->type ? c->type : "int";
}

static void
check_amounts (conversion *c)
{
  bool is_exact = !strstr (c->type, "ool") && !is_floating (c->type);
  VEC_EACH (s, c->changes)
    if (adds_anything ((*s)->added) && !is_exact)
      refuse (c, (*s)->where,
              "for the type %s, subtracting does not undo adding", c->type);
}

/* The attribute has the whole type, so it would not drop the high bits.  */
static void
check_bit_field (conversion *c)
{
  VEC_EACH (s, c->changes)
    {
      const char *constant = (*s)->constant;
      if (c->is_bit_field && (*s)->kind != CLAUSE_RESTORE
          && !(constant
               && bytes_are_one_of (constant, strlen (constant), "0 1")))
        refuse (c, (*s)->where,
                "it is a bit-field, and this value may not fit");
    }
}

/* Calls.  */

/* Whether a rule relies on an ordinary value to give the variable back.  */
static bool
is_restored_from_value (const conversion *c)
{
  VEC_EACH (s, c->changes)
    if ((*s)->kind == CLAUSE_RESTORE && (*s)->slot.position != NONE)
      return true;
  return false;
}

static bool
choose_tag (conversion *c)
{
  c_type wanted = { c->type, .after = "" };
  /* A header may define YYSTYPE.  */
  if (!values_are_tagged (c->m->types) && strcmp (c->type, "YYSTYPE") != 0
      && !strcmp (type_of_tag (c->m->types, NULL).text, "YYSTYPE"))
    return c->casts_slots
           = is_int_or_pointer (c->type) && is_restored_from_value (c);
  if (!values_are_tagged (c->m->types))
    return types_equal (
        &wanted,
        &(c_type){ type_of_tag (c->m->types, NULL).text, .after = "" });
  string_vec tags = known_tags (c->m->types);
  if (c->g->settings.tags_are_types)
    VEC_PUSH (c->memory, tags, c->type);
  VEC_EACH (tag, tags)
    if (types_equal (&wanted, &(c_type){ type_of_tag (c->m->types, *tag).text,
                                         .after = "" }))
      {
        c->tag = *tag;
        return true;
      }
  VEC_EACH (d, c->m->tree->declarations)
    if (declaration_is (d, "%union") && declaration_find (d, TOKEN_CODE)
        && !type_of_tag (c->m->types, c->name).text && !strchr (c->type, '('))
      {
        c->tag = c->name;
        c->extended_union = declaration_find (d, TOKEN_CODE)->where;
      }
  return c->tag;
}

/* The call stays in its action, which returns the result.  */
static void
check_midrule_call (conversion *c, const traced_rule *in,
                    const traced_action *a, const clause *call)
{
  bool is_taken = is_value_used (c, in, call->position);
  VEC_EACH (s, a->clauses)
    is_taken |= s != call && s->kind == CLAUSE_CALL;
  if (!choose_tag (c))
    refuse_for (c, call->where,
                "this value must be computed in its action, which cannot "
                "return it",
                call->where,
                arena_printf (c->memory,
                              "give YYSTYPE a member of type %s, and write "
                              "'$<member>$ = ...; %s = $<member>$;'",
                              c->type, c->path.spelling));
  else if (is_taken)
    refuse (c, call->where,
            "this value must be computed in its action, whose $$ is in use");
}

/* The call becomes the equation for what goes out, and that runs right before
   the final action.  */
static void
check_final_call (conversion *c, const traced_action *a, const clause *call)
{
  bool is_entangled = call->hidden_read.file;
  if (c->is_visible && call->unseen_call.file)
    VEC_PUSH (c->memory, c->moved_calls, call->unseen_call);
  VEC_EACH (s, a->clauses)
    is_entangled |= s < call
                        ? !s->is_removed || s->kind == CLAUSE_CALL
                        : s > call
                              && (s->kind != CLAUSE_OTHER || s->reads.count
                                  || s->hidden_read.file
                                  || (c->is_visible && s->unseen_call.file));
  VEC_EACH (p, a->a->body.pieces)
    is_entangled |= p->is_result && span_holds (call->where, p->where);
  for (const ctoken *t = call->assignment + 1; t < call->end; t++)
    is_entangled |= t->mark == '=' || ctoken_is_update (t);
  if (is_entangled)
    refuse_for (c, call->where,
                "this value depends on the rest of the action, or the rest on "
                "it, so it cannot become an equation",
                call->where,
                "let the statement stand alone, and pass it the old value");
}

static void
check_calls (conversion *c)
{
  for (int i = 0; i < c->g->rules.count; i++)
    VEC_EACH (a, c->rules[i].actions)
      VEC_EACH (s, a->clauses)
        if (s->kind == CLAUSE_CALL && s->is_removed)
          check_final_call (c, a, s);
        else if (s->kind == CLAUSE_CALL)
          check_midrule_call (c, &c->rules[i], a, s);
}

/* The ends of the parse.  */

/* Rules that reset the variable show what they expect it to start as.  */
static void
guess_first_value (conversion *c)
{
  for (int i = c->changes.count - 1; i >= 0; i--)
    {
      const clause *s = c->changes.at[i];
      if (!s->constant || !may_start_as (c, s->constant))
        continue;
      c->first_value = ctoken_join (c->memory, s->assignment + 1, s->end - 1);
      trace_values (c);
      if ((c->guesses_first_value = ends_as_it_starts (c)))
        return;
    }
  c->first_value = NULL;
  trace_values (c);
}

static void
check_end (conversion *c)
{
  const traced_symbol *accept = &c->symbols[c->g->rules.at->members.at->symbol];
  span early_end = find_early_end (c);
  if (early_end.file && c->later_read.file)
    refuse_for (c, early_end,
                "the parse may end here, with the variable changed",
                c->later_read, "this may read what the parse has left in it");
  if (ends_as_it_starts (c))
    return;
  const clause *culprit = accept->changer;
  const char *reason
      = culprit->doubt ? culprit->doubt
        : culprit->kind == CLAUSE_CONSTANT
            ? "this need not be the value that it had before, and no rule puts "
              "that back"
        : culprit->assignment
            ? "no rule undoes this change; only assigning a saved value, as in "
              "'{ $$ = v; ... } x { v = $1; }', is known to restore it"
            : "no rule undoes this change";
  if (c->later_read.file)
    refuse_for (c, culprit->where, reason, c->later_read,
                "this may read what the parse has left in it");
  else if (accept->needs_entry)
    refuse_for (c, culprit->where, reason, culprit->where,
                "a second parse would read what the first has left in it");
}

void
find_refreshes (conversion *c)
{
  for (int i = 0; i < c->g->rules.count; i++)
    VEC_EACH (a, c->rules[i].actions)
      {
        const traced_rule *in = &c->rules[i];
        const traced_symbol *left = &c->symbols[in->r->members.at[0].symbol];
        value held = exposed_value (c, in, a->a->position - 1);
        bool is_known = left->is_chain || left->needs_entry;
        VEC_EACH (s, a->clauses)
          {
            bool may_read
                = s->hidden_read.file || (c->is_visible && s->unseen_call.file);
            s->refreshes = !s->is_removed && may_read
                           && !(is_known && values_equal (held, s->before));
            held = s->refreshes ? s->before : held;
            is_known |= s->refreshes;
          }
      }
}

conversion *
analyze_variable (const migration *m, variable_path path)
{
  conversion *c = NEW (m->memory, conversion);
  *c = (conversion){ m, m->memory, m->g, .path = path };
  const char *parameter_text
      = parameter_declaration (&m->g->settings, path.root->where);
  find_path_owner (&c->path, m->whole_context, parameter_text);
  c->around = find_helpers (m->memory, m->tree, m->whole_context, &c->path,
                            m->g->settings.prefix);
  find_action_names (c);
  VEC_EACH (e, m->g->exposures)
    if (!strcmp (e->lvalue, path.spelling))
      refuse (c, e->where, "it holds this attribute already");
  read_declaration (c);
  if (parameter_text && !path_has_members (&path))
    read_parameter (c, parameter_text);
  split_actions (c);
  check_outsiders (c);
  list_changes (c);
  choose_name (c);
  choose_type (c);
  check_amounts (c);
  if (c->refused.reason)
    return c;
  find_temporaries (c);
  for (int i = 0; i < m->g->rules.count; i++)
    match_saves (c, &c->rules[i]);
  do
    trace_values (c);
  while (withdraw_restores (c));
  check_bit_field (c);
  remove_saves (c);
  if (!c->first_value && !ends_as_it_starts (c))
    guess_first_value (c);
  find_needs (c, false);
  check_end (c);
  for (int s = 0; s < m->g->symbols.count; s++)
    c->passes_sideways |= c->symbols[s].is_chain;
  check_calls (c);
  find_needs (c, true);
  return c;
}
