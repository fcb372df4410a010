//! A choice's enum.

use std::collections::HashSet;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::ext::IdentExt;

use crate::{
    header::Header,
    model::{Element, Member},
    name,
};

pub fn enum_name(header: &Header, choice: &Element) -> Ident {
    let label = choice.labels.first().map_or("unlabelled", |label| &label.value);
    let span = Span::call_site().located_at(choice.site.first);
    Ident::new_raw(&format!("{}{}", header.name.unraw(), name::camel_case(label)), span)
}

pub fn definition(header: &Header, choice: &Element, members: &[Member]) -> TokenStream {
    let (name, visibility, conditions) =
        (enum_name(header, choice), &header.visibility, header.conditions());
    // A member was wrong. As in `report`, an unknown type keeps rustc quiet about its variants.
    if members.is_empty() || members.iter().any(|member| member.label.is_none()) {
        return quote!(#conditions #visibility type #name = __LayoutWithErrors;);
    }
    let summary =
        format!(" The signs of `{}::{}`.", header.name.unraw(), name::accessor(choice.name()));
    let mut seen = HashSet::new();
    let labelled =
        members.iter().filter_map(|member| Some((member.label.as_deref()?, member.name.site)));
    let (mut variants, mut texts, mut docs) = (Vec::new(), Vec::new(), Vec::new());
    for (label, site) in labelled.filter(|(label, _)| seen.insert(name::variant(label))) {
        let text = name::variant(label);
        variants.push(Ident::new(&text, Span::call_site().located_at(site.first)));
        docs.push(format!(" Lights `{label}`."));
        texts.push(text);
    }
    let library = &header.library;
    let indices = (0..=u16::MAX).take(variants.len());
    quote! {
        #conditions
        #[doc = #summary]
        #[derive(
            ::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug,
            ::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash,
        )]
        #visibility enum #name {
            #(#[doc = #docs] #variants,)*
        }

        #conditions
        impl #library::Variant for #name {
            #[inline(always)]
            fn __index(__variant: Self) -> ::core::primitive::u16 {
                match __variant { #(Self::#variants => #indices,)* }
            }
        }

        #conditions
        #library::__private::impl_defmt!(#name, |__variant| match *__variant { #(Self::#variants => #texts,)* });
    }
}
