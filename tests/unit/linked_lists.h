/* The runtime of linked trees, on shapes written out here:

     top:  list     { $1.down = 0; }  or  { $1.down = $1.up; }
     list: list     { $1.down = $$.down + 1; $$.up = $1.up; }
         | %empty   { $$.up = min ($$.down, ceiling); }

   Define YYIS_LAZY, YYIS_SORTED, YYHAS_FIXPOINT and YYHAS_KEPT_TREES first.  */

#include <string.h>

#include "unit.h"

#include "../../runtime/standalone.h"

#define YY_NULLPTR NULL
#define YYAG_FORMALS
#define YYSTORED(Forest)
#define YYAG_ARGUMENTS
#define yysave_parameters(State) YY_USE (State)
#define yyreport(Words, Node) YY_USE (Node)
#define YYMAXDEPTH 100
#define YYMAXROUNDS 50
#define YYIS_SCHEDULED 0
#define YYHAS_WHOLE_ROUTES 0
#define YYHAS_TREE_VALUES 1
#define YYHAS_TREE_READERS 0
#define YYHAS_NODE_LOCATIONS 0

typedef struct yyag_state yyag_state;
typedef struct yytree yytree;
#include "../../runtime/linked/forest.h"
#include "../../runtime/pool.h"

struct yyag_state
{
  const char *yymessage;
  yyforest yyrecords;
  yyag_pool yypool;
};

/* clang-format off */
/* NOLINTBEGIN(bugprone-suspicious-include) */
#include "../../runtime/pool.c"
#include "../../runtime/linked/nodes.c"
#if YYHAS_KEPT_TREES
#include "../../runtime/linked/users.c"
#endif
#include "../../runtime/linked/values.c"
#include "../../runtime/linked/run.c"
#if YYHAS_KEPT_TREES
#include "../../runtime/linked/make.c"
#include "../../runtime/linked/old.c"
#include "../../runtime/linked/changes.c"
#endif
#include "../../runtime/linked/path.c"
#if YYHAS_FIXPOINT
#include "../../runtime/linked/fixpoint.c"
#else
#include "../../runtime/linked/acyclic.c"
#endif
#include "../../runtime/linked/demand.c"
#if YYIS_SORTED
#include "../../runtime/linked/sorting.c"
#endif
#if YYHAS_KEPT_TREES
#include "../../runtime/linked/routes.c"
#include "../../runtime/linked/keeper.c"
#include "../../runtime/linked/update.c"
#include "../../runtime/linked/kept.c"
#endif
#include "../../runtime/linked/access.c"
#include "../../runtime/linked/moment.c"
/* NOLINTEND(bugprone-suspicious-include) */
/* clang-format on */

typedef struct
{
  yytree node;
  int down, up;
  yytree *child;
  yymark marks[2];
} list;

static yyag_state state;
static int ceiling, runs;
static yyattribute down, up;

static int
run_link (yyag_state *parser, yytree *node, int job)
{
  YY_USE (parser), YY_USE (job), runs++;
  YYAS (list, YYAS (list, node)->child)->down = YYAS (list, node)->down + 1;
  return 0;
}

static int
run_end (yyag_state *parser, yytree *node, int job)
{
  list *end = YYAS (list, node);
  YY_USE (parser), YY_USE (job), runs++;
  end->up = end->down < ceiling ? end->down : ceiling;
  return 0;
}

/* Each number N is the list at 1 + 2 N.  */
static const int lists[] = { -1, 0, -1, 1, -1, 2, -1, 3, -1 };
#define ONLY(Number) (1 + 2 * (Number))
#define DOWN(Child, ...)                                                       \
  {                                                                            \
    &down, Child, YYOFFSET (list, down), __VA_ARGS__                           \
  }
#define UP(Child, ...)                                                         \
  {                                                                            \
    &up, Child, YYOFFSET (list, up), __VA_ARGS__                               \
  }
#define LIST_LAYOUT                                                            \
  .yysize = sizeof (list), .yychildren = offsetof (list, child),               \
  .yymarks = offsetof (list, marks), .yylists = lists

static const yyshape link_shape = {
  "list",
  LIST_LAYOUT,
  .yychild_count = 1,
  .yytask_count = 2,
  .yyshared_count = 2,
  .yybranches = (const yybranch[]){ { 0, 1, 2, -1, 0 } },
  .yyslots = (const yyslot[]){ DOWN (-1, -1, ONLY (0)), UP (-1, 1, 0),
                               DOWN (0, 0, 0), UP (0, -1, ONLY (1)) },
  .yytasks = (const yytask[]){ { YYTASK_CODE, ONLY (0), ONLY (2) },
                               { YYTASK_COPY, ONLY (3), ONLY (1) } },
  .yyrun = run_link,
};

static const yyshape end_shape = {
  "list",
  LIST_LAYOUT,
  .yytask_count = 1,
  .yyshared_count = 2,
  .yyslots = (const yyslot[]){ DOWN (-1, -1, ONLY (0)), UP (-1, 0, 0) },
  .yytasks = (const yytask[]){ { YYTASK_CODE, ONLY (0), ONLY (1) } },
  .yyrun = run_end,
};

static const yyshape loop_shape = {
  LIST_LAYOUT,
  .yychild_count = 1,
  .yytask_count = 1,
  .yyclosing = ONLY (0),
  .yybranches = (const yybranch[]){ { 0, 1, 0, -1, 0 } },
  .yyslots = (const yyslot[]){ DOWN (0, 0, 0), UP (0, -1, ONLY (0)) },
  .yytasks = (const yytask[]){ { YYTASK_COPY, ONLY (1), ONLY (0) } },
};

static const yyshape open_shape = {
  LIST_LAYOUT,
  .yychild_count = 1,
  .yyclosing = ONLY (0),
  .yybranches = (const yybranch[]){ { 0, 1, 0, -1, 0 } },
  .yyslots = (const yyslot[]){ DOWN (0, -1, 0), UP (0, -1, 0) },
};

static void
start (void)
{
  state = (yyag_state){ 0 };
  yyag_records_start (&state);
  down = (yyattribute){ "list.down", .yysize = sizeof (int) };
  up = (yyattribute){ "list.up", .yysize = sizeof (int) };
  ceiling = 1 << 30;
  runs = 0;
}

static void
finish (void)
{
  yyag_records_free (&state);
}

static yytree *
record_list (int length)
{
  yyag_handle handle = 0;
  for (int i = 0; i <= length; i++)
    {
      if (yyrecord_begin (&state, i ? &link_shape : &end_shape))
        abort ();
      if (i)
        yyrecord_adopt (&state, 0, &handle);
      handle = yyrecord_end (&state);
    }
  return yyroot_of (&state, handle);
}

static int
close_under (const yyshape *top, yytree *root)
{
  ck_assert_int_eq (yymoment_begin (&state, top), 0);
  yymoment_borrow (&state, 0, root);
  int status = yymoment_run (&state);
  if (!status)
    yymoment_end (&state);
  return status;
}
