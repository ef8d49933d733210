/* What the steps that convert one variable share; they are declared in their
   order.

   The actions of a rule are split into clauses, which are their outermost
   statements.  Running a rule's clauses on symbols gives the variable's value
   at each place, in terms of what the rule was given.  Those values become the
   equations.

   A nonterminal is neutral if it always leaves the variable as it found it, or
   always adds the same.  Such a one only inherits the attribute.  Any other
   gets a chain, if something reads what it leaves.  Rules with the error token
   prove nothing, and nothing is proved of them.  */

#ifndef AG_CONVERT_MIGRATE_VARIABLE_CONVERSION_H
#define AG_CONVERT_MIGRATE_VARIABLE_CONVERSION_H

#include "access/helpers.h"
#include "analysis/automaton.h"
#include "convert/edits.h"
#include "convert/migrate/migration.h"

typedef struct clause clause;

enum
{
  AMOUNT_UNITS = 8
};

/* What is added: a number, and then so many times each named constant.  */
typedef struct
{
  long times[AMOUNT_UNITS];
} amount;

typedef enum
{
  VALUE_GIVEN, /* To the rule if MEMBER is 0; else it comes out of MEMBER.  */
  VALUE_ASSIGNED, /* By the clause BY.  */
} value_kind;

typedef struct
{
  value_kind kind;
  int member;
  clause *by;
  amount offset; /* What has been added since.  */
} value;

typedef enum
{
  CLAUSE_OTHER,
  CLAUSE_ADD,      /* x++, x -= 2  */
  CLAUSE_SAVE,     /* $$ = x, old = x++  */
  CLAUSE_RESTORE,  /* x = $2, where that is known to hold a saved value.  */
  CLAUSE_CONSTANT, /* x = 1  */
  CLAUSE_FORMULA,  /* x = $1 + 1, which may be computed at any time.  */
  CLAUSE_CALL      /* x = f (), which must stay at its moment.  */
} clause_kind;

/* Where a value is saved.  */
typedef struct
{
  const ctoken *first, *end; /* Null if the clause names no such place.  */
  int position; /* Of an ordinary value, 0 for a final $$; else NONE.  */
  const char *tag;
  int temporary; /* An index among the conversion's, or NONE.  */
} slot;

struct clause
{
  clause_kind kind;
  span where;
  const ctoken *first, *end; /* With its semicolon.  */
  int position;              /* Of its action.  */
  const ctoken *assignment;  /* Its = or +=, if it assigns the variable.  */
  amount added;
  const char *constant; /* That it assigns, in its one spelling.  */
  slot slot;
  const clause *save; /* That it restores.  */
  int saver; /* The position of the nonterminal that returns that save; or 0. */
  clause_kind plain_kind; /* What a restore is if that cannot be proved.  */
  const char *doubt;      /* Why it is not known to undo a change; or null.  */
  span_vec reads; /* Where it spells the variable out, other than as target.  */
  span hidden_read; /* Through a macro, a helper or another name; or nowhere. */
  span unseen_call;
  value before;
  bool is_removed;
  bool refreshes; /* The variable must be given BEFORE for its sake.  */
};

typedef struct
{
  const action *a;
  const accesses *found;
  VEC (clause) clauses;
  bool is_removed;
} traced_action;

typedef struct
{
  const rule *r;
  VEC (traced_action) actions;
  bool has_error;
  value *after; /* By position; the last is after the final action.  */
} traced_rule;

typedef struct
{
  enum
  {
    FACT_UNSET,
    FACT_CONSTANT,
    FACT_VARIED
  } kind;
  const char *constant;
} fact;

typedef struct
{
  const clause *changer; /* Why it is not neutral; null if it is.  */
  /* What each of its rules adds, if it is neutral, and a clause that does.  */
  amount shift;
  const clause *shifter;
  fact entry, exit;
  bool needs_entry; /* Something reads the value that goes in.  */
  bool is_chain;
} traced_symbol;

