/* How the blocks of a rule stand to its %forward.

   A block or a graft in another writing of the rule, older or later, was placed
   among the children, whose work the forward's tree takes over.  So it keeps
   its side of those, wherever %forward is written.  */

#include "grammar/resolver.h"

typedef enum
{
  SIDE_AS_WRITTEN,
  SIDE_BEFORE,
  SIDE_AFTER,
  SIDE_BETWEEN
} side;

static const written_statement *
graft_statement (const resolver *r, int rule_number, int k)
{
  int index = r->g->rules.at[rule_number].members.at[k].graft;
  return &r->written.at[rule_number].statements.at[index];
}

static const written_statement *
forward_statement (const resolver *r, int rule_number)
{
  return graft_statement (r, rule_number, r->g->rules.at[rule_number].forward);
}

static bool
has_family (const resolver *r, const rule *in, int k, int f)
{
  return r->g->families.at[f].is_walk
             ? find_occurrence (r->g, in, k, f, true) != NONE
             : find_family (r, in->members.at[k].symbol, r->family_names.at[f])
                   != NONE;
}

/* Where S stands among the children that have family F.  */
static side
side_of_material (const resolver *r, int rule_number,
                  const written_statement *s, int f)
{
  if (s->view == forward_statement (r, rule_number)->view)
    return SIDE_AS_WRITTEN;
  const int_vec *children = &r->written.at[rule_number].children;
  const rule *in = &r->g->rules.at[rule_number];
  bool has_left = false, has_right = false, is_last = true;
  for (int i = 0; i < children->count; i++)
    if (is_material (in, children->at[i]))
      {
        bool has_it = has_family (r, in, children->at[i], f);
        has_left |= has_it && i < s->place;
        has_right |= has_it && i >= s->place;
        is_last &= i < s->place;
      }
  if (has_right)
    return has_left ? SIDE_BETWEEN : SIDE_BEFORE;
  return has_left || is_last ? SIDE_AFTER : SIDE_AS_WRITTEN;
}

bool
is_right_of_tree (const resolver *r, int rule_number,
                  const written_statement *s, int f)
{
  if (!r->g->rules.at[rule_number].forward)
    return false;
  side kept = side_of_material (r, rule_number, s, f);
  return kept == SIDE_AFTER
         || (kept != SIDE_BEFORE
             && s->place > forward_statement (r, rule_number)->place);
}

bool
is_child_right_of_tree (const resolver *r, int rule_number, int k, int f)
{
  return k > r->g->rules.at[rule_number].length
         && is_right_of_tree (r, rule_number,
                              graft_statement (r, rule_number, k), f);
}

/* Whether the text shows that the order of the values makes no difference.  */
static bool
is_commutative (resolver *r, const family *f)
{
  ctoken_vec tokens = ctoken_split (r->memory, f->combine.where);
  const ctoken *t = tokens.at;
  return type_is_number (&f->type) && tokens.count == 4
         && t[0].kind == C_REFERENCE && t[2].kind == C_REFERENCE
         && span_is_one_of (t[1].where, "+ * & | ^ && ||");
}

static void
check_place (resolver *r, int rule_number, const written_statement *s)
{
  int number = s->collection ? s->collection - 1 : s->walk;
  if (number == NONE
      || side_of_material (r, rule_number, s, number) != SIDE_BETWEEN)
    return;
  const family *f = &r->g->families.at[number];
  if ((s->collection && is_commutative (r, f)) || !may_warn (r))
    return;
  const rule *in = &r->g->rules.at[rule_number];
  span forward = in->members.at[in->forward].where;
  const char *order
      = is_right_of_tree (r, rule_number, s, number) ? "after" : "before";
  if (s->collection)
    {
      say_warning (r->log, WARNING_OTHER, s->parsed.where,
                   "this contribution to '%s' no longer stands between the "
                   "children's values",
                   f->name);
      say_note (r->log, forward,
                "it comes %s the value of this forward; to place it, %s", order,
                s->view < forward_statement (r, rule_number)->view
                    ? "use %override"
                    : "write it before or after all children");
      return;
    }
  say_warning (r->log, WARNING_OTHER, span_original (s->parsed.where),
               "this %s no longer runs between the children",
               number == r->walks.at[0] ? "effect" : "block");
  say_note (r->log, forward,
            "it stands %s the tree of this forward; to keep its place, move "
            "it to the rule of a node that the forward makes",
            order);
}

