//! Seeded random histories of calls and mishaps, on every layout.

use std::time::Duration;

use embassy_futures::block_on;
use pcf8576::{Blink, Pcf8576, Pcf8576Async};
use pcf8576_sim::{Bus, Error, Fault};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::panel::Panel;
use crate::panels::on_every_panel;
use crate::recovery::poll_at_most;

/// How the next frame differs from the last.
#[derive(Clone, Debug)]
pub enum Change {
    Flip(Vec<Index>),
    Noise(u64),
    Fill(bool),
}

impl Change {
    pub fn apply<P: Panel>(&self, lit: &mut Vec<bool>) {
        match self {
            Self::Flip(indices) => indices.iter().for_each(|index| *index.get_mut(lit) ^= true),
            Self::Noise(seed) => *lit = P::noise(*seed),
            Self::Fill(on) => lit.fill(*on),
        }
    }
}

pub fn change() -> impl Strategy<Value = Change> {
    prop_oneof![
        4 => prop::collection::vec(any::<Index>(), 0..4).prop_map(Change::Flip),
        2 => any::<u64>().prop_map(Change::Noise),
        1 => any::<bool>().prop_map(Change::Fill),
    ]
}

/// Checks random lists of `item`, the same ones on every run. Cascades get fewer.
pub fn check<P: Panel, T: std::fmt::Debug>(item: impl Strategy<Value = T>, test: impl Fn(&[T])) {
    let config = Config {
        cases: 64 / P::sockets().len() as u32,
        rng_seed: RngSeed::Fixed(8576),
        failure_persistence: None,
        ..Config::default()
    };
    let result = TestRunner::new(config).run(&prop::collection::vec(item, 1..32), |items| {
        test(&items);
        Ok(())
    });
    result.unwrap();
}

#[derive(Clone, Debug)]
enum Call {
    Flush(Change),
    Refresh(Change),
    SetEnabled(bool),
    SetBlink(Blink),
    /// Commands alone, which may leave the chips in any state.
    SendRaw(Vec<u8>),
    /// The chips lose power, and the firmware invalidates.
    PowerCut,
    /// The microcontroller restarts, and the chips do not.
    Reset,
}

#[derive(Clone, Copy, Debug)]
enum Mishap {
    None,
    Fault(usize, Fault),
    DropAfterPolls(usize),
}

fn step(drops: u32) -> impl Strategy<Value = (Call, Mishap)> {
    let call = prop_oneof![
        12 => change().prop_map(Call::Flush),
        2 => change().prop_map(Call::Refresh),
        2 => prop::bool::weighted(0.7).prop_map(Call::SetEnabled),
        2 => select(&[Blink::Off, Blink::TwoHz, Blink::OneHz, Blink::HalfHz]).prop_map(Call::SetBlink),
        1 => prop::collection::vec(0x80..=0xFF_u8, 0..6).prop_map(Call::SendRaw),
        1 => Just(Call::PowerCut),
        1 => Just(Call::Reset),
    ];
    let position = || prop_oneof![0..8_usize, 0..80_usize];
    let fault = select(&[Fault::ByteLost, Fault::AckLost]);
    let mishap = prop_oneof![
        8 => Just(Mishap::None),
        2 => (position(), fault).prop_map(|(bytes, fault)| Mishap::Fault(bytes, fault)),
        drops => position().prop_map(Mishap::DropAfterPolls),
    ];
    (call, mishap)
}

/// What the firmware has asked for.
struct Wish {
    lit: Vec<bool>,
    enabled: bool,
    blink: Blink,
}

impl Wish {
    fn new<P: Panel>() -> Self {
        Self { lit: P::noise(0), enabled: true, blink: Blink::Off }
    }

    fn note<P: Panel>(&mut self, call: &Call) {
        match call {
            Call::Flush(change) | Call::Refresh(change) => change.apply::<P>(&mut self.lit),
            Call::SetEnabled(enabled) => self.enabled = *enabled,
            Call::SetBlink(blink) => self.blink = *blink,
            Call::Reset => (self.enabled, self.blink) = (true, Blink::Off),
            Call::SendRaw(_) | Call::PowerCut => {}
        }
    }

