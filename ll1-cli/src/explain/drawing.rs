//! Where each node of a parse tree goes, in pixels.

use ll1_core::textbook::{ParseTree, Spelling};
use unicode_width::UnicodeWidthStr;

pub const LABEL_HEIGHT: usize = 24;
const LEVEL_HEIGHT: usize = 46;
const CHARACTER_WIDTH: usize = 8;
const PADDING: usize = 20;
const GAP: usize = 12;

pub struct Drawing {
    pub width: usize,
    pub height: usize,
    /// Each after its parent, and after its siblings to the left.
    pub labels: Vec<Label>,
}

pub struct Label {
    pub text: String,
    pub kind: LabelKind,
    pub parent: Option<usize>,
    /// Of its centre.
    pub x: usize,
    pub y: usize,
    pub width: usize,
}

pub enum LabelKind {
    Rule,
    Token,
    Empty,
}

impl Drawing {
    /// Gives each subtree a strip of its own, so that nothing overlaps.
    pub fn new(tree: &ParseTree<'_>, spelling: &Spelling<'_>) -> Self {
        let mut labels = labels(tree, spelling);
        let mut below = vec![0; labels.len()];
        let mut strips = vec![0; labels.len()];
        for (index, label) in labels.iter().enumerate().rev() {
            strips[index] = below[index].max(label.width + GAP);
            if let Some(parent) = label.parent {
                below[parent] += strips[index];
            }
        }

        let mut lefts = vec![0; labels.len()];
        let mut free = vec![0; labels.len()];
        for (index, label) in labels.iter().enumerate() {
            if let Some(parent) = label.parent {
                lefts[index] = free[parent];
                free[parent] += strips[index];
            }
            free[index] = lefts[index] + (strips[index] - below[index]) / 2;
        }

        // A parent sits midway between its outer children, as far as its strip allows.
        let mut outer_children = vec![None; labels.len()];
        for (index, label) in labels.iter_mut().enumerate().rev() {
            let (left, right) = (lefts[index], lefts[index] + strips[index]);
            let (first, last) = outer_children[index].unwrap_or((left, right));
            let reach = (label.width + GAP) / 2;
            label.x = usize::midpoint(first, last).clamp(left + reach, right - reach);
            if let Some(parent) = label.parent {
                outer_children[parent].get_or_insert((label.x, label.x)).0 = label.x;
            }
        }
        let lowest = labels.iter().map(|label| label.y).max().unwrap_or(0);
        Self { width: strips[0], height: lowest + LABEL_HEIGHT, labels }
    }
}

/// The tree's nodes, and then an ε under each rule that matched nothing.
fn labels(tree: &ParseTree<'_>, spelling: &Spelling<'_>) -> Vec<Label> {
    let label = |text: &str, kind, depth| Label {
        text: text.to_owned(),
        kind,
        parent: None,
        x: 0,
        y: LABEL_HEIGHT + depth * LEVEL_HEIGHT,
        width: text.width() * CHARACTER_WIDTH + PADDING,
    };
    let nodes = tree.nodes().iter().map(|node| {
        let kind = if node.production.is_some() { LabelKind::Rule } else { LabelKind::Token };
        label(spelling.symbol(node.symbol), kind, node.depth)
    });
    let mut labels: Vec<_> = nodes.collect();
    for (index, node) in tree.nodes().iter().enumerate() {
        node.children.clone().for_each(|child| labels[child].parent = Some(index));
        if node.production.is_some() && node.children.is_empty() {
            labels.push(Label {
                parent: Some(index),
                ..label("ε", LabelKind::Empty, node.depth + 1)
            });
        }
    }
    labels
}
