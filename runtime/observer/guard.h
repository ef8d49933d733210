/* Surviving a %show that follows a bad pointer, or overflows the stack.

   Our handler of SIGSEGV and SIGBUS stands in for the program's only while some
   %show runs.  It passes on the signals of threads that are not in one.  */

#ifndef YYAG_OBSERVER_GUARD_H
#define YYAG_OBSERVER_GUARD_H

#include "events.h"

#if !defined __GNUC__ || !(defined __ELF__ || defined __APPLE__)
#define YYAG_GUARDS_SHOWS 0

#elif defined SS_DISABLE && defined SA_ONSTACK
#define YYAG_GUARDS_SHOWS 1
typedef struct sigaction yyag_action;
typedef siginfo_t yyag_signal_info;
typedef stack_t yyag_signal_stack;
#define YYAG_HANDLER(Action) (Action).sa_handler
#define YYAG_INFO_HANDLER(Action) (Action).sa_sigaction
#define YYAG_SA_SIGINFO SA_SIGINFO
#define YYAG_SA_ONSTACK SA_ONSTACK
#define YYAG_SA_NODEFER SA_NODEFER
#define YYAG_SA_RESETHAND SA_RESETHAND
#define yyag_sigaction sigaction
#define yyag_sigaltstack sigaltstack

#elif defined __linux__ && !defined __ANDROID__ && !defined __UCLIBC__         \
    && (defined __x86_64__ || defined __i386__ || defined __aarch64__          \
        || defined __arm__ || defined __powerpc__ || defined __riscv)
/* Under -std=c99, <signal.h> hides all this.  It is alike on these machines. */
#define YYAG_GUARDS_SHOWS 1
typedef void yyag_signal_info;
typedef struct
{
  union
  {
    void (*yyplain) (int);
    void (*yywith_info) (int, void *, void *);
  } yyhandler;
  unsigned long sa_mask[128 / sizeof (long)];
  int sa_flags;
  void (*yyrestorer) (void);
} yyag_action;
typedef struct
{
  void *ss_sp;
  int ss_flags;
  yyag_size ss_size;
} yyag_signal_stack;
#define YYAG_HANDLER(Action) (Action).yyhandler.yyplain
#define YYAG_INFO_HANDLER(Action) (Action).yyhandler.yywith_info
#define YYAG_SA_SIGINFO 4
#define YYAG_SA_ONSTACK 0x08000000
#define YYAG_SA_NODEFER 0x40000000
#define YYAG_SA_RESETHAND 0x80000000
extern int yyag_sigaction (int, const yyag_action *,
                           yyag_action *) __asm__("sigaction");
extern int yyag_sigaltstack (const yyag_signal_stack *,
                             yyag_signal_stack *) __asm__("sigaltstack");

#else
#define YYAG_GUARDS_SHOWS 0
#endif

#if YYAG_GUARDS_SHOWS
#define YYAG_SIGNAL_STACK_SIZE 65536

typedef struct
{
  char yylock;
  int yyrunning; /* How many of %show, in all threads.  */
  /* Each parser has a copy of the handler, and the first to come is used.  */
  void (*yyhandler) (int, yyag_signal_info *, void *);
  yyag_action yyof_program[2]; /* For SIGSEGV, and for SIGBUS.  */
} yyag_fault_state;

YYAG_ONE_FOR_ALL (yyag_fault_state yyag_faults)
/* The way out of the %show that runs in this thread; or null.  */
YYAG_ONE_FOR_ALL (__thread jmp_buf *volatile yyag_show_exit)

static void
yyag_handle_fault (int yysignal, yyag_signal_info *yyinfo, void *yycontext)
{
  if (yyag_show_exit)
    longjmp (*yyag_show_exit, 1);
  yyag_action *yysaved = &yyag_faults.yyof_program[yysignal == SIGBUS];
  yyag_action yyaction = *yysaved;
  if (YYAG_HANDLER (yyaction) == SIG_DFL || YYAG_HANDLER (yyaction) == SIG_IGN)
    {
      yyag_sigaction (yysignal, &yyaction, NULL);
      raise (yysignal);
      return;
    }
  if ((unsigned)yyaction.sa_flags & YYAG_SA_RESETHAND)
    YYAG_HANDLER (*yysaved) = SIG_DFL;
  if (yyaction.sa_flags & YYAG_SA_SIGINFO)
    YYAG_INFO_HANDLER (yyaction) (yysignal, yyinfo, yycontext);
  else
    YYAG_HANDLER (yyaction) (yysignal);
}

