/* What statements and actions say to make referents, and to read from them.

   A read is a plain call, at its place in the user's expression.  If it fails,
   it leaves the statement as YYABORT would.  */

#ifndef YYAG_REFERENCES_READS_H
#define YYAG_REFERENCES_READS_H

#include "referent.h"

#define YYAG_READS (&yyag->yyreads)
#define YYAG_REFERENT(Type, Node) ((Type *)(void *)(Node))
#define YYAG_REFERENCE(Node) ((yyref)(void *)(Node))

#ifdef __GNUC__
#define YYAG_EXTENSION __extension__
#else
#define YYAG_EXTENSION
#endif

/* What a parameter that is declared with that type really has.  */
#ifdef __cplusplus
extern "C++"
{
  template <class yyfunction> struct yyag_parameter;
  template <class yytype> struct yyag_parameter<void (yytype)>
  {
    typedef yytype yyadjusted;
  };
}
#define YYAG_PARAMETER(Type) yyag_parameter<void (Type)>::yyadjusted
#else
#define YYAG_PARAMETER(Type) __typeof__ ((void)0, *(Type *)0)
#endif

/* Values.  That of a class is held in a box.  */

#if YYREADS_BOXES && defined __cplusplus && 201103L <= __cplusplus
extern "C++"
{
  /* A box on the C stack.  */
  template <class yytype> struct yyag_answer
  {
    yyag_box yybox;
    union
    {
      yytype yyvalue;
    };

    yyag_answer () { yybox.yyis.yydestroy = nullptr; }
    yyag_answer (const yyag_answer &) = delete;
    ~yyag_answer () { yyag_box_empty (&yybox); }
  };

  /* A referent shares the box of a value, which nothing changes any more.  */
  template <class yytype>
  static inline void
  yyag_publish (yyag_boxed<yytype> &yyheld, const yyag_type<yytype> &yyvalue)
  {
    yyheld.yyvalue = static_cast<yytype *> (yyag_address (yyvalue));
    yyag_box_mark (yyheld.yyvalue, YYAG_FOREVER);
  }

  template <class yytype>
  static inline void
  yyag_publish (yytype &yyheld, const yytype &yyvalue)
  {
    yyag_copy (yyheld, yyvalue);
  }

  /* The field tells whether there is a box.  The type of the value does not, as
     a location with a constructor is held as bytes.  */
  template <class yytype, class yyother>
  static inline void
  yyag_store (yyag_boxed<yytype> &yyheld, yyother &&yyvalue)
  {
    yyag_box_mark (yyheld.yyvalue, YYAG_FOREVER);
    yyag_construct (*yyheld.yyvalue, std::forward<yyother> (yyvalue));
  }

  template <class yytype, class yyother>
  static inline void
  yyag_store (yytype &yyheld, yyother &&yyvalue)
  {
    yyag_copy (yyheld, yyvalue);
  }
}
#define YYAG_DECLARE_ROOM(Type, Name)                                          \
  yyag_answer<Type> YYAG_PASTE (Name, _room);                                  \
  Type &Name = YYAG_PASTE (Name, _room).yyvalue
#define YYAG_TAKE_FROM_ROOM(Name) YYAG_MOVE (Name)
#define YYAG_OBJECT(Held) YYAG_SHARED (Held)
#define YYAG_FILL(Room, ...) YYAG_CONSTRUCT (Room, __VA_ARGS__)
#define YYAG_PUBLISH yyag_publish
#define YYAG_STORE(Held, ...)                                                  \
  do                                                                           \
    {                                                                          \
      YYAG_OPEN (Held);                                                        \
      yyag_store (Held, __VA_ARGS__);                                          \
    }                                                                          \
  while (0)
#else
#define YYAG_DECLARE_ROOM(Type, Name) Type Name
#define YYAG_TAKE_FROM_ROOM(Name) Name
#define YYAG_OBJECT(Held) (Held)
#define YYAG_FILL(Room, ...) YYAG_COPY (Room, (__VA_ARGS__))
#define YYAG_PUBLISH YYAG_FILL
#define YYAG_STORE YYAG_FILL
#endif
#define YYAG_DECLARE_ANSWER(Type) YYAG_DECLARE_ROOM (Type, yyanswer)
#define YYAG_ANSWER YYAG_TAKE_FROM_ROOM (yyanswer)

/* Reads.  */

#define YYAG_FETCH(Type, Function, From)                                       \
  YYAG_FETCH_IN (YYAG_FRESH_NAME, Type, Function, (From))
#define YYAG_FETCH_IN(Fetched, Type, Function, From)                           \
  (*YYAG_EXTENSION ({                                                          \
    void *Fetched = Function (yyag, From, YYAG_NOW);                           \
    if (YYAG_UNLIKELY (!Fetched))                                              \
      YYAG_FAIL (YYAG_READS->yyfailure);                                       \
    (Type *)Fetched;                                                           \
  }))
#define YYAG_READ(Type, Function, ...)                                         \
  YYAG_OBJECT (YYAG_FETCH (Type, Function, (__VA_ARGS__)))

/* The node and the arguments follow.  */
#define YYAG_ASK(...) YYAG_ASK_IN (YYAG_FRESH_NAME, __VA_ARGS__)
#define YYAG_ASK_IN(Answer, Type, Function, ...)                               \
  (YYAG_EXTENSION ({                                                           \
    YYAG_DECLARE_ROOM (Type, Answer);                                          \
    int YYAG_PASTE (Answer, _status) = Function (yyag, &Answer, __VA_ARGS__);  \
    if (YYAG_UNLIKELY (YYAG_PASTE (Answer, _status)))                          \
      YYAG_FAIL (YYAG_PASTE (Answer, _status));                                \
    YYAG_TAKE_FROM_ROOM (Answer);                                              \
  }))