/* A graft has a place in each chain, collection and walk of its symbol.  */
static void
check_graft_place (resolver *r, int rule_number, const written_statement *s)
{
  const rule *in = &r->g->rules.at[rule_number];
  VEC_EACH (a, member_symbol (r->g, in, s->graft)->attributes)
    {
      int number = r->g->attributes.at[*a].family;
      const family *f = &r->g->families.at[number];
      bool has_order
          = f->is_walk || family_is_chain (f)
            || (f->kind == FAMILY_COLLECTION && !is_commutative (r, f));
      if (!has_order
          || side_of_material (r, rule_number, s, number) != SIDE_BETWEEN
          || !may_warn (r))
        continue;
      say_warning (r->log, WARNING_OTHER, in->members.at[s->graft].where,
                   "this graft no longer stands between the children");
      say_note (r->log, in->members.at[in->forward].where,
                "for '%s', it comes %s the tree of this forward", f->name,
                is_right_of_tree (r, rule_number, s, number) ? "after"
                                                             : "before");
      return;
    }
}

/* Chains that go around the tree.  */

static bool
is_own (const resolver *r, site at, const mention *m, int f)
{
  named_attribute named = find_named_attribute (r, at, m->token);
  return !named.member && named.family == f;
}

static bool
assigns_own_attribute (const resolver *r, int rule_number,
                       const written_statement *s, int f)
{
  if (s->found)
    VEC_EACH (m, s->found->mentions)
      if (m->uses & USE_ASSIGN
          && is_own (r, (site){ rule_number, s->view, NONE }, m, f))
        return true;
  return false;
}

/* Whether the rule has an equation that hands chain F to its material.  The
   scheduler then knows which of the two places needs the chain.  */
static bool
threads_material (const resolver *r, const rule *in, int f)
{
  for (int k = 1; k <= in->length; k++)
    {
      int into = find_occurrence (r->g, in, k, f, true);
      int definition
          = into == NONE ? NONE : in->occurrences.at[into].definition;
      if (definition != NONE && !in->statements.at[definition].is_default)
        return true;
    }
  return false;
}

/* Whether the chain that leaves the rule at OUT, by the equation S, owes
   nothing to the tree, and nothing says that this is meant.  */
static bool
bypasses_tree (resolver *r, int rule_number, const written_statement *s,
               int out, int f)
{
  const rule *in = &r->g->rules.at[rule_number];
  bool passes_material = false;
  for (int k = 1; k <= in->length; k++)
    passes_material |= has_family (r, in, k, f);
  int_vec needed = { 0 };
  VEC_PUSH (r->memory, needed, out);
  bool reads_material = false, reads_start = false, only_copies = true;
  for (int i = 0; i < needed.count; i++)
    {
      const occurrence *o = &in->occurrences.at[needed.at[i]];
      if (occurrence_is_walk (r->g, o))
        continue;
      if (o->definition != NONE)
        {
          const statement *by = &in->statements.at[o->definition];
          only_copies &= by->kind == STATEMENT_COPY || by->is_whole_copy
                         || by->is_bare_copy;
          VEC_EACH (read, by->reads)
            int_vec_add (r->memory, &needed, *read);
        }
      else if (o->attribute != NONE
               && r->g->attributes.at[o->attribute].family == f)
        {
          if (o->member == in->forward)
            return false;
          reads_start |= !o->member;
          reads_material |= is_material (in, o->member);
          /* A graft may have got the chain from the tree.  */
          if (o->member > in->length)
            int_vec_add (r->memory, &needed,
                         find_occurrence (r->g, in, o->member, f, true));
        }
    }
  /* "$$.c = $$.c" is meant to drop what happens below, unless it was written
     when nothing could.  */
  bool restores = only_copies && reads_start
                  && (passes_material
                      || s->view >= forward_statement (r, rule_number)->view);
  return reads_material ? !threads_material (r, in, f)
                        : !(restores || s->overrides_tree);
}

