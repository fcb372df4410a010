//! The command decoder: Tables 9 to 15 of the data sheet.

use std::time::Duration;

/// The operands of mode-set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Mode {
    pub backplanes: u8,
    pub half_bias: bool,
    pub enabled: bool,
    pub power_saving: bool,
}

pub(super) enum Command {
    ModeSet(Mode),
    LoadDataPointer(u8),
    DeviceSelect(u8),
    BankSelect {
        input: bool,
        output: bool,
    },
    BlinkSelect {
        alternate: bool,
        period: Option<Duration>,
    },
    /// Only a BL55077 has this one.
    Sleep(bool),
    /// The other codes that Table 9 leaves free, where clones keep their extra commands.
    Undefined,
}

impl Command {
    /// Decodes bits 6 to 0. Bit 7 only says whether another command follows.
    pub(super) fn decode(byte: u8) -> Self {
        let bit = |n: u8| byte >> n & 1 == 1;
        let low_two = usize::from(byte & 0b11);
        match byte & 0b111_1111 {
            pin @ 0b000_0000..=0b011_1111 => Self::LoadDataPointer(pin),
            0b100_0000..=0b101_1111 => Self::ModeSet(Mode {
                backplanes: [4, 1, 2, 3][low_two],
                half_bias: bit(2),
                enabled: bit(3),
                power_saving: bit(4),
            }),
            0b110_0000..=0b110_0111 => Self::DeviceSelect(byte & 0b111),
            0b110_1000..=0b110_1111 => Self::Sleep(bit(2)),
            0b111_0000..=0b111_0111 => Self::BlinkSelect {
                alternate: bit(2),
                period: [None, Some(500), Some(1000), Some(2000)][low_two]
                    .map(Duration::from_millis),
            },
            0b111_1000..=0b111_1011 => Self::BankSelect { input: bit(1), output: bit(0) },
            _ => Self::Undefined,
        }
    }
}
