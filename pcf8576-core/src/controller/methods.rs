//! The methods that every driver has, and the order of their messages.
//!
//! They are macros so that the blocking drivers and the async ones share one text. A driver is a
//! struct of a `bus` and a `planner` for a layout `L`. Its file imports `send_on_i2c` or
//! `send_on_spi` as `send`. `$P` is its protocol, and an async driver adds `async.await`.

macro_rules! send_on_i2c {
    ($bus:expr, $address:expr, $bytes:expr) => {
        $bus.write($address, $bytes)
    };
}

/// An SPI device has one chip, so the address is dropped.
macro_rules! send_on_spi {
    ($bus:expr, $address:expr, $bytes:expr) => {
        $bus.write(($address, $bytes).1)
    };
}

/// Does what `for` would with some of `L::RUNS`, but compiles smaller: the fields that all runs share
/// become constants, and a single run gets no loop.
macro_rules! for_each_run {
    ($runs:expr, |$run:ident| $body:expr) => {
        let mut runs = const { $runs };
        while let [run, rest @ ..] = runs {
            let $run = &run.with_constants_of::<L>();
            $body;
            if const { $runs.len() == 1 } {
                break;
            }
            runs = rest;
        }
    };
}

/// Writes one message to each I2C address.
macro_rules! broadcast {
    ($self:ident, $state:ident, |$run:ident| $message:expr $(, $async:ident.$await:tt)?) => {
        use $crate::controller::run::up_to_last_address;
        for_each_run!(up_to_last_address(L::RUNS), |$run| if $run.opens_address {
            send!($self.bus, $state.address($run), $message.as_ref())$(.$await)??;
        });
    };
}

/// Sets the chips up unless they are in step, and writes what they lack of a frame.
macro_rules! write_frame {
    ($self:ident, $state:ident, $frame:ident, $P:ty $(, $async:ident.$await:tt)?) => {
        if !$state.is(State::IN_STEP) {
            for_each_run!(L::RUNS, |run| if run.opens_chip {
                for step in <$P>::set_up_steps(run, $state) {
                    let mut zeros = Buffer::default();
                    let len = <$P>::set_up(run, $state, step, &mut zeros.0);
                    send!($self.bus, $state.address(run), zeros.first(len))$(.$await)??;
                }
            });
        }
        let mut buffer = L::Buffer::default();
        for_each_run!(L::RUNS, |run| {
            if let Some(message) = $self.planner.update(run, $state, $frame, buffer.as_mut()) {
                send!($self.bus, $state.address(run), message)$(.$await)??;
            }
        });
    };
}

macro_rules! common_methods {
    ($bus:ident: $Bus:ident, $P:ty $(, $async:ident.$await:tt)?) => {
        /// Takes the bus, and sends nothing.
        ///
        /// A layout for another controller does not build, and the error names its driver.
        #[inline]
        pub const fn new($bus: $Bus) -> Self {
            // Here and not in the planner, so that rustc points at the user's call.
            const { L::CONTROLLER.assert_driven_by(<$P>::CONTROLLER) };
            Self { bus: $bus, planner: Planner::new(L::BLANK, State::NEW) }
        }

        /// Gives the bus back. The glass keeps its picture.
        #[inline]
        pub fn release(self) -> $Bus {
            self.bus
        }

        /// Makes the glass show `frame`.
        ///
        /// A first flush turns the display off, blanks the whole RAM, writes the frame and the
        /// settings, and only then turns it on. A later one sends the span that changed on each
        /// chip, or nothing.
        #[inline]
        pub $($async)? fn flush(&mut self, frame: &L) -> Result<(), $Bus::Error> {
            let state = self.planner.begin();
            write_frame!(self, state, frame, $P $(, $async.$await)?);
            if !state.is(State::IN_STEP) {
                broadcast!(self, state, |run| <$P>::show(run, state) $(, $async.$await)?);
            }
            self.planner.state = state.with(State::KNOWN, true);
            Ok(())
        }

        /// As [`flush`](Self::flush), but sends the settings and the whole frame again. Call it now
        /// and then where interference may upset the chip.
        ///
        /// It goes dark only where `flush` would: on a driver that is new or invalidated.
        #[inline]
        pub $($async)? fn refresh(&mut self, frame: &L) -> Result<(), $Bus::Error> {
            self.planner.set(State::IN_STEP, false);
            self.flush(frame)$(.$await)?
        }

        /// Makes the next flush a first one. Call it after the chips have lost power.
        #[inline]
        pub fn invalidate(&mut self) {
            self.planner.set(State::KNOWN, false);
        }

        /// The opposite of [`invalidate`](Self::invalidate): the next flush sends the settings and
        /// the whole frame without going dark.
        ///
        /// Call it on a new driver if the chips kept their power while the processor slept or
        /// restarted. On chips that were never flushed, it leaves garbage on the pins that the
        /// layout does not use.
        #[inline]
        pub fn resume(&mut self) {
            self.planner.set(State::STARTED, true);
            self.planner.set(State::IN_STEP, false);
        }

        /// Turns the whole display on or off, and keeps its picture.
        ///
        /// `Ok` means that the chips have it, with one exception: while a first flush is due the
        /// RAM may hold garbage, so it is left to that flush to turn the display on. The setting
        /// survives an error and [`invalidate`](Self::invalidate).
        #[inline]
        pub $($async)? fn set_enabled(&mut self, enabled: bool) -> Result<(), $Bus::Error> {
            self.planner.set(State::DISABLED, !enabled);
            let state = self.planner.begin();
            if !enabled || state.is(State::STARTED) {
                broadcast!(self, state, |run| <$P>::enable(run, enabled) $(, $async.$await)?);
            }
            self.planner.state = state;
            Ok(())
        }

        /// Writes `bytes` as one message, to each address if the layout has several, and
        /// [invalidates](Self::invalidate). It is for commands that the driver does not send. If
        /// they leave the picture alone, call [`resume`](Self::resume) after it.
        ///
        /// Up to 32 bytes are copied to the stack first, for DMA that cannot read flash. An empty
        /// slice sends nothing, since an empty write hangs some I2C peripherals.
        pub $($async)? fn send_raw(&mut self, bytes: &[u8]) -> Result<(), $Bus::Error> {
            let (state, mut stack) = (self.planner.begin(), [0; 32]);
            let message = $crate::controller::planner::on_stack(bytes, &mut stack);
            if !message.is_empty() {
                broadcast!(self, state, |run| message $(, $async.$await)?);
            }
            Ok(())
        }
    };
}

/// For an I2C controller that can blink. `$command` gives its command for a rate.
macro_rules! set_blink_method {
    ($command:path $(, $async:ident.$await:tt)?) => {
        /// Blinks the whole display. `Ok` means that the chips have it. The setting survives an
        /// error and [`invalidate`](Self::invalidate).
        #[inline]
        pub $($async)? fn set_blink(&mut self, rate: Blink) -> Result<(), I2C::Error> {
            self.planner.state = self.planner.state.with_blink(rate);
            let state = self.planner.begin();
            broadcast!(self, state, |run| [$command(rate)] $(, $async.$await)?);
            self.planner.state = state;
            Ok(())
        }
    };
}

pub(super) use {
    broadcast, common_methods, for_each_run, send_on_i2c, send_on_spi, set_blink_method,
    write_frame,
};