/* Have our handler in place if some %show runs, and else the program's.  The
   program may have set a new one since we last looked.  */
static void
yyag_choose_handler (int yysignal)
{
  yyag_action *yysaved = &yyag_faults.yyof_program[yysignal == SIGBUS];
  yyag_action yyaction;
  YYAG_MEMSET (&yyaction, 0, sizeof yyaction);
  yyag_sigaction (yysignal, NULL, &yyaction);
  int yyis_ours = YYAG_INFO_HANDLER (yyaction) == yyag_faults.yyhandler;
  if (yyag_faults.yyrunning && !yyis_ours)
    {
      *yysaved = yyaction;
      /* It blocks nothing, so longjmp has no mask to restore.  */
      YYAG_MEMSET (&yyaction, 0, sizeof yyaction);
      YYAG_INFO_HANDLER (yyaction) = yyag_faults.yyhandler;
      yyaction.sa_flags = YYAG_SA_SIGINFO | YYAG_SA_ONSTACK | YYAG_SA_NODEFER;
      yyag_sigaction (yysignal, &yyaction, NULL);
    }
  else if (!yyag_faults.yyrunning && yyis_ours)
    yyag_sigaction (yysignal, yysaved, NULL);
}

/* YYSTEP is 1 as a %show starts, and -1 as it ends.  */
static void
yyag_count_show (int yystep)
{
  while (__atomic_test_and_set (&yyag_faults.yylock, __ATOMIC_ACQUIRE))
    continue;
  /* An earlier handler may have been unloaded, along with its parser.  */
  if (!yyag_faults.yyrunning)
    yyag_faults.yyhandler = yyag_handle_fault;
  yyag_faults.yyrunning += yystep;
  yyag_choose_handler (SIGSEGV);
  yyag_choose_handler (SIGBUS);
  __atomic_clear (&yyag_faults.yylock, __ATOMIC_RELEASE);
}

typedef struct
{
  jmp_buf yyexit;
  jmp_buf *yyouter_exit; /* A %show may start another parse.  */
  /* The handler's stack, as the thread's own may be full; or null.  */
  void *yystack;
  yyag_signal_stack yyouter_stack;
} yyag_show_guard;

/* The caller then sets yyexit, and points yyag_show_exit to it.  */
YYAG_UNUSED static void
yyag_begin_show_guard (yyag_show_guard *yyguard)
{
  yyag_signal_stack yyown;
  yyown.ss_sp = malloc (YYAG_SIGNAL_STACK_SIZE);
  yyown.ss_size = YYAG_SIGNAL_STACK_SIZE;
  yyown.ss_flags = 0;
  yyguard->yystack = yyown.ss_sp;
  if (!yyown.ss_sp || yyag_sigaltstack (&yyown, &yyguard->yyouter_stack))
    {
      free (yyguard->yystack);
      yyguard->yystack = NULL;
    }
  yyguard->yyouter_exit = yyag_show_exit;
  yyag_count_show (1);
}

YYAG_UNUSED static void
yyag_end_show_guard (yyag_show_guard *yyguard)
{
  yyag_show_exit = yyguard->yyouter_exit;
  yyag_count_show (-1);
  if (!yyguard->yystack)
    return;
  /* Some systems want a size even to turn the stack off.  */
  if (!yyguard->yyouter_stack.ss_size)
    yyguard->yyouter_stack.ss_size = YYAG_SIGNAL_STACK_SIZE;
  yyag_sigaltstack (&yyguard->yyouter_stack, NULL);
  free (yyguard->yystack);
}

YYAG_UNUSED static void
yyag_abandon_show (yyag_observer *yyo)
{
  /* The fault may have come in the middle of a call of stdio.  */
  fclose (yyo->yyscratch);
  yyo->yyscratch = NULL;
  yyo->yyis_showing = 0;
  yyag_put_words (yyo, "(unreadable)");
}
#endif

#endif
