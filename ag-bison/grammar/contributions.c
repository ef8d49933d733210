/* Contributions, "$$.a += x;", to a collection.  Each becomes a local, which
   the default equation combines with the children's values.

   The operation runs at the contribution's own statement, as it may copy what
   later statements reuse or free.  So that statement is rewritten:

       T start = UNIT;
       T sum = start;
       if (c) { T yyright = x; sum = OPERATION (sum, yyright); }
       T contribution = sum;

   If that statement does nothing else, START then takes over all that stands on
   its left, so that the whole is one fold from left to right.

   A contribution that stands alone and can wait is just the initializer of its
   local.  */

#include <string.h>

#include "grammar/resolver.h"
#include "support/text.h"
#include "syntax/cxx.h"

/* From FIRST to SEMICOLON, which is a comma in a faulty one.  */
typedef struct
{
  int family;
  const ctoken *first, *semicolon;
  const ctoken *reference, *value; /* Its "$$", and what follows "+=".  */
} contribution;

typedef VEC (contribution) contribution_vec;

typedef struct
{
  resolver *r;
  int number;
  written_rule *written;
  contribution_vec *found; /* By statement.  */
  written_statement_vec result;
} rewriter;

static span
target_of (const contribution *c)
{
  return span_join (c->reference->where, c->reference[2].where);
}

/* The collection of the left-hand side that M names, or NONE.  */
static int
named_collection (const rewriter *w, const written_statement *s,
                  const mention *m)
{
  named_attribute named = find_named_attribute (
      w->r, (site){ w->number, s->view, NONE }, m->token);
  return !named.member
                 && w->r->g->families.at[named.family].kind == FAMILY_COLLECTION
             ? named.family
             : NONE;
}

/* Read "$$.a += " at the start of TREE, perhaps with the target in parentheses,
   or after macros that stand for the heads of loops.  */
static bool
read_target (const cstatement *tree, contribution *c)
{
  const ctoken *t = tree->first;
  while (t->kind == C_WORD && t[1].mark == '(')
    t = ctoken_skip_group (t + 1);
  c->first = t;
  while (t->mark == '(')
    t++;
  c->reference = t;
  if (!reference_selector (t))
    return false;
  t += 3;
  for (const ctoken *open = c->first; open < c->reference; open++)
    if (t++->mark != ')')
      return false;
  c->value = t + 1;
  return span_is (t->where, "+=");
}

static void
find_in_tree (rewriter *w, int index, const cstatement *tree)
{
  const written_statement *s = &w->written->statements.at[index];
  for (; tree; tree = tree->next)
    {
      find_in_tree (w, index, tree->body);
      find_in_tree (w, index, tree->otherwise);
      contribution c = { .family = NONE };
      if (tree->kind != C_SIMPLE || !read_target (tree, &c))
        continue;
      c.semicolon = find_separator (c.first, ",;");
      VEC_EACH (m, s->found->mentions)
        if (m->site.start == c.reference->where.start && c.family == NONE)
          c.family = named_collection (w, s, m);
      if (c.family != NONE && ctoken_is_one_of (c.semicolon, ",;")
          && c.semicolon > c.value)
        VEC_PUSH (w->r->memory, w->found[index], c);
    }
}

/* Whether the same text has "$$.a = ..." before C, which is in statement INDEX.
   Then "+=" is the operator of C.  A call that gets the address or a write to a
   part does not count: it starts from the finished collection.  */
static bool
is_assigned_before (const rewriter *w, int index, const contribution *c)
{
  const written_statement *all = w->written->statements.at;
  for (int i = 0; i <= index; i++)
    if (all[i].view == all[index].view && all[i].walk == NONE)
      VEC_EACH (m, all[i].found->mentions)
        if (m->uses & USE_ASSIGN
            && named_collection (w, &all[i], m) == c->family
            && (i < index || m->site.start < c->first->where.start))
          return true;
  return false;
}

static void
refuse_comma (const rewriter *w, const contribution *c)
{
  w->written->is_misread = true;
  if (!may_go_on (w->r))
    return;
  say_error (w->r->log, c->semicolon->where,
             "a contribution ends with ';', not with ','");
  say_note (w->r->log, target_of (c),
            "make each contribution a statement of its own, with braces "
            "around several");
}

