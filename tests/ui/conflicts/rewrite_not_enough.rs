ll1::grammar! {
    #![rewrite]

    Start -> Sum ";" If ";" Path "." "*" ";" Twice ";" Nested;
    Sum -> Sum "+" Sum | "n";
    If -> "if" If | "if" If "else" If | "pass";
    Path -> Path "." "name" | "name";
    Twice -> "a" "b" | "a" "b";
    Nested -> "x" Round | "x" Square;
    Round -> "(" Round ")" | "r";
    Square -> "(" Square "]" | "s";
}

fn main() {}
