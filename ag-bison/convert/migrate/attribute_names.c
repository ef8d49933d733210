/* Names for the new attributes.

   Stack refs that pass a value to one another form a group with one name, so
   that default equations do the passing.  The name comes from the group's
   sources, or from its tag.  */

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "access/names.h"
#include "convert/migrate/migration.h"

/* They would read badly after a dot, and confuse an editor.  */
#define KEYWORDS                                                               \
  "auto bool break case char class const continue default delete do double "   \
  "else enum extern float for goto if inline int long namespace new operator " \
  "private public register return short signed sizeof static struct switch "   \
  "template this typedef union unsigned void volatile while yytree"

/* Beside the functions that access/ knows.  */
#define COMMONPLACES                                                           \
  "null nullptr true false nil errno stdin stdout stderr alloca fopen getenv " \
  "rand time ftell wcsdup strerror make_unique make_shared std"

#define PLAIN_TAGS "num number integer str string text value ptr " KEYWORDS

/* Anything shorter tells nothing.  */
enum
{
  SHORTEST_WORD = 3,
  /* A name that we put together must be no longer.  */
  LONGEST_COMPOUND = 16
};

typedef struct
{
  migration *m;
  bool *is_needed; /* By stack ref.  */
  int *group_of; /* By stack ref: the first stack ref of its group, or NONE.  */
  int_vec *stack_refs_of; /* By symbol.  */
  int *last_group; /* By symbol: the last group that got a stack ref of it.  */
  interner *taken; /* "symbol name": a reference to it may select that.  */
} namer;

static const char *
selection (const namer *n, int symbol_number, const char *name)
{
  return arena_printf (n->m->memory, "%d %s", symbol_number, name);
}

static void
take (namer *n, int symbol_number, const char *name)
{
  const char *key = selection (n, symbol_number, name);
  interner_add (n->taken, key, strlen (key));
}

/* An attribute would capture the member in "$1.member".  */
static void
take_members (namer *n, const rule *r, const code *c)
{
  VEC_EACH (p, c->pieces)
    if (p->kind == PIECE_VALUE && (p->is_result || p->position > 0))
      {
        span rest = { p->where.file, p->where.end, c->where.end };
        ctoken dot = ctoken_first (rest);
        rest.start = dot.where.end;
        if (dot.mark == '.')
          take (n, r->members.at[p->is_result ? 0 : p->position].symbol,
                span_string (n->m->memory, ctoken_first (rest).where));
      }
}

static void
take_names_in_use (namer *n)
{
  const grammar *g = n->m->g;
  /* A list of symbols that is inferred might grow, so avoid these anywhere.  */
  VEC_EACH (f, g->families)
    take (n, NONE, f->name);
  VEC_EACH (r, g->rules)
    {
      VEC_EACH (a, r->actions)
        take_members (n, r, &a->body);
      VEC_EACH (s, r->statements)
        take_members (n, r, &s->body);
    }
}

static bool
is_taken (const namer *n, int symbol_number, const char *name)
{
  const char *key = selection (n, symbol_number, name);
  return interner_find (n->taken, key, strlen (key)) >= 0;
}

static bool
is_library_function (const migration *m, const char *name)
{
  return describe_function (m->memory, span_of_string (m->memory, name))
      .is_standard;
}

static bool
is_free (const namer *n, const int_vec *group, const char *name)
{
  VEC_EACH (s, *group)
    if (is_taken (n, n->m->stack_refs.at[*s].symbol, name))
      return false;
  return !is_taken (n, NONE, name)
         && !bytes_are_one_of (name, strlen (name), KEYWORDS " " COMMONPLACES)
         && !is_library_function (n->m, name);
}

/* Groups.  */

static void
mark_needed (namer *n)
{
  migration *m = n->m;
  int_vec work = { 0 };
  for (int i = 0; i < m->stack_refs.count; i++)
    if (m->stack_refs.at[i].is_chosen)
      VEC_PUSH (m->memory, work, i);
  while (work.count)
    {
      int next = work.at[--work.count];
      if (next == NONE || n->is_needed[next])
        continue;
      n->is_needed[next] = true;
      VEC_EACH (c, m->stack_refs.at[next].contexts)
        VEC_PUSH (m->memory, work, c->outer);
    }
}

/* Two stack refs of one symbol are two attributes, so they cannot share a
   group.  */
static void
join (namer *n, int_vec *group, int leader, int joiner)
{
  if (!n->is_needed[joiner] || n->group_of[joiner] != NONE
      || n->last_group[n->m->stack_refs.at[joiner].symbol] == leader)
    return;
  n->group_of[joiner] = leader;
  n->last_group[n->m->stack_refs.at[joiner].symbol] = leader;
  VEC_PUSH (n->m->memory, *group, joiner);
}

