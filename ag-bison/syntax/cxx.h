/* The forms that only C++ has.  Without knowing which names are types, each is
   told by its look.  */

#ifndef AG_SYNTAX_CXX_H
#define AG_SYNTAX_CXX_H

#include "syntax/ctoken.h"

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
/* The brace of the body, if a lambda starts at T; else null.  */
const ctoken *lambda_body (const ctoken *t);
/* Whether the captures in the brackets at OPEN take NAME by reference.  */
bool is_captured_by_reference (const ctoken *open, const ctoken *name);

/* Whether the tokens from T on hold something that C does not have.  */
bool code_shows_cxx (const ctoken *t);
bool name_shows_cxx (const char *file_name);

#endif
