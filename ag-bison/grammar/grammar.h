/* The attribute grammar, with every name resolved and every default equation
   filled in.  Later stages read it and never change it.

   Symbols, attributes, families and rules are numbered by their index here.

   An attribute belongs to one symbol.  A chain is two attributes of the same
   name, one inherited and one synthesized.  A family is all attributes with one
   name, type and kind.

   A rule has members: 0 is its left-hand side, 1 to LENGTH are bison's
   positions (mid-rule actions too), and its grafts follow.  An occurrence is an
   attribute of a member, or a local.  Statements define and read occurrences.

   A walk is a chain without a value, on the nonterminals whose subtrees may
   hold a block of that walk; the effects are a walk too.  Each such block reads
   the chain and defines a local without a value, which stands for the chain
   from there on.  So dependencies alone give the order of all that runs.  */

#ifndef AG_GRAMMAR_GRAMMAR_H
#define AG_GRAMMAR_GRAMMAR_H

#include "grammar/settings.h"
#include "support/source.h"

/* No symbol, attribute, occurrence or statement.  */
enum
{
  NONE = -1
};

/* The users' C.  */

typedef enum
{
  PIECE_TEXT,       /* The bytes of WHERE.  */
  PIECE_OCCURRENCE, /* Occurrence INDEX: $2.a, or the name of a local.  */
  PIECE_VALUE,      /* The ordinary value at POSITION, or $$.  */
  PIECE_LOCATION,   /* The location at POSITION, or @$.  */
  PIECE_TREE,       /* $k.yytree of member INDEX.  */
  PIECE_OPERAND     /* $1 or $2 (INDEX) of %collect, %fixpoint or %equal.  */
} piece_kind;

typedef struct
{
  piece_kind kind;
  span where;
  int index;
  bool is_result;  /* $$ or @$; POSITION then means nothing.  */
  int position;    /* As bison counts in the grammar file; may be 0 or less.  */
  const char *tag; /* The <tag> in force, written or declared; or null.  */
  /* The value or location is wanted as the final action left it.  */
  bool is_after;
} piece;

/* The pieces cover WHERE, in order.  */
typedef struct
{
  span where;
  VEC (piece) pieces;
} code;

/* "BEFORE name AFTER" declares an object that can be assigned: a qualifier on
   the object itself has been dropped.  */
typedef struct
{
  const char *before, *after;
  span where;
} c_type;

typedef struct
{
  c_type type;
  code test;
} equality;

/* Symbols and attributes.  */

typedef enum
{
  FAMILY_INHERITED,
  FAMILY_SYNTHESIZED,
  FAMILY_CHAIN,
  FAMILY_BACKCHAIN,
  FAMILY_COLLECTION
} family_kind;

typedef struct
{
  const char *name; /* For the effects, "effects".  */
  family_kind kind;
  bool is_walk; /* Then it has no type.  */
  c_type type;
  span where;
  code unit, combine; /* Of a collection: expressions, without braces.  */
  bool is_fixpoint;
  code bottom, settled; /* Of %fixpoint.  */

} family;

typedef struct
{
  int symbol;
  int family;
  int index; /* Among the attributes of its symbol.  */
  bool is_inherited;
  span where; /* Its declaration.  */
} attribute;

typedef enum
{
  SYMBOL_TOKEN,
  SYMBOL_NONTERMINAL,
  SYMBOL_MIDRULE
} symbol_kind;

typedef struct
{
  const char *name;  /* As first written: expr, '+', or $@1.  */
  const char *alias; /* With its quotes; or null.  */
  symbol_kind kind;
  span where;
  const char *tag;          /* Its declared <tag>, or null.  */
  const c_type *value_type; /* Null unless the grammar's text tells it.  */
  bool has_destructor;
  bool is_useful;
  int_vec attributes; /* Ordered by family; a chain's inherited one first.  */
  int_vec rules;      /* Its useful rules.  */
  int_vec users;      /* The useful rules that have it on their right.  */
} symbol;

/* Rules.  */

typedef struct
{
  int symbol;
  const char *name; /* Its [name], or null.  */
  span where;
  int first_occurrence; /* Those of its attributes follow, in their order.  */
  int graft;            /* The statement that computes it, or NONE.  */
  int graft_after;      /* How many positions stand left of the %graft.  */
  /* Its value has a %destructor, and blocks mention it but no action does.  */
  bool is_owned_by_blocks;
} member;

typedef struct
{
  int member;     /* NONE for a local.  */
  int attribute;  /* NONE for a local.  */
  int definition; /* A statement; NONE if the rule is given the value.  */
  /* The rest is for locals.  */
  const char *name;
  int walk;    /* The family whose progress it marks, or NONE.  */
  c_type type; /* Unless it marks a walk.  */
} occurrence;

