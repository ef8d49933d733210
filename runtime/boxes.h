/* Boxes: where the values of C++ classes live.

   The stores copy what they hold as bytes, and never say when they drop it.  So
   for a class they hold only a pointer to a box, in which the value stays put.

   A box belongs to a depth of the parser's stack, and a reduction gives the
   boxes of its symbols to the left-hand side.  If that has no tree, nothing but
   its synthesized attributes can be read again, so all other boxes go.

   The macros take any type, and leave a trivial one as it would be in C.  */

#ifndef YYAG_BOXES_H
#define YYAG_BOXES_H

#include "cells.h"

/* The value follows it.  */
typedef union yyag_box
{
  struct
  {
    union yyag_box *yynext;
    void (*yydestroy) (void *); /* Null while there is no value.  */
    yyag_size yymark;           /* The last closing that it has survived.  */
    unsigned yyusers;           /* Its depth, and each node on the heap.  */
    unsigned short yyunits;     /* The room for the value, if that is small.  */
    unsigned short yypending;   /* Of a local: statements yet to use it.  */
  } yyis;
  yyag_aligned yyalignment;
} yyag_box;

#define YYAG_BOX_OF(Pointer) ((yyag_box *)(void *)(Pointer)-1)
#define YYAG_BOX_SIZES 16
#define YYAG_FOREVER ((yyag_size)-1)

/* Zeroed, it is empty.  */
typedef struct
{
  /* By depth: the oldest box of a ring, which leads to the newest.  Depth 0
     lasts as long as the parse, and has its ring apart.  */
  yyag_box **yyrings, *yylasting;
  yyag_depth yycapacity, yyused;
  yyag_depth yyowner; /* Of new boxes.  */
  yyag_size yyclosings;
  int yyis_closing;
  yyag_box *yyspare[YYAG_BOX_SIZES];
  YYAG_HOST
} yyag_boxes;

/* Room for a value; null if memory is exhausted.  Without YYALL, the caller is
   the only user.  */
YYAG_UNUSED static void *yyag_box_new (yyag_boxes *yyall, yyag_size yybytes,
                                       int yylasts);
/* Likewise, for a box of the current owner.  */
YYAG_UNUSED static YYAG_INLINE void *
yyag_box_open (yyag_boxes *yyall, yyag_size yybytes)
{
  yyag_size yyunits
      = (yybytes + sizeof (yyag_aligned) - 1) / sizeof (yyag_aligned);
  yyag_box *yybox
      = yyall && yyunits < YYAG_BOX_SIZES ? yyall->yyspare[yyunits] : 0;
  /* A spare box has no value, and a ring that is not in use is empty.  */
  if (!yybox || yyall->yyowner < yyall->yyused || !yyall->yyowner
      || yyall->yycapacity <= yyall->yyowner)
    return yyag_box_new (yyall, yybytes, 0);
  yyall->yyspare[yyunits] = yybox->yyis.yynext;
  yyall->yyrings[yyall->yyowner] = yybox->yyis.yynext = yybox;
  yyall->yyused = yyall->yyowner + 1;
  yybox->yyis.yymark = 0;
  yybox->yyis.yyusers = 1;
  return yybox + 1;
}

YYAG_UNUSED static void yyag_box_empty (yyag_box *yybox);
/* A node on the heap begins or ceases to use a value, which may be null.  */
YYAG_UNUSED static void yyag_box_count (void *yyvalue, int yychange);
YYAG_UNUSED static void yyag_boxes_gather (yyag_boxes *yyall,
                                           yyag_depth yydepth);
YYAG_UNUSED static void yyag_boxes_hand_over (yyag_boxes *yyto,
                                              yyag_boxes *yyfrom);
YYAG_UNUSED static void yyag_boxes_free (yyag_boxes *yyall);

/* The parser has pushed a state at that depth.  */
YYAG_UNUSED static YYAG_INLINE void
yyag_boxes_enter (yyag_boxes *yyall, yyag_depth yydepth)
{
  if (yydepth < yyall->yyused && yydepth)
    {
      /* Most often the reduction has made boxes, and its symbols have none.  */
      yyag_box **yyring = &yyall->yyrings[yydepth];
      if (yyall->yyused == yydepth + 2 && !yyall->yyis_closing && !*yyring)
        {
          yyring[0] = yyring[1];
          yyring[1] = 0;
          yyall->yyused--;
        }
      else
        yyag_boxes_gather (yyall, yydepth);
    }
  yyall->yyis_closing = 0;
  yyall->yyowner = yydepth + 1;
}

