//! Compares a frame with what an outside source lights.

use std::collections::BTreeSet;

use pcf8576::{Layout, backplane_mask};

/// Defines the test of an entry, whose frame is `Panel`. Each line draws on a blank frame, and
/// gives all that must then be lit, in one of two forms:
///
/// - `"BP0: 1 3; BP2: 7"` has the lit S pins of each backplane;
/// - `"5f 5b"` is the chip's RAM from S0 on: pin after pin, BP0 first, from each byte's top bit.
macro_rules! pictures {
    ($($($element:ident().$call:ident($($argument:expr),*)),+ => $lit:literal;)+) => {
        #[test]
        fn lights_what_its_source_does() {
            $(
                let calls = stringify!($($element().$call($($argument),*)),+);
                let mut frame = Panel::BLANK;
                $(
                    let outcome = frame.$element().$call($($argument),*);
                    assert!($crate::picture::Outcome::succeeded(outcome), "{calls}");
                )+
                $crate::picture::assert_lit(&frame, $lit, calls);
            )+
        }
    };
}

/// What a drawing call returns. Signs and bars cannot fail.
pub trait Outcome: Sized {
    fn succeeded(self) -> bool {
        true
    }
}

impl Outcome for () {}

impl Outcome for bool {
    fn succeeded(self) -> bool {
        self
    }
}

/// Each lit electrode, as its backplane and its pin.
type Lit = BTreeSet<(u8, usize)>;

#[track_caller]
pub fn assert_lit<L: Layout>(frame: &L, picture: &str, calls: &str) {
    let expected = if picture.contains(':') { from_pins(picture) } else { from_ram::<L>(picture) };
    let lit = lit(frame);
    assert!(
        lit == expected,
        "{calls}\n as (BP, S), it lights {:?} too, and leaves {:?} dark",
        Vec::from_iter(lit.difference(&expected)),
        Vec::from_iter(expected.difference(&lit)),
    );
}

fn lit<L: Layout>(frame: &L) -> Lit {
    let electrodes = (0..8).flat_map(|backplane| (0..64).map(move |pin| (backplane, pin)));
    electrodes
        .filter(|&(backplane, pin)| backplane_mask(frame, backplane) >> pin & 1 == 1)
        .collect()
}

fn from_pins(picture: &str) -> Lit {
    let mut lit = Lit::new();
    for line in picture.split(';') {
        let (backplane, pins) = line.trim().split_once(':').unwrap();
        let backplane = backplane.strip_prefix("BP").unwrap().parse().unwrap();
        lit.extend(pins.split_whitespace().map(|pin| (backplane, pin.parse().unwrap())));
    }
    lit
}

fn from_ram<L: Layout>(picture: &str) -> Lit {
    let backplanes = (0..8).filter(|&n| backplane_mask(&L::ALL_ON, n) != 0).count();
    let bytes = picture.split_whitespace().map(|byte| u8::from_str_radix(byte, 16).unwrap());
    let bits = bytes.flat_map(|byte| (0..8).rev().map(move |bit| byte >> bit & 1 == 1));
    let lit = bits.enumerate().filter(|&(_, is_lit)| is_lit);
    lit.map(|(index, _)| ((index % backplanes) as u8, index / backplanes)).collect()
}
