/* Warnings of rules that are well formed, but whose text shows that they will
   not do what their author thinks.  */

#include "grammar/resolver.h"

typedef struct
{
  resolver *r;
  const rule *in;
  const written_rule *written;
  arena *scratch;
  bool *is_valueless; /* By symbol.  */
  bool sets_values;   /* Some action of the grammar mentions $$.  */
} inspection;

/* By name: the variables that effects change, as indexes into WRITES.  */
typedef struct
{
  table names;
  VEC (const mention *) writes;
  int_vec statements; /* Those of the writes.  */
} changes;

static site
site_of (const inspection *i, const written_statement *s)
{
  return (site){ (int)(i->in - i->r->g->rules.at), s->view, NONE };
}

static void
add_changes (inspection *i, changes *into, const written_statement *s)
{
  VEC_EACH (m, s->found->mentions)
    if (is_outer_variable (i->r, site_of (i, s), m)
        && (m->uses & (USES_CHANGING | USE_MAY_FILL | USE_STORE)
            || (m->uses & (USE_LEND | USE_HAND) && m->uses & USE_SEEN_WRITTEN)))
      {
        table_set (i->scratch, &into->names, span_bytes (m->token->where),
                   (size_t)span_length (m->token->where), into->writes.count);
        VEC_PUSH (i->scratch, into->writes, m);
        VEC_PUSH (i->scratch, into->statements,
                  (int)(s - i->written->statements.at));
      }
}

/* A store through a pointer matters only to those who look behind it.  */
static bool
sees_write (const mention *write, const mention *read)
{
  return write->site.file == read->site.file
         && read->uses
                & (write->uses & (USES_CHANGING | USE_LEND) ? USE_READ
                                                            : USE_LOOK);
}

/* The wait of S for statement EARLIER of its rule, or null.  */
static statement_wait *
find_outside_wait (const inspection *i, int earlier, const written_statement *s)
{
  VEC_EACH (w, i->r->g->waits)
    if ((w->kind == WAIT_FOR_OUTSIDE || w->kind == WAIT_FOR_COMMON_OBJECT)
        && w->rule == site_of (i, s).rule && w->earlier == earlier
        && w->later == s - i->written->statements.at)
      return w;
  return NULL;
}

static void
check_variables (inspection *i, const changes *changed,
                 const written_statement *s)
{
  VEC_EACH (m, s->found->mentions)
    {
      int write = table_get (&changed->names, span_bytes (m->token->where),
                             (size_t)span_length (m->token->where));
      if (write == NONE || !is_outer_variable (i->r, site_of (i, s), m)
          || !sees_write (changed->writes.at[write], m))
        continue;
      /* Then there is a warning only if the wait is dropped.  */
      statement_wait *w
          = find_outside_wait (i, changed->statements.at[write], s);
      if (w)
        {
          w->is_quiet = false;
          w->label = span_quote (i->r->memory, m->token->where);
          w->earlier_use = changed->writes.at[write]->site;
          w->later_use = m->site;
        }
      if (w || !may_warn (i->r))
        continue;
      say_warning (i->r->log, WARNING_OTHER, m->site,
                   "%s may be read before the effect that sets it",
                   span_quote (i->r->memory, m->token->where));
      say_note (i->r->log, changed->writes.at[write]->site,
                "nothing waits for a variable from outside the rule; put "
                "braces around both, or make it a local");
      return;
    }
}

/* "x = f (); $$.a = x;" for a global x.  */
static void
check_sequence (inspection *i)
{
  changes changed = { 0 };
  VEC_EACH (s, i->written->statements)
    if (s->walk == i->r->walks.at[0])
      add_changes (i, &changed, s);
    else if (s->walk == NONE && changed.writes.count)
      check_variables (i, &changed, s);
}

/* "expr.value", as textbooks write it.  */
static void
check_dollars (inspection *i, const written_statement *s)
{
  VEC_EACH (m, s->found->mentions)
    {
      const ctoken *t = m->token;
      if (t[1].mark != '.' || t[2].kind != C_WORD
          || !is_written_out (s->found, t) || !is_written_out (s->found, t + 2)
          || !is_outer_variable (i->r, site_of (i, s), m))
        continue;
      VEC_EACH (h, i->written->views.at[s->view].positions)
        if (span_is (t->where, h->name)
            && find_family (i->r, i->in->members.at[h->member].symbol,
                            find_name (i->r, t[2].where))
                   != NONE
            && may_warn (i->r))
          {
            say_warning (
                i->r->log, WARNING_OTHER, span_join (t->where, t[2].where),
                "this is a C variable; the attribute is written $%s.%s",
                h->name, span_string (i->r->memory, t[2].where));
            return;
          }
    }
}

static bool
sets_result (const rule *in)
{
  const action *final = rule_final_action (in);
  if (final)
    VEC_EACH (p, final->body.pieces)
      if (p->kind == PIECE_VALUE && p->is_result)
        return true;
  return false;
}

/* A symbol is valueless if it has only what bison's default action leaves, and
   that is not always the value of an only child.  */
