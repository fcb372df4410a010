//! The other controllers' layouts for the properties.

use pcf8576_sim::{Bus, Spi};

use crate::drivers::Pins;
use crate::panel::panel;

// A write to an HT162x spills into the addresses after it. So these have neighbours on both odd and
// even pins, the last pins, and the first, to which the last may wrap.
panel!(Ht1621Ends, Ht162x, Ht162xAsync, Spi:
    ht1621(4) {
        S0 [a0 b0 c0 d0] S1 [a1 b1 c1 d1] S2 [a2 b2 c2 d2] S3 [a3 b3 c3 d3] S14 [a14 b14 c14 d14]
        S15 [a15 b15 c15 d15] S16 [a16 b16 c16 d16] S17 [a17 b17 c17 d17] S27 [a27 b27 c27 d27]
        S28 [a28 b28 c28 d28] S29 [a29 b29 c29 d29] S30 [a30 b30 c30 d30] S31 [a31 b31 c31 d31]
    }
);
panel!(Ht1621Middle, Ht162x, Ht162xAsync, Spi:
    ht1621(3, "1_2") { S5 [a5 b5 c5] S6 [a6 b6 c6] S7 [a7 b7 c7] S8 [a8 b8 c8] S9 [a9 b9 c9] }
);
panel!(Ht1621LastPin, Ht162x, Ht162xAsync, Spi:
    ht1621(2, "1_2") { S31 [a31 b31] }
);
panel!(Ht1621Only29, Ht162x, Ht162xAsync, Spi:
    ht1621(4) { S29 [a29 b29 c29 d29] }
);
panel!(Ht1621Only30, Ht162x, Ht162xAsync, Spi:
    ht1621(2) { S30 [a30 b30] }
);
panel!(Tm1621OnPins, Ht162x, Ht162xAsync, Pins:
    tm1621(3) {
        S1 [a1 b1 c1] S2 [a2 b2 c2] S28 [a28 b28 c28] S29 [a29 b29 c29] S30 [a30 b30 c30]
        S31 [a31 b31 c31]
    }
);
// On eight backplanes, the cells `a0` to `g0` would warn that they look like strokes.
panel!(Ht1622Ends [a0], Ht162x, Ht162xAsync, Spi:
    ht1622(8) {
        S0 [a0 b0 c0 d0 e0 f0 g0 h0] S1 [a1 b1 c1 d1 e1 f1 g1 h1]
        S15 [a15 b15 c15 d15 e15 f15 g15 h15] S16 [a16 b16 c16 d16 e16 f16 g16 h16]
        S29 [a29 b29 c29 d29 e29 f29 g29 h29] S30 [a30 b30 c30 d30 e30 f30 g30 h30]
        S31 [a31 b31 c31 d31 e31 f31 g31 h31]
    }
);
panel!(Ht1622OnPins [a30], Ht162x, Ht162xAsync, Pins:
    ht1622(8) {
        S30 [a30 b30 c30 d30 e30 f30 g30 h30] S31 [a31 b31 c31 d31 e31 f31 g31 h31]
    }
);

// A BU9792's pins from S32 on need another command than those before.
panel!(Bu9796Ends, Bu979x, Bu979xAsync, Bus:
    bu9796(4) {
        S0 [a0 b0 c0 d0] S1 [a1 b1 c1 d1] S9 [a9 b9 c9 d9] S10 [a10 b10 c10 d10]
        S18 [a18 b18 c18 d18] S19 [a19 b19 c19 d19]
    }
);
panel!(Bu9796LastPin, Bu979x, Bu979xAsync, Bus:
    bu9796(4, "1_2") { S19 [a19 b19 c19 d19] }
);
panel!(Bu9792Ends, Bu979x, Bu979xAsync, Bus:
    bu9792(4) {
        S1 [a1 b1 c1 d1] S2 [a2 b2 c2 d2] S17 [a17 b17 c17 d17] S18 [a18 b18 c18 d18]
        S30 [a30 b30 c30 d30] S31 [a31 b31 c31 d31] S32 [a32 b32 c32 d32] S33 [a33 b33 c33 d33]
        S35 [a35 b35 c35 d35]
    }
);
panel!(Bu9792UpperHalf, Bu979x, Bu979xAsync, Bus:
    bu9792(4, "1_2") { S33 [a33 b33 c33 d33] S34 [a34 b34 c34 d34] }
);
