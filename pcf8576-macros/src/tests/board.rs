//! Board nodes are parsed, and otherwise left alone.

use super::{assert_elements, assert_error, chips, run, run_file};

const GLASS: &str = "num_small: s1 { segment = <0 1>; }; uart0_tx: s2 { segment = <0 2>; }; \
                     sign heating = <&num_small>;";

#[test]
fn a_whole_board_overlay_is_skipped_but_for_its_lcd() {
    let board = r#"
        #include <zephyr/dt-bindings/i2c/i2c.h>
        #define PIN(port, pin) ((port) * 32 + (pin))
        /plugin/;
        /memreserve/ 0x10000 0x400;
        / {
            chosen { zephyr,console = &uart0; };
            aliases { led-0 = &led; };
            leds {
                compatible = "gpio-leds";
                led: led_0 { gpios = <&gpio0 13 (GPIO_ACTIVE_LOW | 1 << 4)>; label = "a \"b\""; };
                MORE_LEDS(1, 2)
            };
            meter { compatible = "led-bar"; bar = <&gpio0>; };
            zephyr,user { key = [00 1e ff]; wide = /bits/ 64 <010 'a'>; blob = /incbin/("x"); };
        };
        &pinctrl {
            /omit-if-no-ref/ pins: pins { group1 { psels = <PIN(0, 26)>, at: <PIN(0, 27)>; }; };
        };
        &{/soc/spi@40004000} { status = "whatever"; };
        /delete-node/ &storage_partition;
        &i2c0 {
            #address-cells = <1>;
            #size-cells = <0>;
            clock-frequency = <I2C_BITRATE_STANDARD>;
            pinctrl-0 = <&pins>;
            pinctrl-names = "default", SLEEP;
            rtc@51 { compatible = "nxp,pcf8563"; reg = <0x51>; };
            rtc@52 { compatible = "nxp,pcf8563"; reg = <RTC_ADDRESS>; };
            gpio@38 { compatible = "nxp,pcf8574"; reg = <0x38>; gpio-controller; };
            lcd@3e {
                compatible = "nxp,pcf8566";
                reg = <0x3E>;
                backplane-mux = <2>;
                lcd-bias = "1_2";
                label = "LCD";
                zephyr,deferred-init;
                vin-supply = <&regulator>;
            };
        };
    "#;
    let layout = run_file(format!("{board}{GLASS}"));
    assert_eq!(chips(layout.as_ref().unwrap()), ["pcf8566 0x3e.0 mux 2 bias 1_2"]);
    assert_elements(layout, &["heating: S1/BP0"]);
}

#[test]
fn an_unknown_label_is_the_boards_unless_it_is_a_slip() {
    let amend = |label| run(&format!("{GLASS} &{label} {{ }};"), &[]);
    for board in ["i2c0", "uart1_tx", "uart01_tx", "num_smart", "heat"] {
        assert_elements(amend(board), &["heating: S1/BP0"]);
    }
    for slip in ["num_smal", "num_smalll", "num_smell", "num_smlal", "Num_small"] {
        assert_error(amend(slip), "did you mean `num_small`?");
    }
    assert_error(amend("heatin"), "did you mean `heating`?");
}

#[test]
fn a_macro_call_in_one_of_our_nodes_is_an_error() {
    let layout = run_file(format!("{GLASS} &num_small {{ MOVE(1) }};"));
    assert_error(layout, "`MOVE(…)` is a function-like macro");
}

