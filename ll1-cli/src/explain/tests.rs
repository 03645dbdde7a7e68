use ll1_core::Analysis;
use ll1_core::textbook::{Spelling, parse_ll1, read_bnf};

use super::drawing::Drawing;
use super::source::Source;
use super::{page, report, text};

const SUMS: &str = include_str!("../../../examples/explain/grammars/sums.bnf");
const CALLS: &str = include_str!("../../../examples/explain/grammars/calls.bnf");
const DANGLING_ELSE: &str = include_str!("../../../examples/explain/grammars/dangling-else.bnf");

/// The report as text and as a page.
fn explain(grammar: &str, input: Option<&str>) -> (String, String) {
    let source = Source::from_bnf(read_bnf(grammar).unwrap());
    let document = report::build("<b>.bnf", &source, input);
    (text::render(&document), page::render(&document, &source))
}

#[track_caller]
fn assert_has(report: &str, parts: &[&str]) {
    for part in parts {
        assert!(report.contains(part), "no {part:?} in:\n{report}");
    }
}

#[test]
fn an_ll1_grammar_gets_its_sets_table_and_trace() {
    let (text, page) = explain(SUMS, Some("int*int"));
    assert_has(
        &text,
        &[
            ".bnf: LL(1); SLR(1)\n",
            "  Y     yes       * ε    + ) $\n",
            "     +  int  (  )  *  $\n  E  ·  1    1  ·  ·  ·\n  X  2  ·    ·  3  ·  3\n",
            "  int Y X $  int * int $  match int\n",
            "Accepted. Leftmost derivation: 1 4 6 4 7 3\n",
            "Accepted. Rightmost derivation, in reverse: 7 4 6 4 3 1\n",
            "└─ X ─ ε\n",
        ],
    );
    assert!(!text.contains("Conflicts") && !page.contains(r#"class="bad""#));
    assert_eq!(page.matches(r#"<g class="token">"#).count(), 3);
}

#[test]
fn a_rejected_input_gets_its_place_and_what_was_expected() {
    let (text, page) = explain(SUMS, Some("( int + int ) * int"));
    assert_eq!(
        text.matches("Rejected at token 6, `*`: expected `+` or the end of input.").count(),
        2
    );
    assert!(!page.contains("The parse tree"));
}

#[test]
fn clashes_are_marked_and_the_rewritten_grammar_parses() {
    let (text, page) = explain(CALLS, Some("f ( x , f )"));
    assert_has(
        &text,
        &[
            "[1/2]",
            "Productions clash in 3 cells.",
            "This has the same language, and is LL(1).",
            "Stopped at token 1, `f`",
            "LL(1) trace of the rewritten grammar",
            "\nParse tree\n",
        ],
    );
    assert_eq!(page.matches(r#"<td class="bad">3/4"#).count(), 2);
}

#[test]
fn conflicts_are_explained_with_an_example_and_a_fix() {
    let (text, page) = explain(CALLS, None);
    for report in [text, page.replace("<code>", "`").replace("</code>", "`")] {
        assert_has(
            &report,
            &["LL(1) conflict in `Call`", "left recursion in `Args`", "•", "help: "],
        );
    }
    let (text, _) = explain(DANGLING_ELSE, None);
    assert_has(&text, &["FIRST/FOLLOW", "ambiguous"]);
    let (text, _) = explain(r#"E -> "E" E | "E" ";""#, None);
    assert_has(&text, &[r#"can start with "E""#, r#"ERest -> E | ";";"#]);
}

#[test]
fn slr_conflicts_and_useless_rules_are_named() {
    let (text, _) = explain(DANGLING_ELSE, None);
    assert_has(
        &text,
        &["A shift/reduce conflict in state 6 on `else`: shift, or reduce by `<otherwise> -> ε`."],
    );
    let (text, _) = explain("S -> a | B\nB -> b B\nC -> c", None);
    assert_has(&text, &["start symbol: `C`\n", "no string): `B`\n"]);
}

#[test]
fn names_and_input_stay_text_in_the_page() {
    let grammar = r#"
        <script> -> <script> "</pre><img src=x>" | <b> | <b> "\" onclick=\"x"
        <b> -> "</text><iframe>" "&lt;" "`<u>`" <img> "1" "2" "3" "4" "5"
    "#;
    let known = "html head meta title style body header h1 ul li main section h2 h3 p code pre \
                 article div table thead tbody tr th td small svg path g rect text !DOCTYPE \
                 nav a details summary figure figcaption";
    let sentence = "</text><iframe> &lt; `<u>` <img> 1 2 3 4 5 </pre><img src=x>";
    for input in [sentence, "<script>alert(1)</script>", "&lt;"] {
        let (_, page) = explain(grammar, Some(input));
        for tag in page.split('<').skip(1).map(|rest| rest.split('>').next().unwrap()) {
            let name = tag.trim_start_matches('/').split(' ').next().unwrap();
            assert!(known.split(' ').any(|known| known == name), "<{tag}>");
            let mut outside_quotes = tag.split('"').step_by(2);
            assert!(outside_quotes.all(|attributes| !attributes.contains("onclick")), "<{tag}>");
        }
        assert_has(&page, &["&lt;/text&gt;&lt;iframe&gt;", "&amp;lt;", "<title>&lt;b&gt;.bnf"]);
        assert_eq!(page.contains("The parse tree"), input == sentence);
        assert!(!page.contains("://") && !page.contains("url("));
    }
}

#[test]
fn no_labels_of_a_drawn_tree_overlap() {
    let reading =
        read_bnf("<a rather long name> -> ( L ) | 漢字\nL -> <a rather long name> L | ε").unwrap();
    let grammar = &reading.grammar;
    let input = reading.tokens("(漢字(()漢字)((漢字))漢字)").unwrap();
    let tree = parse_ll1(grammar, &Analysis::new(grammar), &input).tree().unwrap();
    let Drawing { width, labels, .. } = Drawing::new(&tree, &Spelling::new(grammar));
    for (index, one) in labels.iter().enumerate() {
        assert!(one.x >= one.width / 2 && one.x + one.width / 2 <= width);
        for other in labels[..index].iter().filter(|other| other.y == one.y) {
            assert!(one.x.abs_diff(other.x) * 2 > one.width + other.width);
        }
    }
}

#[test]
fn a_wide_table_is_printed_in_bands() {
    let words: Vec<_> = (0..60).map(|number| format!("word{number}")).collect();
    let (text, _) = explain(&format!("Start -> {}", words.join(" | ")), None);
    let table = text.split("LL(1) table").nth(1).unwrap().split("Class").next().unwrap();
    assert!(table.lines().all(|line| line.chars().count() <= 102), "{table}");
    assert!(table.matches("Start").count() > 1 && table.contains("word59"));
}

#[test]
fn a_sign_that_may_be_notation_is_in_the_verdict() {
    for (grammar, signs, cure) in [
        (
            "Items -> Item (';' Item)* ';'?\nItem -> x",
            "`*`, `?` read as terminals",
            "--notation ebnf",
        ),
        ("S -> a? a", "`?` read as a terminal", "--notation ebnf"),
        ("S -> [ a ] a", "`[ ]` read as terminals", r#"write `"[" … "]"`"#),
        ("S -> A a\nA -> a | #", "`#` read as a terminal", "write `ε`"),
        ("S -> a b / a c", "`/` read as a terminal", "write `|`"),
    ] {
        let (text, page) = explain(grammar, None);
        let lines: Vec<_> = text.lines().collect();
        assert!(lines[0].ends_with(&format!("; but only with {signs}")), "{text}");
        assert_has(lines[1], &[cure]);
        assert_has(&text, &[&format!("This holds only with {signs}.")]);
        assert!(!page.contains(r#"class="good""#));
    }
}

#[test]
fn unreachable_rules_get_the_blame_for_their_conflicts() {
    for unreachable in ["U -> A a", "U -> U b | b", "U -> b | b c"] {
        let (text, _) = explain(&format!("S -> A\nA -> a | ε\n{unreachable}"), Some("a"));
        assert!(
            text.starts_with("<b>.bnf: not LL(1), only because of the unreachable `U`;"),
            "{text}"
        );
        assert_has(&text, &["if you remove the unreachable `U`", "same language, and is LL(1)"]);
        assert!(!text.contains("factor") && !text.contains("URest"), "{text}");
    }
    let (text, _) = explain("S -> b A | b c\nA -> a | ε\nU -> A a", None);
    assert!(text.starts_with("<b>.bnf: not LL(1);"), "{text}");
    assert_eq!(text.matches("help: no input meets this").count(), 1);
    assert_eq!(text.matches("help: factor").count(), 1);
}

#[test]
fn a_huge_rule_is_not_drawn_but_the_others_are() {
    let (_, page) = explain(&format!("Start -> {}\nItem -> x", "Item ".repeat(3_000)), None);
    assert_eq!((page.matches("Not drawn").count(), page.matches("<svg").count()), (1, 1));
}
