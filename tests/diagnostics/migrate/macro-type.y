/* options: --migrate */
%{
#include "tree.h"
#define YYSTYPE struct tree *
%}
%%
top: kind names ;
kind: 'k' ;
names: 'n' { declare ($0); } ;
