//! The tokens that inline text and files have in common.

use std::{fmt, rc::Rc};

use crate::site::Site;

#[derive(Clone, PartialEq)]
pub enum Kind {
    /// Letters, digits and `_`: a name or a number. A name such as `lcd-bias` is three tokens,
    /// because rustc does not say whether tokens touch.
    Word(Rc<str>),
    /// A string, without its quotes.
    Text(Rc<str>),
    Character(char),
    Punct(char),
    /// Why no token could be read. It is no error where `#if` skips it.
    Invalid(Rc<str>),
}

#[derive(Clone)]
pub struct Token {
    pub kind: Kind,
    pub site: Site,
    /// Never set inline, where there are no lines.
    pub starts_line: bool,
    /// The doc comments before it.
    pub docs: Vec<String>,
}

impl Token {
    pub fn is(&self, punct: char) -> bool {
        self.kind == Kind::Punct(punct)
    }

    pub fn word(&self) -> Option<&str> {
        match &self.kind {
            Kind::Word(word) => Some(word),
            _ => None,
        }
    }

    /// A word that is no number.
    pub fn identifier(&self) -> Option<&str> {
        self.word().filter(|word| !word.starts_with(|c: char| c.is_ascii_digit()))
    }
}

impl fmt::Display for Token {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.kind {
            Kind::Word(text) | Kind::Invalid(text) => f.write_str(text),
            Kind::Text(text) => write!(f, "\"{text}\""),
            Kind::Character(character) => write!(f, "'{character}'"),
            Kind::Punct(punct) => write!(f, "{punct}"),
        }
    }
}
