//! What holds for the syntax tree of any text, valid or not.

use std::ops::Range;

use super::view::{Element, Event, Subtree, View};

pub fn check(view: &View, text: &str) {
    assert_eq!(view.tokens.iter().map(|token| token.text.as_str()).collect::<String>(), text);
    assert_eq!(view.root.element.span, 0..text.len());

    let mut walk = Walk { text, position: 0, ancestors: Vec::new(), events: Vec::new() };
    walk.visit(&view.root);
    assert_eq!(view.events, walk.events);
    let leaves = walk.events.iter().filter_map(|event| match event {
        Event::Token(leaf) => Some(leaf),
        Event::Open(_) | Event::Close(_) => None,
    });
    assert!(leaves.eq(&view.tokens), "`tokens` differs from the leaves");

    for (offset, found) in view.spans_at.iter().enumerate() {
        let mut spans = view.tokens.iter().map(|token| &token.span);
        assert_eq!(found.as_ref(), spans.find(|span| span.contains(&offset)), "at {offset}");
    }
}

/// Goes down by `children`, and holds all else against that.
struct Walk<'a> {
    text: &'a str,
    /// The end of the last leaf.
    position: usize,
    /// Innermost first.
    ancestors: Vec<(&'static str, Range<usize>)>,
    events: Vec<Event>,
}

impl Walk<'_> {
    /// Gives the leaves of the subtree.
    fn visit<'t>(&mut self, Subtree { element, children }: &'t Subtree) -> Vec<&'t Element> {
        assert_eq!(element.ancestors, self.ancestors, "{element:?}");
        assert_eq!(element.text, self.text[element.span.clone()]);
        assert_eq!(element.span.start, self.position, "{element:?}");
        if element.is_token {
            assert!(children.is_empty());
            check_leaf(element);
            self.position = element.span.end;
            self.events.push(Event::Token(element.clone()));
            return vec![element];
        }
        self.events.push(Event::Open(element.clone()));
        self.ancestors.insert(0, (element.name, element.span.clone()));
        let leaves: Vec<_> = children.iter().flat_map(|child| self.visit(child)).collect();
        self.ancestors.remove(0);
        self.events.push(Event::Close(element.clone()));
        assert_eq!(element.span.end, self.position, "{element:?}");

        // A node has all the leaves between its first and last, so none deeper has tokens on both
        // sides of a skip. It remains to show that each node but the root has.
        let has_outer_skip =
            leaves.first().into_iter().chain(leaves.last()).any(|leaf| leaf.is_skipped());
        assert!(self.ancestors.is_empty() || !has_outer_skip, "a skip at the edge of {element:?}");
        leaves
    }
}

/// No leaf is made up, and its kind fits its text.
fn check_leaf(leaf: &Element) {
    let text = leaf.text.as_str();
    let is_in_error = leaf.ancestors.iter().any(|(name, _)| *name == "Error");
    let fits = match leaf.kind.as_str() {
        "Skipped" => text.trim_start_matches('\u{feff}').trim().is_empty(),
        "CommentToken" => text.starts_with('#') && text[1..].chars().all(char::is_alphabetic),
        "AnyToken" => text.starts_with('<') && text.find('>') == Some(text.len() - 1),
        "RawToken" => text.chars().all(|one| one.is_alphabetic() || " #".contains(one)),
        "Error" => is_in_error,
        _ => leaf.name == format!("{text:?}"),
    };
    assert!(fits && !text.is_empty(), "{leaf:?}");
}
