//! The calls that are measured.

use embedded_hal::i2c::ErrorKind;
use pcf2119::{Config, Error, Orientation, Pcf2119, Supply, rom};
use rig::read;

use crate::board::{Bus, Delay};
use crate::input::INPUT;

pub type Lcd = Pcf2119<Bus, Delay, Config<rom::S>>;
pub type Outcome = Result<(), Error<ErrorKind>>;

/// The module that the component is written for.
const MODULE: Config<rom::S> =
    Config::new(rom::S, Supply::generated(4380).unwrap(), Orientation::Normal);

#[inline(always)]
pub fn lcd() -> Lcd {
    Pcf2119::new(Bus, Delay, MODULE)
}

/// The component's Start, ClearDisplay, Position, PrintString and PutChar, PrintInt8 and
/// PrintInt16, PrintNumber, WriteData, WriteControl, and DisplayOn and DisplayOff.
#[inline(always)]
pub fn text(lcd: &mut Lcd, check: impl Fn(Outcome) -> Outcome) -> Outcome {
    check(lcd.init())?;
    check(lcd.clear())?;
    check(lcd.set_position(read(&INPUT.row), read(&INPUT.column)))?;
    check(lcd.print_ascii(read(&INPUT.text)))?;
    check(lcd.print_hex(read(&INPUT.bytes)))?;
    check(lcd.print_decimal(read(&INPUT.number)))?;
    check(lcd.write_data(read(&INPUT.bytes)))?;
    check(lcd.write_instructions(read(&INPUT.bytes)))?;
    check(lcd.set_enabled(read(&INPUT.enabled)))
}

/// Reads what [`text`] reads, and calls nothing.
#[inline(always)]
pub fn no_text() {
    read(&INPUT.row);
    read(&INPUT.column);
    read(&INPUT.text);
    read(&INPUT.bytes);
    read(&INPUT.number);
    read(&INPUT.bytes);
    read(&INPUT.bytes);
    read(&INPUT.enabled);
}

/// The component's LoadCustomFonts with the bar font, and DrawHorizontalBG.
#[inline(always)]
pub fn bar(lcd: &mut Lcd) -> Outcome {
    let (row, column) = (read(&INPUT.row), read(&INPUT.column));
    lcd.draw_horizontal_bar(row, column, read(&INPUT.cells), read(&INPUT.pixels))
}

/// Drops a result. The component's functions return none.
pub fn ignore(_: Outcome) -> Outcome {
    Ok(())
}
