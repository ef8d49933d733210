#include "access/functions.h"

#include <string.h>

#include "access/names.h"

static const signature library[] = {
  { "malloc calloc aligned_alloc strdup strndup xmalloc xcalloc xstrdup "
    "xstrndup yyalloc_attr yystrdup_attr yyformat_attr",
    'a', "r", true },
  { "strlen strnlen strcmp strncmp strcasecmp strncasecmp strcoll memcmp "
    "strspn strcspn atoi atol atoll atof abs labs llabs fabs sqrt pow exp log "
    "sin cos tan floor ceil round fmod fmin fmax ldexp toupper tolower isalpha "
    "isalnum isdigit isxdigit isspace isupper islower ispunct isprint",
    'n', "r", true },
  { "strchr strrchr strstr strpbrk memchr", 'p', "Rr", true },
  { "bsearch", 'p', "rRr", true },
  { "strtol strtoul strtoll strtoull strtod strtof", 'n', "kwr", true },
  { "frexp modf", 'n', "rw", true },
  { "sprintf snprintf vsprintf vsnprintf asprintf strftime qsort bzero strlcpy "
    "strlcat",
    'n', "wr", true },
  { "strcpy strncpy strcat strncat stpcpy memset", 'p', "Wr", true },
  { "memcpy memmove mempcpy", 'p', "Wcr", true },
  { "realloc xrealloc reallocarray", 'p', "Ar", true },
  { "sscanf", 'n', "rrw", true },
  { "strtok", 'p', "Wr", false },
  { "fgets", 'p', "Wrw", false },
  { "fgetc getc", 'n', "w", false },
  { "fread", 'n', "wrrw", false },
  { "getline", 'n', "w", false },
  { "scanf", 'n', "rw", false },
  { "fscanf", 'n', "wrw", false },
  { "free", 'n', "f", false },
  { "printf fprintf vprintf vfprintf dprintf puts fputs putchar putc fputc "
    "fwrite perror getchar exit abort yyerror",
    'n', "r", false },
  { "strptime", 'p', "Rrw", true },
  { "assert", 'n', "r", false },
};

static unsigned
letter_uses (char letter)
{
  static const char letters[] = "wWRfckbA";
  static const unsigned uses[]
      = { PARAMETER_STORES,
          PARAMETER_STORES | PARAMETER_RETURNED,
          PARAMETER_RETURNED,
          PARAMETER_FREES,
          PARAMETER_COPIED,
          PARAMETER_KEEPS,
          PARAMETER_RETURNED_BEHIND,
          PARAMETER_STORES | PARAMETER_RETURNED | PARAMETER_REALLOCATED };
  const char *found = strchr (letters, letter);
  return found ? uses[found - letters] : 0;
}

function
known_function (arena *memory, const signature *does)
{
  function f
      = { .result = does->result == 'n' ? &number_datatype : &opaque_datatype,
          .is_declared = true,
          .is_standard = true,
          .is_pure = does->is_pure,
          .allocates = does->result == 'a' };
  for (const char *letter = does->parameters; *letter; letter++)
    VEC_PUSH (
        memory, f.parameters,
        (function_parameter){ NULL, &opaque_datatype, letter_uses (*letter) });
  f.further_uses = VEC_LAST (f.parameters).uses;
  return f;
}

function
describe_function (arena *memory, span name)
{
  for (size_t i = 0; i < sizeof library / sizeof *library; i++)
    if (span_is_one_of (name, library[i].names))
      return known_function (memory, &library[i]);
  function f = { .further_uses = PARAMETER_MAY_STORE | PARAMETER_MAY_KEEP,
                 .result = &opaque_datatype };
  if (suggests_freeing (name))
    f.further_uses = PARAMETER_FREES;
  return f;
}

unsigned
argument_uses (const function *f, int index)
{
  return index < f->parameters.count ? f->parameters.at[index].uses
                                     : f->further_uses;
}

void
add_members (arena *memory, span_vec *into, span_vec added)
{
  enum
  {
    MOST_MEMBERS = 64
  };
  VEC_EACH (name, added)
    {
      bool is_known = into->count >= MOST_MEMBERS;
      VEC_EACH (known, *into)
        is_known |= span_equal (*known, *name);
      /* A name that a macro pasted together lives no longer than its trace. */
      if (!is_known && !*name->file->name)
        VEC_PUSH (memory, *into,
                  span_of_string (memory, span_string (memory, *name)));
      else if (!is_known)
        VEC_PUSH (memory, *into, *name);
    }
}
