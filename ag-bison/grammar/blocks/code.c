/* The text of each statement and action, with a piece for each variable.  */

#include <stdlib.h>
#include <string.h>

#include "grammar/blocks/copies.h"
#include "grammar/blocks/read_only.h"
#include "support/text.h"
#include "syntax/cxx.h"

#define SCANNER_VARIABLES "text leng lineno lval lloc char"

typedef struct
{
  draft *d;
  arena *memory;
  passage *p;
  reader by;
  statement *s; /* Null for an action.  */
  piece *names; /* By touch: what stands for its variable.  */
  bool uses_cell;
} body_writer;

static variable *
variable_of (const body_writer *w, const touch *t)
{
  return &w->d->variables.at[t->variable];
}

static bool
is_class (const body_writer *w, const variable *v)
{
  return may_be_class (w->d->r->g, &v->type);
}

static void
add_transfer (const body_writer *w, transfer_vec *into, const variable *v,
              piece to, piece from)
{
  VEC_PUSH (w->memory, *into, (transfer){ to, from, is_class (w, v) });
}

/* Whether it is used before it has a value, which means the finished one.  */
static bool
wants_finished (const touch *t)
{
  return !t->before.is_defined && !t->change;
}

static bool
is_hidden (const body_writer *w, const touch *t)
{
  VEC_EACH (number, t->use_list)
    if (!w->p->uses.at[*number].written.where.file)
      return true;
  return false;
}

static piece
add_scratch (body_writer *w, const char *name, const c_type *type)
{
  bool is_known = false;
  VEC_EACH (known, w->s->scratch)
    is_known |= !strcmp (known->name, name);
  if (!is_known)
    VEC_PUSH (w->memory, w->s->scratch, (scratch_variable){ name, *type });
  return (piece){ PIECE_TEXT, .replacement = name };
}

/* A macro may name a local, or make a string of its name.  So it gets a C
   variable that has that name.  */
static bool
needs_own_name (const body_writer *w, const touch *t)
{
  const variable *v = variable_of (w, t);
  if (!w->s || v->kind != VARIABLE_LOCAL || !t->use_list.count)
    return false;
  const mention *m = w->p->uses.at[t->use_list.at[0]].m;
  return m && m->token->kind == C_WORD
         && (is_hidden (w, t)
             || (w->p->found->calls_macro && v->datatype->kind != DATA_ARRAY
                 && !is_class (w, v)));
}

static const char *
written_name (const body_writer *w, const touch *t)
{
  return span_string (w->memory,
                      w->p->uses.at[t->use_list.at[0]].m->token->where);
}

static void
refuse_hidden (body_writer *w, const use *u)
{
  say_error (w->d->r->log, u->m->site,
             "this macro names the local %s, whose address is kept",
             span_quote (w->memory, u->m->token->where));
  say_note (w->d->r->log, u->m->token->where,
            "make it a parameter of the macro");
}

static piece
name_declared (body_writer *w, const touch *t)
{
  variable *v = variable_of (w, t);
  piece own = { PIECE_OCCURRENCE, .index = t->after };
  if (v->is_object)
    {
      piece nothing = { .kind = PIECE_TEXT };
      piece cell = read_version (w->d, w->by, v, t->before);
      w->s->is_placed = true;
      VEC_PUSH (w->memory, w->s->starts, (transfer){ own, .from = nothing });
      VEC_PUSH (w->memory, w->s->ends, (transfer){ cell, nothing, true });
      return cell;
    }
  if (!w->p->written->parsed.local || w->p->written->parsed.local->initializer)
    {
      if (t->before.is_in_cell)
        add_transfer (w, &w->s->ends, v,
                      read_version (w->d, w->by, v, t->before), own);
    }
  else
    add_transfer (w, &w->s->starts, v, own, (piece){ .kind = PIECE_TEXT });
  return t->use_list.count ? read_version (w->d, w->by, v, t->before) : own;
}

