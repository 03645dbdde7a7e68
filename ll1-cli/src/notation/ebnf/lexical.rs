//! Makes tokens of the rules that spell words, and leaves no class or exception in the others.
//!
//! EBNF does not say which rules are tokens. One is taken for a token if it has no recursion and itself
//! names a set of letters or digits, as `name = letter, {letter}` does and `pair = name, "=", name` does not.

use std::collections::HashMap;
use std::mem::replace;

use regex_syntax::hir::ClassUnicode;

use super::order;
use crate::notation::cursor::excerpt;
use crate::notation::regex::Regex;
use crate::notation::source::{
    Alternative, Form, Item, Loss, LossKind, Rule, Source, Suffix, Term,
};
use crate::notation::{Message, Place, UNNAMED_CLASS};

/// Rules that each use the one before twice would soon fill any memory.
const MAX_REGEX_BYTES: usize = 16_000;
/// A class with no more characters than this is a choice of literals, such as `[+-]`.
const MAX_LITERALS: usize = 7;

/// Why some items have no regex. The worse reason is the greater.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum NoRegex {
    TooLong,
    /// They lead to recursion, or to a name without a rule.
    Irregular,
}

type Spelling = Result<Regex, NoRegex>;

/// The regexes of the rules so far.
struct Spellings {
    positions: HashMap<String, usize>,
    by_rule: Vec<Spelling>,
}

pub fn find_tokens(text: &str, source: &mut Source) -> Result<(), Message> {
    let rules = &mut source.rules;
    let uses = order::uses(rules);
    let by_rule = vec![Err(NoRegex::Irregular); rules.len()];
    let mut spellings = Spellings { positions: order::positions(rules), by_rule };
    for position in order::bottom_up(&uses) {
        spellings.resolve_exceptions(text, &mut rules[position]);
        spellings.by_rule[position] = spellings.of_choice(&rules[position].alternatives);
    }
    rules.iter_mut().for_each(|rule| spellings.resolve_exceptions(text, rule));

    let mut optional = vec![false; rules.len()];
    for (position, rule) in rules.iter_mut().enumerate().skip(1) {
        if let Some((regex, is_optional)) = spellings.token(position, rule)? {
            (rule.form, optional[position]) = (Form::Token(regex), is_optional);
        } else {
            source.notes.extend(spellings.missing_part(position, rule));
        }
    }
    omit_parts_of_tokens(rules, &uses);

    let is_optional = |item: &Item| matches!(&item.term, Term::Name(name) if spellings.positions.get(name).is_some_and(|&it| optional[it]));
    let mut classes = UnnamedClasses::default();
    for rule in rules.iter_mut().filter(|rule| matches!(rule.form, Form::Rule)) {
        let mut change = |item: &mut Item| match &item.term {
            Term::Class(class) => item.term = classes.term(class, &item.place),
            Term::Name(_) if is_optional(item) => {
                item.term = Term::Repeat(Box::new(item.clone()), Suffix::Optional);
            }
            // That makes `x??` of `x?`, and `x?+` of `x+`.
            Term::Repeat(inner, suffix) => {
                if let Term::Repeat(token, Suffix::Optional) = &inner.term
                    && is_optional(token)
                {
                    let suffix = if *suffix == Suffix::Some { Suffix::Any } else { *suffix };
                    item.term = Term::Repeat(token.clone(), suffix);
                }
            }
            _ => {}
        };
        rule.items_mut().for_each(|item| item.change(&mut change));
    }
    rules.extend(classes.tokens);
    Ok(())
}

impl Spellings {
    fn of_choice(&self, alternatives: &[Alternative]) -> Spelling {
        let of_sequence =
            |it: &Alternative| join(it.items.iter().map(|it| self.of(it)), Regex::sequence);
        join(alternatives.iter().map(of_sequence), Regex::choice)
    }

    fn of(&self, item: &Item) -> Spelling {
        match &item.term {
            Term::Name(name) => self.of_name(name).cloned(),
            Term::Literal { text, .. } => Ok(Regex::literal(text)),
            Term::Class(class) => Ok(Regex::class(class.clone())),
            Term::Group(alternatives) => self.of_choice(alternatives),
            Term::Repeat(item, suffix) => Ok(self.of(item)?.repeated(*suffix)),
            Term::Except(..) => Err(NoRegex::Irregular),
        }
    }

