//! Replaces each use of a rule with parameters, so that the later passes see only plain rules.
//!
//! Such a rule is a *template*. A use of an untyped one becomes a copy of its body, as a group. A typed
//! one gets an *instance* for each list of arguments: a new rule whose name is the use, spelled out.
//! Copies keep the places of the body, so an attribute that is advised there is in all of them.

mod checks;
mod recursion;
mod spelling;
mod templates;

use std::collections::{BTreeSet, VecDeque};

use self::templates::{Template, Templates};
use super::instances::with_holes;
use super::limits::{MAX_ITEMS, MAX_RULES};
use crate::diagnostic::{Diagnostics, Place, Warning};
use crate::front::ast::{
    Alternative, Atom, Definition, Expansion, File, Instance, Item, Name, Repeat, Separator, Use,
};

/// The longest spelling of a use, in bytes. Arguments can double at each step without being copied.
const MAX_SPELLING: usize = 2_000;

/// Leaves no template and no [`Atom::Use`] in `file`. Gives the warnings of what is unused.
pub fn expand(file: &mut File, diagnostics: &mut Diagnostics) -> Vec<Warning> {
    let mut templates = templates::extract(file, diagnostics);
    recursion::check(&mut templates, diagnostics);
    if file.definitions.is_empty()
        && let Some(first) = templates.values().min_by_key(|it| it.name().place.order)
    {
        diagnostics
            .error(first.name().place, "a grammar needs a rule without parameters")
            .note("the first such rule is the start symbol")
            .help(format!("add one, such as `Start -> {}<…>;`", first.name()));
    }

    let mut expander = Expander {
        templates: &templates,
        lost_names: &file.lost_names,
        diagnostics,
        used: BTreeSet::new(),
        instances: BTreeSet::new(),
        pending: VecDeque::new(),
        // What is written has passed `limits` already. Arguments are copied once more than they are used.
        atoms_left: 3 * MAX_ITEMS,
        outermost: None,
        is_exhausted: false,
    };
    for definition in &mut file.definitions {
        definition.alternatives = expander.alternatives(&definition.alternatives, Scope::EMPTY, 0);
    }
    while let Some(request) = expander.pending.pop_front() {
        file.definitions.extend(expander.instantiate(&request));
    }

    let mut warnings = Vec::new();
    for (name, template) in &templates {
        if expander.used.contains(name) {
            warnings.extend(templates::unused_parameters(template));
        } else {
            let message =
                format!("the rule `{}` is never used; use it or remove it", template.head());
            warnings.push(Warning { place: template.name().place, message });
        }
    }
    warnings
}

struct Expander<'a> {
    templates: &'a Templates,
    lost_names: &'a BTreeSet<String>,
    diagnostics: &'a mut Diagnostics,
    /// The names of the templates that have a use.
    used: BTreeSet<String>,
    /// The spellings of all instances, made or pending.
    instances: BTreeSet<String>,
    /// In the order of first use, so each comes after the instances that its arguments name.
    pending: VecDeque<Request<'a>>,
    atoms_left: usize,
    /// The use in a plain rule that led to what is being copied.
    outermost: Option<Place>,
    /// Whether a limit was reached. No use is expanded after that.
    is_exhausted: bool,
}

/// An instance that is yet to be made.
struct Request<'a> {
    template: &'a Template,
    spelling: String,
    arguments: Vec<Item>,
    first_use: Place,
    outermost: Option<Place>,
}

/// What the parameters stand for. The arguments are expanded already.
#[derive(Clone, Copy)]
struct Scope<'a> {
    parameters: &'a [Name],
    arguments: &'a [Item],
}

impl<'a> Scope<'a> {
    const EMPTY: Self = Self { parameters: &[], arguments: &[] };

    fn argument(self, name: &Name) -> Option<&'a Item> {
        self.arguments.get(self.parameters.iter().position(|it| it.text == name.text)?)
    }
}

/// The methods that take a `depth` give an expanded copy, to stand inside that many groups.
impl<'a> Expander<'a> {
    fn instantiate(&mut self, request: &Request<'a>) -> Vec<Definition> {
        let Request { template, spelling, arguments, first_use, outermost } = request;
        self.outermost = *outermost;
        let instance = |written: &Definition| {
            let scope = Scope { parameters: &written.parameters, arguments };
            Definition {
                attributes: written.attributes.clone(),
                public: false,
                name: Name { text: spelling.clone(), ..written.name.clone() },
                parameters: Vec::new(),
                instance: Some(Instance { arguments: arguments.clone(), first_use: *first_use }),
                ty: written.ty.as_ref().map(|ty| with_holes(ty, &written.parameters)),
                alternatives: self.alternatives(&written.alternatives, scope, 0),
                damaged: written.damaged,
            }
        };
        template.definitions.iter().map(instance).collect()
    }

