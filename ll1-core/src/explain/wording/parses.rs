//! Shows the two parses of an ambiguous input, with brackets only where they differ:
//!
//! ```text
//! E⟨E⟨n + n⟩ + n⟩
//! E⟨n + E⟨n + n⟩⟩
//! ```

use std::collections::{BTreeMap, HashMap};
use std::iter;

use super::Wording;
use super::layout::{block, shorten};
use super::notation::RuleShape;
use crate::explain::evidence::Ambiguity;
use crate::{Grammar, ProductionId, Symbol, TerminalId};

/// The most pairs of brackets that are shown in one parse.
const MOST_BRACKETS: usize = 8;

/// A rule in a parse tree. A tree is a slice of these in preorder, and a node is named by its
/// index.
struct ParseNode {
    production: ProductionId,
    parent: Option<usize>,
    /// How many symbols come after it in its parent's production.
    symbols_after: usize,
    /// The terminals that it covers are `start..end` of the input.
    start: usize,
    end: usize,
}

/// How much the brackets show. The least that makes the two parses look different is used.
#[derive(Clone, Copy, PartialEq)]
enum Detail {
    /// Only the author's rules.
    Rules,
    /// Also groups, options and repetitions.
    Parts,
    /// Also which alternative each took, as in `E#2`.
    Alternatives,
}

impl Wording<'_> {
    /// The note for an ambiguous input.
    pub fn ambiguity_note(&self, ambiguity: &Ambiguity) -> String {
        let trees = ambiguity.derivations.each_ref().map(|it| tree(self.grammar, it));
        let words = self.samples(&ambiguity.input);
        let mut parses = Vec::new();
        for detail in [Detail::Rules, Detail::Parts, Detail::Alternatives] {
            let parse = |one, other| bracketed(one, &self.labels(one, other, detail), &words);
            parses = vec![parse(&trees[0], &trees[1]), parse(&trees[1], &trees[0])];
            if parses[0] != parses[1] {
                break;
            }
        }
        format!("{}:{}", self.ambiguous_input(&ambiguity.input), block(&parses))
    }

    /// The first line of [`ambiguity_note`](Self::ambiguity_note), without the parses.
    pub fn ambiguous_input(&self, input: &[TerminalId]) -> String {
        let input = match &self.samples(input)[..] {
            [] => "the empty input".to_owned(),
            words => format!("`{}`", shorten(&words.join(" "))),
        };
        format!("the grammar is ambiguous: {input} has two parses")
    }

    /// The nodes of `tree` to bracket, with their labels: one that encloses the whole difference,
    /// and those that `other` lacks.
    fn labels(
        &self,
        tree: &[ParseNode],
        other: &[ParseNode],
        detail: Detail,
    ) -> BTreeMap<usize, String> {
        // The first node at which the trees differ.
        let pairs = tree[..tree.len() - 1].iter().zip(other);
        let parting = pairs.take_while(|(one, other)| one.production == other.production).count();
        let mut enclosing = parting;
        while let Some(parent) = tree[enclosing].parent
            && (tree[enclosing].end != other[enclosing].end
                || self.label(tree, enclosing, Detail::Rules).is_none())
        {
            enclosing = parent;
        }

        // Nodes of the two trees that have the same key would look the same.
        let key = |tree: &[ParseNode], node: usize| {
            let ParseNode { start, end, symbols_after, .. } = tree[node];
            let label = self.label(tree, node, detail)?;
            match detail {
                Detail::Rules => (start < end).then_some((label, start, end, 0)),
                Detail::Parts | Detail::Alternatives => Some((label, start, end, symbols_after)),
            }
        };
        let mut unmatched = HashMap::<_, usize>::new();
        for key in (enclosing + 1..other.len()).filter_map(|node| key(other, node)) {
            *unmatched.entry(key).or_default() += 1;
        }
        let mut labels = BTreeMap::new();
        if let Some(label) = self.label(tree, enclosing, detail) {
            labels.insert(enclosing, label);
        }
        let mut last = enclosing;
        for node in enclosing + 1..tree.len() {
            let Some(key) = key(tree, node) else { continue };
            let (label, start, end, _) = &key;
            // Of nested rules over the same words, as in `Sum⟨Term⟨Atom⟨n⟩⟩⟩`, only the outermost
            // is shown.
            let repeats_last = detail != Detail::Alternatives
                && (tree[last].start, tree[last].end) == (*start, *end)
                && is_inside(tree, node, last)
                && (last != enclosing || labels.get(&enclosing) == Some(label));
            match unmatched.get_mut(&key).filter(|count| **count > 0) {
                Some(count) => *count -= 1,
                None if repeats_last => {}
                None if labels.len() < MOST_BRACKETS => {
                    labels.insert(node, label.clone());
                    last = node;
                }
                None => break,
            }
        }
        if detail == Detail::Alternatives
            && let Some(label) = self.label(tree, parting, detail)
        {
            labels.insert(parting, label);
        }
        labels
    }

    /// What to write before the brackets of `node`, unless it is not shown at this `detail`.
    fn label(&self, tree: &[ParseNode], node: usize, detail: Detail) -> Option<String> {
        let rule_of = |node: usize| self.grammar.production(tree[node].production).rule;
        let (rule, shape) = (rule_of(node), self.notation.shape(rule_of(node)));
        // A repetition is a chain of nodes, of which the first stands for all.
        let continues = matches!(shape, RuleShape::Repetition(_) | RuleShape::Operators)
            && tree[node]
                .parent
                .is_some_and(|parent| self.notation.shape(rule_of(parent)) == shape);
        let name = match shape {
            RuleShape::Rule => self.notation.rule_name(rule),
            _ if detail == Detail::Rules || (detail == Detail::Parts && continues) => return None,
            RuleShape::Operators => self.notation.rule_name(rule),
            RuleShape::Group(part) | RuleShape::Option(part) | RuleShape::Repetition(part) => {
                shorten(&part)
            }
        };
        if detail != Detail::Alternatives {
            return Some(name);
        }
        let alternatives = self.grammar.alternatives(rule);
        let position = alternatives.iter().position(|&it| it == tree[node].production)?;
        Some(if alternatives.len() > 1 { format!("{name}#{}", position + 1) } else { name })
    }
}

