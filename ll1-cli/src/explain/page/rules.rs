//! The rules as they were written: an index, a diagram for each, and the links between them.

use ll1_codegen::tools::outline::{Atom, Item, Repeat, RuleId};
use ll1_core::index::IdVec;

use super::diagram::{Painter, shortened};
use super::markup::escape;
use crate::explain::source::Source;

/// Later rules get no entry, and no link leads to them.
const MAX_RULES: usize = 2_000;
/// How many parts are drawn for one rule, and for all.
const MAX_PARTS_OF_RULE: usize = 2_000;
const MAX_PARTS: usize = 40_000;

pub struct Rules<'a> {
    source: &'a Source,
}

impl<'a> Rules<'a> {
    pub fn new(source: &'a Source) -> Self {
        Self { source }
    }

    pub fn render(&self) -> String {
        let rules = &self.source.outline.rules;
        let shown = || rules.ids().take(MAX_RULES);
        let mut markup = String::new();
        if rules.len() > 1 {
            let mut sorted: Vec<_> = shown().collect();
            sorted.sort_by_cached_key(|&id| rules[id].name.to_lowercase());
            markup += &format!("<p class=\"index\">{}</p>\n", self.links(&sorted, " "));
        }

        markup += "<div class=\"diagrams\">\n";
        let (users, mut parts_left) = (self.users(), MAX_PARTS);
        for id in shown() {
            let allowed = parts_left.min(MAX_PARTS_OF_RULE);
            let mut painter = Painter { outline: &self.source.outline, parts_left: allowed };
            let diagram = painter.svg(id);
            parts_left -= allowed - painter.parts_left;
            let used_by = match &users[id][..] {
                [] if id.index() == 0 => "The start rule".to_owned(),
                [] => "No rule uses it".to_owned(),
                users => format!("Used by {}", self.links(users, ", ")),
            };
            markup += &format!(
                "<figure id=\"{}\"><h3>{}</h3>\n<div class=\"track\">{}</div>\n\
                 <figcaption>{used_by}</figcaption></figure>\n",
                anchor(id).unwrap_or_default(),
                escape(&rules[id].name),
                diagram.as_deref().unwrap_or("<p>Not drawn: there is too much to draw.</p>"),
            );
        }
        markup += "</div>\n";
        if rules.len() > MAX_RULES {
            markup += &format!("<p>… and {} more rules.</p>\n", rules.len() - MAX_RULES);
        }
        markup
    }

    /// The name of a rule of the plain BNF, which leads to the written rule that it comes from.
    pub fn link_to_owner(&self, name: &str) -> String {
        self.source.owners.get(name).map_or_else(|| escape(name), |&owner| link(owner, name))
    }

    fn links(&self, ids: &[RuleId], separator: &str) -> String {
        let links = ids.iter().map(|&id| link(id, &shortened(&self.source.outline.rules[id].name)));
        links.collect::<Vec<_>>().join(separator)
    }

    /// For each rule, those that use it.
    fn users(&self) -> IdVec<RuleId, Vec<RuleId>> {
        let rules = &self.source.outline.rules;
        let mut users = rules.map(|_| Vec::new());
        for (user, rule) in rules.entries() {
            let mut pending: Vec<&Item> = rule.alternatives.iter().flatten().collect();
            while let Some(item) = pending.pop() {
                let separator = match &item.repeat {
                    Repeat::List { separator, .. } => separator.as_ref(),
                    Repeat::Once | Repeat::Optional => None,
                };
                for atom in std::iter::once(&item.atom).chain(separator) {
                    match atom {
                        Atom::Rule(used) if users[*used].last() != Some(&user) => {
                            users[*used].push(user)
                        }
                        Atom::Group(alternatives) => pending.extend(alternatives.iter().flatten()),
                        _ => {}
                    }
                }
            }
        }
        users
    }
}

/// It holds nothing of the rule's name, so it is safe and distinct whatever that is.
pub fn anchor(id: RuleId) -> Option<String> {
    (id.index() < MAX_RULES).then(|| format!("rule-{}", id.index() + 1))
}

fn link(id: RuleId, text: &str) -> String {
    match anchor(id) {
        Some(anchor) => format!(r##"<a href="#{anchor}">{}</a>"##, escape(text)),
        None => escape(text),
    }
}
