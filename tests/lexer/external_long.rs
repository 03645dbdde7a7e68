//! An error far into a stream of `extern` tokens is the one that the plain interpreter finds, which
//! is what `recovering()` runs.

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

#[test]
fn errors_are_exact_wherever_they_lie() {
    let mut random = Rng::with_seed(1);
    let mut errors = 0;
    for round in 0..300 {
        let mut text = vec!['{'];
        // Half of the errors lie close to where the log of tokens is emptied.
        let at = if round % 2 == 0 { random.usize(500..525) } else { random.usize(500..1600) };
        while text.len() <= at {
            expand("S", 8, &mut random, &mut text);
        }
        text.push('}');
        match round % 5 {
            0 => text.truncate(at),
            1 => _ = text.remove(at),
            _ => text[at] = char::from(*random.choice(b"()[]{};,=+^-iea?").unwrap()),
        }
        let tokens = || text.iter().enumerate().map(|(at, &token)| (token, at..at + 1));
        let error = parse(tokens()).err();
        errors += usize::from(error.is_some());
        assert_eq!(error.as_ref(), Parser::new(tokens()).recovering().parse().errors.first());
    }
    assert!(errors > 200, "{errors}");
}
