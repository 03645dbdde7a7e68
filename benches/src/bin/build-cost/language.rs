//! Makes up a language of any number of rules and 90 tokens.
//!
//! It has the shape of a big declarative language such as SQL: clauses led by keywords, lists,
//! blocks and options, one rule of operators, and rules that lead back to earlier ones.
//! It is LL(1) as built: alternatives start with different keywords, and whatever is optional or
//! repeated is closed by punctuation.

use std::collections::BTreeSet;

use fastrand::Rng;

/// With 3 regexes, 10 marks of punctuation and 7 operators, these make 90 tokens.
const KEYWORDS: usize = 70;

/// Rule `n` uses the rules from `CHILDREN * n + 1`, so that all are reachable.
const CHILDREN: usize = 3;

const OPERATORS: [(&str, u8); 7] =
    [("==", 1), ("<", 1), (">", 1), ("+", 2), ("-", 2), ("*", 3), ("/", 3)];

/// Ways to use the rule `@`, each with one value. `$` is where the binding goes.
const REQUIRED: [&str; 3] = ["$@", r#""[" $@+ % "," "]""#, r#""(" $@ ")""#];
const OPTIONAL: [&str; 4] =
    [r#""(" $@* % "," ")""#, r#""{" $@* "}""#, r#"$(":" @)? ";""#, r#""{" $@* %% "," "}""#];
const LEAVES: [&str; 5] =
    ["$NAME", "$STRING", r#"$NAME+ % "," ";""#, r#""=" $Expr ";""#, r#""(" $Expr? ")""#];

const TOKENS: &str = r##"
token NAME = r"[A-Za-z_][A-Za-z0-9_]*";
token NUMBER = r"[0-9]+(\.[0-9]+)?";
token STRING = r#""([^"\\]|\\.)*""#;
"##;

const MAIN: &str = "
fn main() {
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    if let Err(error) = std::hint::black_box(parse(&text)) { eprintln!(\"{error}\") }
}
";

/// The type that typed rules build.
const AST: &str = "
pub enum Ast { Leaf(ll1::Span), List(Vec<Ast>), Node(usize, Vec<Ast>) }
fn node<const N: usize>(kind: usize, parts: [Ast; N]) -> Ast { Ast::Node(kind, parts.into()) }
impl From<ll1::Token<'_>> for Ast { fn from(token: ll1::Token<'_>) -> Ast { Ast::Leaf(token.span()) } }
impl<T: Into<Ast>> From<Vec<T>> for Ast {
    fn from(all: Vec<T>) -> Ast { Ast::List(all.into_iter().map(T::into).collect()) }
}
impl From<Option<Ast>> for Ast { fn from(one: Option<Ast>) -> Ast { Ast::List(Vec::from_iter(one)) } }
";

#[derive(Clone, Copy, PartialEq)]
pub enum Rules {
    Tree,
    Typed,
}

/// A whole program that parses its standard input.
pub fn program(rules: usize, kind: Rules) -> String {
    let clauses = rules - 1;
    let mut writer = Writer {
        kind,
        random: Rng::with_seed(1),
        starts: vec![BTreeSet::new(); clauses],
        keywords_used: 0,
        actions: 0,
    };
    // Last first, so that a rule knows how its children start.
    let mut rules: Vec<_> = (0..clauses).rev().map(|rule| writer.clause(rule)).collect();
    rules.reverse();
    rules.push(writer.expression());
    let ast = if kind == Rules::Typed { AST } else { "" };
    format!("ll1::grammar! {{{TOKENS}\n{}}}\n{ast}{MAIN}", rules.concat())
}

struct Writer {
    kind: Rules,
    random: Rng,
    /// The keywords that each clause can start with.
    starts: Vec<BTreeSet<usize>>,
    keywords_used: usize,
    actions: usize,
}

impl Writer {
    fn clause(&mut self, rule: usize) -> String {
        let count = self.starts.len();
        let mut alternatives = Vec::new();
        for child in (CHILDREN * rule + 1..count).take(CHILDREN) {
            let starts = self.starts[child].clone();
            if starts.len() < 8 && starts.is_disjoint(&self.starts[rule]) && self.random.bool() {
                self.starts[rule].extend(starts);
                alternatives.push(format!("$Rule{child}"));
            } else {
                alternatives.push(self.led_by_keyword(rule, child));
            }
        }
        for _ in alternatives.len()..self.random.usize(1..=4) {
            // One in four may lead back to any rule, which ties much of the grammar into one cycle.
            let earliest = if self.random.u8(..4) == 0 { 0 } else { rule };
            let other = self.random.usize(earliest..count);
            alternatives.push(self.led_by_keyword(rule, other));
        }
        self.rule(&format!("Rule{rule}"), &alternatives)
    }

    /// An alternative of `rule` that uses `other`.
    fn led_by_keyword(&mut self, rule: usize, other: usize) -> String {
        while !self.starts[rule].insert(self.keywords_used % KEYWORDS) {
            self.keywords_used += 1;
        }
        let mut text = format!("\"{}\"", keyword(self.keywords_used % KEYWORDS));
        self.keywords_used += 1;
        for _ in 0..self.random.usize(0..=1) {
            text = format!("{text} {}", self.pick(&LEAVES));
        }
        // Only a later rule may be required, or some rule might derive nothing.
        let required = other > rule && self.random.bool();
        let form = self.pick(if required { &REQUIRED } else { &OPTIONAL });
        format!("{text} {}", form.replace('@', &format!("Rule{other}")))
    }

    fn expression(&mut self) -> String {
        let operands = ["$NAME", "$NUMBER", "$STRING", r#""(" $Expr ")""#].map(str::to_owned);
        let operators =
            OPERATORS.map(|(sign, level)| format!("#[left({level})] $Expr \"{sign}\" $Expr"));
        self.rule("Expr", &[&operands[..], &operators].concat())
    }

    fn rule(&mut self, name: &str, alternatives: &[String]) -> String {
        let ty = if self.kind == Rules::Typed { ": Ast" } else { "" };
        let lines = alternatives.iter().map(|text| format!("\n    | {}", self.alternative(text)));
        format!("{name}{ty} ->{};\n", lines.collect::<String>())
    }

    /// Binds each `$`, and adds the action of a typed rule.
    fn alternative(&mut self, text: &str) -> String {
        let names = &["a", "b"][..text.matches('$').count()];
        let bind = |text: String, name| text.replacen('$', &format!("{name}:"), 1);
        let bound = names.iter().fold(text.to_owned(), bind);
        if self.kind == Rules::Tree {
            return bound;
        }
        self.actions += 1;
        let parts: Vec<_> = names.iter().map(|name| format!("{name}.into()")).collect();
        format!("{bound} => {{ node({}, [{}]) }}", self.actions, parts.join(", "))
    }

    fn pick(&mut self, forms: &[&'static str]) -> &'static str {
        forms[self.random.usize(..forms.len())]
    }
}

/// A made-up word. Many share a prefix, as real keywords do.
fn keyword(number: usize) -> String {
    const STEMS: [&str; 10] = ["al", "be", "con", "de", "ex", "for", "in", "pro", "re", "trans"];
    const ENDINGS: [&str; 7] = ["t", "fer", "port", "gin", "clude", "lect", "mit"];
    format!("{}{}", STEMS[number % STEMS.len()], ENDINGS[number / STEMS.len()])
}
