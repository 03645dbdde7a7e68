//! The GraphQL race. Schemas are compared by the names of all the types, directives, fields,
//! arguments and enum values that they define.

use std::hint::black_box;

use ll1_benches::Result;
use ll1_benches::graphql::{arena, nodes};
use ll1_benches::lua::common::read_text;

use crate::contestant::{self, Contestant};
use crate::race::{self, Entrant, RaceOutcome};
use crate::{Settings, corpora};

const INVALID: &[&str] = &["type", "type A { a }", "type A { a: B"];

pub fn measure(settings: &Settings) -> Result<Vec<RaceOutcome>> {
    let mut outcomes = Vec::new();
    for (name, path) in corpora::files(&settings.corpora.join("graphql"), "graphql")? {
        let text = read_text(path)?;
        let contestants = [
            Contestant::in_arena(
                Entrant::information("ll1, arena"),
                |text, bump| black_box(arena::parse(text, bump)).is_ok(),
                |text, bump| arena::parse(text, bump).ok().map(arena_names),
            ),
            Contestant::summarized(Entrant::LL1, |text| nodes::parse(text).ok(), node_names),
            #[cfg(feature = "all-peers")]
            Contestant::summarized(
                Entrant::peer("cynic-parser", 6.0),
                |text| cynic_parser::parse_type_system_document(text).ok(),
                cynic_names,
            ),
        ];
        contestant::refuse(INVALID, &contestants)?;
        outcomes.push(race::compare(&name, &[&text], &contestants, settings.budget)?);
    }
    Ok(outcomes)
}

/// Collects the first name in each definition, which is the one that it defines.
#[derive(Default)]
struct Names {
    names: Vec<String>,
    is_awaited: bool,
}

impl Names {
    fn offer(&mut self, name: &str) {
        if std::mem::take(&mut self.is_awaited) {
            self.names.push(name.to_owned());
        }
    }
}

/// Defines `$function`, which gives the names that a tree of the module `$grammar` defines.
macro_rules! names_in {
    ($grammar:ident, $function:ident) => {
        fn $function(document: $grammar::Document<'_>) -> Vec<String> {
            let mut names = Names::default();
            $grammar::Visit::visit_document(&mut names, &document);
            names.names
        }

        impl<'tree, 'input> $grammar::Visit<'tree, 'input> for Names {
            names_in!($grammar: visit_type_definition, walk_type_definition, TypeDefinition);
            names_in!($grammar: visit_directive_definition, walk_directive_definition, DirectiveDefinition);
            names_in!($grammar: visit_field_definition, walk_field_definition, FieldDefinition);
            names_in!($grammar: visit_input_value_definition, walk_input_value_definition, InputValueDefinition);
            names_in!($grammar: visit_enum_value_definition, walk_enum_value_definition, EnumValueDefinition);

            fn visit_name(&mut self, name: &'tree $grammar::Name<'input>) {
                self.offer(name.0.text());
            }

            fn visit_enum_value(&mut self, value: &'tree $grammar::EnumValue<'input>) {
                self.offer(value.0.text());
            }
        }
    };
    ($grammar:ident: $visit:ident, $walk:ident, $definition:ident) => {
        fn $visit(&mut self, definition: &'tree $grammar::$definition<'input>) {
            self.is_awaited = true;
            $grammar::$walk(self, definition);
        }
    };
}

names_in!(arena, arena_names);
names_in!(nodes, node_names);

#[cfg(feature = "all-peers")]
fn cynic_names(document: cynic_parser::TypeSystemDocument) -> Vec<String> {
    use cynic_parser::type_system::{Definition, FieldDefinition, TypeDefinition};

    fn with_arguments(field: FieldDefinition<'_>) -> impl Iterator<Item = &str> {
        [field.name()].into_iter().chain(field.arguments().map(|argument| argument.name()))
    }

    let mut names = Vec::new();
    for definition in document.definitions() {
        match definition {
            Definition::Directive(directive) => {
                names.push(directive.name());
                names.extend(directive.arguments().map(|argument| argument.name()));
            }
            Definition::Type(own) | Definition::TypeExtension(own) => {
                names.extend(definition.is_type().then(|| own.name()));
                match own {
                    TypeDefinition::Object(own) => {
                        names.extend(own.fields().flat_map(with_arguments))
                    }
                    TypeDefinition::Interface(own) => {
                        names.extend(own.fields().flat_map(with_arguments))
                    }
                    TypeDefinition::InputObject(own) => {
                        names.extend(own.fields().map(|field| field.name()))
                    }
                    TypeDefinition::Enum(own) => {
                        names.extend(own.values().map(|value| value.value()))
                    }
                    TypeDefinition::Scalar(_) | TypeDefinition::Union(_) => {}
                }
            }
            Definition::Schema(_) | Definition::SchemaExtension(_) => {}
        }
    }
    names.into_iter().map(str::to_owned).collect()
}
