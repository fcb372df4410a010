//! A figure along a row, as one symbol for each digit.

use core::mem;

use super::{
    patch::{BLANK, DASH, PADDING, POINT},
    row::Row,
};
use crate::decimal::{Figure, Word};

/// If the row cannot show the figure, this gives `false` and leaves any picture, so the caller must
/// then draw something else. `is_simple` is that of the row's table.
pub fn spell<W: Word>(
    ram: &mut [u8],
    row: &Row,
    figure: &Figure<W>,
    zero_pad: bool,
    is_simple: bool,
) -> bool {
    let Figure { numerals: mut rest, zeros, decimals, least, negative } = *figure;
    if decimals >= row.digits.len() {
        return false;
    }
    // The sign goes to the minus electrode, or else to the first digit that is left over. A value that
    // rounded to zero has none.
    let mut sign = if negative && rest != W::ZERO { DASH } else { BLANK };
    if !is_simple && let Some(minus) = row.minus {
        minus.put(ram, mem::replace(&mut sign, BLANK), BLANK);
    }
    let padded = if zero_pad { row.digits.len() - usize::from(sign == DASH) } else { 0 };

    // Places count from the right, from 0.
    let (mut digits, mut place) = (row.digits, 0);
    while let [earlier @ .., digit] = digits {
        let symbol = if place >= zeros && rest != W::ZERO {
            rest.pop_numeral()
        } else if place < least {
            0
        } else if place < padded || place == decimals {
            PADDING
        } else {
            mem::replace(&mut sign, BLANK)
        };
        let mark = if place == decimals && place > 0 { POINT } else { BLANK };
        if mark == POINT && !digit.has_decimal_point || !is_simple && digit.lacks(symbol) {
            return false;
        }
        digit.put(ram, symbol, mark);
        (digits, place) = (earlier, place + 1);
    }
    sign == BLANK && rest == W::ZERO
}
