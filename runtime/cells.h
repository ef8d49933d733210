/* Cells: memory for values whose address is kept.

   A cell counts the statements that have yet to use it, and the last of them
   puts it on a list for the next cell of its size.  A cell without a count
   lasts as long as the pool.  */

#ifndef YYAG_CELLS_H
#define YYAG_CELLS_H

#include "pool.h"

/* Each returns null if memory is exhausted.  */
YYAG_UNUSED static void *yyag_cell_new (yyag_pool *yypool, yyag_size yybytes,
                                        unsigned yyusers);
YYAG_UNUSED static void *yyag_cell_copy (yyag_pool *yypool,
                                         const volatile void *yyvalue,
                                         yyag_size yybytes);
YYAG_UNUSED static void yyag_cell_release (yyag_pool *yypool, void *yymemory);

#define YYAG_NEW_CELL(Size, Users)                                             \
  YYAG_CHECKED (void *, yyag_cell_new (YYAG_POOL, Size, Users))
#define YYAG_RELEASE_CELL(Cell) yyag_cell_release (YYAG_POOL, Cell)

/* The address of a lasting copy of an object, or of the object itself.  */
#define YYAG_COPY_CELL(...)                                                    \
  YYAG_CHECKED (void *, yyag_cell_copy (YYAG_POOL, &(__VA_ARGS__),             \
                                        sizeof (__VA_ARGS__)))
#define YYAG_KEEP_IF(Condition, Object)                                        \
  ((Condition) ? YYAG_COPY_CELL (Object) : (void *)&(Object))

/* A lasting copy of an object, and a lasting object of its type.  */
#define YYAG_KEEP(...)                                                         \
  (*(__typeof__ (__VA_ARGS__) *)YYAG_COPY_CELL (__VA_ARGS__))
#define YYAG_KEEP_LIKE(Object)                                                 \
  (*(__typeof__ (Object) *)YYAG_NEW_CELL (sizeof (Object), 0))

/* What the grammar's text does not show, the compiler can tell.  Its class 5
   is that of pointers, and those from 12 on are structs, unions and arrays.  */
#ifdef __GNUC__
#define YYAG_DECAYS(Value) (__builtin_classify_type (Value) == 5)
#define YYAG_IS_NUMBER(Value)                                                  \
  (__builtin_classify_type (Value) < 12 && !YYAG_DECAYS (Value))
#define YYAG_IS_AGGREGATE(Value)                                               \
  (__builtin_classify_type (Value) >= 12 || YYAG_IS_ARRAY (Value))
#define YYAG_READ_ONLY(Object) (*(__typeof__ (Object) const *)&(Object))
#else
#define YYAG_DECAYS(Value) 0
#define YYAG_IS_NUMBER(Value) 0
#define YYAG_IS_AGGREGATE(Value) 1
#define YYAG_READ_ONLY(Object) (Object)
#endif

#ifndef __cplusplus
#define yyag_const_if_class(Object) (Object)
#endif

#if defined __cplusplus
extern "C++"
{
  template <class yytype> struct yyag_is_trivial
  {
    static const bool value = __is_trivial(yytype);
  };
  template <class yytype, bool = yyag_is_trivial<yytype>::value>
  struct yyag_guarded
  {
    typedef const yytype &type;
  };
  template <class yytype> struct yyag_guarded<yytype, true>
  {
    typedef yytype &type;
  };

  /* This is no macro, so that an error names the line of the grammar.  */
  template <class yytype>
  static inline const yytype &
  yyag_const (yytype &yyobject)
  {
    return yyobject;
  }

  /* A type that C could have declared stays as it is.  */
  template <class yytype>
  static inline typename yyag_guarded<yytype>::type
  yyag_const_if_class (yytype &yyobject)
  {
    return yyobject;
  }

  template <class yytype, yyag_size yycount>
  char (&yyag_array_test (const volatile yytype (&)[yycount]))[2];
  struct yyag_no_array
  {
    template <class yytype> yyag_no_array (const yytype &);
  };
  char yyag_array_test (yyag_no_array);
}
#define YYAG_IS_ARRAY(Value) (sizeof yyag_array_test (Value) == 2)
#elif defined __GNUC__
/* A bit-field may not stand after typeof, so only pointers and arrays do.  */
#define YYAG_POINTER(Value)                                                    \
  __builtin_choose_expr(YYAG_DECAYS (Value), Value, (char *)0)
#define YYAG_IS_ARRAY(Value)                                                   \
  (!__builtin_types_compatible_p (__typeof__ (YYAG_POINTER (Value)),           \
                                  __typeof__ (1 ? YYAG_POINTER (Value) : 0)))
#else
#define YYAG_IS_ARRAY(Value) 1
#endif

/* Warn if a call gets a pointer, which a later statement cannot wait for.  */
#ifdef __has_attribute
#if __has_attribute(__warning__)
#define YYAG_HAS_WARNING
__attribute__ ((
    __noinline__, __unused__,
    __warning__ ("this call may change what its argument points to, but only "
                 "after a later statement has used that; put braces around "
                 "both"))) static void
yyag_unordered_call (void)
{
  __asm__("");
}
#endif
#endif
#ifdef YYAG_HAS_WARNING
#define YYAG_EXPECT_NO_POINTER(Value)                                          \
  (YYAG_DECAYS (Value) ? yyag_unordered_call () : (void)0)
#else
#define YYAG_EXPECT_NO_POINTER(Value) ((void)0)
#endif

/* An object of which only the type is of use.  */
#define YYAG_LVALUE(...) (*(__typeof__ (__VA_ARGS__) *)0)

#endif