    fn of_name(&self, name: &str) -> Result<&Regex, NoRegex> {
        let position = self.positions.get(name).ok_or(NoRegex::Irregular)?;
        self.by_rule[*position].as_ref().map_err(|why| *why)
    }

    /// One set of characters can be taken from another. Any other exception is lost.
    fn resolve_exceptions(&self, text: &str, rule: &mut Rule) {
        for alternative in &mut rule.alternatives {
            let mut resolve = |item: &mut Item| {
                let Term::Except(kept, exception) = &mut item.term else { return };
                let class = |item| self.of(item).ok()?.class;
                if let Some((mut class, excepted)) =
                    class(kept).and_then(|it| Some((it, class(exception)?)))
                {
                    class.difference(&excepted);
                    item.term = Term::Class(class);
                } else {
                    let what = excerpt(&text[exception.place.clone()]);
                    let text = format!("the exception of `{what}` is left out, so more is matched");
                    alternative.losses.push(Loss::new(
                        LossKind::Exception,
                        item.place.clone(),
                        text,
                    ));
                    item.term = replace(&mut kept.term, Term::empty());
                }
            };
            alternative.items.iter_mut().for_each(|item| item.change(&mut resolve));
        }
    }

    /// The regex of a rule that is a token, and whether its uses need a `?`, as no token can be empty.
    fn token(&self, position: usize, rule: &Rule) -> Result<Option<(Regex, bool)>, Message> {
        if !self.spells_words(position, rule) {
            return Ok(None);
        }
        match &self.by_rule[position] {
            Ok(regex) if regex.matches_empty => Ok(self.without_empty(rule).map(|it| (it, true))),
            Ok(regex) => Ok(Some((regex.clone(), false))),
            Err(NoRegex::Irregular) => Ok(None),
            Err(NoRegex::TooLong) => {
                let text = format!(
                    "with the rules in it written out, this token's regex has over {MAX_REGEX_BYTES} bytes"
                );
                Err(Message::new(rule.place.clone(), text))
            }
        }
    }

    /// The warning for a rule that might be a token, if a name in it had a rule.
    fn missing_part(&self, position: usize, rule: &Rule) -> Option<Message> {
        let mut missing = None;
        rule.visit(&mut |item| match &item.term {
            Term::Name(name) if !self.positions.contains_key(name) => {
                _ = missing.get_or_insert((name, item))
            }
            _ => {}
        });
        let (name, item) = missing.filter(|_| self.spells_words(position, rule))?;
        let text = format!(
            "`{}` seems to spell a token, but stays a rule for want of `{}`; give that a rule in this file",
            excerpt(&rule.name),
            excerpt(name),
        );
        Some(Message::new(item.place.clone(), text))
    }

    fn spells_words(&self, position: usize, rule: &Rule) -> bool {
        let is_set = |regex: &Regex| regex.class.as_ref().is_some_and(is_broad);
        let (mut has_set, mut has_class, mut has_name, mut has_loop) = (false, false, false, false);
        rule.visit(&mut |item| match &item.term {
            Term::Class(class) => (has_class, has_set) = (true, has_set || is_broad(class)),
            Term::Name(name) => {
                (has_name, has_set) = (true, has_set || self.of_name(name).is_ok_and(is_set))
            }
            Term::Repeat(_, suffix) => has_loop |= *suffix != Suffix::Optional,
            Term::Group(_) => has_set = has_set || self.of(item).as_ref().is_ok_and(is_set),
            _ => {}
        });
        let own = self.by_rule[position].as_ref();
        // `operand = letter | number` chooses between tokens.
        let is_choice = rule.alternatives.len() > 1
            && own.is_ok_and(|own| own.class.is_none())
            && !has_class
            && !has_loop
            && rule.alternatives.iter().all(|it| it.items.len() == 1);
        (has_set && !is_choice) || own.is_ok_and(is_set) || (has_class && has_loop && !has_name)
    }

