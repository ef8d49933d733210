#include "lsp/c_names.h"

#include <ctype.h>
#include <string.h>

#include "lsp/pastes.h"
#include "schedule/getters.h"
#include "support/files.h"

/* What no generated name can be: keywords, and the macros of the compiler and
   of the standard headers that parsers commonly include.  */
#define TAKEN_WORDS                                                            \
  "auto bool break case char const continue default do double else enum "      \
  "extern false float for goto if inline int long register restrict return "   \
  "short signed sizeof static struct switch true typedef union unsigned void " \
  "volatile while alignas alignof asm constexpr nullptr static_assert "        \
  "thread_local typeof typeof_unqual linux unix errno stdin stdout stderr "    \
  "BUFSIZ EOF NULL FILENAME_MAX FOPEN_MAX TMP_MAX SEEK_CUR SEEK_END SEEK_SET " \
  "EXIT_FAILURE EXIT_SUCCESS RAND_MAX MB_CUR_MAX MB_LEN_MAX CHAR_BIT "         \
  "CHAR_MAX "                                                                  \
  "CHAR_MIN SCHAR_MAX SCHAR_MIN UCHAR_MAX SHRT_MAX SHRT_MIN USHRT_MAX "        \
  "INT_MAX "                                                                   \
  "INT_MIN UINT_MAX LONG_MAX LONG_MIN ULONG_MAX LLONG_MAX LLONG_MIN "          \
  "ULLONG_MAX SIZE_MAX PTRDIFF_MAX PTRDIFF_MIN INT8_MAX INT8_MIN UINT8_MAX "   \
  "INT16_MAX INT16_MIN UINT16_MAX INT32_MAX INT32_MIN UINT32_MAX INT64_MAX "   \
  "INT64_MIN UINT64_MAX EDOM EILSEQ ERANGE HUGE_VAL INFINITY NAN"
#define CXX_KEYWORDS                                                           \
  "and and_eq bitand bitor catch char8_t char16_t char32_t class co_await "    \
  "co_return co_yield compl concept const_cast consteval constinit decltype "  \
  "delete dynamic_cast explicit export friend mutable namespace new noexcept " \
  "not not_eq operator or or_eq private protected public reinterpret_cast "    \
  "requires static_cast template this throw try typeid typename using "        \
  "virtual wchar_t xor xor_eq"
/* What a member can be called, but no token: every parser in C declares it.  */
#define DECLARED_WORDS "FILE size_t ptrdiff_t malloc free"
/* What the parser declares under its prefix, and under that in capitals.  */
#define PREFIXED_WORDS                                                         \
  "parse lex error lval lloc char debug nerrs push_parse pull_parse "          \
  "pstate pstate_new pstate_delete pstate_expected_tokens tokentype "          \
  "token_kind_t tree ref keep"
#define CAPITAL_WORDS                                                          \
  "EOF EMPTY UNDEF error DEBUG TOKENTYPE STYPE STYPE_IS_DECLARED "             \
  "STYPE_IS_TRIVIAL LTYPE LTYPE_IS_DECLARED LTYPE_IS_TRIVIAL"

typedef enum
{
  C_NAME_PREFIXED, /* Only a parser would call anything so.  */
  C_NAME_TOKEN,
  C_NAME_MAKER,  /* The function of the parser's class that makes a token.  */
  C_NAME_MEMBER, /* Of YYSTYPE, under api.value.type union.  */
  C_NAME_HIDDEN_MEMBER /* Likewise, but only generated code names it.  */
} c_name_kind;

typedef struct
{
  const char *spelling;
  c_name_kind kind;
  bool is_function;
} c_name;

typedef VEC (c_name) c_name_vec;

static void
add_name (arena *memory, c_name_vec *names, const char *prefix,
          const char *name)
{
  VEC_PUSH (
      memory, *names,
      (c_name){ .spelling = arena_printf (memory, "%s%s", prefix, name) });
}

/* Whether the C may reach the values of nonterminals by their names, as the
   functions of %merge do.  */
static bool
shows_members (const grammar *g, ctoken_vec words)
{
  if (g->settings.tags_are_types && !g->settings.is_cxx)
    VEC_EACH (t, words)
      if (t->kind == C_WORD && span_contains (t->where, "STYPE"))
        return true;
  return false;
}

