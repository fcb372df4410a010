//! A message that scrolls across six 14-segment characters.

mod terminal;

use pcf8576::Pcf8576;
use pcf8576_sim::{Bus, Error};
use terminal::Terminal;

pcf8576::lcd_layout! {
    struct Ticker;

    #include "layouts/scroll.lcd"
}

const MESSAGE: &str = "HELLO WORLD 21.5°C AND SUNNY";

fn main() -> Result<(), Error> {
    // On a board, give the driver your HAL's I2C instead.
    let bus = Bus::for_layout::<Ticker>();
    let mut lcd = Pcf8576::new(bus.clone());
    let mut terminal = Terminal::new(6);

    let mut frame = Ticker::BLANK;
    let mut offset = 0;
    // The offset counts digits, so the point moves along with the numeral before it.
    while frame.line().scroll(MESSAGE, offset) {
        lcd.flush(&frame)?;
        terminal.show(&bus.glass::<Ticker>(), 250);
        offset += 1;
    }
    Ok(())
}
