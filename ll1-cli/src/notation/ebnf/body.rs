//! Reads the right side of a rule.

use std::mem::take;

use super::layout::{self, Layout, WrittenRule};
use super::scan::{Kind, Lexeme};
use crate::notation::cursor::{check_count, excerpt};
use crate::notation::names::describes_token;
use crate::notation::regex::class_of;
use crate::notation::source::{Alternative, Item, Loss, LossKind, Suffix, Term};
use crate::notation::{Message, Place};

/// A little under the macro's limit, as a class may become one more group.
const MAX_DEPTH: usize = 30;
/// The most values that an alternative of the macro keeps.
const MAX_TIMES: usize = 256;
const MAX_WORDS_IN_NAME: usize = 12;
pub const EMPTY_WORDS: [&str; 6] = ["ε", "ϵ", "λ", "eps", "epsilon", "empty"];

pub struct BodyReader<'a> {
    layout: &'a Layout<'a>,
    rest: &'a [Lexeme],
    /// That of the lexeme before `rest`.
    last_place: Place,
    /// The items of all rules so far.
    count: usize,
    /// Those of the alternative that is being read.
    constraints: Vec<Loss>,
    /// The first parentheses that were taken for terminals.
    parentheses: Option<Place>,
    /// The first word in capitals that was taken for a keyword.
    keyword: Option<Place>,
}

impl<'a> BodyReader<'a> {
    pub fn new(layout: &'a Layout<'a>) -> Self {
        Self {
            layout,
            rest: &[],
            last_place: 0..0,
            count: 0,
            constraints: Vec::new(),
            parentheses: None,
            keyword: None,
        }
    }

    pub fn notes(self) -> Vec<Message> {
        let notes = [
            (
                self.parentheses,
                "these parentheses group nothing and no terminal is quoted, so they are read as terminals",
            ),
            (
                self.keyword,
                "words in capitals that have no rule are read as keywords, as Wirth has it",
            ),
        ];
        notes.into_iter().filter_map(|(place, text)| Some(Message::new(place?, text))).collect()
    }

    pub fn read(&mut self, rule: &WrittenRule<'a>) -> Result<Vec<Alternative>, Message> {
        (self.rest, self.last_place) = (rule.body, rule.arrow.place.clone());
        // A bar that begins the first line of a list adds no alternative.
        if self.rest.first().is_some_and(|first| first.starts_line) {
            self.eat('|');
        }
        let alternatives = self.choice(0)?;
        self.rest.first().map_or(Ok(alternatives), |stray| Err(self.unexpected(stray)))
    }

