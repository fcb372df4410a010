//! From the model to Rust: tables, and accessors that hand them to `pcf8576-core`.

mod choice;
pub mod devicetree;
mod docs;
mod element;
mod frame;
pub mod report;
mod row;

use proc_macro2::TokenStream;
use quote::quote;

use self::element::Elements;
use crate::{allocate::Ram, diagnostic::Diagnostics, header::Header, model::Layout, site::Source};

pub fn expand(
    header: &Header,
    layout: &Layout,
    sources: &[Source],
    diagnostics: Diagnostics,
) -> TokenStream {
    let sound = diagnostics.is_empty();
    let ram = if sound { Ram::new(layout) } else { Ram::stub(layout) };
    let Elements { enums, tables, accessors, catalog } = element::expand(header, layout, &ram);
    let (docs, devicetree) = match sound {
        true => (docs::frame(layout), devicetree::source(layout)),
        false => Default::default(),
    };
    let definition = frame::definition(header, &ram, &docs);
    let traits = frame::traits(header, &ram, &catalog, &devicetree);
    let diagnostics = report::diagnostics(&header.name, diagnostics, sources);
    let (name, library, conditions) = (&header.name, &header.library, header.conditions());
    // Cargo rebuilds a crate when a file that it includes changes.
    let files = sources.iter().filter_map(|source| Some(source.path.as_ref()?.to_string_lossy()));
    quote! {
        #diagnostics
        #definition
        #enums
        #conditions
        const _: () = {
            use #library::__private as __pcf8576;

            #(const _: &[::core::primitive::u8] = ::core::include_bytes!(#files);)*
            #tables
            #traits

            impl #name {
                #accessors
            }
        };
    }
}
