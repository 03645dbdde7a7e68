//! Finds the input files.

use std::path::{Path, PathBuf};
use std::{fs, io};

use ll1_benches::Result;

pub const SOURCES: &str = "\
The input files are other people's, and are not in this repository. Put them in one folder:

  json-large/    data/*.json of https://github.com/serde-rs/json-benchmark (17b13dd)
  lua/testes/    the Lua files in testes/ of https://github.com/lua/lua (v5.4.8)
  lua/penlight/  the Lua files in lua/pl/ of https://github.com/lunarmodules/Penlight (c317508)
  graphql/       schema.graphql of https://github.com/octokit/graphql-schema (82ff2d4)";

/// The files with this extension, at any depth and in order, each with its path below `folder`.
pub fn files(folder: &Path, extension: &str) -> Result<Vec<(String, PathBuf)>> {
    let problem = |problem: String| format!("{}: {problem}\n\n{SOURCES}", folder.display());
    let mut paths = Vec::new();
    walk(folder, &mut paths).map_err(|error| problem(error.to_string()))?;
    paths.retain(|path| path.extension().is_some_and(|own| own == extension));
    if paths.is_empty() {
        return Err(problem(format!("no .{extension} files")).into());
    }
    paths.sort();
    let named = |path: PathBuf| Ok((path.strip_prefix(folder)?.display().to_string(), path));
    paths.into_iter().map(named).collect()
}

fn walk(folder: &Path, paths: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        match entry?.path() {
            path if path.is_dir() => walk(&path, paths)?,
            path => paths.push(path),
        }
    }
    Ok(())
}