/* Making referents.  */

/* It is zeroed; null if there is no memory.  */
YYAG_UNUSED static YYAG_INLINE void *
yyag_new_referent (yyag_state *yyag, yyag_size yysize, unsigned yykind);

#define YYAG_NEW_REFERENT(Type, Kind)                                          \
  Type *yynew = (Type *)yyag_new_referent (yyag, sizeof (Type), Kind);         \
  if (YYAG_UNLIKELY (!yynew))                                                  \
    YYNOMEM;                                                                   \
  YYAG_GIVE_IDENTITY (yynew, YYAG_RUNNING_NODE)

#ifdef YYAG_OBSERVED
#define YYAG_IDENTITY_OF(Node) (YYAG_REFERENT (yyag_referent, Node)->yyidentity)
#define YYAG_GIVE_IDENTITY(Node, Identity) (YYAG_IDENTITY_OF (Node) = Identity)
#define YYAG_PUT_REFERENCE(Observer, Node)                                     \
  yyag_put_node (Observer, Node, YYAG_OFFSETOF (yyag_referent, yyidentity))
#else
#define YYAG_GIVE_IDENTITY(Node, Identity) ((void)0)
#endif

#if YYHAS_PLACES
#define YYAG_NOTE_PLACE(Node, Location)                                        \
  (YYAG_REFERENT (yyag_referent, Node)->yyline = (int)YYAG_LINE (Location),    \
   YYAG_REFERENT (yyag_referent, Node)->yycolumn                               \
   = (int)YYAG_COLUMN (Location))
#else
#define YYAG_NOTE_PLACE(Node, Location) YY_USE (&(Location))
#endif

/* Recipients: the places in referents that still want a source.  They form a
   ring, whose links are odd addresses, as that of no source is.  */

#define YYAG_NEXT_RECIPIENT(Recipient)                                         \
  ((yysource **)(void *)((char *)*(Recipient)-1))

YYAG_UNUSED static YYAG_INLINE yysource **
yyag_only_recipient (yysource **yyrecipient)
{
  *yyrecipient = (yysource *)(void *)((char *)yyrecipient + 1);
  return yyrecipient;
}

YYAG_UNUSED static YYAG_INLINE yysource **
yyag_join_recipients (yysource **yyleft, yysource **yyright)
{
  if (!yyleft || !yyright)
    return yyleft ? yyleft : yyright;
  yysource *yylink = *yyleft;
  *yyleft = *yyright;
  *yyright = yylink;
  return yyright;
}

YYAG_UNUSED static YYAG_INLINE void
yyag_hand_source (yysource *yygiven, yysource **yyrecipients)
{
  for (yysource **yyrecipient = yyrecipients, **yynext; yyrecipient;
       yyrecipient = yynext == yyrecipients ? 0 : yynext)
    {
      yynext = YYAG_NEXT_RECIPIENT (yyrecipient);
      *yyrecipient = yygiven;
    }
}

/* It is -1 for a recipient that has got nothing.  */
YYAG_UNUSED static YYAG_INLINE int
yyag_source_number (const yysource *yyfrom)
{
  return yyfrom && !((yyag_size)yyfrom & 1) ? (int)*yyfrom : -1;
}

#ifdef YYAG_SHADOWS
YYAG_UNUSED static yyref yyag_cast_shadow (yyag_state *yyag, yytree *yyroot,
                                           yysource *const *yysources,
                                           yyref *yylink, int yygraft_depth);

#define YYAG_SHADOW_OF(Node) YYAS (yytree, Node)->yyshadow
#define YYAG_CAST_SHADOW(Target, Tree, Sources, Link)                          \
  if (!((Target) = yyag_cast_shadow (yyag, Tree, Sources, Link, 0)))           \
  YYNOMEM
#endif

/* Lazy code gets the parameters of yyparse from the statement that reads, and
   changes that statement's copies.  */

#ifdef __GNUC__
#define YYAG_AT_EXIT(Function) __attribute__ ((__cleanup__ (Function)))
#else
#define YYAG_AT_EXIT(Function)
#endif

YYAG_UNUSED static void yyag_share_parameters (yyag_state *yyag YYAG_FORMALS);

#ifdef YYAG_EACH_PARAMETER
typedef struct
{
  void **yyslot;
  void *yybefore;
} yyag_second_loan;

YYAG_UNUSED static YYAG_INLINE void
yyag_end_second_loan (const yyag_second_loan *yyloan)
{
  *yyloan->yyslot = yyloan->yybefore;
}

#define YYAG_LEND_ON(Number, Name)                                             \
  YYAG_UNUSED yyag_second_loan yysecond_loan##Number YYAG_AT_EXIT (            \
      yyag_end_second_loan)                                                    \
      = { &yyag->yylent[Number], yyag->yylent[Number] };                       \
  YYAG_LEND (Number, Name)
#define YYAG_SHARE_PARAMETERS()                                                \
  YYAG_EACH_PARAMETER (YYAG_LEND_ON);                                          \
  yyag_share_parameters (yyag YYAG_ARGUMENTS)
#else
#define YYAG_SHARE_PARAMETERS() yyag_share_parameters (yyag YYAG_ARGUMENTS)
#endif

#endif
