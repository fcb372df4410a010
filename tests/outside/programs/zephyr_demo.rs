//! The Zephyr driver's demo on each layout. `zephyr.rs` builds this beside a `layouts.rs`.
//!
//! It takes the bits of each value of the large number, in hexadecimal. For each layout and frame
//! it prints the layout's name, the display RAM and how many bytes the bus has carried so far.

// A layout warns as a deprecation, and none of these may.
#[deny(deprecated)]
mod layouts;

use pcf8576::Pcf8576;
use pcf8576_sim::{Bus, Chip};

macro_rules! run {
    ($values:ident on $($layout:ident),*) => {$(
        let bus = Bus::new([Chip::new(0x38)]);
        let mut lcd = Pcf8576::new(bus.clone());
        let mut frame = layouts::$layout::BLANK;
        for (count, &value) in (0_u16..).zip(&$values) {
            frame.num_large().set(value);
            frame.num_small().set(999.0 - f32::from(count));
            lcd.flush(&frame).unwrap();
            let chip = bus.chip(0);
            assert!(chip.is_enabled() && chip.backplanes() == 4);
            let ram: String = chip.ram().iter().map(|byte| format!("{byte:02x}")).collect();
            println!("{} {ram} {}", stringify!($layout), bus.byte_count());
        }
    )*};
}

fn main() {
    let float = |bits: String| f32::from_bits(u32::from_str_radix(&bits, 16).unwrap());
    let values: Vec<_> = std::env::args().skip(1).map(float).collect();
    run!(values on Pasted, Included, Alone, Table);
}
