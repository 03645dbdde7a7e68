//! Which rule already does the job of a set of alternatives.

use std::collections::BTreeMap;

use super::alternative::Alternative;
use crate::lean::{SliceExt, sort};
use crate::marked::MarkedSymbol;
use crate::{ProductionId, RuleId};

/// The owner, which gives a helper its type, and each alternative with its own origins, since one
/// helper cannot stand for two different choices.
type Key = (RuleId, Vec<(Vec<MarkedSymbol>, Vec<ProductionId>)>);

#[derive(Default)]
pub(super) struct Memo {
    rules: BTreeMap<Key, RuleId>,
    /// The entries in the order made, so that the latest can be taken back.
    log: Vec<(RuleId, Key)>,
}

impl Memo {
    pub fn find(&self, owner: RuleId, alternatives: &[Alternative]) -> Option<RuleId> {
        self.rules.get(&key(owner, alternatives)).copied()
    }

    pub fn remember(&mut self, owner: RuleId, alternatives: &[Alternative], rule: RuleId) {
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

fn key(owner: RuleId, alternatives: &[Alternative]) -> Key {
    // Sorted but not deduplicated: an alternative that comes twice is an ambiguity.
    let mut parts = alternatives.map_vec(|one| (one.steps.clone(), one.own.clone()));
    sort::ascending(&mut parts);
    (owner, parts)
}
