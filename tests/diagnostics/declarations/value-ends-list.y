%inh <int> brk {-1}, total
%%
all: 'a' ;
