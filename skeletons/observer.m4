The observer, for ag.record and ag.trace.  A parser without those has none of it.

m4_define([|ag_observer_headers|], [|m4_dnl
#include <errno.h>
ag_when(has_shows, [|
#include <setjmp.h>
#include <signal.h>
|])
#include <stdio.h>
#include <stdlib.h>
/* How strings are read.  Only with 64 bits is each address a place for fseek.  */
#ifndef YYAG_PEEKS_BY_PIPE
# if (defined [|__unix__|] || defined __APPLE__) && !(defined __linux__ && defined __LP64__)
#  define YYAG_PEEKS_BY_PIPE 1
# else
#  define YYAG_PEEKS_BY_PIPE 0
# endif
#endif
#if YYAG_PEEKS_BY_PIPE
# include <unistd.h>
#endif
#if defined __cplusplus && 201103L <= __cplusplus
# include <type_traits>
#endif
ag_when(shows_classes, [|
#ifdef __cplusplus
# include <ostream>
#endif
|])
m4_dnl|])

m4_define([|ag_declare_put|], [|m4_dnl
YYAG_UNUSED static void yyag_put_$1 (yyag_observer *, const void *);
|])

The four numbers of a location.
m4_define([|ag_observed_place|], [|m4_dnl
ag_when(locations, [|
ag_when(observes_cxx, [|
#define YYAG_INPUT_PLACE_PART(Location, N) \
  yyag_place_part (Location, N, yyag_rank<2> ())
#define YYAG_INPUT_PLACE(Location)                                    \
  YYAG_INPUT_PLACE_PART (Location, 0), YYAG_INPUT_PLACE_PART (Location, 1), \
  YYAG_INPUT_PLACE_PART (Location, 2), YYAG_INPUT_PLACE_PART (Location, 3)
|], [|
#ifdef ag_fact(macro_prefix)LTYPE_IS_TRIVIAL
# define YYAG_INPUT_PLACE(Location)                           \
  (Location).first_line, (Location).first_column,       \
  (Location).last_line, (Location).last_column
#else
# define YYAG_INPUT_PLACE(Location) ag_fact(own_place)
#endif
|])
|], [|
#define YYAG_INPUT_PLACE(Location) 0, 0, 0, 0
|])
m4_dnl|])

