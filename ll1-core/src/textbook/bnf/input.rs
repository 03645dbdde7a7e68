//! Reads an input for the parsers: a line of the names of terminals.

use super::Reading;
use super::remark::{RawRemark, Remark};
use super::scan::is_blank;
use crate::TerminalId;
use crate::textbook::spelling::{Spelling, quoted};

/// One way to type a terminal.
struct InputSpelling {
    text: String,
    terminal: TerminalId,
    ignores_case: bool,
}

/// The most terminals that an error lists.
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
        let spellings = self.spellings();
        let mut tokens = Vec::new();
        let mut rest = input.trim_matches(is_blank);
        let end = input.trim_end_matches(is_blank).len();
        while !rest.is_empty() {
            match spellings.iter().find(|spelling| spelling.begins(rest)) {
                Some(spelling) => {
                    tokens.push(spelling.terminal);
                    rest = rest[spelling.text.len()..].trim_start_matches(is_blank);
                }
                None if rest == "$" || (rest == "ε" && tokens.is_empty()) => break,
                None => return Err(self.unknown(input, end - rest.len())),
            }
        }
        Ok(tokens)
    }

    /// Every way to type a terminal. The longest come first; among equals, a terminal's own name.
    fn spellings(&self) -> Vec<InputSpelling> {
        let named =
            || self.grammar.terminals().skip(1).map(|id| (id, self.grammar.terminal_name(id)));
        let spelling = |terminal, text| InputSpelling { text, terminal, ignores_case: false };
        let mut spellings: Vec<_> =
            named().map(|(id, name)| spelling(id, name.to_owned())).collect();
        for (terminal, name) in named() {
            let inside = |open, close| name.strip_prefix(open)?.strip_suffix(close);
            spellings.push(spelling(terminal, quoted(name)));
            spellings.extend(inside("<", ">").map(|inside| spelling(terminal, inside.to_owned())));
            if self.ignore_case.contains(terminal) {
                let text = inside("\"", "\"i").unwrap_or(name).to_owned();
                spellings.push(InputSpelling { text, terminal, ignores_case: true });
            }
        }
        spellings.retain(|spelling| !spelling.text.is_empty());
        spellings.sort_by_key(|spelling| std::cmp::Reverse(spelling.text.len()));
        spellings
    }

    /// The error for the word of `input` around `offset`.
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
        RawRemark::new(start, message).located_in(input)
    }
}

impl InputSpelling {
    fn begins(&self, input: &str) -> bool {
        input.get(..self.text.len()).is_some_and(|start| {
            start == self.text
                || (self.ignores_case && start.to_lowercase() == self.text.to_lowercase())
        })
    }
}
