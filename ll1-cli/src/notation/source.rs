//! A grammar as a reader found it, whatever its notation.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::mem::take;

use regex_syntax::hir::ClassUnicode;

use super::cursor::{LINE_ENDS, excerpt};
use super::regex::Regex;
use super::{Message, Place};

/// The macro's own limit.
const MAX_RULES: usize = 4_000;
/// Well above what the macro takes, as the items of a token's regex count here too.
pub const MAX_ITEMS: usize = 100_000;

#[derive(Default)]
pub struct Source {
    /// The comments before the first rule.
    pub heading: Vec<String>,
    /// The first one with the form `Rule` is the start symbol. No two have the same name.
    pub rules: Vec<Rule>,
    /// What is known of names that have no rule. Any other such name is a token too.
    pub descriptions: HashMap<String, String>,
    pub notes: Vec<Message>,
    /// Those that belong to no rule.
    pub losses: Vec<Loss>,
}

pub struct Rule {
    pub name: String,
    /// Of the name.
    pub place: Place,
    pub form: Form,
    /// Never empty.
    pub alternatives: Vec<Alternative>,
    pub is_public: bool,
    pub comments: Vec<String>,
    pub losses: Vec<Loss>,
}

/// What a rule of the file becomes.
pub enum Form {
    Rule,
    Token(Regex),
    /// Nothing but its losses.
    Omitted,
}

#[derive(Clone, Default)]
pub struct Alternative {
    pub items: Vec<Item>,
    pub place: Place,
    /// The name and level of its attribute.
    pub operator: Option<(&'static str, usize)>,
    pub comments: Vec<String>,
    pub losses: Vec<Loss>,
    /// Whether only its comments and losses are written. Some alternative of each rule is not.
    pub is_omitted: bool,
}

#[derive(Clone)]
pub struct Item {
    pub term: Term,
    pub place: Place,
}

/// The readers bound how deeply these nest.
#[derive(Clone)]
pub enum Term {
    /// A rule, or else a token.
    Name(String),
    /// Never empty.
    Literal {
        text: String,
        ignores_case: bool,
    },
    Group(Vec<Alternative>),
    Repeat(Box<Item>, Suffix),
    /// One of these characters. Like exceptions, none is left once `ebnf` has found the tokens.
    Class(ClassUnicode),
    /// `a - b`
    Except(Box<Item>, Box<Item>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Suffix {
    Optional,
    Any,
    Some,
}

/// Something that could not be carried over.
#[derive(Clone, Debug)]
pub struct Loss {
    /// What sort of thing it is.
    pub kind: LossKind,
    /// Where it stands in the file.
    pub place: Place,
    /// What follows `TODO:`.
    pub text: String,
}

/// The sorts of things that cannot be carried over.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum LossKind {
    /// A token that the file names, but does not spell.
    Regex,
    /// Code in another language.
    Action,
    /// An alternative with yacc's `error`.
    Recovery,
    /// A precedence that fits no operator.
    Precedence,
    /// An `a - b`, or a constraint in words.
    Exception,
    /// A rule for characters that no other rule uses.
    Unused,
}

impl LossKind {
    /// What one of them is called.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Regex => "placeholder token",
            Self::Action => "action",
            Self::Recovery => "`error` alternative",
            Self::Precedence => "precedence",
            Self::Exception => "exception",
            Self::Unused => "unused token",
        }
    }
}

impl Loss {
    pub(super) fn new(kind: LossKind, place: Place, text: impl Into<String>) -> Self {
        Self { kind, place, text: text.into() }
    }

    /// Says that the text at `place` is left out, and then what `advice` says.
    pub(super) fn left_out(kind: LossKind, file: &str, place: Place, advice: &str) -> Self {
        let text = format!("`{}` is left out{advice}", excerpt(&file[place.clone()]));
        Self { kind, place, text }
    }
}

impl Source {
    /// `rules` and `comments` are in the order of the file. Rules of one name are joined.
    pub fn new(file: &str, mut rules: Vec<Rule>, comments: Vec<Message>) -> Self {
        attach(file, &mut rules, comments);
        let heading = rules.first_mut().map(|first| take(&mut first.comments)).unwrap_or_default();
        let (mut source, mut positions) = (Self { heading, ..Self::default() }, HashMap::new());
        for rule in rules {
            match positions.entry(rule.name.clone()) {
                Entry::Vacant(entry) => {
                    entry.insert(source.rules.len());
                    source.rules.push(rule);
                }
                Entry::Occupied(entry) => {
                    let first = &mut source.rules[*entry.get()];
                    first.alternatives.extend(rule.alternatives);
                    first.comments.extend(rule.comments);
                    first.losses.extend(rule.losses);
                }
            }
        }
        source
    }

