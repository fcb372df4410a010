//! The shape of one character.

use core::{fmt, ops};

/// A set of segments: the shape of one character, on any kind of digit.
///
/// ```text
///  -A1- -A2-
/// |\   |   /|
/// F H  I  J B
/// |  \ | /  |  COLON
///  -G1- -G2-
/// |  / | \  |
/// E K  L  M C
/// |/   |   \|
///  -D1- -D2-   DP
/// ```
///
/// [`A`](Self::A), [`D`](Self::D) and [`G`](Self::G) are both their halves. A digit draws a glyph
/// exactly or not at all, so `A1` alone needs 16 segments, and `H` at least 14.
///
/// ```
/// # use pcf8576::Glyph;
/// const BURGER: Glyph = Glyph::A.union(Glyph::G).union(Glyph::D);
/// assert_eq!(BURGER, Glyph::A | Glyph::G1 | Glyph::G2 | Glyph::D);
/// assert!(BURGER.contains(Glyph::D1));
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glyph(u32);

/// Declares each stroke twice: as a `Glyph`, and as the 16 bits that a font stores.
macro_rules! strokes {
    ($($name:ident = $bits:expr, $doc:literal;)*) => {
        pub(crate) mod strokes {
            $(pub const $name: u16 = $bits;)*
        }

        impl Glyph {
            $(#[doc = $doc] pub const $name: Self = Self(strokes::$name as u32);)*

            pub(crate) const NAMED: &[(&str, Self)] =
                &[$((stringify!($name), Self::$name),)* ("DP", Self::DP), ("COLON", Self::COLON)];
        }
    };
}

strokes! {
    A = A1 | A2, "The top bar.";
    A1 = 1 << 0, "The left half of the top bar.";
    A2 = 1 << 1, "The right half of the top bar.";
    B = 1 << 2, "The upper right side.";
    C = 1 << 3, "The lower right side.";
    D = D1 | D2, "The bottom bar.";
    D1 = 1 << 4, "The left half of the bottom bar.";
    D2 = 1 << 5, "The right half of the bottom bar.";
    E = 1 << 6, "The lower left side.";
    F = 1 << 7, "The upper left side.";
    G = G1 | G2, "The middle bar.";
    G1 = 1 << 8, "The left half of the middle bar.";
    G2 = 1 << 9, "The right half of the middle bar.";
    H = 1 << 10, "The upper left diagonal.";
    I = 1 << 11, "The upper centre.";
    J = 1 << 12, "The upper right diagonal.";
    K = 1 << 13, "The lower left diagonal.";
    L = 1 << 14, "The lower centre.";
    M = 1 << 15, "The lower right diagonal.";
}

impl Glyph {
    /// The decimal point after the digit.
    pub const DP: Self = Self(1 << 16);
    /// The colon after the digit.
    pub const COLON: Self = Self(1 << 17);
    /// Nothing lit.
    pub const BLANK: Self = Self(0);

    pub(crate) const MARKS: Self = Self::DP.union(Self::COLON);
    /// What a font gives a character that it lacks: a stroke that no digit has.
    pub(crate) const MISSING: Self = Self(1 << 30);

    /// From the usual table of bytes: bit 0 is `A`, bit 6 is `G`, and bit 7 the point.
    ///
    /// ```
    /// # use pcf8576::Glyph;
    /// assert_eq!(Glyph::from_byte(0x86), Glyph::B | Glyph::C | Glyph::DP);
    /// ```
    pub const fn from_byte(byte: u8) -> Self {
        const PIECES: [Glyph; 8] =
            [Glyph::A, Glyph::B, Glyph::C, Glyph::D, Glyph::E, Glyph::F, Glyph::G, Glyph::DP];
        let (mut glyph, mut bit) = (Self::BLANK, 0);
        while bit < PIECES.len() {
            if byte >> bit & 1 != 0 {
                glyph = glyph.union(PIECES[bit]);
            }
            bit += 1;
        }
        glyph
    }

    /// The segments of either glyph: `|`, for constants.
    #[must_use]
    pub const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether every segment of `other` is in this glyph.
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    /// From a font's entry.
    pub(crate) const fn from_strokes(strokes: u16) -> Self {
        Self(strokes as u32)
    }

    /// A bit for each piece: the strokes in reference order, the point and the colon.
    pub(crate) const fn bits(self) -> u32 {
        self.0
    }

    pub(crate) const fn from_bits(bits: u32) -> Self {
        Self(bits)
    }

    /// Each stroke and mark alone, in that order.
    pub(crate) fn pieces() -> impl Iterator<Item = Self> {
        let strokes =
            (0..16).map(|index| Self(1 << index)).chain((0..EXTRA_STROKES).map(extra_stroke));
        strokes.chain([Self::DP, Self::COLON])
    }

    pub(crate) const fn marks(self) -> Self {
        Self(self.0 & Self::MARKS.0)
    }

    pub(crate) const fn strokes(self) -> Self {
        self.without(Self::MARKS)
    }

    /// Those of its strokes that a `shape` declares.
    pub(crate) const fn extra(self) -> Self {
        Self(self.0 & !(extra_stroke(0).0 - 1))
    }

    pub(crate) const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

impl ops::BitOr for Glyph {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        self.union(other)
    }
}

impl ops::BitOrAssign for Glyph {
    fn bitor_assign(&mut self, other: Self) {
        *self = self.union(other);
    }
}

/// Names the segments, as in `Glyph(A | G1 | DP)`.
impl fmt::Debug for Glyph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Glyph(")?;
        let mut named = Self::BLANK;
        for &(name, part) in Self::NAMED {
            if self.contains(part) && !named.contains(part) {
                write!(f, "{}{name}", if named == Self::BLANK { "" } else { " | " })?;
                named |= part;
            }
        }
        for index in (0..EXTRA_STROKES).filter(|&index| self.contains(extra_stroke(index))) {
            write!(
                f,
                "{}stroke {index} of a shape",
                if named == Self::BLANK { "" } else { " | " }
            )?;
            named |= extra_stroke(index);
        }
        f.write_str(if named == Self::BLANK { "BLANK)" } else { ")" })
    }
}

/// A digit has at most 16 strokes, and at least 7 of them are its kind's.
const EXTRA_STROKES: usize = 9;

/// One of the strokes that a `shape` declares, counted from 0.
pub const fn extra_stroke(index: usize) -> Glyph {
    Glyph(Glyph::COLON.0 << 1 << index)
}

/// `Glyph::bits`, for the macro.
pub const fn bits_of(glyph: Glyph) -> u32 {
    glyph.bits()
}