static piece
name_variable (body_writer *w, const touch *t)
{
  variable *v = variable_of (w, t);
  bool is_in_cell
      = t->before.is_in_cell || (wants_finished (t) && v->cell != NONE);
  if (t->change && v->kind == VARIABLE_LOCAL && w->by.index == v->first_change)
    return name_declared (w, t);
  bool has_own_name = !is_in_cell && needs_own_name (w, t);
  if (is_in_cell || (!t->change && !has_own_name))
    return read_version (w->d, w->by, v, t->before);
  piece after = { PIECE_OCCURRENCE, .index = t->after };
  piece name = after;
  if (has_own_name)
    name = add_scratch (w, written_name (w, t), &v->type);
  else if (t->after == NONE)
    name = add_scratch (
        w, arena_printf (w->memory, "yycopy%d", w->s->scratch.count + 1),
        &v->type);
  if (t->needs_start || !t->change)
    add_transfer (w, &w->s->starts, v, name,
                  read_version (w->d, w->by, v, t->before));
  if (has_own_name && t->after != NONE)
    add_transfer (w, &w->s->ends, v, after, name);
  return name;
}

/* Before its assignment, the name of an attribute means the finished value,
   which only a fixpoint can give.  */
static bool
reads_ahead (const body_writer *w, const touch *t, const use *u)
{
  return t->change && !t->needs_start
         && variable_of (w, t)->kind == VARIABLE_OWN && !t->before.is_in_cell
         && u->m && !(u->m->uses & USE_ASSIGN)
         && u->m->token < first_assignment_end (w->p, t);
}

/* A macro from a header could assign a number that it is given, unseen.  The C
   compiler refuses that if a later statement would miss the change.  */
static bool
must_be_read_only (const body_writer *w, const touch *t, const use *u)
{
  const variable *v = variable_of (w, t);
  return w->s && u->m && !t->change && !t->before.is_in_cell && !u->m->is_moved
         && u->m->uses & (USE_UNDECLARED | USE_MACRO)
         && u->m->uses & USE_IN_BARE_CALL && !(u->m->uses & USE_LEND)
         && u->m->type->kind != DATA_ARRAY && !*u->m->part
         && (v->kind == VARIABLE_OWN
             || (v->kind == VARIABLE_LOCAL && v->last_use > w->by.index
                 && v->last_use < w->d->passage_count));
}

/* An edit runs no effect again, so none may change a value of C++ unseen.  */
static bool
is_lost_in_edit (const body_writer *w, const touch *t, const use *u)
{
  const variable *v = variable_of (w, t);
  return w->d->r->g->keeps_trees && w->d->r->g->settings.has_classes
         && is_effect (w->d, w->p) && u->m && !t->change && !u->m->is_moved
         && (u->m->uses | u->m->doubtful_uses) & USE_METHOD
         && !t->before.is_in_cell && u->m->type->kind != DATA_ARRAY
         && (v->kind == VARIABLE_OWN
             || (v->kind == VARIABLE_LOCAL && v->last_use > w->by.index));
}

/* In the body of a lambda, a name must mean what the lambda has captured.  */
static bool
is_fixed_by_capture (const body_writer *w, const use *u)
{
  VEC_EACH (open, w->p->found->lambdas)
    {
      const ctoken *body = lambda_body (*open);
      if (u->m && body < u->m->token && u->m->token < ctoken_skip_group (body)
          && !((*open)[1].mark == '&' && ctoken_is_one_of (*open + 2, ",]")
               && is_captured_by_reference (*open, u->m->token)))
        return true;
    }
  return false;
}

static piece
piece_for_use (body_writer *w, const use *u)
{
  const touch *t = &w->p->touches.at[u->touch];
  const variable *v = variable_of (w, t);
  piece p
      = reads_ahead (w, t, u)
            ? read_version (w->d, w->by, v, (version){ .is_defined = false })
            : w->names[u->touch];
  w->d->r->g->has_cells |= u->kept_if != NULL;
  if (u->kept_if && !is_fixed_by_capture (w, u))
    surround (w->memory, &p,
              arena_printf (w->memory, "(*%s YYAG_KEEP_IF (%s, ",
                            pointer_cast (w->memory, &v->type), u->kept_if),
              "))");
  if (must_be_read_only (w, t, u) || is_lost_in_edit (w, t, u)
      || (w->s && must_refuse_macro (w->d, w->by.index, u)))
    surround (w->memory, &p, "YYAG_READ_ONLY (", ")");
  if (p.kind == PIECE_VALUE)
    p.tag = u->written.tag;
  else if (u->written.kind == PIECE_VALUE)
    select_tag (w->d->r, &p, u->written.tag);
  if (p.kind == PIECE_VALUE && u->written.is_result)
    p.position = u->written.position;
  p.where = u->written.where;
  p.is_moved = u->m && u->m->is_moved;
  p.is_const = w->s && must_guard_ordinary (w->d, w->by.index, t);
  p.lasts_if = u->lasts_if;
  p.is_constructed = w->s && u->m && u->m->uses & USE_ASSIGN && is_class (w, v)
                     && !v->is_object
                     && (!t->needs_start || has_const_member (v->datatype));
  w->uses_cell |= u->kept_if && !strcmp (u->kept_if, "1");
  return p;
}

