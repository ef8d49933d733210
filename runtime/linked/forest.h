/* Linked trees.

   A node starts with a yytree.  The attributes of its symbol follow, then its
   children, its locals, copies of what it reads from the parser's stack, and a
   mark for each task.  A yyshape says where all these lie.

   A slot is a value that a node's tasks read or define.  An attribute is a slot
   of two shapes, the node's own and its parent's, and is stored once.  A task
   of one node is a vertex of the tree's dependency graph.  No edge is stored:
   the shapes give them.

   A list is an index into the yylists of a shape, and ends with -1.  Functions
   that can fail return a status of yyparse: 0, 1 or 2.  */

typedef struct yyforest yyforest, yyag_records;
typedef yyag_size yyag_handle;

/* An attribute or a local.  */
typedef struct
{
  const char *yyname;
  yyag_size yysize; /* 0 for a walk.  */
  int yyis_tree;    /* Its type is yytree *.  */
  /* Of %equal, and of %fixpoint; or null.  */
  int (*yyequal) (yyag_state *, const void *, const void *YYAG_FORMALS);
  int (*yysettled) (yyag_state *, const void *, const void *YYAG_FORMALS);
  int (*yybottom) (yyag_state *, void *YYAG_FORMALS);
} yyattribute;

typedef struct
{
  const yyattribute *yywhat;
  int yychild; /* The child that stores it, or -1 for the node itself.  */
  int yyoffset;
  int yydefiner; /* A task, or -1.  */
  int yyusers;   /* A list of tasks.  */
} yyslot;

typedef enum
{
  YYTASK_CODE,    /* Its case of yyrun does it.  */
  YYTASK_COPY,    /* The target gets the last read.  */
  YYTASK_GRAFT,   /* As YYTASK_CODE; the target is the tree to put in.  */
  YYTASK_INTO,    /* As YYTASK_COPY, into a graft.  */
  YYTASK_EFFECT,  /* As YYTASK_CODE, but part of a walk.  */
  YYTASK_PROGRESS /* Hands a walk on.  */
} yytask_kind;

typedef struct
{
  yytask_kind yykind;
  int yyreads, yytargets; /* Lists of slots.  */
} yytask;

typedef struct
{
  int yysymbol;
  int yyposition;   /* In the rule; 0 for a graft.  */
  int yyfirst_slot; /* Those of its attributes follow.  */
  int yysource;     /* For a graft, the task that computes it.  */
  int yyreaders;    /* A list of the tasks that read its $k.yytree.  */
} yybranch;

typedef enum
{
  YYSTEP_RUN,   /* Run task yyindex.  */
  YYSTEP_VISIT, /* Go down to child yyindex, at yyentry.  */
  YYSTEP_LEAVE, /* End the visit yyentry; the next starts at step yyindex.  */
  YYSTEP_FINISH /* Likewise the last visit; yyindex is the start of the first.
                 */
} yystep_kind;

typedef struct
{
  yystep_kind yykind;
  int yyindex, yyentry;
} yystep;

typedef struct
{
  const char *yysymbol_text; /* Null for the node of a moment.  */
  const char *yyrule_text;
  int yysymbol;
  yyag_size yysize;
  /* Offsets; the attributes of the symbol end where the children start.  */
  yyag_size yychildren, yymarks, yylocations;
  int yychild_count, yytask_count, yylocation_count;
  int yyshared_count; /* The first slots are the attributes of the symbol.  */
  int yyclosing;      /* A list of the children that a moment finishes.  */
  int yykept_entry;   /* Where the root of a kept tree is entered.  */
  const yybranch *yybranches;
  const yyslot *yyslots;
  const yytask *yytasks;
  const int *yylists;
  const yystep *yysteps;
  const int *yyentries; /* By entry of the symbol: a step.  */
  int (*yyrun) (yyag_state *, yytree *, int YYAG_FORMALS);
  /* Destroy the ordinary values that no task took over; or null.  */
  void (*yydiscard) (yyag_state *, yytree *YYAG_FORMALS);
} yyshape;

