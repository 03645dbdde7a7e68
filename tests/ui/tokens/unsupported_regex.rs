ll1::grammar! {
    token ANCHORED = r"^[0-9]+";
    token BOUNDED = r"if\b";
    token LOOKING = r"a(?!b)";
    token LAZY = r"<.*?>";

    Start -> ANCHORED BOUNDED LOOKING LAZY;
}

fn main() {}
