//! Maps the lowered grammar back to what the user wrote.

use ll1_core::explain::Link;
use ll1_core::explain::wording::{Notation, RuleShape};
use ll1_core::index::IdVec;
use ll1_core::{Grammar, ProductionId, TerminalId};

use crate::diagnostic::Place;
use crate::ir::lowered::{ListPart, Lowered, NonterminalId, ProductionSource, Role};
use crate::ir::model::{AlternativeId, Fixity, Model, Rule, RuleId, Token};

/// The grammar before any rewrite, with the way from each of its parts to the model. As a
/// [`Notation`], it lets `ll1-core` word its messages in the user's terms.
pub struct Written<'a> {
    pub model: &'a Model,
    pub lowered: &'a Lowered<'a>,
    pub grammar: &'a Grammar,
    /// The *home* of each group, option and list: the alternative of a rule that it is written in.
    homes: IdVec<NonterminalId, Option<AlternativeId>>,
}

impl<'a> Written<'a> {
    pub fn new(model: &'a Model, lowered: &'a Lowered<'a>) -> Self {
        let grammar = &lowered.grammar.plain;
        let mut homes = IdVec::repeat(None, grammar.rules().len());
        for (production, origin) in lowered.origins.entries() {
            let ProductionSource::Alternative(home) = origin.source else { continue };
            let mut pending = vec![production];
            while let Some(production) = pending.pop() {
                for symbol in &grammar.production(production).symbols {
                    let Some(part) = symbol.rule() else { continue };
                    let role = lowered.nonterminals[part].role;
                    if matches!(role, Role::Group(_) | Role::Optional(_) | Role::List(..))
                        && homes[part].replace(home).is_none()
                    {
                        pending.extend(grammar.alternatives(part));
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

    /// The nonterminal that `production` belongs to.
    pub fn head(&self, production: ProductionId) -> NonterminalId {
        self.grammar.production(production).rule
    }

    pub fn source(&self, production: ProductionId) -> ProductionSource {
        self.lowered.origins[production].source
    }

    pub fn is_preferred(&self, production: ProductionId) -> bool {
        self.lowered.origins[production].prefer.is_some()
    }

    /// The alternative that `production` is or is part of. `None` for the productions that only
    /// hold an operator rule together.
    pub fn home(&self, production: ProductionId) -> Option<AlternativeId> {
        match self.source(production) {
            ProductionSource::Alternative(id) => Some(id),
            _ => self.homes[self.head(production)],
        }
    }

    /// The whole alternative or repetition.
    pub fn place(&self, production: ProductionId) -> Place {
        self.lowered.origins[production].place
    }

    /// The place of the item that `link` was lowered from, or else of its whole production.
    pub fn place_of_link(&self, link: Link) -> Place {
        let item = match self.source(link.production) {
            ProductionSource::Alternative(id) => {
                let alternative = &self.model.alternatives[id];
                // An operator's left operand is not a symbol of its production.
                let has_left = alternative.operator.is_some_and(|it| it.fixity != Fixity::Prefix);
                alternative.sequence.items.get(link.position + usize::from(has_left))
            }
            ProductionSource::Group(id, position) => {
                self.model.groups[id].alternatives[position].items.get(link.position)
            }
            ProductionSource::Enter | ProductionSource::Leave | ProductionSource::Glue => None,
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

    fn sample(&self, terminal: TerminalId) -> String {
        self.token(terminal).map_or(self.grammar.terminal_name(terminal), Token::sample).to_owned()
    }

    fn rule_name(&self, nonterminal: NonterminalId) -> String {
        self.rule(nonterminal).name.to_string()
    }

    fn shape(&self, nonterminal: NonterminalId) -> RuleShape {
        match self.role(nonterminal) {
            Role::Rule | Role::Operands | Role::Operand { .. } => RuleShape::Rule,
            Role::Operators => RuleShape::Operators,
            Role::Group(group) => RuleShape::Group(self.model.spell_group(group)),
            Role::Optional(item) => RuleShape::Option(self.model.spell_item(item)),
            Role::List(item, _) => RuleShape::Repetition(self.model.spell_item(item)),
        }
    }

    fn choice(&self, production: ProductionId) -> String {
        let head = self.head(production);
        let (verb, item) = match (self.source(production), self.role(head)) {
            (ProductionSource::Alternative(_), _) => {
                return self.alternative(production).unwrap_or_default();
            }
            (ProductionSource::Group(id, position), _) => {
                return self.model.spell_sequence(&self.model.groups[id].alternatives[position]);
            }
            (ProductionSource::Enter, Role::Optional(item)) => ("take", item),
            (ProductionSource::Leave, Role::Optional(item)) => ("skip", item),
            (ProductionSource::Enter, Role::List(item, ListPart::Element)) => ("begin", item),
            (ProductionSource::Enter, Role::List(item, _)) => ("continue", item),
            (ProductionSource::Leave, Role::List(item, _)) => ("end", item),
            (ProductionSource::Leave, _) => return format!("end {}", self.rule_name(head)),
            _ => return self.rule_name(head),
        };
        format!("{verb} {}", self.model.spell_item(item))
    }

    fn alternative(&self, production: ProductionId) -> Option<String> {
        let alternative = &self.model.alternatives[self.home(production)?];
        let name = &self.model.rules[alternative.rule].name;
        Some(format!("{name} -> {}", self.model.spell_sequence(&alternative.sequence)))
    }
}
