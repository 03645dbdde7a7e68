//! The JSON races.

use ll1_benches::Result;
use ll1_benches::json::{self, Json, ll1_external, ll1_tree, ll1_validate};
use ll1_benches::lua::common::read_text;
use serde::de::IgnoredAny;

use crate::contestant::{self, Contestant, faultless};
use crate::race::{self, Entrant, RaceOutcome};
use crate::{Settings, corpora};

const EVERY_FORM: &str = " \t\r\n{ \"\\\"\\\\\\/\\b\\f\\n\\r\\t\\u00eF é😀\x7F\" : [ -0 , 10.25e+3,1E-2,true,false,null,[ ],{ },\"\" ] } ";

#[rustfmt::skip]
const INVALID: &[&str] = &[
    "", "1 2", "[", "[1,]", "[,]", "[1 2]", "[}", "{1:2}", r#"{"a"}"#, r#"{"a":1,}"#, "nul", "True",
    "01", "-", "+1", "1.", ".5", "1e", "1e+", "- 1", "1 .5", "\x0C1", "\u{A0}1",
    "\"", "\"\n\"", "\"\x1F\"", r#""\x""#, r#""\u123""#, r#""\u123g""#,
];

pub fn validate(settings: &Settings) -> Result<Vec<RaceOutcome>> {
    let files = read(settings)?;
    let contestants: &[Contestant<'_, ()>] = &[
        Contestant::new(Entrant::LL1, |text| ll1_validate::parse(text).ok()),
        Contestant::new(Entrant::peer("serde_json IgnoredAny", 1.3), |text| {
            serde_json::from_str::<IgnoredAny>(text).ok().map(drop)
        }),
        Contestant::new(Entrant::CONTEXTUAL, |text| {
            json::ll1_validate_contextual::parse(text).ok()
        }),
        Contestant::new(Entrant::information("ll1, `recovering()`"), |text| {
            faultless(ll1_validate::Parser::new(text).recovering().parse())
        }),
        #[cfg(feature = "baseline")]
        Contestant::new(Entrant::baseline(1.0), |text| json::baseline_validate::parse(text).ok()),
    ];
    run(&files, contestants, settings)
}

pub fn tree(settings: &Settings) -> Result<Vec<RaceOutcome>> {
    let files = read(settings)?;
    run(&files, &tree_builders(), settings)
}

pub fn tree_builders<'a>() -> Vec<Contestant<'a, Json<'a>>> {
    vec![
        Contestant::new(Entrant::LL1, |text| ll1_tree::parse(text).ok()),
        Contestant::new(Entrant::peer("descent over logos", 1.2), json::descent::parse),
        Contestant::new(Entrant::peer("rust-peg", 1.7), json::with_peg::parse),
        #[cfg(feature = "all-peers")]
        Contestant::new(Entrant::peer("lalrpop + logos", 1.0), json::with_lalrpop::parse),
        #[cfg(feature = "all-peers")]
        Contestant::new(Entrant::peer("winnow", 1.0), json::with_winnow::parse),
        #[cfg(feature = "all-peers")]
        Contestant::new(Entrant::peer("chumsky", 1.0), json::with_chumsky::parse),
        #[cfg(feature = "all-peers")]
        Contestant::new(Entrant::peer("pest", 1.0), json::with_pest::parse),
        Contestant::new(Entrant::CONTEXTUAL, |text| json::ll1_tree_contextual::parse(text).ok()),
        #[cfg(feature = "baseline")]
        Contestant::new(Entrant::baseline(1.0), |text| json::baseline_tree::parse(text).ok()),
    ]
}

pub fn external(settings: &Settings) -> Result<Vec<RaceOutcome>> {
    let files = read(settings)?;
    let contestants = [
        Contestant::new(Entrant::information("ll1, `extern` logos"), ll1_external::parse_text),
        Contestant::new(Entrant::peer("descent over logos", 0.9), json::descent::parse),
    ];
    run(&files, &contestants, settings)
}

pub fn syntax_tree(settings: &Settings) -> Result<Vec<RaceOutcome>> {
    let files = read(settings)?;
    let contestants: &[Contestant<'_, Vec<&str>>] = &[
        Contestant::summarized(
            Entrant::LL1,
            |text| {
                let tree = json::ll1_syntax_tree::Parser::new(text).syntax_tree();
                tree.errors().is_empty().then_some(tree)
            },
            |tree| tree.tokens().map(|leaf| leaf.text()).collect(),
        ),
        #[cfg(feature = "all-peers")]
        Contestant::summarized(
            Entrant::peer("lelwel", 2.0),
            json::with_lelwel::parse,
            json::with_lelwel::leaves,
        ),
    ];
    run(&files, contestants, settings)
}

/// The name and text of each file.
pub fn read(settings: &Settings) -> Result<Vec<(String, String)>> {
    let files = corpora::files(&settings.corpora.join("json-large"), "json")?;
    files.into_iter().map(|(name, path)| Ok((name, read_text(path)?))).collect()
}

pub fn run<'a, T: PartialEq>(
    files: &'a [(String, String)],
    contestants: &[Contestant<'a, T>],
    settings: &Settings,
) -> Result<Vec<RaceOutcome>> {
    contestant::agree("a sample of every form", EVERY_FORM, contestants)?;
    contestant::refuse(INVALID, contestants)?;
    let race = |(name, text): &'a (String, String)| {
        race::compare(name, &[text], contestants, settings.budget)
    };
    files.iter().map(race).collect()
}