static void
insert_piece (body_writer *w, int at, piece p)
{
  p.where = (span){ w->p->where.file, at, at };
  VEC_PUSH (w->d->scratch, w->p->pieces, p);
}

/* C cannot assign a struct with a const member, so a statement "TARGET = ...;"
   initializes one and copies it.  Return what stands in the place of TARGET. */
static piece
initialize_instead (body_writer *w, const use *u, piece target)
{
  const mention *m = u->m;
  const variable *v = variable_of (w, &w->p->touches.at[u->touch]);
  bool starts_statement = m->token == w->p->found->code.tokens.at
                          || ctoken_is_one_of (m->token - 1, ";{})")
                          || span_is (m->token[-1].where, "else");
  if (!starts_statement || m->assignment_end->mark != ';'
      || !is_written_out (w->p->found, m->assignment_end))
    return target;
  piece copy = target;
  surround (w->memory, &copy, "; YYAG_COPY (", ", yyassigned); } while (0)");
  insert_piece (w, m->assignment_end->where.start, copy);
  return (piece){ PIECE_TEXT, target.where,
                  .replacement = arena_printf (w->memory, "do { %s yyassigned",
                                               v->type.before) };
}

static void
add_use (body_writer *w, const use *u)
{
  piece p = u->written;
  if (u->touch != NONE && p.where.file)
    p = piece_for_use (w, u);
  else if (p.where.file)
    p = (piece){ PIECE_TEXT, p.where,
                 .replacement = object_of_type (w->d->r, w->d->in, &p) };
  else if (u->touch == NONE)
    add_scratch (w, span_string (w->memory, u->m->token->where),
                 &w->d->in->occurrences.at[p.index].type);
  else if (u->kept_if || w->names[u->touch].before)
    refuse_hidden (w, u);
  if (p.where.file && w->s && u->m && u->m->uses & USE_ASSIGN
      && u->touch != NONE && has_const_member (u->m->type) && !p.is_constructed)
    p = initialize_instead (w, u, p);
  if (p.where.file)
    VEC_PUSH (w->d->scratch, w->p->pieces, p);
}

/* Temporaries whose address is kept.  */

static void
insert_text (body_writer *w, span token_place, bool is_after, const char *words)
{
  insert_piece (w, is_after ? token_place.end : token_place.start,
                (piece){ PIECE_TEXT, .replacement = words });
}

static bool
is_all_written_out (const accesses *found, const temporary *own)
{
  bool is_out = is_written_out (found, own->first)
                && is_written_out (found, own->end - 1)
                && (!own->name || is_written_out (found, own->name));
  VEC_EACH (name, own->uses)
    is_out &= is_written_out (found, *name);
  return is_out;
}

/* Its declaration gains a pointer to a lasting copy, which takes its place.  A
   lambda would capture that pointer, so there it is a reference.  */
static void
keep_variable (body_writer *w, const temporary *own)
{
  const char *name = span_string (w->memory, own->name->where);
  const ctoken *equals = ctoken_find (own->first, "=,;");
  /* In C++, an initializer needs no '='.  */
  const ctoken *direct = own->name + 1;
  while (direct->mark == '[')
    direct = ctoken_skip_group (direct);
  equals = ctoken_is_one_of (direct, "({") ? direct : equals;
  bool lacks_size = own->name[1].mark == '[' && own->name[2].mark == ']';
  const ctoken *suffix = own->name + (lacks_size ? 3 : 1);
  bool is_reference = w->p->found->lambdas.count;
  insert_text (
      w, own->end[-1].where, true,
      arena_printf (
          w->memory,
          suffix < equals || lacks_size
              ? ", %s(%cyykept_%s)%s%s = %sYYAG_%s (%s)"
              : ", %s%cyykept_%s%s%s = %sYYAG_%s (%s)",
          ctoken_join (w->memory, own->first, own->name),
          is_reference ? '&' : '*', name,
          lacks_size
              ? arena_printf (w->memory, "[sizeof %s / sizeof *%s]", name, name)
              : "",
          ctoken_join (w->memory, suffix, equals), is_reference ? "" : "&",
          ctoken_is_one_of (equals, "=({") ? "KEEP" : "KEEP_LIKE", name));
  VEC_EACH (each, own->uses)
    if (*each >= own->end)
      VEC_PUSH (
          w->d->scratch, w->p->pieces,
          (piece){ PIECE_TEXT, (*each)->where,
                   .replacement = arena_printf (
                       w->memory, is_reference ? "yykept_%s" : "(*yykept_%s)",
                       name) });
}

