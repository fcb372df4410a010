//! The firmwares of `glasses`, and what each must show.

use anyhow::Result;

use crate::expect::{fixed, signed};
use crate::glasses::glass::*;
use crate::glasses::input::*;
use crate::qemu::Message;
use crate::replay::{row, row_over_spi};

pub struct Case {
    /// The name of its firmware.
    pub name: &'static str,
    /// The firmware with the same loop and no display.
    pub baseline: &'static str,
    /// Checks the messages of each frame on the simulator.
    pub shows: Check,
}

type Check = fn(&[Vec<Message>]) -> Result<()>;

const fn number(name: &'static str, shows: Check) -> Case {
    Case { name, baseline: "none-number", shows }
}

pub const CASES: &[Case] = &[
    number("gauge", |sent| row::<Gauge>(sent, "bottom", &SIX_DIGITS.map(|v| fixed(v, 2, 6)))),
    number("temp-humidity", |sent| {
        row::<TempHumidity>(sent, "temperature", &TEMPERATURES.map(|v| signed(v, 1, 4)))
    }),
    number("tesla", |sent| row::<Tesla>(sent, "main", &FOUR_DIGITS.map(|v| signed(v, 2, 4)))),
    number("mjwsd05", |sent| row::<Mjwsd05>(sent, "row4", &HALF_DIGIT.map(|v| fixed(v, 1, 4)))),
    number("vim878", |sent| row::<Vim878>(sent, "main", &EIGHT_DIGITS.map(|v| fixed(v, 2, 8)))),
    number("mux3", |sent| row::<Mux3>(sent, "main", &EIGHT_DIGITS.map(|v| fixed(v, 2, 8)))),
    number("mux3-dense", |sent| {
        row::<Mux3Dense>(sent, "main", &SIX_DIGITS.map(|v| fixed(v, 2, 6)))
    }),
    number("sixteen", |sent| row::<Sixteen>(sent, "main", &EIGHT_DIGITS.map(|v| fixed(v, 0, 8)))),
    number("two-chips", |sent| row::<TwoChips>(sent, "main", &SIX_DIGITS.map(|v| fixed(v, 2, 6)))),
    number("mux2", |sent| row::<Mux2>(sent, "main", &TEMPERATURES.map(|v| fixed(v, 1, 4)))),
    Case {
        name: "vim878-text",
        baseline: "none-text",
        shows: |sent| row::<Vim878>(sent, "main", &TEXTS.map(String::from)),
    },
    Case {
        name: "clock",
        baseline: "none-time",
        shows: |sent| {
            row::<Clock>(sent, "time", &MINUTES.map(|v| format!("{:2}:{:02}", v / 60, v % 60)))
        },
    },
    number("suffix", |sent| {
        row::<TempHumidity>(sent, "temperature", &TENTHS.map(|v| signed(v, 1, 3) + "°"))
    }),
    // In text a minus takes a digit, and the electrode stays dark.
    number("float-fmt", |sent| {
        row::<TempHumidity>(sent, "temperature", &TENTHS.map(|v| format!(" {}°", fixed(v, 1, 3))))
    }),
    number("pdc6x1", pdc6x1),
    number("pdc6x1-pins", pdc6x1),
    number("featherwing", |sent| {
        row::<FeatherWing>(sent, "main", &FOUR_DIGITS.map(|v| signed(v, 2, 5)))
    }),
];

fn pdc6x1(sent: &[Vec<Message>]) -> Result<()> {
    row_over_spi::<Pdc6x1>(sent, "main", &INTEGERS.map(|v| fixed(v, 0, 6)))
}

pub fn find(name: &str) -> Option<&'static Case> {
    CASES.iter().find(|case| case.name == name)
}
