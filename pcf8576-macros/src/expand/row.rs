//! What draws numbers on a row: see `Packed` and `Wired` in `pcf8576-core`.

use std::{collections::BTreeMap, mem};

use pcf8576_core::__private::{MAX_DIGITS, MAX_PACKED_DIGITS, Packed, UNWIRED, byte_and_mask};
use proc_macro2::TokenStream;
use quote::quote;

use crate::allocate::Ram;
use crate::model::Digit;

/// A variant of `RowWiring`. `table` is the path of the digits' table.
pub fn wiring(
    digits: &[&Digit],
    minus_on_digit: bool,
    table: &TokenStream,
    ram: &Ram,
) -> TokenStream {
    let rooms = [0, usize::from(minus_on_digit)].map(|taken| Room::new(digits, taken, ram));
    if let Some(packed) = packed(digits, &rooms, ram) {
        return quote!(Packed(&#packed));
    }
    let (limits, decimals) =
        (rooms.iter().map(|room| room.limit), rooms.iter().map(|room| room.decimals));
    let has_partial = digits.iter().any(|digit| digit.partial);
    quote!(Wired(&__pcf8576::Wired {
        digits: #table,
        limits: [#(#limits),*],
        decimals: [#(#decimals),*],
        minus_on_digit: #minus_on_digit,
        has_partial: #has_partial,
    }))
}

/// What a row can show of numbers of one sign.
struct Room {
    width: usize,
    limit: u64,
    decimals: u32,
}

impl Room {
    /// `taken` is how many digits the sign needs.
    fn new(digits: &[&Digit], taken: usize, ram: &Ram) -> Self {
        let width = digits.len().saturating_sub(taken).min(MAX_DIGITS);
        let mut room = Self { width, limit: 1, decimals: 1 };
        for (place, digit) in digits.iter().rev().take(width).enumerate() {
            room.limit *= 10;
            room.decimals |= u32::from(ram.bit(digit.point) != UNWIRED) << place;
        }
        room
    }
}

/// `None` if the row cannot be drawn a byte at a time.
fn packed(digits: &[&Digit], rooms: &[Room; 2], ram: &Ram) -> Option<TokenStream> {
    if !(1..=MAX_PACKED_DIGITS).contains(&digits.len()) {
        return None;
    }
    // The place of each stroke and of the point within its byte.
    let mut masks = [0_u8; 8];
    let mut patches = BTreeMap::<(u8, u8), u8>::new();
    for (place, digit) in (0..).zip(digits.iter().rev()) {
        let strokes: Vec<_> = digit.strokes.iter().map(|&segment| ram.bit(segment)).collect();
        if strokes.len() != 7 || strokes.contains(&UNWIRED) {
            return None;
        }
        let point = Some(ram.bit(digit.point)).filter(|&bit| bit != UNWIRED);
        for (bit, known) in strokes.into_iter().chain(point).zip(&mut masks) {
            let (byte, mask) = byte_and_mask(bit);
            let byte = u8::try_from(byte).ok()?;
            if ![0, mask].contains(&mem::replace(known, mask)) {
                return None;
            }
            *patches.entry((place, byte)).or_default() |= mask;
        }
    }
    // One byte of the font holds a whole digit, so no two parts may have the same place in it.
    let all = masks.iter().fold(0, |all, mask| all | mask);
    let apart = all.count_ones() as usize == masks.iter().filter(|&&mask| mask != 0).count();
    let patches = patches.iter().map(|((place, byte), mask)| {
        quote!(__pcf8576::Patch { place: #place, byte: #byte, mask: #mask })
    });
    let [strokes @ .., point] = masks;
    let (font, dash) = (apart.then(|| Packed::font(&strokes))?, strokes[6]);
    let rooms = rooms.iter().map(|room| {
        let (limit, decimals, width) = (room.limit as u32, room.decimals as u8, room.width as u8);
        let lead = if room.width < digits.len() { dash } else { 0 };
        quote!(__pcf8576::Room { limit: #limit, decimals: #decimals, width: #width, lead: #lead })
    });
    Some(quote!(__pcf8576::Packed {
        numerals: [#(#font),*],
        point: #point,
        dash: #dash,
        rooms: [#(#rooms),*],
        patches: &[#(#patches),*],
    }))
}
