//! A table as HTML.

use super::markup::{class, escape, join};
use super::rules::Rules;
use crate::explain::document::{Cell, Table, TableKind};

/// In a wider table, what a cell stands for shows only when it is pointed at.
const MAX_COLUMNS_WITH_DETAIL: usize = 9;

pub fn render(table: &Table, rules: &Rules<'_>) -> String {
    let kind = match table.kind {
        TableKind::List => "list",
        TableKind::Grid => "grid",
        TableKind::Trace => "trace",
    };
    let cell = |cell: &Cell| {
        let (tone, text, detail) = (class(cell.tone), linked(cell, rules), escape(&cell.detail));
        if detail.is_empty() {
            format!("<td{tone}>{text}</td>")
        } else if table.header.len() > MAX_COLUMNS_WITH_DETAIL {
            format!(r#"<td{tone} title="{detail}">{text}</td>"#)
        } else {
            format!("<td{tone}>{text}<small>{detail}</small></td>")
        }
    };
    let header = join(&table.header, |name| format!(r#"<th scope="col">{}</th>"#, escape(name)));
    let rows = join(&table.rows, |row| format!("<tr>{}</tr>\n", join(row, cell)));
    format!(
        "<div class=\"scroll\"><table class=\"{kind}\">\n\
         <thead><tr>{header}</tr></thead>\n<tbody>\n{rows}</tbody></table></div>\n"
    )
}

/// The text of a cell, with a link from each rule to its diagram.
fn linked(cell: &Cell, rules: &Rules<'_>) -> String {
    let (mut markup, mut done) = (String::new(), 0);
    for name in &cell.rules {
        markup += &escape(&cell.text[done..name.start]);
        markup += &rules.link_to_owner(&cell.text[name.clone()]);
        done = name.end;
    }
    markup + &escape(&cell.text[done..])
}
