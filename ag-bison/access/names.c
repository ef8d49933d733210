#include "access/names.h"

#include <string.h>

#define CHANGE_WORDS                                                           \
  "add append assign bind clear consume declare define delete enter fill "     \
  "init initialize insert install intern mark merge pop prepend push put "     \
  "record register remove reset set sort store take update"
#define UNDO_WORDS                                                             \
  "clear close delete destroy dispose drop end exit finish free leave pop "    \
  "release remove reset restore unlock unref"
#define LOOK_WORDS                                                             \
  "can check cmp compare contains count dump eq equal equals error exists "    \
  "find get has is len length log lookup of print printf report same search "  \
  "show size trace valid warn warning"

enum
{
  LONGEST_WORD = 16,
  LONGEST_ENDING = 3
};

static bool
is_small (char c)
{
  return 'a' <= c && c <= 'z';
}

static bool
is_capital (char c)
{
  return 'A' <= c && c <= 'Z';
}

bool
is_in_capitals (span name)
{
  for (int i = 0; i < span_length (name); i++)
    if (is_small (span_bytes (name)[i]))
      return false;
  return true;
}

/* Copy the word of NAME at *AT in small letters, and move *AT past it.  Words
   end at other characters, and before a capital that follows a small letter. */
static size_t
next_word (span name, int *at, char word[LONGEST_WORD])
{
  const char *bytes = span_bytes (name);
  size_t length = 0;
  while (*at < span_length (name))
    {
      char c = bytes[*at];
      if (length && is_capital (c) && is_small (bytes[*at - 1]))
        break;
      ++*at;
      if (!is_small (c) && !is_capital (c))
        break;
      if (length < LONGEST_WORD)
        word[length++] = (char)(is_capital (c) ? c - 'A' + 'a' : c);
    }
  return length;
}

/* Up to ENDING letters may follow the word, as in "addsym"; but "declared" is
   a question.  */
static bool
has_word (span name, const char *words, size_t ending)
{
  char word[LONGEST_WORD];
  for (int at = 0; at < span_length (name);)
    {
      size_t length = next_word (name, &at, word);
      /* As in "vpush".  */
      if (ending && length > LONGEST_ENDING + 1
          && bytes_are_one_of (word + 1, length - 1, words))
        return true;
      for (size_t cut = 0; cut <= ending && cut < length; cut++)
        if (bytes_are_one_of (word, length - cut, words)
            && (!cut || word[length - 1] != 'd'))
          return true;
    }
  return false;
}

bool
suggests_look (span name)
{
  return has_word (name, LOOK_WORDS, 0);
}

bool
suggests_check (span name)
{
  return has_word (name, "assert check ensure expect require verify", 0);
}

bool
suggests_report (span name)
{
  return has_word (name, "check dump log print report show trace warn", 0)
         && !has_word (name, CHANGE_WORDS, 0);
}

bool
suggests_counter (span name)
{
  return has_word (name, "alloc fresh new next", 0);
}

bool
suggests_making (span name)
{
  return has_word (name, "clone copy create dup make mk new", 0);
}

bool
suggests_search (span name)
{
  return has_word (name, "find lookup search", 0);
}

bool
suggests_change (span name)
{
  return has_word (name, CHANGE_WORDS, LONGEST_ENDING)
         && (!suggests_look (name) || has_word (name, "error warning", 0));
}

bool
suggests_undoing (span name)
{
  return has_word (name, UNDO_WORDS, 0) && !suggests_look (name);
}

bool
suggests_initializing (span name)
{
  return has_word (name, "init initialize initialise", 0);
}

bool
suggests_freeing (span name)
{
  return has_word (name, "free xfree destroy", 0) && !suggests_look (name);
}

bool
suggests_exit (span name)
{
  return span_is_one_of (name, "YYABORT YYNOMEM throw exit _exit _Exit abort "
                               "quick_exit longjmp siglongjmp err errx")
         || has_word (name, "fatal panic die", 0);
}

bool
suggests_address (span name)
{
  return has_word (name, "addr address ptr ref", 0);
}
