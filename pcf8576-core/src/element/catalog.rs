//! The items of `Layout::ELEMENTS`.

use core::fmt;

use super::member::Member;
use crate::{
    draw::{DigitTable, Digits, RowTable},
    frame::{Electrode, Share, bit::Bit},
};

/// The name, kind and electrodes of one element of a layout.
#[derive(Clone, Copy)]
pub struct Element {
    name: &'static str,
    shares: &'static [Share],
    table: Table,
}

/// The kinds of element.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ElementKind {
    /// A [`Sign`](crate::Sign).
    Sign,
    /// A [`Bar`](crate::Bar).
    Bar,
    /// A [`Choice`](crate::Choice).
    Choice,
    /// A [`Digit`](crate::Digit).
    Digit,
    /// A [`Number`](crate::Number).
    Number,
}

/// The same tables that the element's accessor uses.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub enum Table {
    /// With the symbol that its glass's table prints, such as `℃`, if it has one.
    Sign(&'static [Bit], Option<&'static str>),
    Bar(&'static [Member]),
    /// With the label of each member.
    Choice(&'static [Member], &'static [&'static str]),
    Digit(&'static DigitTable),
    Number(&'static RowTable),
}

#[doc(hidden)]
pub const fn element(name: &'static str, shares: &'static [Share], table: Table) -> Element {
    Element { name, shares, table }
}

#[doc(hidden)]
pub const fn table(element: &Element) -> Table {
    element.table
}

impl Element {
    /// Its label, as the layout spells it.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// What kind of element it is.
    pub const fn kind(&self) -> ElementKind {
        match self.table {
            Table::Sign(..) => ElementKind::Sign,
            Table::Bar(_) => ElementKind::Bar,
            Table::Choice(..) => ElementKind::Choice,
            Table::Digit(_) => ElementKind::Digit,
            Table::Number(_) => ElementKind::Number,
        }
    }

    /// Its electrodes, each once, in the order of declaration: a bar's steps as they light; a
    /// digit's strokes, point and colon; a number's minus, then its digits from the left.
    pub fn electrodes(&self) -> impl Iterator<Item = Electrode> + use<> {
        let Self { shares, table, .. } = *self;
        table
            .bits()
            .enumerate()
            .filter(move |&(index, bit)| !table.bits().take(index).any(|earlier| earlier == bit))
            .filter_map(move |(_, bit)| Share::locate(shares, bit))
    }
}

impl Table {
    /// Some come more than once.
    fn bits(self) -> impl Iterator<Item = Bit> {
        let (bits, members, digit, digits): (&[Bit], &[Member], _, _) = match self {
            Self::Sign(bits, _) => (bits, &[], None, Digits::NONE),
            Self::Bar(members) | Self::Choice(members, _) => (&[], members, None, Digits::NONE),
            Self::Digit(&digit) => (&[], &[], Some(digit), Digits::NONE),
            Self::Number(number) => (number.minus, &[], None, number.digits),
        };
        let of_members = members.iter().map(|member| &member.bit);
        let of_digits = digit.into_iter().chain(digits.iter()).flat_map(|digit| digit.electrodes());
        bits.iter().chain(of_members).copied().chain(of_digits.map(|(_, bit)| bit))
    }
}

impl fmt::Debug for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Element");
        fields.field("name", &self.name).field("kind", &self.kind()).finish_non_exhaustive()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Element {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "{} {=str}", self.kind(), self.name);
    }
}
