//! Chips on one bus.

use pcf8576_core::__private::is_fenced_off;

use super::repeat::repeats;
use crate::{
    diagnostic::{Diagnostics, Error},
    model::{Layout, bias_name, mode_name},
    site::Sited,
};

pub fn check(layout: &Layout, diagnostics: &mut Diagnostics) {
    let sound = || layout.chips.iter().filter(|chip| chip.sound);
    let places = sound().map(|chip| ((chip.address.value, chip.sub_address.value), chip));
    for ((address, sub_address), first, second) in repeats(places) {
        let place = format!("{address:#04x} with sub-address {sub_address}");
        diagnostics.collide(
            Error::new(second.sub_address.site, format!("two chips are at {place}"))
                .help("give each the `sub-address` that its pins A0 to A2 are wired to"),
            first.sub_address.site,
            "this is the first",
        );
    }

    for (address, first, second) in repeats(sound().map(|chip| (chip.address.value, chip))) {
        agree(address, "mode", [first.mode, second.mode], mode_name, diagnostics);
        agree(
            address,
            "bias",
            [first.bias, second.bias],
            |bias| bias_name(bias).into(),
            diagnostics,
        );
    }
    // The other parts ignore that bit.
    let capable = sound().filter(|chip| chip.part.has_power_saving());
    for (address, first, second) in repeats(capable.map(|chip| (chip.address.value, chip))) {
        let show = |on| if on { "on".into() } else { "off".into() };
        agree(
            address,
            "power saving",
            [first.power_saving, second.power_saving],
            show,
            diagnostics,
        );
    }
    // With more chips than a bus can have, two have collided above.
    let chips: Vec<_> = sound().map(|chip| chip.runtime()).take(32).collect();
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
