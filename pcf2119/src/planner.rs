//! Turns each call into messages and waits. It knows no bus, and both drivers share it.

use crate::font::Font;
use crate::output::{Sink, Writer};
use crate::{Controller, Cursor, Direction, Error, Glyph, Output};

/// What the user asked for, and what the chip is known to hold.
#[derive(Clone, Copy, Debug)]
#[repr(C)] // keeps the first two fields adjacent, so that one store resets both
pub(crate) struct State {
    /// Whether the chip has its configuration and the settings below.
    configured: bool,
    /// The bar fonts that are in their slots, with a bit for each [`Font`].
    pub(crate) loaded_fonts: u8,
    enabled: bool,
    cursor: Cursor,
    direction: Direction,
    auto_shift: bool,
}

impl State {
    const START: Self = Self {
        enabled: true,
        cursor: Cursor::Hidden,
        direction: Direction::Right,
        auto_shift: false,
        configured: false,
        loaded_fonts: 0,
    };

    /// Forgets what the chip holds, as a call was cut short at some unknown byte.
    pub(crate) fn invalidate(&mut self) {
        self.configured = false;
        self.loaded_fonts = 0;
    }
}

/// The logic of every call. `text` and `bar` add their methods to it.
#[derive(Debug)]
#[repr(C)] // with `out` first, passing it to the controller takes no pointer arithmetic
pub(crate) struct Planner<C, S> {
    pub(crate) out: Writer<S>,
    pub(crate) state: State,
    pub(crate) controller: C,
}

impl<C: Controller, S: Sink> Planner<C, S> {
    #[inline(always)] // builds it in place, without `memcpy`
    pub(crate) fn new(controller: C, sink: S) -> Self {
        Self { controller, state: State::START, out: Writer::new(sink) }
    }

    pub(crate) fn init(&mut self) {
        // Stay dark until the cells are blank.
        self.state = State { enabled: false, ..State::START };
        self.prepare();
        self.state.enabled = true;
        self.clear();
    }

    pub(crate) fn clear(&mut self) {
        self.prepare();
        self.controller.clear(&mut self.out);
        self.send_settings();
    }

    pub(crate) fn home(&mut self) {
        self.prepare();
        self.controller.home(&mut self.out);
    }

    pub(crate) fn set_enabled(&mut self, enabled: bool) {
        self.state.enabled = enabled;
        self.send_settings();
    }

    pub(crate) fn set_cursor(&mut self, cursor: Cursor) {
        self.state.cursor = cursor;
        self.send_settings();
    }

    pub(crate) fn set_entry_direction(&mut self, direction: Direction) {
        self.state.direction = direction;
        self.send_settings();
    }

    pub(crate) fn set_auto_shift(&mut self, shift: bool) {
        self.state.auto_shift = shift;
        self.send_settings();
    }

    pub(crate) fn set_position<E>(&mut self, row: u8, column: u8) -> Result<(), Error<E>> {
        if row >= C::ROWS || column >= C::COLUMNS {
            return Err(Error::OffDisplay);
        }
        self.prepare();
        self.controller.set_position(row, column, &mut self.out);
        Ok(())
    }

    pub(crate) fn move_cursor(&mut self, direction: Direction) {
        self.prepare();
        self.controller.move_cursor(direction, &mut self.out);
    }

    pub(crate) fn shift_display(&mut self, direction: Direction) {
        self.prepare();
        self.controller.shift_display(direction, &mut self.out);
    }

    pub(crate) fn load_glyphs<E>(&mut self, first: u8, glyphs: &[Glyph]) -> Result<(), Error<E>> {
        let end = usize::from(first) + glyphs.len();
        if end > usize::from(C::GLYPHS) {
            return Err(Error::NoSuchSlot);
        }
        if end > Font::first_slot(C::GLYPHS) {
            self.state.loaded_fonts = 0;
        }
        self.begin_drawing();
        for (glyph, slot) in glyphs.iter().zip(first..) {
            self.controller.load_glyph(slot, glyph, &mut self.out);
        }
        self.controller.set_position(0, 0, &mut self.out);
        self.end_drawing();
        Ok(())
    }

    pub(crate) fn write_instructions(&mut self, instructions: &[u8]) {
        self.prepare();
        for &instruction in instructions {
            self.controller.instruction(instruction, &mut self.out);
        }
        self.controller.after_raw(&mut self.out);
    }

    /// The end of `send_command`. Each driver writes the user's message itself, since it may be
    /// longer than the planner's buffer.
    pub(crate) fn after_command(&mut self, busy_us: u32) {
        self.out.wait_us(busy_us);
        self.controller.after_raw(&mut self.out);
    }

    /// Configures the chip if its state is unknown, and so must run before anything is sent. After
    /// an error the chip may be in its extended instruction set, where it would take a position for
    /// a voltage, or it may take the next characters for the lines of a glyph.
    pub(crate) fn prepare(&mut self) {
        if !self.state.configured {
            self.state.configured = true;
            self.controller.configure(&mut self.out);
            self.controller.set_position(0, 0, &mut self.out);
            self.send_settings();
        }
    }

    /// Makes the cursor move right and the display stand still until [`Self::end_drawing`]. Glyphs,
    /// bars and whole screens need that, whatever the user chose for text.
    pub(crate) fn begin_drawing(&mut self) {
        self.prepare();
        self.switch_entry(Direction::Right, false);
    }

    pub(crate) fn end_drawing(&mut self) {
        self.switch_entry(self.state.direction, self.state.auto_shift);
    }

    /// Sends nothing in the usual case, where text is entered just as drawing needs.
    fn switch_entry(&mut self, direction: Direction, shift: bool) {
        if self.state.direction == Direction::Left || self.state.auto_shift {
            self.controller.set_entry(direction, shift, &mut self.out);
        }
    }

    fn send_settings(&mut self) {
        self.prepare();
        self.controller.set_entry(self.state.direction, self.state.auto_shift, &mut self.out);
        self.controller.set_display(self.state.enabled, self.state.cursor, &mut self.out);
    }
}
