ll1::grammar! {
    #![syntax_tree]
    skip COMMENT = r"#.*";
    skip Comment = r"//.*";
    token NAME = r"[a-z]+";

    S -> NAME SyntaxKind COMMENT;
    SyntaxKind -> "!";
}

fn main() {
    // The methods are there even so, and give no further error.
    let _ = Parser::new("").syntax_tree();
}
