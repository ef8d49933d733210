/* A %parse-param is one variable: that of yyparse.  Functions outside yyparse
   get copies, so a statement there loads its copies before it runs, and saves
   them afterwards.  */

#include "standalone.h"

/* The type that a parameter has if it is declared with this one.  */
#if defined __cplusplus && 201103L <= __cplusplus
extern "C++"
{
  template <typename yytype> yytype yyag_by_value (yytype);
}
#define YYAG_AS_PARAMETER(...) decltype (yyag_by_value (*(__VA_ARGS__ *)0))
#elif defined __GNUC__
#define YYAG_AS_PARAMETER(...) __typeof__ ((void)0, *(__VA_ARGS__ *)0)
#else
#define YYAG_AS_PARAMETER(...) __VA_ARGS__
#endif

/* The comma spares a warning about a parameter that is written as an array.  */
#if defined __cplusplus && 201103L <= __cplusplus
#define YYAG_PARAMETER_SIZE(Name)                                              \
  (__is_trivially_copyable(decltype (Name)) ? sizeof (decltype (Name)) : 0)
#else
#define YYAG_PARAMETER_SIZE(Name) sizeof ((void)0, Name)
#endif

#define YYAG_LEND(Number, Name) (yyag->yylent[Number] = (void *)&(Name))
#define YYAG_RECLAIM(Number, Name) (yyag->yylent[Number] = 0)

/* A copy while a statement runs.  */
typedef struct
{
  void *yyoriginal; /* Null if there is none.  */
  void *yycopy;
  yyag_size yysize;
  /* The value at the start, if it fits.  With this, the compiler can drop all
     work for a parameter that the statement does not use.  */
  unsigned long long yybefore;
} yyag_loan;

#ifdef __GNUC__
#define YYAG_LOAN_INLINE __attribute__ ((__always_inline__)) __inline__
/* A statement that fails leaves by returning.  */
#define YYAG_SAVED_ON_EXIT __attribute__ ((__cleanup__ (yyag_loan_save)))
#else
#define YYAG_LOAN_INLINE inline
#define YYAG_SAVED_ON_EXIT
#endif

YYAG_UNUSED static YYAG_LOAN_INLINE unsigned long long
yyag_loan_bits (const void *yycopy, yyag_size yysize)
{
  unsigned long long yybits = 0;
  YYAG_MEMCPY (&yybits, yycopy,
               yysize < sizeof yybits ? yysize : sizeof yybits);
  return yybits;
}

YYAG_UNUSED static YYAG_LOAN_INLINE unsigned long long
yyag_loan_load (const void *yyoriginal, void *yycopy, yyag_size yysize)
{
  if (yyoriginal)
    YYAG_MEMCPY (yycopy, yyoriginal, yysize);
  return yyag_loan_bits (yycopy, yysize);
}

YYAG_UNUSED static YYAG_LOAN_INLINE void
yyag_loan_save (const yyag_loan *yyloan)
{
  if ((sizeof yyloan->yybefore < yyloan->yysize
       || yyag_loan_bits (yyloan->yycopy, yyloan->yysize) != yyloan->yybefore)
      && yyloan->yyoriginal)
    YYAG_MEMCPY (yyloan->yyoriginal, yyloan->yycopy, yyloan->yysize);
}

#define YYAG_LOAD(Number, Name)                                                \
  yyag_loan yyloan##Number YYAG_SAVED_ON_EXIT                                  \
      = { yyag->yylent[Number], (void *)&(Name), YYAG_PARAMETER_SIZE (Name),   \
          yyag_loan_load (yyag->yylent[Number], (void *)&(Name),               \
                          YYAG_PARAMETER_SIZE (Name)) }
#define YYAG_SAVE(Number, Name) yyag_loan_save (&yyloan##Number)
