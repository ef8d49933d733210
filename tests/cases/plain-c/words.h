/* The end of each parser here: digits are NUM and small letters are ID.  */

int
yylex (void)
{
  int c = getchar ();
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
