/* options: --migrate-variable=mode -fno-caret */
%code { static int mode; }
%%
top: 'a' { mode++; } reads_left { mode--; }
   /* The action takes part in a conflict.  */
   | 'b' { mode++; } x { mode--; }
   | 'b' x 'z' ;
reads_left: x { use ($-1); } ;
x: 'x' { use (mode); } ;
