//! The `struct` line, which is the only Rust in a layout.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{
    Attribute, Path, Token, Visibility,
    parse::{ParseStream, Parser},
    parse_quote,
    punctuated::Punctuated,
};

use crate::{
    diagnostic::{Diagnostics, Error},
    site::Site,
};

/// What every frame implements by itself.
const BUILT_IN: [&str; 6] = ["Clone", "Copy", "Debug", "Default", "Eq", "PartialEq"];

pub struct Header {
    /// The path of the `pcf8576` crate, whatever the user's manifest calls it.
    pub library: TokenStream,
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub name: Ident,
}

impl Header {
    /// Its `cfg` attributes, which every generated item needs.
    pub fn conditions(&self) -> TokenStream {
        let conditions = self.attributes.iter().filter(|it| it.path().is_ident("cfg"));
        conditions.map(ToTokens::to_token_stream).collect()
    }
}

/// The header, and the statements after it.
pub fn split(input: TokenStream, diagnostics: &mut Diagnostics) -> (Header, TokenStream) {
    let (library, input) = library(input);
    let parser = |input: ParseStream<'_>| parse(library.clone(), input);
    let Ok((header, rest)) = parser.parse2(input.clone()) else {
        let start = input.clone().into_iter().next().map_or_else(Span::call_site, |t| t.span());
        let error = Error::new(Site::inline(start), "a layout starts with its `struct` line");
        diagnostics.push(error.help("name the frame first, as in `pub struct Panel;`"));
        let name = Ident::new("__Unnamed", Span::call_site());
        let visibility = Visibility::Inherited;
        return (Header { library, attributes: Vec::new(), visibility, name }, input);
    };
    let mut tokens = rest.clone().into_iter();
    let body = match tokens.next() {
        Some(TokenTree::Punct(punct)) if punct.as_char() == ';' => {
            return (header, tokens.collect());
        }
        Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Brace => group.stream(),
        _ => rest,
    };
    let name = &header.name;
    let error = Error::new(Site::inline(name.span()), format!("expected `;` after `{name}`"));
    diagnostics
        .push(error.help("a frame has no fields or parameters: the layout follows this line"));
    (header, body)
}

/// `pcf8576::lcd_layout!` puts its `$crate` before the user's tokens.
fn library(input: TokenStream) -> (TokenStream, TokenStream) {
    let mut tokens = input.clone().into_iter();
    match tokens.next() {
        Some(TokenTree::Ident(path)) if path == "$crate" => (quote!(#path), tokens.collect()),
        _ => (quote!(::pcf8576), input),
    }
}

fn parse(library: TokenStream, input: ParseStream<'_>) -> syn::Result<(Header, TokenStream)> {
    let attributes = Attribute::parse_outer(input)?.into_iter().map(without_built_in).collect();
    let visibility = input.parse()?;
    input.parse::<Token![struct]>()?;
    Ok((Header { library, attributes, visibility, name: input.parse()? }, input.parse()?))
}

/// Habit writes `#[derive(Clone, Debug)]`, which would clash with the frame's own.
fn without_built_in(attribute: Attribute) -> Attribute {
    match attribute.parse_args_with(Punctuated::<Path, Token![,]>::parse_terminated) {
        Ok(paths) if attribute.path().is_ident("derive") => {
            let built_in = |path: &Path| {
                path.segments.last().is_some_and(|last| BUILT_IN.iter().any(|t| last.ident == t))
            };
            let others = paths.iter().filter(|path| !built_in(path));
            parse_quote!(#[derive(#(#others),*)])
        }
        _ => attribute,
    }
}
