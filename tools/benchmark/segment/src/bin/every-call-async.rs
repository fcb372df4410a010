//! Every call of the async drivers.

#![no_std]
#![no_main]

use core::pin::pin;
use core::task::{Context, Poll, Waker};

use pcf8576::{Bu979xAsync, Ht162xAsync, Pcf8576Async};
use rig::bus::AsyncBus;

rig::main!(|| segment::every_driver_call!(
    Pcf8576Async,
    Ht162xAsync,
    Bu979xAsync,
    AsyncBus,
    AsyncBus,
    block_on
));

fn block_on<F: Future>(future: F) -> F::Output {
    let mut future = pin!(future);
    loop {
        if let Poll::Ready(output) = future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return output;
        }
    }
}
