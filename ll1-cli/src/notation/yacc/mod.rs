//! Files for yacc and Bison, or their rules alone.

mod declarations;
mod precedence;
mod scan;

use std::collections::HashSet;

use self::declarations::Declarations;
use self::scan::{Kind, Lexeme};
use super::cursor::excerpt;
use super::source::{Alternative, Item, Loss, LossKind, Rule, Source, Term};
use super::{Message, Place};

/// One `name: …;` of the file.
struct WrittenRule<'a> {
    name: &'a str,
    place: Place,
    /// Each begins with its `:` or `|`.
    alternatives: Vec<&'a [Lexeme<'a>]>,
}

/// An alternative, with what decides its precedence.
struct Production<'a> {
    alternative: Alternative,
    /// A lexeme for each item.
    symbols: Vec<&'a Lexeme<'a>>,
    /// The symbol after `%prec`, and the place of both.
    prec: Option<(&'a Lexeme<'a>, Place)>,
}

pub fn read(text: &str) -> Result<Source, Message> {
    let (lexemes, comments) = scan::scan(text)?;
    let (mut declarations, written) = split(text, &lexemes)?;
    declarations.rules = written.iter().map(|rule| rule.name).collect();

    let mut rules = Vec::new();
    let mut operators = precedence::Operators::new(text, &declarations);
    let mut all = Vec::new();
    for rule in &written {
        let productions = rule.alternatives.iter().map(|it| production(text, it, &declarations));
        let productions: Vec<_> = productions.collect::<Result<_, _>>()?;
        productions.iter().for_each(|it| operators.survey(rule.name, it));
        all.push(productions);
    }
    for (rule, productions) in written.iter().zip(all) {
        let alternatives = productions.into_iter().map(|it| operators.mark(rule.name, it));
        rules.push(Rule::new(rule.name.to_owned(), rule.place.clone(), alternatives.collect()));
    }

    let mut source = Source::new(text, rules, comments);
    source.losses = operators.unused_levels();
    source.descriptions = declarations.descriptions();
    if !declarations.rules.contains("error") {
        source.rules.iter_mut().for_each(|rule| omit_recovery(text, rule));
    }
    choose_starts(&mut source, &declarations.starts)?;
    drop_end_of_input(&mut source.rules[0], &declarations);
    Ok(source)
}

/// Bison takes declarations among the rules too, so this goes by the shape of each part.
fn split<'a>(
    text: &str,
    mut rest: &'a [Lexeme<'a>],
) -> Result<(Declarations<'a>, Vec<WrittenRule<'a>>), Message> {
    let (mut declarations, mut rules) = (Declarations::default(), Vec::<WrittenRule<'a>>::new());
    while let Some(first) = rest.first() {
        let is_declaration = matches!(first.kind, Kind::Directive(_));
        let ends = |at: usize| match rest[at].kind {
            Kind::Mark(';') => true,
            Kind::Directive(name) => is_declaration || !is_within_rules(name),
            _ => begins_rule(&rest[at..]),
        };
        let length = match first.kind {
            Kind::Mark(';') => 1,
            _ => (1..rest.len()).find(|&at| ends(at)).unwrap_or(rest.len()),
        };
        let part;
        (part, rest) = rest.split_at(length);
        let alternatives =
            |body: &'a [Lexeme<'a>]| body.chunk_by(|_, next| next.kind != Kind::Mark('|'));
        match (&first.kind, rules.last_mut()) {
            (Kind::Mark(';'), _) => {}
            (Kind::Directive(name), _) => declarations.add(name, part),
            (Kind::Mark('|'), Some(rule)) => rule.alternatives.extend(alternatives(part)),
            (Kind::Name(name), _) if begins_rule(part) => {
                let alternatives = alternatives(&part[1..]).collect();
                rules.push(WrittenRule { name, place: first.place.clone(), alternatives });
            }
            _ => {
                let text = format!(
                    "expected a rule, such as `list: item | list item;`, but found `{}`",
                    excerpt(&text[first.place.clone()])
                );
                return Err(Message::new(first.place.clone(), text));
            }
        }
    }
    if rules.is_empty() {
        return Err(Message::new(0..0, "there is no rule; write one as `list: item | list item;`"));
    }
    Ok((declarations, rules))
}

