//! What is known of a rule from the heads of its definitions.

use std::collections::BTreeMap;

use ll1_core::index::Id;
use ll1_core::lean::SliceExt;
use quote::quote;

use super::attributes::{Attributes, Target};
use super::{Resolver, naming};
use crate::diagnostic::Place;
use crate::front::syntax::{Definition, Ending, Name, StandIn};
use crate::ir::model::{Atom, Recover, Rule, RuleId, TreeType, Ty};

impl Resolver<'_> {
    /// Adds every rule, still without alternatives, and takes the attributes of its definitions.
    pub(super) fn declare_rules(&mut self, definitions: &mut [Definition], settings: &Attributes) {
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
        self.is_reserved(&name);
        let mut written = Vec::new();
        for definition in &mut *definitions {
            written.append(&mut definition.attributes);
        }
        let attributes = self.attributes(written, Target::Rule);
        let ty = self.rule_type(&name, definitions).unwrap_or(Ty::Tree(id));
        let recover = attributes.recover.and_then(|(how, place)| self.recover(how, place, &ty));
        let count = definitions.total(|one| one.alternatives.len());
        let generated = |text: String| naming::generated(&text, name.ident.span());
        let tree = (ty == Ty::Tree(id)).then(|| TreeType {
            name: generated(naming::of_rule(&name.text)),
            is_enum: count > 1 || recover.is_some(),
        });
        let is_public = definitions.iter().any(|one| one.public);
        let damaged = attributes.damaged
            || settings.damaged
            || self.excused.contains(&name.text)
            || definitions.iter().any(|one| one.damaged);

        self.alternative_counts.push(count);
        self.calls.push(Vec::new());
        self.model.rules.push(Rule {
            name: name.ident.clone(),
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
            recover,
        });
        self.names.insert(name.text, Atom::Rule(id));
    }

    /// `None` for a tree rule. One definition with a type is enough.
    fn rule_type(&mut self, name: &Name, definitions: &[&mut Definition]) -> Option<Ty> {
        let types = definitions.filter_map_vec(|one| one.ty.as_ref());
        let [first, later @ ..] = types.as_slice() else {
            return self.missing_type(name, definitions);
        };
        let mut ty = self.value_type(first);
        for again in later {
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

    /// Reports actions in a rule with no type. Unless it has labels too, its type was forgotten.
    fn missing_type(&mut self, name: &Name, definitions: &[&mut Definition]) -> Option<Ty> {
        let (mut action, mut has_label) = (None, false);
        for definition in definitions {
            for alternative in &definition.alternatives {
                match alternative.ending {
                    Some(Ending::Action { place, .. }) => action = action.or(Some(place)),
                    Some(Ending::Label(_)) => has_label = true,
                    None => {}
                }
            }
        }
        self.error(action?, format!("`{name}` has an action but no type"))
            .note("without a type it is a tree rule, whose value is generated")
            .help(format!("say what its actions build: `{name}: Type -> …`"));
        (!has_label).then_some(Ty::Unknown)
    }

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