/* The lasting copy is made after the initializer has run.  */
static void
check_initializer (body_writer *w, const temporary *own)
{
  resolver *r = w->d->r;
  VEC_EACH (each, own->uses)
    if (*each < own->end && (*each)[-1].mark == '&' && may_warn (r))
      {
        say_warning (
            r->log, WARNING_OTHER, (*each)->where,
            "the address of %s is kept, but this one ends with the statement",
            span_quote (w->memory, own->name->where));
        say_note (r->log, (*each)->where, "assign it after the declaration");
      }
}

/* No copy can take the place of such a variable.  */
static void
check_unkept (resolver *r, const temporary *own)
{
  if (own->has_known_referents || !may_warn (r))
    return;
  say_warning (
      r->log, WARNING_OTHER, own->name->where,
      own->is_alias
          ? "the address of %s is kept, but what it refers to may not last"
          : "the address of %s is kept, but it ends with this statement",
      span_quote (r->memory, own->name->where));
  say_note (r->log, own->name->where,
            "keep a copy, or the address of a part of a local or an attribute");
}

static void
keep_temporary (body_writer *w, const temporary *own)
{
  resolver *r = w->d->r;
  if (own->is_alias || own->is_in_head)
    {
      check_unkept (r, own);
      return;
    }
  r->g->keeps_objects = r->g->has_cells = true;
  check_initializer (w, own);
  if (!is_all_written_out (w->p->found, own))
    {
      if (!may_warn (r))
        return;
      say_warning (
          r->log, WARNING_OTHER, token_site (w->p->found, own->first),
          "the address of %s is kept, but a macro hides it, so it ends "
          "with this statement",
          own->name ? span_quote (w->memory, own->name->where)
                    : "a compound literal");
      say_note (r->log, own->first->where,
                "make the object with yyalloc_attr, or outside the macro");
    }
  else if (own->name)
    keep_variable (w, own);
  else
    {
      insert_text (w, own->first->where, false, "YYAG_KEEP (");
      insert_text (w, own->end[-1].where, true, ")");
    }
}

/* Whole bodies.  */

/* Of pieces at one place, a parenthesis that closes comes first, and one that
   names a value comes before one that only names its type.  */
static int
rank (const piece *p)
{
  if (!span_length (p->where))
    return p->before ? 2 : *p->replacement != ')';
  return (p->kind == PIECE_TEXT && !p->before) + !p->before;
}

static int
compare_pieces (const void *left, const void *right)
{
  const piece *a = left, *b = right;
  int order = span_compare (a->where, b->where);
  return order ? order : rank (a) - rank (b);
}

/* A macro may have used one argument many times.  */
static bool
repeats (const piece *p)
{
  return !span_compare (p->where, p[-1].where)
         && (span_length (p->where)
             || (!p->before && *p->replacement != ')'
                 && !strcmp (p->replacement, p[-1].replacement)));
}

static bool
repeats_temporary (const accesses *found, const temporary *own)
{
  for (const temporary *other = found->temporaries.at; other < own; other++)
    if (other->escapes && !span_compare (other->first->where, own->first->where)
        && other->first->where.file == own->first->where.file)
      return true;
  return false;
}

static void
fill_body (body_writer *w, code *body)
{
  passage *p = w->p;
  w->names = NEW_ARRAY (w->d->scratch, piece, p->touches.count);
  for (int i = 0; i < p->touches.count; i++)
    {
      w->by.where = p->touches.at[i].where;
      w->names[i] = name_variable (w, &p->touches.at[i]);
    }
  VEC_EACH (u, p->uses)
    add_use (w, u);
  VEC_EACH (own, p->found->temporaries)
    if (w->s && own->escapes && !own->is_static
        && !repeats_temporary (p->found, own))
      keep_temporary (w, own);
  if (p->pieces.count)
    qsort (p->pieces.at, (size_t)p->pieces.count, sizeof (piece),
           compare_pieces);
  VEC_EACH (each, p->pieces)
    if (each == p->pieces.at || !repeats (each))
      code_add (w->memory, body, *each);
  code_finish (w->memory, body);
}

