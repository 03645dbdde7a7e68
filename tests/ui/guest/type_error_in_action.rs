ll1::grammar! {
    token NUMBER = r"[0-9]+";
    Sum: i64 -> terms:Atom+ % "+" => { terms.into_iter().sum() };
    Atom: i64 -> n:NUMBER => { n.text() } | "(" Sum ")";
}

fn main() {}
