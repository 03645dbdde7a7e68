ll1::grammar! {
    token NAME = r"[a-z]+";

    Statement -> Assignment | Call | "pass";
    Assignment -> Place "=" NAME;
    Call -> Place "(" ")";
    Place -> NAME ("." NAME)*;
}

fn main() {}
