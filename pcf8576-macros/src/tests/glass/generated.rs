//! The code and the rustdoc that a glass expands to.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

use super::{STRAIGHT, TWO_DIGITS};
use crate::{analyze, diagnostic::Verdict, generate, preprocess::Files};

fn generated(body: &str) -> TokenStream {
    let input = format!("struct Panel;\n{body}").parse().unwrap();
    let (header, layout, verdict) = analyze(input, &mut Files::on_disk());
    assert!(matches!(verdict, Verdict::Right { .. }), "{body}");
    generate(&header, &layout, &verdict, &[])
}

/// With each `#[doc = …]` emptied, and each devicetree source too.
fn without_prose(code: TokenStream) -> TokenStream {
    let tokens = code.into_iter().filter_map(|token| match token {
        TokenTree::Group(group) => {
            let is_doc = group.delimiter() == Delimiter::Bracket
                && group.stream().to_string().starts_with("doc =");
            let inside = if is_doc { TokenStream::new() } else { without_prose(group.stream()) };
            Some(Group::new(group.delimiter(), inside).into())
        }
        TokenTree::Literal(text) if text.to_string().contains("/dts-v1/") => None,
        other => Some(other),
    });
    tokens.collect()
}

#[test]
fn the_code_is_that_of_the_table_form() {
    let groups = "choice half_day = <&AM &PM>;";
    let row = r#"number main = "1 .X :Y 2";"#;
    let glass = format!("glass g {{ {TWO_DIGITS} {row} {groups} }} {STRAIGHT}");
    let table = format!(
        "chip pcf8576 {{
            S1 = d1.a d1.f d1.e d1.d;
            S2 = d1.b d1.g d1.c d1.dp;
            S3 = d2.a d2.f d2.e d2.d;
            S4 = d2.b d2.g d2.c d1.colon;
            S5 = AM PM BELL Z;
        }}
        number main = <&d1 &d2>; {groups}"
    );
    let [glass, table] = [glass, table].map(|it| without_prose(generated(&it)).to_string());
    assert_eq!(glass, table);
}

#[test]
fn the_rustdoc_has_the_printed_table_and_the_wiring() {
    let chip = "chip pcf8576 { wire S7 to S4 = 1 to 4; wire _ = 5; wire BP3 to BP0 = 6 to 9; }";
    let code =
        generated(&format!("/// From a sheet.\nglass g {{ {TWO_DIGITS} }} {chip}")).to_string();
    for line in [
        "From a sheet.",
        "| Pin | Wired to | COM1 (BP3) | COM2 (BP2) | COM3 (BP1) | COM4 (BP0) |",
        "| 2 | S6 | `1B` | `1G` | `1C` | `X` |",
        "| 5 | open | `AM` | `PM` | `BELL` | `Z` |",
        "| 7 | BP2 |  | `COM2` |  |  |",
    ] {
        assert!(code.contains(line), "{line}\n{code}");
    }
}
