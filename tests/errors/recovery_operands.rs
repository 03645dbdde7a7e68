//! Stand-ins of a start rule, and of the operands of an operator rule.

ll1::grammar! {
    params(source: &str);
    token N = r"[0-9]+";
    #[recover(|span| format!("<{}>", &source[span.range()]))]
    E: String ->
        | #[left(1)] a:E "+" b:E => { format!("({a}+{b})") }
        | #[left(2)] a:E "*" b:E => { format!("({a}*{b})") }
        | #[prefix(3)] "~" a:E => { format!("~{a}") }
        | #[postfix(4)] a:E "!" => { format!("{a}!") }
        | n:N => { n.to_string() }
        | "(" E ")";
}

#[track_caller]
fn check(input: &str, value: &str) {
    let recovered = Parser::new(input, input).recovering().parse();
    assert_eq!((recovered.value.as_deref(), recovered.errors.len()), (Some(value), 1));
}

#[test]
fn the_start_rule_stands_in_for_what_follows_it_too() {
    check("1 + 2 )", "<1 + 2 )>");
    check(" 1 + 2 ) ) ) ", "<1 + 2 ) ) )>");
    check("1 ) + 2", "<1 ) + 2>");
    check("1 $ ", "<1 $>");
    check("", "<>");
}

#[test]
fn every_short_input_has_a_value() {
    let tokens = ["1", "+", "~", "!", "(", ")", "$", ""];
    for number in 0..tokens.len().pow(4) {
        let input = [0, 1, 2, 3].map(|place| tokens[number / 8_usize.pow(place) % 8]).join(" ");
        let recovered = Parser::new(&input, &input).recovering().parse();
        let has_stand_in = recovered.value.map(|value| value.contains('<'));
        assert_eq!(has_stand_in, Some(!recovered.errors.is_empty()), "{input}");
    }
}

#[test]
fn a_limit_still_leaves_no_value() {
    let input = "$ + 1 + 2 + 3 + $ + 4";
    assert_eq!(Parser::new(input, input).recovering().max_errors(1).parse().value, None);
}

#[test]
fn only_the_wrong_operand_stands_in() {
    check("$ + 3 + 4 + 5", "(((<$>+3)+4)+5)");
    check("+ 3 + 4", "((<>+3)+4)");
    check("1 + $ * 3 + 4", "((1+(<$>*3))+4)");
    check("2 * ($ + 3 + 4)", "(2*((<$>+3)+4))");
    check("~ $ ! + 3", "(~<$>!+3)");
    check("$ ! * 3", "(<$>!*3)");
}

#[test]
fn an_operand_with_a_stand_in_is_no_deeper() {
    mod plain {
        ll1::grammar! { E: () -> #[left(1)] E "+" E | "1" | "(" E ")"; }
    }
    for depth in 0..15 {
        let input = format!("{}1+1{}", "(".repeat(depth), ")".repeat(depth));
        assert_eq!(
            Parser::new(&input, &input).max_depth(10).parse().is_ok(),
            plain::Parser::new(&input).max_depth(10).parse().is_ok(),
            "{input}"
        );
    }
}
