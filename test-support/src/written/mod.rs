//! A grammar as a user writes it, with its text for the macro and its plain BNF for Earley's recogniser.

pub mod derivation;
pub mod random;

use std::fmt::{self, Display};

use ll1_core::{Grammar, RuleId, Symbol, TerminalId};

/// A whole grammar. It displays as the text inside `grammar! { … }`.
pub struct Written {
    /// Whether it has `#![rewrite]`.
    pub rewrite: bool,
    /// Whether one more entry point, which no test calls, makes it large for the macro.
    pub is_padded: bool,
    /// Whether its tokens are `extern`. Each is then its own number.
    pub is_external: bool,
    /// How many tokens it has. They are spelled `t0`, `t1`, ….
    pub tokens: usize,
    /// They are named `R0`, `R1`, ….
    pub rules: Vec<WrittenRule>,
}

/// A rule with its attributes.
pub struct WrittenRule {
    /// What value it has.
    pub kind: RuleKind,
    /// Whether it is `pub`.
    pub is_entry: bool,
    /// The `k` of `#[lookahead(k)]`.
    pub lookahead: Option<usize>,
    /// Whether it has `#[recover]`.
    pub recovers: bool,
    /// Its body.
    pub alternatives: Vec<WrittenAlternative>,
}

/// What value a rule has.
#[derive(Clone, Copy, PartialEq)]
pub enum RuleKind {
    /// None: `R: () -> …`.
    Unit,
    /// A generated type: `R -> …`.
    Tree,
    /// What its actions give: `R: Shown -> …`.
    Typed,
}

/// One alternative of a rule.
#[derive(Default)]
pub struct WrittenAlternative {
    /// What it matches.
    pub items: Vec<WrittenItem>,
    /// The fixity and level of an attribute such as `#[left(1)]`.
    pub operator: Option<(Fixity, usize)>,
    /// What follows `=>`.
    pub ending: Ending,
}

/// The attribute of an operator.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fixity {
    /// `#[left]`
    Left,
    /// `#[right]`
    Right,
    /// `#[nonassoc]`
    NonAssoc,
    /// `#[prefix]`
    Prefix,
    /// `#[postfix]`
    Postfix,
}

/// What follows `=>`. The numbers are unique in a grammar.
#[derive(Clone, Copy, Default)]
pub enum Ending {
    /// There is no `=>`.
    #[default]
    Nothing,
    /// The name of a variant: `=> Alt7`.
    Label(usize),
    /// A block that logs its number and the bound values.
    Action {
        /// What it logs.
        number: usize,
        /// Whether `|span|` comes before it.
        takes_span: bool,
        /// Whether it holds a `?`.
        can_fail: bool,
    },
}

/// One element of a sequence, such as `v0:R1*`.
#[derive(Clone)]
pub struct WrittenItem {
    /// What it matches.
    pub atom: Atom,
    /// How often.
    pub repeat: Repeat,
    /// Whether it has a name, which is `v` and its position.
    pub is_bound: bool,
    /// Whether it has `#[prefer]`.
    pub is_preferred: bool,
}

/// An item without its name and suffix.
#[derive(Clone)]
pub enum Atom {
    /// The token of this number.
    Token(usize),
    /// The rule of this number.
    Rule(usize),
    /// Alternatives in parentheses.
    Group(Vec<Vec<WrittenItem>>),
}

/// The suffix of an item.
#[derive(Clone, Copy, PartialEq)]
pub enum Repeat {
    /// No suffix.
    Once,
    /// `?`
    Optional,
    /// `*` or `+`
    List {
        /// Whether it is `+`.
        at_least_one: bool,
        /// The token after `%`.
        separator: Option<usize>,
        /// Whether it is `%%`, which allows a separator at the end.
        trailing: bool,
    },
}

impl WrittenItem {
    /// The atom alone.
    pub fn once(atom: Atom) -> Self {
        Self { atom, repeat: Repeat::Once, is_bound: false, is_preferred: false }
    }

    /// Whether it is a token without a suffix, which has a value only if it is bound.
    pub fn is_bare_literal(&self) -> bool {
        matches!(self.atom, Atom::Token(_)) && self.repeat == Repeat::Once
    }
}

impl Written {
    /// The numbers of the `pub` rules.
    pub fn entries(&self) -> impl Iterator<Item = usize> {
        (0..self.rules.len()).filter(|&rule| self.rules[rule].is_entry)
    }

    /// The language of `entry` in plain BNF. Terminal `n + 1` is token `n`.
    pub fn bnf(&self, entry: usize) -> Grammar {
        let mut grammar = Grammar::new();
        let start = grammar.add_rule("Start");
        let tokens = (0..self.tokens).map(|at| grammar.add_terminal(format!("t{at}"))).collect();
        let rules = (0..self.rules.len()).map(|at| grammar.add_rule(format!("R{at}"))).collect();
        let mut bnf = Bnf { grammar, tokens, rules };
        for (index, rule) in self.rules.iter().enumerate() {
            for alternative in &rule.alternatives {
                let body = bnf.sequence(&alternative.items);
                bnf.grammar.add_production(bnf.rules[index], body);
            }
        }
        bnf.grammar.add_production(start, vec![Symbol::Rule(bnf.rules[entry])]);
        self.entries().for_each(|other| bnf.grammar.add_start(bnf.rules[other]));
        bnf.grammar
    }
}

struct Bnf {
    grammar: Grammar,
    tokens: Vec<TerminalId>,
    rules: Vec<RuleId>,
}

