ll1::grammar! {
    token NUMBER = r"[0-9]+";

    Sum: i64 -> a:Sum "-" b:Atom => { a - b } | Atom;
    Atom: i64 -> n:NUMBER => { n.parse()? } | "(" Sum ")";
}

fn main() {}
