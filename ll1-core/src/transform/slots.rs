//! What steps do to the stack of slots, and so when two of them may change places.

use super::draft::Draft;
use crate::Symbol;
use crate::marked::{MarkedSymbol, Marker};

impl Draft<'_> {
    pub fn marker(&self, step: MarkedSymbol) -> Option<Marker> {
        match step {
            MarkedSymbol::Marker { marker, .. } => Some(self.written.markers[marker]),
            MarkedSymbol::Symbol(_) => None,
        }
    }

    pub fn is_pinned(&self, step: MarkedSymbol) -> bool {
        self.marker(step) == Some(Marker::Pinned)
    }

    /// The slots that must be live before `steps` for one to be left after them. A grammar without
    /// markers builds no values, and there the answer means nothing.
    pub fn inputs(&self, steps: &[MarkedSymbol]) -> usize {
        let mut live = 1;
        for &step in steps.iter().rev() {
            let (takes, leaves) = self.effect(step);
            live = usize::saturating_sub(live + takes, leaves);
        }
        live
    }

    /// Steps that do the same as `steps[..=index]` but take the last of them first, if the markers
    /// before it can all be put off.
    pub fn hoist(&self, steps: &[MarkedSymbol], index: usize) -> Option<Vec<MarkedSymbol>> {
        let mut hoisted = steps[index];
        let mut reversed = Vec::new();
        for &marker in steps[..index].iter().rev() {
            let put_off;
            (hoisted, put_off) = self.swap(marker, hoisted)?;
            reversed.push(put_off);
        }
        reversed.push(hoisted);
        reversed.reverse();
        Some(reversed)
    }

    /// The marker `early` and the step `late` in the other order, if that builds the same values
    /// and runs actions in the same order.
    fn swap(
        &self,
        early: MarkedSymbol,
        late: MarkedSymbol,
    ) -> Option<(MarkedSymbol, MarkedSymbol)> {
        let MarkedSymbol::Marker { marker, beneath: depth } = early else { return None };
        if self.is_pinned(early) || self.is_pinned(late) || self.acts(early) && self.acts(late) {
            return None;
        }
        let (takes, leaves) = self.effect(late);
        if takes <= depth {
            return Some((late, MarkedSymbol::Marker { marker, beneath: depth - takes + leaves }));
        }
        match late {
            // It works wholly below what `early` builds, so it must now reach past the operands.
            MarkedSymbol::Marker { marker, beneath } if beneath > depth => {
                let (takes, leaves) = self.effect(early);
                Some((MarkedSymbol::Marker { marker, beneath: beneath + takes - leaves }, early))
            }
            _ => None,
        }
    }

    /// How many slots the step reaches down to, and how many it leaves in their place.
    fn effect(&self, step: MarkedSymbol) -> (usize, usize) {
        match step {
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