#define YYAG_BOXES (&yyag->yyboxes)

/* The left-hand side has no tree.  The attributes that survive follow.  */
#define YYAG_CLOSE_BOXES()                                                     \
  (YYAG_BOXES->yyis_closing = 1, YYAG_BOXES->yyclosings++)

#if defined __cplusplus && 201103L <= __cplusplus
extern "C++"
{
#include <new>
#include <type_traits>
#include <utility>

  template <class yytype> using yyag_type = yytype;
  /* Only its type is of use.  */
  template <class yytype>
  yytype &
  yyag_lvalue ()
  {
    return *static_cast<typename std::remove_reference<yytype>::type *> (
        nullptr);
  }

  template <class yytype>
  struct yyag_is_boxed
      : std::integral_constant<
            bool,
            !__is_trivially_copyable(yytype)
                || !std::is_trivially_default_constructible<yytype>::value>
  {
  };

  template <class yytype, class yyresult = void>
  using yyag_if_boxed =
      typename std::enable_if<yyag_is_boxed<yytype>::value, yyresult>::type;
  template <class yytype, class yyresult = void>
  using yyag_if_plain =
      typename std::enable_if<!yyag_is_boxed<yytype>::value, yyresult>::type;

  template <class yytype> struct yyag_boxed
  {
    yytype *yyvalue;
  };

  template <class yytype>
  using yyag_held = typename std::conditional<yyag_is_boxed<yytype>::value,
                                              yyag_boxed<yytype>, yytype>::type;

  /* Values.  */

  /* In a struct, even an array can be constructed from another.  */
  template <class yytype> struct yyag_wrapped
  {
    yytype yyvalue;
  };

  template <class yytype>
  static void
  yyag_destroy_value (void *yyvalue)
  {
    static_cast<yyag_wrapped<yytype> *> (yyvalue)->~yyag_wrapped ();
  }

  template <class yytype>
  static inline void *
  yyag_address (yytype &yyobject)
  {
    return YYAG_UNQUALIFIED (
        &reinterpret_cast<const volatile char &> (yyobject));
  }

  /* Tell its box of a new value.  */
  template <class yytype>
  static inline void
  yyag_placed (yytype &yyobject)
  {
    static_assert (alignof (yytype) <= alignof (yyag_box),
                   "an attribute or a local cannot be aligned so strictly");
    YYAG_BOX_OF (yyag_address (yyobject))->yyis.yydestroy
        = yyag_destroy_value<yytype>;
  }

  /* YYROOM lies in a box, which has no value yet.  */
  template <class yytype, class... yytypes>
  static inline void
  yyag_emplace (yytype &yyroom, yytypes &&...yyarguments)
  {
    ::new (yyag_address (yyroom)) typename std::conditional<
        std::is_array<yytype>::value, yyag_wrapped<yytype>,
        yytype>::type (std::forward<yytypes> (yyarguments)...);
    yyag_placed (yyroom);
  }

  template <class yytype>
  static inline yyag_if_boxed<yytype>
  yyag_construct (yytype &yyroom, yyag_type<yytype> &&yyfrom)
  {
    typedef typename std::conditional<std::is_array<yytype>::value,
                                      yyag_wrapped<yytype>, yytype>::type yyas;
    yyag_emplace (yyroom, std::move (*(yyas *)yyag_address (yyfrom)));
  }

  template <class yytype>
  static inline yyag_if_boxed<yytype>
  yyag_construct (yytype &yyroom, const yyag_type<yytype> &yyfrom)
  {
    typedef typename std::conditional<std::is_array<yytype>::value,
                                      yyag_wrapped<yytype>, yytype>::type yyas;
    static_assert (std::is_copy_constructible<yyas>::value,
                   "this value may be read again, so it must be copied");
    yyag_emplace (yyroom, *(const yyas *)yyag_address (yyfrom));
  }

  template <class yytype, class yyother>
  static inline yyag_if_plain<yytype>
  yyag_construct (yytype &yyroom, const yyother &yyfrom)
  {
    YYAG_MEMCPY (yyag_address (yyroom), yyag_address (yyfrom), sizeof yyroom);
  }

  template <class yytype>
  static inline yyag_if_boxed<yytype>
  yyag_zero (yytype &yyroom)
  {
    yyag_emplace (yyroom);
  }

  template <class yytype>
  static inline yyag_if_plain<yytype>
  yyag_zero (yytype &yyroom)
  {
    YYAG_MEMSET (yyag_address (yyroom), 0, sizeof yyroom);
  }

  template <class yytype>
  static inline yyag_if_boxed<yytype, yytype &&>
  yyag_move (yytype &yyobject)
  {
    return std::move (yyobject);
  }

  template <class yytype>
  static inline yyag_if_plain<yytype, yytype &>
  yyag_move (yytype &yyobject)
  {
    return yyobject;
  }

  template <class yytype>
  static inline typename std::remove_const<yytype>::type
  yyag_copied (yytype &yyobject)
  {
    static_assert (std::is_copy_constructible<yytype>::value,
                   "this value may be read again, so it must be copied");
    return yyobject;
  }

  /* What stands left of '=' where the box may have no value yet.  */
  template <class yytype> struct yyag_first
  {
    yytype &yyroom;

    yytype &
    operator= (yytype &&yyfrom) const
    {
      return yyset (std::move (yyfrom), std::is_move_assignable<yytype> ());
    }

    template <class yyother>
    auto
    operator= (yyother &&yyfrom) const ->
        typename std::enable_if<std::is_convertible<yyother, yytype>::value,
                                yytype &>::type
    {
      return yyset (std::forward<yyother> (yyfrom),
                    std::is_assignable<yytype &, yyother> ());
    }

    /* A string can be assigned a character, but not be made of one.  */
    template <class yyother, class = void>
    auto
    operator= (yyother &&yyfrom) const -> typename std::enable_if<
        !std::is_convertible<yyother, yytype>::value
            && std::is_assignable<yytype &, yyother>::value,
        yytype &>::type
    {
      if (yyis_empty ())
        yyag_emplace (yyroom);
      yyroom = std::forward<yyother> (yyfrom);
      return yyroom;
    }

    bool
    yyis_empty () const
    {
      return !YYAG_BOX_OF (yyag_address (yyroom))->yyis.yydestroy;
    }

    template <class yyother>
    yytype &
    yyset (yyother &&yyfrom, std::true_type) const
    {
      if (yyis_empty ())
        yyag_emplace (yyroom, std::forward<yyother> (yyfrom));
      else
        yyroom = std::forward<yyother> (yyfrom);
      return yyroom;
    }

    template <class yyother>
    yytype &
    yyset (yyother &&yyfrom, std::false_type) const
    {
      yytype yynew (std::forward<yyother> (yyfrom));
      yyag_box_empty (YYAG_BOX_OF (yyag_address (yyroom)));
      yyag_emplace (yyroom, std::move (yynew));
      return yyroom;
    }
  };

  template <class yytype>
  static inline yyag_if_boxed<yytype, const yyag_first<yytype>>
  yyag_first_value (yytype &yyroom)
  {
    return yyag_first<yytype>{ yyroom };
  }

  template <class yytype>
  static inline yyag_if_plain<yytype, yytype &>
  yyag_first_value (yytype &yyroom)
  {
    return yyroom;
  }

  /* The operation of a %collect may give back its own left operand.  */
  template <class yytype, class yyother>
  static inline void
  yyag_combine (yytype &yyleft, yyother &&yyresult)
  {
    if (!std::is_same<yytype, typename std::decay<yyother>::type>::value
        || yyag_address (yyleft) != yyag_address (yyresult))
      yyag_first_value (yyleft) = std::forward<yyother> (yyresult);
  }

  /* The same for a variable, which is in no box.  */
  template <class yytype, class yyother>
  static inline yytype &
  yyag_joined (yytype &yyleft, yyother &&yyresult)
  {
    if (!std::is_same<yytype, typename std::decay<yyother>::type>::value
        || yyag_address (yyleft) != yyag_address (yyresult))
      yyleft = std::forward<yyother> (yyresult);
    return yyleft;
  }

  /* What the stores hold.  */

  template <class yytype>
  static inline yytype &
  yyag_value (yytype &yyheld)
  {
    return yyheld;
  }

  template <class yytype>
  static inline yytype &
  yyag_value (yyag_boxed<yytype> &yyheld)
  {
    return *yyheld.yyvalue;
  }

  template <class yytype>
  static inline yytype &
  yyag_shared (yytype &yyheld)
  {
    return yyheld;
  }

  template <class yytype>
  static inline const yytype &
  yyag_shared (yyag_boxed<yytype> &yyheld)
  {
    return *yyheld.yyvalue;
  }

  template <class yytype>
  static inline bool
  yyag_open (yyag_boxes *, yytype &)
  {
    return true;
  }

  template <class yytype>
  static inline bool
  yyag_open (yyag_boxes *yyall, yyag_boxed<yytype> &yyheld)
  {
    void *yyroom = yyag_box_open (yyall, sizeof (yytype));
    if (yyroom)
      yyheld.yyvalue = static_cast<yytype *> (yyroom);
    return yyroom;
  }

  /* The value in its box, or null.  */
  template <class yytype>
  static inline void *
  yyag_content (yytype &)
  {
    return nullptr;
  }

  template <class yytype>
  static inline void *
  yyag_content (yyag_boxed<yytype> &yyheld)
  {
    return YYAG_UNQUALIFIED (yyheld.yyvalue);
  }

  template <class yytype, class yyother>
  static inline void
  yyag_copy (yytype &yyto, const yyother &yyfrom)
  {
    static_assert (__is_trivially_copyable(yytype)
                       && __is_trivially_copyable(yyother),
                   "this needs a type that can be copied as bytes");
    YYAG_MEMCPY (yyag_address (yyto), yyag_address (yyfrom), sizeof yyto);
  }

  /* A lasting copy of a value, or null; see cells.h.  */
  template <class yytype>
  static inline void *
  yyag_keep (yyag_boxes *yyall, const yytype &yyvalue, std::true_type)
  {
    void *yyroom = yyag_box_new (yyall, sizeof (yytype), 1);
    if (yyroom)
      yyag_construct (*static_cast<yytype *> (yyroom), yyvalue);
    return yyroom;
  }

  template <class yytype>
  static inline void *
  yyag_keep (yyag_boxes *, const yytype &yyvalue, std::false_type)
  {
    return yyag_address (yyvalue);
  }
}

