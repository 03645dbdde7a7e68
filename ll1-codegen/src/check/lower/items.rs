//! Groups, options and lists, as helper nonterminals.

use ll1_core::Symbol;
use ll1_core::marked::MarkedSymbol;

use super::{Lowering, call};
use crate::ir::lowered::{ListPart, NonterminalId, Origin, ProductionSource, Role};
use crate::ir::model::{Atom, GroupId, Item, Repeat, RuleId, Separator};

impl<'m> Lowering<'m> {
    /// The symbols and markers for some items of `rule`. Each item leaves one slot.
    pub(super) fn items(&mut self, rule: RuleId, items: &'m [Item]) -> Vec<MarkedSymbol> {
        let mut body = Vec::new();
        for item in items {
            match item.repeat {
                Repeat::Once => body.push(self.atom(item.atom)),
                Repeat::Optional => body.push(call(self.optional(rule, item))),
                Repeat::List { at_least_one, separator } => {
                    body.push(self.empty_list_marker(item));
                    body.push(call(self.list(rule, item, at_least_one, separator)));
                }
            }
        }
        body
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
            body.extend(self.group_marker(id, position));
            self.deferred.push((
                helper,
                body,
                Origin::of(sequence, ProductionSource::Group(id, position)),
            ));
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

    /// Adds a nonterminal for each [`ListPart`] that the list needs, and gives the one that begins
    /// it. Without the markers, `X* % ","` is:
    ///
    /// ```text
    /// MaybeElement   -> Element | ε
    /// Element        -> X MaybeSeparator
    /// MaybeSeparator -> "," Element | ε
    /// ```
    ///
    /// `X` stands in one production only, or nested lists would double the code at each level.
    fn list(
        &mut self,
        rule: RuleId,
        item: &'m Item,
        at_least_one: bool,
        separator: Option<Separator>,
    ) -> NonterminalId {
        let mut part = |part| self.helper(rule, "List", Role::List(item, part), item.slot_ty());
        let separator_needs_element = separator.is_some_and(|separator| !separator.trailing);
        let always_required = at_least_one && separator_needs_element;
        let ever_required = at_least_one || separator_needs_element;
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
            self.deferred.push((required, body, Origin::at(item.place, ProductionSource::Enter)));
            body = vec![call(required)];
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

    /// Gives `helper` its two productions: one goes on with the option or list, and one ends it.
    fn enter_or_leave(
        &mut self,
        helper: NonterminalId,
        item: &Item,
        enter: Vec<MarkedSymbol>,
        leave: Vec<MarkedSymbol>,
    ) {
        let Item { place, prefer, .. } = *item;
        let entering = Origin { source: ProductionSource::Enter, place, prefer };
        self.deferred.push((helper, enter, entering));
        self.deferred.push((helper, leave, Origin::at(place, ProductionSource::Leave)));
    }
}
