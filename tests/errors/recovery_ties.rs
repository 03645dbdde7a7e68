//! The choice between repairs that do equally well for a long way, or to the end.

#[test]
fn the_length_of_a_list_adds_no_error() {
    ll1::grammar! {
        O -> "{" ("k" ":" V)* % "," "}";
        V -> "[" V* % "," "]" | "1" | O;
    }
    // The `$` stands for an item, a closer and an opener; then come two mistakes.
    for (before, after, errors) in [
        ("{k: [[$", "], 1], k: 1}", 1),
        ("{k: [[$", "], k: 1}", 1),
        ("{k: [$ 1", "], 1], k: 1}", 1),
        ("{k: [[1 : : :", "], 1], k: 1}", 1),
        ("{k: [[$", "], 1], k: 1, k: 1, k 1}", 2),
    ] {
        for items in [10, 3000] {
            let input = format!("{before}{}{after}", ", 1".repeat(items));
            let found = Parser::new(&input).recovering().parse().errors.len();
            assert_eq!(found, errors, "{before} and {items} items, then {after}");
        }
    }
}

#[test]
fn a_bracket_that_a_repair_made_up_is_never_blamed() {
    ll1::grammar! { S -> "f" ("(" "a" ")" | "[" "1"+ % "," "]") ";"; }
    let errors = |input| Parser::new(input).recovering().parse().errors;
    // Both brackets are replaced, for one mistake.
    assert_eq!(errors("f(1,1);").len(), 1);

    let input = "f(1,1,1,1 1,1,1,1];";
    let snippets: Vec<_> = errors(input).iter().map(|error| error.render("f", input)).collect();
    assert_eq!(snippets.len(), 2);
    assert!(!snippets[1].contains("opened here"), "{}", snippets[1]);
}

macro_rules! declaring {
    ($module:ident: $($name:ident = $text:literal),*) => {
        mod $module {
            ll1::grammar! {
                $(token $name = $text;)*
                Program: Vec<String> -> Statement*;
                #[recover(|span| format!("{span:?}"))]
                Statement: String ->
                    | A X X Y => { "a".into() }
                    | B X Y X => { "b".into() }
                    | C Y Statement X => { "c".into() };
            }
        }
    };
}
declaring!(forwards: A = "a", B = "b", C = "c", X = "x", Y = "y");
declaring!(backwards: Y = "y", X = "x", C = "c", B = "b", A = "a");

#[test]
fn the_order_of_declarations_changes_no_repair() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..1000 {
        let input: String = (0..random.usize(..14))
            .map(|_| ["a ", "b ", "c ", "x ", "y ", "$ "][random.usize(..6)])
            .collect();
        let one = forwards::Parser::new(&input).recovering().parse();
        let other = backwards::Parser::new(&input).recovering().parse();
        assert_eq!((one.value, one.errors), (other.value, other.errors), "{input}");
    }
}
