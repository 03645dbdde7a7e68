//! Lays a grammar out in the macro's notation, and notes what each piece stands for in the file.

use std::collections::{HashMap, HashSet};
use std::mem::take;

use super::cursor::{LINE_ENDS, excerpt, one_line};
use super::source::{Alternative, Form, Item, Loss, LossKind, Rule, Source, Term};
use super::white_space::Blanks;
use super::{Conversion, Notation, Place, names};

const INDENT: &str = "    ";
/// Longer rules get a line for each alternative, and longer alternatives are broken.
const WIDTH: usize = 100;
/// A rule with more alternatives gets a line for each, unless each is one item.
const MOST_ON_A_LINE: usize = 3;

pub fn write(mut source: Source, notation: Notation) -> Conversion {
    let notes = take(&mut source.notes);
    let (undefined, blanks) = survey(&source);
    let named = |wanted: fn(&Form) -> bool| {
        source.rules.iter().filter(move |rule| wanted(&rule.form)).map(|rule| &*rule.name)
    };
    let rules: Vec<_> = named(|form| matches!(form, Form::Rule)).collect();
    let tokens = named(|form| matches!(form, Form::Token(_)));
    let tokens: Vec<_> = tokens.chain(undefined.iter().map(|(name, _)| *name)).collect();
    let names = names::choose(&rules, &tokens);

    let mut writer = Writer::new(&names);
    writer.remarks(&source.heading, &[], "");
    writer.gap();
    for setting in blanks.settings() {
        writer.line(&setting, &source.rules[0].place);
    }
    source.losses.iter().for_each(|loss| writer.loss(loss));
    writer.gap();
    for (name, place) in &undefined {
        writer.placeholder(name, place, source.descriptions.get(*name));
    }
    let (rules, tokens): (Vec<_>, Vec<_>) =
        source.rules.iter().partition(|rule| matches!(rule.form, Form::Rule));
    tokens.into_iter().for_each(|rule| writer.token(rule));
    writer.gap();
    rules.into_iter().for_each(|rule| writer.rule(rule));

    let Writer { mut text, origins, mut losses, .. } = writer;
    text.truncate(text.trim_end().len() + 1);
    losses.sort_by_key(|loss| (loss.kind, loss.place.start));
    let original_names = names.into_iter().map(|(old, new)| (new, old.to_owned())).collect();
    Conversion { notation, text, notes, losses, origins, original_names }
}

/// The first use of each name that has no rule, and the white space that tokens start with.
fn survey(source: &Source) -> (Vec<(&str, Place)>, Blanks) {
    let mut known: HashSet<_> = source.rules.iter().map(|rule| &*rule.name).collect();
    let (mut undefined, mut blanks) = (Vec::new(), Blanks::NONE);
    for rule in &source.rules {
        match &rule.form {
            Form::Rule => rule.visit(&mut |item| match &item.term {
                Term::Name(name) if known.insert(name) => {
                    undefined.push((&**name, item.place.clone()))
                }
                Term::Literal { text, .. } => blanks = blanks.or(Blanks::of_literal(text)),
                _ => {}
            }),
            Form::Token(regex) => blanks = blanks.or(regex.first_blanks),
            Form::Omitted => {}
        }
    }
    (undefined, blanks)
}

struct Writer<'a> {
    names: &'a HashMap<&'a str, String>,
    text: String,
    origins: Vec<(usize, Place)>,
    losses: Vec<Loss>,
    /// The characters on the last line.
    column: usize,
}

impl<'a> Writer<'a> {
    fn new(names: &'a HashMap<&'a str, String>) -> Self {
        Self { names, text: String::new(), origins: Vec::new(), losses: Vec::new(), column: 0 }
    }

    /// Adds what stands for nothing of its own in the file.
    fn put(&mut self, text: &str) {
        if self.column == 0 {
            self.text += INDENT;
            self.column = INDENT.len();
        }
        self.text += text;
        self.column += text.chars().count();
    }

    fn put_for(&mut self, text: &str, place: &Place) {
        self.origins.push((self.text.len(), place.clone()));
        self.put(text);
    }

    fn end_line(&mut self) {
        self.text.push('\n');
        self.column = 0;
    }

    fn line(&mut self, text: &str, place: &Place) {
        self.put_for(text, place);
        self.end_line();
    }

    /// Leaves one empty line, except at the top.
    fn gap(&mut self) {
        if !self.text.is_empty() && !self.text.ends_with("\n\n") {
            self.end_line();
        }
    }

    fn loss(&mut self, loss: &Loss) {
        self.put(&format!("// TODO: {}", loss.text));
        self.end_line();
        self.losses.push(loss.clone());
    }

    /// Writes comments and losses, each on a line that starts with `indent`.
    fn remarks(&mut self, comments: &[String], losses: &[Loss], indent: &str) {
        for line in comment_lines(comments) {
            self.put(&format!("{indent}// {line}"));
            self.end_line();
        }
        for loss in losses {
            self.put(indent);
            self.loss(loss);
        }
    }

    fn placeholder(&mut self, original: &str, place: &Place, description: Option<&String>) {
        let name = &self.names[original];
        if let Some(description) = description {
            self.line(&format!("#[name({:?})]", one_line(description)), place);
        }
        self.put_for(&format!("token {name} = r\"<{name}>\"; "), place);
        let text = format!(
            "`{}` needs a regex, or a literal in its place; it matches only `<{name}>`",
            excerpt(original)
        );
        self.loss(&Loss::new(LossKind::Regex, place.clone(), text));
    }

