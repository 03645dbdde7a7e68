//! How messages show parts of the AST: without attributes, bindings or actions.

use std::fmt::{self, Display};

use super::{Alternative, Atom, Literal, Name, Repeat, Separator};

impl Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.has_arguments() { f.write_str(&self.text) } else { self.ident.fmt(f) }
    }
}

impl Display for Literal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}{}", self.text, if self.ignore_case { "i" } else { "" })
    }
}

impl Display for Atom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        /// A longer group would bury the point of the message that shows it.
        const LONGEST: usize = 40;
        match self {
            Self::Name(name) => name.fmt(f),
            Self::Literal(literal) => literal.fmt(f),
            Self::Expansion(expansion) => expansion.name.fmt(f),
            Self::Use(used) => {
                let shown = used.arguments.iter().map(|it| format!("{}{}", it.atom, it.repeat));
                write!(f, "{}<{}>", used.name, shown.collect::<Vec<_>>().join(", "))
            }
            Self::Invalid => f.write_str("…"),
            Self::Group(alternatives, _) => {
                let shown: Vec<_> = alternatives.iter().map(ToString::to_string).collect();
                let shown = shown.join(" | ");
                write!(f, "({})", if shown.len() <= LONGEST { &shown } else { "…" })
            }
        }
    }
}

impl Display for Alternative {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let items: Vec<_> =
            self.items.iter().map(|item| format!("{}{}", item.atom, item.repeat)).collect();
        if items.is_empty() { f.write_str("ε") } else { f.write_str(&items.join(" ")) }
    }
}

impl Display for Repeat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Once => Ok(()),
            Self::Optional => f.write_str("?"),
            Self::List { at_least_one, separator } => {
                f.write_str(if *at_least_one { "+" } else { "*" })?;
                separator.as_ref().map_or(Ok(()), |Separator { atom, trailing }| {
                    write!(f, " {} {atom}", if *trailing { "%%" } else { "%" })
                })
            }
        }
    }
}
