//! The drivers through their public API, against a model of the chip.

#[path = "../model/mod.rs"]
mod model;

#[cfg(feature = "async")]
mod asynchronous;
mod bars;
mod calls;
mod component_faults;
mod data_sheet;
mod other_controller;
mod recovery;
mod roms;
mod screen;
mod start_up;
mod text;

use model::bus::Bus;
use model::charts::Set;
use pcf2119::rom::Rom;
use pcf2119::{Config, Glyph, Orientation, Pcf2119, Supply};

type Lcd<R> = Pcf2119<Bus, Bus, Config<R>>;

/// Register VA for [`config`]: (4.38 V − 1.82 V) / 0.08 V.
const VA: u8 = 32;

fn config<R: Rom>(rom: R) -> Config<R> {
    Config::new(rom, Supply::generated(4380).unwrap(), Orientation::Normal)
}

/// A driver that has run `init`, and its bus with no events yet.
fn started<R: Rom>(rom: R, set: Set) -> (Lcd<R>, Bus) {
    let bus = Bus::new(&[set]);
    let mut lcd = Pcf2119::new(bus.clone(), bus.clone(), config(rom));
    lcd.init().unwrap();
    bus.take_events();
    (lcd, bus)
}

/// A glyph that is like no other and like no part of a bar, and differs from its mirror images.
fn numbered(number: u8) -> Glyph {
    Glyph::from_lines([number, 1, 2, 3, 4, 5, 6, 7])
}

/// Calls a function with each ROM and the model's set of that name.
macro_rules! for_each_rom {
    ($check:ident) => {
        $check(pcf2119::rom::A, Set::A);
        $check(pcf2119::rom::D, Set::D);
        $check(pcf2119::rom::F, Set::F);
        $check(pcf2119::rom::I, Set::I);
        $check(pcf2119::rom::R, Set::R);
        $check(pcf2119::rom::S, Set::S);
    };
}
use for_each_rom;
