//! Grammars in text notations, and their conversion to the macro's.
//!
//! `guess` picks one of the readers `bnf`, `ebnf` and `yacc`, which all give a `source::Source`. `names`
//! finds Rust names for its symbols, and `write` lays it out, with a map back to the file.

mod bnf;
mod cursor;
mod ebnf;
mod guess;
mod names;
mod regex;
mod source;
mod white_space;
mod write;
mod yacc;

use std::collections::HashMap;
use std::fmt;
use std::ops::Range;

pub use self::guess::guess;
pub(crate) use self::regex::class_contains;
pub use self::source::{Loss, LossKind};

/// A way to write a grammar in a text file.
#[derive(clap::ValueEnum, Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// As textbooks print it: brackets, `*`, `+` and `?` are terminals
    Bnf,
    /// In the style of ISO 14977, Wirth or the W3C
    Ebnf,
    /// A file for yacc or Bison, or its rules alone
    Yacc,
}

/// How the original name of a token for a class such as `[a-z]` begins. No name in a file has a `#`.
pub const UNNAMED_CLASS: &str = "CLASS#";

/// For BNF and EBNF. A yacc file can be larger, as most of it may be code.
const MAX_BYTES: usize = 1 << 20;

/// Some bytes of a file.
type Place = Range<usize>;

/// Why a text is refused, or what is doubtful in it.
#[derive(Clone, Debug)]
pub struct Message {
    /// The bytes that it is about.
    pub place: Place,
    /// What it says.
    pub text: String,
}

/// A grammar of a text file, in the macro's notation.
pub struct Conversion {
    /// How the file was read.
    pub notation: Notation,
    /// What stands between the braces of `grammar!`, as indented lines.
    pub text: String,
    /// Where the reader had doubts.
    pub notes: Vec<Message>,
    /// What has a `// TODO:` in the text.
    pub losses: Vec<Loss>,
    /// Where each piece of the text starts, in order, and what it stands for in the file.
    origins: Vec<(usize, Place)>,
    /// The file's names, by those in the text.
    original_names: HashMap<String, String>,
}

/// Reads `text` in this notation, and writes it in the macro's.
pub fn convert(text: &str, notation: Notation) -> Result<Conversion, Message> {
    if notation != Notation::Yacc && text.len() > MAX_BYTES {
        return Err(Message::new(0..0, "a grammar in BNF or EBNF can have at most 1 MiB"));
    }
    let source = match notation {
        Notation::Bnf => bnf::read(text),
        Notation::Ebnf => ebnf::read(text),
        Notation::Yacc => yacc::read(text),
    }?;
    source.check_size()?;
    Ok(write::write(source, notation))
}

impl Conversion {
    /// The bytes of the file that some bytes of the text stand for.
    pub fn origin(&self, bytes: Range<usize>) -> Place {
        let [first, last] = [bytes.start, bytes.end.saturating_sub(1)].map(|offset| {
            let after = self.origins.partition_point(|(start, _)| *start <= offset);
            self.origins.get(after.saturating_sub(1)).map_or(0..0, |(_, place)| place.clone())
        });
        first.start.min(last.start)..first.end.max(last.end)
    }

    /// What the file calls a rule or a token of the text.
    pub fn original_name<'a>(&'a self, name: &'a str) -> &'a str {
        self.original_names.get(name).map_or(name, String::as_str)
    }

    /// The losses of each kind that occurs.
    pub fn losses_by_kind(&self) -> impl Iterator<Item = &[Loss]> {
        self.losses.chunk_by(|one, next| one.kind == next.kind)
    }

    /// The notes, and the first loss of each kind that changes what the grammar matches.
    pub fn warnings(&self) -> Vec<Message> {
        let telling = self.losses_by_kind().filter(|all| all[0].kind != LossKind::Action);
        let losses = telling.map(|all| {
            let more = match all.len() - 1 {
                0 => String::new(),
                count => format!(" (and {count} more like it, which `ll1 convert` marks)"),
            };
            Message::new(all[0].place.clone(), format!("{}{more}", all[0].text))
        });
        self.notes.iter().cloned().chain(losses).collect()
    }
}

impl Message {
    fn new(place: Place, text: impl Into<String>) -> Self {
        Self { place, text: text.into() }
    }
}

impl fmt::Display for Notation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Bnf => "BNF",
            Self::Ebnf => "EBNF",
            Self::Yacc => "yacc",
        })
    }
}
