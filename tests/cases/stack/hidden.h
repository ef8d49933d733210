/* Words of the parser that its grammar file never spells.  */

#define NEW(Type) ((Type *)yyalloc_attr (sizeof (Type)))
#define SPELL(...) yyformat_attr (__VA_ARGS__)
#define DONE YYACCEPT
#define PUT(Byte) (*out++ = (char)(Byte))
