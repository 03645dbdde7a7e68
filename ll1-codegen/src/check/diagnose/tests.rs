//! Each cure that a message names is carried out from its text, as a reader would, and must work.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use ll1_core::{Analysis, Grammar};

use crate::check::{lower, settle};
use crate::diagnostic::{Diagnostic, Diagnostics, Remark};
use crate::front::{resolve, syntax};

const ROUNDS: usize = 100;
const RULES: [&str; 3] = ["S", "A", "B"];

/// The text of each rule, by name.
type Rules = BTreeMap<String, String>;

/// A grammar after all passes up to `diagnose`.
struct Diagnosed {
    grammar: Grammar,
    is_settled: bool,
    errors: Vec<Diagnostic>,
}

fn check(rules: &Rules) -> Diagnosed {
    check_text(&text(rules))
}

fn text(rules: &Rules) -> String {
    let others = rules.iter().filter(|(name, _)| *name != "S").map(|(_, text)| text.as_str());
    format!("{} {}", rules["S"], others.collect::<Vec<_>>().join(" "))
}

fn check_text(text: &str) -> Diagnosed {
    let mut diagnostics = Diagnostics::default();
    let file = syntax::parse(text.parse().unwrap(), &mut diagnostics);
    let model = resolve::resolve(file, &mut diagnostics);
    let lowered = lower::lower(&model);
    let settled = settle::settle(&model, &lowered);
    super::explain(&model, &lowered, &settled, &mut diagnostics);
    let is_settled = settled.conflicts.is_empty() && settled.analysis.left_recursions().is_empty();
    Diagnosed { grammar: lowered.grammar.plain, is_settled, errors: diagnostics.errors }
}

fn random_rules(rng: &mut Rng, with_attributes: bool) -> Rules {
    let count = rng.usize(1..=RULES.len());
    let mut writer = Writer { rng, rules: &RULES[..count], with_attributes };
    let rule = |&name: &&str| {
        let attribute = writer.attribute(&["#[rewrite] ", "#[rewrite] ", "#[lookahead(2)] "], 2);
        (name.to_owned(), format!("{attribute}{name} -> {};", writer.alternatives(Some(name))))
    };
    RULES[..count].iter().map(rule).collect()
}

struct Writer<'a> {
    rng: &'a mut Rng,
    rules: &'a [&'a str],
    with_attributes: bool,
}

