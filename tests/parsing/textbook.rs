//! The classroom grammars of `textbook.json`, through the macro.

// One of them has unreachable rules, and the macro warns through this lint.
#![allow(deprecated)]

use ll1_core::textbook::read_bnf;
use test_support::corpus::{self, Input, NameSet};
use test_support::earley::Earley;
use test_support::strings;

struct Compiled {
    name: &'static str,
    grammar: &'static str,
    parse: fn(&str) -> Result<(), ll1::Error>,
    derivation: fn(&str) -> Vec<usize>,
}

macro_rules! compiled {
    ($($name:literal $grammar:tt)*) => {
        [$({
            ll1::grammar! $grammar
            Compiled {
                name: $name,
                grammar: GRAMMAR,
                parse: |input| parse(input).map(drop),
                derivation: |input| Parser::new(input).trace().derivation(),
            }
        }),*]
    };
}

/// The rest are ambiguous. The tests of `ll1-codegen` show that they are refused.
#[rustfmt::skip]
const COMPILED: [Compiled; 13] = compiled! {
    "expression" {
        E -> T X;
        X -> "+" E | ε;
        T -> "int" Y | "(" E ")";
        Y -> "*" T | ε;
    }
    "expression-unfactored" {
        #![rewrite]
        E -> T "+" E | T;
        T -> "int" "*" T | "int" | "(" E ")";
    }
    "left-recursive" {
        #![rewrite]
        E -> E "+" T | T;
        T -> T "*" F | F;
        F -> "(" E ")" | "id";
    }
    "two-optionals" {
        S -> "a" A B "b";
        A -> "c" | ε;
        B -> "d" | ε;
    }
    "no-epsilon" {
        S -> "a" A "b";
        A -> "c" "d" | "e" "f";
    }
    "ll1-but-not-slr" {
        S -> A "a" A "b" | B "b" B "a";
        A -> ε;
        B -> ε;
    }
    "binary" {
        S -> "1" A B | ε;
        A -> "1" A C | "0" C;
        B -> "0" S;
        C -> "1";
    }
    "end-marker" {
        Z -> S "#";
        S -> "q" A B C;
        A -> "a" | "b" "b" D;
        B -> "a" | ε;
        C -> "b" | ε;
        D -> "c" | ε;
    }
    "unreachable" {
        S -> A;
        A -> "a" S | "d";
        B -> "b" B C | "f";
        C -> "g";
    }
    "nullable-tail" {
        S -> "a" B D "h";
        B -> "c" C;
        C -> "b" C | ε;
        D -> E F;
        E -> "g" | ε;
        F -> "f" | ε;
    }
    "distinct-firsts" {
        A -> "a" B D | "b" B B;
        B -> "c" | "b" "c" "e";
        D -> "d";
    }
    "dangling-else" {
        S -> "i" E "t" S S1 | "a";
        S1 -> #[prefer] "e" S | ε;
        E -> "b";
    }
    "ambiguous-abc-reduced" {
        S -> A B C;
        A -> "a" "b";
        B -> "b" K;
        #[lookahead(2)] K -> C K | ε;
        C -> "c";
    }
};

#[test]
fn each_parser_accepts_the_language_of_its_grammar_read_back() {
    for Compiled { name, grammar, parse, .. } in COMPILED {
        let grammar = read_bnf(grammar).unwrap_or_else(|error| panic!("{name}: {error}")).grammar;
        let earley = Earley::new(&grammar);
        for input in
            strings::all_inputs(&grammar, 3).into_iter().chain(strings::sentences(&grammar, 7))
        {
            let text =
                test_support::names(&grammar, input.iter().copied()).join(" ").replace('"', "");
            assert_eq!(parse(&text).is_ok(), earley.accepts(&input), "{name}: {text}");
        }
    }
}

#[test]
#[ignore = "needs the shared corpora"]
fn verdicts_derivations_and_errors_are_those_listed() {
    let cases = corpus::textbook();
    for compiled in &COMPILED {
        let case = cases.iter().find(|case| case.name == compiled.name).expect(compiled.name);
        let read_back = read_bnf(compiled.grammar).unwrap().grammar;
        let [ours, listed] = [&read_back, &case.grammar].map(|grammar| {
            let sentences = strings::named_sentences(grammar, 7).into_iter();
            sentences.map(|sentence| sentence.replace('"', "")).collect::<NameSet>()
        });
        assert_eq!(ours, listed, "{}", case.name);
        case.inputs.iter().for_each(|input| check(compiled, input));
    }
    let left_out = cases.iter().filter(|case| COMPILED.iter().all(|one| one.name != case.name));
    let left_out: Vec<_> = left_out.map(|case| &case.name).collect();
    assert_eq!(left_out, ["nullable-chain", "same-nullable-twice", "ambiguous-abc"]);
}

fn check(compiled: &Compiled, input: &Input) {
    let about = format!("{}: {}", compiled.name, input.text);
    let error = (compiled.parse)(&input.text).err();
    assert_eq!(error.is_none(), input.accepted, "{about}");
    if let Some(derivation) = &input.derivation {
        assert_eq!(&(compiled.derivation)(&input.text), derivation, "{about}");
    }
    let Some(error) = error else { return };
    let place = input.text[..error.span().start].split_whitespace().count();
    assert_eq!(Some(place), input.error_at_token, "{about}");
    let names =
        error.expected().iter().map(|name| name.replace("end of input", "$").replace('"', ""));
    assert_eq!(Some(names.collect()), input.expected, "{about}");
}