#define YYAG_HELD(...) yyag_held<__VA_ARGS__>
#define YYAG_TYPE(...) yyag_type<__VA_ARGS__>
#undef YYAG_LVALUE
#define YYAG_LVALUE(...) yyag_lvalue<__VA_ARGS__> ()
#define YYAG_AUTO(...) std::decay<decltype (__VA_ARGS__)>::type
#define YYAG_IS_BOXED(...) (yyag_is_boxed<__VA_ARGS__>::value)

/* These take what a store holds.  */
#define YYAG_VALUE(Held) yyag_value (Held)
#define YYAG_SHARED(Held) yyag_shared (Held)
#define YYAG_CONTENT(Held) yyag_content (Held)
#define YYAG_OPEN(Held)                                                        \
  do                                                                           \
    {                                                                          \
      if (YYAG_UNLIKELY (!yyag_open (YYAG_BOXES, Held)))                       \
        YYNOMEM;                                                               \
    }                                                                          \
  while (0)

/* These take values.  */
#define YYAG_CONSTRUCT(...) yyag_construct (__VA_ARGS__)
#define YYAG_ZERO(...) yyag_zero (__VA_ARGS__)
#define YYAG_FIRST(...) yyag_first_value (__VA_ARGS__)
#define YYAG_MOVE(...) yyag_move (__VA_ARGS__)
#define YYAG_COPIED(...) yyag_copied (__VA_ARGS__)
#define YYAG_COMBINE(...) yyag_combine (__VA_ARGS__)
#define YYAG_JOINED(...) yyag_move (yyag_joined (__VA_ARGS__))
#define YYAG_BIND(Name, ...) auto &&Name = __VA_ARGS__
/* These stand around the initializer of a local, which is in () or {}.  */
#define YYAG_PLACE(Room)                                                       \
  ::new (yyag_address (Room)) std::remove_reference<decltype (Room)>::type