/* In an order that does not depend on any spelling.  */
static c_name_vec
generated_names (arena *memory, const grammar *g, ctoken_vec words)
{
  bool is_cxx = g->settings.is_cxx;
  const char *token_prefix = g->settings.token_prefix;
  c_name_kind member_kind
      = shows_members (g, words) ? C_NAME_MEMBER : C_NAME_HIDDEN_MEMBER;
  c_name_vec names = { 0 };
  VEC_EACH (s, g->symbols)
    {
      add_name (memory, &names, g->settings.symbol_prefix, s->name);
      if (s->kind == SYMBOL_NONTERMINAL && s->tag && g->settings.tags_are_types
          && !g->settings.has_variants)
        {
          add_name (memory, &names, token_prefix, s->name);
          VEC_LAST (names).kind = member_kind;
        }
      if (s->kind != SYMBOL_TOKEN)
        continue;
      add_name (memory, &names, token_prefix, s->name);
      VEC_LAST (names).kind = *token_prefix ? C_NAME_PREFIXED : C_NAME_TOKEN;
      if (is_cxx)
        VEC_PUSH (memory, names,
                  (c_name){ arena_printf (memory, "make_%s", s->name),
                            C_NAME_MAKER, true });
    }
  int first_function = names.count;
  const char *prefixes[] = { "yy", g->settings.prefix, g->settings.api_prefix };
  for (size_t i = 0; i < sizeof prefixes / sizeof *prefixes; i++)
    {
      for (int a = 0; a < g->attributes.count; a++)
        if (!attribute_family (g, a)->is_walk)
          add_name (memory, &names, prefixes[i], getter_name (memory, g, a));
      /* With several start symbols, each has a function and a type.  */
      VEC_EACH (r, g->rules)
        if (r->is_accept && has_several_starts (g))
          {
            add_name (memory, &names, prefixes[i],
                      arena_printf (memory, "parse_%s",
                                    member_symbol (g, r, 1)->name));
            add_name (memory, &names, VEC_LAST (names).spelling, "_t");
          }
      VEC_EACH (f, g->families)
        if (!f->is_walk)
          add_name (memory, &names, prefixes[i],
                    arena_printf (memory, "at_%s", f->name));
    }
  for (int i = first_function; i < names.count; i++)
    names.at[i].is_function = true;
  return names;
}

typedef struct
{
  arena *memory;
  const name_index *before;
  /* The names that change, with their indexes into RENAMED.  */
  table old, new;
  c_name_vec renamed;
  fixit_vec *edits;
  ctoken_vec words; /* As all_c_words gives them.  */
  const char *obstacle;
} renamer;

static void
object (renamer *x, span word, const char *why)
{
  place at = source_line (word.file, word.start);
  x->obstacle
      = arena_printf (x->memory, "%s at %s:%d %s", span_quote (x->memory, word),
                      path_base (at.name), at.line, why);
}

static bool
is_c_word (arena *memory, const char *spelling)
{
  span whole = span_of_string (memory, spelling);
  ctoken first = ctoken_first (whole);
  return first.kind == C_WORD && first.where.end == whole.end;
}

static bool
is_in_include (const ctoken *t)
{
  const source *file = t->where.file;
  const char *line = file->bytes + source_line_start (file, t->where.start);
  line += strspn (line, " \t");
  return *line == '#'
         && string_after (line + 1 + strspn (line + 1, " \t"), "include");
}

/* Whether some <tag> is WORD, which then is a member of %union.  */
static bool
is_tag (const renamer *x, span word)
{
  const char *tag
      = arena_printf (x->memory, "<%s>", span_string (x->memory, word));
  VEC_EACH (t, x->words)
    if (t->kind == C_REFERENCE && span_contains (t->where, tag))
      return true;
  VEC_EACH (tree, x->before->trees)
    VEC_EACH (t, (*tree)->tokens)
      if (t->kind == TOKEN_TAG
          && span_equal (span_trim (token_inside (t)), word))
        return true;
  return false;
}

/* What a word is that is spelt like a generated name.  */
typedef enum
{
  WORD_IS_GENERATED,
  WORD_IS_OTHER,
  WORD_IS_DOUBTFUL
} word_sense;