m4_define([|ag_observer_declarations|], [|m4_dnl
#define YYAG_OBSERVED
#define YYAG_RECORDS ag_if(record, 1, 0)
#define YYAG_TRACES ag_if(trace, 1, 0)
ag_when(record, [|
#define YYAG_FINGERPRINT ag_fact(fingerprint)

/* The rule, the statement, the home and the memo of each early statement.  */
static const int yyag_early_memos[] =
{
ag_lines(early_memos)
  -1
};
|])

ag_lines(runtime/observer/line.h)

ag_lines(runtime/observer/peek.h)

ag_lines(runtime/observer/values.h)

ag_lines(runtime/observer/classes.h)

ag_lines(runtime/observer/events.h)

#define YYAG_OBSERVER (&yyag->yyobserver)
ag_observed_place
#define YYAG_IDENTIFY(Id, Location) \
  yyag_identify (YYAG_OBSERVER, Id, YYAG_INPUT_PLACE (Location))

/* The node that statements run for, and the depth of their frame if they are
   early.  Each part of the generated code says so again.  */
ag_observe_sites

#if YYAG_TRACES && ag_fact(macro_prefix)DEBUG
# define YYAG_IS_DEBUGGING ag_if(observes_cxx, yydebug_, yydebug)
#else
# define YYAG_IS_DEBUGGING 0
#endif
#define YYAG_IS_RECORDING (YYAG_RECORD && !YYAG_OBSERVER->yyis_showing)
#define YYAG_IS_OBSERVING                                               \
  ((YYAG_RECORD || YYAG_OBSERVER->yyis_tracing || YYAG_IS_DEBUGGING)    \
   && !YYAG_OBSERVER->yyis_showing)
#define YYAG_NOTE_STATEMENT(Letter, Rule, Statement)                    \
  yyag_observe_statement (YYAG_OBSERVER, Letter, YYAG_RUNNING_NODE,     \
                          YYAG_RUNNING_DEPTH, Rule, Statement)
#define YYAG_NOTE_WITH(Put, Number, ...)                \
  (yyag_open_value (YYAG_OBSERVER, Number),             \
   Put (YYAG_OBSERVER, (__VA_ARGS__)),                  \
   yyag_close_value (YYAG_OBSERVER, Number))
#define YYAG_NOTE(...) YYAG_NOTE_WITH (YYAG_PUT_VALUE, __VA_ARGS__)
#define YYAG_NOTE_MEMBER(...) YYAG_NOTE_WITH (YYAG_PUT_MEMBER, __VA_ARGS__)
#define YYAG_NOTE_ARRAY(...) YYAG_NOTE_WITH (YYAG_PUT_ARRAY, __VA_ARGS__)
#define YYAG_NOTE_SHOWN(Show, Number, ...)                              \
  do {                                                                  \
    yyag_open_value (YYAG_OBSERVER, Number);                            \
    if (yyag_start_show (YYAG_OBSERVER))                                \
      yyag_run_show (yyag, Show, (void *) &(__VA_ARGS__) YYAG_ARGUMENTS); \
    yyag_close_value (YYAG_OBSERVER, Number);                           \
  } while (0)
#define YYAG_END_NOTE() yyag_send_line (YYAG_OBSERVER)
#define YYAG_OBSERVE_END(Status) \
  yyag_observe_end (YYAG_OBSERVER, Status, yyag->yymessage)
ag_when(trace, [|
#define YYAG_TRACE_VALUE(Name, Where)                                   \
  do {                                                                  \
    const char *yytraced                                                \
      = yyag_trace_line (YYAG_OBSERVER, YYAG_RUNNING_NODE, Name, Where); \
    if (YYAG_IS_DEBUGGING)                                              \
      YYAG_TRACE (yytraced);                                            \
    else if (YYAG_OBSERVER->yyis_tracing)                               \
      fprintf (stderr, "%s\n", yytraced);                               \
  } while (0)
|])

ag_when(library, [|
#define YYAG_SHOWS_LISTS ag_if(uses_lists, 1, 0)
#define YYAG_SHOWS_TABLES ag_if(uses_tables, 1, 0)
#define YYAG_SHOWS_TEXT ag_if(uses_text, 1, 0)
ag_if(uses_lists, [|ag_declare_put(list)|])m4_dnl
ag_if(uses_tables, [|ag_declare_put(map)|])m4_dnl
ag_if(uses_text, [|ag_declare_put(rope)|])m4_dnl
|])
ag_when(has_shows, [|
ag_lines(runtime/observer/guard.h)

typedef int yyag_show (yyag_state *, void * YYAG_FORMALS);
YYAG_UNUSED static void yyag_run_show (yyag_state *, yyag_show *, void * YYAG_FORMALS);
|])
ag_lines(show_prototypes)
static void yyag_observe_push (yyag_state *yyag, int yystate, yyag_depth yydepth,
                               YYSTYPE *yyvalue, yyag_identity yynode
                               YYAG_FORMALS);
static void yyag_observe_drop (yyag_observer *yyo, int yystate, yyag_identity yytoken);
ag_when(observes_pushes, [|
/* By its address, or compilers would warn of the calls that never happen.  */
static void yyag_observe_return (yyag_state *yyag, int *yystatus);
|])
m4_dnl|])

