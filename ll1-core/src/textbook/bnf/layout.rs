//! Finds where each rule begins and ends among the lexemes, and cuts it into alternatives.

use super::remark::{Notes, RawRemark};
use super::scan::{BnfLexeme, LexemeKind, is_word_character};

/// The rules of a text, with their right sides still as lexemes.
pub(super) struct RuleLayout<'a> {
    /// The names on the `token` lines.
    pub(super) tokens: Vec<&'a BnfLexeme>,
    pub(super) rules: Vec<WrittenRule<'a>>,
    /// Whether the text is in the style of `GRAMMAR`, where a word is always one symbol.
    pub(super) is_exact: bool,
}

/// One `Name -> … | …` of the text. Several may have the same name.
pub(super) struct WrittenRule<'a> {
    pub(super) name: &'a BnfLexeme,
    pub(super) is_public: bool,
    pub(super) alternatives: Vec<Vec<&'a BnfLexeme>>,
    /// The arrow or bar before each alternative.
    pub(super) openings: Vec<&'a BnfLexeme>,
}

impl<'a> RuleLayout<'a> {
    pub(super) fn alternatives(&self) -> impl Iterator<Item = &[&'a BnfLexeme]> {
        self.rules.iter().flat_map(|rule| &rule.alternatives).map(Vec::as_slice)
    }

    /// Every lexeme of every right side.
    pub(super) fn lexemes(&self) -> impl Iterator<Item = &'a BnfLexeme> {
        self.alternatives().flatten().copied()
    }
}

/// A rule's head and everything up to the next head.
struct RuleText<'a> {
    /// From any number or `pub` to the arrow.
    head: &'a [BnfLexeme],
    body: &'a [BnfLexeme],
    /// Whether a `;` ended it, which is then not in the body.
    is_closed: bool,
}

const WRONG_ARROWS: [&str; 9] = [":", "=", ":=", "=>", "⇒", "<-", "←", "::", "–>"];

pub(super) fn lay_out<'a>(
    lexemes: &'a [BnfLexeme],
    notes: &mut Notes,
) -> Result<RuleLayout<'a>, RawRemark> {
    let (preamble, mut texts) = split(lexemes);
    let tokens = declared_tokens(preamble)?;
    if texts.is_empty() {
        return Err(RawRemark::new(0, "there is no rule; write one as `S -> a S b | ε`"));
    }
    let quotes_terminals = lexemes
        .iter()
        .any(|lexeme| matches!(lexeme.kind, LexemeKind::Quoted { is_double: true, .. }));
    texts.iter().try_for_each(check_lines)?;
    close(&mut texts, quotes_terminals, notes)?;

    let all_closed = texts.iter().all(|text| text.is_closed);
    let rules = texts.iter().map(|text| rule(text, notes));
    Ok(RuleLayout {
        is_exact: !preamble.is_empty() || (quotes_terminals && all_closed),
        tokens,
        rules: rules.collect::<Result<_, _>>()?,
    })
}

/// What comes before the first head, and the text of each rule.
fn split(lexemes: &[BnfLexeme]) -> (&[BnfLexeme], Vec<RuleText<'_>>) {
    let mut heads = Vec::new();
    let mut at = 0;
    while at < lexemes.len() {
        let can_begin = lexemes[at].starts_line() || lexemes[at - 1].kind == LexemeKind::Semicolon;
        let length = head_length(&lexemes[at..]).filter(|_| can_begin);
        heads.extend(length.map(|length| at..at + length));
        at += length.unwrap_or(1);
    }
    let start_of = |head: usize| heads.get(head).map_or(lexemes.len(), |head| head.start);
    let texts = heads.iter().enumerate().map(|(index, head)| RuleText {
        head: &lexemes[head.clone()],
        body: &lexemes[head.end..start_of(index + 1)],
        is_closed: false,
    });
    (&lexemes[..start_of(0)], texts.collect())
}

/// The length of `Name ->`, which may come after `pub` or a production's number, as in `(1)`.
fn head_length(lexemes: &[BnfLexeme]) -> Option<usize> {
    let is_prefix = |lexeme: &BnfLexeme| {
        let digits = lexeme.text.trim_matches(['(', ')', '[', ']', '.', ':']);
        lexeme.is_bare("pub") || (lexeme.kind == LexemeKind::Bare && digits.parse::<u32>().is_ok())
    };
    match lexemes {
        [name, arrow, ..] if name.is_name() && arrow.kind == LexemeKind::Arrow => {
            (name.starts_line() || !arrow.starts_line()).then_some(2)
        }
        [prefix, name, arrow, ..] if name.is_name() && arrow.kind == LexemeKind::Arrow => {
            (is_prefix(prefix) && !name.starts_line()).then_some(3)
        }
        _ => None,
    }
}

