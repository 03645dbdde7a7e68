ll1::grammar! {
    token GROUP = r"a(bc";
    token RANGE = r"x[z-a]";
    token PROPERTY = r"\p{Klingon}";
    token BYTE = r"(?-u:\xFF)";
    token REPEATED = r"(a)\1";

    Start -> GROUP RANGE PROPERTY BYTE REPEATED;
}

fn main() {}
