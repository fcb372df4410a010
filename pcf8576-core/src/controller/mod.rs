//! The bus side: a folder for each controller, and what they share. Nothing here knows an element.

pub mod chip;
pub mod pcf8576;
