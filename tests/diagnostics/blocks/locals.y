%%
list: 'a' %attr { static int calls = 0; }
    | 'b' %attr { auto size = 1; }
    | 'c' %attr { int sizes[] = { [4] = 2 }; }
    | 'd' %attr { int size = 1, 2; }
    | 'e' %attr { int size = 1; long size = 2; }
    | 'f' %attr { int size = 1; char name[size]; } ;
