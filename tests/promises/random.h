/* What the parsers of against_bison.py call.  */

#include "probe.h"

/* Let bison's stack grow often.  */
#define YYINITDEPTH 4

typedef struct
{
  unsigned v;
  int node; /* Only in the parser that prints its tree.  */
} Value;

#ifdef LALR1
typedef struct
{
  int first_column, last_column;
} Place;
#define YYLLOC_DEFAULT(Result, Symbols, Count)                                 \
  ((Result) = YYRHSLOC (Symbols, Count))
#define yychar ((int)yyla.kind ())
#endif

static int node_count;

static inline unsigned
mix (unsigned a, unsigned b)
{
  return (a * 31 + b) % 1000003;
}

static inline unsigned
note (const char *kind, unsigned value)
{
  say ("%s %u\n", kind, value);
  return value;
}

#define ACTION(Value, Attributes)                                              \
  say ("action %u lookahead %d recovering %d sees %u\n", Value, yychar,        \
       YYRECOVERING (), (unsigned)(Attributes))

#define STEER(Value, Macro)                                                    \
  if ((Value) % 5 == 0)                                                        \
    {                                                                          \
      say ("error: " #Macro "\n");                                             \
      Macro;                                                                   \
    }

/* A line "node RULE VALUE COLUMN CHILD...".  Nodes are numbered as printed.  */
static inline int
open_node (int rule, unsigned value, int column)
{
  say ("node %d %u %d", rule, value, column);
  return node_count++;
}

#define LEAF(Value, Place)                                                     \
  ((Value).node = open_node (-1, (Value).v, (Place).last_column), say ("\n"))
#define CHILD(Value) say (" %d", (Value).node)

/* With conflicts, a parser may reduce for ever.  */
#define NODE(Value, Place, Rule, Children)                                     \
  (Value).node = open_node (Rule, (Value).v, (Place).last_column);             \
  Children say ("\n");                                                         \
  if (node_count >= 2000)                                                      \
    {                                                                          \
      say ("endless\n");                                                       \
      YYABORT;                                                                 \
    }
