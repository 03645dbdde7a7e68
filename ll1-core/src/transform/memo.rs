//! Remembers which rule has which alternatives, so that factoring never makes one helper twice.
//!
//! This is also what lets factoring end on a recursive grammar: when the same alternatives come
//! round again, the helper calls itself.

use std::collections::BTreeMap;

use super::alternative::DraftAlternative;
use crate::marked::MarkedSymbol;
use crate::{ProductionId, RuleId};

/// What two rules must share to be interchangeable: the owner, which gives a helper its type, and
/// each alternative's body and own origins, since one helper cannot stand for two different
/// choices.
type MemoKey = (RuleId, Vec<(Vec<MarkedSymbol>, Vec<ProductionId>)>);

#[derive(Default)]
pub(super) struct Memo {
    rules: BTreeMap<MemoKey, RuleId>,
    /// The entries in the order made, so that the latest can be taken back.
    log: Vec<(RuleId, MemoKey)>,
}

impl Memo {
    pub fn find(&self, owner: RuleId, alternatives: &[DraftAlternative]) -> Option<RuleId> {
        self.rules.get(&key(owner, alternatives)).copied()
    }

    pub fn remember(&mut self, owner: RuleId, alternatives: &[DraftAlternative], rule: RuleId) {
        let key = key(owner, alternatives);
        self.rules.insert(key.clone(), rule);
        self.log.push((rule, key));
    }

    /// Forgets the helpers added since there were `count` rules.
    pub fn forget_from(&mut self, count: usize) {
        while let Some((_, key)) = self.log.pop_if(|(rule, _)| rule.index() >= count) {
            self.rules.remove(&key);
        }
    }
}

fn key(owner: RuleId, alternatives: &[DraftAlternative]) -> MemoKey {
    // Sorted but not deduplicated: an alternative that comes twice is an ambiguity.
    let mut parts: Vec<_> =
        alternatives.iter().map(|it| (it.body.clone(), it.own_origins.clone())).collect();
    parts.sort();
    (owner, parts)
}
