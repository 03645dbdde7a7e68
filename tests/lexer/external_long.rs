//! An error far into a stream of `extern` tokens is the one that the plain interpreter finds, which
//! is what `recovering()` runs.

use std::ops::Range;

use fastrand::Rng;

ll1::grammar! {
    extern char;
    token "(" = '(';
    token ")" = ')';
    token "[" = '[';
    token "]" = ']';
    token "{" = '{';
    token "}" = '}';
    token ";" = ';';
    token "," = ',';
    token "=" = '=';
    token "+" = '+';
    token "^" = '^';
    token "-" = '-';
    token "if" = 'i';
    token "else" = 'e';
    token NAME = 'a';

    Program: () -> Statement*;
    #[lookahead(3)]
    Statement: () -> NAME NAME "=" Expr ";" | NAME NAME ";" | NAME "=" Expr ";" | Compound;
    #[recover(())]
    Compound: () -> "{" Statement* "}" | "if" Statement #[prefer] ("else" Statement)?;
    Expr: () ->
        | #[left(1)] Expr "+" Expr
        | #[right(2)] Expr "^" Expr
        | #[prefix(3)] "-" Expr
        | "(" Expr ")"
        | "[" Expr* % "," "]"
        | NAME;
}

/// Appends a random sentence of the form, in which `S` is a statement and `E` an expression.
fn expand(form: &str, depth: usize, random: &mut Rng, text: &mut Vec<char>) {
    for symbol in form.chars() {
        let forms: &[&str] = match symbol {
            'S' => &["aa;", "aa=E;", "a=E;", "{}", "{SSS}", "iS", "iSeS"],
            'E' => &["a", "E+E", "E^E", "-E", "(E)", "[]", "[E,E]"],
            _ => {
                text.push(symbol);
                continue;
            }
        };
        let form = if depth == 0 { forms[0] } else { forms[random.usize(..forms.len())] };
        expand(form, depth.saturating_sub(1), random, text);
    }
}

/// Changes the text at `at`, and checks the error if there then is one. Gives whether there is.
fn check_mistake(mut text: Vec<char>, at: usize, random: &mut Rng) -> bool {
    match random.u8(..5) {
        0 => text.truncate(at),
        1 => _ = text.remove(at),
        _ => text[at] = char::from(*random.choice(b"()[]{};,=+^-iea?").unwrap()),
    }
    let tokens = || spanned(text.iter().copied());
    let error = parse(tokens()).err();
    let wanted = Parser::new(tokens()).recovering().parse().errors.into_iter().next();
    // A report also shows where an unclosed bracket began.
    let source = String::from_iter(&text);
    let report = |error: &ll1::Error| error.render("text", &source);
    assert_eq!(error.as_ref().map(report), wanted.as_ref().map(report));
    assert_eq!(error, wanted);
    error.is_some()
}

fn spanned(text: impl Iterator<Item = char>) -> impl Iterator<Item = (char, Range<usize>)> {
    text.enumerate().map(|(at, token)| (token, at..at + 1))
}

#[test]
fn errors_are_exact_after_many_laps_of_lists() {
    let mut random = Rng::with_seed(1);
    let errors = (0..300).filter(|_| {
        let (mut text, at) = (vec!['{'], random.usize(1..1000));
        while text.len() <= at {
            expand("S", 8, &mut random, &mut text);
        }
        text.push('}');
        check_mistake(text, at, &mut random)
    });
    assert!(errors.count() > 200);
}

/// Nothing is cut from the log for an open `if`, or a chain of operators. So it fills, twice.
#[test]
fn errors_are_exact_wherever_the_log_is_emptied() {
    let mut random = Rng::with_seed(2);
    let errors = (200..600).filter(|&at| {
        let mut text = Vec::new();
        let form =
            if at % 2 == 0 { "{iSe".repeat(150) } else { format!("a=({}", "[E]+".repeat(150)) };
        expand(&form, 1, &mut random, &mut text);
        check_mistake(text, at, &mut random)
    });
    assert_eq!(errors.count(), 400);
}

/// In each rule, the last lap would be read as something else if it came first.
mod steered {
    ll1::grammar! {
        extern char;
        token "a" = 'a';
        token "b" = 'b';
        token "x" = 'x';
        token "y" = 'y';
        token "z" = 'z';

        pub AfterOption: () -> "a" #[prefer] ("x" "y")? ("x" "z" | "b")*;
        pub InAlternative: () -> #[prefer] "z" "y" | ("z" "z" | "b")* "a";
        #[lookahead(2)]
        pub AfterPeek: () -> #[prefer] "a" "a" "y" | "a" ("a" "z" | "b")*;
    }

    #[test]
    fn a_lap_is_kept_where_a_preference_could_take_its_tokens() {
        let parser = |text: &'static str| Parser::new(super::spanned(text.chars()));
        let errors = [
            parser("abbx").parse_after_option(),
            parser("bbz").parse_in_alternative(),
            parser("abba").parse_after_peek(),
        ];
        for error in errors {
            assert_eq!(error.unwrap_err().expected(), ["\"z\""]);
        }
    }
}
