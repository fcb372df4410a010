//! The bus side. Nothing here knows an element.

pub mod pcf8576;