/* A chain gets an object of its own, which can then be changed in place.  */
static bool
starts_class_chain (const body_writer *w, const variable *to,
                    const variable *from)
{
  return is_class (w, to) && family_is_chain (variable_family (w->d, to))
         && variable_family (w->d, to) != variable_family (w->d, from);
}

static bool
is_bare_copy (const body_writer *w)
{
  if (w->s->kind != STATEMENT_EQUATION || !copies_attribute (w->d, w->p))
    return false;
  const variable *to = variable_of (w, &w->p->touches.at[0]);
  const variable *from = variable_of (w, &w->p->touches.at[1]);
  return w->p->touches.at[0].after == to->name.index && !w->s->starts.count
         && from->cell == NONE && !starts_class_chain (w, to, from);
}

/* Whether it is "a = b;", or a local's "= b".  */
static bool
is_whole_copy (const body_writer *w)
{
  const ctoken *t = w->p->found->code.tokens.at;
  const ctoken *end = &VEC_LAST (w->p->found->code.tokens);
  bool is_local = w->s->kind == STATEMENT_LOCAL;
  int pieces = 0, constructed = 0;
  VEC_EACH (p, w->s->body.pieces)
    {
      pieces += p->kind != PIECE_TEXT;
      constructed += p->is_constructed;
    }
  if (!is_local && (end - t < 4 || t[1].mark != '=' || end[-1].mark != ';'))
    return false;
  return pieces == 1 + !is_local && constructed == !is_local
         && end - t == (is_local ? 1 : 4);
}

static void
note_scanner_variable (body_writer *w)
{
  const settings *chosen = &w->d->r->g->settings;
  VEC_EACH (m, w->p->found->mentions)
    {
      if (w->s->scanner_variable.file
          || !is_outer_variable (w->d->r, w->p->at, m))
        continue;
      const char *name = span_string (w->d->scratch, m->token->where);
      const char *rest = string_after (name, "yy");
      rest = rest ? rest : string_after (name, chosen->prefix);
      if (rest && bytes_are_one_of (rest, strlen (rest), SCANNER_VARIABLES))
        {
          w->s->scanner_variable = m->site;
          w->s->scanner_name = span_string (w->memory, m->token->where);
        }
    }
}

static void
release_cell (draft *d, int statement_number, variable *v)
{
  statement *s = &d->in->statements.at[statement_number];
  extend_reach (&s->body, REACH_UNSEEN);
  if ((v->lasts_if && !strcmp (v->lasts_if, "1")) || v->outlives_block
      || (may_be_class (d->r->g, &v->type) && !v->is_object)
      || !int_vec_add (d->r->memory, &s->released_cells, v->cell))
    return;
  int_vec_add (d->r->memory, &s->reads, v->cell);
  v->cell_users++;
}

static int
compare_later_first (const void *left, const void *right)
{
  return *(const int *)right - *(const int *)left;
}

/* A cell is free once all statements that may reach it have run.  */
static void
release_cells (draft *d, int index)
{
  VEC_EACH (t, d->passages[index].touches)
    {
      int_vec nodes = reached_nodes (d, t->variable, true);
      VEC_PUSH (d->scratch, nodes, own_node (t->variable));
      VEC_EACH (node, nodes)
        {
          variable *v = &d->variables.at[*node / 2];
          if (*node == own_node (*node / 2) && *node / 2 < d->variables.count
              && v->cell != NONE
              && (index >= v->cell_from || wants_finished (t)
                  || is_in_named_walk (d, &d->passages[index])))
            release_cell (d, index, v);
        }
    }
  int_vec objects = objects_in_use (d, index);
  VEC_EACH (number, objects)
    release_cell (d, index, &d->variables.at[*number]);
  /* Objects end in the opposite order of their declarations.  */
  int_vec *released = &d->in->statements.at[index].released_cells;
  if (objects.count && released->count)
    qsort (released->at, (size_t)released->count, sizeof (int),
           compare_later_first);
}

/* In "$$.a = x;" the local need not be copied if it ends there.  */
static void
spend_object (const body_writer *w)
{
  VEC_EACH (u, w->p->uses)
    if (u->touch != NONE
        && is_spent (w->d, w->by.index, &w->p->touches.at[u->touch]))
      VEC_EACH (p, w->s->body.pieces)
        p->is_spent |= !span_compare (p->where, u->written.where);
}

