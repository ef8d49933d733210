/* The attribute grammar, with every name resolved and every default equation
   filled in.  Once its waits are settled, later stages never change it.

   Symbols, attributes, families and rules are numbered by their index here.

   An attribute belongs to one symbol.  A chain is two attributes of the same
   name, one inherited and one synthesized.  A family is all attributes with one
   name, type and kind.

   A rule has members: 0 is its left-hand side, 1 to LENGTH are bison's
   positions (mid-rule actions too), and its grafts follow.  An occurrence is an
   attribute of a member, or a local.  Statements define and read occurrences.
   A %forward is a graft of the rule's own symbol, which defaults and walks take
   for the only child; the members from 1 to LENGTH are then its material.

   A walk is a chain without a value, on the nonterminals whose subtrees may
   hold a block of that walk; the effects are a walk too.  Each such block reads
   the chain and defines a local without a value, which stands for the chain
   from there on.  So dependencies alone give the order of all that runs.

   Each occurrence is defined once.  A variable that a block changes has a local
   for each of its versions, and one whose address is kept lives in a cell, to
   which a local points.  A statement may read an occurrence only to wait for
   it.  See grammar/blocks/draft.h for how blocks come to that form.  */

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

/* Text that reads no occurrence at its place, and so is no dependency.  */
typedef enum
{
  ROLE_NONE,
  ROLE_REFERENT,  /* "$k.yyref", of member INDEX.  */
  ROLE_CALL,      /* "$k.f (", of occurrence INDEX.  */
  ROLE_REMOTE,    /* "$(", for family INDEX, as are the next two.  */
  ROLE_VALUE_END, /* ").a"  */
  ROLE_ARGUMENTS  /* ").f ("  */
} piece_role;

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
  /* If not null, text that stands in place of the bytes of a PIECE_TEXT.  */
  const char *replacement;
  /* If not null, these go around what it stands for, inside any tag.  */
  const char *before, *after;
  /* In a statement, the tokens of a PIECE_TEXT with one space before each.  */
  const char *spelling;
  /* In C++: it stands left of an '=' that may give a class its first value; or
     it is the argument of std::move.  */
  bool is_constructed, is_moved;
  bool is_spent; /* It is a local that is copied and then ends.  */
  bool is_const; /* It is an ordinary value that must not change, if a class. */
  /* A condition of C++ under which the code leaves a view into it; or null.  */
  const char *lasts_if;
  int wait;        /* The wait that decides its INDEX, plus one; or 0.  */
  piece_role role; /* Of a PIECE_TEXT.  */
} piece;

/* How far code reaches beyond the values that it names.  The order of two
   pieces of code can show only if both reach beyond them.  */
typedef enum
{
  /* It is plain: running it again, or not at all, would change nothing.  */
  REACH_NONE,
  /* When it runs makes no difference, as far as can be seen.  It may allocate,
     or name a constant from a header.  */
  REACH_UNSEEN,
  REACH_READS,  /* It reads a variable.  */
  REACH_CHANGES /* It calls a function, or may change a variable.  */
} reach;

/* Whether the functions that code calls use those of %remote.  */
typedef enum
{
  HELPERS_NONE,
  HELPERS_MAY_READ, /* One is not seen, but is given no node.  */
  HELPERS_READ
} helper_use;

/* The pieces cover WHERE, in order; those that ag-bison adds are empty.  */
typedef struct
{
  span where;
  VEC (piece) pieces;
  reach reach;
  bool depends_on_place; /* As __LINE__ and static variables do.  */
  bool has_lambda;
  bool may_trap;        /* It divides, indexes, or follows a pointer.  */
  bool changes_operand; /* So it is given copies of $1 and $2.  */
  helper_use helpers;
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

/* A %show.  In BODY, $$ is the first operand.  */
typedef struct
{
  c_type type;
  code body;
  bool follows_no_pointer; /* It prints only what is in the value itself.  */
  /* A rule fills in what such a pointer leads to, once it has inherited it.  */
  bool may_meet_unfilled;
} show;

/* Symbols and attributes.  */

/* A parameter of an attribute.  */
typedef struct
{
  const char *name;
  c_type type;
  c_type value_type; /* The same, without a '&' or an outer 'const'.  */
} formal;

typedef VEC (formal) formal_vec;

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
  bool has_const_member; /* So C cannot assign it.  */
  span where;
  /* Expressions, without braces: the declared value, which is the unit of a
     collection; and the operation of a collection.  */
  code unit, combine;
  bool is_fixpoint;
  code bottom, settled; /* Of %fixpoint.  */
  int exposure;         /* Its index, plus one; or 0.  */
  /* It is inherited, and takes the value that a chain has at its place.  */
  bool follows_chain;
  bool is_changed_in_place; /* A rule may write behind such a value.  */
  formal_vec formals;
  bool is_memo, is_remote;          /* As %memo and %remote say.  */
  bool is_called, is_read_remotely; /* As in "$1.f (x)" and "$(e).a".  */
  /* If ag-bison has added it: what messages say before the symbol.  */
  const char *description;
} family;

