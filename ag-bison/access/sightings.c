#include "access/sightings.h"

#include "access/names.h"

static bool
selects (const ctoken *t)
{
  return t->kind == C_PUNCTUATOR && span_is_one_of (t->where, ". ->");
}

variable_path
read_variable_path (arena *memory, span where)
{
  const ctoken *root = ctoken_split (memory, where).at;
  const ctoken *last = root;
  if (root->kind != C_WORD)
    return (variable_path){ 0 };
  while (selects (last + 1) && last[2].kind == C_WORD)
    last += 2;
  if (last[1].kind != C_END)
    return (variable_path){ 0 };
  return (variable_path){ ctoken_join (memory, root, last + 1), root, last,
                          &unknown_datatype, NULL };
}

bool
path_has_members (const variable_path *path)
{
  return path->last > path->root;
}

/* The type that has the member LAST, if ROOT has that TYPE.  */
static const datatype *
owner_type (const datatype *type, const ctoken *root, const ctoken *last)
{
  for (const ctoken *name = root + 2;; name += 2)
    {
      if (name[-1].mark != '.')
        type = element_datatype (type);
      if (name == last)
        return type;
      type = member_datatype (type, name->where);
    }
}

void
find_path_owner (variable_path *path, const c_context *context,
                 const char *declaration)
{
  const datatype *type = context_global (context, path->root->where);
  if (declaration)
    {
      arena *memory = context->memory;
      const ctoken *t
          = ctoken_split (memory, span_of_string (memory, declaration)).at;
      const datatype *base = read_specifiers (context->types, &t).type;
      type = read_declarator (context->types, base, &t).type;
    }
  path->root_type = type;
  if (type && path_has_members (path))
    path->owner = owner_type (type, path->root, path->last);
}

typedef struct
{
  const variable_path *path;
  const accesses *found;
  const ctoken *start;
  bool is_shadowed;
} viewer;

static const mention *
mention_at (const viewer *v, const ctoken *t)
{
  VEC_EACH (m, v->found->mentions)
    if (m->token == t)
      return m;
  return NULL;
}

static const temporary *
temporary_at (const viewer *v, const ctoken *t)
{
  VEC_EACH (own, v->found->temporaries)
    {
      if (own->name == t)
        return own;
      VEC_EACH (use, own->uses)
        if (*use == t)
          return own;
    }
  return NULL;
}

static bool
is_before (const viewer *v, const ctoken *t, const char *words)
{
  return t > v->start && t[-1].kind == C_PUNCTUATOR
         && span_is_one_of (t[-1].where, words);
}

/* Whether a '&' before T takes an address.  After a parenthesis it may.  */
static bool
has_address_taken (const viewer *v, const ctoken *t)
{
  return is_before (v, t, "&")
         && (t - 1 == v->start
             || (t[-2].kind == C_PUNCTUATOR && t[-2].mark != ']')
             || span_is (t[-2].where, "return"));
}

static bool
is_macro_argument (const viewer *v, const ctoken *first, const ctoken *end)
{
  if (!is_before (v, first, "( ,") || !ctoken_is_one_of (end, ",)"))
    return false;
  const ctoken *close = ctoken_find (end, ")");
  if (close->mark != ')')
    return false;
  const ctoken *open = first - 1;
  while (open > v->start && ctoken_skip_group (open) != close + 1)
    open--;
  return open > v->start && open[-1].kind == C_WORD
         && is_in_capitals (open[-1].where);
}

/* What becomes of the object from FIRST up to END.  The mentions tell that only
   of whole variables, not of one member behind a pointer.  */
static sighting_kind
kind_by_operators (const viewer *v, const ctoken *first, const ctoken *end)
{
  for (bool is_member = false;;)
    if (is_before (v, first, "(") && end->mark == ')'
        && (first - 1 == v->start || first[-2].kind != C_WORD))
      first--, end++;
    else if (end->mark == '.' && end[1].kind == C_WORD)
      end += 2, is_member = true;
    else if (end->mark == '[' && is_member)
      end = ctoken_skip_group (end);
    else
      break;
  if (selects (end) || ctoken_is_one_of (end, "[("))
    return SIGHTING_READ;
  bool assigns = end->mark == '=' || ctoken_is_update (end);
  if (is_before (v, first, "++ --") || span_is_one_of (end->where, "++ --")
      || (assigns && !is_before (v, first, "*")))
    return SIGHTING_WRITE;
  return has_address_taken (v, first) ? SIGHTING_ADDRESS : SIGHTING_READ;
}

static sighting_kind
kind_by_uses (unsigned uses)
{
  if (uses & (USES_CHANGING | USE_MAY_FILL | USE_METHOD))
    return SIGHTING_WRITE;
  return uses & USE_MACRO ? SIGHTING_MACRO : SIGHTING_READ;
}

static sighting
new_sighting (const viewer *v, const ctoken *first, const ctoken *end)
{
  bool is_out
      = is_written_out (v->found, first) && is_written_out (v->found, end - 1);
  span where = token_site (v->found, end - 1);
  return (sighting){ kind_by_operators (v, first, end),
                     is_out ? span_join (first->where, where) : where, first,
                     end, .is_spelt_out = is_out };
}

/* How many tokens from T on are spelt as those of the path.  */
static int
shared_length (const viewer *v, const ctoken *t)
{
  int length = 0;
  while (v->path->root + length <= v->path->last
         && span_equal (t[length].where, v->path->root[length].where))
    length++;
  return length;
}

/* Each of these returns one without a FIRST if T is no sighting.  */

