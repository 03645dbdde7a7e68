//! A state's edges in terms of bytes, which is what the generated code reads.

use crate::ir::lexer::alphabet::{Alphabet, AsciiSet, ClassId};
use crate::ir::lexer::dfa::{Edge, StateId};

/// The edges out of one state.
#[derive(Clone, Default, PartialEq)]
pub struct Exits {
    /// Disjoint sets of bytes, each with a target of its own.
    pub ascii: Vec<(AsciiSet, StateId)>,
    pub non_ascii: NonAscii,
}

/// Where the characters outside ASCII lead.
#[derive(Clone, Default, PartialEq)]
pub enum NonAscii {
    #[default]
    Nowhere,
    /// All to one state, so none need be decoded.
    All(StateId),
    /// The character must be decoded, and its class looked up.
    ByClass(Vec<(Vec<ClassId>, StateId)>),
}

impl Exits {
    /// `non_ascii_classes` is how many classes of the alphabet have a character outside ASCII.
    pub fn new(edges: &[Edge], alphabet: &Alphabet, non_ascii_classes: usize) -> Self {
        let (mut ascii, mut by_class) = (Vec::new(), Vec::new());
        for Edge { classes, target } in edges {
            let bytes = classes.iter().fold(0, |all, &class| all | alphabet.classes[class].ascii);
            if bytes != 0 {
                ascii.push((bytes, *target));
            }
            let mut classes = classes.clone();
            classes.retain(|&class| alphabet.classes[class].has_non_ascii);
            classes.sort();
            if !classes.is_empty() {
                by_class.push((classes, *target));
            }
        }
        let non_ascii = match &by_class[..] {
            [] => NonAscii::Nowhere,
            [(classes, target)] if classes.len() == non_ascii_classes => NonAscii::All(*target),
            _ => NonAscii::ByClass(by_class),
        };
        Self { ascii, non_ascii }
    }

    /// The target of each edge, ASCII first.
    pub fn targets(&self) -> impl Iterator<Item = StateId> {
        let (of_all, by_class) = match &self.non_ascii {
            NonAscii::Nowhere => (None, &[][..]),
            NonAscii::All(target) => (Some(*target), &[][..]),
            NonAscii::ByClass(edges) => (None, &edges[..]),
        };
        let ascii = self.ascii.iter().map(|&(_, target)| target);
        ascii.chain(of_all).chain(by_class.iter().map(|&(_, target)| target))
    }

    /// Roughly, how much code the state becomes.
    pub fn weight(&self) -> usize {
        1 + self.targets().count()
    }

    /// The ASCII bytes that have an edge.
    pub fn ascii_bytes(&self) -> AsciiSet {
        self.ascii.iter().fold(0, |all, &(bytes, _)| all | bytes)
    }

    /// Keeps only the edges whose targets `keep` accepts.
    pub fn retain(&mut self, keep: impl Fn(StateId) -> bool) {
        self.ascii.retain(|&(_, target)| keep(target));
        match &mut self.non_ascii {
            NonAscii::All(target) if !keep(*target) => self.non_ascii = NonAscii::Nowhere,
            NonAscii::ByClass(edges) => edges.retain(|&(_, target)| keep(target)),
            _ => {}
        }
    }

    /// Removes the ASCII edge to `target`, if there is one, and gives its bytes.
    pub fn take_ascii(&mut self, target: StateId) -> AsciiSet {
        let edge = self.ascii.iter().position(|&(_, to)| to == target);
        edge.map_or(0, |edge| self.ascii.remove(edge).0)
    }
}

/// The bytes of the set, in order, as indices.
pub fn bytes_in(set: AsciiSet) -> impl Iterator<Item = usize> {
    (0..128).filter(move |byte| set >> byte & 1 == 1)
}
