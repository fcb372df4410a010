//! What rounding hands to drawing.

use super::word::Word;

/// A rounded value: -21.5 has the `digits` 215 and one decimal.
#[derive(Clone, Copy)]
pub struct Figure<W> {
    pub negative: bool,
    pub digits: W,
    /// How many zeros follow `digits`. An integer gets its decimals so, and cannot overflow.
    pub zeros: usize,
    /// How many digits and zeros lie after the point.
    pub decimals: usize,
}

impl<W: Word> Figure<W> {
    /// A value that rounded to zero loses its sign.
    #[inline(always)]
    pub fn new(negative: bool, digits: W, decimals: usize) -> Self {
        Self { negative: negative && digits != W::ZERO, digits, zeros: 0, decimals }
    }
}

/// What a row has room for.
#[derive(Clone, Copy)]
pub struct Room {
    pub width: usize,
    /// Bit `n` is set if a figure may have `n` decimals.
    pub decimals: u32,
    /// The row has no minus electrode.
    pub minus_takes_a_digit: bool,
}

impl Room {
    #[inline(always)]
    pub fn allows(self, decimals: usize) -> bool {
        self.decimals.unbounded_shr(decimals as u32) & 1 != 0
    }

    /// How many digits a value of that sign leaves for its numerals.
    #[inline(always)]
    pub fn numerals(self, negative: bool) -> usize {
        self.width.saturating_sub(usize::from(negative && self.minus_takes_a_digit))
    }
}

/// A value that can be rounded to decimals. A half goes away from zero.
pub trait Decimal: Copy {
    type Word: Word;

    /// The value with that many decimals, or `None` if a `Word` cannot hold it.
    fn rounded(self, decimals: usize) -> Option<Figure<Self::Word>>;

    /// Of the figures that `room` allows and that the row can draw, the shortest of those nearest to the value.
    fn closest(
        self,
        room: Room,
        can_draw: impl FnMut(Figure<Self::Word>) -> bool,
    ) -> Option<Figure<Self::Word>>;
}
