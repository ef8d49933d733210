/* From blocks that read as C to statements that each define their targets once.
   rule.c calls the steps, which are declared here in their order.

   A variable is a local, an attribute or an ordinary value, as the code of one
   rule sees it.  Each statement that changes a variable defines a new version
   of it, and later ones read that: static single assignment.  The last version
   of an attribute is what other rules get.

   A variable whose address outlives a statement cannot be copied like that.
   From there on it lives in a cell, and counts as memory.  Statements that
   write and read the same memory wait for each other in their written order.

   Where such an order is only likely, or where released grammars ran without
   it, it is a statement_wait, which the scheduler drops if it cannot hold.  */

#ifndef AG_GRAMMAR_BLOCKS_DRAFT_H
#define AG_GRAMMAR_BLOCKS_DRAFT_H

#include "grammar/resolver.h"

/* The rule makes the values of the first two, and gets the others.  */
typedef enum
{
  VARIABLE_LOCAL,
  VARIABLE_OWN,   /* An attribute that the rule defines.  */
  VARIABLE_GIVEN, /* One that it is given.  */
  VARIABLE_ORDINARY
} variable_kind;

/* How sure it is that some code writes.  */
typedef enum
{
  WRITE_NONE,
  WRITE_POSSIBLE,
  WRITE_LIKELY,
  WRITE_CERTAIN, /* Its readers must wait, whatever follows from that.  */
  WRITE_KINDS
} certainty;

/* The value of a variable at some point of the text.  */
typedef struct
{
  bool is_defined;
  int occurrence; /* NONE for zero, and for an ordinary value as it came.  */
  /* Unless the changes since FALLBACK are certain, readers only wish for them.
     CHANGED_BY made the last.  */
  certainty sureness;
  int fallback;
  int changed_by;
  const struct touch *change;
  bool is_in_cell;
} version;

typedef struct
{
  variable_kind kind;
  piece name; /* Stands for it, with no place in the text.  */
  c_type type;
  const datatype *datatype;
  const char *label;
  int first_change, last_change, last_use; /* Statements, or NONE.  */
  int last_sure_change;
  int_vec default_sources; /* The variables from which it may start.  */
  bool is_assigned;        /* As a whole, somewhere.  */
  int assigned_by; /* The first statement so far that does that, or NONE.  */
  string_vec assigned_parts; /* So far.  */
  bool is_set_up;            /* A later statement undoes what it points to.  */
  bool is_contribution; /* A local that is a mere value, as an attribute is.  */
  bool is_copied;       /* By a default equation.  */
  bool is_pointer;      /* Its type or its uses show that.  */
  bool has_guessed_targets; /* A function may have put a pointer in it.  */

  int cell_from; /* The statement from which it lives in a cell, or NONE.  */
  int cell;      /* The local that points there.  */
  /* A condition of C under which its address escapes, so that the cell is never
     freed; or null.  */
  const char *lasts_if;
  int cell_users; /* How many statements release it.  */
  bool is_object; /* See objects.c.  */
  bool is_bound;  /* A lambda or std::ref holds a reference to it.  */
  /* An action or a child may use the object when its block has run.  */
  bool outlives_block;
  int_vec referred; /* The variables and outer names that it may refer to.  */
  version now;
  VEC (version) history; /* What its changes have made of it.  */
  int finished_by;       /* The statement that defines an attribute.  */
} variable;

/* All that one statement or action does to one variable.  */
typedef struct touch
{
  int variable;
  unsigned uses;
  int_vec use_list; /* Indexes into the uses of its passage.  */
  span where;
  const char *part; /* Of its first use that hands it to a function.  */
  certainty change;
  bool needs_start; /* The change builds on the value before it.  */
  version before;
  /* It ends what was set up for a child, as in "push (t); $2.t = t; pop (t);".
   */
  bool is_undoing;
  /* It may write, but is meant to see what the children up to this one have
     left there; or 0.  */
  int last_child_seen;
  int_vec reach; /* In C++: its variable, and all that this refers to by now. */
  int after;     /* The occurrence that the change defines, or NONE.  */
} touch;

/* One place where it is named.  */
typedef struct
{
  int touch;        /* NONE if only its type is wanted.  */
  const mention *m; /* Null if a macro drops it.  */
  piece written;    /* Its WHERE is nowhere if only a macro's body names it.  */
  const char *kept_if;  /* A lasting copy is used if this holds; or null.  */
  const char *lasts_if; /* Likewise, for the value itself to last.  */
} use;

