/* An Ox specification, and the steps that convert it.

   The readers fill in what the text says.  The checks add what Ox infers: the
   kind of each attribute, and the automatic copies.  The writers turn all that
   into edits of the user's files, and find no errors.  */

#ifndef AG_CONVERT_OX_SPEC_H
#define AG_CONVERT_OX_SPEC_H

#include "access/access.h"
#include "convert/ox/layout.h"
#include "convert/ox/ox.h"
#include "convert/ox/words.h"
#include "grammar/grammar.h"
#include "support/intern.h"
#include "syntax/reader.h"

/* The C code of a grammar or a scanner, with the headers that it includes.  */
typedef struct
{
  /* Each after its headers; the file itself last.  */
  VEC (const ctoken *) files;
  c_context *context;
  interner *macro_names;
  interner *macro_words; /* All that follows those names.  */
  span_vec changing_operators;
  bool lacks_header; /* One was not found, so any name may be a macro.  */
  bool shows_cxx;    /* Some header does.  */
} ox_headers;

/* Declarations.  */

/* One name that a C struct declares: "BEFORE name AFTER".  */
typedef struct
{
  span where;
  const char *name, *before, *after;
  /* The struct, union or enum that its declaration spells out, or null.  BEFORE
     then uses a typedef, which this text declares.  */
  const char *definition;
  bool is_autoinh, is_autosyn;
} ox_field;

typedef VEC (ox_field) ox_field_vec;
typedef struct ox_symbol ox_symbol;

/* An @attributes declaration.  */
typedef struct
{
  span where;
  ox_field_vec fields;
  VEC (ox_symbol *) symbols;
  /* How its tokens carry their attributes; see token_values.c.  */
  const char *member;   /* Of the %union; null if it names no token.  */
  const char *selector; /* From there to a field; null if that is the member. */
  const char *box;      /* The struct that they live in, or null.  */
  const char *box_path; /* From the member to the pointer to that struct.  */
} ox_record;

typedef enum
{
  OX_UNDEFINED,
  OX_SYNTHESIZED,
  OX_INHERITED
} ox_kind;

typedef struct
{
  ox_symbol *owner;
  const ox_field *field;
  ox_kind kind;
  span kind_where; /* The first definition.  */
  span read_where; /* The first use; nowhere if there is none.  */
  const datatype *type;
  bool is_class;  /* In C++, it is neither a number nor a pointer.  */
  bool is_pinned; /* Its class may depend on where an object is made.  */
  /* It needs one address that lasts; see cells.c.  A nonterminal's attribute
     then becomes a pointer to its value.  */
  bool is_cell;
  bool needs_context; /* It may depend on an inherited attribute.  */
  bool sets_moment;   /* A definition whose moment matters may wait for it.  */
} ox_attribute;

struct ox_symbol
{
  span name;
  span tag; /* Its declared <tag>, or nowhere.  */
  bool is_nonterminal;
  bool is_in_grammar;
  bool is_child;            /* It stands on the right of some rule.  */
  ox_record *record;        /* Or null.  */
  ox_attribute *attributes; /* One for each field of RECORD.  */
};

typedef struct
{
  span name;
  bool is_preorder, is_backward, is_disabled;
  const char *walk; /* NAME, unless an attribute has that name.  */
} ox_traversal;

/* Any declaration but @attributes, with the traversals that it declares.  */
typedef struct
{
  span where;
  int first_traversal, traversal_count;
} ox_directive;

typedef struct
{
  span name, body;
  span_vec parameters;
} ox_macro;

/* Rules.  */

typedef struct
{
  ox_symbol *symbol;
  const part *text; /* Null in a scanner.  */
  int position;     /* As bison counts.  */
} ox_member;

typedef struct
{
  int member;
  ox_attribute *attribute; /* Null for no occurrence.  */
} ox_occurrence;

typedef VEC (ox_occurrence) ox_occurrence_vec;

/* The tokens from FIRST up to END.  */
typedef struct
{
  const ctoken *first, *end;
} ox_code;

/* A definition, or an action of a traversal.  An automatic copy has no text. */
typedef struct ox_item
{
  span opener;
  span lead, trail; /* The space and comments before it; those on its line.  */
  ox_code code;
  const ox_traversal *traversal; /* Null for a definition.  */
  ox_code revorder; /* With its parentheses; null tokens if it is constant.  */
  bool is_swapped;  /* It has a @revorder that is true.  */
  bool reverses;    /* It has a @revdirection that is true.  */
  ox_occurrence_vec targets;
  ox_occurrence_vec waits; /* After the colon of @e.  */
  ox_occurrence copied;    /* What an automatic copy reads.  */
  bool is_held_back;  /* It is made to wait for the reduction of its rule.  */
  bool has_stand_ins; /* It defines its targets by way of those.  */
  const struct ox_item *follows; /* It has to wait for that one; or null.  */
} ox_item;

/* An attribute of OWNER that has the value for TARGET; see moments.c.  */
typedef struct
{
  const ox_symbol *owner;
  const char *name;
  ox_occurrence target;
} ox_stand_in;