typedef enum
{
  STATEMENT_EQUATION, /* BODY is a whole C statement.  */
  STATEMENT_LOCAL,    /* BODY is the initializer, without = and semicolon.  */
  STATEMENT_EFFECT,   /* An effect or a %walk block; BODY is a statement.  */
  STATEMENT_GRAFT,    /* BODY is an expression; the target is a local of type
                         yytree *, on which all synthesized attributes of the
                         graft depend.  */
  STATEMENT_COPY,     /* The one target gets the one read.  */
  STATEMENT_COLLECT   /* The one target combines the reads, in order.  */
} statement_kind;

/* A written "$1.a = $$.b;" whose two sides have one type is a copy too.  A copy
   of a walk that reads nothing starts it.  */
typedef struct
{
  statement_kind kind;
  /* Then WHERE is the rule.  Only an equation, which copies between two types,
     has a BODY, in a source of its own.  */
  bool is_default;
  span where;
  code body;
  int_vec targets, reads; /* Occurrences, each once.  */
} statement;

typedef struct
{
  int position; /* Of a mid-rule action; LENGTH + 1 for the final one.  */
  span where;   /* With its braces, and the %? of a predicate.  */
  bool is_predicate;
  code body;     /* With its braces, unless it is a predicate.  */
  int_vec reads; /* Occurrences.  */
} action;

typedef struct
{
  span where;
  int length;
  VEC (member) members;
  VEC (occurrence) occurrences;
  VEC (statement) statements;
  VEC (action) actions; /* In order.  */
  bool is_useful;       /* Some tree may have it, be it only below a graft.  */
  /* "$accept: start", which only starts the walks, each after the last.  */
  bool is_accept;
  int number; /* Bison's, as in its report; NONE if bison drops it.  */
  int end;    /* The offset after its last item, where an action may go.  */
  const char *node_name; /* Of %node, or null.  */
} rule;

typedef struct
{
  const source *file;
  settings settings;
  VEC (symbol) symbols;
  VEC (family) families;
  VEC (attribute) attributes;
  /* An accept rule for each start symbol, then the file's rules in order.  A
     mid-rule symbol has no rule of its own.  */
  VEC (rule) rules;
  VEC (equality) equalities; /* Those of %equal.  */
  int_vec walks; /* The families of the walks that have blocks, in order.  */

  /* The ranges of FILE that bison must not see, in order.  */
  VEC (span) notation;
  span rules_start;             /* The first %%.  */
  span rules_end;               /* The second %%, or the end of the file.  */
  VEC (span) aspect_directives; /* Those for bison, such as %code, whole.  */
  string_vec aspect_paths;

  bool uses_attribute_memory; /* The text names yyalloc_attr or its kin.  */
  bool uses_trees;            /* %node, %graft, yytree or yykeep.  */
  bool keeps_trees;           /* yykeep.  */
} grammar;

bool types_equal (const c_type *left, const c_type *right);
/* The test that %equal gives for TYPE, or null.  */
const code *type_equality (const grammar *g, const c_type *type);
/* Add a piece to C, and the text before it; at last, the text that is left.  */
void code_add (arena *memory, code *c, piece added);
void code_finish (arena *memory, code *c);
/* Whether C reads the ordinary value at that POSITION.  */
bool code_mentions_value (const code *c, int position);

bool family_is_chain (const family *f);
const family *attribute_family (const grammar *g, int attribute_number);
const symbol *member_symbol (const grammar *g, const rule *r, int member_index);
/* The occurrence of an attribute of the symbol of that member.  */
int member_occurrence (const grammar *g, const rule *r, int member_index,
                       int attribute_number);
/* Whether it is an attribute of a walk, or a local that marks one.  */
bool occurrence_is_walk (const grammar *g, const occurrence *o);
const c_type *occurrence_type (const grammar *g, const occurrence *o);
/* The occurrence from which copies, if any, lead to this one.  */
int occurrence_origin (const rule *r, int occurrence_number);
/* The final action of R, or null.  */
const action *rule_final_action (const rule *r);

/* Names for messages: "bits.scale", "$2.scale", "bits: bits bit".  */
const char *attribute_label (arena *memory, const grammar *g,
                             int attribute_number);
const char *occurrence_label (arena *memory, const grammar *g, const rule *r,
                              int occurrence_number);
const char *rule_label (arena *memory, const grammar *g, const rule *r);
const char *graft_name (const grammar *g, const rule *r, int member_index);

#endif
