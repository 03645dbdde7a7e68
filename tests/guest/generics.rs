//! The generics that trees take from `params`, and unusual types of rules.

#![deny(warnings)]

trait Build<'input> {
    type Out;
    fn build(&mut self, text: &'input str) -> Self::Out;
}

#[derive(Clone, Debug, PartialEq)]
struct Same;

impl<'input> Build<'input> for Same {
    type Out = &'input str;
    fn build(&mut self, text: &'input str) -> &'input str {
        text
    }
}

mod ast {
    #[derive(Clone, Debug, PartialEq)]
    pub struct E;
    pub const N: usize = 1;
}

#[test]
#[allow(private_bounds, private_interfaces)]
fn an_associated_type_brings_the_generics_of_its_bound() {
    ll1::grammar! {
        params<B: Build<'input>>(b: &mut B);
        S -> A*;
        A: B::Out -> word:"a" => { b.build(word.text()) };
    }
    let S::<'_, Same>(words) = parse("a a", &mut Same).unwrap();
    assert_eq!(words, ["a", "a"]);
}

#[test]
#[allow(private_bounds, private_interfaces)]
fn the_bound_may_be_in_a_where_clause_beside_standard_ones() {
    ll1::grammar! {
        #![derive()]
        params<B: Clone>(b: &mut B) where B: Build<'input>;
        Outer -> S;
        S -> A;
        A: Option<<B>::Out> -> word:"a" => { Some(b.build(word.text())) };
    }
    assert_eq!(parse("a", &mut Same).unwrap().0.0, Some("a"));
}

#[test]
#[allow(private_bounds, private_interfaces)]
fn with_bounds_on_an_associated_type_a_tree_that_holds_it_indirectly_has_the_derives() {
    ll1::grammar! {
        params<B: Build<'input, Out: std::fmt::Debug + Clone + PartialEq>>(b: &mut B);
        Outer -> S;
        S -> A;
        A: B::Out -> word:"a" => { b.build(word.text()) };
    }
    assert_eq!(format!("{:?}", parse("a", &mut Same).unwrap()), r#"Outer(S("a"))"#);
}

#[test]
#[allow(private_bounds)]
fn another_bound_brings_nothing() {
    ll1::grammar! {
        #![derive()]
        params<B: Build<'input> + ToOwned>(b: &mut B);
        S -> A;
        A: B::Owned -> word:"a" => { b.build(word.text()); B::to_owned(b) };
    }
    let tree: S<Same> = parse("a", &mut Same).unwrap();
    assert_eq!(tree.0, Same);
}

#[test]
fn the_end_of_a_path_is_not_a_generic() {
    ll1::grammar! {
        params<E: Copy, Item: Copy>(_e: E, _item: Item);
        #![derive()]
        S -> A B;
        A: ast::E -> "a" => { ast::E };
        B: Box<dyn Iterator<Item = u8>> -> "b" => { Box::new(0..3) };
    }
    let tree: S = parse("a b", 1, 2).unwrap();
    assert_eq!((tree.0, tree.1.count()), (ast::E, 3));
}

#[test]
fn a_constant_is_declared_wherever_its_name_is_spelled() {
    ll1::grammar! {
        params<const N: usize>(_bytes: [u8; N]);
        S -> A;
        A: [u8; ast::N] -> "a" => { [7] };
    }
    assert_eq!(parse("a", [0; 2]), Ok(S::<2>([7])));
}

#[test]
fn a_function_type_may_name_its_arguments() {
    ll1::grammar! { S: (fn(_: u8) -> u8) -> "a" => { |n| n + 1 }; }
    assert_eq!(parse("a").unwrap()(1), 2);
}
