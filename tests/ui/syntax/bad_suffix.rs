ll1::grammar! {
    Start -> Twice NoList RepeatedSeparator NoSeparator Epsilon;
    Twice -> "a"*?;
    NoList -> "b" % ",";
    RepeatedSeparator -> "c"+ % ","? "x"* % ";"+;
    NoSeparator -> "d"+ % ,;
    Epsilon -> "e" ε*;
}

fn main() {}
