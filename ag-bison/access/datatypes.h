/* C types, as far as they tell where a value may point.  Headers are not read,
   so a type that the grammar file does not define is unknown.  */

#ifndef AG_ACCESS_DATATYPES_H
#define AG_ACCESS_DATATYPES_H

#include "syntax/ctoken.h"

typedef enum
{
  DATA_UNKNOWN, /* It may even be an array.  */
  DATA_OPAQUE,  /* Unknown, but no array.  */
  DATA_NUMBER,  /* Also void, enumerations and pointers to functions.  */
  DATA_POINTER,
  DATA_ARRAY,
  DATA_STRUCT /* Or a union.  */
} datatype_kind;

typedef struct structure structure;

typedef struct datatype
{
  datatype_kind kind;
  bool is_const, is_reference;
  bool is_closure; /* A std::function.  */
  bool is_owner;   /* A class with its own copy of what it holds. */
  const struct datatype *element; /* Of a pointer or an array.  */
  const structure *members;
} datatype;

extern const datatype unknown_datatype, opaque_datatype, number_datatype;

/* The typedefs, tags and enumeration constants that have been read.  */
typedef struct type_names type_names;

typedef struct
{
  const datatype *type;
  bool is_typedef, is_static;
} specifiers;

typedef struct
{
  const ctoken *name;       /* Null if the declarator is abstract.  */
  const datatype *type;     /* Of a function, its result.  */
  const ctoken *parameters; /* Of a function, the parenthesis; else null.  */
} declared;

type_names *type_names_new (arena *memory);
/* From here on, read types as C++ does.  */
void expect_classes (type_names *names);
bool has_classes (const type_names *names);
void add_typedef (type_names *names, span name, const datatype *type);
bool is_enumeration_constant (const type_names *names, span name);
/* Whether NAME is a typedef or a tag of the grammar file.  */
bool is_defined_type (const type_names *names, span name);
/* Whether T is a keyword or a known name with which a type can start.  */
bool starts_type (const type_names *names, const ctoken *t);

/* Each reads from *T on, and moves it past what it has read.  */
specifiers read_specifiers (type_names *names, const ctoken **t);
declared read_declarator (type_names *names, const datatype *base,
                          const ctoken **t);

/* The type that "BEFORE name AFTER" declares.  */
const datatype *spelt_datatype (type_names *names, const char *before,
                                const char *after);
/* A type that has every array which some struct has as a member.  */
const datatype *any_datatype (const type_names *names);
/* Whether some typedef or member of that NAME is an array.  */
bool is_array_name (const type_names *names, span name);
/* TYPE, for an object that is known to be no array.  */
const datatype *assignable_datatype (const datatype *type);
const datatype *member_datatype (const datatype *type, span name);
const datatype *element_datatype (const datatype *type);

/* Then C cannot assign it.  */
bool has_const_member (const datatype *type);
bool may_hold_pointer (const datatype *type);
/* Whether a copy of such a value may point to what it does not own.  */
bool may_hold_borrowed (const datatype *type);
/* Whether SPELLING names a class that only shows what others own.  */
bool names_view (const char *spelling);
/* Whether a function that gets such a value can write through it.  */
bool allows_store (const datatype *type);

#endif
