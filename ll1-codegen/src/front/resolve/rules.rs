//! What is known of a rule from the heads of its definitions: the part before each `->`.

use std::collections::BTreeMap;
use std::mem::take;

use ll1_core::index::Id;
use quote::quote;

use super::attributes::{AttributeTarget, Attributes};
use super::trees::new_derives;
use super::{Resolver, naming};
use crate::diagnostic::Place;
use crate::front::ast::{Definition, Ending, Name, StandIn};
use crate::ir::model::{Atom, Recover, Rule, RuleId, RuleName, TreeType, Ty};

impl Resolver<'_> {
    /// Adds every rule, still without alternatives, and takes the attributes of its definitions.
    pub(super) fn declare_rules(&mut self, definitions: &mut [Definition], settings: &Attributes) {
        // The definitions of each name, in the order in which the names are first defined.
        let mut positions = BTreeMap::new();
        let mut rules: Vec<Vec<&mut Definition>> = Vec::new();
        for definition in definitions {
            let at = *positions.entry(definition.name.text.clone()).or_insert(rules.len());
            if at == rules.len() {
                rules.push(Vec::new());
            }
            rules[at].push(definition);
        }
        for definitions in &mut rules {
            self.declare_rule(definitions, settings);
        }
    }

    fn declare_rule(&mut self, definitions: &mut [&mut Definition], settings: &Attributes) {
        let id = RuleId::at(self.model.rules.len());
        let name = definitions[0].name.clone();
        self.reject_reserved(&name);
        let written = definitions.iter_mut().flat_map(|one| take(&mut one.attributes)).collect();
        let attributes = self.attributes(written, AttributeTarget::Rule);
        let ty = self.rule_type(&name, definitions).unwrap_or(Ty::Tree(id));
        if !matches!(ty, Ty::Tree(_) | Ty::Unknown) {
            self.reject_tree_attributes(&name, &attributes);
        }
        let attrs = attributes.attr_contents();
        let derives = attributes.derives.map(|(paths, _)| paths).unwrap_or_default();
        let recover = attributes.recover.and_then(|(how, place)| self.recover(how, place, &ty));
        let count = definitions.iter().map(|one| one.alternatives.len()).sum();
        let generated = |text: String| naming::generated(&text, name.ident.span());
        let tree = (ty == Ty::Tree(id)).then(|| TreeType {
            name: generated(naming::of_rule(&name.text)),
            is_enum: count > 1 || recover.is_some(),
            has_spans: attributes.spans.or(settings.spans).is_some(),
            derives: new_derives(&self.model.derives, &derives),
            attrs,
        });
        let is_public = definitions.iter().any(|one| one.public);
        let damaged = attributes.damaged
            || settings.damaged
            || self.silenced.contains(&name.text)
            || definitions.iter().any(|one| one.damaged);

        self.alternative_counts.push(count);
        self.calls.push(Vec::new());
        self.model.rules.push(Rule {
            name: rule_name(&name),
            first_use: definitions[0].instance.as_ref().map(|instance| instance.first_use),
            place: name.place,
            docs: attributes.docs,
            ty,
            tree,
            alternatives: Vec::new(),
            method: is_public.then(|| generated(naming::method_of_rule(&name.text))),
            reachable: false,
            damaged,
            rewrite: attributes.rewrite || settings.rewrite,
            lookahead: attributes.lookahead,
            message_name: attributes.name,
            recover,
        });
        self.names.insert(name.text, Atom::Rule(id));
    }

    /// `None` for a tree rule. One definition with a type is enough.
    fn rule_type(&mut self, name: &Name, definitions: &[&mut Definition]) -> Option<Ty> {
        let mut types = definitions.iter().filter_map(|one| one.ty.as_ref());
        let Some(first) = types.next() else {
            return self.missing_type(name, definitions);
        };
        let mut ty = self.value_type(first);
        for again in types {
            let other = self.value_type(again);
            if other != ty && other != Ty::Unknown && ty != Ty::Unknown {
                self.error(again.place, format!("`{name}` already has a different type"))
                    .help("a rule has one type; later definitions may leave it out")
                    .related(first.place, format!("the first type of `{name}` is given here"));
                ty = Ty::Unknown;
            }
        }
        Some(ty)
    }

    /// Reports an action in a rule with no type. If the rule has labels too, it stays a tree rule; if not,
    /// its type was forgotten, and is [`Ty::Unknown`].
    fn missing_type(&mut self, name: &Name, definitions: &[&mut Definition]) -> Option<Ty> {
        let alternatives = definitions.iter().flat_map(|one| &one.alternatives);
        let mut endings = alternatives.filter_map(|alternative| alternative.ending.as_ref());
        let action = endings.clone().find_map(|ending| match ending {
            Ending::Action { place, .. } => Some(*place),
            Ending::Label(_) => None,
        })?;
        let has_label = endings.any(|ending| matches!(ending, Ending::Label(_)));
        self.error(action, format!("`{name}` has an action but no type"))
            .note("without a type it is a tree rule, whose value is generated")
            .help(format!("say what its actions build: `{name}: Type -> …`"));
        (!has_label).then_some(Ty::Unknown)
    }

    /// Checks the `#[recover]` at `place` against the type of its rule.
    fn recover(&mut self, stand_in: Option<StandIn>, place: Place, ty: &Ty) -> Option<Recover> {
        match (stand_in, ty) {
            (_, Ty::Unknown) => None,
            (None, Ty::Tree(_)) => Some(Recover::ErrorVariant),
            (None, Ty::Unit) => Some(Recover::Expression { span: None, expression: quote!() }),
            (None, _) => {
                self.error(place, "`#[recover]` on a typed rule needs a value")
                    .help("give what stands in after an error: `#[recover(value)]`");
                None
            }
            (Some(_), Ty::Tree(_)) => {
                self.error(place, "`#[recover]` on a tree rule takes no value")
                    .help("write `#[recover]`, which adds the variant `Error(Span)`");
                Some(Recover::ErrorVariant)
            }
            (Some(StandIn { span, expression }), _) => {
                let span = match span {
                    Some(name) => Some(self.stand_in_span(&name)?),
                    None => None,
                };
                (!self.params_are_unclear).then_some(Recover::Expression { span, expression })
            }
        }
    }
}

pub fn rule_name(name: &Name) -> RuleName {
    RuleName {
        ident: name.ident.clone(),
        with_arguments: name.has_arguments().then(|| name.text.clone()),
    }
}
