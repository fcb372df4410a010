//! A wrong layout's errors, and stand-ins for its accessors and enums, so that the code which uses
//! them adds no error.
//!
//! `__LayoutWithErrors` is declared nowhere. Beside a `compile_error!` rustc does not report an
//! unknown type, nor any use of one, so it stands for whatever a mistake has left unknown.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::{choice, report};
use crate::{
    diagnostic::Errors,
    header::Header,
    model::{Element, Layout, Shape},
};

/// Goes beside a frame that has no accessors of its own.
pub fn refuse(header: &Header, layout: &Layout, errors: &Errors) -> TokenStream {
    let (visibility, frame, conditions) = (&header.visibility, &header.name, header.conditions());
    let messages = errors.messages.iter().map(report::error);
    let enums = layout.enums().map(|(element, members)| match members {
        Some(members) => choice::definition(header, element, members),
        None => {
            let name = choice::enum_name(header, element);
            quote!(#conditions #visibility type #name = __LayoutWithErrors;)
        }
    });
    let accessors = layout.accessors().into_iter().map(|(name, element)| {
        let (name, handle) = (Ident::new_raw(&name, Span::call_site()), handle(header, element));
        quote!(pub fn #name(&mut self) -> #handle { loop {} })
    });
    // rustc looks here for the accessors that the frame lacks.
    let lost_accessors = errors.cut_short.then(|| {
        quote! {
            #conditions
            impl ::core::ops::Deref for #frame {
                type Target = __LayoutWithErrors;

                fn deref(&self) -> &Self::Target {
                    loop {}
                }
            }
        }
    });
    quote! {
        #(#messages)*
        #(#enums)*
        #conditions
        impl #frame { #(#accessors)* }
        #lost_accessors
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