fn begins_rule(lexemes: &[Lexeme<'_>]) -> bool {
    matches!(lexemes, [name, colon, ..] if matches!(name.kind, Kind::Name(_)) && colon.kind == Kind::Mark(':'))
}

fn is_within_rules(directive: &str) -> bool {
    matches!(directive, "empty" | "prec" | "dprec" | "merge" | "expect" | "expect-rr" | "?")
}

/// `lexemes` begins with the `:` or `|`.
fn production<'a>(
    text: &str,
    lexemes: &'a [Lexeme<'a>],
    declarations: &Declarations<'_>,
) -> Result<Production<'a>, Message> {
    let (mut items, mut symbols, mut losses, mut prec) = (Vec::new(), Vec::new(), Vec::new(), None);
    let mut rest = lexemes[1..].iter();
    while let Some(lexeme) = rest.next() {
        let place = lexeme.place.clone();
        match lexeme.kind {
            Kind::Code => losses.push(Loss::left_out(LossKind::Action, text, place, "")),
            // The type of an action, and the sign of a predicate.
            Kind::Tag | Kind::Directive("empty" | "?") => {}
            Kind::Directive(name) => {
                let missing =
                    || Message::new(place.clone(), format!("`%{name}` needs an argument"));
                let argument = rest.next().ok_or_else(missing)?;
                let place = place.start..argument.place.end;
                match name {
                    "prec" => prec = Some((argument, place)),
                    "dprec" | "merge" => {
                        losses.push(Loss::left_out(LossKind::Precedence, text, place, ""))
                    }
                    _ => {}
                }
            }
            _ => {
                let term = declarations.term(lexeme).ok_or_else(|| {
                    let sign = excerpt(&text[place.clone()]);
                    let text = format!(
                        "`{sign}` has no meaning in a yacc rule; quote it if it is a terminal"
                    );
                    Message::new(place.clone(), text)
                })?;
                items.push(Item { term, place });
                symbols.push(lexeme);
            }
        }
    }
    let alternative = Alternative { losses, ..Alternative::new(items, lexemes[0].place.clone()) };
    Ok(Production { alternative, symbols, prec })
}

/// Leaves out the alternatives with `error`. If a rule has no other, `error` stays as a token.
fn omit_recovery(text: &str, rule: &mut Rule) {
    let has_error = |alternative: &Alternative| {
        alternative
            .items
            .iter()
            .any(|item| matches!(&item.term, Term::Name(name) if name == "error"))
    };
    if rule.alternatives.iter().all(has_error) {
        return;
    }
    for alternative in rule.alternatives.iter_mut().filter(|it| has_error(it)) {
        let (place, advice) =
            (alternative.place.clone(), "; `#[recover]` on the rule does its job");
        alternative.losses = vec![Loss::left_out(LossKind::Recovery, text, place, advice)];
        alternative.is_omitted = true;
    }
}

/// The first of `starts` goes first, and the others are `pub`.
fn choose_starts(source: &mut Source, starts: &[(&str, Place)]) -> Result<(), Message> {
    let others: HashSet<_> = starts.iter().skip(1).map(|(name, _)| *name).collect();
    source.rules.iter_mut().for_each(|rule| rule.is_public = others.contains(&*rule.name));
    if let Some((name, place)) = starts.first() {
        let position = source.rules.iter().position(|rule| rule.name == *name);
        source.start_with(
            position.ok_or_else(|| Message::new(place.clone(), "this start symbol has no rule"))?,
        );
    }
    Ok(())
}

/// A parser reads its input to the end anyway.
fn drop_end_of_input(start: &mut Rule, declarations: &Declarations<'_>) {
    for alternative in &mut start.alternatives {
        alternative
            .items
            .pop_if(|last| matches!(&last.term, Term::Name(name) if declarations.is_end(name)));
    }
}