    fn alternatives(
        &mut self,
        written: &[Alternative],
        scope: Scope,
        depth: usize,
    ) -> Vec<Alternative> {
        let copy = |written: &Alternative| {
            if written.items.is_empty() {
                self.atoms_left = self.atoms_left.saturating_sub(1);
            }
            if self.is_exhausted && !scope.parameters.is_empty() {
                return Alternative::unreadable(written.place);
            }
            Alternative {
                attributes: written.attributes.clone(),
                items: written.items.iter().map(|item| self.item(item, scope, depth)).collect(),
                ending: written.ending.clone(),
                ..*written
            }
        };
        written.iter().map(copy).collect()
    }

    fn item(&mut self, written: &Item, scope: Scope, depth: usize) -> Item {
        let atom = self.atom(&written.atom, scope, depth);
        let repeat = match &written.repeat {
            Repeat::List { at_least_one, separator: Some(Separator { atom, trailing }) } => {
                let separator =
                    Separator { atom: self.atom(atom, scope, depth), trailing: *trailing };
                Repeat::List { at_least_one: *at_least_one, separator: Some(separator) }
            }
            other => other.clone(),
        };
        let (attributes, binding) = (written.attributes.clone(), written.binding.clone());
        Item { attributes, binding, atom, repeat, place: written.place }
    }

    fn atom(&mut self, written: &Atom, scope: Scope, depth: usize) -> Atom {
        if self.outermost.is_some() && !self.spend(depth) {
            return Atom::Invalid;
        }
        match written {
            Atom::Name(name) => self.name(name, scope, depth),
            Atom::Group(alternatives, place) => {
                Atom::Group(self.alternatives(alternatives, scope, depth + 1), *place)
            }
            Atom::Expansion(expansion) => Atom::Expansion(Expansion {
                name: expansion.name.clone(),
                alternatives: self.alternatives(&expansion.alternatives, scope, depth + 1),
            }),
            Atom::Use(used) => {
                let outer = self.outermost;
                self.outermost = outer.or(Some(used.place));
                let atom = self.rule_use(used, scope, depth).unwrap_or(Atom::Invalid);
                self.outermost = outer;
                atom
            }
            Atom::Literal(_) | Atom::Invalid => written.clone(),
        }
    }

    fn name(&mut self, name: &Name, scope: Scope, depth: usize) -> Atom {
        if let Some(argument) = scope.argument(name) {
            if matches!(argument.repeat, Repeat::Once) && argument.attributes.is_empty() {
                return self.atom(&argument.atom, Scope::EMPTY, depth);
            }
            let items = vec![self.item(argument, Scope::EMPTY, depth + 1)];
            let only = Alternative { items, ..Alternative::empty(argument.place) };
            return Atom::Group(vec![only], argument.place);
        }
        let Some(template) = self.templates.get(&name.text) else {
            return Atom::Name(name.clone());
        };
        if !template.is_broken {
            self.report_count(template, name.place, 0);
        }
        Atom::Invalid
    }

    /// `None` after an error.
    fn rule_use(&mut self, used: &Use, scope: Scope, depth: usize) -> Option<Atom> {
        let template = self.template(used, scope)?;
        // An argument may be a parameter for `X*`. It stays as it is, or it would grow by a group.
        let argument = |written: &Item| match (&written.atom, &written.repeat) {
            (Atom::Name(name), Repeat::Once) if written.attributes.is_empty() => {
                let (item, scope) =
                    scope.argument(name).map_or((written, scope), |it| (it, Scope::EMPTY));
                self.item(item, scope, depth + 1)
            }
            _ => self.item(written, scope, depth + 1),
        };
        let arguments: Vec<_> = used.arguments.iter().map(argument).collect();
        let spelling = spelling::of_use(&used.name, &arguments);
        if spelling.len() > MAX_SPELLING {
            self.exhaust(&format!("arguments of more than {MAX_SPELLING} bytes"));
        }
        if self.is_exhausted {
            return None;
        }
        let name =
            Name { ident: used.name.ident.clone(), text: spelling.clone(), place: used.place };

        if !template.is_typed() {
            let mut alternatives = Vec::new();
            for definition in &template.definitions {
                let scope = Scope { parameters: &definition.parameters, arguments: &arguments };
                alternatives.extend(self.alternatives(&definition.alternatives, scope, depth + 1));
            }
            let is_damaged = template.definitions.iter().any(|definition| definition.damaged);
            return (!is_damaged).then_some(Atom::Expansion(Expansion { name, alternatives }));
        }
        if self.instances.insert(spelling.clone()) {
            if self.instances.len() > MAX_RULES {
                self.exhaust(&format!("more than {MAX_RULES} rules"));
                return None;
            }
            let (first_use, outermost) = (used.place, self.outermost);
            self.pending.push_back(Request { template, spelling, arguments, first_use, outermost });
        }
        Some(Atom::Name(name))
    }
}
