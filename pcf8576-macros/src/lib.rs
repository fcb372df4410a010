//! The `lcd_layout!` macro. Depend on `pcf8576`, which re-exports it.

// The fuzzer builds this file as an ordinary library, which needs to be told.
extern crate proc_macro;

mod check;
mod error;
mod expand;
mod header;
mod limit;
mod lower;
mod merge;
mod model;
mod name;
mod read;
mod resolve;
mod site;
mod syntax;
#[cfg(any(test, fuzzing))]
mod tests;

use proc_macro2::TokenStream;

#[cfg(fuzzing)]
pub use crate::tests::exercise;
use crate::{error::Errors, header::Header, model::Layout, read::Files};

#[allow(missing_docs, reason = "`pcf8576` documents it, where its examples can be tested")]
#[cfg_attr(not(fuzzing), proc_macro)]
pub fn lcd_layout(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let (mut files, mut errors) = (Files::on_disk(), Errors::default());
    let (header, layout) = analyze(input.into(), &mut files, &mut errors);
    expand::expand(&header, &layout, files.sources(), errors).into()
}

/// Each stage adds its mistakes to `errors` and hands on the best that it has, so the accessors are
/// generated even for a wrong layout, and the code that calls them adds no errors of its own.
fn analyze(input: TokenStream, files: &mut Files<'_>, errors: &mut Errors) -> (Header, Layout) {
    let (header, body) = header::split(input, errors);
    let tokens = read::tokens(body, files, errors);
    errors.close_if_any();
    let statements = syntax::parse(&tokens, errors);
    errors.close_if_any();
    let tree = merge::merge(&statements, errors);
    let declarations = lower::lower(&statements, &tree, errors);
    let layout = resolve::resolve(declarations, &tree, errors);
    check::check(&header, &layout, errors);
    (header, layout)
}
