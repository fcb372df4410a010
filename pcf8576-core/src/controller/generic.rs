//! A frame in the form that a microcontroller's own LCD peripheral takes.

use crate::{frame::bit, layout::Layout};

/// The segment pins that `frame` lights on one backplane: bit k is set if Sk is lit.
///
/// That is what the LCD peripherals of the STM32, SAM L22 and EFM32 take, so a `chip generic` needs
/// no driver. It works on any layout of one chip, and on a cascade it does not build. A backplane
/// that the layout lacks has nothing lit.
///
/// ```
/// pcf8576::lcd_layout! {
///     struct Panel;
///     chip generic {
///         S0  = power _;
///         S41 = bell  alarm;
///     }
/// }
///
/// assert_eq!(pcf8576::backplane_mask(&Panel::ALL_ON, 0), 1 << 41 | 1);
/// assert_eq!(pcf8576::backplane_mask(&Panel::ALL_ON, 1), 1 << 41);
/// ```
#[inline]
pub fn backplane_mask<L: Layout>(frame: &L, backplane: u8) -> u64 {
    let share = const {
        let [share] = L::SHARES else { panic!("`backplane_mask` needs a layout of one chip") };
        *share
    };
    if backplane >= share.bits_per_pin {
        return 0;
    }
    // From the last pin down, since a 32-bit processor shifts 64 bits cheaply only by a constant.
    let mut mask = 0;
    for column in (0..share.pins()).rev() {
        let lit = share.bit(share.first_pin + column, backplane);
        mask = mask << 1 | u64::from(lit.is_some_and(|lit| bit::get(L::ram(frame), lit)));
    }
    mask << share.first_pin
}