    /// `x+` for a rule that is `x*`, and `x` for one that is `x?`.
    fn without_empty(&self, rule: &Rule) -> Option<Regex> {
        let [only] = &rule.alternatives[..] else { return None };
        let [Item { term: Term::Repeat(inner, suffix), .. }] = &only.items[..] else { return None };
        let inner = self.of(inner).ok().filter(|inner| !inner.matches_empty)?;
        Some(if *suffix == Suffix::Optional { inner } else { inner.repeated(Suffix::Some) })
    }
}

fn join(parts: impl Iterator<Item = Spelling>, join: fn(Vec<Regex>) -> Regex) -> Spelling {
    let (mut kept, mut length) = (Vec::new(), 0);
    for part in parts {
        match part {
            Err(NoRegex::Irregular) => return part,
            Err(NoRegex::TooLong) => length += MAX_REGEX_BYTES + 1,
            Ok(part) => {
                length += part.text.len();
                kept.extend((length <= MAX_REGEX_BYTES).then_some(part));
            }
        }
    }
    if length > MAX_REGEX_BYTES { Err(NoRegex::TooLong) } else { Ok(join(kept)) }
}

fn characters(class: &ClassUnicode) -> impl Iterator<Item = char> {
    class.iter().flat_map(|range| range.start()..=range.end())
}

/// Whether it is a set of letters or digits, and not a few signs such as `[+-]` or a list of operators.
fn is_broad(class: &ClassUnicode) -> bool {
    let mut others = characters(class).filter(|it| !it.is_ascii_punctuation());
    others.nth(MAX_LITERALS).is_some()
}

/// Leaves out the rules that only tokens use, and marks the tokens that nothing uses.
fn omit_parts_of_tokens(rules: &mut [Rule], written_uses: &[Vec<usize>]) {
    let users = order::users(written_uses);
    let is_token = |rule: usize| matches!(rules[rule].form, Form::Token(_));
    let mut uses = order::uses(rules);
    let tokens: Vec<_> = (0..rules.len()).filter(|&rule| is_token(rule)).collect();
    tokens.iter().for_each(|&token| uses[token].clear());
    // The rules that only an exception names are parts of what had that exception.
    let remaining_users = order::users(&uses);
    let is_part = |rule: &usize| !users[*rule].is_empty() && remaining_users[*rule].is_empty();
    let parts = (0..rules.len()).filter(is_part).chain(tokens).collect();
    let is_part = order::reached(written_uses, parts);
    let roots = (0..rules.len()).filter(|&rule| rule == 0 || !is_part[rule]).collect();
    let is_needed = order::reached(&uses, roots);
    for (position, rule) in rules.iter_mut().enumerate().filter(|&(it, _)| !is_needed[it]) {
        if let Form::Token(regex) = replace(&mut rule.form, Form::Omitted)
            && users[position].is_empty()
        {
            let (name, regex) = (excerpt(&rule.name), regex.text);
            let text = format!("no rule uses `{name}`; to skip it, write `skip r\"{regex}\";`");
            rule.losses.push(Loss::new(LossKind::Unused, rule.place.clone(), text));
        }
    }
}

/// The tokens for classes that stand in rules.
#[derive(Default)]
struct UnnamedClasses {
    tokens: Vec<Rule>,
    /// By regex.
    names: HashMap<String, String>,
}

impl UnnamedClasses {
    fn term(&mut self, class: &ClassUnicode, place: &Place) -> Term {
        let few: Vec<_> = characters(class).take(MAX_LITERALS + 1).collect();
        let alternative = |&character: &char| {
            let item = Item { term: Term::literal(character), place: place.clone() };
            Alternative::new(vec![item], place.clone())
        };
        match few[..] {
            [only] => return Term::literal(only),
            [_, _, ..] if few.len() <= MAX_LITERALS => {
                return Term::Group(few.iter().map(alternative).collect());
            }
            _ => {}
        }
        let regex = Regex::class(class.clone());
        let name = self.names.entry(regex.text.clone()).or_insert_with(|| {
            let name = format!("{UNNAMED_CLASS}{}", self.tokens.len() + 1);
            let rule = Rule::new(name.clone(), place.clone(), vec![Alternative::default()]);
            self.tokens.push(Rule { form: Form::Token(regex), ..rule });
            name
        });
        Term::Name(name.clone())
    }
}
