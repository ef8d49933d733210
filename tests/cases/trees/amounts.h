typedef long amount;

static amount
combine (amount left, amount right)
{
  return 10 * left + right;
}
