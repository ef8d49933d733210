/* What the steps of resolve_grammar share; they are declared in their order. */

#ifndef AG_GRAMMAR_RESOLVER_H
#define AG_GRAMMAR_RESOLVER_H

#include "access/access.h"
#include "grammar/resolve.h"
#include "support/table.h"
#include "syntax/aspects.h"
#include "syntax/bounds.h"
#include "syntax/flow.h"
#include "syntax/statements.h"

/* How one text calls a member.  */
typedef struct
{
  int member;
  const char *name;
  span where;
} handle;

/* One writing of a rule, in the grammar or in an aspect.  Each has its own
   positions and names, as an aspect leaves out the mid-rule actions.  */
typedef struct
{
  const alternative *text;
  VEC (handle) positions; /* The left-hand side first.  */
} view;

/* An attribute of a member, as a token of some accesses names it.  */
typedef struct
{
  int member; /* NONE if it names none.  */
  int family;
} named_attribute;

/* A statement of a block, a whole %walk block, or the expression of a graft. */
typedef struct
{
  block_statement parsed;
  int view;
  int place; /* How many children stand left of its block.  */
  int walk;  /* Its walk, or NONE.  */
  int graft; /* The member that it computes, or NONE.  */
  int local; /* The occurrence of its local or graft, or NONE.  */
  const accesses *found;
  const datatype *local_type;
  bool is_override;
  bool overrides_tree; /* It replaces a value of a %forward's tree.  */
  VEC (named_attribute) wrapped; /* Its %override builds on their values.  */
  bool writes_behind_override;   /* It has got a warning for that.  */
  bool is_added;     /* By ag-bison, for the statement at its WHERE.  */
  const char *label; /* What messages call a local that ag-bison has added.  */
  int collection;    /* The family to which its local goes, plus one; or 0.  */
} written_statement;

typedef VEC (written_statement) written_statement_vec;

/* "$k.f (x, y) =", which binds those names in the STATEMENT around it.  */
typedef struct
{
  span statement;
  int member, family;
  const ctoken *target;
} binding;

/* What may add a message: a written statement, or else the operation of a
   collection of the left-hand side.  */
typedef struct
{
  reporting how;
  int statement, collection; /* One is NONE.  */
} reporter;

typedef struct
{
  VEC (view) views; /* The grammar's first; none for an accept rule.  */
  int_vec children; /* The members from 1 on, in the order of the text.  */
  written_statement_vec statements; /* With the indexes of the rule's.  */
  int_vec reversed;                 /* The walks of its %reverse directives.  */
  VEC (const accesses *) actions;
  VEC (binding) bindings;
  /* Under ag.walks late: its last statement is an empty effect that waits for
     its equations, as the named walks wait for all effects.  */
  bool has_barrier;
  VEC (reporter) reporters;
  int reporters_wait;  /* The effect that waits for them.  */
  bool is_damaged;     /* A faulty statement may hide an equation.  */
  bool has_lost_graft; /* Then its references cannot be judged.  */
  /* An error elsewhere hides what it means, so nothing is said of it, and
     nothing is inferred through it.  */
  bool is_misread;
  /* The statements, other than effects, that fill an object for which a rule
     above waits; and those of them that no synthesized attribute needs.  */
  int_vec fillers, unread_fillers;
  int fillers_wait; /* The empty effect that waits for them.  */
} written_rule;

/* What an error has made uncertain about a name.  */
typedef enum
{
  DOUBT_RULES = 1,       /* It may be used, or have rules, that we miss.  */
  DOUBT_DECLARATION = 2, /* It may have a declaration that we miss.  */
  DOUBT_MEANING = 4      /* It stands in a rule, but is no proper symbol.  */
} doubt;

/* A statement reads or writes a MEMBER behind an inherited pointer.  */
typedef struct
{
  int family;
  span member, where;
  int rule;
  bool is_write;
} shared_access;

