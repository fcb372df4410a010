//! The PCF8576's layouts for the properties. They start and end where it is awkward.

use pcf8576::{Glyph, Pcf8576, Pcf8576Async};
use pcf8576_sim::Bus;

pub use crate::other_panels::*;
use crate::panel::{At, Panel, Socket, panel};

// Static: a byte is eight pins, so a span that ends at the last pin must start early.
panel!(Static40:
    pcf8576(0x38, 0, 1) {
        S0 [a0] S1 [a1] S7 [a7] S8 [a8] S15 [a15] S16 [a16] S23 [a23] S24 [a24] S31 [a31] S32 [a32]
        S33 [a33] S38 [a38] S39 [a39]
    }
);
panel!(Static40LastPin: pcf8576d(0x39, 7, 1) { S39 [a39] });
panel!(Static40AlmostAll:
    pcf8576c(0x38, 2, 1) { S3 [a3] S10 [a10] S11 [a11] S12 [a12] S34 [a34] S35 [a35] S36 [a36] }
);
panel!(Static32:
    pcf8562(0x38, 0, 1) {
        S13 [a13] S14 [a14] S20 [a20] S21 [a21] S22 [a22] S29 [a29] S30 [a30] S31 [a31]
    }
);
panel!(Static24:
    pcf8566(0x3e, 0, 1) { S1 [a1] S2 [a2] S8 [a8] S9 [a9] S16 [a16] S17 [a17] S22 [a22] S23 [a23] }
);

// 1:2: four pins to a byte.
panel!(Mux2On40:
    pcf85176(0x38, 0, 2) {
        S0 [a0 b0] S3 [a3 b3] S4 [a4 b4] S19 [a19 b19] S20 [a20 b20] S35 [a35 b35] S36 [a36 b36]
        S39 [a39 b39]
    }
);
panel!(Mux2On32:
    pcf85162(0x39, 3, 2) { S25 [a25 b25] S26 [a26 b26] S28 [a28 b28] S29 [a29 b29] S31 [a31 b31] }
);
panel!(Mux2On24:
    pcf8566(0x3f, 1, 2) { S2 [a2 b2] S5 [a5 b5] S6 [a6 b6] S21 [a21 b21] S22 [a22 b22] }
);

// 1:3: spans that start and end at each remainder of three, and at each last pin.
panel!(Mux3On40:
    pcf8576(0x38, 0, 3) {
        S0 [a0 b0 c0] S1 [a1 b1 c1] S2 [a2 b2 c2] S3 [a3 b3 c3] S4 [a4 b4 c4] S5 [a5 b5 c5]
        S6 [a6 b6 c6] S7 [a7 b7 c7] S8 [a8 b8 c8] S9 [a9 b9 c9] S10 [a10 b10 c10] S11 [a11 b11 c11]
        S12 [a12 b12 c12] S13 [a13 b13 c13] S14 [a14 b14 c14] S15 [a15 b15 c15] S16 [a16 b16 c16]
        S17 [a17 b17 c17] S18 [a18 b18 c18] S19 [a19 b19 c19] S20 [a20 b20 c20] S21 [a21 b21 c21]
        S22 [a22 b22 c22] S23 [a23 b23 c23] S24 [a24 b24 c24] S25 [a25 b25 c25] S26 [a26 b26 c26]
        S27 [a27 b27 c27] S28 [a28 b28 c28] S29 [a29 b29 c29] S30 [a30 b30 c30] S31 [a31 b31 c31]
        S32 [a32 b32 c32] S33 [a33 b33 c33] S34 [a34 b34 c34] S35 [a35 b35 c35] S36 [a36 b36 c36]
        S37 [a37 b37 c37] S38 [a38 b38 c38] S39 [a39 b39 _]
    }
);
panel!(Mux3On32:
    pcf8562(0x38, 0, 3) {
        S0 [a0 b0 c0] S1 [a1 b1 c1] S2 [a2 b2 c2] S3 [a3 b3 c3] S4 [a4 b4 c4] S5 [a5 b5 c5]
        S26 [a26 b26 c26] S27 [a27 b27 c27] S28 [a28 b28 c28] S29 [a29 b29 c29] S30 [a30 b30 c30]
        S31 [a31 b31 _]
    }
);
panel!(Mux3On24:
    pcf8566(0x3e, 0, 3) {
        S0 [a0 b0 c0] S1 [a1 b1 c1] S2 [a2 b2 c2] S3 [a3 b3 c3] S18 [a18 b18 c18] S19 [a19 b19 c19]
        S20 [a20 b20 c20] S21 [a21 b21 c21] S22 [a22 b22 c22] S23 [a23 b23 _]
    }
);
panel!(Mux3From1To6:
    pcf8576(0x38, 0, 3) {
        S1 [a1 b1 c1] S2 [a2 b2 c2] S3 [a3 b3 c3] S4 [a4 b4 c4] S5 [a5 b5 c5] S6 [a6 b6 c6]
    }
);
panel!(Mux3From5To10:
    pca85176(0x38, 4, 3) {
        S5 [a5 b5 c5] S6 [a6 b6 c6] S7 [a7 b7 c7] S8 [a8 b8 c8] S9 [a9 b9 c9] S10 [a10 b10 c10]
    }
);
panel!(Mux3From9To14:
    pcf85162(0x39, 0, 3) {
        S9 [a9 b9 c9] S10 [a10 b10 c10] S11 [a11 b11 c11] S12 [a12 b12 c12] S13 [a13 b13 c13]
        S14 [a14 b14 c14]
    }
);
panel!(Mux3Only2: pcf8576(0x38, 0, 3) { S2 [a2 b2 c2] });
panel!(Mux3Only38: pcf8576(0x38, 0, 3) { S38 [a38 b38 c38] });
panel!(Mux3Only39: pcf8576(0x38, 0, 3) { S39 [a39 b39 _] });
panel!(Mux3Only30: pcf8562(0x38, 0, 3) { S30 [a30 b30 c30] });
panel!(Mux3Only31: pcf8562(0x38, 0, 3) { S31 [a31 b31 _] });
panel!(Mux3Only23: pcf8566(0x3e, 0, 3) { S23 [a23 b23 _] });

