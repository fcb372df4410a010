//! The family's drive modes.

/// How many backplanes the glass has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum DriveMode {
    /// One backplane.
    Static = 1,
    /// 1:2 multiplex.
    Mux2 = 2,
    /// 1:3 multiplex.
    Mux3 = 3,
    /// 1:4 multiplex.
    #[default]
    Mux4 = 4,
}

impl DriveMode {
    /// The mode with that many backplanes, from 1 to 4.
    pub const fn from_backplanes(backplanes: u8) -> Option<Self> {
        match backplanes {
            1 => Some(Self::Static),
            2 => Some(Self::Mux2),
            3 => Some(Self::Mux3),
            4 => Some(Self::Mux4),
            _ => None,
        }
    }

    /// From 1 to 4: a layout's `backplane-mux`.
    pub const fn backplanes(self) -> u8 {
        self as u8
    }
}
