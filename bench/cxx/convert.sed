# Turn a workload with attributes into one for lalr1.cc, with variants.
s|"scan.h"|"cxx/scan.hh"|
s|^%union.*|%language "c++" %define api.value.type variant|
s|^%token <n>|%token <u64>|
