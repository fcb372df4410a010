//! Worked out from `gdc03849.py` in github.com/micropython-Chinese-Community/mpy-lib at c7a68b3,
//! whose HT1621 has SEG0 to SEG19 on pins 5 to 24. That driver sets the spare bit of every digit,
//! which lights the points and all the labels. Three of those bits have no electrode, and are left
//! out here.

pcf8576::lcd_layout! {
    struct Panel;
    #include <glass/gdc03849.lcd>
    chip generic {
        wire S5 to S24 = 5 to 24;
        wire BP0 to BP3 = COM1 to COM4;
    }
}

pictures! {
    top().set_text("245.72"),
    temperature_label().set(true), celsius().set(true) => "
        BP0: 15 16 19 20 23 24;
        BP1: 16 17 19 21 24;
        BP2: 15 16 17 20 21 22 23 24;
        BP3: 15 17 19 20 22 23
    ";
    top().set_text("457.24"),
    temperature_label().set(true), celsius().set(true) => "
        BP0: 16 17 20 21 24;
        BP1: 15 18 19 21 23;
        BP2: 15 16 17 18 19 22 23 24;
        BP3: 16 17 19 21 22 24
    ";
    top().set_text("572.45"),
    temperature_label().set(true), celsius().set(true) => "
        BP0: 15 16 19 20 23 24;
        BP1: 15 17 20 21 23;
        BP2: 16 17 18 19 20 21 24;
        BP3: 15 16 18 19 21 23 24
    ";
    top().set_text("724.57"),
    temperature_label().set(true), celsius().set(true) => "
        BP0: 16 17 20 21 24;
        BP1: 15 17 19 22 23;
        BP2: 15 18 19 20 21 22 23;
        BP3: 15 17 18 20 21 23
    ";
    bottom().set_text("245.72"),
    humidity_label().set(true), percent().set(true), rh().set(true) =>
        "BP0: 5 6 9 10 11 12 13 14; BP1: 6 7 8 9 12 14; BP2: 5 7 8 9 10 12 13; BP3: 5 6 10 13 14";
    bottom().set_text("457.24"),
    humidity_label().set(true), percent().set(true), rh().set(true) =>
        "BP0: 5 8 9 10 11 12 13; BP1: 5 6 7 10 12 13 14; BP2: 5 6 7 8 10 11 13 14; BP3: 8 11 12";
    bottom().set_text("572.45"),
    humidity_label().set(true), percent().set(true), rh().set(true) =>
        "BP0: 5 6 8 9 10 11 13 14; BP1: 5 8 10 11 12 13; BP2: 5 6 8 9 11 12 13 14; BP3: 6 9 10 14";
    bottom().set_text("724.57"),
    humidity_label().set(true), percent().set(true), rh().set(true) =>
        "BP0: 5 6 8 9 11 12 13 14; BP1: 6 8 9 10 11 14; BP2: 6 7 9 10 11 12 14; BP3: 7 8 12";
}