    fn token(&mut self, rule: &Rule) {
        let alternatives = rule.alternatives.iter().map(|it| (&it.comments, &it.losses));
        for (comments, losses) in [(&rule.comments, &rule.losses)].into_iter().chain(alternatives) {
            // The comments of an omitted rule would seem to be about the next.
            self.remarks(
                if matches!(rule.form, Form::Omitted) { &[] } else { comments },
                losses,
                "",
            );
        }
        if let Form::Token(regex) = &rule.form {
            let name = &self.names[&*rule.name];
            self.line(&format!("token {name} = r\"{}\";", regex.text), &rule.place);
        }
    }

    fn rule(&mut self, rule: &Rule) {
        let is_one_line = self.fits_on_a_line(rule);
        if !is_one_line || !rule.comments.is_empty() || !rule.losses.is_empty() {
            self.gap();
        }
        self.remarks(&rule.comments, &rule.losses, "");
        let public = if rule.is_public { "pub " } else { "" };
        self.put_for(&format!("{public}{} ->", self.names[&*rule.name]), &rule.place);
        if is_one_line {
            self.put(" ");
            self.choice(&rule.alternatives);
            self.put(";");
            return self.end_line();
        }
        self.end_line();
        let last = rule.alternatives.iter().rposition(|it| !it.is_omitted);
        for (position, alternative) in rule.alternatives.iter().enumerate() {
            self.remarks(&alternative.comments, &[], INDENT);
            let mut losses = &alternative.losses[..];
            if !alternative.is_omitted {
                self.put(INDENT);
                self.put(if rule.alternatives.len() > 1 { "| " } else { "" });
                self.sequence(alternative);
                self.put(if Some(position) == last { ";" } else { "" });
                if let Some(first) = losses.split_off_first() {
                    self.put(" ");
                    self.loss(first);
                } else {
                    self.end_line();
                }
            }
            self.remarks(&[], losses, INDENT);
        }
        self.gap();
    }

    fn fits_on_a_line(&self, rule: &Rule) -> bool {
        let all = &rule.alternatives;
        let is_plain = |it: &Alternative| {
            it.operator.is_none()
                && it.losses.is_empty()
                && comment_lines(&it.comments).count() == 0
        };
        let is_short = all.len() <= MOST_ON_A_LINE || all.iter().all(|it| it.items.len() <= 1);
        if !is_short || !all.iter().all(is_plain) {
            return false;
        }
        let mut trial = Writer::new(self.names);
        trial.put(&format!("{} -> ;", self.names[&*rule.name]));
        trial.choice(all);
        trial.text.chars().count() <= WIDTH && !trial.text.contains('\n')
    }

    fn choice(&mut self, alternatives: &[Alternative]) {
        for (position, alternative) in alternatives.iter().enumerate() {
            if position > 0 {
                self.space();
                self.put("| ");
            }
            self.sequence(alternative);
        }
    }

    /// A space, or a new line if this one is nearly full.
    fn space(&mut self) {
        if self.column > WIDTH - 12 {
            self.end_line();
            self.put(&INDENT.repeat(2));
        } else {
            self.put(" ");
        }
    }

    fn sequence(&mut self, alternative: &Alternative) {
        if let Some((attribute, level)) = alternative.operator {
            self.put_for(&format!("#[{attribute}({level})] "), &alternative.place);
        }
        let mut items = alternative.items.iter().filter(|item| !item.term.is_empty());
        match items.next() {
            Some(first) => self.item(first),
            None => self.put_for("ε", &alternative.place),
        }
        for item in items {
            self.space();
            self.item(item);
        }
    }

    fn item(&mut self, item: &Item) {
        match &item.term {
            Term::Name(name) => self.put_for(&self.names[&**name], &item.place),
            Term::Literal { text, ignores_case } => {
                let suffix = if *ignores_case { "i" } else { "" };
                self.put_for(&format!("{text:?}{suffix}"), &item.place);
            }
            Term::Group(alternatives) => self.enclosed(&item.place, |it| it.choice(alternatives)),
            Term::Repeat(inner, suffix) => {
                if let Term::Repeat(..) = inner.term {
                    self.enclosed(&inner.place, |writer| writer.item(inner));
                } else {
                    self.item(inner);
                }
                self.put_for(suffix.sign(), &item.place);
            }
            Term::Class(_) | Term::Except(..) => unreachable!("the reader has resolved it"),
        }
    }

    fn enclosed(&mut self, place: &Place, inside: impl FnOnce(&mut Self)) {
        self.put_for("(", place);
        inside(self);
        self.put_for(")", place);
    }
}

/// The lines of the comments, without their decoration, and without those that only say "empty".
fn comment_lines(comments: &[String]) -> impl Iterator<Item = String> {
    let lines = comments.iter().flat_map(|comment| comment.split(LINE_ENDS));
    lines
        .map(|line| one_line(line.trim_start().trim_start_matches(['*', '/'])))
        .filter(|line| !line.is_empty() && !line.eq_ignore_ascii_case("empty"))
}
