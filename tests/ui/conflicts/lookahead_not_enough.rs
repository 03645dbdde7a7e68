ll1::grammar! {
    #[lookahead(2)]
    Item -> "pub" "unsafe" "fn" | "pub" "unsafe" "trait";
}

fn main() {}
