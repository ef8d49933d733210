// A class that watches over its own objects, and a main that ends a parse in
// every way: each construction, allocation and statement fails in turn.

#include <cstdio>
#include <cstdlib>
#include <memory>
#include <set>
#include <string>
#include <vector>

// A vector copies its elements if their moves may throw.
#ifndef IS_NOEXCEPT
#define IS_NOEXCEPT false
#endif

struct Failure
{
};

static long countdown, copies, most_alive, blocks;
static std::set<const void *> alive;
static const char *input;

static bool
is_due ()
{
  return countdown && !--countdown;
}

static void
may_throw ()
{
  if (is_due ())
    throw Failure ();
}

static void
require (bool holds, const char *fault)
{
  if (holds)
    return;
  std::fprintf (stderr, "%s\n", fault);
  std::exit (3);
}

// It has no default constructor, and notices if it is moved as bytes.
class Text
{
public:
  Text (std::string words) : words (std::move (words)) { enter (); }
  Text (const Text &other) : words (other.str ()) { enter (), copies++; }
  Text (Text &&other) noexcept (IS_NOEXCEPT) : words (std::move (other.own ()))
  {
    enter (!IS_NOEXCEPT);
  }
  ~Text () { require (alive.erase (this), "destroyed twice"); }

  Text &
  operator= (Text other)
  {
    own () = std::move (other.words);
    return *this;
  }

  void
  add (const Text &other)
  {
    may_throw ();
    own () += other.str ();
  }

  const std::string &
  str () const
  {
    require (alive.count (this), "not constructed here");
    return words;
  }

private:
  std::string words;

  std::string &
  own ()
  {
    return const_cast<std::string &> (str ());
  }

  void
  enter (bool may_fail = true)
  {
    if (may_fail)
      may_throw ();
    require (alive.insert (this).second, "constructed twice");
    most_alive = std::max (most_alive, long (alive.size ()));
  }
};

// Bison needs a default constructor for the values of tokens.
struct Word : Text
{
  Word (std::string words = "") : Text (std::move (words)) {}
#ifdef YYSTYPE
  // The copies that yacc.c makes do not count.
  Word (const Word &other) : Text (other.str ()) {}
  Word &operator= (const Word &other) { return Text::operator= (other.str ()), *this; }
#else
  // lalr1.cc itself cannot cope with a move that throws.
  Word (const Word &) = default;
  Word (Word &&other) : Text ((countdown += !IS_NOEXCEPT && countdown, std::move (other))) {}
#endif
};

inline Text
join (Text left, const Text &right)
{
  left.add (right);
  return left;
}

inline bool
halve (int &number)
{
  return number /= 2;
}

inline void *
allocate (std::size_t size)
{
  return is_due () ? nullptr : (blocks++, std::malloc (size));
}

inline void
release (void *block)
{
  blocks -= block != nullptr;
  std::free (block);
}

#define YYMALLOC allocate
#define YYFREE release

struct Output : std::string
{
  void
  emit (const std::string &words)
  {
    append (words);
  }
};

static int parse (Output &out);
// A grammar may set these, for a tree that it keeps.  EDIT returns a status.
static int (*edit) (std::string &out);
static void (*clean_up) ();

// Print what a whole parse of the argument gives.  With a second argument, give
// the counts instead of trying failures.
int
main (int argc, char **argv)
{
  for (long turn = 0;; turn++)
    {
      Output out;
      int status = -1;
      input = argv[1];
      countdown = turn;
      try
        {
          int parsed = parse (out);
          status = parsed || !edit ? parsed : edit (out);
        }
      catch (Failure)
        {
        }
      if (clean_up)
        clean_up ();
      require (alive.empty (), "never destroyed");
      require (!blocks, "never freed");
      if (argc > 2)
        std::printf ("copies: %ld, alive: %ld\n", copies, most_alive);
      else if (!turn)
        std::printf ("%d %s\n", status, out.c_str ());
      if (argc > 2 || countdown)
        return 0;
      require (!turn || status, "a failure went unnoticed");
    }
}
