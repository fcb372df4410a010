//! Overlays over overlays.

use super::{Outcome, assert_elements, assert_error, chips, run, run_file};

const BASE: &str = r#"/dts-v1/;
/ {
    glass: lcd {
        compatible = "lcd-lowsegment";
        bar_signs = <&x>;
        x: s1 { segment = <0 1>; };
        y: s2 { segment = <0 2>; };
        z: s3 { segment = <0 3>; };
        level: bar {
            compatible = "lcd-bar";
            b2 { bar = <&x>; };
            middle: b1 { bar = <&y>; };
        };
    };
};
"#;

/// The same inline as from a file.
#[track_caller]
fn assert_overlay(overlay: &str, expected: &[&str]) {
    assert_elements(overlaid(overlay), expected);
    assert_elements(run(&format!("{BASE}{overlay}"), &[]), expected);
}

fn overlaid(overlay: &str) -> Outcome {
    run_file(format!("{BASE}{overlay}"))
}

#[test]
fn children_keep_the_order_of_their_first_definition() {
    assert_overlay("", &["level: S1/BP0, S2/BP0"]);
    let overlay = "&level { a { bar = <&x>; }; b2 { bar = <&z>; }; };";
    assert_overlay(overlay, &["level: S3/BP0, S2/BP0, S1/BP0"]);
}

#[test]
fn a_later_property_replaces_an_earlier_one() {
    for overlay in [
        "&x { segment = <3 9>; };",
        "&{/lcd/s1} { segment = <3 9>; };",
        "/ { lcd { s1 { segment = <3 9>; }; }; };",
        "lcd { s1 { segment = <1 1>; segment = <3>, <9>; }; };",
        "&glass { s1 { segment = <1 1>; }; s1 { segment = <3 9>; }; };",
    ] {
        assert_overlay(overlay, &["level: S9/BP3, S2/BP0"]);
    }
}

#[test]
fn a_deleted_child_comes_last_if_it_is_defined_again() {
    let overlay = "&level { /delete-node/ b2; b2 { bar = <&z>; }; };";
    assert_overlay(overlay, &["level: S2/BP0, S3/BP0"]);
}

#[test]
fn deleting_a_node_frees_its_labels_and_its_electrode() {
    assert_overlay("/delete-node/ &middle;", &["level: S1/BP0"]);
    assert_overlay("/delete-node/ &{/lcd/bar};", &[]);
    assert_overlay("/delete-node/ &x; x: other { segment = <0 1>; };", &["level: S1/BP0, S2/BP0"]);
    assert_error(overlaid("/delete-node/ &{/};"), "the root cannot be deleted");
}

#[test]
fn a_deleted_property_takes_its_default() {
    let chip = r#"chip: chip { compatible = "nxp,pcf8576"; reg = <0x39>; powersave-mode; };"#;
    assert_eq!(chips(&overlaid(chip).unwrap()), ["pcf8576 0x39.0 mux 4 bias 1_3 saving"]);
    let layout = overlaid(&format!("{chip} &chip {{ /delete-property/ powersave-mode; }};"));
    assert_eq!(chips(&layout.unwrap()), ["pcf8576 0x39.0 mux 4 bias 1_3"]);
    assert_error(overlaid("&x { /delete-property/ segment; };"), "this segment has no `segment`");
}

