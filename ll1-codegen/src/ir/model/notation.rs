//! Spells parts of the model as the user would write them, without bindings or actions. Of the
//! attributes only precedences are shown, and those only in whole rules.

use super::{Alternative, Atom, GroupId, Item, Model, Operator, Repeat, RuleId, Sequence};

/// A rule longer than this gets a line for each alternative.
const MAX_LINE: usize = 80;

impl Model {
    pub fn spell_rule(&self, id: RuleId) -> String {
        let rule = &self.rules[id];
        let alternatives: Vec<_> = rule
            .alternatives
            .iter()
            .map(|&id| self.spell_alternative(&self.alternatives[id]))
            .collect();
        let line = format!("{} -> {};", rule.name, alternatives.join(" | "));
        if line.chars().count() <= MAX_LINE || alternatives.len() == 1 {
            line
        } else {
            format!("{} ->\n    | {};", rule.name, alternatives.join("\n    | "))
        }
    }

    fn spell_alternative(&self, Alternative { sequence, operator, .. }: &Alternative) -> String {
        let sequence = self.spell_sequence(sequence);
        let Some(Operator { fixity, precedence, .. }) = operator else { return sequence };
        format!("#[{}({precedence})] {sequence}", fixity.attribute_name())
    }

    pub fn spell_sequence(&self, sequence: &Sequence) -> String {
        if sequence.items.is_empty() {
            return "ε".to_owned();
        }
        let items: Vec<_> = sequence.items.iter().map(|item| self.spell_item(item)).collect();
        items.join(" ")
    }

    pub fn spell_item(&self, item: &Item) -> String {
        let atom = self.spell_atom(item.atom);
        match item.repeat {
            Repeat::Once => atom,
            Repeat::Optional => format!("{atom}?"),
            Repeat::List { at_least_one, separator } => {
                let list = format!("{atom}{}", if at_least_one { '+' } else { '*' });
                let Some(separator) = separator else { return list };
                format!(
                    "{list} {} {}",
                    if separator.trailing { "%%" } else { "%" },
                    self.spell_atom(separator.atom)
                )
            }
        }
    }

    pub fn spell_group(&self, id: GroupId) -> String {
        if let Some(used) = &self.groups[id].used {
            return used.name.to_string();
        }
        let sequences = self.groups[id].alternatives.iter();
        let alternatives: Vec<_> =
            sequences.map(|sequence| self.spell_sequence(sequence)).collect();
        format!("({})", alternatives.join(" | "))
    }

    pub fn spell_atom(&self, atom: Atom) -> String {
        match atom {
            Atom::Token(token) => self.tokens[token].notation.clone(),
            Atom::Rule(rule) => self.rules[rule].name.to_string(),
            Atom::Group(group) => self.spell_group(group),
            Atom::Invalid => "…".to_owned(),
        }
    }
}
