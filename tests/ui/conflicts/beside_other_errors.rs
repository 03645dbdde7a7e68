ll1::grammar! {
    Start -> Broken Clash;
    Broken -> #[lefft(1)] Broken "+" Broken | "n";
    Clash -> "a" "b" | "a";
}

fn main() {}
