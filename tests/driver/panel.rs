//! Layouts whose S/BP coordinates the tests know for themselves, without the core's tables.

use pcf8576::Layout;
use pcf8576_sim::{Bus, Chip, Reading};

use crate::drivers::Driver;
pub use crate::socket::Socket;

/// A chip's index in `Panel::sockets`, a segment pin and a backplane.
pub type At = (usize, u8, u8);

pub trait Panel: Layout {
    type Blocking: Driver<Self>;
    type Async: Driver<Self>;

    fn sockets() -> Vec<Socket>;

    /// Every declared electrode, in ascending order.
    fn electrodes() -> Vec<At>;

    /// A frame drawn through the accessors, from one flag for each of `electrodes`.
    fn draw(lit: &[bool]) -> Self;

    fn bus() -> Bus {
        Self::bus_under(&[])
    }

    fn bus_under(readings: &[Reading]) -> Bus {
        let chip =
            |socket: Socket| readings.iter().copied().fold(socket.chip(), Chip::with_reading);
        Bus::new(Self::sockets().into_iter().map(chip))
    }

    /// Every mix of the readings that the chips' data sheet allows.
    fn readings() -> Vec<Vec<Reading>> {
        let mut mixes = vec![vec![]];
        for &reading in Self::sockets()[0].readings() {
            mixes.extend(mixes.clone().into_iter().map(|mix| [mix, vec![reading]].concat()));
        }
        mixes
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
/// Another controller's panel names its drivers and their bus, and its one chip is
/// `part(backplanes)`, or `part(backplanes, "1_2")` for 1/2 bias. Words in brackets after the name
/// go into an `allow` statement.
macro_rules! panel {
    ($name:ident $([$($allowed:ident),*])?: $(
        $part:ident($address:tt, $sub_address:tt, $backplanes:tt) { $($pin:ident [$($cell:tt)*])* }
    )*) => {
        pcf8576::lcd_layout! {
            pub struct $name;
            $(allow $($allowed),*;)?
            $(chip $part {
                reg = <$address>;
                sub-address = <$sub_address>;
                backplane-mux = <$backplanes>;
                $($pin = $($cell)*;)*
            })*
        }
        $crate::panel::panel!(@impl $name, Pcf8576, Pcf8576Async, pcf8576_sim::Bus;
            $($part($address, $sub_address, $backplanes, false) { $($pin [$($cell)*])* })*
        );
    };
    ($name:ident $([$($allowed:ident),*])?, $blocking:ident, $async:ident, $port:ty:
        $part:ident($backplanes:tt $(, $bias:tt)?) { $($pin:ident [$($cell:tt)*])* }
    ) => {
        pcf8576::lcd_layout! {
            pub struct $name;
            $(allow $($allowed),*;)?
            chip $part {
                $(lcd-bias = $bias;)?
                $($pin = $($cell)*;)*
            }
        }
        $crate::panel::panel!(@impl $name, $blocking, $async, $port;
            $part(0, 0, $backplanes, concat!($($bias)?) == "1_2") { $($pin [$($cell)*])* }
        );
    };
    (@impl $name:ident, $blocking:ident, $async:ident, $port:ty; $(
        $part:ident($address:tt, $sub_address:tt, $backplanes:tt, $half_bias:expr) {
            $($pin:ident [$($cell:tt)*])*
        }
    )*) => {
        impl $crate::panel::Panel for $name {
            type Blocking = pcf8576::$blocking<$port, Self>;
            type Async = pcf8576::$async<$port, Self>;

            fn sockets() -> Vec<$crate::panel::Socket> {
                vec![$($crate::panel::Socket {
                    part: stringify!($part),
                    address: $address,
                    sub_address: $sub_address,
                    backplanes: $backplanes,
                    half_bias: $half_bias,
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