/* C is no contribution, and the library's types have no operator "+=".  */
static void
check_operator (const rewriter *w, const contribution *c)
{
  resolver *r = w->r;
  const family *f = &r->g->families.at[c->family];
  if (!r->g->settings.library
      || !span_is_one_of (f->type.where, "yyrope yylist yymap"))
    return;
  w->written->is_misread = true;
  if (!may_go_on (r))
    return;
  say_error (r->log, target_of (c),
             "after an equation for $$.%s, '+=' is no contribution", f->name);
  say_note (r->log, target_of (c),
            "write '+=' there too, or build on it with '$$.%s = f ($$.%s);'",
            f->name, f->name);
}

static void
warn_if_replaced (const rewriter *w, int index, const contribution *c)
{
  resolver *r = w->r;
  const written_statement *all = w->written->statements.at;
  for (int i = 0; i < w->written->statements.count; i++)
    VEC_EACH (m, all[i].found->mentions)
      {
        bool is_foreign = span_original (all[i].parsed.where).file
                          != span_original (all[index].parsed.where).file;
        if (!(is_foreign || all[i].view < all[index].view)
            || !(m->uses & USE_ASSIGN)
            || wraps_attribute (&all[i], (named_attribute){ 0, c->family })
            || named_collection (w, &all[i], m) != c->family || !may_warn (r))
          continue;
        say_warning (r->log,
                     is_foreign ? WARNING_OTHER : WARNING_UNUSED_ATTRIBUTE,
                     target_of (c), "this contribution is never used");
        say_note (r->log, m->site,
                  "this equation replaces all contributions; '+=' would not");
        if (all[i].view > all[index].view)
          say_note (r->log, m->site, "if that is meant, use %%override");
        else
          say_note (r->log, target_of (c),
                    "to build on that equation, write '$$.%s = f ($$.%s);'",
                    r->g->families.at[c->family].name,
                    r->g->families.at[c->family].name);
        return;
      }
}

/* Return whether the rule has any, and none is faulty.  */
static bool
find_contributions (rewriter *w)
{
  bool has_any = false;
  for (int i = 0; i < w->written->statements.count; i++)
    {
      contribution_vec *found = &w->found[i];
      if (w->written->statements.at[i].walk == NONE)
        find_in_tree (w, i, w->written->statements.at[i].parsed.tree);
      int kept = 0;
      VEC_EACH (c, *found)
        if (!is_assigned_before (w, i, c))
          {
            if (c->semicolon->mark == ',')
              refuse_comma (w, c);
            warn_if_replaced (w, i, c);
            found->at[kept++] = *c;
          }
        else
          check_operator (w, c);
      found->count = kept;
      has_any |= kept;
    }
  return has_any && !w->written->is_misread;
}

/* C on one line, with those names for $1 and $2.  */
static const char *
spell_operation (resolver *r, const family *f, const code *c)
{
  static const char *const names[] = { "yyleft", "yyright" };
  text *out = text_new (r->memory);
  VEC_EACH (p, c->pieces)
    if (p->kind == PIECE_OPERAND)
      text_printf (out,
                   p->is_moved && may_be_class (r->g, &f->type)
                       ? "YYAG_MOVE (%s) "
                       : "%s ",
                   names[p->index - 1]);
    else
      {
        ctoken_vec tokens = ctoken_split (r->memory, p->where);
        text_printf (out, "%s ",
                     ctoken_join (r->memory, tokens.at, &VEC_LAST (tokens)));
      }
  return out->bytes;
}

static const char *
local_name (const rewriter *w, const contribution *c, const char *role,
            int index)
{
  return arena_printf (w->r->memory, "yy%s_%s%d",
                       w->r->g->families.at[c->family].name, role, index + 1);
}

/* Add the local NAME = VALUE for C, which is a part of MODEL.  */
static written_statement *
add_declaration (rewriter *w, const written_statement *model,
                 const contribution *c, const char *name, const char *value)
{
  resolver *r = w->r;
  const c_type *type = &r->g->families.at[c->family].type;
  span whole = generated_span (
      r, target_of (c), arena_printf (r->memory, "%s = %s;", name, value));
  const ctoken *first = ctoken_split (r->memory, whole).at;
  declarator *d = NEW (r->memory, declarator);
  *d = (declarator){ first,       first,     type->before,
                     type->after, first + 2, .end = ctoken_find (first, ";") };
  written_statement added = *model;
  added.parsed = (block_statement){ model->parsed.where, d->initializer, d->end,
                                    .local = d };
  added.found = NULL;
  added.is_added = true;
  added.label = arena_printf (r->memory, "a contribution to $$.%s",
                              r->g->families.at[c->family].name);
  VEC_PUSH (r->memory, w->result, added);
  return &VEC_LAST (w->result);
}