static void
find_valueless (inspection *i)
{
  const grammar *g = i->r->g;
  i->is_valueless = NEW_ARRAY (i->r->memory, bool, g->symbols.count);
  for (int s = 0; s < g->symbols.count; s++)
    {
      bool is_set = g->symbols.at[s].tag;
      bool is_arbitrary = false;
      VEC_EACH (number, g->symbols.at[s].rules)
        {
          is_arbitrary |= g->rules.at[*number].length != 1;
          is_set |= sets_result (&g->rules.at[*number]);
        }
      i->is_valueless[s] = is_arbitrary && !is_set;
      i->sets_values |= is_set && g->symbols.at[s].rules.count;
    }
}

static void
mark_known (const rule *in, const code *c, bool *is_known)
{
  VEC_EACH (p, c->pieces)
    if (p->kind == PIECE_OCCURRENCE && in->occurrences.at[p->index].member > 0
        && in->occurrences.at[p->index].definition == NONE)
      is_known[in->occurrences.at[p->index].member] = true;
}

static bool
synthesizes (const grammar *g, const symbol *s)
{
  VEC_EACH (a, s->attributes)
    if (!g->attributes.at[*a].is_inherited
        && !family_is_chain (attribute_family (g, *a)))
      return true;
  return false;
}

static void
check_values (inspection *i, const code *c, bool *is_known)
{
  const grammar *g = i->r->g;
  VEC_EACH (p, c->pieces)
    {
      int k = p->position;
      if (p->kind != PIECE_VALUE || k <= 0 || is_known[k] || p->tag)
        continue;
      is_known[k] = true;
      const symbol *s = member_symbol (g, i->in, k);
      if (!i->is_valueless[s - g->symbols.at] || !synthesizes (g, s)
          || !may_warn (i->r))
        continue;
      say_warning (i->r->log, WARNING_OTHER, p->where,
                   "%s is the ordinary value of %s, which no action sets",
                   span_string (i->r->memory, p->where), s->name);
      suggest_attribute (i->r, i->in, k, p->where, false);
    }
}

/* "$1" for "$1.value".  A rule that also reads an attribute of that symbol
   shows that its author knows the difference, and the actions of a grammar
   that computes with ordinary values are older than its attributes.  */
static void
check_bare_references (inspection *i)
{
  const rule *in = i->in;
  bool *is_known = NEW_ARRAY (i->scratch, bool, in->members.count);
  VEC_EACH (s, in->statements)
    mark_known (in, &s->body, is_known);
  VEC_EACH (a, in->actions)
    mark_known (in, &a->body, is_known);
  VEC_EACH (s, in->statements)
    check_values (i, &s->body, is_known);
  if (!i->sets_values)
    VEC_EACH (a, in->actions)
      check_values (i, &a->body, is_known);
}

/* A made node has the values of its tokens, and no others.  */
static void
check_node (inspection *i, const code *c)
{
  VEC_EACH (p, c->pieces)
    if (p->kind == PIECE_VALUE
        && (p->position <= 0
            || member_symbol (i->r->g, i->in, p->position)->kind
                   != SYMBOL_TOKEN)
        && may_warn (i->r))
      say_warning (i->r->log, WARNING_OTHER, p->where,
                   "no action sets %s in a node that yymake_%s makes; use an "
                   "attribute",
                   span_string (i->r->memory, p->where), i->in->node_name);
}

static void
inspect_rule (inspection *i)
{
  check_sequence (i);
  check_bare_references (i);
  VEC_EACH (s, i->written->statements)
    check_dollars (i, s);
  if (i->in->node_name)
    VEC_EACH (s, i->in->statements)
      check_node (i, &s->body);
}

static void
warn_of_lasting_join (resolver *r, const family *f)
{
  ctoken_vec tokens = ctoken_split (r->memory, f->combine.where);
  const accesses *found
      = find_untyped_accesses (r->context, tokens.at, &VEC_LAST (tokens));
  VEC_EACH (m, found->mentions)
    if (m->token->kind == C_REFERENCE && writes_through (m->uses, false)
        && !(m->uses & USE_LEND) && may_warn (r))
      {
        say_warning (
            r->log, WARNING_OTHER, m->site,
            "this changes what %s points to, and no edit can undo that",
            span_string (r->memory, m->site));
        say_note (r->log, m->site,
                  "join copies, or make a new node that points to both");
        return;
      }
}

void
warn_of_hazards (resolver *r)
{
  VEC_EACH (f, r->g->families)
    if (r->g->keeps_trees && f->kind == FAMILY_COLLECTION
        && f->combine.where.file)
      warn_of_lasting_join (r, f);
  inspection i = { .r = r };
  find_valueless (&i);
  for (int n = 0; n < r->g->rules.count; n++)
    if (r->g->rules.at[n].is_useful && !r->written.at[n].is_damaged)
      {
        i.in = &r->g->rules.at[n];
        i.written = &r->written.at[n];
        i.scratch = arena_new ();
        inspect_rule (&i);
        arena_free (i.scratch);
      }
}