/* An alternative.  A scanner's section is one too, with the token as its only
   member and with one item.  */
typedef struct
{
  span where;
  const alternative *text; /* Null in a scanner.  */
  VEC (ox_member) members;
  span section;            /* From @{ to @}, or nowhere.  */
  ctoken_vec words;        /* Of the section, after macro expansion.  */
  ox_occurrence *meanings; /* For each of WORDS.  */
  VEC (ox_item) items;
  span tail; /* Between the last item and the @}.  */
} ox_rule;

/* Scanners.  */

/* A statement "return TOKEN;".  */
typedef struct
{
  span where;
  bool is_in_block; /* More statements may stand in its place.  */
  bool opens_block; /* It is the first of that block.  */
  ox_rule rule;
} ox_return;

typedef struct
{
  const source *file;
  ctoken_vec words; /* Its C code, without what the sections hold.  */
  VEC (ox_return) returns;
  span_vec macros;            /* Their definitions.  */
  int rules_start, rules_end; /* The offsets of the two %%.  */
  bool has_bison_bridge;
  const char *outfile; /* From its %option outfile or prefix; or null.  */
  ox_headers headers;
} ox_scanner;

/* How the values of tokens are merged with the grammar's own.  */
typedef struct
{
  const char *variable;      /* yylval, or what a prefix makes of it.  */
  const token *union_code;   /* Of the first %union, or null.  */
  const char *ordinary_type; /* Of values that need a member now; or null.  */
  span type_directive;       /* The %define that gave it, or nowhere.  */
  text *members;             /* Those to add, one a line.  */
  text *boxes;               /* The structs that live outside the %union.  */
  string_vec headers;        /* The standard ones that the members need.  */
  const char *some_tag; /* Any that a value may have; null if they have none. */
} ox_values;

typedef struct
{
  arena *memory;
  diagnostics *log;
  ox_audience audience;
  const syntax *tree; /* Sections count as actions here.  */
  ctoken_vec c_words; /* The grammar's C code outside sections.  */
  ox_headers headers;
  bool hides_cxx; /* It is C++, but only its headers show that.  */
  interner *names;
  VEC (ox_symbol *) symbols; /* By the number of the name.  */
  const ox_symbol *start;
  VEC (ox_record *) records;
  VEC (ox_directive) directives;
  VEC (ox_traversal) traversals;
  span_vec autoinh, autosyn;
  VEC (ox_macro) macros;
  size_t expanded; /* The bytes that macros have given so far.  */
  VEC (ox_rule) rules;
  VEC (ox_stand_in) stand_ins;
  VEC (ox_scanner) scanners;
  ox_values values;
  bool is_circular;
  bool keeps_braces; /* Around every definition that is no assignment.  */
} ox_spec;

/* symbol_names.c */
ox_symbol *ox_symbol_add (ox_spec *spec, span name);
ox_symbol *ox_symbol_find (const ox_spec *spec, span name);
int ox_attribute_count (const ox_symbol *s);
ox_attribute *ox_attribute_find (const ox_symbol *s, span name);
void ox_note_read (ox_attribute *a, span where);
bool ox_same_type (const ox_field *left, const ox_field *right);
bool ox_same_occurrence (ox_occurrence left, ox_occurrence right);
bool ox_has_occurrence (const ox_occurrence_vec *all, ox_occurrence one);
/* What the token T of the section of IN refers to.  */
ox_occurrence ox_meaning (const ox_rule *in, const ctoken *t);
/* The reference in the section of IN of which T is a copy; or null.  */
const ctoken *ox_written_reference (const ox_rule *in, const ctoken *t);
/* As Ox writes it, for a message: "list.1.size".  */
const char *ox_label (const ox_spec *spec, const ox_rule *in, ox_occurrence o);
/* The type of F, with INNER in the place of its name.  */
const char *ox_declare (const ox_spec *spec, const ox_field *f,
                        const char *inner);

/* Reading.  A function that returns an offset gives the end of what it read. */

/* read_grammar.c */
void ox_read_grammar (ox_spec *spec, source *file);
/* declarations.c */
int ox_read_declaration (ox_spec *spec, ctoken keyword);
/* fields.c: the members of a struct that has INSIDE between its braces.  */
ox_field_vec ox_read_fields (arena *memory, diagnostics *log, span inside);
/* expand_macros.c */
int ox_read_macro (ox_spec *spec, ctoken keyword);
/* SECTION itself, or a text that stands for it and whose lines are its.  */
span ox_expand_macros (ox_spec *spec, span section);
/* sections.c */
int ox_skip_section (ox_spec *spec, ctoken open);
void ox_read_section (ox_spec *spec, ox_rule *into);
/* flex.c */
void ox_read_scanner (ox_spec *spec, const source *file);
/* headers.c: WORDS are the C code of one file.  */
ox_headers ox_read_headers (const ox_spec *spec, const ctoken *words,
                            bool is_cxx);