typedef struct
{
  arena *memory;
  diagnostics *log;
  const syntax *tree;
  specification whole;
  grammar *g;
  VEC (written_rule) written; /* By rule.  */
  bool is_over_limit;
  int warnings;
  bool has_unread_family; /* Some declaration of attributes is faulty.  */
  bool *is_tainted; /* By symbol: we may miss an equation at or below it.  */

  table symbols;        /* By spelling.  */
  table doubts;         /* By name: a set of them.  */
  interner *names;      /* Of attributes, walks and locals.  */
  int_vec family_names; /* By family.  */
  table owned;          /* The family, by symbol and name.  */
  table locals;         /* The written statement, by rule, view and name.  */
  VEC (int_vec) families_of; /* By symbol.  */
  int_vec inferred;          /* The families declared without symbols.  */
  int_vec walks;             /* All of them in order, the effects first.  */
  bool has_late_walks;       /* ag.walks late */
  const char *keep_names;    /* "yykeep", and the same under a prefix.  */

  bool has_tags;          /* Then a symbol without one has no value.  */
  const char *value_type; /* api.value.type {...}, or null.  */
  bool names_yystype;     /* Its code may define YYSTYPE.  */
  bool includes_header;   /* It has an #include "...".  */
  table union_members;    /* By name: an index into the next.  */
  declarator_vec union_types;

  bool has_standard_class; /* See uses_standard_class.  */

  c_context *context;
  VEC (const datatype *) family_types; /* By family.  */
  const datatype **value_types;        /* By symbol; null until needed.  */
  bool *is_read_by_blocks;             /* By family.  */
  bool *is_written_through;            /* By family.  */
  bool *is_followed_by_owner; /* By family: a rule looks behind its own $$.a. */
  bool *is_followed_by_equations; /* By family: one may look behind it.  */
  unsigned char *fills; /* By symbol and family; see blocks/fills.h.  */
  /* For blocks/store_readers.c.  By the name of a member: the one rule whose
     equations read it, or the count of rules if several do.  */
  table reading_rules;
  table searched_stores; /* Indexes into the next.  */
  VEC (const struct store_readers *) store_readers;
  VEC (shared_access) shared_accesses;
  /* By function of the file and parameter: the family whose %memo keeps that
     argument, or null.  Null itself if no %remote can lead to a %memo.  */
  const family ***keepers;
} resolver;

/* Where a reference is written.  */
typedef struct
{
  int rule, view;
  int action; /* The position of the ordinary action; NONE in a block.  */
} site;

/* Run the steps as far as errors allow.  Null if they cannot even start.  */
resolver *run_resolver (arena *memory, diagnostics *log, const syntax *tree,
                        const overrides *options);

void resolve_settings (resolver *r, const overrides *options);
void read_library_use (resolver *r, const declaration *d);
void check_library_names (resolver *r);
bool uses_messages (const resolver *r);
void mark_reporting_equations (resolver *r);
void find_fills (resolver *r);
void find_member_reads (resolver *r);
void wait_for_reporters (resolver *r, int rule_number);
void mark_reporting_defaults (resolver *r, int rule_number);
/* As the last written statement of that rule.  */
void add_empty_effect (resolver *r, int rule_number);
void doubt_lost_names (resolver *r);
void resolve_symbols (resolver *r);
void divide_text (resolver *r);
void find_value_types (resolver *r);
void weave_aspects (resolver *r);
void declare_families (resolver *r);
void declare_references (resolver *r);
void declare_exposures (resolver *r);
void mark_misread (resolver *r);
void collect_blocks (resolver *r);
void mark_useful (resolver *r);
void read_c_context (resolver *r);
void bind_parameters (resolver *r);
void find_all_accesses (resolver *r);
void find_declared_helper_uses (resolver *r);
void check_remembered_in_helpers (resolver *r);
void apply_overrides (resolver *r);
void write_out_contributing_macros (resolver *r);
void add_contributions (resolver *r);
void find_aliasing (resolver *r);
void infer_attributes (resolver *r);
void spread_exposures (resolver *r);
void mark_effects (resolver *r);
void delay_late_walks (resolver *r);
void infer_walks (resolver *r);
void create_attributes (resolver *r);
void mark_tainted (resolver *r);
void resolve_rule (resolver *r, int rule_number);
/* The waits of the rule start at FIRST_WAIT.  */
void find_hidden_copies (resolver *r, int rule_number, int first_wait);
void warn_of_hazards (resolver *r);
void warn_of_shared_memory (resolver *r);
void expose_to_actions (resolver *r);
void warn_unused (resolver *r);
void warn_of_idle_material (resolver *r);
void warn_of_unknown_makers (resolver *r);
void warn_of_hidden_equations (resolver *r);
void warn_of_freed_gifts (resolver *r);

/* resolver.c  */

/* Whether no limit, that on errors included, has been passed.  */
bool may_go_on (const resolver *r);
/* Whether one more warning is worth giving.  */
bool may_warn (resolver *r);
/* Whether COUNT is within LIMIT; if not, say that there are too many of WHAT.
 */
