//! Lexemes to rules and their alternatives.

use super::remark::{Fault, Notes};
use super::scan::{Kind, Lexeme};

pub(super) struct Layout<'a> {
    pub(super) tokens: Vec<&'a Lexeme>,
    pub(super) rules: Vec<Rule<'a>>,
    /// Whether the text is in the style of `GRAMMAR`, where a word is always one symbol.
    pub(super) is_exact: bool,
}

pub(super) struct Rule<'a> {
    pub(super) name: &'a Lexeme,
    pub(super) is_public: bool,
    pub(super) alternatives: Vec<Vec<&'a Lexeme>>,
}

impl<'a> Layout<'a> {
    pub(super) fn alternatives(&self) -> impl Iterator<Item = &[&'a Lexeme]> {
        self.rules.iter().flat_map(|rule| &rule.alternatives).map(Vec::as_slice)
    }

    /// Every lexeme of every right side.
    pub(super) fn lexemes(&self) -> impl Iterator<Item = &'a Lexeme> {
        self.alternatives().flatten().copied()
    }
}

/// A rule's head and everything up to the next head.
struct Statement<'a> {
    /// From any number or `pub` to the arrow.
    head: &'a [Lexeme],
    body: &'a [Lexeme],
    /// Whether a `;` ended it, which is then not in the body.
    is_closed: bool,
}

const WRONG_ARROWS: [&str; 9] = [":", "=", ":=", "=>", "⇒", "<-", "←", "::", "–>"];

pub(super) fn lay_out<'a>(lexemes: &'a [Lexeme], notes: &mut Notes) -> Result<Layout<'a>, Fault> {
    let (preamble, mut statements) = split(lexemes);
    let tokens = declared_tokens(preamble)?;
    if statements.is_empty() {
        return Err(Fault::new(0, "there is no rule; write one as `S -> a S b | ε`"));
    }
    let quotes_terminals =
        lexemes.iter().any(|lexeme| matches!(lexeme.kind, Kind::Quoted { is_double: true, .. }));
    statements.iter().try_for_each(check_lines)?;
    close(&mut statements, quotes_terminals, notes)?;

    let all_closed = statements.iter().all(|statement| statement.is_closed);
    let rules = statements.iter().map(|statement| rule(statement, notes));
    Ok(Layout {
        is_exact: !preamble.is_empty() || (quotes_terminals && all_closed),
        tokens,
        rules: rules.collect::<Result<_, _>>()?,
    })
}

/// What comes before the first head, and the statements.
fn split(lexemes: &[Lexeme]) -> (&[Lexeme], Vec<Statement<'_>>) {
    let mut heads = Vec::new();
    let mut at = 0;
    while at < lexemes.len() {
        let can_begin = lexemes[at].starts_line() || lexemes[at - 1].kind == Kind::Semicolon;
        let length = head_length(&lexemes[at..]).filter(|_| can_begin);
        heads.extend(length.map(|length| at..at + length));
        at += length.unwrap_or(1);
    }
    let start_of = |head: usize| heads.get(head).map_or(lexemes.len(), |head| head.start);
    let statements = heads.iter().enumerate().map(|(index, head)| Statement {
        head: &lexemes[head.clone()],
        body: &lexemes[head.end..start_of(index + 1)],
        is_closed: false,
    });
    (&lexemes[..start_of(0)], statements.collect())
}

/// The length of `Name ->`, which may come after `pub` or a production's number, as in `(1)`.
fn head_length(lexemes: &[Lexeme]) -> Option<usize> {
    let is_prefix = |lexeme: &Lexeme| {
        let digits = lexeme.text.trim_matches(['(', ')', '[', ']', '.', ':']);
        lexeme.is_bare("pub") || (lexeme.kind == Kind::Bare && digits.parse::<u32>().is_ok())
    };
    match lexemes {
        [name, arrow, ..] if name.is_name() && arrow.kind == Kind::Arrow => {
            (name.starts_line() || !arrow.starts_line()).then_some(2)
        }
        [prefix, name, arrow, ..] if name.is_name() && arrow.kind == Kind::Arrow => {
            (is_prefix(prefix) && !name.starts_line()).then_some(3)
        }
        _ => None,
    }
}

fn lines(lexemes: &[Lexeme]) -> impl Iterator<Item = &[Lexeme]> {
    lexemes.chunk_by(|_, next| !next.starts_line())
}

fn declared_tokens(preamble: &[Lexeme]) -> Result<Vec<&Lexeme>, Fault> {
    let mut tokens = Vec::new();
    for line in lines(preamble) {
        if !line[0].is_bare("token") {
            return Err(not_a_rule(line));
        }
        let is_closed = line[line.len() - 1].kind == Kind::Semicolon;
        for name in &line[1..line.len() - usize::from(is_closed)] {
            if !name.is_name() || name.text.contains([',', '=']) {
                return Err(name.fault("a `token` line only lists names, as in `token ID NUM;`"));
            }
            tokens.push(name);
        }
    }
    Ok(tokens)
}

