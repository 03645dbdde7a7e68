//! Groups, options and lists, as helper rules.

use ll1_core::Symbol;
use ll1_core::lean::PushAll;
use ll1_core::marked::MarkedSymbol;

use super::{Lowering, call};
use crate::ir::lowered::NonterminalId;
use crate::ir::lowered::{ListPart, Origin, Role, Source};
use crate::ir::model::{Atom, GroupId, Item, Repeat, RuleId, Separator};

impl<'m> Lowering<'m> {
    pub(super) fn items(&mut self, rule: RuleId, items: &'m [Item]) -> Vec<MarkedSymbol> {
        let mut steps = Vec::new();
        for item in items {
            match item.repeat {
                Repeat::Once => steps.push(self.atom(item.atom)),
                Repeat::Optional => steps.push(call(self.optional(rule, item))),
                Repeat::List { at_least_one, separator } => {
                    steps.push(self.empty_list_marker(item));
                    steps.push(call(self.list(rule, item, at_least_one, separator)));
                }
            }
        }
        steps
    }

    fn atom(&mut self, atom: Atom) -> MarkedSymbol {
        match atom {
            Atom::Token(token) => MarkedSymbol::Symbol(Symbol::Terminal(token.terminal())),
            Atom::Rule(rule) => call(self.rules[&rule]),
            Atom::Group(group) => call(self.group(group)),
            // A terminal of its own clashes with nothing, so no second error follows the first.
            Atom::Invalid => {
                MarkedSymbol::Symbol(Symbol::Terminal(self.lowered.grammar.plain.add_terminal("…")))
            }
        }
    }

    fn group(&mut self, id: GroupId) -> NonterminalId {
        let group = &self.model.groups[id];
        let helper = self.helper(group.rule, "Part", Role::Group(id), group.ty.clone());
        for (position, sequence) in group.alternatives.iter().enumerate() {
            let mut body = self.items(group.rule, &sequence.items);
            body.push_some(self.group_marker(id, position));
            self.deferred.push((helper, body, Origin::of(sequence, Source::Group(id, position))));
        }
        helper
    }

    fn optional(&mut self, rule: RuleId, item: &'m Item) -> NonterminalId {
        let helper = self.helper(rule, "Option", Role::Optional(item), item.ty());
        let present = vec![self.atom(item.atom), self.some_marker(item)];
        let absent = vec![self.none_marker(item)];
        self.enter_or_leave(helper, item, present, absent);
        helper
    }

    /// The element stands in one production only, or nested lists would double the code at each level.
    fn list(
        &mut self,
        rule: RuleId,
        item: &'m Item,
        at_least_one: bool,
        separator: Option<Separator>,
    ) -> NonterminalId {
        let mut part = |part| self.helper(rule, "List", Role::List(item, part), item.slot_ty());
        let always_required =
            at_least_one && separator.is_some_and(|separator| !separator.trailing);
        let ever_required = at_least_one || separator.is_some_and(|separator| !separator.trailing);
        let required = ever_required.then(|| part(ListPart::Element));
        let optional = (!always_required).then(|| part(ListPart::MaybeElement));
        let separated = separator.map(|separator| (separator, part(ListPart::MaybeSeparator)));
        let element = |is_required| {
            if is_required { required } else { optional }
                .expect("each part that is called was made")
        };

        let next = separated.map_or_else(|| element(false), |(_, helper)| helper);
        let mut body = vec![self.atom(item.atom), self.push_marker(item), call(next)];
        if let Some(required) = required {
            let origin = Origin { source: Source::Enter, place: item.place, prefer: None };
            self.deferred.push((
                required,
                std::mem::replace(&mut body, vec![call(required)]),
                origin,
            ));
        }
        if let Some(optional) = optional {
            self.enter_or_leave(optional, item, body, Vec::new());
        }
        if let Some((Separator { atom, trailing }, helper)) = separated {
            let body = vec![self.atom(atom), self.separator_marker(item), call(element(!trailing))];
            self.enter_or_leave(helper, item, body, Vec::new());
        }
        element(at_least_one)
    }

    fn enter_or_leave(
        &mut self,
        helper: NonterminalId,
        item: &Item,
        enter: Vec<MarkedSymbol>,
        leave: Vec<MarkedSymbol>,
    ) {
        let place = item.place;
        self.deferred.push((
            helper,
            enter,
            Origin { source: Source::Enter, place, prefer: item.prefer },
        ));
        self.deferred.push((helper, leave, Origin { source: Source::Leave, place, prefer: None }));
    }
}
