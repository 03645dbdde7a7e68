//! Finds the bare terminals that other notations use as signs: `x?`, `[ x ]`, `/`, or `#` for ε.
//!
//! Ordinary grammars have the same characters as operators and brackets, so where each stands decides.

use super::transcript::{Form, TypedProduction, TypedSymbol};
use crate::graph::Components;
use crate::index::IdVec;
use crate::{Grammar, Production, RuleId, Symbol};

/// A terminal that may have been meant as a part of the notation. The grammar would then be
/// another, and so might every verdict on it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Doubt {
    /// The terminal, or a pair of brackets such as `[ ]`.
    pub sign: String,
    /// What it may stand for.
    pub meaning: Meaning,
}

/// What a sign stands for in another notation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Meaning {
    /// `x?` or `[ x ]`.
    Option,
    /// `x*`, `x+` or `{ x }`.
    Repetition,
    /// `/` in place of `|`.
    Choice,
    /// The empty string.
    Empty,
}

const SIGNS_FOR_EMPTY: [&str; 5] = ["#", "^", "@", "null", "nil"];
const CLOSING_BRACKETS: [char; 3] = [')', ']', '}'];

/// One doubt for each sign.
pub(super) fn find(grammar: &Grammar, typed: &[TypedProduction], has_bars: bool) -> Vec<Doubt> {
    let habits = Habits {
        cycles: Components::new(&grammar.call_graph()),
        has_bars,
        has_quotes: typed
            .iter()
            .flat_map(|it| &it.symbols)
            .any(|it| matches!(it.form, Form::Quoted { .. })),
        has_empty: grammar.all_productions().iter().any(|it| it.symbols.is_empty()),
        has_booleans: ["true", "TRUE", "True"].iter().any(|it| grammar.find_terminal(it).is_some()),
        lists_operators: grammar.rules().map(|rule| lists_operators(grammar, rule)).collect(),
    };
    let mut doubts = Vec::new();
    for (production, typed) in grammar.all_productions().iter().zip(typed) {
        let body = Body { grammar, habits: &habits, production, typed: &typed.symbols };
        let brackets = [("[", "]", Meaning::Option), ("{", "}", Meaning::Repetition)]
            .into_iter()
            .filter(|(opening, closing, _)| body.has_group(opening, closing))
            .map(|(opening, closing, meaning)| doubt(&format!("{opening} {closing}"), meaning));
        for found in body.suffixes().chain(brackets).chain(body.slash()).chain(body.empty()) {
            if !doubts.contains(&found) {
                doubts.push(found);
            }
        }
    }
    doubts
}

/// What the whole grammar shows of how its author writes.
struct Habits {
    cycles: Components<RuleId>,
    has_bars: bool,
    has_quotes: bool,
    has_empty: bool,
    has_booleans: bool,
    lists_operators: IdVec<RuleId, bool>,
}

/// Whether the rule is like `Op -> + | * | ^`.
fn lists_operators(grammar: &Grammar, rule: RuleId) -> bool {
    let is_operator = |&id| match grammar.production(id).symbols[..] {
        [Symbol::Terminal(only)] => !grammar.terminal_name(only).contains(char::is_alphanumeric),
        _ => false,
    };
    grammar.alternatives(rule).len() > 1 && grammar.alternatives(rule).iter().all(is_operator)
}

fn doubt(sign: &str, meaning: Meaning) -> Doubt {
    Doubt { sign: sign.to_owned(), meaning }
}

/// One production as it was typed.
struct Body<'a> {
    grammar: &'a Grammar,
    habits: &'a Habits,
    production: &'a Production,
    typed: &'a [TypedSymbol],
}

