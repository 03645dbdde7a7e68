//! Attributes, whatever they stand on. `resolve` checks that each is allowed where it stands.

use ll1_core::lookahead::MAX_LOOKAHEAD;
use proc_macro2::{Delimiter, TokenTree};
use syn::Lit;

use super::cursor::MacroCursor;
use super::{GrammarReader, rust};
use crate::diagnostic::Place;
use crate::front::ast::{Attribute, AttributeKind, StandIn};
use crate::front::typos::closest;
use crate::ir::except::{Except, ExceptedWord};
use crate::ir::fixity::Fixity;
use crate::ir::rust::group_in_expression;

/// Each attribute, and how it is written.
const USAGES: &[(&str, &str)] = &[
    ("left", "`#[left(1)]`, with a whole number; a higher one binds tighter"),
    ("right", "`#[right(1)]`, with a whole number; a higher one binds tighter"),
    ("nonassoc", "`#[nonassoc(1)]`, with a whole number; a higher one binds tighter"),
    ("prefix", "`#[prefix(1)]`, with a whole number; a higher one binds tighter"),
    ("postfix", "`#[postfix(1)]`, with a whole number; a higher one binds tighter"),
    ("prefer", "`#[prefer]`, with no argument"),
    ("rewrite", "`#[rewrite]` or `#![rewrite]`, with no argument"),
    ("lookahead", "`#[lookahead(2)]`, with a number of tokens from 1 to 4"),
    ("recover", "`#[recover]`, `#[recover(value)]` or `#[recover(|span| value)]`"),
    ("name", "`#[name(\"a number\")]`, with a string that is not empty"),
    ("scan", "`#[scan(path::to::function)]`"),
    ("raw", "`#[raw]`, with no argument"),
    (
        "except",
        "`#[except(\"if\", \"null\"i)]`; `keywords` in the list stands for all of the grammar's",
    ),
    ("contextual", "`#![contextual]`, with no argument"),
    ("crate", "`#![crate = path::to::ll1]`, without quotes"),
    ("derive", "`#![derive(Debug, Clone)]`"),
    ("spans", "`#[spans]` or `#![spans]`, with no argument"),
    ("visit", "`#![visit]`, with no argument"),
    ("arena", "`#![arena(bump)]`, with the name of one of the `params`"),
    ("attr", "`#[attr(serde(tag = \"kind\"))]`, with a Rust attribute between the parentheses"),
    ("syntax_tree", "`#![syntax_tree]`, with no argument"),
    ("no_skip", "`#![no_skip]`, with no argument"),
    ("doc", "`/// text` or `#[doc = \"text\"]`"),
];

impl GrammarReader<'_> {
    /// Reads any number of `#[…]` and `#![…]`.
    pub(super) fn attributes(&mut self, cursor: &mut MacroCursor) -> Vec<Attribute> {
        let mut attributes = Vec::new();
        loop {
            let start = *cursor;
            let mut after = start;
            let Some(hash) = after.eat("#") else { return attributes };
            let inner = after.eat("!").is_some();
            let Some(contents) = after.inside(Delimiter::Bracket) else { return attributes };
            *cursor = after.rest();
            let place = hash.to(cursor.previous());
            let kind = self.attribute(contents.unwrapped(), start.up_to(*cursor), place);
            attributes.push(Attribute { kind, inner, place });
        }
    }

    fn attribute(
        &mut self,
        contents: MacroCursor,
        whole: MacroCursor,
        place: Place,
    ) -> AttributeKind {
        let name = contents.word().unwrap_or_default();
        let Some((_, usage)) = USAGES.iter().find(|&&(known, _)| known == name) else {
            self.unknown_attribute(name, place);
            return AttributeKind::Invalid;
        };
        read(name, contents.rest(), whole).unwrap_or_else(|| {
            self.error(place, format!("malformed `{name}` attribute"))
                .help(format!("write {usage}"));
            AttributeKind::Invalid
        })
    }

    fn unknown_attribute(&mut self, name: &str, place: Place) {
        let known = Vec::from_iter(USAGES.iter().map(|&(name, _)| name));
        let error = match name {
            "" => self.error(place, "expected the name of an attribute"),
            _ => self.error(place, format!("unknown attribute `{name}`")),
        };
        match (name, closest(name, known.iter().copied())) {
            (_, Some(meant)) => error.help(format!("did you mean `{meant}`?")),
            ("cfg" | "cfg_attr" | "allow" | "expect" | "warn" | "deny", _) => {
                error.help("put Rust's own attributes on a module around the grammar")
            }
            _ => {
                let lines: Vec<_> = known.chunks(8).map(|names| names.join(", ")).collect();
                error.note(format!("a grammar's attributes are:\n{}", lines.join(",\n")))
            }
        };
    }
}

