//! A parse tree as SVG.

use super::markup::{escape, join};
use crate::explain::drawing::{Drawing, LABEL_HEIGHT, Label, LabelKind};

pub fn render(Drawing { width, height, labels }: &Drawing) -> String {
    let half = LABEL_HEIGHT / 2;
    let edge = |label: &Label| {
        let Some(parent) = label.parent.map(|parent| &labels[parent]) else { return String::new() };
        format!("M{} {}L{} {}", parent.x, parent.y + half, label.x, label.y - half)
    };
    let label = |Label { text, kind, x, y, width, .. }: &Label| {
        let (class, radius) = match kind {
            LabelKind::Rule => ("rule", half),
            LabelKind::Token => ("token", 4),
            LabelKind::Empty => ("empty", 4),
        };
        format!(
            "<g class=\"{class}\"><rect x=\"{}\" y=\"{}\" width=\"{width}\" height=\"{LABEL_HEIGHT}\" \
             rx=\"{radius}\"></rect><text x=\"{x}\" y=\"{y}\">{}</text></g>\n",
            x - width / 2,
            y - half,
            escape(text),
        )
    };
    format!(
        "<div class=\"scroll\"><svg class=\"tree\" role=\"img\" aria-label=\"The parse tree\" width=\"{width}\" \
         height=\"{height}\">\n<path d=\"{}\"></path>\n{}</svg></div>\n",
        join(labels, edge),
        join(labels, label),
    )
}