fn lines(lexemes: &[BnfLexeme]) -> impl Iterator<Item = &[BnfLexeme]> {
    lexemes.chunk_by(|_, next| !next.starts_line())
}

/// Each line, with the one after it, which is empty at the end.
fn lines_with_next(lexemes: &[BnfLexeme]) -> impl Iterator<Item = (&[BnfLexeme], &[BnfLexeme])> {
    lines(lexemes).zip(lines(lexemes).skip(1).chain([&[][..]]))
}

fn declared_tokens(preamble: &[BnfLexeme]) -> Result<Vec<&BnfLexeme>, RawRemark> {
    let mut tokens = Vec::new();
    for (line, next) in lines_with_next(preamble) {
        if !line[0].is_bare("token") {
            return Err(not_a_rule(line, next));
        }
        let is_closed = line[line.len() - 1].kind == LexemeKind::Semicolon;
        for name in &line[1..line.len() - usize::from(is_closed)] {
            if !name.is_name() || name.text.contains([',', '=']) {
                return Err(name.remark("a `token` line only lists names, as in `token ID NUM;`"));
            }
            tokens.push(name);
        }
    }
    Ok(tokens)
}

/// Refuses a line that looks like a broken rule, rather than let it continue the one before.
fn check_lines(text: &RuleText<'_>) -> Result<(), RawRemark> {
    let ends_in_semicolon = text.body.last().is_some_and(|last| last.kind == LexemeKind::Semicolon);
    let mut before = LexemeKind::Arrow;
    for (line, next) in lines_with_next(text.body) {
        let first = &line[0];
        let is_marked = !first.starts_line()
            || matches!(first.kind, LexemeKind::Bar | LexemeKind::Arrow | LexemeKind::Semicolon);
        let is_indented = first.indent > text.head[0].indent.or(Some(0));
        let is_awaited = ends_in_semicolon || matches!(before, LexemeKind::Arrow | LexemeKind::Bar);
        let continues = before != LexemeKind::Semicolon
            && (is_indented || (is_awaited && wrong_arrow(line).is_none()));
        let arrow = line[1..].iter().find(|lexeme| lexeme.kind == LexemeKind::Arrow);
        if !is_marked && (arrow.is_some() || !continues) {
            return Err(not_a_rule(line, next));
        }
        if let Some(arrow) = arrow {
            return Err(arrow.remark(
                "this rule has a second arrow; begin another rule on a new line or after `;`, \
                 or quote the arrow if it is a terminal",
            ));
        }
        before = line[line.len() - 1].kind;
    }
    Ok(())
}

/// What `line` has in place of an arrow, if it begins like `A : x` or `A: x`.
fn wrong_arrow(line: &[BnfLexeme]) -> Option<&'static str> {
    let spaced = |arrow: &&str| line.get(1).is_some_and(|second| second.is_bare(arrow));
    let attached = |arrow: &&str| line[0].kind == LexemeKind::Bare && line[0].text.ends_with(arrow);
    WRONG_ARROWS.into_iter().find(spaced).or(WRONG_ARROWS.into_iter().rfind(attached))
}

/// The same for `A:x`, and for an `A` whose next line begins with `:`.
fn hidden_wrong_arrow(line: &[BnfLexeme], next: &[BnfLexeme]) -> Option<&'static str> {
    let after_name = line[0].text.trim_start_matches(is_word_character);
    let rest = match (line, next) {
        _ if line[0].kind == LexemeKind::Bare && !after_name.is_empty() => {
            Some(after_name).filter(|rest| rest.len() < line[0].text.len())?
        }
        ([_], [first, ..]) | ([_, first, ..], _) if first.kind == LexemeKind::Bare => &first.text,
        _ => return None,
    };
    WRONG_ARROWS.into_iter().rfind(|arrow| rest.starts_with(arrow))
}

fn not_a_rule(line: &[BnfLexeme], next: &[BnfLexeme]) -> RawRemark {
    line[0].remark(if line.iter().any(|lexeme| lexeme.kind == LexemeKind::Arrow) {
        "the left side of a rule is one unquoted name; one with spaces is written `<like this>`"
            .to_owned()
    } else if line[0].kind == LexemeKind::Bare && line[0].text.starts_with('%') {
        "a line that begins with `%` is yacc's notation; plain BNF has only rules, as in `S -> a S | ε`"
            .to_owned()
    } else if let Some(arrow) = wrong_arrow(line).or_else(|| hidden_wrong_arrow(line, next)) {
        format!("`{arrow}` is not an arrow here; write `->`, `→` or `::=`")
    } else {
        "this line is not a rule, as it has no `->`, `→` or `::=`; begin it with `|` to add an \
         alternative, or with `//` to make it a comment"
            .to_owned()
    })
}

