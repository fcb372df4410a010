//! The levels of CS, WR and DATA over time, checked against a data sheet and gathered into bytes.

use std::time::Duration;

use crate::Error;
use crate::controller::Timing;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Line {
    Cs,
    Wr,
    Data,
}

#[derive(Debug)]
pub(super) struct Lines {
    /// For each `Line`: its level, and how long it has had it.
    high: [bool; 3],
    steady: [Duration; 3],
    /// The time since WR last rose while CS was low.
    since_latch: Duration,
    /// Whether WR has moved since CS fell.
    clocking: bool,
    /// The byte that is being clocked in, from its top, and how many bits it has.
    byte: u8,
    bit_count: u8,
}

impl Default for Lines {
    fn default() -> Self {
        Self {
            high: [true; 3],
            steady: [Duration::MAX; 3],
            since_latch: Duration::MAX,
            clocking: false,
            byte: 0,
            bit_count: 0,
        }
    }
}

impl Lines {
    pub fn is_high(&self, line: Line) -> bool {
        self.high[line as usize]
    }

    pub fn advance(&mut self, time: Duration) {
        for since in self.steady.iter_mut().chain([&mut self.since_latch]) {
            *since = since.saturating_add(time);
        }
    }

    /// Makes an edge, and says whether it came in time.
    pub fn toggle(&mut self, line: Line, timing: &Timing) -> Result<(), Error> {
        let slip = self.slip(line, timing);
        self.high[line as usize] ^= true;
        self.steady[line as usize] = Duration::ZERO;
        self.clocking = !self.is_high(Line::Cs) && (self.clocking || line == Line::Wr);
        slip.map_or(Ok(()), |slip| Err(Error::Timing(slip)))
    }

    /// Takes DATA as WR rises, if CS is low. Every eighth bit gives a byte.
    pub fn shift_in(&mut self) -> Option<u8> {
        if self.is_high(Line::Cs) {
            return None;
        }
        self.since_latch = Duration::ZERO;
        self.byte |= u8::from(self.is_high(Line::Data)) << (7 - self.bit_count);
        self.bit_count = (self.bit_count + 1) % 8;
        (self.bit_count == 0).then(|| std::mem::take(&mut self.byte))
    }

    /// The bits since the last whole byte, if there are any, and how many they are.
    pub fn take_unfinished_byte(&mut self) -> Option<(u8, u8)> {
        let (byte, count) = (std::mem::take(&mut self.byte), std::mem::take(&mut self.bit_count));
        (count > 0).then_some((byte, count))
    }

    /// The limit that an edge on `line` would break now.
    fn slip(&self, line: Line, timing: &Timing) -> Option<&'static str> {
        let [cs, wr, data] = self.steady;
        let selected = !self.is_high(Line::Cs);
        let rising = !self.is_high(line);
        // Before a transfer's first clock WR is idle, for as long or as briefly as CS allows.
        let in_pulse = self.clocking || rising;
        let slips: &[(bool, _)] = match line {
            Line::Cs if !selected => &[(cs < timing.cs_high, "CS was high too briefly (tCS)")],
            Line::Cs => {
                &[(self.clocking && wr < timing.cs_hold, "CS rose too soon after WR (th1)")]
            }
            Line::Wr if !selected => &[],
            Line::Wr => &[
                (cs < timing.cs_setup, "WR moved too soon after CS fell (tsu1)"),
                (in_pulse && wr < timing.shortest_pulse, "a pulse of WR was too short (tCLK)"),
                (self.clocking && wr > timing.longest_pulse, "a pulse of WR was too long (tCLK)"),
                (rising && data < timing.data_setup, "WR rose too soon after DATA moved (tsu)"),
            ],
            Line::Data => {
                &[(self.since_latch < timing.data_hold, "DATA moved too soon after WR rose (th)")]
            }
        };
        slips.iter().find_map(|&(slipped, limit)| slipped.then_some(limit))
    }
}