struct yytree
{
  const yyshape *yyform;
  yytree *yyup;
  int yynext_step;
  unsigned yyplace : 22;    /* Among the children of yyup.  */
  unsigned yyis_active : 1; /* It may have a task to run.  */
  unsigned yyis_owner : 1;  /* Of its ordinary values: it was parsed.  */
#if YYHAS_TREE_VALUES
  unsigned yyis_loose : 1;  /* Made, and not yet part of anything.  */
  unsigned yyis_made : 1;   /* It has no location yet.  */
  unsigned yyis_pinned : 1; /* A value points at it.  */
  unsigned yyhas_pins : 1;  /* It is made, and a node of it is pinned.  */
  unsigned yyis_heir : 1;   /* Its attributes are those of a replaced node.  */
  unsigned yyis_kept_root : 1;
  unsigned yyis_broken : 1; /* A root whose last update failed.  */
  int yygraft_depth;
  yytree *yynext_pinned;
  yyforest *yyhome; /* Null until it is part of a parsed or kept tree.  */
#endif
};

/* A state, flags, and above them a number for the algorithm at work.  */
#if YYHAS_FIXPOINT || YYIS_SORTED
typedef unsigned long yymark;
#else
typedef unsigned char yymark;
#endif

enum
{
  YYFRESH,   /* It has never run.  */
  YYSTALE,   /* An argument has changed since it ran.  */
  YYSUSPECT, /* An argument may change.  */
  YYDONE,
  YYSTATE_BITS = 3,
  YYBUSY = 4,     /* The search has reached it.  */
  YYITERATED = 8, /* In the component that is being iterated.  */
  YYQUEUED = 16,  /* On that component's worklist.  */
  YYNUMBER_ONE = 32
};

typedef struct
{
  yytree *yynode;
  int yyjob;
} yyvertex;

/* An array that grows at its end.  */
typedef struct
{
  char *yybytes;
  yyag_size yyused, yyroom;
} yypile;

/* The trees of one parse, or those that it kept.  */
struct yyforest
{
  yyag_state *yyhost;  /* Of which it is the member yyrecords.  */
  yypile yyroots;      /* The subtrees that handles stand for.  */
  yytree *yynewest;    /* The node that is being recorded.  */
  yytree *yymoment;    /* The node of the running moment.  */
  yytree *yylender;    /* The record whose children that has borrowed.  */
  yyag_size yywaiting; /* How many vertices a sort has not reached.  */
  yypile yypath;       /* Of the search.  */
  yypile yyvertices;   /* Ready, suspect, or in a component.  */
  yypile yyworklist;   /* Of a component.  */
  yypile yyold;        /* Values to compare with.  */
  char yytrouble[256]; /* The message for yyerror.  */
#if YYHAS_TREE_VALUES
  yytree *yypinned;
  int yyis_kept;
  int yyfailure; /* The status of a yykeep that failed.  */
#endif
#if YYHAS_KEPT_TREES
  yyforest *yykeeper;  /* For the trees that it keeps; or null.  */
  yyag_size yyholders; /* Its parse, its trees, and those that it is heir to. */
  yyforest *yyheir;    /* Holds ordinary values of this one; or null.  */
  yyforest *yybequests, *yynext_bequest; /* Dead, but their memory is used.  */
  int yyhas_failed;
  yyvertex yyrunning; /* Without a node, unless a task runs.  */
#endif
};

/* For the actions of the parser.  */
YYAG_UNUSED static yytree *yyroot_of (yyag_state *yyag, yyag_handle yyhandle);
YYAG_UNUSED static int yyrecord_begin (yyag_state *yyag,
                                       const yyshape *yyform YYAG_FORMALS);
YYAG_UNUSED static void yyrecord_adopt (yyag_state *yyag, int yyplace,
                                        yyag_handle *yyhandle);
YYAG_UNUSED static int yyslot_demand (yyag_state *yyag, yytree *yynode,
                                      int yyn);
YYAG_UNUSED static yyag_handle yyrecord_end (yyag_state *yyag);
YYAG_UNUSED static void yyag_records_drop (yyag_state *yyag,
                                           yyag_handle *yyhandle YYAG_FORMALS);
YYAG_UNUSED static int yymoment_begin (yyag_state *yyag,
                                       const yyshape *yyform YYAG_FORMALS);
YYAG_UNUSED static void yymoment_borrow (yyag_state *yyag, int yyplace,
                                         yytree *yychild);
YYAG_UNUSED static int yymoment_run (yyag_state *yyag);
YYAG_UNUSED static void yymoment_end (yyag_state *yyag);
#if YYHAS_TREE_VALUES
static yytree *yypin (yyforest *yyf, yytree *yynode);
static void yypin_if_loose (yyforest *yyf, yytree *yyvalue);
#endif

/* A pointer to a node, as one to the struct that starts with it.  */
#define YYAS(Type, Node) ((Type *)(void *)(Node))
#define YYOFFSET(Type, Member) ((int)YYAG_OFFSETOF (Type, Member))
