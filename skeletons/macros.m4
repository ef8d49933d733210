The macros that all skeletons use.  Text outside definitions is thrown away,
until parser.m4 starts the output.  The quotes are a bracket and a bar.

ag_fact, with a name, gives the text of that fact, which is not scanned.
m4_define([|ag_fact|], [|m4_defn([|ag:$1|])|])

ag_lines does so for a fact made of whole lines, on a line of its own.
m4_define([|ag_lines|], [|m4_defn([|ag:$1|])m4_dnl|])

ag_if, with a name and one or two texts, tests whether there is such a fact: an
empty one is not defined.
m4_define([|ag_if|], [|m4_ifdef([|ag:$1|], [|$2|], [|$3|])|])

ag_when is ag_if for whole lines: the call opens and closes on lines of its own.
m4_define([|ag_when|],
          [|ag_if([|$1|], [|m4_dnl$2|], [|m4_ifelse([|$3|], [||], [||], [|m4_dnl$3|])|])m4_dnl|])
