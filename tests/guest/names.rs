//! Generated code means the same whatever the user has named things.

#![deny(warnings)]

/// The prelude's names, and the crate's, all stand for something else.
#[allow(dead_code, non_camel_case_types, unused_macros)]
mod shadowed {
    pub struct Result;
    pub struct Option;
    pub struct Vec;
    pub struct Box;
    pub struct String;
    pub struct Ok;
    pub struct Err;
    pub struct Some;
    pub struct None;
    pub struct Token;
    pub struct Span;
    pub struct Node;
    pub struct Error;
    pub struct usize;
    pub struct u16;
    pub struct str;
    pub trait Clone {}
    pub trait Copy {}
    pub trait Debug {}
    pub trait Default {}
    pub trait Drop {}
    pub trait From {}
    pub trait Into {}
    pub trait Iterator {}
    pub trait IntoIterator {}
    pub trait Sized {}
    mod core {}
    mod std {}
    mod alloc {}
    mod ll1 {}
    fn drop() {}
    macro_rules! vec {
        () => {};
    }
    macro_rules! matches {
        () => {};
    }
    macro_rules! unreachable {
        () => {};
    }
    macro_rules! panic {
        () => {};
    }

    ::ll1::grammar! {
        token NUMBER = r"[0-9]+";

        #[recover]
        List -> "[" Item* % "," "]" "!"?;
        Item -> Number | List | "<" (List | "-") ">";
        Number: u8 -> n:NUMBER => |span| { let _ = span; n.parse()? };
    }
}

#[test]
fn the_user_has_own_types_with_the_names_of_ours() {
    let shadowed::List::LBracket(items, None) = shadowed::parse("[1, [], <->]").unwrap() else {
        panic!("the list was not read");
    };
    assert_eq!(*items[0], shadowed::Item::Number(1));
    assert_eq!(shadowed::Parser::new("[1 2]").recovering().parse().errors.len(), 1);
}

#[test]
fn rules_have_the_names_of_our_types() {
    ll1::grammar! {
        token NAME = r"[a-z]+";

        Result -> Option Vec;
        Option -> "?" Some? | "!" None;
        Vec -> Box* % ",";
        Box -> "(" Result ")" | Token | "#" Error;
        Some -> "+" Ok;
        None -> "-" Err;
        Ok -> Node;
        Err -> Span;
        Node -> "n";
        Span -> "s";
        Token -> NAME;
        Error: u8 -> n:NAME => { n.parse()? };
    }

    let Result(option, list) = parse("? + n a, (! - s)").unwrap();
    assert_eq!(option, Option::Question(core::option::Option::Some(Some(Ok(Node)))));
    assert_eq!(list.0.len(), 2);
}

#[test]
fn bindings_and_constants_have_the_names_of_a_parser_s_locals() {
    #[allow(non_upper_case_globals, dead_code)]
    mod constants {
        macro_rules! constants {
            ($($name:ident)*) => { $(const $name: usize = 100;)* };
        }
        constants!(input stack state pos position source value token kind frame start end span text
            bytes byte rest at index limit depth left right item list error other f formatter lexer);

        ll1::grammar! {
            token NUMBER = r"[0-9]+";

            #[recover(0)]
            Sum: usize ->
                | #[left(1)] a:Sum "+" b:Sum => { a + b }
                | n:NUMBER => { n.parse::<usize>()? + input + stack + state + pos }
                | "[" t:Tree "]" => { t.0.len() };
            Tree -> ("(" Tree ")")*;
        }
    }
    assert_eq!(constants::parse("1 + [()()]"), Ok(403));

    ll1::grammar! {
        Letters: String -> input:"a" stack:"b" state:"c" pos:"d" => |source| {
            format!("{}{}{}{}{}", &*pos, &*state, &*stack, &*input, source.end)
        };
    }
    assert_eq!(parse("a b c d").unwrap(), "dcba7");
}

#[test]
fn raw_and_snake_case_names() {
    ll1::grammar! {
        token r#ref = r"&[a-z]+";

        pub if_stmt -> "if" r#type:r#type r#in:r#ref gen:self;
        pub r#type -> "int" | r#fn;
        r#fn -> "fn";
        self -> "me";
    }

    let IfStmt { r#type, r#in, r#gen: Self_ } = Parser::new("if fn &x me").parse_if_stmt().unwrap();
    assert_eq!((r#type, r#in.text()), (Type::Fn(Fn), "&x"));
    assert_eq!(Parser::new("int").parse_type(), Ok(Type::Int));
}

#[test]
fn any_literal_names_a_variant() {
    ll1::grammar! {
        skip " ";
        Line -> Word*;
        Word -> "self" | "Self" | "1" | "→" | "\n" | "<=" | "_" | "größe" | "а" | "ſ" | "*/" | '"';
    }

    let Line(words) = parse("self Self 1 → \n <= _ */ \"").unwrap();
    use Word::*;
    let expected =
        [Self1, Self2, Number1, U2192, Newline, LtEq, Underscore, StarSlash, DoubleQuote];
    assert_eq!(words, expected);
    assert_eq!(format!("{:?}", parse("größe").unwrap()), "Line([Größe])");
}
