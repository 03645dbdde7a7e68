//! The moves of a parse, as a textbook lists them.

mod drawing;
mod follow;

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use ll1_tables::{END, InstructionIndex, ProductionIndex, TokenKind};

use super::engine::{DepthGuard, Interpreter, Move, Pause, PeekDecider, Probe, Stack};
use super::tables::{TableSymbol, Tables};
use super::tokens::{ExternItem, ExternTokens, PeekedToken, TextTokens, Tokens};
use crate::error::{Error, Interruption};
use crate::lex::{Lexer, TableLexer};

/// How many tokens after an error are kept: more than a row has room for.
const TOKENS_AFTER_ERROR: usize = drawing::CELL_WIDTH;

/// The entry point that a generated parser traces.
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
    start: InstructionIndex,
    /// A production to expand, or `None` to match a token. The last row is not among them.
    moves: Vec<Option<ProductionIndex>>,
    input: Vec<PeekedToken>,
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

    /// Traces a text from any entry point.
    #[inline(always)]
    pub(crate) fn of_text(
        lexer: TableLexer<'_>,
        tables: &'static Tables,
        entry: usize,
        symbol_names: &'static str,
        max_depth: usize,
    ) -> Self {
        Self::record(&mut TextTokens::new(lexer), tables, entry, symbol_names, max_depth)
    }

    fn record(
        tokens: &mut dyn Tokens,
        tables: &'static Tables,
        entry: usize,
        symbol_names: &'static str,
        max_depth: usize,
    ) -> Self {
        let mut recorder = Recorder { tokens, tables, moves: Vec::new(), input: Vec::new() };
        let error = recorder.run(Interpreter::new(tables, entry), max_depth).err();
        recorder.keep_rest();
        let Recorder { tokens, moves, input, .. } = recorder;
        let text = tokens.text();
        let error = error.map(|error| error.located(text));
        Self {
            tables,
            symbol_names,
            start: tables.entry_point(entry),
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
    Trace::of_text(TableLexer::new::<L>(input), tables, START_SYMBOL, symbol_names, max_depth)
}

/// Traces external tokens.
pub fn trace_external<Tok>(
    items: impl Iterator<Item: ExternItem<Tok>>,
    kind_of: fn(&Tok) -> TokenKind,
    tables: &'static Tables,
    symbol_names: &'static str,
    max_depth: usize,
) -> Trace {
    Trace::record(
        &mut ExternTokens::new(items, kind_of),
        tables,
        START_SYMBOL,
        symbol_names,
        max_depth,
    )
}

/// Runs the interpreter, and notes its moves and the tokens that it reads.
struct Recorder<'a> {
    tokens: &'a mut dyn Tokens,
    tables: &'static Tables,
    moves: Vec<Option<ProductionIndex>>,
    input: Vec<PeekedToken>,
}

impl Recorder<'_> {
    fn run(&mut self, mut interpreter: Interpreter, max_depth: usize) -> Result<(), Error> {
        let mut guard = DepthGuard::new(&interpreter.stack, max_depth);
        loop {
            let next = interpreter.next(self.tokens);
            let earlier_moves = self.moves.len();
            let is_stuck = self.expand(&interpreter.stack, next.kind);
            if !interpreter.shift(next.kind, next.span, self.tokens) {
                if is_stuck {
                    self.drop_needless_moves(earlier_moves, next.kind);
                }
                return Err(interpreter.error(self.tokens));
            }
            if next.kind == END {
                return Ok(());
            }
            if guard.is_exceeded(&mut interpreter.stack) {
                return Err(Error::interrupted(Interruption::TooDeep(next.span)));
            }
            self.moves.push(None);
            self.input.push(next);
            self.tokens.remove(0);
        }
    }

    /// Notes the productions that the next token leads to, and says whether it is then left unmatched.
    fn expand(&mut self, stack: &Stack, kind: TokenKind) -> bool {
        let mut probe = Probe::new(stack);
        let mut decider =
            PeekDecider::new(|distance, context| self.tokens.peek_in(distance, context).kind);
        loop {
            match probe.advance(stack, kind, &mut decider, Pause::Expanding) {
                Move::Expanded { only_nests: true, .. } => {}
                Move::Expanded { production, .. } => self.moves.push(Some(production)),
                made => return !matches!(made, Move::Shifted { .. }),
            }
        }
    }

    /// Drops the last moves that a textbook's parser would not have made before it failed on `kind`.
    /// Only those from the index `from` on were made for that token.
    ///
    /// The interpreter takes an empty production for any token that it has no other use for. A
    /// textbook's table does so only for the tokens that can follow the nonterminal.
    fn drop_needless_moves(&mut self, from: usize, kind: TokenKind) {
        let tables = self.tables;
        let can_follow = follow::followed_by(tables, kind);
        let is_in_table = |&&id: &&ProductionIndex| {
            let nonterminal = tables.production(id).nonterminal;
            can_follow[nonterminal.0]
                || tables.can_start_with(TableSymbol::Nonterminal(nonterminal), kind)
        };
        let kept = self.moves[from..].iter().flatten().take_while(is_in_table).count();
        self.moves.truncate(from + kept);
    }

    /// Keeps the first tokens that were not read, for the column of remaining input.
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
