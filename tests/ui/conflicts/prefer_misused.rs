ll1::grammar! {
    Start -> Idle Starves Endless Always Both Decided Loops;
    Idle -> #[prefer] "a" | "b";
    Starves -> #[prefer] "c" | "c" "d";
    Endless -> #[prefer] "e"* "e" ";";
    Always -> #[prefer] "f"? "f" ";";
    Both -> #[prefer] "g" "h" | #[prefer] "g" "i";
    #[lookahead(2)]
    Decided -> #[prefer] "j" "k" | "j" "l";
    Loops -> #[prefer] ("m"?)*;
}

fn main() {}
