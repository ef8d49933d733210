/* A %show that recurses without end; and one that faults after another thread has
   had a fault of its own, which the program's handler mends.  The helper that reads
   through a reference has a guard of another kind.  */
%code requires {
#include <pthread.h>
#include <signal.h>
typedef struct ring { struct ring *next; } ring;
typedef struct { const int *nowhere; } hollow;
}
%code {
static ring circle = { &circle };
static volatile sig_atomic_t handled;
static void own_handler (int number) { handled += number == SIGSEGV; }
static void *fault (void *nothing) { raise (SIGSEGV); return nothing; }
static int
length (const ring *r)
{
  volatile int rest = r ? length (r->next) : -1;
  return rest + 1;
}
static int depth_at (yyref node) { return yyat_depth (node); }
}
%initial-action { signal (SIGSEGV, own_handler); }
%syn <ring *> links: item
%syn <hollow> shell: item
%syn <int> depth: item
%remote depth
%show <ring *> { fprintf (yyo, "%d", length ($$)); }
%show <hollow> { pthread_t other;
                 pthread_create (&other, NULL, fault, NULL);
                 pthread_join (other, NULL);
                 fprintf (yyo, "%d", *$$.nowhere); }
%%
input: item '\n' %attr { printf ("%d %d %d", !$1.links, !$1.shell.nowhere,
                                 depth_at ($1.yyref)); } ;
item: '+' %attr { $$.links = &circle; $$.shell = (hollow){ NULL }; $$.depth = 4; } ;
%%
int main (void) { int status = parse (); printf (" %d\n", handled); return status; }
