//! Figures from integers.

use super::{
    figure::{Decimal, Figure, Room},
    word::Word,
};

/// An integer whose last `decimals` digits lie after the point.
#[derive(Clone, Copy)]
pub struct Fixed<W> {
    pub negative: bool,
    pub magnitude: W,
    pub decimals: usize,
}

impl<W: Word> Decimal for Fixed<W> {
    type Word = W;

    #[inline(always)]
    fn rounded(self, decimals: usize) -> Option<Figure<W>> {
        let Self { negative, magnitude: mut digits, decimals: own } = self;
        if let Some(zeros) = decimals.checked_sub(own) {
            return Some(Figure { negative, digits, zeros, decimals });
        }
        // The last digit to go is the one that decides.
        let mut dropped = 0;
        for _ in decimals..own {
            dropped = digits.pop_digit();
        }
        Some(Figure::new(negative, digits + W::from((dropped >= 5).into()), decimals))
    }

    #[inline(always)]
    fn closest(self, room: Room, mut can_draw: impl FnMut(Figure<W>) -> bool) -> Option<Figure<W>> {
        let allowed = (self.decimals..room.width).filter(|&decimals| room.allows(decimals));
        allowed.filter_map(|decimals| self.rounded(decimals)).find(|&figure| can_draw(figure))
    }
}

/// A time as one figure, whose decimals are the fields after the first, with two digits each.
/// A field is `None` if it is negative.
#[inline(always)]
pub fn time<W: Word>(mut fields: impl Iterator<Item = Option<u64>>) -> Option<Figure<W>> {
    let mut figure = Figure::new(false, W::saturate(fields.next()??), 0);
    for field in fields {
        let field = field.filter(|&field| field < 100)?;
        for _ in 0..2 {
            figure.digits = (figure.digits < W::FULL).then(|| figure.digits * W::from(10))?;
        }
        figure.digits = figure.digits + W::saturate(field);
        figure.decimals += 2;
    }
    Some(figure)
}
