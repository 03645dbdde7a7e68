//! What symbols do to the stack of values, and so when a marker may be put off past one.
//!
//! `A -> {m} x y | {n} x z` can be factored only once `x` comes first in both. So the markers are
//! put off, which gives `A -> x {m} y | x {n} z`. [`crate::marked`] describes the stack and its
//! slots.

use super::draft::Draft;
use crate::Symbol;
use crate::marked::{MarkedSymbol, Marker};

impl Draft<'_> {
    /// How many slots a helper with the body `symbols` must take over from its caller, so that just
    /// one is left at its end. A grammar without markers builds no values, and there the answer
    /// means nothing.
    pub fn inputs(&self, symbols: &[MarkedSymbol]) -> usize {
        let mut live = 1;
        for &symbol in symbols.iter().rev() {
            let (takes, leaves) = self.effect(symbol);
            live = usize::saturating_sub(live + takes, leaves);
        }
        live
    }

    /// A sequence that does the same as `symbols[..=index]` but begins with the last of those, if
    /// the markers before that can all be put off.
    pub fn hoist(&self, symbols: &[MarkedSymbol], index: usize) -> Option<Vec<MarkedSymbol>> {
        let mut hoisted = symbols[index];
        let mut reversed = Vec::new();
        for &marker in symbols[..index].iter().rev() {
            let put_off;
            (hoisted, put_off) = self.swap(marker, hoisted)?;
            reversed.push(put_off);
        }
        reversed.push(hoisted);
        reversed.reverse();
        Some(reversed)
    }

    /// The marker `early` and the symbol `late` in the other order, if that builds the same values
    /// and runs actions in the same order.
    fn swap(
        &self,
        early: MarkedSymbol,
        late: MarkedSymbol,
    ) -> Option<(MarkedSymbol, MarkedSymbol)> {
        let MarkedSymbol::Marker { marker, beneath: depth } = early else { return None };
        if self.is_pinned(early)
            || self.is_pinned(late)
            || self.runs_action(early) && self.runs_action(late)
        {
            return None;
        }
        let (takes, leaves) = self.effect(late);
        if takes <= depth {
            // `late` works wholly above what `early` builds, so it only changes how deep that lies.
            return Some((late, MarkedSymbol::Marker { marker, beneath: depth - takes + leaves }));
        }
        match late {
            // `late` works wholly below what `early` builds. Coming first, it has to reach past the
            // operands of `early` instead of its result.
            MarkedSymbol::Marker { marker, beneath } if beneath > depth => {
                let (takes, leaves) = self.effect(early);
                Some((MarkedSymbol::Marker { marker, beneath: beneath + takes - leaves }, early))
            }
            _ => None,
        }
    }

    /// How many slots the symbol reaches down to, and how many it leaves in their place.
    fn effect(&self, symbol: MarkedSymbol) -> (usize, usize) {
        match symbol {
            MarkedSymbol::Symbol(Symbol::Terminal(_)) => (0, 1),
            MarkedSymbol::Symbol(Symbol::Rule(rule)) => (self[rule].marked.inputs, 1),
            MarkedSymbol::Marker { marker, beneath } => match self.written.markers[marker] {
                Marker::Pure { operands } | Marker::Action { operands } => {
                    (beneath + operands, beneath + 1)
                }
                Marker::Pinned => (0, 0),
            },
        }
    }
}
