//! Seeded random histories of calls and mishaps, on every layout.

use pcf8576::Blink;
use pcf8576_sim::{Bus, Error, Fault};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::drivers::Driver;
use crate::panel::Panel;
use crate::panels::on_every_panel;
use crate::wish::Wish;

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
pub enum Event {
    Flush(Change),
    Refresh(Change),
    SetEnabled(bool),
    SetBlink(Blink),
    /// Commands alone, which may leave the chips in any state.
    SendRaw(Vec<u8>),
    /// The chips lose power, and the firmware invalidates.
    PowerCut,
    /// The microcontroller restarts, and the chips do not. It resumes if it may and wants to.
    Restart {
        resume: bool,
    },
}

#[derive(Clone, Copy, Debug)]
enum Mishap {
    None,
    Fault(usize, Fault),
    DropAfterPolls(usize),
}

fn step(drops: u32) -> impl Strategy<Value = (Event, Mishap)> {
    let rates = select(&[Blink::Off, Blink::TwoHz, Blink::OneHz, Blink::HalfHz]);
    let event = prop_oneof![
        12 => change().prop_map(Event::Flush),
        2 => change().prop_map(Event::Refresh),
        4 => prop::bool::weighted(0.6).prop_map(Event::SetEnabled),
        2 => rates.prop_map(Event::SetBlink),
        1 => prop::collection::vec(any::<u8>(), 0..6).prop_map(Event::SendRaw),
        1 => Just(Event::PowerCut),
        2 => any::<bool>().prop_map(|resume| Event::Restart { resume }),
    ];
    let position = || prop_oneof![0..8_usize, 0..80_usize];
    let fault = select(&[Fault::ByteLost, Fault::AckLost]);
    let mishap = prop_oneof![
        8 => Just(Mishap::None),
        2 => (position(), fault).prop_map(|(bytes, fault)| Mishap::Fault(bytes, fault)),
        drops => position().prop_map(Mishap::DropAfterPolls),
    ];
    (event, mishap)
}

/// Does to a driver and its bus what comes before the event's call.
fn stage<P: Panel, D: Driver<P>>(lcd: &mut D, bus: &Bus, event: &Event, mishap: Mishap) {
    match event {
        Event::PowerCut => bus.cycle_power(),
        Event::Restart { .. } => *lcd = D::new(bus),
        _ => {}
    }
    if let Mishap::Fault(bytes, fault) = mishap {
        bus.fail_after(bytes, fault);
    }
}

fn after_any_history_the_chips_have_what_a_call_reports<P: Panel>() {
    check::<P, _>(step(2), |steps| {
        for readings in P::readings() {
            let (bus, mut wish) = (P::bus_under(&readings), Wish::new::<P>());
            let mut lcd = P::Async::new(&bus);
            for (event, mishap) in steps {
                stage(&mut lcd, &bus, event, *mishap);
                let Some(call) = wish.call::<P>(event) else { continue };
                let polls = match mishap {
                    // At least one, or the call would not have been made at all.
                    Mishap::DropAfterPolls(count) => count + 1,
                    _ => usize::MAX,
                };
                let before = P::shown(&bus);
                match lcd.call_for(polls, &call) {
                    Some(Ok(())) => wish.succeeded(&call, &before, &bus),
                    failure => {
                        assert!(
                            matches!(failure, None | Some(Err(Error::Injected))),
                            "{failure:?}"
                        );
                        wish.failed();
                    }
                }
            }
        }
    });
}
on_every_panel!(after_any_history_the_chips_have_what_a_call_reports);

fn blocking_and_async_send_the_same_bytes<P: Panel>() {
    check::<P, _>(step(0), |steps| {
        let (bus, twin_bus, mut wish) = (P::bus(), P::bus(), Wish::new::<P>());
        let (mut lcd, mut twin) = (P::Blocking::new(&bus), P::Async::new(&twin_bus));
        for (event, mishap) in steps {
            stage(&mut lcd, &bus, event, *mishap);
            stage(&mut twin, &twin_bus, event, *mishap);
            let Some(call) = wish.call::<P>(event) else { continue };
            let (before, result) = (P::shown(&bus), lcd.run(&call));
            match result {
                Ok(()) => wish.succeeded(&call, &before, &bus),
                Err(_) => wish.failed(),
            }
            assert_eq!(result, twin.run(&call));
            assert_eq!(bus.take_messages(), twin_bus.take_messages());
        }
    });
}
on_every_panel!(blocking_and_async_send_the_same_bytes);
