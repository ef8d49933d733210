#include "syntax/flow.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* All paths that reach one place.  Zeroed, there is none.  */
typedef struct
{
  bool some_assign, some_miss;
  const cstatement *gap;
} paths;

typedef struct
{
  const variable_access *next, *end;
  paths into_switch; /* Of the innermost switch.  */
  bool has_default;  /* Likewise.  */
  paths jumped;      /* Out of the innermost loop or switch.  */
  flow result;
} follower;

static paths follow (follower *f, const cstatement *s, paths in);

/* Where A and B meet, after they parted at FORK.  */
static paths
join (paths a, paths b, const cstatement *fork)
{
  paths both = { a.some_assign || b.some_assign, a.some_miss || b.some_miss,
                 a.gap ? a.gap : b.gap };
  /* A test that skips a whole loop is the surer cause.  */
  bool skips_loop = both.gap && both.gap->kind == C_LOOP && fork->kind == C_IF
                    && a.some_assign != b.some_assign;
  if (both.some_assign && both.some_miss && (!both.gap || skips_loop))
    both.gap = fork;
  return both;
}

static paths
pass_accesses (follower *f, const ctoken *end, paths in)
{
  for (; f->next < f->end && f->next->at < end; f->next++)
    if (f->next->is_assignment && in.some_miss)
      {
        /* A second attempt may cover what the first left out.  */
        f->result.is_doubtful |= in.some_assign;
        in = (paths){ .some_assign = true };
      }
    else if (in.some_miss)
      {
        f->result.may_read_unassigned = true;
        if (!in.some_assign)
          f->result.early_read = f->next->at;
      }
  return in;
}

/* Beside C's own ways to leave, the names that programs give to theirs.  */
static bool
never_returns (const ctoken *t)
{
  static const char *const stems[]
      = { "abort", "exit", "fatal", "panic", "unreachable", "longjmp" };
  char name[64] = "";
  if (t->kind != C_WORD || span_length (t->where) >= (int)sizeof name)
    return false;
  for (int i = 0; i < span_length (t->where); i++)
    name[i] = (char)tolower ((unsigned char)span_bytes (t->where)[i]);
  for (size_t i = 0; i < sizeof stems / sizeof *stems; i++)
    if (strstr (name, stems[i]))
      return true;
  return span_is_one_of (t->where, "YYNOMEM goto throw die err errx")
         || (!strcmp (name, "assert") && t[1].mark == '('
             && span_is_one_of (t[2].where, "0 false !"));
}

static paths
follow_simple (follower *f, const cstatement *s, paths in)
{
  paths out = pass_accesses (f, s->end, in);
  f->result.may_jump_over |= out.some_miss && span_is (s->first->where, "goto");
  if (span_is_one_of (s->first->where, "break continue"))
    f->jumped = join (f->jumped, out, s);
  else if (!never_returns (s->first))
    return out;
  return (paths){ 0 };
}

static bool
ends_with_call (const cstatement *s)
{
  while (s && s->kind == C_BRACES)
    for (s = s->body; s && s->next;)
      s = s->next;
  return s && s->kind == C_SIMPLE && s->first->kind == C_WORD
         && ctoken_is_one_of (s->first + 1, "(;");
}

static paths
follow_branch (follower *f, const cstatement *branch, paths in)
{
  paths out = branch ? follow (f, branch, in) : in;
  f->result.is_doubtful |= out.some_miss && ends_with_call (branch);
  return out;
}

static bool
is_endless (const cstatement *loop)
{
  const ctoken *head = loop->first + 2;
  if (span_is (loop->first->where, "for"))
    head = ctoken_find (head, ";");
  return head->mark == ';'
             ? head[1].mark == ';'
             : span_is_one_of (head->where, "1 true") && head[1].mark == ')';
}

/* A switch without a default is taken to have all the cases that occur.  */
static paths
follow_cases (follower *f, const cstatement *s, paths in)
{
  paths outer_switch = f->into_switch;
  bool outer_default = f->has_default;
  f->into_switch = in;
  f->has_default = false;
  paths out = follow (f, s->body, (paths){ 0 });
  f->result.may_jump_over |= in.some_miss && !f->has_default;
  f->into_switch = outer_switch;
  f->has_default = outer_default;
  return out;
}

static paths
follow_breakable (follower *f, const cstatement *s, paths in)
{
  paths outer_jumps = f->jumped;
  f->jumped = (paths){ 0 };
  paths out
      = s->kind == C_SWITCH ? follow_cases (f, s, in) : follow (f, s->body, in);
  if (s->kind == C_LOOP)
    out = is_endless (s) ? (paths){ 0 } : join (out, in, s);
  out = pass_accesses (f, s->end, join (out, f->jumped, s));
  f->result.is_doubtful |= out.some_assign && out.some_miss;
  f->jumped = outer_jumps;
  return out;
}

static paths
follow (follower *f, const cstatement *s, paths in)
{
  if (s->body)
    in = pass_accesses (f, s->body->first, in);
  switch (s->kind)
    {
    case C_SIMPLE:
      return follow_simple (f, s, in);
    case C_BRACES:
      for (const cstatement *inner = s->body; inner; inner = inner->next)
        in = follow (f, inner, in);
      return in;
    case C_IF:
      {
        paths taken = follow_branch (f, s->body, in);
        return join (taken, follow_branch (f, s->otherwise, in), s);
      }
    case C_LABEL:
      f->has_default |= span_is (s->first->where, "default");
      return join (in, f->into_switch, s);
    default:
      return follow_breakable (f, s, in);
    }
}

const cstatement *
parse_code (arena *memory, const ctoken_vec *tokens)
{
  diagnostics *silent = diagnostics_new (memory, NULL);
  cstatement *all = NEW (memory, cstatement);
  *all = (cstatement){ C_BRACES, tokens->at, .end = &VEC_LAST (*tokens) };
  const cstatement **link = &all->body;
  for (const ctoken *t = all->first; t < all->end; t = (*link)->end)
    {
      const cstatement *parsed = parse_statement (memory, silent, t);
      if (!parsed)
        {
          *all = (cstatement){ C_SIMPLE, all->first, .end = all->end };
          break;
        }
      if (*link)
        link = &((cstatement *)*link)->next;
      *link = parsed;
    }
  return all;
}

static int
compare_accesses (const void *left, const void *right)
{
  const variable_access *a = left, *b = right;
  return a->at != b->at ? (a->at > b->at) - (a->at < b->at)
                        : a->is_assignment - b->is_assignment;
}

flow
follow_variable (const cstatement *s, access_vec *accesses)
{
  if (accesses->count)
    qsort (accesses->at, (size_t)accesses->count, sizeof *accesses->at,
           compare_accesses);
  follower f = { accesses->at, .end = accesses->at + accesses->count };
  f.result.gap = follow (&f, s, (paths){ .some_miss = true }).gap;
  return f.result;
}

const ctoken *
find_stray_jump (const cstatement *s)
{
  const ctoken *found = NULL;
  for (; s && !found; s = s->next)
    if (span_is_one_of (s->first->where, "break continue"))
      found = s->first;
    else if (s->kind == C_BRACES || s->kind == C_IF)
      {
        found = find_stray_jump (s->body);
        found = found ? found : find_stray_jump (s->otherwise);
      }
  return found;
}
