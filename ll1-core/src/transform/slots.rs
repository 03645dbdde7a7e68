//! What steps do to the stack of slots, and so when two of them may change places.

use super::draft::Draft;
use crate::Symbol;
use crate::marked::{Marker, Step};

impl Draft<'_> {
    pub fn marker(&self, step: Step) -> Option<Marker> {
        match step {
            Step::Marker { marker, .. } => Some(self.written.markers[marker]),
            Step::Symbol(_) => None,
        }
    }

    pub fn is_pinned(&self, step: Step) -> bool {
        self.marker(step) == Some(Marker::Pinned)
    }

    /// The slots that must be live before `steps` for one to be left after them. A grammar without
    /// markers builds no values, and there the answer means nothing.
    pub fn inputs(&self, steps: &[Step]) -> usize {
        let mut live = 1;
        for &step in steps.iter().rev() {
            let (takes, leaves) = self.effect(step);
            live = usize::saturating_sub(live + takes, leaves);
        }
        live
    }

    /// Steps that do the same as `steps[..=index]` but take the last of them first, if the markers
    /// before it can all be put off.
    pub fn hoist(&self, steps: &[Step], index: usize) -> Option<Vec<Step>> {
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
    fn swap(&self, early: Step, late: Step) -> Option<(Step, Step)> {
        let Step::Marker { marker, beneath: depth } = early else { return None };
        if self.is_pinned(early) || self.is_pinned(late) || self.acts(early) && self.acts(late) {
            return None;
        }
        let (takes, leaves) = self.effect(late);
        if takes <= depth {
            return Some((late, Step::Marker { marker, beneath: depth - takes + leaves }));
        }
        match late {
            // It works wholly below what `early` builds, so it must now reach past the operands.
            Step::Marker { marker, beneath } if beneath > depth => {
                let (takes, leaves) = self.effect(early);
                Some((Step::Marker { marker, beneath: beneath + takes - leaves }, early))
            }
            _ => None,
        }
    }

    /// How many slots the step reaches down to, and how many it leaves in their place.
    fn effect(&self, step: Step) -> (usize, usize) {
        match step {
            Step::Symbol(Symbol::Terminal(_)) => (0, 1),
            Step::Symbol(Symbol::Rule(rule)) => (self[rule].marked.inputs, 1),
            Step::Marker { marker, beneath } => match self.written.markers[marker] {
                Marker::Pure { operands } | Marker::Action { operands } => {
                    (beneath + operands, beneath + 1)
                }
                Marker::Pinned => (0, 0),
            },
        }
    }
}
