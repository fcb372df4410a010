//! Digits cut into patches, and the patterns that those share. The core's `draw` explains both.

use std::collections::BTreeMap;

use pcf8576_core::__private::Bit;

pub struct Patch {
    /// An index into its `Patterns`.
    pub pattern: usize,
    pub byte: u16,
    pub mask: u8,
}

/// What lights each bit of a byte, from the most significant: a set of a glyph's pieces, or a set of
/// symbols. `None` is a bit that no patch uses.
type Pattern = [Option<u32>; 8];

#[derive(Default)]
pub struct Patterns(Vec<Pattern>);

impl Patterns {
    /// The patches of a digit, given what lights each of its bits.
    pub fn patches(&mut self, bits: impl Iterator<Item = (Bit, u32)>) -> Vec<Patch> {
        let mut bytes = BTreeMap::<u16, Pattern>::new();
        for (bit, lit_by) in bits {
            bytes.entry(bit / 8).or_default()[usize::from(bit % 8)] = Some(lit_by);
        }
        let patch = |(byte, own): (u16, Pattern)| Patch {
            pattern: self.share(own),
            byte,
            mask: own.iter().fold(0, |mask, lit_by| mask << 1 | u8::from(lit_by.is_some())),
        };
        bytes.into_iter().map(patch).collect()
    }

    /// Patches can share a pattern unless they use one bit for different things. So the two halves
    /// of a digit that straddles two bytes need only one.
    fn share(&mut self, own: Pattern) -> usize {
        let agrees = |pattern: &Pattern| {
            pattern
                .iter()
                .zip(&own)
                .all(|(theirs, own)| theirs.zip(*own).is_none_or(|(a, b)| a == b))
        };
        let index = self.0.iter().position(agrees).unwrap_or_else(|| {
            self.0.push(own);
            self.0.len() - 1
        });
        self.0[index].iter_mut().zip(own).for_each(|(theirs, own)| *theirs = theirs.or(own));
        index
    }

    /// Each pattern as the core stores it: for each of `entries`, the bits that this set lights.
    pub fn finish<const LEN: usize>(self, entries: [u32; LEN]) -> Vec<[u8; LEN]> {
        let bits = |pattern: &Pattern, entry: u32| {
            pattern
                .iter()
                .fold(0, |bits, lit_by| bits << 1 | u8::from(lit_by.unwrap_or(0) & entry != 0))
        };
        self.0.iter().map(|pattern| entries.map(|entry| bits(pattern, entry))).collect()
    }
}