    fn assert_shown<P: Panel>(&self, bus: &Bus) {
        assert_eq!(P::shown(bus), if self.enabled { P::chosen(&self.lit) } else { vec![] });
        let period = match self.blink {
            Blink::Off => None,
            Blink::TwoHz => Some(Duration::from_millis(500)),
            Blink::OneHz => Some(Duration::from_secs(1)),
            Blink::HalfHz => Some(Duration::from_secs(2)),
        };
        for (index, socket) in P::sockets().iter().enumerate() {
            let chip = bus.chip(index);
            assert_eq!((chip.backplanes(), chip.is_enabled()), (socket.backplanes, self.enabled));
            assert_eq!((chip.blink_period(), chip.is_alternating()), (period, false));
            assert!(!chip.is_half_bias() && !chip.is_power_saving());
        }
    }
}

/// Makes one call on either driver.
macro_rules! perform {
    ($driver:ident, $lcd:ident, $bus:ident, $call:ident, $frame:ident $(, $wait:tt)?) => {
        match $call {
            Call::Flush(_) => $lcd.flush(&$frame)$(.$wait)?,
            Call::Refresh(_) => $lcd.refresh(&$frame)$(.$wait)?,
            Call::SetEnabled(enabled) => $lcd.set_enabled(*enabled)$(.$wait)?,
            Call::SetBlink(blink) => $lcd.set_blink(*blink)$(.$wait)?,
            Call::SendRaw(bytes) => $lcd.send_raw(bytes)$(.$wait)?,
            Call::PowerCut => {
                $bus.cycle_power();
                $lcd.invalidate();
                Ok(())
            }
            Call::Reset => {
                $lcd = $driver::new($bus.clone());
                Ok(())
            }
        }
    };
}

fn after_any_history_a_good_flush_shows_the_frame<P: Panel>() {
    check::<P, _>(step(2), |steps| {
        let (bus, mut wish) = (P::bus(), Wish::new::<P>());
        let mut lcd = Pcf8576Async::new(bus.clone());
        for (call, mishap) in steps {
            wish.note::<P>(call);
            let frame = P::draw(&wish.lit);
            let mut polls = usize::MAX;
            match *mishap {
                Mishap::None => {}
                Mishap::Fault(bytes, fault) => bus.fail_after(bytes, fault),
                // At least one, or the call would not have been made at all.
                Mishap::DropAfterPolls(count) => polls = count + 1,
            }
            let future = async { perform!(Pcf8576Async, lcd, bus, call, frame, await) };
            match (poll_at_most(polls, future), call) {
                (Some(Ok(())), Call::Flush(_) | Call::Refresh(_)) => wish.assert_shown::<P>(&bus),
                (Some(Err(error)), _) => assert_eq!(error, Error::Injected),
                _ => {}
            }
        }
    });
}
on_every_panel!(after_any_history_a_good_flush_shows_the_frame);

fn blocking_and_async_send_the_same_bytes<P: Panel>() {
    check::<P, _>(step(0), |steps| {
        let (bus, twin_bus, mut wish) = (P::bus(), P::bus(), Wish::new::<P>());
        let mut lcd = Pcf8576::new(bus.clone());
        let mut twin = Pcf8576Async::new(twin_bus.clone());
        for (call, mishap) in steps {
            wish.note::<P>(call);
            let frame = P::draw(&wish.lit);
            if let Mishap::Fault(bytes, fault) = *mishap {
                bus.fail_after(bytes, fault);
                twin_bus.fail_after(bytes, fault);
            }
            assert_eq!(
                perform!(Pcf8576, lcd, bus, call, frame),
                block_on(async { perform!(Pcf8576Async, twin, twin_bus, call, frame, await) })
            );
            assert_eq!(bus.take_messages(), twin_bus.take_messages());
        }
    });
}
on_every_panel!(blocking_and_async_send_the_same_bytes);
