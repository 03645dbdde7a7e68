ll1::grammar! {
    #![crate = "ll1"]
    #![derive = Debug]
    #[name] token NUMBER = r"[0-9]+";
    #[scan("comment")] skip r"--";

    #[rewrit]
    Start -> Start "a" | NUMBER Sum Far Odd;
    Sum -> #[left] Sum "+" Sum | "b";
    #[lookahead(5)]
    Far -> "c" "d" | "c" "e";
    #[allow(dead_code)] #[inline] #[] #[recover()]
    Odd -> #[prefer(1)] "f" | "g";
}

fn main() {}
