//! Layouts of several chips.

use pcf8576_core::__private::is_fenced_off;

use super::repeat::repeats;
use crate::{
    diagnostic::{Diagnostics, Error, Warning},
    model::{Chip, Layout, bias_name, mode_name},
    site::Sited,
};

/// The one pair of parts with a common address that the data sheets let share a cascade.
const PAIRED: [&str; 2] = ["pcf8576d", "pcf8562"];

pub fn check(layout: &Layout, diagnostics: &mut Diagnostics) {
    let known: Vec<_> = layout.chips.iter().filter(|chip| !chip.is_guessed).collect();
    loners_are_alone(&known, diagnostics);
    let cascade: Vec<_> = known.into_iter().filter(|chip| chip.part.cascades()).collect();
    places_differ(&cascade, diagnostics);
    settings_agree(&cascade, diagnostics);
    parts_go_together(&cascade, diagnostics);
    electrodes_are_reached(layout, &cascade, diagnostics);
}

fn loners_are_alone(chips: &[&Chip], diagnostics: &mut Diagnostics) {
    let Some((first, others)) = chips.split_first() else { return };
    for other in others {
        let Some(loner) = [other, first].into_iter().find(|chip| !chip.part.cascades()) else {
            continue;
        };
        let message = format!("{} must be its layout's only chip", loner.part.with_article());
        let help = "only the PCF8576 family cascades: give each chip an `lcd_layout!` of its own";
        diagnostics.collide(
            Error::new(other.site, message).help(help),
            first.site,
            "this is the first",
        );
    }
}

fn places_differ(chips: &[&Chip], diagnostics: &mut Diagnostics) {
    let places = chips.iter().map(|chip| ((chip.address.value, chip.sub_address.value), chip));
    for ((address, sub_address), first, second) in repeats(places) {
        let place = format!("{address:#04x} with sub-address {sub_address}");
        diagnostics.collide(
            Error::new(second.sub_address.site, format!("two chips are at {place}"))
                .help("give each the `sub-address` that its pins A0 to A2 are wired to"),
            first.sub_address.site,
            "this is the first",
        );
    }
}

/// Each chip that is not the first on its address, as the address, that first chip and itself.
fn neighbours<'a>(
    chips: impl Iterator<Item = &'a &'a Chip>,
) -> impl Iterator<Item = (u8, &'a Chip, &'a Chip)> {
    repeats(chips.map(|&chip| (chip.address.value, chip)))
}

fn settings_agree(chips: &[&Chip], diagnostics: &mut Diagnostics) {
    for (address, first, second) in neighbours(chips.iter()) {
        let (modes, biases) = ([first.backplanes, second.backplanes], [first.bias, second.bias]);
        agree(address, "mode", modes, mode_name, diagnostics);
        agree(address, "bias", biases, |bias| bias_name(bias).into(), diagnostics);
    }
    // A part without power saving ignores that bit.
    let capable = chips.iter().filter(|chip| chip.part.has_power_saving);
    for (address, first, second) in neighbours(capable) {
        let show = |on| if on { "on".into() } else { "off".into() };
        let settings = [first.power_saving, second.power_saving];
        agree(address, "power saving", settings, show, diagnostics);
    }
}

/// Only a warning, since chips on one address may each drive a glass of their own.
fn parts_go_together(chips: &[&Chip], diagnostics: &mut Diagnostics) {
    for (address, first, second) in neighbours(chips.iter()) {
        let (one, other) = (&first.part, &second.part);
        if one != other && !(PAIRED.contains(&one.name) && PAIRED.contains(&other.name)) {
            let message =
                format!("no data sheet cascades the {one} and the {other} at {address:#04x}");
            let help = "a cascade shares CLK and VLCD, which differ between parts: use one part, or \
                        a PCF8576D with a PCF8562";
            diagnostics.warn(Warning::new(second.site, message, other.name).help(help));
        }
    }
}

fn electrodes_are_reached(layout: &Layout, cascade: &[&Chip], diagnostics: &mut Diagnostics) {
    // A bus has room for 32. Any more have been reported to collide, and would only cost time.
    let chips: Vec<_> = cascade.iter().map(|chip| chip.runtime()).take(32).collect();
    for segment in &layout.segments {
        let Some(at) = segment.electrode() else { continue };
        if is_fenced_off(&layout.chips[at.chip].runtime(), &chips, at.pin, at.backplane) {
            let message = format!("{at} cannot be written in 1:3 mode before a 32-pin chip");
            let help = "the chip at the next sub-address would store the byte too: give it another";
            diagnostics.push(Error::new(segment.site, message).help(help));
        }
    }
}

fn agree<T: Copy + PartialEq>(
    address: u8,
    setting: &str,
    [first, second]: [Sited<T>; 2],
    show: fn(T) -> String,
    diagnostics: &mut Diagnostics,
) {
    if first.value != second.value {
        let (was, is) = (show(first.value), show(second.value));
        let message = format!("the chips at {address:#04x} differ in {setting}: {was} and {is}");
        let help = "all chips on an address obey each command: make them agree, or move one to \
                    the other address";
        diagnostics.collide(
            Error::new(second.site, message).help(help),
            first.site,
            "this is the first",
        );
    }
}
