//! Draws text, a custom glyph and both kinds of bar on a simulated module.
//!
//! It animates in a terminal, and prints a few frames when it is piped.

#[path = "../../tests/model/mod.rs"]
mod model;
mod picture;

use std::io::{self, IsTerminal, Write};
use std::time::Duration;

use embedded_hal::{delay::DelayNs, i2c::I2c};
use pcf2119::{Config, Glyph, Orientation, Pcf2119, Supply, rom};

use model::{bus::Bus, charts::Set};

const MODULE: Config<rom::R> =
    Config::new(rom::R, Supply::generated(5000).unwrap(), Orientation::Normal);

#[rustfmt::skip]
const DROP: Glyph = Glyph::new([
    "..#..",
    "..#..",
    ".###.",
    ".###.",
    "#####",
    "#####",
    ".###.",
    ".....",
]);

/// The part that firmware would have: a tank's level, and its history in the last four columns.
fn draw<B: I2c>(
    lcd: &mut Pcf2119<B, impl DelayNs, Config<rom::R>>,
    history: [u8; 4],
) -> Result<(), pcf2119::Error<B::Error>> {
    let [.., percent] = history;
    lcd.set_position(0, 0)?;
    write!(lcd, "\x00 TANK {percent:3}%")?;
    lcd.draw_horizontal_bar(1, 0, 10, percent / 2)?;
    for (column, percent) in (12..).zip(history) {
        lcd.draw_vertical_bar(1, column, 2, (u16::from(percent) * 16 / 100) as u8)?;
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let bus = Bus::new(&[Set::R]);
    let mut lcd = Pcf2119::new(bus.clone(), bus.clone(), MODULE);
    lcd.init()?;
    lcd.load_glyphs(0, &[DROP])?;

    let mut out = io::stdout().lock();
    let animated = out.is_terminal();
    let mut rewind = String::new();
    for percent in (0..=86_u8).filter(|percent| animated || percent % 43 == 0) {
        draw(&mut lcd, [60, 40, 20, 0].map(|ago| percent.saturating_sub(ago)))?;
        let lines = picture::draw(&bus.chip().cells());
        match writeln!(out, "{rewind}{}", lines.join("\n")) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => break,
            result => result?,
        }
        if animated {
            rewind = format!("\x1B[{}A", lines.len());
            std::thread::sleep(Duration::from_millis(50));
        }
    }
    Ok(())
}
