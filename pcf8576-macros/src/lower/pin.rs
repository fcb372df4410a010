//! Whether a chip has a pin, a backplane, and a way to write to their crossing.

use pcf8576_core::__private::reaches;

use crate::{
    diagnostic::Error,
    model::{Chip, Electrode, mode_name},
    site::{Site, Sited},
};

pub const FROM_ZERO: &str = "a glass that counts from COM1 has that on BP0";

pub fn segment_pin(chip: &Chip, Sited { value, site }: Sited<i64>) -> Result<u8, Error> {
    let part = &chip.part;
    u8::try_from(value).ok().filter(|&pin| pin < part.pins).ok_or_else(|| {
        Error::new(site, format!("{} has no pin S{value}", part.with_article()))
            .help(format!("its segment pins are S0 to S{}", part.pins - 1))
    })
}

pub fn backplane(chip: &Chip, Sited { value, site }: Sited<i64>) -> Result<u8, Error> {
    let (part, most) = (&chip.part, *chip.part.backplanes.end());
    match u8::try_from(value) {
        Ok(backplane) if backplane < chip.backplanes() => Ok(backplane),
        Ok(backplane) if backplane < most => {
            let mode = mode_name(chip.backplanes());
            let help = format!("{FROM_ZERO}; if it does use BP{value}, raise `backplane-mux`");
            Err(Error::new(site, format!("BP{value} is not driven in {mode} mode")).help(help))
        }
        _ => Err(Error::new(site, format!("{} has no backplane BP{value}", part.with_article()))
            .help(format!("it has BP0 to BP{}; {FROM_ZERO}", most - 1))),
    }
}

/// In 1:3, the bytes of the PCF8576 family skip some electrodes.
pub fn reachable(chip: &Chip, electrode: Electrode, site: Site) -> Result<Electrode, Error> {
    if !chip.part.cascades() || reaches(&chip.runtime(), electrode.pin, electrode.backplane) {
        return Ok(electrode);
    }
    Err(Error::new(site, format!("{electrode} cannot be written in 1:3 mode")).help(
        "only a byte that runs on into a next chip reaches it, and the driver sends none: \
         wire this to another pin",
    ))
}
