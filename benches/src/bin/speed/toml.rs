//! The TOML race, on this repository's own files. Documents are compared by all their values.

use std::collections::BTreeMap;

use ll1_benches::Result;
use ll1_benches::toml::document::{Table, Value};
use ll1_benches::toml::grammar;
use toml::de::{DeTable, DeValue};

use crate::Settings;
use crate::contestant::{self, Contestant};
use crate::race::{self, Entrant, RaceOutcome};

const MANIFESTS: &[&str] = &[
    include_str!("../../../../Cargo.toml"),
    include_str!("../../../../benches/Cargo.toml"),
    include_str!("../../../../fuzz/Cargo.toml"),
    include_str!("../../../../ll1-codegen/Cargo.toml"),
    include_str!("../../../../ll1-core/Cargo.toml"),
    include_str!("../../../../ll1-macros/Cargo.toml"),
    include_str!("../../../../ll1-tables/Cargo.toml"),
    include_str!("../../../../test-support/Cargo.toml"),
];
const LOCK_FILE: &str = include_str!("../../../Cargo.lock");

const INVALID: &[&str] = &["a", "a =", "a = 1 b = 2", "a = 1\na = 2", "[a]\n[a]", r#"a = "\q""#];

/// A value of either parser.
#[derive(PartialEq)]
enum Summary {
    String(String),
    Integer(Option<i64>),
    Float(Option<f64>),
    Boolean(bool),
    /// Cargo's files hold none, so these are not told apart.
    DateOrTime,
    Array(Vec<Summary>),
    Table(BTreeMap<String, Summary>),
}

pub fn measure(settings: &Settings) -> Result<Vec<RaceOutcome>> {
    let packages =
        &LOCK_FILE[LOCK_FILE.find("[[package]]").ok_or("the lock file has no package")?..];
    let large = format!("{LOCK_FILE}{}", packages.repeat(19));
    let contestants = [
        Contestant::summarized(Entrant::LL1, |text| grammar::read(text).ok(), |root| table(&root)),
        Contestant::summarized(
            Entrant::peer("toml DeTable", 2.0),
            |text| DeTable::parse(text).ok(),
            |root| peer_table(root.get_ref()),
        ),
    ];
    contestant::refuse(INVALID, &contestants)?;
    let manifests = format!("{} manifests", MANIFESTS.len());
    let lock_file = format!("a lock file of {} kB", LOCK_FILE.len() / 1000);

    let large_name = format!("its packages 20 times, {} kB", large.len() / 1000);
    Ok(vec![
        race::compare(&manifests, MANIFESTS, &contestants, settings.budget)?,
        race::compare(&lock_file, &[LOCK_FILE], &contestants, settings.budget)?,
        race::compare(&large_name, &[&large], &contestants, settings.budget)?,
    ])
}

fn table(table: &Table<'_>) -> Summary {
    Summary::Table(table.iter().map(|(key, entry)| (key.to_owned(), value(entry))).collect())
}

fn value(entry: &Value<'_>) -> Summary {
    match entry {
        Value::String(text) => Summary::String(text.to_string()),
        Value::Integer(number) => Summary::Integer(Some(*number)),
        Value::Float(number) => Summary::Float(Some(*number)),
        Value::Boolean(truth) => Summary::Boolean(*truth),
        Value::DateTime(_) | Value::Date(_) | Value::Time(_) => Summary::DateOrTime,
        Value::Array(items) => Summary::Array(items.iter().map(value).collect()),
        Value::Table(entries) => table(entries),
    }
}

fn peer_table(table: &DeTable<'_>) -> Summary {
    let entries =
        table.iter().map(|(key, entry)| (key.get_ref().to_string(), peer_value(entry.get_ref())));
    Summary::Table(entries.collect())
}

fn peer_value(entry: &DeValue<'_>) -> Summary {
    match entry {
        DeValue::String(text) => Summary::String(text.to_string()),
        DeValue::Integer(digits) => {
            Summary::Integer(i64::from_str_radix(digits.as_str(), digits.radix()).ok())
        }
        DeValue::Float(digits) => Summary::Float(digits.as_str().parse().ok()),
        DeValue::Boolean(truth) => Summary::Boolean(*truth),
        DeValue::Datetime(_) => Summary::DateOrTime,
        DeValue::Array(items) => {
            Summary::Array(items.iter().map(|item| peer_value(item.get_ref())).collect())
        }
        DeValue::Table(entries) => peer_table(entries),
    }
}
