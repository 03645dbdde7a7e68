//! Forms that would read as plain BNF, but were probably meant as something else.

use std::collections::HashSet;

use super::layout::{RuleLayout, WrittenRule};
use super::remark::{Notes, RawRemark};
use super::scan::{BnfLexeme, LexemeKind, is_word_character};

/// Refuses the forms that are likely mistakes, and adds a note for those that only may be.
pub(super) fn check(
    layout: &RuleLayout<'_>,
    trailing_comments: &[(usize, &str)],
    notes: &mut Notes,
) -> Result<(), RawRemark> {
    let names = layout.rules.iter().map(|rule| rule.name.text.as_str());
    let rules: HashSet<_> = names.collect();
    layout.rules.iter().try_for_each(check_groups)?;
    for alternative in layout.alternatives() {
        check_hash(alternative, &rules)?;
        alternative.iter().for_each(|lexeme| note_operators(lexeme, notes));
    }
    if !layout.is_exact {
        check_slashes(layout, trailing_comments, &rules)?;
        check_full_stops(layout)?;
        layout.lexemes().try_for_each(|lexeme| check_quotes(lexeme, notes))?;
    }
    Ok(())
}

/// `( a | b )` would be the alternatives `( a` and `b )`.
fn check_groups(rule: &WrittenRule<'_>) -> Result<(), RawRemark> {
    for (opening, closing) in [('(', ')'), ('[', ']'), ('{', '}')] {
        let mut unclosed = None;
        for alternative in &rule.alternatives {
            let bare = || alternative.iter().filter(|lexeme| lexeme.kind == LexemeKind::Bare);
            let count =
                |bracket| bare().map(|run| run.text.matches(bracket).count()).sum::<usize>();
            let is_lone_bracket = matches!(alternative[..], [only] if only.text.len() == 1);
            if is_lone_bracket {
                continue;
            } else if count(opening) > count(closing) {
                unclosed = unclosed.or(bare().rfind(|run| run.text.contains(opening)));
            } else if let Some(run) = unclosed.filter(|_| count(closing) > count(opening)) {
                return Err(run.remark(format!(
                    "plain BNF has no groups such as `{opening} … | … {closing}`; give the group a \
                     rule of its own, or quote the brackets if they are terminals"
                )));
            }
        }
    }
    Ok(())
}

/// `#` is the end marker of many books, so after a rule it begins no comment.
fn check_hash(alternative: &[&BnfLexeme], rules: &HashSet<&str>) -> Result<(), RawRemark> {
    let is_prose = |lexeme: &&BnfLexeme| {
        let letters = lexeme.text.chars().filter(|next| next.is_alphabetic()).count();
        lexeme.kind == LexemeKind::Bare && letters > 1 && !rules.contains(lexeme.text.as_str())
    };
    let is_hash =
        |lexeme: &&BnfLexeme| lexeme.kind == LexemeKind::Bare && lexeme.text.starts_with('#');
    match alternative.iter().position(is_hash) {
        Some(hash) if alternative[hash..].iter().any(is_prose) => Err(alternative[hash].remark(
            "this `#` is ambiguous: write `//` to begin a comment after a rule, or \"#\" for a terminal",
        )),
        _ => Ok(()),
    }
}

/// Notes what looks like EBNF, such as `x*` or `[x]`, or like an end marker.
fn note_operators(lexeme: &BnfLexeme, notes: &mut Notes) {
    if lexeme.kind != LexemeKind::Bare {
        return;
    }
    let has_operand =
        lexeme.is_attached || lexeme.text.contains(|next| is_word_character(next) || next == ')');
    let is_suffix = has_operand && lexeme.text.ends_with(['*', '+', '?']);
    if is_suffix || lexeme.text.contains(['[', '{']) {
        notes.add(
            lexeme.offset,
            "`*`, `+`, `?` and brackets are read as terminals: plain BNF has no repetition or option",
        );
    }
    if lexeme.text.ends_with('$') {
        notes.add(
            lexeme.offset,
            "`$` is read as an ordinary terminal, shown as \"$\"; the end of input needs no marker",
        );
    }
}

/// `E -> E // T | T` would lose most of its text to a comment.
fn check_slashes(
    layout: &RuleLayout<'_>,
    comments: &[(usize, &str)],
    rules: &HashSet<&str>,
) -> Result<(), RawRemark> {
    let used: HashSet<_> = layout.lexemes().map(|lexeme| lexeme.text.as_str()).collect();
    for &(offset, comment) in comments {
        let mut words = comment.split('|').next().unwrap_or_default().split_whitespace();
        if words.all(|word| rules.contains(word) || used.contains(word)) {
            return Err(RawRemark::new(
                offset,
                "this `//` is ambiguous, as only symbols follow it: write \"//\" for a terminal, \
                 or `/* … */` for a comment",
            ));
        }
    }
    Ok(())
}

/// Some tools end rules with `.`, and some books list them with commas.
fn check_full_stops(layout: &RuleLayout<'_>) -> Result<(), RawRemark> {
    let stops = layout.rules.iter().map(|rule| {
        let last = *rule.alternatives.last()?.last()?;
        (last.kind == LexemeKind::Bare && last.text.ends_with(['.', ','])).then_some(last)
    });
    let stops: Vec<_> = stops.collect();
    match stops[..] {
        [Some(first), _, ..] if stops.iter().all(Option::is_some) => Err(first.remark(
            "every rule ends in `.` or `,`, which would be a terminal; quote it if it is one, \
             or else end rules with `;` or nothing",
        )),
        _ => Ok(()),
    }
}

/// `"+"i` may be `"+"` and the terminal `i`, and `" a "` may be a slip.
fn check_quotes(lexeme: &BnfLexeme, notes: &mut Notes) -> Result<(), RawRemark> {
    let LexemeKind::Quoted { ignores_case, .. } = lexeme.kind else { return Ok(()) };
    let text = &lexeme.text;
    if ignores_case && !text.contains(char::is_alphabetic) {
        return Err(lexeme.remark(
            "an `i` straight after a quote means \"ignore case\", but this terminal has no letters; \
             put a space before the `i`",
        ));
    }
    if text.trim() != text && !text.trim().is_empty() {
        notes.add_case(lexeme.offset, "read as one terminal, spaces included", format!("{text:?}"));
    }
    Ok(())
}
