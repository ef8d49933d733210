/* What a piece of C reads, writes and lets escape.

   This is the one place where the meaning of users' C is worked out; all other
   stages read its results.  It follows the expressions, through the macros of
   the file and the variables that the code declares for itself, and says what
   becomes of each name and $ reference that comes from outside.  Branches are
   not told apart, so whatever may happen is reported.  */

#ifndef AG_ACCESS_ACCESS_H
#define AG_ACCESS_ACCESS_H

#include "access/context.h"

/* A set of these describes one mention.  None means that it is only there for
   its type, as after sizeof.  Writes have these names:

                         x itself   x.m, if an array   *x      behind x->m
     by the text         FILL       MAY_FILL           STORE   DEEP_STORE
     by some function    LEND       MAY_LEND           HAND    MAY_HAND  */
enum
{
  USE_READ = 1 << 0,
  /* To the object itself.  */
  USE_ASSIGN = 1 << 1,      /* x = ...  */
  USE_UPDATE = 1 << 2,      /* x += ..., x++  */
  USE_ASSIGN_PART = 1 << 3, /* x.m = ..., x[i] += ...  */
  USE_FILL = 1 << 4,        /* sprintf (x, ...), or through a pointer to x.  */
  USE_MAY_FILL = 1 << 5,    /* x.m[i] = ..., if m may be an array.  */
  USE_LEND = 1 << 6,        /* f (&x), if f may write.  */
  USE_MAY_LEND = 1 << 7,    /* f (x.m) likewise, if m may be an array.  */
  USE_MACRO = 1 << 8,       /* F (x), if F may be a macro from a header.  */
  USE_UNDECLARED = 1 << 9,  /* f (x) likewise, but f has small letters.  */
  USE_METHOD = 1 << 10,     /* x.m (); in C++ also x[i] and f (x).  */
  /* To its address.  */
  USE_ADDRESS_PASSED = 1 << 11, /* f (&x)  */
  USE_ADDRESS_KEPT = 1 << 12,   /* Likewise, if f may keep it.  */
  USE_ADDRESS_STORED = 1 << 13, /* y = &x  */
  /* To what it points to.  */
  USE_LOOK = 1 << 14,     /* x->m, f (x)  */
  USE_STORE = 1 << 15,    /* x->m = ..., sprintf (x, ...)  */
  USE_HAND = 1 << 16,     /* f (x), if f may write.  */
  USE_MAY_HAND = 1 << 17, /* f (x->m) likewise.  */
  USE_FREE = 1 << 18,
  USE_DEREFERENCE = 1 << 19, /* The text shows that it is a pointer.  */
  /* These qualify the others.  */
  USE_DEEP_STORE = 1 << 20,   /* x->next->m = ...  */
  USE_IN_BARE_CALL = 1 << 21, /* The result of f is thrown away.  */
  USE_SEEN_WRITTEN = 1 << 22, /* The body of f shows that it writes.  */
  USE_LEFT_OF_EQUALS = 1 << 23,
  USE_NAMED_CHANGE = 1 << 24,  /* The name of f says that it writes.  */
  USE_NAMED_NO_LOOK = 1 << 25, /* It does not say that f only reads.  */
  USE_NAMED_OBJECT = 1 << 26,  /* It says so, and this is the first argument. */
  USE_FREE_BEHIND = 1 << 27,   /* free (x->m)  */
  USE_MAY_TRAP = 1 << 28,      /* *x, n / x, a[x]  */
  USE_NAMED_UNDO = 1 << 29,    /* The name of f says that it ends something.  */
  USE_NAMED_SEARCH = 1 << 30,  /* It says that f looks a key up.  */

  USES_CHANGING = USE_ASSIGN | USE_UPDATE | USE_ASSIGN_PART | USE_FILL,
  /* All of these: a statement such as "table.declare (name);".  */
  USES_OF_A_COMMAND = USE_METHOD | USE_IN_BARE_CALL | USE_NAMED_CHANGE,
  USES_WRITING_PART = USE_ASSIGN_PART | USE_FILL | USE_MAY_FILL | USE_LEND
};

typedef struct
{
  const ctoken *token; /* Among the expanded tokens.  */
  span site;           /* The token, or the use of the macro that holds it.  */
  const datatype *type;
  unsigned uses;
  const ctoken *assignment_end; /* After the right side of its '='.  */
  const char *part;             /* ".m[0]", where it is used as x.m[i].  */
  /* The members behind it that are read and written, as in x->m.  */
  span_vec members_read, members_written;
  span handed_to; /* A function that gets it, and that may well write there.  */
  bool is_moved;  /* It, or a part of it, is the argument of std::move.  */
  /* In C++: it is only measured or computed with, as in "x.size ()" and
     "x + 1", so nothing changes it or keeps its address.  */
  bool is_operand;
  /* In C++: the end of "x.f (...)", if nothing after that can reach X.  */
  const ctoken *call_end;
  bool has_member_call; /* In C++: "x.f ()", "x[i]" or "x ()".  */
  /* In C++, what doubts.h adds to its uses, if the rule gives it a value.  */
  unsigned doubtful_uses;
  bool may_be_bound; /* Something may take a reference to it.  */
  bool is_bound;     /* A lambda or std::ref does, which may be kept.  */
  bool is_copied;    /* As in "y = x;", where only a constructor could.  */
} mention;

