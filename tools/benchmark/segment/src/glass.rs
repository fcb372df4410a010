//! The glasses. The harness compiles this file too, to read them from the simulator.

use pcf8576::lcd_layout;

lcd_layout! {
    /// The benchmark's glass.
    pub struct Gauge;
    #include "../../../../examples/layouts/gauge.lcd"
}

lcd_layout! {
    /// The same glass in the devicetree form.
    pub struct GaugeOverlay;
    #include "../layouts/gauge.overlay"
}

lcd_layout! {
    /// The same elements, with no two digits wired alike.
    pub struct Irregular;
    #include "../layouts/irregular.lcd"
}

lcd_layout! {
    /// Every kind of element, in 1:3.
    pub struct Assorted;
    #include "../layouts/assorted.lcd"
}

lcd_layout! {
    /// Two parts of different sizes, which have a second bank.
    pub struct Banks;
    chip pcf8576d { S0 = first _; S39 = _ second; }
    chip pcf8562 { sub-address = <1>; S0 = third _; S31 = _ fourth; }
}

// The other controllers, each with a sign at both ends of its RAM.
lcd_layout! { pub struct Ht1621; chip ht1621 { S0 = first _ _; S31 = _ _ last; } }
lcd_layout! { pub struct Ht1622; chip ht1622 { S0 = first _ _ _ _ _ _ _; S31 = _ _ _ _ _ _ _ last; } }
lcd_layout! { pub struct Bu9792; chip bu9792 { S0 = first _ _ _; S35 = _ _ _ last; } }
lcd_layout! { pub struct Generic; chip generic { S0 = first _ _ _ _; S63 = _ _ _ _ last; } }

/// A number and a sign at the two ends of a chip, with `rows` between them.
macro_rules! bookends {
    ($name:ident { $($rows:tt)* } $($elements:tt)*) => {
        lcd_layout! {
            pub struct $name;
            chip pcf8576 {
                S0 = d1.d d1.e d1.g d1.f;  S1 = d1.dp d1.c d1.b d1.a;
                S2 = d2.d d2.e d2.g d2.f;  S3 = d2.dp d2.c d2.b d2.a;
                $($rows)*
                S13 = _ _ _ alarm;
            }
            number value = <&d1 &d2>;
            $($elements)*
        }
    };
}

bookends!(Lean {});
bookends! {
    Lavish {
        S4 = p.a p.b p.c p.d;     S5 = p.e p.f p.g1 p.g2;
        S6 = p.h p.i p.j p.k;     S7 = p.l p.m p.dp p.colon;
        S8 = q.a1 q.a2 q.b q.c;   S9 = q.d1 q.d2 q.e q.f;
        S10 = q.g1 q.g2 q.h q.i;  S11 = q.j q.k q.l q.m;
        S12 = low high kg lb;
    }
    text message = <&d2 &p &q>;
    bar level = <&low &high>;
    choice unit = <&kg &lb>;
}

/// Declares cascades, each with the chips of the one before and some more. Every chip has a sign at
/// each end, so that a change to both sends its whole RAM.
macro_rules! cascades {
    ([$($chips:tt)*]) => {};
    ([$($chips:tt)*] $name:ident: $($reg:tt $sub:tt $first:ident $last:ident),*; $($rest:tt)*) => {
        cascades! {
            @declare $name [$($chips)* $(chip pcf8576 {
                reg = <$reg>; sub-address = <$sub>; S0 = $first _ _ _; S39 = _ _ _ $last;
            })*] $($rest)*
        }
    };
    (@declare $name:ident [$($chips:tt)*] $($rest:tt)*) => {
        lcd_layout! { pub struct $name; $($chips)* }
        cascades! { [$($chips)*] $($rest)* }
    };
}

cascades! {
    []
    Chips1: 0x38 0 a0 b0;
    Chips2: 0x39 0 y0 z0;
    Chips4: 0x38 1 a1 b1, 0x39 1 y1 z1;
    Chips8: 0x38 2 a2 b2, 0x39 2 y2 z2, 0x38 3 a3 b3, 0x39 3 y3 z3;
    Chips16: 0x38 4 a4 b4, 0x39 4 y4 z4, 0x38 5 a5 b5, 0x39 5 y5 z5,
             0x38 6 a6 b6, 0x39 6 y6 z6, 0x38 7 a7 b7, 0x39 7 y7 z7;
}
