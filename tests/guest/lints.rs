//! Generated code raises no lint, however strict the crate. Clippy's are checked by `cargo clippy`.

#![deny(warnings, missing_docs, clippy::pedantic, rust_2018_idioms, unused, unreachable_pub)]
#![deny(missing_debug_implementations, unused_qualifications, unused_lifetimes, unused_results)]
#![deny(trivial_casts, trivial_numeric_casts)]
#![forbid(unsafe_code)]

/// Exported, and with no documentation of its own.
pub mod public {
    ll1::grammar! {
        token NAME = r"[a-z]+";

        #[recover]
        Block -> "{" statements:Statement* "}";
        pub Statement -> NAME ("=" Value | "(" Value* %% "," ")") ";" | Block;
        Value -> #[left(1)] Value "+" Value => Add | NAME | "[" Tail "]";
        Tail -> "." Tail | ε;
    }
}

/// Private types, with most of the API unused.
mod private {
    struct Names(Vec<String>);
    #[derive(Clone, Debug, PartialEq)]
    struct Id(usize);

    ll1::grammar! {
        #![rewrite]
        params(names: &mut Names, _unused: u8);
        token NAME = r"[a-z]+";

        List -> List "," Name | Name;
        pub Pair: (Id, Id) -> a:Name ":" b:Name => { (a, b) };
        Name: Id -> name:NAME => {
            names.0.push(name.text().to_owned());
            Id(names.0.len())
        };
    }

    pub(crate) fn count(text: &str) -> Option<usize> {
        let mut names = Names(Vec::new());
        parse(text, &mut names, 0).ok().map(|_| names.0.len())
    }
}

/// With external tokens, and wholly unused.
mod unused {
    #[derive(Debug)]
    enum Tok<'input> {
        Word(&'input str),
        Comma,
    }

    ll1::grammar! {
        extern Tok<'input>;
        token "," = Tok::Comma;
        token WORD: &'input str = Tok::Word(word) => { word };

        Words -> WORD+ % ",";
    }

    pub(crate) fn tokens() -> impl std::fmt::Debug {
        [Tok::Word("a"), Tok::Comma]
    }
}

#[test]
fn the_grammars_work() {
    assert!(public::parse("{ a = b + [..]; f(x,); }").is_ok());
    assert_eq!(private::count("a, b"), Some(2));
    assert_eq!(format!("{:?}", unused::tokens()), r#"[Word("a"), Comma]"#);
}
