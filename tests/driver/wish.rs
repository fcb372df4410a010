//! What the firmware has asked for in a history, and so what the chips must have.

use std::time::Duration;

use pcf8576::Blink;
use pcf8576_sim::{Bus, Chip};

use crate::drivers::{Call, Driver};
use crate::history::Event;
use crate::panel::{At, Panel};

pub struct Wish {
    lit: Vec<bool>,
    enabled: bool,
    blink: Blink,
    /// A flush has succeeded since the last power cut, so no garbage is left in the RAM.
    blanked: bool,
    /// The last flush succeeded, and nothing has upset the chips since.
    intact: bool,
    /// The driver has no reason to fear garbage, so it must turn the display on when asked.
    trusting: bool,
}

impl Wish {
    pub fn new<P: Panel>() -> Self {
        let (lit, blink) = (P::noise(0), Blink::Off);
        Self { lit, enabled: true, blink, blanked: false, intact: false, trusting: false }
    }

    /// Notes what the event asks for, and gives the call that the firmware makes for it, if any.
    pub fn call<P: Panel>(&mut self, event: &Event) -> Option<Call<P>> {
        Some(match event {
            Event::Flush(change) | Event::Refresh(change) => {
                change.apply::<P>(&mut self.lit);
                let call =
                    if matches!(event, Event::Flush(_)) { Call::Flush } else { Call::Refresh };
                call(P::draw(&self.lit))
            }
            &Event::SetEnabled(enabled) => {
                self.enabled = enabled;
                Call::SetEnabled(enabled)
            }
            Event::SetBlink(_) if !P::Blocking::CAN_BLINK => return None,
            &Event::SetBlink(rate) => {
                self.blink = rate;
                Call::SetBlink(rate)
            }
            Event::SendRaw(random) => Call::SendRaw(P::sockets()[0].commands(random)),
            Event::PowerCut => {
                self.blanked = false;
                Call::Invalidate
            }
            &Event::Restart { resume } => {
                (self.enabled, self.blink, self.trusting) = (true, Blink::Off, false);
                (resume && self.blanked).then_some(Call::Resume)?
            }
        })
    }

    /// Checks what an `Ok` from `call` promises. `before` is what the glass showed before it.
    pub fn succeeded<P: Panel>(&mut self, call: &Call<P>, before: &[At], bus: &Bus) {
        let mut chips = (0..P::sockets().len()).map(|index| bus.chip(index));
        match call {
            Call::Flush(_) | Call::Refresh(_) => {
                (self.blanked, self.intact, self.trusting) = (true, true, true);
                self.assert_picture::<P>(bus);
                for (chip, socket) in chips.zip(P::sockets()) {
                    let mode = (chip.backplanes(), chip.is_half_bias(), chip.is_power_saving());
                    assert_eq!(mode, (socket.backplanes, socket.half_bias, false));
                    self.assert_blink(&chip);
                }
            }
            Call::SetEnabled(false) => assert!(chips.all(|chip| !chip.is_enabled())),
            Call::SetEnabled(true) if !self.trusting => assert_eq!(P::shown(bus), before),
            Call::SetEnabled(true) if self.intact => self.assert_picture::<P>(bus),
            // A firmware that resumed upset chips has only the next flush to go by.
            Call::SetEnabled(true) => {}
            Call::SetBlink(_) => chips.for_each(|chip| self.assert_blink(&chip)),
            Call::SendRaw(_) | Call::Invalidate => self.failed(),
            Call::Resume => self.trusting = true,
        }
    }

    /// After an error or a dropped future, nothing is promised until the next call succeeds.
    pub fn failed(&mut self) {
        (self.intact, self.trusting) = (false, false);
    }

    fn assert_picture<P: Panel>(&self, bus: &Bus) {
        assert_eq!(P::shown(bus), if self.enabled { P::chosen(&self.lit) } else { vec![] });
        assert!((0..P::sockets().len()).all(|index| bus.chip(index).is_enabled() == self.enabled));
    }

    fn assert_blink(&self, chip: &Chip) {
        let period = match self.blink {
            Blink::Off => None,
            Blink::TwoHz => Some(Duration::from_millis(500)),
            Blink::OneHz => Some(Duration::from_secs(1)),
            Blink::HalfHz => Some(Duration::from_secs(2)),
        };
        assert_eq!((chip.blink_period(), chip.is_alternating()), (period, false));
    }
}