/* An %expose, which covers all families of one name.  */
typedef struct
{
  span where; /* The name.  */
  const char *lvalue;
  span lvalue_where;
  int family;
  int elsewhere; /* The family for all other nonterminals, or NONE.  */
} exposure;

typedef struct
{
  int symbol;
  int family;
  int index; /* Among the attributes of its symbol.  */
  bool is_inherited;
  span where;           /* Its declaration.  */
  bool is_wanted_early; /* So no evaluator's preference puts it in the tree.  */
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
  /* A statement surely frees it, so only those that list it in MAY_FREE take
     it over.  */
  bool is_freed_by_block;
  span freed_at; /* Where the rule frees its value, if it does.  */
} member;

typedef struct
{
  int member;     /* NONE for a local.  */
  int attribute;  /* NONE for a local.  */
  int definition; /* A statement; NONE if the rule is given the value.  */
  /* The rest is for locals.  */
  const char *name;
  int walk;          /* The family whose progress it marks, or NONE.  */
  c_type type;       /* Unless it marks a walk.  */
  const char *label; /* What messages call it, if not by its name.  */
  bool is_box;       /* It points to a cell, and that is a box.  */
  /* Of an attribute too: a referent shares its value, so nothing may take it.
   */
  bool is_published;
  /* Where the rule frees a value that it is given, if it does.  */
  span freed_at;
  bool is_freed_by_equation; /* Not only by effects and actions.  */
  /* Of an attribute: it may own an object of C++ that a pointer leads to.  */
  bool lasts;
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

/* A copy of a whole value.  A PIECE_TEXT without a replacement gives zeros.  */
typedef struct
{
  piece to, from;
  bool may_be_class; /* Though TO is no occurrence that may be one.  */
} transfer;

typedef VEC (transfer) transfer_vec;

/* A C variable that lives only while one statement runs.  */
typedef struct
{
  const char *name;
  c_type type;
} scratch_variable;

/* A written "$1.a = $$.b;" whose two sides have one type is a copy too.  A copy
   of a walk that reads nothing starts it.  */
typedef struct
{
  statement_kind kind;
  /* Then WHERE is the rule, and a BODY lies in a source of its own.  */
  bool is_default;
  span where;
  code body;              /* It may be empty.  */
  int_vec targets, reads; /* Occurrences, each once.  */
  int collection;         /* The family of a STATEMENT_COLLECT.  */

  /* What surrounds the body, in the order in which it runs.  */
  VEC (scratch_variable) scratch;
  /* Objects that must be no pointers, or else the C compiler is to warn.  */
  string_vec probes;
  transfer_vec starts, ends;
  int_vec may_free;       /* Members; see IS_FREED_BY_BLOCK.  */
  int_vec released_cells; /* The locals that point to them.  */

  int_vec
      taken; /* Reads that it may move from; see schedule/storage/moves.h. */

  bool is_whole_copy; /* BODY is only "b", or "a = b;" with a new A.  */
  bool is_group;      /* BODY is several statements, which need braces.  */
  bool is_direct;     /* BODY is the initializer of a local, in () or {}.  */
  bool is_placed;     /* BODY constructs the cell that its END names.  */
  bool is_added;      /* By ag-bison, for the written statement at WHERE.  */
  bool is_missing;    /* Material has no equation, so this one only fails.  */
  bool reports;       /* It is taken to add a message of the library.  */
  bool was_effect;    /* It makes a value, but may print or change a global.  */
  bool is_bare_copy;  /* So it is a STATEMENT_COPY unless it has to wait.  */
  int place;          /* How many positions stand left of its block.  */
  span scanner_variable; /* Its first mention of yytext or the like.  */
  const char *scanner_name;

  string_vec arguments; /* Its names for the parameters of its target.  */
  bool needs_reduction; /* It runs no sooner, whatever it reads.  */
  /* If OPENING is not null, this C goes around it all, in a block.  */
  const char *opening, *closing;
  /* Its rule, and its index there plus one.  A later stage that rewrites it
     keeps these, and one that adds a statement leaves them 0.  */
  int rule, number;
} statement;

typedef struct
{
  int position; /* Of a mid-rule action; LENGTH + 1 for the final one.  */
  span where;   /* With its braces, and the %? of a predicate.  */
  bool is_predicate;
  code body;       /* With its braces, unless it is a predicate.  */
  int_vec reads;   /* Occurrences.  */
  int_vec taken;   /* As in a statement.  */
  bool keeps_tree; /* It calls yykeep.  */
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
  /* "$accept: start", which only gives declared values, and starts the walks,
     each after the last.  */
  bool is_accept;
  int number; /* Bison's, as in its report; NONE if bison drops it.  */
  int end;    /* The offset after its last item, where an action may go.  */
  /* An effect or an action that frees what an edit makes again, if any.  */
  span lost_free;
  const char *node_name; /* Of %node, or null.  */
  int forward;           /* The member that its %forward gives, or 0.  */
} rule;

/* An order that C would give to two statements of a rule, but that the other
   dependencies may not allow.  */
typedef enum
{
  WAIT_FOR_CHANGE,  /* LATER uses what EARLIER changes.  */
  WAIT_FOR_READ,    /* LATER changes what EARLIER uses.  */
  WAIT_FOR_GUARD,   /* EARLIER ends the parse where LATER would go wrong.  */
  WAIT_TO_UNDO,     /* LATER undoes what was set up for a child.  */
  WAIT_FOR_OUTSIDE, /* Both use memory that the rule has not made.  */
  /* Both name one object of C++, which one of them may change.  */
  WAIT_FOR_COMMON_OBJECT,
  WAIT_AS_WRITTEN,  /* Code that is not seen may connect them.  */
  WAIT_TO_FREE,     /* LATER frees it.  */
  WAIT_FOR_DEFAULT, /* LATER assigns a part of what a default equation gives. */
  /* LATER makes the object that EARLIER changes, so it must run again whenever
     that does, in an edit or in a fixpoint.  */
  WAIT_TO_RESTART,
  WAIT_FOR_EFFECTS /* LATER keeps its place among the effects.  */
} wait_kind;

/* A mention of an object of C++ that may have to be const.  */
typedef struct
{
  int statement;
  span where;
  bool is_followed; /* So what it points to must be.  */
} const_use;

typedef struct
{
  wait_kind kind;
  int rule;
  int earlier; /* A statement, or NONE.  */
  int later;   /* A statement; or if IS_ACTION, an action.  */
  bool is_action;
  int occurrence; /* What LATER reads while it waits.  */
  /* Then the code of LATER names that, and else FALLBACK; zero for NONE.  */
  bool is_named;
  int fallback;
  bool is_required;  /* It is never dropped.  */
  bool is_optional;  /* It is kept only if it puts nothing in the tree.  */
  bool is_plausible; /* Though optional, it is worth a larger tree.  */
  bool is_suggested; /* Also worth making effects later, as a name says why.  */
  /* It rests only on something that the two statements have in common.  */
  bool is_precaution;
  /* It matters if a read through a reference, or with arguments, needs LATER.
   */
  bool is_for_late_reads;
  bool is_quiet;     /* To drop it is not worth a warning.  */
  const char *label; /* Of the variable that it is about.  */
  span earlier_use, later_use;
  /* If it is dropped, the C compiler is to check that EARLIER gets no pointer
     in PROBE, or that no macro there assigns the variable.  */
  const char *probe;
  bool forbids_assignment;
  VEC (const_use) read_only; /* And that none of these changes its object.  */
  bool is_call;              /* EARLIER is a call, which keeps its place.  */
  bool is_dropped;
  int added_read; /* What it has added to the reads of LATER, plus one.  */
} statement_wait;

/* Something that the rules may do with pointers.  Unless IS_SHOWN, it is so
   only if one of the CONDITIONS holds, which test types from a header.  */
typedef struct
{
  bool is_shown;
  string_vec conditions;
} pointer_risk;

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
  VEC (show) shows;
  VEC (exposure) exposures;
  int_vec walks; /* The families of the walks that have blocks, in order.  */
  /* Ordered by rule.  None is dropped at first; see schedule/settle_waits.h. */
  VEC (statement_wait) waits;

  /* What bison reads up to the epilogue: FILE, in ranges between which stand
     the declarations and the rules that aspects add.  */
  span_vec layout;
  /* The ranges of those that bison must not see, in the same order.  */
  VEC (span) notation;
  span rules_start;             /* The first %%.  */
  span rules_end;               /* The second %%, or the end of the file.  */
  VEC (span) aspect_directives; /* %code and its like, for the parser.  */
  string_vec aspect_paths;
  VEC (const source *) aspect_files;

  bool uses_trees;      /* %node, %graft, yytree or yykeep.  */
  bool uses_references; /* Or attributes with parameters.  */
  bool keeps_trees;     /* yykeep.  */
  bool has_cells;
  bool keeps_objects; /* A statement keeps the address of its own variable.  */
  bool values_may_be_classes; /* YYSTYPE is no union, in C++.  */
  /* What edits must allow for; see aliasing.c.  */
  pointer_risk changes_in_place, publishes_pointers;
  int_vec watched_families;
} grammar;

