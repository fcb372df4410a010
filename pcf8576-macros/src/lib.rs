//! The `lcd_layout!` macro. Depend on `pcf8576`, which re-exports it.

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
#[cfg(test)]
mod tests;

use proc_macro2::TokenStream;

use crate::{error::Errors, read::Files};

/// Declares a glass, checks it, and generates its frame.
#[proc_macro]
pub fn lcd_layout(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    compile(input.into(), Files::on_disk()).into()
}

/// Each stage adds its mistakes to `errors` and hands on the best that it has, so the accessors are
/// generated even for a wrong layout, and the code that calls them adds no errors of its own.
fn compile(input: TokenStream, mut files: Files<'_>) -> TokenStream {
    let mut errors = Errors::default();
    let (header, body) = header::split(input, &mut errors);
    let tokens = read::tokens(body, &mut files, &mut errors);
    errors.close_if_any();
    let statements = syntax::parse(&tokens, &mut errors);
    errors.close_if_any();
    let tree = merge::merge(&statements, &mut errors);
    let declarations = lower::lower(&statements, &tree, &mut errors);
    let layout = resolve::resolve(declarations, &tree, &mut errors);
    check::check(&header, &layout, &mut errors);
    expand::expand(&header, &layout, files.sources(), errors)
}
