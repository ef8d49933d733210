/* The end of each grammar.  Each line of the input is parsed by itself.  */

int
yylex (void)
{
  int c = getchar ();
  yylval = c - '0';
  return c == '\n' ? 0 : '0' <= c && c <= '9' ? DIGIT : c;
}

void
yyerror (const char *message)
{
  puts (message);
}

int
main (void)
{
  while (ungetc (getchar (), stdin) != EOF)
    {
      if (yyparse ())
        return 1;
      free_owned ();
    }
  return 0;
}
