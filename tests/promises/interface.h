/* The end of a test parser: yylex, yyerror and main for any of bison's
   interfaces.  Each character is a token.  The grammar uses %locations, and
   defines how a token gets its value:

     static void fill (YYSTYPE *value, int token, int column);  */

static const char *input_text;
static int input_column;

static int
next_token (YYSTYPE *value, YYLTYPE *place)
{
  int token = input_text[input_column];
  input_column += token != 0;
  place->first_column = place->last_column = input_column;
  fill (value, token, input_column);
  return token;
}

#ifdef LALR1
#define yyparse() yy::parser ().parse ()

void
yy::parser::error (const location_type &, const std::string &message)
{
  say_error (message.c_str ());
}
#elif YYPURE
void
yyerror (YYLTYPE *place, const char *message)
{
  (void)place;
  say_error (message);
}
#else
void
yyerror (const char *message)
{
  say_error (message);
}
#endif

#if YYPUSH
static int
run_parser (void)
{
  yypstate *parser = yypstate_new ();
  if (!parser)
    {
      say_error ("memory exhausted");
      return 2;
    }
  int status;
  do
    {
#if YYPURE
      YYSTYPE value;
      YYLTYPE place = { 1, 1, 1, 1 };
      int token = next_token (&value, &place);
      status = yypush_parse (parser, token, &value, &place);
#else
      yychar = next_token (&yylval, &yylloc);
      status = yypush_parse (parser);
#endif
    }
  while (status == YYPUSH_MORE);
  yypstate_delete (parser);
  return status;
}
#else
#define run_parser yyparse
#endif

#if YYPULL && YYPURE
int
yylex (YYSTYPE *value, YYLTYPE *place)
{
  return next_token (value, place);
}
#elif YYPULL
int
yylex (void)
{
  return next_token (&yylval, &yylloc);
}
#endif

static int
parse_text (const char *text)
{
  input_text = text;
  input_column = 0;
  return run_parser ();
}

int
main (void)
{
  return probe_lines (parse_text);
}
