//! Which attribute may stand where.

use std::mem::discriminant;

use proc_macro2::TokenStream;

use super::Resolver;
use crate::diagnostic::Place;
use crate::front::ast::{Attribute, AttributeKind, Name, StandIn};
use crate::ir::except::Except;
use crate::ir::model::{Operator, Regex};

/// What attributes stand on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum AttributeTarget {
    Grammar,
    Rule,
    Alternative,
    GroupAlternative,
    /// With `?`, `*` or `+`.
    RepeatedItem,
    PlainItem,
    RegexToken,
    ExternToken,
    Skip,
    /// `extern` or `params`.
    OtherDeclaration,
}

/// The attributes of one thing, without those that are not allowed on it.
#[derive(Default)]
pub struct Attributes {
    pub docs: Vec<TokenStream>,
    pub krate: Option<TokenStream>,
    pub derives: Option<(Vec<TokenStream>, Place)>,
    pub no_skip: Option<Place>,
    pub contextual: Option<Place>,
    pub raw: Option<Place>,
    pub except: Option<Except>,
    pub spans: Option<Place>,
    pub visit: Option<Place>,
    pub arena: Option<Name>,
    /// What stands in each `#[attr(…)]`.
    pub attrs: Vec<(TokenStream, Place)>,
    pub syntax_tree: Option<Place>,
    pub rewrite: bool,
    pub lookahead: Option<(usize, Place)>,
    pub recover: Option<(Option<StandIn>, Place)>,
    pub operator: Option<Operator>,
    pub prefer: Option<Place>,
    pub name: Option<String>,
    pub scan: Option<TokenStream>,
    /// Whether one was left out after an error.
    pub damaged: bool,
}

impl Resolver<'_> {
    /// Gathers the attributes written on `target`, and reports those that are misplaced or repeated.
    pub(super) fn attributes(
        &mut self,
        written: Vec<Attribute>,
        target: AttributeTarget,
    ) -> Attributes {
        let mut attributes = Attributes::default();
        let mut seen = Vec::new();
        for attribute in written {
            let (kind, place) = (&attribute.kind, attribute.place);
            let what = kind.description();
            if matches!(kind, AttributeKind::Invalid) {
                attributes.damaged = true;
            } else if !is_allowed(kind, target)
                || attribute.inner && target != AttributeTarget::Grammar
            {
                self.misplaced(&attribute, target);
                attributes.damaged = true;
            } else if may_repeat(kind, target) {
                attributes.add(attribute);
            } else if let Some((_, first)) =
                seen.iter().find(|(seen, _)| discriminant(kind) == *seen)
            {
                let message = if *first == what {
                    format!("{what} is given twice")
                } else {
                    format!("an operator cannot be both {first} and {what}")
                };
                self.error(place, message).help("keep only one of them");
                attributes.damaged = true;
            } else {
                seen.push((discriminant(kind), what));
                attributes.add(attribute);
            }
        }
        attributes
    }

    fn misplaced(&mut self, attribute: &Attribute, target: AttributeTarget) {
        let kind = &attribute.kind;
        let what = kind.description();
        if attribute.inner && !is_allowed(kind, AttributeTarget::Grammar) {
            self.error(attribute.place, format!("{what} cannot apply to the whole grammar"))
                .help(format!("remove the `!`; {}", proper_place(kind)));
        } else if attribute.inner {
            self.error(attribute.place, "a `#![…]` attribute cannot stand inside a rule")
                .help("move it to the top of the grammar");
        } else {
            self.error(attribute.place, format!("{what} cannot stand on {}", target.description()))
                .help(proper_place(kind));
        }
    }
}

impl Attributes {
    /// The regex that these attributes stand on. `None` if one was left out: it may have been a
    /// `#[prefer]`, without which the regex would be reported for a tie with another.
    pub fn into_regex(self, source: String, place: Place) -> Option<Regex> {
        let Self { prefer, scan, raw, except, damaged, .. } = self;
        (!damaged).then_some(Regex {
            source,
            place,
            prefer,
            scan,
            is_raw: raw.is_some(),
            skip_name: None,
            except,
        })
    }

    /// What stands in each `#[attr(…)]`, without its place.
    pub fn attr_contents(&self) -> Vec<TokenStream> {
        self.attrs.iter().map(|(inside, _)| inside.clone()).collect()
    }

