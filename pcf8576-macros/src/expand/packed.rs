//! Finds the rows that can be drawn a byte at a time: see `Packed` in `pcf8576-core`.

use std::{collections::BTreeMap, mem};

use pcf8576_core::__private::{MAX_PACKED_DIGITS, Packed, UNWIRED};
use proc_macro2::TokenStream;
use quote::quote;

use super::ram::Ram;
use crate::model::Digit;

pub fn row(digits: &[&Digit], minus_on_digit: bool, ram: &Ram) -> Option<TokenStream> {
    if !(1..=MAX_PACKED_DIGITS).contains(&digits.len()) {
        return None;
    }
    // The place of each stroke and of the point within its byte.
    let mut masks = [0_u8; 8];
    let mut patches = BTreeMap::<(u8, u8), u8>::new();
    for (place, digit) in (0..).zip(digits.iter().rev()) {
        let strokes: Vec<_> = digit.strokes.iter().map(|&wire| ram.bit(wire)).collect();
        if strokes.len() != 7 || strokes.contains(&UNWIRED) {
            return None;
        }
        let point = Some(ram.bit(digit.point)).filter(|&bit| bit != UNWIRED);
        for (bit, known) in strokes.into_iter().chain(point).zip(&mut masks) {
            let (byte, mask) = (u8::try_from(bit / 8).ok()?, 0x80 >> (bit % 8));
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
    Some(
        quote!(__pcf8576::Packed::new(&[#(#patches),*], [#(#font),*], #point, #dash, #minus_on_digit)),
    )
}
