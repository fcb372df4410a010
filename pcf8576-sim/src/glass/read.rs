//! Looks at the chips through a layout's wiring. The frame's own bytes play no part.

use std::collections::BTreeSet;

use pcf8576_core::__private::{self as layout, Bit, DigitWiring, Wiring};
use pcf8576_core::{Electrode, Glyph, Layout, OneAddress, Sa0};

use super::element::{Digit, Element, Look, Member};
use crate::{Bus, Chip, Glass};

impl Bus {
    /// A bus with the chips that a layout declares, in order of address and sub-address.
    pub fn for_layout<L: Layout>() -> Self {
        Self::new(L::CHIPS.iter().map(|chip| {
            Chip::new(chip.address).with_sub_address(chip.sub_address).with_pins(chip.pins)
        }))
    }

    /// What a glass with this layout shows now.
    ///
    /// # Panics
    ///
    /// If the bus lacks a chip or a pin that the layout uses.
    #[track_caller]
    pub fn glass<L: Layout>(&self) -> Glass {
        self.read::<L>(None)
    }

    /// Like [`glass`](Self::glass), for a driver made by `with_sa0`.
    ///
    /// # Panics
    ///
    /// If the bus lacks a chip or a pin that the layout uses.
    #[track_caller]
    pub fn glass_with_sa0<L: OneAddress>(&self, sa0: Sa0) -> Glass {
        self.read::<L>(Some(sa0))
    }

    #[track_caller]
    fn read<L: Layout>(&self, sa0: Option<Sa0>) -> Glass {
        let chips = self.wire().chips.clone();
        let mut lit = BTreeSet::new();
        for at in L::ELEMENTS.iter().flat_map(|element| element.electrodes()) {
            let address = sa0.map_or(at.address(), |sa0| at.address() & !1 | sa0 as u8);
            let sub_address = at.sub_address();
            let wanted = |chip: &&Chip| (chip.address, chip.sub_address) == (address, sub_address);
            let Some(chip) = chips.iter().find(wanted) else {
                panic!("the bus has no chip at address {address:#04x}, sub-address {sub_address}");
            };
            if chip.is_lit(at.pin(), at.backplane()) {
                lit.insert(at);
            }
        }
        let reader = Reader { chips: L::CHIPS, lit };
        Glass { elements: L::ELEMENTS.iter().map(|element| reader.element(element)).collect() }
    }
}

struct Reader {
    chips: &'static [layout::Chip],
    lit: BTreeSet<Electrode>,
}

impl Reader {
    fn element(&self, element: &pcf8576_core::Element) -> Element {
        let look = match layout::wiring(element) {
            Wiring::Sign(bits) => Look::Sign(self.all_lit(bits)),
            Wiring::Bar(steps) => Look::Bar(group(steps).iter().map(|s| self.all_lit(s)).collect()),
            Wiring::Choice(members, names) => Look::Choice(self.members(members, names)),
            Wiring::Digit(digit) => Look::Digits { minus: None, digits: vec![self.digit(digit)] },
            Wiring::Number(number) => Look::Digits {
                minus: (!number.minus.is_empty()).then(|| self.all_lit(number.minus)),
                digits: number.digits.iter().map(|digit| self.digit(digit)).collect(),
            },
        };
        let (name, kind) = (element.name(), element.kind());
        Element { name, kind, label: name.into(), electrodes: element.electrodes().collect(), look }
    }

    fn members(&self, all: &[layout::Member], names: &[&'static str]) -> Vec<Member> {
        let member = |(bits, &name): (&Vec<Bit>, &&'static str)| {
            let lit = self.all_lit(bits);
            let stray = all.iter().any(|m| !bits.contains(&m.bit) && self.all_lit(&[m.bit]));
            Member { name, label: name.into(), lit, alone: lit && !stray }
        };
        group(all).iter().zip(names).map(member).collect()
    }

    fn digit(&self, wiring: &DigitWiring) -> Digit {
        let mut digit =
            Digit { segments: wiring.strokes.len(), wired: Glyph::BLANK, lit: Glyph::BLANK };
        let marks = [(wiring.point, Glyph::DP), (wiring.colon, Glyph::COLON)];
        for (bit, part) in wiring.strokes.iter().copied().zip(strokes(digit.segments)).chain(marks)
        {
            let Some(lit) = self.is_lit(bit) else { continue };
            digit.wired |= part;
            if lit {
                digit.lit |= part;
            }
        }
        digit
    }

    fn all_lit(&self, bits: &[Bit]) -> bool {
        bits.iter().all(|&bit| self.is_lit(bit) == Some(true))
    }

    /// `None` for a part that is not wired.
    fn is_lit(&self, bit: Bit) -> Option<bool> {
        layout::Chip::locate(self.chips, bit).map(|at| self.lit.contains(&at))
    }
}

/// The electrodes of each step of a bar, or of each sign of a choice.
fn group(members: &[layout::Member]) -> Vec<Vec<Bit>> {
    let count = members.iter().map(|member| member.index + 1).max().unwrap_or(0);
    let bits = |index| members.iter().filter(move |m| m.index == index).map(|m| m.bit).collect();
    (0..count).map(bits).collect()
}

/// The strokes of a digit of that many segments, in reference order.
fn strokes(segments: usize) -> Vec<Glyph> {
    use Glyph as G;
    let star = [G::G1, G::G2, G::H, G::I, G::J, G::K, G::L, G::M];
    match segments {
        7 => vec![G::A, G::B, G::C, G::D, G::E, G::F, G::G],
        14 => [&[G::A, G::B, G::C, G::D, G::E, G::F][..], &star].concat(),
        _ => [[G::A1, G::A2, G::B, G::C, G::D1, G::D2, G::E, G::F], star].concat(),
    }
}
