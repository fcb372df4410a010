//! What a firmware does around a sleep or a restart: it turns the glass off, or resumes.

use std::time::Duration;

use pcf8576::Blink;
use pcf8576_sim::{Bus, Fault};

use crate::drivers::{Call, Driver};
use crate::panel::Panel;

/// A panel of each controller, a cascade, and one on plain pins.
macro_rules! on_each_controller {
    ($check:ident) => {
        mod $check {
            crate::panels::on_every_panel!($check:
                Mux4On40 Mux3On32 Banks Ht1621Ends Tm1621OnPins Ht1622Ends Bu9792Ends
            );
        }
    };
}

fn all_on<P: Panel>() -> (Bus, P::Blocking) {
    let bus = P::bus();
    let mut lcd = P::Blocking::new(&bus);
    lcd.run(&Call::Flush(P::ALL_ON)).unwrap();
    (bus, lcd)
}

/// Has `failing` fail at each of its bytes in turn, and then gives the driver to `next`.
fn after_each_failure<P: Panel>(failing: &Call<P>, next: impl Fn(&Bus, &mut P::Blocking)) {
    for fault in [Fault::ByteLost, Fault::AckLost] {
        for position in 0.. {
            let (bus, mut lcd) = all_on::<P>();
            bus.fail_after(position, fault);
            if lcd.run(failing).is_ok() {
                assert!(position > 0, "{failing:?} sent nothing");
                break;
            }
            next(&bus, &mut lcd);
        }
    }
}

/// No flush follows, since a firmware that is about to sleep makes none.
fn turning_off_works_after_any_failure_and_on_a_new_driver<P: Panel>() {
    let turn_off = |bus: &Bus, lcd: &mut P::Blocking| {
        lcd.run(&Call::SetEnabled(false)).unwrap();
        assert_eq!(P::shown(bus), []);
    };
    after_each_failure::<P>(&Call::SetEnabled(false), turn_off);
    after_each_failure::<P>(&Call::Refresh(P::ALL_ON), turn_off);

    let (bus, _) = all_on::<P>();
    turn_off(&bus, &mut P::Blocking::new(&bus));
}
on_each_controller!(turning_off_works_after_any_failure_and_on_a_new_driver);

fn blinking_works_at_the_second_try<P: Panel>() {
    let call = Call::<P>::SetBlink(Blink::HalfHz);
    after_each_failure(&call, |bus, lcd| {
        lcd.run(&call).unwrap();
        for index in 0..P::sockets().len() {
            assert_eq!(bus.chip(index).blink_period(), Some(Duration::from_secs(2)));
        }
    });
}

mod blinking_works_at_the_second_try {
    crate::panels::on_every_panel!(blinking_works_at_the_second_try: Mux4On40 Banks Bu9792Ends);
}

fn a_new_driver_goes_dark_unless_it_resumes<P: Panel>() {
    for resumes in [false, true] {
        let (bus, _) = all_on::<P>();
        let mut lcd = P::Blocking::new(&bus);
        if resumes {
            assert!(bus.record(|| lcd.run(&Call::Resume).unwrap()).is_empty());
        }
        let moments = bus.record(|| lcd.run(&Call::Flush(P::ALL_ON)).unwrap());
        assert_eq!(moments.iter().all(|moment| P::shown(moment) == P::electrodes()), resumes);
        assert_eq!(P::shown(&bus), P::electrodes());
    }
}
on_each_controller!(a_new_driver_goes_dark_unless_it_resumes);

/// A new driver remembers a blank frame and the default settings, and the chips may have others.
fn a_resumed_flush_sends_the_settings_and_the_whole_frame<P: Panel>() {
    for lit in [vec![false; P::electrodes().len()], P::noise(1)] {
        let (bus, mut earlier) = all_on::<P>();
        earlier.run(&Call::SetEnabled(false)).unwrap();
        if P::Blocking::CAN_BLINK {
            earlier.run(&Call::SetBlink(Blink::OneHz)).unwrap();
        }

        let (mut lcd, flush) = (P::Blocking::new(&bus), Call::Flush(P::draw(&lit)));
        lcd.run(&Call::Resume).unwrap();
        lcd.run(&flush).unwrap();
        assert_eq!(P::shown(&bus), P::chosen(&lit));
        assert!(bus.chip(0).is_enabled() && bus.chip(0).blink_period().is_none());
        assert!(bus.record(|| lcd.run(&flush).unwrap()).is_empty());
    }
}
on_each_controller!(a_resumed_flush_sends_the_settings_and_the_whole_frame);
