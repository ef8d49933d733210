#include "access/prologue.h"

static void
append_code (arena *memory, ctoken_vec *all, span code)
{
  ctoken_vec tokens = ctoken_split (memory, code);
  VEC_EACH (t, tokens)
    if (t->kind != C_END)
      VEC_PUSH (memory, *all, *t);
}

const ctoken *
prologue_tokens (arena *memory, const syntax *tree)
{
  ctoken_vec all = { 0 };
  VEC_EACH (t, tree->tokens)
    if (t->kind == TOKEN_PROLOGUE)
      append_code (
          memory, &all,
          (span){ t->where.file, t->where.start + 2, t->where.end - 2 });
    else if (t->kind == TOKEN_DIRECTIVE
             && span_is_one_of (t->where, "%code %union"))
      {
        const token *body = t[1].kind == TOKEN_NAME ? t + 2 : t + 1;
        if (body->kind != TOKEN_CODE)
          continue;
        if (span_is (t->where, "%union"))
          append_code (memory, &all, span_of_string (memory, "union"));
        append_code (memory, &all,
                     span_is (t->where, "%union") ? body->where
                                                  : token_inside (body));
      }
  int end = tree->file->length;
  VEC_PUSH (memory, all, ctoken_first ((span){ tree->file, end, end }));
  return all.at;
}

const ctoken *
epilogue_tokens (arena *memory, const syntax *tree)
{
  span rest
      = { tree->file, VEC_LAST (tree->tokens).where.end, tree->file->length };
  return ctoken_split (memory, rest).at;
}

const ctoken *
skip_directive (const ctoken *hash)
{
  const char *bytes = hash->where.file->bytes;
  int end = hash->where.end;
  for (; end < hash->where.file->length; end++)
    if (bytes[end] == '\n' && bytes[end - 1 - (bytes[end - 1] == '\r')] != '\\')
      break;
  const ctoken *t = hash;
  while (t->kind != C_END && t->where.start < end)
    t++;
  return t;
}

int
condition_step (const ctoken *hash)
{
  return span_is_one_of (hash[1].where, "if ifdef ifndef")
         - span_is (hash[1].where, "endif");
}

bool
starts_define (const ctoken *t)
{
  return t->mark == '#' && span_is (t[1].where, "define");
}

bool
includes_own_file (const ctoken *t)
{
  return t->mark == '#' && span_is (t[1].where, "include")
         && t[2].kind == C_LITERAL;
}
