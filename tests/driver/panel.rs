//! Layouts whose S/BP coordinates the tests know for themselves, without the core's tables.

use pcf8576::Layout;
use pcf8576_sim::{Bus, Chip};

/// A chip as the test declares it.
#[derive(Clone, Copy)]
pub struct Socket {
    pub part: &'static str,
    pub address: u8,
    pub sub_address: u8,
    pub backplanes: u8,
}

impl Socket {
    pub fn pins(self) -> u8 {
        match self.part {
            "pcf8566" => 24,
            "pcf8562" | "pcf85162" => 32,
            _ => 40,
        }
    }
}

/// A chip's index in `Panel::sockets`, a segment pin and a backplane.
pub type At = (usize, u8, u8);

pub trait Panel: Layout {
    fn sockets() -> Vec<Socket>;

    /// Every declared electrode, in ascending order.
    fn electrodes() -> Vec<At>;

    /// A frame drawn through the accessors, from one flag for each of `electrodes`.
    fn draw(lit: &[bool]) -> Self;

    fn bus() -> Bus {
        Bus::new(Self::sockets().iter().map(|socket| {
            Chip::new(socket.address).with_sub_address(socket.sub_address).with_pins(socket.pins())
        }))
    }

    /// One flag for each electrode, about half of them set.
    fn noise(seed: u64) -> Vec<bool> {
        let flag = |index: usize| {
            let mixed =
                (seed << 16 ^ index as u64).wrapping_add(1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
            (mixed ^ mixed >> 29).wrapping_mul(0xBF58_476D_1CE4_E5B9) >> 63 == 1
        };
        (0..Self::electrodes().len()).map(flag).collect()
    }

    /// The electrodes whose flag is set.
    fn chosen(lit: &[bool]) -> Vec<At> {
        Self::electrodes().into_iter().zip(lit).filter(|(_, lit)| **lit).map(|(at, _)| at).collect()
    }

    /// Everything that the chips light, on undeclared pins too.
    fn shown(bus: &Bus) -> Vec<At> {
        let mut shown = Vec::new();
        for (index, socket) in Self::sockets().into_iter().enumerate() {
            let chip = bus.chip(index);
            for pin in 0..socket.pins() {
                let lit = (0..socket.backplanes).filter(|&backplane| chip.is_lit(pin, backplane));
                shown.extend(lit.map(|backplane| (index, pin, backplane)));
            }
        }
        shown
    }
}

/// Declares a layout of signs, and takes their coordinates from the same text.
///
/// A chip is `part(address, sub-address, backplanes) { S4 [a b _] … }`, with its pins ascending.
macro_rules! panel {
    ($name:ident: $(
        $part:ident($address:tt, $sub_address:tt, $backplanes:tt) { $($pin:ident [$($cell:tt)*])* }
    )*) => {
        pcf8576::lcd_layout! {
            pub struct $name;
            $(chip $part {
                reg = <$address>;
                sub-address = <$sub_address>;
                backplane-mux = <$backplanes>;
                $($pin = $($cell)*;)*
            })*
        }

        impl $crate::panel::Panel for $name {
            fn sockets() -> Vec<$crate::panel::Socket> {
                vec![$($crate::panel::Socket {
                    part: stringify!($part),
                    address: $address,
                    sub_address: $sub_address,
                    backplanes: $backplanes,
                }),*]
            }

            fn electrodes() -> Vec<$crate::panel::At> {
                $crate::panel::coordinates(&[$(&[$((stringify!($pin), &[$(stringify!($cell)),*])),*]),*])
            }

            fn draw(lit: &[bool]) -> Self {
                let (mut frame, mut lit) = (Self::BLANK, lit.iter().copied());
                $($($($crate::panel::panel!(@set frame, lit, $cell);)*)*)*
                frame
            }
        }
    };
    (@set $frame:ident, $lit:ident, _) => {};
    (@set $frame:ident, $lit:ident, $sign:ident) => {
        $frame.$sign().set($lit.next().unwrap())
    };
}
pub(crate) use panel;

/// From each chip's rows, such as `("S4", ["a", "b", "_"])`.
pub fn coordinates(chips: &[&[(&str, &[&str])]]) -> Vec<At> {
    let mut all = Vec::new();
    for (chip, rows) in chips.iter().enumerate() {
        for (pin, cells) in *rows {
            let named = (0..).zip(*cells).filter(|(_, cell)| **cell != "_");
            all.extend(named.map(|(backplane, _)| (chip, pin[1..].parse().unwrap(), backplane)));
        }
    }
    all
}