typedef struct
{
  site at;
  const accesses *found;
  const written_statement *written; /* Null for an action.  */
  span where;
  const function *helper; /* The function whose body it is, or null.  */
  VEC (touch) touches;
  VEC (use) uses;
  VEC (piece) pieces;        /* Those that name no variable.  */
  int *variable_of, *use_of; /* By mention; or NONE.  */
  const cstatement *tree; /* Of the expanded code; null until it is needed.  */
  /* It is an effect that others wait for, so it becomes an equation.  */
  bool is_split;
  bool ends_parse; /* All that it does is end the parse if a test holds.  */
  bool is_guard;   /* Also, no effect can change what it tests.  */
} passage;

/* A statement or an action of the rule, as it names a variable at WHERE.  */
typedef struct
{
  int index;
  bool is_action;
  span where;
} reader;

typedef struct
{
  int statement;
  certainty sureness;
  const touch *through;
} memory_write;

typedef VEC (memory_write) write_vec;

typedef struct
{
  resolver *r;
  arena *scratch;
  int number;
  rule *in;
  written_rule *written;
  VEC (variable) variables;
  int *variable_at; /* By occurrence of an attribute or a written local.  */
  int occurrence_count;
  /* The statements with the indexes of the rule's, and then the actions.  */
  passage *passages;
  int statement_count, passage_count;

  /* Memory has two nodes for each variable: the variable itself, and what it
     points to that has no other name.  */
  int_vec *points_to; /* By node; null if the rule writes no memory.  */
  bool *is_shared;    /* By node: other rules may reach it.  */
  int *stamps, stamp; /* By node, for searches.  */
  write_vec *writes;  /* By node, in order; null like POINTS_TO.  */
  bool has_objects, may_recover;
  interner *outer_names;
  int first_outer; /* The number of the first, which follows the variables.  */
  /* The waits whose earlier statement may not have its target yet.  */
  VEC (statement_wait) orderings;
  table orderings_between, waits_between; /* Indexes, by their two ends.  */
} draft;

static inline int
own_node (int variable_number)
{
  return 2 * variable_number;
}

static inline int
target_node (int variable_number)
{
  return 2 * variable_number + 1;
}

/* The family of an attribute's variable.  */
static inline int
family_number (const draft *d, const variable *v)
{
  int number = d->in->occurrences.at[v->name.index].attribute;
  return d->r->g->attributes.at[number].family;
}

static inline const family *
variable_family (const draft *d, const variable *v)
{
  return &d->r->g->families.at[family_number (d, v)];
}

/* The child that gives variable NUMBER, or 0.  */
static inline int
giving_child (const draft *d, int number)
{
  const variable *v = &d->variables.at[number];
  return v->kind == VARIABLE_GIVEN ? d->in->occurrences.at[v->name.index].member
                                   : 0;
}

/* The child that inherits it, or 0.  */
static inline int
inheriting_child (const draft *d, int number)
{
  const variable *v = &d->variables.at[number];
  return v->kind == VARIABLE_OWN ? d->in->occurrences.at[v->name.index].member
                                 : 0;
}

/* uses.c: the variables that each passage names.  */
void find_uses (draft *d);
/* The variable for an occurrence, which is added if it is new.  */
int need_variable (draft *d, int occurrence_number);
/* What P does to that variable, or null.  */
const touch *find_touch (const passage *p, int variable_number);
/* The effects walk, for a statement that is in it.  */
bool is_effect (const draft *d, const passage *p);
bool is_in_named_walk (const draft *d, const passage *p);

/* roles.c: references, and attributes with parameters.  */
/* If T starts a piece that has a role, add it to P, and return the token at
   which to go on; else return null.  */
const ctoken *add_roles (draft *d, passage *p, const ctoken *t);
/* Null unless P is an equation with parameters.  Such a one runs for each read,
   so it has no turn among the statements.  */
const binding *binding_of (const draft *d, const passage *p);
/* Whether P is an equation with parameters, and V is not its target.  */
bool is_beside_target (const draft *d, const passage *p, const variable *v);
void check_bindings (draft *d);

/* lasting.c: whether what an argument points to is sure to last.  Its tokens
   are expanded ones of P.  IS_VIEWED says that it becomes a view of C++.  If P
   is a helper, the parameters that are taken to last are added to TRUSTED.  */
bool argument_lasts (resolver *r, const passage *p, const ctoken *first,
                     const ctoken *end, bool is_viewed, int_vec *trusted);

