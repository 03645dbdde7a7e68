//! The grammar's class, and all that could make it misleading.

use ll1_core::lookahead::LeastK;
use ll1_core::textbook::{Class, Doubt, Meaning};

use super::some_names;
use super::unreachable::Pruned;
use crate::explain::document::{PageBlock, Section, Tone};
use crate::explain::source::{Lowering, Origin, Source};
use crate::output::counted;

pub(super) struct Verdicts<'a> {
    pub(super) class: Class,
    pub(super) source: &'a Source,
    pub(super) pruned: Option<&'a Pruned>,
}

impl Verdicts<'_> {
    /// The verdicts in a few words each.
    pub(super) fn headline(&self) -> Vec<(Tone, String)> {
        let verdict = |holds, name, culprits: Option<&str>| {
            let text = match culprits {
                _ if holds => String::from(name),
                Some(culprits) => format!("not {name}, only because of {culprits}"),
                None => format!("not {name}"),
            };
            (self.tone(holds), text)
        };
        let mut verdicts = vec![verdict(self.is_ll1(), "LL(1)", self.ll1_culprits())];
        if let LeastK::Is(k @ 2..) = self.class.strong_ll {
            verdicts.push((self.tone(true), format!("strong LL({k})")));
        }
        verdicts
            .extend(self.class.slr1.map(|holds| verdict(holds, "SLR(1)", self.slr1_culprits())));
        verdicts.extend(self.condition().map(|it| (Tone::Doubtful, format!("but only {it}"))));
        match self.source.lowering {
            Some(Lowering { origin: Origin::Macro { conflicts }, .. }) => {
                verdicts[0].1.insert_str(0, "as plain BNF, ");
                let verb = if conflicts == 0 { "accepts" } else { "refuses" };
                verdicts.insert(0, (Tone::of(conflicts == 0), format!("the macro {verb} it")));
            }
            // As written, such rules are left-recursive.
            Some(Lowering { has_operators: true, .. }) => {
                verdicts[0].1.insert_str(0, "with its operators as loops, ");
            }
            _ => {}
        }
        verdicts
    }

    pub(super) fn caveats(&self) -> Vec<(Tone, String)> {
        let Some(Lowering { origin, has_operators }) = &self.source.lowering else {
            return self
                .source
                .reading
                .doubts
                .iter()
                .map(|it| (Tone::Doubtful, advice(it)))
                .collect();
        };
        let notation = match origin {
            Origin::Macro { .. } => "a `grammar!`".to_owned(),
            Origin::Text(notation) => notation.to_string(),
        };
        let mut caveats = vec![format!(
            "Read as {notation}. The report is on its plain BNF, where each group, option and list \
             is a rule."
        )];
        caveats.extend(match *origin {
            Origin::Macro { conflicts: 0 } if !self.is_ll1() => Some(
                "Its `rewrite`, `lookahead` and `prefer` attributes settle every conflict below: \
                 nothing needs to change."
                    .to_owned(),
            ),
            Origin::Macro { conflicts: conflicts @ 1.. } => Some(format!(
                "With its attributes applied, the macro has {}. `ll1 check` shows where, and \
                 what to change.",
                counted(conflicts, "error")
            )),
            _ => None,
        });
        if *has_operators {
            caveats.push(
                "A rule with precedences appears as an operand and a loop of operators: the same \
                 language, with flat trees."
                    .to_owned(),
            );
        }
        let left_out = self.source.rules_left_out();
        if !left_out.is_empty() {
            caveats.push(format!("Unreachable, and so left out: {}.", some_names(&left_out)));
        }
        caveats.into_iter().map(|caveat| (Tone::Plain, caveat)).collect()
    }

    pub(super) fn section(&self) -> Section {
        let subject = if self.source.lowering.is_some() { "plain BNF" } else { "grammar" };
        let tones = [self.is_ll1(), self.class.slr1 == Some(true)].map(|holds| self.tone(holds));
        let sentence =
            |(tone, verdict)| PageBlock::Paragraph(tone, format!("The {subject} is {verdict}."));
        let mut blocks: Vec<_> =
            tones.into_iter().zip(self.class.to_string().split("; ")).map(sentence).collect();
        for (name, culprits) in [("LL(1)", self.ll1_culprits()), ("SLR(1)", self.slr1_culprits())] {
            blocks.extend(
                culprits.map(|it| PageBlock::plain(format!("Without {it}, it is {name}."))),
            );
        }
        let condition = self.condition().map(|it| format!("This holds only {it}."));
        blocks.extend(condition.map(|it| PageBlock::Paragraph(Tone::Doubtful, it)));
        Section { title: "Class", blocks }
    }

    fn is_ll1(&self) -> bool {
        self.class.strong_ll == LeastK::Is(1)
    }

    fn tone(&self, holds: bool) -> Tone {
        if self.source.reading.doubts.is_empty() { Tone::of(holds) } else { Tone::Doubtful }
    }

    fn ll1_culprits(&self) -> Option<&str> {
        Some(&self.pruned.filter(|it| !self.is_ll1() && it.is_ll1())?.culprits)
    }

    fn slr1_culprits(&self) -> Option<&str> {
        Some(&self.pruned.filter(|it| self.class.slr1 == Some(false) && it.is_slr1())?.culprits)
    }

    /// The reading that the verdicts rest on, if another is likely.
    fn condition(&self) -> Option<String> {
        let signs: Vec<_> = self.source.reading.doubts.iter().map(|it| it.sign.as_str()).collect();
        let terminals = match signs[..] {
            [] => return None,
            [one] if !one.contains(' ') => "a terminal",
            _ => "terminals",
        };
        Some(format!("with {} read as {terminals}", some_names(&signs)))
    }
}

/// How to write either thing that the sign may have meant.
fn advice(Doubt { sign, meaning, .. }: &Doubt) -> String {
    const EBNF: &str = "use `ll1 explain --notation ebnf`";
    let (meant, cure) = match meaning {
        Meaning::Option => ("an option", format!("{EBNF}, or a rule like `Opt -> x | ε`")),
        Meaning::Repetition => {
            ("repetition", format!("{EBNF}, or a rule like `List -> x List | ε`"))
        }
        Meaning::Choice => ("\"or\"", "write `|`".to_owned()),
        _ => ("the empty string", "write `ε` or `eps`".to_owned()),
    };
    let quoted: Vec<_> = sign.split(' ').map(|part| format!("\"{part}\"")).collect();
    format!("If `{sign}` means {meant}, {cure}. If not, write `{}`.", quoted.join(" … "))
}
