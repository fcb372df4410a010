//! Arguments that the optimiser cannot see, so that it can leave no part of a call out.

pub struct Input {
    pub row: u8,
    pub column: u8,
    pub cells: u8,
    pub pixels: u8,
    pub enabled: bool,
    pub number: u16,
    pub text: &'static [u8],
    pub bytes: &'static [u8],
}

pub static INPUT: Input = Input {
    row: 1,
    column: 2,
    cells: 10,
    pixels: 23,
    enabled: true,
    number: 65_535,
    text: b"0123456789",
    // As an instruction, it puts the cursor in the first cell.
    bytes: &[0x80],
};
