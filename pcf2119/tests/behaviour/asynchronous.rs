//! The async driver against the blocking one.

use std::cell::Cell;
use std::fmt;
use std::pin::pin;
use std::task::{Context, Waker};

use embassy_futures::block_on;
use pcf2119::rom::{self, Rom};
use pcf2119::{Config, Pcf2119, Pcf2119Async};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::calls::{Call, EVERY_CALL, make};
use crate::model::bus::Event;
use crate::recovery::assert_unharmed;
use crate::{Bus, Set, config};

fn started<R: Rom>(rom: R, set: Set) -> (Pcf2119Async<Bus, Bus, Config<R>>, Bus) {
    let bus = Bus::new(&[set]);
    let mut lcd = Pcf2119Async::new(bus.clone(), bus.clone(), config(rom));
    block_on(lcd.init()).unwrap();
    (lcd, bus)
}

fn assert_drivers_agree<R: Rom>(rom: R, set: Set, calls: &[(Call, Option<usize>)]) {
    let (bus, async_bus) = (Bus::new(&[set]), Bus::new(&[set]));
    let mut lcd = Pcf2119::new(bus.clone(), bus.clone(), config(rom));
    let mut async_lcd = Pcf2119Async::new(async_bus.clone(), async_bus.clone(), config(rom));
    for (call, fault) in calls {
        bus.fail_at(*fault);
        async_bus.fail_at(*fault);
        let result = make!(call, lcd);
        assert_eq!(block_on(async { make!(call, async_lcd, .await) }), result);

        let mut events = bus.take_events();
        // The blocking driver still waits after a write has failed.
        while result.is_err() && matches!(events.last(), Some(Event::Wait { .. })) {
            events.pop();
        }
        assert_eq!(async_bus.take_events(), events, "{call:?}");
    }
}

fn any_call() -> impl Strategy<Value = Call> {
    prop_oneof![
        8 => proptest::sample::select(EVERY_CALL),
        1 => (0..3_u8, 0..20_u8).prop_map(|(row, column)| Call::SetPosition(row, column)),
        1 => (0..18_u8).prop_map(Call::LoadGlyphs),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 100,
        rng_seed: RngSeed::Fixed(2119),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn both_drivers_send_the_same_and_return_the_same(
        calls in prop::collection::vec((any_call(), prop::option::weighted(0.2, 0..20_usize)), 1..30)
    ) {
        assert_drivers_agree(rom::S, Set::S, &calls);
        assert_drivers_agree(rom::R, Set::R, &calls);
    }
}

#[test]
fn a_future_may_be_dropped_at_any_await() {
    for call in EVERY_CALL {
        for polls in 0.. {
            let (mut lcd, bus) = started(rom::S, Set::S);
            let finished = {
                let mut future = pin!(async { make!(call, lcd, .await) });
                let mut context = Context::from_waker(Waker::noop());
                (0..polls).any(|_| future.as_mut().poll(&mut context).is_ready())
            };
            block_on(async {
                lcd.set_position(1, 9).await?;
                assert_eq!(bus.chip().address, 0x49, "{call:?} after {polls} polls");
                lcd.set_enabled(true).await?;
                lcd.clear().await?;
                lcd.draw_horizontal_bar(0, 1, 2, 9).await?;
                lcd.draw_vertical_bar(1, 0, 2, 15).await
            })
            .unwrap();
            assert_eq!(bus.chip().rows(), ["▇█▌", "█"], "{call:?} after {polls} polls");
            assert_unharmed(&bus);
            if finished {
                break;
            }
        }
    }
}

#[test]
fn a_short_text_is_formatted_once() {
    struct Counter(Cell<u32>);
    impl fmt::Display for Counter {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0.replace(self.0.get() + 1).fmt(f)
        }
    }
    let (mut lcd, bus) = started(rom::A, Set::A);
    let counter = Counter(Cell::new(7));
    block_on(async { write!(lcd, "{counter:15}").await }).unwrap();
    assert_eq!(bus.chip().rows(), ["              7", ""]);
    assert_eq!(counter.0.get(), 8);
}
