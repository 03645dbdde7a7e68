//! `syn`, with all its features, is the judge of what is Rust.

use proc_macro2::{Delimiter, Group, TokenStream};
use quote::quote;

use super::{bare_type, form, generics, is_type};
use crate::front::syntax::TypeForm;
use crate::front::syntax::cursor::{Cursor, flatten};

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
    agrees(PARAMETERS, by_syn, |tokens| generics::parameters(tokens).is_some());
}

#[test]
fn where_clauses_are_those_of_syn() {
    let by_syn = |text: &str| syn::parse_str::<syn::WhereClause>(text).is_ok();
    agrees(CLAUSES, by_syn, |tokens| generics::predicates(tokens).is_some());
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
        assert!(is_type(Cursor::new(&flatten(ty.clone()))), "{ty}");
    }
    for other in [quote!(#lifetime), quote!(#negative), quote!(#path #path)] {
        assert!(!is_type(Cursor::new(&flatten(other.clone()))), "{other}");
    }
}

#[test]
fn only_needless_parentheses_are_removed() {
    for (written, bare, expected) in [
        (quote!((u8)), quote!(u8), TypeForm::Other),
        (quote!(((u8,))), quote!((u8,)), TypeForm::Other),
        (quote!((())), quote!(()), TypeForm::Unit),
        (quote!((&'a mut (u8))), quote!(&'a mut (u8)), TypeForm::MutableReference),
        (quote!(&&mut u8), quote!(&&mut u8), TypeForm::Other),
    ] {
        let lexemes = flatten(written);
        let found = bare_type(Cursor::new(&lexemes)).unwrap();
        assert_eq!(found.tokens().to_string(), bare.to_string());
        assert!(form(found) == expected, "{bare}");
    }
}

/// Every random sample must be taken. With one word left out or doubled, it must fare as with `syn`.
fn agrees(forms: &[&str], by_syn: fn(&str) -> bool, by_us: fn(Cursor) -> bool) {
    let mut random = fastrand::Rng::with_seed(1);
    let mut refused = 0;
    for _ in 0..4_000 {
        let mut words = sample(forms, 3, &mut random);
        let text = words.join(" ");
        assert!(by_syn(&text), "syn refuses {text}");
        assert!(by_us(Cursor::new(&flatten(text.parse().unwrap()))), "{text}");

        let (at, doubled) = (random.usize(..words.len()), random.bool());
        let word = words.remove(at);
        if doubled {
            words.splice(at..at, [word, word]);
        }
        let text = words.join(" ");
        let Ok(tokens) = text.parse::<TokenStream>() else { continue };
        let is_taken = by_us(Cursor::new(&flatten(tokens)));
        refused += usize::from(!is_taken);
        // `syn` takes `(?Sized)` for a type, and rustc does not.
        assert!(is_taken == by_syn(&text) || !is_taken && text.contains("( ?"), "{text}");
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
