//! The readers of text notations, and the guess between them.

use std::path::Path;

use ll1_cli::notation::Notation::{self, Bnf, Ebnf, Yacc};
use ll1_cli::notation::{convert, guess};
use ll1_codegen::tools::{Inspection, inspect};
use ll1_core::textbook::write_bnf;
use test_support::corpus;

fn guessed(text: &str) -> Notation {
    guess(Path::new("grammar.txt"), text)
}

/// The conversion on one line, without its comments.
fn converted(text: &str) -> String {
    let conversion = convert(text, guessed(text)).unwrap_or_else(|it| panic!("{text}: {it:?}"));
    let lines = conversion.text.lines().map(|line| line.split("// ").next().unwrap().trim());
    lines.filter(|line| !line.is_empty()).collect::<Vec<_>>().join(" ")
}

/// Each case is a text, `==>`, and its conversion.
fn assert_read_as(notation: Notation, cases: &[&str]) {
    for case in cases {
        let (text, expected) = case.split_once(" ==> ").unwrap();
        assert_eq!((guessed(text), &*converted(text)), (notation, expected), "{text}");
    }
}

#[test]
fn signs_of_textbooks_stay_terminals() {
    for text in [
        "E -> E + T | ( E )\nT -> int * T",
        "E -> E+T | T\nT -> T*F | F\nF -> (E) | id",
        "L -> [ L ] | a",
        "S -> [ S ] S | { S } | ε",
        "S -> SS+ | SS* | a",
        "R -> R '|' R | R R | R* | (R) | (R)* | a",
        "T -> B C\nB -> int\nC -> [ num ] C | ε",
        "T -> array [ num ] of T | int",
        "<block> ::= { <list> }\n<list> ::= x <list> | x",
        "E -> E ? E : E | id = E",
        "S -> \"a\\\"*\" \"[\" \"x?\" \"]\";",
    ] {
        assert_eq!(guessed(text), Bnf, "{text}");
    }
}

#[test]
fn bnf_keeps_its_tokens_and_entries() {
    assert_read_as(
        Bnf,
        &[
            "token ID;\nS -> ID \"ID\" 'if'i A;\npub A -> ε; ==> token ID = r\"<ID>\"; S -> ID \"ID\" \"if\"i A; pub A -> ε;",
            r#"<a b> ::= <c> x ==> token c = r"<c>"; a_b -> c "x";"#,
            r#"S -> aSb | λ ==> S -> "a" S "b" | ε;"#,
        ],
    );
}

#[test]
fn ebnf_is_read_where_it_is_clearly_meant() {
    assert_read_as(
        Ebnf,
        &[
            r#"Items -> Item (';' Item)* ';'? ==> token Item = r"<Item>"; Items -> Item (";" Item)* ";"?;"#,
            r#"S -> a? a ==> S -> "a"? "a";"#,
            r#"S -> [ a ] a ==> S -> "a"? "a";"#,
            r#"S = a S ==> S -> "a" S;"#,
            r#"S -> ( a | b ) c ==> S -> ("a" | "b") "c";"#,
            "E -> T { + T }\nT -> ( E ) | id ==> E -> T (\"+\" T)*; T -> \"(\" E \")\" | \"id\";",
            r#"<a b> : 'x' [<a b>] {'y'} ==> a_b -> "x" a_b? "y"*;"#,
            "E -> E' '+'?\nE' -> 'x' ==> E -> EPrime \"+\"?; EPrime -> \"x\";",
        ],
    );
}

#[test]
fn iso_and_wirth() {
    assert_read_as(
        Ebnf,
        &[
            r#"a = 2 * "x", {"y"}-, [b c]; b c = "z" | ; ==> a -> "x" "x" "y"+ b_c?; b_c -> "z" | ε;"#,
            r#"a = "x" {"," b-c} . b-c = "\" | """ | '\'' . ==> a -> "x" ("," b_c)*; b_c -> "\\" | "\"" | "'";"#,
            r#"a = "x", ? any ?; ==> token any = r"<any>"; a -> "x" any;"#,
            r#"d = "0".."9"; n = d, {d}; s = n, "+", n; ==> token n = r"[0-9][0-9]*"; s -> n "+" n;"#,
            r#"a = "x", "\n"; ==> skip r"[ \t\r]+"; a -> "x" "\n";"#,
        ],
    );
}

#[test]
fn w3c_rules_for_words_become_tokens() {
    assert_read_as(
        Ebnf,
        &[
            "[1] s ::= p+\n[2] p ::= n [+-] n\n[3] n ::= [0-9]+ ==> token n = r\"[0-9]+\"; s -> p+; p -> n (\"+\" | \"-\") n;",
            "s ::= w+\nw ::= ([a-z] - [b-y] | [0-9])+ #x21 ==> token w = r\"[0-9az]+!\"; s -> w+;",
            "s ::= '<' t '>' t?\nt ::= [a-z]* ==> token t = r\"[a-z]+\"; s -> \"<\" t? \">\" t?;",
            "s ::= [a-z] s? ==> token CLASS_1 = r\"[a-z]\"; s -> CLASS_1 s?;",
            "s ::= w+\nw ::= [^a]+ ==> #![no_skip] #![contextual] token w = r\"[^a]+\"; s -> w+;",
        ],
    );
}

