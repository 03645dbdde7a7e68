//! The two JSON races.

use ll1_benches::Result;
use ll1_benches::json::{self, Json, ll1_external, ll1_stand_ins, ll1_tree, ll1_validate};
use ll1_benches::lua::common::read_text;
use serde::de::IgnoredAny;

use crate::race::{self, Contestant, Entrant, RaceOutcome};
use crate::{Settings, corpora};

const EVERY_FORM: &str = " \t\r\n{ \"\\\"\\\\\\/\\b\\f\\n\\r\\t\\u00eF é😀\x7F\" : [ -0 , 10.25e+3,1E-2,true,false,null,[ ],{ },\"\" ] } ";

#[rustfmt::skip]
const INVALID: &[&str] = &[
    "", "1 2", "[", "[1,]", "[,]", "[1 2]", "[}", "{1:2}", r#"{"a"}"#, r#"{"a":1,}"#, "nul", "True",
    "01", "-", "+1", "1.", ".5", "1e", "1e+", "- 1", "1 .5", "\x0C1", "\u{A0}1",
    "\"", "\"\n\"", "\"\x1F\"", r#""\x""#, r#""\u123""#, r#""\u123g""#,
];

pub fn validate(settings: &Settings) -> Result<Vec<RaceOutcome>> {
    let contestants: &[Contestant<'_, ()>] = &[
        (Entrant::LL1, |text| ll1_validate::parse(text).ok()),
        (Entrant::peer("serde_json IgnoredAny", 1.3), |text| {
            serde_json::from_str::<IgnoredAny>(text).ok().map(drop)
        }),
        (Entrant::CONTEXTUAL, |text| json::ll1_validate_contextual::parse(text).ok()),
        (Entrant::information("ll1, `recovering()`"), |text| {
            faultless(ll1_validate::Parser::new(text).recovering().parse())
        }),
    ];
    run(&read(settings)?, contestants, settings)
}

pub fn tree(settings: &Settings) -> Result<Vec<RaceOutcome>> {
    let files = read(settings)?;
    let contestants: &[Contestant<'_, Json<'_>>] = &[
        (Entrant::LL1, |text| ll1_tree::parse(text).ok()),
        (Entrant::peer("descent over logos", 1.2), json::descent::parse),
        (Entrant::peer("rust-peg", 1.7), json::with_peg::parse),
        #[cfg(feature = "all-peers")]
        (Entrant::peer("lalrpop + logos", 1.0), json::with_lalrpop::parse),
        #[cfg(feature = "all-peers")]
        (Entrant::peer("winnow", 1.0), json::with_winnow::parse),
        #[cfg(feature = "all-peers")]
        (Entrant::peer("chumsky", 1.0), json::with_chumsky::parse),
        #[cfg(feature = "all-peers")]
        (Entrant::peer("pest", 1.0), json::with_pest::parse),
        (Entrant::CONTEXTUAL, |text| json::ll1_tree_contextual::parse(text).ok()),
        (Entrant::information("ll1, `recovering()`"), |text| {
            faultless(ll1_tree::Parser::new(text).recovering().parse())
        }),
        (Entrant::information("ll1, `recovering()`, `#[recover]`"), |text| {
            faultless(ll1_stand_ins::Parser::new(text).recovering().parse())
        }),
        (Entrant::information("ll1, `extern` logos"), ll1_external::parse_text),
    ];
    run(&files, contestants, settings)
}

/// The name and text of each file.
fn read(settings: &Settings) -> Result<Vec<(String, String)>> {
    let files = corpora::files(&settings.corpora.join("json-large"), "json")?;
    files.into_iter().map(|(name, path)| Ok((name, read_text(path)?))).collect()
}

fn run<'a, T: PartialEq>(
    files: &'a [(String, String)],
    contestants: &[Contestant<'a, T>],
    settings: &Settings,
) -> Result<Vec<RaceOutcome>> {
    race::agree("a sample of every form", EVERY_FORM, contestants)?;
    race::refuse(INVALID, contestants)?;
    let race = |(name, text): &'a (String, String)| {
        race::compare(name, text, contestants, settings.budget)
    };
    files.iter().map(race).collect()
}

fn faultless<T>(recovered: ll1::Recovered<T>) -> Option<T> {
    recovered.value.filter(|_| recovered.errors.is_empty())
}
