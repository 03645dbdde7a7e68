//! Reading and writing BNF.

use ll1_core::textbook::{Spelling, read_bnf, write_bnf};
use ll1_core::{Grammar, Symbol};
use test_support::random::{self, MaxSize};

/// The grammar on one line, with terminals in quotes.
fn read(text: &str) -> String {
    let reading = read_bnf(text).unwrap_or_else(|error| panic!("{text}\n{error}"));
    write_bnf(&reading.grammar).trim_end().replace('\n', " ")
}

#[track_caller]
fn refused(text: &str, start: &str) {
    match read_bnf(text) {
        Ok(reading) => panic!("read as {}", write_bnf(&reading.grammar)),
        Err(error) => assert!(error.to_string().starts_with(start), "{error}"),
    }
}

#[track_caller]
fn noted(text: &str, grammar: &str, note: &str) {
    assert_eq!(read(text), grammar);
    let notes = read_bnf(text).unwrap().notes;
    assert!(notes.iter().any(|found| found.to_string().contains(note)), "{notes:?}");
}

#[test]
fn every_spelling_of_a_grammar_reads_the_same() {
    for text in [
        "E -> T X\nX -> + E | ε\nT -> int | ( E )",
        "\u{FEFF}E → T X\r\nX → + E | ϵ\r\nT → int | ( E )\r\n",
        "E ::= T X\rX ::= '+' E | λ\rT ::= 'int' | '(' E ')'",
        "E -> T X; X -> \"+\" E | eps; T -> \"int\" | \"(\" E \")\";",
        "E -> T X ;\nX -> + E | ;\nT -> int | ( E ) ;",
        "E -> T X; X -> + E |; T -> int | ( E )",
        "E -> T X\nX -> + E\nX ->\nT -> int\nT -> ( E )",
        "E -> T\n     X\nX -> + E\n  |\nT -> int |\n( E )",
        "E\n  -> T X\n  ;\nX\n  -> + E\n  | \"\"\n  ;\nT\n  -> int\n  -> ( E )\n  ;",
        "1. E -> T X\n2. X -> + E\n(3) X -> epsilon\n4) T -> int | (E)",
        "# sums\nE -> T X // a term, and more\n/* two\nlines */ X -> + E | /* none */\nT -> int | ( E )",
        "E→TX\nX→+E|ε\nT→int|(E)",
        "E\u{A0}->\tT X \nX -> “+” E | ε\nT -> ‘int’ | ( E )",
    ] {
        assert_eq!(read(text), r#"E -> T X; X -> "+" E | ε; T -> "int" | "(" E ")";"#, "{text}");
    }
}

#[track_caller]
fn assert_doubts(text: &str, signs: &[&str]) {
    let doubts = read_bnf(text).unwrap().doubts;
    assert_eq!(doubts.iter().map(|it| &it.sign).collect::<Vec<_>>(), signs, "{text}");
}

#[test]
fn signs_of_other_notations_are_doubted() {
    assert_doubts("Items -> Item (';' Item)* ';'?", &["*", "?"]);
    assert_doubts("S -> a? a", &["?"]);
    assert_doubts("S -> a ? a", &["?"]);
    assert_doubts("S -> a+ a", &["+"]);
    assert_doubts("S -> ( a b )* a", &["*"]);
    assert_doubts("S -> ( a b ) *", &["*"]);
    assert_doubts("S -> [ a ] a", &["[ ]"]);
    assert_doubts("List -> Item [ List ]\nItem -> x", &["[ ]"]);
    assert_doubts("E -> T { Op T }\nT -> n | ( E )\nOp -> + | -", &["{ }"]);
    assert_doubts("S -> a b / a c", &["/"]);
    assert_doubts("E -> E+T / T\nT -> id", &["/"]);
    for sign in ["#", "^", "@", "null", "nil", "NULL"] {
        assert_doubts(&format!("S -> A a\nA -> a | {sign}"), &[sign]);
    }
}

#[test]
fn ordinary_operators_and_brackets_are_not_doubted() {
    for text in [
        "E -> E + T | E - T | T\nT -> T * F | T / F | F\nF -> ( E ) | id | id [ E ] | - F",
        "E -> E+T | T\nT -> T*F | F\nF -> (E) | id",
        "E -> T X\nX -> + T X\nX -> / T X\nX -> ε\nT -> ( E ) * T",
        "T -> T / F\nT -> F\nF -> id",
        "E -> T ? E : E | T\nT -> id ++ | * T",
        "S -> * D * | d",
        "S -> S S + | S S * | a",
        "E -> n Op n\nOp -> + | * | ^",
        "Block -> { Decls Stmts }\nDecls -> d Decls | ε\nStmts -> Block Stmts | ε",
        "Value -> true | null | [ ] | [ Values ]\nValues -> Value | Value , Values",
        "S -> a '?' '[' a ']' '/' b\nA -> '#'",
    ] {
        assert_doubts(text, &[]);
    }
}

#[test]
fn rules_in_the_style_of_yacc_are_refused_for_that_reason() {
    for text in ["S: a S | ;", "S\n  : a S\n  |\n  ;", "S:a S | ;", "<s>\n  : a"] {
        refused(text, "1:1: `:` is not an arrow");
    }
    refused("S -> A;\nA\n  : a;", "2:1: `:` is not an arrow");
    refused("S = a S", "1:1: `=` is not an arrow");
    refused("S=a S", "1:1: `=` is not an arrow");
    refused("%%\nS: a S | ;", "1:1: a line that begins with `%` is yacc's");
}

#[test]
fn names_have_primes_angles_and_hyphens() {
    assert_eq!(
        read("E -> a E′\nE’ -> E″ | ε\nE'' -> b"),
        r#"E -> "a" E'; E' -> E'' | ε; E'' -> "b";"#
    );
    assert_eq!(
        read("<full name> ::= <id>'.'<id> | <empty>\n⟨id⟩ ::= id | < | <="),
        r#"<full name> -> <id> "." <id> | ε; <id> -> "id" | "<" | "<=";"#
    );
    assert_eq!(
        read("if-stmt -> if (if-stmt) | x"),
        r#"<if-stmt> -> "if" "(" <if-stmt> ")" | "x";"#
    );
}

#[test]
fn an_accent_stays_on_its_letter() {
    let grammar = read_bnf("E\u{301} -> cafe\u{301} E\u{301}").unwrap().grammar;
    let production = Spelling::new(&grammar).production(grammar.productions().next().unwrap());
    assert_eq!(production, "E\u{301} -> cafe\u{301} E\u{301}");
}

#[test]
fn the_compact_style_is_split_into_symbols() {
    noted(
        "S -> aABb\nA -> cd | ε\nB -> 01",
        r#"S -> "a" A B "b"; A -> "c" "d" | ε; B -> "0" "1";"#,
        "1:6: text without spaces is read as several symbols: `aABb` as `a A B b`, `cd` as `c d`",
    );
    assert_eq!(
        read("E → TE'\nE' → + TE' | ε\nT → ( E ) | id"),
        r#"E -> T E'; E' -> "+" T E' | ε; T -> "(" E ")" | "id";"#
    );
    assert_eq!(read("S -> SS | (S) | ()"), r#"S -> S S | "(" S ")" | "(" ")";"#);
    assert_eq!(
        read("S -> iEtSS1 | a\nS1 -> eS | λ\nE -> b").split(';').next().unwrap(),
        r#"S -> "i" E "t" S S1 | "a""#
    );
    assert_eq!(
        read("E -> E<=T | T\nT -> INT | name"),
        r#"E -> E "<=" T | T; T -> "INT" | "name";"#
    );
}

#[test]
fn spaced_punctuation_is_one_terminal() {
    assert_eq!(
        read("Note -> (* a *) | f () := b"),
        r#"Note -> "(*" "a" "*)" | "f" "(" ")" ":=" "b";"#
    );
}

#[test]
fn an_ambiguous_word_is_refused_with_both_readings() {
    refused(
        "E -> TX\nX -> + E | ε\nT -> int Y\nY -> * T",
        "1:6: `TX` is ambiguous: it has no rule, so it is either one terminal or `T X` without \
         spaces; write `T X` for the symbols, or \"TX\" for the terminal",
    );
    refused("E -> TX\nT -> a\nX -> b", "1:6: `TX` is ambiguous");
    refused("S -> a S | bS", "1:12: `bS` is ambiguous");
    refused("Sum -> TermRest\nTerm -> a\nRest -> b", "1:8: `TermRest` is ambiguous");
    refused("S -> aS | print", "1:11: `print` is ambiguous in the compact style");
    refused("S -> aSB | c", "1:6: in the compact style `aSB` names `B`, which has no rule");
    refused("E -> a E'", "1:8: `E'` has a prime but no rule");
}

#[test]
fn a_semicolon_is_a_terminal_only_where_that_is_plain() {
    assert_eq!(read("L -> S ; L | S\nS -> a"), r#"L -> S ";" L | S; S -> "a";"#);
    noted("S -> a ; | b E ;\nE -> c", r#"S -> "a" ";" | "b" E ";"; E -> "c";"#, "as a terminal");
    noted("S -> a E;\nE -> c", r#"S -> "a" E; E -> "c";"#, "1:9: `;` is read as the end");
    refused("S -> id = E ;\nE -> id", "1:13: this `;` is ambiguous");
    refused("L -> S ; L | S;\nS -> a;", "1:8: this `;` is ambiguous");
}

#[test]
fn other_notations_are_never_misread_in_silence() {
    refused("S -> | a", "1:6: a `|` straight after the arrow is ambiguous");
    refused("E -> E || E | a", "1:9: `||` is ambiguous");
    refused("E -> T ( + T | - T )\nT -> a", "1:8: plain BNF has no groups");
    refused("E -> E // T | T\nT -> a", "1:8: this `//` is ambiguous");
    refused("S -> a # the start", "1:8: this `#` is ambiguous");
    refused("E -> λ x . E | x", "1:6: `λ` means the empty string, but has symbols beside it");
    refused("S -> a S | ∈", "1:12: `∈` is ambiguous");
    refused("D -> 0 | ... | 9", "1:10: `...` is not filled in");
    refused("S -> a A .\nA -> b .", "1:10: every rule ends in `.`");
    refused("T -> id<T> | id", "1:8: `<T>` has no rule, but `T` has");
    refused("E -> E\"+\"i | i", "1:7: an `i` straight after a quote");
    noted("S -> A*\nA -> a", r#"S -> A "*"; A -> "a";"#, "plain BNF has no repetition");
    noted("S -> a $", r#"S -> "a" "$";"#, "`$` is read as an ordinary terminal");
    noted("<s> ::= <num> B", r#"<s> -> "<num>" "B";"#, "for want of a rule: `<num>`, `B`");
    noted("S -> ab | c", r#"S -> "ab" | "c";"#, "read as one terminal");
    noted("S ->\n | a\n | b", r#"S -> "a" | "b";"#, "adds none");
    assert_eq!(read("Z -> # S #\nS -> ( | )"), r##"Z -> "#" S "#"; S -> "(" | ")";"##);
}

#[test]
fn broken_text_is_refused_at_its_place() {
    refused("// nothing\n", "1:1: there is no rule");
    refused("Grammar 1\nS -> a", "1:1: this line is not a rule");
    refused("S -> a\r\nb c", "2:1: this line is not a rule");
    refused("S -> A;\rA = b;", "2:1: `=` is not an arrow");
    refused("S: a", "1:1: `:` is not an arrow");
    refused("S -> a\na S -> b", "2:1: the left side of a rule is one unquoted name");
    refused("É → a, A → b", "1:10: this rule has a second arrow");
    refused("S -> \"a", "1:6: this quote is not closed");
    refused(r#"S -> "\q""#, "1:6: this terminal has an unknown escape");
    refused("S -> a /* b", "1:8: this comment has no `*/`");
    refused("S -> a\u{1A}", "1:7: a control character, U+001A");
    refused("token S;\nS -> a;", "2:1: `S` is both a token and a rule");
    refused("token N = \"1\";\nS -> N;", "1:9: a `token` line only lists names");
    refused("+ -> a", "1:1: `+` cannot name a rule");
}

#[test]
fn the_text_of_the_macro_is_read_exactly() {
    let text = r#"token AB TX eps NUM λ;
S -> AB TX eps λ;
S -> "\"" "\n" "\u{7f}" ";" "|" "->" "ε" "//" "\\" "'" " ";
A -> "A" A NUM "NUM" "select"i "select" "from"i "+"i;
A -> ε;
pub B -> T X token;
T -> eps;
X -> ε;
pub token -> pub;
pub pub -> नमस्ते;
नमस्ते -> ε;
"#;
    let reading = read_bnf(text).unwrap();
    let grammar = &reading.grammar;
    let spelling = Spelling::new(grammar);
    let productions: Vec<_> = grammar.productions().map(|id| spelling.production(id)).collect();
    assert_eq!(reading.notes, []);
    assert_eq!(
        productions,
        [
            r#"S -> AB TX "eps" "λ""#,
            r#"S -> "\"" "\n" "\u{7f}" ";" "|" "->" "ε" "//" "\\" "'" " ""#,
            r#"A -> "A" A NUM "NUM" "select"i select from +"#,
            "A -> ε",
            "B -> T X token",
            r#"T -> "eps""#,
            "X -> ε",
            "token -> pub",
            "pub -> नमस्ते",
            "नमस्ते -> ε",
        ]
    );
    let starts: Vec<_> = grammar.starts().iter().map(|&rule| grammar.rule_name(rule)).collect();
    assert_eq!(starts, ["S", "B", "token", "pub"]);

    let typed = |input| spelling.terminals(reading.tokens(input).unwrap());
    assert_eq!(
        typed(r#"A NUM "NUM" SELECT select From"#),
        r#""A" NUM "NUM" "select"i select from"#
    );
    assert_eq!(typed(r#""; "\n" |-> " " $"#), r#""\"" ";" "\n" "|" "->" " ""#);
    assert_eq!(
        read(r#"S -> AB "c"; A -> "a"; B -> "b";"#).split(';').next(),
        Some(r#"S -> "AB" "c""#)
    );
}

#[test]
fn input_needs_spaces_only_between_words() {
    let reading = read_bnf("E -> int * E | int ** E | ( E ) | in").unwrap();
    let names = |input| test_support::names(&reading.grammar, reading.tokens(input).unwrap());
    assert_eq!(names("(int**in)*"), ["(", "int", "**", "in", ")", "*"]);
    assert_eq!(names(" \n"), [""; 0]);
    assert_eq!(
        reading.tokens("int * integer").unwrap_err().to_string(),
        "1:7: \"integer\" is not made of the grammar's terminals; its terminals are int * ** ( ) in"
    );
}

/// The productions and the start symbols, with terminals numbered as they first appear.
fn shape(grammar: &Grammar) -> (Vec<Vec<(bool, usize)>>, Vec<usize>) {
    let mut seen = Vec::new();
    let mut number = |symbol: Symbol| {
        seen.extend(Some(symbol).filter(|symbol| !seen.contains(symbol)));
        (symbol.rule().is_some(), seen.iter().position(|&other| other == symbol).unwrap())
    };
    let productions = grammar.productions().map(|id| grammar.production(id)).map(|production| {
        let head = [Symbol::Rule(production.rule)];
        head.iter().chain(&production.symbols).map(|&symbol| number(symbol)).collect()
    });
    let productions = productions.collect();
    (productions, grammar.starts().iter().map(|&start| number(Symbol::Rule(start)).1).collect())
}

const FRAGMENTS: [&str; 40] = [
    "S", "A", "a", "b", "i", "1", "'", "′", "\"", "“", "\\", "u{", "<", ">", "⟨", "->", "→", "-",
    "|", ";", " ", " ", "\n", "\r", "ε", "λ", "eps", "//", "/*", "*/", "#", "(", ")", "$", "pub ",
    "token ", "\u{301}", "\u{A0}", ".", "\nS -> ",
];

fn jumble(rng: &mut fastrand::Rng, most: usize) -> String {
    (0..rng.usize(..=most)).map(|_| FRAGMENTS[rng.usize(..FRAGMENTS.len())]).collect()
}

#[test]
fn what_is_written_reads_back_whatever_the_names() {
    for seed in 0..1500 {
        let rng = &mut fastrand::Rng::with_seed(seed);
        let plain = random::grammar(seed, MaxSize::SMALL);
        let mut grammar = Grammar::new();
        for _ in plain.terminals().skip(1) {
            grammar.add_terminal(jumble(rng, 3));
        }
        for _ in plain.rules() {
            let rule = grammar.add_rule(jumble(rng, 3));
            if rng.bool() {
                grammar.add_start(rule);
            }
        }
        for production in plain.productions().map(|id| plain.production(id)) {
            grammar.add_production(production.rule, production.symbols.clone());
        }

        let text = write_bnf(&grammar);
        let reading = read_bnf(&text).unwrap_or_else(|error| panic!("{text}{error}"));
        assert_eq!(shape(&reading.grammar), shape(&grammar), "{text}");
        assert_eq!(reading.notes, [], "{text}");
    }
}

#[test]
fn any_text_is_read_or_refused_at_a_place_in_it() {
    let rng = &mut fastrand::Rng::with_seed(7);
    let mut accepted = 0;
    for _ in 0..20_000 {
        let text = format!("S -> {}", jumble(rng, 10));
        match read_bnf(&text) {
            Ok(reading) => {
                accepted += 1;
                let again = read_bnf(&write_bnf(&reading.grammar)).unwrap();
                assert_eq!(shape(&again.grammar), shape(&reading.grammar), "{text:?}");
                let input = jumble(rng, 4);
                assert!(reading.tokens(&input).map_or(true, |tokens| tokens.len() <= input.len()));
            }
            Err(error) => assert!(error.line <= text.split(['\n', '\r']).count(), "{text:?}"),
        }
    }
    assert!(accepted > 2000, "{accepted}");
}

#[test]
#[ignore = "needs the shared corpora"]
fn the_corpora_read_back() {
    for case in test_support::corpus::all() {
        assert_eq!(read_bnf(&write_bnf(&case.grammar)).unwrap().grammar, case.grammar);
    }
}