#[test]
fn yacc_rules_alone() {
    assert_read_as(
        Yacc,
        &[
            "%%\nS -> a S | ε ==> S -> \"a\" S | ε;",
            r#"S: a S | ; ==> S -> "a" S | ε;"#,
            "S\n  : a S\n  |\n  ; ==> S -> \"a\" S | ε;",
            "%%\nS: 'a' T T: '\\x41'; | '\\101'\n%%\n' ==> S -> \"a\" T; T -> \"A\" | \"A\";",
            "%token END 0 IF \"if\"\n%%\ns: IF END; ==> s -> \"if\";",
        ],
    );
}

#[test]
fn names_become_valid_and_distinct() {
    let names = [
        "type", "Parser", "Self", "self", "a-b", "a_b", "AB", "ab", "E'", "EPrime", "token", "1st",
        "sGroup1", "_",
    ];
    let rules: String = names.iter().map(|name| format!("<{name}> = \"{name}\";\n")).collect();
    let text = format!("s = (<{}>), \"end\";\n{rules}", names.join("> | <"));
    let conversion = convert(&text, Ebnf).unwrap();
    let inspection = inspect(conversion.text.parse().unwrap());
    assert!(inspection.errors.is_empty() && inspection.warnings.is_empty(), "{}", conversion.text);
    let new = inspection.outline.rules.iter().skip(1).map(|rule| &*rule.name);
    assert_eq!(new.map(|name| conversion.original_name(name)).collect::<Vec<_>>(), names);
    assert_eq!(["a_b", "EPrime"].map(|name| conversion.original_name(name)), ["a_b", "EPrime"]);
}

#[test]
fn damaged_files_are_refused_or_converted() {
    let seeds = [
        include_str!("notations/sums.y"),
        &include_str!("notations/pascal.ebnf")[..700],
        &include_str!("notations/markup.ebnf")[..900],
        "token ID;\nE -> T E' // sums\nE' -> + T E' | ε\npub T -> ID | ( E ) | \"x\"i <a b>\n",
    ];
    let pieces: Vec<_> =
        "( ) [ ] { } ' \" \\ | ; : = - * ? % < > é ε “ \u{1B} \u{202E} \r \n #x .. 3*"
            .split(' ')
            .collect();
    let mut random = fastrand::Rng::with_seed(1);
    let mut successes = 0;
    for round in 0..600 {
        let mut characters: Vec<_> = seeds[round % seeds.len()].chars().collect();
        for _ in 0..random.usize(1..4) {
            let start = random.usize(..characters.len());
            let end = (start + random.usize(..4)).min(characters.len());
            characters.splice(start..end, pieces[random.usize(..pieces.len())].chars());
        }
        let text: String = characters.into_iter().collect();
        match convert(&text, guessed(&text)) {
            Err(refusal) => assert!(text.get(refusal.place).is_some(), "{text}"),
            Ok(conversion) => {
                successes += 1;
                assert!(conversion.text.parse::<proc_macro2::TokenStream>().is_ok(), "{text}");
                assert!(!conversion.text.contains(['\u{1B}', '\u{202E}', '\r']), "{text}");
                let mut origins =
                    (0..conversion.text.len()).map(|at| conversion.origin(at..at + 1));
                assert!(origins.all(|place| text.get(place).is_some()), "{text}");
            }
        }
    }
    assert!(successes > 100);
}

#[test]
#[ignore = "needs the shared corpora"]
fn textbook_grammars_are_bnf_and_keep_their_verdict() {
    for case in corpus::all() {
        let grammar = &case.grammar;
        let line = |production: &ll1_core::Production| {
            let symbols: Vec<_> =
                production.symbols.iter().map(|&it| grammar.symbol_name(it)).collect();
            let body = if symbols.is_empty() { "ε".to_owned() } else { symbols.join(" ") };
            format!("{} -> {body}\n", grammar.rule_name(production.rule))
        };
        let bare: String = grammar.all_productions().iter().map(line).collect();
        assert_eq!(guessed(&bare), Bnf, "{bare}");
        let written = write_bnf(grammar);
        assert_eq!(guessed(&written), Bnf, "{written}");
        let Inspection { errors, warnings, .. } =
            inspect(convert(&written, Bnf).unwrap().text.parse().unwrap());
        // Unlike the books, the macro passes over unreachable rules and refuses endless ones.
        if warnings.is_empty()
            && !errors.iter().any(|error| error.message.contains("can never finish"))
        {
            assert_eq!(errors.is_empty(), case.ll1, "{written}{errors:?}");
        }
    }
}

#[test]
fn capitals_are_keywords_and_a_comment_for_a_body_is_a_token() {
    assert_read_as(
        Ebnf,
        &[
            r#"s = IF NUMBER ";". ==> token NUMBER = r"<NUMBER>"; s -> "IF" NUMBER ";";"#,
            r#"s = IF ";"; ==> token IF = r"<IF>"; s -> IF ";";"#,
            "s = 'a' end. end = /* U+000A */ . ==> #[name(\"U+000A\")] token end = r\"<end>\"; s -> \"a\" end;",
            r#"s = 'a' end. end = (* Nothing. *) . ==> s -> "a" end; end -> ε;"#,
        ],
    );
}

#[test]
fn a_token_that_lacks_a_part_gets_a_warning() {
    let text = "s = string. string = 'q' {character} | digit 'X'. digit = '0'..'9'.";
    let notes = convert(text, Ebnf).unwrap().notes;
    assert_eq!(Vec::from_iter(notes.iter().map(|it| &text[it.place.clone()])), ["character"]);
}
