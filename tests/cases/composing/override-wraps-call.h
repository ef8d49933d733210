/* ag-bison does not read this, so it has to guess what the calls do.  */

static void
emit (const char **code, const char *more)
{
  *code = yyformat_attr ("%s%s", *code, more);
}

static void
dump (const char **code)
{
  printf ("%s=", *code);
}