#define YYAG_PLACED(Room) yyag_placed (Room)

/* Whatever else goes through the stores must still be fit for them.  */
#undef YYAG_COPY
#define YYAG_COPY(To, From) yyag_copy (To, From)

#undef YYAG_COPY_CELL
#undef YYAG_KEEP_IF
#define YYAG_KEEP_IF(Condition, ...)                                           \
  YYAG_CHECKED (void *,                                                        \
                yyag_keep (YYAG_BOXES, __VA_ARGS__,                            \
                           std::integral_constant<bool, !!(Condition)> ()))
#define YYAG_COPY_CELL(...) YYAG_KEEP_IF (1, __VA_ARGS__)
#undef YYAG_KEEP_LIKE
#define YYAG_KEEP_LIKE(Object) YYAG_KEEP (Object)

#undef YYAG_DECAYS
#undef YYAG_IS_NUMBER
#undef YYAG_IS_AGGREGATE
#define YYAG_DECAYS(...) (std::is_pointer<YYAG_AUTO (__VA_ARGS__)>::value)
#define YYAG_IS_NUMBER(...)                                                    \
  (std::is_scalar<YYAG_AUTO (__VA_ARGS__)>::value && !YYAG_DECAYS (__VA_ARGS__))
#define YYAG_IS_AGGREGATE(...)                                                 \
  (!std::is_scalar<std::remove_reference<decltype (__VA_ARGS__)>::type>::value)

