//! rust-peg. White space is read once, after each token, and tokens are `quiet!`.

use super::Json;

pub fn parse(text: &str) -> Option<Json<'_>> {
    grammar::document(text).ok()
}

peg::parser! {
    grammar grammar() for str {
        pub rule document() -> Json<'input> = _ json:value() _ { json }

        rule value() -> Json<'input>
            = text:string() { Json::String(text) }
            / text:number() { Json::Number(text) }
            / "{" _ members:member() ** ("," _) "}" { Json::Object(members) }
            / "[" _ items:item() ** ("," _) "]" { Json::Array(items) }
            / "null" { Json::Null }
            / "true" { Json::Bool(true) }
            / "false" { Json::Bool(false) }

        rule item() -> Json<'input> = json:value() _ { json }
        rule member() -> (&'input str, Json<'input>)
            = key:string() _ ":" _ json:value() _ { (key, json) }

        rule string() -> &'input str = quiet! { $("\"" plain() (escape() plain())* "\"") }
        rule plain() = [^ '"' | '\\' | '\0'..='\x1F']*
        rule escape() = "\\" (
            ['"' | '\\' | '/' | 'b' | 'f' | 'n' | 'r' | 't']
            / "u" ['0'..='9' | 'a'..='f' | 'A'..='F']*<4>
        )

        rule number() -> &'input str = quiet! { $(
            "-"? ("0" / ['1'..='9'] ['0'..='9']*)
            ("." ['0'..='9']+)?
            (['e' | 'E'] ['+' | '-']? ['0'..='9']+)?
        ) }

        rule _ = quiet! { [' ' | '\t' | '\n' | '\r']* }
    }
}
