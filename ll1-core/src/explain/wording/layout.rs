//! Lays text out so that a message fits one screen, however big the grammar.

/// The most characters that are shown of one alternative, or of one stretch of input.
const PHRASE_WIDTH: usize = 64;
/// A rule to paste that is wider than this is broken between its alternatives.
const RULE_WIDTH: usize = 80;
/// Rules to paste that take more lines than this are not shown.
const RULE_LINES: usize = 14;
/// The most members that a list in a sentence names.
const LISTED: usize = 4;

/// Indented lines, to go after a colon.
pub fn block(lines: &[String]) -> String {
    lines.iter().flat_map(|line| ["\n  ", line]).collect()
}

/// The text with this many spaces before each line but the first.
pub fn indented(text: &str, spaces: usize) -> String {
    text.replace('\n', &format!("\n{}", " ".repeat(spaces)))
}

/// Rules ready to paste, from their names and alternatives. `None` if they are too long to show.
pub fn rule_lines(rules: &[(String, Vec<String>)]) -> Option<Vec<String>> {
    let mut lines = Vec::new();
    let mut unused = Vec::new();
    for (name, alternatives) in rules {
        let Some((first, others)) = alternatives.split_first() else {
            unused.push(format!("`{name}`"));
            continue;
        };
        let mut line = format!("{name} -> {first}");
        for alternative in others {
            if width(&line) + width(alternative) > RULE_WIDTH {
                lines.push(std::mem::replace(&mut line, "   ".to_owned()));
            }
            line = format!("{line} | {alternative}");
        }
        lines.push(line + ";");
    }
    if !unused.is_empty() {
        lines.push(format!("// {} can then go", list(unused, "and")));
    }
    // A very long line wraps on the screen, so it counts as several.
    let rows: usize = lines.iter().map(|line| width(line).div_ceil(2 * RULE_WIDTH)).sum();
    (rows <= RULE_LINES).then_some(lines)
}

/// `a`, `a and b`, `a, b and c`, or the first few and a count.
pub fn list(mut members: Vec<String>, conjunction: &str) -> String {
    if members.len() > LISTED {
        let more = members.len() - (LISTED - 1);
        members.truncate(LISTED - 1);
        members.push(format!("{more} more"));
    }
    match members.split_last() {
        Some((last, [])) => last.clone(),
        Some((last, others)) => format!("{} {conjunction} {last}", others.join(", ")),
        None => String::new(),
    }
}

/// A small number in words.
pub fn number(count: usize) -> String {
    let words = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
    words.get(count).map_or_else(|| count.to_string(), |&word| word.to_owned())
}

/// The text, without its middle if it is long.
pub fn shorten(text: &str) -> String {
    if width(text) <= PHRASE_WIDTH {
        return text.to_owned();
    }
    let words: Vec<_> = text.split(' ').collect();
    let start = fitting(words.iter(), PHRASE_WIDTH / 2);
    let end = fitting(words.iter().rev(), PHRASE_WIDTH / 2);
    if start + end >= words.len() {
        return text.to_owned();
    }
    format!("{} … {}", words[..start].join(" "), words[words.len() - end..].join(" "))
}

/// The first words, and an ellipsis for any others.
pub(super) fn start_of(words: &[String]) -> String {
    let shown = fitting(words.iter(), PHRASE_WIDTH * 2 / 3);
    words[..shown].join(" ") + if shown < words.len() { " …" } else { "" }
}

/// The last words, and an ellipsis for any others.
pub(super) fn end_of(words: &[String]) -> String {
    let hidden = words.len() - fitting(words.iter().rev(), PHRASE_WIDTH * 2 / 3);
    format!("{}{}", if hidden > 0 { "… " } else { "" }, words[hidden..].join(" "))
}

/// A [`block`] of two columns with `between` between them. Of more than `most` rows, the middle ones are
/// left out.
pub(super) fn columns(rows: &[(String, String)], between: &str, most: usize) -> String {
    let hidden = if rows.len() > most { rows.len() - (most - 1) } else { 0 };
    let top = (most / 2).min(rows.len());
    let shown = || rows[..top].iter().chain(&rows[top + hidden..]);
    let widest = shown().map(|(left, _)| width(left)).max().unwrap_or(0);
    // Formatting panics on a width past `u16::MAX`.
    let left_width = widest.min(u16::MAX.into());
    let mut lines: Vec<_> =
        shown().map(|(left, right)| format!("{left:left_width$}   {between}  {right}")).collect();
    if hidden > 0 {
        lines.insert(most / 2, format!("… {hidden} more …"));
    }
    block(&lines)
}

/// How many of `words` fit in `room`, with spaces; at least one.
fn fitting(words: impl Iterator<Item = impl AsRef<str>>, room: usize) -> usize {
    let (mut count, mut used) = (0, 0);
    for word in words {
        used += width(word.as_ref()) + 1;
        if count > 0 && used > room {
            break;
        }
        count += 1;
    }
    count
}

fn width(text: &str) -> usize {
    text.chars().count()
}
