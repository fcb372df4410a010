//! The tables of digits and of rows.

use pcf8576_core::__private::{DigitKind, GlyphPattern};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::variant;
use crate::allocate::{DigitTable, Fonts, Repertoire, RowDigit, RowTable, SymbolTable};

/// The constant that holds an element's table.
pub fn table_name(element: usize) -> Ident {
    format_ident!("__ELEMENT_{element}")
}

fn repertoire_name(index: usize) -> Ident {
    format_ident!("__REPERTOIRE_{index}")
}

pub fn repertoire((index, repertoire): (usize, &Repertoire)) -> TokenStream {
    let Repertoire { kind, partial, pieces, ties } = repertoire;
    let (name, kind) = (repertoire_name(index), variant(kind));
    quote! {
        const #name: &__pcf8576::Repertoire = &__pcf8576::Repertoire {
            kind: __pcf8576::DigitKind::#kind,
            partial: #partial,
            pieces: #pieces,
            ties: &[#(#ties),*],
        };
    }
}

pub fn digit(table: &DigitTable, patterns: &[GlyphPattern]) -> TokenStream {
    // A byte string is one token, and rustc keeps one copy of equal ones.
    let patches = table.patches.iter().map(|patch| {
        let (pattern, byte, mask) =
            (Literal::byte_string(&patterns[patch.pattern]), patch.byte, patch.mask);
        quote!(__pcf8576::GlyphPatch { pattern: #pattern, byte: #byte, mask: #mask })
    });
    let repertoire = repertoire_name(table.repertoire);
    quote!(&__pcf8576::DigitTable { patches: &[#(#patches),*], repertoire: #repertoire })
}

pub fn row(table: &RowTable, glyph_patterns: &[GlyphPattern]) -> TokenStream {
    let RowTable { decimals, drawable, separators, minus, shared_colons, .. } = table;
    let digits = table.digits.iter().map(|one| match one {
        RowDigit::Element(index) => table_name(*index).into_token_stream(),
        RowDigit::Rotated(table) => {
            let table = digit(table, glyph_patterns);
            quote!((#table))
        }
    });
    let digits: Vec<_> = digits.collect();
    let fonts = match table.fonts {
        Fonts::One(kind) => {
            let font = font(kind);
            quote!(One(#font))
        }
        Fonts::ByKind(kinds) => {
            let fonts = kinds.map(font);
            quote!(ByKind([#(#fonts),*]))
        }
    };
    let symbols = table.symbols.iter().map(symbols);
    let separators = separators.iter().map(|[one, other]| quote!([#one, #other]));
    quote!(&__pcf8576::RowTable {
        digits: __pcf8576::Digits {
            patches: &[#(#digits.patches),*],
            repertoires: &[#(#digits.repertoire),*],
        },
        fonts: &__pcf8576::Fonts::#fonts,
        symbols: &[#(#symbols),*],
        decimals: #decimals,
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

fn symbols(SymbolTable { pattern, first_place, patches }: &SymbolTable) -> TokenStream {
    let pattern = Literal::byte_string(pattern);
    let patches = patches.iter().map(|(byte, mask, place)| quote!((#byte, #mask, #place)));
    quote!(__pcf8576::SymbolTable {
        pattern: *#pattern,
        first_place: #first_place,
        patches: &[#(#patches),*],
    })
}
