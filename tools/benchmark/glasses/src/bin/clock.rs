//! Hours and minutes.

#![no_std]
#![no_main]

use glasses::{glass::Clock, input::TIMES, with_display};

rig::main!(|| with_display(&TIMES, |glass: &mut Clock, (hours, minutes)| {
    glass.time().set_time([hours, minutes]);
}));
