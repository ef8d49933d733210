/* A %parse-param is one variable: that of yyparse.  Functions outside yyparse
   get copies, so a statement there loads its copies before it runs, and saves
   them afterwards.  */

typedef struct
{
  void *yyoriginal; /* Null while there is none.  */
  void *yycopy;     /* Null unless a statement runs.  */
  yyag_size yysize;
} yyag_parameter;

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

#define YYAG_LEND(Number, Name)                                                \
  (yyag->yylent[Number].yyoriginal = (void *)&(Name),                          \
   yyag->yylent[Number].yysize = YYAG_PARAMETER_SIZE (Name))
#define YYAG_RECLAIM(Number, Name) (yyag->yylent[Number].yyoriginal = 0)

#define YYAG_LOAD(Number, Name)                                                \
  (yyag->yylent[Number].yyoriginal ? YYAG_MEMCPY (                             \
       yyag->yylent[Number].yycopy = (void *)&(Name),                          \
       yyag->yylent[Number].yyoriginal, YYAG_PARAMETER_SIZE (Name))            \
                                   : 0)
#define YYAG_SAVE(Number, Name)                                                \
  (yyag->yylent[Number].yycopy = 0,                                            \
   yyag->yylent[Number].yyoriginal                                             \
       ? YYAG_MEMCPY (yyag->yylent[Number].yyoriginal, (void *)&(Name),        \
                      YYAG_PARAMETER_SIZE (Name))                              \
       : 0)

/* Save for a statement that fails, where other variables may hide the names. */
YYAG_RARE static void
yyag_rescue (yyag_parameter *yylent)
{
  if (yylent->yycopy)
    YYAG_MEMCPY (yylent->yyoriginal, yylent->yycopy, yylent->yysize);
  yylent->yycopy = 0;
}

#define YYAG_RESCUE(Number, Name) yyag_rescue (&yyag->yylent[Number])