/* A function of a header may well be called "make_number" too.  */
static word_sense
judge_maker (const renamer *x, const ctoken *t)
{
  return span_is (t[-1].where, "::")
                 && span_is (t[-2].where, x->before->g->settings.parser_class)
             ? WORD_IS_GENERATED
             : WORD_IS_DOUBTFUL;
}

static word_sense
judge_word (const renamer *x, c_name_kind kind, const ctoken *t)
{
  bool is_member = span_is_one_of (t[-1].where, ". ->");
  bool is_of_value = is_member && t[-2].kind == C_REFERENCE;
  if (kind == C_NAME_PREFIXED)
    return WORD_IS_GENERATED;
  if (kind == C_NAME_MAKER)
    return judge_maker (x, t);
  if (kind == C_NAME_HIDDEN_MEMBER)
    return WORD_IS_OTHER;
  if (kind == C_NAME_MEMBER)
    return is_member && !is_of_value ? WORD_IS_DOUBTFUL : WORD_IS_OTHER;
  const settings *chosen = &x->before->g->settings;
  bool is_qualified = span_is (t[-1].where, "::");
  if (is_qualified
      && span_is_one_of (t[-2].where,
                         "token token_kind_type token_type yytokentype"))
    return WORD_IS_GENERATED;
  if (chosen->is_cxx)
    return WORD_IS_OTHER;
  /* Under api.value.type union, YYSTYPE has a member for each token.  */
  bool may_be_of_yystype = chosen->tags_are_types && !is_of_value;
  return is_qualified || (is_member && !may_be_of_yystype)
                 || is_tag (x, t->where)
             ? WORD_IS_DOUBTFUL
             : WORD_IS_GENERATED;
}

static void
rename_word (renamer *x, const ctoken *t)
{
  size_t length = (size_t)span_length (t->where);
  int old = table_get (&x->old, span_bytes (t->where), length);
  int new = table_get (&x->new, span_bytes (t->where), length);
  /* An attribute may be spelt like a token.  */
  if ((old == NONE && new == NONE) || is_in_include (t)
      || use_at (x->before, t->where.file, t->where.start + 1))
    return;
  const c_name *name = &x->renamed.at[old == NONE ? new : old];
  word_sense sense = judge_word (x, name->kind, t);
  /* A macro without parameters replaces a name in any scope.  */
  bool is_macro = defined_macro (t - 2)
                  && !(t[1].mark == '(' && t[1].where.start == t->where.end);
  if (sense == WORD_IS_OTHER && !(is_macro && old == NONE))
    return;
  if (old == NONE)
    object (x, t->where, "would clash with the new name");
  else if (sense == WORD_IS_DOUBTFUL)
    object (x, t->where, "may or may not be named after the symbol");
  else if (t[1].mark == '(' && !name->is_function)
    object (x, t->where,
            "is followed by '(', so it may be a macro or a function");
  else if (!is_c_word (x->memory, name->spelling))
    object (x, t->where, "needs a name that C can spell");
  else
    VEC_PUSH (x->memory, *x->edits, (fixit){ t->where, name->spelling });
}

static void
check_pastes (renamer *x, const char *name)
{
  const ctoken *macro = find_paster (x->memory, x->words, name);
  if (macro)
    object (x, macro->where,
            arena_printf (x->memory,
                          "pastes names with ##, and may make or use '%s'",
                          name));
}

static void
check_macro_arguments (renamer *x)
{
  span argument;
  const ctoken *macro
      = find_spelling_call (x->memory, x->words, *x->edits, &argument);
  if (macro)
    object (x, argument,
            arena_printf (x->memory, "is an argument of %s, which uses # or ##",
                          span_quote (x->memory, macro->where)));
}

static bool
is_prefixed_word (const char *name, const char *prefix, const char *words)
{
  const char *rest = string_after (name, prefix);
  return rest && *rest && bytes_are_one_of (rest, strlen (rest), words);
}

/* Why NAME is the parser's own under the prefixes of G; or null.  */
static const char *
judge_prefix (arena *memory, const grammar *g, const char *name)
{
  const settings *chosen = &g->settings;
  char *capitals
      = arena_strndup (memory, chosen->api_prefix, strlen (chosen->api_prefix));
  for (char *c = capitals; *c; c++)
    *c = (char)toupper ((unsigned char)*c);
  return is_prefixed_word (name, chosen->prefix, PREFIXED_WORDS)
                 || is_prefixed_word (name, chosen->api_prefix, PREFIXED_WORDS)
                 || is_prefixed_word (name, capitals, CAPITAL_WORDS)
             ? arena_printf (memory,
                             "the parser declares '%s' under its prefix", name)
             : NULL;
}

