//! Every public call that draws, but `set_fmt`, with arguments that the optimiser cannot see.

use core::hint::black_box;

use pcf8576::{Bar, Digit, Glyph, Layout, Number, Sign, Value};

/// A value that could be any of its type.
#[inline(always)]
pub fn any<T: Default>() -> T {
    black_box(T::default())
}

#[inline(always)]
pub fn sign(mut sign: Sign<'_>) {
    sign.set(any());
    sign.toggle();
    sign.clear();
}

#[inline(always)]
pub fn bar(mut bar: Bar<'_>) {
    black_box(bar.steps());
    bar.set(any());
    bar.set_scaled(any(), any());
    bar.set_needle(any());
    bar.clear();
}

#[inline(always)]
pub fn digit(mut digit: Digit<'_>) {
    black_box(digit.set(any()));
    black_box(digit.set_char(any()));
    black_box(digit.set_glyph(any::<Glyph>() | any::<Glyph>().union(any())));
    black_box(any::<Glyph>().contains(any()));
    digit.clear();
}

#[inline(always)]
pub fn number(mut number: Number<'_>) {
    macro_rules! values {
        ($($type:ty)*) => { $(value::<$type>(&mut number);)* };
    }
    values!(f32 f64 u8 i8 u16 i16 u32 i32 u64 i64 usize isize);

    black_box(number.set_fixed(any(), any()));
    black_box(number.set_hex(any()));
    black_box(number.zero_pad().set_fixed(any(), any()));
    black_box(number.zero_pad().set_hex(any()));
    black_box(number.set_text(any()));
    black_box(number.set_glyphs(any::<&[Glyph]>()));
    black_box(number.width());
    if let Some(position) = number.digit(any()) {
        digit(position);
    }
    number.clear();
}

#[inline(always)]
fn value<T: Value + Default>(number: &mut Number<'_>) {
    black_box(number.set(any::<T>()));
    black_box(number.decimals(any()).set(any::<T>()));
    black_box(number.zero_pad().set(any::<T>()));
    black_box(number.decimals(any()).zero_pad().set(any::<T>()));
    black_box(number.zero_pad().decimals(any()).set(any::<T>()));
}

/// What a frame has besides its accessors, but for `Debug`.
pub fn frame<L: Layout>() {
    black_box(any::<L>() == black_box(L::ALL_ON));
    for element in black_box(L::ELEMENTS) {
        black_box((element.name(), element.kind()));
        for at in element.electrodes() {
            black_box((at.address(), at.sub_address(), at.pin(), at.backplane()));
        }
    }
}

/// Calls every method of a driver on each of several layouts. `$finish` takes what a method
/// returns, and gives its `Result`.
#[macro_export]
macro_rules! every_driver_call {
    ($driver:ident, $bus:expr, $finish:path) => {{
        use ::core::hint::black_box;
        use ::pcf8576::{Blink, Sa0};
        use $crate::{calls::any, glass::*};

        macro_rules! common {
            ($lcd:expr) => {{
                let mut lcd = $lcd;
                let mut ok = $finish(black_box(&mut lcd).flush(&any())).is_ok();
                ok &= $finish(black_box(&mut lcd).refresh(&any())).is_ok();
                ok &= $finish(black_box(&mut lcd).set_enabled(any())).is_ok();
                ok &= $finish(black_box(&mut lcd).set_blink(black_box(Blink::OneHz))).is_ok();
                ok &= $finish(black_box(&mut lcd).send_raw(any())).is_ok();
                black_box(&mut lcd).invalidate();
                black_box(lcd.release());
                ok
            }};
        }

        let mut banks = $driver::<_, Banks>::new($bus);
        let rate = black_box(Blink::OneHz);
        $finish(black_box(&mut banks).flush_alternating(&any(), &any(), rate)).is_ok()
            & common!(banks)
            & common!($driver::<_, Gauge>::with_sa0($bus, black_box(Sa0::High)))
            & common!($driver::<_, Assorted>::new($bus))
            & common!($driver::<_, Chips16>::new($bus))
    }};
}
