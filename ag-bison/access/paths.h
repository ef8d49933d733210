/* A mention, with the tokens that stand around it.  */

#ifndef AG_ACCESS_PATHS_H
#define AG_ACCESS_PATHS_H

#include "access/access.h"

/* Member functions of the standard library.  These give a number.  */
#define MEASURES                                                               \
  "size empty length count contains compare starts_with ends_with "            \
  "has_value use_count capacity rfind"
#define OBSERVERS MEASURES " c_str substr cbegin cend get value_or str"
/* They change nothing, but give the means to.  */
#define ACCESSORS                                                              \
  "begin end rbegin rend find at front back top data value lower_bound "       \
  "upper_bound equal_range"
#define MODIFIERS                                                              \
  "push_back pop_back push_front pop_front emplace emplace_back "              \
  "emplace_front try_emplace insert insert_or_assign erase clear append "      \
  "assign resize reserve push pop splice merge swap reset replace"
#define OPERATORS "+ - / % == != < > <= >= && ||"

/* A mention, with the members, elements and calls that follow it.  */
typedef struct
{
  const ctoken *start, *first, *end;
  const ctoken *method; /* The first that is no accessor, or else the last.  */
  const datatype *type; /* Of the whole, unless it has a call.  */
  bool has_element, has_call;
  bool is_behind;     /* It goes through a pointer.  */
  bool leaves_object; /* By a '->'.  */
  bool is_chosen;     /* It is "(c ? x : y)", and the mention is X or Y.  */
} path;

path follow_path (const accesses *found, const mention *m);
/* The steps from T on, after something of that TYPE; the rest is left null.  */
path follow_steps (const ctoken *t, const datatype *type);
/* Whether the token that is that far before P is one of WORDS.  */
bool follows (path p, int distance, const char *words);
bool is_whole_statement (path p);
/* As in "T &x = ..." and "for (T &x : ...)".  */
bool is_bound_to_reference (path p);
/* The parenthesis of the call that has P as argument *INDEX; or null.  */
const ctoken *find_call (path p, int *index);
/* As in "x + 1" and "x.size ()".  */
bool is_operand (path p);
/* As in "y = x;", or all of an initializer.  */
bool is_copied (path p);
/* Whether an operator assigns, updates or steps all of P.  */
bool is_assigned_at (path p);
/* As in "x->name", "x.get ()" and "*x".  */
bool is_followed (path p);

#endif