    fn add(&mut self, Attribute { kind, place, .. }: Attribute) {
        match kind {
            AttributeKind::Doc(doc) => self.docs.push(doc),
            AttributeKind::Crate(path) => self.krate = Some(path),
            AttributeKind::Derive(paths) => {
                self.derives.get_or_insert((Vec::new(), place)).0.extend(paths);
            }
            AttributeKind::NoSkip => self.no_skip = Some(place),
            AttributeKind::Contextual => self.contextual = Some(place),
            AttributeKind::Raw => self.raw = Some(place),
            AttributeKind::Except(words) => self.except = Some(words),
            AttributeKind::Spans => self.spans = Some(place),
            AttributeKind::Visit => self.visit = Some(place),
            AttributeKind::Arena(name) => self.arena = Some(name),
            AttributeKind::Attr(inside) => self.attrs.push((inside, place)),
            AttributeKind::SyntaxTree => self.syntax_tree = Some(place),
            AttributeKind::Rewrite => self.rewrite = true,
            AttributeKind::Lookahead(tokens) => self.lookahead = Some((tokens, place)),
            AttributeKind::Recover(stand_in) => self.recover = Some((stand_in, place)),
            AttributeKind::Operator(fixity, precedence) => {
                self.operator = Some(Operator { fixity, precedence, place });
            }
            AttributeKind::Prefer => self.prefer = Some(place),
            AttributeKind::Name(name) => self.name = Some(name),
            AttributeKind::Scan(path) => self.scan = Some(path),
            AttributeKind::Invalid => self.damaged = true,
        }
    }
}

fn may_repeat(kind: &AttributeKind, target: AttributeTarget) -> bool {
    match kind {
        AttributeKind::Doc(_) | AttributeKind::Attr(_) => true,
        // A rule's lists add up, whereas the grammar's one list replaces the default.
        AttributeKind::Derive(_) => target == AttributeTarget::Rule,
        _ => false,
    }
}

fn is_allowed(kind: &AttributeKind, target: AttributeTarget) -> bool {
    use AttributeTarget::*;
    let targets: &[AttributeTarget] = match kind {
        AttributeKind::Doc(_) | AttributeKind::Invalid => return true,
        AttributeKind::Crate(_)
        | AttributeKind::NoSkip
        | AttributeKind::Contextual
        | AttributeKind::Visit
        | AttributeKind::Arena(_)
        | AttributeKind::SyntaxTree => &[Grammar],
        AttributeKind::Rewrite | AttributeKind::Spans | AttributeKind::Derive(_) => {
            &[Grammar, Rule]
        }
        AttributeKind::Attr(_) => &[Grammar, Rule, Alternative],
        AttributeKind::Lookahead(_) | AttributeKind::Recover(_) => &[Rule],
        AttributeKind::Operator(..) => &[Alternative],
        AttributeKind::Prefer => &[Alternative, GroupAlternative, RepeatedItem, RegexToken, Skip],
        AttributeKind::Name(_) => &[RegexToken, ExternToken, Rule],
        AttributeKind::Scan(_) => &[RegexToken, Skip],
        AttributeKind::Raw | AttributeKind::Except(_) => &[RegexToken],
    };
    targets.contains(&target)
}

/// Help that says where an attribute belongs.
fn proper_place(kind: &AttributeKind) -> &'static str {
    match kind {
        AttributeKind::Crate(_)
        | AttributeKind::NoSkip
        | AttributeKind::Contextual
        | AttributeKind::Visit
        | AttributeKind::Arena(_)
        | AttributeKind::SyntaxTree => {
            "it applies to the whole grammar: write it with `#!`, at the top"
        }
        AttributeKind::Operator(..) => "it goes at the start of one of a rule's own alternatives",
        AttributeKind::Prefer => {
            "it goes on an alternative, on an item with `?`, `*` or `+`, or on a regex's declaration"
        }
        AttributeKind::Attr(_) => {
            "it goes before the name of a rule, or on one of its alternatives"
        }
        AttributeKind::Name(_) => {
            "it goes before a `token` declaration, or before the name of a rule"
        }
        AttributeKind::Scan(_) => "it goes before a `token` or `skip` with a regex",
        AttributeKind::Raw | AttributeKind::Except(_) => "it goes before a `token` with a regex",
        _ => "it goes before the name of a rule",
    }
}

impl AttributeTarget {
    fn description(self) -> &'static str {
        match self {
            Self::Grammar => "the grammar",
            Self::Rule => "a rule",
            Self::Alternative => "an alternative",
            Self::GroupAlternative => "an alternative of a group",
            Self::RepeatedItem => "an item",
            Self::PlainItem => "a plain item",
            Self::RegexToken => "a token",
            Self::ExternToken => "a token from an `extern` lexer",
            Self::Skip => "a `skip`",
            Self::OtherDeclaration => "this declaration",
        }
    }
}
