//! Text with tags in it, and the expressions inside the tags.

ll1::grammar! {
    #![contextual]

    // A lone `{` is text, and loses to the longer `{{`, `{%` and `{#`.
    #[raw]
    #[name("text")]
    token TEXT = r"[^{]+|\{";

    #[raw]
    #[name("the text of a comment")]
    token REMARK = r"[^#]+|#";

    #[raw]
    #[name("the text of a string")]
    token CHARACTERS = r#"[^"$\\]+"#;

    #[name("an escape")]
    token ESCAPE = r#"\\["$\\nt]"#;

    // Raw, so that it must touch its `$`.
    #[raw]
    #[name("a name")]
    token INSERTED_NAME = r"[\p{XID_Start}_]\p{XID_Continue}*";

    #[except("and", "or", "not", "true", "false")]
    #[name("a name")]
    token NAME = r"[\p{XID_Start}_]\p{XID_Continue}*";

    #[name("a key")]
    token KEY = r"[\p{XID_Start}_]\p{XID_Continue}*";

    #[name("a number")]
    token DIGITS = r"[0-9]+";

    // Only the word after `{%` tells a tag that opens a block from one that ends this body.
    #[lookahead(2)]
    Body -> pieces:Piece*;

    #[lookahead(2)]
    Piece ->
        | TEXT
        | Comment
        | tag:"{{" value:Expr "}}" => Output
        | Conditional
        | Loop;

    Comment: () -> "{#" REMARK* "#}";

    #[lookahead(2)]
    Conditional ->
        "{%" "if" first:Branch
        others:("{%" "elif" Branch)*
        otherwise:("{%" "else" "%}" Body)?
        "{%" "endif" "%}";

    Branch -> condition:Expr tag:"%}" body:Body;

    Loop -> tag:"{%" "for" name:NAME "in" items:Expr "%}" body:Body "{%" "endfor" "%}";

    #[name("an expression")]
    Expr ->
        | #[left(1)]     Expr "or" Expr                                    => Or
        | #[left(2)]     Expr "and" Expr                                   => And
        | #[prefix(3)]   "not" Expr                                        => Not
        | #[nonassoc(4)] Expr ("==" | "!=" | "<" | "<=" | ">" | ">=") Expr => Comparison
        | #[left(5)]     Expr ("+" | "-") Expr                             => Sum
        | #[left(6)]     Expr ("*" | "/" | "%") Expr                       => Product
        | #[prefix(7)]   "-" Expr                                          => Negation
        | #[postfix(8)]  Expr "." KEY                                      => Field
        | #[postfix(8)]  Expr "[" Expr "]"                                 => Index
        | "(" Expr ")"                                                     => Group
        | "[" Expr* %% "," "]"                                             => List
        | "{" Entry* %% "," "}"                                            => Map
        | '"' Part* '"'                                                    => String
        | "true"
        | "false"
        | Number
        | NAME;

    Entry -> key:KEY ":" value:Expr;

    Part -> CHARACTERS | ESCAPE | "$" INSERTED_NAME => Name | "${" Expr "}" => Hole;

    Number: i64 -> digits:DIGITS => { digits.parse()? };
}
