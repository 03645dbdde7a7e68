enum Tok {
    Plus,
}

ll1::grammar! {
    #![syntax_tree]
    extern Tok;
    token "+" = Tok::Plus;

    S -> "+";
}

fn main() {}
