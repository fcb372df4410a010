#![deny(warnings)]

pcf8576::lcd_layout! {
    struct Panel;

    chip pcf8576 {
        S0 = new      clear     max         sign_OK;
        S1 = loop     r#type    gen         Self;
        S2 = super    crate     clone       clone_from;
        S3 = eq       ne        into        try_into;
        S4 = default  to_owned  clone_into  fmt;
        S5 = ram      blank     chip        partial;
        S6 = number   columns   S7          _1;
    }

    choice mode = <&Self &loop &_1 &sign_OK>;
}

fn main() {
    let mut frame = Panel::default();
    let mut signs = 0;
    macro_rules! light {
        ($($accessor:ident)*) => {$(
            frame.$accessor().set(true);
            signs += 1;
        )*};
    }
    light!(new clear max sign_ok r#loop r#type r#gen self_ super_ crate_ clone_ clone_from_);
    light!(eq_ ne_ into_ try_into_ default_ to_owned_ clone_into_ fmt ram blank chip partial);
    light!(number columns s7 _1);
    assert_eq!(signs, 28);
    assert!(frame.clone().eq(&Panel::ALL_ON));

    for (mode, lit) in [
        (PanelMode::Self_, "S1/BP3"),
        (PanelMode::Loop, "S1/BP0"),
        (PanelMode::_1, "S6/BP3"),
        (PanelMode::SignOk, "S0/BP3"),
    ] {
        let mut frame = Panel::BLANK;
        frame.mode().set(mode);
        assert_eq!(format!("{frame:?}"), format!("Panel {{{lit}}}"));
    }
}