#[test]
fn a_chip_is_not_mistaken_for_the_boards() {
    for (node, words) in [
        (r#"compatible = "pcf8576";"#, "did you mean `nxp,pcf8576`?"),
        (r#"compatible = "nxp,PCF8576D"; reg = <0x39>;"#, "did you mean `nxp,pcf8576d`?"),
        (r#"compatible = "rohm,bu9795"; backplane-mux = <2>; lcd-bias = "1_2";"#, "unknown part"),
        ("compatible = nxp,pcf8576; reg = <0x39>;", "takes a string in quotes"),
        ("compatible = PART; backplane-mux = <2>;", "takes a string in quotes"),
        ("backplane-mux = <2>;", "has no `compatible`"),
    ] {
        assert_error(run_file(format!("{GLASS} &i2c0 {{ lcd {{ {node} }}; }};")), words);
    }
}

#[test]
fn a_board_node_may_be_given_its_own_label_again() {
    let overlay = r#"&i2c0 { }; i2c0: &i2c0 { lcd { compatible = "nxp,pcf8562"; }; };"#;
    let layout = run_file(format!("{overlay} {GLASS}")).unwrap();
    assert_eq!(chips(&layout), ["pcf8562 0x38.0 mux 4 bias 1_3"]);
}

#[test]
fn a_node_that_replaces_the_boards_is_not_deleted_with_it() {
    let overlay = r#"
        &driver { status = "disabled"; };
        /delete-node/ &driver;
        &i2c0 { driver: lcd@39 { compatible = "nxp,pcf8576"; reg = <0x39>; }; drivers: x { }; };
    "#;
    let layout = run_file(format!("{overlay} {GLASS}")).unwrap();
    assert_eq!(chips(&layout), ["pcf8576 0x39.0 mux 4 bias 1_3"]);
}

#[test]
fn a_boards_macro_may_stand_for_statements_or_in_a_name() {
    for board in [
        "ENABLE_PWM(D1, SLOW)",
        "ENABLE_PWM(D1); ENABLE_PWM(D2)",
        "/ { macros { KEY_MACRO(one, wait-ms = <1>; bindings = <&kp A>;) }; };",
        "/ { a: ram@BASE(1) { }; b: ram@BASE(2) { }; NAME(3) { }; }; ram@BASE(4) { };",
    ] {
        assert_elements(run_file(format!("{board}\n{GLASS}")), &["heating: S1/BP0"]);
    }
    assert_error(run(&format!("{GLASS} partial(d1);"), &[]), "is a function-like macro");
    assert_error(run_file(format!("{GLASS} / {{ OPEN(a; }}; b {{ }};")), "no closing `)`");
}

#[test]
fn a_layouts_property_on_an_unknown_label_is_not_dropped() {
    for (amendment, words) in [
        ("&s1 { segment = <3 9>; };", "unknown label `s1`"),
        ("&uart1_tx { segment = <3 9>; };", "unknown label `uart1_tx`"),
        ("&lcd0 { backplane-mux = <2>; };", "unknown label `lcd0`"),
        ("&num2 { minus = <&uart0_tx>; };", "unknown label `num2`"),
        ("/ { backplane-mux = <2>; };", "`/` takes no `backplane-mux`"),
    ] {
        assert_error(run_file(format!("{GLASS} {amendment}")), words);
    }
}

#[test]
fn a_boards_property_may_be_named_like_ours() {
    let board = r#"
        &gpio0 { segment = <1>; };
        / { meter { compatible = "led-meter"; left { bar = <&gpio0>; }; }; };
        &spi0 { strip@0 { segments = <8>; choice = <&gpio0>; }; };
    "#;
    assert_elements(run_file(format!("{board}{GLASS}")), &["heating: S1/BP0"]);
}

#[test]
fn aliases_and_user_properties_are_the_boards_whatever_their_names() {
    for board in [
        "/ { aliases { segment = &num_small; }; };",
        "/ { chosen { digit = &num_small; lcd-bias = &adc; }; };",
        "/ { zephyr,user { sign = <&num_small>; segment = <1>; }; };",
    ] {
        for glass in
            [GLASS.to_owned(), format!("&i2c0 {{ {}", GLASS.replace("sign h", "}; sign h"))]
        {
            assert_elements(run_file(format!("{glass} {board}")), &["heating: S1/BP0"]);
        }
    }
    assert_elements(run_file("x: chosen { segment = <1 2>; }; sign on = <&x>;"), &["on: S2/BP1"]);
}

#[test]
fn a_board_may_use_all_of_dtcs_grammar() {
    for board in [
        "start: end: /memreserve/ (1 << 12) 'a';",
        r"&uart0 { key = <'\x1b' '\177'>; a = one: two: <1> three: four:, five: [00 six: 01]; };",
        r"/ { \#if = <1>; \a; .b; +c-d@1,2 { ?e = <1>; }; gone: /delete-node/ f; };",
        "/ { a { text = \"two\nlines\"; }; };",
    ] {
        assert_elements(run_file(format!("{board}{GLASS}")), &["heating: S1/BP0"]);
    }
}

#[test]
fn a_label_that_is_near_only_the_boards_is_no_slip() {
    let board =
        "/ { keys { button_a: a { gpios = <&gpio0 1>; }; }; }; &button_b { status = \"okay\"; };";
    assert_elements(run_file(format!("{board}{GLASS}")), &["heating: S1/BP0"]);
    for ours in [
        r#"driver_a: a { compatible = "nxp,pcf8576"; };"#,
        "driver_a: a { }; &driver_a { s { segment = <0 9>; }; };",
        r#"g { compatible = "lcd-lowsegment"; driver_a: a { status = "disabled"; }; };"#,
        "driver_a: &num_small { };",
    ] {
        let text = format!("{GLASS} {ours} &driver_b {{ }};");
        assert_error(run_file(text), "did you mean `driver_a`?");
    }
}

#[test]
fn a_chip_is_not_amended_by_way_of_another_of_the_boards_names() {
    let chip =
        r#"&i2c0 { lcd@38 { compatible = "nxp,pcf8576"; reg = <0x38>; powersave-mode; }; };"#;
    let with = |before: &str, after: &str| run_file(format!("{GLASS} {before} {chip} {after}"));
    for amendment in [
        "&arduino_i2c { lcd@38 { reg = <0x39>; }; };",
        "&arduino_i2c { lcd@38 { backplane-mux = <2>; }; };",
        "&arduino_i2c { lcd@38 { /delete-property/ powersave-mode; }; };",
        "&arduino_i2c { /delete-node/ lcd@38; };",
        r#"&{/soc/i2c@4000/lcd@38} { status = "disabled"; };"#,
        "/ { soc { i2c@4000 { lcd@38 { reg = <0x39>; }; }; }; };",
        "/delete-node/ &{/soc/i2c@4000/lcd@38};",
    ] {
        assert_error(with("", amendment), "give it a label");
    }
    for (before, after) in [
        ("", r#"&arduino_i2c { lcd@38 { status = "okay"; reg = <56>; label = "a"; }; };"#),
        ("", r#"&i2c1 { lcd@38 { compatible = "other,lcd"; reg = <0x39>; }; };"#),
        ("", "/ { lcd@38 { reg = <0x39>; }; }; &i2c0 { mux { lcd@38 { reg = <1>; }; }; };"),
        ("&arduino_i2c { /delete-node/ lcd@38; };", ""),
        ("&arduino_i2c { lcd@38 { reg = <0x39>; }; };", ""),
    ] {
        assert_eq!(chips(&with(before, after).unwrap()), ["pcf8576 0x38.0 mux 4 bias 1_3 saving"]);
    }
}

#[test]
fn nor_is_a_glass() {
    let glass =
        r#"&soc { glass: lcd { compatible = "lcd-lowsegment"; s1 { segment = <0 1>; }; }; };"#;
    let moved = "/ { soc { lcd { s1 { segment = <0 9>; }; }; }; };";
    assert_error(run_file(format!("{glass} {moved}")), "as in `&glass { … };`");
}
