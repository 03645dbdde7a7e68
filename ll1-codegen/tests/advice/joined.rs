//! Small grammars with known cures, joined into a large one, in which each must keep its cure.

use fastrand::Rng;

use crate::follow::{errors, example, helps, line, show};

/// A grammar that starts at `P@`. Each copy has its number for `@`, so no two share a rule or token.
struct Piece {
    rules: &'static str,
    /// What its error must say.
    cure: &'static str,
    /// The same under `#![rewrite]`, unless that settles it.
    cure_if_rewritten: Option<&'static str>,
}

const PIECES: [Piece; 9] = [
    Piece {
        rules: r#"P@ -> "a@" "b@" | "a@" "c@";"#,
        cure: "`#[rewrite]`",
        cure_if_rewritten: None,
    },
    Piece {
        rules: r#"P@ -> Q@ "a@" | "b@"; Q@ -> P@ "c@";"#,
        cure: "`#[rewrite]`",
        cure_if_rewritten: None,
    },
    Piece {
        rules: r#"P@ -> Q@ "a@" "b@"; Q@ -> "c@" ("a@" "c@")*;"#,
        cure: "`#[lookahead(2)]` on `Q@`",
        cure_if_rewritten: None,
    },
    // No LL(1) grammar has this language, so no rewrite can stand in for the lookahead.
    Piece {
        rules: r#"P@ -> "a@" P@ Q@ | ; Q@ -> "a@" "b@" P@ | "c@";"#,
        cure: "`#[lookahead(2)]` on `P@`",
        cure_if_rewritten: Some("`#[lookahead(2)]` on `P@`"),
    },
    Piece {
        rules: r#"P@ -> "if@" P@ ("else@" P@)? | "a@";"#,
        cure: r#"#[prefer] ("else@" P@)?"#,
        cure_if_rewritten: Some(r#"#[prefer] ("else@" P@)?"#),
    },
    Piece {
        rules: r#"P@ -> P@ "plus@" P@ | P@ "times@" P@ | "a@";"#,
        cure: "#[left(2)]",
        cure_if_rewritten: Some("#[left(2)]"),
    },
    Piece {
        rules: r#"P@ -> Q@ ("comma@" Q@)* "comma@"?; Q@ -> "a@";"#,
        cure: r#"Q@+ %% "comma@""#,
        cure_if_rewritten: None,
    },
    Piece {
        rules: r#"P@ -> "a@" ("b@"?)*;"#,
        cure: r#""a@" "b@"*"#,
        cure_if_rewritten: Some(r#""a@" "b@"*"#),
    },
    Piece {
        rules: r#"P@ -> "if@" P@ "else@" P@ | "if@" P@ | "a@";"#,
        cure: "`#[rewrite]` on `P@`; then,\nif \"else@\" should always go to",
        cure_if_rewritten: Some(r#"#[prefer] "if@" P@ "else@" P@"#),
    },
];

const FAULTLESS: &str = r#"P@ -> "a@" Q@* "b@"; Q@ -> "c@" R@? | "d@"; R@ -> "e@"+ % "f@";"#;

#[derive(Clone, Copy)]
enum Shape {
    /// The start rule has an alternative for each piece.
    Flat,
    /// Each piece is in a rule that leads to further pieces, and back to the start.
    Nested,
}

/// Every piece at least twice, among faultless ones, in any order. `None` is a faultless one.
fn choose(rng: &mut Rng, count: usize) -> Vec<Option<&'static Piece>> {
    let mut pieces: Vec<_> = PIECES.iter().chain(&PIECES).map(Some).collect();
    pieces.extend((0..rng.usize(..12)).map(|_| rng.choice(&PIECES)));
    pieces.resize(count.max(pieces.len()), None);
    rng.shuffle(&mut pieces);
    pieces
}

/// The start rule is on line 0, and the piece with the number `n` is on line `n`.
fn join(pieces: &[Option<&Piece>], shape: Shape, setting: &str) -> String {
    let call = |number| format!(r#""in{number}" W{number}"#);
    let calls =
        |first: usize, last: usize| (first..=last.min(pieces.len())).map(call).collect::<Vec<_>>();
    let outermost = match shape {
        Shape::Flat => calls(1, pieces.len()),
        Shape::Nested => calls(1, 3),
    };
    let mut grammar = format!("{setting} Start -> ({})*;", outermost.join(" | "));
    for (number, piece) in (1..).zip(pieces) {
        let mut endings = vec![r#"";""#.to_owned()];
        if let Shape::Nested = shape {
            endings.push(r#""{" Start "}""#.to_owned());
            endings.extend(calls(3 * number + 1, 3 * number + 3));
        }
        let rules = piece.map_or(FAULTLESS, |piece| piece.rules);
        let rules = format!("\nW@ -> P@ ({}); {rules}", endings.join(" | "));
        grammar += &rules.replace('@', &number.to_string());
    }
    grammar
}

fn assert_every_cure_is_named(seed: u64, shape: Shape, is_rewritten: bool) {
    let mut rng = Rng::with_seed(seed);
    for count in [0, 100] {
        let pieces = choose(&mut rng, count);
        let grammar = join(&pieces, shape, if is_rewritten { "#![rewrite]" } else { "" });
        assert!(grammar.matches("->").count() <= 400);
        let found = errors(&grammar);
        assert!(found.iter().all(|error| line(error) > 0), "{}", show(&found));

        for (number, piece) in (1..).zip(pieces) {
            let own: Vec<_> = found.iter().filter(|it| line(it) == number).cloned().collect();
            let cure = piece
                .and_then(|it| if is_rewritten { it.cure_if_rewritten } else { Some(it.cure) });
            let rules = grammar.lines().nth(number).unwrap();
            assert_eq!(own.len(), usize::from(cure.is_some()), "{rules}\n{}", show(&own));
            for (error, cure) in own.iter().zip(cure) {
                let cure = cure.replace('@', &number.to_string());
                assert!(helps(error).contains(&cure), "{rules}\nis not told {cure}:\n{error}");
                // A left recursion is shown by its cycle of rules, and not by an input.
                if error.message.starts_with("left recursion") {
                    continue;
                }
                // Only an input that gets to this piece has its opening token.
                let mut words = example(error).split(|it: char| !it.is_alphanumeric());
                assert!(words.any(|word| word == format!("in{number}")), "{rules}\n{error}");
            }
        }
    }
}

#[test]
fn side_by_side() {
    assert_every_cure_is_named(1, Shape::Flat, false);
}

#[test]
fn side_by_side_and_rewritten() {
    assert_every_cure_is_named(2, Shape::Flat, true);
}

#[test]
fn nested() {
    assert_every_cure_is_named(3, Shape::Nested, false);
}

#[test]
fn nested_and_rewritten() {
    assert_every_cure_is_named(4, Shape::Nested, true);
}
