//! The syntax of Lua 5.4, rule for rule as its reference manual has it, with precedence added.

use std::borrow::Cow;

use super::literals::{self, Number};

ll1::grammar! {
    #![visit]
    #![rewrite]
    #![syntax_tree]

    skip r"[ \t\n\r\f\v]+";
    #[scan(literals::rest_of_comment)]
    skip r"--";

    #[name("a name")]
    token NAME = r"[A-Za-z_][A-Za-z0-9_]*";

    /// Like Lua, this takes all that looks like a numeral, so `3x` is an error and not `3 x`.
    #[name("a number")]
    token NUMERAL = r"(?xi-u)
        ( 0x (p[+-]? | [0-9a-f.])* | \.?[0-9] (e[+-]? | [0-9a-f.])* ) [a-z_]?";

    #[name("a string")]
    token SHORT_STRING = r#"(?xs)
          " ([^"\\\r\n] | \\ (\r\n | \n\r | z[\ \t\n\r\f\v]* | .))* "
        | ' ([^'\\\r\n] | \\ (\r\n | \n\r | z[\ \t\n\r\f\v]* | .))* '"#;

    #[name("a long string")]
    #[scan(literals::rest_of_long_bracket)]
    token LONG_STRING = r"\[=*\[";

    Chunk -> Block;

    Block -> statements:Stat* last:RetStat?;

    #[name("a statement")]
    #[recover]
    Stat ->
        | ";"                                                      => Empty
        | targets:VarList "=" values:ExpList                       => Assign
        | FunctionCall                                             => Call
        | Label
        | "break"
        | "goto" NAME
        | "do" Block "end"
        | "while" condition:Exp "do" body:Block "end"
        | "repeat" body:Block "until" condition:Exp
        | "if" condition:Exp "then" body:Block
          elseifs:("elseif" Exp "then" Block)*
          otherwise:("else" Block)? "end"
        | "for" name:NAME "=" first:Exp "," limit:Exp step:("," Exp)?
          "do" body:Block "end"                                    => NumericFor
        | "for" names:NameList "in" values:ExpList
          "do" body:Block "end"                                    => GenericFor
        | "function" name:FuncName body:FuncBody
        | "local" "function" name:NAME body:FuncBody               => LocalFunction
        | "local" names:AttNameList values:("=" ExpList)?          => Local;

    AttNameList -> (NAME Attrib?)+ % ",";
    Attrib -> "<" NAME ">";
    RetStat -> "return" values:ExpList? ";"?;
    Label -> "::" NAME "::";
    FuncName -> path:NAME+ % "." method:(":" NAME)?;
    VarList -> Var+ % ",";

    Var ->
        | NAME
        | table:PrefixExp "[" key:Exp "]" => Index
        | table:PrefixExp "." key:NAME    => Member;

    NameList -> NAME+ % ",";
    ExpList -> Exp+ % ",";

    #[name("an expression")]
    Exp ->
        | "nil"
        | "false"
        | "true"
        | Numeral
        | LiteralString                                                 => String
        | "..."                                                         => Varargs
        | FunctionDef                                                   => Function
        | PrefixExp                                                     => Prefix
        | TableConstructor                                              => Table
        | #[left(1)]    Exp "or" Exp                                    => Or
        | #[left(2)]    Exp "and" Exp                                   => And
        | #[left(3)]    Exp ("<" | ">" | "<=" | ">=" | "~=" | "==") Exp => Comparison
        | #[left(4)]    Exp "|" Exp                                     => BitOr
        | #[left(5)]    Exp "~" Exp                                     => BitXor
        | #[left(6)]    Exp "&" Exp                                     => BitAnd
        | #[left(7)]    Exp ("<<" | ">>") Exp                           => Shift
        | #[right(8)]   Exp ".." Exp                                    => Concat
        | #[left(9)]    Exp ("+" | "-") Exp                             => Sum
        | #[left(10)]   Exp ("*" | "/" | "//" | "%") Exp                => Product
        | #[prefix(11)] ("not" | "#" | "-" | "~") Exp                   => Unary
        | #[right(12)]  Exp "^" Exp                                     => Power;

    PrefixExp -> Var | FunctionCall => Call | "(" Exp ")" => Parenthesized;

    /// Lua's one ambiguity: a `(` could go on with a call or begin a statement. The call wins.
    FunctionCall ->
        | #[prefer] callee:PrefixExp arguments:Args       => Function
        | object:PrefixExp ":" method:NAME arguments:Args => Method;

    Args -> "(" ExpList? ")" => List | TableConstructor => Table | LiteralString => String;
    FunctionDef -> "function" FuncBody;
    FuncBody -> "(" parameters:ParList? ")" body:Block "end";
    ParList -> names:NameList varargs:("," "...")? => Names | "..." => Varargs;
    TableConstructor -> "{" Field* %% ("," | ";") "}";

    #[spans]
    Field ->
        | "[" key:Exp "]" "=" value:Exp => Keyed
        | key:NAME "=" value:Exp        => Named
        | Exp                           => Positional;

    Numeral: Number -> numeral:NUMERAL => { literals::number(&numeral)? };

    LiteralString: Cow<'input, [u8]> ->
        | quoted:SHORT_STRING   => { literals::short_string(quoted.text())? }
        | bracketed:LONG_STRING => { literals::long_string(bracketed.text()) };
}

/// Lua passes over a first line that starts with `#`. Its line end stays, so lines keep their numbers.
pub fn without_shebang(source: &str) -> &str {
    if source.starts_with('#') {
        source.trim_start_matches(|character| character != '\n')
    } else {
        source
    }
}
