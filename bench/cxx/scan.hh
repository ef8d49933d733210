/* What scan.h is to the workloads in C.  */
#include <cstdio>
#include <string>

typedef unsigned long u64;
static u64 result;

static inline u64
mix (u64 a, u64 b)
{
  return (a ^ b) * 0x9e3779b97f4a7c15UL + (a >> 29);
}

/* A template, as the parser's types are declared later.  */
template <typename Value> static int yylex (Value *value);

#define SCANNER_AND_MAIN                                                       \
  template <typename Value> static int yylex (Value *value)                    \
  {                                                                            \
    int c = getchar_unlocked ();                                               \
    if (c >= '0' && c <= '9')                                                  \
      {                                                                        \
        value->template emplace<u64> (c - '0');                                \
        return yy::parser::token::NUM;                                         \
      }                                                                        \
    if (c >= 'a' && c <= 'z')                                                  \
      {                                                                        \
        value->template emplace<u64> (c);                                      \
        return yy::parser::token::ID;                                          \
      }                                                                        \
    return c == EOF ? 0 : c;                                                   \
  }                                                                            \
  void yy::parser::error (const std::string &message)                          \
  {                                                                            \
    fprintf (stderr, "%s\n", message.c_str ());                                \
  }                                                                            \
  int main ()                                                                  \
  {                                                                            \
    int status = yy::parser ().parse ();                                       \
    printf ("%lu\n", result);                                                  \
    return status;                                                             \
  }
