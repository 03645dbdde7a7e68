//! The definitions of rules with parameters, and the mistakes that show in them without any use.

use std::collections::{BTreeMap, BTreeSet};
use std::mem::take;

use crate::diagnostic::{Diagnostics, Warning};
use crate::front::ast::{Atom, AttributeKind, Definition, Ending, File, Name, TokenName};

/// All the definitions of one rule with parameters.
pub struct Template {
    /// Never empty. All have the same number of parameters.
    pub definitions: Vec<Definition>,
    /// Whether it has an error that leaves its uses without a meaning.
    pub is_broken: bool,
}

pub type Templates = BTreeMap<String, Template>;

impl Template {
    pub fn name(&self) -> &Name {
        &self.definitions[0].name
    }

    pub fn parameters(&self) -> &[Name] {
        &self.definitions[0].parameters
    }

    pub fn is_typed(&self) -> bool {
        self.definitions.iter().any(|definition| definition.ty.is_some())
    }

    /// As in `Pair<A, B>`.
    pub fn head(&self) -> String {
        let parameters: Vec<_> = self.parameters().iter().map(Name::to_string).collect();
        format!("{}<{}>", self.name(), parameters.join(", "))
    }
}

/// Takes the rules with parameters out of `file`, and checks each on its own.
pub fn extract(file: &mut File, diagnostics: &mut Diagnostics) -> Templates {
    let mut templates = Templates::new();
    for definition in file.definitions.extract_if(.., |it| !it.parameters.is_empty()) {
        let template = templates
            .entry(definition.name.text.clone())
            .or_insert(Template { definitions: Vec::new(), is_broken: false });
        match template.definitions.first() {
            Some(first) if first.parameters.len() != definition.parameters.len() => {
                report_other_head(template, &definition.name, diagnostics);
            }
            _ => template.definitions.push(definition),
        }
    }
    for plain in file
        .definitions
        .extract_if(.., |it| templates.contains_key(&it.name.text))
        .collect::<Vec<_>>()
    {
        if let Some(template) = templates.get_mut(&plain.name.text) {
            report_other_head(template, &plain.name, diagnostics);
        }
    }
    for token in &file.tokens {
        if let TokenName::Name(name) = &token.name
            && let Some(template) = templates.get_mut(&name.text)
        {
            diagnostics
                .error(name.place, format!("`{name}` is both a token and a rule"))
                .help("rename one of them")
                .related(template.name().place, format!("the rule `{name}` is defined here"));
            template.is_broken = true;
        }
    }
    for template in templates.values_mut() {
        let errors = diagnostics.errors.len();
        let (head, is_typed) = (template.head(), template.is_typed());
        for definition in &mut template.definitions {
            check_head(definition, &head, diagnostics);
            if !is_typed {
                check_untyped(definition, &head, diagnostics);
            }
        }
        template.is_broken |= diagnostics.errors.len() > errors;
    }
    templates
}

fn report_other_head(template: &mut Template, name: &Name, diagnostics: &mut Diagnostics) {
    diagnostics
        .error(name.place, format!("`{name}` is also defined with another number of parameters"))
        .help(format!("write `{}` here too, or rename one of them", template.head()))
        .related(template.name().place, format!("`{}` is defined here", template.head()));
    template.is_broken = true;
}

fn check_head(definition: &mut Definition, head: &str, diagnostics: &mut Diagnostics) {
    let name = &definition.name;
    if take(&mut definition.public) {
        diagnostics
            .error(name.place, format!("`{head}` has parameters, so it cannot be `pub`"))
            .help(format!("remove `pub`, and add a rule that uses it: `pub Entry -> {name}<…>;`"));
    }
    let mut seen = BTreeSet::new();
    for parameter in definition.parameters.iter().filter(|it| !seen.insert(&it.text)) {
        diagnostics
            .error(parameter.place, format!("`{name}` has two parameters called `{parameter}`"))
            .help("rename one of them");
    }
}

/// Reports what a group cannot hold. One error for the values is enough, since a type mends them all.
fn check_untyped(definition: &Definition, head: &str, diagnostics: &mut Diagnostics) {
    const NOTE: &str = "without a type, each use stands for the body as a group";
    let typed = format!("give it a type, as in `{head}: Type -> …`");
    let value = definition.alternatives.iter().find_map(|alternative| {
        let binding = alternative.items.iter().find_map(|item| item.binding.as_ref());
        match (&alternative.ending, binding) {
            (Some(Ending::Action { place, .. }), _) => Some((*place, "actions", typed.clone())),
            (_, Some(binding)) => {
                Some((binding.place(), "bindings", format!("bind the whole use; or {typed}")))
            }
            (Some(Ending::Label(label)), _) => {
                Some((label.place, "labels", "label the alternative that uses it".to_owned()))
            }
            (None, None) => None,
        }
    });
    if let Some((place, what, help)) = value {
        diagnostics
            .error(place, format!("`{head}` has no type, so it holds no {what}"))
            .note(NOTE)
            .help(help);
    }
    for attribute in &definition.attributes {
        if !matches!(attribute.kind, AttributeKind::Doc(_) | AttributeKind::Invalid) {
            let what = attribute.kind.description();
            diagnostics
                .error(attribute.place, format!("`{head}` has no type, so it cannot have {what}"))
                .note(NOTE)
                .help("put the attribute on the rules that use it");
        }
    }
}

/// A warning for each parameter that no body of the rule names.
pub fn unused_parameters(template: &Template) -> Vec<Warning> {
    let mut is_used = vec![false; template.parameters().len()];
    for definition in &template.definitions {
        for atom in definition.atoms() {
            if let Atom::Name(name) = atom
                && let Some(position) = definition.parameter(name)
            {
                is_used[position] = true;
            }
        }
    }
    let unused = template.parameters().iter().zip(is_used).filter(|(_, is_used)| !is_used);
    let warning = |(parameter, _): (&Name, bool)| Warning {
        place: parameter.place,
        message: format!(
            "the parameter `{parameter}` of `{}` is never used; use it or remove it",
            template.name()
        ),
    };
    unused.map(warning).collect()
}
