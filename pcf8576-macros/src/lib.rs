//! The `lcd_layout!` macro. Depend on `pcf8576`, which wraps it.

// The fuzzer builds this file as an ordinary library, which needs to be told.
extern crate proc_macro;

mod allocate;
mod check;
mod diagnostic;
mod expand;
mod header;
mod lex;
mod limit;
mod lower;
mod merge;
mod model;
mod name;
mod preprocess;
mod resolve;
mod site;
mod syntax;
#[cfg(any(test, fuzzing))]
mod tests;

use proc_macro2::TokenStream;

#[cfg(fuzzing)]
pub use crate::tests::exercise;
use crate::{diagnostic::Diagnostics, header::Header, model::Layout, preprocess::Files};

#[allow(missing_docs, reason = "`pcf8576` documents it, where its examples can be tested")]
#[cfg_attr(not(fuzzing), proc_macro)]
pub fn lcd_layout(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let (mut files, mut diagnostics) = (Files::on_disk(), Diagnostics::default());
    let (header, layout) = analyze(input.into(), &mut files, &mut diagnostics);
    expand::expand(&header, &layout, files.sources(), diagnostics).into()
}

/// Each stage adds its mistakes to `diagnostics` and hands on the best that it has, so the accessors are
/// generated even for a wrong layout, and the code that calls them adds no errors of its own.
fn analyze(
    input: TokenStream,
    files: &mut Files<'_>,
    diagnostics: &mut Diagnostics,
) -> (Header, Layout) {
    let (header, body) = header::split(input, diagnostics);
    let tokens = preprocess::tokens(body, files, diagnostics);
    diagnostics.close_if_any();
    let statements = syntax::parse(&tokens, diagnostics);
    diagnostics.close_if_any();
    let tree = merge::merge(&statements, diagnostics);
    let declarations = lower::lower(&statements, &tree, diagnostics);
    let layout = resolve::resolve(declarations, &tree, diagnostics);
    check::check(&header, &layout, diagnostics);
    (header, layout)
}
