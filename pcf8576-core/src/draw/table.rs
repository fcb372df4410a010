//! All that the macro says about a row.

use super::{
    colons::SharedColons,
    digit::{DigitTable, Lettering},
    row::Row,
};
use crate::decimal::Word;

/// What the macro says about a number, or about a digit as a row of one. Its parts lie apart, so
/// that a firmware links only those that its calls pass on.
#[derive(Debug)]
#[doc(hidden)]
pub struct RowTable {
    pub row: &'static Row,
    pub lettering: &'static Lettering,
    pub shared_colons: SharedColons,
    /// Some digit cannot draw some numeral, or the dash.
    pub lacks_symbols: bool,
    /// It lacks no symbol, has no minus electrode, and has no more digits than an `f32` is good for.
    /// Numbers take this as a plain argument, so a firmware of such rows links no code for any others.
    pub is_simple: bool,
}

impl RowTable {
    /// Whether 32 bits hold all that it can show.
    #[inline(always)]
    pub(crate) fn is_narrow(&self) -> bool {
        self.row.digits.len() <= u32::NUMERALS
    }

    /// From the left.
    pub fn digits(&self) -> impl Iterator<Item = DigitTable> + use<> {
        let Self { row, lettering, .. } = *self;
        row.digits.iter().map(move |digit| DigitTable { digit, lettering })
    }
}
