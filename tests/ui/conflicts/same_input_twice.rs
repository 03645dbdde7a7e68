ll1::grammar! {
    token NAME = r"[a-z]+";

    Pattern -> Variable | Constant;
    Variable -> NAME;
    Constant -> NAME | "0";
}

fn main() {}
