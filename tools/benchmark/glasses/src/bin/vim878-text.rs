//! Eight characters on 14 segments.

#![no_std]
#![no_main]

use glasses::{glass::Vim878, input::TEXTS, with_display};

rig::main!(|| with_display(&TEXTS, |glass: &mut Vim878, text| {
    glass.main().set_text(text);
}));
