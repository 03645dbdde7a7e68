//! What holds for recovery from any input, in a grammar with operators, lookahead, and stand-ins that
//! nest or can be empty.

use std::cell::{Cell, RefCell};

use fastrand::Rng;

#[derive(Default)]
struct Log {
    /// Where each token that an action saw starts.
    seen: RefCell<Vec<usize>>,
    stand_ins: Cell<usize>,
    alive: Cell<isize>,
}

/// A value that counts itself, and holds those it was made from.
struct Part<'log>(&'log Log, #[expect(dead_code)] Vec<Part<'log>>);

impl Log {
    fn part<'log>(&'log self, parts: Vec<Part<'log>>) -> Part<'log> {
        self.alive.set(self.alive.get() + 1);
        Part(self, parts)
    }

    fn leaf(&self, token: ll1::Token<'_>, text: &str) -> Part<'_> {
        assert_eq!(token, text, "an action saw a made-up token");
        self.seen.borrow_mut().push(token.span().start);
        self.part(Vec::new())
    }

    fn stand_in(&self, span: ll1::Span) -> Part<'_> {
        assert!(span.start <= span.end);
        self.stand_ins.set(self.stand_ins.get() + 1);
        self.part(Vec::new())
    }
}

impl Drop for Part<'_> {
    fn drop(&mut self) {
        self.0.alive.set(self.0.alive.get() - 1);
    }
}

ll1::grammar! {
    params<'log>(log: &'log Log);

    Program: Part<'log> -> all:Statement* => { log.part(all) };
    #[recover(|span| log.stand_in(span))]
    Block: Part<'log> -> all:Statement* => { log.part(all) };
    #[recover(|span| log.stand_in(span))]
    #[lookahead(3)]
    Statement: Part<'log> ->
        | x:"x" ":" "=" value:Expr ";" => { log.part(vec![log.leaf(x, "x"), value]) }
        | x:"x" ":" ":" => { log.leaf(x, "x") }
        | Expr ";"
        | "if" a:Expr "{" b:Block "}" c:("else" "{" Block "}")? => {
            log.part([a, b].into_iter().chain(c).collect())
        };
    #[recover(|span| log.stand_in(span))]
    Expr: Part<'log> ->
        | #[nonassoc(1)] a:Expr "<" b:Expr => { log.part(vec![a, b]) }
        | #[left(2)] a:Expr "+" b:Expr => { log.part(vec![a, b]) }
        | #[prefix(3)] "-" Expr
        | #[postfix(4)] a:Expr "[" all:Expr* % "," "]" => { log.part(vec![a, log.part(all)]) }
        | x:"x" => { log.leaf(x, "x") }
        | one:"1" => { log.leaf(one, "1") }
        | "fail" => { Err("failed")? }
        | "(" Expr ")";
}

const TOKENS: [&str; 19] = [
    "x", ":", "=", ";", "if", "else", "{", "}", "<", "+", "-", "[", "]", ",", "1", "(", ")", "?",
    "fail",
];

fn expression(random: &mut Rng, depth: usize) -> String {
    let choice = if depth == 0 { random.usize(..2) } else { random.usize(..7) };
    let mut inner = || expression(random, depth - 1);
    match choice {
        0 => "x".into(),
        1 => "1".into(),
        2 => format!("( {} < {} )", inner(), inner()),
        3 => format!("- {}", inner()),
        4 => format!("{} [ {} , {} ]", inner(), inner(), inner()),
        _ => format!("{} + {}", inner(), inner()),
    }
}

fn statements(random: &mut Rng, depth: usize) -> String {
    let statement = |random: &mut Rng| match random.usize(..if depth == 0 { 3 } else { 5 }) {
        0 => format!("x : = {} ; ", expression(random, 2)),
        1 => "x : : ".into(),
        2 => format!("{} ; ", expression(random, 2)),
        3 => format!("if {} {{ {} }} ", expression(random, 1), statements(random, depth - 1)),
        _ => format!("if x {{ }} else {{ {} }} ", statements(random, depth - 1)),
    };
    (0..random.usize(1..5)).map(|_| statement(random)).collect()
}

fn mutated(random: &mut Rng, mutations: usize) -> String {
    let program = statements(random, 2);
    let mut tokens: Vec<&str> = program.split_whitespace().collect();
    for _ in 0..mutations {
        let (at, token) = (random.usize(..=tokens.len()), TOKENS[random.usize(..TOKENS.len())]);
        match random.usize(..3) {
            0 if at < tokens.len() => _ = tokens.remove(at),
            1 if at < tokens.len() => tokens[at] = token,
            _ => tokens.insert(at, token),
        }
    }
    tokens.join(" ")
}

/// Gives the number of errors, and whether there was a value.
fn check(input: &str) -> (usize, bool) {
    let log = Log::default();
    let plain = parse(input, &Log::default()).err();
    let recovered = Parser::new(input, &log).recovering().parse();
    let (errors, has_value) = (recovered.errors.clone(), recovered.value.is_some());
    drop(recovered);

    assert_eq!(log.alive.get(), 0, "{input}");
    assert!(errors.is_sorted_by_key(|error| error.span().start), "{input}");
    assert_eq!(errors.is_empty(), plain.is_none(), "{input}");
    if !input.contains("fail") {
        assert_eq!(errors.first(), plain.as_ref(), "{input}");
    }
    if has_value {
        assert_eq!(log.stand_ins.get() == 0, errors.is_empty(), "{input}");
    }
    let mut seen = log.seen.take();
    seen.sort_unstable();
    assert!(seen.windows(2).all(|pair| pair[0] != pair[1]), "an action ran twice: {input}");
    (errors.len(), has_value)
}

#[test]
fn one_mistake_is_one_error_and_leaves_a_value() {
    let mut random = Rng::with_seed(1);
    let outcomes = (0..500).map(|_| check(&mutated(&mut random, 1)));
    let broken: Vec<_> = outcomes.filter(|&(errors, _)| errors > 0).collect();
    let single = broken.iter().filter(|&&(errors, _)| errors == 1).count();
    assert!(single * 100 >= broken.len() * 95, "{single} of {}", broken.len());
    assert!(broken.iter().all(|&(_, has_value)| has_value));
}

#[test]
fn many_mistakes() {
    let mut random = Rng::with_seed(2);
    for _ in 0..500 {
        let mutations = random.usize(2..12);
        check(&mutated(&mut random, mutations));
    }
}

#[test]
fn noise() {
    let mut random = Rng::with_seed(3);
    for _ in 0..500 {
        let tokens = (0..random.usize(..60)).map(|_| TOKENS[random.usize(..TOKENS.len())]);
        check(&tokens.collect::<Vec<_>>().join(" "));
    }
}
