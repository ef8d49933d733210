#include "syntax/ctoken.h"

#include <ctype.h>
#include <string.h>

#include "support/text.h"

static bool
is_word_byte (char byte)
{
  unsigned char c = (unsigned char)byte;
  return c == '_' || c >= 0x80 || isalnum (c);
}

/* Skip backslash-newline pairs, which C removes before all else.  */
static int
skip_splices (const char *bytes, int at)
{
  while (bytes[at] == '\\')
    {
      int next = at + 1 + (int)strspn (bytes + at + 1, " \t\r\f\v");
      if (bytes[next] != '\n')
        break;
      at = next + 1;
    }
  return at;
}

int
skip_comment (const source *file, int offset)
{
  const char *bytes = file->bytes;
  if (bytes[offset] != '/')
    return offset;
  int at = skip_splices (bytes, offset + 1);
  if (bytes[at] == '/')
    {
      while (at < file->length && bytes[at] != '\n')
        at = skip_splices (bytes, at + 1);
      return at;
    }
  if (bytes[at] != '*')
    return offset;
  for (at++; at < file->length; at++)
    if (bytes[at] == '*' && bytes[skip_splices (bytes, at + 1)] == '/')
      return skip_splices (bytes, at + 1) + 1;
  return file->length;
}

int
skip_literal (const source *file, int offset)
{
  const char *bytes = file->bytes;
  char quote = bytes[offset];
  if (quote != '"' && quote != '\'')
    return offset;
  int at = skip_splices (bytes, offset + 1);
  while (at < file->length && bytes[at] != '\n')
    {
      if (bytes[at] == quote)
        return at + 1;
      at += bytes[at] == '\\' && at + 1 < file->length ? 2 : 1;
      at = skip_splices (bytes, at);
    }
  return at;
}

static int
skip_tag_before (const char *bytes, int offset, int end)
{
  if (bytes[offset] != '<')
    return offset;
  int depth = 0;
  for (int at = offset; at < end; at++)
    if (bytes[at] == '<')
      depth++;
    else if (bytes[at] == '>' && bytes[at - 1] != '-' && --depth == 0)
      return at + 1;
  return offset;
}

int
skip_tag (const source *file, int offset)
{
  return skip_tag_before (file->bytes, offset, file->length);
}

static int
skip_word (const char *bytes, int at)
{
  while (is_word_byte (bytes[at]))
    at++;
  return at;
}

static bool
scan_reference (ctoken *token)
{
  const source *file = token->where.file;
  const char *bytes = file->bytes;
  int at = token->where.start + 1;
  /* Not to look past the next $ keeps the scan linear.  */
  int after_tag
      = bytes[at - 1] == '$' && bytes[at] == '<'
            ? skip_tag_before (bytes, at, at + (int)strcspn (bytes + at, "$\n"))
            : at;
  span tag = { 0 };
  if (after_tag > at)
    tag = (span){ file, at + 1, after_tag - 1 };
  at = after_tag;

  span target = { file, at, at };
  if (bytes[at] == '$')
    at = ++target.end;
  else if (isdigit ((unsigned char)bytes[at + (bytes[at] == '-')]))
    at = target.end = at + 1 + (int)strspn (bytes + at + 1, "0123456789");
  else if (bytes[at] == '[')
    {
      for (target.start = ++at;
           is_word_byte (bytes[at]) || bytes[at] == '.' || bytes[at] == '-';)
        at++;
      target.end = at;
      if (bytes[at++] != ']')
        return false;
    }
  else
    at = target.end = skip_word (bytes, at);
  if (target.end == target.start)
    return false;
  token->kind = C_REFERENCE;
  token->where.end = at;
  token->tag = tag;
  token->target = target;
  return true;
}

static void
scan_punctuator (ctoken *token)
{
  static const struct
  {
    char spelling[4];
    char mark;
  } long_ones[] = { { "<<=", 0 },  { ">>=", 0 },  { "<<", 0 },   { ">>", 0 },
                    { "<%", '{' }, { "%>", '}' }, { "<:", '[' }, { ":>", ']' },
                    { "->", 0 },   { "++", 0 },   { "--", 0 },   { "&&", 0 },
                    { "||", 0 },   { "::", 0 } };
  const char *bytes = token->where.file->bytes + token->where.start;
  token->kind = C_PUNCTUATOR;
  bool may_be_long = *bytes && strchr ("<>%:-+&|", *bytes);
  for (size_t i = 0; may_be_long && i < sizeof long_ones / sizeof *long_ones;
       i++)
    if (*bytes == *long_ones[i].spelling)
      {
        size_t length = strlen (long_ones[i].spelling);
        if (strncmp (bytes, long_ones[i].spelling, length) == 0)
          {
            token->mark = long_ones[i].mark;
            token->where.end += (int)length;
            return;
          }
      }
  if (*bytes && bytes[1] == '=' && strchr ("=!<>+-*/%&|^", *bytes))
    token->where.end += 2;
  else
    {
      token->mark = *bytes;
      token->where.end++;
    }
}

