//! The table of each element.

use std::collections::BTreeMap;

use pcf8576_core::__private::{Bit, GlyphPattern, Member, byte_and_mask, glyph_entries};

use super::{
    Ram,
    digit::Face,
    patch::Patterns,
    row::{DigitTable, RowTable},
};
use crate::model::{self, Layout, Shape};

pub struct Tables {
    /// One for each of the layout's elements.
    pub elements: Vec<Table>,
    /// All digits share these.
    pub glyph_patterns: Vec<GlyphPattern>,
}

pub enum Table {
    /// `bytes` has the same bits, as a mask for each byte that they lie in.
    Sign {
        bits: Vec<Bit>,
        bytes: BTreeMap<u16, u8>,
    },
    Bar(Vec<Member>),
    /// With the label of each sign.
    Choice(Vec<Member>, Vec<String>),
    Digit(DigitTable),
    Number(RowTable),
}

impl Tables {
    pub fn new(layout: &Layout, ram: &Ram) -> Self {
        let mut patterns = Patterns::default();
        let table = |element: &model::Element| match &element.shape {
            Shape::Sign(segments) => {
                sign(segments.iter().map(|&segment| ram.bit(segment)).collect())
            }
            Shape::Bar(steps) => Table::Bar(members(steps, ram)),
            Shape::Choice(signs) => {
                let labels = signs.iter().filter_map(|sign| sign.label.clone());
                Table::Choice(members(signs, ram), labels.collect())
            }
            Shape::Digit(digit) => {
                Table::Digit(DigitTable::new(&Face::upright(digit, ram), &mut patterns))
            }
            Shape::Number(number) => {
                Table::Number(RowTable::new(layout, number, ram, &mut patterns))
            }
        };
        let elements = layout.elements.iter().map(table).collect();
        Self { elements, glyph_patterns: patterns.finish(glyph_entries()) }
    }
}

fn sign(bits: Vec<Bit>) -> Table {
    let mut bytes = BTreeMap::new();
    for (index, mask) in bits.iter().copied().map(byte_and_mask) {
        *bytes.entry(index).or_default() |= mask;
    }
    Table::Sign { bits, bytes }
}

fn members(members: &[model::Member], ram: &Ram) -> Vec<Member> {
    let electrodes = (0..=u16::MAX).zip(members).flat_map(|(index, member)| {
        member.segments.iter().map(move |&segment| Member { index, bit: ram.bit(segment) })
    });
    electrodes.collect()
}
