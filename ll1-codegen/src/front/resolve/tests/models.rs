//! The types, names and tokens that valid grammars resolve to.

use quote::ToTokens;

use super::{errors, model};
use crate::ir::model::{GroupValue, Input, Model, Pattern, Sequence, Skipping, Ty, Value};

/// Each alternative with its kept items, and then each group enum.
#[track_caller]
fn check(grammar: &str, expected: &[&str]) {
    let model = model(grammar);
    let mut lines = Vec::new();
    for alternative in model.alternatives.iter() {
        let rule = &model.rules[alternative.rule];
        let head = match (&alternative.value, &rule.tree) {
            (Value::Variant(name), Some(tree)) if tree.is_enum => format!("{}::{name}", tree.name),
            (_, Some(tree)) => tree.name.to_string(),
            _ => rule.name.to_string(),
        };
        lines.push(head + &fields(&model, &alternative.sequence));
    }
    for group in model.groups.iter() {
        if let GroupValue::Enum { name, variants } = &group.value {
            for (variant, sequence) in variants.iter().zip(&group.alternatives) {
                lines.push(format!("{name}::{variant}{}", fields(&model, sequence)));
            }
        }
    }
    assert_eq!(lines, expected);
}

fn fields(model: &Model, sequence: &Sequence) -> String {
    let types: Vec<_> = sequence.kept().into_iter().map(|item| item.ty()).collect();
    if types.is_empty() { String::new() } else { show(model, &Ty::Tuple(types)) }
}

fn show(model: &Model, ty: &Ty) -> String {
    match ty {
        Ty::User(id) => model.user_types[*id].to_string(),
        Ty::Tree(rule) => model.rules[*rule].name.to_string(),
        Ty::Node(rule) => format!("Node<{}>", model.rules[*rule].name),
        Ty::Group(group) => match &model.groups[*group].value {
            GroupValue::Enum { name, .. } => name.to_string(),
            _ => panic!("only an enum has a type of its own"),
        },
        Ty::Option(inner) => format!("Option<{}>", show(model, inner)),
        Ty::Slice(inner) => format!("&[{}]", show(model, inner)),
        Ty::Vec(inner) | Ty::List(inner) => format!("Vec<{}>", show(model, inner)),
        Ty::Tuple(types) => {
            let types: Vec<_> = types.iter().map(|ty| show(model, ty)).collect();
            format!("({})", types.join(", "))
        }
        Ty::Applied(..) | Ty::Unit | Ty::Token | Ty::Span | Ty::Siblings | Ty::Unknown => {
            format!("{ty:?}")
        }
    }
}

#[test]
fn the_smallest_grammar() {
    check(
        r#"E -> T X; X -> "+" E | ε; T -> "int" Y | "(" E ")"; Y -> "*" T | ϵ;"#,
        &[
            "E(Node<T>, Node<X>)",
            "X::Plus(Node<E>)",
            "X::Empty",
            "T::Int(Node<Y>)",
            "T::LParen(Node<E>)",
            "Y::Star(Node<T>)",
            "Y::Empty",
        ],
    );
}

#[test]
fn kept_items() {
    check(
        r#"token N = "n"; S -> "a" "mut"? N ("b" N N)* ("c") ("d" | N) | "e" x:"f" N;"#,
        &["S::A(Option<Token>, Token, Vec<(Token, Token)>, Unit, Token)", "S::E(Token)"],
    );
    check(
        r#"S: u8 -> "(" S ")" | S x:S | S S => { 1 } | x:U S => { 2 }; U: () -> S x:S;"#,
        &["S(u8)", "S(u8)", "S", "S(Unit)", "U"],
    );
}

#[test]
fn nodes_only_on_cycles_between_tree_rules() {
    check(
        r#"A -> B Leaf V (A | "x"); B -> A*; Leaf -> ; V: u8 -> a:A g:(A | "y") => { 0 };"#,
        &[
            "A(Node<B>, Leaf, u8, AGroup1)",
            "B(Vec<Node<A>>)",
            "Leaf",
            "V(A, VGroup1)",
            "AGroup1::A(Node<A>)",
            "AGroup1::X",
            "VGroup1::A(A)",
            "VGroup1::Y",
        ],
    );
}

#[test]
fn only_used_groups_are_numbered() {
    check(
        r#"s -> (L | ) x:("a" (L | ) | )* % (L | ); s -> (L | "b"); L -> "l";"#,
        &[
            "S::Group1(Vec<SGroup1>)",
            "S::Group2(SGroup3)",
            "L",
            "SGroup1::A(SGroup2)",
            "SGroup1::Empty",
            "SGroup2::L(L)",
            "SGroup2::Empty",
            "SGroup3::L(L)",
            "SGroup3::B",
        ],
    );
}

#[test]
fn external_tokens() {
    check(
        r#"extern T; token "+" = T::P; token M = T::M; token N: i64 = T::N(n) => { n };
           S -> "+" M N ("+" | M) (M | N);"#,
        &["S(Span, i64, Span, SGroup1)", "SGroup1::M(Span)", "SGroup1::N(i64)"],
    );
}

