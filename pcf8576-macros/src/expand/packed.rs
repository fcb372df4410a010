//! Finds the rows that can be drawn a byte at a time: see `Packed` in `pcf8576-core`.

use pcf8576_core::__private::{MAX_PACKED_DIGITS, Patch, UNWIRED};
use proc_macro2::TokenStream;
use quote::quote;

use super::ram::Ram;
use crate::model::Digit;

/// The second patch of a digit that lies in one byte. Past the end of most frames, it costs least.
const UNUSED: Patch = Patch { byte: u8::MAX, mask: 0 };

pub fn row(digits: &[&Digit], ram: &Ram) -> Option<TokenStream> {
    if digits.len() > MAX_PACKED_DIGITS {
        return None;
    }
    let mut masks = [0; 8];
    let patches = digits.iter().rev().map(|digit| patches(digit, ram, &mut masks));
    let patches = patches.collect::<Option<Vec<_>>>()?;
    // One byte of the font holds a whole digit, so no two parts may have the same place in it.
    let all = masks.iter().fold(0, |all, mask| all | mask);
    let apart = all.count_ones() as usize == masks.iter().filter(|&&mask| mask != 0).count();
    let patches = patches.iter().map(|pair| {
        let pair = pair
            .iter()
            .map(|Patch { byte, mask }| quote!(__pcf8576::Patch { byte: #byte, mask: #mask }));
        quote!([#(#pair),*])
    });
    apart.then(|| quote!(__pcf8576::Packed::new(&[#(#patches),*], [#(#masks),*])))
}

/// `masks` has each part's place within its byte, which must be the same on every digit.
fn patches(digit: &Digit, ram: &Ram, masks: &mut [u8; 8]) -> Option<[Patch; 2]> {
    let bits: Vec<_> = digit.strokes.iter().map(|&wire| ram.bit(wire)).collect();
    if bits.len() != 7 || bits.contains(&UNWIRED) {
        return None;
    }
    let point = Some(ram.bit(digit.point)).filter(|&bit| bit != UNWIRED);
    let mut patches = [UNUSED; 2];
    for (bit, known) in bits.into_iter().chain(point).zip(masks) {
        let (byte, mask) = (u8::try_from(bit / 8).ok()?, 0x80 >> (bit % 8));
        let patch = patches.iter_mut().find(|patch| patch.mask == 0 || patch.byte == byte)?;
        if *known != 0 && *known != mask {
            return None;
        }
        (*patch, *known) = (Patch { byte, mask: patch.mask | mask }, mask);
    }
    Some(patches)
}
