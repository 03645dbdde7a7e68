//! Which rules use which, and what follows from that.

use std::collections::HashMap;

use crate::notation::Message;
use crate::notation::cursor::excerpt;
use crate::notation::source::{Rule, Source, Term};

/// Each costs a walk through the grammar.
const MAX_START_CANDIDATES: usize = 64;

/// The position of each rule, by its name.
pub fn positions(rules: &[Rule]) -> HashMap<String, usize> {
    rules.iter().enumerate().map(|(position, rule)| (rule.name.clone(), position)).collect()
}

/// For each rule, the positions of those that it names.
pub fn uses(rules: &[Rule]) -> Vec<Vec<usize>> {
    let positions = positions(rules);
    let uses = rules.iter().map(|rule| {
        let mut used = Vec::new();
        rule.visit(&mut |item| {
            if let Term::Name(name) = &item.term {
                used.extend(positions.get(name));
            }
        });
        used
    });
    uses.collect()
}

/// For each rule, the positions of those that name it.
pub fn users(uses: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let mut users = vec![Vec::new(); uses.len()];
    for (user, used) in uses.iter().enumerate() {
        used.iter().for_each(|&used| users[used].push(user));
    }
    users
}

/// The rules that lead to no recursion, each after those that it names.
pub fn bottom_up(uses: &[Vec<usize>]) -> Vec<usize> {
    let users = users(uses);
    let mut awaited: Vec<_> = uses.iter().map(Vec::len).collect();
    let mut ready: Vec<_> = (0..uses.len()).filter(|&rule| awaited[rule] == 0).collect();
    let mut order = Vec::new();
    while let Some(rule) = ready.pop() {
        order.push(rule);
        for &user in &users[rule] {
            awaited[user] -= 1;
            ready.extend((awaited[user] == 0).then_some(user));
        }
    }
    order
}

/// For each rule, whether one of `roots` leads to it.
pub fn reached(uses: &[Vec<usize>], mut roots: Vec<usize>) -> Vec<bool> {
    let mut is_reached = vec![false; uses.len()];
    while let Some(rule) = roots.pop() {
        if !std::mem::replace(&mut is_reached[rule], true) {
            roots.extend(&uses[rule]);
        }
    }
    is_reached
}

/// Many grammars begin with their letters and digits. If the first rule is just a part of another, the
/// start symbol is the rule above it that reaches the most.
pub fn choose_start(source: &mut Source) {
    let uses = uses(&source.rules);
    let below = reached(&uses, vec![0]);
    let above = reached(&users(&uses), vec![0]);
    let reach = |rule| reached(&uses, vec![rule]).into_iter().filter(|&it| it).count();
    let candidates = (0..uses.len()).rev().filter(|&rule| above[rule] && !below[rule]);
    let best = candidates.take(MAX_START_CANDIDATES).max_by_key(|&rule| reach(rule));
    // A first rule that reaches most of the grammar is the start symbol, whatever else uses it.
    if let Some(start) = best.filter(|&best| reach(best) >= 2 * reach(0)) {
        source.start_with(start);
        let [name, first] = [0, 1].map(|position| excerpt(&source.rules[position].name));
        let text = format!("`{name}` is taken as the start symbol, as `{first}` is a part of it");
        source.notes.push(Message::new(source.rules[0].place.clone(), text));
    }
}
