ll1::grammar! {
    token NAME = r"[a-z]+";

    Value -> Call | NAME;
    Call -> Value "(" ")";
}

fn main() {}
