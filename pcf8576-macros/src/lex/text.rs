//! From a file's text to tokens.

use std::mem;

use super::token::{Kind, Token};
use crate::{limit, site::Site};

/// `site` gives the site of a range of bytes.
pub fn lex(text: &str, site: impl Fn(usize, usize) -> Site) -> Vec<Token> {
    let mut tokens = Vec::new();
    let (mut start, mut starts_line, mut docs) = (0, true, Vec::new());
    while let Some((len, piece)) = piece(&text[start..]) {
        let site = site(start, start + len);
        start += len;
        let kind = match piece {
            Piece::Token(Kind::Word(word)) if word.len() > limit::NAME.max => {
                Kind::Invalid(limit::NAME.error(site).message.into())
            }
            Piece::Token(kind) => kind,
            Piece::Doc(doc) => {
                docs.push(doc);
                continue;
            }
            Piece::Newline => {
                starts_line = true;
                continue;
            }
            Piece::Space => continue,
        };
        let (starts_line, docs) = (mem::take(&mut starts_line), mem::take(&mut docs));
        tokens.push(Token { kind, site, starts_line, docs });
    }
    tokens
}

enum Piece {
    Token(Kind),
    Doc(String),
    Newline,
    Space,
}

fn invalid(why: impl AsRef<str>) -> Piece {
    Piece::Token(Kind::Invalid(why.as_ref().into()))
}

/// What `rest` starts with, and its length in bytes.
fn piece(rest: &str) -> Option<(usize, Piece)> {
    let first = rest.chars().next()?;
    let run = |of: fn(char) -> bool| rest.find(|c| !of(c)).unwrap_or(rest.len());
    Some(match first {
        '\n' => (1, Piece::Newline),
        // Joined files leave a byte-order mark in the middle, and DOS a Ctrl-Z at the end.
        _ if first.is_whitespace() || matches!(first, '\u{FEFF}' | '\u{1A}') => {
            (first.len_utf8(), Piece::Space)
        }
        '/' if rest.starts_with("//") => line_comment(rest),
        '/' if rest.starts_with("/*") => block_comment(rest),
        '\\' => match rest[1..].trim_start_matches([' ', '\t']).strip_prefix('\n') {
            Some(next_line) => (rest.len() - next_line.len(), Piece::Space),
            None => (1, Piece::Token(Kind::Punct('\\'))),
        },
        '"' => string(rest),
        '\'' => character(rest),
        _ if first.is_ascii_alphanumeric() || first == '_' => {
            let len = run(|c| c.is_ascii_alphanumeric() || c == '_');
            (len, Piece::Token(Kind::Word(rest[..len].into())))
        }
        _ if first.is_ascii_punctuation() => (1, Piece::Token(Kind::Punct(first))),
        _ if first.is_ascii_control() => {
            (1, invalid(format!("U+{:04X} is a control character: remove it", u32::from(first))))
        }
        _ => {
            let (shown, code) = (first.escape_debug(), u32::from(first));
            let why =
                format!("`{shown}` (U+{code:04X}) is not ASCII, which only comments may hold");
            (run(|c| !c.is_ascii()), invalid(why))
        }
    })
}

fn line_comment(rest: &str) -> (usize, Piece) {
    let (line, after) = rest.split_once('\n').unwrap_or((rest, ""));
    let next = after.lines().next().unwrap_or_default().trim();
    let piece = match line.strip_prefix("///") {
        _ if line.trim_end().ends_with('\\') && !next.is_empty() && !next.starts_with("//") => {
            invalid("this comment ends in `\\`, which in C hides the next line: remove the `\\`")
        }
        Some(doc) if !doc.starts_with(['/', '<']) => Piece::Doc(doc.to_owned()),
        _ => Piece::Space,
    };
    (line.len(), piece)
}

fn block_comment(rest: &str) -> (usize, Piece) {
    let Some((inside, _)) = rest[2..].split_once("*/") else {
        return (rest.len(), invalid("this comment has no closing `*/`"));
    };
    let piece = match inside.strip_prefix('*') {
        Some(doc) if !doc.is_empty() && !doc.starts_with(['*', '<']) => Piece::Doc(undecorate(doc)),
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

/// Escapes are left as they are: no string that a layout reads has one.
fn string(rest: &str) -> (usize, Piece) {
    let (mut escaped, mut line_end) = (false, None);
    for (at, character) in rest.char_indices().skip(1) {
        match character {
            // A string may span lines, as a pin table does. But if a value does not end at this
            // quote, the quote starts the next string, and ours was left open.
            '"' if !escaped && line_end.is_some() && !ends_a_value(&rest[at + 1..]) => break,
            '"' if !escaped => return (at + 1, Piece::Token(Kind::Text(rest[1..at].into()))),
            '\n' if !escaped => line_end = line_end.or(Some(at)),
            _ => escaped = !escaped && character == '\\',
        }
    }
    (line_end.unwrap_or(rest.len()), invalid("this string has no closing `\"`"))
}

fn ends_a_value(after: &str) -> bool {
    after.trim_start().starts_with([';', ','])
}

fn character(rest: &str) -> (usize, Piece) {
    let (len, byte) = match *rest.as_bytes() {
        [_, b'\\', b'0', b'\'', ..] => (4, 0),
        [_, b'\\', b'n', b'\'', ..] => (4, b'\n'),
        [_, b'\\', b'r', b'\'', ..] => (4, b'\r'),
        [_, b'\\', b't', b'\'', ..] => (4, b'\t'),
        [_, b'\\', byte @ b' '..=b'~', b'\'', ..] => (4, byte),
        [_, byte @ b' '..=b'~', b'\'', ..] => (3, byte),
        _ => return (1, Piece::Token(Kind::Punct('\''))),
    };
    (len, Piece::Token(Kind::Character(byte.into())))
}
