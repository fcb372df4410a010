//! From inline text and included files to one list of tokens, preprocessed.

mod condition;
mod decode;
mod define;
mod directive;
mod files;
mod inline;
mod integer;
mod lex;
mod preprocess;
mod token;

pub use files::Files;
pub use integer::{evaluate, undefined};
pub use preprocess::tokens;
pub use token::{Kind, Token};