/// The attribute called `name`, if `rest` is what should follow that name. `whole` includes the `#`.
fn read(name: &str, rest: MacroCursor, whole: MacroCursor) -> Option<AttributeKind> {
    let arguments = rest.parenthesized().filter(|_| rest.rest().is_empty());
    let value = rest.is("=").then(|| rest.rest()).filter(|value| !value.is_empty());
    let number = || whole_number(arguments?);
    let operator = |fixity| Some(AttributeKind::Operator(fixity, number()?));
    let word = |kind| rest.is_empty().then_some(kind);
    match name {
        "left" => operator(Fixity::Left),
        "right" => operator(Fixity::Right),
        "nonassoc" => operator(Fixity::NonAssoc),
        "prefix" => operator(Fixity::Prefix),
        "postfix" => operator(Fixity::Postfix),
        "prefer" => word(AttributeKind::Prefer),
        "rewrite" => word(AttributeKind::Rewrite),
        "no_skip" => word(AttributeKind::NoSkip),
        "contextual" => word(AttributeKind::Contextual),
        "raw" => word(AttributeKind::Raw),
        "except" => except(arguments?).map(AttributeKind::Except),
        "spans" => word(AttributeKind::Spans),
        "visit" => word(AttributeKind::Visit),
        "syntax_tree" => word(AttributeKind::SyntaxTree),
        "arena" => arguments.filter(|name| name.size() == 1)?.eat_name().map(AttributeKind::Arena),
        "attr" => arguments
            .filter(|inside| !inside.is_empty())
            .map(|inside| AttributeKind::Attr(inside.tokens())),
        "lookahead" => usize::try_from(number()?)
            .ok()
            .filter(|tokens| (1..=MAX_LOOKAHEAD).contains(tokens))
            .map(AttributeKind::Lookahead),
        "recover" if rest.is_empty() => Some(AttributeKind::Recover(None)),
        "recover" => Some(AttributeKind::Recover(Some(stand_in(arguments?)?))),
        "name" => arguments?.sole_string().filter(|name| !name.is_empty()).map(AttributeKind::Name),
        "scan" => Some(AttributeKind::Scan(rust::path(arguments?)?)),
        "crate" => Some(AttributeKind::Crate(rust::path(value?)?)),
        "derive" => {
            let paths = rust::split_at(",", arguments?).map(rust::path);
            paths.collect::<Option<_>>().map(AttributeKind::Derive)
        }
        "doc" => value.or(arguments).map(|_| AttributeKind::Doc(whole.tokens())),
        _ => None,
    }
}

fn whole_number(tokens: MacroCursor) -> Option<u32> {
    let TokenTree::Literal(literal) = &tokens.peek()?.tree else { return None };
    match Lit::new(literal.clone()) {
        Lit::Int(number) if tokens.rest().is_empty() => number.base10_digits().parse().ok(),
        _ => None,
    }
}

/// Reads all of `expression` or `|span| expression`.
fn stand_in(arguments: MacroCursor) -> Option<StandIn> {
    let mut cursor = arguments.unwrapped();
    let mut span = None;
    if cursor.eat("|").is_some() {
        span = Some(cursor.eat_name()?).filter(|name| name.text != "_");
        cursor.eat("|")?;
    }
    (!cursor.is_empty()).then(|| StandIn { span, expression: group_in_expression(cursor.tokens()) })
}

/// Reads all of `"if", "null"i, keywords`.
fn except(arguments: MacroCursor) -> Option<Except> {
    let mut except = Except::default();
    for entry in rust::split_at(",", arguments) {
        match entry.text() {
            _ if entry.size() != 1 => return None,
            None if entry.word() == Some("keywords") => except.keywords = true,
            Some(word) if !word.value.is_empty() && matches!(&*word.suffix, "" | "i") => {
                let (text, ignore_case) = (word.value.clone(), word.suffix == "i");
                except.words.push(ExceptedWord { text, ignore_case, place: entry.place() });
            }
            _ => return None,
        }
    }
    (!arguments.is_empty()).then_some(except)
}
