//! Cells that were meant as a piece of a digit. Left to `check`, such a slip would be blamed on the
//! digit, and marking that `partial` would hide it.

use std::collections::HashMap;

use crate::{
    diagnostic::{Error, nearest},
    site::{Site, Sited},
};

/// A sign such as `d1a` or `D1_A`, where digit `d1` lacks `a`. `signs` has lower-case keys.
pub fn sign_for_stroke(digit: &str, piece: &str, signs: &HashMap<String, Site>) -> Option<Error> {
    let lower = digit.to_ascii_lowercase();
    let site = ["", "_"].iter().find_map(|joint| signs.get(&format!("{lower}{joint}{piece}")))?;
    let error = Error::new(*site, format!("this is a sign, but digit `{digit}` lacks `{piece}`"));
    Some(error.suggest(Some(format!("{digit}.{piece}"))))
}

/// A digit such as `dl`, whose only piece is one that `d1` lacks. Gives the digit that was meant.
pub fn lone_piece<'a>(
    digit: &str,
    piece: Sited<&str>,
    lacking: impl Iterator<Item = &'a str>,
) -> Option<(&'a str, Error)> {
    let meant = nearest(digit, lacking)?;
    let error = Error::new(piece.site, format!("this is the only piece of digit `{digit}`"));
    Some((meant, error.suggest(Some(format!("{meant}.{}", piece.value)))))
}
