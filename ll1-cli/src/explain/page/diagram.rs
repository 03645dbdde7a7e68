//! One rule as a railroad diagram.

use ll1_codegen::tools::outline::{Atom, Item, Outline, Repeat, RuleId};
use railroad::svg::{HDir, Renderer};
use railroad::{
    Choice, Empty, Link, Node, NonTerminal, Optional, Sequence, SimpleEnd, SimpleStart, Stack,
    Terminal,
};

use super::markup::escape;
use super::rules::anchor;

/// In pixels. A longer sequence goes on in a new row.
const MAX_ROW_WIDTH: i64 = 760;
const MARGIN: i64 = 6;
const MAX_LABEL_LENGTH: usize = 60;

type Part = Box<dyn Node>;

/// Its methods give `None` once the parts have run out. They recurse on groups, whose nesting the
/// compiler bounds.
pub struct Painter<'a> {
    pub outline: &'a Outline,
    pub parts_left: usize,
}

impl Painter<'_> {
    pub fn svg(&mut self, id: RuleId) -> Option<String> {
        let rule = &self.outline.rules[id];
        let body = self.choice(&rule.alternatives)?;
        let track = Sequence::<Part>::new(vec![Box::new(SimpleStart), body, Box::new(SimpleEnd)]);
        let geometry = track.compute_geometry();
        let mut shapes = String::new();
        let mut renderer = Renderer::new(&mut shapes);
        track.render_with_geometry(&mut renderer, MARGIN, MARGIN, HDir::LTR, &geometry).ok()?;
        // The page keeps the spaces in a label, and would keep the line break before it too.
        shapes.retain(|it| it != '\n');

        let (width, height) = (geometry.width + 2 * MARGIN, geometry.height + 2 * MARGIN);
        // On a narrow screen it shrinks for as long as it can be read, and then scrolls.
        let least_width = width * 3 / 4;
        Some(format!(
            "<svg class=\"railroad\" role=\"group\" aria-label=\"{}\" width=\"{width}\" \
             height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
             style=\"min-width: {least_width}px\">{shapes}</svg>",
            escape(&shortened(&rule.name)),
        ))
    }

    fn choice(&mut self, alternatives: &[Vec<Item>]) -> Option<Part> {
        let mut branches: Vec<_> =
            alternatives.iter().map(|items| self.sequence(items)).collect::<Option<_>>()?;
        if branches.len() == 1 { branches.pop() } else { Some(Box::new(Choice::new(branches))) }
    }

    fn sequence(&mut self, items: &[Item]) -> Option<Part> {
        self.parts_left = self.parts_left.checked_sub(1)?;
        let (mut rows, mut row, mut used) = (Vec::new(), Vec::new(), 0);
        for item in items {
            let part = self.item(item)?;
            let width = part.compute_geometry().width;
            if used + width > MAX_ROW_WIDTH && !row.is_empty() {
                rows.push(Sequence::new(std::mem::take(&mut row)));
                used = 0;
            }
            used += width;
            row.push(part);
        }
        Some(match (rows.is_empty(), row.is_empty()) {
            (_, true) => Box::new(Empty),
            (true, _) => Box::new(Sequence::new(row)),
            (false, _) => {
                rows.push(Sequence::new(row));
                Box::new(Stack::new(rows))
            }
        })
    }

    fn item(&mut self, Item { atom, repeat }: &Item) -> Option<Part> {
        match repeat {
            Repeat::Once => self.atom(atom),
            Repeat::Optional => self.atom(atom).map(optional),
            Repeat::List { at_least_one, separator, may_trail } => {
                let mut list = self.list(atom, separator.as_ref())?;
                if let Some(separator) = separator.as_ref().filter(|_| *may_trail) {
                    list = then(list, optional(self.atom(separator)?));
                }
                Some(if *at_least_one { list } else { optional(list) })
            }
        }
    }

    fn list(&mut self, element: &Atom, separator: Option<&Atom>) -> Option<Part> {
        let first = self.atom(element)?;
        Some(match separator {
            None => repeated(first, Box::new(Empty)),
            // The way back is read from right to left, which would turn a sequence round.
            Some(group @ Atom::Group(alternatives))
                if !alternatives.iter().all(|it| is_single(it)) =>
            {
                let next = then(self.atom(group)?, self.atom(element)?);
                then(first, optional(repeated(next, Box::new(Empty))))
            }
            Some(separator) => repeated(first, self.atom(separator)?),
        })
    }

    fn atom(&mut self, atom: &Atom) -> Option<Part> {
        self.parts_left = self.parts_left.checked_sub(1)?;
        Some(match atom {
            Atom::Token(id) => {
                Box::new(Terminal::new(shortened(&self.outline.tokens[*id].notation)))
            }
            Atom::Rule(id) => {
                let label = NonTerminal::new(shortened(&self.outline.rules[*id].name));
                match anchor(*id) {
                    Some(anchor) => Box::new(Link::new(label, format!("#{anchor}"))),
                    None => Box::new(label),
                }
            }
            Atom::Group(alternatives) => self.choice(alternatives)?,
            Atom::Invalid => Box::new(Empty),
        })
    }
}

fn is_single(items: &[Item]) -> bool {
    matches!(items, [Item { atom: Atom::Token(_) | Atom::Rule(_), repeat: Repeat::Once }])
}

fn optional(part: Part) -> Part {
    Box::new(Optional::new(part))
}

fn repeated(part: Part, way_back: Part) -> Part {
    Box::new(railroad::Repeat::new(part, way_back))
}

fn then(first: Part, second: Part) -> Part {
    Box::new(Sequence::new(vec![first, second]))
}

/// A name that is short enough to be repeated at each use.
pub fn shortened(name: &str) -> String {
    match name.char_indices().nth(MAX_LABEL_LENGTH) {
        Some((end, _)) => format!("{}…", &name[..end]),
        None => name.to_owned(),
    }
}
