//! One mistake, or one probable slip.

use std::fmt::Display;

use crate::site::Site;

pub struct Error {
    pub site: Site,
    pub message: String,
    pub help: Option<Box<str>>,
    /// The input is past a limit, so the macro does no more work on it.
    pub is_fatal: bool,
}

impl Error {
    pub fn new(site: Site, message: impl Into<String>) -> Self {
        Self { site, message: message.into(), help: None, is_fatal: false }
    }

    /// Says how to mend it, unless something more exact has been said already.
    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help.get_or_insert_with(|| help.into().into());
        self
    }

    pub fn suggest(self, guess: Option<impl Display>) -> Self {
        match guess {
            Some(guess) => self.help(format!("did you mean `{guess}`?")),
            None => self,
        }
    }
}

/// What is probably a slip, in a layout that compiles.
pub struct Warning {
    /// Where it is, what is suspect, and how to mend it.
    pub(super) finding: Error,
    /// The word that silences it in an `allow` statement.
    pub(super) subject: String,
}

impl Warning {
    /// `subject` is one word, such as the label that it is about.
    pub fn new(site: Site, message: impl Into<String>, subject: impl Into<String>) -> Self {
        Self { finding: Error::new(site, message), subject: subject.into() }
    }

    /// Says how to mend it.
    pub fn help(self, help: impl Into<String>) -> Self {
        Self { finding: self.finding.help(help), ..self }
    }
}
