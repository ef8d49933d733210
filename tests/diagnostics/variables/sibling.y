/* options: --migrate-variable=type -fno-caret */
%code { static const char *type; }
%define api.value.type {const char *}
%token NAME
%%
declarations: %empty | declarations kind names ';' ;
kind: 'i' { type = "int"; } | 's' NAME { type = tag_of ($2); } ;
names: NAME { declare ($1, type); } | names ',' NAME { declare ($3, type); } ;
