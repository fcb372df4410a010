//! Links all that the other firmwares must not, to show that the harness would see it.

#![no_std]
#![no_main]

use core::hint::black_box;

use segment::{calls::any, glass::Assorted};

rig::main!(|| {
    black_box((Assorted::ELEMENTS, Assorted::DEVICETREE));
    black_box(any::<f32>() * any::<f32>());
    black_box([1, 2, 3][any::<usize>()]);
    any::<Assorted>().wide().set_fmt(format_args!("{}", 10 + any::<u8>()));
    true
});
