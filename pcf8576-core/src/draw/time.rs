//! A time: a figure for each field, with a separator between them.

use super::{
    colons::{self, SharedColons},
    patch::{COLON, POINT},
    row::Row,
    spell::spell,
};
use crate::decimal::{Figure, Word};

/// Shows the fields with nothing between them, or dashes. `unsigned` gives `None` for a negative one.
pub fn show_fields<W: Word, T: Copy>(
    ram: &mut [u8],
    row: &Row,
    mut fields: &[T],
    unsigned: impl Fn(T) -> Option<u64>,
    zero_pad: bool,
    is_simple: bool,
) -> bool {
    let mut rest = *row;
    while let [earlier @ .., field] = fields
        && let Some(field) = unsigned(*field)
        && show_field(ram, &mut rest, W::saturate(field), earlier.is_empty(), zero_pad, is_simple)
    {
        if earlier.is_empty() {
            return true;
        }
        fields = earlier;
    }
    row.or_dashes(ram, false)
}

/// Takes a field's digits from the right of `rest`: all of them for the first, and two for any other.
fn show_field<W: Word>(
    ram: &mut [u8],
    rest: &mut Row,
    field: W,
    is_first: bool,
    zero_pad: bool,
    is_simple: bool,
) -> bool {
    let (mut own, mut figure) = (*rest, Figure::new(false, field, 0));
    if !is_first {
        let Some((left, last)) = rest.digits.split_last_chunk::<2>() else { return false };
        (rest.digits, own.digits, figure.least) = (left, last, 2);
    }
    spell(ram, &own, &figure, zero_pad, is_simple)
}

/// Lights a separator in each of that many gaps, and says whether just those are lit.
///
/// `separators` has a character for each gap from the left, and its last repeats. Without it, each
/// gap gets its colon, or else its point.
pub fn separate(
    ram: &mut [u8],
    row: &Row,
    gaps: usize,
    separators: Option<&str>,
    shared: SharedColons,
) -> bool {
    let (mut colons, mut shown) = (0, true);
    // Only each character's first byte is kept. That tells `:`, `.` and a space from any other.
    let mut marks = separators.unwrap_or("").bytes().filter(|byte| !matches!(byte, 0x80..0xC0));
    let mut chosen = separators.map(|_| b' ');
    for gap in 0..gaps {
        let index = row.digits.len().wrapping_sub(2 * (gaps - gap) + 1);
        let Some(digit) = row.digits.get(index) else { break };
        chosen = marks.next().or(chosen);
        if matches!(chosen, None | Some(b':')) && digit.light(ram, COLON) {
            colons += 1;
        } else if matches!(chosen, None | Some(b'.')) {
            shown &= digit.light(ram, POINT);
        } else {
            shown &= chosen == Some(b' ');
        }
    }
    shown && colons::are_just(colons, ram, row, shared)
}
