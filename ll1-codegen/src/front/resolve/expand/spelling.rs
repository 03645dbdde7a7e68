//! Spells a use in full. That is its name in messages, and tells one instance from another.

use crate::front::ast::{Alternative, Atom, Attribute, AttributeKind, Item, Name, Repeat};

/// As in `Pair<Key, Value*>`.
pub fn of_use(name: &Name, arguments: &[Item]) -> String {
    let arguments: Vec<_> = arguments.iter().map(of_item).collect();
    format!("{}<{}>", name.text, arguments.join(", "))
}

fn of_item(item: &Item) -> String {
    let repeat = match &item.repeat {
        Repeat::List { at_least_one, separator: Some(separator) } => format!(
            "{} {} {}",
            if *at_least_one { "+" } else { "*" },
            if separator.trailing { "%%" } else { "%" },
            of_atom(&separator.atom)
        ),
        other => other.to_string(),
    };
    format!("{}{}{repeat}", preference(&item.attributes), of_atom(&item.atom))
}

fn of_atom(atom: &Atom) -> String {
    match atom {
        Atom::Group(alternatives, _) => {
            let alternatives: Vec<_> = alternatives.iter().map(of_alternative).collect();
            format!("({})", alternatives.join(" | "))
        }
        Atom::Name(name) => name.text.clone(),
        other => other.to_string(),
    }
}

fn of_alternative(alternative: &Alternative) -> String {
    let items: Vec<_> = alternative.items.iter().map(of_item).collect();
    let items = if items.is_empty() { "ε".to_owned() } else { items.join(" ") };
    format!("{}{items}", preference(&alternative.attributes))
}

fn preference(attributes: &[Attribute]) -> &'static str {
    let is_preferred = attributes.iter().any(|it| matches!(it.kind, AttributeKind::Prefer));
    if is_preferred { "#[prefer] " } else { "" }
}
