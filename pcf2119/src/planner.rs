//! Turns each call into messages and waits. It knows no bus, and both drivers share it.

use crate::bar::Font;
use crate::output::{Sink, Writer};
use crate::{Controller, Cursor, Direction, Error, Glyph, Output};

/// What the user asked for, and what the chip is known to hold.
#[derive(Clone, Copy, Debug)]
#[repr(C)] // neighbours that are set together take one store
pub(crate) struct State {
    configured: bool,
    /// The bar fonts that are in their slots, with a bit for each [`Font`].
    pub(crate) fonts: u8,
    enabled: bool,
    cursor: Cursor,
    direction: Direction,
    shift: bool,
}

impl State {
    const START: Self = Self {
        enabled: true,
        cursor: Cursor::Hidden,
        direction: Direction::Right,
        shift: false,
        configured: false,
        fonts: 0,
    };

    /// Forgets what the chip holds, as a call was cut short at some unknown byte.
    pub(crate) fn invalidate(&mut self) {
        self.configured = false;
        self.fonts = 0;
    }
}

#[derive(Debug)]
#[repr(C)] // `out` first: the pointer to the planner is then the one that a controller is given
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
        self.state.shift = shift;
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
            self.state.fonts = 0;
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

    /// What follows a user's own message. The drivers send that themselves, as it has any length.
    pub(crate) fn after_command(&mut self, busy_us: u32) {
        self.out.wait_us(busy_us);
        self.controller.after_raw(&mut self.out);
    }

    /// Comes before anything is sent. After an error the chip may be in its extended instruction
    /// set, where a position is a voltage, or its address may point into a glyph.
    pub(crate) fn prepare(&mut self) {
        if !self.state.configured {
            self.state.configured = true;
            self.controller.configure(&mut self.out);
            self.controller.set_position(0, 0, &mut self.out);
            self.send_settings();
        }
    }

    /// Glyphs and bars are written forwards and without a shift, however text is entered.
    pub(crate) fn begin_drawing(&mut self) {
        self.prepare();
        self.send_special_entry(Direction::Right, false);
    }

    pub(crate) fn end_drawing(&mut self) {
        self.send_special_entry(self.state.direction, self.state.shift);
    }

    fn send_special_entry(&mut self, direction: Direction, shift: bool) {
        if self.state.direction == Direction::Left || self.state.shift {
            self.controller.set_entry(direction, shift, &mut self.out);
        }
    }

    fn send_settings(&mut self) {
        self.prepare();
        self.controller.set_entry(self.state.direction, self.state.shift, &mut self.out);
        self.controller.set_display(self.state.enabled, self.state.cursor, &mut self.out);
    }
}