/// The parse tree of a leftmost derivation.
fn tree(grammar: &Grammar, derivation: &[ProductionId]) -> Vec<ParseNode> {
    let mut nodes = Vec::new();
    // The nodes that have not ended, each with the symbols that it has yet to derive.
    let mut open = Vec::<(usize, std::slice::Iter<'_, Symbol>)>::new();
    let mut read = 0;
    for &production in derivation {
        let parent = open.last().map(|&(parent, _)| parent);
        let symbols_after = open.last().map_or(0, |(_, rest)| rest.len());
        open.push((nodes.len(), grammar.production(production).symbols.iter()));
        nodes.push(ParseNode { production, parent, symbols_after, start: read, end: read });
        while let Some((node, symbols)) = open.last_mut() {
            match symbols.next() {
                Some(Symbol::Terminal(_)) => read += 1,
                Some(Symbol::Rule(_)) => break,
                None => {
                    nodes[*node].end = read;
                    open.pop();
                }
            }
        }
    }
    nodes
}

/// Whether `node` is a descendant of `outer`.
fn is_inside(tree: &[ParseNode], node: usize, outer: usize) -> bool {
    iter::successors(tree[node].parent, |&above| tree[above].parent).any(|above| above == outer)
}

/// The words, with `Label⟨…⟩` around those of each labelled node.
fn bracketed(tree: &[ParseNode], labels: &BTreeMap<usize, String>, words: &[String]) -> String {
    let mut line = BracketedLine { words, written: 0, text: String::new() };
    let mut open: Vec<usize> = Vec::new();
    for (&node, label) in labels {
        while let Some(done) = open.pop_if(|&mut outer| !is_inside(tree, node, outer)) {
            line.close(tree[done].end);
        }
        line.words_up_to(tree[node].start);
        line.push(&format!("{label}⟨"));
        open.push(node);
    }
    for done in open.into_iter().rev() {
        line.close(tree[done].end);
    }
    line.words_up_to(words.len());
    line.text
}

struct BracketedLine<'a> {
    words: &'a [String],
    /// How many of the words are in `text`.
    written: usize,
    text: String,
}

impl BracketedLine<'_> {
    fn close(&mut self, end: usize) {
        self.words_up_to(end);
        self.text.push('⟩');
    }

    fn words_up_to(&mut self, end: usize) {
        if self.written < end {
            self.push(&shorten(&self.words[self.written..end].join(" ")));
            self.written = end;
        }
    }

    fn push(&mut self, piece: &str) {
        if !self.text.is_empty() && !self.text.ends_with('⟨') {
            self.text.push(' ');
        }
        self.text.push_str(piece);
    }
}
