//! Arranges the automaton for speed: what each first byte leads to, and which states become code.
//!
//! A byte at which a match can start is of one of three sorts. In JSON:
//!
//! - A space is *blank*: it is skipped whatever follows.
//! - `"` and `t` each *announce* a token, the only one that can start so. The parser can decide on
//!   that byte alone, and the token is read only when it is taken.
//! - Any other is *shared*, as `/` would be if there were both division and comments. One function,
//!   the shared routine, then finds the longest match at once.

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::graph::{self, Graph};
use ll1_core::index::IdVec;

use super::exits::{Exits, NonAscii, bytes_in};
use crate::ir::contexts::ModeId;
use crate::ir::lexer::Lexer;
use crate::ir::lexer::alphabet::AsciiSet;
use crate::ir::lexer::dfa::{self, Dfa, Edge, Labels, StateId};
use crate::ir::lexer::label::Label;

/// The most [`Exits::weight`] that becomes code. What does not fit is read from the tables.
const MAX_CODE_WEIGHT: usize = 3_000;

/// How the generated code finds tokens. The states are those of [`Lexer::dfa_without_hosted`].
pub struct LexerPlan {
    pub states: IdVec<StateId, Exits>,
    /// What has matched in each state.
    pub labels: Labels,
    /// See [`Dfa::far_states`].
    pub is_far: IdVec<StateId, bool>,
    /// The bytes that are skipped whatever follows.
    pub blanks: AsciiSet,
    /// The tokens that some first bytes announce.
    pub announced: BTreeMap<Label, AnnouncedToken>,
    /// One for each start state.
    pub modes: Vec<ModePlan>,
    /// Whether some edges out of a start state are left to the tables, because what lies behind
    /// them would be too much code.
    pub is_partial: bool,
}

/// What becomes of the edges out of one start state.
pub struct ModePlan {
    start: StateId,
    /// Those that are left for the shared routine.
    pub shared: Exits,
    /// The bytes that announce each token.
    announcing: Vec<(AsciiSet, Label)>,
    /// Whether text is skipped, and so the blank bytes are.
    skips: bool,
}

/// How to read a token that its first byte has announced.
pub struct AnnouncedToken {
    /// The edges out of the start states that lead to this token alone. They are all ASCII.
    pub start: Exits,
    /// Its text, if it has only one.
    pub literal: Option<String>,
    /// Whether it can also start at a shared byte, and so may have been read already.
    pub is_also_shared: bool,
}

impl LexerPlan {
    pub fn new(lexer: &Lexer) -> Self {
        let Lexer { alphabet, dfa_without_hosted: dfa, .. } = lexer;
        let non_ascii_classes = alphabet.classes.iter().filter(|class| class.has_non_ascii).count();
        let states = dfa.edges.map(|edges| Exits::new(edges, alphabet, non_ascii_classes));
        // Every first byte begins as shared. The steps below take the others away.
        let skips = |mode: usize| {
            let mut contexts = lexer.contextual.iter().flat_map(|it| &it.contexts);
            contexts.all(|context| context.skips || context.mode.map(ModeId::index) != Some(mode))
        };
        let mode = |(mode, &start): (usize, &StateId)| ModePlan {
            start,
            shared: states[start].clone(),
            announcing: Vec::new(),
            skips: skips(mode),
        };
        let mut plan = Self {
            modes: dfa.starts.iter().enumerate().map(mode).collect(),
            states,
            labels: dfa.labels.clone(),
            is_far: dfa.far_states(),
            blanks: 0,
            announced: BTreeMap::new(),
            is_partial: false,
        };

        let successors = dfa::successors(&dfa.edges);
        let coded = plan.choose_coded(&successors);
        plan.take_blanks(dfa);
        plan.take_announced(lexer, &successors, &coded);
        for ModePlan { shared, .. } in &mut plan.modes {
            plan.is_partial |= shared.targets().any(|target| !coded.contains(&target));
            shared.retain(|target| coded.contains(&target));
        }
        plan
    }

    /// What each byte says as the first of a token.
    pub fn first_bytes(&self, mode: &ModePlan) -> [Label; 256] {
        let start = &self.states[mode.start];
        let non_ascii = match start.non_ascii {
            NonAscii::Nowhere => Label::INVALID,
            NonAscii::All(_) | NonAscii::ByClass(_) => Label::SHARED,
        };
        let mut labels = [non_ascii; 256];
        labels[usize::from(ll1_tables::END_BYTE)] = Label::END;
        let mut set = |bytes, label| {
            for byte in bytes_in(bytes) {
                labels[byte] = label;
            }
        };
        // Each overrules those before.
        set(AsciiSet::MAX, Label::INVALID);
        set(start.ascii_bytes(), Label::SHARED);
        for &(bytes, label) in &mode.announcing {
            set(bytes, label);
        }
        if mode.skips {
            set(self.blanks, Label::BLANK);
        }
        labels
    }

    /// Whether the code may leave a token to the tables: for lack of code for it, or because the
    /// tables can go back from a far state again and again without taking quadratic time.
    pub fn uses_tables(&self) -> bool {
        self.is_partial || self.is_far.contains(&true)
    }