static void
join_neighbours (namer *n, int_vec *group, int index, bool at_any_depth)
{
  const stack_ref *stack_refs = n->m->stack_refs.at;
  const stack_ref *s = &stack_refs[group->at[index]];
  VEC_EACH (c, s->contexts)
    if (c->outer != NONE
        && (at_any_depth || stack_refs[c->outer].depth == s->depth))
      join (n, group, group->at[0], c->outer);
  VEC_EACH (inner, s->inner)
    if (at_any_depth || stack_refs[*inner].depth == s->depth)
      join (n, group, group->at[0], *inner);
}

/* Stack refs of equal depth join first, which leaves fewer equations to write.
 */
static int_vec
gather_group (namer *n, int leader)
{
  int_vec group = { 0 };
  join (n, &group, leader, leader);
  for (int level = 0, all = 0; all < group.count;)
    if (level < group.count)
      join_neighbours (n, &group, level++, false);
    else
      join_neighbours (n, &group, all++, true);
  return group;
}

/* Words.  */

/* WORDS as an identifier, in lower case if it was all in capitals; or null.  */
static const char *
identifier_from (arena *memory, const char *words)
{
  if (!words || !isalpha ((unsigned char)*words))
    return NULL;
  bool is_in_capitals = !strpbrk (words, "abcdefghijklmnopqrstuvwxyz");
  char *name = arena_printf (memory, "%s", words);
  for (char *at = name; *at; at++)
    if (!isalnum ((unsigned char)*at))
      *at = '_';
    else if (is_in_capitals)
      *at = (char)tolower ((unsigned char)*at);
  return name;
}

static bool
has_word (arena *memory, const char *name, const char *word)
{
  return strstr (arena_printf (memory, "_%s_", name),
                 arena_printf (memory, "_%s_", word));
}

/* The last word of the tag of S, unless it only tells how a value is stored, as
   <i>, <v.string>, <intval> or <itype> do.  */
static const char *
telling_tag (const migration *m, const stack_ref *s)
{
  const char *dot = s->tag ? strrchr (s->tag, '.') : NULL;
  const char *tag = identifier_from (m->memory, dot ? dot + 1 : s->tag);
  size_t length = tag ? strlen (tag) : 0;
  bool is_plain = length < SHORTEST_WORD || m->g->settings.tags_are_types
                  || !strcasecmp (tag + length - 3, "val")
                  || !strcmp (tag + 1, "type")
                  || bytes_are_one_of (tag, length, PLAIN_TAGS);
  return is_plain ? NULL : tag;
}

/* Whether WORD names a constant or a standard function, which tells nothing of
   what the value is for.  */
static bool
is_commonplace (const migration *m, span word)
{
  return is_in_capitals (word) || span_length (word) < SHORTEST_WORD
         || is_enumeration_constant (m->context->types, word)
         || describe_function (m->memory, word).is_standard
         || span_is_one_of (word, COMMONPLACES);
}

/* The word in "$$ = word ..." in A, which may be null; or null.  */
static const char *
assigned_word (const migration *m, const action *a)
{
  arena *memory = m->memory;
  if (a)
    for (const ctoken *t = ctoken_split (memory, a->body.where).at;
         t->kind != C_END; t++)
      if (t->kind == C_REFERENCE && span_is (t->target, "$") && t[1].mark == '='
          && t[2].kind == C_WORD && !is_commonplace (m, t[2].where))
        return identifier_from (memory, span_string (memory, t[2].where));
  return NULL;
}

/* The word in "word = $0" at the use U; or null.  */
static const char *
receiving_word (const migration *m, const use *u)
{
  const action *a = action_at (&m->g->rules.at[u->rule], u->position);
  const ctoken *t = ctoken_split (m->memory, a->body.where).at;
  while (t->where.start < u->where.start)
    t++;
  return t[-1].mark == '=' && t[-2].kind == C_WORD && t[1].mark == ';'
                 && !is_commonplace (m, t[-2].where)
             ? identifier_from (m->memory, span_string (m->memory, t[-2].where))
             : NULL;
}

/* What the sources of a group are called.  */
typedef struct
{
  const char *label;          /* The first [name].  */
  const char *computed;       /* From the first mid-rule action. */
  const char *first, *second; /* Of their symbols' names.  */
  bool has_more;
  bool has_marker;   /* Which may be named for what it does.  */
  bool mentions_tag; /* As table_alloc does <table>.  */
} source_names;

static void
add_source_name (source_names *found, const char *name)
{
  if (!found->first || !strcmp (name, found->first))
    found->first = name;
  else if (!found->second || !strcmp (name, found->second))
    found->second = name;
  else
    found->has_more = true;
}

/* A symbol that looks left for a value like that of S most likely hands it on,
   and its name says nothing of that value.  */
static bool
hands_on (const namer *n, const stack_ref *s, int symbol_number)
{
  VEC_EACH (own, n->stack_refs_of[symbol_number])
    if (s->tag
        && tags_agree (n->m->types, s->tag, n->m->stack_refs.at[*own].tag))
      return true;
  return false;
}

