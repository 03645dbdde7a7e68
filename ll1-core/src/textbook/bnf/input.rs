//! A line of token names to terminals.

use super::remark::Fault;
use super::scan::is_blank;
use super::{Reading, Remark};
use crate::TerminalId;
use crate::textbook::spelling::{Spelling, quoted};

/// One way to type a terminal.
struct Form {
    text: String,
    terminal: TerminalId,
    ignores_case: bool,
}

const LISTED_TERMINALS: usize = 30;

impl Reading {
    /// Reads an input for the parsers: the names of terminals, as in `int * ( int )`.
    ///
    /// The longest name is taken, so spaces are needed only where names would run together. A name
    /// may be in double quotes, with Rust's escapes, and a final `$` is allowed.
    ///
    /// # Errors
    /// At the first word that is not made of terminals.
    pub fn tokens(&self, input: &str) -> Result<Vec<TerminalId>, Remark> {
        let forms = self.forms();
        let mut tokens = Vec::new();
        let mut rest = input.trim_matches(is_blank);
        let end = input.trim_end_matches(is_blank).len();
        while !rest.is_empty() {
            match forms.iter().find(|form| form.begins(rest)) {
                Some(form) => {
                    tokens.push(form.terminal);
                    rest = rest[form.text.len()..].trim_start_matches(is_blank);
                }
                None if rest == "$" || (rest == "ε" && tokens.is_empty()) => break,
                None => return Err(self.unknown(input, end - rest.len())),
            }
        }
        Ok(tokens)
    }

    /// The longest first; among equals, a terminal's own name before any other form.
    fn forms(&self) -> Vec<Form> {
        let named =
            || self.grammar.terminals().skip(1).map(|id| (id, self.grammar.terminal_name(id)));
        let form = |terminal, text| Form { text, terminal, ignores_case: false };
        let mut forms: Vec<_> = named().map(|(id, name)| form(id, name.to_owned())).collect();
        for (terminal, name) in named() {
            let inside = |open, close| name.strip_prefix(open)?.strip_suffix(close);
            forms.push(form(terminal, quoted(name)));
            forms.extend(inside("<", ">").map(|inside| form(terminal, inside.to_owned())));
            if self.ignore_case.contains(terminal) {
                let text = inside("\"", "\"i").unwrap_or(name).to_owned();
                forms.push(Form { text, terminal, ignores_case: true });
            }
        }
        forms.retain(|form| !form.text.is_empty());
        forms.sort_by_key(|form| std::cmp::Reverse(form.text.len()));
        forms
    }

    fn unknown(&self, input: &str, offset: usize) -> Remark {
        let start = input[..offset].trim_end_matches(|next| !is_blank(next)).len();
        let word = input[start..].split(is_blank).next().unwrap_or_default();
        let terminals = self.grammar.terminals().skip(1);
        let known = match terminals.len() {
            0 => "it has none".to_owned(),
            count => format!(
                "its terminals are {}{}",
                Spelling::new(&self.grammar).terminals(terminals.take(LISTED_TERMINALS)),
                if count > LISTED_TERMINALS { " …" } else { "" },
            ),
        };
        let message = format!("{word:?} is not made of the grammar's terminals; {known}");
        Fault::new(start, message).located_in(input)
    }
}

impl Form {
    fn begins(&self, input: &str) -> bool {
        input.get(..self.text.len()).is_some_and(|start| {
            start == self.text
                || (self.ignores_case && start.to_lowercase() == self.text.to_lowercase())
        })
    }
}
