ll1::grammar! {
    Start -> Trailing Spelled MaybeEmpty Last;
    Trailing -> "[" "x"+ % "," ","? "]";
    Spelled -> "(" ("x" ("," "x")* ","?)? ")";
    MaybeEmpty -> "{" "x"* % "," ","? "}";
    Last -> "<" ("x" ",")* "x" ">";
}

fn main() {}
