//! `syn`, with all its features and no masking, is the judge of what is Rust.
//!
//! Tests are built with its feature `full`, and users' builds may not be. So whatever is accepted here is
//! also checked to have shown `syn` no expression that needs `full`.

use proc_macro2::{Delimiter, Group, TokenStream};
use quote::{ToTokens, quote};
use syn::visit::{self, Visit};
use syn::{Expr, Stmt};

use super::{bare_type, generics, path};
use crate::front::syntax::cursor::MacroCursor;
use crate::front::syntax::flatten::flatten;
use crate::ir::rust::GenericKind;

/// Each `TYPE` stands for another type, and each `BOUND` for a bound. Expressions go unchecked, so they
/// are written as one word, which a sample never breaks.
const TYPES: &[&str] = &[
    "u8",
    "()",
    "!",
    "_",
    "r#fn",
    "Self :: Item",
    ":: std :: vec :: Vec < TYPE >",
    "crate :: Map :: < TYPE , TYPE , >",
    "Empty < >",
    "Fixed < 'a , 3 , - 1 , 'c' , true , {N+1} , TYPE >",
    "Lend < Item < 'a > = TYPE , N = 2 , Other : BOUND + BOUND >",
    "< TYPE as Into < TYPE > > :: Output",
    "< TYPE > :: Item < TYPE >",
    "( TYPE )",
    "( TYPE , )",
    "( TYPE , TYPE )",
    "[ TYPE ]",
    "[ TYPE ;N]",
    "& TYPE",
    "&& 'a mut TYPE",
    "* const TYPE",
    "* mut TYPE",
    "fn ( )",
    "for < 'a , 'b > fn ( x : TYPE , #[cfg(a)] _ : TYPE , TYPE ) -> TYPE",
    "unsafe extern \"C\" fn ( TYPE , ... ) -> !",
    "extern fn ( )",
    "( dyn BOUND + 'a + BOUND + )",
    "Box < dyn 'a + BOUND >",
    "dyn Any",
    "( impl BOUND )",
    "Box < Any + Send >",
    "a :: b ! [ x y ]",
    "[ TYPE ;match(A,B){(0,_)=>1,_=>[2;3][0]}]",
    "Fixed < {let(a,b)=(1,2);a+b} , TYPE >",
];

const BOUNDS: &[&str] = &[
    "Send",
    "? Sized",
    "( Copy )",
    "From < TYPE >",
    "Fn ( )",
    "ops :: FnMut :: ( TYPE )",
    "for < 'a > Fn ( TYPE , TYPE ) -> [ TYPE ]",
];

const PARAMETERS: &[&str] = &[
    "< >",
    "< 'a , 'b : 'a + 'static , 'c : >",
    "< T , #[cfg(a)] U : BOUND + 'a + BOUND = TYPE , V : , >",
    "< const N : TYPE , const M : u8 = 3 , const K : u8 = {1} >",
];

const CLAUSES: &[&str] = &[
    "where",
    "where 'a : 'b + 'c , T : ,",
    "where Vec < TYPE > : BOUND + BOUND , for < 'a > & 'a T : BOUND +",
];

#[test]
fn types_are_those_of_syn() {
    agrees(TYPES, |text| syn::parse_str::<syn::Type>(text).is_ok(), is_type);
}

#[test]
fn generic_parameters_are_those_of_syn() {
    let by_syn = |text: &str| syn::parse_str::<syn::Generics>(text).is_ok();
    agrees(PARAMETERS, by_syn, are_parameters);
}

#[test]
fn where_clauses_are_those_of_syn() {
    let by_syn = |text: &str| syn::parse_str::<syn::WhereClause>(text).is_ok();
    agrees(CLAUSES, by_syn, is_where_clause);
}

