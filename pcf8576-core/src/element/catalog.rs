//! The items of `Layout::ELEMENTS`.

use core::fmt;

use crate::{
    frame::{Electrode, Share, bit::Bit},
    number::NumberWiring,
    wiring::{DigitWiring, Member},
};

/// The name, kind and electrodes of one element of a layout.
#[derive(Clone, Copy)]
pub struct Element {
    name: &'static str,
    shares: &'static [Share],
    wiring: Wiring,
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
pub enum Wiring {
    Sign(&'static [Bit]),
    Bar(&'static [Member]),
    /// With the label of each member.
    Choice(&'static [Member], &'static [&'static str]),
    Digit(&'static DigitWiring),
    Number(&'static NumberWiring),
}

#[doc(hidden)]
pub const fn element(name: &'static str, shares: &'static [Share], wiring: Wiring) -> Element {
    Element { name, shares, wiring }
}

#[doc(hidden)]
pub const fn wiring(element: &Element) -> Wiring {
    element.wiring
}

impl Element {
    /// Its label, as the layout spells it.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// What kind of element it is.
    pub const fn kind(&self) -> ElementKind {
        match self.wiring {
            Wiring::Sign(_) => ElementKind::Sign,
            Wiring::Bar(_) => ElementKind::Bar,
            Wiring::Choice(..) => ElementKind::Choice,
            Wiring::Digit(_) => ElementKind::Digit,
            Wiring::Number(_) => ElementKind::Number,
        }
    }

    /// Its electrodes, each once, in the order of declaration: a bar's steps as they light; a
    /// digit's strokes, point and colon; a number's minus, then its digits from the left.
    pub fn electrodes(&self) -> impl Iterator<Item = Electrode> + use<> {
        let Self { shares, wiring, .. } = *self;
        wiring
            .bits()
            .enumerate()
            .filter(move |&(index, bit)| !wiring.bits().take(index).any(|earlier| earlier == bit))
            .filter_map(move |(_, bit)| Share::locate(shares, bit))
    }
}

impl Wiring {
    /// With repeats and unwired parts.
    fn bits(self) -> impl Iterator<Item = Bit> {
        let (bits, members, digits): (&[Bit], &[Member], &[DigitWiring]) = match self {
            Self::Sign(bits) => (bits, &[], &[]),
            Self::Bar(members) | Self::Choice(members, _) => (&[], members, &[]),
            Self::Digit(digit) => (&[], &[], core::slice::from_ref(digit)),
            Self::Number(number) => (number.minus, &[], number.digits),
        };
        let of_digit = |d: &'static DigitWiring| d.strokes.iter().chain([&d.point, &d.colon]);
        let of_members = members.iter().map(|member| &member.bit);
        bits.iter().chain(of_members).chain(digits.iter().flat_map(of_digit)).copied()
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