    fn advance(&mut self, count: usize) -> &'a [Lexeme] {
        let taken;
        (taken, self.rest) = self.rest.split_at(count);
        self.last_place = taken[count - 1].place.clone();
        taken
    }

    fn comes(&self, mark: char) -> bool {
        self.rest.first().is_some_and(|next| next.kind == Kind::Mark(mark))
    }

    fn eat(&mut self, mark: char) -> bool {
        self.comes(mark) && !self.advance(1).is_empty()
    }

    fn item_since(&self, start: usize, term: Term) -> Item {
        Item { term, place: start..self.last_place.end }
    }

    fn unexpected(&self, lexeme: &Lexeme) -> Message {
        let text = excerpt(self.layout.text_of(lexeme));
        let why = match lexeme.kind {
            Kind::Mark(')' | ']' | '}') => "closes nothing",
            Kind::Mark('?') => "follows no item, and no other `?` on its line closes it",
            Kind::Ellipsis => {
                "can only stand between two quoted characters; write a repetition as `{ a }` or `a*`"
            }
            Kind::Arrow(_) => "is within a rule; begin a rule on a new line, or quote a terminal",
            _ => "has no meaning here; quote it if it is a terminal",
        };
        Message::new(lexeme.place.clone(), format!("this `{text}` {why}"))
    }

    fn choice(&mut self, depth: usize) -> Result<Vec<Alternative>, Message> {
        let mut alternatives = Vec::new();
        loop {
            let (mut items, opening) = (Vec::new(), self.last_place.clone());
            while let Some(next) = self.rest.first() {
                match next.kind {
                    Kind::Mark('|' | ')' | ']' | '}') => break,
                    Kind::Mark(',') if self.layout.has_commas => drop(self.advance(1)),
                    Kind::Constraint => {
                        let place = self.advance(1)[0].place.clone();
                        let loss = Loss::left_out(LossKind::Exception, self.layout.text, place, "");
                        self.constraints.push(loss);
                    }
                    _ => self.push_term(&mut items, depth)?,
                }
            }
            let losses = if depth == 0 { take(&mut self.constraints) } else { Vec::new() };
            alternatives.push(Alternative { losses, ..Alternative::new(items, opening) });
            if !self.eat('|') {
                return Ok(alternatives);
            }
        }
    }

    /// Reads `a`, `3 * a` or `a - b`.
    fn push_term(&mut self, items: &mut Vec<Item>, depth: usize) -> Result<(), Message> {
        let start = self.rest[0].place.start;
        let (times, before) = (self.times()?, self.count);
        let mut item = self.factor(depth)?;
        while self.layout.quotes_terminals && self.eat('-') {
            let exception = Box::new(self.factor(depth)?);
            item = self.item_since(start, Term::Except(Box::new(item), exception));
            check_depth(depth + height(&item), &item.place)?;
        }
        self.count += (self.count - before) * times.saturating_sub(1);
        check_count(self.count, &(start..self.last_place.end))?;
        for item in vec![item; times] {
            match item.term {
                Term::Group(mut only) if only.len() == 1 => items.append(&mut only[0].items),
                _ => items.push(item),
            }
        }
        Ok(())
    }

    /// Reads the `3 *` of `3 * a`, if it is there.
    fn times(&mut self) -> Result<usize, Message> {
        let [number, star, _, ..] = self.rest else { return Ok(1) };
        let digits = self.layout.text_of(number);
        let is_meant =
            self.layout.quotes_terminals || self.layout.rules[0].arrow.kind == Kind::Arrow("=");
        if !is_meant
            || star.kind != Kind::Mark('*')
            || !digits.bytes().all(|it| it.is_ascii_digit())
        {
            return Ok(1);
        }
        self.advance(2);
        digits.parse().ok().filter(|&times| times <= MAX_TIMES).ok_or_else(|| {
            let text = format!("an item can be repeated at most {MAX_TIMES} times; use `{{ … }}`");
            Message::new(number.place.clone(), text)
        })
    }

    /// Reads an atom and its suffixes.
    fn factor(&mut self, depth: usize) -> Result<Item, Message> {
        let mut item = self.atom(depth)?;
        while let Some(suffix) = self.suffix() {
            let start = item.place.start;
            self.advance(1);
            item = self.item_since(start, repeated(item, suffix));
            check_depth(depth + height(&item), &item.place)?;
        }
        Ok(item)
    }

    /// The suffix that comes next. Among bare terminals, `E + T` has none.
    fn suffix(&self) -> Option<Suffix> {
        let next = self.rest.first().filter(|it| it.is_attached || self.layout.quotes_terminals)?;
        match next.kind {
            Kind::Mark('?') => Some(Suffix::Optional),
            Kind::Mark('*') => Some(Suffix::Any),
            Kind::Mark('+') => Some(Suffix::Some),
            _ => None,
        }
    }

    fn atom(&mut self, depth: usize) -> Result<Item, Message> {
        let Some(first) = self.rest.first() else {
            return Err(Message::new(self.last_place.clone(), "an item must follow this"));
        };
        // A long one counts as several, as `3 * a` copies it.
        self.count += 1 + first.place.len() / 32;
        let term = match &first.kind {
            Kind::Word | Kind::Angle => self.name(),
            Kind::Literal(text) => self.range().unwrap_or_else(|| {
                self.advance(1);
                Term::literal(text)
            }),
            Kind::Class(class) => self.range().unwrap_or_else(|| {
                self.advance(1);
                Term::Class(class.clone())
            }),
            Kind::Special => Term::Name(layout::name(self.layout.text, self.advance(1))),
            Kind::Mark('(') => self.brackets(')', depth)?,
            Kind::Mark('[') => self.brackets(']', depth)?,
            Kind::Mark('{') => self.brackets('}', depth)?,
            _ if is_punctuation(first) && !self.layout.quotes_terminals => {
                let more =
                    self.rest[1..].iter().take_while(|it| it.is_attached && is_punctuation(it));
                let length =
                    1 + more.take_while(|it| !matches!(it.kind, Kind::Mark('?' | '*'))).count();
                Term::literal(&self.layout.text[layout::place(self.advance(length))])
            }
            _ => return Err(self.unexpected(first)),
        };
        Ok(self.item_since(first.place.start, term))
    }

    /// Reads the most words that name a rule. If none do, commas show where the name ends.
    fn name(&mut self) -> Term {
        let Layout { text, defined, .. } = self.layout;
        let words = self.rest.iter().take(MAX_WORDS_IN_NAME).take_while(|it| it.kind == Kind::Word);
        let most = words.count().max(1);
        let is_defined = |words: &[Lexeme]| defined.contains(&layout::name(text, words));
        if let Some(length) = (1..=most).rfind(|&length| is_defined(&self.rest[..length])) {
            return Term::Name(layout::name(text, self.advance(length)));
        }
        let is_angled = self.rest[0].kind == Kind::Angle;
        let length = if self.layout.has_commas { most } else { 1 };
        match layout::name(text, self.advance(length)) {
            name if EMPTY_WORDS.contains(&&*name) => Term::empty(),
            name if is_angled || length > 1 || self.layout.quotes_terminals => {
                if is_angled || !self.layout.has_full_stops || !may_be_keyword(&name) {
                    return Term::Name(name);
                }
                self.keyword.get_or_insert(self.last_place.clone());
                Term::literal(name)
            }
            name => Term::literal(name),
        }
    }

    /// Reads `"a".."z"`, `"a" - "z"` or `"a" | … | "z"`, if one comes next.
    fn range(&mut self) -> Option<Term> {
        let kind = |at: usize| self.rest.get(at).map(|it| &it.kind);
        let length = match (kind(1)?, kind(2)?, kind(3)) {
            (Kind::Ellipsis | Kind::Mark('-'), ..) => 3,
            (Kind::Mark('|'), Kind::Ellipsis, Some(Kind::Mark('|'))) => 5,
            _ => return None,
        };
        let (first, last) = (character(kind(0)?)?, character(kind(length - 1)?)?);
        (first < last).then(|| {
            self.advance(length);
            Term::Class(class_of(first, last))
        })
    }

    fn brackets(&mut self, closing: char, depth: usize) -> Result<Term, Message> {
        let opening = &self.advance(1)[0];
        check_depth(depth + 1, &opening.place)?;
        let mut alternatives = self.choice(depth + 1)?;
        if !self.eat(closing) {
            let text = format!("this `{}` has no `{closing}`", self.layout.text_of(opening));
            return Err(Message::new(opening.place.clone(), text));
        }
        let is_idle = closing == ')' && alternatives.len() == 1 && self.suffix().is_none();
        if is_idle && !self.layout.quotes_terminals {
            let terminal =
                |text, place: &Place| Item { term: Term::literal(text), place: place.clone() };
            alternatives[0].items.insert(0, terminal("(", &opening.place));
            alternatives[0].items.push(terminal(")", &self.last_place));
            self.parentheses.get_or_insert(opening.place.start..self.last_place.end);
        }
        let inside = match &mut alternatives[..] {
            [only] if only.items.len() == 1 => only.items.remove(0),
            _ => self.item_since(opening.place.start, Term::Group(alternatives)),
        };
        Ok(match closing {
            ')' => inside.term,
            ']' => repeated(inside, Suffix::Optional),
            _ if self.eat_empty_exception() => repeated(inside, Suffix::Some),
            _ => repeated(inside, Suffix::Any),
        })
    }

    /// Takes the `-` of `{x}-`, or the `+` of `{x}+`. Both mean "at least one".
    fn eat_empty_exception(&mut self) -> bool {
        let is_last = self
            .rest
            .get(1)
            .is_none_or(|it| matches!(it.kind, Kind::Mark(',' | '|' | ')' | ']' | '}')));
        let is_attached = self.rest.first().is_some_and(|it| it.is_attached);
        let stands_apart = is_attached && self.rest.get(1).is_some_and(|it| !it.is_attached);
        ((is_last || stands_apart) && self.eat('-')) || (is_attached && self.eat('+'))
    }
}

