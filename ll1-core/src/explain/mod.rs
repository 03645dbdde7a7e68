//! Why a grammar is not LL(1): for each mistake an example, its cause, a verdict and a checked fix.
//!
//! ```
//! use ll1_core::{Grammar, explain};
//!
//! let grammar = Grammar::from_productions([
//!     ("T", vec!["int", "*", "T"]),
//!     ("T", vec!["int"]),
//! ]);
//! let problems = explain::problems(&grammar);
//!
//! assert_eq!(problems[0].to_string(), "\
//! LL(1) conflict in `T`: two alternatives can start with `int` (FIRST/FIRST)
//!   = note: at the start of the input, with `int` next, both fit:
//!             T -> int * T   as in  • int * int
//!             T -> int       as in  • int
//!   = note: two tokens of lookahead would decide
//!   = help: factor out the shared start:
//!             T -> int TRest;
//!             TRest -> * T | ε;");
//! ```
//!
//! [`problems`] does it all; an [`Explainer`] runs the searches one at a time. Every search counts its
//! steps, so in a grammar with very many problems the later ones are explained more briefly.

mod ambiguity;
mod context;
mod evidence;
mod explainer;
mod fix;
mod grouping;
mod problem;
mod shortest;
// Shared with `ll1-codegen`, which words the same problems in the notation of the macro.
#[doc(hidden)]
pub mod wording;

use std::fmt;

pub use self::evidence::{Ambiguity, Cause, Evidence, Example, Link, Verdict};
pub use self::explainer::Explainer;
pub use self::fix::Fix;
pub use self::problem::{Fault, Problem};
use self::wording::{Bnf, Wording};
use crate::{Analysis, Grammar};

/// Explains every conflict, left recursion and unproductive rule, in order of rule.
pub fn problems(grammar: &Grammar) -> Vec<Explanation> {
    let analysis = Analysis::new(grammar);
    let mut explainer = Explainer::new(grammar, &analysis);
    let notation = Bnf(grammar);
    let wording = Wording::new(grammar, &analysis, &notation);
    let problems = explainer.problems();
    let explain = |problem: Problem| {
        let evidence = explainer.evidence(&problem);
        let fix = explainer.fix(&problem);
        let rules = fix.as_ref().and_then(Bnf::changed_rules);
        Explanation {
            headline: wording.headline(&problem, evidence.as_ref()),
            notes: wording.notes(&problem, evidence.as_ref()),
            help: match rules {
                Some(rules) => format!("{}:{rules}", wording::remedy(&problem)),
                None => wording.advice(&problem, evidence.as_ref()),
            },
            problem,
            evidence,
            fix,
        }
    };
    problems.into_iter().map(explain).collect()
}

/// One mistake in a grammar, as data and in words. It displays as the macro's errors do.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Explanation {
    /// What is wrong.
    pub problem: Problem,
    /// What the searches found, if the problem has conflicts.
    pub evidence: Option<Evidence>,
    /// A grammar for the same language without this problem, if one was found.
    pub fix: Option<Fix>,
    /// One line that names the rule, the terminal and the kind.
    pub headline: String,
    /// The example, the cause and the verdict. Each may have several lines.
    pub notes: Vec<String>,
    /// The fix, or what to try.
    pub help: String,
}

impl fmt::Display for Explanation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.headline)?;
        let mut remark = |label, text: &str| {
            write!(formatter, "\n  = {label}: {}", wording::layout::indented(text, 10))
        };
        for note in &self.notes {
            remark("note", note)?;
        }
        remark("help", &self.help)
    }
}
