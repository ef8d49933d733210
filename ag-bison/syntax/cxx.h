/* The forms that only C++ has.  Without knowing which names are types, each is
   told by its look.  */

#ifndef AG_SYNTAX_CXX_H
#define AG_SYNTAX_CXX_H

#include "syntax/ctoken.h"

/* What these give points into their object.  */
#define POINTING_METHODS                                                       \
  "begin end cbegin cend rbegin rend find lower_bound upper_bound "            \
  "equal_range data c_str emplace try_emplace insert"

/* The token after the template arguments at T; T if there are none.  */
const ctoken *skip_template_arguments (const ctoken *t);
/* The token after the name at T, such as std::map<int, int>::iterator.  */
const ctoken *skip_qualified_name (const ctoken *t);
/* Likewise in an expression, where a '<' may well compare.  */
const ctoken *skip_name_in_expression (const ctoken *t);
/* Like ctoken_find, but a comma among template arguments separates nothing.  */
const ctoken *find_separator (const ctoken *t, const char *marks);
/* The name that T declares, as in "const T &name (1)", or the bracket of a
   structured binding; or null.  */
const ctoken *find_declared_name (const ctoken *t);
bool is_reference_mark (const ctoken *t);
/* The token after such words as "[[likely]]"; T if there are none.  */
const ctoken *skip_cxx_attributes (const ctoken *t);
/* Where the parameters of the lambda at OPEN stand, if it has any.  */
const ctoken *lambda_parameters (const ctoken *open);
/* The brace of the body, if a lambda starts at T; else null.  */
const ctoken *lambda_body (const ctoken *t);
/* Whether the captures in the brackets at OPEN take NAME by reference.  */
bool is_captured_by_reference (const ctoken *open, const ctoken *name);
/* Whether the tokens from FIRST up to END show a view or an iterator.  */
bool makes_view (const ctoken *first, const ctoken *end);
/* As "const T *" and "std::shared_ptr<const T>" do.  A container of such
   pointers can still be filled.  */
bool points_to_const (const char *type);

/* Whether the tokens from T on hold something that C does not have.  */
bool code_shows_cxx (const ctoken *t);
bool name_shows_cxx (const char *file_name);

#endif
