//! Valid grammars with tokens dropped, added, swapped and regrouped.

use fastrand::Rng;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

use super::run;

const GRAMMARS: [&str; 4] = [
    r#"E -> T X; X -> "+" E | ε; T -> "int" Y | "(" E ")"; Y -> "*" T | ε;"#,
    r##"
        #![crate = ::ll1] #![derive(Debug, core::clone::Clone)]
        params<'a, T: Copy>(arena: &'a T, names: &mut Vec<&str>) where T: Send;
        #[name("a number")] token NUMBER = r"[0-9]+";
        #[scan(comment)] #[prefer] skip r"--";
        /// A sum.
        #[recover(|span| 0.0)]
        pub Expr: f64 ->
            | #[left(1)] a:Expr "+" mut b:Expr => |span| { a + b }
            | #[prefix(3)] "-" a:Expr => { -a }
            | #[postfix(3)] a:Expr '!' => { a }
            | n:NUMBER => { n.parse()? }
            | "(" Expr ")";
    "##,
    r#"
        #![rewrite] token ID = "[a-z]+";
        #[recover] #[lookahead(2)]
        Stmt -> "if"i Name "then" Stmt #[prefer] ("else" Stmt)? => If | names:Name+ %% ("," | ";");
        Name -> (ID | "type") ("." Name | "[" Stmt "]" | )* % ",";
        Stmt -> r#type; r#type: () -> (#[prefer] ID?) "x";
    "#,
    r#"
        extern Tok<'input>; token "+" = Tok::Plus | Tok::Add;
        token NUM: i64 = Tok::Num(n) if n > 0 => { n }; token END = Tok::End;
        Sum: Vec<i64> -> all:NUM+ % "+" (END | "+") => { all }; pub One: (fn(&u8) -> &u8) -> END;
    "#,
];

const FOREIGN: &str = r#"::= = : < > / , . ~ ! # $ % ** => -> | ; _ self Self Parser __ll1 pub
    mut token skip params extern where impl 'a '_ 1 1.5 b"x" "" "a"b 'c'i "²" {2} [] () {} ϵ"#;

#[test]
fn mutated_grammars_give_sound_models() {
    let grammars = GRAMMARS.map(|text| text.parse::<TokenStream>().unwrap());
    let mut pool: Vec<_> = FOREIGN.parse::<TokenStream>().unwrap().into_iter().collect();
    for grammar in &grammars {
        assert!(!run(grammar.clone()).1.has_errors(), "{grammar}");
        pool.extend(grammar.clone());
    }

    let mut rng = Rng::with_seed(1);
    let mut refused = 0;
    const ROUNDS: usize = 4_000;
    for round in 0..ROUNDS {
        let mut tokens = grammars[round % grammars.len()].clone();
        for _ in 0..rng.usize(1..6) {
            tokens = mutate(tokens, &pool, &mut rng);
        }
        // Shown only if the test fails.
        println!("{tokens}");
        refused += usize::from(run(tokens).1.has_errors());
    }
    assert!((ROUNDS / 2..ROUNDS).contains(&refused), "{refused}");
}

fn mutate(tokens: TokenStream, pool: &[TokenTree], rng: &mut Rng) -> TokenStream {
    let mut trees: Vec<_> = tokens.into_iter().collect();
    let other = pool[rng.usize(..pool.len())].clone();
    if trees.is_empty() {
        return other.into();
    }
    let at = rng.usize(..trees.len());
    let end = trees.len().min(at + rng.usize(..4));
    match (&trees[at], rng.u8(..5)) {
        (TokenTree::Group(group), _) if rng.bool() => {
            trees[at] = Group::new(group.delimiter(), mutate(group.stream(), pool, rng)).into();
        }
        (_, 0) => drop(trees.remove(at)),
        (_, 1) => trees.insert(at, other),
        (_, 2) => trees[at] = other,
        (_, 3) => trees[at..end].reverse(),
        _ => {
            use Delimiter::{Brace, Bracket, None, Parenthesis};
            let delimiter = [Parenthesis, Brace, Bracket, None][rng.usize(..4)];
            let group = Group::new(delimiter, trees.drain(at..end).collect());
            trees.insert(at, group.into());
        }
    }
    trees.into_iter().collect()
}
