//! `backplane_mask`, which hands a frame to a microcontroller's own LCD peripheral.

use pcf8576::backplane_mask;

use crate::panel::Panel;

fn a_mask_has_the_lit_pins_of_its_backplane<P: Panel>() {
    for lit in (0..16).map(P::noise) {
        for backplane in (0..=8).chain([u8::MAX]) {
            let chosen = P::chosen(&lit).into_iter().filter(|&(_, _, own)| own == backplane);
            let expected: u64 = chosen.map(|(_, pin, _)| 1 << pin).sum();
            assert_eq!(backplane_mask(&P::draw(&lit), backplane), expected, "BP{backplane}");
        }
    }
}

mod a_mask_has_the_lit_pins_of_its_backplane {
    crate::panels::on_every_panel!(a_mask_has_the_lit_pins_of_its_backplane:
        Static40 Static40LastPin Static32 Mux2On32 Mux3On40 Mux3From5To10 Mux3Only39 Mux4On32
        Ht1621Middle Ht1621LastPin Ht1622Ends Bu9792UpperHalf
    );
}

/// Each count of backplanes, with a sign on the last of them at S1 and S63, and on the first at S32.
#[test]
fn a_generic_chip_has_up_to_64_pins_and_8_backplanes() {
    macro_rules! check {
        ($last:literal $($empty:tt)*) => {{
            pcf8576::lcd_layout! {
                struct Board;
                chip generic {
                    S1  = $($empty)* low;
                    S32 = middle $($empty)*;
                    S63 = $($empty)* high;
                }
            }
            let mut expected = [0_u64; 9];
            expected[0] |= 1 << 32;
            expected[$last] |= 1 << 63;
            let mut frame = Board::ALL_ON;
            frame.low().set(false);
            assert_eq!(Vec::from_iter((0..9).map(|n| backplane_mask(&frame, n))), expected);
            assert_eq!(backplane_mask(&Board::ALL_ON, $last), expected[$last] | 1 << 1);

            let glass = pcf8576_sim::Glass::of(&frame);
            assert_eq!(["low", "middle", "high"].map(|sign| glass.is_on(sign)), [false, true, true]);
        }};
    }
    check!(0);
    check!(1 _);
    check!(2 _ _);
    check!(3 _ _ _);
    check!(4 _ _ _ _);
    check!(5 _ _ _ _ _);
    check!(6 _ _ _ _ _ _);
    check!(7 _ _ _ _ _ _ _);
}
