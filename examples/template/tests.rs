//! The `template` example, from text to text.

use std::ffi::OsString;

use crate::evaluate::{MAX_DEPTH, Variables};
use crate::grammar::parse;
use crate::read_arguments;
use crate::render::render;
use crate::value::Value;

fn outcome(source: &str) -> Result<String, String> {
    let variables = [("name", "Ada"), ("count", "3"), ("if", "soft")]
        .map(|(name, value)| (name, Value::from_argument(value)));
    let template = parse(source).map_err(|error| error.to_string())?;
    render(&template, Variables::from(variables)).map_err(|error| error.describe(source))
}

#[track_caller]
fn renders(source: &str, expected: &str) {
    assert_eq!(outcome(source).as_deref(), Ok(expected));
}

#[track_caller]
fn fails(source: &str, expected: &str) {
    assert_eq!(outcome(source), Err(expected.to_owned()));
}

#[test]
fn the_sample_renders() {
    let letter = "Dear Ada,\n\nyou ordered 3 of each:\n\n  tea: 3 for $12\n  cake: 3 for $21\n";
    renders(&include_str!("order.txt").replace("\r\n", "\n"), letter);
}

#[test]
fn text_is_kept_exactly() {
    for text in ["", " ", "\r\n a  b\t", "{ a } }} %} #} {", "\"$name\" if é"] {
        renders(text, text);
    }
    renders(" {{ 1 }} {{2}}\n", " 1 2\n");
}

#[test]
fn comments_hide_tags() {
    renders("a {# {{ # {% if ##} b{##}", "a  b");
    assert!(parse("a {# b").unwrap_err().is_incomplete());
}

#[test]
fn two_braces_end_a_tag_only_where_it_can_end() {
    renders("{{ {a: {b: 1}} }}", "{a: {b: 1}}");
    renders("{{{a:{b:1}}}}}", "{a: {b: 1}}}");
    renders(r#"{{ "${{a: 1}}}}" }}"#, "{a: 1}}}");
}

#[test]
fn operators_have_their_precedence() {
    renders("{{ 1 + 2 * -3 }} {{ (9 - 2 - 1) / 2 % 2 }}", "-5 1");
    renders("{{ not 1 > 2 and count <= 3 }} {{ 0 or name }}", "true Ada");
    renders("{{ false and missing }} {{ true or missing }}", "false true");
    renders(r#"{{ ([1] + [{a: name + "!"}])[1].a }}"#, "Ada!");
}

#[test]
fn strings_interpolate() {
    renders(r#"{{ " $name ${ "<${count + 1}>" } \$\"\\\n" }}"#, " Ada <4> $\"\\\n");
    assert_eq!(parse(r#"{{ "$ name" }}"#).unwrap_err().column(), 6);
    assert!(parse(r#"{{ "\q" }}"#).is_err());
}

#[test]
fn only_the_words_of_expressions_are_reserved() {
    renders("{% if if %}{{ if }} {{ {not: 1}.not }}{% endif %}", "soft 1");
    fails("{{ nothing }}", "1: `nothing` has no value");
    assert!(parse("{% for true in [] %}{% endfor %}").is_err());
    assert!(parse("{% ifname %}{% endif %}").is_err());
}

#[test]
fn the_first_true_branch_is_taken() {
    let branches = "{% if n == 1 %}a{% elif n % 2%}b{% elif n > 2 %}c{% else %}d{% endif %}";
    renders(&format!("{{% for n in [1, 2, 3, 4] %}}{branches}{{% endfor %}}"), "adbc");
    renders("{% if [] %}a{% endif %}", "");
}

#[test]
fn the_variable_of_a_loop_ends_with_it() {
    renders("{% for name in {b: 1, a: 2} %}{{ name }} {% endfor %}{{ name }}", "a b Ada");
    fails("{% for n in [1] %}{% endfor %}{{ n }}", "1: `n` has no value");
}

#[test]
fn a_block_needs_its_own_end() {
    fails(
        "{% for n in [] %}{% endif %}",
        r#"1:21: expected "endfor", "for" or "if", found "endif""#,
    );
    fails("a {% endif %}", r#"1:6: expected "for" or "if", found "endif""#);
    assert!(parse("{% if 1 %} a").unwrap_err().is_incomplete());
}

#[test]
fn a_wrong_value_is_an_error_on_its_line() {
    fails("a\r\nb\n{{ 1 / 0 }}", "3: division by zero");
    fails("{{ 9223372036854775807 + 1 }}", "1: the result does not fit in 64 bits");
    fails("{{ name - 1 }}", "1: cannot apply `-` to a string and a number");
    fails("{{ [1][-1] }}", "1: the list has no item -1");
    fails("{{ {a: 1}.b }}", r#"1: the map has no key "b""#);
    fails("{% for n in 1 %}{% endfor %}", "1: cannot loop over a number");
}

fn nest(open: &str, inner: &str, close: &str, depth: usize) -> String {
    format!("{}{inner}{}", open.repeat(depth), close.repeat(depth))
}

#[test]
fn the_deepest_template_renders() {
    let list = nest("[", "1", "]", MAX_DEPTH);
    renders(&nest("{% if 1 %}", &nest("{{ ", &list, " }}", 1), "{% endif %}", MAX_DEPTH), &list);
}

#[test]
fn deeper_ones_are_errors() {
    let blocks = nest("{% if 1 %}", "", "{% endif %}", 20_000);
    fails(&blocks, "1: blocks are more than 100 levels deep");
    for (open, close) in [("(", ")"), ("\"${", "}\""), ("{a:", "}"), ("-", ""), ("", "+1")] {
        let source = format!("{{{{ {} }}}}", nest(open, "1", close, 20_000));
        fails(&source, "1: the expression is more than 100 levels deep");
    }
    let wrapping = nest("{% for name in [[[name]]] %}", "", "{% endfor %}", 60);
    fails(&wrapping, "1: the value is more than 100 levels deep");
}

#[test]
fn runaway_growth_is_an_error() {
    let doubling = nest("{% for name in [name + name] %}", "", "{% endfor %}", 60);
    fails(&doubling, "1: rendering takes more than 100000000 steps");
}

#[test]
fn arguments_become_variables() {
    let arguments = ["file", "a=-1", "b=true", "c=007", "d=x=y"].map(OsString::from);
    let (_, variables) = read_arguments(&arguments).unwrap();
    assert_eq!(variables["a"], Value::Number(-1));
    assert_eq!(variables["b"], Value::Boolean(true));
    assert_eq!(variables["c"], Value::String("007".to_owned()));
    assert_eq!(variables["d"], Value::String("x=y".to_owned()));

    let wrong = ["file", "a"].map(OsString::from);
    assert_eq!(read_arguments(&wrong).unwrap_err(), r#""a" is not NAME=VALUE"#);
    assert!(read_arguments(&[]).is_err());
}
