static int *
append (int *digits, int digit)
{
  *digits = 10 * *digits + digit;
  return digits;
}
