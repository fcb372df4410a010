//! From inline text, and from a file's bytes, to tokens.

mod decode;
mod inline;
mod text;
mod token;

pub use decode::{Decoded, decode};
pub use inline::flatten;
pub use text::lex;
pub use token::{Kind, Token};
