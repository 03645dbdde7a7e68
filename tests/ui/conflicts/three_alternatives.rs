ll1::grammar! {
    Declaration -> "pub" "fn" | "pub" "struct" | "pub" "enum" | "use";
}

fn main() {}
