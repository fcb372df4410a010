//! Comments in files, and the text that doc comments give to rustdoc.

use super::text::{Piece, invalid};

pub(super) fn line(rest: &str) -> (usize, Piece) {
    let (line, after) = rest.split_once('\n').unwrap_or((rest, ""));
    let hides_code = || {
        let next = after.lines().next().unwrap_or_default().trim();
        !next.is_empty() && !next.starts_with("//")
    };
    let piece = match line.strip_prefix("///") {
        _ if line.trim_end().ends_with('\\') && hides_code() => {
            invalid("this comment ends in `\\`, which in C hides the next line: remove the `\\`")
        }
        Some(doc) if !doc.starts_with(['/', '<']) => Piece::Doc(plain(doc)),
        _ => Piece::Space,
    };
    (line.len(), piece)
}

pub(super) fn block(rest: &str) -> (usize, Piece) {
    let Some((inside, _)) = rest[2..].split_once("*/") else {
        return (rest.len(), invalid("this comment has no closing `*/`"));
    };
    let piece = match inside.strip_prefix('*') {
        Some(doc) if !doc.is_empty() && !doc.starts_with(['*', '<']) => {
            Piece::Doc(undecorate(doc).lines().map(plain).collect::<Vec<_>>().join("\n"))
        }
        _ => Piece::Space,
    };
    (inside.len() + 4, piece)
}

/// A block comment's text without its margin, which rustdoc would take for a list or for code.
pub fn undecorate(doc: &str) -> String {
    if !doc.contains('\n') {
        return doc.to_owned();
    }
    let lines = doc.trim().lines().map(|line| line.trim_start().trim_start_matches('*').trim());
    lines.map(|line| format!(" {line}")).collect::<Vec<_>>().join("\n")
}

/// Markdown that shows a line as it was written. A file's author had no rustdoc in mind, where
/// an indented line is a doctest, `[0]` a link and `<b>` HTML. Only `` `code` `` keeps its meaning.
fn plain(line: &str) -> String {
    let line = line.split_whitespace().collect::<Vec<_>>().join(" ");
    let has_code = line.matches('`').count() % 2 == 0 && !line.contains("``");
    let (mut text, mut in_code) = (String::from(" "), false);
    for (at, character) in line.char_indices() {
        let is_markup = match character {
            '`' if has_code => {
                in_code = !in_code;
                false
            }
            // rustdoc warns of a URL that is no link.
            ':' => line[at..].starts_with("://"),
            _ => "\\`*[]<>#~|&".contains(character),
        };
        if is_markup && !in_code {
            text.push('\\');
        }
        text.push(character);
    }
    text
}
