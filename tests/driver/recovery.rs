//! A fault at each byte, a future dropped at each await and a power cut at each, of every call.

use std::pin::pin;
use std::time::Duration;

use embassy_futures::block_on;
use pcf8576::{Banked, Blink, Pcf8576Async};
use pcf8576_sim::{Bus, Error, Fault};

use crate::drivers::{Call, Driver, poll_at_most};
use crate::panel::Panel;
use crate::panels::on_every_panel;

/// Calls `attempt` with each call and each position, until it says that the call got through.
///
/// `attempt` gets a driver that is new or has flushed the old frame, and is followed by a flush.
/// That is of the old and the new frame in turn, since a stale copy of either would send nothing.
fn at_each_position<P: Panel, D: Driver<P>>(
    attempt: impl Fn(&Bus, &mut D, &Call<P>, usize) -> bool,
) {
    let pictures = [P::noise(1), Vec::from_iter(P::noise(1).iter().map(|lit| !lit))];
    let frames @ [old, new] = pictures.each_ref().map(|lit| P::draw(lit));
    let expected = pictures.each_ref().map(|lit| P::chosen(lit));
    // Every byte of the wall would take a minute. `Mixed16` has as many chips, and gets them all.
    let stride = if P::electrodes().len() > 1000 { 13 } else { 1 };

    let mut calls =
        vec![Call::Flush(new), Call::Flush(new), Call::Refresh(new), Call::SetEnabled(true)];
    calls.extend(D::CAN_BLINK.then_some(Call::SetBlink(Blink::OneHz)));
    for readings in P::readings() {
        for (index, call) in calls.iter().enumerate() {
            for position in (0..).step_by(stride) {
                let (bus, retry) = (P::bus_under(&readings), position % 2);
                let mut lcd = D::new(&bus);
                let is_first_flush = index == 0;
                if !is_first_flush {
                    lcd.run(&Call::Flush(old)).unwrap();
                }
                let finished = attempt(&bus, &mut lcd, call, position);
                lcd.run(&Call::Flush(frames[retry])).unwrap();
                assert_eq!(
                    P::shown(&bus),
                    expected[retry],
                    "call {index} at {position}, {readings:?}"
                );
                if finished {
                    assert!(position > 0, "call {index} sent nothing");
                    break;
                }
            }
        }
    }
}

fn a_fault_at_each_byte<P: Panel>() {
    for fault in [Fault::ByteLost, Fault::AckLost] {
        at_each_position::<P, P::Blocking>(|bus, lcd, call, position| {
            bus.fail_after(position, fault);
            let result = lcd.run(call);
            assert!(matches!(result, Ok(()) | Err(Error::Injected)), "{result:?}");
            bus.fail_after(usize::MAX, fault);
            result.is_ok()
        });
    }
}
on_every_panel!(a_fault_at_each_byte);

fn a_future_dropped_at_each_await<P: Panel>() {
    at_each_position::<P, P::Async>(|_, lcd, call, position| {
        lcd.call_for(position, call).transpose().unwrap().is_some()
    });
}
on_every_panel!(a_future_dropped_at_each_await);

fn a_power_cut_at_each_byte<P: Panel>() {
    at_each_position::<P, P::Async>(|bus, lcd, call, position| {
        let finished = {
            let mut future = pin!(lcd.call(call));
            let finished = poll_at_most(position, future.as_mut()).is_some();
            bus.cycle_power();
            if !finished {
                // On I2C it fails if the cut came inside a message. Otherwise it goes on unaware.
                let _either = block_on(future);
            }
            finished
        };
        lcd.run(&Call::Invalidate).unwrap();
        finished
    });
}
on_every_panel!(a_power_cut_at_each_byte);

/// Cuts short `flush_alternating`, or the flush that ends it, and then makes either call again.
fn alternation_cut_short_at_each_await<P: Panel + Banked>() {
    let pictures = [1, 2, 3].map(P::noise);
    let frames = pictures.each_ref().map(|lit| P::draw(lit));
    let call = async |lcd: &mut Pcf8576Async<Bus, P>, alternate| match alternate {
        true => lcd.flush_alternating(&frames[0], &frames[1], Blink::OneHz).await.unwrap(),
        false => lcd.flush(&frames[2]).await.unwrap(),
    };
    for (cut, last) in [(true, true), (true, false), (false, true), (false, false)] {
        for polls in 0.. {
            let bus = P::bus();
            let mut lcd = Pcf8576Async::new(bus.clone());
            block_on(call(&mut lcd, !cut));
            let finished = poll_at_most(polls, call(&mut lcd, cut)).is_some();
            block_on(call(&mut lcd, last));
            for picture in if last { [0, 1] } else { [2, 2] } {
                assert_eq!(P::shown(&bus), P::chosen(&pictures[picture]), "after {polls} polls");
                bus.advance(Duration::from_millis(500));
            }
            if finished {
                break;
            }
        }
    }
}

mod alternation_cut_short_at_each_await {
    crate::panels::on_every_panel!(alternation_cut_short_at_each_await:
        Static40 Static40LastPin Static40AlmostAll Static32 Static24 Mux2On40 Mux2On32 Mux2On24
        Banks SmallAfterLargeBanks
    );
}