bool types_equal (const c_type *left, const c_type *right);
bool type_is_number (const c_type *type);
bool type_is_pointer (const c_type *type);
bool type_is_reference (const c_type *type); /* It is yyref.  */
bool type_is_tree (const grammar *g, const c_type *type);
/* The test that %equal gives for TYPE, or null.  */
const code *type_equality (const grammar *g, const c_type *type);
/* Likewise, whether or not the %equal says 'const'.  */
const code *formal_equality (const grammar *g, const formal *each);
/* Add a piece to C, and the text before it; at last, the text that is left.  */
void code_add (arena *memory, code *c, piece added);
void code_finish (arena *memory, code *c);
void extend_reach (code *c, reach least);
/* Put BEFORE and AFTER around all that P stands for so far.  */
void surround (arena *memory, piece *p, const char *before, const char *after);
/* Whether C reads the ordinary value at that POSITION.  */
bool code_mentions_value (const code *c, int position);

/* Whether S takes over the value of that member, which blocks own.  */
bool takes_value (const rule *r, const statement *s, int member_index);

/* Whether S computes a value, and has no reach.  */
bool statement_is_plain (const statement *s);
/* Whether the code of S uses the value of a read: not that of a walk, nor one
   that only puts S in order.  */
bool statement_uses (const grammar *g, const rule *r, const statement *s,
                     int read);