#[test]
fn variant_names() {
    let cases = [
        (
            r#""<=" | "->" | "else if" | "end_if" | "_" | " ""#,
            "LtEq MinusGt ElseIf EndIf Underscore Space",
        ),
        (
            r#""1" | "0x" | "→" | "\n" | "\0" | "²" | "größe""#,
            "Number1 Number0x U2192 Newline U0000 U00B2 Größe",
        ),
        (r#""self" | "x""#, "Self_ X"),
        (r#""self" | "Self""#, "Self1 Self2"),
        (r#""self" | "x" => Self_"#, "Self1 Self_"),
        (r#""a" | "a" | "a1" | "b" => B | "b""#, "A1_ A2 A1 B B5"),
        (r#""error" | r#type | AB | BIG_NAME | ("x" AB)+"#, "Error1 Type AB BigName X"),
    ];
    for (alternatives, expected) in cases {
        let model = model(&format!(
            r#"#[recover] S -> {alternatives}; r#type -> ; AB -> ; token BIG_NAME = "b";"#
        ));
        let names = model.rules.first().unwrap().alternatives.iter().map(|&id| {
            let Value::Variant(name) = &model.alternatives[id].value else { panic!("no variant") };
            name.to_string()
        });
        assert_eq!(names.collect::<Vec<_>>().join(" "), expected);
    }
}

#[test]
fn keywords_can_name_rules() {
    check(
        r#"token -> skip "x"; skip: u8 -> params (a) => { 0 }; params -> extern a;
           extern -> pub; pub -> ; a -> ;"#,
        &["Token(u8)", "skip", "Params(extern, a)", "Extern(pub)", "Pub", "A"],
    );
}

#[test]
fn a_leading_bar_adds_no_alternative() {
    check(r#"S -> | "a" | ; T -> | ε | (| "b");"#, &["S::A", "S::Empty", "T::Empty", "T::B(Unit)"]);
}

#[test]
fn an_opening_attribute_belongs_to_one_of_several_alternatives() {
    let model = model(r#"A -> #[prefer] "x"?; B -> #[prefer] "x"?; B -> (#[prefer] "x"?);"#);
    let groups = model.groups.iter().flat_map(|group| &group.alternatives);
    let sequences = model.alternatives.iter().map(|alternative| &alternative.sequence);
    let preferred: Vec<_> = sequences
        .chain(groups)
        .map(|sequence| (sequence.prefer.is_some(), sequence.items[0].prefer.is_some()))
        .collect();
    assert_eq!(preferred, [(false, true), (true, false), (false, false), (false, true)]);
}

#[test]
fn literals() {
    let model = model(r#"S -> "é"i "É"i 'c' "c" "C"; Unreachable -> "c" "z";"#);
    let tokens: Vec<_> = (model.tokens.iter())
        .map(|token| (&*token.notation, &*token.name, matches!(token.pattern, Pattern::Dropped)))
        .collect();
    let expected = [
        ("\"é\"i", "\"é\"", false),
        ("\"c\"", "\"c\"", false),
        ("\"C\"", "\"C\"", false),
        ("\"z\"", "\"z\"", true),
    ];
    assert_eq!(tokens, expected);
    assert!(matches!(model.input, Input::Text(Skipping::WhiteSpace)));
}

#[test]
fn elided_lifetimes_in_params_become_generics() {
    let model = model(
        "params<'input: 'a, 'a, T>(a: &mut &'a T, b: &dyn Fn(&u8) -> &u8, c: (fn(&u8), X<'_>)); S -> ;",
    );
    let squeezed = |tokens: &dyn ToTokens| tokens.to_token_stream().to_string().replace(' ', "");
    let generics = &model.params.generics;
    let names: Vec<_> = generics.parameters.iter().map(|it| squeezed(&it.argument)).collect();
    assert_eq!(names, ["'a", "'__ll1_0", "'__ll1_1", "'__ll1_2", "T"]);
    let predicates: Vec<_> = generics.predicates.iter().map(|it| squeezed(it)).collect();
    assert_eq!(predicates, ["'input:'a"]);
    let arguments = model.params.arguments.iter();
    let types: Vec<_> = arguments.map(|param| (squeezed(&param.ty), param.is_mut_ref)).collect();
    let expected = [
        ("&'__ll1_0mut&'aT", true),
        ("&'__ll1_1dynFn(&u8)->&u8", false),
        ("(fn(&u8),X<'__ll1_2>)", false),
    ];
    assert_eq!(types, expected.map(|(ty, is_mut_ref)| (ty.to_owned(), is_mut_ref)));
}

#[test]
fn expressions_macros_and_signatures_keep_their_own_lifetimes() {
    for (written, named) in [
        ("([&u8; A & f::<&'_ u8>()], &u8)", "([&'0u8;A&f::<&'_u8>()],&'1u8)"),
        ("X<{ A & B }, m!(&'_ u8), &'_ &u8>", "X<{A&B},m!(&'_u8),&'0&'1u8>"),
        ("&(dyn for<'a> Fn(&'a u8, &u8) -> &'a u8 + '_)", "&'0(dynfor<'a>Fn(&'au8,&u8)->&'au8+'1)"),
        ("(fn(_: &u8) -> &u8, <&u8 as X<'_>>::Y)", "(fn(_:&u8)->&u8,<&'0u8asX<'1>>::Y)"),
    ] {
        let model = model(&format!("params(p: {written}); S -> ;"));
        let found = model.params.arguments[0].ty.tokens().to_string();
        assert_eq!(found.replace(' ', "").replace("__ll1_", ""), named);
    }
}

#[test]
fn a_missing_semicolon_is_one_error_before_any_statement() {
    let statements = [
        "B -> ;",
        "pub B: Vec<u8> -> => { vec![] };",
        "/// Docs.\n #[rewrite] B -> ;",
        "token T = \"t\";",
        "skip \" \";",
        "params(a: u8);",
    ];
    for before in ["A -> x:A", "A -> A => L", "A -> ; token U = \"u\"", "A -> ; skip \"s\""] {
        for statement in statements {
            let errors = errors(&format!("{before} {statement}"));
            assert!(matches!(&errors[..], [one] if one.starts_with("expected `;`")), "{errors:?}");
        }
    }
}