#[test]
fn fragments_stand_for_what_they_hold() {
    let [path, object, lifetime, negative] =
        [quote!(a::B), quote!(dyn A + B), quote!('a), quote!(-1)]
            .map(|tokens| Group::new(Delimiter::None, tokens));
    for ty in [
        quote!(#path),
        quote!(#path<u8>::C),
        quote!(dyn #path + #lifetime),
        quote!(&#lifetime mut #object),
        quote!(Fixed<#lifetime, #negative, #object>),
    ] {
        assert!(is_type(MacroCursor::new(&flatten(ty.clone()))), "{ty}");
    }
    for other in [quote!(#lifetime), quote!(#negative), quote!(#path #path)] {
        assert!(!is_type(MacroCursor::new(&flatten(other.clone()))), "{other}");
    }
}

#[test]
fn a_fragment_may_be_part_of_a_type() {
    let [name, object, signature, negative, qualified] =
        [quote!(a::b), quote!(dyn A + B), quote!(Fn(u8) -> u8), quote!(-1), quote!(<T as A>::B)]
            .map(|tokens| Group::new(Delimiter::None, tokens));
    for ty in [
        quote!(#name!(x y)),
        quote!(Box<#name + Send>),
        quote!(Box<#object + Send>),
        quote!(Box<dyn #signature + Send>),
        quote!(Box<#signature>),
        quote!(fn(&#object, Fixed<#negative>) -> Box<#object + Send>),
        quote!(#qualified::C),
    ] {
        assert!(is_type(MacroCursor::new(&flatten(ty.clone()))), "{ty}");
    }
    assert!(path(MacroCursor::new(&flatten(quote!(#qualified::scan)))).is_some());
}

#[test]
fn generics_are_cut_into_pieces_as_written() {
    let several = Group::new(Delimiter::None, quote!(A + B));
    let tokens = flatten(quote! {
        <'a: 'b + 'c, #[cfg(a)] F: Fn::(u8) -> u8 + X<dyn A + B> + #several + = G, const N: u8 = a::B>
    });
    let parameters = generics::parameters(MacroCursor::new(&tokens)).unwrap();
    let pieces = parameters.iter().map(|generic| {
        let (argument, bounds) = (&generic.argument, &generic.bounds);
        quote!(#argument #([#bounds])*).to_string().replace(' ', "")
    });
    assert_eq!(pieces.collect::<Vec<_>>(), ["'a['b]['c]", "F[Fn::(u8)->u8][X<dynA+B>][A+B]", "N"]);
}

#[test]
fn only_needless_parentheses_are_removed() {
    type Check = fn(&syn::Type) -> bool;
    let cases: [(_, _, Check); 5] = [
        (quote!((u8)), quote!(u8), |ty| matches!(ty, syn::Type::Path(_))),
        (
            quote!(((u8,))),
            quote!((u8,)),
            |ty| matches!(ty, syn::Type::Tuple(it) if it.elems.len() == 1),
        ),
        (quote!((())), quote!(()), |ty| matches!(ty, syn::Type::Tuple(it) if it.elems.is_empty())),
        (
            quote!((&'a mut (u8))),
            quote!(&'a mut (u8)),
            |ty| matches!(ty, syn::Type::Reference(it) if it.mutability.is_some()),
        ),
        (
            quote!(&&mut u8),
            quote!(&&mut u8),
            |ty| matches!(ty, syn::Type::Reference(it) if it.mutability.is_none()),
        ),
    ];
    for (written, bare, has_right_form) in cases {
        let found = bare_type(MacroCursor::new(&flatten(written))).unwrap();
        assert_eq!(found.to_token_stream().to_string(), bare.to_string());
        assert!(has_right_form(found.syntax()), "{bare}");
    }
}

fn is_type(tokens: MacroCursor) -> bool {
    let ty = bare_type(tokens);
    assert_eq!(ty.is_some(), super::is_type(tokens));
    ty.inspect(|ty| AssertMasked.visit_type(ty.syntax())).is_some()
}

fn are_parameters(tokens: MacroCursor) -> bool {
    let Some(parameters) = generics::parameters(tokens) else { return false };
    for generic in parameters {
        if let GenericKind::Constant(ty) = &generic.kind {
            AssertMasked.visit_type(ty.syntax());
        }
        for bound in generic.bounds.iter().flat_map(|bound| bound.syntax()) {
            AssertMasked.visit_type_param_bound(bound);
        }
    }
    true
}

fn is_where_clause(tokens: MacroCursor) -> bool {
    let Some(predicates) = generics::predicates(tokens) else { return false };
    for predicate in predicates {
        AssertMasked.visit_where_predicate(predicate.syntax());
    }
    true
}

/// Panics at any expression but a literal, a macro call, or a block with just a macro call in it.
struct AssertMasked;

impl Visit<'_> for AssertMasked {
    fn visit_expr(&mut self, expression: &Expr) {
        let is_masked = match expression {
            Expr::Lit(_) | Expr::Macro(_) => true,
            Expr::Block(it) => matches!(it.block.stmts[..], [Stmt::Expr(Expr::Macro(_), None)]),
            _ => false,
        };
        assert!(is_masked, "{}", expression.to_token_stream());
        visit::visit_expr(self, expression);
    }
}

/// Every random sample must be taken. With one word left out or doubled, it must fare as with `syn`.
fn agrees(forms: &[&str], by_syn: fn(&str) -> bool, by_us: fn(MacroCursor) -> bool) {
    let mut random = fastrand::Rng::with_seed(1);
    let mut refused = 0;
    for _ in 0..4_000 {
        let mut words = sample(forms, 3, &mut random);
        let text = words.join(" ");
        assert!(by_syn(&text), "syn refuses {text}");
        assert!(by_us(MacroCursor::new(&flatten(text.parse().unwrap()))), "{text}");

        let (at, doubled) = (random.usize(..words.len()), random.bool());
        let word = words.remove(at);
        if doubled {
            words.splice(at..at, [word, word]);
        }
        let text = words.join(" ");
        let Ok(tokens) = text.parse::<TokenStream>() else { continue };
        let is_taken = by_us(MacroCursor::new(&flatten(tokens)));
        refused += usize::from(!is_taken);
        assert_eq!(is_taken, by_syn(&text), "{text}");
    }
    assert!(refused > 1_000);
}

fn sample<'a>(forms: &[&'a str], depth: usize, random: &mut fastrand::Rng) -> Vec<&'a str> {
    let form = if depth == 0 { forms[0] } else { forms[random.usize(..forms.len())] };
    let expand = |word| match word {
        "TYPE" => sample(TYPES, depth - 1, random),
        "BOUND" => sample(BOUNDS, depth - 1, random),
        _ => vec![word],
    };
    form.split(' ').flat_map(expand).collect()
}
