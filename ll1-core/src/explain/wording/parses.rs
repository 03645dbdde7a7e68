//! Shows the two parses of an ambiguous input, with brackets only where they differ.

use std::collections::BTreeMap;

use super::layout::{block, shorten};
use super::{Shape, Wording};
use crate::explain::Ambiguity;
use crate::lean::SliceExt;
use crate::{Grammar, ProductionId, Symbol, TerminalId};

/// The brackets of one parse that are shown.
const BRACKETS: usize = 8;

/// A node of a parse tree. Trees are in preorder.
struct Node {
    production: ProductionId,
    parent: Option<usize>,
    /// Its position in its parent's production, counted from the end.
    slot: usize,
    start: usize,
    end: usize,
}

/// How much tells nodes apart. The least that makes the two parses look different is used.
#[derive(Clone, Copy, PartialEq)]
enum Detail {
    Rules,
    Parts,
    Alternatives,
}

impl Wording<'_> {
    /// The note for an ambiguous input.
    pub fn ambiguity_note(&self, ambiguity: &Ambiguity) -> String {
        let trees = ambiguity.derivations.map_vec(|it| tree(self.grammar, it));
        let words = self.samples(&ambiguity.input);
        let mut parses = Vec::new();
        for &detail in &[Detail::Rules, Detail::Parts, Detail::Alternatives] {
            let parse = |one, other| bracketed(one, &self.labels(one, other, detail), &words);
            parses = vec![parse(&trees[0], &trees[1]), parse(&trees[1], &trees[0])];
            if parses[0] != parses[1] {
                break;
            }
        }
        format!("{}:{}", self.ambiguous_input(&ambiguity.input), block(&parses))
    }

    /// The same without the parses.
    pub fn ambiguous_input(&self, input: &[TerminalId]) -> String {
        let input = match &self.samples(input)[..] {
            [] => "the empty input".to_owned(),
            words => format!("`{}`", shorten(&words.join(" "))),
        };
        format!("the grammar is ambiguous: {input} has two parses")
    }

    /// The nodes of `tree` to show: one that holds the whole difference, and those that `other` lacks.
    fn labels(&self, tree: &[Node], other: &[Node], detail: Detail) -> BTreeMap<usize, String> {
        let mut parting = 0;
        while parting < other.len().min(tree.len() - 1)
            && tree[parting].production == other[parting].production
        {
            parting += 1;
        }
        let mut whole = parting;
        while let Some(parent) = tree[whole].parent
            && (tree[whole].end != other[whole].end
                || self.label(tree, whole, Detail::Rules).is_none())
        {
            whole = parent;
        }

        let key = |tree: &[Node], node: usize| {
            let Node { start, end, slot, .. } = tree[node];
            let label = self.label(tree, node, detail)?;
            match detail {
                Detail::Rules => (start < end).then_some((label, start, end, 0)),
                Detail::Parts | Detail::Alternatives => Some((label, start, end, slot)),
            }
        };
        let mut unmatched = BTreeMap::<_, usize>::new();
        for node in whole + 1..other.len() {
            if let Some(key) = key(other, node) {
                *unmatched.entry(key).or_default() += 1;
            }
        }
        let mut labels = BTreeMap::new();
        if let Some(label) = self.label(tree, whole, detail) {
            labels.insert(whole, label);
        }
        let mut last = whole;
        for node in whole + 1..tree.len() {
            let Some(key) = key(tree, node) else { continue };
            // A ladder of rules over the same words is shown by its top.
            let is_rung = detail != Detail::Alternatives
                && (tree[last].start, tree[last].end) == (key.1, key.2)
                && is_inside(tree, node, last)
                && (last != whole || labels.get(&whole) == Some(&key.0));
            match unmatched.get_mut(&key).filter(|count| **count > 0) {
                Some(count) => *count -= 1,
                None if is_rung => {}
                None if labels.len() < BRACKETS => {
                    labels.insert(node, key.0);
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

    fn label(&self, tree: &[Node], node: usize, detail: Detail) -> Option<String> {
        let rule_of = |node: usize| self.grammar.production(tree[node].production).rule;
        let (rule, shape) = (rule_of(node), self.notation.shape(rule_of(node)));
        // A repetition is a chain of nodes, of which the first stands for all.
        let continues = matches!(shape, Shape::Repetition(_) | Shape::Operators)
            && tree[node]
                .parent
                .is_some_and(|parent| self.notation.shape(rule_of(parent)) == shape);
        let name = match shape {
            Shape::Rule => self.notation.rule_name(rule),
            _ if detail == Detail::Rules || (detail == Detail::Parts && continues) => return None,
            Shape::Operators => self.notation.rule_name(rule),
            Shape::Group(part) | Shape::Option(part) | Shape::Repetition(part) => shorten(&part),
        };
        if detail != Detail::Alternatives {
            return Some(name);
        }
        let alternatives = self.grammar.alternatives(rule);
        let position = alternatives.iter().position(|&it| it == tree[node].production)?;
        Some(if alternatives.len() > 1 { format!("{name}#{}", position + 1) } else { name })
    }
}

fn tree(grammar: &Grammar, derivation: &[ProductionId]) -> Vec<Node> {
    let mut nodes = Vec::new();
    let mut open = Vec::<(usize, std::slice::Iter<'_, Symbol>)>::new();
    let mut read = 0;
    for &production in derivation {
        let parent = open.last().map(|&(parent, _)| parent);
        let slot = open.last().map_or(0, |(_, rest)| rest.len());
        open.push((nodes.len(), grammar.production(production).symbols.iter()));
        nodes.push(Node { production, parent, slot, start: read, end: read });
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

fn is_inside(tree: &[Node], mut node: usize, outer: usize) -> bool {
    while let Some(parent) = tree[node].parent {
        if parent == outer {
            return true;
        }
        node = parent;
    }
    false
}

/// The words, with `Label⟨…⟩` around those of each labelled node.
fn bracketed(tree: &[Node], labels: &BTreeMap<usize, String>, words: &[String]) -> String {
    let mut line = Line { words, written: 0, text: String::new() };
    let mut open: Vec<usize> = Vec::new();
    for (&node, label) in labels {
        while let Some(done) = open.pop_if(|&mut outer| !is_inside(tree, node, outer)) {
            line.close(tree[done].end);
        }
        line.words_up_to(tree[node].start);
        line.push(&format!("{label}⟨"));
        open.push(node);
    }
    while let Some(done) = open.pop() {
        line.close(tree[done].end);
    }
    line.words_up_to(words.len());
    line.text
}

struct Line<'a> {
    words: &'a [String],
    written: usize,
    text: String,
}

impl Line<'_> {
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
