%{
#include <stdio.h> /* } */
%}
%code requires { struct pair { int a, b; }; }
%define api.pure full
%union { int number; }
%token <number> NUM 300 _("number")
%token PLUS "+" LET "let"
%type <std::vector<int>> exp
%printer { fprintf (yyo, "}%d", $$); } <number>;
%nonassoc '<'
%left "+" '-'
%precedence NEG
%right '^' '!'
%left UNUSED
%start lines
%%
exp[sum]
  : NUM
  | exp '<' exp
  | exp[l] PLUS exp[r] { if ($l) { $$ = '}'; } /* } */ }
  | '-' exp %prec NEG // negation
  | exp '^' exp
  | exp '!'
lines: %empty | lines line ;
line: LET { begin (); } exp '\n' %dprec 1 | error '\n' { yyerrok; } ;
%%
int main (void) { return '"; }
