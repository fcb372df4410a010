//! Chips on one bus.

use super::repeats;
use crate::{
    error::{Error, Errors},
    model::{Chip, bias_name, mode_name},
    site::Sited,
};

pub fn check(chips: &[Chip], errors: &mut Errors) {
    let sound = || chips.iter().filter(|chip| chip.sound);
    let places = sound().map(|chip| ((chip.address.value, chip.sub_address.value), chip));
    for ((address, sub_address), first, second) in repeats(places) {
        let place = format!("{address:#04x} with sub-address {sub_address}");
        errors.collide(
            Error::new(second.sub_address.site, format!("two chips are at {place}"))
                .help("give each the `sub-address` that its pins A0 to A2 are wired to"),
            first.sub_address.site,
            format!("the first chip at {place} is here"),
        );
    }
    let by_address = |chip: &'_ Chip| chip.address.value;
    for (address, first, second) in repeats(sound().map(|chip| (by_address(chip), chip))) {
        agree(address, "mode", [first.mode, second.mode], mode_name, errors);
        agree(address, "bias", [first.bias, second.bias], |bias| bias_name(bias).into(), errors);
    }
    // The other parts ignore that bit.
    let capable = sound().filter(|chip| chip.part.has_power_saving());
    for (address, first, second) in repeats(capable.map(|chip| (by_address(chip), chip))) {
        let show = |on| if on { "on".into() } else { "off".into() };
        agree(address, "power saving", [first.power_saving, second.power_saving], show, errors);
    }
}

fn agree<T: Copy + PartialEq>(
    address: u8,
    setting: &str,
    [first, second]: [Sited<T>; 2],
    show: fn(T) -> String,
    errors: &mut Errors,
) {
    if first.value != second.value {
        let (was, is) = (show(first.value), show(second.value));
        errors.collide(
            Error::new(second.site, format!("this chip's {setting} is {is}, but another at {address:#04x} has {was}"))
                .help("all chips on an address obey each command: make them agree, or move one to the other address"),
            first.site,
            format!("the {setting} at {address:#04x} is set to {was} here"),
        );
    }
}
