//! A wrong layout's errors, and stand-ins for its accessors and enums, so that the code which uses
//! them adds no error.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::{choice, report};
use crate::{
    header::Header,
    model::{Element, Layout, Shape},
    site::Sited,
};

/// Goes beside a frame that has no accessors of its own.
pub fn refuse(header: &Header, layout: &Layout, errors: &[Sited<String>]) -> TokenStream {
    let (visibility, frame, conditions) = (&header.visibility, &header.name, header.conditions());
    let messages: Vec<_> = errors.iter().map(report::error).collect();
    // rustc says nothing about any use of a type that has an error in it. The error is repeated as
    // an item, since rustc shows equal errors once, and from 1.95 such an item also silences the
    // unknown names in its module, which covers the enums that are lost.
    let first = messages.first();
    let unknown = quote!(<[(); #first] as ::core::iter::IntoIterator>::Item);
    let enums = layout.enums().map(|(element, members)| match members {
        Some(members) => choice::definition(header, element, members),
        None => {
            let name = choice::enum_name(header, element);
            quote!(#conditions #visibility type #name = <#frame as ::core::ops::Deref>::Target;)
        }
    });
    let accessors = layout.accessors().into_iter().map(|(name, element)| {
        let (name, handle) = (Ident::new_raw(&name, Span::call_site()), handle(header, element));
        quote!(pub fn #name(&mut self) -> #handle { loop {} })
    });
    quote! {
        // rustc looks here for any accessor that a mistake has cost the frame.
        #conditions
        impl ::core::ops::Deref for #frame {
            type Target = #unknown;

            fn deref(&self) -> &Self::Target {
                loop {}
            }
        }

        #(#messages)*
        #(#enums)*
        #conditions
        impl #frame { #(#accessors)* }
    }
}

/// The type that an accessor returns.
fn handle(header: &Header, element: &Element) -> TokenStream {
    let library = &header.library;
    match element.shape {
        Shape::Sign(_) => quote!(#library::Sign<'_>),
        Shape::Bar(_) => quote!(#library::Bar<'_>),
        Shape::Digit(_) => quote!(#library::Digit<'_>),
        Shape::Number(_) => quote!(#library::Number<'_>),
        Shape::Choice(_) => {
            let variants = choice::enum_name(header, element);
            quote!(#library::Choice<'_, #variants>)
        }
    }
}
