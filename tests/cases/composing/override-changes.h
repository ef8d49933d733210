static inline int
fresh (int *n)
{
  return (*n)++;
}
