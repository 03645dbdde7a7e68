ll1::grammar! {
    Stmt -> "if" "c" "then" Stmt ("else" Stmt)? | "pass";
}

fn main() {}
