//! Grammars that come through `macro_rules!`, and grammars in unusual places.

#![deny(warnings)]

#[test]
fn fragments_in_rules() {
    macro_rules! list {
        (
            #[$setting:meta] #[$operator:meta] $visibility:vis $rule:ident: $ty:ty,
            $regex:literal, $plus:literal, $level:literal, $binding:ident, $action:block,
            $zero:expr, $stand_in:expr, $derive:path, $lifetime:lifetime
        ) => {
            ll1::grammar! {
                #![$setting]
                #![derive($derive)]
                #[name($regex)]
                token NUMBER = $regex;

                Start -> $rule Word;
                #[recover($stand_in)]
                $visibility $rule: $ty ->
                    | #[$operator] a:$rule $plus b:$rule => { [a, b].concat() }
                    | #[prefix($level)] "-" $rule
                    | $binding:NUMBER => $action
                    | "none" => $zero;
                Word: &$lifetime str -> word:"end" => { word.text() };
            }
        };
    }
    list!(
        #[rewrite] #[left(1)] pub Numbers: Vec<u8>,
        "[0-9]+", '+', 2, n, { vec![n.parse()?] },
        Vec::new(), |span| vec![u8::from(span.start == 0)], core::fmt::Debug, 'input
    );

    assert_eq!(format!("{:?}", parse("1 + none + -2 end").unwrap()), r#"Start([1, 2], "end")"#);
    assert_eq!(Parser::new("3").parse_numbers(), Ok(vec![3]));
}

#[test]
fn fragments_of_one_token_or_none() {
    macro_rules! constant {
        ($visibility:vis $rule:path: $ty:ty = $($word:literal => $value:expr),*) => {
            ll1::grammar! { $visibility $rule: $ty -> $(| $word => $value)*; }
        };
    }
    const TWO: u8 = 2;
    constant!(Digit: u8 = "one" => 1, "two" => TWO, "three" => (1 + TWO).min(3));
    assert_eq!(["one", "two", "three"].map(parse), [Ok(1), Ok(2), Ok(3)]);
}

#[test]
fn fragments_in_declarations() {
    #[derive(Debug)]
    pub enum Tok {
        Plus,
        Add,
        Number(u8),
    }
    macro_rules! sum {
        ($tokens:ty, $plus:pat, $number:pat => $value:block, $name:ident: $total:ty, $unit:ty) => {
            ll1::grammar! {
                extern $tokens;
                params($name: $total);
                token "+" = $plus;
                token NUMBER: u8 = $number => $value;

                Sum: $unit -> Term+ % "+";
                Term: $unit -> n:NUMBER => { *$name += n; };
            }
        };
    }
    sum!(Tok, Tok::Plus | Tok::Add, Tok::Number(n) => { n }, total: &mut u8, ());

    let tokens = [Tok::Number(1), Tok::Plus, Tok::Number(2), Tok::Add, Tok::Number(3)];
    let mut total = 0;
    assert_eq!(parse(tokens.map(|token| (token, 0..1)), &mut total), Ok(()));
    assert_eq!(total, 6);
}

#[test]
fn fragments_inside_types_and_generics() {
    mod nested {
        pub struct Fixed<const N: i8, T>(pub T);
        pub fn nothing(_: &str, _: &str) -> Option<usize> {
            Some(0)
        }
    }
    macro_rules! generic {
        ($name:ident: $bound:path, $lifetime:lifetime, $number:literal, $length:expr, $module:ident) => {
            ll1::grammar! {
                params<$lifetime, $name: $bound + $lifetime, const K: usize>(
                    items: &$lifetime [$name; K],
                    show: &(dyn for<'any> Fn(&'any $name) -> u8 + Sync),
                ) where <$name as ToOwned>::Owned: Sized;
                #[scan($module::nothing)]
                token A = "a";

                Start: $module::Fixed<$number, [u8; $length]>-> A => {
                    $module::Fixed([show(&items[K - 1]); 2])
                };
            }
        };
    }
    generic!(T: core::clone::Clone, 'items, -1, if true { 2 } else { 3 }, nested);
    assert_eq!(parse("a", &["x", "yz"], &|text| text.len() as u8).unwrap().0, [2, 2]);
}

#[test]
fn a_function_type_needs_no_parentheses_in_a_fragment() {
    macro_rules! function {
        ($ty:ty) => {
            ll1::grammar! {
                Start: $ty -> Negate;
                Negate: (fn(i8) -> i8) -> "-" => { |n| -n };
            }
        };
    }
    function!(fn(i8) -> i8);
    assert_eq!(parse("-").unwrap()(1), -1);
}

mod facade {
    pub use ll1 as parsing;
}

#[test]
fn the_crate_is_re_exported() {
    macro_rules! own_grammar {
        ($($rules:tt)*) => {
            $crate::macros::facade::parsing::grammar! { #![crate = $crate::macros::facade::parsing] $($rules)* }
        };
    }
    own_grammar! { Nest -> "(" Nest ")" | ε; }
    assert_eq!(parse("()"), Ok(Nest::LParen(ll1::Node::new(Nest::Empty))));
}

#[test]
fn in_a_function_body_actions_see_its_items() {
    #[derive(Debug, PartialEq)]
    struct Private(usize);
    fn measure(text: &str) -> Private {
        Private(text.len())
    }
    ll1::grammar!(Start: Private -> word:"word" => { measure(&word) };);
    assert_eq!(parse("word"), Ok(Private(4)));
}

#[test]
fn a_grammar_needs_no_token() {
    ll1::grammar! { Nothing -> ; }
    assert_eq!(parse(" "), Ok(Nothing));
    assert_eq!(parse("x").unwrap_err().kind(), ll1::ErrorKind::InvalidToken);
}
