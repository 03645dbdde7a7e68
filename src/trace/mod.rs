//! The moves of a parse, as a textbook lists them.

mod follow;
mod table;

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use crate::Error;
use crate::interpret::{Ahead, DepthGuard, Machine, Move, Pause, Probe, Stack};
use crate::lex::Lexer;
use crate::source::{END, Fault, TokenKind};
use crate::tables::{Position, ProductionId, Symbol, Tables};
use crate::tokens::{ExternItem, ExternTokens, Lookahead, TextTokens, Tokens};

/// How many tokens after an error are kept: more than a row has room for.
const TOKENS_AFTER_ERROR: usize = table::CELL_WIDTH;

/// The entry point that is traced.
const START_SYMBOL: usize = 0;

/// The moves of a parse, up to acceptance or the first error.
///
/// It displays as a table with one row for each move. The top of the stack is on the left, and `$` is
/// the end of input. Long stacks and inputs are cut.
///
/// ```text
/// stack        input  move
/// E $          int $  E -> T X
/// T X $        int $  T -> "int" Y
/// "int" Y X $  int $  match "int"
/// Y X $        $      Y -> ε
/// X $          $      X -> ε
/// $            $      accept
/// ```
#[derive(Clone)]
pub struct Trace {
    tables: &'static Tables,
    /// The notation of each token, then the name of each nonterminal, one to a line.
    symbol_names: &'static str,
    start: Position,
    /// A production to expand, or `None` to match a token. The last row is not among them.
    moves: Vec<Option<ProductionId>>,
    input: Vec<Lookahead>,
    text: Option<String>,
    error: Option<Error>,
}

impl Trace {
    /// The leftmost derivation, as far as it went: the numbers of `GRAMMAR`'s productions, from 1.
    pub fn derivation(&self) -> Vec<usize> {
        self.moves.iter().flatten().map(|production| production.0 + 1).collect()
    }

    /// What stopped the parse; `None` if the input was accepted.
    pub fn error(&self) -> Option<&Error> {
        self.error.as_ref()
    }

    fn record(
        tokens: &mut dyn Tokens,
        tables: &'static Tables,
        symbol_names: &'static str,
        max_depth: usize,
    ) -> Self {
        let mut recorder = Recorder { tokens, tables, moves: Vec::new(), input: Vec::new() };
        let error = recorder.run(Machine::new(tables, START_SYMBOL), max_depth).err();
        recorder.keep_rest();
        let Recorder { tokens, moves, input, .. } = recorder;
        let text = tokens.text();
        let error = error.map(|error| error.located(text));
        Self {
            tables,
            symbol_names,
            start: tables.entry(START_SYMBOL),
            moves,
            input,
            text: text.map(String::from),
            error,
        }
    }
}

impl fmt::Debug for Trace {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Trace")
            .field("derivation", &self.derivation())
            .field("error", &self.error)
            .finish()
    }
}

/// Traces a text.
pub fn trace_text<L: Lexer>(
    input: &str,
    tables: &'static Tables,
    symbol_names: &'static str,
    max_depth: usize,
) -> Trace {
    Trace::record(&mut TextTokens::new(L::AUTOMATON, input), tables, symbol_names, max_depth)
}

/// Traces external tokens.
pub fn trace_external<Tok>(
    items: impl Iterator<Item: ExternItem<Tok>>,
    kind_of: fn(&Tok) -> TokenKind,
    tables: &'static Tables,
    symbol_names: &'static str,
    max_depth: usize,
) -> Trace {
    Trace::record(&mut ExternTokens::new(items, kind_of), tables, symbol_names, max_depth)
}

struct Recorder<'a> {
    tokens: &'a mut dyn Tokens,
    tables: &'static Tables,
    moves: Vec<Option<ProductionId>>,
    input: Vec<Lookahead>,
}

impl Recorder<'_> {
    fn run(&mut self, mut machine: Machine, max_depth: usize) -> Result<(), Error> {
        let mut guard = DepthGuard::new(&machine.stack, max_depth);
        loop {
            let next = self.tokens.peek(0);
            let settled = self.moves.len();
            let is_stuck = self.expand(&machine.stack, next.kind);
            if !machine.shift(next.kind, next.span, self.tokens) {
                if is_stuck {
                    self.drop_needless_moves(settled, next.kind);
                }
                return Err(machine.error(self.tokens));
            }
            if next.kind == END {
                return Ok(());
            }
            if guard.is_exceeded(&mut machine.stack) {
                return Err(Error::fault(Fault::TooDeep(next.span)));
            }
            self.moves.push(None);
            self.input.push(next);
            self.tokens.remove(0);
        }
    }

    /// Notes the productions that the next token leads to, and says whether it is then left unmatched.
    fn expand(&mut self, stack: &Stack, kind: TokenKind) -> bool {
        let mut probe = Probe::new(stack);
        let mut ahead = Ahead::new(|distance| self.tokens.peek(distance).kind);
        loop {
            match probe.advance(stack, kind, &mut ahead, Pause::Expanding) {
                Move::Expanded { only_nests: true, .. } => {}
                Move::Expanded { production, .. } => self.moves.push(Some(production)),
                made => return !matches!(made, Move::Shifted { .. }),
            }
        }
    }

    /// The parser takes an empty production for any token it has no other use for. A textbook's table
    /// does so only for those that can follow.
    fn drop_needless_moves(&mut self, from: usize, kind: TokenKind) {
        let tables = self.tables;
        let can_follow = follow::followed_by(tables, kind);
        let is_in_table = |&&id: &&ProductionId| {
            let nonterminal = tables.production(id).nonterminal;
            can_follow[nonterminal.0] || tables.starts(Symbol::Nonterminal(nonterminal), kind)
        };
        let kept = self.moves[from..].iter().flatten().take_while(is_in_table).count();
        self.moves.truncate(from + kept);
    }

    fn keep_rest(&mut self) {
        for distance in 0..TOKENS_AFTER_ERROR {
            let token = self.tokens.peek(distance);
            self.input.push(token);
            if token.kind == END {
                break;
            }
        }
    }
}
