/* --migrate-variable: from a variable that rules set to an attribute.  */

#ifndef AG_CONVERT_MIGRATE_VARIABLE_CONVERT_H
#define AG_CONVERT_MIGRATE_VARIABLE_CONVERT_H

#include "convert/edits.h"
#include "convert/migrate/migrate.h"

/* The changes to the file; null after an error, such as a refusal.  */
edits *migrate_variable (arena *memory, diagnostics *log, const syntax *tree,
                         const overrides *options, automaton_builder builder,
                         const char *lvalue);

#endif
