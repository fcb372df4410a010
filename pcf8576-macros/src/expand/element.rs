//! Each element's wiring table, its accessors and its entry in `ELEMENTS`.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use pcf8576_core::__private::{UNWIRED, byte_and_mask};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use super::{choice, docs, row};
use crate::{
    allocate::Ram,
    header::Header,
    model::{Digit, Element, Layout, Member, Number, Shape},
    name,
    site::Name,
};

#[derive(Default)]
pub struct Elements {
    pub enums: TokenStream,
    pub tables: TokenStream,
    pub accessors: TokenStream,
    pub catalog: TokenStream,
}

/// The code for one element.
struct Pieces {
    /// The type and the value of its table, if it has one. Each constant costs build time.
    table: Option<(TokenStream, TokenStream)>,
    /// The type and the value that its accessor returns.
    handle: (TokenStream, TokenStream),
    /// A variant of `Wiring`.
    wiring: TokenStream,
}

pub fn expand(header: &Header, layout: &Layout, ram: &Ram) -> Elements {
    let mut out = Elements::default();
    // Names that clash have been reported, and must not be reported again by rustc.
    let (mut accessors, mut enums) = (HashSet::new(), HashSet::new());
    for (index, element) in layout.elements.iter().enumerate() {
        let table = table_name(index);
        let Pieces { table: definition, handle: (handle_type, handle), wiring } =
            pieces(header, layout, element, &table, ram);
        out.tables.extend(definition.map(|(kind, value)| quote!(const #table: #kind = #value;)));
        if let Shape::Choice(members) = &element.shape
            && enums.insert(choice::enum_name(header, element))
        {
            out.enums.extend(choice::definition(header, element, members));
        }
        let docs = docs::accessor(layout, element);
        for label in
            element.labels.iter().filter(|label| accessors.insert(name::accessor(&label.value)))
        {
            let (accessor, label) = (accessor_name(label), &label.value);
            out.catalog
                .extend(quote!(__pcf8576::element(#label, __SHARES, __pcf8576::Wiring::#wiring),));
            out.accessors.extend(quote! {
                #docs
                #[inline(always)]
                pub fn #accessor(&mut self) -> __pcf8576::#handle_type {
                    __pcf8576::#handle
                }
            });
        }
    }
    out
}

fn table_name(index: usize) -> Ident {
    format_ident!("__ELEMENT_{index}")
}

/// Raw, in case it is a keyword. An editor finds the label by its span, but to lints it is the
/// macro's, so an unused accessor is no warning.
fn accessor_name(label: &Name) -> Ident {
    Ident::new_raw(&name::accessor(&label.value), Span::call_site().located_at(label.site.first))
}

fn pieces(header: &Header, layout: &Layout, element: &Element, table: &Ident, ram: &Ram) -> Pieces {
    match &element.shape {
        Shape::Sign(segments) => {
            let bits: Vec<_> = segments.iter().map(|&segment| ram.bit(segment)).collect();
            let mut bytes = BTreeMap::<u16, u8>::new();
            for (index, mask) in bits.iter().copied().map(byte_and_mask) {
                *bytes.entry(index).or_default() |= mask;
            }
            let bytes = bytes.iter().map(|(index, mask)| quote!((#index, #mask)));
            Pieces {
                table: None,
                handle: (quote!(Sign<'_>), quote!(sign(&mut self.__ram, &[#(#bytes),*]))),
                wiring: quote!(Sign(&[#(#bits),*])),
            }
        }
        Shape::Bar(steps) => Pieces {
            table: Some(members(steps, ram)),
            handle: (quote!(Bar<'_>), quote!(bar(&mut self.__ram, #table))),
            wiring: quote!(Bar(#table)),
        },
        Shape::Choice(signs) => {
            let (variants, labels) =
                (choice::enum_name(header, element), signs.iter().map(|sign| &sign.label));
            Pieces {
                table: Some(members(signs, ram)),
                handle: (quote!(Choice<'_, #variants>), quote!(choice(&mut self.__ram, #table))),
                wiring: quote!(Choice(#table, &[#(#labels),*])),
            }
        }
        Shape::Digit(digit) => {
            let partial = digit.partial;
            let strokes = digit.strokes.iter().map(|&segment| ram.bit(segment));
            let (point, colon, fonts) =
                (ram.bit(digit.point), ram.bit(digit.colon.first().copied()), fonts([digit]));
            Pieces {
                table: Some((
                    quote!(&__pcf8576::DigitWiring),
                    quote!(&__pcf8576::DigitWiring {
                        strokes: &[#(#strokes),*],
                        point: #point,
                        colon: #colon,
                        partial: #partial,
                    }),
                )),
                handle: (quote!(Digit<'_>), quote!(digit(&mut self.__ram, #table, #fonts))),
                wiring: quote!(Digit(#table)),
            }
        }
        Shape::Number(number) => Pieces {
            table: Some((quote!(&__pcf8576::NumberWiring), number_wiring(layout, number, ram))),
            handle: (quote!(Number<'_>), quote!(number(&mut self.__ram, #table))),
            wiring: quote!(Number(#table)),
        },
    }
}

fn members(members: &[Member], ram: &Ram) -> (TokenStream, TokenStream) {
    let electrodes = (0..=u16::MAX).zip(members).flat_map(|(index, member)| {
        let bits = member.segments.iter().map(|&segment| ram.bit(segment));
        bits.map(move |bit| quote!(__pcf8576::Member { index: #index, bit: #bit }))
    });
    (quote!(&[__pcf8576::Member]), quote!(&[#(#electrodes),*]))
}

fn number_wiring(layout: &Layout, number: &Number, ram: &Ram) -> TokenStream {
    let digits: Vec<_> = layout.digits(number).collect();
    let tables = number.digits.iter().map(|digit| table_name(digit.value));
    let minus =
        number.minus.iter().flat_map(|minus| &minus.segments).map(|&segment| ram.bit(segment));
    let colons = digits
        .iter()
        .flat_map(|digit| &digit.colon)
        .map(|&dot| ram.bit(dot))
        .filter(|&bit| bit != UNWIRED);
    let row = row::wiring(&digits, number.minus.is_none(), &quote!(__DIGITS), ram);
    let fonts = fonts(digits.iter().copied());
    quote!({
        const __DIGITS: &[__pcf8576::DigitWiring] = &[#(*#tables),*];
        &__pcf8576::NumberWiring {
            digits: __DIGITS,
            minus: &[#(#minus),*],
            fonts: #fonts,
            row: __pcf8576::RowWiring::#row,
            colons: &[#(#colons),*],
        }
    })
}

/// Only the fonts of these digits, so that no other is linked.
fn fonts<'a>(digits: impl IntoIterator<Item = &'a Digit>) -> TokenStream {
    let kinds: BTreeSet<_> = digits.into_iter().map(|digit| digit.strokes.len()).collect();
    // A number is empty only in a layout with mistakes.
    let kinds = kinds.iter().chain(kinds.is_empty().then_some(&7));
    let name =
        format_ident!("{}", kinds.fold("FOR".to_owned(), |name, kind| format!("{name}_{kind}")));
    quote!(__pcf8576::Fonts::#name)
}
