//! Turns plain text into HTML.

use crate::explain::document::Tone;

/// Every string of the document goes through here, so that it stays text.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

pub fn join<T>(items: &[T], markup: impl Fn(&T) -> String) -> String {
    items.iter().map(markup).collect()
}

pub fn class(tone: Tone) -> &'static str {
    match tone {
        Tone::Plain => "",
        Tone::Good => r#" class="good""#,
        Tone::Bad => r#" class="bad""#,
        Tone::Doubtful => r#" class="doubtful""#,
    }
}

/// Sets what is between backticks as code, unless a name has a backtick of its own.
pub fn prose(text: &str) -> String {
    let parts: Vec<_> = text.split('`').collect();
    if parts.len() % 2 == 0 || parts.iter().skip(1).step_by(2).any(|code| code.is_empty()) {
        return escape(text);
    }
    let pair = |pair: &[&str]| match pair {
        [words, code] => format!("{}<code>{}</code>", escape(words), escape(code)),
        _ => escape(pair[0]),
    };
    parts.chunks(2).map(pair).collect()
}

pub fn listing(lines: &str) -> String {
    if lines.is_empty() {
        String::new()
    } else {
        format!("<pre>{}</pre>\n", escape(lines.trim_end()))
    }
}