bool family_is_chain (const family *f);
bool family_has_declared_value (const family *f);
/* What makes an expression of the unit of F, if that is an initializer in
   braces; else "".  */
const char *unit_cast (arena *memory, const grammar *g, const family *f);
bool has_several_starts (const grammar *g);
bool has_fixpoint (const grammar *g);
/* Without a graft, a forward or a kept tree, no copy is ever evaluated.  */
bool evaluates_copies (const grammar *g);
bool has_forwards (const grammar *g);
/* Whether that member, which may be NONE, is only material for a %forward.  */
bool is_material (const rule *r, int member_index);
const family *attribute_family (const grammar *g, int attribute_number);
const symbol *member_symbol (const grammar *g, const rule *r, int member_index);
/* The occurrence of an attribute of the symbol of that member.  */
int member_occurrence (const grammar *g, const rule *r, int member_index,
                       int attribute_number);
/* Whether it is an attribute of a walk, or a local that marks one.  */
bool occurrence_is_walk (const grammar *g, const occurrence *o);
/* "(BEFORE (*) AFTER)", to cast to a pointer to TYPE.  */
const char *pointer_cast (arena *memory, const c_type *type);
/* The type of the whole ordinary value or location that P names.  That of a
   variant is its tag, which then selects nothing.  */
const c_type *ordinary_type (arena *memory, const grammar *g, const piece *p);
const c_type *occurrence_type (const grammar *g, const occurrence *o);
/* The occurrence from which copies, if any, lead to this one.  */
int occurrence_origin (const rule *r, int occurrence_number);
/* The occurrence of exposure E on that member, in that direction; or NONE.  */
int exposed_attribute (const grammar *g, const rule *r, int member_index, int e,
                       bool is_inherited);
/* The occurrence with the value of E in R after DOT positions; or NONE.  */
int exposed_occurrence (const grammar *g, const rule *r, int dot, int e);
/* The final action of R, or null.  */
const action *rule_final_action (const rule *r);
/* Whether bison ends R with "$$ = $1;", as it does for variants of one type. */
bool has_default_action (const grammar *g, const rule *r);

/* Whether only the C++ compiler can tell that it is no class.  */
bool may_be_class (const grammar *g, const c_type *type);
bool occurrence_may_be_class (const grammar *g, const rule *r,
                              int occurrence_number);
/* Likewise for the whole ordinary value or location, if any, that P names.  */
bool value_may_be_class (const grammar *g, const piece *p);
/* Whether it is made to look into another value, as an iterator is.  */
bool is_view_type (const c_type *type);
bool may_point_into_class (const c_type *type);
/* Whether it is spelt with numbers, strings and containers alone.  Then it
   refers to nothing else, and a move cannot harm it.  */
bool is_library_value (const c_type *type);
/* Whether TYPE and the CODE that makes a value of it show a view.  */
bool shows_view (const c_type *type, span code_text);
/* MACRO of runtime/views.h for two types; null if it is plainly false.  */
const char *view_condition (arena *memory, const grammar *g, const c_type *view,
                            const c_type *source, const char *macro);

/* Names for messages: "bits.scale", "$2.scale", "bits: bits bit".  */
const char *attribute_label (arena *memory, const grammar *g,
                             int attribute_number);
const char *occurrence_label (arena *memory, const grammar *g, const rule *r,
                              int occurrence_number);
const char *rule_label (arena *memory, const grammar *g, const rule *r);
const char *graft_name (const grammar *g, const rule *r, int member_index);

#endif
