/* The users' C, with its references replaced and #line around it.  */

#ifndef AG_EMIT_CODE_H
#define AG_EMIT_CODE_H

#include "emit/writer.h"

/* What the references of a rule stand for at some place in generated code.  */
typedef struct scope scope;
struct scope
{
  const rule *r;
  /* An lvalue for P: what a store holds for PIECE_OCCURRENCE, a YYSTYPE
     for PIECE_VALUE, a YYLTYPE for PIECE_LOCATION; or the yytree *.  It must
     write nothing.  Null leaves the reference as it stands.  */
  const char *(*name) (const scope *s, const piece *p);
  void *context;
  /* Of the values of classes, the code may change only these occurrences.  */
  const int_vec *targets, *taken;
  bool is_repeated; /* A fixpoint may run it again.  */
};

/* C as whole lines, between PREFIX and SUFFIX.  S may be null if C has no
   references but $1 and $2, which stand for OPERANDS.  */
void write_code (writer *w, const scope *s, const code *c, const char *prefix,
                 const char *suffix, const char *const operands[2]);

/* What stands for P there; null if its bytes stand as they are.  */
const char *piece_text (const writer *w, const scope *s, const piece *p,
                        const char *const operands[2]);
/* What a store holds for an occurrence.  */
const char *name_occurrence (const scope *s, int occurrence_number);
/* Whether P is an occurrence that may be of a class.  */
bool names_class (const writer *w, const scope *s, const piece *p);

/* "TO = FROM;", for an occurrence of R, be it an array.  */
void write_assignment (writer *w, const occurrence *o, const char *to,
                       const char *from);

/* The part of the YYSTYPE lvalue VALUE that TAG, which may be null, selects. */
const char *tagged_value (const writer *w, const char *value, const char *tag);

/* Whether the first argument of yyerror is a location.  */
bool error_takes_location (const settings *asked);

/* An identifier, unique in R: yy2_scale, yy0in_n, or yy_sum for a local.  */
const char *occurrence_variable (const writer *w, const rule *r,
                                 int occurrence_number);
/* An identifier, unique among families: yy_scale.  */
const char *family_field (const writer *w, int family_number);
/* Declare such a field for each marked family that has a value.  */
void write_family_fields (writer *w, const bool *is_marked);
/* Whether TYPE is yytree *.  */
bool is_tree_type (const writer *w, const c_type *type);

#endif
