//! The chips that a layout declares, and the glass that they drive.

use pcf8576_core::{Layout, OneAddress, Sa0};

use crate::{Bus, Chip, Glass};

impl Bus {
    /// A bus with the chips that a layout declares, in order of address and sub-address.
    pub fn for_layout<L: Layout>() -> Self {
        Self::new(L::CHIPS.iter().map(|chip| {
            Chip::new(chip.address).with_sub_address(chip.sub_address).with_pins(chip.pins)
        }))
    }

    /// What a glass with this layout shows now.
    ///
    /// # Panics
    ///
    /// If the bus lacks a chip or a pin that the layout uses.
    #[track_caller]
    pub fn glass<L: Layout>(&self) -> Glass {
        self.read::<L>(None)
    }

    /// Like [`glass`](Self::glass), for a driver made by `with_sa0`.
    ///
    /// # Panics
    ///
    /// If the bus lacks a chip or a pin that the layout uses.
    #[track_caller]
    pub fn glass_with_sa0<L: OneAddress>(&self, sa0: Sa0) -> Glass {
        self.read::<L>(Some(sa0))
    }

    #[track_caller]
    fn read<L: Layout>(&self, sa0: Option<Sa0>) -> Glass {
        let chips = self.state().chips.clone();
        Glass::read::<L>(|at| {
            let address = sa0.map_or(at.address(), |sa0| at.address() & !1 | sa0 as u8);
            let sub_address = at.sub_address();
            let wanted = |chip: &&Chip| (chip.address, chip.sub_address) == (address, sub_address);
            let Some(chip) = chips.iter().find(wanted) else {
                panic!("the bus has no chip at address {address:#04x}, sub-address {sub_address}");
            };
            chip.is_lit(at.pin(), at.backplane())
        })
    }
}
