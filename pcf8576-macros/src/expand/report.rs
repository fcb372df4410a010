//! Messages, as code that makes rustc print them at the user's tokens.

use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};

use crate::{header::Header, site::Sited};

/// The spans of the call's first and last tokens are the ends of the error's underline.
pub fn error(Sited { value: message, site }: &Sited<String>) -> TokenStream {
    let path = quote_spanned!(site.first=> ::core::compile_error!);
    let argument = quote_spanned!(site.last=> { #message });
    quote!(#path #argument)
}

/// On stable Rust a macro can warn only by using something deprecated, whose note rustc prints.
pub fn warning(header: &Header, Sited { value: message, site }: &Sited<String>) -> TokenStream {
    let (conditions, name) = (header.conditions(), Ident::new("LAYOUT_WARNING", site.first));
    quote! {
        #conditions
        const _: () = {
            #[deprecated = #message]
            const #name: () = ();
            #name
        };
    }
}
