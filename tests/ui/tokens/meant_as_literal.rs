mod operators {
    ll1::grammar! {
        token INCREMENT = "++";
        token OR = "||";

        Start -> INCREMENT OR;
    }
}

mod dots {
    ll1::grammar! {
        token ELLIPSIS = "...";

        Start -> "f" ELLIPSIS;
    }
}

mod keyword {
    ll1::grammar! {
        token NAME = r"[a-z]+";
        token IF = "if";

        Start -> IF NAME | NAME;
    }
}

fn main() {}
