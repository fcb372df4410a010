//! Two displays and a sensor on one bus, through `embedded-hal-bus`.

use std::cell::RefCell;

use embedded_hal::i2c::{ErrorType, I2c, Operation};
use embedded_hal_bus::i2c::RefCellDevice;
use pcf8576::{Pcf8576, Sa0};
use pcf8576_sim::{Bus, Chip, Error};

pcf8576::lcd_layout! {
    struct Readout;

    chip pcf8576 {
        columns = BP3 BP2 BP1 BP0;
        S0 = tens.a  tens.b  tens.c  _;
        S1 = tens.f  tens.g  tens.e  tens.d;
        S2 = ones.a  ones.b  ones.c  _;
        S3 = ones.f  ones.g  ones.e  ones.d;
    }

    number value = <&tens &ones>;
}

const SENSOR: u8 = 0x48;

/// The simulated chips, beside a sensor whose reading goes up by one each time.
struct Board {
    chips: Bus,
    reading: u8,
}

impl ErrorType for Board {
    type Error = Error;
}

impl I2c for Board {
    fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), Error> {
        if let (SENSOR, [Operation::Write(_), Operation::Read(reply)]) = (address, &mut *operations)
        {
            self.reading += 1;
            reply.fill(self.reading);
            return Ok(());
        }
        self.chips.transaction(address, operations)
    }
}

#[test]
fn two_displays_and_a_sensor_take_turns() {
    let chips = Bus::new([Chip::new(0x38), Chip::new(0x39)]);
    let board = RefCell::new(Board { chips: chips.clone(), reading: 7 });
    let mut sensor = RefCellDevice::new(&board);
    let mut displays =
        [Sa0::Low, Sa0::High].map(|sa0| Pcf8576::with_sa0(RefCellDevice::new(&board), sa0));

    for expected in [[" 8", " 9"], ["10", "11"]] {
        for display in &mut displays {
            let (mut reading, mut frame) = ([0], Readout::BLANK);
            sensor.write_read(SENSOR, &[0], &mut reading).unwrap();
            frame.value().set(reading[0]);
            display.flush(&frame).unwrap();
        }
        let glasses = [Sa0::Low, Sa0::High].map(|sa0| chips.glass_with_sa0::<Readout>(sa0));
        assert_eq!(glasses.map(|glass| glass.text("value")), expected);
    }

    displays[0].set_enabled(false).unwrap();
    assert!(!chips.chip(0).is_enabled() && chips.chip(1).is_enabled());
}
