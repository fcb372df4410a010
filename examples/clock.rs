//! A clock: the minutes blink while it is set, and the colon blinks once it runs.
//!
//! In 1:4 the chip can blink only the whole glass, so this flushes two frames in turn. Each flush
//! sends just the bytes that differ.

mod terminal;

use pcf8576::Pcf8576;
use pcf8576_sim::{Bus, Error};
use terminal::Terminal;

pcf8576::lcd_layout! {
    struct Clock;

    #include "layouts/clock.lcd"
}

fn main() -> Result<(), Error> {
    // On a board, give the driver your HAL's I2C instead.
    let bus = Bus::for_layout::<Clock>();
    let mut lcd = Pcf8576::new(bus.clone());
    let mut terminal = Terminal::new(3);

    for minute in 7..=12 {
        let mut shown = Clock::BLANK;
        shown.time().set_time([6, minute]);
        shown.alarm().set(true);

        let mut hidden = shown;
        hidden.minutes().clear();

        for frame in [hidden, shown] {
            lcd.flush(&frame)?;
            terminal.show(&bus.glass::<Clock>().only(&["time", "alarm"]), 500);
        }
    }

    let mut frame = Clock::BLANK;
    for second in 57..63 {
        frame.time().separators(second % 2 == 0).set_time([6, 12 + second / 60]);
        lcd.flush(&frame)?;
        terminal.show(&bus.glass::<Clock>().only(&["time", "alarm"]), 1000);
    }
    Ok(())
}
