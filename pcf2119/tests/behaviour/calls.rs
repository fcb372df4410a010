//! The drivers' methods as data, for tests that hold for all of them.

use pcf2119::{Cursor, Direction};

#[derive(Clone, Copy, Debug)]
pub enum Call {
    Init,
    Clear,
    Home,
    SetEnabled(bool),
    SetPosition(u8, u8),
    SetCursor(Cursor),
    MoveCursor(Direction),
    SetEntryDirection(Direction),
    SetAutoShift(bool),
    ShiftDisplay(Direction),
    Print(&'static str),
    PrintLines(&'static str),
    PrintAscii(&'static [u8]),
    PrintDecimal(u16),
    PrintNumber(i32),
    PrintHex(&'static [u8]),
    Write(i32),
    LoadGlyphs(u8),
    HorizontalBar(u8),
    VerticalBar(u8),
    WriteData(&'static [u8]),
    WriteInstructions(&'static [u8]),
    SendCommand(&'static [u8]),
}

/// Each method at least once. All of these succeed on a sound bus.
pub const EVERY_CALL: &[Call] = &[
    Call::Init,
    Call::Clear,
    Call::Home,
    Call::SetEnabled(false),
    Call::SetEnabled(true),
    Call::SetPosition(1, 15),
    Call::SetCursor(Cursor::Underline),
    Call::MoveCursor(Direction::Left),
    Call::SetEntryDirection(Direction::Left),
    Call::SetAutoShift(true),
    Call::ShiftDisplay(Direction::Right),
    Call::Print("Grüße, more than one message"),
    Call::PrintLines("Grüße\nand a row that is too long"),
    Call::PrintAscii(b"abc"),
    Call::PrintDecimal(65_535),
    Call::PrintNumber(i32::MIN),
    Call::PrintHex(&[0xBE, 0xEF]),
    Call::Write(-42),
    Call::LoadGlyphs(7),
    Call::HorizontalBar(23),
    Call::VerticalBar(11),
    Call::WriteData(&[0x80, 0x01]),
    Call::WriteInstructions(&[0x01, 0x35, 0x13]),
    Call::SendCommand(&[0x00, 0x35, 0x13]),
];

/// `make!(call, lcd)` or `make!(call, lcd, .await)`.
macro_rules! make {
    ($call:expr, $lcd:ident $(, $($wait:tt)+)?) => {{
        use $crate::calls::Call;
        let glyphs = [1, 2].map($crate::numbered);
        match *$call {
            Call::Init => $lcd.init()$($($wait)+)?,
            Call::Clear => $lcd.clear()$($($wait)+)?,
            Call::Home => $lcd.home()$($($wait)+)?,
            Call::SetEnabled(on) => $lcd.set_enabled(on)$($($wait)+)?,
            Call::SetPosition(row, column) => $lcd.set_position(row, column)$($($wait)+)?,
            Call::SetCursor(cursor) => $lcd.set_cursor(cursor)$($($wait)+)?,
            Call::MoveCursor(way) => $lcd.move_cursor(way)$($($wait)+)?,
            Call::SetEntryDirection(way) => $lcd.set_entry_direction(way)$($($wait)+)?,
            Call::SetAutoShift(on) => $lcd.set_auto_shift(on)$($($wait)+)?,
            Call::ShiftDisplay(way) => $lcd.shift_display(way)$($($wait)+)?,
            Call::Print(text) => $lcd.print(text)$($($wait)+)?,
            Call::PrintLines(text) => $lcd.print_lines(text)$($($wait)+)?,
            Call::PrintAscii(text) => $lcd.print_ascii(text)$($($wait)+)?,
            Call::PrintDecimal(value) => $lcd.print_decimal(value)$($($wait)+)?,
            Call::PrintNumber(value) => $lcd.print_number(value, 16)$($($wait)+)?,
            Call::PrintHex(bytes) => $lcd.print_hex(bytes)$($($wait)+)?,
            Call::Write(value) => write!($lcd, "{value:20}")$($($wait)+)?,
            Call::LoadGlyphs(first) => $lcd.load_glyphs(first, &glyphs)$($($wait)+)?,
            Call::HorizontalBar(lit) => $lcd.draw_horizontal_bar(0, 0, 16, lit)$($($wait)+)?,
            Call::VerticalBar(lit) => $lcd.draw_vertical_bar(1, 3, 2, lit)$($($wait)+)?,
            Call::WriteData(codes) => $lcd.write_data(codes)$($($wait)+)?,
            Call::WriteInstructions(bytes) => $lcd.write_instructions(bytes)$($($wait)+)?,
            Call::SendCommand(message) => $lcd.send_command(message, 30)$($($wait)+)?,
        }
    }};
}
pub(crate) use make;
