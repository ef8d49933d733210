/* What a parser needs to know of interface.h.  */

#ifdef LALR1
#define YYSTYPE yy::parser::value_type
#define YYLTYPE yy::parser::location_type
#define YYPULL 1
#define YYPURE 1
#endif

#if YYPURE
int yylex (YYSTYPE *value, YYLTYPE *place);
void yyerror (YYLTYPE *place, const char *message);
#else
int yylex (void);
void yyerror (const char *message);
#endif
