ll1::grammar! {
    token NUMBER = r"[0-9]+";

    Expr -> Expr "+" Expr | Expr "*" Expr | "-" Expr | NUMBER | "(" Expr ")";
}

fn main() {}
