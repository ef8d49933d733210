/* A small stand-in for what the skeletons generate, so that frames.c,
   lookup.c and eager.c can be compiled and tested on their own.  */

#ifndef AG_RUNTIME_GENERATED_H
#define AG_RUNTIME_GENERATED_H

#include "../standalone.h"

#define YYAG_FORMALS
#define YYAG_ARGUMENTS
#define YYAG_STACK_FORMALS , const void *yyss
#define YYAG_STACKS , yyss
#define YYAG_STATE_AT(States, Depth) (((const yy_state_t *)(States))[Depth])
#define YYAG_LOOK_UP_INLINE YYAG_INLINE
#define YYAG_SLOTS 2
#define YYAG_INITIAL_SLOTS 1
#define YYAG_ROUTE_TABLES 2
#define YYAG_EAGER_TABLES 1
#define YYAG_FIRST_FRAMES 4

typedef unsigned char yy_state_t;
typedef unsigned char yyag_step_number;
typedef struct yyag_state yyag_state;

#include "../pool.h"
#include "frames.h"
#include "lookup.h"

typedef struct
{
  long yyvalue;
  long yymemos[YYAG_SLOTS];
  unsigned yyflags[YYAG_FLAG_WORDS];
  yyag_step_number yystep;
  int yywaiter;
  yyag_depth yywaiter_depth;
  yyag_size yystamp;
} yyag_frame;

typedef struct
{
  long yymemo;
  unsigned yyflags[1];
} yyag_initial;

struct yyag_state
{
  yyag_frame *yyframes;
  yyag_depth yycapacity;
  yyag_initial yyinitial;
  yyag_shortcuts yyshortcuts[YYAG_ROUTE_TABLES];
  yyag_size yylast_stamp;
  yyag_pool yypool;
  yyag_frame yyfirst_frames[YYAG_FIRST_FRAMES];
};

extern const yyag_route yyag_routes[];
extern const yyag_route yyag_early_needs[];
extern const yyag_early yyag_early_list[];
extern const yyag_eager_step yyag_eager_steps[];
extern const int yyag_eager_lists[];
int yyag_route_entry (int yywhich, int yystate);
int yyag_eager_entry (int yywhich, int yystate);
int yyag_run_early (yyag_state *yyag, int yyearly,
                    yyag_depth yydepth YYAG_STACK_FORMALS YYAG_FORMALS);

#endif