/* The number of the parameter of HELPER, which may be null, that T names; or
   NONE.  */
int find_helper_parameter (const function *helper, const ctoken *t);

/* remembered.c: warn if %memo keeps an argument of F that is not sure to
   last.  The arguments follow the mark START.  */
void check_remembered (resolver *r, const passage *p, const family *f,
                       const ctoken *start);
/* Likewise, if T calls a function of %remote, or a helper that hands arguments
   on to one.  */
void check_remembered_call (resolver *r, const passage *p, const ctoken *t);

/* changes.c: which of them it changes, and the errors in that.  */
void find_changes (draft *d);
/* Whether it is worth waiting for a function that may write what T gives it. To
   wait for an effect is dear, so not if its name says that it only reads.  */
bool is_suspect_call (const draft *d, const passage *p, const touch *t);
/* Whether P is in an %override that builds on the old value of V.  */
bool wraps_variable (const draft *d, const passage *p, const variable *v);
/* Whether T is a call such as "table.declare (name);", on a class.  */
bool is_told_to_change (const draft *d, const touch *t);

/* objects.c: the locals of C++ that must be real variables.  */
void find_objects (draft *d);

/* object_ends.c  */
/* The objects that must live until statement INDEX has run.  */
int_vec objects_in_use (draft *d, int index);
/* Whether nothing will use what T touches after statement INDEX.  */
bool is_spent (const draft *d, int index, const touch *t);

/* object_order.c  */
/* If W is dropped, T is to be const, unless it is seen to write.  */
void add_read_only (draft *d, statement_wait *w, int index, const touch *t);
void order_objects (draft *d);
/* PROGRESS is what thread_walks gives.  */
void place_constructors (draft *d, const int *progress);

/* views.c: values of C++ that others look into.  */
void keep_viewed_values (draft *d);

/* viewed_temporaries.c: likewise, variables inside one statement.  */
void keep_viewed_temporaries (draft *d);

/* pointers.c: where they may point, and which need a cell.  */
void follow_pointers (draft *d);
/* Whether it copies what it is given, as a string or a container of numbers
 * does.  */
bool copies_contents (const draft *d, int variable_number);
/* The nodes that a variable points to; if IS_DEEP, also those behind them.  */
int_vec reached_nodes (draft *d, int variable_number, bool is_deep);
/* Whether NODE, or one of NODES, is among those.  */
bool reaches (draft *d, int variable_number, bool is_deep, int node);
bool reaches_any (draft *d, int variable_number, bool is_deep, int_vec nodes);
/* The condition "A || B", where A may be null.  */
const char *either (arena *memory, const char *a, const char *b);
/* Whether statements may run twice for one node: in an edit or a fixpoint.  */
bool may_run_again (const draft *d);

/* memory.c: the order of statements that share memory.  */
void find_writes (draft *d);
/* Whether the text, or the body of a function, shows that W writes.  */
bool is_seen_write (const memory_write *w);
/* The names of the members that W is seen to write.  */
span_vec written_members (const draft *d, const memory_write *w);
/* Whether others must wait for a write, after statement INDEX, to what an
   attribute points to.  */
bool is_written_after (draft *d, int variable_number, int index);
/* Fill in what W owes to the write that T makes.  */
void describe_write (draft *d, statement_wait *w, const touch *t,
                     certainty sureness);
void order_memory (draft *d);
/* Let BY wait for the writers of NODE before statement END.  If it only hands
   the memory to other rules, as the attribute HANDED, less may do.  */
void wait_for_writers (draft *d, reader by, int node, int end,
                       const variable *handed);
bool is_inherited_from_above (const draft *d, const variable *v);
bool is_firmer (const statement_wait *w, const statement_wait *other);
/* Whether the order of effects and walks already sees to W.  */
bool is_in_turn (const draft *d, const statement_wait *w);
/* Whether P is a call that stays in its place, whoever waits for it.  */
bool keeps_its_place (const draft *d, const passage *p);
/* Whether nothing outside the rule can tell when a statement runs.  */
bool is_private (draft *d, int index);

/* Add W, or make the one between the same statements as firm as it.  */
void add_ordering (draft *d, statement_wait w);
/* Likewise, in the grammar, once it has its occurrence.  */
void add_wait (draft *d, statement_wait added);

/* children.c: statements that must come after a child, not before it.  */
void order_children (draft *d);
/* The waits for those who fill an object, which need the versions.  */
void order_fills (draft *d);
/* The first statement after those that stand left of child K, which gets an
   attribute of family F from that variable, or NONE.  */
