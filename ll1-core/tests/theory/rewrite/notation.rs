//! Marked grammars from text, lowered the way the macro does it.
//!
//! Rules go one a line, as `A -> x B? | C* D+ | E+%,`, where the last is a separated list. Each
//! alternative ends with a marker of its own, though in every other rule a lone item is passed on.
//!
//! A rule whose name starts with `_` is an operator loop: it is opaque, takes one input, and each
//! of its alternatives is guarded and repeats. `X&_Loop` is one item: an operand and its loop.

use std::collections::HashMap;

use ll1_core::marked::{MarkedGrammar, MarkedRule, MarkedSymbol, Marker, MarkerId};
use ll1_core::{ProductionId, RuleId, Symbol};

/// Every rule asks to be rewritten. `is_action` chooses the kind of each alternative's marker.
pub fn lower(text: &str, mut is_action: impl FnMut() -> bool) -> MarkedGrammar {
    let mut lowering = Lowering::default();
    let lines: Vec<_> = text.lines().filter_map(|line| line.split_once("->")).collect();
    for name in lines.iter().map(|(name, _)| name.trim()) {
        if lowering.grammar.plain.find_rule(name).is_none() {
            let opaque = name.starts_with('_');
            let rule = MarkedRule { inputs: usize::from(opaque), rewrite: true, opaque };
            lowering.grammar.add_rule(name, rule);
        }
    }
    for (name, alternatives) in lines {
        let rule = lowering.grammar.plain.find_rule(name.trim()).unwrap();
        for alternative in alternatives.split('|') {
            lowering.alternative(rule, alternative, is_action());
        }
    }
    lowering.grammar
}

/// The alternative of `rule` at `position`.
pub fn production(grammar: &MarkedGrammar, rule: &str, position: usize) -> ProductionId {
    grammar.plain.alternatives(grammar.plain.find_rule(rule).unwrap())[position]
}

#[derive(Default)]
struct Lowering {
    grammar: MarkedGrammar,
    shared: HashMap<&'static str, MarkerId>,
}

impl Lowering {
    fn alternative(&mut self, rule: RuleId, text: &str, is_action: bool) {
        let MarkedRule { inputs, opaque, .. } = self.grammar.rules[rule];
        let items: Vec<_> = text.split_whitespace().filter(|&item| item != "ε").collect();
        let operands = inputs + items.len();
        let kind = if is_action { Marker::Action { operands } } else { Marker::Pure { operands } };
        let mut body: Vec<_> = items.iter().flat_map(|item| self.item(item)).collect();
        let passes_on = operands == 1 && (opaque || !is_action && rule.index().is_multiple_of(2));
        if !passes_on {
            body.push(MarkedSymbol::Marker { marker: self.grammar.markers.push(kind), beneath: 0 });
        }
        if opaque && !body.is_empty() {
            body.insert(0, self.shared("guard", Marker::Pinned));
            body.push(call(rule));
        }
        self.grammar.add_production(rule, body);
    }

    fn item(&mut self, text: &str) -> Vec<MarkedSymbol> {
        let (item, separator) = text.split_once("+%").map_or((text, None), |(a, b)| (a, Some(b)));
        let name = item.strip_suffix(['?', '*', '+']).filter(|name| !name.is_empty());
        match (name, separator) {
            (_, Some(separator)) => self.list(item, Some(separator), false),
            (Some(name), _) if item.ends_with('?') => vec![self.optional(name)],
            (Some(name), _) => self.list(name, None, item.ends_with('*')),
            (None, _) => item.split('&').map(|name| self.symbol(name)).collect(),
        }
    }

    fn optional(&mut self, name: &str) -> MarkedSymbol {
        let rule = self.helper("Optional", 0);
        let (some, none) = (vec![self.symbol(name), self.pure("some", 1)], self.pure("none", 0));
        self.grammar.add_production(rule, some);
        self.grammar.add_production(rule, vec![none]);
        call(rule)
    }

    fn list(
        &mut self,
        name: &str,
        separator: Option<&str>,
        can_be_empty: bool,
    ) -> Vec<MarkedSymbol> {
        let (items, more) = (self.helper("Items", 1), self.helper("More", 1));
        let item = vec![self.symbol(name), self.pure("push", 2), call(more)];
        let again = match separator {
            Some(separator) => vec![self.symbol(separator), self.pure("first", 2), call(items)],
            None => vec![call(items)],
        };
        self.grammar.add_production(items, item);
        self.grammar.add_production(more, again);
        self.grammar.add_production(more, Vec::new());
        vec![self.pure("empty", 0), call(if can_be_empty { more } else { items })]
    }

    fn symbol(&mut self, name: &str) -> MarkedSymbol {
        let plain = &mut self.grammar.plain;
        plain.find_rule(name).map(call).unwrap_or_else(|| {
            let terminal = plain.find_terminal(name).unwrap_or_else(|| plain.add_terminal(name));
            MarkedSymbol::Symbol(Symbol::Terminal(terminal))
        })
    }

    fn helper(&mut self, stem: &str, inputs: usize) -> RuleId {
        let name = format!("{stem}{}", self.grammar.rules.len());
        self.grammar.add_rule(name, MarkedRule { inputs, rewrite: true, opaque: false })
    }

    fn pure(&mut self, name: &'static str, operands: usize) -> MarkedSymbol {
        self.shared(name, Marker::Pure { operands })
    }

    fn shared(&mut self, name: &'static str, kind: Marker) -> MarkedSymbol {
        let marker = *self.shared.entry(name).or_insert_with(|| self.grammar.markers.push(kind));
        MarkedSymbol::Marker { marker, beneath: 0 }
    }
}

fn call(rule: RuleId) -> MarkedSymbol {
    MarkedSymbol::Symbol(Symbol::Rule(rule))
}
