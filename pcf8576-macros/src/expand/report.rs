//! Errors as `compile_error!` calls.

use std::fmt::Write;

use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};

use crate::{
    diagnostic::{Diagnostics, Error, count},
    site::{Extent, Site, Source},
};

/// How many characters of a line are quoted on each side of a mistake.
const CONTEXT: usize = 100;

pub fn diagnostics(frame: &Ident, diagnostics: Diagnostics, sources: &[Source]) -> TokenStream {
    // A syntax error may have cost the frame some accessors. Beside a `compile_error!`, rustc says
    // nothing of an unknown type, nor of the missing methods of a type that derefs to one.
    let silencer = diagnostics.is_closed().then(|| {
        quote! {
            impl ::core::ops::Deref for #frame {
                type Target = __LayoutWithErrors;

                fn deref(&self) -> &Self::Target {
                    loop {}
                }
            }
        }
    });
    let (mut shown, hidden) = diagnostics.finish();
    if let (Some(last), 1..) = (shown.last(), hidden) {
        shown.push(Error::new(last.site, format!("{} not shown", count(hidden, "more error"))));
    }
    let calls = shown.iter().map(|error| call(error.site, &message(error, sources)));
    quote!(#(#calls)* #silencer)
}

/// The spans of a call's first and last tokens are the ends of its error's underline.
fn call(site: Site, message: &str) -> TokenStream {
    let path = quote_spanned!(site.first=> ::core::compile_error!);
    let argument = quote_spanned!(site.last=> { #message });
    quote!(#path #argument)
}

pub fn message(error: &Error, sources: &[Source]) -> String {
    let mut text = error.message.clone();
    if let Some(help) = &error.help {
        let _ = write!(text, "\nhelp: {help}");
    }
    if let Some(extent) = error.site.extent {
        text += &quotation(extent, &sources[extent.source]);
    }
    text
}

/// Stable rustc cannot point into another file, so the message does, in rustc's own manner.
fn quotation(extent: Extent, Source { shown, text, .. }: &Source) -> String {
    let (before, rest) = text.split_at(extent.start);
    let number = before.matches('\n').count() + 1;
    let before = before.rsplit('\n').next().unwrap_or_default();
    let rest = rest.lines().next().unwrap_or_default();
    let marked = &rest[..rest.len().min(extent.end - extent.start)];
    let column = before.chars().count() + 1;

    let visible = |text: &str, skip: usize| -> String {
        let characters = text.chars().skip(skip).take(CONTEXT).collect::<String>();
        characters.replace('\t', "    ").replace(char::is_control, "\u{FFFD}")
    };
    let before = visible(before, column.saturating_sub(CONTEXT + 1));
    let line = before.clone() + visible(rest, 0).trim_end();
    let indent = " ".repeat(before.chars().count());
    let carets = "^".repeat(visible(marked, 0).chars().count().max(1));
    let margin = " ".repeat(number.to_string().len());
    format!(
        "\n{margin}--> {shown}:{number}:{column}\n{margin} |\n{number} | {line}\n{margin} | {indent}{carets}"
    )
}
