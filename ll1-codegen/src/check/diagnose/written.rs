//! Maps the lowered grammar back to what the user wrote.

use ll1_core::explain::Link;
use ll1_core::explain::wording::{Notation, Shape};
use ll1_core::index::IdVec;
use ll1_core::lean::PushAll;
use ll1_core::{Grammar, ProductionId, TerminalId};

use crate::diagnostic::Place;
use crate::ir::lowered::NonterminalId;
use crate::ir::lowered::{ListPart, Lowered, Role, Source};
use crate::ir::model::{AlternativeId, Fixity, Model, Pattern, Rule, RuleId, Token};

pub struct Written<'a> {
    pub model: &'a Model,
    pub lowered: &'a Lowered<'a>,
    pub grammar: &'a Grammar,
    /// For a group, an option or a list, the alternative that it is written in.
    homes: IdVec<NonterminalId, Option<AlternativeId>>,
}

impl<'a> Written<'a> {
    pub fn new(model: &'a Model, lowered: &'a Lowered<'a>) -> Self {
        let grammar = &lowered.grammar.plain;
        let mut homes = IdVec::repeat(None, grammar.rules().len());
        for (production, origin) in lowered.origins.entries() {
            let Source::Alternative(home) = origin.source else { continue };
            let mut pending = vec![production];
            while let Some(production) = pending.pop() {
                for symbol in &grammar.production(production).symbols {
                    let Some(part) = symbol.rule() else { continue };
                    let role = lowered.nonterminals[part].role;
                    if matches!(role, Role::Group(_) | Role::Optional(_) | Role::List(..))
                        && homes[part].replace(home).is_none()
                    {
                        pending.push_copies(grammar.alternatives(part));
                    }
                }
            }
        }
        Self { model, lowered, grammar, homes }
    }

    /// The user's rule that `nonterminal` is or is part of.
    pub fn rule_id(&self, nonterminal: NonterminalId) -> RuleId {
        self.lowered.nonterminals[nonterminal].rule
    }

    pub fn rule(&self, nonterminal: NonterminalId) -> &'a Rule {
        &self.model.rules[self.rule_id(nonterminal)]
    }

    pub fn role(&self, nonterminal: NonterminalId) -> Role<'a> {
        self.lowered.nonterminals[nonterminal].role
    }

    pub fn head(&self, production: ProductionId) -> NonterminalId {
        self.grammar.production(production).rule
    }

    pub fn source(&self, production: ProductionId) -> Source {
        self.lowered.origins[production].source
    }

    pub fn is_preferred(&self, production: ProductionId) -> bool {
        self.lowered.origins[production].prefer.is_some()
    }

    /// The alternative that `production` is or is part of.
    pub fn home(&self, production: ProductionId) -> Option<AlternativeId> {
        match self.source(production) {
            Source::Alternative(id) => Some(id),
            _ => self.homes[self.head(production)],
        }
    }

    /// The whole alternative or repetition.
    pub fn place(&self, production: ProductionId) -> Place {
        self.lowered.origins[production].place
    }

    /// The item that `link` is, or else what holds it.
    pub fn place_of_link(&self, link: Link) -> Place {
        let item = match self.source(link.production) {
            Source::Alternative(id) => {
                let alternative = &self.model.alternatives[id];
                let has_left = alternative.operator.is_some_and(|it| it.fixity != Fixity::Prefix);
                alternative.sequence.items.get(link.position + usize::from(has_left))
            }
            Source::Group(id, position) => {
                self.model.groups[id].alternatives[position].items.get(link.position)
            }
            Source::Enter | Source::Leave | Source::Glue => None,
        };
        item.map_or(self.place(link.production), |item| item.place)
    }

    /// `None` for the end of input, and for what stands in for an item with an error.
    pub fn token(&self, terminal: TerminalId) -> Option<&'a Token> {
        self.model.tokens.get(terminal.index().checked_sub(1)?)
    }
}

impl Notation for Written<'_> {
    fn terminal(&self, terminal: TerminalId) -> String {
        let name = self.grammar.terminal_name(terminal);
        if name.starts_with('"') { name.to_owned() } else { format!("`{name}`") }
    }

    /// A literal is its text, unless that could not be seen; any other token is its name.
    fn sample(&self, terminal: TerminalId) -> String {
        let name = self.grammar.terminal_name(terminal);
        let text = match self.token(terminal).map(|token| &token.pattern) {
            Some(Pattern::Literal { text, .. }) => text,
            _ => name.strip_prefix('"').and_then(|name| name.strip_suffix('"')).unwrap_or(name),
        };
        let is_hidden =
            text.is_empty() || text.contains(|c: char| c.is_whitespace() || c.is_control());
        if is_hidden { name } else { text }.to_owned()
    }

    fn rule_name(&self, rule: NonterminalId) -> String {
        self.rule(rule).name.to_string()
    }

    fn shape(&self, rule: NonterminalId) -> Shape {
        match self.role(rule) {
            Role::Rule | Role::Operands | Role::Operand { .. } => Shape::Rule,
            Role::Operators => Shape::Operators,
            Role::Group(group) => Shape::Group(self.model.spell_group(group)),
            Role::Optional(item) => Shape::Option(self.model.spell_item(item)),
            Role::List(item, _) => Shape::Repetition(self.model.spell_item(item)),
        }
    }

    fn choice(&self, production: ProductionId) -> String {
        let rule = self.head(production);
        let (verb, item) = match (self.source(production), self.role(rule)) {
            (Source::Alternative(_), _) => return self.alternative(production).unwrap_or_default(),
            (Source::Group(id, position), _) => {
                return self.model.spell_sequence(&self.model.groups[id].alternatives[position]);
            }
            (Source::Enter, Role::Optional(item)) => ("take", item),
            (Source::Leave, Role::Optional(item)) => ("skip", item),
            (Source::Enter, Role::List(item, ListPart::Element)) => ("begin", item),
            (Source::Enter, Role::List(item, _)) => ("continue", item),
            (Source::Leave, Role::List(item, _)) => ("end", item),
            (Source::Leave, _) => return format!("end {}", self.rule_name(rule)),
            _ => return self.rule_name(rule),
        };
        format!("{verb} {}", self.model.spell_item(item))
    }

    fn alternative(&self, production: ProductionId) -> Option<String> {
        let alternative = &self.model.alternatives[self.home(production)?];
        let name = &self.model.rules[alternative.rule].name;
        Some(format!("{name} -> {}", self.model.spell_sequence(&alternative.sequence)))
    }
}