static void
replace_contribution (rewriter *w, substitution_vec *changes,
                      const contribution *c, int index)
{
  resolver *r = w->r;
  const family *f = &r->g->families.at[c->family];
  const char *sum = local_name (w, c, "sum", index);
  const char *operation = spell_operation (r, f, &f->combine);
  const char *opening = arena_printf (
      r->memory, "{ %s yyright%s =", f->type.before, f->type.after);
  const char *closing = arena_printf (
      r->memory,
      may_be_class (r->g, &f->type)
          ? "; %s yyleft%s = YYAG_MOVE (%s); (void) yyright; "
            "%s = YYAG_JOINED (yyleft, (%s)); }"
          : "; %s yyleft%s = %s; (void) yyleft; (void) yyright; "
            "%s = (%s); }",
      f->type.before, f->type.after, sum, sum, operation);
  VEC_PUSH (r->memory, *changes,
            (substitution){ span_join (c->first->where, c->value[-1].where),
                            opening });
  VEC_PUSH (r->memory, *changes,
            (substitution){ c->semicolon->where, closing });
}

static void
add_rewritten (rewriter *w, int index)
{
  resolver *r = w->r;
  written_statement s = w->written->statements.at[index];
  substitution_vec changes = { 0 };
  VEC_EACH (c, w->found[index])
    replace_contribution (w, &changes, c, index);
  block_statement_vec parsed = rewrite_statement (r, s.parsed.where, changes);
  s.found = NULL;
  VEC_EACH (each, parsed)
    {
      s.parsed = *each;
      VEC_PUSH (r->memory, w->result, s);
    }
}

/* Where S, or its rule, declares a variable with that NAME; or nowhere.  */
static span
find_declaration (const rewriter *w, const written_statement *s, span name)
{
  VEC_EACH (own, s->found->temporaries)
    if (own->name && span_equal (own->name->where, name))
      return token_site (s->found, own->name);
  int local = find_local (w->r, (site){ w->number, s->view, NONE }, name);
  return local == NONE
             ? (span){ 0 }
             : w->written->statements.at[local].parsed.local->name->where;
}

/* The code of the declaration is put into S, where its names must mean the
   same.  */
static void
check_capture (const rewriter *w, const written_statement *s, const family *f,
               const code *declared)
{
  resolver *r = w->r;
  ctoken_vec tokens = ctoken_split (r->memory, declared->where);
  const accesses *found
      = find_untyped_accesses (r->context, tokens.at, &VEC_LAST (tokens));
  VEC_EACH (t, found->code.tokens)
    {
      bool is_member = t > found->code.tokens.at
                       && span_is_one_of (t[-1].where, ". -> :: struct union");
      span hider = t->kind == C_WORD && !is_member
                       ? find_declaration (w, s, t->where)
                       : (span){ 0 };
      if (!hider.file || !may_go_on (r))
        continue;
      say_error (r->log, hider,
                 "this hides a name that the contribution to '%s' needs; "
                 "rename it",
                 f->name);
      say_note (r->log, t->where, "the collection uses %s here",
                span_quote (r->memory, t->where));
      return;
    }
}

static void
expand_statement (rewriter *w, int index)
{
  const written_statement *s = &w->written->statements.at[index];
  const contribution_vec *found = &w->found[index];
  contribution_vec firsts = { 0 };
  int_vec families = { 0 };
  VEC_EACH (c, *found)
    if (int_vec_add (w->r->memory, &families, c->family))
      VEC_PUSH (w->r->memory, firsts, *c);
  VEC_EACH (c, firsts)
    {
      const family *f = &w->r->g->families.at[c->family];
      const char *start = local_name (w, c, "start", index);
      check_capture (w, s, f, &f->unit);
      check_capture (w, s, f, &f->combine);
      add_declaration (w, s, c, start, spell_operation (w->r, f, &f->unit));
      add_declaration (w, s, c, local_name (w, c, "sum", index), start);
    }
  add_rewritten (w, index);
  VEC_EACH (c, firsts)
    add_declaration (w, s, c, local_name (w, c, "part", index),
                     local_name (w, c, "sum", index))
        ->collection
        = c->family + 1;
}