static source_names
find_source_names (const namer *n, const int_vec *group, const char *tag)
{
  const migration *m = n->m;
  source_names found = { 0 };
  VEC_EACH (s, *group)
    VEC_EACH (c, m->stack_refs.at[*s].contexts)
      if (c->source != NONE)
        {
          const rule *r = &m->g->rules.at[c->rule];
          const member *from = &r->members.at[c->source];
          const char *name = identifier_from (
              m->memory, m->g->symbols.at[from->symbol].name);
          if (!found.label)
            found.label = identifier_from (m->memory, from->name);
          if (!found.computed)
            found.computed = assigned_word (m, action_at (r, c->source));
          found.mentions_tag |= name && tag && has_word (m->memory, name, tag);
          found.has_marker |= marker_rule (m->g, from->symbol) != NULL;
          if (name && !hands_on (n, &m->stack_refs.at[*s], from->symbol))
            add_source_name (&found, name);
        }
  return found;
}

/* The words that two names share, as search_body is for search_body and
   search_all_body; else both, if that is short; else null.  */
static const char *
name_for_both (arena *memory, const char *first, const char *second)
{
  text *shared = text_new (memory);
  string_vec words = string_split (memory, first, '_');
  VEC_EACH (word, words)
    if (**word && has_word (memory, second, *word))
      text_printf (shared, "%s%s", shared->length ? "_" : "", *word);
  if (shared->length > SHORTEST_WORD && isalpha ((unsigned char)*shared->bytes))
    return shared->bytes;
  const char *both = arena_printf (memory, "%s_or_%s", first, second);
  return strlen (both) <= LONGEST_COMPOUND ? both : NULL;
}

/* NAME, or as many of its last words as are short enough; it may be null.  */
static const char *
shortened (const char *name)
{
  const char *next = NULL;
  while (name && strlen (name) > LONGEST_COMPOUND && (next = strchr (name, '_'))
         && strlen (next + 1) >= SHORTEST_WORD
         && isalpha ((unsigned char)next[1]))
    name = next + 1;
  return name;
}

/* Names for GROUP, the best first; some may be null.  */
static string_vec
candidates (const namer *n, const int_vec *group)
{
  arena *memory = n->m->memory;
  const stack_ref *leader = &n->m->stack_refs.at[group->at[0]];
  const char *tag = telling_tag (n->m, leader);
  source_names found = find_source_names (n, group, tag);
  string_vec names = { 0 };
  VEC_PUSH (memory, names, found.label);
  VEC_PUSH (memory, names, found.mentions_tag || found.has_marker ? tag : NULL);
  VEC_PUSH (memory, names, found.second ? NULL : shortened (found.first));
  VEC_PUSH (memory, names, tag);
  if (found.second && !found.has_more)
    VEC_PUSH (memory, names, name_for_both (memory, found.first, found.second));
  if (found.first && !found.second)
    VEC_PUSH (memory, names,
              arena_printf (memory, "outer_%s", shortened (found.first)));
  VEC_PUSH (memory, names, found.first ? NULL : shortened (found.computed));
  VEC_PUSH (memory, names,
            receiving_word (n->m, &n->m->uses.at[leader->first_use]));
  VEC_PUSH (memory, names, "context");
  return names;
}

static const char *
choose_name (const namer *n, const int_vec *group)
{
  arena *memory = n->m->memory;
  const char *suffix
      = n->m->stack_refs.at[group->at[0]].is_location ? "_loc" : "";
  string_vec names = candidates (n, group);
  VEC_EACH (name, names)
    if (*name
        && is_free (n, group, arena_printf (memory, "%s%s", *name, suffix)))
      return arena_printf (memory, "%s%s", *name, suffix);
  for (int number = 2;; number++)
    {
      const char *name
          = arena_printf (memory, "%s%d%s", VEC_LAST (names), number, suffix);
      if (is_free (n, group, name))
        return name;
    }
}

void
name_stack_refs (migration *m)
{
  namer n = { m,
              NEW_ARRAY (m->memory, bool, m->stack_refs.count),
              arena_ints (m->memory, m->stack_refs.count, NONE),
              NEW_ARRAY (m->memory, int_vec, m->g->symbols.count),
              arena_ints (m->memory, m->g->symbols.count, NONE),
              interner_new (m->memory) };
  take_names_in_use (&n);
  mark_needed (&n);
  for (int i = 0; i < m->stack_refs.count; i++)
    {
      m->stack_refs.at[i].name = NULL;
      VEC_PUSH (m->memory, n.stack_refs_of[m->stack_refs.at[i].symbol], i);
    }
  for (int i = 0; i < m->stack_refs.count; i++)
    {
      int_vec group = gather_group (&n, i);
      const char *name = group.count ? choose_name (&n, &group) : NULL;
      VEC_EACH (s, group)
        {
          m->stack_refs.at[*s].name = name;
          take (&n, m->stack_refs.at[*s].symbol, name);
        }
    }
}