bool ox_may_be_macro (const ox_headers *all, span name);
/* Whether some macro may expand to code that has NAME in it.  */
bool ox_macro_may_name (const ox_headers *all, span name);
/* Whether the operator MARK has an overload that may change an operand.  */
bool ox_operator_may_change (const ox_headers *all, span mark);
/* The first WORD from T on, or null.  */
const ctoken *ox_find_word (const ctoken *t, const char *word);
/* scanner_value.c */
ox_value_name ox_name_value (const ox_spec *spec, const ox_scanner *scanner);
/* Whether T is YYSTYPE, under any of its names.  */
bool ox_is_value_type (const ctoken *t);

/* Checking.  */

/* kinds.c */
void ox_infer_kinds (ox_spec *spec);
/* copies.c */
void ox_add_copies (ox_spec *spec);
/* Whether ITEM is a copy that ag-bison makes by default.  */
bool ox_is_default (const ox_rule *in, const ox_item *item);
/* attribute_uses.c */
void ox_check_uses (ox_spec *spec);
/* Whether CODE always assigns TARGET, for all to see, before it reads it.  */
bool ox_assigns_first (const ox_rule *in, ox_code code, ox_occurrence target);
/* Whether ITEM is "TARGET = expression;", where that does not mention it.  */
bool ox_is_assignment (const ox_rule *in, const ox_item *item);
/* The first token from T on that refers to WANTED, or END.  */
const ctoken *ox_find_mention (const ox_rule *in, const ctoken *t,
                               const ctoken *end, ox_occurrence wanted);
/* cells.c */
void ox_find_cells (ox_spec *spec);
const accesses *ox_find_accesses (const ox_headers *headers, const ox_rule *in,
                                  ox_code code);
/* moments.c */
void ox_settle_moments (ox_spec *spec);
const ox_stand_in *ox_find_stand_in (const ox_spec *spec, const ox_rule *in,
                                     ox_occurrence target);
/* braces.c: ITEM is a written definition, and no plain assignment.  */
bool ox_needs_braces (const ox_spec *spec, const ox_rule *in,
                      const ox_item *item);
/* Whether ITEM can be one statement with commas, in the place of braces.  */
bool ox_is_expression (const ox_spec *spec, const ox_rule *in,
                       const ox_item *item);
/* token_values.c */
void ox_plan_values (ox_spec *spec);
/* cycles.c: G is the converted grammar.  */
void ox_check_cycles (ox_spec *spec, grammar *g);

/* Writing.  */

/* item_code.c: each result is as if it stood at the left margin.  */
const char *ox_write_code (const ox_spec *spec, const ox_rewrite *out,
                           const ox_rule *in, ox_code code);
/* The same as statements, with any semicolon that is missing.  */
const char *ox_write_statements (const ox_spec *spec, const ox_rewrite *out,
                                 const ox_rule *in, ox_code code);
const char *ox_write_definition (const ox_spec *spec, const ox_rewrite *out,
                                 const ox_rule *in, const ox_item *item);
/* The zero of the type of A, as an initializer or as an expression.  */
const char *ox_write_zero (const ox_spec *spec, const ox_attribute *a,
                           bool initializes);
/* What stands before a member of the token's value in a scanner.  */
const char *ox_value_path (const ox_rewrite *out);
/* blocks.c */
void ox_write_rule (const ox_spec *spec, ox_rewrite *out, const ox_rule *in);
/* write_directives.c */
void ox_write_declarations (const ox_spec *spec, ox_rewrite *out);
/* The C declarations that attributes need, or only those that tokens do.  */
const char *ox_write_types (const ox_spec *spec, bool for_scanner);
/* epilogue.c: take from it what blocks need to see, and return that.  */
const char *ox_raise_declarations (const ox_spec *spec, ox_rewrite *out);
/* ordinary.c: make WORDS, a file's C code, fit the new %union.  */
void ox_write_ordinary_values (const ox_spec *spec, ox_rewrite *out,
                               ctoken_vec words);
/* What T becomes for that reason, or null.  */
const char *ox_ordinary_word (const ox_spec *spec, const ox_rewrite *out,
                              const ctoken *t);
/* Step over "YYSTYPE *name" if T starts it.  */
const ctoken *ox_skip_value_parameter (const ctoken *t);
/* Step over "extern TYPE yylval;" or "#define YYSTYPE TYPE" if T starts it.  */
const ctoken *ox_skip_value_type (const ox_spec *spec, const ctoken *t);
/* scanner_sections.c */
void ox_write_scanner (const ox_spec *spec, ox_rewrite *out,
                       const ox_scanner *scanner);
/* includes.c */
/* Whether the preprocessor line at T includes a header other than Ox's.  */
bool ox_includes_header (const ox_spec *spec, const ctoken *t);
/* Append the files that WORDS include in quotes.  */
void ox_list_includes (const ox_spec *spec, ctoken_vec words, string_vec *into);
void ox_drop_ox_header (ox_rewrite *out, ctoken_vec words);

#endif