/* A global in which the variable is saved.  */
typedef struct
{
  variable_path path;
  bool is_trusted;  /* Only saves write it.  */
  bool is_read;     /* By more than restores.  */
  bool is_restored; /* If not, it is set for code that we cannot see.  */
  bool *is_written; /* By symbol: at or below it.  */
} saving_global;

typedef struct
{
  span where;
  const char *reason; /* Null if there is no refusal.  */
  span note_where;
  const char *note;
} refusal;

typedef struct
{
  const migration *m;
  arena *memory;
  const grammar *g;
  variable_path path;
  const helpers *around;
  refusal refused;

  const char *name; /* Of the attribute.  */
  const char *type;
  bool guesses_type, is_bit_field;
  /* When a parse starts.  Null if that is unknown; the variable itself then
     gives the declared value.  */
  const char *first_value;
  bool guesses_first_value;
  bool is_visible; /* Other files can read it, if only through a function.  */
  bool has_scanner, scanner_reads; /* In this file.  */
  bool has_unseen_scanner;         /* It might read the variable.  */
  bool is_exposed;
  bool uses_header_macros; /* Any of them may name a static.  */
  span later_read;         /* By a function that may run after the parse.  */
  VEC (const helper *) public_writers; /* Other files can call them.  */

  span_vec action_names;             /* What any action declares for itself.  */
  const ctoken *units[AMOUNT_UNITS]; /* The names in amounts, from 1 on.  */
  traced_rule *rules;
  VEC (const clause *) changes;
  traced_symbol *symbols;
  bool passes_sideways; /* Code of this file reads what a symbol leaves.  */
  VEC (saving_global) temporaries;
  const char *tag;  /* Under which a mid-rule action holds such a value.  */
  bool casts_slots; /* Their type is not known, only that it holds a value.  */
  span extended_union; /* The braces that get that member; or nowhere.  */
  /* Where an unseen scanner would get another value than before.  */
  span_vec shifted_reads;
  const char *dispute; /* Why it may get an outer value somewhere; or null.  */
  span dispute_where;
  span_vec moved_calls; /* Into equations, where they must not read it.  */
} conversion;

/* analysis.c  */

/* Take all steps that need no automaton.  The result may be refused.  */
conversion *analyze_variable (const migration *m, variable_path path);

/* Once it is settled which symbols have a chain.  */
void find_refreshes (conversion *c);

/* refusal.c  */

void refuse (conversion *c, span where, const char *format, ...)
    PRINTF_LIKE (3, 4);
/* Likewise, with a note.  */
void refuse_for (conversion *c, span where, const char *reason, span note_where,
                 const char *note);

/* search.c and declaration.c: what the code outside the rules says of the
   variable.  */

typedef struct
{
  declarator_vec all; /* Those of its declaration.  */
  int index;
  span start;
  bool is_static, is_extern;
} variable_declaration;

typedef VEC (variable_declaration) declaration_vec;

/* The declarations of a global, or of the last member of PATH.  */
declaration_vec find_declarations (const migration *m,
                                   const variable_path *path);
/* Whether no other file can name that global.  */
bool is_hidden_from_others (const conversion *c, const variable_path *path);
void read_declaration (conversion *c);
/* The variable is a %parse-param with that DECLARATION.  */
void read_parameter (conversion *c, const char *declaration);
/* Whether the file allows that the variable starts as CONSTANT.  */
bool may_start_as (const conversion *c, const char *constant);

/* constants.c  */

void find_action_names (conversion *c);
bool is_floating (const char *type);
bool is_standard_constant (span name);
bool is_constant_name (const conversion *c, const ctoken *t);
bool is_integer_name (const conversion *c, const ctoken *t);
/* Whether T is a macro of the file that may stand for more than constants and
   its arguments, in a way that one expansion need not show.  */