static void
check_chain (resolver *r, int rule_number, int f)
{
  const rule *in = &r->g->rules.at[rule_number];
  const written_statement *equation = NULL;
  VEC_EACH (s, r->written.at[rule_number].statements)
    if (assigns_own_attribute (r, rule_number, s, f))
      equation = s;
  int out = find_occurrence (r->g, in, 0, f, false);
  if (!equation || !bypasses_tree (r, rule_number, equation, out, f)
      || !may_warn (r))
    return;
  const char *name = r->g->families.at[f].name;
  span forward = in->members.at[in->forward].where;
  int forward_view = forward_statement (r, rule_number)->view;
  say_warning (r->log, WARNING_OTHER, span_original (equation->parsed.where),
               "this drops the '%s' that comes out of the forward's tree",
               name);
  if (equation->view < forward_view)
    say_note (r->log, forward,
              "to take the tree's value, write %%override { $$.%s = $$.%s; } "
              "after this",
              name, name);
  else if (equation->view > forward_view && !equation->is_override)
    say_note (r->log, forward,
              "in an %%override, $$.%s reads the value of this tree", name);
  else
    say_note (r->log, forward,
              "in an %%override right after this, $$.%s reads the tree's value",
              name);
}

/* Outside an %override, "$$.a = f ($$.a);" reads the value that it defines.  */
static void
check_self_read (resolver *r, const rule *in, int attribute_number)
{
  const family *f = attribute_family (r->g, attribute_number);
  int own = member_occurrence (r->g, in, 0, attribute_number);
  int definition = in->occurrences.at[own].definition;
  if (definition == NONE || f->is_fixpoint || f->formals.count
      || int_vec_find (&in->statements.at[definition].reads, own) < 0
      || !may_go_on (r))
    return;
  say_error (r->log, in->statements.at[definition].where,
             "$$.%s depends on itself", f->name);
  say_note (r->log, in->members.at[in->forward].where,
            "in an %%override after this, $$.%s reads the tree's value",
            f->name);
}

void
check_forward (resolver *r, int rule_number)
{
  const rule *in = &r->g->rules.at[rule_number];
  if (!in->forward)
    return;
  VEC_EACH (s, r->written.at[rule_number].statements)
    if (s->graft == NONE)
      check_place (r, rule_number, s);
    else
      check_graft_place (r, rule_number, s);
  VEC_EACH (a, member_symbol (r->g, in, 0)->attributes)
    {
      const family *f = attribute_family (r->g, *a);
      if (f->is_walk || r->g->attributes.at[*a].is_inherited)
        continue;
      if (family_is_chain (f))
        check_chain (r, rule_number, r->g->attributes.at[*a].family);
      else
        check_self_read (r, in, *a);
    }
}

/* Overrides that build on the tree.  */

bool
overrides_after_forward (const resolver *r, int rule_number,
                         const written_statement *s)
{
  if (!r->g->rules.at[rule_number].forward)
    return false;
  const written_statement *forward = forward_statement (r, rule_number);
  return s->is_override && s->view == forward->view
         && span_original (s->parsed.where).start > forward->parsed.where.start;
}

bool
names_value_of_tree (const resolver *r, site at, span reference, int f)
{
  /* All other attributes get that value by way of a wrap.  */
  if (!r->g->rules.at[at.rule].forward || at.action != NONE
      || !family_is_chain (&r->g->families.at[f]))
    return false;
  bool is_read = false, is_assigned = false;
  VEC_EACH (s, r->written.at[at.rule].statements)
    {
      if (!s->is_override || !s->found || s->view != at.view
          || (s->view == forward_statement (r, at.rule)->view
              && !s->overrides_tree))
        continue;
      VEC_EACH (m, s->found->mentions)
        {
          if (m->site.file == reference.file
              && m->site.start == reference.start)
            {
              if (m->uses & (USES_CHANGING | USES_WRITING_PART))
                return false;
              is_read = true;
            }
          is_assigned |= s->overrides_tree && m->uses & USES_CHANGING
                         && is_own (r, at, m, f);
        }
    }
  return is_read && is_assigned;
}