/// Refuses a line that looks like a broken rule, rather than let it continue the one before.
fn check_lines(statement: &Statement<'_>) -> Result<(), Fault> {
    let ends_in_semicolon = statement.body.last().is_some_and(|last| last.kind == Kind::Semicolon);
    let mut before = Kind::Arrow;
    for line in lines(statement.body) {
        let first = &line[0];
        let is_marked =
            !first.starts_line() || matches!(first.kind, Kind::Bar | Kind::Arrow | Kind::Semicolon);
        let is_indented = first.indent > statement.head[0].indent.or(Some(0));
        let is_awaited = ends_in_semicolon || matches!(before, Kind::Arrow | Kind::Bar);
        let continues = before != Kind::Semicolon
            && (is_indented || (is_awaited && wrong_arrow(line).is_none()));
        let arrow = line[1..].iter().find(|lexeme| lexeme.kind == Kind::Arrow);
        if !is_marked && (arrow.is_some() || !continues) {
            return Err(not_a_rule(line));
        }
        if let Some(arrow) = arrow {
            return Err(arrow.fault(
                "this rule has a second arrow; begin another rule on a new line or after `;`, \
                 or quote the arrow if it is a terminal",
            ));
        }
        before = line[line.len() - 1].kind;
    }
    Ok(())
}

fn wrong_arrow(line: &[Lexeme]) -> Option<&'static str> {
    let spaced = |arrow: &&str| line.get(1).is_some_and(|second| second.is_bare(arrow));
    let attached = |arrow: &&str| line[0].kind == Kind::Bare && line[0].text.ends_with(arrow);
    WRONG_ARROWS.into_iter().find(spaced).or(WRONG_ARROWS.into_iter().rfind(attached))
}

fn not_a_rule(line: &[Lexeme]) -> Fault {
    line[0].fault(if line.iter().any(|lexeme| lexeme.kind == Kind::Arrow) {
        "the left side of a rule is one unquoted name; one with spaces is written `<like this>`"
            .to_owned()
    } else if let Some(arrow) = wrong_arrow(line) {
        format!("`{arrow}` is not an arrow here; write `->`, `→` or `::=`")
    } else {
        "this line is not a rule, as it has no `->`, `→` or `::=`; begin it with `|` to add an \
         alternative, or with `//` to make it a comment"
            .to_owned()
    })
}

/// Decides for each final `;` whether it ends its rule or is a terminal, as in `Stmt -> id = E ;`.
fn close(
    statements: &mut [Statement<'_>],
    quotes_terminals: bool,
    notes: &mut Notes,
) -> Result<(), Fault> {
    let is_semicolon = |lexeme: &&Lexeme| lexeme.kind == Kind::Semicolon;
    let all_end_so = statements.iter().all(|each| each.body.last().filter(is_semicolon).is_some());
    let inner =
        statements.iter().find_map(|each| each.body.split_last()?.1.iter().find(is_semicolon));
    if let Some(inner) = inner.filter(|_| all_end_so) {
        return Err(inner.fault(
            "this `;` is ambiguous: `;` ends every rule, but here the rule goes on; \
             write \";\" for the terminal",
        ));
    }
    let mut next_is_on_same_line = false;
    for statement in statements.iter_mut().rev() {
        let is_certain = all_end_so || next_is_on_same_line;
        next_is_on_same_line = !statement.head[0].starts_line();
        let Some(last) = statement.body.last().filter(is_semicolon) else { continue };
        if !is_certain {
            if inner.is_some() {
                notes.add(
                    last.offset,
                    "a `;` at the end of a line is read as a terminal, as it is one elsewhere",
                );
                continue;
            } else if !last.is_attached && !quotes_terminals {
                return Err(last.fault(
                    "this `;` is ambiguous: other rules end without one, so it may be a terminal; \
                     write \";\" if it is, or else remove it",
                ));
            }
            notes.add(
                last.offset,
                "`;` is read as the end of a rule; the terminal is written \";\"",
            );
        }
        statement.body = &statement.body[..statement.body.len() - 1];
        statement.is_closed = true;
    }
    Ok(())
}

fn rule<'a>(statement: &Statement<'a>, notes: &mut Notes) -> Result<Rule<'a>, Fault> {
    let Statement { head, is_closed, .. } = *statement;
    let mut alternatives = vec![Vec::new()];
    let mut before = Kind::Arrow;
    for lexeme in without_leading_bar(statement.body, notes)? {
        match lexeme.kind {
            Kind::Bar if before == Kind::Bar && lexeme.is_attached => {
                return Err(Fault::new(
                    lexeme.offset,
                    "`||` is ambiguous: write \"||\" for a terminal, or `| ε |` for an empty alternative",
                ));
            }
            Kind::Bar | Kind::Arrow => alternatives.push(Vec::new()),
            _ => {
                if lexeme.starts_line() && !is_closed && !matches!(before, Kind::Bar | Kind::Arrow)
                {
                    notes.add(
                        lexeme.offset,
                        "a line without `|` continues the alternative above it",
                    );
                }
                alternatives.last_mut().into_iter().for_each(|last| last.push(lexeme));
            }
        }
        before = lexeme.kind;
    }
    let is_public = head.len() == 3 && head[0].is_bare("pub");
    Ok(Rule { name: &head[head.len() - 2], is_public, alternatives })
}

/// Books mean an empty alternative by a leading bar, and `grammar!` means nothing by it.
fn without_leading_bar<'a>(body: &'a [Lexeme], notes: &mut Notes) -> Result<&'a [Lexeme], Fault> {
    match body {
        [bar, rest @ ..] if bar.kind == Kind::Bar && bar.starts_line() => {
            notes.add(bar.offset, "a `|` before the first alternative adds none; write `ε` before it for an empty one");
            Ok(rest)
        }
        [bar, ..] if bar.kind == Kind::Bar => Err(bar.fault(
            "a `|` straight after the arrow is ambiguous: write `ε` before it for an empty \
             alternative, \"|\" for a terminal, or else remove it",
        )),
        _ => Ok(body),
    }
}
