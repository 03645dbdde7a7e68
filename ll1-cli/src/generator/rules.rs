//! The grammar as plain choices, so that each way to go is one production.
//!
//! These are the rules as written, and not the parser's: those have lost their alternatives to rewrites.

use ll1_codegen::tools::outline::{Atom, Item, Outline, Repeat, RuleId, TokenId};
use ll1_core::index::{Id, IdVec};
use ll1_core::index_type;

index_type! {
    /// A rule, a group, an option, or a point at which a list may end. The rules come first.
    pub struct ChoiceId;
}
index_type! {
    /// One way to go at a choice.
    pub struct ProductionId;
}

#[derive(Clone, Copy)]
pub enum Symbol {
    Token(TokenId),
    Choice(ChoiceId),
}

pub struct Production {
    pub choice: ChoiceId,
    /// The rule in which it is written.
    pub rule: RuleId,
    pub symbols: Vec<Symbol>,
}

pub struct Rules {
    pub start: ChoiceId,
    pub choices: IdVec<ChoiceId, Vec<ProductionId>>,
    pub productions: IdVec<ProductionId, Production>,
}

impl Rules {
    pub fn new(outline: &Outline, start: RuleId) -> Self {
        let mut rules = Self {
            start: ChoiceId::at(start.index()),
            choices: IdVec::repeat(Vec::new(), outline.rules.len()),
            productions: IdVec::default(),
        };
        for (id, rule) in outline.rules.entries() {
            Writer { rules: &mut rules, rule: id }
                .alternatives(ChoiceId::at(id.index()), &rule.alternatives);
        }
        rules
    }
}

/// Adds the productions of one rule.
struct Writer<'a> {
    rules: &'a mut Rules,
    rule: RuleId,
}

impl Writer<'_> {
    fn alternatives(&mut self, choice: ChoiceId, alternatives: &[Vec<Item>]) {
        for items in alternatives {
            let symbols = items.iter().flat_map(|item| self.item(item)).collect();
            self.add(choice, symbols);
        }
    }

    fn item(&mut self, item: &Item) -> Vec<Symbol> {
        let atom = self.atom(&item.atom);
        match &item.repeat {
            Repeat::Once => vec![atom],
            Repeat::Optional => vec![Symbol::Choice(self.optional(vec![atom]))],
            Repeat::List { at_least_one, separator, may_trail } => {
                let separator = Vec::from_iter(separator.as_ref().map(|it| self.atom(it)));
                let rest = self.new_choice();
                let elements = vec![atom, Symbol::Choice(rest)];
                self.add(rest, Vec::new());
                self.add(rest, [&separator[..], &elements].concat());
                if *may_trail {
                    self.add(rest, separator);
                }
                if *at_least_one { elements } else { vec![Symbol::Choice(self.optional(elements))] }
            }
        }
    }

    fn atom(&mut self, atom: &Atom) -> Symbol {
        match atom {
            Atom::Token(token) => Symbol::Token(*token),
            Atom::Rule(rule) => Symbol::Choice(ChoiceId::at(rule.index())),
            Atom::Group(alternatives) => {
                let group = self.new_choice();
                self.alternatives(group, alternatives);
                Symbol::Choice(group)
            }
            Atom::Invalid => Symbol::Choice(self.new_choice()),
        }
    }

    fn optional(&mut self, symbols: Vec<Symbol>) -> ChoiceId {
        let choice = self.new_choice();
        self.add(choice, Vec::new());
        self.add(choice, symbols);
        choice
    }

    fn new_choice(&mut self) -> ChoiceId {
        self.rules.choices.push(Vec::new())
    }

    fn add(&mut self, choice: ChoiceId, symbols: Vec<Symbol>) {
        let id = self.rules.productions.push(Production { choice, rule: self.rule, symbols });
        self.rules.choices[choice].push(id);
    }
}
