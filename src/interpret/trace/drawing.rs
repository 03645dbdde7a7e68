//! Draws a trace, by making its moves again on a stack of symbols.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use ll1_tables::{END, INVALID, InstructionIndex, ProductionIndex, SYMBOL_NAME_SEPARATOR};
use unicode_width::UnicodeWidthStr;

use super::Trace;
use crate::error::Escaped;
use crate::interpret::tables::TableSymbol;
use crate::interpret::tokens::PeekedToken;

/// The columns after which a stack or an input is cut.
pub(super) const CELL_WIDTH: usize = 48;

/// How many characters of one token are shown.
const TOKEN_LENGTH: usize = 20;

const HEADINGS: [&str; 3] = ["stack", "input", "move"];

impl fmt::Display for Trace {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = self.symbol_names.split(SYMBOL_NAME_SEPARATOR).collect();
        let drawing = Drawing { trace: self, names };
        // The rows are made twice, to measure and then to print them, so that they need not be stored.
        let (stack_width, input_width) =
            drawing.rows().fold((0, 0), |widths, [stack, input, _]| {
                (stack.width().max(widths.0), input.width().max(widths.1))
            });
        for (index, [stack, input, action]) in drawing.rows().enumerate() {
            let (after_stack, after_input) =
                (stack_width - stack.width(), input_width - input.width());
            let newline = if index == 0 { "" } else { "\n" };
            write!(
                out,
                "{newline}{stack}{:after_stack$}  {input}{:after_input$}  {action}",
                "", ""
            )?;
        }
        Ok(())
    }
}

struct Drawing<'a> {
    trace: &'a Trace,
    names: Vec<&'static str>,
}

impl Drawing<'_> {
    /// The headings, and then the stack, the remaining input and the move for each step.
    fn rows(&self) -> impl Iterator<Item = [String; 3]> {
        let mut stack = self.symbols(self.trace.start);
        stack.reverse();
        let mut matched = 0;
        let moves = self.trace.moves.iter().map(Some).chain([None]);
        let rows = moves.map(move |made| {
            let symbols = cell(stack.iter().rev().map(|&symbol| self.name(symbol)));
            let input = cell(self.trace.input[matched..].iter().map(|&token| self.text(token)));
            let action = match (made, stack.pop()) {
                (Some(&Some(id)), _) => {
                    let body = self.symbols(self.trace.tables.production(id).start);
                    stack.extend(body.iter().rev());
                    self.production(id, &body)
                }
                (Some(None), Some(token)) => {
                    matched += 1;
                    format!("match {}", self.name(token))
                }
                _ => self.outcome(),
            };
            [symbols, input, action]
        });
        core::iter::once(HEADINGS.map(String::from)).chain(rows)
    }

    /// What the last row says in place of a move.
    fn outcome(&self) -> String {
        self.trace.error().map_or("accept".into(), |error| format!("error: {}", error.message()))
    }

    fn production(&self, id: ProductionIndex, body: &[TableSymbol]) -> String {
        let head =
            self.name(TableSymbol::Nonterminal(self.trace.tables.production(id).nonterminal));
        let body: Vec<String> = body.iter().map(|&symbol| self.name(symbol)).collect();
        format!("{head} -> {}", if body.is_empty() { "ε".into() } else { body.join(" ") })
    }

    fn symbols(&self, start: InstructionIndex) -> Vec<TableSymbol> {
        self.trace.tables.symbols_from(start).map(|(_, symbol)| symbol).collect()
    }

    fn name(&self, symbol: TableSymbol) -> String {
        let index = match symbol {
            TableSymbol::Token(kind) => usize::from(kind),
            TableSymbol::Nonterminal(id) => self.trace.tables.kinds().len() + id.0,
        };
        Escaped(self.names[index]).to_string()
    }

    fn text(&self, token: PeekedToken) -> String {
        match (token.kind, &self.trace.text) {
            (INVALID, None) => "?".into(),
            (END, _) | (_, None) => self.name(TableSymbol::Token(token.kind)),
            (_, Some(text)) => {
                let text = &text[token.span.range()];
                match text.char_indices().nth(TOKEN_LENGTH) {
                    Some((cut, _)) => format!("{}…", Escaped(&text[..cut])),
                    None => Escaped(text).to_string(),
                }
            }
        }
    }
}

/// As many of the words as fit, and at least one.
fn cell(words: impl Iterator<Item = String>) -> String {
    let mut cell = String::new();
    let mut width = 0;
    for word in words {
        width += word.width() + 1;
        if !cell.is_empty() {
            cell.push(' ');
            if width > CELL_WIDTH {
                cell.push('…');
                break;
            }
        }
        cell.push_str(&word);
    }
    cell
}
