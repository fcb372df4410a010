//! A time: a figure, with a separator before each field but the first.

use super::{row::Row, speller::Notation};
use crate::{
    decimal::{Figure, Word},
    frame::bit::{self, Bit},
};

impl Row<'_> {
    #[inline(always)]
    pub(crate) fn show_time<W: Word>(
        &mut self,
        time: Option<Figure<W>>,
        zero_pad: bool,
        separators: bool,
    ) -> bool {
        let shown = self.show_figure(Notation::Time, zero_pad, |speller| {
            time.is_some_and(|time| speller.room.allows(time.decimals) && speller.spell(time))
        });
        let (Some(time), true) = (time, shown) else { return false };
        let all = self.table.separators;
        let own = all.get(self.margins.right..all.len() - self.margins.left).unwrap_or_default();
        let exact = !separators || separate(self.ram, own, time.decimals);
        exact && !(self.table.shared_colons && self.margins.any && spills(self.ram, own, all))
    }
}

/// Whether a lit dot of `own` is also in a separator of an affix.
fn spills(ram: &[u8], own: &[[Bit; 2]], all: &[[Bit; 2]]) -> bool {
    let count = |among: &[[Bit; 2]], dot| among.iter().filter(|dots| dots.contains(dot)).count();
    own.iter().flatten().any(|dot| bit::get(ram, *dot) && count(all, dot) > count(own, dot))
}

/// Lights the separator of every second digit up to `last`, and says whether just those are lit.
/// The row may lack one, or have it on one electrode with another.
fn separate(ram: &mut [u8], separators: &[[Bit; 2]], last: usize) -> bool {
    let is_wanted = |place: usize| place.is_multiple_of(2) && (2..=last).contains(&place);
    for (place, dots) in separators.iter().enumerate() {
        if is_wanted(place) {
            bit::put_all(ram, dots, true);
        }
    }
    separators.iter().enumerate().all(|(place, dots)| bit::get(ram, dots[0]) == is_wanted(place))
}