impl Writer<'_> {
    /// Of `rule`, or else of a group.
    fn alternatives(&mut self, rule: Option<&str>) -> String {
        let count = self.rng.usize(1..=if rule.is_some() { 3 } else { 2 });
        let mut alternatives = Vec::new();
        for _ in 0..count {
            let items: Vec<_> =
                (0..self.rng.usize(1..=3)).map(|_| self.item(rule.is_some())).collect();
            let items = if self.rng.u8(..12) == 0 { "ε".to_owned() } else { items.join(" ") };
            let prefer = if count > 1 { self.attribute(&["#[prefer] "], 10) } else { "" };
            alternatives.push(format!("{prefer}{items}"));
        }
        if let Some(rule) = rule.filter(|_| self.with_attributes && self.rng.u8(..4) == 0) {
            alternatives.push(format!("#[left(1)] {rule} {} {rule}", self.item(false)));
        }
        alternatives.join(" | ")
    }

    fn item(&mut self, may_nest: bool) -> String {
        let atom = match self.rng.u8(..10) {
            0 if may_nest => format!("({})", self.alternatives(None)),
            0..3 => self.rules[self.rng.usize(..self.rules.len())].to_owned(),
            _ => format!("\"{}\"", self.rng.char('a'..='d')),
        };
        match ["?", "?", "*", "+", "* % \"d\"", "+ %% \"d\""].get(self.rng.usize(..24)) {
            Some(suffix) if self.attribute(&["#"], 4).is_empty() => format!("{atom}{suffix}"),
            Some(suffix) => format!("(#[prefer] {atom}{suffix})"),
            None => atom,
        }
    }

    fn attribute(&mut self, attributes: &[&'static str], one_in: u8) -> &'static str {
        let is_chosen = self.with_attributes && self.rng.u8(..one_in) == 0;
        if is_chosen { attributes[self.rng.usize(..attributes.len())] } else { "" }
    }
}

/// The rules after following `help`, if it gives an attribute for rules, or whole rules.
fn followed(rules: &Rules, help: &str) -> Option<Rules> {
    let mut rules = rules.clone();
    let help = help.trim_start_matches("or ");
    if let Some((attributes, names)) =
        help.strip_prefix("put `#").and_then(|it| it.split_once(" on "))
    {
        let attributes = format!("#{}", attributes.replace('`', "").replace(" and", ""));
        for name in names.split('`').skip(1).step_by(2) {
            let rule = rules.get_mut(name)?;
            let replaced = attributes
                .split(' ')
                .map(|it| if it == "#[rewrite]" { it } else { "#[lookahead(2)]" });
            *rule = format!(
                "{attributes} {}",
                replaced.fold(rule.clone(), |rule, it| rule.replace(it, ""))
            );
        }
        return Some(rules);
    }
    let (introduction, pasted) = help.split_once(":\n")?;
    if pasted.contains('…') || introduction.contains("lone") {
        return None;
    }
    for rule in pasted.split_inclusive(';').filter(|rule| rule.ends_with(';')) {
        let name = rule.split_whitespace().next()?;
        let old = rules.get(name).map_or("", String::as_str);
        let attributes = &old[..old.find(&format!("{name} ->")).unwrap_or(0)];
        rules.insert(name.to_owned(), format!("{attributes}{rule}"));
    }
    Some(rules)
}

/// Gives the first words of the helps that were followed.
fn follow_every_help(rules: &Rules, before: &Diagnosed) -> Vec<String> {
    let mut kinds = Vec::new();
    for error in &before.errors {
        let message = error.to_string();
        let context = format!("{rules:?}\n{message}");
        assert!(message.lines().count() <= 45, "{context}");
        assert!(
            ["Part", "Option", "List", "Operand"].iter().all(|it| !message.contains(it)),
            "{context}"
        );
        for remark in &error.remarks {
            let Remark::Help(help) = remark else {
                assert!(!format!("{remark:?}").contains("Rest"), "{context}");
                continue;
            };
            let Some(changed) = followed(rules, help) else { continue };
            let after = check(&changed);
            assert!(before.errors.len() > 1 || after.errors.is_empty(), "{context}\n{changed:?}");
            let sentences = |grammar| test_support::strings::named_sentences(grammar, 4);
            assert_eq!(sentences(&before.grammar), sentences(&after.grammar), "{context}");
            let words = help.trim_start_matches("or ").split(' ').take(2);
            kinds.push(words.collect::<Vec<_>>().join(" "));
        }
    }
    kinds
}

#[test]
fn without_attributes_exactly_the_ll1_grammars_pass_and_every_cure_works() {
    let mut rng = Rng::with_seed(5);
    let mut kinds = BTreeSet::new();
    for _ in 0..ROUNDS {
        let rules = random_rules(&mut rng, false);
        let before = check(&rules);
        let Diagnosed { grammar, errors, .. } = &before;
        let is_sound = Analysis::new(grammar).is_ll1() && test_support::random::is_reduced(grammar);
        assert_eq!(errors.is_empty(), is_sound, "{rules:?}");
        kinds.extend(follow_every_help(&rules, &before));
    }
    for kind in
        ["put `#[rewrite]`", "put `#[lookahead(2)]`", "factor out", "remove the", "read the"]
    {
        assert!(kinds.contains(kind), "{kind} is not among {kinds:?}");
    }
}

#[test]
fn with_attributes_whatever_remains_is_reported_and_every_cure_works() {
    let mut rng = Rng::with_seed(6);
    let mut followed = 0;
    for _ in 0..ROUNDS {
        let rules = random_rules(&mut rng, true);
        let before = check(&rules);
        assert!(before.is_settled || !before.errors.is_empty(), "{rules:?}");
        followed += follow_every_help(&rules, &before).len();
    }
    assert!(followed > 10);
}

#[test]
fn spelled_out_lists_become_separated_lists() {
    for list in
        [r#""x"+ % "," ","?"#, r#""x" ("," "x")* ","?"#, r#"("x" ",")* "x"?"#, r#"("x" ",")* "x""#]
    {
        let rules = Rules::from([("S".to_owned(), format!(r#"S -> "[" ({list})? "]";"#))]);
        assert!(follow_every_help(&rules, &check(&rules)).contains(&"for a".to_owned()), "{list}");
    }
}

#[test]
fn a_damaged_rule_causes_no_further_error() {
    let count = |text| check_text(text).errors.len();
    assert_eq!(count(r#"S -> A "a" | "a"; A -> #[oops] "b" | ε;"#), 1);
    assert_eq!(count(r#"E -> #[lefty(1)] E "+" E | "n";"#), 1);
    assert_eq!(count(r#"S -> A; A -> Missing A;"#), 1);
    assert_eq!(count(r#"S -> A*; A -> #[oops] ε;"#), 1);
    assert_eq!(count(r#"S -> "if" S #[prefer] "else"? | Missing;"#), 1);
    assert_eq!(count(r#"S -> A B; A -> Missing; B -> "b" "c" | "b";"#), 2);
}

#[test]
fn a_preference_that_applies_too_early_is_told_to_rewrite() {
    let rule = r#"D -> #[prefer] "t" "{" "}" | "t" | "{" "}";"#;
    let [error] = &check_text(&format!("S -> D*; {rule}")).errors[..] else { panic!("one error") };
    assert!(error.to_string().contains("help: put `#[rewrite]` on `D`"), "{error}");
    assert!(check_text(&format!("S -> D*; #[rewrite] {rule}")).errors.is_empty());
}

#[test]
fn past_sixty_conflicts_only_their_number_is_given() {
    let options: String = (0..70).map(|at| format!(r#""k{at}"? "k{at}" "#)).collect();
    let errors = check_text(&format!("S -> {options};")).errors;
    assert_eq!(errors.len(), 61);
    assert!(errors.iter().any(|error| error.message == "there are 10 more conflicts from here on"));
}

#[test]
fn in_a_grammar_too_large_for_trials_the_error_says_that_no_cure_was_tried() {
    let filler: String =
        (0..900).map(|at| format!(r#"A{at} -> "a"? "b"? "c"? "d"? "e" A{};"#, at + 1)).collect();
    let errors = check_text(&format!(r#"S -> ("x" | "x" "y") A0; {filler} A900 -> "a";"#)).errors;
    assert_eq!(errors.len(), 1);
    assert!(errors[0].to_string().contains("the search for a cure ran out of steps"));
    assert!(errors[0].patches.is_empty());
}

#[test]
fn the_manual_quotes_the_real_messages() {
    let docs = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs");
    let pages = std::fs::read_dir(docs.join("conflicts")).unwrap().map(|page| page.unwrap().path());
    let mut quotations = 0;
    for page in pages.chain([docs.join("conflicts.md")]) {
        let page = std::fs::read_to_string(page).unwrap().replace('\r', "");
        for example in page.split("```rust,compile_fail\nll1::grammar! {").skip(1) {
            let (grammar, rest) = example.split_once("}\n```\n\n```text\nerror: ").unwrap();
            let (quotation, _) = rest.split_once("\n```").unwrap();
            assert_eq!(quotation, check_text(grammar).errors[0].to_string());
            quotations += 1;
        }
    }
    assert!(quotations > 0);
}
