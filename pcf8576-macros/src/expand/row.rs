//! The tables of digits and of rows.

use std::collections::HashMap;

use pcf8576_core::__private::{DigitKind, F32_NUMERALS, Pattern, bits_of};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::literal::{option, variant};
use crate::allocate::{Make, RowTable, masks, minus_pattern};

/// The constants that tables share. Each costs build time, so equal ones are emitted once.
#[derive(Default)]
pub struct Constants {
    names: HashMap<String, Ident>,
    pub items: TokenStream,
}

impl Constants {
    /// The name of a reference to `value`, which is of the core's type `kind`.
    fn constant(&mut self, kind: TokenStream, value: TokenStream) -> Ident {
        let next = self.names.len();
        let name = self.names.entry(value.to_string()).or_insert_with(|| {
            let name = format_ident!("__SHARED_{next}");
            self.items
                .extend(quote!(const #name: &__pcf8576::#kind = &__pcf8576::#kind { #value };));
            name
        });
        name.clone()
    }

    pub fn row(&mut self, table: &RowTable) -> TokenStream {
        let patterns: Vec<_> =
            table.patterns.iter().map(|(pattern, ..)| self.pattern(pattern)).collect();
        let digits: Vec<_> = table
            .digits
            .iter()
            .map(|digit| {
                let patches =
                    digit.patches.iter().map(|it| (&patterns[it.pattern], it.byte, it.mask));
                self.digit(&Vec::from_iter(patches), 0, digit.has_decimal_point)
            })
            .collect();
        let (minus, lettering) = (option(self.minus(table)), self.lettering(table));
        let dots = table.shared_colons.iter().map(|[upper, lower]| quote!([#upper, #lower]));
        let colons = quote!(&__pcf8576::Colons::new(&[#(#dots),*]));
        let colons = option((!table.shared_colons.is_empty()).then_some(colons));
        let lacks_symbols = table.patterns.iter().any(|(pattern, ..)| pattern.lacks != 0);
        let is_simple = !lacks_symbols && table.minus.is_empty() && digits.len() <= F32_NUMERALS;
        quote! {
            &__pcf8576::RowTable {
                row: &__pcf8576::Row { digits: &[#(__pcf8576::Patch { #digits }),*], minus: #minus },
                lettering: #lettering,
                shared_colons: #colons,
                lacks_symbols: #lacks_symbols,
                is_simple: #is_simple,
            }
        }
    }

    /// The fields of the first of these patches, which links to the others. `before` is the byte of
    /// the patch before it.
    fn digit(
        &mut self,
        patches: &[(&Ident, u16, u8)],
        before: u16,
        has_decimal_point: bool,
    ) -> Option<TokenStream> {
        let (&(pattern, byte, mask), later) = patches.split_first()?;
        let next = self.digit(later, byte, false);
        let next = option(next.map(|fields| self.constant(quote!(Patch), fields)));
        let offset = byte - before;
        Some(quote! {
            pattern: #pattern, next: #next, offset: #offset, mask: #mask,
            has_decimal_point: #has_decimal_point
        })
    }

    /// A number's minus is drawn as a digit.
    fn minus(&mut self, table: &RowTable) -> Option<Ident> {
        let pattern = (!table.minus.is_empty()).then(|| self.pattern(&minus_pattern()))?;
        let patches = masks(&table.minus).into_iter().map(|(byte, mask)| (&pattern, byte, mask));
        let fields = self.digit(&Vec::from_iter(patches), 0, false)?;
        Some(self.constant(quote!(Patch), fields))
    }

    fn pattern(&mut self, Pattern { symbols, lacks, index }: &Pattern) -> Ident {
        let symbols = Literal::byte_string(symbols);
        let fields = quote!(symbols: *#symbols, lacks: #lacks, index: #index);
        self.constant(quote!(Pattern), fields)
    }

    fn lettering(&mut self, table: &RowTable) -> Ident {
        let shows = table.patterns.iter().map(|(_, bits, Make { ties, .. })| {
            quote!(__pcf8576::Shows { bits: [#(#bits),*], ties: &[#(#ties),*] })
        });
        let makes: Vec<_> = table.patterns.iter().map(|(.., make)| self.make(make)).collect();
        let comma_is_point = table.comma_is_point;
        let fields = quote! {
            shows: &[#(#shows),*],
            makes: &[#(#makes),*],
            comma_is_point: #comma_is_point,
        };
        self.constant(quote!(Lettering), fields)
    }

    fn make(&mut self, make: &Make) -> Ident {
        let font = match make.kind {
            DigitKind::Seven => quote!(SEVEN),
            DigitKind::Fourteen => quote!(FOURTEEN),
            DigitKind::Sixteen => quote!(SIXTEEN),
        };
        let characters = make.characters.iter().map(|&(character, glyph)| {
            let glyph = bits_of(glyph);
            quote!((#character, #glyph))
        });
        let (kind, is_half) = (variant(make.kind), make.is_half());
        let fields = quote! {
            font: &__pcf8576::#font, characters: &[#(#characters),*],
            kind: __pcf8576::DigitKind::#kind, is_half: #is_half
        };
        self.constant(quote!(Make), fields)
    }
}