// 1:4: two pins to a byte.
panel!(Mux4On40:
    pcf8576(0x38, 0, 4) {
        S1 [a1 b1 c1 d1] S2 [a2 b2 c2 d2] S19 [a19 b19 c19 d19] S20 [a20 b20 c20 d20]
        S38 [a38 b38 c38 d38] S39 [a39 b39 c39 d39]
    }
);
panel!(Mux4On32:
    pcf85162(0x39, 5, 4) {
        S27 [a27 b27 c27 d27] S28 [a28 b28 c28 d28] S30 [a30 b30 c30 d30] S31 [a31 b31 c31 d31]
    }
);
panel!(Mux4On24:
    pcf8566(0x3e, 0, 4) {
        S0 [a0 b0 c0 d0] S11 [a11 b11 c11 d11] S12 [a12 b12 c12 d12] S22 [a22 b22 c22 d22]
    }
);
panel!(Mux4LastPin: pcf8576d(0x38, 0, 4) { S39 [a39 b39 c39 d39] });

// Belling's work-alikes.
panel!(Belling:
    bl55077(0x38, 1, 4) { S0 [ea0 eb0 ec0 ed0] S39 [ea39 eb39 ec39 ed39] }
    bl55066(0x3f, 0, 3) { S1 [fa1 fb1 fc1] S22 [fa22 fb22 fc22] S23 [fa23 fb23 _] }
);

// Cascades: each chip is written up to its last pin, and its neighbour from its first. They mix
// parts as no data sheet does, so they allow those that would warn.
panel!(Banks [pcf8576, pcf85176]:
    pcf8562(0x38, 0, 1) { S0 [ea0] S9 [ea9] S31 [ea31] }
    pcf8576(0x38, 1, 1) { S0 [fa0] S5 [fa5] S31 [fa31] S32 [fa32] S39 [fa39] }
    pcf8576d(0x39, 2, 2) { S0 [ga0 gb0] S1 [ga1 gb1] S39 [ga39 gb39] }
    pcf85176(0x39, 3, 2) { S0 [ha0 hb0] S38 [ha38 hb38] }
);
panel!(Mixed16 [pcf85162, pcf8576, pcf8576c, pcf8576d, pcf85176, pca85176]:
    pcf8562(0x38, 0, 3) { S0 [ea0 eb0 ec0] S30 [ea30 eb30 ec30] S31 [ea31 eb31 _] }
    pcf85162(0x38, 1, 3) { S1 [fa1 fb1 fc1] S30 [fa30 fb30 fc30] S31 [fa31 fb31 _] }
    pcf8576(0x38, 2, 3) { S2 [ga2 gb2 gc2] S38 [ga38 gb38 gc38] S39 [ga39 gb39 _] }
    pcf8576c(0x38, 3, 3) { S0 [ha0 hb0 hc0] S38 [ha38 hb38 hc38] S39 [ha39 hb39 _] }
    pcf8576d(0x38, 4, 3) { S1 [ia1 ib1 ic1] S38 [ia38 ib38 ic38] S39 [ia39 ib39 _] }
    pcf85176(0x38, 5, 3) { S2 [ja2 jb2 jc2] S38 [ja38 jb38 jc38] S39 [ja39 jb39 _] }
    pcf85162(0x39, 0, 4) {
        S0 [ka0 kb0 kc0 kd0] S30 [ka30 kb30 kc30 kd30] S31 [ka31 kb31 kc31 kd31]
    }
    pca85176(0x39, 1, 4) {
        S1 [la1 lb1 lc1 ld1] S38 [la38 lb38 lc38 ld38] S39 [la39 lb39 lc39 ld39]
    }
    pcf8576d(0x39, 2, 4) {
        S2 [ma2 mb2 mc2 md2] S38 [ma38 mb38 mc38 md38] S39 [ma39 mb39 mc39 md39]
    }
    pcf8576(0x39, 3, 4) { S0 [ua0 ub0 uc0 ud0] S38 [ua38 ub38 uc38 ud38] S39 [ua39 ub39 uc39 ud39] }
    pcf8566(0x3e, 0, 2) { S0 [oa0 ob0] S22 [oa22 ob22] S23 [oa23 ob23] }
    pcf8566(0x3e, 1, 2) { S1 [pa1 pb1] S22 [pa22 pb22] S23 [pa23 pb23] }
    pcf8566(0x3e, 2, 2) { S2 [qa2 qb2] S22 [qa22 qb22] S23 [qa23 qb23] }
    pcf8566(0x3f, 0, 1) { S0 [ra0] S22 [ra22] S23 [ra23] }
    pcf8566(0x3f, 1, 1) { S1 [sa1] S22 [sa22] S23 [sa23] }
    pcf8566(0x3f, 2, 1) { S2 [ta2] S22 [ta22] S23 [ta23] }
);