The arguments are the node and the depth.
m4_define([|ag_observe|], [|m4_dnl
#undef YYAG_RUNNING_NODE
#undef YYAG_RUNNING_DEPTH
#define YYAG_RUNNING_NODE $1
#define YYAG_RUNNING_DEPTH $2|])

m4_define([|ag_observe_sites|], [|ag_observe(YYAG_OBSERVER->yylatest, 0)|])

m4_define([|ag_observe_tree|], [|m4_dnl
ag_when(observes_tape, [|
/* On the tape, it follows the tag.  */
YYAG_UNUSED static yyag_identity
yyag_identity_at (const unsigned char *yynode)
{
  yyag_identity yyresult;
  YYAG_MEMCPY (&yyresult, yynode + sizeof (yyag_tag), sizeof yyresult);
  return yyresult;
}
ag_observe(yyag_identity_at (yynode), 0)
|], [|
ag_observe([|YYAS (yyag_node, yynode)->yyidentity|], 0)
|])
m4_dnl|])

An early statement has no node yet, and is placed at the symbol before it.
m4_define([|ag_observe_early|],
          [|ag_observe([|YYAG_IDENTIFY (YYAG_OBSERVER->yyparse, ag_if(observes_cxx, [|YYAG_SYMBOL (0).location|], *yylsp))|], yydepth)|])

Bison says YY_REDUCE_PRINT before each action.
m4_define([|ag_observer_hooks|], [|m4_dnl
#undef YY_REDUCE_PRINT
#if ag_fact(macro_prefix)DEBUG
ag_when(observes_cxx, [|
# define YYAG_REDUCE_PRINT(Rule) if (yydebug_) yy_reduce_print_ (Rule)
|], [|
# define YYAG_REDUCE_PRINT(Rule) \
  if (yydebug) yy_reduce_print (yyssp, yyvsp, ag_if(locations, [|yylsp, |])Rule YYAG_ARGUMENTS)
|])
#else
# define YYAG_REDUCE_PRINT(Rule) ((void) 0)
#endif
#define YY_REDUCE_PRINT(Rule)                                           \
  do {                                                                  \
    yyag_observe_reduction (YYAG_OBSERVER, (Rule) - 1, YYAG_DEPTH,      \
                            YYAG_IDENTIFY (0, ag_if(observes_cxx, yylhs.location, yyloc))); \
    YYAG_REDUCE_PRINT (Rule);                                           \
  } while (0)

/* Bison prints each lookahead that it considers.  If that is gone at the next
   push and was not shifted, recovery or an action has dropped it.  */
#pragma push_macro ("YY_SYMBOL_PRINT")
#undef YY_SYMBOL_PRINT
#define YYAG_SEE_yyla (YYAG_OBSERVER->yylookahead = YYAG_LOOKAHEAD)
ag_when(observes_cxx, [|
#define YYAG_SEE_yylhs (void) yylhs
#define YYAG_SEE_yystack_ (void) yystack_
#define YY_SYMBOL_PRINT(Title, Symbol)                                  \
  do {                                                                  \
    YYAG_SEE_##Symbol;                                                  \
    YYAG_SYMBOL_PRINT (Title, Symbol);                                  \
  } while (0)
|], [|
#define YY_SYMBOL_PRINT(Title, ...)                                     \
  do {                                                                  \
    if (sizeof (Title) == sizeof "Next token is")                       \
      YYAG_SEE_yyla;                                                    \
    YYAG_SYMBOL_PRINT (Title, __VA_ARGS__);                             \
  } while (0)
|])
#if !ag_fact(macro_prefix)DEBUG
# define YYAG_SYMBOL_PRINT(...) ((void) 0)
#else
ag_when(observes_cxx, [|
# define YYAG_SYMBOL_PRINT(Title, Symbol)                               \
  if (yydebug_)                                                         \
    *yycdebug_ << Title << ' ', yy_print_ (*yycdebug_, Symbol), *yycdebug_ << '\n'
|], [|
# define YYAG_SYMBOL_PRINT(Title, Kind, Value, Location)                \
  if (yydebug)                                                          \
    do {                                                                \
      YYFPRINTF (stderr, "%s ", Title);                                 \
      yy_symbol_print (stderr, Kind, Value[||]ag_if(locations, [|, Location|]) YYAG_ARGUMENTS); \
      YYFPRINTF (stderr, "\n");                                         \
    } while (0)
|])
#endif
/* A token is known by a state that it leads to.  */
#define YYAG_OBSERVE_PUSH()                                             \
  do {                                                                  \
    YYAG_OBSERVE_SYMBOL ();                                             \
    if (YYAG_OBSERVER->yylookahead && !YYAG_LOOKAHEAD)                  \
      {                                                                 \
        int yyag_led = ag_fact(state_count) - 1;                        \
        while (yyag_led && ag_if(observes_cxx, yystos_, yystos)[yyag_led] != YYAG_OBSERVER->yylookahead) \
          yyag_led--;                                                   \
        yyag_observe_drop (YYAG_OBSERVER, yyag_led,                     \
                           YYAG_IDENTIFY (0, ag_if(observes_cxx, yyla.location, yylloc))); \
      }                                                                 \
  } while (0)
ag_when(observes_cxx, [|
#define YYAG_LOOKAHEAD (yyla.empty () ? 0 : static_cast<int> (yyla.kind ()))
#define YYAG_OBSERVE_SYMBOL()                                           \
  yyag_observe_push (yyag, +yystack_[0].state, YYAG_DEPTH, &yystack_[0].value, \
                     YYAG_IDENTIFY (0, yystack_[0].location))
  /* It stays so if an exception ends the parse.  */
  yyresult = -1;
  YYAG_FOR_WHOLE_PARSE (struct yyag_ending
                        {
                          yyag_state *yyag;
                          const int &yystatus;
                          ~yyag_ending ()
                          {
                            YYAG_OBSERVE_END (yystatus);
                          }
                        } yyag_end = { yyag, yyresult })
|], [|
#define YYAG_LOOKAHEAD (0 < yychar ? YY_CAST (int, YYTRANSLATE (yychar)) : 0)
#define YYAG_OBSERVE_SYMBOL()                                           \
  yyag_observe_push (yyag, yystate, YYAG_DEPTH, yyvsp,                  \
                     YYAG_IDENTIFY (0, *yylsp) YYAG_ARGUMENTS)
|])
m4_dnl|])

m4_define([|ag_observer_definitions|], [|m4_dnl
ag_when(shows_classes, [|
#ifdef __cplusplus
/* What yyo is in a %show: a FILE *, and a stream too.  */
struct yyag_stream : std::ostream
{
  struct yybuffer_type : std::streambuf
  {
    FILE *yyfile;
    int overflow (int yybyte) { return fputc (yybyte, yyfile); }
  } yybuffer;

  explicit yyag_stream (FILE *yyfile) : std::ostream (YY_NULLPTR)
  {
    yybuffer.yyfile = yyfile;
    rdbuf (&yybuffer);
  }
  operator FILE * () const { return yybuffer.yyfile; }
};
# define YYAG_DECLARE_STREAM() yyag_stream yyo (YYAG_OBSERVER->yyscratch)
#else
# define YYAG_DECLARE_STREAM() FILE *yyo = YYAG_OBSERVER->yyscratch
#endif
|], [|
#define YYAG_DECLARE_STREAM() FILE *yyo = YYAG_OBSERVER->yyscratch
|])
/* What a %show throws is no concern of the parse.  */
#if defined __cplusplus && (defined __EXCEPTIONS || defined _CPPUNWIND)
# define YYAG_START_SHOW try
# define YYAG_END_SHOW catch (...) { fputs ("(threw)", yyo); }
#else
# define YYAG_START_SHOW
# define YYAG_END_SHOW
#endif

ag_lines(shows)
ag_when(has_shows, [|
#if YYAG_GUARDS_SHOWS
/* Return whether it has ended without a fault.  */
static int
yyag_try_show (jmp_buf *yyexit, yyag_state *yyag, yyag_show *volatile yyshow,
               void *yyaddress YYAG_FORMALS)
{
  if (setjmp (*yyexit))
    return 0;
  yyag_show_exit = yyexit;
  yyshow (yyag, yyaddress YYAG_ARGUMENTS);
  return 1;
}
#endif

static void
yyag_run_show (yyag_state *yyag, yyag_show *yyshow, void *yyaddress YYAG_FORMALS)
{
#if YYAG_GUARDS_SHOWS
  yyag_show_guard yyguard;
  yyag_begin_show_guard (&yyguard);
  int yyhas_ended
    = yyag_try_show (&yyguard.yyexit, yyag, yyshow, yyaddress YYAG_ARGUMENTS);
  yyag_end_show_guard (&yyguard);
  if (!yyhas_ended)
    {
      yyag_abandon_show (YYAG_OBSERVER);
      return;
    }
#else
  yyshow (yyag, yyaddress YYAG_ARGUMENTS);
#endif
  yyag_end_show (YYAG_OBSERVER);
}

|])
/* By state: the symbol that leads to it, as ag-bison numbers them, or -1 for
   one of bison's own; times two, plus one for a token of the input.  */
static const int yyag_state_symbols[] =
{
ag_lines(state_symbols)
};

static void
yyag_observe_push (yyag_state *yyag, int yystate, yyag_depth yydepth,
                   YYSTYPE *yyvalue, yyag_identity yynode YYAG_FORMALS)
{
  int yysymbol = yyag_state_symbols[yystate] / 2;
  YYAG_USE_PARAMETERS ();
  YY_USE (yyvalue);
  int yyis_input = yyag_state_symbols[yystate] & 1;
  YYAG_OBSERVER->yytokens = yydepth ? YYAG_OBSERVER->yytokens + yyis_input : 0;
  if (yyis_input || !yydepth)
    YYAG_OBSERVER->yylookahead = 0;
  if (!yydepth)
    yyag_observe_start (YYAG_OBSERVER);
  if (!yydepth || !YYAG_OBSERVER->yyparse)
    return;
  yyag_start_line (YYAG_OBSERVER, 'S', YYAG_OBSERVER->yyparse);
  yyag_add_number (YYAG_OBSERVER, yysymbol);
  yyag_add_number (YYAG_OBSERVER, yydepth);
  yyag_add_place (YYAG_OBSERVER, &yynode);
  switch (yysymbol)
    {
ag_lines(symbol_values)
    default:
      break;
    }
  YYAG_END_NOTE ();
}

/* YYSTATE is 0 if no rule has the token.  Its value may be freed by now.  */
static void
yyag_observe_drop (yyag_observer *yyo, int yystate, yyag_identity yytoken)
{
  yyo->yylookahead = 0;
  yyo->yytokens++;
  if (!yyo->yyparse)
    return;
  yyag_start_line (yyo, 'L', yyo->yyparse);
  yyag_add_number (yyo, yyag_state_symbols[yystate] & 1
                        ? yyag_state_symbols[yystate] / 2 : -1);
  yyag_add_place (yyo, &yytoken);
  yyag_send_line (yyo);
}

ag_when(observes_pushes, [|
static void
yyag_observe_return (yyag_state *yyag, int *yystatus)
{
  YYAG_OBSERVE_END (*yystatus);
}

|])
m4_dnl|])

m4_define([|ag_observed_trees|], [|m4_dnl

/* By form: its rule.  */
static const int yyrule_of_form[] =
{
ag_lines(form_rules)
};

/* The values that yymake has given a node.  */
static void
yynote_tokens (yyag_state *yyag, yyag_node *yynode YYAG_FORMALS)
{
  YYAG_USE_PARAMETERS ();
  switch (yynode->yyform)
    {
ag_lines(form_values)
    default:
      break;
    }
}

ag_lines(runtime/observer/trees.c)
m4_dnl|])
