//! What an editor asks about a file, with places as byte offsets.

use std::ops::Range;
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

use serde_json::{Value, json};

use super::server::Server;

static SERVER: LazyLock<Mutex<Server>> = LazyLock::new(|| Mutex::new(Server::start()));

/// The one file of the one server. Tests take turns with it.
pub struct Document {
    server: MutexGuard<'static, Server>,
    pub text: String,
}

impl Document {
    pub fn open(text: &str) -> Self {
        let server = SERVER.lock().unwrap_or_else(PoisonError::into_inner);
        let mut document = Self { server, text: String::new() };
        document.set_text(text);
        document
    }

    pub fn set_text(&mut self, text: &str) {
        text.clone_into(&mut self.text);
        self.server.set_text(text);
    }

    /// The offset of the `^` in `context`, which is otherwise a piece of the text.
    pub fn find(&self, context: &str) -> usize {
        let start = self.text.find(&context.replace('^', ""));
        start.unwrap_or_else(|| panic!("no {context}")) + context.find('^').unwrap()
    }

    pub fn definitions(&mut self, at: usize) -> Vec<Range<usize>> {
        let links = self.ask("definition", at, json!({}));
        self.ranges(&links, "targetUri", "targetSelectionRange")
    }

    pub fn references(&mut self, at: usize) -> Vec<Range<usize>> {
        let found =
            self.ask("references", at, json!({ "context": { "includeDeclaration": true } }));
        self.ranges(&found, "uri", "range")
    }

    /// The text as it would be after the rename.
    pub fn renamed(&mut self, at: usize, name: &str) -> String {
        let offered = self.ask("prepareRename", at, json!({}));
        assert!(self.range(&offered).contains(&at));
        let answer = self.ask("rename", at, json!({ "newName": name }));
        let files = answer["documentChanges"].as_array().unwrap();
        assert_eq!(files.len(), 1, "{answer}");
        let edits = list(&files[0]["edits"]);
        let mut edits: Vec<_> =
            edits.map(|it| (self.range(&it["range"]), string(&it["newText"]))).collect();
        edits.sort_by_key(|(range, _)| range.start);
        assert!(edits.is_sorted_by(|(a, _), (b, _)| a.end <= b.start), "edits overlap: {answer}");
        let mut text = self.text.clone();
        for (range, new) in edits.into_iter().rev() {
            text.replace_range(range, &new);
        }
        text
    }

    pub fn hover(&mut self, at: usize) -> String {
        string(&self.ask("hover", at, json!({}))["contents"]["value"])
    }

    /// What each offer would put in, sorted.
    pub fn completions(&mut self, at: usize) -> Vec<String> {
        let answer = self.ask("completion", at, json!({}));
        let mut offers: Vec<_> =
            list(&answer["items"]).map(|it| string(&it["textEdit"]["newText"])).collect();
        offers.sort();
        offers
    }

    /// The first line of each of rust-analyzer's own errors and warnings, after the text it is on.
    pub fn diagnostics(&mut self) -> Vec<String> {
        let answer = self.ask("diagnostic", 0, json!({}));
        let shown = list(&answer["items"]).map(|item| {
            let (place, message) =
                (&self.text[self.range(&item["range"])], string(&item["message"]));
            format!("{place}: {}", message.lines().next().unwrap_or_default())
        });
        shown.collect()
    }

    fn ask(&mut self, method: &str, at: usize, mut params: Value) -> Value {
        let before = &self.text[..at];
        let line_start = before.rfind('\n').map_or(0, |end| end + 1);
        params["position"] =
            json!({ "line": before.matches('\n').count(), "character": at - line_start });
        params["textDocument"] = json!({ "uri": self.server.uri });
        self.server.request(&format!("textDocument/{method}"), &params)
    }

    /// Sorted, and each only once.
    fn ranges(&self, places: &Value, file: &str, range: &str) -> Vec<Range<usize>> {
        assert!(list(places).all(|it| string(&it[file]).ends_with("/editor/lib.rs")), "{places}");
        let mut ranges: Vec<_> = list(places).map(|it| self.range(&it[range])).collect();
        ranges.sort_by_key(|range| range.start);
        ranges.dedup();
        ranges
    }

    fn range(&self, range: &Value) -> Range<usize> {
        let number = |value: &Value| usize::try_from(value.as_u64().unwrap()).unwrap();
        let offset = |position: &Value| {
            let lines = self.text.split_inclusive('\n').take(number(&position["line"]));
            lines.map(str::len).sum::<usize>() + number(&position["character"])
        };
        offset(&range["start"])..offset(&range["end"])
    }
}

fn list(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}

fn string(value: &Value) -> String {
    value.as_str().unwrap_or_default().to_owned()
}
