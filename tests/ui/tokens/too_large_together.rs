ll1::grammar! {
    token A = r"a{2000}";
    token B = r"b{2100}";
    token C = r"c{2000}";
    token D = r"d{2000}";
    token E = r"e{2000}";

    Start -> A B C D E;
}

fn main() {}
