//! A chip's properties.

use pcf8576_core::{Bias, DriveMode, Part, Sa0};

use super::{binding::Binding, value};
use crate::{
    diagnostic::{Diagnostics, Error, list},
    model::{Chip, bias_name},
    site::{Site, Sited},
    syntax::Property,
};

pub const PROPERTIES: [&[&str]; 2] = [
    &["reg", "sub-address", "backplane-mux", "lcd-bias", "powersave-mode", "lcd"],
    // What Zephyr allows on any I2C device.
    &[
        "reg-names",
        "supply-gpios",
        "vin-supply",
        "power-domains",
        "wakeup-source",
        "zephyr,pm-device-runtime-auto",
    ],
];

/// `mode` is the default. An unknown part has been reported already.
pub fn settings(
    binding: &Binding<'_>,
    known_part: Option<Part>,
    mode: DriveMode,
    site: Site,
    diagnostics: &mut Diagnostics,
) -> Chip {
    let part = known_part.unwrap_or(Part::Pcf8576);
    let mut reader = Reader { binding, site, sound: known_part.is_some(), diagnostics };
    let biases = [Bias::Third, Bias::Half].map(|bias| (bias_name(bias), bias));
    Chip {
        part,
        address: reader.read("reg", part.address(Sa0::Low), |reg| address(reg, known_part)),
        sub_address: reader.read("sub-address", 0, |property| {
            let in_range = |value| (value < 8).then_some(value);
            ranged(property, in_range, "it is the number on pins A0 to A2, from 0 to 7")
        }),
        mode: reader.read("backplane-mux", mode, |property| {
            ranged(property, DriveMode::from_backplanes, "it counts the backplanes, from 1 to 4")
        }),
        bias: reader.read("lcd-bias", Bias::Third, |property| value::one_of(property, &biases)),
        power_saving: reader.read("powersave-mode", false, |property| power_saving(property, part)),
        sound: reader.sound,
    }
}

struct Reader<'a> {
    binding: &'a Binding<'a>,
    site: Site,
    sound: bool,
    diagnostics: &'a mut Diagnostics,
}

impl Reader<'_> {
    fn read<T>(
        &mut self,
        name: &str,
        default: T,
        read: impl FnOnce(&Property<'_>) -> Result<Sited<T>, Error>,
    ) -> Sited<T> {
        let given = self.binding.get(name).map(|property| self.diagnostics.ok(read(property)));
        self.sound &= !matches!(given, Some(None));
        given.flatten().unwrap_or(Sited { value: default, site: self.site })
    }
}

fn ranged<T>(
    property: &Property<'_>,
    convert: fn(u8) -> Option<T>,
    help: &str,
) -> Result<Sited<T>, Error> {
    let Sited { value, site } = value::integer(property)?;
    let error = Error::new(site, format!("`{}` cannot be {value}", property.name.value)).help(help);
    u8::try_from(value).ok().and_then(convert).map(|value| Sited { value, site }).ok_or(error)
}

fn address(reg: &Property<'_>, part: Option<Part>) -> Result<Sited<u8>, Error> {
    let Sited { value, site } = value::integer(reg)?;
    let Some(part) = part else { return Ok(Sited { value: 0, site }) };
    let [low, high] = [Sa0::Low, Sa0::High].map(|sa0| part.address(sa0));
    let ours = |address: i64| [low, high].into_iter().find(|&ours| address == ours.into());
    let mut error = Error::new(site, format!("a {part} cannot be at address {value:#04x}"));
    if let Some(meant) = ours(value >> 1) {
        error = error
            .help(format!("that is the 8-bit form, as data sheets draw it: write `{meant:#04x}`"));
    }
    if let Some(meant) = i64::from_str_radix(&value.to_string(), 16).ok().and_then(ours) {
        error = error.help(format!("`{value}` is decimal: write `{meant:#04x}`"));
    }
    let help = format!("it is at {low:#04x} with its SA0 pin low, and at {high:#04x} with it high");
    ours(value).map(|value| Sited { value, site }).ok_or(error.help(help))
}

fn power_saving(property: &Property<'_>, part: Part) -> Result<Sited<bool>, Error> {
    if part.has_power_saving() {
        return value::flag(property);
    }
    let capable = Part::ALL.iter().filter(|part| part.has_power_saving()).map(|part| part.name());
    Err(Error::new(property.name.site, format!("a {part} has no power-saving mode"))
        .help(format!("remove this: only {} have one", list(capable, "and"))))
}
