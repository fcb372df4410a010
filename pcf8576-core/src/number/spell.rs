//! From a rounded value to one symbol for each digit.

use super::word::Word;

/// A numeral from 0 to 9, `MINUS` or `BLANK`.
pub type Symbol = u8;
pub const MINUS: Symbol = 10;
pub const BLANK: Symbol = 11;

/// `digits`, with the last `decimals` of them after the point.
#[derive(Clone, Copy)]
pub struct Figure<W> {
    /// The sign before rounding.
    pub negative: bool,
    pub digits: W,
    pub decimals: u8,
}

impl<W: Word> Figure<W> {
    /// There is no -0.
    #[inline(always)]
    pub fn below_zero(&self) -> bool {
        self.negative && self.digits != W::from(0)
    }
}

/// A row of digits that can show figures.
pub trait Row<W> {
    /// Whether the row can show it. Finding out may draw on the row.
    fn fits(&mut self, figure: Figure<W>) -> bool;

    /// Shows a figure that fits, or dashes.
    fn draw(&mut self, figure: Option<Figure<W>>);
}

/// How a row writes a figure.
#[derive(Clone, Copy)]
pub struct Style {
    pub zero_pad: bool,
    /// The row has no minus electrode, so a minus takes a digit.
    pub minus_on_digit: bool,
}

/// A figure's symbols from the right, without end.
pub struct Spelling<W> {
    rest: W,
    /// How many numerals are still to come even if they are zeros.
    owed: isize,
    /// The symbol before the first numeral, and then the one before that.
    lead: Symbol,
    fill: Symbol,
}

impl<W: Word> Spelling<W> {
    #[inline(always)]
    pub fn new(figure: Option<Figure<W>>, width: usize, style: Style) -> Self {
        let Some(figure) = figure else {
            return Self { rest: W::from(0), owed: 0, lead: MINUS, fill: MINUS };
        };
        let minus = figure.below_zero() && style.minus_on_digit;
        let mut owed = isize::from(figure.decimals) + 1;
        if style.zero_pad {
            owed = owed.max(width as isize - isize::from(minus));
        }
        Self { rest: figure.digits, owed, lead: if minus { MINUS } else { BLANK }, fill: BLANK }
    }

    #[inline(always)]
    pub fn next(&mut self) -> Symbol {
        self.owed -= 1;
        if self.owed >= 0 || self.has_digits() {
            self.rest.pop_digit()
        } else {
            core::mem::replace(&mut self.lead, self.fill)
        }
    }

    /// Whether a numeral other than zero is still to come.
    #[inline(always)]
    pub fn has_digits(&self) -> bool {
        self.rest != W::from(0)
    }

    /// Whether only blanks are left.
    pub fn is_done(&self) -> bool {
        self.owed <= 0 && !self.has_digits() && self.lead == BLANK
    }
}
