//! Five real glasses, against the RAM images that their own firmware makes.
//!
//! Each `.lcd` file names that firmware. The images come from running it on a host, not on a chip.

mod gauge_4plus6;
mod mjwsd05_clock_thermometer;
mod temp_humidity;
mod tesla_4dr821b;
mod vim878;

use pcf8576::{Layout, Pcf8576};
use pcf8576_sim::{Bus, Chip};

/// Draws on a blank frame, and compares the glass with the bytes that the firmware sends from S0.
/// Any pins after those must be dark.
#[track_caller]
fn assert_image<L: Layout>(image: &str, draw: impl FnOnce(&mut L)) {
    let bus = Bus::new([Chip::new(0x38)]);
    let mut lcd = Pcf8576::new(bus.clone());
    lcd.flush(&L::ALL_ON).unwrap();
    let mut frame = L::BLANK;
    draw(&mut frame);
    lcd.flush(&frame).unwrap();

    let chip = bus.chip(0);
    let electrodes = (0..40).flat_map(|pin| (0..chip.backplanes()).map(move |bp| (pin, bp)));
    let lit: Vec<_> = electrodes.map(|(pin, backplane)| chip.is_lit(pin, backplane)).collect();
    let byte = |bits: &[bool]| bits.iter().fold(0, |byte, &bit| byte << 1 | u8::from(bit));
    let shown: Vec<_> = lit.chunks(8).map(|bits| format!("{:02x}", byte(bits))).collect();
    let mut expected: Vec<_> = image.split_whitespace().collect();
    expected.resize(shown.len(), "00");
    assert_eq!(shown.join(" "), expected.join(" "));
}
