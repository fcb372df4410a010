//! How many decimals of a value a row shows.

use super::{row::Row, spell::spell};
use crate::decimal::{Figure, Fixed, Float, Word};

/// How a value is written. It gets the most decimals that fit, from `most` down to `fewest`.
#[derive(Clone, Copy, Debug)]
pub struct Format {
    /// Trailing zeros go, as far as the row's points allow. Otherwise they stay, and a zero before
    /// the point is left out if its digit cannot draw one, as on a meter.
    pub trimmed: bool,
    pub zero_pad: bool,
    pub fewest: u8,
    pub most: u8,
}

impl Format {
    pub const PLAIN: Self = Self { trimmed: true, zero_pad: false, fewest: 0, most: u8::MAX };

    #[inline(always)]
    pub const fn meter(fewest: u8, most: u8) -> Self {
        Self { trimmed: false, zero_pad: false, fewest, most }
    }

    #[inline(always)]
    pub const fn padded(self) -> Self {
        Self { zero_pad: true, ..self }
    }
}

/// Shows `value` with its last `decimals` numerals after the point. It rounds nothing, so a firmware
/// that calls only this links no more than it needs.
pub fn show_exact(
    ram: &mut [u8],
    row: &Row,
    value: i32,
    decimals: u8,
    zero_pad: bool,
    is_simple: bool,
) -> bool {
    let figure = Figure::new(value < 0, value.unsigned_abs(), decimals.into());
    let shown = spell(ram, row, &figure, zero_pad, is_simple);
    row.or_dashes(ram, shown)
}

/// `W` must be able to fill the row, unless it is `u64`.
pub fn show_float<W: Word>(
    ram: &mut [u8],
    row: &Row,
    value: impl Float<W>,
    format: Format,
    is_simple: bool,
) -> bool {
    let (is_wide, width) = (W::NUMERALS > u32::NUMERALS, row.digits.len());
    let value =
        value.fixed(format.most.into(), if is_wide { width.min(W::NUMERALS) } else { width });
    if is_wide && value.magnitude >= W::LIMIT {
        return row.or_dashes(ram, false);
    }
    // Further decimals would be zeros in place of the float's own.
    show_fixed(ram, row, &value, Format { most: value.decimals, ..format }, is_simple)
}

/// Tries ever fewer decimals, until the row can show the figure.
pub fn show_fixed<W: Word>(
    ram: &mut [u8],
    row: &Row,
    value: &Fixed<W>,
    format: Format,
    is_simple: bool,
) -> bool {
    // Counts of decimals from `end` on are ruled out. Trailing zeros go until `kept` decimals are left.
    let (mut end, mut kept) = (row.digits.len().min(usize::from(format.most) + 1), 0);
    while end > format.fewest.into() {
        let most = end - 1;
        if !format.trimmed {
            kept = most;
        }
        // Past the decimals that must be kept, a float's own rounding error is not shown.
        let decimals = if is_simple { most } else { most.min(value.meaningful.into()).max(kept) };
        let mut figure = value.rounded(decimals, kept);
        figure.least = (figure.decimals + usize::from(format.trimmed)).max(1);
        if spell(ram, row, &figure, format.zero_pad, is_simple) {
            return true;
        }
        // The row may lack a point there, so a trailing zero comes back before a decimal is given up.
        kept = figure.decimals + 1;
        if kept == end {
            // Give up a decimal. Trimmed, any counts beyond the value's own give the same figures.
            (end, kept) = (if format.trimmed { most.min(value.decimals.into()) } else { most }, 0);
        }
    }
    row.or_dashes(ram, false)
}
