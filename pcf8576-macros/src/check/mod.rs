//! The mistakes that only the whole model shows. Each would put a wrong picture on the glass, or
//! generate code that does not compile.

mod cascade;
mod digit;
mod group;
mod names;
mod repeat;

use self::repeat::repeats;
use crate::{
    diagnostic::{Diagnostics, Error},
    header::Header,
    model::Layout,
    site::Site,
};

pub fn check(header: &Header, layout: &Layout, diagnostics: &mut Diagnostics) {
    cascade::check(layout, diagnostics);
    electrodes_are_distinct(layout, diagnostics);
    digit::check(layout, diagnostics);
    group::check(layout, diagnostics);
    names::check(layout, diagnostics);
    if diagnostics.is_empty() && layout.segments.iter().all(|segment| segment.electrode().is_none())
    {
        let error = Error::new(Site::inline(header.name.span()), "this layout has no electrodes");
        diagnostics.push(error.help("add a table, such as `chip pcf8576 { S0 = heating _ _ _; }`"));
    }
}

fn electrodes_are_distinct(layout: &Layout, diagnostics: &mut Diagnostics) {
    let mut placed: Vec<_> =
        layout.segments.iter().filter_map(|s| Some((s.electrode()?, s))).collect();
    placed.sort_by_key(|(_, segment)| segment.site.order);
    for (at, first, second) in repeats(placed) {
        let message = format!("`{}` and `{}` are both on {at}", first.name, second.name);
        let help = "correct one; to give an electrode two roles, refer to one segment twice";
        let there = format!("`{}` takes it first", first.name);
        diagnostics.collide(Error::new(second.site, message).help(help), first.site, there);
    }
}

/// For something that must light, but lies on the pin that stands for "not wired".
fn not_wired(layout: &Layout, name: &str, site: Site) -> Error {
    let pin = layout.chips[0].part.unwired_pin();
    Error::new(site, format!("`{name}` is on `<0 {pin}>`, which is not wired"))
}