/* Whether a value for F may be saved and combined later, which is cheaper.  A
   number points to nothing, and the library's joins only link their operands.
 */
static bool
can_wait (resolver *r, const family *f)
{
  ctoken_vec tokens = ctoken_split (r->memory, f->combine.where);
  const ctoken *t = tokens.at;
  return type_is_number (&f->type)
         || (span_is_one_of (t->where, "yyrope_join yylist_join yymap_join")
             && t[1].mark == '(' && t[2].kind == C_REFERENCE && t[3].mark == ','
             && t[4].kind == C_REFERENCE && t[5].mark == ')'
             && t + 6 == &VEC_LAST (tokens));
}

static void
add_single (rewriter *w, int index)
{
  const contribution *c = w->found[index].at;
  written_statement *added
      = add_declaration (w, &w->written->statements.at[index], c,
                         local_name (w, c, "part", index), "0");
  added->is_added = false;
  added->parsed.first = c->value;
  added->parsed.end = c->semicolon;
  added->collection = c->family + 1;
}

static void
rewrite_rule (rewriter *w)
{
  for (int i = 0; i < w->written->statements.count; i++)
    {
      const written_statement *s = &w->written->statements.at[i];
      if (!w->found[i].count)
        VEC_PUSH (w->r->memory, w->result, *s);
      else if (s->parsed.first == w->found[i].at->first
               && can_wait (w->r,
                            &w->r->g->families.at[w->found[i].at->family]))
        add_single (w, i);
      else
        expand_statement (w, i);
    }
  w->written->statements = w->result;
  renumber_statements (w->r, w->number);
  VEC_EACH (s, w->written->statements)
    if (!s->found && s->parsed.local)
      s->local_type = assignable_datatype (
          spelt_datatype (w->r->context->types, s->parsed.local->before,
                          s->parsed.local->after));
  VEC_EACH (s, w->written->statements)
    if (!s->found)
      find_statement_accesses (w->r, w->number, s);
}

void
add_contributions (resolver *r)
{
  arena *scratch = arena_new ();
  for (int i = 0; i < r->g->rules.count && may_go_on (r); i++)
    {
      written_rule *written = &r->written.at[i];
      rewriter w = { r, i, written,
                     .found = NEW_ARRAY (scratch, contribution_vec,
                                         written->statements.count) };
      if (!written->is_misread && find_contributions (&w))
        rewrite_rule (&w);
    }
  arena_free (scratch);
}

/* One fold.  */

/* For one collection, expand_statement gives four statements in a row: the
   locals START and SUM, the user's statement, and the local that the default
   equation reads.  If INDEX is the last of those, and the user's statement
   makes nothing but SUM, return the statement of START; else null.  */
static statement *
resumable_start (const written_rule *written, rule *in, int index)
{
  const written_statement *all = written->statements.at;
  int start = index - 3, sum = index - 2, body = index - 1;
  if (start < 0 || !all[index].collection || all[body].parsed.local
      || !all[sum].label || all[sum].collection || all[body].walk != NONE
      || in->statements.at[body].targets.count != 1)
    return NULL;
  return &in->statements.at[start];
}

static void
fold_collection (resolver *r, int rule_number, statement *whole)
{
  const written_rule *written = &r->written.at[rule_number];
  rule *in = &r->g->rules.at[rule_number];
  int_vec pending = { 0 };
  VEC_EACH (read, whole->reads)
    {
      int index = in->occurrences.at[*read].definition;
      statement *start = index != NONE && index < written->statements.count
                             ? resumable_start (written, in, index)
                             : NULL;
      if (start && pending.count)
        {
          *start = (statement){ STATEMENT_COLLECT,
                                .where = start->where,
                                .body.reach = whole->body.reach,
                                .targets = start->targets,
                                .reads = pending,
                                .collection = whole->collection,
                                .is_added = true,
                                .place = start->place };
          pending = (int_vec){ 0 };
        }
      VEC_PUSH (r->memory, pending, *read);
    }
  whole->reads = pending;
}

void
fold_contributions (resolver *r, int rule_number)
{
  VEC_EACH (s, r->g->rules.at[rule_number].statements)
    if (s->kind == STATEMENT_COLLECT && s->is_default)
      fold_collection (r, rule_number, s);
}