span
span_of_string (arena *memory, const char *string)
{
  const source *file = source_from_bytes (memory, "", string, strlen (string));
  return (span){ file, 0, file->length };
}

ctoken
ctoken_first (span rest)
{
  const source *file = rest.file;
  int at = rest.start;
  while (at < rest.end)
    {
      int next = skip_comment (file, skip_splices (file->bytes, at));
      if (next == at && !isspace ((unsigned char)file->bytes[at]))
        break;
      at = next > at ? next : at + 1;
    }
  if (at >= rest.end)
    return (ctoken){ .kind = C_END, .where = { file, rest.end, rest.end } };

  ctoken token = { .where = { file, at, at } };
  char first = file->bytes[at];
  if (is_word_byte (first))
    {
      token.kind = isdigit ((unsigned char)first) ? C_NUMBER : C_WORD;
      token.where.end = skip_word (file->bytes, at);
    }
  else if (first == '"' || first == '\'')
    {
      token.kind = C_LITERAL;
      token.where.end = skip_literal (file, at);
    }
  else if ((first != '$' && first != '@') || !scan_reference (&token))
    scan_punctuator (&token);
  if (token.where.end > rest.end)
    token.where.end = rest.end;
  return token;
}

bool
ctoken_is_one_of (const ctoken *t, const char *marks)
{
  return t->mark && strchr (marks, t->mark);
}

/* While a bracket is open, its PARTNER holds the index of the one around it. */
void
ctoken_pair_brackets (ctoken_vec *tokens)
{
  int open = -1;
  for (int i = 0; i < tokens->count; i++)
    if (ctoken_is_one_of (&tokens->at[i], "([{"))
      {
        tokens->at[i].partner = open;
        open = i;
      }
    else if (open >= 0 && ctoken_is_one_of (&tokens->at[i], ")]}"))
      {
        int outer = tokens->at[open].partner;
        tokens->at[open].partner = i - open;
        tokens->at[i].partner = open - i;
        open = outer;
      }
  while (open >= 0)
    {
      int outer = tokens->at[open].partner;
      tokens->at[open].partner = tokens->count - 1 - open;
      open = outer;
    }
}

/* Take the first token from REST.  */
static ctoken
take_token (span *rest)
{
  ctoken t = ctoken_first (*rest);
  rest->start = t.where.end;
  if (t.kind == C_WORD && span_is (t.where, "if"))
    {
      ctoken next = ctoken_first (*rest);
      if (span_is (next.where, "constexpr"))
        rest->start = next.where.end;
    }
  return t;
}

bool
ctoken_is_constant_if (const ctoken *t)
{
  span gap = { t->where.file, t->where.end, t[1].where.start };
  return span_is (t->where, "if") && code_has_word (gap, "constexpr");
}

ctoken_vec
ctoken_split (arena *memory, span where)
{
  /* Tokens are large, so counting them first costs less than growing.  */
  int count = 1;
  span rest = where;
  while (take_token (&rest).kind != C_END)
    count++;
  ctoken_vec tokens = { NEW_ARRAY (memory, ctoken, count), count, count };
  VEC_EACH (t, tokens)
    *t = take_token (&where);
  ctoken_pair_brackets (&tokens);
  return tokens;
}

const ctoken *
ctoken_skip_group (const ctoken *t)
{
  if (t->partner <= 0)
    return t;
  t += t->partner;
  return t + (t->kind != C_END);
}

const ctoken *
ctoken_next (const ctoken *t)
{
  return t->partner > 0 ? ctoken_skip_group (t) : t + 1;
}

const ctoken *
ctoken_find (const ctoken *t, const char *marks)
{
  while (t->kind != C_END && !ctoken_is_one_of (t, marks)
         && !ctoken_is_one_of (t, ")]}"))
    t = ctoken_next (t);
  return t;
}

bool
ctoken_is_update (const ctoken *t)
{
  return t->kind == C_PUNCTUATOR && !t->mark
         && span_is_one_of (t->where, "++ -- += -= *= /= %= &= |= ^= <<= >>=");
}

const char *
ctoken_join (arena *memory, const ctoken *first, const ctoken *end)
{
  text *out = text_new (memory);
  for (const ctoken *t = first; t < end; t++)
    {
      if (t > first && t[-1].where.end != t->where.start)
        text_putc (out, ' ');
      text_append (out, span_bytes (t->where), (size_t)span_length (t->where));
    }
  return out->bytes;
}

bool
code_has_word (span where, const char *words)
{
  /* This is far cheaper than tokens, and most code fails it.  */
  if (!span_contains_any (where, words))
    return false;

  for (ctoken token; (token = ctoken_first (where)).kind != C_END;
       where.start = token.where.end)
    if (token.kind == C_WORD && span_is_one_of (token.where, words))
      return true;
  return false;
}
