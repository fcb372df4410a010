//! One glass in each way that it can be written.

pcf8576::lcd_layout! {
    struct Rows;

    chip pcf8576 {
        S0 = d1.d   d1.e  d1.g  d1.f;
        S1 = d1.dp  d1.c  d1.b  d1.a;
    }

    number reading = <&d1>;
}

pcf8576::lcd_layout! {
    struct Transposed;

    text reading = <&d1>;

    chip pcf8576 {
        backplane-mux = <4>;
        columns = S1, S0;
        BP3 = d1.a,  d1.f;
        BP2 = d1.b,  d1.g;
        BP1 = d1.c,  d1.e;
        BP0 = d1.dp, d1.d;
    };
}

pcf8576::lcd_layout! {
    struct Nodes;

    /dts-v1/;
    #include <zephyr/dt-bindings/i2c/i2c.h>

    &i2c0 {
        #address-cells = <1>;
        clock-frequency = <I2C_BITRATE_STANDARD>;
        lcd@38 { compatible = "nxp,pcf8576"; reg = <0x38>; lcd = <&glass>; };
    };

    / {
        glass: lcd {
            compatible = "lcd-lowsegment";
            /** A comment. */
            a: s1 { segment = <3 1>; };  b: s2 { segment = <2 1>; };
            c: s3 { segment = <1 1>; };  d: s4 { segment = <0 0>; };
            e: s5 { segment = <1 0>; };  f: s6 { segment = <3 0>; };
            g: s7 { segment = <2 0>; };  p: s8 { segment = <0 1>; };
            d1: d1 { compatible = "lcd-digit"; digit = <&a &b &c &d &e &f &g &p>; };
            /// The accessor's docs.
            reading: n { compatible = "lcd-number"; n1 { number = <&d1>; }; };
        };
    };
}

macro_rules! assert_lit {
    ($($panel:ident)*) => {$(
        let mut frame = $panel::BLANK;
        assert!(frame.reading().set_text("4."));
        let lit = "{S0/BP2, S0/BP3, S1/BP0, S1/BP1, S1/BP2}";
        assert_eq!(format!("{frame:?}"), format!("{} {lit}", stringify!($panel)));
        assert_eq!(size_of::<$panel>(), 1);
    )*};
}

fn main() {
    assert_lit!(Rows Transposed Nodes);
}
