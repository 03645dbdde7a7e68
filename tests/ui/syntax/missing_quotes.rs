ll1::grammar! {
    Start -> Plus Compare Digit Range Not End Glued Bytes Infix Arrow Dot;
    Plus -> + Start | "a";
    Compare -> "b" <= "c";
    Digit -> 0;
    Range -> 'a'..='z';
    Not -> !"d" "e";
    End -> "f" $;
    Glued -> "("Start ")";
    Bytes -> b"g";
    Infix -> Digit + Digit | number;
    Arrow -> "fn" Digit -> Digit;
    Dot -> "h".
}

fn main() {}
