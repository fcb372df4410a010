pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = bat1 bat2 bat3 heating;
    }
    chip pcf8576 {
        reg = <0x39>;
        S0 = alarm;
    }
}

fn open(i2c: impl embedded_hal::i2c::I2c) {
    pcf8576::Pcf8576::<_, Panel>::with_sa0(i2c, pcf8576::Sa0::High);
}

fn main() {}
