//! Where each electrode lies in the frame's bytes.

use pcf8576_core::{
    __private::{Bit, Chip, Run, Share, UNWIRED, put},
    DriveMode,
};

use crate::model::{Electrode, Layout, Segment, SegmentRef};

pub struct Ram {
    /// In the order that the driver needs.
    pub chips: Vec<Chip>,
    pub runs: Vec<Run>,
    pub shares: Vec<Share>,
    /// For each of the layout's segments.
    bits: Vec<Bit>,
    /// The frame with every electrode lit.
    pub all_on: Vec<u8>,
}

impl Ram {
    pub fn new(layout: &Layout) -> Self {
        let mut chips: Vec<_> = layout.chips.iter().map(|chip| chip.runtime()).collect();
        let mut order: Vec<_> = (0..chips.len()).collect();
        order.sort_by_key(|&index| (chips[index].address, chips[index].sub_address));
        let electrodes = || layout.segments.iter().map(Segment::electrode);
        let mut offset = 0;
        for &index in &order {
            let own: Vec<_> = electrodes().flatten().filter(|at| at.chip == index).collect();
            // A part without power saving ignores that bit, so the driver may send it to all.
            let on_address = |other: &&Run| other.address == chips[index].address;
            let power_saving = chips.iter().filter(on_address).any(|other| other.power_saving);
            chips[index] = Run { offset, power_saving, ..share(chips[index], &own) };
            offset += u16::from(chips[index].len);
        }
        let bit = |at: Option<Electrode>| {
            at.map_or(UNWIRED, |at| {
                bytes(&chips[at.chip]).bit(at.pin, at.backplane).unwrap_or(UNWIRED)
            })
        };
        let bits: Vec<_> = electrodes().map(bit).collect();
        let mut all_on = vec![0; offset.into()];
        for &bit in &bits {
            put(&mut all_on, bit, true);
        }
        let runs: Vec<_> = order.iter().map(|&index| chips[index]).collect();
        let chips = order.iter().zip(&runs).map(|(&index, run)| Chip {
            part: layout.chips[index].part.name,
            address: run.address,
            sub_address: run.sub_address,
            pins: run.pins,
            backplanes: run.mode.backplanes(),
            bias: run.bias,
            power_saving: run.power_saving,
        });
        Self {
            chips: chips.collect(),
            shares: runs.iter().map(bytes).collect(),
            runs,
            bits,
            all_on,
        }
    }

    pub fn bit(&self, segment: impl Into<Option<SegmentRef>>) -> Bit {
        segment.into().map_or(UNWIRED, |segment| self.bits[segment.value])
    }
}

/// Gives a chip the fewest bytes that hold its electrodes.
fn share(chip: Run, electrodes: &[Electrode]) -> Run {
    let (Some(first), Some(last)) = (electrodes.iter().min(), electrodes.iter().max()) else {
        return chip;
    };
    let backplanes = chip.mode.backplanes();
    let len = ((last.pin - first.pin) * backplanes + last.backplane) / 8 + 1;
    let first_pin = match chip.mode {
        DriveMode::Mux3 => first.pin,
        // These bytes go on the wire as they are, where none may run past the last pin.
        _ => first.pin.min(chip.pins - len * (8 / backplanes)),
    };
    Run { first_pin, len, ..chip }
}

fn bytes(run: &Run) -> Share {
    let Run { address, sub_address, first_pin, offset, len, .. } = *run;
    let bits_per_pin = run.mode.backplanes();
    Share { address, sub_address, first_pin, bits_per_pin, skips_ninth: false, offset, len }
}