/// Whether it is a word in capitals such as `BEGIN`, and not one such as `NUMBER`.
fn may_be_keyword(word: &str) -> bool {
    word.len() > 1 && word.bytes().all(|it| it.is_ascii_uppercase()) && !describes_token(word)
}

fn repeated(item: Item, suffix: Suffix) -> Term {
    match item.term {
        // `[{x}]` and `{x}*` mean no more than `{x}`.
        Term::Repeat(_, Suffix::Any) => item.term,
        _ if item.term.is_empty() => item.term,
        _ => Term::Repeat(Box::new(item), suffix),
    }
}

fn is_punctuation(lexeme: &Lexeme) -> bool {
    match lexeme.kind {
        Kind::Mark(mark) => !mark.is_control() && !"()[]{}|".contains(mark),
        _ => matches!(lexeme.kind, Kind::Arrow(_)),
    }
}

fn character(kind: &Kind) -> Option<char> {
    match kind {
        Kind::Literal(text) => text.parse().ok(),
        Kind::Class(class) => match class.ranges() {
            [only] if only.start() == only.end() => Some(only.start()),
            _ => None,
        },
        _ => None,
    }
}

/// How many suffixes and exceptions are stacked on an atom.
fn height(item: &Item) -> usize {
    match &item.term {
        Term::Repeat(inner, _) | Term::Except(inner, _) => 1 + height(inner),
        _ => 0,
    }
}

fn check_depth(depth: usize, place: &Place) -> Result<(), Message> {
    if depth <= MAX_DEPTH {
        return Ok(());
    }
    let text =
        format!("this nests more than {MAX_DEPTH} deep; give a part of it a rule of its own");
    Err(Message::new(place.clone(), text))
}