impl Body<'_> {
    fn bare(&self, at: usize) -> Option<&str> {
        self.typed.get(at).filter(|it| it.form == Form::Bare).map(|it| it.text.as_str())
    }

    /// Whether something that could be repeated ends just before `at`.
    fn follows_operand(&self, at: usize) -> bool {
        let ends_operand = |last: char| last.is_alphanumeric() || CLOSING_BRACKETS.contains(&last);
        at > 0 && self.bare(at - 1).is_none_or(|text| text.ends_with(ends_operand))
    }

    fn suffixes(&self) -> impl Iterator<Item = Doubt> {
        // `R -> R *` and `S -> S S +` define postfix operators.
        let is_postfix =
            self.production.symbols.first() == Some(&Symbol::Rule(self.production.rule));
        let is_colon = |&symbol: &Symbol| self.grammar.symbol_name(symbol) == ":";
        let is_conditional = self.production.symbols.iter().any(is_colon);
        (0..self.typed.len()).filter(move |_| !is_postfix).filter_map(move |at| {
            let text = self.bare(at)?;
            // Between spaces, `)*` is one terminal.
            let sign = text.trim_start_matches(CLOSING_BRACKETS);
            let has_bracket = sign.len() < text.len();
            let is_touched = self.typed.get(at + 1).is_some_and(|next| next.is_attached);
            let leans_left = (has_bracket || self.typed[at].is_attached) && !is_touched;
            let is_last = at + 1 == self.typed.len()
                || self.bare(at + 1).is_some_and(|next| next.starts_with(CLOSING_BRACKETS));
            match sign {
                _ if !has_bracket && !self.follows_operand(at) => None,
                // As in `* D *`.
                _ if self.bare(0) == Some(sign) => None,
                "?" if leans_left || !is_conditional => Some(doubt(sign, Meaning::Option)),
                "*" | "+" if leans_left || is_last => Some(doubt(sign, Meaning::Repetition)),
                _ => None,
            }
        })
    }

    /// Whether these brackets hold something, other than as they do in a programming language.
    fn has_group(&self, opening: &str, closing: &str) -> bool {
        let mut open = Vec::new();
        (0..self.typed.len()).any(|at| match self.bare(at) {
            Some(text) if text.starts_with(opening) => {
                open.push(at);
                false
            }
            Some(text) if text.starts_with(closing) => {
                open.pop().is_some_and(|start| at > start + 1 && !self.nests(start, at))
            }
            _ => false,
        })
    }

    /// Whether the brackets are like those of `F -> id [ E ]` or `Block -> { Decls Stmts }`: they
    /// hold only rules, through which this one nests.
    fn nests(&self, start: usize, end: usize) -> bool {
        let Production { rule, symbols, .. } = self.production;
        let inside = &symbols[start + 1..end];
        let leads_back =
            |it: &Symbol| it.rule().is_some_and(|it| self.habits.cycles.together(it, *rule));
        let is_whole = inside.len() + 2 == symbols.len();
        // As in `List -> Item [ List ]`.
        let is_tail = inside == [Symbol::Rule(*rule)]
            && end + 1 == symbols.len()
            && start > 0
            && symbols[start - 1].rule().is_some_and(|before| before != *rule);
        !self.habits.has_quotes
            && !is_tail
            && (inside.len() == 1 || is_whole)
            && inside.iter().all(|it| it.rule().is_some())
            && inside.iter().any(leads_back)
    }

    fn slash(&self) -> Option<Doubt> {
        // With a production on each line, `T -> T / F` is a division.
        let has_others = self.grammar.alternatives(self.production.rule).len() > 1;
        let is_division = has_others && self.typed.len() == 3;
        let has_slash = (1..self.typed.len()).any(|at| self.bare(at) == Some("/"));
        (has_slash && !self.habits.has_bars && !is_division).then(|| doubt("/", Meaning::Choice))
    }

    fn empty(&self) -> Option<Doubt> {
        let sign = self.bare(0).filter(|_| self.typed.len() == 1 && !self.habits.has_empty)?;
        let is_terminal = match sign {
            "^" => self.habits.lists_operators[self.production.rule],
            _ => self.habits.has_booleans && sign.contains(char::is_alphabetic),
        };
        let is_sign = SIGNS_FOR_EMPTY.iter().any(|it| it.eq_ignore_ascii_case(sign));
        (is_sign && !is_terminal).then(|| doubt(sign, Meaning::Empty))
    }
}
