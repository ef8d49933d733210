/* The end of a case.  A digit is a NUM and a small letter an ID, each with its
   value.  Messages go to standard output, and the status is that of yyparse. */

int
yylex (void)
{
  static int line = 1, column;
  int c;
  do
    {
      c = getchar ();
      column = c == '\n' ? 0 : column + 1;
      line += c == '\n';
    }
  while (c == ' ' || c == '\n');
#ifdef YYLTYPE_IS_DECLARED
  yylloc.first_line = yylloc.last_line = line;
  yylloc.first_column = yylloc.last_column = column;
#endif
  (void)line;
  if ('0' <= c && c <= '9')
    return yylval = c - '0', NUM;
  if ('a' <= c && c <= 'z')
    return yylval = c, ID;
  return c == EOF ? 0 : c;
}

void
yyerror (const char *message)
{
  puts (message);
}

int
main (void)
{
  return yyparse ();
}
