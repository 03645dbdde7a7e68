//! Arranges the automaton for speed: what each first byte leads to, and which states become code.

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::graph::{self, Graph};
use ll1_core::index::IdVec;
use ll1_core::lean::{CollectVec, PushAll, SliceExt, sort};

use super::alphabet::{Alphabet, ClassId};
use super::contender::{Contenders, Form};
use super::contest::Keyword;
use super::dfa::{self, Dfa, Edge, Labels, StateId};
use super::label::Label;

/// The most [`Exits::weight`] that becomes code. What does not fit is read from the tables.
const CODE_LIMIT: usize = 3_000;

/// A bit for each ASCII character.
pub type Ascii = u128;

pub struct Fused {
    pub states: IdVec<StateId, Exits>,
    pub labels: Labels,
    /// The states that may be any distance past the last match.
    pub is_far: IdVec<StateId, bool>,
    /// The bytes that are skipped whatever follows.
    pub blanks: Ascii,
    /// The tokens that have first bytes of their own.
    pub own: BTreeMap<Label, Own>,
    /// The ways to start that are left for the shared routine.
    pub shared: Exits,
    /// Whether some ways to start were too large to become code.
    pub is_partial: bool,
    /// By regex token, the literals to look for in its text.
    pub keywords: BTreeMap<Label, Vec<Keyword>>,
}

/// How to read a token that its first byte has announced.
pub struct Own {
    /// Only ASCII.
    pub entry: Exits,
    /// Its text, if it has only one.
    pub literal: Option<String>,
    /// Whether it can also start at a shared byte, and so may have been read already.
    pub is_also_shared: bool,
}

/// A state's edges, in terms of bytes.
#[derive(Clone, Default)]
pub struct Exits {
    pub ascii: Vec<(Ascii, StateId)>,
    pub others: Others,
}

/// Where the characters outside ASCII lead.
#[derive(Clone, Default)]
pub enum Others {
    #[default]
    Nowhere,
    /// All to one state, so none need be decoded.
    All(StateId),
    ByClass(Vec<(Vec<ClassId>, StateId)>),
}

impl Fused {
    pub fn new(
        dfa: &Dfa,
        alphabet: &Alphabet,
        contenders: &Contenders,
        keywords: BTreeMap<Label, Vec<Keyword>>,
    ) -> Self {
        let other_classes = alphabet.classes.total(|class| class.has_others.into());
        let states = dfa.edges.map(|edges| Exits::new(edges, alphabet, other_classes));
        let mut fused = Self {
            shared: states[StateId::START].clone(),
            states,
            labels: dfa.labels.clone(),
            is_far: dfa.far_states(),
            blanks: 0,
            own: BTreeMap::new(),
            is_partial: false,
            keywords,
        };
        let successors = dfa::successors(&dfa.edges);
        let coded = fused.choose_coded(&successors);
        fused.take_blanks(dfa);
        fused.take_own(dfa, &successors, &coded, contenders);
        fused.is_partial = fused.shared.retain(&|target| coded.contains(&target));
        fused
    }

    /// What each byte says as the first of a token.
    pub fn first_bytes(&self) -> [Label; 256] {
        let start = &self.states[StateId::START];
        let others =
            if let Others::Nowhere = start.others { Label::INVALID } else { Label::SHARED };
        let mut labels = [others; 256];
        labels[255] = Label::END;
        let mut set = |ascii, label| {
            for &byte in &members(ascii) {
                labels[byte] = label;
            }
        };
        // Each overrules those before.
        set(Ascii::MAX, Label::INVALID);
        set(start.all_ascii(), Label::SHARED);
        for (&label, own) in &self.own {
            set(own.entry.all_ascii(), label);
        }
        set(self.blanks, Label::BLANK);
        labels
    }

    pub fn uses_tables(&self) -> bool {
        self.is_partial || self.is_far.contains(&true)
    }

    /// The states just after the start that become code, with all behind them: the lightest first.
    fn choose_coded(&self, successors: &Graph<StateId>) -> BTreeSet<StateId> {
        let weight = |states: &Vec<StateId>| states.total(|&state| self.states[state].weight());
        let mut parts =
            successors[StateId::START].filter_map_vec(|&first| self.small_part(first, successors));
        sort::by_key(&mut parts, weight);
        let (mut coded, mut total) = (BTreeSet::new(), 0);
        for part in &parts {
            let states = part.filter_vec(|state| !coded.contains(state));
            if total + weight(&states) <= CODE_LIMIT {
                total += weight(&states);
                coded.extend(&states);
            }
        }
        coded
    }

    /// The states from `first` on, unless they alone are too heavy to become code.
    fn small_part(&self, first: StateId, successors: &Graph<StateId>) -> Option<Vec<StateId>> {
        let (mut states, mut weight) = (BTreeSet::new(), 0);
        let mut pending = vec![first];
        while let Some(state) = pending.pop() {
            if states.insert(state) {
                weight += self.states[state].weight();
                pending.push_copies(&successors[state]);
            }
            if weight > CODE_LIMIT {
                return None;
            }
        }
        Some(states.iter().cloned().collect::<Vec<_>>())
    }

