//! Custom characters.

/// A custom character of 5 × 8 pixels, for [`load_glyphs`](crate::Pcf2119::load_glyphs).
///
/// ```
/// use pcf2119::Glyph;
///
/// const BELL: Glyph = Glyph::new([
///     "..#..",
///     ".###.",
///     ".###.",
///     ".###.",
///     "#####",
///     ".....",
///     "..#..",
///     ".....",
/// ]);
/// assert_eq!(BELL.lines(), [0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00]);
/// ```
///
/// In a `const`, a line of another length or with another character does not compile:
///
/// ```compile_fail,E0080
/// # use pcf2119::Glyph;
/// const WIDE: Glyph = Glyph::new(["######"; 8]);
/// ```
///
/// ```compile_fail,E0080
/// # use pcf2119::Glyph;
/// const TYPO: Glyph = Glyph::new(["..x.."; 8]);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glyph(pub(crate) [u8; 8]);

impl Glyph {
    /// Reads a picture, top line first, with `#` for a lit pixel and `.` for an unlit one. The
    /// last line is where the cursor's underline shows.
    ///
    /// # Panics
    ///
    /// If a line is not five of those characters. In a `const`, that is a compile error.
    #[track_caller]
    pub const fn new(picture: [&str; 8]) -> Self {
        let mut lines = [0; 8];
        let mut y = 0;
        while y < lines.len() {
            lines[y] = line(picture[y].as_bytes());
            y += 1;
        }
        Self(lines)
    }

    /// Takes a byte for each line, top line first, for a glyph that is computed at run time. Bit 4
    /// is the leftmost pixel. Like the chip, this ignores bits 5 to 7.
    pub const fn from_lines(lines: [u8; 8]) -> Self {
        Self((u64::from_ne_bytes(lines) & 0x1F1F_1F1F_1F1F_1F1F).to_ne_bytes())
    }

    /// The bytes that [`from_lines`](Self::from_lines) takes.
    pub const fn lines(&self) -> [u8; 8] {
        self.0
    }
}

#[track_caller]
const fn line(pixels: &[u8]) -> u8 {
    let mut bits = 0;
    let mut x = 0;
    while x < pixels.len() {
        assert!(matches!(pixels[x], b'#' | b'.'), "a glyph's pixels are `#` (lit) or `.` (unlit)");
        bits = bits << 1 | (pixels[x] == b'#') as u8;
        x += 1;
    }
    assert!(pixels.len() == 5, "each line of a glyph is 5 pixels wide");
    bits
}
