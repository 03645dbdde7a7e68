//! `#![arena]`.

use bumpalo::Bump;

mod values {
    ll1::grammar! {
        #![arena(bump)]
        #![spans]
        #![syntax_tree]
        params(bump: &'input bumpalo::Bump);
        token NUMBER = r"[0-9]+";
        token NAME = r"[a-z]+";

        #[recover]
        Value ->
            | #[left(1)] Value "+" Value => Add
            | "[" Value* % "," "]" => List
            | "{" (NAME ":" Value)* "}" => Map
            | "<" ("|" Value)+ ">" => Bars
            | "(" ("." NAME+ | "?" Value?) ")" => Choice
            | Sum;
        Sum: u32 -> "#" terms:Number* => { let terms: Vec<u32> = terms; terms.iter().sum() };
        Number: u32 -> digits:NUMBER => { digits.parse()? };
    }
}

use values::{Value, ValueGroup1};

/// The types that are written out here are those that the manual promises.
fn show(value: Value<'_>) -> String {
    let all = |values: &[Value]| values.iter().map(|&it| show(it)).collect::<Vec<_>>().join(" ");
    match value {
        Value::Add(&left, &right, _) => format!("({} + {})", show(left), show(right)),
        Value::List(values, _) | Value::Bars(values, _) => format!("[{}]", all(values)),
        Value::Map(members, _) => {
            members.iter().map(|&(name, &value)| format!("{name}={};", show(value))).collect()
        }
        Value::Choice(ValueGroup1::Dot(names), _) => format!("{names:?}"),
        Value::Choice(ValueGroup1::Question(value), _) => format!("{:?}", value.copied().map(show)),
        Value::Sum(sum, _) => sum.to_string(),
        Value::Error(_) => "error".to_owned(),
    }
}

#[test]
fn trees_hold_references_and_slices() {
    let bump = Bump::new();
    for (text, shown) in [
        ("[#1, [], [#2 3, [#4]], #5 + # + #6]", "[1 [] [5 [4]] ((5 + 0) + 6)]"),
        ("{a: <|#1 |#2> b: {c: #3}}", "a=[1 2];b=c=3;;"),
        ("[(. a b), (?), (? #1)]", r#"[["a", "b"] None Some("1")]"#),
    ] {
        let value = values::parse(text, &bump).unwrap();
        assert_eq!(values::Parser::new(text, &bump).syntax_tree().root().text(), text);
        assert_eq!((show(value).as_str(), value.span().range()), (shown, 0..text.len()));
    }
}

#[test]
fn a_list_that_recovery_abandons_leaves_nothing_in_others() {
    let bump = Bump::new();
    let recovered = values::Parser::new("[#1, <|#2 |#3 : >, [#4]]", &bump).recovering().parse();
    assert_eq!(show(recovered.value.unwrap()), "[1 error [4]]");
}

#[test]
fn a_tree_a_million_deep_is_built_on_a_small_stack() {
    const DEPTH: usize = 1_000_000;
    let test = || {
        let (text, bump) = ("[".repeat(DEPTH) + &"]".repeat(DEPTH), Bump::new());
        let root = values::Parser::new(&text, &bump).max_depth(usize::MAX).parse().unwrap();
        let levels = std::iter::successors(Some(&root), |value| match value {
            Value::List(inner, _) => inner.first(),
            _ => None,
        });
        assert_eq!(levels.count(), DEPTH);
    };
    std::thread::Builder::new().stack_size(64 * 1024).spawn(test).unwrap().join().unwrap();
}

#[test]
fn a_rewrite_shares_lists_between_a_tree_and_an_action() {
    ll1::grammar! {
        #![arena(bump)]
        #![rewrite]
        #![contextual]
        params(bump: &'input Bump);
        token N = r"[0-9]";
        Line -> N* "," N* "!" => Two | Count;
        Count: usize -> a:N* "," b:N* "?" => { Vec::len(&a) * 10 + b.len() };
    }
    let bump = Bump::new();
    assert_eq!(format!("{:?}", parse("1 2, 3!", &bump).unwrap()), r#"Two(["1", "2"], ["3"])"#);
    assert_eq!(parse("1 2, 3?", &bump).unwrap(), Line::Count(21));
}

#[test]
fn a_tree_may_hold_generics_and_no_token() {
    ll1::grammar! {
        #![arena(bump)]
        extern char;
        params<'a, T: Copy>(bump: &'input Bump, leaf: &'a T);
        token "(" = '(';
        token ")" = ')';
        token "x" = 'x';
        Width: usize -> tree:Tree => { if let Tree::Inner(all, End) = tree { all.len() } else { 0 } };
        Tree -> "(" Tree* End => Inner | Leaf;
        End -> ")";
        Leaf: (&'a T, T) -> "x" => { (leaf, *leaf) };
    }
    let tokens = "(x(x)x)".char_indices().map(|(at, token)| (token, at..at + 1));
    assert_eq!(parse(tokens, &Bump::new(), &7).unwrap(), 3);
}

#[test]
fn a_large_grammar_builds_the_same() {
    macro_rules! with_many_tokens {
        ($($filler:tt)*) => {
            ll1::grammar! {
                #![arena(bump)]
                #![spans]
                params(bump: &'input Bump);
                Tree ->
                    | "[" Tree* % "," "]" => List
                    | "-" Tree => Minus
                    | $($filler $filler $filler $filler $filler $filler $filler $filler)* => Long;
            }
        };
    }
    macro_rules! times_eight {
        ($($x:tt)*) => { with_many_tokens!($($x $x $x $x $x $x $x $x)*); };
    }
    times_eight!("a" "b" "c" "d" "e" "f" "g");
    let bump = Bump::new();
    let tree = parse(" [[], - [ ] ] ", &bump).unwrap();
    assert_eq!(format!("{tree:?}"), "List([List([], 2..4), Minus(List([], 8..11), 6..11)], 1..13)");
}

/// A rewrite copies the call of the list's loop, which then returns its list although nothing keeps it.
mod list_that_is_not_kept {
    ll1::grammar! {
        #![rewrite]
        #![arena(bump)]
        params(bump: &'input bumpalo::Bump);

        Start: () -> Shared "y" | "a" "b" "z" | "c" Shared;
        Shared: () -> "a" "x"* "k";
    }

    #[test]
    fn has_a_pool_too() {
        assert_eq!(parse("a x x k y", &bumpalo::Bump::new()), Ok(()));
    }
}