bool check_limit (resolver *r, span where, int count, int limit,
                  const char *what);
/* Say that D has something else than WHAT at T.  */
void expect_argument (resolver *r, const declaration *d, const token *t,
                      const char *what);
/* Code that ag-bison writes, as if it stood on the first line of NEAR.  */
span generated_span (resolver *r, span near, const char *string);
/* The number of NAME among R->NAMES; the first gives NONE for a new one.  */
int find_name (const resolver *r, span name);
int need_name (resolver *r, span name);
/* The family with that name that the symbol has, or NONE.  */
int find_family (const resolver *r, int symbol_number, int name);

/* symbols.c  */

void add_doubt (resolver *r, const char *name, doubt added);
/* Whether NAME is under any of the DOUBTS.  */
bool is_doubted (const resolver *r, const char *name, int doubts);
/* The symbol that T names, or NONE.  */
int find_symbol (const resolver *r, const token *t);
/* The nonterminal that T names.  If it is unknown, say so; if it is a token,
   say that tokens have no LACKED.  Then return NONE, silently if an earlier
   error is the cause.  */
int require_nonterminal (resolver *r, const token *t, const char *lacked);
bool is_start_symbol (const grammar *g, int symbol_number);
/* Add to V the member that P stands for.  */
void add_handle (resolver *r, view *v, int member_index, const part *p);

/* prefixes.c  */

/* What follows the parser's prefix and then STEM in NAME; or nowhere.  */
span after_own_prefix (const resolver *r, span name, const char *stem);
/* Whether the library has a type or a function of that NAME.  */
bool is_library_name (const resolver *r, span name);
/* The family f, if NAME is the yyat_f that %remote makes; else null.  */
const family *find_remote_function (const resolver *r, span name);

/* damage.c  */

/* Whether IN lacks an equation that a default might give, but for an error.  */
bool misses_source (const resolver *r, const rule *in);

/* cxx.c  */
/* OUTPUT is the name of the parser's file, or null.  */
bool is_written_in_cxx (const resolver *r, const char *output);
/* Whether an attribute or a local is a std::string, a container or the like. */
bool uses_standard_class (const resolver *r);

/* value_types.c  */

/* The type that TAG spells.  */
c_type read_type (resolver *r, const token *tag);
/* Whether the text shows that S has no ordinary value.  */
bool lacks_value (const resolver *r, const symbol *s);
/* Put text around P, a whole YYSTYPE, that selects TAG, which may be null.  */
void select_tag (resolver *r, piece *p, const char *tag);
/* Warn of blocks that read what api.value.automove may have emptied.  */
void check_moved_values (resolver *r, const rule *in);
void mark_owned_values (resolver *r, rule *in);
/* A statement that reads $$ or @$ sees what the final action left.  */
void mark_values_after_action (rule *in);

/* families.c  */

int add_family (resolver *r, family added);
void give_family (resolver *r, int symbol_number, int family_number);
/* Add a note: F needs a declared value.  */
void suggest_declared_value (resolver *r, const family *f);
/* The walk that NAME names; if none does, say so and return NONE.  */
int require_walk (resolver *r, span name);

/* operations.c  */

/* The expression between BRACES, in which $1 and $2 are OPERANDS or wrong.  */
code read_operation (resolver *r, const token *braces, bool has_operands);
code read_declared_value (resolver *r, const token *braces);

/* comparisons.c  */

void declare_fixpoint (resolver *r, const declaration *d);
void declare_equality (resolver *r, const declaration *d);

/* shows.c  */

void declare_show (resolver *r, const declaration *d);
void find_unfilled_shows (resolver *r);

/* attributes.c  */

/* The occurrence of family F on a member, in that direction; or NONE.  */
int find_occurrence (const grammar *g, const rule *in, int member_index, int f,
                     bool is_inherited);

/* references.c  */

/* The name after the reference T and its dot, or null.  */
const ctoken *reference_selector (const ctoken *t);
/* The one member that the reference T stands for, or NONE.  */
int reference_member (const resolver *r, site at, const ctoken *t);
/* Whether it stands for nothing that bison knows.  */
bool is_unknown_reference (const resolver *r, site at, const ctoken *t);
/* Resolve the reference T, and return the token after it and its attribute;
   null after an error.  A chain is taken as the rule is given it.  */
const ctoken *resolve_reference (resolver *r, site at, bool is_assigned,
                                 const ctoken *t, piece *p);