bool is_varying_macro (const conversion *c, const ctoken *t);
/* Whether T needs no parentheses beside an operator.  */
bool is_one_operand (const conversion *c, const ctoken *t);
/* One spelling for each constant; null if the tokens are none.  */
const char *constant_between (const conversion *c, const ctoken *first,
                              const ctoken *end);

/* amounts.c  */

amount add_amounts (amount left, amount right);
bool amounts_equal (amount left, amount right);
bool adds_anything (amount a);
bool adds_names (amount a);
/* SIGN times T; nothing unless T is a small number or names an integer.  */
amount read_amount (conversion *c, const ctoken *t, int sign);
/* As it follows an operand: " + STEP - 1".  */
const char *spell_amount (const conversion *c, amount a);

/* outsiders.c: other code that uses it.  */

void check_outsiders (conversion *c);

/* clauses.c  */

void split_actions (conversion *c);
bool rule_has_error (const grammar *g, const rule *r);
/* The piece of the reference T in A; null unless it is an ordinary value.  */
const piece *value_piece (const action *a, const ctoken *t);
/* The position of the value P of A, or 0 for that of the left-hand side.  */
int piece_position (const rule *r, const action *a, const piece *p);
/* Whether a $0 or the like reaches that POSITION; if IS_WRITE, to change it. */
bool is_reached (const conversion *c, const traced_rule *in, int position,
                 bool is_write);

/* slots.c: saves and restores.  */

/* Whether TYPE is a pointer, or an integer that is no wider than int.  */
bool is_int_or_pointer (const char *type);
void match_saves (conversion *c, traced_rule *in);
/* Once values are traced, take back each restore of what a nonterminal returns
   that is not the value it was given.  Return whether there was one.  */
bool withdraw_restores (conversion *c);
void find_temporaries (conversion *c);
/* Whether anything but saves and restores uses the value at that POSITION.  */
bool is_value_used (const conversion *c, const traced_rule *in, int position);
/* Whether the saves to T are of no use once the restores have gone.  */
bool is_spare (const saving_global *t);
void remove_saves (conversion *c);

/* values.c  */

void trace_values (conversion *c);
bool values_equal (value left, value right);
/* Which symbols need the attribute.  If IS_CAUTIOUS, other files count.  */
void find_needs (conversion *c, bool is_cautious);
/* Whether a parse leaves the variable with its first value.  */
bool ends_as_it_starts (const conversion *c);
/* A YYACCEPT or the like at which it may have another value; or nowhere.  */
span find_early_end (const conversion *c);
/* The last of the first DOT positions that has a chain, or 0.  */
int chain_before (const conversion *c, const traced_rule *in, int dot);
/* What %expose gives after DOT positions.  */
value exposed_value (const conversion *c, const traced_rule *in, int dot);

/* timing.c: what the scanner sees, and which actions can go.  */

/* By state: whether the scanner may be called there.  */
const bool *find_scanning_states (arena *memory, const grammar *g,
                                  const automaton *states);
/* If ADDS_CHAINS, give symbols a chain where that keeps a token's value.  */
void check_scanner (conversion *c, const automaton *states, bool adds_chains);
void remove_actions (conversion *c, const automaton *states,
                     bool removes_midrules);

/* spelling.c  */

/* V as an expression, for code at that POSITION of IN; NONE for a block.  */
const char *spell_value (const conversion *c, const traced_rule *in, value v,
                         int position, bool is_operand);
/* The right side of S, with references as they will be.  */
const char *spell_assigned (const conversion *c, const traced_rule *in,
                            const clause *s, int position);
const char *spell_reference (const conversion *c, const traced_rule *in,
                             int member_index);
/* The reference to TARGET, as a value of the variable's type.  */
const char *spell_slot (const conversion *c, const char *target);
/* What a position becomes once actions have been removed.  */
int new_position (const traced_rule *in, int position);
/* The number in the reference T, or 0.  */
int reference_number (const ctoken *t);

/* rewrite.c  */

edits *rewrite_variable (const conversion *c);

#endif
