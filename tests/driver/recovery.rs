//! A fault at each byte, a future dropped at each await and a power cut at each, of every call.

use std::pin::pin;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use embassy_futures::block_on;
use pcf8576::{Banked, Blink, Pcf8576, Pcf8576Async};
use pcf8576_sim::{Bus, Error, Fault};

use crate::panel::Panel;
use crate::panels::on_every_panel;

/// The future's output, or `None` if it was dropped unfinished.
pub fn poll_at_most<T>(polls: usize, future: impl Future<Output = T>) -> Option<T> {
    let mut future = pin!(future);
    (0..polls).find_map(|_| match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Call {
    FirstFlush,
    Flush,
    Refresh,
    SetEnabled,
    SetBlink,
}

/// Calls `attempt` with each call and each position, until it says that the call got through.
///
/// `attempt` gets a fresh bus and the frames [old, new, retry], and must end by flushing the last.
/// That is the old and the new frame in turn, since a stale copy of either would send nothing.
fn at_each_position<P: Panel>(attempt: impl Fn(&Bus, Call, usize, [&P; 3]) -> bool) {
    let pictures = [P::noise(1), Vec::from_iter(P::noise(1).iter().map(|lit| !lit))];
    let frames = pictures.each_ref().map(|lit| P::draw(lit));
    let expected = pictures.each_ref().map(|lit| P::chosen(lit));
    // Every byte of the wall would take a minute. `Mixed16` has as many chips, and gets them all.
    let stride = if P::electrodes().len() > 1000 { 13 } else { 1 };
    for call in [Call::FirstFlush, Call::Flush, Call::Refresh, Call::SetEnabled, Call::SetBlink] {
        for position in (0..).step_by(stride) {
            let (bus, retry) = (P::bus(), position % 2);
            let finished = attempt(&bus, call, position, [&frames[0], &frames[1], &frames[retry]]);
            assert_eq!(P::shown(&bus), expected[retry], "{call:?} cut short at {position}");
            if finished {
                assert!(position > 0, "{call:?} sent nothing");
                break;
            }
        }
    }
}

fn a_fault_at_each_byte<P: Panel>() {
    for fault in [Fault::ByteLost, Fault::AckLost] {
        at_each_position::<P>(|bus, call, position, [old, new, retry]| {
            let mut lcd = Pcf8576::new(bus.clone());
            if call != Call::FirstFlush {
                lcd.flush(old).unwrap();
            }
            bus.fail_after(position, fault);
            let result = match call {
                Call::FirstFlush | Call::Flush => lcd.flush(new),
                Call::Refresh => lcd.refresh(new),
                Call::SetEnabled => lcd.set_enabled(true),
                Call::SetBlink => lcd.set_blink(Blink::OneHz),
            };
            assert!(matches!(result, Ok(()) | Err(Error::Injected)), "{result:?}");
            bus.fail_after(usize::MAX, fault);
            lcd.flush(retry).unwrap();
            result.is_ok()
        });
    }
}
on_every_panel!(a_fault_at_each_byte);

async fn perform<P: Panel>(
    lcd: &mut Pcf8576Async<Bus, P>,
    call: Call,
    new: &P,
) -> Result<(), Error> {
    match call {
        Call::FirstFlush | Call::Flush => lcd.flush(new).await,
        Call::Refresh => lcd.refresh(new).await,
        Call::SetEnabled => lcd.set_enabled(true).await,
        Call::SetBlink => lcd.set_blink(Blink::OneHz).await,
    }
}

fn prepare<P: Panel>(bus: &Bus, call: Call, old: &P) -> Pcf8576Async<Bus, P> {
    let mut lcd = Pcf8576Async::new(bus.clone());
    if call != Call::FirstFlush {
        block_on(lcd.flush(old)).unwrap();
    }
    lcd
}

fn a_future_dropped_at_each_await<P: Panel>() {
    at_each_position::<P>(|bus, call, position, [old, new, retry]| {
        let mut lcd = prepare(bus, call, old);
        let result = poll_at_most(position, perform(&mut lcd, call, new));
        block_on(lcd.flush(retry)).unwrap();
        result.transpose().unwrap().is_some()
    });
}
on_every_panel!(a_future_dropped_at_each_await);

fn a_power_cut_at_each_byte<P: Panel>() {
    at_each_position::<P>(|bus, call, position, [old, new, retry]| {
        let mut lcd = prepare(bus, call, old);
        let finished = {
            let mut future = pin!(perform(&mut lcd, call, new));
            let finished = poll_at_most(position, future.as_mut()).is_some();
            bus.cycle_power();
            if !finished {
                // It fails if the cut came inside a message, and goes on unaware if between two.
                let _either = block_on(future);
            }
            finished
        };
        lcd.invalidate();
        block_on(lcd.flush(retry)).unwrap();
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