/* Note which attribute of that member a bare REFERENCE may have meant.  */
void suggest_attribute (resolver *r, const rule *in, int member_index,
                        span reference, bool is_assigned);

/* locals.c  */

void name_locals (resolver *r, int rule_number);
/* The written statement that declares what NAME means at that site, or NONE. */
int find_local (const resolver *r, site at, span name);
/* Mend what refers to written statements, after some have come or gone.  */
void renumber_statements (resolver *r, int rule_number);
/* Give the written statements their occurrences.  */
void declare_locals (resolver *r, int rule_number);
/* A new local, with a name like NAME that no other in the rule has.  */
int add_local (resolver *r, int rule_number, const char *name, c_type type);
/* An expression with the type of what P stands for, for use after sizeof.  */
const char *object_of_type (resolver *r, const rule *in, const piece *p);

/* accesses.c  */

/* Whether a token of some accesses stands for the table of a "$(e).a".  */
bool is_remote_table (const ctoken *t);
/* The attribute NAME of the member that the reference T names.  */
named_attribute find_member_attribute (const resolver *r, site at,
                                       const ctoken *t, span name);
named_attribute find_named_attribute (const resolver *r, site at,
                                      const ctoken *t);
/* The local that a token of some accesses names, as find_local gives it.  */
int find_named_local (const resolver *r, site at, const ctoken *t);
void find_statement_accesses (resolver *r, int rule_number,
                              written_statement *s);
const datatype *value_datatype (resolver *r, int symbol_number);
/* Whether M names a variable that may change, outside the rule.  */
bool is_outer_variable (const resolver *r, site at, const mention *m);
/* Fill in the reach and the spellings of C, from FOUND.  */
void describe_code (const resolver *r, site at, const accesses *found, code *c);

/* effects.c  */

/* Whether the rule in which it is named may give it a value.  */
bool rule_defines (const resolver *r, named_attribute named);

/* rewriting.c  */

typedef struct
{
  span old;
  const char *words;
} substitution;

typedef VEC (substitution) substitution_vec;

/* What the statement at OLD is after the CHANGES, which are in order.  */
block_statement_vec rewrite_statement (resolver *r, span old,
                                       substitution_vec changes);

/* overrides/parts.c  */

/* Whether S is, or serves, an %override that builds on that attribute.  */
bool wraps_attribute (const written_statement *s, named_attribute named);

/* forwarding.c  */

/* Whether S, or child K, counts as right of the tree of a %forward, for the
   walk, chain or collection F.  */
bool is_right_of_tree (const resolver *r, int rule_number,
                       const written_statement *s, int f);
bool is_child_right_of_tree (const resolver *r, int rule_number, int k, int f);
/* Whether S is in an %override right of the %forward, in the same writing.  */
bool overrides_after_forward (const resolver *r, int rule_number,
                              const written_statement *s);
/* Whether the "$$" at REFERENCE means chain F as it comes out of that tree.  */
bool names_value_of_tree (const resolver *r, site at, span reference, int f);
/* Warn of blocks that lose their place, and of chains that miss the tree.  */
void check_forward (resolver *r, int rule_number);

/* contributions.c  */

/* Let each loop or test that only contributes go on from what is on its left.
 */
void fold_contributions (resolver *r, int rule_number);

/* walks.c  */

/* IS_SPLIT is by written statement: it is an effect that has become an
   equation, for which an empty effect waits at its place.  PROGRESS then gets
   the occurrence that it must read to keep that place.  */
void thread_walks (resolver *r, int rule_number, const bool *is_split,
                   int *progress);

/* new_paths.c: warn if an added rule is why TARGET starts from its declared
   value, or why nothing takes the collection GIVEN further up.  */

void check_fresh_start (resolver *r, int rule_number, int target);
void check_lost_collection (resolver *r, int rule_number, int given);

/* defaults.c  */

/* Add S to IN, as the definition of its targets; return its number.  */
int add_statement (resolver *r, rule *in, statement s);
/* A default copy; FROM is NONE where a walk starts.  */
void add_copy (resolver *r, rule *in, int target, int from);
/* The occurrences from which a default equation could take that value.  */
int_vec default_sources (resolver *r, int rule_number, int target);
/* An occurrence with the value that the default equation would give TARGET, or
   NONE if there is no default.  */
int default_value (resolver *r, int rule_number, int target);
void add_defaults (resolver *r, int rule_number);

#endif