    /// Makes the rule at this position the start symbol.
    pub fn start_with(&mut self, position: usize) {
        self.rules[..=position].rotate_right(1);
    }

    pub fn check_size(&self) -> Result<(), Message> {
        self.rules.get(MAX_RULES).map_or(Ok(()), |rule| {
            Err(Message::new(rule.place.clone(), format!("a grammar can have {MAX_RULES} rules")))
        })
    }
}

/// Gives each comment to the alternative that it stands in or behind, or else to the next rule.
fn attach(file: &str, rules: &mut [Rule], comments: Vec<Message>) {
    let mut comments = comments.into_iter().peekable();
    for rule in rules {
        let starts = rule.alternatives.iter().skip(1).map(|it| Some(it.place.start));
        let next_starts: Vec<_> = starts.chain([None]).collect();
        while let Some(comment) = comments.next_if(|it| it.place.start < rule.place.start) {
            rule.comments.push(comment.text);
        }
        for (alternative, next_start) in rule.alternatives.iter_mut().zip(next_starts) {
            let loss_ends = alternative.losses.iter().map(|loss| loss.place.end);
            let mut end = loss_ends.fold(alternative.place.end, usize::max);
            let belongs = |comment: &Message, end: usize| match next_start {
                Some(next_start) => comment.place.start < next_start,
                None => file.get(end..comment.place.start).is_none_or(|between| {
                    between.chars().all(|it| !it.is_alphanumeric() && !LINE_ENDS.contains(&it))
                }),
            };
            while let Some(comment) = comments.next_if(|comment| belongs(comment, end)) {
                end = end.max(comment.place.end);
                alternative.comments.push(comment.text);
            }
        }
    }
}

impl Rule {
    pub fn new(name: String, place: Place, alternatives: Vec<Alternative>) -> Self {
        let (comments, losses) = (Vec::new(), Vec::new());
        Self { name, place, form: Form::Rule, alternatives, is_public: false, comments, losses }
    }

    /// Calls `visit` with every item, at any depth.
    pub fn visit<'a>(&'a self, visit: &mut impl FnMut(&'a Item)) {
        let written = self.alternatives.iter().filter(|it| !it.is_omitted);
        written.flat_map(|it| &it.items).for_each(|item| item.visit(visit));
    }

    pub fn items_mut(&mut self) -> impl Iterator<Item = &mut Item> {
        self.alternatives.iter_mut().flat_map(|it| &mut it.items)
    }
}

impl Alternative {
    /// `otherwise` is the place of an empty one.
    pub fn new(items: Vec<Item>, otherwise: Place) -> Self {
        let ends = items.first().zip(items.last());
        let place = ends.map_or(otherwise, |(first, last)| first.place.start..last.place.end);
        Self { items, place, ..Self::default() }
    }
}

impl Item {
    /// Calls `visit` with this item, and then with those in it.
    pub fn visit<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        visit(self);
        match &self.term {
            Term::Name(_) | Term::Literal { .. } | Term::Class(_) => {}
            Term::Group(all) => all.iter().flat_map(|it| &it.items).for_each(|it| it.visit(visit)),
            Term::Repeat(item, _) => item.visit(visit),
            Term::Except(item, exception) => {
                item.visit(visit);
                exception.visit(visit);
            }
        }
    }

    /// Calls `change` with the items in this one, and then with itself.
    pub fn change(&mut self, change: &mut impl FnMut(&mut Self)) {
        match &mut self.term {
            Term::Name(_) | Term::Literal { .. } | Term::Class(_) => {}
            Term::Group(all) => {
                all.iter_mut().flat_map(|it| &mut it.items).for_each(|it| it.change(change));
            }
            Term::Repeat(item, _) => item.change(change),
            Term::Except(item, exception) => {
                item.change(change);
                exception.change(change);
            }
        }
        change(self);
    }
}

impl Term {
    /// A literal, or for no text the empty string.
    pub fn literal(text: impl Into<String>) -> Self {
        match text.into() {
            text if text.is_empty() => Self::empty(),
            text => Self::Literal { text, ignores_case: false },
        }
    }

    pub fn empty() -> Self {
        Self::Group(vec![Alternative::default()])
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Group(all) if all.iter().all(|it| it.items.is_empty()))
    }
}

impl Suffix {
    pub fn sign(self) -> &'static str {
        match self {
            Self::Optional => "?",
            Self::Any => "*",
            Self::Some => "+",
        }
    }
}