/* Why the parser cannot declare NAME; or null.  */
static const char *
judge_spelling (arena *memory, const grammar *g, const c_name *name)
{
  const char *is = name->spelling;
  size_t length = strlen (is);
  if (bytes_are_one_of (is, length, TAKEN_WORDS)
      || (name->kind == C_NAME_TOKEN && !g->settings.is_cxx
          && bytes_are_one_of (is, length, DECLARED_WORDS)))
    return arena_printf (memory, "'%s' has a meaning in C", is);
  if (g->settings.is_cxx && bytes_are_one_of (is, length, CXX_KEYWORDS))
    return arena_printf (memory, "'%s' has a meaning in C++", is);
  if (name->kind == C_NAME_PREFIXED)
    return judge_prefix (memory, g, is);
  if (is[0] == '_' && (is[1] == '_' || isupper ((unsigned char)is[1])))
    return "names that start with __, or _ and a capital, belong to the "
           "compiler";
  if (string_after (is, "yy") || string_after (is, "YY"))
    return "names that start with yy or YY belong to the parser";
  return judge_prefix (memory, g, is);
}

static void
add_words (arena *memory, ctoken_vec *words, span code_text)
{
  ctoken_vec part = ctoken_split (memory, code_text);
  VEC_EACH (t, part)
    VEC_PUSH (memory, *words, *t);
}

/* All the C of the grammar and its aspects.  A C_END follows each part, and two
   stand first, so that one can look back from any word.  */
static ctoken_vec
all_c_words (arena *memory, const name_index *all)
{
  ctoken_vec words = { 0 };
  while (words.count < 2)
    add_words (memory, &words, (span){ all->g->file, 0, 0 });
  VEC_EACH (tree, all->trees)
    VEC_EACH (t, (*tree)->tokens)
      if (t->kind == TOKEN_CODE || t->kind == TOKEN_PROLOGUE)
        add_words (memory, &words, t->where);
      else if (t->kind == TOKEN_END)
        add_words (
            memory, &words,
            (span){ t->where.file, t->where.end, t->where.file->length });
  return words;
}

const char *
rename_in_c (arena *memory, const name_index *before, const name_index *after,
             fixit_vec *edits)
{
  renamer x = { memory, before, .edits = edits,
                .words = all_c_words (memory, before) };
  c_name_vec old = generated_names (memory, before->g, x.words);
  c_name_vec new = generated_names (memory, after->g, x.words);
  if (old.count != new.count
      || before->g->symbols.count != after->g->symbols.count)
    return "the grammar would change its meaning";
  for (int i = 0; i < old.count; i++)
    {
      const char *was = old.at[i].spelling, *is = new.at[i].spelling;
      if (!strcmp (was, is))
        continue;
      const char *obstacle = judge_spelling (memory, before->g, &new.at[i]);
      if (obstacle)
        return obstacle;
      table_set (memory, &x.old, was, strlen (was), x.renamed.count);
      table_set (memory, &x.new, is, strlen (is), x.renamed.count);
      VEC_PUSH (memory, x.renamed, new.at[i]);
    }
  /* Bison's own tokens, such as CALCEOF, are symbols too.  */
  for (int i = 0; i < after->g->symbols.count; i++)
    {
      const char *name = after->g->symbols.at[i].name;
      const char *obstacle = judge_prefix (memory, after->g, name);
      if (obstacle && strcmp (name, before->g->symbols.at[i].name) != 0)
        return obstacle;
    }
  VEC_EACH (t, x.words)
    if (t->kind == C_WORD && !x.obstacle)
      rename_word (&x, t);
  for (int i = 0; i < old.count && !x.obstacle; i++)
    if (strcmp (old.at[i].spelling, new.at[i].spelling) != 0)
      check_pastes (&x, old.at[i].spelling);
  if (!x.obstacle)
    check_macro_arguments (&x);
  return x.obstacle;
}
