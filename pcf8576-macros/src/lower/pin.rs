//! Whether a chip has a pin, a backplane, and a way to write to their crossing.

use crate::{
    diagnostic::Error,
    model::{Chip, Electrode, mode_name},
    site::{Site, Sited},
};

pub const FROM_ZERO: &str = "a glass that counts from COM1 has that on BP0";

pub fn segment_pin(chip: &Chip, Sited { value, site }: Sited<i64>) -> Result<u8, Error> {
    let (part, pins) = (chip.part, chip.part.pins());
    u8::try_from(value).ok().filter(|&pin| pin < pins).ok_or_else(|| {
        Error::new(site, format!("a {part} has no pin S{value}"))
            .help(format!("its segment pins are S0 to S{}", pins - 1))
    })
}

pub fn backplane(chip: &Chip, Sited { value, site }: Sited<i64>) -> Result<u8, Error> {
    match u8::try_from(value) {
        Ok(backplane) if backplane < chip.backplanes() => Ok(backplane),
        Ok(..4) => {
            let mode = mode_name(chip.mode.value);
            let help = format!("{FROM_ZERO}; if it does use BP{value}, raise `backplane-mux`");
            Err(Error::new(site, format!("BP{value} is not driven in {mode} mode")).help(help))
        }
        _ => Err(Error::new(site, format!("a {} has no backplane BP{value}", chip.part))
            .help(format!("it has BP0 to BP3; {FROM_ZERO}"))),
    }
}

pub fn reachable(chip: &Chip, electrode: Electrode, site: Site) -> Result<Electrode, Error> {
    if chip.runtime().reaches(electrode.pin, electrode.backplane) {
        return Ok(electrode);
    }
    Err(Error::new(site, format!("{electrode} cannot be written in 1:3 mode")).help(
        "only a byte that runs past the last pin reaches it, and the chip refuses those: \
         wire this to another pin",
    ))
}
