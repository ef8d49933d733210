/* The program for two parsers that are made of kept.yy.  */
#include "one.hh"
#include "two.hh"

using namespace std;

static void
try_parse (const char *text)
{
  Session session = { text, 0, -1, "" };
  two::yytree *root = nullptr;
  try
    {
      two::parser (session, &root, 1).parse ();
    }
  catch (const range_error &thrown)
    {
      cout << thrown.what () << ' ' << session.depth << '\n';
    }
  two::yytree_free (root);
}

int
main ()
{
  Session session = { "(1[?2(3)]T4)", 0, -1, "" };
  one::yytree *root = nullptr;
  /* The tree outlasts its parser.  */
  cout << one::parser (session, &root, 10).parse () << ' ';
  cout << session.log << ' ' << one::yyget_item_sum (root) << '\n';
  try
    {
      one::yytree_replace (one::yytree_at (root, 1, 2), one::yymake_digit (9));
    }
  catch (const range_error &thrown)
    {
      cout << thrown.what () << '\n';
    }
  cout << one::yytree_replace (one::yytree_at (root, 1, 2), one::yymake_digit (5)) << ' ';
  cout << one::yyget_item_sum (root) << '\n';
  one::yytree_free (root);
  try_parse ("(1((9)))");
  try_parse ("([10])");
}