/* Where a pointer comes from.  The order counts: the first two lead to what a
   mention points to, and the first four have a mention.  */
typedef enum
{
  ORIGIN_VALUE,      /* It is the value of MENTION, or a part of that.  */
  ORIGIN_BEHIND,     /* It is loaded through that value.  */
  ORIGIN_ADDRESS,    /* It is the address of MENTION.  */
  ORIGIN_MAY_DECAY,  /* Likewise, if its PART is an array.  */
  ORIGIN_TEMPORARY,  /* It is the address of a temporary, by its index.  */
  ORIGIN_ALLOCATION, /* Nothing else points there.  */
  ORIGIN_CALL        /* A function returned it.  */
} origin_kind;

typedef struct
{
  origin_kind kind;
  int mention;
  /* The value does not point there itself, but to something that does.  */
  bool is_indirect;
  bool is_guess; /* It went through a function that is not seen.  */
  const char *part;
  /* A macro from a header may have made it of a struct, as in "(b).text".  */
  bool is_by_macro;
  /* A closure holds it.  As a guess, it counts only where the result goes into
     a std::function.  */
  bool is_captured;
} origin;

typedef VEC (origin) origin_vec;

enum
{
  TO_RESULT = -1, /* The value of the expression, or one that is returned.  */
  TO_UNKNOWN = -2 /* Memory that no mention leads to.  */
};

/* A pointer is put in a mention, or in what that points to.  */
typedef struct
{
  origin from;
  int to;
  bool is_behind;
} pointer_flow;

/* A variable that the code declares for itself, or a compound literal.  */
typedef struct
{
  const ctoken *name;        /* Null for a literal.  */
  const ctoken *first, *end; /* The literal; or the declarator and its value. */
  VEC (const ctoken *) uses; /* Of the name.  */
  const datatype *type;
  origin_vec points_to;
  /* A reference or a structured binding of C++, and where it may lie.  */
  bool is_alias, has_known_referents;
  origin_vec referents;
  bool is_view;    /* Its declaration shows a view or an iterator.  */
  bool is_in_head; /* Of a lambda or a range-for, which declares no more.  */
  bool is_static;
  bool escapes; /* Its address outlives the code.  */
} temporary;

typedef struct
{
  expansion code;
  VEC (mention) mentions; /* In the order in which they were met.  */
  VEC (pointer_flow) flows;
  origin_vec leaked; /* Pointers given to a function that may keep them.  */
  VEC (temporary) temporaries;
  bool calls;            /* Any function at all.  */
  bool calls_unseen;     /* One that may do more than compute.  */
  bool has_bare_call;    /* Such a one, for its effect alone.  */
  bool stores_elsewhere; /* Through a pointer that a function returned.  */
  bool calls_macro;      /* One that may look at the names of its arguments.  */
  bool may_trap;         /* It divides, indexes, or follows a pointer.  */
  bool is_one_call; /* In C++: all of it is a call with its result unused.  */
  VEC (const ctoken *) lambdas; /* The brackets that open them.  */
} accesses;

typedef struct
{
  c_context *context;
  /* The type of a word or a reference, or null to leave it to the context.  */
  const datatype *(*type_of) (void *data, const ctoken *t);
  void *data;
  /* For an expression or an initializer, the type of its value; null for
     statements.  */
  const datatype *result;
} access_question;

/* The code lies from FIRST up to END.  A reference to an attribute must be one
   token.  */
const accesses *find_accesses (arena *memory, access_question asked,
                               const ctoken *first, const ctoken *end);
/* Likewise for statements whose references have types that are not known.  */
const accesses *find_untyped_accesses (c_context *context, const ctoken *first,
                                       const ctoken *end);

/* Whether the object that is named at WHERE, or a part of it, may be changed.
   What it points to does not count.  */
bool may_change (const accesses *found, span where);
/* Whether USES show a write to what the value points to.  A bare call counts if
   IS_TAKEN_TO_WRITE.  */
bool writes_through (unsigned uses, bool is_taken_to_write);
/* The uses of all mentions of the token that is written at WHERE.  */
unsigned uses_at (const accesses *found, span where);
/* Whether it is written in the code itself, not in the body of a macro.  */
bool is_written_out (const accesses *found, const ctoken *t);

static inline span
token_site (const accesses *found, const ctoken *t)
{
  return found->code.sites.at[t - found->code.tokens.at];
}

#endif
