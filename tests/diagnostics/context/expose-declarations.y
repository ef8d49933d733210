/* options: -fno-caret */
%inh <int> a { 0 }
%inh <int> b
%syn <int> c { 0 }
%inh <int> d { 0 }
%inh <int> e { 0 }: x
%chain <long> e { 0 }: top
%expose a { a }
%expose a { other }
%expose b { b }
%expose c { c }
%expose d { a }
%expose d { $1 }
%expose e { e }
%expose dd { d }
%expose d
%%
top: x ;
x: 'x' ;
