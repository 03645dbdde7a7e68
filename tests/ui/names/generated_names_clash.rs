ll1::grammar! {
    params<T>(value: &T);
    Start -> Parser a_b AB T (AB | "x") StartGroup1;
    Parser -> "p";
    a_b -> "a";
    AB -> "b";
    T -> "t";
    StartGroup1 -> "g";
    pub IfStmt: () -> "if";
    pub if_stmt: () -> "when";
}

fn main() {}