#else

/* The grammar only looked like C++, or that is too old for boxes.  */
#define YYAG_HELD(...) __typeof__ (__VA_ARGS__)
#define YYAG_TYPE(...) (__VA_ARGS__)
#define YYAG_IS_BOXED(...) 0
#define YYAG_VALUE(Held) (Held)
#define YYAG_SHARED(Held) (Held)
#define YYAG_CONTENT(Held) ((void *)0)
#define YYAG_OPEN(Held) ((void)0)
#define YYAG_CONSTRUCT(To, From) YYAG_COPY (To, From)
#define YYAG_ZERO(To) YYAG_MEMSET (YYAG_BYTES (To), 0, sizeof (To))
#define YYAG_FIRST(Value) (Value)
#define YYAG_MOVE(Value) (Value)
#define YYAG_COPIED(Value) (Value)
#define YYAG_COMBINE(Left, ...) ((Left) = (__VA_ARGS__))
#define YYAG_JOINED(Left, ...) (__VA_ARGS__)
#define YYAG_BIND(Name, Value) __typeof__ (Value) Name = Value
#define YYAG_PLACE(Room) __typeof__ (Room) yyinitial =
#define YYAG_PLACED(Room) YYAG_COPY (Room, yyinitial)

#endif

/* The box of a local.  It is destroyed when so many statements have released
   it; with none, as an attribute is.  */
YYAG_UNUSED static YYAG_INLINE void *
yyag_local_new (yyag_boxes *yyall, yyag_size yybytes, int yylasts, int yyusers)
{
  void *yyroom = yyag_box_new (yyall, yybytes, yylasts);
  if (yyroom && !yylasts)
    YYAG_BOX_OF (yyroom)->yyis.yypending = (unsigned short)yyusers;
  return yyroom;
}

YYAG_UNUSED static YYAG_INLINE void
yyag_local_release (void *yyvalue)
{
  yyag_box *yybox = YYAG_BOX_OF (yyvalue);
  if (yybox->yyis.yypending && !--yybox->yyis.yypending)
    yyag_box_empty (yybox);
}

#define YYAG_NEW_BOX(Lasts, Users, ...)                                        \
  YYAG_CHECKED (                                                               \
      void *, yyag_local_new (YYAG_BOXES, sizeof (__VA_ARGS__), Lasts, Users))
/* An edit or a fixpoint may construct a local again.  */
#define YYAG_CLEAR_BOX(Cell) yyag_box_empty (YYAG_BOX_OF (Cell))
#define YYAG_RELEASE_BOX(Cell) yyag_local_release (Cell)

YYAG_UNUSED static YYAG_INLINE void
yyag_box_mark (void *yyvalue, yyag_size yyclosing)
{
  if (yyvalue && YYAG_BOX_OF (yyvalue)->yyis.yymark != YYAG_FOREVER)
    YYAG_BOX_OF (yyvalue)->yyis.yymark = yyclosing;
}

YYAG_UNUSED static YYAG_INLINE void
yyag_box_discard (void *yyvalue)
{
  if (yyvalue && YYAG_BOX_OF (yyvalue)->yyis.yymark != YYAG_FOREVER)
    yyag_box_empty (YYAG_BOX_OF (yyvalue));
}

#define YYAG_SURVIVES(Held)                                                    \
  yyag_box_mark (YYAG_CONTENT (Held), YYAG_BOXES->yyclosings)
/* An attribute may point into it.  */
#define YYAG_LASTS_IF(Condition, Held)                                         \
  yyag_box_mark ((Condition) ? YYAG_CONTENT (Held) : (void *)0, YYAG_FOREVER)
/* Its last reader has run.  */
#define YYAG_DISCARD(Held) yyag_box_discard (YYAG_CONTENT (Held))
/* A node on the heap holds another value in that field.  */
#define YYAG_SHARE(Field, Held)                                                \
  (yyag_box_count (YYAG_CONTENT (Held), 1),                                    \
   yyag_box_count (YYAG_CONTENT (Field), -1), YYAG_COPY (Field, Held))

#endif
