//! Mistakes, as data. `expand::report` renders them.

use std::fmt::{Display, Write};

use crate::site::Site;

pub const MAX_SHOWN: usize = 50;

pub struct Error {
    pub site: Site,
    pub message: String,
    pub help: Option<String>,
}

impl Error {
    pub fn new(site: Site, message: impl Into<String>) -> Self {
        Self { site, message: message.into(), help: None }
    }

    /// Says how to mend it, unless something more exact has been said already.
    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help.get_or_insert_with(|| help.into());
        self
    }

    pub fn suggest(self, guess: Option<impl Display>) -> Self {
        match guess {
            Some(guess) => self.help(format!("did you mean `{guess}`?")),
            None => self,
        }
    }
}

#[derive(Default)]
pub struct Diagnostics {
    shown: Vec<Error>,
    hidden: usize,
    closed: bool,
}

impl Diagnostics {
    pub fn push(&mut self, error: Error) {
        // A file that is included twice has its mistakes twice.
        let extent = error.site.extent;
        let repeats = |old: &Error| old.site.extent == extent && old.message == error.message;
        if self.closed || (extent.is_some() && self.shown.iter().any(repeats)) {
            return;
        }
        if self.is_full() { self.hidden += 1 } else { self.shown.push(error) }
    }

    pub fn ok<T>(&mut self, result: Result<T, Error>) -> Option<T> {
        result.map_err(|error| self.push(error)).ok()
    }

    /// Reports a collision at its second place, and right after that at its first.
    pub fn collide(&mut self, error: Error, first: Site, note: impl Display) {
        let first = Site { order: error.site.order, ..first };
        let other = Error::new(first, format!("{}\nnote: {note}", error.message));
        self.push(error);
        self.push(other);
    }

    /// After a syntax error the later stages see only part of the layout, and would mislead.
    pub fn close_if_any(&mut self) {
        self.closed = !self.is_empty();
    }

    /// Reports a mistake that cuts the layout short, after which any other would mislead.
    pub fn stop(&mut self, error: Error) {
        self.push(error);
        self.closed = true;
    }

    pub fn is_closed(&self) -> bool {
        self.closed
    }

    pub fn is_empty(&self) -> bool {
        self.shown.is_empty()
    }

    /// Whether a further error would go unseen, so that a search for its help would be wasted.
    pub fn is_full(&self) -> bool {
        self.closed || self.shown.len() == MAX_SHOWN
    }

    #[cfg(any(test, fuzzing))]
    pub fn shown(&self) -> &[Error] {
        &self.shown
    }

    /// The errors in source order, and how many more there were.
    pub fn finish(mut self) -> (Vec<Error>, usize) {
        self.shown.sort_by_key(|error| error.site.order);
        (self.shown, self.hidden)
    }
}

/// The candidate that `word` is most likely a slip for. The first wins a tie.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_lowercase();
    let reach = (word.len() / 3).clamp(1, 3);
    candidates
        .into_iter()
        .filter(|candidate| candidate.len().abs_diff(word.len()) <= reach)
        .map(|candidate| (strsim::osa_distance(&word, &candidate.to_lowercase()), candidate))
        .filter(|&(distance, _)| distance <= reach && distance < word.len())
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, candidate)| candidate)
}

/// "`a`, `b` or `c`"
pub fn list(items: impl IntoIterator<Item: Display>, conjunction: &str) -> String {
    let mut items = items.into_iter().peekable();
    let mut text = String::new();
    while let Some(item) = items.next() {
        let _ = match (text.is_empty(), items.peek()) {
            (true, _) => write!(text, "`{item}`"),
            (false, Some(_)) => write!(text, ", `{item}`"),
            (false, None) => write!(text, " {conjunction} `{item}`"),
        };
    }
    text
}

/// "1 cell", "3 cells"
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
