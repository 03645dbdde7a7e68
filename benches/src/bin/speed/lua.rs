//! The Lua races. The trees differ in type, so they are compared by their number of statements.

use std::hint::black_box;
use std::process::{Command, Stdio};
use std::{fs, slice};

use ll1_benches::lua::common::{original_bytes, read_text_with_stand_ins};
use ll1_benches::lua::contextual;
use ll1_benches::lua::grammar::{self, Parser};
use ll1_benches::timing::Timer;
use ll1_benches::{Result, package};

use crate::race::{self, Entrant, RaceOutcome};
use crate::{Settings, corpora};

struct File {
    name: String,
    text: String,
}

pub fn tree(settings: &Settings) -> Result<Vec<RaceOutcome>> {
    let (files, refused) = read(settings)?;
    let mut timers = contestants(&files, Trees::Kept);
    timers.push((Entrant::CONTEXTUAL, timer(&files, Trees::Kept, contextual::parse)));
    timers.push((
        Entrant::information("ll1, `recovering()`, `#[recover]`"),
        timer(&files, Trees::Kept, |text| Parser::new(text).recovering().parse()),
    ));
    timers.extend(luac(&files)?.map(|timer| (Entrant::information("`luac5.4 -p`"), timer)));
    let name = format!("{} files", files.len());
    let mut whole = race::time(&name, bytes(&files), &timers, settings.budget);
    if !refused.is_empty() {
        whole.note = Some(format!("Left out, as full_moon refuses them: {}.", refused.join(", ")));
    }

    let mut details = Vec::new();
    if cfg!(feature = "all-peers") {
        let timers = contestants(&files, Trees::Dropped);
        details.push(race::time("with the drop timed", bytes(&files), &timers, settings.budget));
        details.extend(worst_file(&files, settings));
    }
    let details = details.into_iter().map(|outcome| RaceOutcome { charted: false, ..outcome });
    Ok([whole].into_iter().chain(details).collect())
}

/// The files that all the parsers accept, and the names of the others.
fn read(settings: &Settings) -> Result<(Vec<File>, Vec<String>)> {
    let (mut files, mut refused) = (Vec::new(), Vec::new());
    for (name, path) in corpora::files(&settings.corpora.join("lua"), "lua")? {
        let text = grammar::without_shebang(&read_text_with_stand_ins(path)?).to_owned();
        let file = File { name, text };
        if is_comparable(&file)? { files.push(file) } else { refused.push(file.name) }
    }
    if files.is_empty() {
        return Err("full_moon refuses every Lua file".into());
    }
    Ok((files, refused))
}

/// Whether full_moon accepts the file too. It is an error if two parsers read it differently.
fn is_comparable(File { name, text }: &File) -> Result<bool> {
    let chunk = grammar::parse(text).map_err(|error| format!("{name}:{error}"))?;
    let recovered = Parser::new(text).recovering().parse();
    if !recovered.errors.is_empty() || recovered.value.as_ref() != Some(&chunk) {
        return Err(format!("`recovering()` changes the result for {name}").into());
    }
    if contextual::parse(text).map(|tree| format!("{tree:?}")) != Ok(format!("{chunk:?}")) {
        return Err(format!("`#![contextual]` changes the result for {name}").into());
    }
    #[cfg(feature = "all-peers")]
    {
        let Ok(tree) = full_moon::parse(text) else { return Ok(false) };
        let is_empty = |statement: &grammar::Stat<'_>| matches!(statement, grammar::Stat::Empty);
        let statements = chunk.0.statements.iter().filter(|statement| !is_empty(statement));
        if statements.count() != tree.nodes().stmts().count() {
            return Err(format!("full_moon and ll1 disagree on {name}").into());
        }
    }
    Ok(true)
}

/// The file on which ll1's ratio to full_moon is lowest.
fn worst_file(files: &[File], settings: &Settings) -> Option<RaceOutcome> {
    let outcomes = files.iter().map(|file| {
        let timers = contestants(slice::from_ref(file), Trees::Kept);
        let name = format!("worst file: {}", file.name);
        race::time(&name, file.text.len(), &timers, settings.budget / files.len() as u32)
    });
    outcomes.min_by(|a, b| a.scores[1].ratio.median.total_cmp(&b.scores[1].ratio.median))
}

/// What becomes of each tree while the clock runs.
#[derive(Clone, Copy)]
enum Trees {
    Kept,
    Dropped,
}

fn contestants(files: &[File], trees: Trees) -> Vec<(Entrant, Timer<'_>)> {
    vec![
        (Entrant::LL1, timer(files, trees, grammar::parse)),
        #[cfg(feature = "all-peers")]
        (Entrant::peer("full_moon", 3.0), timer(files, trees, full_moon::parse)),
    ]
}

fn timer<'a, T: 'a>(files: &'a [File], trees: Trees, parse: fn(&'a str) -> T) -> Timer<'a> {
    let parse_all = move || files.iter().map(move |file| black_box(parse(black_box(&file.text))));
    match trees {
        Trees::Kept => Timer::new(move || parse_all().collect::<Vec<_>>()),
        Trees::Dropped => Timer::new(move || parse_all().for_each(drop)),
    }
}

/// Lua's own compiler, if it is installed. Each file becomes a function, so one process reads all.
fn luac(files: &[File]) -> Result<Option<Timer<'static>>> {
    let folder = package().join("target");
    fs::create_dir_all(&folder)?;
    let path = folder.join("corpus.lua");
    let functions = files.iter().map(|file| format!("_ = function(...)\n{}\nend\n", file.text));
    fs::write(&path, original_bytes(&functions.collect::<String>()))?;
    let run = move || Command::new("luac5.4").arg("-p").arg(&path).stdin(Stdio::null()).status();
    match run() {
        Ok(status) if status.success() => Ok(Some(Timer::new(run))),
        Ok(status) => Err(format!("luac5.4 refuses the Lua files: {status}").into()),
        Err(error) => {
            eprintln!("leaving out luac5.4: {error}");
            Ok(None)
        }
    }
}

fn bytes(files: &[File]) -> usize {
    files.iter().map(|file| file.text.len()).sum()
}
