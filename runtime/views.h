/* Whether a value of one type may look into a value of another, and so needs
   that to last.  The answer goes through the arguments of templates and the
   members of aggregates.  Any other class owns its data if it has a destructor,
   unless it shows that it has a reference.

   Here too are the means to make a value last: an ordinary value without
   copies, or a variable in braces, moves to a lasting box, and a value that is
   still viewed is copied before it changes.  */

#ifndef YYAG_VIEWS_H
#define YYAG_VIEWS_H

#include "boxes.h"

#if defined __cplusplus && 201103L <= __cplusplus
extern "C++"
{
  template <bool yyholds>
  using yyag_truth = std::integral_constant<bool, yyholds>;

  template <bool...> struct yyag_truths;
  template <bool... yyeach>
  using yyag_any
      = yyag_truth<!std::is_same<yyag_truths<false, yyeach...>,
                                 yyag_truths<yyeach..., false>>::value>;

#if defined __clang__ ? 5 <= __clang_major__ : 7 <= __GNUC__
#define YYAG_IS_OPEN(Type) __is_aggregate(Type)
#else
#define YYAG_IS_OPEN(Type) false
#endif

  /* Whether YYTEST holds of a type, or of a part that lies at most YYDEPTH
     inside it.  Of an incomplete type, nothing is known.  */
  template <class yytest, class yytype, int yydepth = 4, class = void>
  struct yyag_has : std::false_type
  {
  };

  /* Whether the arguments of a template make no difference to a test.  */
  template <class yytest, class yytype>
  struct yyag_hides_arguments : std::false_type
  {
  };

  template <class yytest, class yytype, int yydepth>
  struct yyag_argument_has : std::false_type
  {
  };

  template <class yytest, template <class...> class yytemplate,
            class... yytypes, int yydepth>
  struct yyag_argument_has<yytest, yytemplate<yytypes...>, yydepth>
      : yyag_any<yyag_has<yytest, yytypes, yydepth>::value...>
  {
  };

  /* It initializes any member but one of which the test holds.  */
  template <class yytest, int yydepth> struct yyag_filler
  {
    template <class yytype,
              typename std::enable_if<!yyag_has<yytest, yytype, yydepth>::value,
                                      int>::type
              = 0>
    operator yytype () const;
    template <class yytype,
              typename std::enable_if<yyag_has<yytest, yytype, yydepth>::value,
                                      long>::type
              = 0>
    operator yytype () const = delete;
  };

#ifdef __clang__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wmissing-field-initializers"
#pragma clang diagnostic ignored "-Wmissing-braces"
#endif
  template <class yytype, class... yyfillers>
  auto yyag_fills (int)
      -> decltype (void (yytype{ std::declval<yyfillers> ()... }),
                   std::true_type ());
  template <class...> std::false_type yyag_fills (...);
#ifdef __clang__
#pragma clang diagnostic pop
#endif

  /* C++ cannot list the members of an aggregate, so we initialize one more of
     them each time, until that fails.  It also fails while a member is left out
     that needs an initializer, so the first few failures prove nothing.  Each
     try costs compile time, and each element of an array takes one.  */
  enum
  {
    YYAG_FEWEST_TRIES = 8,
    YYAG_MOST_TRIES = 24
  };

  template <bool yygoes_on, class yytype, class yyfiller, class... yyfree>
  struct yyag_member_has : std::false_type
  {
  };

  template <class yytype, class yyfiller, class... yyfree>
  struct yyag_member_has<true, yytype, yyfiller, yyfree...>
  {
    typedef yyag_filler<void, 0> yyany;
    template <class> using yylike = yyfiller;
    static const bool yyfits
        = decltype (yyag_fills<yytype, yyany, yyfree...> (0))::value;
    static const bool value
        = (yyfits
           && !decltype (yyag_fills<yytype, yyfiller, yylike<yyfree>...> (
               0))::value)
          || yyag_member_has<(sizeof...(yyfree) < YYAG_MOST_TRIES
                              && (yyfits
                                  || sizeof...(yyfree) < YYAG_FEWEST_TRIES)),
                             yytype, yyfiller, yyany, yyfree...>::value;
  };

  template <class yytest, class yytype, int yydepth>
  struct yyag_has<
      yytest, yytype, yydepth,
      typename std::enable_if<(0 < yydepth) && !std::is_function<yytype>::value
                              && !std::is_void<yytype>::value
                              && sizeof (yytype) != 0>::type>
  {
    typedef typename std::remove_cv<
        typename std::remove_all_extents<yytype>::type>::type yybare;
    static const bool yyis_filled
        = std::is_class<yybare>::value && !std::is_empty<yybare>::value;
    typedef typename std::conditional<
        yyis_filled && !yyag_hides_arguments<yytest, yybare>::value, yybare,
        int>::type yyentered;
    static const bool value
        = yytest::template yyof<yybare>::value
          || yyag_argument_has<yytest, yyentered, yydepth - 1>::value
          || yyag_member_has<(yyis_filled && YYAG_IS_OPEN (yybare)), yybare,
                             yyag_filler<yytest, yydepth - 1>>::value;
  };

  /* Whether YYPROBE can be applied to a type.  */
  template <template <class> class yyprobe, class yytype>
  std::true_type yyag_try (yyprobe<yytype> *);
  template <template <class> class, class> std::false_type yyag_try (...);
  template <template <class> class yyprobe, class yytype>
  struct yyag_is : decltype (yyag_try<yyprobe, yytype> (nullptr))
  {
  };

  template <class yytype>
  using yyag_pair = decltype (void (sizeof (typename yytype::first_type)));
  template <class yytype>
  using yyag_optional = decltype (void (std::declval<yytype> ().has_value ()));
  template <class yytype>
  using yyag_container
      = decltype (void (sizeof (typename yytype::allocator_type)));
  template <class yytype>
  using yyag_allocator =
      typename std::enable_if<std::is_empty<yytype>::value,
                              decltype (void (
                                  std::declval<yytype> ().allocate (0)))>::type;
  template <class yytype>
  using yyag_location = decltype (void (std::declval<yytype> ().begin.line));
  template <class yytype>
  using yyag_smart_pointer
      = decltype (void (std::declval<typename yytype::element_type *> ()
                        == std::declval<yytype> ().get ()));

  /* Such a class is what its arguments are.  A location points only to the name
     of its file.  */
  template <class yytype>
  using yyag_wraps = yyag_any<yyag_is<yyag_pair, yytype>::value,
                              yyag_is<yyag_optional, yytype>::value,
                              yyag_is<yyag_container, yytype>::value,
                              yyag_is<yyag_allocator, yytype>::value,
                              yyag_is<yyag_location, yytype>::value>;

  /* A class whose members cannot be told.  */
  template <class yytype>
  using yyag_is_closed
      = yyag_truth<std::is_class<yytype>::value && !YYAG_IS_OPEN (yytype)
                   && !yyag_wraps<yytype>::value>;

  template <class yypointee> struct yyag_pointed_at
  {
    template <class yytype>
    using yyof = std::is_convertible<typename std::add_pointer<yytype>::type,
                                     yypointee *>;
  };

  /* A reference member is the usual reason why a class cannot be assigned.  */
  template <class yytype, class yysource>
  struct yyag_points_into
      : yyag_truth<std::is_reference<yytype>::value
                   || (std::is_class<yytype>::value && YYAG_IS_OPEN (yytype)
                       && !std::is_move_assignable<yytype>::value)
                   || (yyag_is_closed<yytype>::value
                       && alignof (void *) <= alignof (yytype)
                       && (std::is_trivially_destructible<yytype>::value
                           || (std::is_copy_constructible<yytype>::value
                               && !std::is_move_assignable<yytype>::value)))>
  {
  };

  template <class yytype, class yysource>
  struct yyag_points_into<yytype *, yysource>
      : yyag_truth<std::is_same<yytype, const char>::value
                   || yyag_has<yyag_pointed_at<yytype>, yysource>::value>
  {
  };

  template <class yysource> struct yyag_view_of
  {
    template <class yytype> using yyof = yyag_points_into<yytype, yysource>;
  };

  struct yyag_uncopyable
  {
    template <class yytype>
    using yyof = yyag_truth<!std::is_copy_constructible<yytype>::value>;
  };

  /* A shared_ptr can be copied, whatever it points to.  */
  template <class yytype>
  struct yyag_hides_arguments<yyag_uncopyable, yytype>
      : yyag_is<yyag_smart_pointer, yytype>
  {
  };

  /* Its destructor may do more than free memory.  */
  struct yyag_active
  {
    template <class yytype>
    using yyof = yyag_truth<yyag_is_closed<yytype>::value
                            && !std::is_trivially_destructible<yytype>::value>;
  };

  /* The aggregate that a pointer leads to, as "new Node{ ... }" makes one.  */
  template <class yytype, class = void> struct yyag_target
  {
    typedef int yyis;
  };

  template <class yytype>
  struct yyag_target<yytype *,
                     typename std::enable_if<std::is_class<yytype>::value
                                             && sizeof (yytype) != 0>::type>
  {
    typedef typename std::conditional<YYAG_IS_OPEN (yytype), yytype, int>::type
        yyis;
  };

  template <class yyview, class yysource>
  using yyag_may_view
      = yyag_truth<!std::is_same<const yyview, const yysource>::value
                   && (yyag_has<yyag_view_of<yysource>, yyview>::value
                       || yyag_has<yyag_view_of<yysource>,
                                   typename yyag_target<yyview>::yyis>::value)>;

  template <class yyview, class yysource, class yyobstacle>
  using yyag_may_view_unless
      = yyag_truth<yyag_may_view<yyview, yysource>::value
                   && !yyag_has<yyobstacle, yysource>::value>;

  /* An owner is an ordinary value that a view may look into, and that cannot be
     copied.  So it is moved to a lasting box when its rule is done with it.  */
  template <class yyview, class yysource>
  using yyag_may_view_owner
      = yyag_truth<yyag_may_view<yyview, yysource>::value
                   && yyag_has<yyag_uncopyable, yysource>::value>;

  /* A smart pointer or a container leaves its data in place as it moves.  Any
     other owner may take along what the view looks at.  */
  template <class yyview, class yysource>
  using yyag_may_lose_view
      = yyag_truth<yyag_may_view_owner<yyview, yysource>::value
                   && !yyag_is<yyag_smart_pointer, yysource>::value
                   && !yyag_is<yyag_container, yysource>::value>;

  char yyag_warn_of_move (std::false_type);
#ifdef __GNUC__
  __attribute__ ((__deprecated__ (
      "this may keep a view into a value that cannot be copied, and that ends "
      "with its rule; move it into an attribute, and look into that")))
#endif
  char yyag_warn_of_move (std::true_type);

  /* An action may well have handed the contents to another owner.  */
  template <class yytype>
  static inline bool
  yyag_is_null (yytype &yyowner, std::true_type)
  {
    return !yyowner.get ();
  }

  template <class yytype>
  static inline bool
  yyag_is_null (yytype &, std::false_type)
  {
    return false;
  }

  /* YYROOM lies in a box without a value.  */
  template <class yytype>
  static inline void
  yyag_keep_owner (void *yyroom, yytype &yyowner, std::true_type)
  {
    if (yyag_is_null (yyowner, yyag_is<yyag_smart_pointer, yytype> ()))
      return;
    yyag_emplace (*static_cast<yytype *> (yyroom), std::move (yyowner));
    yyag_box_mark (yyroom, YYAG_FOREVER);
  }

  template <class yytype>
  static inline void
  yyag_keep_owner (void *, yytype &, std::false_type)
  {
  }

  /* A new variable moves to a lasting box; null if memory is exhausted.  */
  template <class yytype>
  static inline void *
  yyag_keep_variable (yyag_boxes *yyall, yytype &yyvariable, std::true_type)
  {
    typedef typename std::remove_const<yytype>::type yybare;
    void *yyroom = yyag_box_new (yyall, sizeof (yytype), 1);
    if (yyroom)
      yyag_emplace (*static_cast<yybare *> (yyroom), std::move (yyvariable));
    return yyroom;
  }

  template <class yytype>
  static inline void *
  yyag_keep_variable (yyag_boxes *, yytype &yyvariable, std::false_type)
  {
    return yyag_address (yyvariable);
  }

  template <class yytype>
  using yyag_string = decltype (void (std::declval<yytype> ().c_str ()));

  /* A reference may lead to an object that lives on.  Only for a constant
     string is a copy then as good.  */
  template <class yydeclared,
            class yytype = typename std::remove_reference<yydeclared>::type>
  using yyag_can_keep = yyag_truth<
      std::is_class<yytype>::value
      && (!std::is_lvalue_reference<yydeclared>::value
          || (std::is_const<yytype>::value
              && yyag_is<yyag_string, yytype>::value))
      && std::is_constructible<typename std::remove_const<yytype>::type,
                               yytype &&>::value>;

  template <class yyholder, class yysource>
  using yyag_pointer_if_alias = typename std::conditional<
      std::is_same<yyholder, yysource>::value
          || yyag_may_view<yyholder, yysource>::value
          || !std::is_move_assignable<yyholder>::value,
      void *, int>::type;

  /* To change a string or a vector may move its elements.  So one that is still
     looked into stays as it is, and YYHELD gets a copy.  */
  template <class yytype, class = typename yytype::allocator_type>
  static inline auto
  yyag_unshare (yyag_boxes *yyall, yyag_boxed<yytype> &yyheld, int) ->
      typename std::enable_if<!yyag_has<yyag_uncopyable, yytype>::value
                                  && !yyag_has<yyag_active, yytype>::value,
                              decltype (yyheld.yyvalue->capacity (),
                                        true)>::type
  {
    const yytype &yyviewed = *yyheld.yyvalue;
    if (YYAG_BOX_OF (yyheld.yyvalue)->yyis.yymark != YYAG_FOREVER)
      return true;
    if (!yyag_open (yyall, yyheld))
      return false;
    yyag_emplace (*yyheld.yyvalue, yyviewed);
    return true;
  }

  template <class yytype>
  static inline bool
  yyag_unshare (yyag_boxes *, yytype &, long)
  {
    return true;
  }
}

