ll1::grammar! {
    #![contextual]

    Start -> "a" Sign "-" ">" | "b" Sign "-" ">>";
    #[lookahead(2)]
    Sign -> ("-" "!")?;
}

fn main() {}
