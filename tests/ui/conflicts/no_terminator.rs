ll1::grammar! {
    token NAME = r"[a-z]+";

    Block -> "{" Statement* "}";
    Statement -> "return" NAME? | "break" NAME? | NAME "(" ")";
}

fn main() {}