    /// The states that become code. Each *branch* (a successor of the start, with every state that
    /// it reaches) is taken whole or not at all, the lightest first, for as long as they fit.
    fn choose_coded(&self, successors: &Graph<StateId>) -> BTreeSet<StateId> {
        let weight = |states: &BTreeSet<StateId>| -> usize {
            states.iter().map(|&state| self.states[state].weight()).sum()
        };
        let mut seen = BTreeSet::new();
        let firsts = self
            .modes
            .iter()
            .flat_map(|mode| &successors[mode.start])
            .filter(|&&first| seen.insert(first));
        let mut branches: Vec<_> =
            firsts.filter_map(|&first| self.light_branch(first, successors)).collect();
        branches.sort_by_cached_key(weight);

        let (mut coded, mut coded_weight) = (BTreeSet::new(), 0);
        for mut branch in branches {
            branch.retain(|state| !coded.contains(state));
            let new_weight = coded_weight + weight(&branch);
            if new_weight <= MAX_CODE_WEIGHT {
                coded_weight = new_weight;
                coded.extend(branch);
            }
        }
        coded
    }

    /// The states from `first` on, unless they alone are too heavy to become code.
    fn light_branch(
        &self,
        first: StateId,
        successors: &Graph<StateId>,
    ) -> Option<BTreeSet<StateId>> {
        let (mut states, mut weight) = (BTreeSet::new(), 0);
        let mut pending = vec![first];
        while let Some(state) = pending.pop() {
            if states.insert(state) {
                weight += self.states[state].weight();
                pending.extend(&successors[state]);
            }
            if weight > MAX_CODE_WEIGHT {
                return None;
            }
        }
        Some(states)
    }

    /// Takes the blank bytes out of the shared routine.
    ///
    /// A byte is blank if a `skip` matches it alone, and any character that would make that match
    /// longer could as well begin a new one, in the same state. So it is with `[ \t]+`, but not
    /// with `#[a-z]*`. It must be so in every mode that skips.
    fn take_blanks(&mut self, dfa: &Dfa) {
        let is_blank = |first: &Edge| {
            let restarts = |edge: &Edge| {
                edge.target == first.target
                    && edge.classes.iter().all(|class| first.classes.contains(class))
            };
            dfa.labels[first.target] == Some(Label::SKIP)
                && dfa.edges[first.target].iter().all(restarts)
        };
        let blanks_of = |mode: &ModePlan| {
            let mut exits = mode.shared.clone();
            dfa.edges[mode.start]
                .iter()
                .filter(|edge| is_blank(edge))
                .fold(0, |all, edge| all | exits.take_ascii(edge.target))
        };
        self.blanks = self
            .modes
            .iter()
            .filter(|mode| mode.skips)
            .map(blanks_of)
            .reduce(|one, other| one & other)
            .unwrap_or(0);
        for mode in self.modes.iter_mut().filter(|mode| mode.skips) {
            mode.shared.ascii.retain_mut(|(bytes, _)| {
                *bytes &= !self.blanks;
                *bytes != 0
            });
        }
    }

    /// Takes the bytes that announce a token out of the shared routine.
    fn take_announced(
        &mut self,
        lexer: &Lexer,
        successors: &Graph<StateId>,
        coded: &BTreeSet<StateId>,
    ) {
        let sole_labels = lexer.dfa_without_hosted.sole_labels();
        let far: Vec<_> = self.is_far.ids().filter(|&state| self.is_far[state]).collect();
        let leads_far = graph::reachable(&graph::reversed(successors), &far);
        let announced_in = |state: StateId| {
            let label = sole_labels[state]?;
            // The host of a keyword is not known to be itself until all of it has been read.
            let is_certain = label.is_token()
                && !lexer.hosted.contains_key(&label)
                && lexer.contextual.as_ref().is_none_or(|it| !it.hiding.contains(&label));
            let needs_tables = !coded.contains(&state) || leads_far[state];
            (is_certain && !needs_tables).then_some(label)
        };
        let mut starts = BTreeMap::<Label, Exits>::new();
        for mode in &mut self.modes {
            for (bytes, target) in std::mem::take(&mut mode.shared.ascii) {
                let Some(label) = announced_in(target) else {
                    mode.shared.ascii.push((bytes, target));
                    continue;
                };
                mode.announcing.push((bytes, label));
                // Only one token is left behind such a byte, so it leads to one state in every mode.
                let edges = &mut starts.entry(label).or_default().ascii;
                match edges.iter_mut().find(|(_, known)| *known == target) {
                    Some((known, _)) => *known |= bytes,
                    None => edges.push((bytes, target)),
                }
            }
        }

        let shared_firsts: Vec<_> =
            self.modes.iter().flat_map(|mode| mode.shared.targets()).collect();
        let shared_labels: BTreeSet<Label> = graph::postorder(successors, &shared_firsts)
            .into_iter()
            .filter_map(|state| self.labels[state])
            .collect();
        for (label, start) in starts {
            let literal = lexer.exact_literals.get(&label).cloned();
            let is_also_shared = shared_labels.contains(&label);
            self.announced.insert(label, AnnouncedToken { start, literal, is_also_shared });
        }
    }
}
