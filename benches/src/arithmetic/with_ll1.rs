//! ll1.

use super::number;

ll1::grammar! {
    skip r"[ \n]+";
    token NUMBER = r"[0-9]+";

    Program: Vec<i64> -> (Expr ";")*;

    Expr: i64 ->
        | #[left(1)]    a:Expr "||" b:Expr => { i64::from(a != 0 || b != 0) }
        | #[left(2)]    a:Expr "&&" b:Expr => { i64::from(a != 0 && b != 0) }
        | #[left(3)]    a:Expr "|" b:Expr  => { a | b }
        | #[left(4)]    a:Expr "^" b:Expr  => { a ^ b }
        | #[left(5)]    a:Expr "&" b:Expr  => { a & b }
        | #[left(6)]    a:Expr "==" b:Expr => { i64::from(a == b) }
        | #[left(6)]    a:Expr "!=" b:Expr => { i64::from(a != b) }
        | #[left(7)]    a:Expr "<" b:Expr  => { i64::from(a < b) }
        | #[left(7)]    a:Expr ">" b:Expr  => { i64::from(a > b) }
        | #[left(8)]    a:Expr "<<" b:Expr => { a.wrapping_shl(b as u32) }
        | #[left(8)]    a:Expr ">>" b:Expr => { a.wrapping_shr(b as u32) }
        | #[left(9)]    a:Expr "+" b:Expr  => { a.wrapping_add(b) }
        | #[left(9)]    a:Expr "-" b:Expr  => { a.wrapping_sub(b) }
        | #[left(10)]   a:Expr "*" b:Expr  => { a.wrapping_mul(b) }
        | #[prefix(11)] "-" a:Expr         => { a.wrapping_neg() }
        | digits:NUMBER                    => { number(&digits) }
        | "(" Expr ")";
}