int end_before_child (draft *d, int k, int f, int variable_number);
/* Whether a child up to K inherits what statement INDEX computes, perhaps
   through locals, as in "$1.label = $$.c->next++;".  Then the statement counts
   as left of K, wherever it stands.  */
bool feeds_child (const draft *d, int index, int k);
/* Let what MODEL has as its later statement wait for all that child K gives. */
void wait_for_child (draft *d, statement_wait model, int k);

/* child_stores.c: stores behind a pointer that a child gives.  */
void order_child_stores (draft *d);
/* Whether occurrence SOURCE of a child may lead to what a statement before END
   writes behind another value of that child.  */
bool follows_child_store (const draft *d, int source, int end);
/* Let BY wait for those.  GOES_UP says that it defines an attribute of $$.  */
void wait_for_child_stores (draft *d, reader by, int source, int end,
                            bool goes_up);

/* guards.c: statements that end the parse before others would go wrong.  */
void find_guards (draft *d);
void order_guards (draft *d);

/* versions.c: the statements.  */
void add_versions (draft *d);
/* A new local that is called after V.  */
int add_local_like (draft *d, const variable *v, const char *suffix,
                    c_type type);
void add_target (draft *d, int statement_number, int target);
/* A local that copies the ordinary value V, which is written at WHERE.  */
int add_snapshot (draft *d, const variable *v, int for_statement, span where);
/* What stands for V in the code of BY, which then reads it.  */
piece read_version (draft *d, reader by, const variable *v, version wanted);
/* READS, and all occurrences that the rule computes them from, but no walks. */
int_vec needed_occurrences (draft *d, int_vec reads);

/* code.c: their text.  */
void write_bodies (draft *d);

/* handing.c: what default equations hand on.  */
void order_defaults (draft *d);
/* If S is a default copy, make it one that can have waits.  */
void let_copy_wait (draft *d, statement *s);

/* given_stores.c: stores behind a pointer that the rule also hands on.  The
   first call lets written copies wait, while a store can still be split from
   the effects.  The second, once the rule HAS_DEFAULTS, adds the other waits.
 */
void order_given_stores (draft *d, bool has_defaults);

/* object_uses.c: questions about one use of an object.  */
/* How sure it is that the members and operators after M change its object, as
   in "p->emit (x)", "(*p).v[i] = x" and "*p << x".  */
certainty object_change (const accesses *in, const mention *m);
/* Whether a smart pointer takes M over, as in "std::unique_ptr<T> own (p)".  */
bool is_adopted (const passage *p, const mention *m);

/* outside.c: memory that the rule has not made.  */
void order_outside (draft *d);

/* frees.c: values that are freed.  */
void order_frees (draft *d);

/* releases.c: effects that an edit must repeat.  */
/* Whether T uses a FILE that the rule has opened.  */
bool is_own_stream (draft *d, const touch *t);
/* Whether the uses are those of "free (s)" or "buffer_release (&b)".  */
bool frees_whole (unsigned uses);
/* Whether T, of P, frees or closes what its own rule has made.  */
bool frees_local (draft *d, const passage *p, const touch *t);
void split_releases (draft *d);

/* restarts.c: statements that run again, in an edit or a fixpoint.  Apply the
   waits of the rule, which start at FIRST_WAIT, with those that this adds.  */
void add_restarts (draft *d, int first_wait);

/* sharing.c: memory that rules share.  */
void note_shared_accesses (draft *d);

/* snapshots.c: ordinary values that actions change.  */
void add_snapshots (draft *d);

/* control.c  */

/* The expanded code as a tree; one macro may give several statements.  */
const cstatement *passage_tree (draft *d, passage *p);
/* The name in the first call of P after AFTER, which may be null; or null.  */
const ctoken *next_call (const passage *p, const ctoken *after);
function find_function (const draft *d, const ctoken *name);
void check_words (draft *d, const passage *p);
void check_jumps (draft *d, const passage *p);
/* How control passes the assignments to what T touches.  */
flow follow_assignments (draft *d, passage *p, const touch *t);
/* The token that ends the first of them.  */
const ctoken *first_assignment_end (const passage *p, const touch *t);
/* Whether something that the flow does not show may skip the first.  */
bool hides_condition (const passage *p, const touch *t);
/* Complain if a path misses them.  */
void check_paths (draft *d, const passage *p, flow found, const char *label);
/* Whether P is "$$.a == ...;", which is then refused.  */
bool refuse_comparison (draft *d, const passage *p);

#endif