/// Decides for each final `;` whether it ends its rule or is a terminal, as in `Stmt -> id = E ;`.
fn close(
    texts: &mut [RuleText<'_>],
    quotes_terminals: bool,
    notes: &mut Notes,
) -> Result<(), RawRemark> {
    let is_semicolon = |lexeme: &&BnfLexeme| lexeme.kind == LexemeKind::Semicolon;
    let all_end_in_semicolon =
        texts.iter().all(|each| each.body.last().filter(is_semicolon).is_some());
    let inner = texts.iter().find_map(|each| each.body.split_last()?.1.iter().find(is_semicolon));
    if let Some(inner) = inner.filter(|_| all_end_in_semicolon) {
        return Err(inner.remark(
            "this `;` is ambiguous: `;` ends every rule, but here the rule goes on; \
             write \";\" for the terminal",
        ));
    }
    let mut next_is_on_same_line = false;
    for text in texts.iter_mut().rev() {
        let is_certain = all_end_in_semicolon || next_is_on_same_line;
        next_is_on_same_line = !text.head[0].starts_line();
        let Some(last) = text.body.last().filter(is_semicolon) else { continue };
        if !is_certain {
            if inner.is_some() {
                notes.add(
                    last.offset,
                    "a `;` at the end of a line is read as a terminal, as it is one elsewhere",
                );
                continue;
            } else if !last.is_attached && !quotes_terminals {
                return Err(last.remark(
                    "this `;` is ambiguous: other rules end without one, so it may be a terminal; \
                     write \";\" if it is, or else remove it",
                ));
            }
            notes.add(
                last.offset,
                "`;` is read as the end of a rule; the terminal is written \";\"",
            );
        }
        text.body = &text.body[..text.body.len() - 1];
        text.is_closed = true;
    }
    Ok(())
}

/// Cuts the body of a rule into its alternatives.
fn rule<'a>(text: &RuleText<'a>, notes: &mut Notes) -> Result<WrittenRule<'a>, RawRemark> {
    let RuleText { head, is_closed, .. } = *text;
    let (mut alternatives, mut openings) = (vec![Vec::new()], vec![&head[head.len() - 1]]);
    let mut before = LexemeKind::Arrow;
    for lexeme in without_leading_bar(text.body, notes)? {
        match lexeme.kind {
            LexemeKind::Bar if before == LexemeKind::Bar && lexeme.is_attached => {
                return Err(RawRemark::new(
                    lexeme.offset,
                    "`||` is ambiguous: write \"||\" for a terminal, or `| ε |` for an empty alternative",
                ));
            }
            LexemeKind::Bar | LexemeKind::Arrow => {
                alternatives.push(Vec::new());
                openings.push(lexeme);
            }
            _ => {
                if lexeme.starts_line()
                    && !is_closed
                    && !matches!(before, LexemeKind::Bar | LexemeKind::Arrow)
                {
                    notes.add(
                        lexeme.offset,
                        "a line without `|` continues the alternative above it",
                    );
                }
                alternatives.last_mut().expect("it starts with one").push(lexeme);
            }
        }
        before = lexeme.kind;
    }
    let is_public = head.len() == 3 && head[0].is_bare("pub");
    Ok(WrittenRule { name: &head[head.len() - 2], is_public, alternatives, openings })
}

/// Books mean an empty alternative by a leading bar, and `grammar!` means nothing by it.
fn without_leading_bar<'a>(
    body: &'a [BnfLexeme],
    notes: &mut Notes,
) -> Result<&'a [BnfLexeme], RawRemark> {
    match body {
        [bar, rest @ ..] if bar.kind == LexemeKind::Bar && bar.starts_line() => {
            notes.add(bar.offset, "a `|` before the first alternative adds none; write `ε` before it for an empty one");
            Ok(rest)
        }
        [bar, ..] if bar.kind == LexemeKind::Bar => Err(bar.remark(
            "a `|` straight after the arrow is ambiguous: write `ε` before it for an empty \
             alternative, \"|\" for a terminal, or else remove it",
        )),
        _ => Ok(body),
    }
}
