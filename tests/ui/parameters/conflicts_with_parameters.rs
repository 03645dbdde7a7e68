mod untyped {
    ll1::grammar! {
        S -> "[" Comma<Expr> "]" | "(" Comma<Expr> "," "..." ")";
        Comma<T> -> T+ % ",";
        Expr -> "e";
    }
}

mod typed {
    ll1::grammar! {
        S -> ("x" Count<"a"> | "y") "a"? Count<"b">;
        Count<T>: usize -> all:T* => { all.len() };
    }
}

fn main() {}
