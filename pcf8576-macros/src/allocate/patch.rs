//! Digits cut into patches, and the patterns that those share. The core's `draw` explains both.

use std::collections::BTreeMap;

use pcf8576_core::Glyph;

use super::digit::Face;

pub struct Patch {
    /// An index into its `Patterns`.
    pub pattern: usize,
    pub byte: u16,
    pub mask: u8,
    pub last: bool,
}

/// What each bit of a byte shows, from the most significant. `None` is a bit that no patch uses.
type Pattern = [Option<Glyph>; 8];

#[derive(Default)]
pub struct Patterns(Vec<Pattern>);

impl Patterns {
    /// A digit with no electrodes still gets a patch, so that it keeps its place in a row.
    pub fn patches(&mut self, face: &Face) -> Vec<Patch> {
        let mut bytes = BTreeMap::<u16, Pattern>::new();
        for (&bit, &shows) in &face.bits {
            bytes.entry(bit / 8).or_default()[usize::from(bit % 8)] = Some(shows);
        }
        if bytes.is_empty() {
            bytes.insert(0, Pattern::default());
        }
        let count = bytes.len();
        let patch = |(index, (byte, own)): (usize, (u16, Pattern))| Patch {
            pattern: self.share(own),
            byte,
            mask: own.iter().fold(0, |mask, shows| mask << 1 | u8::from(shows.is_some())),
            last: index + 1 == count,
        };
        bytes.into_iter().enumerate().map(patch).collect()
    }

    /// Patches can share a pattern wherever they do not show different things on one bit. So the two
    /// halves of a digit that straddles two bytes need only one.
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

    /// Each pattern as the core stores it.
    pub fn finish<T>(self, store: fn(&[Glyph; 8]) -> T) -> Vec<T> {
        self.0.iter().map(|pattern| store(&pattern.map(Option::unwrap_or_default))).collect()
    }
}