/* An array that is constructed in place takes a string only in braces.  */
static void
enclose_string (body_writer *w)
{
  const written_statement *written = w->p->written;
  if (!written->parsed.local || written->parsed.first->kind != C_LITERAL)
    return;
  const variable *v = &w->d->variables.at[w->d->variable_at[written->local]];
  if (!v->is_object || !*v->type.after)
    return;
  w->s->is_direct = true;
  insert_text (w, written->parsed.first->where, false, "{ ");
  insert_text (w, written->parsed.end[-1].where, true, " }");
}

static void
write_statement (draft *d, int index)
{
  passage *p = &d->passages[index];
  const block_statement *parsed = &p->written->parsed;
  statement *s = &d->in->statements.at[index];
  body_writer w = { d, d->r->memory, p, { index, false, p->where }, .s = s };
  if (!parsed->local)
    s->body.where = parsed->where;
  else if (parsed->first < parsed->end)
    s->body.where = span_join (parsed->first->where, parsed->end[-1].where);
  enclose_string (&w);
  fill_body (&w, &s->body);
  describe_code (d->r, p->at, p->found, &s->body);
  extend_reach (&s->body, w.uses_cell ? REACH_UNSEEN : REACH_NONE);
  s->is_bare_copy = is_bare_copy (&w);
  s->is_whole_copy = d->r->g->settings.has_classes && is_whole_copy (&w);
  if (s->is_whole_copy)
    spend_object (&w);
  /* A mere copy changes nothing, and may yet become a move.  */
  VEC_EACH (each, s->body.pieces)
    each->is_const &= !s->is_whole_copy;
  s->body.has_lambda = p->found->lambdas.count;
  note_scanner_variable (&w);
}

/* A tree is kept with all its attributes.  */
static void
read_kept_trees (draft *d, const passage *p, action *a)
{
  const grammar *g = d->r->g;
  VEC_EACH (m, p->found->mentions)
    a->keeps_tree
        |= g->keeps_trees && span_is_one_of (m->token->where, d->r->keep_names);
  VEC_EACH (tree, a->body.pieces)
    if (tree->kind == PIECE_TREE && a->keeps_tree)
      VEC_EACH (number, member_symbol (g, d->in, tree->index)->attributes)
        if (!attribute_family (g, *number)->is_walk)
          int_vec_add (d->r->memory, &a->reads,
                       member_occurrence (g, d->in, tree->index, *number));
}

static void
write_cell (draft *d, variable *v)
{
  arena *memory = d->r->memory;
  d->r->g->has_cells = true;
  if (v->kind == VARIABLE_OWN)
    release_cell (d, v->finished_by, v);
  statement *s
      = &d->in->statements.at[d->in->occurrences.at[v->cell].definition];
  const char *users
      = !v->cell_users ? "0"
        : v->lasts_if
            ? arena_printf (memory, "%s ? 0 : %d", v->lasts_if, v->cell_users)
            : arena_printf (memory, "%d", v->cell_users);
  d->r->g->keeps_objects |= v->is_object;
  const char *words
      = d->in->occurrences.at[v->cell].is_box
            ? arena_printf (memory, "YYAG_NEW_BOX (%s, %d, %s%s)",
                            v->lasts_if ? v->lasts_if : "0", v->cell_users,
                            v->type.before, v->type.after)
            : arena_printf (memory, "YYAG_NEW_CELL (sizeof (%s%s), %s)",
                            v->type.before, v->type.after, users);
  s->body.where = (span){ s->where.file, s->where.start, s->where.start };
  extend_reach (&s->body, REACH_UNSEEN);
  VEC_PUSH (memory, s->body.pieces,
            (piece){ PIECE_TEXT, .replacement = words, .spelling = words });
}

void
write_bodies (draft *d)
{
  bool has_cells = false;
  VEC_EACH (v, d->variables)
    has_cells |= v->cell != NONE;
  for (int i = 0; i < d->statement_count; i++)
    {
      write_statement (d, i);
      if (has_cells)
        release_cells (d, i);
    }
  for (int i = 0; i < d->in->actions.count; i++)
    {
      passage *p = &d->passages[d->statement_count + i];
      action *a = &d->in->actions.at[i];
      fill_body (
          &(body_writer){ d, d->r->memory, p, .by = { i, true, p->where } },
          &a->body);
      describe_code (d->r, p->at, p->found, &a->body);
      read_kept_trees (d, p, a);
    }
  VEC_EACH (v, d->variables)
    if (v->cell != NONE)
      write_cell (d, v);
}