#[test]
fn what_is_disabled_is_left_out() {
    assert_overlay(r#"&middle { status = "disabled"; };"#, &["level: S1/BP0"]);
    assert_overlay(r#"&level { status = "disabled"; };"#, &[]);
    let twice = r#"&level { status = "disabled"; }; &level { status = "okay"; };"#;
    assert_overlay(twice, &["level: S1/BP0, S2/BP0"]);
    let replaced = r#"&glass { status = "disabled"; }; chip pcf8576 { S1 = other _ _ _; }"#;
    assert_overlay(replaced, &["other: S1/BP0"]);
}

#[test]
fn a_node_may_have_several_labels() {
    assert_overlay("gauge: meter: &level {};", &["level gauge meter: S1/BP0, S2/BP0"]);
    assert_overlay("w: &z {}; &middle { bar = <&w>; };", &["level: S1/BP0, S3/BP0"]);
    assert_overlay("lcd { level: bar {}; };", &["level: S1/BP0, S2/BP0"]);
}

#[test]
fn an_overlay_may_come_before_the_node_that_it_amends() {
    let layout = run_file(format!("&x {{ segment = <3 9>; }}; {BASE}"));
    assert_elements(layout, &["level: S9/BP3, S2/BP0"]);
}

#[test]
fn the_forms_share_their_labels() {
    let table =
        "sign both = <&x &cell>; chip pcf8576 { S7 = _ cell _ _; } &middle { bar = <&cell>; };";
    assert_overlay(table, &["level: S1/BP0, S7/BP1", "both: S1/BP0 S7/BP1", "cell: S7/BP1"]);
}

#[test]
fn each_chip_owns_the_segments_under_its_lcd() {
    let overlay = r#"
        right { compatible = "vendor,clone", "nxp,pcf8562"; sub-address = <3>; lcd = <&glass>; };
        chip pcf8566 { lcd = <&more>; }
        more: more { w: s1 { segment = <0 1>; }; };
        &middle { bar = <&w>; };
    "#;
    assert_overlay(overlay, &["level: 0x38.3:S1/BP0, 0x3e.0:S1/BP0"]);
    let disabled = format!(r#"{overlay} right {{ status = "disabled"; }}; /delete-node/ &z;"#);
    assert_error(overlaid(&disabled), "belongs to a disabled chip");
    assert_error(overlaid(&overlay.replace("lcd = <&glass>;", "")), "belongs to no chip");
    assert_error(overlaid(&overlay.replace("<&glass>", "<&glas>")), "did you mean `glass`?");
}

#[test]
fn a_disabled_folder_takes_its_nodes_with_it() {
    let folder = r#"more: more { deeper { w: s { segment = <0 9>; }; }; status = "disabled"; };"#;
    assert_error(overlaid(&format!("{folder} sign on = <&w>;")), "`w` is disabled");
    let misspelt = folder.replace("status", "statsu");
    assert_error(overlaid(&format!("&glass {{ {misspelt} }};")), "did you mean `status`?");
}

#[test]
fn a_member_outside_its_parent_is_one_mistake() {
    for overlay in ["on: g { sign = <&x>; };", "&glass { on: g { sign = <&x>; }; };"] {
        assert_error(overlaid(overlay), r#"`g` is outside any "lcd-sign""#);
    }
    assert_error(overlaid("b3 { bar = <&z>; };"), r#"`b3` is outside any "lcd-bar""#);
    assert_error(overlaid("&middle { b3 { bar = <&z>; }; };"), "unexpected node `b3`");
    for kind in ["bar", "sign", "number"] {
        let listed = format!(r#"all: all {{ compatible = "lcd-{kind}"; {kind} = <&x &y>; }};"#);
        assert_error(overlaid(&listed), "belongs in a child of this node");
    }
}

#[test]
fn a_chip_cannot_drive_a_disabled_glass() {
    let overlay = r#"&glass { status = "disabled"; }; chip pcf8576 { lcd = <&glass>; S9 = on; }"#;
    assert_error(overlaid(overlay), "`glass` is disabled");
}

#[test]
fn an_address_in_a_chips_name_needs_its_reg() {
    let chip = |name| overlaid(&format!(r#"{name} {{ compatible = "nxp,pcf8576"; }};"#));
    assert_error(chip("driver@39"), "add `reg = <0x39>;`");
    for name in ["driver@38", "driver@1"] {
        assert_eq!(chips(&chip(name).unwrap()), ["pcf8576 0x38.0 mux 4 bias 1_3"]);
    }
}

#[test]
fn an_optional_node_stays_only_if_something_refers_to_it() {
    let (without, with) = ("level: S1/BP0, S2/BP0", "level: S1/BP0, S2/BP0, S3/BP0");
    for step in [
        "&level { /omit-if-no-ref/ last: b3 { bar = <&z>; }; };",
        "&level { last: /omit-if-no-ref/ b3 { bar = <&z>; }; };",
        "&level { last: b3 { bar = <&z>; }; }; /omit-if-no-ref/ &last;",
    ] {
        assert_overlay(step, &[without]);
        assert_overlay(&format!("{step} / {{ chosen {{ step = &last; }}; }};"), &[with]);
        assert_overlay(&format!("{step} &i2c0 {{ step = <&{{/lcd/bar/b3}}>; }};"), &[with]);
        assert_overlay(&format!("{step} &i2c0 {{ step = <&last>; step = <0>; }};"), &[without]);
    }
    assert_overlay("/omit-if-no-ref/ &z; sign on = <&z>;", &[without, "on: S3/BP0"]);
}

#[test]
fn a_path_may_start_from_a_label() {
    assert_overlay("&{glass/s1} { segment = <3 9>; };", &["level: S9/BP3, S2/BP0"]);
    assert_overlay("&middle { bar = <&{glass/s3}>; };", &["level: S1/BP0, S3/BP0"]);
}