    /// A byte is blank if it is skipped text by itself, and all that could follow in the same match
    /// would, as the start of a new one, lead to the same state.
    fn take_blanks(&mut self, dfa: &Dfa) {
        let is_blank = |first: &Edge| {
            let restarts = |edge: &Edge| {
                edge.target == first.target
                    && edge.classes.iter().all(|class| first.classes.contains(class))
            };
            dfa.labels[first.target] == Some(Label::SKIP)
                && dfa.edges[first.target].iter().all(restarts)
        };
        for edge in &dfa.edges[StateId::START] {
            if is_blank(edge) {
                self.blanks |= self.shared.take_ascii(edge.target);
            }
        }
    }

    /// Takes the bytes that can start only one token out of the shared routine.
    fn take_own(
        &mut self,
        dfa: &Dfa,
        successors: &Graph<StateId>,
        coded: &BTreeSet<StateId>,
        contenders: &Contenders,
    ) {
        let sole_labels = dfa.sole_labels();
        let leads_far = graph::reachable(&graph::reversed(successors), &self.is_far.marked());
        let mut entries = BTreeMap::<Label, Exits>::new();
        self.shared.ascii = self.shared.ascii.filter_vec(|&(ascii, target)| {
            let sole = sole_labels[target]
                .filter(|label| label.is_token() && !self.keywords.contains_key(label));
            let Some(label) = sole.filter(|_| coded.contains(&target) && !leads_far[target]) else {
                return true;
            };
            entries.entry(label).or_default().ascii.push((ascii, target));
            false
        });

        let shared_states = graph::postorder(successors, &self.shared.targets());
        let shared_labels = shared_states.filter_map_vec(|&state| dfa.labels[state]);
        let shared_labels = BTreeSet::from_iter(shared_labels.iter().copied());
        for contender in contenders.all.iter() {
            let Some(entry) = entries.remove(&contender.label) else { continue };
            let literal = match &contender.form {
                Form::Literal { text, ignore_case: false } => Some(text.clone()),
                _ => None,
            };
            let is_also_shared = shared_labels.contains(&contender.label);
            self.own.insert(contender.label, Own { entry, literal, is_also_shared });
        }
    }
}

impl Exits {
    /// `other_classes` is how many classes reach outside ASCII.
    fn new(edges: &[Edge], alphabet: &Alphabet, other_classes: usize) -> Self {
        let (mut ascii, mut others) = (Vec::new(), Vec::new());
        for Edge { classes, target } in edges {
            let mut bits = 0;
            for &class in classes {
                bits |= alphabet.classes[class].ascii;
            }
            if bits != 0 {
                ascii.push((bits, *target));
            }
            let mut classes = classes.filter_vec(|&class| alphabet.classes[class].has_others);
            sort::ascending(&mut classes);
            if !classes.is_empty() {
                others.push((classes, *target));
            }
        }
        let others = match &others[..] {
            [] => Others::Nowhere,
            [(classes, target)] if classes.len() == other_classes => Others::All(*target),
            _ => Others::ByClass(others),
        };
        Self { ascii, others }
    }

    /// The target of each edge, ASCII first.
    pub fn targets(&self) -> Vec<StateId> {
        let mut targets = self.ascii.map_vec(|&(_, target)| target);
        match &self.others {
            Others::Nowhere => {}
            Others::All(target) => targets.push(*target),
            Others::ByClass(edges) => targets.push_copies(&edges.map_vec(|&(_, target)| target)),
        }
        targets
    }

    /// Roughly, how much code the state becomes.
    pub fn weight(&self) -> usize {
        1 + self.targets().len()
    }

    /// Keeps the edges whose targets pass `test`, and says whether any did not.
    pub fn retain(&mut self, test: &dyn Fn(StateId) -> bool) -> bool {
        let before = self.weight();
        self.ascii = self.ascii.filter_vec(|&(_, target)| test(target));
        match &mut self.others {
            Others::All(target) if !test(*target) => self.others = Others::Nowhere,
            Others::ByClass(edges) => *edges = edges.filter_vec(|&(_, target)| test(target)),
            _ => {}
        }
        self.weight() < before
    }

    /// Removes the ASCII edge to `target`, and gives its bytes.
    pub fn take_ascii(&mut self, target: StateId) -> Ascii {
        let edge = self.ascii.iter().position(|&(_, to)| to == target);
        edge.map_or(0, |edge| self.ascii.remove(edge).0)
    }

    fn all_ascii(&self) -> Ascii {
        let mut all = 0;
        for &(ascii, _) in &self.ascii {
            all |= ascii;
        }
        all
    }
}

/// The bytes of the set, in order.
pub fn members(ascii: Ascii) -> Vec<usize> {
    (0..128).collect_vec().filter_vec(|byte| ascii >> byte & 1 == 1)
}
