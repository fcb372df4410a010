//! Cargo watches every file that a layout includes.

use crate::scratch::Scratch;

#[test]
#[ignore = "builds a crate"]
fn editing_an_included_file_rebuilds_the_crate() {
    let scratch = Scratch::new("rebuild", "2024");
    let main = r#"pcf8576::lcd_layout! { struct Panel; #include "lcd/glass.overlay" }
                  fn main() { print!("{:?}", Panel::ALL_ON); }"#;
    scratch.write("src/main.rs", main);
    scratch.write("src/lcd/glass.overlay", "#include \"pins.h\"\ns1 { segment = <1 PIN>; };");
    for pin in [4, 7] {
        scratch.write("pins.h", &format!("#define PIN {pin}"));
        assert_eq!(scratch.cargo(&["run"]), format!("Panel {{S{pin}/BP1}}"));
    }
}

#[test]
#[ignore = "builds a crate"]
fn editing_a_table_file_rebuilds_the_crate() {
    let scratch = Scratch::new("rebuild-table", "2024");
    let main = r#"pcf8576::lcd_layout! {
            struct Panel;
            glass g { table-file = "glass.csv"; }
            chip pcf8576 { wire S1 to S2 = 1, 2; wire BP0 = COM; }
        }
        fn main() {
            let mut frame = Panel::BLANK;
            frame.x().set(true);
            print!("{frame:?}");
        }"#;
    scratch.write("src/main.rs", main);
    scratch.write("src/glass.csv", "1,X\n2,NC\n3,COM");
    assert_eq!(scratch.cargo(&["run"]), "Panel {S1/BP0}");
    scratch.write("src/glass.csv", "1,NC\n2,X\n3,COM");
    assert_eq!(scratch.cargo(&["run"]), "Panel {S2/BP0}");
}
