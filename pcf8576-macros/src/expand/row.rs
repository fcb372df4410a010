//! The tables of digits and of rows.

use pcf8576_core::__private::{DigitKind, GlyphPattern};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use crate::allocate::{DigitTable, Patch, RowDigit, RowTable};

/// The constant that holds an element's table.
pub fn table_name(element: usize) -> Ident {
    format_ident!("__ELEMENT_{element}")
}

pub fn digit(table: &DigitTable, patterns: &[GlyphPattern]) -> TokenStream {
    let DigitTable { patches: own, kind, partial, pieces, ties } = table;
    let (patches, kind) = (patches(own, patterns), format_ident!("{}", format!("{kind:?}")));
    quote!(__pcf8576::DigitTable {
        patches: #patches,
        repertoire: &__pcf8576::Repertoire {
            kind: __pcf8576::DigitKind::#kind,
            partial: #partial,
            pieces: #pieces,
            ties: &[#(#ties),*],
        },
    })
}

pub fn row(table: &RowTable, glyph_patterns: &[GlyphPattern]) -> TokenStream {
    let RowTable { decimals, drawable, separators, minus, shared_colons, .. } = table;
    let digits = table.digits.iter().map(|one| match one {
        RowDigit::Element(index) => {
            let name = table_name(*index);
            quote!(#name)
        }
        RowDigit::Rotated(table) => digit(table, glyph_patterns),
    });
    let fonts = DigitKind::ALL.map(|kind| match table.kinds.contains(&kind).then(|| font(kind)) {
        Some(font) => quote!(::core::option::Option::Some(#font)),
        None => quote!(::core::option::Option::None),
    });
    let patches = patches(&table.patches, &table.patterns);
    let (width, minus_takes_a_digit) = (table.digits.len() as u16, minus.is_empty());
    let separators = separators.iter().map(|[one, other]| quote!([#one, #other]));
    quote!(__pcf8576::RowTable {
        digits: &[#(#digits),*],
        fonts: &[#(#fonts),*],
        numerals: &__pcf8576::NumeralTable {
            patches: #patches,
            decimals: #decimals,
            width: #width,
            minus_takes_a_digit: #minus_takes_a_digit,
        },
        drawable: &[#(#drawable),*],
        separators: &[#(#separators),*],
        minus: &[#(#minus),*],
        shared_colons: #shared_colons,
    })
}

pub fn font(kind: DigitKind) -> TokenStream {
    match kind {
        DigitKind::Seven => quote!(&__pcf8576::SEVEN),
        DigitKind::Fourteen => quote!(&__pcf8576::FOURTEEN),
        DigitKind::Sixteen => quote!(&__pcf8576::SIXTEEN),
    }
}

/// Each patch spells its pattern out as a byte string, which is one token. rustc keeps one copy of
/// equal strings.
fn patches<const LEN: usize>(patches: &[Patch], patterns: &[[u8; LEN]]) -> TokenStream {
    let patches = patches.iter().map(|&Patch { pattern, byte, mask, last }| {
        let pattern = Literal::byte_string(&patterns[pattern]);
        quote!(__pcf8576::Patch { pattern: #pattern, byte: #byte, mask: #mask, last: #last })
    });
    quote!(&[#(#patches),*])
}