/* Each takes the type of the view, and that of the value.  The last three also
   ask that it can be copied, that it cannot, or that it may end late without
   harm.  */
#define YYAG_MAY_VIEW(...) (yyag_may_view<__VA_ARGS__>::value)
#define YYAG_MAY_VIEW_COPY(...)                                                \
  (sizeof yyag_warn_of_move (yyag_may_lose_view<__VA_ARGS__> ()) == 1          \
   && yyag_may_view_unless<__VA_ARGS__, yyag_uncopyable>::value)
#define YYAG_MAY_VIEW_OWNER(...) (yyag_may_view_owner<__VA_ARGS__>::value)
#define YYAG_MAY_VIEW_DATA(...)                                                \
  (yyag_may_view_unless<__VA_ARGS__, yyag_active>::value)
#define YYAG_KEEP_OWNER(Condition, Room, ...)                                  \
  yyag_keep_owner (Room, __VA_ARGS__, yyag_truth<(Condition)> ())
/* After its declaration.  From then on, it goes by YYAG_KEPT.  */
#define YYAG_KEEP_VARIABLE(Name, ...)                                          \
  auto &yykept_##Name                                                          \
      = *static_cast<std::add_pointer<decltype (Name)>::type> (YYAG_CHECKED (  \
          void *,                                                              \
          yyag_keep_variable (                                                 \
              YYAG_BOXES, Name,                                                \
              yyag_truth<(__VA_ARGS__)                                         \
                         && yyag_can_keep<decltype (Name)>::value> ())))
#define YYAG_KEPT(Name) yykept_##Name
#define YYAG_POINTER_IF_ALIAS(...) (yyag_pointer_if_alias<__VA_ARGS__> ())
#define YYAG_UNSHARE(Held)                                                     \
  do                                                                           \
    {                                                                          \
      if (YYAG_UNLIKELY (!yyag_unshare (YYAG_BOXES, Held, 0)))                 \
        YYNOMEM;                                                               \
    }                                                                          \
  while (0)

#else

#define YYAG_MAY_VIEW(...) 0
#define YYAG_MAY_VIEW_COPY(...) 0
#define YYAG_MAY_VIEW_DATA(...) 0
#define YYAG_KEEP_VARIABLE(Name, ...) ((void)0)
#define YYAG_KEPT(Name) Name
#define YYAG_POINTER_IF_ALIAS(...) 0
#define YYAG_UNSHARE(Held) ((void)0)

#endif

#endif