// A 32-pin chip counts along with its 40-pin neighbour, and would select itself at S32.
panel!(SmallAfterLarge:
    pcf8576d(0x38, 0, 4) {
        S0 [ea0 eb0 ec0 ed0] S30 [ea30 eb30 ec30 ed30] S31 [ea31 eb31 ec31 ed31]
        S32 [ea32 eb32 ec32 ed32] S33 [ea33 eb33 ec33 ed33] S39 [ea39 eb39 ec39 ed39]
    }
    pcf8562(0x38, 1, 4) {
        S0 [fa0 fb0 fc0 fd0] S1 [fa1 fb1 fc1 fd1] S7 [fa7 fb7 fc7 fd7] S31 [fa31 fb31 fc31 fd31]
    }
);
panel!(SmallAfterLarge3:
    pcf8562(0x38, 0, 3) { S0 [ea0 eb0 ec0] S1 [ea1 eb1 ec1] S2 [ea2 eb2 ec2] S7 [ea7 eb7 ec7] }
    pcf8576d(0x38, 7, 3) {
        S29 [fa29 fb29 fc29] S30 [fa30 fb30 fc30] S31 [fa31 fb31 _] S32 [fa32 fb32 fc32]
        S33 [fa33 fb33 fc33] S37 [fa37 fb37 fc37] S38 [fa38 fb38 fc38] S39 [fa39 fb39 _]
    }
);
panel!(SmallAfterLargeBanks [pcf8562, pcf85162]:
    pcf8576(0x38, 3, 1) { S3 [ea3] S30 [ea30] S31 [ea31] S32 [ea32] S39 [ea39] }
    pcf8562(0x38, 4, 1) { S0 [fa0] S7 [fa7] S8 [fa8] }
    pcf85176(0x39, 0, 2) { S29 [ga29 gb29] S31 [ga31 gb31] S32 [ga32 gb32] S36 [ga36 gb36] }
    pcf85162(0x39, 1, 2) { S0 [ha0 hb0] S4 [ha4 hb4] }
);

/// Sixteen full chips in 1:4: all 2,560 electrodes, as a 14-segment digit on every four pins.
macro_rules! wall {
    ($($address:tt $sub_address:tt [$($digit:ident)*])*) => {
        pcf8576::lcd_layout! {
            pub struct Wall;
            $(chip pcf8576 {
                reg = <$address>;
                sub-address = <$sub_address>;
                backplane-mux = <4>;
                columns = S0 S1 S2 S3 S4 S5 S6 S7 S8 S9 S10 S11 S12 S13 S14 S15 S16 S17 S18 S19
                    S20 S21 S22 S23 S24 S25 S26 S27 S28 S29 S30 S31 S32 S33 S34 S35 S36 S37 S38 S39;
                BP0 = $($digit.a  $digit.e   $digit.h  $digit.l)*;
                BP1 = $($digit.b  $digit.f   $digit.i  $digit.m)*;
                BP2 = $($digit.c  $digit.g1  $digit.j  $digit.dp)*;
                BP3 = $($digit.d  $digit.g2  $digit.k  $digit.colon)*;
            })*
        }

        impl Panel for Wall {
            type Blocking = Pcf8576<Bus, Self>;
            type Async = Pcf8576Async<Bus, Self>;

            fn sockets() -> Vec<Socket> {
                let (part, backplanes, half_bias) = ("pcf8576", 4, false);
                vec![$(
                    Socket { part, address: $address, sub_address: $sub_address, backplanes, half_bias }
                ),*]
            }

            fn electrodes() -> Vec<At> {
                (0..16).flat_map(|chip| (0..160).map(move |n| (chip, n / 4, n % 4))).collect()
            }

            fn draw(lit: &[bool]) -> Self {
                let (mut frame, mut glyphs) = (Self::BLANK, lit.chunks(16).map(glyph));
                $($(assert!(frame.$digit().set_glyph(glyphs.next().unwrap()));)*)*
                frame
            }
        }
    };
}

