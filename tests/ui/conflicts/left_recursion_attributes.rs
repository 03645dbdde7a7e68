ll1::grammar! {
    Start -> Preferred Ahead;
    Preferred -> #[prefer] Preferred "a" | "b";
    #[lookahead(2)]
    Ahead -> Ahead "c" | "d";
}

fn main() {}
