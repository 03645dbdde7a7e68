//! Reads and writes BNF as people type it.
//!
//! Reading has four stages. `scan` finds the lexemes, and `layout` the rules and their
//! alternatives. `mistakes` refuses what was probably not meant as plain BNF. `build` makes the
//! grammar, and asks `words` for the symbols in text without spaces. Then `signs` finds the
//! terminals that may have been meant as notation.

mod build;
mod input;
mod layout;
mod mistakes;
mod remark;
mod scan;
mod signs;
#[doc(hidden)]
pub mod transcript;
mod words;
mod write;

pub use self::remark::Remark;
pub use self::signs::{Doubt, Meaning};
pub use self::write::write_bnf;

use self::build::Built;
use self::remark::{Notes, RawRemark};
use self::scan::LexemeKind;
use self::transcript::Transcript;
use crate::{Grammar, TerminalSet};

/// A grammar read from text.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The grammar. Its productions are in the order written.
    pub grammar: Grammar,
    /// Where the text had a likely reading but not a certain one, the reading that was taken.
    pub notes: Vec<Remark>,
    /// The terminals that may have been meant as notation. Show them beside any verdict.
    pub doubts: Vec<Doubt>,
    #[doc(hidden)]
    pub transcript: Transcript,
    /// The terminals written as `"select"i`.
    ignore_case: TerminalSet,
}

/// Reads a grammar in BNF, as books print it or as the macro's `GRAMMAR` holds it.
///
/// | Part | Forms |
/// | --- | --- |
/// | Arrow | `->`, `→`, `::=` |
/// | Rule name | `Expr`, `E'`, `<postal address>`; `pub` before it adds a start symbol |
/// | Terminal | `"+"`, `'+'`, `"select"i`, or any bare symbol that has no rule |
/// | Empty string | `ε`, `ϵ`, `λ`, `eps`, or nothing |
/// | End of a rule | The end of the line, or `;` |
/// | Continuation | A line that is indented, or begins with a bar or an arrow |
/// | Comment | `// …`, `/* … */`, a line that begins with `#` |
/// | Compact style | `S -> aABb`, where every rule is one capital letter |
/// | Declaration | A first line `token ID NUM;`: these are terminals, and nothing is compact |
///
/// A quoted terminal is named by its text, and is never the rule or the declared token of that name.
///
/// ```
/// use ll1_core::textbook::{read_bnf, write_bnf};
///
/// let reading = read_bnf("S → aSb | λ")?;
/// assert_eq!(write_bnf(&reading.grammar), "S -> \"a\" S \"b\" | ε;\n");
///
/// let error = read_bnf("E -> TX\nT -> int\nX -> + E | ε").unwrap_err();
/// assert!(error.to_string().starts_with("1:6: `TX` is ambiguous"));
/// # Ok::<(), ll1_core::textbook::Remark>(())
/// ```
///
/// # Errors
/// At the first place that is not BNF, or that has two likely readings.
pub fn read_bnf(text: &str) -> Result<Reading, Remark> {
    let text = text.trim_start_matches('\u{FEFF}');
    let mut notes = Notes::default();
    let mut read = || {
        let scanned = scan::scan(text)?;
        let layout = layout::lay_out(&scanned.lexemes, &mut notes)?;
        mistakes::check(&layout, &scanned.trailing_comments, &mut notes)?;
        let has_bars = scanned.lexemes.iter().any(|lexeme| lexeme.kind == LexemeKind::Bar);
        Ok((build::build(&layout, &mut notes)?, has_bars, scanned.comments))
    };
    let (Built { grammar, ignore_case, typed }, has_bars, comments) =
        read().map_err(|error: RawRemark| error.located_in(text))?;
    let doubts = signs::find(&grammar, &typed, has_bars);
    let transcript = Transcript { productions: typed, comments };
    Ok(Reading { grammar, notes: notes.located_in(text), doubts, transcript, ignore_case })
}
