/* twopass.ag.y for lalr1.cc, with a tree of unique_ptr that is walked after
   each function.  */
%{
#include "cxx/scan.hh"
#include <memory>
#include <vector>
struct Node;
typedef std::unique_ptr<Node> Tree;
struct Node {
  Node(int kind, unsigned n, Tree a = nullptr, Tree b = nullptr)
    : kind(kind), n(n), a(std::move(a)), b(std::move(b)) {}
  // A long list would overflow the stack if each item destroyed the next.
  ~Node() { while (next) next = std::move(next->next); }
  int kind; unsigned n; Tree a, b, next;
};
struct List { Tree first; Node *last = nullptr; };
static u64 eval(const Node *p, u64 env) {
  switch (p->kind) {
  case '+': return eval(p->a.get(), env) + eval(p->b.get(), env);
  case '*': return eval(p->a.get(), env) * eval(p->b.get(), env);
  case 'i': return mix(env, p->n);
  case 'n': return p->n;
  case 'D': return 0;
  }
  u64 decls = 0, v = 0;
  for (Node *i = p->a.get(); i; i = i->next.get()) if (i->kind == 'D') decls += mix(i->n >> 8, i->n & 255);
  env = mix(env, decls);
  for (Node *i = p->a.get(); i; i = i->next.get()) v = mix(v, eval(i, env));
  return v;
}
%}
%language "c++"
%define api.value.type variant
%define api.value.automove
%token <u64> NUM ID
%type <Tree> block item expr term atom
%type <List> items
%%
program: %empty | program 'F' block { result = mix(result, eval($3.get(), 1)); } ;
block: '{' items '}' { $$.reset(new Node('{', 0, $2.first)); } ;
items: %empty {}
     | items item { $$ = $1; Tree &end = $$.last ? $$.last->next : $$.first; end = $2; $$.last = end.get(); } ;
item: 'D' ID '=' NUM ';' { $$.reset(new Node('D', $2 << 8 | $4)); } | expr ';' | block ;
expr: term | expr '+' term { $$.reset(new Node('+', 0, $1, $3)); } ;
term: atom | term '*' atom { $$.reset(new Node('*', 0, $1, $3)); } ;
atom: ID { $$.reset(new Node('i', $1)); } | NUM { $$.reset(new Node('n', $1)); } | '(' expr ')' { $$ = $2; } ;
%%
SCANNER_AND_MAIN