impl Bnf {
    fn sequence(&mut self, items: &[WrittenItem]) -> Vec<Symbol> {
        items.iter().map(|item| self.item(item)).collect()
    }

    fn item(&mut self, item: &WrittenItem) -> Symbol {
        let atom = match &item.atom {
            Atom::Token(token) => Symbol::Terminal(self.tokens[*token]),
            Atom::Rule(rule) => Symbol::Rule(self.rules[*rule]),
            Atom::Group(alternatives) => {
                let bodies = alternatives.iter().map(|items| self.sequence(items)).collect();
                self.helper(|_, _| bodies)
            }
        };
        let Repeat::List { at_least_one, separator, trailing } = item.repeat else {
            return if item.repeat == Repeat::Once { atom } else { self.optional(vec![atom]) };
        };
        let separator = separator.map(|token| Symbol::Terminal(self.tokens[token]));
        let list = self.helper(|bnf, list| {
            let more = if trailing { bnf.optional(vec![list]) } else { list };
            vec![vec![atom, bnf.optional(separator.into_iter().chain([more]).collect())]]
        });
        if at_least_one { list } else { self.optional(vec![list]) }
    }

    fn optional(&mut self, body: Vec<Symbol>) -> Symbol {
        self.helper(|_, _| vec![body, Vec::new()])
    }

    fn helper(&mut self, bodies: impl FnOnce(&mut Self, Symbol) -> Vec<Vec<Symbol>>) -> Symbol {
        let rule = self.grammar.add_rule(format!("R{}", self.grammar.rules().len()));
        for body in bodies(self, Symbol::Rule(rule)) {
            self.grammar.add_production(rule, body);
        }
        Symbol::Rule(rule)
    }
}

impl Display for Written {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "    {}params(log: &Log);", when(self.rewrite, "#![rewrite] "))?;
        if self.is_external {
            let tokens = (0..self.tokens).map(|token| format!("token \"t{token}\" = {token};"));
            writeln!(out, "    extern usize; {}", joined(tokens, " "))?;
        }
        self.write_rules(out)
    }
}

impl Written {
    /// The text of the rules alone, one to a line.
    pub(crate) fn write_rules(&self, out: &mut impl fmt::Write) -> fmt::Result {
        for (index, rule) in self.rules.iter().enumerate() {
            let lookahead = rule.lookahead.map(|k| format!("#[lookahead({k})] "));
            let (recover, ty) = match rule.kind {
                RuleKind::Unit => ("#[recover(())] ", ": ()"),
                RuleKind::Tree => ("#[recover] ", ""),
                RuleKind::Typed => ("#[recover(Shown::default())] ", ": Shown"),
            };
            let (recover, public) = (when(rule.recovers, recover), when(rule.is_entry, "pub "));
            let alternatives = joined(&rule.alternatives, " | ");
            let lookahead = lookahead.unwrap_or_default();
            writeln!(out, "    {lookahead}{recover}{public}R{index}{ty} -> {alternatives};")?;
        }
        if self.is_padded {
            writeln!(out, "    pub Padding: () ->{};", " \"t0\"".repeat(401))?;
        }
        Ok(())
    }
}

impl Display for WrittenAlternative {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some((fixity, level)) = self.operator {
            write!(out, "#[{}({level})] ", format!("{fixity:?}").to_lowercase())?;
        }
        write!(out, "{}", sequence(&self.items))?;
        match self.ending {
            Ending::Nothing => Ok(()),
            Ending::Label(number) => write!(out, " => Alt{number}"),
            Ending::Action { number, takes_span, can_fail } => {
                let bound = self.items.iter().enumerate().filter(|(_, item)| item.is_bound);
                let values = joined(bound.map(|(position, _)| format!("&v{position}")), ", ");
                let (binding, span) =
                    if takes_span { ("|span| ", "Some(span)") } else { ("", "None") };
                let check = when(can_fail, "log.check()?; ");
                write!(out, " => {binding}{{ {check}log.act({number}, {span}, &[{values}]) }}")
            }
        }
    }
}

fn sequence(items: &[WrittenItem]) -> String {
    let item = |(position, item): (usize, &WrittenItem)| {
        let binding = if item.is_bound { format!("v{position}:") } else { String::new() };
        let atom = match &item.atom {
            Atom::Token(token) => format!("\"t{token}\""),
            Atom::Rule(rule) => format!("R{rule}"),
            Atom::Group(group) => {
                format!("({})", joined(group.iter().map(|items| sequence(items)), " | "))
            }
        };
        format!("{}{binding}{atom}{}", when(item.is_preferred, "#[prefer] "), item.repeat)
    };
    if items.is_empty() { "ε".into() } else { joined(items.iter().enumerate().map(item), " ") }
}

impl Display for Repeat {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Once => Ok(()),
            Self::Optional => write!(out, "?"),
            Self::List { at_least_one, separator, trailing } => {
                write!(out, "{}", if at_least_one { "+" } else { "*" })?;
                separator.map_or(Ok(()), |at| write!(out, " %{} \"t{at}\"", when(trailing, "%")))
            }
        }
    }
}

pub(crate) fn when(condition: bool, text: &str) -> &str {
    if condition { text } else { "" }
}

/// The parts as text, with `separator` between them.
pub fn joined(parts: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    parts.into_iter().map(|part| part.to_string()).collect::<Vec<_>>().join(separator)
}