wall! {
    0x38 0 [a0 a1 a2 a3 a4 a5 a6 a7 a8 a9]
    0x38 1 [b0 b1 b2 b3 b4 b5 b6 b7 b8 b9]
    0x38 2 [c0 c1 c2 c3 c4 c5 c6 c7 c8 c9]
    0x38 3 [d0 d1 d2 d3 d4 d5 d6 d7 d8 d9]
    0x38 4 [e0 e1 e2 e3 e4 e5 e6 e7 e8 e9]
    0x38 5 [f0 f1 f2 f3 f4 f5 f6 f7 f8 f9]
    0x38 6 [g0 g1 g2 g3 g4 g5 g6 g7 g8 g9]
    0x38 7 [h0 h1 h2 h3 h4 h5 h6 h7 h8 h9]
    0x39 0 [i0 i1 i2 i3 i4 i5 i6 i7 i8 i9]
    0x39 1 [j0 j1 j2 j3 j4 j5 j6 j7 j8 j9]
    0x39 2 [k0 k1 k2 k3 k4 k5 k6 k7 k8 k9]
    0x39 3 [l0 l1 l2 l3 l4 l5 l6 l7 l8 l9]
    0x39 4 [m0 m1 m2 m3 m4 m5 m6 m7 m8 m9]
    0x39 5 [n0 n1 n2 n3 n4 n5 n6 n7 n8 n9]
    0x39 6 [o0 o1 o2 o3 o4 o5 o6 o7 o8 o9]
    0x39 7 [p0 p1 p2 p3 p4 p5 p6 p7 p8 p9]
}

/// From the flags of four pins of the wall.
fn glyph(lit: &[bool]) -> Glyph {
    use Glyph as G;
    let pins = [
        [G::A, G::B, G::C, G::D],
        [G::E, G::F, G::G1, G::G2],
        [G::H, G::I, G::J, G::K],
        [G::L, G::M, G::DP, G::COLON],
    ];
    let parts = pins.as_flattened().iter().zip(lit).filter(|(_, lit)| **lit);
    parts.fold(G::BLANK, |glyph, (part, _)| glyph | *part)
}

/// Makes a module of tests from a generic check: one for each layout of every controller, or
/// `in` the PCF8576's or the others' alone, or for those that are listed.
macro_rules! on_every_panel {
    ($check:ident) => {
        mod $check {
            $crate::panels::on_every_panel!($check in pcf8576);
            $crate::panels::on_every_panel!($check in others);
        }
    };
    ($check:ident in pcf8576) => {
        $crate::panels::on_every_panel!($check:
            Static40 Static40LastPin Static40AlmostAll Static32 Static24 Mux2On40 Mux2On32
            Mux2On24 Mux3On40 Mux3On32 Mux3On24 Mux3From1To6 Mux3From5To10 Mux3From9To14
            Mux3Only2 Mux3Only38 Mux3Only39 Mux3Only30 Mux3Only31 Mux3Only23 Mux4On40 Mux4On32
            Mux4On24 Mux4LastPin Belling Banks Mixed16 SmallAfterLarge SmallAfterLarge3
            SmallAfterLargeBanks Wall
        );
    };
    ($check:ident in others) => {
        $crate::panels::on_every_panel!($check:
            Ht1621Ends Ht1621Middle Ht1621LastPin Ht1621Only29 Ht1621Only30 Tm1621OnPins
            Ht1622Ends Ht1622OnPins Bu9796Ends Bu9796LastPin Bu9792Ends Bu9792UpperHalf
        );
    };
    ($check:ident: $($panel:ident)*) => {$(
        #[test]
        #[allow(non_snake_case)]
        fn $panel() {
            super::$check::<$crate::panels::$panel>();
        }
    )*};
}
pub(crate) use on_every_panel;
