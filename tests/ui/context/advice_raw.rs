ll1::grammar! {
    skip r"\s+";
    token TEXT = r"[^{]+";
    token NAME = r"[a-z]+";

    Template -> (TEXT | "{{" NAME "}}")*;
}

fn main() {}