/* T is spelt as the root, and is no member.  */
static sighting
sight_root (const viewer *v, const ctoken *t)
{
  if (v->is_shadowed || temporary_at (v, t)
      || (t > v->start && span_is_one_of (t[-1].where, "struct union enum")))
    return (sighting){ 0 };
  const mention *m = mention_at (v, t);
  if (!path_has_members (v->path))
    {
      sighting seen = new_sighting (v, t, t + 1);
      if (m && seen.kind == SIGHTING_READ)
        seen.kind = kind_by_uses (m->uses);
      return seen;
    }
  int length = shared_length (v, t);
  if (length % 2 == 0 || t + length > t + (v->path->last - v->path->root))
    return (sighting){ 0 };
  sighting seen = new_sighting (v, t, t + length);
  seen.is_of_whole = true;
  seen.is_spelt_out = false;
  if (m && m->uses & USE_STORE && !m->members_written.count)
    seen.kind = SIGHTING_WRITE;
  bool is_pointer = v->path->root[length].mark != '.';
  bool is_copied = !is_pointer || is_before (v, t, "*");
  return seen.kind != SIGHTING_READ || is_copied ? seen : (sighting){ 0 };
}

static bool
has_other_owner (const viewer *v, const ctoken *first, const ctoken *last)
{
  const mention *m = mention_at (v, first);
  const temporary *own = temporary_at (v, first);
  const datatype *type = own ? own->type : m ? m->type : NULL;
  if (!type || first->kind != C_WORD)
    return first->kind == C_REFERENCE;
  const datatype *owner = owner_type (type, first, last);
  return owner->kind == DATA_STRUCT && v->path->owner->kind == DATA_STRUCT
         && owner->members && v->path->owner->members
         && owner->members != v->path->owner->members;
}

/* T is a member that is spelt as the last one.  */
static sighting
sight_member (const viewer *v, const ctoken *t)
{
  const ctoken *first = t;
  while (first - 2 >= v->start && selects (first - 1)
         && (first[-2].kind == C_WORD || first[-2].kind == C_REFERENCE))
    first -= 2;
  bool starts_with_name = !is_before (v, first, ". ->");
  bool is_path = starts_with_name && !v->is_shadowed && !temporary_at (v, first)
                 && first + shared_length (v, first) == t + 1
                 && t - first == v->path->last - v->path->root;
  if (!is_path && starts_with_name && has_other_owner (v, first, t))
    return (sighting){ 0 };
  sighting seen = new_sighting (v, first, t + 1);
  seen.is_spelt_out &= is_path;
  if (seen.kind == SIGHTING_READ && is_macro_argument (v, first, t + 1))
    seen.kind = SIGHTING_MACRO;
  return seen;
}

/* The start of the path, up to its member LAST.  */
static variable_path
path_up_to (const variable_path *path, const ctoken *last)
{
  variable_path start = *path;
  start.last = last;
  if (path->root_type)
    start.owner = owner_type (path->root_type, path->root, last);
  return start;
}

/* T is a member, and may be one that the path goes through: "fn" in
   p->fn->depth.  */
static sighting
sight_inner_member (const viewer *v, const ctoken *t)
{
  for (const ctoken *name = v->path->root + 2; name < v->path->last; name += 2)
    if (span_equal (t->where, name->where) && !selects (t + 1))
      {
        variable_path start = path_up_to (v->path, name);
        viewer inner = { &start, v->found, v->start, v->is_shadowed };
        sighting seen = sight_member (&inner, t);
        bool is_copied = name[1].mark == '.';
        /* What is spelt out has been seen from its root.  */
        if (seen.is_spelt_out
            || (!is_copied && seen.kind != SIGHTING_WRITE
                && seen.kind != SIGHTING_ADDRESS))
          continue;
        seen.is_of_whole = true;
        return seen;
      }
  return (sighting){ 0 };
}

/* T is another name, which may overwrite a struct that the path goes through,
   as in "memset (t, ...)".  */
static sighting
sight_alias (const viewer *v, const ctoken *t)
{
  const mention *m = mention_at (v, t);
  if (!m || !m->type || m->members_written.count || selects (t + 1))
    return (sighting){ 0 };
  bool is_direct = m->type->kind == DATA_STRUCT;
  const datatype *type = is_direct ? m->type : element_datatype (m->type);
  if (!type->members || !(m->uses & (is_direct ? USE_FILL : USE_STORE)))
    return (sighting){ 0 };
  for (const ctoken *name = v->path->root + 2; name <= v->path->last; name += 2)
    if (path_up_to (v->path, name).owner->members == type->members)
      return (sighting){ SIGHTING_WRITE, m->site, t, t + 1,
                         .is_of_whole = true };
  return (sighting){ 0 };
}

sighting_vec
find_sightings (arena *memory, const variable_path *path, const accesses *found,
                bool is_shadowed)
{
  viewer v = { path, found, found->code.tokens.at, is_shadowed };
  sighting_vec all = { 0 };
  for (const ctoken *t = v.start; t->kind != C_END; t++)
    {
      sighting seen = { 0 };
      bool is_member = is_before (&v, t, ". ->");
      if (t->kind != C_WORD)
        continue;
      if (!is_member && span_equal (t->where, path->root->where))
        seen = sight_root (&v, t);
      else if (is_member && path_has_members (path)
               && span_equal (t->where, path->last->where))
        seen = sight_member (&v, t);
      if (!seen.first && path_has_members (path))
        seen = is_member ? sight_inner_member (&v, t) : sight_alias (&v, t);
      if (seen.first)
        VEC_PUSH (memory, all, seen);
    }
  return all;
}
